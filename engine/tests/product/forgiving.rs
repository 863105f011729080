//! No single edit ends in an error, and going back restores what gave way.

use crate::{example, examples, json, seeded, study};
use proptest::prelude::*;
use pusch_grid_rules::edit::{
    self, COMMON_PATTERNS, Change, Demonstration, Edited, Memory, OwnValue, Report,
};
use pusch_grid_rules::study::Study;
use pusch_grid_scenario::field::{Absent, Field, ValueKind};
use pusch_grid_scenario::settings::{Context, Scheme, Settings};
use pusch_grid_scenario::{Document, Error, Lenient, Path, Slot, SymbolIndex, Value, path};
use serde_json::json;

/// A scenario that is edited as the page edits it.
#[derive(Clone)]
struct Editor {
    study: Study,
    memory: Memory,
    variant: Option<usize>,
}

impl Editor {
    fn new(document: &Document) -> Self {
        let mut memory = Memory::default();
        memory.demonstration = Demonstration::find(&example("special-slot"), document);
        Self { study: study(document), memory, variant: None }
    }

    fn edited(&self) -> Edited<'_> {
        Edited {
            document: self.study.document(),
            study: &self.study,
            variant: self.variant,
            memory: &self.memory,
        }
    }

    fn apply(&mut self, change: &Change) -> Result<Report, Error> {
        let changed = edit::apply(self.edited(), change)?;
        (self.study, self.memory) = (changed.study, changed.memory);
        Ok(changed.report)
    }

    fn set(&mut self, field: &Path, value: impl Into<Value>) -> Report {
        self.apply(&Change::Set(field.clone(), value.into())).unwrap()
    }

    fn type_pattern(&mut self, text: &str) -> Report {
        self.apply(&Change::Pattern(path!("cell.tdd").clone(), text.to_owned())).unwrap()
    }

    fn get(&self, field: &Path) -> &Value {
        self.study.document().get(field)
    }

    fn pattern(&self) -> String {
        edit::pattern_text(self.study.document(), path!("cell.tdd"))
    }

    fn sends(&self) -> bool {
        self.study.panels.iter().all(|panel| panel.solved.sent().next().is_some())
    }
}

/// An edit that the form offers. An option of a list may be disabled; a button or a check box never is.
struct Offer {
    change: Change,
    is_listed: bool,
}

/// Every click that the form offers at a field, and inside it.
fn offers_at(editor: &Editor, field: &Path, declared: &Field, offers: &mut Vec<Offer>) {
    let solved = editor.study.of_variant(editor.variant);
    let document = &solved.checked().document;
    let context = Context::of(document);
    if !edit::is_offered(document, &context, field) {
        return;
    }
    let value = document.get(field);
    let set = |value: Value| Change::Set(field.clone(), value);
    let mut clicks = Vec::new();
    let mut objects = Vec::new();
    match declared.shape {
        ValueKind::Flag => {
            clicks.push(set((!value.truth().unwrap_or(declared.absent == Absent::Flag(true))).into()))
        }
        ValueKind::Bits => {
            let padded = value.spelling().replace(' ', "") + &"1".repeat(64);
            let lengths = edit::bitmap_lengths(document, solved, field).into_iter();
            clicks.extend(lengths.map(|length| set(Some(&padded[..length]).filter(|_| length > 0).into())));
        }
        ValueKind::Object(record) if field == path!("cell.tdd") => {
            let suits = |text: &&str| edit::set_pattern_text(&mut document.clone(), field, text).is_ok();
            let patterns = COMMON_PATTERNS.into_iter().filter(suits);
            clicks.extend(patterns.map(|text| Change::Pattern(field.clone(), text.to_owned())));
            objects.push((field.clone(), record));
        }
        ValueKind::Object(_) if value.is_null() => clicks.push(Change::SwitchOn(field.clone())),
        ValueKind::List(_) if value.is_null() && field == path!("pusch.multiPusch") => {
            clicks.push(Change::SwitchOn(field.clone()));
        }
        ValueKind::Object(record) => {
            clicks.push(set(Value::Null));
            objects.push((field.clone(), record));
        }
        ValueKind::List(&ValueKind::Object(record)) => {
            let entries = value.items();
            if entries.len() < declared.most_entries {
                let entry = edit::new_object(document, solved, field);
                clicks.push(set(entries.iter().cloned().chain([entry]).collect()));
            }
            clicks.extend((0..entries.len()).map(|index| Change::Set(field.at(index), Value::Null)));
            objects.extend((0..entries.len()).map(|index| (field.at(index), record)));
        }
        _ => {}
    }
    offers.extend(clicks.into_iter().map(|change| Offer { change, is_listed: false }));
    let listed = edit::listed_values(&context, solved, field).unwrap_or_default();
    offers.extend(listed.into_iter().map(|value| Offer { change: set(value), is_listed: true }));
    for (object, record) in objects {
        record.fields.iter().for_each(|inner| offers_at(editor, &object.key(inner.key), inner, offers));
    }
}

