//! Frequency hopping as a time-frequency lane: resource block 0 at the bottom, the BWP's last at the top.

use super::marks;
use super::palette::Ink;
use super::part::Hook;
use super::row::Row;
use super::shape::{Area, Shape};
use crate::explain::Subject;
use pusch_grid_scenario::Span;
use pusch_grid_scenario::settings::Lane;

const HEIGHT: i32 = 72;

pub(super) fn draw(row: &mut Row) {
    let solved = row.solved();
    let Some(hopping) =
        solved.settings().pusch.hopping.as_ref().filter(|_| row.options.shows(Lane::Frequency))
    else {
        return;
    };
    let size = hopping.bwp_size;
    let count = hopping.rb_count;
    row.canvas.y += 4;
    let top = row.lane([&format!("PRB 0–{}", size - 1), "PRB"], HEIGHT);
    let y_of = |block: i32| top + HEIGHT - block.min(size) * HEIGHT / size;
    let extent = row.axis.extent();
    row.canvas.decorate(vec![Shape::rect(Area::new(extent, top, HEIGHT), Ink::None, Ink::Rule)]);
    // Where any variant hops in whole groups, every variant shows their grid.
    let group =
        row.study.panels.iter().find_map(|panel| panel.solved.settings().rules.hop_in_rbgs).unwrap_or(size);
    let lines = (1..size).filter(|block| block % group == 0 && group * HEIGHT / size >= 6);
    row.canvas.decorate(
        lines
            .map(|block| Shape::line(&[(extent.start, y_of(block)), (extent.end, y_of(block))], Ink::Rule))
            .collect(),
    );

    for (index, occasion) in solved.occasions.iter().enumerate().filter(|(_, occasion)| occasion.is_sent()) {
        let Some(hops) = occasion.hops else { continue };
        let sent = occasion.sent_symbols();
        let turn =
            hops.second_rb_start.map_or(sent.end, |_| sent.end.min(sent.start + occasion.length() / 2));
        for (symbols, first) in [
            (Span::new(sent.start, turn), hops.rb_start),
            (Span::new(turn, sent.end), hops.second_rb_start.unwrap_or(0)),
        ] {
            let Some(x) = row.place_start(symbols) else { continue };
            let area = Area::new(x, y_of(first + count), (y_of(first) - y_of(first + count)).max(2)).inset();
            let blocks =
                if count == 1 { first.to_string() } else { format!("{first}–{}", first + count - 1) };
            let labels = [&*format!("PRB {blocks}"), &blocks, &first.to_string()];
            let beside = if area.y - top < 14 { area.bottom() } else { area.y - 13 };
            let label = if area.height >= 12 {
                Shape::fitted(area, &labels, 10, false, Ink::OnRv)
            } else {
                Shape::fitted(Area { y: beside, height: 13, ..area }, &labels, 10, false, Ink::Muted)
            };
            let shapes = [marks::sent(area, occasion.rv.value())].into_iter().chain(label).collect();
            row.canvas.part(row.target(Subject::Occasion(index)), Hook::None, area, shapes);
        }
    }
}
