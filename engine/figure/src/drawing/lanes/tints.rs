//! Which colour a repetition has, by what the figure is about.

use super::key::Key;
use super::place::Place;
use crate::drawing::palette::Tint;
use crate::drawing::scene::block::Block;
use pusch_grid_rules::check::Plan;
use pusch_grid_rules::occasions::Rv;
use pusch_grid_scenario::settings::{ColourBy, Fill, Scheme};

/// The colour of a repetition that is sent, where nothing gives it another.
pub(crate) const PLAIN: Fill = Fill::Grey;
/// The colours of the first and the second SRS resource set or hop, and of the repetition with the UCI.
pub(crate) const FIRST: Fill = Fill::Green;
pub(crate) const SECOND: Fill = Fill::Yellow;
pub(crate) const WITH_UCI: Fill = Fill::Yellow;

/// The colour of the nth of many things. Neighbours differ in black and white too.
pub(super) fn in_turn(index: i32) -> Fill {
    [Fill::Green, Fill::Yellow, Fill::Blue, Fill::Purple][index.rem_euclid(4) as usize]
}

/// A block's colour, and the key that explains it. `hop` is 1 or 2, for the part of it that is meant.
pub(super) fn of(place: Place, block: &Block, hop: Option<i32>) -> (Tint, Option<Key>) {
    if let Some(fill) = block.fill {
        return (Tint::Fill(fill), None);
    }
    let grant = &place.strip().grant;
    let by = place.sheet.options.appearance.colour_by;
    let keyed = |fill| (Tint::Fill(fill), Some(Key::Colour(by, fill)));
    let plain = (Tint::Fill(PLAIN), None);
    let of_two =
        |which: Option<i32>| which.map_or(plain, |which| keyed(if which == 1 { FIRST } else { SECOND }));
    let one_of_many = |index| (Tint::Fill(in_turn(index)), Some(Key::Colour(by, in_turn(0))));
    match by {
        ColourBy::Rv if grant.has_transport_block => (Tint::Rv(block.rv.and_then(Rv::value)), None),
        ColourBy::Rv => (Tint::Rv(None), None),
        ColourBy::Nominal => one_of_many(block.nominal),
        ColourBy::Block => one_of_many(transport_block(grant, block)),
        ColourBy::SrsSet => of_two(block.details.srs_set),
        ColourBy::Hop => of_two(hop),
        ColourBy::Uci if block.details.takes_uci => keyed(WITH_UCI),
        ColourBy::Uci => (Tint::Fill(Fill::Green), None),
        ColourBy::None => plain,
    }
}

/// Counts the transport blocks: each period has its own, as has each PUSCH of a multi-PUSCH row.
/// TBoMS spreads a block over N slots, and each such run is counted.
fn transport_block(grant: &Plan, block: &Block) -> i32 {
    if !grant.multi_pusch.is_empty() {
        block.nominal
    } else if grant.scheme == Scheme::Tboms {
        block.period * grant.k + block.nominal / grant.n
    } else {
        block.period
    }
}
