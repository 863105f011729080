//! What holds for any paint and any allocation.

use crate::support::*;
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;
use pusch_grid::report::Occasion;
use serde_json::{Map, Value, json};

const CYCLE: [i32; 4] = [0, 2, 3, 1];

/// A cell that is flexible but for its paint, so the letters alone say what each symbol is.
#[derive(Clone, Debug)]
struct Painted {
    per_slot: i32,
    letters: Vec<char>,
}

impl Painted {
    fn has(&self, symbol: i32, letters: &str) -> bool {
        self.letters.get(symbol as usize).is_some_and(|&letter| letters.contains(letter))
    }

    fn scenario(&self, first_rv: usize, pusch: Value) -> Value {
        let slots = self.letters.chunks(self.per_slot as usize).enumerate();
        let paint: Map<_, _> =
            slots.map(|(slot, letters)| (slot.to_string(), String::from_iter(letters).into())).collect();
        let prefix = if self.per_slot == 12 { "extended" } else { "normal" };
        json!({
            "cell": {"scs": 60, "cyclicPrefix": prefix}, "paint": paint,
            "grant": {"rv": CYCLE[first_rv]}, "pusch": pusch
        })
    }
}

/// The cell, with an S and an L that its slots allow for Type B.
fn painted() -> impl Strategy<Value = (Painted, i32, i32)> {
    let letter = prop_oneof![3 => Just('.'), 1 => select(vec!['D', 'U', 'F', 'S', 'X'])];
    (select(vec![12, 14]), prop::collection::vec(letter, 0..200))
        .prop_flat_map(|(per_slot, letters)| (Just(Painted { per_slot, letters }), 0..per_slot, 1..=per_slot))
}

