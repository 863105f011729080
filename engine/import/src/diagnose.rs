//! Says what a file that cannot be imported seems to be, and what to paste instead.

use crate::notation::landmarks;
use pusch_grid_scenario::Error;

const DECODED: &str = "the decoded SIB1 or RRCReconfiguration as text";
const FROM_WIRESHARK: &str = "Wireshark's text of the SIB1 or RRCReconfiguration: expand its subtrees, then \
    Copy > All Visible Items, or run tshark -V";
pub const ANYTHING: &str = "a decoded MIB, SIB1, RRCSetup, RRCReconfiguration or CellGroupConfig (ASN.1 \
    value notation, Wireshark text, XER or JSON), or a gNB file of OpenAirInterface, srsRAN or OCUDU";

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

/// Texts that can look like a message with bad values.
const LOOKALIKES: [Clue; 2] = [
    (
        &["nr_cell_list", "nr_cell_default", "rf_driver"],
        "an Amarisoft or srsENB configuration, whose values can depend on #if and #define",
        "the decoded SIB1 and RRCSetup from its log (Amarisoft: set rrc.level=debug in log_options)",
    ),
    (&["::= SEQUENCE", "::=SEQUENCE"], "ASN.1 type definitions, which hold no values", DECODED),
];

/// Texts in which no message is recognised. The first row that matches wins.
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

/// Refuses the forms of Wireshark's output that would be misread: they have RRC's names, but not its
/// structure.
pub fn misleading_form(text: &str) -> Option<Error> {
    // On one line, the `1 item` of a list would pass for its value.
    if !text.trim().contains(['\n', '\r']) && text.contains(" item") && has_lost_line_ends(text) {
        return Some(lost_line_ends());
    }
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

/// The refusal of a text that gave no cell. `fault` is what was wrong with a message, if one was recognised.
pub fn by_content(text: &str, mut fault: Option<Error>) -> Error {
    let refuse = |found: &str, instead: &str| Error::about("file", found, instead);
    // A comment may mention any tool.
    let (comments, content): (Vec<_>, Vec<_>) = text.lines().partition(|line| is_comment(line));
    let content = content.join("\n");
    let has = |words: &[&str]| words.iter().any(|word| content.contains(word));
    let is_xml = text.trim_start().starts_with('<') && has(&["</", "/>"]);

    // What the text is outranks a fault that was found by reading it as something else.
    if is_binary(text) {
        return refuse("binary data, such as an encoded message or a modem log", DECODED);
    }
    if let Some((_, found, instead)) = LOOKALIKES.iter().find(|(words, ..)| has(words)) {
        return refuse(found, instead);
    }
    if content.lines().any(has_lost_line_ends) {
        return lost_line_ends();
    }
    if is_xml && fault.as_ref().is_some_and(|fault| !is_fault_of_xer(fault, &content)) {
        fault = None;
    }
    if let Some(fault) = fault {
        return fault;
    }

    // No message was recognised at all.
    let uncommented = "the same text without its comment marks";
    if let Some((_, found, instead)) = CLUES.iter().find(|(words, ..)| has(words)) {
        refuse(found, instead)
    } else if text.trim().is_empty() {
        refuse("an empty file", ANYTHING)
    } else if has(&["\"pusch\"", "#s=", "#z="]) || has(&["<svg"]) && has(&["pusch"]) {
        refuse(
            "a PUSCH Grid scenario",
            "a cell configuration; a scenario needs no import: open it or solve it",
        )
    } else if is_xml {
        refuse("XML of an unknown kind, with no NR RRC message of a cell in it", ANYTHING)
    } else if content.trim().is_empty() || is_one_block_comment(text) {
        refuse("text in which every line is a comment", uncommented)
    } else if comments.iter().any(|line| landmarks(line).any(|(_, is_outer)| is_outer)) {
        refuse("text that names a cell's configuration only in its comments", uncommented)
    } else if is_hex(text) {
        let instead = "the message decoded to text, by Wireshark or an ASN.1 decoder";
        refuse("hex bytes, which are still encoded", instead)
    } else {
        refuse("text with no NR cell configuration in it", ANYTHING)
    }
}

fn lost_line_ends() -> Error {
    let instead = "the same text with each field on a line of its own; copy it again from its source";
    Error::about("file", "a configuration whose line ends were lost", instead)
}

fn is_comment(line: &str) -> bool {
    let line = line.trim_ascii_start();
    let is_directive = ["#if", "#define", "#s=", "#z="].iter().any(|start| line.starts_with(start));
    !is_directive && ["#", "//", "-- "].iter().any(|mark| line.starts_with(mark))
}

fn is_one_block_comment(text: &str) -> bool {
    let inside = text.trim().strip_prefix("/*").and_then(|rest| rest.strip_suffix("*/"));
    inside.is_some_and(|inside| !inside.contains("*/"))
}

/// Whether more than one in twenty of the first characters are control characters.
fn is_binary(text: &str) -> bool {
    let head: Vec<char> = text.chars().take(4096).collect();
    let is_control = |c: &&char| c.is_control() && !c.is_whitespace() && **c != '\x1b';
    head.iter().filter(is_control).count() * 20 > head.len()
}

/// Whether a line holds several fields of an indented tree, with nothing to show where each ends.
fn has_lost_line_ends(line: &str) -> bool {
    const SEVERAL: usize = 3;
    const NAMES: &str = "ConfigCommon freqBandIndicatorNR PositionsInBurst SubcarrierSpacing \
        nrofDownlinkSlots nrofUplinkSlots nrofUplinkSymbols mappingType startSymbolAndLength cell_cfg \
        dl_arfcn common_scs channel_bandwidth_MHz nof_dl_slots nof_ul_slots";
    !line.contains(['{', '<'])
        && line.matches([':', '=']).count() >= SEVERAL
        && NAMES.split(' ').filter(|name| line.contains(name)).count() >= SEVERAL
}

/// Whether a fault was found in real XER, which spells each field as TS 38.331 does. Vendors' own XML borrows
/// the names in another spelling, and gives their values other meanings.
fn is_fault_of_xer(fault: &Error, xml: &str) -> bool {
    const NAMES: &str = "<servingCellConfigCommon <spCellConfig <frequencyInfoDL <ssb- <tdd-UL-DL- <dl-UL- \
        <pdcch-ConfigSIB1 <subCarrierSpacingCommon <pusch- <configuredGrantConfig <repK <initialUplinkBWP";
    let field = fault.field().as_str();
    let is_limit = field == "file";
    is_limit || !field.starts_with(char::is_uppercase) && NAMES.split(' ').any(|name| xml.contains(name))
}

/// Whether most letters and digits stand in groups of hex digits, which leaves room for a dump's margins.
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
