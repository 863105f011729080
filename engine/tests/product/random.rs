//! Seeded random scenarios that mix every feature, with variants and drawings.

use pusch_grid_rules::study::Study;
use pusch_grid_scenario::{Document, Value};
use serde_json::json;

/// A xorshift generator: the same numbers on every machine.
struct Dice(u64);

impl Dice {
    fn below(&mut self, limit: i32) -> i32 {
        self.0 ^= self.0 << 13;
        self.0 ^= self.0 >> 7;
        self.0 ^= self.0 << 17;
        ((self.0 >> 33) % limit as u64) as i32
    }

    fn one_in(&mut self, odds: i32) -> bool {
        self.below(odds) == 0
    }

    fn pick<T: Clone>(&mut self, values: &[T]) -> T {
        values[self.below(values.len() as i32) as usize].clone()
    }
}

/// Scenarios that can be computed. `RANDOM_CASES` asks for more of them.
pub fn scenarios(count: usize) -> Vec<Document> {
    let count = std::env::var("RANDOM_CASES").map_or(count, |cases| cases.parse().unwrap());
    let mut dice = Dice(0x3821_4612_1000_0001);
    (0..count).map(|_| scenario(&mut dice)).collect()
}

fn scenario(dice: &mut Dice) -> Document {
    let mut document = Document::from(json!({"pusch": {"S": 0, "L": 7}}));
    add(&mut document, grant(dice));
    let features = [cell, cell, configured, configured, pusch, pusch, pusch, pucchs, events, switch];
    for feature in features {
        if dice.below(5) < 3 {
            add(&mut document, feature(dice));
        }
    }
    if dice.one_in(8) {
        add(&mut document, drawing(dice));
    } else if dice.one_in(4) {
        let set = dice.pick(&[switch, switch, grant, pusch, drawing])(dice);
        add(&mut document, json!({"variants": [{}, {"set": set}]}));
    }
    document
}

/// Merges a change in, unless the scenario could then not be computed.
fn add(document: &mut Document, change: Value) {
    let mut changed = document.clone();
    changed.merge(&change);
    if Study::from_document(changed.clone()).is_ok() {
        *document = changed;
    }
}

fn grant(dice: &mut Dice) -> Value {
    let scheme = dice.pick(&["typeB", "typeB", "typeA", "typeA", "tboms"]);
    let start = if scheme == "typeB" { dice.below(14) } else { dice.pick(&[0, 0, 0, 2, 7, 12]) };
    let length = if scheme == "typeB" { 1 + dice.below(14) } else { dice.pick(&[14 - start, 14 - start, 2]) };
    let mut pusch = json!({"scheme": scheme, "slot": dice.below(5), "S": start, "L": length,
        "K": dice.pick(&[1, 2, 4, 4, 8])});
    if scheme == "tboms" {
        pusch["N"] = 2.into();
    }
    json!({"pusch": pusch})
}

fn cell(dice: &mut Dice) -> Value {
    let pattern =
        json!({"periodMs": 2.5, "dlSlots": dice.below(4), "dlSymbols": 6, "ulSlots": 1, "ulSymbols": 2});
    let run = json!({"startSlot": 1, "startSymbol": dice.pick(&[0, 7]), "endSlot": 3, "endSymbol": 5});
    let ssb = json!({"case": "C", "positionsInBurst": dice.pick(&["10000000", "01101001"]), "periodMs": 5});
    let letters: String =
        (0..14).map(|_| dice.pick(&['.', '.', '.', '.', '.', '.', 'X', 'D', 'S'])).collect();
    let choices = [
        json!({"cell": {"tdd": {"pattern1": pattern}, "switchingGap": 1}}),
        json!({"cell": {"tdd": {"pattern1": pattern}}}),
        json!({"cell": {"tdd": {"pattern1": pattern}}}),
        json!({"cell": {"duplex": "fdd"}}),
        json!({"cell": {"duplex": "hd-fdd", "ssb": ssb}}),
        json!({"cell": {"ssb": ssb, "coreset0": {"symbols": 2}}}),
        json!({"cell": {"invalidSymbolPattern": {"symbols": "00000100000011"}}}),
        json!({"cell": {"channelOccupancy": {"periodMs": 1, "initiator": dice.pick(&["gnb", "ue"])}}}),
        json!({"cell": {"measurementGap": {"periodMs": 20, "lengthMs": 1.5, "offsetMs": dice.below(4)}}}),
        json!({"cell": {"scs": 60, "cyclicPrefix": "extended"}}),
        json!({"cell": {"halfDuplexCa": {"cells": [{"reference": true, "tdd": {"pattern1": pattern}}]}}}),
        json!({"paint": {dice.below(6).to_string(): letters}}),
        json!({"release": 15 + dice.below(4)}),
    ];
    if !dice.one_in(5) {
        return dice.pick(&choices);
    }
    let mut with_sbfd = pattern;
    with_sbfd["sbfd"] = run;
    let subband = dice.pick(&[Value::Null, json!({"rbStart": 4, "rbCount": 20})]);
    json!({
        "cell": {"tdd": {"pattern1": with_sbfd}, "ulSubband": subband},
        "pusch": {"sbfd": {"configuration": 1 + dice.below(2), "hopOffset": dice.pick(&[None, Some(8)])}},
    })
}