fn offers(editor: &Editor) -> Vec<Offer> {
    let solved = editor.study.of_variant(editor.variant);
    let context = solved.checked().context;
    let mut clicks = Vec::new();
    for number in edit::main_numbers(solved).into_iter().filter(|number| context.uses(number.field)) {
        clicks.extend(
            [number.below, number.above].into_iter().flatten().map(|next| (number.field, next.into())),
        );
    }
    let schemes = Scheme::ALL.iter().filter(|&&scheme| context.allows_at(path!("pusch.scheme"), scheme));
    clicks.extend(schemes.map(|&scheme| (path!("pusch.scheme"), scheme.into())));
    let click = |(field, value): (&Path, Value)| Offer {
        change: Change::Set(field.clone(), value),
        is_listed: false,
    };
    let mut offers: Vec<_> = clicks.into_iter().map(click).collect();
    for (field, declared) in Settings::RECORD.all_fields() {
        if declared.group.is_some() && !field.is_within(path!("figure")) {
            offers_at(editor, &field, declared, &mut offers);
        }
    }
    offers
}

/// What is wrong with an offer, if anything is. A disabled option is not.
fn fault_of(editor: &Editor, offer: &Offer) -> Option<String> {
    let Offer { change, is_listed } = offer;
    let mut after = editor.clone();
    if let Err(error) = after.apply(change) {
        let is_disabled = *is_listed && edit::refusal(&editor.study, editor.variant, change).is_some();
        return (!is_disabled).then(|| format!("{change:?}: {error}"));
    }
    let Change::Set(field, value) = change else { return None };
    let is_single = !value.is_array() && !field.as_str().ends_with(']');
    let now = after.study.of_variant(editor.variant).checked().document.get(field);
    (is_single && now != value).then(|| format!("{change:?} gives {now}"))
}

