//! Lays out one bundle, a nominal repetition at a time, in whichever way the scheme has.

use super::reasons::Omission;
use super::slots::{self, SlotCounter};
use super::solved::Solved;
use super::types::{Bundle, Nominal, Occasion};
use super::{events, occ, type_b, uci};
use pusch_grid_scenario::settings::Scheme;
use pusch_grid_scenario::{Result, Span, limits};

pub(super) fn bundle(solved: &mut Solved, period: i32) -> Result<Bundle> {
    let plan = solved.plan.clone();
    let wanted =
        plan.candidates().map_or(plan.n * plan.k, |candidates| candidates.slots * candidates.per_slot);
    let is_open_ended = plan.candidates().is_none() && plan.multi_pusch.is_empty();
    let postpones = is_open_ended && solved.settings().rules.postpone;

    let mut bundle = Bundle { period, ..Bundle::default() };
    let mut counter = SlotCounter::new(solved, period);
    // For each nominal repetition so far, whether it counts towards those that are wanted.
    let mut counts: Vec<bool> = Vec::new();
    // The baseline lays out just those that are wanted. Under `postpone`, a lost one does not count.
    for number in 0..wanted + limits::POSTPONED {
        let counted = if postpones { counts.iter().filter(|&&counts| counts).count() as i32 } else { number };
        if counted >= wanted {
            break;
        }
        if plan.scheme == Scheme::TypeB {
            let first = solved.bundle_start(period) + number * plan.first.length;
            let nominal = Nominal { period, number, symbols: Span::sized(first, plan.first.length) };
            type_b::split(solved, &nominal).into_iter().for_each(|actual| add(solved, &mut bundle, actual));
            bundle.nominals.push(nominal);
        } else {
            let allocation = counter.next(solved, number)?;
            let (nominal, occasion) = slots::occasion(solved, period, number, allocation);
            if plan.occ.is_some() {
                bundle.occasions.push(occasion);
            } else {
                add(solved, &mut bundle, occasion);
            }
            bundle.nominals.push(nominal);
        }
        if postpones {
            // A symbol that joins can change the fate of the nominal repetition before, too.
            counts.truncate(counts.len().saturating_sub(1));
            let undecided = &bundle.nominals[counts.len()..];
            counts.extend(undecided.iter().map(|nominal| !is_made_up_later(solved, &bundle, nominal)));
        }
    }
    // Under a cover code, what spares one occasion spares those before it in its group too.
    if let Some(occ) = &plan.occ {
        occ::assign(occ, &mut bundle.occasions);
        let with_harq_ack = uci::groups_that_take(solved, &bundle.occasions);
        for occasion in &mut bundle.occasions {
            let takes_harq_ack = occasion.cover.is_some_and(|cover| with_harq_ack.contains(&cover.group));
            omit_if_hit(solved, occasion, takes_harq_ack);
        }
    }
    for (number, occasion) in (0..).zip(&mut bundle.occasions) {
        occasion.number = number;
    }
    Ok(bundle)
}

/// Under the `postpone` switch: whether nothing of a nominal repetition is sent, while its period still has
/// room.
fn is_made_up_later(solved: &Solved, bundle: &Bundle, nominal: &Nominal) -> bool {
    let mut latest = bundle.occasions.iter().rev().take_while(|occasion| occasion.nominal >= nominal.number);
    let is_lost = !latest.any(|occasion| occasion.nominal == nominal.number && occasion.is_sent());
    is_lost && !solved.is_past_period(nominal.symbols, nominal.period)
}

fn add(solved: &Solved, bundle: &mut Bundle, mut occasion: Occasion) {
    if let Some(joined) = bundle.occasions.last().and_then(|last| type_b::joined(solved, last, &occasion)) {
        bundle.occasions.pop();
        occasion = joined;
    }
    let takes_harq_ack = uci::is_first_to_take(solved, &bundle.occasions, &occasion);
    omit_if_hit(solved, &mut occasion, takes_harq_ack);
    bundle.occasions.push(occasion);
}

/// The omissions that need no look at later occasions.
fn omit_if_hit(solved: &Solved, occasion: &mut Occasion, takes_harq_ack: bool) {
    type_b::omit_if_short(solved, occasion);
    type_b::omit_after_idle(solved, occasion);
    let omitting = solved.effects.omitting(&solved.plan, occasion.period);
    let blocking = solved.grid.causes(occasion.symbols).among(omitting);
    if blocking.any() {
        occasion.omit(Omission::Blocked(blocking));
    }
    if let Some(mismatch) = solved.mismatch(occasion.symbols) {
        occasion.omit(Omission::SymbolType(mismatch));
    }
    // TS 38.214 6.1.2.3. Reading: an occasion that ends after the period is not within it.
    if solved.is_past_period(occasion.symbols, occasion.period) {
        occasion.omit(Omission::PeriodEnd);
    }
    events::apply(solved, occasion, takes_harq_ack);
    if solved.meets_repeated_pucch(occasion) {
        occasion.omit(Omission::RepeatedPucch);
    }
}