fn configured(dice: &mut Dice) -> Value {
    let sequence = dice.pick(&[None, Some("0231"), Some("0303"), Some("0000")]);
    let arrival = json!({"slot": dice.below(7), "symbol": dice.below(12)});
    let choices = [
        json!({"kind": "configured", "type": 1 + dice.below(2), "repKRV": sequence}),
        json!({"kind": "configured", "repKRV": sequence, "periodSymbols": dice.pick(&[28, 70, 140]),
            "periods": 2}),
        json!({"kind": "configured", "repKRV": sequence, "dataArrival": arrival}),
        json!({"kind": "configured", "repKRV": sequence, "nrofSlots": 6, "dataArrival": arrival}),
        json!({"kind": "configured", "retransmissionTimer": true}),
        json!({"startingFromRV0": false}),
        json!({"rv": dice.below(4)}),
        json!({"kind": dice.pick(&["rar", "tc-rnti", "msgA"])}),
        json!({"dci": {"kOffset": dice.below(2)}}),
    ];
    json!({"grant": dice.pick(&choices)})
}

fn pusch(dice: &mut Dice) -> Value {
    let mode = dice.pick(&["interRepetition", "interSlot", "interSlot", "intraSlot"]);
    let interval = dice.pick(&[None, Some(2)]);
    let report = dice.pick(&["aperiodic", "aperiodic", "semiPersistentFirst", "semiPersistentLater"]);
    let bundling =
        json!({"windowSlots": 2 + dice.below(7), "nonBackToBack": dice.one_in(2), "restart": dice.one_in(3)});
    let choices = [
        json!({"availableSlotCounting": true}),
        json!({"srsSets": {"mapping": dice.pick(&["cyclic", "sequential"]), "rvOffset": dice.below(4)}}),
        json!({"hopping": {"mode": mode, "bwpSize": 52, "rbStart": 4, "rbCount": 10, "rbOffset": 26,
            "interval": interval}}),
        json!({"bundling": bundling}),
        json!({"bundling": bundling}),
        json!({"occ": {"length": 2, "index": 1}}),
        json!({"csi": {"report": report, "transportBlock": !dice.one_in(4), "bothSets": dice.one_in(2)}}),
        json!({"transport": {"mcs": dice.below(8), "prbs": 10, "transformPrecoding": dice.one_in(2),
            "pi2Bpsk": true}}),
        json!({"multiPusch": [{"sliv": 84}, {"sliv": 91, "rv": 2}, {"sliv": 27}]}),
    ];
    json!({"pusch": dice.pick(&choices)})
}

fn pucchs(dice: &mut Dice) -> Value {
    let pucch = |dice: &mut Dice| {
        let slot = dice.below(7);
        let ready = dice.pick(&[Value::Null, Value::Null, json!({"slot": slot, "symbol": 2})]);
        let slots = dice.pick(&[1, 1, 1, 2]);
        json!({"slot": slot, "start": dice.below(8), "length": 1 + dice.below(4), "slots": slots,
            "ready": ready})
    };
    let others: Vec<_> = (0..dice.below(3)).map(|_| pucch(dice)).collect();
    json!({"pucch": pucch(dice), "otherPucchs": others})
}

fn events(dice: &mut Dice) -> Value {
    let kinds = pusch_grid_scenario::settings::EventKind::NAMES;
    let event = |dice: &mut Dice| {
        let length = dice.pick(&[1, 2, 4, 14, 28]);
        json!({"kind": dice.pick(kinds), "slot": dice.below(7), "start": dice.below(12), "length": length})
    };
    json!({"events": (0..=dice.below(3)).map(|_| event(dice)).collect::<Vec<_>>()})
}

fn switch(dice: &mut Dice) -> Value {
    let flags = [
        "keepSingleSymbol",
        "joinOrphan",
        "crossSlotBoundary",
        "rv0OnLongest",
        "rvPerNominal",
        "rvSkipsOmitted",
        "postpone",
        "uciOnFirstInTime",
        "no0303StartInLastNominal",
    ];
    let others = [
        json!({"rvOrder": [0, 3, 2]}),
        json!({"minActualLength": 4}),
        json!({"maxActualPerSlot": 2}),
        json!({"invalidTypeTakesRvStep": false}),
        json!({}),
    ];
    let mut rules = dice.pick(&others);
    rules[dice.pick(&flags)] = true.into();
    json!({"rules": rules})
}

fn drawing(dice: &mut Dice) -> Value {
    let entry = |dice: &mut Dice| {
        let mut entry = json!({"slot": dice.below(6), "start": dice.below(12), "length": 1 + dice.below(16)});
        let extras =
            [("status", json!("omitted")), ("rv", json!(3)), ("uci", json!(true)), ("hop", json!(2))];
        if dice.one_in(2) {
            let (key, value) = dice.pick(&extras);
            entry[key] = value;
        }
        entry
    };
    json!({"drawn": (0..=dice.below(4)).map(|_| entry(dice)).collect::<Vec<_>>()})
}
