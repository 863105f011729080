//! Gestures and keys on the paper, from the points of a real figure to the document that they make.

use super::changes::Change;
use super::desk::{Desk, Grip, Pointer, Tool};
use super::keys::Command;
use super::picked::{Item, Picked};
use super::sheet::Sheet;
use pusch_grid_figure::drawing::{Point, Px};
use pusch_grid_rules::edit::pins;
use pusch_grid_rules::spec::time::Symbol;
use pusch_grid_rules::study::Study;
use pusch_grid_scenario::settings::{Lane, Level, NoteKind, NoteLane, Side};
use pusch_grid_scenario::{Document, Path, Span, Value};
use serde_json::json;
use std::rc::Rc;

const REACH: i32 = 8;
const ROW: Level = Level::Row(0);
const SIGNALS: Level = Level::Lane(NoteLane::Signals);
const PUSCH: Level = Level::Lane(NoteLane::Actual);

/// Repetitions on symbols 16 to 19, 20 to 23 and 24 to 27; a PUCCH on 18 to 23; and an empty row.
fn scenario() -> Value {
    json!({
        "cell": {"duplex": "fdd"},
        "pusch": {"slot": 1, "S": 2, "L": 4, "K": 3},
        "pucch": {"slot": 1, "start": 4, "length": 6},
        "figure": {"look": "contribution", "firstSlot": 0, "rows": [{"name": "PDSCH"}]},
    })
}

struct Bench {
    sheet: Sheet,
    desk: Desk,
}

impl Bench {
    fn new(scenario: Value) -> Self {
        Self {
            sheet: Sheet::new(Rc::new(Study::from_document(scenario.into()).unwrap())),
            desk: Desk::default(),
        }
    }

    fn take(&mut self, document: Option<Document>) {
        if let Some(document) = document {
            self.sheet = Sheet::new(Rc::new(Study::from_document(document).unwrap()));
            self.desk.follow(&self.sheet);
        }
    }

    /// The middle of a symbol in a lane of the last variant.
    fn at(&self, level: Level, symbol: i32) -> Point {
        let figure = &self.sheet.figure;
        let lane = figure.lane_places().filter(|lane| match level {
            Level::Row(row) => lane.authors_row == Some(row),
            Level::Lane(own) => lane.lane == Some(Lane::from(own)),
        });
        let lane = lane.last().unwrap().area;
        let numerology = self.sheet.study.base().numerology();
        let row = figure.hit(lane.middle().0, lane.middle().1, numerology).unwrap().row;
        (figure.place(row, Span::one(Symbol(symbol)), numerology).unwrap().middle(), lane.middle().1)
    }

    /// Just inside the start of a symbol.
    fn before(&self, level: Level, symbol: i32) -> Point {
        let [(x, y), (next, _)] = [symbol, symbol - 1].map(|symbol| self.at(level, symbol));
        (x - (x - next) / 2 + 1, y)
    }

    fn hold(&mut self, from: Point, to: Point) {
        let was_typing = std::mem::take(&mut self.desk.is_typing);
        self.desk.press(&self.sheet, self.sheet.spot(from, REACH).unwrap(), was_typing);
        self.desk.move_to(&self.sheet, self.sheet.spot(to, REACH).unwrap());
    }

    fn drag(&mut self, from: Point, to: Point) {
        self.hold(from, to);
        let document = self.desk.release(&self.sheet);
        self.take(document);
    }

    fn click(&mut self, at: Point) {
        self.drag(at, at);
    }

    fn draw(&mut self, kind: NoteKind, from: Point, to: Point) {
        self.desk.tool = Tool::Note(kind);
        self.drag(from, to);
    }

    fn drag_handle(&mut self, side: Side, to: Point) {
        let handles = self.sheet.handles(self.desk.picked.unwrap());
        self.drag(handles.into_iter().find(|&(own, _)| own == side).unwrap().1, to);
    }

    fn key(&mut self, command: Command) {
        let document = self.desk.obey(&self.sheet, command);
        self.take(document);
    }

    fn get(&self, path: &str) -> &Value {
        self.sheet.study.document().get(&Path::unchecked(path))
    }

    /// The slot, first symbol and length of what is at a path.
    fn place(&self, path: &str) -> [i64; 3] {
        ["slot", "start", "length"].map(|key| self.get(path)[key].as_i64().unwrap())
    }

    /// With a box on symbols 0 to 4 of the row, picked, and the Box tool in hand.
    fn with_box() -> Self {
        let mut bench = Self::new(scenario());
        bench.draw(NoteKind::Box, bench.at(ROW, 0), bench.at(ROW, 4));
        bench
    }
}

#[test]
fn a_tool_stays_in_hand_so_a_second_drag_makes_a_second_box() {
    let mut bench = Bench::with_box();
    assert!(bench.desk.is_typing);
    bench.drag(bench.at(PUSCH, 9), bench.at(PUSCH, 7));
    let expected = json!([
        {"text": "", "kind": "box", "slot": 0, "start": 0, "length": 5, "row": 0},
        {"text": "", "kind": "box", "slot": 0, "start": 7, "length": 3, "lane": "actual"},
    ]);
    assert_eq!(*bench.get("figure.notes"), expected);
    assert!(bench.get("drawn").is_null());
}

