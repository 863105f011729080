//! Findings on the grant: its repetitions, its period and its DCI.

use super::fact::{Fact, Finding};
use crate::clause;
use crate::occasions::{Occasion, Solved};
use crate::spec::tdd::Direction;
use crate::spec::time::{Numerology, Symbol};
use pusch_grid_scenario::path;
use pusch_grid_scenario::settings::{Duplex, EventKind, GrantKind, Scheme};

/// periodicityExt of ConfiguredGrantConfig takes any whole number of slots up to this.
const LONGEST_PERIOD_MS: i32 = 640;

pub(super) fn nothing_sent(solved: &Solved, found: &mut Vec<Finding>) {
    if !solved.occasions.iter().any(Occasion::is_usable) {
        let fact =
            if solved.plan.multi_pusch.is_empty() { Fact::NothingSent } else { Fact::NothingOfRowSent };
        found.push(Finding::warning(path!("pusch.slot"), fact, clause::TIME_DOMAIN));
    }
}

pub(super) fn repetitions_in_a_slot(solved: &Solved, found: &mut Vec<Finding>) {
    let Some(limit) = solved.settings().ue.max_pusch_per_slot else { return };
    let slots: Vec<_> =
        solved.sent().map(|occasion| solved.numerology().slot_of(occasion.symbols.start)).collect();
    if let Some(same) = slots.chunk_by(|a, b| a == b).find(|same| same.len() as i32 > limit) {
        let fact = Fact::TooManyInSlot { slot: same[0], count: same.len(), limit };
        found.push(Finding::warning(path!("ue.maxPuschPerSlot"), fact, clause::CAPABILITY));
    }
}

pub(super) fn period(solved: &Solved, found: &mut Vec<Finding>) {
    let Some(period_symbols) = solved.plan.period_symbols() else { return };
    let field = path!("grant.periodSymbols");
    if let Some(late) =
        solved.nominals.iter().find(|nominal| solved.is_past_period(nominal.symbols, nominal.period))
    {
        let fact = Fact::LongerThanPeriod { bundle: late.period, period_symbols };
        found.push(Finding::warning(field, fact, clause::CONFIGURED_GRANT));
    }
    let numerology = solved.numerology();
    let slot = numerology.symbols_per_slot();
    let short = if numerology.scs_khz() < 480 { vec![2, slot / 2] } else { Vec::new() };
    let is_whole_slots =
        period_symbols % slot == 0 && period_symbols / slot <= LONGEST_PERIOD_MS * numerology.slots_per_ms();
    if !is_whole_slots && !short.contains(&period_symbols) {
        let fact = Fact::PeriodNotInRrc { period_symbols, short, longest_ms: LONGEST_PERIOD_MS };
        found.push(Finding::warning(field, fact, clause::RRC));
    } else if is_whole_slots && solved.settings().release == 15 {
        let slots = period_symbols / slot;
        let listed = release_15_periods(numerology);
        if !listed.contains(&slots) {
            found.push(Finding::warning(field, Fact::PeriodNotInRelease15 { slots, listed }, clause::RRC));
        }
    }
}

/// The whole slots that `periodicity` lists for a spacing; periodicityExt came in Release 16.
fn release_15_periods(numerology: Numerology) -> Vec<i32> {
    let slots_per_ms = numerology.slots_per_ms();
    let powers_of_two = (0..).map(|power| 1 << power).take_while(|&slots| slots <= 128 * slots_per_ms);
    let times_five =
        (0..).map(|power| 5 << power).take_while(|&slots| slots <= LONGEST_PERIOD_MS * slots_per_ms);
    let mut slots: Vec<_> = powers_of_two.chain(times_five).collect();
    slots.sort_unstable();
    slots
}

/// What ConfiguredGrantConfig cannot have together.
pub(super) fn configuration(solved: &Solved, found: &mut Vec<Finding>) {
    let Some(configured) = solved.plan.configured else { return };
    let grant = &solved.settings().grant;
    if configured.candidates.is_some() && !grant.retransmission_timer {
        let field = if grant.nrof_slots.is_some() {
            path!("grant.nrofSlots")
        } else {
            path!("grant.nrofPuschInSlot")
        };
        found.push(Finding::warning(field, Fact::CandidatesWithoutTimer, clause::RRC));
    }
    let starting = path!("grant.startingFromRV0");
    if grant.retransmission_timer && solved.checked.document.has(starting) {
        found.push(Finding::warning(starting, Fact::StartingFromRv0WithTimer, clause::RRC));
    }
    // TS 38.214 6.1.2.3: this grant has the table of DCI format 0_0, whose rows have no K of their own.
    let context = &solved.checked.context;
    if configured.is_type_1 && solved.plan.scheme == Scheme::TypeA && !context.allows_any_k {
        let mut rep_ks = path!("grant.repK").numbers().all();
        rep_ks.retain(|&k| context.allows_at(path!("grant.repK"), k));
        if !rep_ks.contains(&solved.plan.k) {
            found.push(Finding::warning(
                path!("pusch.K"),
                Fact::KNotInRepK(rep_ks),
                clause::CONFIGURED_GRANT,
            ));
        }
    }
}

pub(super) fn arrival(solved: &Solved, found: &mut Vec<Finding>) {
    if solved.arrival.is_some_and(|arrival| arrival.block_from.is_none()) {
        found.push(Finding::warning(
            path!("grant.dataArrival"),
            Fact::NoStartAfterArrival,
            clause::CONFIGURED_GRANT,
        ));
    }
}

/// DCI format 0_1 has a DFI flag only where cg-RetransmissionTimer is configured.
pub(super) fn dfi(solved: &Solved, found: &mut Vec<Finding>) {
    let settings = solved.settings();
    let ack = settings.events.iter().position(|event| event.kind == EventKind::DfiAck);
    if let Some(index) = ack
        && solved.event_barrier(EventKind::DfiAck, 0).is_none()
        && !settings.grant.retransmission_timer
    {
        found.push(Finding::warning(&path!("events").at(index), Fact::DfiWithoutTimer, clause::DCI_0_1));
    }
}

pub(super) fn dci_place(solved: &Solved, found: &mut Vec<Finding>) {
    let Some(symbols) = solved.scheduling_symbols() else { return };
    let is_uplink = |symbol| solved.grid.symbol(symbol).direction == Direction::Uplink;
    if symbols.start < Symbol(0) {
        found.push(Finding::note(path!("grant.dci"), Fact::DciBeforeSlot0, clause::TIME_DOMAIN));
    } else if solved.checked.cell.duplex == Duplex::Tdd && symbols.iter().any(is_uplink) {
        found.push(Finding::warning(
            path!("grant.dci.k2"),
            Fact::DciOnUplink(symbols),
            clause::SLOT_CONFIGURATION,
        ));
    }
}

pub(super) fn preparation_time(solved: &Solved, found: &mut Vec<Finding>) {
    let Some(dci) = solved.scheduling_symbols() else { return };
    let gap = solved.bundle_start(0) - dci.end;
    if solved.plan.kind != GrantKind::Rar && !solved.checked.has_time_to_prepare(gap) {
        let fact = Fact::TooSoonAfterDci { gap, n2_half_symbols: solved.checked.n2_half_symbols() };
        found.push(Finding::warning(path!("grant.dci.k2"), fact, clause::PREPARATION));
    }
}
