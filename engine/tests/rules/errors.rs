//! Scenarios whose fields do not fit together.

use crate::support::*;
use pusch_grid::Error;
use pusch_grid_rules::study::Study;
use serde_json::{Value, json};

#[track_caller]
fn refused(changes: Value) -> Error {
    refusal(&with(&json!({"pusch": {"S": 0, "L": 4}}), changes))
}

fn tdd(changes: Value) -> Value {
    json!({"cell": {"tdd": with(&dddsu(), changes)}})
}

#[test]
fn an_error_says_what_was_found_and_what_is_allowed() {
    let cases = [
        (json!({"pusch": {"K": 20}}), "pusch.K: found 20; allowed: 1, 2, 3, 4, 7, 8, 12 or 16 with Type B"),
        (
            json!({"pusch": {"scheme": "typeA", "S": 12}}),
            "pusch.L: found S 12 and L 4; allowed: S + L of 14 at most; only Type B crosses slots",
        ),
        (
            tdd(json!({"dedicated": [{"slot": 3, "ulSymbols": 9}]})),
            "cell.tdd.dedicated[0].ulSymbols: found 9; allowed: at most 8: \
             the common pattern makes the rest of slot 3 downlink",
        ),
        (
            tdd(json!({"pattern2": {"periodMs": 5}})),
            "cell.tdd.pattern2.periodMs: found a whole period of 7.5 ms; \
             allowed: periods of the two patterns whose sum divides 20 ms",
        ),
    ];
    for (changes, message) in cases {
        assert_eq!(refused(changes).to_string(), message);
    }
}

#[test]
fn a_cell_that_cannot_exist_names_its_field() {
    let cell = |cell: Value| json!({"cell": cell});
    let pattern = json!({"symbols": "0".repeat(28), "periodicityAndPattern": "1".repeat(40)});
    let occupancy = json!({"initiator": "ue", "periodMs": 1, "offsetSymbols": 28});
    let cases = [
        (cell(json!({"cyclicPrefix": "extended"})), "cell.cyclicPrefix"),
        (tdd(json!({"referenceScs": 60})), "cell.tdd.referenceScs"),
        (tdd(json!({"referenceScs": 15})), "cell.tdd.pattern1.periodMs"),
        (tdd(json!({"pattern1": {"periodMs": 3}})), "cell.tdd.pattern1.periodMs"),
        (tdd(json!({"pattern1": {"ulSymbols": 9}})), "cell.tdd.pattern1.ulSymbols"),
        (tdd(json!({"dedicated": [{"slot": 5}]})), "cell.tdd.dedicated[0].slot"),
        (tdd(json!({"dedicated": [{"slot": 4, "dlSymbols": 1}]})), "cell.tdd.dedicated[0].dlSymbols"),
        (cell(json!({"ssb": {"case": "D", "positionsInBurst": "1000"}})), "cell.ssb.positionsInBurst"),
        (cell(json!({"ssb": with(&first_ssb(), json!({"offsetMs": 20}))})), "cell.ssb.offsetMs"),
        (cell(json!({"ssb": first_ssb(), "coreset0": {}})), "cell.coreset0.symbols"),
        (cell(json!({"invalidSymbolPattern": {"symbols": "101"}})), "cell.invalidSymbolPattern.symbols"),
        (
            cell(json!({"scs": 15, "invalidSymbolPattern": pattern})),
            "cell.invalidSymbolPattern.periodicityAndPattern",
        ),
        (cell(json!({"channelOccupancy": occupancy})), "cell.channelOccupancy.offsetSymbols"),
        (cell(json!({"halfDuplexCa": {"cells": []}})), "cell.halfDuplexCa.cells"),
        (
            json!({"cell": {"scs": 60, "cyclicPrefix": "extended"}, "paint": {"2": "............X"}}),
            "paint.2",
        ),
    ];
    for (changes, field) in cases {
        assert_eq!(refused(changes).field(), field);
    }
}