#[test]
fn a_click_that_ends_typing_makes_nothing_and_the_next_one_does() {
    let mut bench = Bench::with_box();
    bench.click(bench.at(ROW, 9));
    assert_eq!((bench.get("figure.notes[1]"), bench.desk.picked), (&Value::Null, None));
    bench.click(bench.at(ROW, 9));
    assert_eq!(bench.place("figure.notes[1]"), [0, 9, 4]);
}

#[test]
fn a_box_is_moved_between_rows_resized_by_either_end_and_deleted() {
    let mut bench = Bench::with_box();
    bench.desk.tool = Tool::Select;
    bench.drag(bench.at(ROW, 2), bench.at(PUSCH, 5));
    assert_eq!(bench.place("figure.notes[0]"), [0, 3, 5]);
    assert_eq!(
        (bench.get("figure.notes[0].lane"), bench.get("figure.notes[0].row")),
        (&json!("actual"), &Value::Null)
    );
    bench.drag_handle(Side::End, bench.before(PUSCH, 12));
    bench.drag_handle(Side::Start, bench.before(PUSCH, 1));
    assert_eq!(bench.place("figure.notes[0]"), [0, 1, 11]);
    bench.key(Command::Delete);
    assert!(bench.get("figure.notes").is_null() && bench.get("drawn").is_null());
}

#[test]
fn the_pointer_goes_from_up_to_down_to_dragging_and_escape_takes_a_drag_back() {
    let mut bench = Bench::new(scenario());
    let (x, y) = bench.at(PUSCH, 17);
    bench.hold((x, y), (x + 1, y));
    assert!(matches!(bench.desk.pointer, Pointer::Down { grip: Grip::Whole { was_picked: false }, .. }));
    bench.hold((x, y), bench.at(PUSCH, 15));
    let shown = bench.desk.preview().unwrap().sheet.study.clone();
    assert_eq!(shown.base().occasions()[0].symbols.start, Symbol(14));
    bench.key(Command::Escape);
    assert_eq!(bench.desk.release(&bench.sheet), None);
}

#[test]
fn an_arrow_from_a_pucch_to_its_taker_follows_the_uci_and_to_another_repetition_follows_that() {
    let mut bench = Bench::new(scenario());
    bench.draw(NoteKind::Arrow, bench.at(SIGNALS, 20), bench.at(PUSCH, 17));
    bench.draw(NoteKind::Arrow, bench.at(SIGNALS, 21), bench.at(PUSCH, 25));
    assert_eq!(*bench.get("figure.notes[0].from"), json!({"on": "pucch"}));
    assert_eq!(*bench.get("figure.notes[0].to"), json!({"on": "uci"}));
    assert_eq!(*bench.get("figure.notes[1].to"), json!({"on": "repetition", "index": 2}));
}

#[test]
fn an_arrow_along_a_row_snaps_to_edges_and_stays_when_its_box_is_deleted() {
    let mut bench = Bench::with_box();
    bench.draw(NoteKind::Arrow, bench.before(ROW, 5), bench.before(ROW, 16));
    assert_eq!(*bench.get("figure.notes[1].from"), json!({"on": "note", "id": "note1", "edge": "end"}));
    assert_eq!(*bench.get("figure.notes[1].to"), json!({"on": "repetition", "edge": "start", "row": 0}));

    bench.desk.tool = Tool::Select;
    bench.drag(bench.at(ROW, 2), bench.at(ROW, 4));
    bench.key(Command::Delete);
    assert_eq!(
        (bench.place("figure.notes[0]"), bench.get("figure.notes[0].from")),
        ([0, 7, 9], &Value::Null)
    );

    bench.click(bench.at(ROW, 10));
    bench.drag_handle(Side::End, bench.before(ROW, 11));
    assert_eq!((bench.place("figure.notes[0]"), bench.get("figure.notes[0].to")), ([0, 7, 4], &Value::Null));
}

#[test]
fn a_repetition_moves_its_grant_and_only_the_repetitions_tool_makes_a_drawing() {
    let mut bench = Bench::new(scenario());
    bench.drag(bench.at(PUSCH, 21), bench.at(PUSCH, 20));
    let named = bench.desk.apply(&bench.sheet.study, |change| {
        change.set_words("A");
        Ok(())
    });
    bench.take(named);
    assert_eq!((bench.get("pusch.S"), bench.get("drawn")), (&json!(1), &Value::Null));
    assert_eq!(*bench.get("figure.repetitions"), json!([{"number": 2, "label": "A"}]));
    bench.desk.tool = Tool::Repetitions;
    bench.drag(bench.at(PUSCH, 16), bench.at(PUSCH, 10));
    assert_eq!([bench.place("drawn[0]"), bench.place("drawn[1]")], [[0, 9, 4], [1, 5, 4]]);
}

