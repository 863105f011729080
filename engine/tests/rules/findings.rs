//! What can be computed, but a UE would not expect; and what is set but not used.

use crate::support::*;
use serde_json::{Value, json};

/// Checks the findings of one plain Type B repetition with these changes.
#[track_caller]
fn finds(changes: Value, expected: &[&str]) {
    assert_eq!(findings(&with(&json!({"pusch": {"S": 0, "L": 4}}), changes)), expected);
}

#[test]
fn an_ssb_on_uplink() {
    let uplink = json!({"pattern1": {"periodMs": 1, "ulSlots": 2}});
    for field in ["ssb", "ncdSsb", "additionalPciSsb"] {
        finds(json!({"cell": {"tdd": uplink, field: first_ssb()}}), &[&format!("warning cell.{field}")]);
    }
    finds(json!({"cell": {"tdd": uplink}, "paint": {"5": "S"}}), &["warning paint.5"]);
    finds(json!({"cell": {"ssb": first_ssb()}, "paint": {"5": "S"}}), &[]);
}

#[test]
fn a_coreset_in_a_spacing_that_no_table_pairs_with_the_ssb() {
    finds(
        json!({"cell": {"scs": 60, "ssb": first_ssb(), "coreset0": {"symbols": 1}}}),
        &["warning cell.coreset0.scs"],
    );
}

#[test]
fn nothing_is_sent() {
    finds(json!({"cell": {"tdd": dddsu()}}), &["warning pusch.slot"]);
}

#[test]
fn more_repetitions_in_a_slot_than_the_ue_can_send() {
    let scenario = json!({"pusch": {"S": 0, "L": 2, "K": 4}, "ue": {"maxPuschPerSlot": 3}});
    let finding = &solve(&scenario).findings[0];
    assert_eq!(
        (finding.level, &*finding.field, &*finding.message, finding.clause),
        (
            "warning",
            "ue.maxPuschPerSlot",
            "Slot 0 holds 4 actual repetitions; this UE can send 3 in a slot.",
            "TS 38.306 4.2.7.7"
        )
    );
    finds(with(&scenario, json!({"ue": {"maxPuschPerSlot": 4}})), &[]);
}

#[test]
fn a_csi_report_on_a_split_or_single_symbol_repetition() {
    finds(json!({"pusch": {"S": 12, "csi": {"transportBlock": false}}}), &["error pusch.csi"]);
    finds(json!({"pusch": {"S": 13, "csi": {}}}), &["error pusch.csi"]);
    finds(json!({"pusch": {"S": 12, "csi": {}}}), &[]);
}

#[test]
fn uci_that_no_repetition_can_take() {
    let pucch = json!({"slot": 0, "start": 13, "length": 1});
    finds(json!({"pusch": {"S": 13}, "pucch": pucch}), &["error pucch"]);
    let late = with(&pucch, json!({"ready": {"slot": 0, "symbol": 11}}));
    finds(json!({"pusch": {"S": 10}, "pucch": late}), &["error pucch"]);
    finds(json!({"pusch": {"S": 10}, "pucch": pucch}), &["note pusch.transport"]);
    finds(json!({"pucch": pucch}), &[]);
}

#[test]
fn a_period_that_is_too_short_or_that_rrc_cannot_signal() {
    let grant = |period: i32| json!({"kind": "configured", "periodSymbols": period});
    finds(json!({"grant": grant(7), "pusch": {"K": 2}}), &["warning grant.periodSymbols"]);
    finds(json!({"grant": grant(9)}), &["warning grant.periodSymbols"]);
    finds(json!({"grant": grant(7), "cell": {"scs": 480}}), &["warning grant.periodSymbols"]);
    finds(json!({"grant": grant(7)}), &[]);
}

#[test]
fn data_that_arrives_after_the_last_start() {
    finds(
        json!({"grant": {"kind": "configured", "dataArrival": {"slot": 1}}}),
        &["warning grant.dataArrival"],
    );
}

#[test]
fn a_dci_before_slot_0_on_uplink_or_too_late() {
    finds(json!({"grant": {"dci": {}}}), &["note grant.dci"]);
    // At 30 kHz N2 is 12 symbols, or 5.5 with capability 2.
    let dci = |length: i32| json!({"grant": {"dci": {"length": length}}, "pusch": {"slot": 1}});
    finds(dci(2), &[]);
    finds(dci(3), &["warning grant.dci.k2"]);
    finds(with(&dci(8), json!({"ue": {"processingCapability": 2}})), &[]);
    finds(with(&dci(2), json!({"paint": {"0": "U"}})), &["warning grant.dci.k2"]);
}

#[test]
fn a_hop_past_the_bwp_or_with_no_second_slot() {
    let hopping = |offset: i32| json!({"mode": "interSlot", "bwpSize": 10, "rbCount": 4, "rbOffset": offset});
    finds(json!({"pusch": {"hopping": hopping(7)}}), &["warning pusch.hopping.rbOffset"]);
    finds(json!({"pusch": {"hopping": hopping(6)}}), &[]);
    finds(json!({"pusch": {"scheme": "typeA", "hopping": hopping(6)}}), &["warning pusch.hopping.mode"]);
}

