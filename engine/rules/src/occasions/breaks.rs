//! The events after which a UE cannot keep its power and phase (TS 38.214 6.1.7).

use super::events::turns_any;
use super::pucch::PucchTransmission;
use super::reasons::{GroupCause, Omission};
use super::solved::Solved;
use super::types::Occasion;
use crate::check::Placed;
use crate::spec::time::Symbol;
use crate::symbols::{Cause, Causes};
use pusch_grid_scenario::Span;
use pusch_grid_scenario::settings::{Bundling, Duplex, EventKind};

/// What breaks a window.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum BreakCause {
    /// Non-SBFD downlink, an SSB or CORESET#0 lies between.
    Downlink,
    /// The SBFD symbol type changes.
    TypeChange,
    /// The PUSCH hops.
    Hop,
    /// The SRS resource set changes.
    SrsSet,
    /// An occasion is omitted, for a cause that no DCI triggers.
    Omission,
    /// There is a gap that the UE cannot bridge.
    Gap,
    /// An event omits or cuts an occasion, or lies between two.
    Event {
        /// Its index in `events`.
        index: usize,
        /// What it is.
        kind: EventKind,
    },
    /// A PUCCH is sent between.
    Pucch,
    /// The drawing opens a window here.
    ByHand,
}

impl BreakCause {
    /// Whether a new window needs pusch-WindowRestart. Reading: a DCI triggers a PUCCH, and not DAPS.
    pub fn is_triggered_by_dci(self) -> bool {
        match self {
            Self::Event { kind, .. } => kind != EventKind::Daps,
            other => other == Self::Pucch,
        }
    }
}

/// Symbols that are sent on one set of resource blocks.
#[derive(Clone, Copy, Debug)]
pub(super) struct Transmission {
    pub symbols: Span<Symbol>,
    rb_start: Option<i32>,
    srs_set: Option<i32>,
    /// Whether the drawing opens a window with it, if the drawing says.
    opens_by_hand: Option<bool>,
}

impl Transmission {
    /// What an occasion sends within some symbols: nothing, all in one, or two hops.
    pub fn all_of(
        solved: &Solved,
        occasion: &Occasion,
        within: Span<Symbol>,
    ) -> impl Iterator<Item = Self> + use<> {
        let Span { start, end } = occasion.symbols;
        let turn = if occasion.hops_in_slot() { start + occasion.length() / 2 } else { end };
        let hops = [
            (Span::new(start, turn), occasion.hops.map(|hops| hops.rb_start)),
            (Span::new(turn, end), occasion.hops.and_then(|hops| hops.second_rb_start)),
        ];
        let sent = occasion.sent_symbols().shared_with(within);
        let srs_set = occasion.srs_set;
        let opens_window = solved.entry_of(occasion).and_then(|entry| entry.opens_window);
        let each = hops.map(|(symbols, rb_start)| {
            let symbols = symbols.shared_with(sent);
            let opens_by_hand = if symbols.start == start { opens_window } else { None };
            Self { symbols, rb_start, srs_set, opens_by_hand }
        });
        each.into_iter().filter(|transmission| !transmission.symbols.is_empty())
    }
}

/// What breaks the window between two transmissions that follow each other, of some occasions of one bundle.
pub(super) fn between(
    solved: &Solved,
    bundling: &Bundling,
    occasions: &[&Occasion],
    before: Transmission,
    after: Transmission,
) -> Option<BreakCause> {
    if let Some(opens) = after.opens_by_hand {
        return opens.then_some(BreakCause::ByHand);
    }
    let gap = Span::new(before.symbols.end, after.symbols.start);
    let lost: Vec<_> = occasions.iter().copied().filter(|occasion| unsent(occasion).overlaps(gap)).collect();
    // The PUSCH hops and changes sets on schedule, even where a DCI then takes the occasion.
    let taken_by_dci = || lost.iter().filter(|occasion| dci_that_takes(solved, occasion).is_some());
    let other_prbs = |occasion: &&Occasion| {
        occasion.symbols.start >= gap.start && occasion.hops.map(|hops| hops.rb_start) != before.rb_start
    };
    let is_half_duplex = !solved.checked.cell.duplex.is_full_duplex();
    if is_half_duplex && solved.grid.causes(gap).meets(RECEPTION) {
        Some(BreakCause::Downlink)
    } else if solved.grid.symbol_type(Span::between(before.symbols.last(), after.symbols.start)).is_none() {
        Some(BreakCause::TypeChange)
    } else if before.rb_start != after.rb_start || taken_by_dci().any(other_prbs) {
        Some(BreakCause::Hop)
    } else if before.srs_set != after.srs_set || taken_by_dci().any(|each| each.srs_set != before.srs_set) {
        Some(BreakCause::SrsSet)
    } else if lost.iter().any(|occasion| is_omitted_without_dci(solved, occasion)) {
        Some(BreakCause::Omission)
    } else if has_own_gap(solved, bundling, &lost, gap) {
        Some(BreakCause::Gap)
    } else {
        let dci = lost.iter().find_map(|occasion| dci_that_takes(solved, occasion));
        dci.or_else(|| event_in_gap(solved, gap)).or_else(|| pucch_in_gap(solved, gap))
    }
}

