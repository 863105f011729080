//! Variants, their summary, the sweep, and the tables.

use crate::{HOSTILE, example, examples, json, study};
use pusch_grid::{Scenario, solve};
use pusch_grid_figure::compare::{summary, table as summary_table};
use pusch_grid_figure::sweep::{self, sweep};
use pusch_grid_figure::table;
use pusch_grid_rules::difference::differing_symbols;
use pusch_grid_rules::edit::sweep_case;
use pusch_grid_rules::spec::time::{Symbol, Tc};
use pusch_grid_scenario::{Span, path};

#[test]
fn a_variant_overrides_some_fields_and_follows_the_base_in_the_rest() {
    let text = r#"{"paint":{"0":"..X"},"cell":{"switchingGap":1},"pusch":{"S":0,"L":6,"K":1},
        "variants":[{},{"label":"Twice","set":{"pusch":{"K":2}}},{"set":{"paint":null}}]}"#;
    let report = solve(&Scenario::parse(text).unwrap()).unwrap();
    let lengths =
        |index: usize| report.variants[index].result.occasions.iter().map(|o| o.length).collect::<Vec<_>>();
    assert_eq!((lengths(0), lengths(1), lengths(2)), (vec![2, 3], vec![2, 3, 6], vec![6]));
    assert_eq!(
        report.variants.iter().map(|variant| &*variant.label).collect::<Vec<_>>(),
        ["Current", "Twice", "Option 2"]
    );
}

