//! Made-up files, each with an oddity that real files have, and others of the same kinds.

use super::*;

const PATTERN: &str =
    "nrofDownlinkSlots: 6\nnrofDownlinkSymbols: 4\nnrofUplinkSlots: 3\nnrofUplinkSymbols: 4\n";

#[test]
fn each_gives_its_cell() {
    for (name, cell, bitmap) in [
        ("srsran-indent-lost.yml", "n78, TDD, 30 kHz | 2.5: 3/10/1/2", "10000000"),
        ("rrc-lost-beside-oai-key.txt", "n41, TDD, 30 kHz | 2.5: 3/10/1/2", "11000000"),
        ("srsran-log-null-pattern2.log", "n78, TDD, 30 kHz | 5: 7/6/2/4", "10000000"),
        ("srsran-empty-keys.yml", "n78, TDD, 30 kHz | 5: 6/8/3/0", "10000000"),
        ("rrc-indent-lost.txt", "TDD, 30 kHz | 5: 7/6/2/4", ""),
        ("dotted-tree.txt", "TDD, 30 kHz, PCI 9 | 5: 7/6/2/4", "11000000"),
        ("dotted-indexed-value.txt", "n41, TDD, 30 kHz | ", "11000000"),
        ("pycrate-json-dumps.json", "n78, TDD, 30 kHz, PCI 9 | ", "11000000"),
        ("asn1tools-bytes.txt", "n41, TDD, 30 kHz | 5: 6/4/3/4", "11000000"),
        ("units-in-words.json", "TDD, 30 kHz | 2.5: 3/8/1/2", ""),
        ("band-out-of-place.txt", "n66, FDD, 30 kHz | ", "1000"),
    ] {
        assert_eq!(only_cell(&read(awkward(name))), cell, "{name}");
        assert_eq!(ssbs(&first(awkward(name))), bitmap, "{name}");
    }
}

#[test]
fn each_refusal_says_what_the_file_is() {
    for (name, words) in [
        ("srsran-overlay-no-cell.yml", "the base file too"),
        ("foreign-cell-cfg.xml", "XML of an unknown kind"),
        ("vendor-xml-wrong-advice.xml", "XML of an unknown kind"),
        ("wireshark-pdml-accepted.xml", "PDML"),
        ("wrong-tool-named.yml", "an srsRAN file with no cell"),
        ("tree-in-comments.txt", "every line is a comment"),
        ("line-ends-lost.txt", "line ends were lost"),
    ] {
        let message = refusal(awkward(name));
        assert!(message.contains(words), "{name}: {message}");
    }
    let commented =
        |mark: &str, text: &str| text.lines().flat_map(|line| [mark, line, "\n"]).collect::<String>();
    for (text, words) in [
        (commented("# ", SRSRAN), "every line is a comment"),
        (commented("#", OAI_CONF), "every line is a comment"),
        (format!("/*\n{ASN1}*/"), "every line is a comment"),
        (commented("// ", WIRESHARK) + "int main();", "only in its comments"),
        (WIRESHARK.replace('\n', " "), "line ends were lost"),
        ("cell_cfg:  dl_arfcn: 650000  band: 78  common_scs: 30".to_owned(), "line ends were lost"),
        // A fault in real XER is still named.
        (XER.replace("<nrofDownlinkSlots>2", "<nrofDownlinkSlots>-2"), "nrofDownlinkSlots: found -2"),
    ] {
        let message = refusal(&text);
        assert!(message.contains(words), "{text}: {message}");
    }
}

#[test]
fn numbered_entries_are_one_list() {
    let dotted = awkward("dotted-indexed-rows.txt");
    let spaced = dotted.replace(['-', '.'], " ").replace("h Conf", "h-Conf").replace("h Time", "h-Time");
    let spaced = spaced.replace("ssb Pos", "ssb-Pos").replace("192", "c0");
    let tight = dotted.replace(" [ ", "[").replace(" ]", "]");
    let from_one = dotted.replace("[ 2", "[ 3").replace("[ 1", "[ 2").replace("[ 0", "[ 1");
    for text in [&dotted, &tight, &from_one, &spaced, &unindented(&spaced)] {
        let import = read(text);
        let labels = import.cells[0].choices.iter().map(|choice| choice.label.as_str());
        // SLIV 27 is 14 · 1 + 13, 41 is 14 · 2 + 13, and 52 is 14 · 3 + 10.
        let expected = [
            "common row 1: Type A, S 0, L 14, K 1, K2 2",
            "common row 2: Type A, S 0, L 13, K 1, K2 3",
            "common row 3: Type A, S 10, L 4, K 1, K2 5",
        ];
        assert_eq!(labels.filter(|label| label.contains("row")).collect::<Vec<_>>(), expected, "{text}");
    }
}

