//! The `rules` object: named departures from the rules of the release.

use super::context::*;
use crate::field::{Field, ValueKind, field, record};
use crate::{Document, Lenient, Value, limits, path};

record! {
    /// Rule switches. An absent one keeps the baseline.
    Rules {
        /// True allows any `pusch.K` from 1 to 32.
        any_k: bool = field("anyK", "Allow any K").departure("K may be any number"),
        /// True sends actual repetitions of one symbol.
        keep_single_symbol: bool = field("keepSingleSymbol", "Send single-symbol repetitions")
            .since(16).departure("single symbols are sent"),
        /// Omits a repetition shorter than both this and L. Any value but 2 overrules `keepSingleSymbol`.
        min_actual_length: i32 = field("minActualLength", "Shortest actual repetition")
            .between(1, 14).default(2).used(BY_TYPE_B)
            .departure("the shortest actual repetition has length {}"),
        /// True joins a single symbol to a longer repetition that it touches in its slot.
        join_orphan: bool = field("joinOrphan", "Join a single symbol to its neighbour")
            .used(BY_TYPE_B).departure("a single symbol joins its neighbour"),
        /// True keeps a repetition whole across a slot boundary.
        cross_slot_boundary: bool = field("crossSlotBoundary", "Do not split at a slot boundary")
            .used(BY_TYPE_B).departure("a slot boundary does not split a repetition"),
        /// One to eight RVs, walked from the first and repeated, in place of the grant's sequence.
        rv_order: Option<Vec<i32>> = field("rvOrder", "Order of the RVs").between(0, 3)
            .most_entries(limits::RV_ORDER)
            .absent("the grant's").used(BY_RV_SEQUENCE).departure("the RVs go {}"),
        /// True turns the cycle 0, 2, 3, 1, or `rvOrder`, so that the longest sent repetition has RV0.
        rv0_on_longest: bool = field("rv0OnLongest", "RV0 goes on the longest repetition")
            .used(BY_RV_SEQUENCE).departure("RV0 goes on the longest repetition"),
        /// True steps the RV once for each nominal repetition.
        rv_per_nominal: bool = field("rvPerNominal", "Step the RV once for each nominal")
            .since(16).departure("the RV steps once per nominal repetition"),
        /// True gives omitted occasions no RV step.
        rv_skips_omitted: bool = field("rvSkipsOmitted", "Omitted repetitions take no RV step")
            .departure("omitted repetitions take no RV step"),
        /// True adds a repetition at the end for each one that is lost whole.
        postpone: bool = field("postpone", "Postpone lost repetitions")
            .used(WITHOUT_OCC).departure("lost repetitions are postponed"),
        /// Type B: omits actual repetitions past this many in a slot.
        max_actual_per_slot: Option<i32> = field("maxActualPerSlot", "Most actual repetitions in a slot")
            .between(1, 14).absent("no limit").since(16)
            .departure("a slot holds at most {} actual repetitions"),
        /// Hops in whole resource block groups of this size.
        hop_in_rbgs: Option<i32> = field("hopInRbgs", "Hop in groups of").rrc("resource blocks")
            .one_of(&[2, 4, 8, 16]).absent("single blocks")
            .departure("hops go in groups of {} resource blocks"),
        /// False drops `cell.switchingGap`.
        switching_gap_parameter: bool = field("switchingGapParameter", "There is a switching-gap parameter")
            .on_by_default().since(16).departure("there is no switching-gap parameter"),
        /// False takes Q′ from the actual repetition's length.
        q_prime_from_nominal: bool = field("qPrimeFromNominal", "Q′ comes from the nominal length")
            .on_by_default().since(16).departure("Q′ comes from the actual length"),
        /// True puts UCI on the first repetition that meets the timeline.
        uci_on_first_in_time: bool =
            field("uciOnFirstInTime", "UCI goes on the first repetition that meets the timeline")
            .departure("UCI goes on the first repetition in time"),
        /// True bars sequence 0303 from starting in the last nominal repetition when K ≥ 8.
        no_0303_start_in_last_nominal: bool =
            field("no0303StartInLastNominal", "0303 may not start in the last nominal when K ≥ 8")
            .since(16).departure("0303 may not start in the last nominal repetition"),
        /// False gives no RV step to an actual repetition that is dropped for its SBFD symbol type.
        invalid_type_takes_rv_step: bool =
            field("invalidTypeTakesRvStep", "A repetition of the invalid symbol type takes an RV step")
            .on_by_default().since(19).used(BY_TYPE_B_WITH_SBFD)
            .departure("repetitions of the invalid symbol type take no RV step"),
        /// False leaves the half-duplex guard out of splitting and slot counting, as in v17.1.0.
        half_duplex_guard: bool = field("halfDuplexGuard", "The half-duplex guard counts")
            .on_by_default().since(17).earlier_rule("there is no half-duplex guard"),
        /// False leaves non-cell-defining SSBs out of slot counting, as in v17.1.0.
        ncd_ssb_in_slot_counting: bool =
            field("ncdSsbInSlotCounting", "Slot counting skips non-cell-defining SSBs")
            .on_by_default().since(17)
            .earlier_rule("slot counting ignores non-cell-defining SSBs"),
        /// True lets the guard omit consecutive occasions of a dynamic grant too.
        guard_omits_dynamic: bool =
            field("guardOmitsDynamic", "The guard omits consecutive occasions of a dynamic grant")
            .since(17).departure("the guard omits dynamic occasions"),
        /// False ignores DAPS events, as in v17.1.0.
        daps_omission: bool = field("dapsOmission", "DAPS handover omits repetitions")
            .on_by_default().since(16).earlier_rule("DAPS omits nothing"),
        /// False keeps additional-PCI SSBs from making symbols invalid, as in v17.1.0.
        additional_pci_ssb: bool = field("additionalPciSsb", "Additional-PCI SSBs are invalid symbols")
            .on_by_default().since(17).earlier_rule("additional-PCI SSBs stay valid"),
    }
}

impl Rules {
    /// The rules that a valid document puts in place of the baseline, each in the words of its declaration.
    pub fn departures(document: &Document) -> Vec<String> {
        switched(document).into_iter().map(|(_, words)| words).collect()
    }

    /// Whether any of those is new, and not just what v17.1.0 had.
    pub fn has_proposal(document: &Document) -> bool {
        switched(document).iter().any(|(switch, _)| !switch.is_earlier_rule)
    }
}

fn switched(document: &Document) -> Vec<(&'static Field, String)> {
    let switches = document.get(path!("rules"));
    if switches.is_null() {
        return Vec::new();
    }
    let context = Context::of(document);
    let used =
        Rules::RECORD.fields.iter().filter(|field| field.condition.is_none_or(|when| (when.holds)(&context)));
    used.filter_map(|field| Some((field, departure(field, &switches[field.key])?))).collect()
}

fn departure(switch: &Field, value: &Value) -> Option<String> {
    let plain: Value = match switch.shape {
        ValueKind::Flag => value.truth()?.into(),
        ValueKind::List(_) => {
            let entries: Vec<_> = value.as_array()?.iter().map(Lenient::spelling).collect();
            entries.join(", ").into()
        }
        _ => value.whole_number()?.into(),
    };
    (plain != switch.default_value()).then(|| switch.departure.replace("{}", &plain.spelling()))
}
