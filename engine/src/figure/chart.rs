//! A sweep as two plots over one axis of start positions. Each variant has a marker of its own shape.

use super::metrics::{shorten, text_width};
use super::{Anchor, Area, Ink, Shape};
use crate::compare::sweep::{Point, Sweep};
use crate::spec::time::{Numerology, microseconds};
use crate::text::decimal;
use std::ops::Range;

const PLOT_HEIGHT: i32 = 110;
const LEFT: i32 = 44;
const INKS: [Ink; 4] = [Ink::Rv0, Ink::Rv3, Ink::Rv2, Ink::Rv1];

/// A plot's title, and a point's value in thousandths.
type Quantity = (&'static str, fn(&Point) -> Option<i64>);

const QUANTITIES: [Quantity; 2] = [
    ("Symbols used", |point| Some(i64::from(point.used_symbols) * 1000)),
    ("Time to finish, ms", |point| point.finish.map(microseconds)),
];

pub struct Chart {
    pub width: i32,
    pub height: i32,
    pub shapes: Vec<Shape>,
    positions: i32,
    plots: Vec<Range<i32>>,
}

/// Square, triangle, diamond and cross, smaller each time so that equal points all show.
fn marker(series: usize, (x, y): (i32, i32)) -> Shape {
    let points = match series {
        0 => vec![(x - 3, y - 3), (x + 3, y - 3), (x + 3, y + 3), (x - 3, y + 3), (x - 3, y - 3)],
        1 => vec![(x - 3, y + 2), (x, y - 3), (x + 3, y + 2), (x - 3, y + 2)],
        2 => vec![(x - 3, y), (x, y - 3), (x + 3, y), (x, y + 3), (x - 3, y)],
        _ => vec![(x - 2, y - 2), (x + 2, y + 2), (x, y), (x + 2, y - 2), (x - 2, y + 2)],
    };
    Shape::polyline(&points, if series == 1 { INKS[series] } else { Ink::None }, INKS[series])
}

/// The least of 1, 2 or 5 times a power of ten that covers `most` in four steps.
fn tick_step(most: i64) -> i64 {
    (0..12)
        .flat_map(|power| [1, 2, 5].map(|digit| digit * 10_i64.pow(power)))
        .find(|step| step * 4 >= most)
        .unwrap_or(most)
}

impl Chart {
    pub fn new(sweep: &Sweep, numerology: Numerology, width: i32) -> Self {
        let mut chart = Self {
            width,
            height: 0,
            shapes: Vec::new(),
            positions: sweep.positions.len() as i32,
            plots: Vec::new(),
        };
        chart.legend(sweep);
        for quantity in QUANTITIES {
            chart.plot(sweep, quantity);
        }
        let mut free_from = 0;
        for (index, &position) in (0..).zip(&sweep.positions) {
            let (label, x) = (format!("Slot {}", numerology.slot_of(position)), chart.x_of(index));
            let starts_slot = numerology.index_of(position) == numerology.index_of(sweep.positions[0]);
            if starts_slot && x >= free_from && x + text_width(&label, 11, false) + 3 <= width {
                free_from = x + text_width(&label, 11, false) + 10;
                chart.shapes.push(Shape::polyline(
                    &[(x, chart.height - 8), (x, chart.height + 8)],
                    Ink::None,
                    Ink::Muted,
                ));
                chart.shapes.push(Shape::text(
                    (x + 3, chart.height + 8),
                    label,
                    11,
                    Anchor::Start,
                    Ink::Muted,
                ));
            }
        }
        chart.height += 14;
        chart
    }

    fn x_of(&self, index: i32) -> i32 {
        LEFT + (2 * index + 1) * (self.width - LEFT - 4) / (2 * self.positions)
    }

    /// The index of the position nearest to `x`.
    pub fn position_at(&self, x: i32) -> usize {
        ((x - LEFT) * self.positions / (self.width - LEFT - 4)).clamp(0, self.positions - 1) as usize
    }

    /// A band through both plots at one position.
    pub fn cursor(&self, index: usize) -> Vec<Shape> {
        let x = self.x_of(index as i32);
        self.plots
            .iter()
            .map(|y| {
                Shape::rect(
                    Area { x: x - 4, y: y.start, width: 8, height: y.end - y.start },
                    Ink::Ssb,
                    Ink::None,
                )
            })
            .collect()
    }

    fn legend(&mut self, sweep: &Sweep) {
        let mut x = 0;
        for (index, series) in sweep.series.iter().enumerate() {
            let label = shorten(&series.label, 12, false, self.width - 20);
            let width = text_width(&label, 12, false) + 16;
            if x + width > self.width {
                (x, self.height) = (0, self.height + 18);
            }
            self.shapes.extend([
                marker(index, (x + 5, self.height + 8)),
                Shape::text((x + 14, self.height + 12), label, 12, Anchor::Start, Ink::Text),
            ]);
            x += width + 14;
        }
        self.height += 18;
    }

    fn plot(&mut self, sweep: &Sweep, (title, value): Quantity) {
        self.shapes.push(Shape::text((0, self.height + 16), title, 12, Anchor::Start, Ink::Text).bold());
        let bottom = self.height + 28 + PLOT_HEIGHT;
        let most =
            sweep.series.iter().flat_map(|series| series.points.iter().filter_map(value)).fold(1, i64::max);
        let step = tick_step(most);
        let top = crate::spec::ceil_div(most, step) * step;
        let y_of = |value: i64| bottom - (value * i64::from(PLOT_HEIGHT) / top) as i32;
        for tick in (0..=top / step).map(|tick| tick * step) {
            self.shapes.push(Shape::polyline(
                &[(LEFT, y_of(tick)), (self.width, y_of(tick))],
                Ink::None,
                if tick == 0 { Ink::Rule } else { Ink::Band },
            ));
            self.shapes.push(Shape::text(
                (LEFT - 6, y_of(tick) + 4),
                decimal(tick),
                11,
                Anchor::End,
                Ink::Muted,
            ));
        }
        // Markers thin out where they would run together.
        let every = (self.positions * 7 / (self.width - LEFT) + 1) as usize;
        for (index, series) in sweep.series.iter().enumerate() {
            let points: Vec<_> = (0..)
                .zip(&series.points)
                .map(|(at, point)| Some((self.x_of(at), y_of(value(point)?))))
                .collect();
            for run in points.split(Option::is_none).filter(|run| !run.is_empty()) {
                let run: Vec<_> = run.iter().flatten().copied().collect();
                self.shapes.push(Shape::polyline(&run, Ink::None, INKS[index]));
                self.shapes.extend(run.iter().step_by(every).map(|&point| marker(index, point)));
            }
        }
        self.plots.push(bottom - PLOT_HEIGHT..bottom);
        self.height = bottom + 8;
    }
}
