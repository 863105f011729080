//! Frequency hopping as a time-frequency lane.

use super::band::{Band, NAMED, uplink_subband};
use super::key::Key;
use super::place::Place;
use super::sketch::Sketch;
use super::slots::{self, SlotFrame};
use super::{marks, tints};
use crate::drawing::palette::{Ink, Tint};
use crate::drawing::part::Hook;
use crate::drawing::scene::strip::Strip;
use crate::drawing::shape::{Area, Shape};
use crate::explain::Subject;
use pusch_grid_rules::spec::time::Symbol;
use pusch_grid_scenario::Span;
use pusch_grid_scenario::settings::Lane;

/// A hop that would be lower than this to scale makes the lane schematic.
const HAIRLINE: i32 = 5;
/// A hop at least this tall has its PRBs written on it, and a lower one beside it.
const LABELLED_HOP: i32 = 12;
/// The least height at which groups of PRBs are ruled.
const RULED_GROUP: i32 = 5;

/// What an occasion sends on one run of PRBs.
struct Hop {
    /// The index of its block.
    block: usize,
    /// 1 or 2.
    number: Option<i32>,
    symbols: Span<Symbol>,
    prbs: Span<i32>,
}

fn hops(strip: &Strip) -> Vec<Hop> {
    let count = strip.hopping.as_ref().map_or(0, |hopping| hopping.rb_count);
    let mut all = Vec::new();
    for (index, block) in strip.blocks.iter().enumerate().filter(|(_, block)| block.is_sent()) {
        let Some(hops) = block.details.hops else { continue };
        let hop = |number, symbols, first| Hop {
            block: index,
            number,
            symbols,
            prbs: Span::new(first, first + count),
        };
        let second = block.second_half();
        all.push(hop(block.details.hop, Span::new(block.symbols.start, second.start), hops.rb_start));
        all.extend(hops.second_rb_start.map(|first| hop(Some(2), second, first)));
    }
    all
}

/// Each run of PRBs that any variant sends on, once and in rising order. So all have one schematic axis.
fn used_prbs(place: Place) -> Vec<Span<i32>> {
    let mut used: Vec<_> = place.sheet.scene.strips.iter().flat_map(hops).map(|hop| hop.prbs).collect();
    used.sort_by_cached_key(|prbs| (prbs.start, prbs.end));
    used.dedup();
    used
}

pub(crate) fn draw(strip: &Strip, place: Place) -> Sketch {
    let mut sketch = Sketch::new(place);
    let Some(hopping) = &strip.hopping else { return sketch };
    let here: Vec<_> =
        hops(strip).into_iter().filter_map(|hop| Some((place.x_unless_folded(hop.symbols)?, hop))).collect();
    if here.is_empty() && !place.keeps_empty_lanes() {
        return sketch;
    }
    sketch.bottom += place.heights.gap;
    let (top, height, subband) = (sketch.bottom, place.heights.frequency, uplink_subband(strip));
    let is_schematic = hopping.rb_count * height / hopping.bwp_size < HAIRLINE;
    let band = if is_schematic {
        sketch.needs(Key::NotToScale);
        Band::schematic(hopping.bwp_size, &used_prbs(place), subband, top)
    } else {
        Band::to_scale(hopping.bwp_size, top, height)
    };
    sketch.open_lane(place, Some(Lane::Frequency), &[], band.y().len());

    // The gutter names the subbands, or else the hops of a schematic, the groups of PRBs, or the whole BWP.
    let mut frame =
        vec![Shape::rect(Area::new(place.axis.extent(), top, band.y().len()), Ink::None, Ink::Rule)];
    if let Some(subband) = subband {
        let slots = SlotFrame { y: band.y(), subband: band.y_of(subband), letters: None, covered: &[] };
        sketch.append(slots::own_cell(strip, place, slots));
        sketch.append(band.subband_names(place, subband));
    } else if is_schematic {
        name_hops(&mut sketch, place, &band, &here.iter().map(|(_, hop)| hop.prbs).collect::<Vec<_>>());
    } else {
        frame.extend(groups(&mut sketch, place, &band));
    }
    sketch.decorate(frame);
    for (x, hop) in here {
        let y = band.y_of(hop.prbs);
        let area = place.box_area(x, y.start, y.len().max(2));
        let (tint, _) = tints::of(place, &strip.blocks[hop.block], hop.number);
        let mut shapes = marks::sent(area, tint, place.sheet.options.style);
        if subband.is_some() || !is_schematic {
            shapes.extend(label(hop.prbs, area, &band, tint));
        }
        sketch.add(place.target(Subject::Occasion(hop.block)), Hook::None, area, shapes);
    }
    sketch
}

/// `PRB 10–13`, `10–13` and `10`.
fn names(prbs: Span<i32>) -> [String; 3] {
    let first = prbs.start.to_string();
    let range =
        if prbs.end - prbs.start == 1 { first.clone() } else { format!("{first}–{}", prbs.end - 1) };
    [format!("PRB {range}"), range, first]
}

fn label(prbs: Span<i32>, area: Area, band: &Band, tint: Tint) -> Option<Shape> {
    let names = names(prbs);
    let labels = names.each_ref().map(String::as_str);
    if area.height >= LABELLED_HOP {
        return Shape::fitted(area, &labels, 10, false, tint.text());
    }
    let height = 13;
    let y = if area.y - band.y().start <= height { area.bottom() } else { area.y - height };
    Shape::fitted(Area { y, height, ..area }, &labels, 10, false, Ink::Muted)
}

/// Names each run of PRBs once.
fn name_hops(sketch: &mut Sketch, place: Place, band: &Band, hops: &[Span<i32>]) {
    for (index, &prbs) in hops.iter().enumerate() {
        if !hops[..index].contains(&prbs) {
            sketch.write_name(place, &names(prbs).each_ref().map(String::as_str), band.y_of(prbs));
        }
    }
}

/// Names the groups of PRBs if any variant hops in whole groups, or else the BWP. Gives the lines between.
fn groups(sketch: &mut Sketch, place: Place, band: &Band) -> Vec<Shape> {
    let x = place.axis.extent();
    let mut lines = Vec::new();
    let size = place.sheet.scene.hop_group.unwrap_or(0);
    let group_height = size * band.y().len() / band.prbs();
    if group_height >= RULED_GROUP {
        for (group, first) in (0..band.prbs()).step_by(size as usize).enumerate() {
            let y = band.y_of(Span::new(first, first + size));
            lines.push(Shape::line(&[(x.start, y.start), (x.end, y.start)], Ink::Rule));
            if group_height.min(y.len()) >= NAMED {
                let noun = if place.sheet.options.is_schematic() { "RBG" } else { "Group" };
                sketch.write_name(place, &[&format!("{noun} {group}"), &format!("G{group}")], y);
            }
        }
    }
    if group_height < NAMED {
        sketch.write_name(place, &[&format!("PRB 0–{}", band.prbs() - 1), "PRB"], band.y());
    }
    lines
}
