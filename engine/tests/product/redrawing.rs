//! Editing repetitions by hand.

use crate::{example, json, seeded, study};
use proptest::prelude::*;
use pusch_grid_rules::edit::{self, Redraw};
use pusch_grid_rules::spec::time::Symbol;
use pusch_grid_scenario::settings::Status;
use pusch_grid_scenario::{Document, Span, path};

/// Each occasion's first symbol, length and RV, and whether it is sent.
fn boxes(document: &Document) -> Vec<(i32, i32, i32, bool)> {
    let study = study(document);
    let occasions = study.base().occasions().iter();
    occasions
        .map(|each| (each.symbols.start.0, each.length(), each.rv.value().unwrap(), each.is_sent()))
        .collect()
}

fn redraw(document: &mut Document, index: usize, change: Redraw) -> usize {
    let before = study(document);
    edit::redraw(document, before.base(), index, change)
}

#[test]
fn an_orphan_that_is_joined_takes_the_rv_of_its_host_and_nothing_else_moves() {
    let mut document = json(r#"{"pusch":{"S":9,"L":4,"K":3}}"#);
    redraw(&mut document, 1, Redraw::JoinNext);
    assert_eq!(boxes(&document), [(9, 4, 0, true), (13, 4, 3, true), (17, 4, 1, true)]);
}

#[test]
fn a_box_that_is_moved_past_another_is_still_the_one_picked() {
    let mut document = json(r#"{"pusch":{"S":0,"L":4,"K":2}}"#);
    assert_eq!(redraw(&mut document, 0, Redraw::Place(Span::sized(Symbol(9), 4))), 1);
    assert_eq!(boxes(&document), [(4, 4, 2, true), (9, 4, 0, true)]);
}

#[test]
fn removing_the_last_box_leaves_a_drawing_of_nothing() {
    let mut document = json(r#"{"pusch":{"S":0,"L":4}}"#);
    redraw(&mut document, 0, Redraw::Remove);
    assert_eq!(boxes(&document), []);
}

#[test]
fn removing_a_variant_takes_its_notes_and_keeps_the_others_with_theirs() {
    let mut document = example("own-proposal");
    document.set(path!("figure.notes[0].variant"), 2);
    edit::remove_variant(&mut document, 0);
    let notes = study(&document).base().settings().figure.notes.clone();
    let owners: Vec<_> = notes.iter().map(|note| (note.text.as_str(), note.variant)).collect();
    assert_eq!(owners, [("DCI", Some(1)), ("K2 = 0", None), ("SRS", None)]);
}

fn change() -> impl Strategy<Value = Redraw> {
    prop_oneof![
        (0..80, 1..30).prop_map(|(start, length)| Redraw::Place(Span::sized(Symbol(start), length))),
        (40..72).prop_map(|at| Redraw::Split(Symbol(at))),
        Just(Redraw::JoinNext),
        Just(Redraw::Remove),
        Just(Redraw::Status(Status::Omitted)),
        (0..4).prop_map(Redraw::Rv),
        "\\PC{0,30}".prop_map(Redraw::Name),
    ]
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn any_edits_give_a_figure_with_each_box_once(
        changes in prop::collection::vec((0..7_usize, change()), 1..8),
    ) {
        let mut document = example("special-slot");
        for (index, change) in changes {
            redraw(&mut document, index, change);
        }
        let svg = pusch_grid_figure::svg::export(&study(&document));
        prop_assert_eq!(svg.matches(" data-occasion=").count(), boxes(&document).len());
    }
}
