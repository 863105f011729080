//! Says what a file that cannot be imported seems to be, and what to paste instead.

use pusch_grid_scenario::Error;

const DECODED: &str = "the decoded SIB1 or RRCReconfiguration as text";
const FROM_WIRESHARK: &str = "Wireshark's text of the SIB1 or RRCReconfiguration: expand its subtrees, then \
    Copy > All Visible Items, or run tshark -V";
pub const ANYTHING: &str = "a decoded MIB, SIB1, RRCSetup, RRCReconfiguration or CellGroupConfig (ASN.1 value \
    notation, Wireshark text, XER or JSON), or a gNB file of OpenAirInterface, srsRAN or OCUDU";

/// Files known by their first bytes.
const SIGNATURES: [(&[&[u8]], &str, &str); 4] = [
    (
        &[b"\xd4\xc3\xb2\xa1", b"\xa1\xb2\xc3\xd4", b"\x4d\x3c\xb2\xa1", b"\xa1\xb2\x3c\x4d", b"\n\r\r\n"],
        "a packet capture",
        FROM_WIRESHARK,
    ),
    (
        &[b"\x1f\x8b", b"\xfd7zXZ", b"\x28\xb5\x2f\xfd", b"7z\xbc\xaf"],
        "a compressed file",
        "the text inside it",
    ),
    (&[b"PK\x03\x04", b"%PDF", b"{\\rtf"], "an archive or a document", "the plain text inside it"),
    (&[b"\x89PNG", b"\xff\xd8\xff"], "a picture", DECODED),
];

/// Words that show what a text is, what that is called, and what to give instead.
type Clue = (&'static [&'static str], &'static str, &'static str);

/// These can look like a message with bad values, so they outrank its fault.
const LOOKALIKES: [Clue; 2] = [
    (
        &["nr_cell_list", "nr_cell_default", "rf_driver"],
        "an Amarisoft or srsENB configuration, whose values can depend on #if and #define",
        "the decoded SIB1 and RRCSetup from its log (Amarisoft: set rrc.level=debug in log_options)",
    ),
    (&["::= SEQUENCE", "::=SEQUENCE"], "ASN.1 type definitions, which hold no values", DECODED),
];

/// The first row that matches wins.
const CLUES: [Clue; 8] = [
    (
        &["<NRCellDU", "<GNBDUFunction", "<ManagedElement", "urn:3gpp:sa5"],
        "a gNB's O1 configuration in XML, which is not read",
        "the gNB's own file, or the decoded SIB1",
    ),
    (
        &["component_carriers"],
        "an OpenAirInterface file for LTE, or in its earliest form for NR",
        "a gNB file with servingCellConfigCommon, or the decoded SIB1",
    ),
    (&["Active_eNBs", "tdd-Config", "freqBandIndicator "], "an LTE configuration", ANYTHING),
    (
        &["Active_gNBs", "gNB_name", "gNBs =", "gNBs=", "gNBs:"],
        "an OpenAirInterface file with no servingCellConfigCommon",
        "the DU's file, or the one it includes",
    ),
    (
        &[
            "cell_cfg:",
            "cu_cp:",
            "cu_up:",
            "ru_sdr:",
            "ru_ofh:",
            "ru_dummy:",
            "test_mode:",
            "five_qi:",
            "srb_id:",
        ],
        "an srsRAN file with no cell",
        "the file that holds cell_cfg, alone or before this one",
    ),
    (
        &["masterCellGroup", "secondaryCellGroup"],
        "an RRC message whose cell group is still bytes, or sets nothing about PUSCH timing",
        "the decoded CellGroupConfig inside it, with the cell's SIB1",
    ),
    (&["#if ", "#ifdef", "#define"], "a file with preprocessor lines, such as an Amarisoft .cfg", DECODED),
    (&["Frame 1:", "NR Radio Resource Control"], "Wireshark text with no cell in view", FROM_WIRESHARK),
];

/// These exports hold RRC's names, but not in RRC's structure, so they are refused before they are read.
pub fn wireshark_export(text: &str) -> Option<Error> {
    let names_a_field = |(start, _): (usize, &str)| {
        let before = &text[..start];
        before.ends_with("name=") || before.trim_ascii_end().ends_with(['{', ','])
    };
    let is_export = text.contains("<pdml") || text.match_indices("\"nr-rrc.").any(names_a_field);
    is_export.then(|| Error::about("file", "Wireshark's PDML or JSON export", FROM_WIRESHARK))
}

pub fn by_signature(bytes: &[u8]) -> Option<Error> {
    let matching = SIGNATURES.iter().find(|(starts, ..)| starts.iter().any(|start| bytes.starts_with(start)));
    matching.map(|(_, found, instead)| Error::about("file", found, instead))
}

/// For text that gave no cell. `fault` is what was wrong with a message in it, if one was recognised.
pub fn by_content(text: &str, fault: Option<Error>) -> Error {
    // A comment may mention any tool.
    let is_comment =
        |line: &&str| ["# ", "##", "//"].iter().any(|mark| line.trim_ascii_start().starts_with(mark));
    let content: String = text.split_inclusive('\n').filter(|line| !is_comment(line)).collect();
    let has = |words: &[&str]| words.iter().any(|word| content.contains(word));
    let head: Vec<char> = text.chars().take(4096).collect();
    let count = |wanted: fn(&char) -> bool| head.iter().filter(|c| wanted(c)).count();
    let is_binary = count(|c| c.is_control() && !c.is_whitespace() && *c != '\x1b') * 20 > head.len();
    let mut clues = LOOKALIKES.iter().chain(CLUES.iter().filter(|_| fault.is_none()));
    let foreign = clues.find(|clue| has(clue.0));
    let (found, instead) = match (foreign, fault) {
        _ if is_binary => ("binary data, such as an encoded message or a modem log", DECODED),
        (Some(&(_, found, instead)), _) => (found, instead),
        (None, Some(fault)) => return fault,
        _ if text.trim().is_empty() => ("an empty file", ANYTHING),
        _ if has(&["\"pusch\"", "#s=", "#z="]) || has(&["<svg"]) && has(&["pusch"]) => {
            ("a PUSCH Grid scenario", "a cell configuration; a scenario needs no import: open it or solve it")
        }
        _ if text.trim_start().starts_with('<') && has(&["</", "/>"]) => {
            ("XML of an unknown kind, with no NR RRC message of a cell in it", ANYTHING)
        }
        _ if is_hex(text) => (
            "hex bytes, which are still encoded",
            "the message decoded to text, by Wireshark or an ASN.1 decoder",
        ),
        _ => ("text with no NR cell configuration in it", ANYTHING),
    };
    Error::about("file", found, instead)
}

/// Most of the letters and digits stand in groups of hex digits, which leaves room for a dump's margins.
fn is_hex(text: &str) -> bool {
    let (mut hex, mut all) = (0, 0);
    for word in text.split(|c: char| !c.is_ascii_alphanumeric()).take(4096) {
        let digits = word.strip_prefix("0x").unwrap_or(word);
        all += digits.len();
        hex +=
            if digits.len() >= 2 && digits.bytes().all(|b| b.is_ascii_hexdigit()) { digits.len() } else { 0 };
    }
    hex >= 6 && hex * 3 >= all * 2
}