#[test]
fn an_edit_in_one_case_changes_that_case_alone() {
    let mut with_cases = scenario();
    with_cases["variants"] = json!([{}, {}]);
    with_cases["figure"]["arrangement"] = "cases".into();
    let mut bench = Bench::new(with_cases);
    bench.drag(bench.at(SIGNALS, 20), bench.at(SIGNALS, 22));
    bench.draw(NoteKind::Box, bench.at(ROW, 1), bench.at(ROW, 4));
    assert_eq!(*bench.get("variants"), json!([{}, {"set": {"pucch": {"start": 6}}}]));
    assert_eq!(*bench.get("figure.notes[0].variant"), 1);
}

#[test]
fn a_box_of_every_case_that_is_moved_in_one_stays_in_the_others_and_each_keeps_its_arrow() {
    let mut bench = Bench::with_box();
    bench.draw(NoteKind::Arrow, bench.at(ROW, 2), bench.before(ROW, 16));
    let add_case = |change: &mut Change| {
        change.add_case();
        Ok(())
    };
    let document = bench.desk.apply(&bench.sheet.study, add_case);
    bench.take(document);
    bench.desk.tool = Tool::Select;
    bench.drag(bench.at(ROW, 2), bench.at(ROW, 5));
    let (study, arrow) = (&bench.sheet.study, &bench.sheet.study.base().settings().figure.notes[1]);
    let starts = [0, 1].map(|case| pins(arrow, study, Some(case)).unwrap()[0].symbols.end);
    assert_eq!(starts, [Symbol(5), Symbol(8)]);
}

#[test]
fn a_dci_that_is_added_to_a_grant_in_slot_0_is_drawn() {
    for (start, slot, k2) in [(0, json!(1), 1), (5, Value::Null, 0)] {
        let mut bench = Bench::new(json!({"pusch": {"S": start, "L": 4}}));
        let document = bench.desk.apply(&bench.sheet.study, |change| {
            change.add_dci(None);
            Ok(())
        });
        bench.take(document);
        assert_eq!((bench.get("pusch.slot"), bench.get("grant.dci.k2")), (&slot, &json!(k2)));
        assert_eq!(bench.sheet.pieces_of(Picked { item: Item::Dci, variant: None }).count(), 1);
    }
}

#[test]
fn keys_add_move_resize_and_pick_and_text_with_no_words_goes() {
    let mut bench = Bench::new(scenario());
    bench.desk.tool = Tool::Note(NoteKind::Text);
    let key = |key, shift, control| Command::of(key, shift, control).unwrap();
    for command in [key(" ", false, false), key("ArrowLeft", false, false), key("ArrowRight", true, false)] {
        bench.key(command);
    }
    bench.key(key("ArrowLeft", true, true));
    assert_eq!(bench.place("figure.notes[0]"), [1, 0, 6]);
    bench.key(key("ArrowDown", false, false));
    assert_eq!(*bench.get("figure.notes[0].lane"), "signals");
    let document = bench.desk.end_typing(&bench.sheet.study);
    bench.take(document);
    assert!(bench.get("figure.notes").is_null());
    bench.key(key("PageUp", false, false));
    assert_eq!(bench.desk.picked, Some(Picked { item: Item::Repetition(2), variant: None }));
    assert_eq!([Command::of("z", false, true), Command::of("Tab", false, false)], [None, None]);
}

#[test]
fn careless_drags_and_keys_leave_a_figure_that_solves_and_a_pick_that_exists() {
    let mut seed = 38_214_u32;
    let mut below = |limit: i32| {
        seed = seed.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
        (seed >> 8) as i32 % limit
    };
    let mut tools = vec![Tool::Select, Tool::Select, Tool::Pucch, Tool::Repetitions];
    tools.extend(NoteKind::ALL.iter().map(|&kind| Tool::Note(kind)));
    let keys = ["ArrowLeft", "ArrowRight", "ArrowUp", "ArrowDown", "PageDown", " ", "Delete", "x"];
    for arrangement in [None, Some("cases"), Some("rivals")] {
        let mut start = scenario();
        if let Some(arrangement) = arrangement {
            start["variants"] = json!([{}, {"set": {"pusch": {"S": 9}}}]);
            start["figure"]["arrangement"] = arrangement.into();
        }
        let mut bench = Bench::new(start);
        for _ in 0..150 {
            bench.desk.tool = tools[below(tools.len() as i32) as usize];
            let (width, height) = (bench.sheet.figure.width, bench.sheet.figure.height);
            let [from, to] = [(); 2].map(|()| (Px(below(width + 40) - 20), Px(below(height + 40) - 20)));
            bench.drag(from, if below(3) == 0 { from } else { to });
            bench.key(Command::of(keys[below(8) as usize], below(3) == 0, false).unwrap());
            assert!(bench.desk.picked.is_none_or(|picked| picked.exists(&bench.sheet.study)));
        }
        assert!(bench.get("figure.notes[3]").is_object());
    }
}
