//! Tests of everything round the rules: text, links, figures, comparisons, learning and the command line.

mod command_line;
mod comparison;
mod course;
mod ecma376;
mod editing;
mod exercise;
mod figures;
mod files;
mod fitting;
mod forgiving;
mod frozen;
mod fuzz;
mod guides;
mod importing;
mod links;
mod looks;
mod markdown;
mod notes;
mod office;
mod practice;
mod random;
mod reading;
mod receiver;
mod redrawing;
mod reference;
mod statements;
mod steps;
mod truth;

use pusch_grid::{Scenario, solve};
use pusch_grid_rules::study::Study;
use pusch_grid_scenario::{Document, Lenient, Value};
use std::path::{Path, PathBuf};

const SMALLEST: &str = r#"{"pusch":{"S":10,"L":8,"K":2}}"#;
const HOSTILE: &str = "<b>\"ü\" & 重复";

fn repository(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("..").join(path)
}

fn read(path: &str) -> String {
    std::fs::read_to_string(repository(path)).unwrap().replace("\r\n", "\n")
}

fn json(text: &str) -> Document {
    Document::parse(text).unwrap()
}

fn example(name: &str) -> Document {
    json(&read(&format!("static/examples/{name}.json")))
}

fn examples() -> Vec<(String, Document)> {
    let index: Value = serde_json::from_str(&read("static/examples/index.json")).unwrap();
    let entries = index.items().iter().flat_map(|group| group["examples"].items());
    entries
        .map(|entry| entry["name"].as_str().unwrap())
        .map(|name| (name.to_owned(), example(name)))
        .collect()
}

fn scenario(document: &Document) -> Scenario {
    Scenario::parse(&document.to_string()).unwrap()
}

/// The document that a scenario holds, with its format version.
fn document_of(scenario: &Scenario) -> Document {
    json(&scenario.to_json())
}

fn study(document: &Document) -> Study {
    Study::from_document(document.clone()).unwrap()
}

/// Each occasion as `SLOT:START:LENGTH RVn`, with `x` after an omitted one.
fn split(scenario: &Scenario) -> String {
    let occasions = solve(scenario).unwrap().occasions;
    let each = occasions.iter().map(|o| {
        let rv = o.rv.map_or("?".to_owned(), |rv| rv.to_string());
        format!("{}:{}:{} RV{rv}{}", o.slot, o.start, o.length, if o.status == "sent" { "" } else { "x" })
    });
    each.collect::<Vec<_>>().join(", ")
}

fn seeded(cases: u32) -> proptest::test_runner::Config {
    proptest::test_runner::Config {
        cases,
        rng_seed: proptest::test_runner::RngSeed::Fixed(38_214),
        failure_persistence: None,
        ..Default::default()
    }
}
