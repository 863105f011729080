//! A figure fits a column: its detail, its height, and what variants share.

use crate::{example, examples, json, seeded, study};
use proptest::prelude::*;
use pusch_grid_figure::drawing::{
    Figure, Hook, Ink, Lens, Options, Overview, Scene, Shape, Window, changes_outside,
};
use pusch_grid_rules::study::Study;
use pusch_grid_scenario::settings::Style;
use pusch_grid_scenario::{Document, Slot, Span, Value, path};
use serde_json::json;

/// At 96 pixels to the inch.
fn centimetres(pixels: i32) -> f64 {
    f64::from(pixels) * 2.54 / 96.0
}

fn column(document: &Document) -> Figure {
    let study = study(document);
    Figure::new(&study, &Options { width: 642, ..Options::of(&study.base().settings().figure) })
}

fn texts(figure: &Figure) -> Vec<&str> {
    let shapes = figure.parts().flat_map(|part| &part.shapes);
    shapes
        .filter_map(|shape| if let Shape::Text { text, .. } = shape { Some(&**text) } else { None })
        .collect()
}

fn count(figure: &Figure, is_wanted: fn(Hook) -> bool) -> usize {
    figure.parts().filter(|part| is_wanted(part.hook)).count()
}

fn cells(figure: &Figure) -> usize {
    count(figure, |hook| matches!(hook, Hook::Cell { .. }))
}

fn occasions(figure: &Figure) -> usize {
    count(figure, |hook| matches!(hook, Hook::Occasion { .. }))
}

#[test]
fn every_example_is_at_most_12_cm_tall_with_nothing_left_out() {
    for (name, document) in examples() {
        let figure = column(&document);
        assert!(centimetres(figure.height) <= 12.0, "{name} is {} px tall", figure.height);
        assert!(!texts(&figure).iter().any(|text| text.starts_with("Left out")), "{name}");
    }
}

#[test]
fn the_commonest_comparison_is_at_most_9_cm_tall_and_counts_symbols() {
    let mut document = example("counting-compared");
    document.set(path!("figure.caption"), "Figure 1: K = 8 in DDDSU");
    let figure = column(&document);
    assert!(centimetres(figure.height) <= 9.0, "{} px", figure.height);
    let texts = texts(&figure);
    assert_eq!(texts.iter().filter(|&&text| text == "Cell").count(), 1);
    // Two whole slots; eight; and two with the four symbols of a special slot.
    let sent = |label: &str| texts[texts.iter().rposition(|&text| text == label).unwrap() + 1];
    assert_eq!(["Type A, consecutive", "Type A, available slots", "Type B"].map(sent), ["28", "112", "32"]);
    assert!(texts.join(" ").contains("“Type B” sends 4 more symbols than “Type A, consecutive”."));
}

#[test]
fn auto_takes_symbols_for_two_rows_alone_and_one_row_in_a_comparison() {
    // A column holds three slots in a row.
    let symbols_of = |k: i32, variants: Value| {
        cells(&column(
            &json!({"pusch": {"scheme": "typeA", "S": 0, "L": 14, "K": k}, "variants": variants}).into(),
        ))
    };
    assert_eq!([4, 7].map(|k| symbols_of(k, Value::Null)), [56, 0]);
    assert_eq!([3, 4].map(|k| symbols_of(k, json!([{}, {}]))), [42, 0]);
}

