//! One row of the figure while its lanes are drawn.

use super::axis::RowAxis;
use super::callouts::Callout;
use super::canvas::Canvas;
use super::figure::LanePlace;
use super::fit::{Heights, Zoom};
use super::key::Key;
use super::metrics::{shorten, text_width};
use super::palette::Ink;
use super::part::Target;
use super::plan::{PanelPlan, Plan};
use super::shape::{Anchor, Px, Shape};
use crate::explain::Subject;
use pusch_grid_rules::occasions::Solved;
use pusch_grid_rules::spec::time::Symbol;
use pusch_grid_scenario::Span;
use pusch_grid_scenario::settings::Lane;

pub(super) struct Row<'a> {
    pub canvas: &'a mut Canvas,
    pub plan: &'a Plan<'a>,
    pub axis: &'a RowAxis,
    pub zoom: Zoom,
    pub heights: Heights,
    /// The panel being drawn; in a shared lane, the one that pointing explains.
    pub panel: usize,
    /// Where each lane so far lies.
    pub lanes: Vec<LanePlace>,
    /// The words on this row that have no place yet.
    pub callouts: Vec<Callout>,
}

impl<'a> Row<'a> {
    pub fn solved(&self) -> &'a Solved {
        &self.plan.study.panels[self.panel].solved
    }

    pub fn panel_plan(&self) -> &'a PanelPlan {
        &self.plan.panels[self.panel]
    }

    pub fn target(&self, subject: Subject) -> Option<Target> {
        Some(Target { panel: self.panel, subject })
    }

    pub fn shows(&self, lane: Lane) -> bool {
        self.plan.shows(lane) && (self.zoom != Zoom::Overview || matches!(lane, Lane::Symbols | Lane::Actual))
    }

    /// Whether a lane is drawn even with nothing in it.
    pub fn keeps_empty_lanes(&self) -> bool {
        self.plan.options.is_large
    }

    /// Asks the legend to spell something out. The overview leaves that to the window.
    pub fn needs(&mut self, key: Key) {
        if self.zoom != Zoom::Overview {
            self.canvas.needs(key);
        }
    }

    /// Where some of the panel's symbols lie in this row.
    pub fn place(&self, symbols: Span<Symbol>) -> Option<Span<Px>> {
        self.axis.place(symbols, self.solved().numerology())
    }

    /// Whether a symbol of the panel is in this row, and not in a fold.
    pub fn draws(&self, symbol: Symbol) -> bool {
        self.axis.draws(symbol, self.solved().numerology())
    }

    /// As `place`, for what is not drawn at all where its slot is folded.
    pub fn place_unfolded(&self, symbols: Span<Symbol>) -> Option<Span<Px>> {
        self.place(symbols).filter(|_| self.draws(symbols.start) || self.draws(symbols.last()))
    }

    /// Starts a lane: writes the first of its names that fits the gutter, and gives its top.
    pub fn lane(&mut self, lane: Option<Lane>, names: &[&str], height: i32) -> Px {
        let top = self.canvas.y;
        self.name(names, Span::sized(top, height));
        self.lanes.push(LanePlace { y: Span::sized(top, height), lane, variant: self.canvas.variant });
        self.canvas.y += height;
        top
    }

    /// The part of the gutter that names are written in.
    pub fn gutter(&self) -> Span<Px> {
        Span::new(
            self.canvas.x.start,
            self.axis.extent().start - if self.plan.margins.is_narrow { 3 } else { 7 },
        )
    }

    /// Writes the first of some names that fits the gutter, level with the middle of `y`.
    pub fn name(&mut self, names: &[&str], y: Span<Px>) {
        let gutter = self.gutter();
        let is_small = self.plan.margins.is_narrow || y.len() < 16 || self.zoom == Zoom::Overview;
        let size = if is_small { 10 } else { 11 };
        let fitting = names.iter().find(|name| text_width(name, size, false) <= gutter.len());
        if let Some(name) = fitting.or(names.last()) {
            let name = shorten(name, size, false, gutter.len());
            self.canvas.decorate(vec![Shape::text(
                (gutter.end, y.middle() + 4),
                name,
                size,
                Anchor::End,
                Ink::Muted,
            )]);
        }
    }
}
