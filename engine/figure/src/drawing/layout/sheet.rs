//! What is decided once for a figure, and holds in every row.

use super::fit::{Margins, Saving};
use super::options::Options;
use super::rows::Rows;
use super::tracks::StripTracks;
use crate::drawing::scene::cell::SharedCell;
use crate::drawing::scene::strip::Strip;
use crate::drawing::scene::whole::Scene;
use pusch_grid_scenario::settings::Lane;

/// A scene with its layout. Lanes read it, and none changes it.
pub(crate) struct Sheet<'a> {
    pub scene: &'a Scene,
    pub options: &'a Options,
    pub savings: &'a [Saving],
    /// Variants are drawn under each other on one axis, each with its name in the gutter.
    pub has_rivals: bool,
    pub margins: Margins,
    pub rows: Rows,
    pub shares: Shares,
    /// One for each strip.
    pub tracks: Vec<StripTracks>,
}

/// The lanes that are alike for all rivals, and so are drawn once, above them.
#[derive(Clone, Copy, Default)]
pub(crate) struct Shares {
    pub cell: bool,
    pub signals: bool,
    pub nominal: bool,
}

impl<'a> Sheet<'a> {
    pub fn new(scene: &'a Scene, options: &'a Options, savings: &'a [Saving]) -> Self {
        let has_rivals = scene.is_comparison();
        let margins = Margins::of(options, has_rivals);
        let rows = Rows::new(scene, options, margins.lanes, savings);
        let shares = if has_rivals { Shares::of(scene, &rows) } else { Shares::default() };
        let tracks = scene.strips.iter().map(StripTracks::of).collect();
        Self { scene, options, savings, has_rivals, margins, rows, shares, tracks }
    }

    /// Whether the options ask for a lane, and there is room for it.
    pub fn shows(&self, lane: Lane) -> bool {
        let lanes = &self.options.lanes;
        (lanes.is_empty() || lanes.contains(&lane)) && !self.savings.contains(&Saving::Lane(lane))
    }
}

impl Shares {
    fn of(scene: &Scene, rows: &Rows) -> Self {
        let first = &scene.strips[0];
        let all = |is_alike: &dyn Fn(&Strip) -> bool| {
            scene.strips[1..].iter().all(|other| other.numerology() == first.numerology() && is_alike(other))
        };
        // Cells that are configured differently can still share a lane, if the slots in sight allow it.
        let is_true_in_sight = || {
            let cell = SharedCell(scene.strips.iter().map(|strip| &strip.cell).collect());
            let axes = rows.axes.iter().chain(&rows.overview);
            let slots = axes.flat_map(|axis| axis.drawn_slots(first.numerology()));
            let mut symbols = slots.flat_map(|slot| first.numerology().slot_symbols(slot).iter());
            symbols.all(|symbol| cell.is_true_of_each(symbol))
        };
        let cell = first.cell.configuration();
        Self {
            cell: all(&|other| other.cell.configuration() == cell)
                || (all(&|other| other.cell.configuration().neighbours == cell.neighbours)
                    && is_true_in_sight()),
            signals: all(&|other| other.signals == first.signals && other.deadlines == first.deadlines),
            nominal: all(&|other| other.has_nominals_of(first)),
        }
    }
}