#[test]
fn a_box_at_slot_level_lies_at_its_true_place() {
    let figure = column(&json(r#"{"pusch":{"S":7,"L":7,"K":3},"figure":{"detail":"slots"}}"#));
    let boxes: Vec<_> = figure.parts().filter(|part| matches!(part.hook, Hook::Occasion { .. })).collect();
    // Two slots share the 554 px from x = 80, and each box is drawn a pixel in from its edges.
    let edges: Vec<_> = boxes.iter().map(|part| (part.area.x.0 - 1, part.area.right().0 + 1)).collect();
    assert_eq!(edges, [(218, 357), (357, 495), (495, 634)]);
    assert_eq!(cells(&figure), 0);
}

#[test]
fn only_hundreds_of_slots_fold() {
    let folds = |k: i32| {
        let mut document = example("long-span");
        document.set(path!("pusch.K"), k);
        count(&column(&document), |hook| matches!(hook, Hook::Fold(_)))
    };
    assert_eq!([16, 32].map(folds), [0, 31]);
}

#[test]
fn variants_with_different_cells_each_draw_their_own() {
    let with = |set: Value| {
        let scenario = json!({"pusch": {"S": 0, "L": 7, "K": 2}, "variants": [{}, {"set": set}]});
        cells(&column(&scenario.into()))
    };
    assert_eq!(with(json!({"pusch": {"K": 1}})), 14);
    assert_eq!(with(json!({"paint": {"0": "...X.........."}})), 28);
}

#[test]
fn black_and_white_gives_each_rv_a_grey_far_from_the_others() {
    let mut greys = [Ink::Rv0, Ink::Rv1, Ink::Rv2, Ink::Rv3]
        .map(|ink| i32::from_str_radix(&ink.colour(Style::BlackAndWhite)[1..3], 16).unwrap());
    greys.sort_unstable();
    assert!(greys.windows(2).all(|pair| pair[1] - pair[0] >= 50), "{greys:?}");
}

#[test]
fn each_example_shows_its_point() {
    for (name, words) in [
        ("proposal-5-uci-timeline", "UCI deadline"),
        ("proposal-7-late-start", "barred"),
        ("proposal-2-rbg-hopping", "Group 2"),
        ("sbfd-configuration-2", "UL subband"),
        ("cover-code", "Code +−"),
        ("bundling-windows", "hop"),
        ("special-slot", "Release 19"),
        ("redcap-guard-type-a", "skipped →"),
        ("slot-capability", "7 in this slot, but the UE's limit is 4"),
    ] {
        assert!(texts(&column(&example(name))).contains(&words), "{name}");
    }
}

#[test]
fn what_has_no_effect_is_not_in_the_legend() {
    let with_ssb = |duplex: &str| {
        let cell = json!({"duplex": duplex, "ssb": {"case": "C", "positionsInBurst": "1000"}});
        texts(&column(&json!({"cell": cell, "pusch": {"S": 0, "L": 14}}).into()))
            .iter()
            .any(|text| text.contains("SSB"))
    };
    assert_eq!(["tdd", "fdd"].map(with_ssb), [true, false]);
}

#[test]
fn a_change_outside_the_window_is_found() {
    let mut document = json(r#"{"pusch":{"slot":3,"S":0,"L":14,"K":2}}"#);
    let before = study(&document);
    document.set(path!("cell.ssb"), json!({"case": "C", "positionsInBurst": "1010"}));
    // SSBs 0 and 2 of case C start on symbols 2 and 16.
    let changes = changes_outside(Span::sized(Slot(3), 2), &before, &study(&document));
    assert_eq!(changes, [Span::sized(Slot(0), 2)]);
}

/// One variant's changes, with up to 32 repetitions.
fn variant() -> impl Strategy<Value = Value> {
    let grant = prop_oneof![
        (0..14, 1..=14, prop::sample::select(vec![1, 2, 4, 8]))
            .prop_map(|(s, l, k)| json!({"scheme": "typeB", "S": s, "L": l, "K": k})),
        (prop::sample::select(vec![1, 2, 4, 8, 16, 32]), any::<bool>()).prop_map(
            |(k, available)| json!({"scheme": "typeA", "K": k, "availableSlotCounting": available})
        ),
        prop::sample::select(vec![1, 2, 4, 8]).prop_map(|k| json!({"scheme": "tboms", "N": 4, "K": k})),
    ];
    let extras = vec![
        json!({"pusch": {"hopping": {"mode": "interSlot", "bwpSize": 52, "rbCount": 4, "rbOffset": 20}}}),
        json!({"pusch": {"transport": {"mcs": 4, "prbs": 4}, "csi": {}}}),
        json!({"pusch": {"srsSets": {}}}),
        json!({"grant": {"kind": "configured"}}),
        json!({"cell": {"ssb": {"case": "C", "positionsInBurst": "1100"}}}),
        json!({"cell": {"halfDuplexCa": {"cells": [{"ssb": {"case": "C", "positionsInBurst": "0001"}}]}}}),
        json!({"events": [{"kind": "priority", "slot": 4, "start": 2, "length": 2}]}),
        json!({"rules": {"rvPerNominal": true, "keepSingleSymbol": true}}),
    ];
    (grant, prop::sample::subsequence(extras, 0..=6)).prop_map(|(grant, extras)| {
        let mut set = Document::from(json!({"pusch": grant}));
        extras.iter().for_each(|extra| set.merge(extra));
        json!({"set": set.get(pusch_grid_scenario::Path::ROOT)})
    })
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn any_comparison_fits_12_cm_and_has_each_occasion_once(
        variants in prop::collection::vec(variant(), 2..=4),
        first in 0..12,
    ) {
        let mut document = example("counting-compared");
        document.set(path!("variants"), variants);
        let study = Study::from_document(document.clone());
        prop_assume!(study.is_ok());
        let study = study.unwrap();
        let all: usize = study.panels.iter().map(|panel| panel.solved.occasions().len()).sum();
        let figure = column(&document);
        prop_assert!(centimetres(figure.height) <= 12.0, "{} px", figure.height);
        prop_assert_eq!(occasions(&figure), all);

        let lens = Lens { slots: Span::sized(Slot(first), 2), overview: Some(Overview::default()) };
        let on_screen = Options::of(&study.base().settings().figure).on_screen();
        let page = Options { window: Window::Lens(lens), ..on_screen };
        prop_assert_eq!(occasions(&Figure::new(&study, &page)), all);
    }
}

#[test]
fn a_figure_that_fills_a_screen_has_only_the_grants_slots_and_large_text() {
    let study = study(&example("special-slot"));
    let on_screen = Options::of(&study.base().settings().figure).on_screen();
    let options = Options { width: 1920, fills_width: false, ..on_screen };
    let figure = Figure::filling(&Scene::of(&study), &options, 700);
    assert_eq!(figure.slots(), Span::sized(Slot(3), 2));
    // Magnified three times, it still fits.
    assert!(3 * figure.width <= 1920 && 3 * figure.height <= 700, "{} by {}", figure.width, figure.height);
}
