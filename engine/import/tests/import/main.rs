//! The importer. Expected values come from the fixtures and the specifications.

mod awkward;
mod features;
mod gnb_files;
mod logs;
mod mutation;
mod no_invention;
mod notations;
mod ocudu;
mod pasted;
mod real_cells;
mod refusals;
mod release_19;
mod round_trip;
mod rrc;
mod samples;
mod several_files;
mod unknown_keys;

use pusch_grid_import::{self as import, Choice, Import};
use pusch_grid_scenario::{Document, Lenient, Path, path};
use serde_json::{Value, json};

const ASN1: &str = include_str!("fixtures/cell-group.asn");
const WIRESHARK: &str = include_str!("fixtures/sib1.txt");
const XER: &str = include_str!("fixtures/sib1.xml");
const JSON: &str = include_str!("fixtures/sib1.json");
const OAI_CONF: &str = include_str!("fixtures/oai.conf");
const OAI_YAML: &str = include_str!("fixtures/oai.yaml");
const SRSRAN: &str = include_str!("fixtures/srsran.yml");
const FIXTURES: [&str; 7] = [ASN1, WIRESHARK, XER, JSON, OAI_CONF, OAI_YAML, SRSRAN];

/// A file of `fixtures/awkward`.
fn awkward(name: &str) -> String {
    let folder = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/import/fixtures/awkward/");
    std::fs::read_to_string([folder, name].concat()).unwrap()
}

fn read(text: impl AsRef<[u8]>) -> Import {
    import::read(text.as_ref(), &mut |_| {}).unwrap_or_else(|error| panic!("{error}"))
}

fn refusal(text: impl AsRef<[u8]>) -> String {
    import::read(text.as_ref(), &mut |_| {}).expect_err("a refusal").to_string()
}

/// The files are called `1`, `2` and so on.
fn read_all(texts: &[&str]) -> pusch_grid_scenario::Result<Import> {
    let files =
        texts.iter().zip(["1", "2", "3"]).map(|(text, name)| import::File { name, bytes: text.as_bytes() });
    import::read_files(&files.collect::<Vec<_>>(), &mut |_| {})
}

/// The title and the TDD patterns of the only cell.
#[track_caller]
fn only_cell(import: &Import) -> String {
    let [cell] = &import.cells[..] else { panic!("{:?}", labels(import)) };
    let choice = &cell.choices[0];
    format!("{} | {}", choice.scenario.get(path!("title")).spelling(), patterns(choice))
}

fn unindented(text: &str) -> String {
    text.lines().flat_map(|line| [line.trim_start(), "\n"]).collect()
}

/// The default choice of the first cell.
fn first(text: impl AsRef<[u8]>) -> Choice {
    read(text).cells.remove(0).choices.remove(0)
}

fn scenarios(import: &Import) -> Vec<&Document> {
    import.cells.iter().flat_map(|cell| &cell.choices).map(|choice| &choice.scenario).collect()
}

fn labels(import: &Import) -> Vec<&str> {
    import.cells.iter().map(|cell| cell.label.as_str()).collect()
}

#[track_caller]
fn assert_field(choice: &Choice, field: &str, expected: &str) {
    let expected: Value = serde_json::from_str(expected).unwrap();
    assert_eq!(choice.scenario.get(&Path::unchecked(field)), &expected, "{field}");
}

#[track_caller]
fn assert_mentions(lines: &[String], words: &str) {
    assert!(lines.iter().any(|line| line.contains(words)), "no {words:?} in {lines:#?}");
}

/// The SSB bitmap; empty if there is none.
fn ssbs(choice: &Choice) -> String {
    choice.scenario.get(path!("cell.ssb.positionsInBurst")).spelling().into_owned()
}

/// `period: DL slots/DL symbols/UL slots/UL symbols`, joined by ` + `.
fn patterns(choice: &Choice) -> String {
    let describe = |name: &str| {
        let pattern = &choice.scenario.get(path!("cell.tdd"))[name];
        let counts = ["dlSlots", "dlSymbols", "ulSlots", "ulSymbols"].map(|count| pattern[count].spelling());
        (!pattern.is_null()).then(|| format!("{}: {}", pattern["periodMs"], counts.join("/")))
    };
    ["pattern1", "pattern2"].into_iter().filter_map(describe).collect::<Vec<_>>().join(" + ")
}

fn document(text: &str) -> Document {
    Document::parse(text).unwrap()
}

/// The text as Windows tools save it, with each line end.
fn encodings(text: &str) -> Vec<Vec<u8>> {
    let unix = text.replace('\r', "");
    let forms = ["\n", "\r\n", "\r"].into_iter().flat_map(|end| {
        let plain = unix.replace('\n', end);
        let utf16 =
            |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect::<Vec<_>>();
        let marked = format!("\u{feff}{plain}");
        let wide = [
            utf16(&marked, u16::to_le_bytes),
            utf16(&marked, u16::to_be_bytes),
            utf16(&plain, u16::to_le_bytes),
        ];
        wide.into_iter().chain([marked.into_bytes(), plain.into_bytes()])
    });
    forms.collect()
}

/// A runner that gives the same cases each time.
fn seeded(cases: u32, seed: u64) -> proptest::test_runner::TestRunner {
    use proptest::test_runner::{Config, RngSeed, TestRunner};
    TestRunner::new(Config {
        cases,
        rng_seed: RngSeed::Fixed(seed),
        failure_persistence: None,
        max_local_rejects: u32::MAX,
        ..Config::default()
    })
}