#[test]
fn an_error_in_a_variant_names_the_variant() {
    let field = |set: &str| {
        Scenario::parse(&format!(r#"{{"pusch":{{"S":0,"L":6}},"variants":[{{}},{{"set":{set}}}]}}"#))
            .unwrap_err()
            .field()
            .to_owned()
    };
    assert_eq!(field(r#"{"pusch":{"K":5}}"#), "variants[1].set.pusch.K");
    assert_eq!(field(r#"{"variants":[]}"#), "variants[1].set.variants");
    assert_eq!(field("3"), "variants[1].set");
}

#[test]
fn differences_are_marked_and_summed_up() {
    // Slots 1 and 3 are uplink. Of four half-slot repetitions from slot 1, two fall in slot 2, or move
    // to slot 3.
    let study = study(&example("postpone"));
    let runs = differing_symbols(&study.panels[0].solved, &study.panels[1].solved);
    assert_eq!(runs, [Span::new(Symbol(42), Symbol(56))]);
    assert_eq!(summary(&study), ["“Postponed” sends 14 more symbols and ends 1 ms later than “Current”."]);
    assert_eq!(
        summary_table(&study)[1..],
        [["Current", "14", "2", "0", "0.5 ms", "0 2"], ["Postponed", "28", "4", "0", "1.5 ms", "0 2 3 1"]]
    );
}

#[test]
fn variants_with_equal_totals_are_told_apart_by_what_does_differ() {
    let last_sentence = |name: &str| summary(&study(&example(name))).pop().unwrap();
    assert_eq!(last_sentence("common-alternatives"), "“RV skips omitted” has other RVs than “Current”.");
    assert_eq!(
        last_sentence("proposal-7-late-start"),
        "“No late start” may start a block in fewer places than “Current”."
    );
    assert_eq!(last_sentence("proposal-5-uci-timeline"), "Unlike “Current”, “First in time” takes the UCI.");
}

#[test]
fn every_bundled_comparison_shows_a_difference() {
    let comparisons: Vec<_> = examples()
        .into_iter()
        .map(|(name, document)| (name, study(&document)))
        .filter(|(_, study)| study.is_comparison())
        .collect();
    assert!(comparisons.len() >= 15);
    for (name, study) in comparisons {
        assert!(!differing_symbols(&study.panels[0].solved, &study.panels[1].solved).is_empty(), "{name}");
    }
}

const DOWN_THEN_UP: &str = r#"{"cell":{"tdd":{"pattern1":{"periodMs":1,"dlSlots":1,"ulSlots":1}}},
    "pusch":{"slot":3,"S":0,"L":4},
    "variants":[{},{"set":{"pusch":{"scheme":"typeA"}}}]}"#;

#[test]
fn the_sweep_tries_every_start_in_the_period() {
    let study = study(&json(DOWN_THEN_UP));
    let sweep = sweep(&study).unwrap();
    assert_eq!(sweep.positions, (28..56).map(Symbol).collect::<Vec<_>>());
    let used = |series: usize| {
        sweep.series[series].points.iter().map(|point| point.used_symbols).collect::<Vec<_>>()
    };
    // Type B gets the part of four symbols that lies in the uplink slot, unless that is one symbol.
    assert_eq!(used(0), [vec![0; 12], vec![2, 3], vec![4; 11], vec![3, 2, 0]].concat());
    // Type A waits for the next symbol 0, which is in the uplink slot for 14 of the starts.
    assert_eq!(used(1), [vec![0], vec![4; 14], vec![0; 13]].concat());
    assert_eq!((sweep.series[0].fewest_symbols(), sweep.series[0].mean_symbols()), (0, 54_000 / 28));
    // From symbol 1, 13 symbols of waiting and 4 of sending, at 1/28 ms each.
    assert_eq!(sweep.series[1].longest_time().map(Tc::microseconds), Some(607));
    assert_eq!(sweep::summary(&study, &sweep)[1][5], "13 of 28");
}

#[test]
fn each_case_of_a_sweep_gives_its_point() {
    for document in
        [json(DOWN_THEN_UP), example("type-b-beside-type-a"), example("multi-pusch"), example("msg3-rar")]
    {
        let swept = study(&document);
        let sweep = sweep(&swept).unwrap();
        for (index, &position) in sweep.positions.iter().enumerate() {
            for (panel, series) in study(&sweep_case(&swept, position)).panels.iter().zip(&sweep.series) {
                assert_eq!(
                    panel.solved.totals().used_symbols,
                    series.points[index].used_symbols,
                    "{position} of {document}"
                );
            }
        }
    }
}

#[test]
fn users_text_stays_text_in_every_table() {
    let mut document = example("postpone");
    document.set(path!("title"), HOSTILE);
    document.set(path!("variants[0].label"), "=1+1");
    document.set(path!("variants[1].label"), "a|b *c*\n@d");
    let study = study(&document);
    let csv = table::csv(&table::records(&study));
    assert_eq!(csv.split("\r\n").nth(1), Some("0,1,0,7,0,sent,,,,,,,,'=1+1,\"<b>\"\"ü\"\" & 重复\""));
    assert!(table::tabbed(&table::occasions(&study)).contains("\r\n'=1+1\t"));
    let markdown = table::markdown(&study);
    assert!(
        markdown.starts_with("&lt;b&gt;\"ü\" &amp; 重复\n") && markdown.contains("| a\\|b \\*c\\* @d |"),
        "{markdown}"
    );
    assert!(table::html(&study).contains("<p>&lt;b&gt;&quot;ü&quot; &amp; 重复</p>"));
}

#[test]
fn a_sweep_past_its_limit_is_refused() {
    // 1120 start positions, each with at least 16 repetitions in every period.
    let mut document = json(
        r#"{"cell":{"scs":120,"tdd":{"pattern1":{"periodMs":10,"ulSlots":80}}},
        "grant":{"kind":"configured","periodSymbols":224,"periods":64},"pusch":{"S":0,"L":14,"K":16}}"#,
    );
    assert_eq!(sweep(&study(&document)).unwrap_err().field().as_str(), "sweep");
    document.set(path!("grant.periods"), 1);
    assert_eq!(sweep(&study(&document)).unwrap().positions.len(), 1120);
}

#[test]
fn a_start_that_cannot_be_computed_refuses_the_sweep_and_is_named() {
    // The pattern leaves no run of two symbols but 0 and 1, so from symbol 1 each bundle is postponed to
    // the limit.
    let past_a_limit = r#"{"cell":{"invalidSymbolPattern":{"symbols":"00110101010101"}},
        "rules":{"postpone":true},
        "grant":{"kind":"configured","periodSymbols":8960,"periods":64},"pusch":{"S":0,"L":2,"K":1}}"#;
    let error = sweep(&study(&json(past_a_limit))).unwrap_err();
    assert_eq!(error.field(), path!("grant.periods"));
    assert!(error.to_string().contains("found 64, when Scenario starts from symbol 1 of slot 0;"), "{error}");

    // Only the two painted slots are available, so from slot 1 the second repetition has none.
    let too_few_slots = r#"{"cell":{"tdd":{"pattern1":{"periodMs":2,"dlSlots":4}}},
        "paint":{"0":"UUUU","1":"UUUU"},
        "pusch":{"scheme":"typeA","S":0,"L":4,"K":2,"availableSlotCounting":true}}"#;
    let error = sweep(&study(&json(too_few_slots))).unwrap_err();
    assert_eq!(error.field(), path!("pusch.L"));
    assert!(error.to_string().contains("when Scenario starts from symbol 0 of slot 1;"), "{error}");
}
