//! Scenario files as people save them, and the errors for those that cannot be read.

use crate::{SMALLEST, document_of, json, split};
use pusch_grid::{Scenario, solve};
use pusch_grid_scenario::{Lenient, limits, path};

const CLEAN: &str = r#"{
  "title": "Größe",
  "cell": {"scs": 30, "duplex": "tdd",
      "tdd": {"pattern1": {"periodMs": 2.5, "dlSlots": 3, "dlSymbols": 6, "ulSlots": 1}}},
  "paint": {"4": "...XX"},
  "pusch": {"scheme": "typeB", "slot": 3, "S": 4, "L": 6, "K": 4}
}"#;
/// Symbols 4 and 5 of slot 3 are downlink; 3 and 4 of slot 4 are painted.
const CLEAN_SPLIT: &str = "3:6:4 RV0, 3:10:4 RV2, 4:0:2 RV3, 4:2:1 RV1x, 4:5:3 RV0, 4:8:6 RV2";

fn curly(text: &str) -> String {
    let mut quotes = ['“', '”'].into_iter().cycle();
    text.chars().map(|c| if c == '"' { quotes.next().unwrap() } else { c }).collect()
}

#[test]
fn every_way_of_saving_gives_the_clean_result() {
    let utf16 = |mark: &[u8], bytes: fn(u16) -> [u8; 2]| {
        [mark.to_vec(), CLEAN.encode_utf16().flat_map(bytes).collect()].concat()
    };
    let windows_1252 = |text: &str| -> Vec<u8> {
        text.chars()
            .map(|c| match c {
                '“' => 0x93,
                '”' => 0x94,
                other => other as u8,
            })
            .collect()
    };
    let saved: Vec<(&str, Vec<u8>)> = vec![
        ("clean", CLEAN.into()),
        ("UTF-8 mark", format!("\u{feff}{CLEAN}").into()),
        ("UTF-16 LE", utf16(&[0xff, 0xfe], u16::to_le_bytes)),
        ("UTF-16 BE", utf16(&[0xfe, 0xff], u16::to_be_bytes)),
        ("UTF-16 with no mark", utf16(&[], u16::to_le_bytes)),
        ("Windows-1252", windows_1252(CLEAN)),
        ("Word, in Windows-1252", windows_1252(&curly(CLEAN))),
        ("Word", curly(CLEAN).replace("...", "…").replace(' ', "\u{a0}").into()),
        ("a stray byte", [CLEAN.as_bytes(), b" // \xeb"].concat()),
        ("a Markdown fence", format!("```pusch-grid\n{CLEAN}\n```\n").into()),
        ("CRLF", CLEAN.replace('\n', "\r\n").into()),
        ("CR", CLEAN.replace(",\n", ", // note\r").into()),
        ("comments", format!("// top\n/* a\nb */{}# end", CLEAN.replace(",\n", ", // why\n")).into()),
        ("trailing commas", CLEAN.replace("4}", "4,},").into()),
        (
            "quoted numbers",
            CLEAN.replace("2.5", "\"2.5\"").replace(": 6", ": \" 6\"").replace(": 30", ": 3.0e1").into(),
        ),
        ("decimal comma", CLEAN.replace("2.5", "\"2,5\"").into()),
        (
            "letter case",
            CLEAN.replace("typeB", "Type B").replace("\"tdd\",", "\"TDD\",").replace("XX", "xx").into(),
        ),
        ("a script's literal", CLEAN.replace("\"pusch\"", "pusch").replace("\"typeB\"", "'typeB'").into()),
    ];
    for (way, bytes) in saved {
        let scenario = Scenario::from_bytes(&bytes).unwrap_or_else(|error| panic!("{way}: {error}"));
        assert_eq!(split(&scenario), CLEAN_SPLIT, "{way}");
        assert_eq!(document_of(&scenario).get(path!("title")).spelling(), "Größe", "{way}");
        assert!(serde_json::from_str::<serde_json::Value>(&scenario.to_json()).is_ok(), "{way}");
    }
}

