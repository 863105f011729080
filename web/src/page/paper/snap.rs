//! What the end of an arrow or a brace is attached to when it is put down.

use super::picked::{Item, Picked, holders, notes};
use super::sheet::Spot;
use pusch_grid_rules::edit::{Holder, Pin};
use pusch_grid_rules::spec::time::Symbol;
use pusch_grid_rules::study::Study;
use pusch_grid_scenario::settings::{Level, NoteKind, Side};

/// Puts down the ends of one note.
pub struct Snap<'a> {
    pub study: &'a Study,
    pub variant: Option<usize>,
    pub kind: NoteKind,
}

impl Snap<'_> {
    /// An end on something, in that thing's own lane; a deadline has none, and takes `level`.
    pub fn on(&self, holder: Holder, edge: Option<Side>, level: Option<Level>) -> Option<Pin> {
        let notes = notes(self.study);
        let solved = Picked { item: Item::Variant, variant: self.variant }.solved(self.study);
        Some(Pin::on(holder, holder.symbols(notes, solved)?, edge, holder.level(notes).or(level)))
    }

    /// The ends of an arrow that is dragged from one spot to another.
    pub fn arrow(&self, from: Spot, to: Spot) -> [Pin; 2] {
        // With both ends on one box, the arrow measures a part of it.
        if from.holder == to.holder {
            return [from, to].map(|spot| self.at_boundary(spot.boundary, spot.symbol, Some(spot.level)));
        }
        self.following_uci([self.at_spot(from), self.at_spot(to)])
    }

    /// The end of an arrow under the pointer: on the box there, or else on the nearest boundary.
    pub fn at_spot(&self, spot: Spot) -> Pin {
        let on_box = spot.holder.and_then(|piece| match piece.picked.holder(self.study)? {
            Holder::Deadline(_) => None,
            holder => self.on(holder, piece.edge_near(spot.point), None),
        });
        on_box.unwrap_or_else(|| self.at_boundary(spot.boundary, spot.symbol, Some(spot.level)))
    }

    /// An end on a boundary, attached to whatever starts or ends there. What lies in the same lane comes
    /// first, and of two neighbours the one that holds `symbol`. Only an arrow follows what lies in another
    /// lane.
    pub fn at_boundary(&self, boundary: Symbol, symbol: Symbol, level: Option<Level>) -> Pin {
        let mut found = Vec::new();
        for holder in holders(self.study, self.variant).iter().filter_map(|each| each.holder(self.study)) {
            let Some(whole) = self.on(holder, None, None) else { continue };
            let is_elsewhere = whole.level != level;
            let edge = [Side::Start, Side::End].into_iter().find(|edge| edge.of(whole.symbols) == boundary);
            if edge.is_some() && (!is_elsewhere || self.kind == NoteKind::Arrow) {
                let is_neighbour = !whole.symbols.is_empty() && !whole.symbols.contains(symbol);
                found.push(((is_elsewhere, is_neighbour), Pin::on(holder, whole.symbols, edge, level)));
            }
        }
        let best = found.into_iter().min_by_key(|&(rank, _)| rank);
        best.map_or(Pin::free(boundary, level), |(_, pin)| pin)
    }

    /// An arrow between a PUCCH and the repetition that takes its UCI goes on showing where that UCI goes.
    pub fn following_uci(&self, ends: [Pin; 2]) -> [Pin; 2] {
        let solved = Picked { item: Item::Variant, variant: self.variant }.solved(self.study);
        let follow = |pin: Pin, other: Pin| match (pin.holder, other.holder) {
            (Some(Holder::Repetition(index)), Some(Holder::Pucch(entry)))
                if Holder::Uci(entry).occasion(solved) == Some(index) =>
            {
                Pin { holder: Some(Holder::Uci(entry)), ..pin }
            }
            _ => pin,
        };
        [follow(ends[0], ends[1]), follow(ends[1], ends[0])]
    }
}