#[test]
fn each_file_of_a_patch_is_whole_or_not_by_itself() {
    let alone = awkward("diff-counts-without-period.patch");
    assert_eq!(scenarios(&read(awkward("diff-new-file-first.patch"))), scenarios(&read(&alone)));
    let invents = read(awkward("diff-new-file-first-invents.patch"));
    assert_eq!(only_cell(&invents), "n41, TDD, 30 kHz, PCI 4 | ");
    assert_mentions(&invents.cells[0].choices[0].conflicts, "lines that it does not show");
    // The other way round, the new file has the tool's defaults.
    let notes = "--- notes.txt\n+++ notes.txt\n@@ -4 +4 @@\n-Bench one.\n+Bench two.\n";
    let new_file =
        "--- /dev/null\n+++ lab.yml\n@@ -0,0 +1,3 @@\n+cell_cfg:\n+  band: 41\n+  common_scs: 30\n";
    for patch in [[notes, new_file].concat(), [new_file, notes].concat()] {
        assert_eq!(patterns(&first(&patch)), "5: 6/8/3/0", "{patch}");
        assert_eq!(first(&patch).conflicts, [""; 0]);
    }
}

#[test]
fn counts_with_no_period_are_reported_and_not_drawn() {
    let srsran = "@@ -3,4 +3,4 @@ cell_cfg:\n   band: 41\n   tdd_ul_dl_cfg:\n-    nof_dl_slots: 7\n\
        +    nof_dl_slots: 6\n";
    for (patch, counts) in [(&*awkward("diff-counts-without-period.patch"), "6/4/3/2"), (srsran, "6/?/?/?")] {
        let choice = first(patch);
        assert_eq!(patterns(&choice), "");
        assert_mentions(&choice.conflicts, &format!("the TDD counts {counts} (line "));
        assert!(!choice.assumed.concat().contains("no TDD pattern"));
    }
    assert!(refusal(srsran.replace("   band: 41\n", "")).contains("6/?/?/? (line 4), but no period"));
}

#[test]
fn a_band_counts_beside_the_cells_fields_but_not_in_a_neighbours() {
    let tdd =
        format!("tdd-UL-DL-ConfigurationCommon\npattern1\ndl-UL-TransmissionPeriodicity: ms5\n{PATTERN}");
    assert!(labels(&read(format!("freqBandIndicatorNR: 41\n{tdd}")))[0].starts_with("n41, TDD"));
    for band in [
        "freqBandIndicatorNR 66, servingCellConfigCommon { SSB }",
        "servingCellConfigCommon { frequencyBandList { 66 }, SSB }",
        "servingCellConfigCommon { downlinkConfigCommon { freqBandIndicatorNR 66 }, SSB }",
        "servingCellConfigCommon { downlinkConfigCommon { frequencyInfoDL { freqBandIndicatorNR 66 } }, \
            SSB }",
    ] {
        let import = read(band.replace("SSB", "ssb-PositionsInBurst { inOneGroup '10000000'B }"));
        assert_eq!(only_cell(&import), "n66, FDD, 30 kHz | ", "{band}");
    }
    let neighbour = "sib4\n  interFreqCarrierFreqList\n    frequencyBandList\n      freqBandIndicatorNR: 3\n";
    for text in [[WIRESHARK, neighbour].concat(), unindented(&[WIRESHARK, neighbour].concat())] {
        assert_eq!(scenarios(&read(text)), scenarios(&read(WIRESHARK)));
    }
}

#[test]
fn python_prints_some_bytes_as_characters() {
    for (bytes, bitmap) in [
        (r"b'@'", "01000000"),
        (r"b'\n'", "00001010"),
        (r#"b"'""#, "00100111"),
        (r"b'\\'", "01011100"),
        (r"b'#'", "00100011"),
        (r"b'}'", "01111101"),
        (r"bytearray(b'\xf0')", "11110000"),
    ] {
        let text = awkward("asn1tools-bytes.txt").replace(r"b'\xc0'", bytes);
        assert_eq!(ssbs(&first(&text)), bitmap, "{bytes}");
        let as_choice = text.replace("{'inOneGroup':", "('mediumBitmap',").replace("8)}", "8))");
        assert_eq!(ssbs(&first(as_choice)), bitmap, "{bytes}");
    }
    assert!(refusal(awkward("asn1tools-bytes.txt").replace(r"\xc0", r"\xc0\x01")).contains("8 bits"));
}

#[test]
fn a_number_with_a_unit_is_the_value_and_not_its_index() {
    // Index 5 would be 2.5 ms.
    let outline = format!("pattern1\ndl-UL-TransmissionPeriodicity: 5 ms\n{PATTERN}pattern2: absent\n");
    let braces = format!("pattern1 {{ dl-UL-TransmissionPeriodicity 5 ms, {} }}", PATTERN.replace('\n', ","));
    for text in [outline, braces] {
        assert_eq!(patterns(&first(&text)), "5: 6/4/3/4", "{text}");
        assert!(!first(&text).assumed.concat().contains("index"));
    }
    for (old, new) in [("not present", "none"), ("\"not present\"", "false"), ("30 kHz", " 30 KHz ")] {
        assert_eq!(
            patterns(&first(awkward("units-in-words.json").replace(old, new))),
            "2.5: 3/8/1/2",
            "{new}"
        );
    }
    assert!(labels(&read(awkward("band-out-of-place.txt").replace("66", "n66")))[0].starts_with("n66"));
    assert!(refusal(awkward("units-in-words.json").replace("2.5 ms", "7 ms")).contains("found 7 ms"));
}