#[test]
fn curly_quotes_inside_text_stay_text() {
    for text in [r#"{"title":"The “old” rule"}"#, "{“title”:“The “old” rule”}"] {
        assert_eq!(json(text).get(path!("title")).spelling(), "The “old” rule");
    }
}

#[test]
fn a_bitmap_keeps_every_digit_without_its_quotes() {
    for bits in ["0100", "1000", &"10".repeat(32), &"01".repeat(32)] {
        let document = json(&format!("{{cell: {{ssb: {{positionsInBurst: {bits}}}}}}}"));
        assert_eq!(document.get(path!("cell.ssb.positionsInBurst")).spelling(), bits);
    }
}

#[test]
fn text_keeps_what_would_be_a_comment_or_a_keyword_outside_it() {
    for (written, meant) in [
        (r##""a // b # c /* d */ TRUE 007""##, "a // b # c /* d */ TRUE 007"),
        (r#"'it\'s "so"'"#, "it's \"so\""),
        ("\"a\tb\"", "a\tb"),
        (r#""\ud83d\ude00 \ud83d""#, "😀 \u{fffd}"),
    ] {
        assert_eq!(json(&format!("{{title: {written}}}")).get(path!("title")), meant);
    }
}

fn message(text: &str) -> String {
    Scenario::from_bytes(text.as_bytes()).unwrap_err().to_string()
}

#[test]
fn errors_name_the_line_the_field_what_was_found_and_what_is_allowed() {
    for (text, expected) in [
        (
            "{\"pusch\":\n{\"S\":\"ten\",\"L\":8}}",
            r#"line 2: pusch.S: found "ten"; allowed: a whole number from 0 to 13"#,
        ),
        (r#"{"pusch":{"S":1.5,"L":8}}"#, "line 1: pusch.S: found 1.5; allowed: a whole number from 0 to 13"),
        (r#"{"pusch":{"S":1}}"#, "line 1: pusch.L: found nothing; allowed: a whole number from 1 to 14"),
        (
            r#"{"cell":{"duplex":"xdd"}}"#,
            r#"line 1: cell.duplex: found "xdd"; allowed: "tdd", "fdd", "sul" or "hd-fdd""#,
        ),
        (
            r#"{"paint":{"4":"..Q"}}"#,
            r#"line 1: paint.4: found "..Q"; allowed: at most 14 of the characters . D U F S X B"#,
        ),
        ("{\n\"a\":1\n\"b\":2}", "line 3: scenario: found `\"b\":2}`; allowed: a comma or a closing bracket"),
        (
            r#"{"title":"a","title":"b"}"#,
            r#"line 1: scenario: found "title" twice; allowed: each field once"#,
        ),
        ("", "file: found an empty file; allowed: a scenario in JSON, an exported SVG or a link"),
        (
            "\u{feff} \r\n",
            "file: found an empty file; allowed: a scenario in JSON, an exported SVG or a link",
        ),
        (
            r#"{"pusch":{"S":NaN,"L":8}}"#,
            r#"line 1: pusch.S: found "NaN"; allowed: a whole number from 0 to 13"#,
        ),
        (
            r#"{"pusch":{"S":1,"L":-Infinity}}"#,
            r#"line 1: pusch.L: found "-Infinity"; allowed: a whole number from 1 to 14"#,
        ),
    ] {
        assert_eq!(message(text), expected);
    }
    let in_list = "{\"cell\":{\"tdd\":{\"dedicated\":[\n{\"slot\":0},\n{\"slot\":-1}]}}}";
    assert!(message(in_list).starts_with("line 3: cell.tdd.dedicated[1].slot: found -1;"));
}

#[test]
fn a_file_in_another_code_page_is_told_how_it_was_read() {
    let file = |title: &[u8]| [b"{\"pusch\":{\"S\":0,\"L\":4},\n\"title\":\"", title, b"\"}"].concat();
    let warning = |bytes: &[u8]| pusch_grid_scenario::text::File::read(bytes).unwrap().warning;
    // 上行 in GBK, 상향 in CP949, and Слот in CP1251.
    for title in [&b"\xc9\xcf\xd0\xd0"[..], b"\xbb\xf3\xc7\xe2", b"\xd1\xeb\xee\xf2"] {
        let warning = warning(&file(title)).unwrap();
        assert!(warning.contains("(line 2), so it was read as Windows-1252"), "{warning}");
        assert!(warning.contains("save it as UTF-8"), "{warning}");
    }
    assert_eq!(warning(&file("上行".as_bytes())), None);
    // In CP932, the second byte of 表 is a backslash.
    for title in [&b"\x95\x5c\x8e\xa6"[..], b"\x95\x5c"] {
        let error = Scenario::from_bytes(&file(title)).unwrap_err().to_string();
        assert!(error.starts_with("line 2: file: found text that is not UTF-8 or UTF-16"), "{error}");
        assert!(error.ends_with("save the file as UTF-8"), "{error}");
    }
}

#[test]
fn a_misspelt_field_gets_the_nearest_name() {
    for (text, field, nearest) in [
        (r#"{"pusch":{"S":1,"L":2,"k":2}}"#, "pusch.k", "K"),
        (r#"{"pusch":{"shceme":"typeA"}}"#, "pusch.shceme", "scheme"),
        (r#"{"cell":{"switching_gap":1}}"#, "cell.switching_gap", "switchingGap"),
        (r#"{"cell":{"ssb":{"period":20}}}"#, "cell.ssb.period", "periodMs"),
        (r#"{"push":{}}"#, "push", "pusch"),
    ] {
        let error = Scenario::parse(text).unwrap_err();
        assert_eq!(error.field(), field);
        assert!(error.to_string().contains(&format!("did you mean \"{nearest}\"?")), "{error}");
    }
    assert!(!message(r#"{"weather":1}"#).contains("did you mean"));
}

#[test]
fn a_later_version_is_refused_before_its_unknown_fields() {
    assert!(message(r#"{"sbfd":{},"version":2}"#).contains("version: found 2, a later version"));
}

#[test]
fn input_past_a_limit_is_refused_by_name() {
    let with = |field: &str| format!(r#"{{"pusch":{{"S":0,"L":4}},{field}}}"#);
    let list = |item: &str, count: usize| vec![item; count].join(",");
    for (text, field, allowed) in [
        (" ".repeat(limits::SCENARIO_BYTES) + SMALLEST, "scenario", "262144 bytes"),
        (" ".repeat(limits::FILE_BYTES + 1), "file", "16777216 bytes"),
        ("[".repeat(100_000), "scenario", "32 levels"),
        (format!("[{}]", list("0", 3000)), "scenario", "2048"),
        (r#"{"pusch":{"S":0,"L":4,"slot":655360}}"#.to_owned(), "pusch.slot", "655359"),
        (r#"{"pusch":{"S":0,"L":4,"slot":1e400}}"#.to_owned(), "pusch.slot", "655359"),
        (with(r#""grant":{"kind":"configured","periodSymbols":14,"periods":65}"#), "grant.periods", "64"),
        (with(&format!(r#""variants":[{}]"#, list("{}", 5))), "variants", "2 to 4"),
        (with(&format!(r#""events":[{}]"#, list(r#"{"kind":"daps","slot":0}"#, 65))), "events", "64"),
        (with(&format!(r#""title":"{}""#, "x".repeat(1001))), "title", "1000"),
    ] {
        let error = Scenario::from_bytes(text.as_bytes()).unwrap_err();
        assert_eq!(error.field(), field);
        assert!(error.to_string().split("allowed:").nth(1).unwrap().contains(allowed), "{error}");
    }
}

#[test]
fn input_at_the_limits_is_computed() {
    let text = r#"{"cell":{"scs":960},"grant":{"kind":"configured","periodSymbols":573440,"periods":64},
        "pusch":{"slot":655359,"S":13,"L":14,"K":16}}"#;
    // Each nominal repetition straddles one boundary.
    assert_eq!(solve(&Scenario::parse(text).unwrap()).unwrap().occasions.len(), 64 * 16 * 2);
}
