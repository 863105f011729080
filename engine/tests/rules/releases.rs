//! What each release has.

use crate::support::*;
use pusch_grid_rules::edit::{is_offered, set_field};
use pusch_grid_scenario::settings::Context;
use pusch_grid_scenario::{Document, Path, path};
use serde_json::{Value, json};

fn in_release(release: i32, changes: &Value) -> Value {
    with(&json!({"release": release, "pusch": {"scheme": "typeA", "S": 0, "L": 14}}), changes.clone())
}

#[test]
fn a_later_feature_or_value_is_an_error_that_names_its_release() {
    let pusch = |pusch: Value| json!({"pusch": pusch});
    let configured = |grant: Value| json!({"grant": with(&grant, json!({"kind": "configured"}))});
    let event = |kind: &str| json!({"events": [{"kind": kind, "slot": 0}]});
    let row = |second: Value| pusch(json!({"multiPusch": [{"sliv": 27}, second]}));
    let narrow =
        json!({"scs": 15, "ssb": first_ssb(), "coreset0": {"controlResourceSetZero": 0, "bandKind": "3MHz"}});
    let cases = [
        (16, "pusch.scheme", pusch(json!({"scheme": "typeB"}))),
        (16, "pusch.K", pusch(json!({"K": 3}))),
        (16, "pusch.K", pusch(json!({"K": 16}))),
        (16, "pusch.allocationList", pusch(json!({"allocationList": vec![json!({"sliv": 27}); 17]}))),
        (16, "pusch.multiPusch", row(json!({"sliv": 27}))),
        (16, "grant.kind", json!({"grant": {"kind": "msgA"}})),
        (16, "grant.startingFromRV0", configured(json!({"startingFromRV0": false}))),
        (16, "grant.nrofSlots", configured(json!({"nrofSlots": 40}))),
        (16, "events[0].kind", event("cancellation")),
        (17, "pusch.K", pusch(json!({"K": 20}))),
        (17, "pusch.K", json!({"grant": {"kind": "rar"}, "pusch": {"K": 2}})),
        (17, "pusch.scheme", pusch(json!({"scheme": "tboms", "N": 2}))),
        (17, "pusch.availableSlotCounting", pusch(json!({"K": 2, "availableSlotCounting": true}))),
        (17, "pusch.bundling", pusch(json!({"bundling": {}}))),
        (17, "pusch.srsSets", pusch(json!({"srsSets": {}}))),
        (17, "pusch.multiPusch[1].slotOffset", row(json!({"sliv": 27, "slotOffset": 2}))),
        (17, "grant.repK", configured(json!({"repK": 12}))),
        (17, "grant.nrofSlots", configured(json!({"nrofSlots": 41}))),
        (17, "grant.dci.k2", json!({"grant": {"dci": {"k2": 33}}})),
        (17, "cell.scs", json!({"cell": {"scs": 480}})),
        (17, "cell.duplex", json!({"cell": {"duplex": "hd-fdd"}})),
        (
            17,
            "cell.channelOccupancy.initiator",
            json!({"cell": {"channelOccupancy": {"initiator": "ue", "periodMs": 1}}}),
        ),
        (18, "events[0].kind", event("cellDrx")),
        (18, "cell.coreset0.bandKind", json!({"cell": narrow})),
        (19, "pusch.occ", pusch(json!({"K": 2, "occ": {"length": 2}}))),
        (19, "cell.tdd.pattern1.sbfd", in_sbfd_cell(json!({}))),
        (19, "paint", json!({"paint": {"0": "B"}})),
    ];
    for (release, field, changes) in cases {
        let error = refusal(&in_release(release - 1, &changes));
        assert_eq!(error.field(), field);
        assert!(error.to_string().contains(&format!("needs Release {release}")), "{error}");
        assert_eq!(occasions(&in_release(release, &changes)), occasions(&in_release(19, &changes)));
    }
}

#[test]
fn the_error_lists_what_the_release_has() {
    let message = |changes: Value| refusal(&in_release(15, &changes)).to_string();
    assert_eq!(
        message(json!({"pusch": {"K": 3}})),
        "pusch.K: found 3, which needs Release 16; allowed: 1, 2, 4 or 8 in Release 15"
    );
    assert_eq!(message(json!({"pusch": {"K": 5}})), "pusch.K: found 5; allowed: 1, 2, 4 or 8 with Type A");
    assert_eq!(
        refusal(&json!({"release": 15, "pusch": {"S": 0, "L": 4}})).to_string(),
        "pusch.scheme: found \"typeB\", which needs Release 16; allowed: \"typeA\" in Release 15"
    );
    assert_eq!(refusal(&in_release(14, &json!({}))).field(), "release");
}

#[test]
fn a_later_field_may_be_spelt_out_at_its_default() {
    let spelt = json!({"pusch": {"K": 8, "availableSlotCounting": false, "multiPusch": []},
        "rules": {"dapsOmission": true}});
    assert_eq!(solve(&in_release(15, &spelt)).release, 15);
}

#[test]
fn variants_may_differ_in_release() {
    let variants = json!({"variants": [{"set": {"release": 16}}, {"set": {"pusch": {"K": 32}}}]});
    let report = solve(&with(&json!({"pusch": {"scheme": "typeA", "S": 0, "L": 14}}), variants.clone()));
    assert_eq!(report.variants.iter().map(|variant| variant.result.release).collect::<Vec<_>>(), [16, 19]);
    assert_eq!(refusal(&in_release(16, &variants)).field(), "variants[1].set.pusch.K");
}

#[test]
fn a_form_offers_only_what_the_release_has() {
    let document = Document::from(in_release(16, &json!({"pusch": {"K": 16}})));
    let offers = |field| is_offered(&document, &Context::of(&document), field);
    assert!(offers(path!("pusch.multiPusch")) && !offers(path!("pusch.bundling")));
    assert_eq!(study(document.get(Path::ROOT)).base().other_ks(), [1, 2, 3, 4, 7, 8, 12, 16]);
}

#[test]
fn picking_an_earlier_release_drops_what_it_lacks() {
    let pusch = json!({"slot": 1, "K": 20, "availableSlotCounting": true, "sbfd": {"configuration": 2}});
    let latest =
        with(&in_sbfd_cell(pusch), json!({"paint": {"0": "B"}, "events": [{"kind": "cellDrx", "slot": 1}]}));
    let type_b = json!({"cell": {"switchingGap": 1}, "pusch": {"S": 12, "L": 4, "K": 3}});
    let taken_back = |scenario: &Value, release: i32| {
        let mut document = Document::from(scenario.clone());
        set_field(&mut document, study(scenario).base(), path!("release"), release.into());
        document.get(Path::ROOT).clone()
    };
    let counts = |release| each(&taken_back(&latest, release), |o| o.slot);
    assert_eq!(counts(18), (0..20).map(|n| 4 + 5 * n).collect::<Vec<_>>());
    assert_eq!(counts(16), (1..=16).collect::<Vec<_>>());
    assert_eq!(counts(15), (1..=8).collect::<Vec<_>>());
    assert_eq!(occasions(&taken_back(&type_b, 15)), "0:10:4 RV0, 1:10:4 RV2");
}
