//! `docs/rules.md` names only what exists, and leaves nothing out.

use pusch_grid_scenario::settings::{EventKind, Rules};
use std::fs;
use std::path::{Path, PathBuf};

fn in_repository(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("..").join(path)
}

fn manual() -> String {
    fs::read_to_string(in_repository("docs/rules.md")).unwrap()
}

/// The words in backticks in every table column with this heading.
fn named_under(heading: &str) -> Vec<String> {
    let (mut column, mut names) = (None, Vec::new());
    for line in manual().lines() {
        let cells: Vec<_> = line.split('|').map(str::trim).collect();
        match column {
            _ if !line.starts_with('|') => column = None,
            None => column = cells.iter().position(|cell| *cell == heading),
            Some(index) => names.extend(cells[index].split('`').skip(1).step_by(2).map(str::to_owned)),
        }
    }
    assert!(!names.is_empty(), "no column is headed {heading}");
    names
}

#[test]
fn every_module_exists() {
    for name in named_under("Module") {
        assert!(in_repository(&format!("engine/rules/src/{name}.rs")).is_file(), "{name}");
    }
}

#[test]
fn every_example_exists() {
    for name in named_under("Example") {
        assert!(in_repository(&format!("static/examples/{name}.json")).is_file(), "{name}");
    }
}

#[test]
fn every_event_and_switch_has_a_row() {
    assert_eq!(named_under("Kind"), EventKind::NAMES);
    assert_eq!(named_under("Field"), Rules::RECORD.fields.iter().map(|field| field.key).collect::<Vec<_>>());
}

#[test]
fn every_reading_is_listed() {
    let source = fs::read_to_string(in_repository("engine/figure/src/explain/reading.rs")).unwrap();
    let in_one_line = |text: &str| text.replace('\\', "").split_whitespace().collect::<Vec<_>>().join(" ");
    let module = &source[source.find("pub const").unwrap()..];
    let in_code: Vec<_> = module.split('"').skip(1).step_by(2).map(in_one_line).collect();
    assert_eq!(in_code.len(), module.matches("pub const").count());
    let manual = manual();
    let section = manual.split("\n## Readings").nth(1).unwrap().split("\n## ").next().unwrap();
    assert_eq!(section.split("\n- ").skip(1).map(in_one_line).collect::<Vec<_>>(), in_code);
}
