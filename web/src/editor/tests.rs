use super::*;
use pusch_grid_figure::drawing::{Hit, Hook};
use pusch_grid_rules::edit;
use pusch_grid_rules::spec::time::Symbol;
use pusch_grid_scenario::settings::EventKind;
use pusch_grid_scenario::{Slot, SymbolIndex, Value};
use serde_json::json;

fn editor(scenario: Value) -> State {
    State::new(Study::from_document(scenario.into()).unwrap())
}

fn plain() -> State {
    editor(json!({"pusch": {"S": 0, "L": 14}}))
}

fn on(subject: Subject, symbol: i32) -> Hit {
    let is_cell = matches!(subject, Subject::Symbol(_));
    Hit {
        row: 0,
        is_on_lane: true,
        lane: None,
        variant: None,
        is_on_overview: false,
        end: None,
        symbol: Symbol(symbol),
        off_centre: 0,
        target: Some(Target { panel: 0, subject }),
        hook: if is_cell {
            Hook::Cell { slot: Slot(symbol / 14), index: SymbolIndex(symbol % 14) }
        } else {
            Hook::None
        },
    }
}

fn cell(symbol: i32) -> Hit {
    on(Subject::Symbol(Symbol(symbol)), symbol)
}

fn drag(state: &mut State, from: Hit, to: Hit, ending: Gesture) {
    for gesture in [Gesture::Press(from), Gesture::Drag(to), ending] {
        state.apply(Action::Gesture(gesture));
    }
}

fn typed(field: &Path, text: &str) -> Action {
    Action::Type(Draft { field: field.clone(), text: text.to_owned() }, text.into())
}

#[test]
fn a_stroke_fills_the_symbols_that_it_skips_and_is_one_step() {
    let mut state = plain();
    drag(&mut state, cell(3), cell(6), Gesture::Release);
    assert_eq!(state.document.get(path!("paint")), &json!({"0": "...XXXX......."}));
    assert_eq!(state.solved().occasions().len(), 2);
    state.apply(Action::Undo);
    assert_eq!(state.document, plain().document);
    assert!(!state.can_undo());
}

#[test]
fn a_cancelled_stroke_leaves_no_trace() {
    let mut state = plain();
    drag(&mut state, cell(3), cell(6), Gesture::Cancel);
    assert_eq!(state.study.document(), &plain().document);
    assert!(!state.can_undo());
}

#[test]
fn an_invalid_field_keeps_its_text_and_the_last_good_result() {
    let mut state = plain();
    state.apply(typed(path!("pusch.L"), "15"));
    state.apply(Action::Leave);
    assert!(state.error_at(path!("pusch.L")).is_some());
    assert_eq!(state.draft_at(path!("pusch.L")), Some("15"));
    assert_eq!(state.solved().plan().first.length, 14);
    state.apply(typed(path!("pusch.L"), "5"));
    assert_eq!((&state.error, state.solved().plan().first.length), (&None, 5));
}

#[test]
fn a_field_goes_to_the_selected_variant_but_the_title_to_the_whole() {
    let mut state = editor(json!({"pusch": {"S": 0, "L": 4}, "variants": [{}, {}]}));
    state.apply(Action::Select(Some(1)));
    state.apply(Action::Set(path!("pusch.K").clone(), 2.into()));
    state.apply(typed(path!("title"), "Both"));
    assert_eq!(state.document.get(path!("variants")), &json!([{}, {"set": {"pusch": {"K": 2}}}]));
    assert_eq!(state.document.get(path!("title")), "Both");
}

#[test]
fn a_placed_mark_gives_the_brush_back_and_the_eraser_takes_it_away() {
    let mut state = plain();
    state.apply(Action::Pick(Tool::Erase));
    state.apply(Action::Pick(Tool::Place(Mark::Event(EventKind::Priority))));
    drag(&mut state, cell(16), cell(12), Gesture::Release);
    assert_eq!(
        state.document.get(path!("events")),
        &json!([{"kind": "priority", "slot": 0, "start": 12, "length": 5}])
    );
    assert_eq!(state.tool, Tool::Erase);
    drag(&mut state, on(Subject::Event(0), 12), on(Subject::Event(0), 12), Gesture::Release);
    assert_eq!(state.document, plain().document);
}

