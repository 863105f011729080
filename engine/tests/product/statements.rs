//! Sentences whose right value is known.

use crate::{example, json, scenario, study};
use pusch_grid_figure::explain::{Subject, explain, why_rv, words};
use pusch_grid_figure::{compare, search, table};
use pusch_grid_scenario::{Document, SymbolIndex};

fn rv_reasons(text: &str) -> Vec<String> {
    let study = study(&json(text));
    study.base().occasions().iter().map(|occasion| why_rv(study.base(), occasion)).collect()
}

fn explained(document: &Document, subject: Subject) -> String {
    explain(study(document).base(), subject).unwrap().text
}

#[test]
fn the_reason_for_an_rv_names_what_is_counted() {
    let plain = rv_reasons(r#"{"pusch":{"S":0,"L":2,"K":7}}"#);
    assert_eq!(plain[0], "The RVs go 0, 2, 3, 1. This is the first repetition, so it has RV0.");
    assert_eq!(
        plain[5],
        "The RVs go 0, 2, 3, 1, and then start again. This is the sixth repetition, so it has RV2."
    );
    assert_eq!(
        rv_reasons(r#"{"pusch":{"S":0,"L":2,"K":4,"srsSets":{}}}"#)[1],
        "The RVs of SRS resource set 2 go 0, 2, 3, 1. This is the first repetition of that set, so it has RV0."
    );
    assert_eq!(
        rv_reasons(r#"{"pusch":{"scheme":"typeA","S":0,"L":14,"K":4,"occ":{"length":2}}}"#)[1],
        "The RVs go 0, 2, 3, 1. This occasion is in the first cover code group, so it has RV0."
    );
    assert_eq!(
        rv_reasons(r#"{"pusch":{"scheme":"typeA","multiPusch":[{"sliv":27},{"sliv":27}]}}"#)[1],
        "This PUSCH's bit in the DCI gives RV0."
    );
    // 0:10:4, 1:0:4 and 1:4:8: the third is the longest.
    let turned = rv_reasons(r#"{"pusch":{"S":10,"L":8,"K":2},"rules":{"rv0OnLongest":true}}"#);
    assert!(turned[2].starts_with("The RVs go 3, 1, 0, 2. "), "{}", turned[2]);
}

#[test]
fn naming_a_repetition_changes_nothing() {
    let entries = r#"[{"slot":0,"length":7,"label":"Mine"},{"slot":0,"start":7,"length":7},
        {"slot":1,"length":7},{"slot":1,"start":7,"length":7}]"#;
    let compared = study(&json(&format!(
        r#"{{"grant":{{"kind":"configured","repKRV":"0303"}},"pusch":{{"S":0,"L":7,"K":4}},
            "variants":[{{}},{{"set":{{"drawn":{entries}}}}}]}}"#
    )));
    assert_eq!(compare::summary(&compared), ["“Option 1” gives the same repetitions as “Current”."]);
    let starts: Vec<_> = compared.panels[1].solved.occasions().iter().map(|o| o.may_start()).collect();
    assert_eq!(starts, [true, false, true, false]);
}

#[test]
fn the_search_holds_what_a_variant_sets_and_says_so() {
    let compared = study(&json(r#"{"pusch":{"S":0,"L":2,"K":2},"variants":[{},{"set":{"pusch":{"K":7}}}]}"#));
    let mut searching = search::start(&compared, [0, 1]).unwrap();
    searching.advance(usize::MAX);
    let offers = search::offers(&compared, &searching);
    assert!(
        offers[0].text.starts_with("Slot 0, S = 0, L = 1: “Option 1” sends 5 more symbols"),
        "{offers:?}"
    );
    let conclusion = search::conclusion(&compared, &searching);
    assert!(conclusion.ends_with("K is held, because “Option 1” sets its own."), "{conclusion}");
}

#[test]
fn an_event_in_a_bridged_gap_ends_a_window() {
    let document = json(
        r#"{"cell":{"duplex":"fdd"},"events":[{"kind":"priority","slot":1,"start":11,"length":2}],
            "pusch":{"scheme":"typeA","S":0,"L":10,"K":4,"bundling":{"nonBackToBack":true}}}"#,
    );
    assert!(explained(&document, Subject::Event(0)).ends_with("The event ends actual window 0."));
    assert_eq!(pusch_grid::solve(&scenario(&document)).unwrap().findings, []);
}

/// Eight nominal repetitions of six symbols, of which the block takes the last two of period 0.
#[test]
fn symbols_with_no_data_are_unused_and_not_lost() {
    let document = example("data-arrival");
    assert!(
        words::totals(study(&document).base())[1].starts_with("12 of 48 symbols used, 0 lost, 36 unused")
    );
    let totals = pusch_grid::solve(&scenario(&document)).unwrap().totals;
    assert_eq!((totals.symbols_lost, totals.symbols_unused), (0, Some(36)));
}

/// Three data symbols of 10 PRBs in QPSK are 720 coded bits, and (224 + 16) / 720 is a third.
#[test]
fn a_code_rate_is_told_with_its_crc() {
    let document = json(r#"{"pusch":{"S":0,"L":4,"transport":{"mcs":4,"prbs":10}}}"#);
    let text = explained(&document, Subject::Occasion(0));
    assert!(
        text.contains("720 coded bits for a block of 224 bits and its 16 bits of CRC, a code rate of 0.333"),
        "{text}"
    );
}

#[test]
fn a_lost_nominal_repetition_has_its_row() {
    let rows = table::occasions(&study(&json(r#"{"paint":{"0":"....DDDD"},"pusch":{"S":0,"L":4,"K":3}}"#)));
    assert_eq!(rows[0], ["Actual", "Nominal", "Slot", "Symbols", "RV", "Why"]);
    assert_eq!(rows[2], ["none", "1", "0", "4–7", "", "Lost to downlink; takes no RV step"]);
    assert_eq!(rows[3][..5], ["1", "2", "0", "8–11", "2"]);
}

/// Type A sends symbols 0 to 3 of slots 0 and 1. Type B has sent as many by symbol 7, ten symbols before.
#[test]
fn schemes_are_compared_at_the_same_number_of_symbols() {
    let compared = study(&json(
        r#"{"pusch":{"S":0,"L":4,"K":7},
            "variants":[{},{"label":"A","set":{"pusch":{"scheme":"typeA","K":2}}}]}"#,
    ));
    let summary = compare::summary(&compared).remove(0);
    assert!(summary.ends_with("“A” takes 0.357 ms longer to send 8 symbols."), "{summary}");
}

#[test]
fn the_formula_of_a_sliv_has_its_numbers() {
    let formula = |start, length| words::sliv_formula(SymbolIndex(start), length);
    assert_eq!(formula(3, 4).unwrap(), "SLIV = 14·(L − 1) + S = 14·(4 − 1) + 3 = 45");
    assert!(formula(0, 14).unwrap().ends_with("= 14·(14 − 14 + 1) + (14 − 1 − 0) = 27"));
    assert_eq!(formula(12, 7), None);
}

#[test]
fn a_comparison_names_a_change_that_is_only_in_the_code_rates() {
    assert_eq!(
        compare::summary(&study(&example("pi2-bpsk"))),
        ["“π/2-BPSK” has other code rates than “QPSK”."]
    );
}

#[test]
fn a_drawing_beside_the_searched_variants_moves_with_the_case() {
    let compared = study(&json(
        r#"{"pusch":{"S":0,"L":2,"K":1},"variants":[
            {}, {"set":{"rules":{"keepSingleSymbol":true}}}, {"set":{"drawn":[{"slot":0,"length":2}]}}
        ]}"#,
    ));
    let mut searching = search::start(&compared, [0, 1]).unwrap();
    searching.advance(100);
    // The smallest case has two symbols from symbol 13, which the slot boundary parts.
    let opened = study(&search::offers(&compared, &searching)[0].document);
    assert_eq!(opened.panels[2].solved.occasions()[0].symbols.start.0, 13);
}

#[test]
fn the_stable_crate_names_the_types_of_its_windows() {
    use pusch_grid::report::{ActualWindow, Window};
    let document = json(r#"{"pusch":{"scheme":"typeA","S":0,"L":14,"K":2,"bundling":{}}}"#);
    let window: Window = pusch_grid::solve(&scenario(&document)).unwrap().windows.remove(0);
    let actual: &ActualWindow = &window.actual[0];
    assert_eq!((window.count, actual.length), (2, 28));
}
