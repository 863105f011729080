//! An author's notes: where they are drawn, what they follow, and the edits that keep them attached.

use crate::{example, json, seeded, study};
use proptest::prelude::*;
use pusch_grid_figure::drawing::{Area, Figure, Hook, Ink, Lines, Part, Point, Shape};
use pusch_grid_figure::export::{Content, Picture};
use pusch_grid_rules::edit::{self, Holder, Pin};
use pusch_grid_rules::spec::time::Symbol;
use pusch_grid_rules::study::Study;
use pusch_grid_scenario::settings::{Fill, Level, NoteKind, NoteLane, Side};
use pusch_grid_scenario::{Document, Value, path};

/// The PUCCH is on symbols 6 to 9, so the UCI goes on the first repetition that overlaps those.
const WITH_ARROWS: &str = r#"{"cell":{"duplex":"fdd"},"pusch":{"S":0,"L":4,"K":3},
    "pucch":{"slot":0,"start":6,"length":4},
    "figure":{"look":"contribution","rows":[{"name":"Other UE"},{"name":"PDSCH"}],"notes":[
        {"text":"","kind":"arrow","slot":0,"from":{"on":"pucch"},"to":{"on":"uci"}},
        {"text":"A","kind":"box","slot":0,"length":2,"row":1,"id":"a","fill":"blue"},
        {"text":"T","kind":"arrow","slot":0,"row":1,"from":{"on":"note","id":"a","edge":"end"},
         "to":{"on":"repetition","index":2,"edge":"start","row":1}}]}}"#;

fn figure(document: &Document) -> Figure {
    Picture::new(&study(document), Content::Repetitions).unwrap().figure
}

fn note(figure: &Figure, index: usize) -> Option<&Part> {
    figure.parts().find(|part| part.hook == Hook::Note(index))
}

fn repetition(figure: &Figure, first_symbol: i32) -> Area {
    let is_it = |part: &&Part| matches!(part.hook, Hook::Occasion { start, .. } if start.0 == first_symbol);
    figure.parts().find(is_it).unwrap().area
}

/// The tip of an arrow's last head.
fn tip(arrow: &Part) -> Point {
    let mut heads = arrow.shapes.iter().filter_map(|shape| match shape {
        Shape::Path { lines: Lines::Through(points), fill: Ink::Text, .. } => Some(points[1]),
        _ => None,
    });
    heads.next_back().unwrap()
}

#[test]
fn arrows_stay_on_what_they_are_attached_to_when_the_grant_moves() {
    // From S = 0 the second repetition (4 to 7) overlaps the PUCCH first, and from S = 3 the first (3 to 6).
    for (start, taker, third) in [(0, 4, 8), (3, 3, 11)] {
        let mut document = json(WITH_ARROWS);
        document.set(path!("pusch.S"), start);
        let figure = figure(&document);
        let (x, y) = tip(note(&figure, 0).unwrap());
        assert!(repetition(&figure, taker).contains(x, y), "S = {start}");
        assert!((tip(note(&figure, 2).unwrap()).0 - repetition(&figure, third).x).abs() <= 2, "S = {start}");
        let (arrow, pdsch) = (note(&figure, 2).unwrap().area, note(&figure, 1).unwrap().area);
        assert_eq!((arrow.x, arrow.y), (pdsch.right(), pdsch.y));
    }
}

#[test]
fn an_arrow_to_the_uci_is_not_drawn_while_no_repetition_takes_it() {
    let mut document = json(WITH_ARROWS);
    document.set(path!("pusch.K"), 1);
    let figure = figure(&document);
    assert!(note(&figure, 0).is_none() && note(&figure, 1).is_some() && note(&figure, 2).is_none());
}

#[test]
fn a_box_lies_in_its_row_with_its_fill_and_long_words_go_under_the_row() {
    let mut document = json(WITH_ARROWS);
    document.set(path!("figure.notes[1].text"), "Semi-persistently scheduled PDSCH");
    let figure = figure(&document);
    let row = figure.lane_places().find(|lane| lane.name == "PDSCH").unwrap().area;
    let Shape::Rect { area, fill, .. } = note(&figure, 1).unwrap().shapes[0] else { panic!("no box") };
    assert_eq!((area.y, area.height, fill), (row.y, row.height, Ink::Fill(Fill::Blue)));
    let is_under = |shape: &Shape| match shape {
        Shape::Text { text, y, .. } => text.starts_with("Semi") && *y > row.bottom(),
        _ => false,
    };
    assert!(figure.parts().flat_map(|part| &part.shapes).any(is_under));
}

#[test]
fn a_long_name_of_a_row_takes_several_lines() {
    let mut document = json(WITH_ARROWS);
    document.set(path!("figure.rows[0].name"), "UE 2 in another cell");
    let figure = figure(&document);
    let row = figure.lane_places().find(|lane| lane.authors_row == Some(0)).unwrap().area;
    let lines = figure.parts().flat_map(|part| &part.shapes).filter_map(|shape| match shape {
        Shape::Text { text, x, y, .. } if *x < row.x && *y > row.y && *y <= row.bottom() + 4 => Some(&**text),
        _ => None,
    });
    assert_eq!(lines.collect::<Vec<_>>().join(" "), "UE 2 in another cell");
}

