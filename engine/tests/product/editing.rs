//! The edits that the page makes to a document.

use crate::{SMALLEST, example, json, study};
use pusch_grid_rules::edit::{
    COMMON_PATTERNS, paint, pattern_text, rotated_pattern, set_field, set_pattern_text, set_variant,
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
fn a_pattern_is_taken_as_people_write_it() {
    for (typed, echo) in [
        ("7D1S2U", "DDDDDDDSUU 10:2:2"),
        ("7DS2U 6:4:4", "DDDDDDDSUU 6:4:4"),
        ("7d 1s 2u (6-4-4)", "DDDDDDDSUU 6:4:4"),
        ("DDDSU 6/4/4", "DDDSU 6:4:4"),
        ("DDDSU 10D:2G:2U", "DDDSU 10:2:2"),
        ("DDDSU, S = 8D4G2U", "DDDSU 8:4:2"),
        ("DDDS(9:3:2)U", "DDDSU 9:3:2"),
        ("3D1F1U", "DDDFU"),
        ("DDDSU-DDSUU", "DDDSUDDSUU 10:2:2"),
        ("DDDSUDDDSUDDDSUDDDSU", "DDDSU 10:2:2"),
        ("DXXXU", "DXXXU"),
        ("DXXXU 12:2:0", "DXXSU 12:2:0"),
    ] {
        let study = study(&with_pattern(typed, 30).unwrap());
        assert_eq!(pattern_text(study.document(), path!("cell.tdd")), echo, "{typed}");
    }
    let run = json(r#"{"startSlot":1,"startSymbol":0,"endSlot":3,"endSymbol":13}"#);
    assert_eq!(with_pattern("DXXXU", 30).unwrap().get(path!("cell.tdd.pattern1.sbfd")), run.get(Path::ROOT));
    // At 15 kHz its three slots and its two are both periods.
    assert_eq!(pattern_text(&with_pattern("DSUDD", 15).unwrap(), path!("cell.tdd")), "DSUDD 10:2:2");
}

#[test]
fn a_split_alone_keeps_the_letters() {
    for split in ["10:2:2", "10-2-2", "10/2/2", "10D:2G:2U"] {
        let mut document = example("special-slot");
        set_pattern_text(&mut document, path!("cell.tdd"), split).unwrap();
        assert_eq!(pattern_text(&document, path!("cell.tdd")), "DDDSU 10:2:2");
    }
}

#[test]
fn a_refused_pattern_has_a_true_reason() {
    for (text, reason) in [
        ("DDQ", "“Q” is no kind of slot"),
        ("DUDUDUDDDU", "in 4 separate runs"),
        ("DSU", "has 3 slots; allowed: 1, 2, 4, 5, 8, 10, 20 or 40 slots at 30 kHz"),
        // Six slots take 3 ms, which is a period but does not divide 20 ms (TS 38.213 11.1).
        ("DDDSUU", "has 6 slots; allowed: 1, 2, 4, 5, 8, 10, 20 or 40 slots at 30 kHz, since the cycle must"),
        ("DSUDD", "the patterns DSU and DD, of which DSU lasts 1.5 ms"),
        ("DDDSU 9:9:9", "split has 27 symbols"),
        ("10:2:2", "no special slot"),
        ("XDXSU", "X slots lie apart"),
        ("99999999999999999999D", "too long"),
        ("DDDSU 10:2", "no whole split"),
    ] {
        let error = with_pattern(text, 30).unwrap_err();
        assert!(error.field() == path!("cell.tdd") && error.to_string().contains(reason), "{error}");
    }
    let rotated = rotated_pattern(&json(SMALLEST), path!("cell.tdd"), "DSUDD 6:4:4");
    assert_eq!(rotated.as_deref(), Some("DDDSU 6:4:4"));
}

proptest::proptest! {
    #![proptest_config(crate::seeded(2000))]

    #[test]
    fn text_that_is_taken_as_a_pattern_gives_a_cell_that_echoes_it(
        text in "([1-7]?[DDSFUXü]){1,6}( [0-9]{1,2}[:-]2[:/][0-9])?",
    ) {
        if let Ok(mut document) = with_pattern(&text, 30) {
            let echo = pattern_text(study(&document).document(), path!("cell.tdd"));
            set_pattern_text(&mut document, path!("cell.tdd"), &echo).unwrap();
            proptest::prop_assert_eq!(pattern_text(&document, path!("cell.tdd")), echo);
        }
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
        let first = study(&document).base().plan().first;
        assert_eq!((first.start, first.length), (SymbolIndex(allocation.0), allocation.1));
    }
}

#[test]
fn a_variant_stores_only_what_differs() {
    let mut document = json(r#"{"cell":{"switchingGap":1},"pusch":{"S":0,"L":4},"variants":[{},{}]}"#);
    set_variant(&mut document, 1, &json(r#"{"pusch":{"S":0,"L":5}}"#));
    assert_eq!(document.get(path!("variants[1].set")), &serde_json::json!({"pusch": {"L": 5}, "cell": null}));
}
