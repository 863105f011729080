//! A sweep as two plots over one axis of start positions. Each variant has a marker of its own shape.

use super::figure::Figure;
use super::metrics::{shorten, text_width, wrap};
use super::palette::Ink;
use super::part::{Layer, Part};
use super::shape::{Anchor, Area, Px, Shape};
use crate::sweep::{label, left_out};
use crate::table;
use pusch_grid_rules::spec::ceil_div;
use pusch_grid_rules::spec::time::Tc;
use pusch_grid_rules::study::Study;
use pusch_grid_rules::sweep::{Point, Sweep};
use pusch_grid_scenario::Span;
use pusch_grid_scenario::spell::decimal;
use std::rc::Rc;

const PLOT_HEIGHT: i32 = 110;
/// The room for the numbers beside a plot.
const SCALE_WIDTH: i32 = 44;
/// The room round the chart in a file.
const MARGIN: i32 = 12;
const INKS: [Ink; 4] = [Ink::Rv0, Ink::Rv3, Ink::Rv2, Ink::Rv1];

/// A plot's title, and a point's value in thousandths.
type Quantity = (&'static str, fn(&Point) -> Option<i64>);

const QUANTITIES: [Quantity; 2] = [
    ("Symbols used", |point| Some(i64::from(point.used_symbols) * 1000)),
    ("Time to finish, ms", |point| point.finish.map(Tc::microseconds)),
];

/// The plots of a sweep, with the place of each start position.
pub struct Chart {
    /// In pixels.
    pub width: i32,
    /// In pixels.
    pub height: i32,
    /// From the back to the front.
    pub shapes: Vec<Shape>,
    /// The room between the margins.
    x: Span<Px>,
    /// How many start positions lie along the axis.
    positions: i32,
    /// The height of each plot.
    plots: Vec<Span<Px>>,
}

/// Square, triangle, diamond and cross, smaller each time so that equal points all show.
fn marker(series: usize, (x, y): (Px, Px)) -> Shape {
    let points = match series {
        0 => vec![(x - 3, y - 3), (x + 3, y - 3), (x + 3, y + 3), (x - 3, y + 3), (x - 3, y - 3)],
        1 => vec![(x - 3, y + 2), (x, y - 3), (x + 3, y + 2), (x - 3, y + 2)],
        2 => vec![(x - 3, y), (x, y - 3), (x + 3, y), (x, y + 3), (x - 3, y)],
        _ => vec![(x - 2, y - 2), (x + 2, y + 2), (x, y), (x + 2, y - 2), (x - 2, y + 2)],
    };
    Shape::path(&points, if series == 1 { INKS[series] } else { Ink::None }, INKS[series])
}

/// The least of 1, 2 or 5 times a power of ten that covers `most` in four steps.
fn tick_step(most: i64) -> i64 {
    (0..12)
        .flat_map(|power| [1, 2, 5].map(|digit| digit * 10_i64.pow(power)))
        .find(|step| step * 4 >= most)
        .unwrap_or(most)
}

impl Chart {
    /// Lays out the sweep of a study.
    pub fn new(study: &Study, sweep: &Sweep, width: i32) -> Self {
        let mut chart = Self::blank(sweep, width, 0);
        chart.draw(study, sweep);
        chart
    }

    /// The chart as a file holds it: with the study's title and caption, and a word on rules that are not the
    /// baseline.
    pub fn figure(study: &Study, sweep: &Sweep, width: i32) -> Figure {
        let settings = study.base().settings();
        let mut chart = Self::blank(sweep, width, MARGIN);
        let mut preamble = table::preamble(study).into_iter();
        if settings.title.is_some() {
            chart.paragraph(&preamble.next().unwrap_or_default(), 15, Anchor::Start, Ink::Text);
        }
        for departures in preamble {
            chart.paragraph(&departures, 12, Anchor::Start, Ink::Alert);
        }
        chart.draw(study, sweep);
        let below = (chart.x.middle(), chart.bottom() + 14);
        chart.shapes.push(Shape::text(below, "Start position", 12, Anchor::Middle, Ink::Text));
        chart.height += 18;
        for sentence in left_out(study, sweep) {
            chart.paragraph(&sentence, 12, Anchor::Start, Ink::Muted);
        }
        if let Some(caption) = &settings.figure.caption {
            chart.height += 8;
            chart.paragraph(caption, 12, Anchor::Middle, Ink::Text);
        }
        let layer = Layer { parts: vec![Part { shapes: chart.shapes, ..Part::default() }] };
        Figure {
            width,
            height: chart.height + MARGIN,
            layers: vec![Rc::new(layer)],
            columns: Vec::new(),
            rows: Vec::new(),
            overview_row: None,
        }
    }

    fn blank(sweep: &Sweep, width: i32, margin: i32) -> Self {
        Self {
            width,
            height: margin,
            shapes: Vec::new(),
            x: Span::new(Px(margin), Px(width - margin)),
            positions: sweep.positions.len() as i32,
            plots: Vec::new(),
        }
    }

    fn draw(&mut self, study: &Study, sweep: &Sweep) {
        self.legend(study, sweep);
        for quantity in QUANTITIES {
            self.plot(sweep, quantity);
        }
        self.slot_labels(study, sweep);
    }

    fn paragraph(&mut self, text: &str, size: i32, anchor: Anchor, ink: Ink) {
        let x = if anchor == Anchor::Middle { self.x.middle() } else { self.x.start };
        for line in wrap(text, size, true, self.x.len()) {
            self.shapes.push(Shape::text((x, self.bottom() + size), line, size, anchor, ink).bold());
            self.height += size + 5;
        }
    }

    /// Where the plots start.
    fn left(&self) -> Px {
        self.x.start + SCALE_WIDTH
    }

    fn bottom(&self) -> Px {
        Px(self.height)
    }

    /// The middle of the start position with an index.
    fn x_of(&self, index: i32) -> Px {
        self.left() + (2 * index + 1) * (self.x.end - self.left() - 4) / (2 * self.positions)
    }

    /// The index of the position nearest to `x`.
    pub fn position_at(&self, x: Px) -> usize {
        ((x - self.left()) * self.positions / (self.x.end - self.left() - 4)).clamp(0, self.positions - 1)
            as usize
    }

    /// A band through both plots at one position.
    pub fn cursor(&self, index: usize) -> Vec<Shape> {
        let x = Span::sized(self.x_of(index as i32) - 4, 8);
        self.plots.iter().map(|y| Shape::rect(Area::new(x, y.start, y.len()), Ink::Ssb, Ink::None)).collect()
    }

    fn legend(&mut self, study: &Study, sweep: &Sweep) {
        let mut x = self.x.start;
        for series in &sweep.series {
            let label = shorten(label(study, series.panel), 12, false, self.x.len() - 20);
            let width = text_width(&label, 12, false) + 16;
            if x + width > self.x.end {
                x = self.x.start;
                self.height += 18;
            }
            self.shapes.push(marker(series.panel, (x + 5, self.bottom() + 8)));
            self.shapes.push(Shape::text((x + 14, self.bottom() + 12), label, 12, Anchor::Start, Ink::Text));
            x += width + 14;
        }
        self.height += 18;
    }

    /// A tick and a name once in each slot, as far as the names do not run into each other.
    fn slot_labels(&mut self, study: &Study, sweep: &Sweep) {
        let numerology = study.base().numerology();
        let y = self.bottom();
        let mut free_from = Px(0);
        for (index, &position) in (0..).zip(&sweep.positions) {
            let label = format!("Slot {}", numerology.slot_of(position));
            let x = self.x_of(index);
            let label_end = x + 3 + text_width(&label, 11, false);
            let starts_slot = numerology.index_of(position) == numerology.index_of(sweep.positions[0]);
            if starts_slot && x >= free_from && label_end <= self.x.end {
                free_from = label_end + 7;
                self.shapes.push(Shape::line(&[(x, y - 8), (x, y + 8)], Ink::Muted));
                self.shapes.push(Shape::text((x + 3, y + 8), label, 11, Anchor::Start, Ink::Muted));
            }
        }
        self.height += 14;
    }

    /// A title, a scale from zero, and a line for each variant that breaks where it has no value.
    fn plot(&mut self, sweep: &Sweep, (title, value): Quantity) {
        self.shapes.push(
            Shape::text((self.x.start, self.bottom() + 16), title, 12, Anchor::Start, Ink::Text).bold(),
        );
        let bottom = self.bottom() + 28 + PLOT_HEIGHT;
        let most =
            sweep.series.iter().flat_map(|series| series.points.iter().filter_map(value)).fold(1, i64::max);
        let step = tick_step(most);
        let top = ceil_div(most, step) * step;
        let y_of = |value: i64| bottom - (value * i64::from(PLOT_HEIGHT) / top) as i32;
        for tick in (0..=top / step).map(|tick| tick * step) {
            self.shapes.push(Shape::line(
                &[(self.left(), y_of(tick)), (self.x.end, y_of(tick))],
                if tick == 0 { Ink::Rule } else { Ink::Band },
            ));
            self.shapes.push(Shape::text(
                (self.left() - 6, y_of(tick) + 4),
                decimal(tick),
                11,
                Anchor::End,
                Ink::Muted,
            ));
        }
        // Markers thin out where they would run together.
        let every = (self.positions * 7 / (self.x.end - self.left()) + 1) as usize;
        for series in &sweep.series {
            let index = series.panel;
            let points: Vec<_> = (0..)
                .zip(&series.points)
                .map(|(at, point)| Some((self.x_of(at), y_of(value(point)?))))
                .collect();
            for run in points.split(Option::is_none).filter(|run| !run.is_empty()) {
                let run: Vec<_> = run.iter().flatten().copied().collect();
                self.shapes.push(Shape::line(&run, INKS[index]));
                self.shapes.extend(run.iter().step_by(every).map(|&point| marker(index, point)));
            }
        }
        self.plots.push(Span::new(bottom - PLOT_HEIGHT, bottom));
        self.height = bottom.0 + 8;
    }
}
