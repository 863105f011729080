use super::*;
use crate::board::view::{Cause, View};
use crate::board::{Props, Shared, lay_out};
use pusch_grid_scenario::SymbolIndex;
use serde_json::json;
use std::rc::Rc;

/// A board with no browser: a grant of 17 slots, of which the window shows the first three.
struct Bench {
    props: Props,
    figure: Figure,
    view: View,
    state: GestureState,
}

impl Bench {
    fn new(mode: Mode, pointing: Pointing) -> Self {
        let study = Study::from_document(json!({"pusch": {"S": 13, "L": 14, "K": 16}}).into()).unwrap();
        let props = yew::props!(Props { study: Shared(Rc::new(study)), mode, pointing });
        let mut view = View::default();
        let figure = lay_out(&props, &props.scene(), 940, &mut view, Cause::Other, None);
        Self { props, figure, view, state: GestureState::Idle }
    }

    fn take(&mut self, input: Input) -> Vec<Effect> {
        self.state.take(input, &self.props.surface(&self.figure, &self.view))
    }

    /// The steps of an edit that some inputs give, each with its symbol.
    fn edits(&mut self, inputs: &[Input]) -> String {
        let effects = inputs.iter().flat_map(|&input| self.take(input));
        let words = effects.filter_map(|effect| match effect {
            Effect::Tell(Gesture::Press(hit)) => Some(format!("press {}", hit.symbol.0)),
            Effect::Tell(Gesture::Drag(hit)) => Some(format!("drag {}", hit.symbol.0)),
            Effect::Tell(Gesture::Release) => Some("release".to_owned()),
            Effect::Tell(Gesture::Cancel) => Some("cancel".to_owned()),
            _ => None,
        });
        words.collect::<Vec<_>>().join(", ")
    }

    fn on_symbol(&self, index: i32) -> Pointer {
        let hook = Hook::Cell { slot: Slot(0), index: SymbolIndex(index) };
        let (x, y) = self.figure.parts().find(|part| part.hook == hook).unwrap().area.middle();
        Pointer { id: 1, x, y }
    }
}

fn painting() -> Bench {
    Bench::new(Mode::Edit, Pointing::Edit)
}

#[test]
fn a_drag_is_one_press_a_step_for_each_new_symbol_and_one_release() {
    let mut bench = painting();
    let [from, to] = [3, 6].map(|index| bench.on_symbol(index));
    let inputs =
        [Input::Down(from), Input::Move(from), Input::Move(to), Input::Move(to), Input::Up, Input::Click(to)];
    assert_eq!(bench.edits(&inputs), "press 3, drag 6, release");
    assert_eq!(bench.state, GestureState::Idle);
}

#[test]
fn a_click_with_no_press_before_it_is_a_whole_edit() {
    let mut bench = painting();
    let click = Input::Click(bench.on_symbol(5));
    assert_eq!(bench.edits(&[click, click]), "press 5, release, press 5, release");
}

#[test]
fn a_scroll_takes_a_stroke_back_and_a_lost_focus_ends_it_once() {
    let mut bench = painting();
    let [from, to] = [3, 6].map(|index| bench.on_symbol(index));
    assert_eq!(bench.edits(&[Input::Down(from), Input::Cancel, Input::Move(to)]), "press 3, cancel");
    let inputs = [Input::Down(from), Input::Interrupt, Input::Move(to), Input::Up, Input::Click(to)];
    assert_eq!(bench.edits(&inputs), "press 3, release");
}

#[test]
fn a_second_finger_takes_the_stroke_back_and_parting_the_two_zooms_in() {
    let mut bench = painting();
    let second = Pointer { id: 2, ..bench.on_symbol(6) };
    assert_eq!(
        bench.edits(&[Input::Down(bench.on_symbol(2)), Input::SecondFinger(second)]),
        "press 2, cancel"
    );
    assert_eq!(bench.take(Input::Move(Pointer { id: 2, ..bench.on_symbol(7) })), []);
    let parted = bench.take(Input::Move(Pointer { id: 2, ..bench.on_symbol(8) }));
    assert_eq!(parted, [Effect::Zoom { step: -1, kept: Some(Slot(0)) }]);
    assert_eq!(bench.edits(&[Input::Up, Input::Up]), "");
}

#[test]
fn inspecting_pans_and_a_still_figure_only_answers() {
    let mut bench = Bench::new(Mode::Edit, Pointing::Inspect);
    assert_eq!(bench.edits(&[Input::Down(bench.on_symbol(12))]), "");
    // Six symbols are more than a third of a slot, and less than two thirds.
    assert_eq!(bench.take(Input::Move(bench.on_symbol(6))), [Effect::PanTo(Slot(1))]);

    bench.props.mode = Mode::Still;
    let effects = bench.take(Input::Down(bench.on_symbol(12)));
    assert!(matches!(effects[..], [Effect::Tell(Gesture::Point(_))]), "{effects:?}");
    assert!(matches!(bench.state, GestureState::Resting(_)));
}

#[test]
fn the_overview_holds_still_while_the_window_is_dragged_to_its_end() {
    let mut bench = painting();
    let part = bench.figure.parts().find(|part| part.target.is_some() && bench.figure.is_in_overview(part));
    let (x, y) = part.unwrap().area.middle();
    assert_eq!(bench.edits(&[Input::Down(Pointer { id: 1, x, y })]), "");
    assert_eq!(bench.state.held_overview(), bench.figure.overview_columns());
    assert_eq!(bench.take(Input::Move(Pointer { id: 1, x: Px(5000), y })), [Effect::PanTo(Slot(14))]);
    bench.take(Input::Up);
    assert_eq!(bench.state.held_overview(), None);
}
