//! Frequency hopping as a time-frequency lane: resource block 0 at the bottom, the BWP's last at the top.

use super::actual_lane::body;
use super::row::Row;
use super::{Area, Hook, Ink, Shape};
use crate::explain::{Subject, words};
use crate::scenario::Lane;

const HEIGHT: i32 = 72;

pub(super) fn draw(row: &mut Row) {
    let solved = row.solved();
    let Some(hopping) =
        solved.settings().pusch.hopping.as_ref().filter(|_| row.options.shows(Lane::Frequency))
    else {
        return;
    };
    let (size, count) = (*hopping.bwp_size, *hopping.rb_count);
    row.canvas.y += 4;
    let top = row.lane(Lane::Frequency, [&format!("PRB 0–{}", size - 1), "PRB"], HEIGHT);
    let y_of = |block: i32| top + HEIGHT - block.min(size) * HEIGHT / size;
    let extent = row.axis.extent();
    row.canvas.decorate(vec![Shape::rect(Area::new(&extent, top, HEIGHT), Ink::None, Ink::Rule)]);
    // Where any variant hops in whole groups, every variant shows their grid.
    let group = row
        .study
        .panels
        .iter()
        .find_map(|panel| panel.solved.settings().rules.hop_in_rbgs)
        .map_or(size, |group| *group);
    let lines = (1..size).filter(|block| block % group == 0 && group * HEIGHT / size >= 6);
    row.canvas.decorate(
        lines
            .map(|block| {
                Shape::polyline(
                    &[(extent.start, y_of(block)), (extent.end, y_of(block))],
                    Ink::None,
                    Ink::Rule,
                )
            })
            .collect(),
    );

    for (index, occasion) in solved.occasions.iter().enumerate().filter(|(_, occasion)| occasion.is_sent()) {
        let Some(hops) = occasion.hops else { continue };
        let sent = occasion.sent_symbols();
        let turn =
            hops.second_rb_start.map_or(sent.end, |_| sent.end.min(sent.start + occasion.length() / 2));
        for (symbols, first) in
            [(sent.start..turn, hops.rb_start), (turn..sent.end, hops.second_rb_start.unwrap_or(0))]
        {
            let Some(x) = row.place_start(&symbols) else { continue };
            let area = Area::new(&x, y_of(first + count), (y_of(first) - y_of(first + count)).max(2)).inset();
            let blocks = words::range(&(first..first + count));
            let labels = [&*format!("PRB {blocks}"), &blocks, &first.to_string()];
            let beside = if area.y - top < 14 { area.bottom() } else { area.y - 13 };
            let label = match area.height >= 12 {
                true => Shape::fitted(area, &labels, 10, false, Ink::OnRv),
                false => {
                    Shape::fitted(Area { y: beside, height: 13, ..area }, &labels, 10, false, Ink::Muted)
                }
            };
            let shapes = [body(area, None, occasion.rv.value())].into_iter().chain(label).collect();
            row.canvas.part(row.target(Subject::Occasion(index)), Hook::None, area, shapes);
        }
    }
}