#[test]
fn dmrs_that_does_not_fit_and_a_code_rate_above_1() {
    let pusch = |pusch: Value| json!({"pusch": with(&json!({"transport": {"mcs": 0, "prbs": 10}}), pusch)});
    finds(pusch(json!({})), &[]);
    finds(pusch(json!({"transport": {"dmrsLength": 2}})), &["error pusch.transport"]);
    finds(pusch(json!({"L": 1})), &["error pusch.transport"]);
    let positions = json!({"dmrsAdditionalPosition": 3, "dmrsTypeAPosition": 3});
    finds(
        pusch(json!({"scheme": "typeA", "transport": positions})),
        &["error pusch.transport.dmrsAdditionalPosition"],
    );
    finds(pusch(json!({"S": 12, "transport": {"mcs": 9}})), &["warning pusch.transport.mcs"]);
}

#[test]
fn an_event_with_no_effect() {
    finds(json!({"events": [{"kind": "priority", "slot": 9}]}), &["note events[0]"]);
    finds(json!({"events": [{"kind": "sfi", "slot": 0}]}), &["note events[0]"]);
    finds(json!({"events": [{"kind": "sfi", "slot": 9}]}), &[]);
}

#[test]
fn a_setting_that_is_kept_but_ignored() {
    finds(json!({"cell": {"duplex": "fdd", "tdd": dddsu()}}), &["note cell.tdd"]);
    finds(json!({"cell": {"duplex": "sul", "ssb": first_ssb()}}), &["note cell.ssb"]);
    finds(json!({"cell": {"duplex": "fdd"}, "paint": {"0": "D"}}), &["note paint"]);
    finds(json!({"cell": {"switchingGap": 1}, "pusch": {"scheme": "typeA"}}), &["note cell.switchingGap"]);
    finds(json!({"paint": {"0": "X"}, "pusch": {"scheme": "typeA"}}), &["note paint"]);
    finds(json!({"grant": {"repKRV": "0303"}, "pusch": {"N": 2}}), &["note grant.repKRV", "note pusch.N"]);
}

#[test]
fn errors_come_before_warnings_and_notes() {
    let changes = json!({"cell": {"tdd": dddsu()}, "pusch": {"N": 2, "csi": {"transportBlock": false}}});
    finds(changes, &["error pusch.csi", "warning pusch.slot", "warning pusch.csi", "note pusch.N"]);
}

#[test]
fn what_rrc_cannot_signal_is_a_warning() {
    let configured = |grant: Value| json!({"grant": with(&json!({"kind": "configured"}), grant)});
    let timed = |grant: Value| configured(with(&grant, json!({"retransmissionTimer": true})));
    let type_1 = |k: i32, release: i32| {
        json!({"release": release,
        "grant": {"kind": "configured", "type": 1}, "pusch": {"K": k}})
    };
    let k2 = |k2: i32| json!({"grant": {"dci": {"k2": k2}}, "pusch": {"slot": 40}});
    let row = |k2: i32| json!({"pusch": {"allocationList": [{"sliv": 27, "k2": k2}]}});
    let period = |slots: i32, release: i32| {
        with(&configured(json!({"periodSymbols": 14 * slots})), json!({"release": release}))
    };
    let covered = |precoding: bool| {
        json!({"pusch": {"K": 2, "occ": {"length": 2},
        "transport": {"mcs": 0, "prbs": 1, "transformPrecoding": precoding}}})
    };
    let csi =
        |slot: i32| json!({"pusch": {"K": 2, "csi": {}}, "events": [{"kind": "priority", "slot": slot}]});
    for (faulty, sound, field) in [
        (configured(json!({"nrofSlots": 2})), timed(json!({"nrofSlots": 2})), "grant.nrofSlots"),
        (
            configured(json!({"nrofPuschInSlot": 1})),
            timed(json!({"nrofPuschInSlot": 1})),
            "grant.nrofPuschInSlot",
        ),
        (
            timed(json!({"startingFromRV0": false})),
            configured(json!({"startingFromRV0": false})),
            "grant.startingFromRV0",
        ),
        (type_1(7, 19), type_1(8, 19), "pusch.K"),
        (type_1(12, 16), type_1(12, 17), "pusch.K"),
        (k2(33), k2(32), "grant.dci.k2"),
        (row(33), row(32), "pusch.allocationList[0].k2"),
        (period(3, 15), period(3, 16), "grant.periodSymbols"),
        (period(512, 15), period(256, 15), "grant.periodSymbols"),
        (covered(false), covered(true), "pusch.transport.transformPrecoding"),
        (csi(0), csi(1), "pusch.csi"),
    ] {
        let found = |changes| findings(&with(&whole_slots_in_fdd(json!({})), changes));
        assert_eq!(found(faulty), [format!("warning {field}")]);
        assert_eq!(found(sound), [""; 0], "{field}");
    }
}
