//! Lays out one bundle, a nominal repetition at a time, in whichever way the scheme has.

use super::slots::{self, SlotCounter};
use super::solved::Solved;
use super::types::{Bundle, Nominal, Occasion, Omission};
use super::{events, type_b, uci};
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
    let mut counted = 0;
    let mut harq_ack_is_taken = solved.occasions.iter().any(|earlier| uci::can_take(solved, earlier));
    for number in 0..wanted + limits::POSTPONED {
        if counted == wanted {
            break;
        }
        let (nominal, mut occasions) = if plan.scheme == Scheme::TypeB {
            let first = solved.bundle_start(period) + number * plan.first.length;
            let nominal = Nominal { period, number, symbols: Span::sized(first, plan.first.length) };
            let occasions = type_b::split(solved, &nominal);
            (nominal, occasions)
        } else {
            let allocation = counter.next(solved, number)?;
            let (nominal, occasion) = slots::occasion(solved, period, number, allocation);
            (nominal, vec![occasion])
        };
        for occasion in &mut occasions {
            let takes_harq_ack = !harq_ack_is_taken && uci::can_take(solved, occasion);
            harq_ack_is_taken |= takes_harq_ack;
            omit_if_hit(solved, occasion, takes_harq_ack);
        }
        let is_lost = !occasions.iter().any(Occasion::is_sent);
        let is_made_up_later = postpones && is_lost && !solved.is_past_period(nominal.symbols, period);
        if !is_made_up_later {
            counted += 1;
        }
        bundle.nominals.push(nominal);
        bundle.occasions.append(&mut occasions);
    }
    for (number, occasion) in (0..).zip(&mut bundle.occasions) {
        occasion.number = number;
    }
    Ok(bundle)
}

/// The omissions that need no look at later occasions.
fn omit_if_hit(solved: &Solved, occasion: &mut Occasion, takes_harq_ack: bool) {
    let omitting = solved.effects.omitting(&solved.plan, occasion.period);
    let blocking = solved.grid.causes(occasion.symbols).among(omitting);
    if blocking.any() {
        occasion.omit(Omission::Blocked(blocking));
    }
    // TS 38.214 6.1.2.3. Reading: an occasion that ends after the period is not within it.
    if solved.is_past_period(occasion.symbols, occasion.period) {
        occasion.omit(Omission::PeriodEnd);
    }
    events::apply(solved, occasion, takes_harq_ack);
    // TS 38.213 9.2.6.
    if solved.pucch_is_repeated() && solved.pucch.iter().any(|pucch| pucch.overlaps(occasion.symbols)) {
        occasion.omit(Omission::RepeatedPucch);
    }
}
