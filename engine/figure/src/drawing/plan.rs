//! What is decided once for a figure, and holds in every row.

use super::axis::RowAxis;
use super::fit::{Margins, Saving, Zoom};
use super::lens::Lens;
use super::look::Cell;
use super::options::{Options, Window};
use super::signal_lane;
use crate::compare::differing_symbols;
use pusch_grid_rules::occasions::Solved;
use pusch_grid_rules::spec::time::Symbol;
use pusch_grid_rules::study::Study;
use pusch_grid_scenario::Span;
use pusch_grid_scenario::settings::Lane;

pub(super) struct Plan<'a> {
    pub study: &'a Study,
    pub options: &'a Options,
    pub margins: Margins,
    pub savings: &'a [Saving],
    pub shares: Shares,
    pub panels: Vec<PanelPlan>,
}

/// The lanes that are alike in every variant, and so are drawn once.
#[derive(Clone, Copy)]
pub(super) struct Shares {
    pub cell: bool,
    pub signals: bool,
    pub nominal: bool,
}

impl Shares {
    pub const NOTHING: Self = Self { cell: false, signals: false, nominal: false };
}

pub(super) struct PanelPlan {
    /// The track of each bundle; only bundles that overlap need a second.
    bundle_tracks: Vec<i32>,
    /// The track of each occasion.
    pub occasion_tracks: Vec<i32>,
    /// Where it differs from the first variant, if the two are alike enough for that to tell anything.
    pub differences: Vec<Span<Symbol>>,
}

impl<'a> Plan<'a> {
    pub fn new(
        study: &'a Study,
        options: &'a Options,
        margins: Margins,
        savings: &'a [Saving],
        axes: &[(RowAxis, Zoom)],
    ) -> Self {
        let first = &study.panels[0].solved;
        let all = |is_alike: &dyn Fn(&Solved) -> bool| {
            let mut others = study.panels[1..].iter().map(|panel| &panel.solved);
            others.all(|other| other.numerology() == first.numerology() && is_alike(other))
        };
        let is_one_cell = || {
            let cell = Cell::of_all(study, options);
            axes.iter()
                .flat_map(|(axis, _)| axis.drawn_slots(first.numerology()))
                .all(|slot| cell.is_true_of_each(slot))
        };
        let shares = Shares {
            cell: all(&|other| other.checked.cell == first.checked.cell)
                || (all(&|other| other.checked.cell.neighbours == first.checked.cell.neighbours)
                    && is_one_cell()),
            signals: all(&|other| signal_lane::signals(other) == signal_lane::signals(first)),
            nominal: all(&|other| has_same_nominals(first, other)),
        };
        let panels = study.panels.iter().enumerate().map(|(index, panel)| {
            let is_comparable = index > 0 && has_same_nominals(first, &panel.solved);
            PanelPlan::new(&panel.solved, is_comparable.then_some(first))
        });
        Self { study, options, margins, savings, shares, panels: panels.collect() }
    }

    pub fn shows(&self, lane: Lane) -> bool {
        self.options.shows(lane) && !self.savings.contains(&Saving::Lane(lane))
    }

    pub fn lens(&self) -> Option<&Lens> {
        if let Window::Lens(lens) = &self.options.window { Some(lens) } else { None }
    }
}

fn has_same_nominals(one: &Solved, other: &Solved) -> bool {
    one.numerology() == other.numerology()
        && one.plan.scheme == other.plan.scheme
        && one.plan.n == other.plan.n
        && one.plan.period_symbols() == other.plan.period_symbols()
        && one.nominals == other.nominals
        && one.skipped == other.skipped
}

impl PanelPlan {
    fn new(solved: &Solved, reference: Option<&Solved>) -> Self {
        let bundles = solved.nominals.chunk_by(|a, b| a.period == b.period);
        let spans =
            bundles.map(|bundle| Span::new(bundle[0].symbols.start, bundle[bundle.len() - 1].symbols.end));
        let mut plan = Self {
            bundle_tracks: stack(spans),
            occasion_tracks: Vec::new(),
            differences: reference.map_or(Vec::new(), |reference| differing_symbols(reference, solved)),
        };
        plan.occasion_tracks = if plan.bundle_track_count() > 1 {
            solved.occasions.iter().map(|occasion| plan.track_of_bundle(occasion.period)).collect()
        } else {
            stack(solved.occasions.iter().map(|occasion| occasion.symbols))
        };
        plan
    }

    pub fn bundle_track_count(&self) -> i32 {
        track_count(&self.bundle_tracks)
    }

    pub fn track_of_bundle(&self, period: i32) -> i32 {
        self.bundle_tracks.get(period as usize).copied().unwrap_or(0)
    }
}

pub(super) fn track_count(tracks: &[i32]) -> i32 {
    tracks.iter().max().map_or(1, |last| last + 1)
}

/// Gives each span, in order of their starts, the lowest track on which it overlaps no earlier one.
pub(super) fn stack<T: Copy + Ord>(spans: impl Iterator<Item = Span<T>>) -> Vec<i32> {
    let mut ends: Vec<T> = Vec::new();
    let place = |span: Span<T>| {
        let track = ends.iter().position(|&end| end <= span.start).unwrap_or(ends.len());
        match ends.get_mut(track) {
            Some(end) => *end = span.end,
            None => ends.push(span.end),
        }
        track as i32
    };
    spans.map(place).collect()
}