#[test]
fn dragging_a_repetition_moves_the_grant_across_a_slot() {
    let mut state = plain();
    drag(&mut state, on(Subject::Occasion(0), 2), on(Subject::Occasion(0), 19), Gesture::Release);
    assert_eq!(state.document.get(path!("pusch")), &json!({"S": 3, "L": 14, "slot": 1}));
}

fn type_keys(state: &mut State, field: &Path, text: &str) {
    (1..=text.len()).for_each(|length| state.apply(typed(field, &text[..length])));
    state.apply(Action::Leave);
}

#[test]
fn a_half_typed_value_is_never_kept() {
    for (field, text) in [(path!("pusch.K"), "32"), (path!("pusch.sliv"), "120")] {
        let mut state = plain();
        type_keys(&mut state, field, text);
        assert!(state.error_at(field).is_some());
        assert_eq!((&state.document, state.study.document()), (&plain().document, &plain().document));
        state.apply(Action::Undo);
        assert!(state.error.is_none() && state.draft.is_none() && !state.can_undo());
    }
}

#[test]
fn what_gave_way_to_a_key_on_the_way_is_back_at_the_next() {
    let mut state = editor(json!({"pusch": {"scheme": "typeA", "S": 0, "L": 14}}));
    state.apply(typed(path!("pusch.S"), "9"));
    assert_eq!(state.solved().plan().first.length, 5);
    state.apply(typed(path!("pusch.S"), "2"));
    assert_eq!(state.solved().plan().first.length, 12);
}

#[test]
fn undo_brings_back_what_was_set_aside_too() {
    let mut state = editor(json!({"pusch": {"S": 10, "L": 8}}));
    let scheme = |name: &str| Action::Set(path!("pusch.scheme").clone(), name.into());
    for action in [scheme("typeA"), scheme("typeB"), Action::Undo, scheme("typeB")] {
        state.apply(action);
    }
    assert_eq!(state.document.get(path!("pusch.S")), 10);
}

#[test]
fn looking_at_a_case_detaches_nothing_and_keeping_it_says_what_it_does() {
    let variants = json!([{}, {"set": {"pusch": {"scheme": "typeA"}}}]);
    let mut state = editor(json!({"pusch": {"S": 0, "L": 14}, "variants": variants}));
    let look = Action::Look(edit::sweep_case(&state.study, Symbol(5)));
    let starts = |state: &State| [0, 1].map(|panel| state.shown().panels[panel].solved.bundle_start(0).0);
    state.apply(look.clone());
    assert_eq!(starts(&state), [5, 14]);
    state.apply(Action::Set(path!("pusch.slot").clone(), 2.into()));
    assert_eq!(starts(&state), [28, 28]);
    assert_eq!(state.document.get(path!("variants")), &variants);

    state.apply(look);
    state.apply(Action::KeepCase);
    let pinned = state.told.clone().unwrap().report.not_following;
    assert_eq!(Vec::from_iter(pinned.iter().map(|own| own.field.as_str())), ["pusch.slot", "pusch.S"]);
    state.apply(Action::Follow(pinned[0].clone()));
    assert_eq!(starts(&state), [5, 0]);
}

#[test]
fn dragging_the_grant_with_all_variants_picked_takes_a_drawing_along() {
    let drawn = json!({"set": {"drawn": [{"slot": 0, "start": 1, "length": 3}]}});
    let mut state = editor(json!({"pusch": {"S": 0, "L": 4}, "variants": [{}, drawn]}));
    let on_nominal = |symbol| Hit { variant: Some(1), ..on(Subject::Nominal(0), symbol) };
    drag(&mut state, on_nominal(2), on_nominal(18), Gesture::Release);
    let starts = state.study.panels.iter().map(|panel| panel.solved.occasions()[0].symbols.start.0);
    assert_eq!(Vec::from_iter(starts), [16, 17]);
}