#[test]
fn a_grant_that_cannot_exist_names_its_field() {
    let pusch = |pusch: Value| json!({"pusch": pusch});
    let hopping = json!({"mode": "interSlot", "bwpSize": 10, "rbStart": 8, "rbCount": 4, "rbOffset": 1});
    let cases = [
        (json!({"grant": {"kind": "rar"}}), "pusch.scheme"),
        (json!({"grant": {"kind": "rar"}, "pusch": {"scheme": "typeA", "K": 20}}), "pusch.K"),
        (
            json!({"grant": {"kind": "configured", "type": 1}, "pusch": {"scheme": "tboms", "N": 2}}),
            "grant.type",
        ),
        (
            json!({"grant": {"kind": "configured", "nrofPuschInSlot": 4}, "pusch": {"scheme": "typeA"}}),
            "grant.nrofPuschInSlot",
        ),
        (pusch(json!({"scheme": "tboms"})), "pusch.N"),
        (pusch(json!({"scheme": "tboms", "N": 8, "K": 7})), "pusch.K"),
        (pusch(json!({"scheme": "typeA", "S": 1, "mappingType": "A"})), "pusch.mappingType"),
        (pusch(json!({"sliv": 27})), "pusch.sliv"),
        (pusch(json!({"row": 17})), "pusch.row"),
        (pusch(json!({"scheme": "typeA", "multiPusch": [{"sliv": 27}]})), "pusch.multiPusch"),
        (pusch(json!({"hopping": hopping})), "pusch.hopping.rbCount"),
        (pusch(json!({"transport": {"mcs": 28, "mcsTable": "qam256", "prbs": 1}})), "pusch.transport.mcs"),
        (
            pusch(json!({"scheme": "typeA", "K": 2, "transport": {"mcs": 0, "prbs": 1, "layers": 2}})),
            "pusch.transport.layers",
        ),
        (
            pusch(json!({"scheme": "tboms", "N": 2, "transport": {"mcs": 0, "prbs": 1, "layers": 2}})),
            "pusch.transport.layers",
        ),
        (json!({"pucch": {"slot": 0, "start": 12, "length": 4}}), "pucch.length"),
    ];
    for (changes, field) in cases {
        assert_eq!(refused(changes).field(), field);
    }
}

#[test]
fn too_many_occasions_name_the_periods_that_fit() {
    // Seven single symbols in each of 16 + 256 nominal repetitions: 1904 occasions a period.
    let scenario = json!({
        "cell": {"invalidSymbolPattern": {"symbols": "10101010101010"}},
        "grant": {"kind": "configured", "periodSymbols": 8960, "periods": 5},
        "pusch": {"S": 0, "L": 14, "K": 16},
        "rules": {"postpone": true},
    });
    assert_eq!(
        refusal(&scenario).to_string(),
        "grant.periods: found 5; allowed: at most 4, to stay within 8192 occasions"
    );
    assert_eq!(solve(&with(&scenario, json!({"grant": {"periods": 4}}))).occasions.len(), 4 * 1904);
}

#[test]
fn a_form_gets_an_error_with_labels_in_place_of_the_path() {
    let in_words = |changes: Value| {
        let document = with(&json!({"pusch": {"S": 0, "L": 4}}), changes).into();
        Study::from_document(document).unwrap_err().in_words()
    };
    let place = |changes: Value| in_words(changes).split_once(": found").unwrap().0.to_owned();
    assert_eq!(
        in_words(json!({"grant": {"rv": 4}})),
        "RV, first: found 4; allowed: a whole number from 0 to 3."
    );
    let ssb = json!({"cell": {"ssb": with(&first_ssb(), json!({"periodMs": 7}))}});
    assert_eq!(place(json!({"variants": [{}, {"set": ssb}]})), "Variants, no. 2 › SSB › Period, ms");
    assert_eq!(place(json!({"paint": {"4": "Q"}})), "Paint › slot 4");
    assert_eq!(place(json!({"pusch": {"k": 2}})), "pusch.k", "an unknown field has no label");
}
