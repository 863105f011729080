//! Real files, which are other people's and so lie beside the repository, in `../shared/configs`. These tests
//! are ignored unless asked for: `scripts/test` asks if that folder is there.

use super::*;

/// File, band, kHz, TDD patterns, SSB indices, SSB period: the table in that folder's README.
type Sample = (&'static str, i32, i32, &'static str, &'static [usize], i32);

const SAMPLES: [Sample; 12] = [
    ("qxdm-n79.txt", 79, 30, "3: 3/6/2/4 + 2: 4/0/0/0", &[0], 20),
    ("wireshark-n78.txt", 78, 30, "2.5: 3/10/1/2 + 2.5: 2/10/2/2", &[0], 20),
    ("jer-n78.json", 78, 30, "2.5: 3/10/1/2 + 2.5: 2/10/2/2", &[0], 20),
    ("oai-xer-n78.log", 78, 30, "5: 7/6/2/4", &[0], 20),
    ("xer-n1.xml", 1, 15, "", &[0], 10),
    ("srsran-json-n3.log", 3, 15, "", &[0], 10),
    ("oai-n261.conf", 261, 120, "1.25: 7/6/2/4", &[0, 16, 32, 48], 10),
    ("oai-n78.conf", 78, 30, "3: 3/6/2/4 + 2: 4/0/0/0", &[0], 20),
    ("oai-n66.conf", 66, 15, "", &[0], 20),
    ("srsran-n78.yml", 78, 30, "5: 7/6/2/4", &[0], 10),
    ("srsran-n3.yml", 3, 15, "", &[0], 10),
    ("made-up-type-b.txt", 78, 30, "5: 7/6/2/4", &[0], 20),
];

fn sample(name: &str) -> String {
    let folder = std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("../../../shared/configs");
    std::fs::read_to_string(folder.join(name)).unwrap()
}

pub fn all() -> Vec<String> {
    SAMPLES.iter().map(|(name, ..)| sample(name)).collect()
}

#[test]
#[ignore = "needs ../shared/configs"]
fn each_gives_its_values_in_every_encoding_and_line_end() {
    for (text, (name, band, khz, tdd, ssbs, ssb_period)) in all().iter().zip(SAMPLES) {
        let import = read(text);
        let [cell] = &import.cells[..] else { panic!("{name}: {:?}", labels(&import)) };
        let duplex = if tdd.is_empty() { "FDD" } else { "TDD" };
        assert!(cell.label.starts_with(&format!("n{band}, {duplex}, {khz} kHz")), "{name}: {}", cell.label);
        for choice in &cell.choices {
            assert_eq!(patterns(choice), tdd, "{name}");
            let bits = choice.scenario.get(path!("cell.ssb.positionsInBurst")).spelling();
            assert_eq!(bits.match_indices('1').map(|(index, _)| index).collect::<Vec<_>>(), ssbs, "{name}");
            assert_field(choice, "cell.ssb.periodMs", &ssb_period.to_string());
            assert_field(choice, "cell.scs", &khz.to_string());
            let has_conflict = ["wireshark-n78.txt", "oai-n261.conf"].contains(&name);
            assert_eq!(choice.conflicts.len(), usize::from(has_conflict), "{name}: {:?}", choice.conflicts);
        }
        for bytes in encodings(text) {
            assert_eq!(read(bytes), import, "{name}");
        }
    }
}

#[test]
#[ignore = "needs ../shared/configs"]
fn their_traps_are_reported() {
    let wireshark = first(sample("wireshark-n78.txt"));
    assert_mentions(&wireshark.conflicts, "is 5 in the MIB (line 100) but 10");
    assert_mentions(&first(sample("oai-n66.conf")).ignored, "the band is not TDD");
    assert_field(&first(sample("xer-n1.xml")), "cell.ssb.positionsInBurst", r#""1000""#);
    let type_b = first(sample("made-up-type-b.txt"));
    assert_field(&type_b, "pusch", r#"{"scheme":"typeB","slot":8,"S":10,"L":6,"K":4}"#);
    assert_field(
        &type_b,
        "grant",
        r#"{"kind":"configured","type":1,"repKRV":"0231","periodSymbols":140,"periods":2}"#,
    );
    assert_field(&type_b, "cell.tdd.dedicated", r#"[{"slot":7,"dlSymbols":6,"ulSymbols":6}]"#);
    assert_field(&type_b, "cell.switchingGap", "2");
    assert_field(
        &type_b,
        "cell.invalidSymbolPattern",
        r#"{"symbols":"00000000000011","periodicityAndPattern":"01"}"#,
    );
}

#[test]
#[ignore = "needs ../shared/configs"]
fn each_reads_the_same_without_its_indentation() {
    for text in all() {
        assert_eq!(scenarios(&read(unindented(&text))), scenarios(&read(&text)));
    }
}
