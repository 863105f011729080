//! The edits that the page makes to a document.

use crate::{SMALLEST, example, json, study};
use pusch_grid_rules::edit::{
    COMMON_PATTERNS, paint, pattern_text, set_field, set_pattern_text, set_variant,
};
use pusch_grid_rules::spec::time::Numerology;
use pusch_grid_rules::spec::time::Symbol;
use pusch_grid_scenario::settings::{Brush, GrantKind, Scheme};
use pusch_grid_scenario::{Document, Error, Lenient, Path, SymbolIndex, path};

fn with_pattern(text: &str, scs: i32) -> Result<Document, Error> {
    let mut document = json(SMALLEST);
    document.set(path!("cell.scs"), scs);
    set_pattern_text(&mut document, path!("cell.tdd"), text).map(|()| document)
}

#[test]
fn a_typed_pattern_gives_its_rrc_fields() {
    let pattern = |ms: &str, counts: [i32; 4]| {
        json(&format!(
            r#"{{"periodMs":{ms},"dlSlots":{},"dlSymbols":{},"ulSlots":{},"ulSymbols":{}}}"#,
            counts[0], counts[1], counts[2], counts[3]
        ))
        .get(Path::ROOT)
        .clone()
    };
    assert_eq!(
        with_pattern("dddsu", 120).unwrap().get(path!("cell.tdd.pattern1")),
        &pattern("0.625", [3, 10, 1, 2])
    );
    let double = with_pattern("DDDSUU DDDD, 6:4:4", 30).unwrap();
    assert_eq!(double.get(path!("cell.tdd.pattern1")), &pattern("3", [3, 6, 2, 4]));
    assert_eq!(double.get(path!("cell.tdd.pattern2")), &pattern("2", [4, 0, 0, 0]));
}

#[test]
fn a_pattern_is_echoed_as_it_was_typed() {
    for text in COMMON_PATTERNS.into_iter().chain(["DSFSU 6:8:0 0:12:2", "DDFFU", "DDDSUDDSUU 10:2:2 6:4:4"])
    {
        let study = study(&with_pattern(text, 30).unwrap());
        assert_eq!(pattern_text(study.document(), path!("cell.tdd")), text);
    }
}

#[test]
fn a_bad_pattern_says_what_is_allowed() {
    for (text, allowed) in [
        ("DDX", "such as DDDSU"),
        ("DUDUDU", "such as DDDSU"),
        ("DSU", "1, 2, 4, 5, 6, 8, 10 or 20 slots"),
        ("DDDSU 9:9:9", "add up to 14"),
    ] {
        let error = with_pattern(text, 30).unwrap_err();
        assert!(error.field() == path!("cell.tdd") && error.to_string().contains(allowed), "{error}");
    }
}

#[test]
fn clearing_the_last_paint_leaves_the_document_as_it_was() {
    let mut document = json(SMALLEST);
    paint(&mut document, Numerology::normal(30), Symbol(19), Some(Brush::Invalid));
    assert_eq!(document.get(&path!("paint").key(1)), ".....X........");
    paint(&mut document, Numerology::normal(30), Symbol(19), None);
    assert_eq!(document, json(SMALLEST));
}

#[test]
fn switching_scheme_or_grant_keeps_the_cell_and_the_paint_and_stays_computable() {
    let mut start = example("special-slot");
    start.merge(json(r#"{"pusch":{"S":10,"L":8,"K":16},"cell":{"duplex":"fdd"}}"#).get(Path::ROOT));
    let schemes = Scheme::NAMES.iter().map(|name| (path!("pusch.scheme"), *name));
    let switches: Vec<_> =
        schemes.chain(GrantKind::NAMES.iter().map(|name| (path!("grant.kind"), *name))).collect();
    for (first, second) in
        switches.iter().flat_map(|first| switches.iter().map(move |second| (first, second)))
    {
        let mut document = start.clone();
        for &(field, value) in [first, second] {
            let before = study(&document);
            set_field(&mut document, before.base(), field, value.into());
            assert_eq!(study(&document).document().get(field).spelling(), value);
        }
        assert_eq!(
            (document.get(path!("cell")), document.get(path!("paint"))),
            (start.get(path!("cell")), start.get(path!("paint")))
        );
    }
}

#[test]
fn a_sliv_and_a_table_row_take_the_place_of_s_and_l() {
    let mut document = json(SMALLEST);
    for (field, value, allocation) in
        [(path!("pusch.sliv"), 104, (6, 8)), (path!("pusch.row"), 4, (2, 10)), (path!("pusch.L"), 3, (2, 3))]
    {
        let before = study(&document);
        set_field(&mut document, before.base(), field, value.into());
        let first = study(&document).base().plan.first;
        assert_eq!((first.start, first.length), (SymbolIndex(allocation.0), allocation.1));
    }
}

#[test]
fn a_variant_stores_only_what_differs() {
    let mut document = json(r#"{"cell":{"switchingGap":1},"pusch":{"S":0,"L":4},"variants":[{},{}]}"#);
    set_variant(&mut document, 1, &json(r#"{"pusch":{"S":0,"L":5}}"#));
    assert_eq!(document.get(path!("variants[1].set")), &serde_json::json!({"pusch": {"L": 5}, "cell": null}));
}
