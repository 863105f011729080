//! What the user's paint does to a symbol.

use super::cause::{Cause, Causes};
use super::slot::SlotState;
use crate::check::CheckedCell;
use crate::spec::tdd::Direction;
use crate::spec::time::Symbol;
use pusch_grid_scenario::settings::{Brush, Duplex};

/// What a brush that sets the direction takes away.
const CLEARED: Causes =
    Causes::DOWNLINK.with(Causes::OWN_SSBS).with(Causes::of(&[Cause::Coreset0, Cause::InvalidPattern]));

pub(super) fn brush_on(cell: &CheckedCell, symbol: Symbol) -> Option<Brush> {
    cell.paint.on(cell.numerology.slot_of(symbol))[cell.numerology.index_of(symbol).0 as usize]
}

/// The direction that a brush sets, if it sets one.
pub(super) fn direction_of(brush: Brush) -> Option<Direction> {
    match brush {
        Brush::Downlink => Some(Direction::Downlink),
        Brush::Uplink => Some(Direction::Uplink),
        Brush::Flexible => Some(Direction::Flexible),
        Brush::Ssb | Brush::Invalid | Brush::Sbfd => None,
    }
}

pub(super) fn apply(cell: &CheckedCell, slot: &mut SlotState) {
    // A paired or supplementary carrier is uplink throughout.
    let has_directions = cell.duplex == Duplex::Tdd;
    let brushes = cell.paint.on(slot.slot);
    for ((_, state), brush) in slot.each_mut().zip(brushes) {
        state.paint = brush;
        if let Some(direction) = brush.and_then(direction_of) {
            state.causes = state.causes.without(CLEARED);
            state.is_sbfd = false;
            if has_directions {
                state.direction = direction;
            }
        }
        match brush {
            Some(Brush::Downlink) if has_directions => state.causes |= Cause::Downlink,
            Some(Brush::Ssb) => state.causes |= Cause::Ssb,
            Some(Brush::Invalid) => state.causes |= Cause::Painted,
            Some(Brush::Sbfd) if cell.has_sbfd && state.direction != Direction::Uplink => {
                state.is_sbfd = true;
                state.causes = state.causes.without(Causes::DOWNLINK);
            }
            _ => {}
        }
    }
}
