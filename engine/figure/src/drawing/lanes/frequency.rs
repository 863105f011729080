//! Frequency hopping as a time-frequency lane: resource block 0 at the bottom, the BWP's last at the top.

use super::marks;
use super::place::Place;
use super::sketch::Sketch;
use super::slots::{self, SlotFrame};
use crate::drawing::palette::Ink;
use crate::drawing::part::Hook;
use crate::drawing::scene::block::Block;
use crate::drawing::scene::strip::Strip;
use crate::drawing::shape::{Area, Px, Shape};
use crate::explain::Subject;
use pusch_grid_rules::occasions::Rv;
use pusch_grid_rules::spec::time::Symbol;
use pusch_grid_scenario::Span;
use pusch_grid_scenario::settings::Lane;

/// A hop at least this tall has its PRBs written on it, and a lower one beside it.
const LABELLED_HOP: i32 = 12;
/// The least heights at which the groups of PRBs are ruled, and named.
const RULED_GROUP: i32 = 5;
const NAMED_GROUP: i32 = 11;

/// Where resource blocks lie in a lane.
#[derive(Clone, Copy)]
pub(super) struct Band {
    pub y: Span<Px>,
    pub prbs: i32,
}

impl Band {
    pub fn y_of(self, prbs: Span<i32>) -> Span<Px> {
        let edge = |prb: i32| self.y.end - prb.clamp(0, self.prbs) * self.y.len() / self.prbs;
        Span::new(edge(prbs.end), edge(prbs.start))
    }
}

/// The PRBs of a cell's uplink subband, if it has SBFD symbols and the scenario places the subband.
pub(super) fn uplink_subband(strip: &Strip) -> Option<Span<i32>> {
    let cell = strip.cell.configuration();
    let subband = cell.subband?;
    cell.has_sbfd.then(|| Span::new(subband.start, subband.start + subband.count))
}

/// The symbols and the first resource block of each hop of an occasion that is sent.
fn hops(block: &Block) -> Vec<(Span<Symbol>, i32)> {
    let (Some(hops), true) = (block.details.hops, block.is_sent()) else { return Vec::new() };
    let sent = block.sent_symbols();
    let Some(second) = hops.second_rb_start else { return vec![(sent, hops.rb_start)] };
    let turn = sent.end.min(sent.start + block.symbols.len() / 2);
    vec![(Span::new(sent.start, turn), hops.rb_start), (Span::new(turn, sent.end), second)]
}

pub(crate) fn draw(strip: &Strip, place: Place) -> Sketch {
    let mut sketch = Sketch::new(place);
    let Some(hopping) = &strip.hopping else { return sketch };
    let mut here = Vec::new();
    for (index, block) in strip.blocks.iter().enumerate() {
        for (symbols, first) in hops(block) {
            let prbs = Span::new(first, first + hopping.rb_count);
            here.extend(place.x_unless_folded(symbols).map(|x| (index, x, prbs)));
        }
    }
    if here.is_empty() && !place.keeps_empty_lanes() {
        return sketch;
    }
    sketch.bottom += place.heights.gap;
    let height = place.heights.frequency;
    let top = sketch.open_lane(place, Some(Lane::Frequency), &[], height);
    let band = Band { y: Span::sized(top, height), prbs: hopping.bwp_size };
    if let Some(subband) = uplink_subband(strip) {
        let frame = SlotFrame { y: band.y, subband: band.y_of(subband), letters: None, covered: &[] };
        sketch.append(slots::own_cell(strip, place, frame));
    }
    sketch.append(grid(place, band));
    for (index, x, prbs) in here {
        let y = band.y_of(prbs);
        let area = Area::new(x, y.start, y.len().max(2)).inset();
        let rv = strip.blocks[index].rv.and_then(Rv::value);
        let shapes = [marks::sent(area, rv)].into_iter().chain(label(prbs, area, band, rv)).collect();
        sketch.add(place.target(Subject::Occasion(index)), Hook::None, area, shapes);
    }
    sketch
}

fn label(prbs: Span<i32>, area: Area, band: Band, rv: Option<i32>) -> Option<Shape> {
    let first = prbs.start.to_string();
    let range =
        if prbs.end - prbs.start == 1 { first.clone() } else { format!("{first}–{}", prbs.end - 1) };
    let labels = [&*format!("PRB {range}"), &range, &first];
    if area.height >= LABELLED_HOP {
        return Shape::fitted(area, &labels, 10, false, Ink::on_rv(rv));
    }
    let height = 13;
    let y = if area.y - band.y.start <= height { area.bottom() } else { area.y - height };
    Shape::fitted(Area { y, height, ..area }, &labels, 10, false, Ink::Muted)
}

/// The lane's frame and its name; or the names of the groups, if any variant hops in whole groups.
fn grid(place: Place, band: Band) -> Sketch {
    let mut sketch = Sketch::new(place);
    let x = place.axis.extent();
    let mut shapes = vec![Shape::rect(Area::new(x, band.y.start, band.y.len()), Ink::None, Ink::Rule)];
    let size = place.sheet.scene.hop_group.unwrap_or(0);
    let group_height = size * band.y.len() / band.prbs;
    if group_height >= RULED_GROUP {
        for (group, first) in (0..band.prbs).step_by(size as usize).enumerate() {
            let y = band.y_of(Span::new(first, first + size));
            shapes.push(Shape::line(&[(x.start, y.start), (x.end, y.start)], Ink::Rule));
            if group_height.min(y.len()) >= NAMED_GROUP {
                sketch.write_name(place, &[&format!("Group {group}"), &format!("G{group}")], y);
            }
        }
    }
    if group_height < NAMED_GROUP {
        sketch.write_name(place, &[&format!("PRB 0–{}", band.prbs - 1), "PRB"], band.y);
    }
    sketch.decorate(shapes);
    sketch
}