#[test]
fn a_note_with_no_variant_is_drawn_in_every_case() {
    let figure = figure(&example("contribution-3-uci-timeline"));
    for index in 2..4 {
        let cases: Vec<_> =
            figure.parts().filter(|part| part.hook == Hook::Note(index)).map(|it| it.variant).collect();
        assert_eq!(cases, [Some(0), Some(1)]);
    }
}

#[test]
fn a_lane_is_named_once_though_one_case_has_more_tracks_in_it() {
    let figure = figure(&json(
        r#"{"pusch":{"S":0,"L":4},
        "figure":{"look":"contribution","arrangement":"cases","lanes":["actual"]},
        "variants":[{},{"set":{"drawn":[{"slot":0,"length":4},{"slot":0,"length":6}]}}]}"#,
    ));
    let is_name = |shape: &&Shape| matches!(shape, Shape::Text { text, .. } if text == "PUSCH");
    assert_eq!(figure.parts().flat_map(|part| &part.shapes).filter(is_name).count(), 1);
}

#[test]
fn a_table_for_pasting_sets_a_variants_subscript() {
    let document = json(r#"{"pusch":{"S":0,"L":4},"variants":[{"label":"K_{2} < 1"},{}]}"#);
    assert!(pusch_grid_figure::table::html(&study(&document)).contains("<td>K<sub>2</sub> &lt; 1</td>"));
}

#[test]
fn a_row_that_is_not_there_is_refused_by_name() {
    let mut document = json(WITH_ARROWS);
    document.set(path!("figure.notes[2].to.row"), 2);
    let error = Study::from_document(document).unwrap_err();
    assert_eq!((error.field().as_str(), error.allowed()), ("figure.notes[2].to.row", "0 to 1"));
}

#[test]
fn removing_a_row_takes_its_notes_and_renumbers_the_rows_under_it() {
    let before = json(WITH_ARROWS);
    let without = |row| {
        let mut document = before.clone();
        edit::remove_row(&mut document, &study(&before), row);
        study(&document).base().settings().figure.notes.clone()
    };
    let notes = without(0);
    assert_eq!((notes[1].row, notes[2].to.as_ref().unwrap().row), (Some(0), Some(0)));
    assert_eq!(without(1).len(), 1);
}

#[test]
fn removing_a_pucch_leaves_the_arrows_and_names_of_the_next_one_on_it() {
    let mut document = json(
        r#"{"pusch":{"S":0,"L":14,"K":2},"pucch":{"slot":0,"start":0,"length":2},
        "otherPucchs":[{"slot":1,"start":0,"length":2}],
        "figure":{"signals":[{"on":"pucch","label":"One"},{"on":"pucch","index":1,"label":"Two"}],
        "notes":[{"text":"","kind":"arrow","slot":0,
            "from":{"on":"pucch","index":1},"to":{"on":"uci","index":1}}]}}"#,
    );
    let before = study(&document);
    edit::remove_pucch(&mut document, before.base(), 0);
    assert_eq!(*document.get(path!("pucch.slot")), 1);
    assert_eq!(
        document.get(path!("figure.signals")).to_string(),
        r#"[{"on":"pucch","index":0,"label":"Two"}]"#
    );
    assert_eq!(*document.get(path!("figure.notes[0].to.index")), 0);
    assert_eq!(*document.get(path!("otherPucchs")), Value::Null);
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn an_arrow_has_the_ends_that_it_was_given(
        ends in prop::array::uniform2((0..5_usize, 0..3_usize, 0..4_usize, 0..14)),
    ) {
        let mut document = json(WITH_ARROWS);
        let before = study(&document);
        let (solved, notes) = (before.base(), &before.base().settings().figure.notes);
        let holders = [Holder::Repetition(1), Holder::Uci(0), Holder::Pucch(0), Holder::Note(1)];
        let [signals, actual] = [NoteLane::Signals, NoteLane::Actual].map(Level::Lane);
        let levels = [Level::Row(0), Level::Row(1), signals, actual];
        let ends = ends.map(|(holder, edge, level, at)| match holders.get(holder) {
            Some(&holder) => {
                let whole = holder.symbols(notes, solved).unwrap();
                Pin::on(holder, whole, Side::ALL.get(edge).copied(), Some(levels[level]))
            }
            None => Pin::free(Symbol(at), Some(levels[level])),
        });
        let index = edit::new_note(&mut document, NoteKind::Arrow, None);
        edit::pin_note(&mut document, &before, index, solved.numerology(), ends);
        let after = study(&document);
        let notes = &after.base().settings().figure.notes;
        prop_assert_eq!(edit::pins(&notes[index], &after, None), Some(ends));
    }
}