#[test]
fn every_edit_that_the_form_offers_on_each_example_is_taken_or_disabled() {
    let mut faults = Vec::new();
    let mut made = 0;
    for (name, document) in examples().into_iter().chain([("new".to_owned(), edit::blank())]) {
        let editor = Editor::new(&document);
        let offers = offers(&editor);
        made += offers.len();
        faults
            .extend(offers.iter().filter_map(|offer| Some(format!("{name}: {}", fault_of(&editor, offer)?))));
    }
    assert!(made > 9000, "only {made} edits");
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn on_the_first_screen_only_periods_that_the_spacing_lacks_are_disabled() {
    let editor = Editor::new(&example("special-slot"));
    let refused = offers(&editor).into_iter().filter(|offer| editor.clone().apply(&offer.change).is_err());
    let refused: Vec<_> = refused.map(|offer| offer.change).collect();
    // At 30 kHz the first two are no whole number of slots, and 3 ms does not divide 20 ms.
    let period = |ms: Value| Change::Set(path!("cell.tdd.pattern1.periodMs").clone(), ms);
    assert_eq!(refused, [json!(0.625), json!(1.25), json!(3)].map(period));
}

proptest! {
    #![proptest_config(ProptestConfig { max_shrink_iters: 0, ..seeded(20) })]

    #[test]
    fn no_run_of_clicks_ends_in_an_error(
        start in any::<prop::sample::Index>(),
        picks in prop::collection::vec(any::<(prop::sample::Index, prop::sample::Index)>(), 25),
    ) {
        let mut editor = Editor::new(&start.get(&examples()).1);
        for (variant, pick) in picks {
            let count = editor.get(path!("variants")).items().len();
            editor.variant = variant.index(count + 1).checked_sub(1);
            let offers = offers(&editor);
            let offer = pick.get(&offers);
            let fault = fault_of(&editor, offer);
            prop_assert!(fault.is_none(), "{fault:?} in {:?} of {}", editor.variant, editor.study.document());
            let _ = editor.apply(&offer.change);
            let study = &editor.study;
            let has_mend = || edit::placement(study).is_some() || edit::unblocking(study).is_some();
            let needs_mend = !editor.sends() && !study.is_comparison() && !study.base().is_drawn();
            prop_assert!(!needs_mend || has_mend(), "no mend for {}", study.document());
        }
    }

    #[test]
    fn switching_schemes_and_back_loses_nothing(
        start in 0..14,
        length in 1..=14,
        k in prop::sample::select(vec![1, 2, 3, 7, 12, 16]),
        schemes in prop::collection::vec(prop::sample::select(Scheme::ALL), 1..5),
    ) {
        let first = Document::from(json!({"pusch": {"scheme": "typeB", "S": start, "L": length, "K": k}}));
        let mut editor = Editor::new(&first);
        for scheme in schemes.into_iter().chain([Scheme::TypeB]) {
            editor.set(path!("pusch.scheme"), scheme);
        }
        prop_assert_eq!(editor.study.document(), &first);
    }
}

/// The scenario as it is read, so that a default is the same whether or not it is spelled out.
fn meaning(study: &Study) -> Vec<Settings> {
    study.panels.iter().map(|panel| Settings::read(&panel.solved.checked().document).unwrap()).collect()
}

#[test]
fn going_back_from_a_release_a_spacing_a_duplex_mode_or_a_grant_restores_each_example() {
    let trips: [(&Path, &[Value]); 4] = [
        (path!("release"), &[json!(15), json!(17)]),
        (path!("cell.scs"), &[json!(120), json!(15), json!(480)]),
        (path!("cell.duplex"), &[json!("fdd")]),
        (path!("grant.kind"), &[json!("rar"), json!("msgA")]),
    ];
    for (name, document) in examples() {
        for (field, values) in trips {
            let mut editor = Editor::new(&document);
            for value in values.iter().chain([document.get(field)]) {
                // A release has no later spacing or grant to go to.
                let _ = editor.apply(&Change::Set(field.clone(), value.clone()));
            }
            assert!(
                meaning(&editor.study) == meaning(&study(&document)),
                "{name}, {field}: {}",
                editor.study.document()
            );
        }
    }
}

#[test]
fn a_lower_release_tells_what_it_takes_and_gives_it_back_after_other_edits() {
    let mut editor = Editor::new(&example("special-slot"));
    let report = editor.set(path!("release"), 15);
    let taken: Vec<_> = report.set_aside.iter().map(|aside| aside.field.as_str()).collect();
    assert_eq!(taken, ["cell.switchingGap", "pusch.scheme"]);
    editor.set(path!("pusch.K"), 8);
    editor.set(path!("release"), 19);
    assert_eq!(editor.get(path!("cell.switchingGap")), 1);
    assert_eq!(editor.get(path!("pusch")), &json!({"slot": 3, "S": 4, "L": 6, "K": 8}));
}

#[test]
fn asking_for_what_gave_way_undoes_its_cause_only_where_the_two_exclude_each_other() {
    let mut editor = Editor::new(&json(r#"{"pusch":{"S":10,"L":8}}"#));
    editor.set(path!("grant.kind"), "rar");
    editor.set(path!("pusch.scheme"), Scheme::TypeB);
    assert_eq!(editor.study.document(), &json(r#"{"pusch":{"S":10,"L":8,"scheme":"typeB"}}"#));

    let mut editor = Editor::new(&example("special-slot"));
    editor.set(path!("cell.scs"), 60);
    editor.set(path!("cell.tdd.pattern1.periodMs"), 2.5);
    assert_eq!(editor.pattern(), "DDDSFFFFSU 6:8:0 0:12:2");
}

#[test]
fn a_feature_that_is_ticked_again_is_as_it_was() {
    let document = example("ssb-and-coreset0");
    let mut editor = Editor::new(&document);
    editor.set(path!("cell.ssb"), Value::Null);
    editor.apply(&Change::SwitchOn(path!("cell.ssb").clone())).unwrap();
    assert_eq!(editor.study.document(), &document);
}

#[test]
fn a_new_spacing_keeps_the_letters_and_the_ssb_case_follows() {
    let mut editor = Editor::new(&example("special-slot"));
    editor.apply(&Change::SwitchOn(path!("cell.ssb").clone())).unwrap();
    // Five slots take 5 ms at 15 kHz. At 480 kHz RRC has no period so short, so they are counted at 120 kHz.
    for (khz, period, case) in [(120, 0.625, "D"), (15, 5.0, "A"), (60, 1.25, "C"), (480, 0.625, "F")] {
        editor.set(path!("cell.scs"), khz);
        assert_eq!(editor.pattern(), "DDDSU 6:6:2");
        assert_eq!(editor.get(path!("cell.tdd.pattern1.periodMs")).as_f64(), Some(period));
        assert_eq!(editor.get(path!("cell.ssb.case")), case);
        assert!(editor.sends(), "{khz} kHz");
    }
}

#[test]
fn a_cell_of_the_users_own_ends_the_demonstration_and_keeps_the_users_paint() {
    let mut document = example("special-slot");
    document.set(&path!("paint").key(4), "...XX....X....");
    let mut editor = Editor::new(&document);
    editor.memory.demonstration.give_up_symbol(Slot(4), SymbolIndex(4));
    assert!(editor.type_pattern("DDDSU 10:2:2").ends_demonstration);
    assert_eq!(editor.get(path!("paint")), &json!({"4": "....X....X...."}));
    assert!(editor.get(path!("cell.switchingGap")).is_null());

    let mut editor = Editor::new(&example("special-slot"));
    editor.set(path!("cell.switchingGap"), 2);
    editor.type_pattern("7DS2U 6:4:4");
    assert!(editor.get(path!("paint")).is_null());
    assert_eq!(editor.get(path!("cell.switchingGap")), 2);
    // Slot 7 is the special slot.
    assert_eq!(editor.get(path!("pusch.slot")), 7);
}

#[test]
fn a_grant_of_the_users_own_stays_in_downlink_and_is_offered_the_first_uplink_symbol() {
    let mut editor = Editor::new(&json(r#"{"pusch":{"slot":1,"S":4,"L":6,"K":4}}"#));
    editor.type_pattern("DDDDDDDSUU 6:4:4");
    assert!(!editor.sends());
    let placement = edit::placement(&editor.study).unwrap();
    assert!(placement.is_on_first_uplink);
    assert_eq!(placement.document.get(path!("pusch")), &json!({"slot": 7, "S": 10, "L": 6, "K": 4}));

    // Six symbols of Type A do not fit the four at the end of the special slot.
    editor.set(path!("pusch.K"), 2);
    editor.set(path!("pusch.scheme"), Scheme::TypeA);
    let placement = edit::placement(&editor.study).unwrap();
    assert_eq!((placement.slot, placement.start), (Slot(8), SymbolIndex(4)));
}

#[test]
fn a_grant_that_no_place_helps_is_offered_a_change_to_what_is_in_its_way() {
    let mut editor = Editor::new(&edit::blank());
    editor.type_pattern("DDDDD");
    assert_eq!(edit::placement(&editor.study), None);
    editor.apply(&edit::unblocking(&editor.study).unwrap()).unwrap();
    assert_eq!(editor.pattern(), "DDDSU 10:2:2");
}

#[test]
fn a_multi_pusch_row_goes_when_one_entry_would_be_left() {
    let mut editor =
        Editor::new(&json(r#"{"pusch":{"scheme":"typeA","multiPusch":[{"sliv":27},{"sliv":27}]}}"#));
    editor.set(&path!("pusch.multiPusch").at(0), Value::Null);
    assert_eq!(editor.get(path!("pusch")), &json!({"scheme": "typeA", "S": 0, "L": 14}));
}

#[test]
fn k_gives_way_when_the_switch_that_allowed_it_goes() {
    let mut editor = Editor::new(&json(r#"{"pusch":{"S":0,"L":4,"K":6},"rules":{"anyK":true}}"#));
    editor.set(path!("rules.anyK"), Value::Null);
    assert_eq!(editor.get(path!("pusch.K")), 4);
    editor.set(path!("rules.anyK"), true);
    assert_eq!(editor.get(path!("pusch.K")), 6);
}

#[test]
fn a_value_that_its_field_cannot_take_is_refused_and_the_nearest_is_offered() {
    let mut editor = Editor::new(&example("special-slot"));
    for (field, typed, nearest) in
        [(path!("pusch.K"), 32, Some(16)), (path!("pusch.L"), 15, Some(14)), (path!("pusch.sliv"), 120, None)]
    {
        assert_eq!(editor.apply(&Change::Set(field.clone(), typed.into())).unwrap_err().field(), field);
        assert_eq!(edit::nearest_allowed(editor.edited(), field, &typed.into()), nearest.map(Value::from));
    }
    assert!(editor.apply(&Change::Set(path!("rules.rvOrder").clone(), json!([0, 7]))).is_err());
}

#[test]
fn a_broken_scenario_is_repaired_in_the_fields_at_fault() {
    let broken = json(r#"{"pusch":{"scheme":"typeA","S":10,"L":8,"K":5,"k":2}}"#);
    let (document, _) = edit::repaired(&broken, &study(&edit::blank())).unwrap();
    assert_eq!(document, json(r#"{"pusch":{"scheme":"typeA","S":6,"L":8,"K":4}}"#));
}

#[test]
fn a_shared_edit_names_the_variant_that_keeps_its_own_value() {
    let mut editor =
        Editor::new(&json(r#"{"pusch":{"S":0,"L":4,"K":2},"variants":[{},{"set":{"pusch":{"K":7}}}]}"#));
    let own_k = OwnValue { variant: 1, field: path!("pusch.K").clone() };
    assert_eq!(editor.set(path!("pusch.K"), 4).not_following, [own_k]);
    assert_eq!(editor.set(path!("pusch.slot"), 1), Report::default());
}

#[test]
fn a_variant_that_cannot_take_a_shared_value_has_its_own_only_while_it_must() {
    let document = example("type-b-beside-type-a");
    let mut editor = Editor::new(&document);
    let report = editor.set(path!("pusch.S"), 11);
    assert_eq!((report.set_aside[0].variant, &report.set_aside[0].stand_in), (Some(1), &json!(8)));
    editor.set(path!("pusch.S"), 5);
    assert_eq!(editor.get(path!("variants")), document.get(path!("variants")));
}

#[test]
fn a_drawing_and_its_notes_move_with_the_grant() {
    let starts = |study: &Study| {
        let drawn = study.panels[2].solved.occasions().iter().map(|occasion| occasion.symbols.start.0);
        let notes = study.base().settings().figure.notes.iter().map(|note| note.slot.0 * 14 + note.start.0);
        drawn.chain(notes).collect::<Vec<_>>()
    };
    let document = example("own-proposal");
    let first = starts(&study(&document));
    // SLIV 52 is S = 10 with L = 4, one symbol later than the example's.
    for (field, value, distance) in
        [(path!("pusch.slot"), 2, 28), (path!("pusch.S"), 12, 3), (path!("pusch.sliv"), 52, 1)]
    {
        let mut editor = Editor::new(&document);
        editor.set(field, value);
        assert_eq!(
            starts(&editor.study),
            Vec::from_iter(first.iter().map(|start| start + distance)),
            "{field}"
        );
    }

    // The other variants stay, and so do the notes that are not this variant's.
    let mut editor = Editor { variant: Some(2), ..Editor::new(&document) };
    editor.set(path!("pusch.slot"), 1);
    assert_eq!(starts(&editor.study)[..2], [first[0] + 14, first[1] + 14]);
    assert_eq!(starts(&editor.study)[2..], first[2..]);
}

#[test]
fn more_occasions_than_can_be_drawn_are_refused_with_their_number() {
    let grant = json!({"kind": "configured", "periodSymbols": 448, "periods": 64});
    let long = json!({"grant": grant, "pusch": {"scheme": "typeA", "S": 0, "L": 14, "K": 32}});
    let error = edit::check_drawable(study(&long.into()).base(), 0).unwrap_err();
    assert!(error.to_string().contains("found 2048 repetitions; allowed: at most 512"), "{error}");
}

#[test]
fn a_duplicate_has_its_variants_changes_and_notes() {
    let mut document = example("own-proposal");
    edit::duplicate_variant(&mut document, 0);
    let copy = study(&document);
    assert_eq!(copy.panels[3].label, "Current (copy)");
    assert_eq!(copy.base().settings().figure.notes.last().unwrap().variant, Some(3));
    edit::remove_variant(&mut document, 3);
    assert_eq!(document, example("own-proposal"));
}
