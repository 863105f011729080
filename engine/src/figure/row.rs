//! One row of the figure: the slot headings, then each panel's lanes.

use super::axis::{Column, RowAxis};
use super::canvas::Canvas;
use super::metrics::{shorten, text_width};
use super::{Anchor, Area, Band, Hook, Ink, Options, Part, Shape, Target};
use super::{actual_lane, frequency_lane, nominal_lane, signal_lane, symbol_lane};
use crate::compare::differing_symbols;
use crate::explain::{Subject, words};
use crate::occasions::Solved;
use crate::scenario::Lane;
use crate::spec::time::{MILLISECOND, overlap};
use crate::study::Study;
use std::ops::Range;

const INDICES: [&str; 14] = ["0", "1", "2", "3", "4", "5", "6", "7", "8", "9", "10", "11", "12", "13"];

/// What is decided once for a panel, and holds in every row.
pub(super) struct PanelPlan {
    /// False where the symbols at the top of the row serve it too.
    has_own_symbols: bool,
    /// The track of each bundle; only bundles that overlap need a second.
    pub tracks: Vec<i32>,
    pub differences: Vec<Range<i32>>,
}

impl PanelPlan {
    pub fn all(study: &Study, axes: &[RowAxis]) -> Vec<Self> {
        let reference = &study.panels[0].solved;
        let others = &study.panels[1..];
        let are_alike = others.iter().all(|panel| symbol_lane::are_alike(reference, &panel.solved, axes));
        let plans = study.panels.iter().enumerate().map(|(index, panel)| Self {
            has_own_symbols: !are_alike,
            tracks: tracks(&panel.solved),
            differences: if index == 0 { Vec::new() } else { differing_symbols(reference, &panel.solved) },
        });
        plans.collect()
    }
}

fn tracks(solved: &Solved) -> Vec<i32> {
    let bundles = solved.nominals.chunk_by(|a, b| a.period == b.period);
    let spans: Vec<_> =
        bundles.map(|nominals| nominals[0].symbols.start..nominals[nominals.len() - 1].symbols.end).collect();
    stack(&spans)
}

/// Gives each span the lowest track on which it overlaps no earlier one.
pub(super) fn stack(spans: &[Range<i32>]) -> Vec<i32> {
    let mut tracks: Vec<i32> = Vec::new();
    for span in spans {
        let is_free = |track: &i32| {
            !tracks.iter().zip(spans).any(|(taken, other)| taken == track && overlap(span, other))
        };
        tracks.push((0..spans.len() as i32).find(is_free).unwrap_or(0));
    }
    tracks
}

pub(super) struct Row<'a> {
    pub canvas: &'a mut Canvas,
    pub study: &'a Study,
    pub options: &'a Options,
    pub axis: &'a RowAxis,
    /// The panel being drawn.
    pub panel: usize,
    is_narrow: bool,
    bands: Vec<Band>,
    /// Slot boundaries and the shading under invalid symbols.
    backdrop: Vec<Shape>,
}

impl<'a> Row<'a> {
    pub fn new(
        canvas: &'a mut Canvas,
        study: &'a Study,
        options: &'a Options,
        axis: &'a RowAxis,
        is_narrow: bool,
    ) -> Self {
        Self { canvas, study, options, axis, panel: 0, is_narrow, bands: Vec::new(), backdrop: Vec::new() }
    }