/// Reading: these are downlink reception and monitoring.
const RECEPTION: Causes = Causes::DOWNLINK.with(Causes::OWN_SSBS).with(Causes::of(&[Cause::Coreset0]));

fn unsent(occasion: &Occasion) -> Span<Symbol> {
    Span::new(occasion.sent_symbols().end, occasion.symbols.end)
}

/// What omits or cuts an occasion, if a DCI triggers it. Reading: it triggers these events, and a PUCCH.
fn dci_that_takes(solved: &Solved, occasion: &Occasion) -> Option<BreakCause> {
    use EventKind::{Cancellation, DynamicDownlink, HalfDuplex, Priority, Sfi};
    let index = match occasion.omitted {
        Some(Omission::RepeatedPucch | Omission::WithGroup(GroupCause::RepeatedPucch)) => {
            return Some(BreakCause::Pucch);
        }
        Some(Omission::Event(index) | Omission::WithGroup(GroupCause::Event(index))) => index,
        _ => occasion.cut?.event,
    };
    let kind = solved.settings().events[index].kind;
    matches!(kind, Priority | Cancellation | Sfi | DynamicDownlink | HalfDuplex)
        .then_some(BreakCause::Event { index, kind })
}

/// Reading: a single symbol, or what DAPS omits, is only a gap, since 6.1.7 lists neither as a dropping.
fn is_omitted_without_dci(solved: &Solved, occasion: &Occasion) -> bool {
    occasion.omissions().any(|omission| match omission {
        Omission::Blocked(_) | Omission::AfterIdle | Omission::WithGroup(GroupCause::HalfDuplex(_)) => true,
        Omission::Event(index) | Omission::WithGroup(GroupCause::Event(index)) => {
            solved.settings().events[index].kind == EventKind::CellDrx
        }
        _ => false,
    })
}

/// Whether the gap is too long even without the symbols that a DCI has taken, which belong to that event.
fn has_own_gap(solved: &Solved, bundling: &Bundling, lost: &[&Occasion], gap: Span<Symbol>) -> bool {
    let longest = if bundling.non_back_to_back { solved.numerology().symbols_per_slot() - 1 } else { 0 };
    let mut from = gap.start;
    for taken in lost.iter().filter(|occasion| dci_that_takes(solved, occasion).is_some()) {
        if unsent(taken).start - from > longest {
            return true;
        }
        from = from.max(taken.symbols.end);
    }
    gap.end - from > longest
}

/// Another transmission in a gap that the UE could bridge, or a reception there by a UE that cannot do both.
fn event_in_gap(solved: &Solved, gap: Span<Symbol>) -> Option<BreakCause> {
    let duplex = solved.checked.cell.duplex;
    solved.settings().events.iter().enumerate().find_map(|(index, event)| {
        let kind = event.kind;
        let in_gap = event.symbols(solved.numerology()).shared_with(gap);
        let breaks = match kind {
            EventKind::Priority | EventKind::SameHarqGrant => true,
            EventKind::Daps => solved.settings().rules.daps_omission,
            EventKind::HalfDuplex => duplex == Duplex::HalfDuplexFdd,
            EventKind::DynamicDownlink => turns_any(solved, kind, in_gap),
            EventKind::Cancellation | EventKind::Sfi | EventKind::CellDrx | EventKind::DfiAck => false,
        };
        (breaks && !in_gap.is_empty()).then_some(BreakCause::Event { index, kind })
    })
}

fn pucch_in_gap(solved: &Solved, gap: Span<Symbol>) -> Option<BreakCause> {
    let is_sent_itself = |pucch: &&PucchTransmission| {
        let is_multiplexed = solved.ucis.iter().any(|uci| uci.pucch == Some(pucch.entry) && uci.overlaps);
        !is_multiplexed && !pucch.closed_by.any()
    };
    let mut sent = solved.pucchs.iter().filter(is_sent_itself);
    sent.any(|pucch| pucch.symbols.overlaps(gap)).then_some(BreakCause::Pucch)
}
