//! Inter-slot orthogonal cover codes (TS 38.214 6.1.2.1 and 6.1.2.3.1, TS 38.213 9).

use crate::support::*;
use serde_json::{Value, json};

/// Four whole slots in FDD, in groups of two.
fn covered(changes: Value) -> Value {
    let pusch = json!({"scheme": "typeA", "S": 0, "L": 14, "K": 4, "occ": {"length": 2}});
    with(&json!({"cell": {"duplex": "fdd"}, "pusch": pusch}), changes)
}

fn configured(kind: &str, slot: i32) -> Value {
    covered(json!({"grant": {"kind": "configured", "type": 1},
            "events": [{"kind": kind, "slot": slot, "start": 4}]}))
}

fn carrying(scenario: &Value, what: &'static str) -> String {
    each(scenario, |occasion| if occasion.carries.contains(&what) { "y" } else { "." }).concat()
}

#[test]
fn cell_drx_omits_a_whole_group_of_a_configured_grant() {
    let scenario = with(&configured("cellDrx", 3), json!({"grant": {"repKRV": "0303"}, "pusch": {"K": 8}}));
    assert_eq!(digits(&scenario, |o| Some(o.slot)), "01234567");
    assert_eq!(digits(&scenario, |o| o.rv), "00330033");
    assert_eq!(fates(&scenario), "sent sent occ-group cell-drx sent sent sent sent");
    assert_eq!(starts(&scenario), "y...y...");
    assert_eq!(findings(&scenario), [""; 0]);
}

/// TS 38.211 Tables 6.3.2.5A-1 and 6.3.2.5A-2.
#[test]
fn every_code() {
    for (length, index, code) in
        [(2, 0, "++++"), (2, 1, "+-+-"), (4, 0, "++++"), (4, 1, "+-+-"), (4, 2, "++--"), (4, 3, "+--+")]
    {
        let scenario = covered(json!({"pusch": {"occ": {"length": length, "index": index}}}));
        assert_eq!(each(&scenario, |o| if o.occ_sign == Some(1) { "+" } else { "-" }).concat(), code);
    }
}

#[test]
fn table_6_1_2_1_2a() {
    for (rv, expected) in [(0, "00223311"), (2, "22331100"), (3, "33110022"), (1, "11002233")] {
        assert_eq!(digits(&covered(json!({"grant": {"rv": rv}, "pusch": {"K": 8}})), |o| o.rv), expected);
    }
}

#[test]
fn a_block_starts_only_with_a_group() {
    let of = |grant: Value| {
        starts(&covered(json!({"grant": with(&grant, json!({"kind": "configured"})), "pusch": {"K": 8}})))
    };
    assert_eq!(of(json!({"repKRV": "0231"})), "y.......");
    assert_eq!(of(json!({"repKRV": "0000"})), "y.y.y.y.");
    assert_eq!(of(json!({"repKRV": "0000", "startingFromRV0": false})), "y.......");
}

#[test]
fn some_causes_take_the_group_and_others_one_occasion() {
    assert_eq!(fates(&configured("priority", 1)), "occ-group priority sent sent");
    assert_eq!(fates(&configured("sameHarqGrant", 3)), "sent sent occ-group same-harq-grant");
    let half_duplex = json!({"cell": {"duplex": "hd-fdd"}});
    assert_eq!(fates(&with(&configured("halfDuplex", 0), half_duplex)), "half-duplex occ-group sent sent");
    let ssb = covered(json!({"cell": {"scs": 15, "duplex": "hd-fdd", "ssb": first_ssb()}}));
    assert_eq!(fates(&ssb), "ssb occ-group sent sent");
    let pucch = covered(json!({"pucch": {"slot": 3, "start": 0, "length": 4, "slots": 2}}));
    assert_eq!(fates(&pucch), "sent sent occ-group repeated-pucch");
    assert_eq!(fates(&configured("daps", 1)), "sent daps sent sent");
    for kind in ["daps", "cancellation"] {
        assert_eq!(findings(&configured(kind, 1)), ["warning pusch.occ"]);
    }
}

#[test]
fn uci_and_csi_ride_on_a_whole_group() {
    let pucch = json!({"pucch": {"slot": 3, "start": 0, "length": 4}});
    assert_eq!(carrying(&covered(pucch.clone()), "uci"), "..yy");
    assert_eq!(fates(&with(&configured("cellDrx", 2), pucch.clone())), "sent sent sent sent");
    let late = with(&covered(pucch), json!({"pucch": {"ready": {"slot": 3}}}));
    assert_eq!(findings(&late), ["error pucch"], "the timeline runs to the start of the group");
    assert_eq!(carrying(&covered(json!({"pusch": {"csi": {}}})), "csi"), "yy..");
}

#[test]
fn what_a_cover_code_cannot_be_combined_with() {
    let pusch = |pusch: Value| covered(json!({"pusch": pusch}));
    assert_eq!(refusal(&pusch(json!({"K": 3}))).field(), "pusch.occ.length");
    assert_eq!(refusal(&pusch(json!({"occ": {"index": 2}}))).field(), "pusch.occ.index");
    let hopping = json!({"mode": "interSlot", "bwpSize": 20, "rbCount": 4, "rbOffset": 10});
    assert_eq!(findings(&pusch(json!({"hopping": hopping}))), ["error pusch.hopping"]);
    assert_eq!(findings(&pusch(json!({"srsSets": {}}))), ["error pusch.occ"]);
    assert_eq!(findings(&pusch(json!({"scheme": "tboms", "N": 2}))), ["error pusch.occ"]);
    assert_eq!(findings(&pusch(json!({"scheme": "typeB"}))), ["note pusch.occ"]);
    let tdd = covered(json!({"cell": {"duplex": "tdd"}, "pusch": {"availableSlotCounting": true}}));
    assert_eq!(findings(&tdd), ["warning pusch.occ"]);
    assert_eq!(findings(&with(&tdd, json!({"paint": {"2": "D"}}))), ["warning pusch.occ"]);
    assert_eq!(findings(&with(&tdd, json!({"paint": {"1": "D"}}))), ["warning pusch.occ"; 2]);
}
