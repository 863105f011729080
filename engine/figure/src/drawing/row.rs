//! One row of the figure while its lanes are drawn.

use super::axis::RowAxis;
use super::canvas::Canvas;
use super::metrics::shorten;
use super::options::Options;
use super::palette::Ink;
use super::part::Target;
use super::shape::{Anchor, Px, Shape};
use crate::compare::differing_symbols;
use crate::explain::Subject;
use pusch_grid_rules::occasions::Solved;
use pusch_grid_rules::spec::time::Symbol;
use pusch_grid_rules::study::Study;
use pusch_grid_scenario::Span;

/// What is decided once for a panel, and holds in every row.
pub(super) struct PanelPlan {
    /// The track of each bundle; only bundles that overlap need a second.
    tracks: Vec<i32>,
    pub differences: Vec<Span<Symbol>>,
}

impl PanelPlan {
    pub fn all(study: &Study) -> Vec<Self> {
        let reference = &study.panels[0].solved;
        let plans = study.panels.iter().enumerate().map(|(index, panel)| {
            let bundles = panel.solved.nominals.chunk_by(|a, b| a.period == b.period);
            let spans = bundles
                .map(|bundle| Span::new(bundle[0].symbols.start, bundle[bundle.len() - 1].symbols.end));
            Self {
                tracks: stack(&spans.collect::<Vec<_>>()),
                differences: if index == 0 {
                    Vec::new()
                } else {
                    differing_symbols(reference, &panel.solved)
                },
            }
        });
        plans.collect()
    }

    pub fn track_count(&self) -> i32 {
        self.tracks.iter().max().map_or(1, |last| last + 1)
    }

    pub fn track_of(&self, period: i32) -> i32 {
        self.tracks.get(period as usize).copied().unwrap_or(0)
    }
}

/// Gives each span the lowest track on which it overlaps no earlier one.
pub(super) fn stack<T: Copy + Ord>(spans: &[Span<T>]) -> Vec<i32> {
    let mut tracks: Vec<i32> = Vec::new();
    for span in spans {
        let is_free = |track: &i32| {
            !tracks.iter().zip(spans).any(|(taken, other)| taken == track && span.overlaps(*other))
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
    /// Where each lane so far lies.
    pub lanes: Vec<Span<Px>>,
    is_narrow: bool,
}

impl<'a> Row<'a> {
    pub fn new(
        canvas: &'a mut Canvas,
        study: &'a Study,
        options: &'a Options,
        axis: &'a RowAxis,
        is_narrow: bool,
    ) -> Self {
        Self { canvas, study, options, axis, panel: 0, lanes: Vec::new(), is_narrow }
    }

    pub fn solved(&self) -> &'a Solved {
        &self.study.panels[self.panel].solved
    }

    pub fn target(&self, subject: Subject) -> Option<Target> {
        Some(Target { panel: self.panel, subject })
    }

    /// Where some of the panel's symbols lie in this row.
    pub fn place(&self, symbols: Span<Symbol>) -> Option<Span<Px>> {
        self.axis.place(symbols, self.solved().numerology())
    }

    /// As `place`, for what lies within one slot and is not drawn if that slot is folded.
    pub fn place_start(&self, symbols: Span<Symbol>) -> Option<Span<Px>> {
        self.axis.place_start(symbols, self.solved().numerology())
    }

    /// Starts a lane: writes its long or short name in the gutter and gives its top.
    pub fn lane(&mut self, [long, short]: [&str; 2], height: i32) -> Px {
        let top = self.canvas.y;
        let right = self.axis.extent().start - if self.is_narrow { 3 } else { 7 };
        let size = if self.is_narrow || height < 16 { 10 } else { 12 };
        let name =
            shorten(if self.is_narrow { short } else { long }, size, false, right - self.canvas.x.start + 1);
        if !name.is_empty() {
            self.canvas.decorate(vec![Shape::text(
                (right, top + height / 2 + 4),
                name,
                size,
                Anchor::End,
                Ink::Muted,
            )]);
        }
        self.lanes.push(Span::sized(top, height));
        self.canvas.y += height;
        top
    }
}
