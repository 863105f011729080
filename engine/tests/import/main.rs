//! The importer. Expected values come from the fixtures and the specifications.

mod command_line;
mod gnb_files;
mod logs;
mod mutation;
mod notations;
mod refusals;
mod round_trip;
mod rrc;
mod samples;

use pusch_grid::import::{self, Choice, Import};
use pusch_grid::text::{self, Json};

const ASN1: &str = include_str!("fixtures/cell-group.asn");
const WIRESHARK: &str = include_str!("fixtures/sib1.txt");
const XER: &str = include_str!("fixtures/sib1.xml");
const JSON: &str = include_str!("fixtures/sib1.json");
const OAI_CONF: &str = include_str!("fixtures/oai.conf");
const OAI_YAML: &str = include_str!("fixtures/oai.yaml");
const SRSRAN: &str = include_str!("fixtures/srsran.yml");
const FIXTURES: [&str; 7] = [ASN1, WIRESHARK, XER, JSON, OAI_CONF, OAI_YAML, SRSRAN];

fn read(text: impl AsRef<[u8]>) -> Import {
    import::read(text.as_ref(), &mut |_| {}).unwrap_or_else(|error| panic!("{error}"))
}

fn refusal(text: impl AsRef<[u8]>) -> String {
    import::read(text.as_ref(), &mut |_| {}).expect_err("a refusal").to_string()
}

/// The default choice of the first cell.
fn first(text: impl AsRef<[u8]>) -> Choice {
    read(text).cells.remove(0).choices.remove(0)
}

fn scenarios(import: &Import) -> Vec<&Json> {
    import.cells.iter().flat_map(|cell| &cell.choices).map(|choice| &choice.scenario).collect()
}

fn labels(import: &Import) -> Vec<&str> {
    import.cells.iter().map(|cell| cell.label.as_str()).collect()
}

#[track_caller]
fn assert_field(choice: &Choice, field: &str, expected: &str) {
    let json = |text: &str| serde_json::from_str::<serde_json::Value>(text).unwrap();
    assert_eq!(json(&choice.scenario.get(field).to_string()), json(expected), "{field}");
}

#[track_caller]
fn assert_mentions(lines: &[String], words: &str) {
    assert!(lines.iter().any(|line| line.contains(words)), "no {words:?} in {lines:#?}");
}

/// `period: DL slots/DL symbols/UL slots/UL symbols`, joined by ` + `.
fn patterns(choice: &Choice) -> String {
    let describe = |name| {
        let pattern = choice.scenario.get("cell.tdd").get(name);
        let counts =
            ["dlSlots", "dlSymbols", "ulSlots", "ulSymbols"].map(|count| pattern.get(count).as_str());
        (!pattern.is_null()).then(|| format!("{}: {}", pattern.get("periodMs").as_str(), counts.join("/")))
    };
    ["pattern1", "pattern2"].into_iter().filter_map(describe).collect::<Vec<_>>().join(" + ")
}

fn document(text: &str) -> Json {
    text::parse(text).unwrap()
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

/// SplitMix64.
struct Random(u64);

impl Random {
    fn below(&mut self, limit: usize) -> usize {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ self.0 >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
        ((mixed ^ mixed >> 31) % limit as u64) as usize
    }

    fn pick<T: Copy>(&mut self, items: &[T]) -> T {
        items[self.below(items.len())]
    }
}
