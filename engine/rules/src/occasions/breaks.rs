//! The events after which a UE cannot keep its power and phase (TS 38.214 6.1.7).

use super::solved::Solved;
use super::types::{GroupCause, Occasion, Omission};
use crate::check::Placed;
use crate::spec::time::Symbol;
use crate::symbols::Causes;
use pusch_grid_scenario::Span;
use pusch_grid_scenario::settings::{Bundling, Duplex, EventKind};

/// What breaks a window.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum BreakCause {
    /// Non-SBFD downlink or an SSB lies between.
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
    /// An event that a DCI triggers omits or cuts an occasion, or lies between two.
    Event(EventKind),
    /// The PUCCH is sent between.
    Pucch,
}

impl BreakCause {
    /// Whether a new window needs pusch-WindowRestart.
    pub fn is_triggered_by_dci(self) -> bool {
        matches!(self, Self::Event(_) | Self::Pucch)
    }
}

/// Symbols that are sent on one set of resource blocks.
#[derive(Clone, Copy, Debug)]
pub(super) struct Transmission {
    pub symbols: Span<Symbol>,
    rb_start: Option<i32>,
    srs_set: Option<i32>,
}

impl Transmission {
    /// What an occasion sends within some symbols: nothing, all in one, or two hops.
    pub fn all_of(occasion: &Occasion, within: Span<Symbol>) -> impl Iterator<Item = Self> + use<> {
        let Span { start, end } = occasion.symbols;
        let turn = if occasion.hops_in_slot() { start + occasion.length() / 2 } else { end };
        let hops = [
            (Span::new(start, turn), occasion.hops.map(|hops| hops.rb_start)),
            (Span::new(turn, end), occasion.hops.and_then(|hops| hops.second_rb_start)),
        ];
        let sent = occasion.sent_symbols().shared_with(within);
        let srs_set = occasion.srs_set;
        let each =
            hops.map(|(symbols, rb_start)| Self { symbols: symbols.shared_with(sent), rb_start, srs_set });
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
    let gap = Span::new(before.symbols.end, after.symbols.start);
    let lost: Vec<_> = occasions.iter().copied().filter(|occasion| unsent(occasion).overlaps(gap)).collect();
    let is_half_duplex = !solved.checked.cell.duplex.is_full_duplex();
    // Reading: downlink reception is non-SBFD downlink or an SSB.
    if is_half_duplex && solved.grid.causes(gap).meets(Causes::DOWNLINK.with(Causes::OWN_SSBS)) {
        Some(BreakCause::Downlink)
    } else if solved.grid.symbol_type(Span::between(before.symbols.last(), after.symbols.start)).is_none() {
        Some(BreakCause::TypeChange)
    } else if before.rb_start != after.rb_start {
        Some(BreakCause::Hop)
    } else if before.srs_set != after.srs_set {
        Some(BreakCause::SrsSet)
    } else if lost.iter().any(|occasion| is_omitted_without_dci(solved, occasion)) {
        Some(BreakCause::Omission)
    } else if has_own_gap(solved, bundling, &lost, gap) {
        Some(BreakCause::Gap)
    } else {
        let event = lost.iter().find_map(|occasion| triggering_event(solved, occasion));
        event.map(BreakCause::Event).or_else(|| other_traffic(solved, gap))
    }
}

fn unsent(occasion: &Occasion) -> Span<Symbol> {
    Span::new(occasion.sent_symbols().end, occasion.symbols.end)
}

/// The kind of the event that omits or cuts an occasion.
fn event_on(solved: &Solved, occasion: &Occasion) -> Option<EventKind> {
    let index = match occasion.omitted {
        Some(Omission::Event(index) | Omission::WithGroup(GroupCause::Event(index))) => index,
        _ => occasion.cut?.event,
    };
    Some(solved.settings().events[index].kind)
}

/// Reading: these are the events that a DCI triggers.
fn triggering_event(solved: &Solved, occasion: &Occasion) -> Option<EventKind> {
    use EventKind::{Cancellation, DynamicDownlink, HalfDuplex, Priority, Sfi};
    event_on(solved, occasion)
        .filter(|kind| matches!(kind, Priority | Cancellation | Sfi | DynamicDownlink | HalfDuplex))
}

/// Reading: a single symbol, or what DAPS omits, is only a gap.
fn is_omitted_without_dci(solved: &Solved, occasion: &Occasion) -> bool {
    match occasion.omitted {
        Some(Omission::Blocked(_) | Omission::RepeatedPucch) => true,
        Some(Omission::WithGroup(GroupCause::HalfDuplex(_) | GroupCause::RepeatedPucch)) => true,
        _ => event_on(solved, occasion) == Some(EventKind::CellDrx),
    }
}

/// Whether the gap is too long even without the symbols that a DCI has taken, which belong to that event.
fn has_own_gap(solved: &Solved, bundling: &Bundling, lost: &[&Occasion], gap: Span<Symbol>) -> bool {
    let longest = if bundling.non_back_to_back { solved.numerology().symbols_per_slot() - 1 } else { 0 };
    let mut from = gap.start;
    for taken in lost.iter().filter(|occasion| triggering_event(solved, occasion).is_some()) {
        if unsent(taken).start - from > longest {
            return true;
        }
        from = from.max(taken.symbols.end);
    }
    gap.end - from > longest
}

/// Another transmission in a gap that the UE could bridge, or a half-duplex UE's reception there.
fn other_traffic(solved: &Solved, gap: Span<Symbol>) -> Option<BreakCause> {
    let duplex = solved.checked.cell.duplex;
    let is_traffic = |kind| {
        kind == EventKind::Priority || (kind == EventKind::HalfDuplex && duplex == Duplex::HalfDuplexFdd)
    };
    let mut events = solved.settings().events.iter();
    if let Some(event) =
        events.find(|event| is_traffic(event.kind) && event.symbols(solved.numerology()).overlaps(gap))
    {
        return Some(BreakCause::Event(event.kind));
    }
    let pucch_is_sent = solved.uci.as_ref().is_none_or(|uci| !uci.overlaps);
    (pucch_is_sent && solved.pucch.iter().any(|pucch| pucch.overlaps(gap))).then_some(BreakCause::Pucch)
}
