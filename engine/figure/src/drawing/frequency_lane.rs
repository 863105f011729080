//! Frequency hopping as a time-frequency lane: resource block 0 at the bottom, the BWP's last at the top.

use super::marks;
use super::palette::Ink;
use super::part::Hook;
use super::row::Row;
use super::shape::{Area, Px, Shape};
use super::slot_lane::{self, Frame};
use crate::explain::Subject;
use pusch_grid_rules::occasions::Occasion;
use pusch_grid_rules::spec::time::Symbol;
use pusch_grid_scenario::Span;
use pusch_grid_scenario::settings::Lane;

/// Where resource blocks lie in a lane.
#[derive(Clone, Copy)]
pub(super) struct Band {
    pub y: Span<Px>,
    pub blocks: i32,
}

impl Band {
    pub fn place(self, blocks: Span<i32>) -> Span<Px> {
        let edge = |block: i32| self.y.end - block.clamp(0, self.blocks) * self.y.len() / self.blocks;
        Span::new(edge(blocks.end), edge(blocks.start))
    }
}

/// The symbols and the first resource block of each hop of an occasion that is sent.
fn hops(occasion: &Occasion) -> Vec<(Span<Symbol>, i32)> {
    let Some(hops) = occasion.hops.filter(|_| occasion.is_sent()) else { return Vec::new() };
    let sent = occasion.sent_symbols();
    let Some(second) = hops.second_rb_start else { return vec![(sent, hops.rb_start)] };
    let turn = sent.end.min(sent.start + occasion.length() / 2);
    vec![(Span::new(sent.start, turn), hops.rb_start), (Span::new(turn, sent.end), second)]
}

pub(super) fn draw(row: &mut Row) {
    let solved = row.solved();
    let Some(hopping) = solved.settings().pusch.hopping.as_ref().filter(|_| row.shows(Lane::Frequency))
    else {
        return;
    };
    let mut placed = Vec::new();
    for (index, occasion) in solved.occasions.iter().enumerate() {
        let here = hops(occasion)
            .into_iter()
            .filter_map(|(symbols, first)| Some((row.place_unfolded(symbols)?, first)));
        placed.extend(here.map(|(x, first)| (index, x, Span::new(first, first + hopping.rb_count))));
    }
    if placed.is_empty() && !row.keeps_empty_lanes() {
        return;
    }
    row.canvas.y += row.heights.gap;
    let height = row.heights.frequency;
    let band = Band {
        y: Span::sized(row.lane(Some(Lane::Frequency), &[], height), height),
        blocks: hopping.bwp_size,
    };
    if let Some(subband) = solved.checked.cell.subband.filter(|_| solved.checked.cell.has_sbfd) {
        let subband = band.place(Span::new(subband.start, subband.start + subband.count));
        slot_lane::own_cell(row, Frame { y: band.y, subband, letters: None }, &[]);
    }
    grid(row, band);
    for (index, x, blocks) in placed {
        let y = band.place(blocks);
        let area = Area::new(x, y.start, y.len().max(2)).inset();
        let rv = solved.occasions[index].rv.value();
        let first = blocks.start.to_string();
        let range = if blocks.end - blocks.start == 1 {
            first.clone()
        } else {
            format!("{first}–{}", blocks.end - 1)
        };
        let labels = [&*format!("PRB {range}"), &range, &first];
        let beside = if area.y - band.y.start < 14 { area.bottom() } else { area.y - 13 };
        let label = if area.height >= 12 {
            Shape::fitted(area, &labels, 10, false, Ink::on_rv(rv))
        } else {
            Shape::fitted(Area { y: beside, height: 13, ..area }, &labels, 10, false, Ink::Muted)
        };
        let shapes = [marks::sent(area, rv)].into_iter().chain(label).collect();
        row.canvas.part(row.target(Subject::Occasion(index)), Hook::None, area, shapes);
    }
}

/// The lane's frame. Where any variant hops in whole groups, every variant shows and names them.
fn grid(row: &mut Row, band: Band) {
    let extent = row.axis.extent();
    let mut shapes = vec![Shape::rect(Area::new(extent, band.y.start, band.y.len()), Ink::None, Ink::Rule)];
    let size = row.plan.study.panels.iter().find_map(|panel| panel.solved.settings().rules.hop_in_rbgs);
    let group_height = size.map_or(0, |size| size * band.y.len() / band.blocks);
    for (group, first) in
        (0..band.blocks).step_by(size.unwrap_or(1) as usize).enumerate().filter(|_| group_height >= 5)
    {
        let y = band.place(Span::new(first, first + size.unwrap_or(1)));
        shapes.push(Shape::line(&[(extent.start, y.start), (extent.end, y.start)], Ink::Rule));
        if group_height >= 11 && y.len() >= 11 {
            row.name(&[&format!("Group {group}"), &format!("G{group}")], y);
        }
    }
    if group_height < 11 {
        row.name(&[&format!("PRB 0–{}", band.blocks - 1), "PRB"], band.y);
    }
    row.canvas.decorate(shapes);
}