    pub fn solved(&self) -> &'a Solved {
        &self.study.panels[self.panel].solved
    }

    pub fn target(&self, subject: Subject) -> Option<Target> {
        Some(Target { panel: self.panel, subject })
    }

    /// Where some of the panel's symbols lie in this row.
    pub fn place(&self, symbols: &Range<i32>) -> Option<Range<i32>> {
        self.axis.place(symbols, self.solved().numerology())
    }

    /// As `place`, for what lies within one slot and is not drawn if that slot is folded.
    pub fn place_start(&self, symbols: &Range<i32>) -> Option<Range<i32>> {
        self.axis.place_start(symbols, self.solved().numerology())
    }

    /// Starts a lane: writes its long or short name in the gutter and gives its top.
    pub fn lane(&mut self, lane: Lane, [long, short]: [&str; 2], height: i32) -> i32 {
        let (top, right) = (self.canvas.y, self.axis.extent().start - if self.is_narrow { 3 } else { 7 });
        let (name, size) =
            if self.is_narrow { (short, 10) } else { (long, if height < 16 { 10 } else { 12 }) };
        let name = shorten(name, size, false, right - self.canvas.x.start + 1);
        if !name.is_empty() {
            self.canvas.decorate(vec![Shape::text(
                (right, top + height / 2 + 4),
                name,
                size,
                Anchor::End,
                Ink::Muted,
            )]);
        }
        self.bands.push(Band { panel: self.panel, lane, y: top..top + height });
        self.canvas.y += height;
        top
    }

    pub fn draw(mut self, plans: &[PanelPlan]) -> Vec<Band> {
        let backdrop = self.canvas.reserve_layer();
        let mut top = self.canvas.y;
        self.headings();
        if !plans[0].has_own_symbols {
            symbol_lane::draw(&mut self);
        }
        for (index, plan) in plans.iter().enumerate() {
            self.panel = index;
            if self.study.is_comparison() {
                self.boundaries(top);
                self.canvas.end_layer();
                self.canvas.variant = Some(index);
                self.panel_heading();
                top = self.canvas.y;
            }
            if plan.has_own_symbols {
                symbol_lane::draw(&mut self);
            }
            let below_symbols = self.canvas.y;
            self.canvas.y += 9;
            signal_lane::draw(&mut self);
            nominal_lane::draw(&mut self, plan);
            actual_lane::draw(&mut self, plan);
            self.backdrop.extend(symbol_lane::shading(&self, below_symbols..self.canvas.y));
            actual_lane::annotate(&mut self, plan);
            frequency_lane::draw(&mut self);
            self.canvas.end_layer();
        }
        self.canvas.variant = None;
        self.boundaries(top);
        signal_lane::notes(&mut self);
        self.canvas.fill_layer(backdrop, vec![Part { shapes: self.backdrop, ..Part::default() }]);
        self.bands
    }

    /// Slot numbers, start times and symbol numbers; a fold says how many slots it hides.
    fn headings(&mut self) {
        let (axis, top) = (self.axis.numerology, self.canvas.y);
        for (column, x) in &self.axis.columns {
            let mut shapes = Vec::new();
            match column {
                Column::Slot(slot) => {
                    let name = format!("Slot {slot}");
                    let time =
                        words::milliseconds(i64::from(*slot) * MILLISECOND / i64::from(axis.slots_per_ms()));
                    let after = x.start + text_width(&name, 12, true) + 12;
                    shapes.push(
                        Shape::text((x.start + 5, top + 12), name, 12, Anchor::Start, Ink::Text).bold(),
                    );
                    if after + text_width(&time, 10, false) < x.end {
                        shapes.push(Shape::text((after, top + 12), time, 10, Anchor::Start, Ink::Muted));
                    }
                    let width = (x.end - x.start) / axis.symbols_per_slot();
                    for index in 0..axis.symbols_per_slot() {
                        let area = Area { x: x.start + index * width, y: top + 17, width, height: 12 };
                        shapes.extend(Shape::centred(
                            area,
                            INDICES[index as usize].into(),
                            10,
                            false,
                            Ink::Muted,
                        ));
                    }
                    self.canvas.decorate(shapes);
                }
                Column::Fold(slots) => {
                    let (area, count) = (Area::new(x, top, 30), slots.len().to_string());
                    shapes.push(Shape::rect(area, Ink::Ground, Ink::None));
                    shapes.extend(Shape::fitted(
                        Area { height: 16, ..area },
                        &[&count],
                        11,
                        true,
                        Ink::Muted,
                    ));
                    shapes.extend(Shape::fitted(
                        Area { y: top + 16, height: 12, ..area },
                        &["slots"],
                        10,
                        false,
                        Ink::Muted,
                    ));
                    self.canvas.part(None, Hook::Fold(slots.start, slots.end - 1), area.inset(), shapes);
                }
            }
        }
        self.canvas.y += 30;
        self.canvas.end_layer();
    }

    fn panel_heading(&mut self) {
        let (label, left) = (&self.study.panels[self.panel].label, self.canvas.x.start);
        let numerology = self.solved().numerology();
        let spacing = if numerology == self.axis.numerology {
            String::new()
        } else {
            format!(" ({} kHz)", numerology.scs_khz())
        };
        self.canvas.y += 8;
        self.canvas.paragraph(
            left,
            &shorten(&format!("{label}{spacing}"), 13, true, self.canvas.x.len() as i32),
            13,
            true,
            Ink::Text,
        );
        if let Some(departures) = words::departures(&self.solved().settings().rules) {
            self.canvas.paragraph(left, &departures, 11, false, Ink::Alert);
        }
    }

    /// The lines between slots, from `top` down to what was drawn last.
    fn boundaries(&mut self, top: i32) {
        let edges = self.axis.columns.iter().map(|(_, x)| x.start).chain([self.axis.extent().end]);
        self.backdrop
            .extend(edges.map(|x| Shape::polyline(&[(x, top), (x, self.canvas.y)], Ink::None, Ink::Muted)));
    }
}