fn repetitions() -> impl Strategy<Value = i32> {
    select(vec![1, 2, 3, 4, 7, 8, 12, 16])
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 200,
        rng_seed: RngSeed::Fixed(38_214),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn type_b_covers_each_usable_symbol_once_with_longest_runs(
        (cell, start, length) in painted(), k in repetitions()
    ) {
        let is_usable = |symbol: i32| !cell.has(symbol, "DSX");
        let mut covered = Vec::new();
        for actual in solve(&cell.scenario(0, json!({"S": start, "L": length, "K": k}))).occasions {
            let nominal = start + actual.nominal * length..start + (actual.nominal + 1) * length;
            let first = actual.slot * cell.per_slot + actual.start;
            let end = first + actual.length;
            prop_assert!(nominal.start <= first && first < end && end <= nominal.end);
            prop_assert!(actual.start + actual.length <= cell.per_slot);
            prop_assert!(first == nominal.start || actual.start == 0 || !is_usable(first - 1));
            prop_assert!(end == nominal.end || end % cell.per_slot == 0 || !is_usable(end));
            prop_assert_eq!(actual.status == "omitted", actual.length == 1 && length > 1);
            covered.extend(first..end);
        }
        let usable: Vec<_> = (start..start + k * length).filter(|&symbol| is_usable(symbol)).collect();
        prop_assert_eq!(covered, usable);
    }

    #[test]
    fn the_general_switches_keep_their_promises_together(
        (cell, start, length) in painted(), k in repetitions(),
        least in 1..6_i32, joins: bool, crosses: bool, turns: bool,
        order in prop::collection::vec(0..4, 1..=8)
    ) {
        let mut rules = json!({"minActualLength": least, "joinOrphan": joins, "crossSlotBoundary": crosses});
        rules[if turns { "rv0OnLongest" } else { "rvOrder" }] = if turns { json!(true) } else { json!(order) };
        let scenario = with(&cell.scenario(0, json!({"S": start, "L": length, "K": k})),
            json!({"rules": rules}));
        let actuals = solve(&scenario).occasions;
        let symbols = |o: &Occasion| {
            let first = o.slot * cell.per_slot + o.start;
            first..first + o.length
        };
        let usable: Vec<_> = (start..start + k * length).filter(|&symbol| !cell.has(symbol, "DSX")).collect();
        prop_assert_eq!(actuals.iter().flat_map(symbols).collect::<Vec<_>>(), usable);
        for actual in &actuals {
            prop_assert!(crosses || actual.start + actual.length <= cell.per_slot);
            prop_assert_eq!(actual.status == "omitted", actual.length < least.min(length));
        }
        for pair in actuals.windows(2).filter(|_| joins && least.min(length) > 1) {
            let touch_in_a_slot = symbols(&pair[0]).end == symbols(&pair[1]).start && pair[1].start > 0;
            prop_assert!(!touch_in_a_slot || (pair[0].length == 1) == (pair[1].length == 1));
        }
        let rvs: Vec<_> = actuals.iter().map(|o| o.rv.unwrap()).collect();
        let longest = actuals.iter().filter(|o| o.status == "sent").map(|o| o.length).max();
        let zero_at = actuals.iter().position(|o| Some(o.length) == longest).unwrap_or(0);
        let expected = |n: usize| if turns { CYCLE[(n + 3 * zero_at) % 4] } else { order[n % order.len()] };
        prop_assert_eq!(&rvs, &(0..rvs.len()).map(expected).collect::<Vec<_>>());
    }

    #[test]
    fn sent_occasions_keep_to_their_symbol_type_and_to_the_subband(
        scheme in select(vec!["typeA", "typeB", "tboms"]), slot in 0..5, start in 0..14, length in 1..=14_i32,
        k in repetitions(), available: bool, joins: bool, configuration in 1..=2,
        rb_start in 0..96, rb_offset in 0..275, hop_offset in 1..275
    ) {
        let length = if scheme == "typeB" { length } else { length.min(14 - start) };
        let scenario = with(&in_sbfd_cell(json!({
            "scheme": scheme, "slot": slot, "S": start, "L": length, "K": k, "N": 2,
            "availableSlotCounting": available,
            "sbfd": {"configuration": configuration, "rbOffset": rb_offset, "hopOffset": hop_offset},
            "hopping": {"mode": "interSlot", "bwpSize": 100, "rbStart": rb_start, "rbCount": 4,
                "rbOffset": 0},
        })), json!({
            "cell": {"ulSubband": {"rbStart": 40, "rbCount": 20}},
            "rules": {"joinOrphan": joins, "crossSlotBoundary": joins},
        }));
        let report = solve(&scenario);
        let is_sbfd = |symbol: i32| (14..52).contains(&(symbol % 70));
        let mut types = Vec::new();
        let mut leaves_subband = false;
        for sent in report.occasions.iter().filter(|o| o.status == "sent") {
            let first = sent.slot * 14 + sent.start;
            let is_usable = |symbol| is_sbfd(symbol) == is_sbfd(first) && symbol % 70 >= 14;
            prop_assert!((first..first + sent.length).all(is_usable));
            leaves_subband |= is_sbfd(first) && !(40..=56).contains(&sent.rb_start.unwrap());
            types.push(is_sbfd(first));
        }
        types.dedup();
        prop_assert!(configuration == 2 || types.len() <= 1);
        let is_reported =
            report.findings.iter().any(|found| found.level == "error" && found.field == "cell.ulSubband");
        prop_assert_eq!(is_reported, leaves_subband);
    }

    #[test]
    fn the_rv_steps_once_for_each_actual_repetition(
        (cell, start, length) in painted(), k in repetitions(), first_rv in 0..4_usize
    ) {
        let rvs = each(&cell.scenario(first_rv, json!({"S": start, "L": length, "K": k})), |o| o.rv.unwrap());
        let expected: Vec<_> = CYCLE.into_iter().cycle().skip(first_rv).take(rvs.len()).collect();
        prop_assert_eq!(rvs, expected);
    }

    #[test]
    fn counting_takes_the_first_slots_that_it_may(
        (cell, start, length) in painted(), k in repetitions(), n in 1..=2_usize,
        available: bool, first_slot in 0..4, first_rv in 0..4_usize
    ) {
        let length = length.min(cell.per_slot - start);
        let is_free = |slot: i32| (start..start + length).all(|l| !cell.has(slot * cell.per_slot + l, "DS"));
        let skips = n > 1 || (available && k > 1);
        let slots = (first_slot..).filter(|&slot| !skips || is_free(slot)).take(n * k as usize);
        let expected: Vec<_> =
            slots.enumerate().map(|(index, slot)| (slot, CYCLE[(first_rv + index / n) % 4],
                is_free(slot))).collect();
        let pusch = json!({
            "scheme": if n > 1 { "tboms" } else { "typeA" }, "slot": first_slot,
            "S": start, "L": length, "K": k, "N": n, "availableSlotCounting": available
        });
        let found = each(&cell.scenario(first_rv, pusch), |o| (o.slot, o.rv.unwrap(), o.status == "sent"));
        prop_assert_eq!(found, expected);
    }
}
