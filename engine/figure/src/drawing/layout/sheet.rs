//! What is decided once for a figure, and holds in every row.

use super::fit::{Margins, Saving, Zoom};
use super::options::Options;
use super::rows::{LETTERED, Rows};
use super::tracks::StripTracks;
use crate::drawing::scene::cell::{Face, SharedCell};
use crate::drawing::scene::strip::Strip;
use crate::drawing::scene::whole::Scene;
use pusch_grid_rules::spec::tdd::Direction;
use pusch_grid_scenario::Span;
use pusch_grid_scenario::settings::{Arrangement, Lane, Mark};

/// The room between cases that stand side by side.
const BETWEEN_CASES: i32 = 22;
/// Side by side at slot level, a slot is at least this wide.
const LEAST_SLOT_ABREAST: i32 = 24;

/// A scene with its layout. Lanes read it, and none changes it.
pub(crate) struct Sheet<'a> {
    pub scene: &'a Scene,
    pub options: &'a Options,
    pub savings: &'a [Saving],
    /// Variants are drawn under each other on one axis, each with its name in the gutter.
    pub has_rivals: bool,
    /// How many cases stand side by side; 1 if they are under each other, or there are none.
    pub abreast: usize,
    pub margins: Margins,
    /// With cases, the rows of each; side by side, of the leftmost.
    pub rows: Rows,
    /// The lanes that a schematic leaves out because they would tell nothing.
    needless: Vec<Lane>,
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
    /// Cases stand under each other.
    pub fn new(scene: &'a Scene, options: &'a Options, savings: &'a [Saving]) -> Self {
        let are_cases = options.arrangement == Arrangement::Cases && options.lens().is_none();
        let has_rivals = scene.is_comparison() && !are_cases;
        let margins = Margins::of(options, has_rivals);
        let rows = Rows::new(scene, options, margins.lanes, savings);
        let shares = if has_rivals { Shares::of(scene, &rows) } else { Shares::default() };
        let tracks = scene.strips.iter().map(StripTracks::of).collect();
        let is_free = options.is_schematic() && options.lanes.is_empty();
        let needless = if is_free { needless_lanes(scene, &rows) } else { Vec::new() };
        Self { scene, options, savings, has_rivals, abreast: 1, margins, rows, needless, shares, tracks }
    }

    /// The same with some cases side by side, if each then has one row and loses no detail.
    pub fn side_by_side(&self, abreast: usize) -> Option<Self> {
        let mut sheet = Self { abreast, ..Self::new(self.scene, self.options, self.savings) };
        let x = Span::sized(self.margins.lanes.start, sheet.case_pitch() - BETWEEN_CASES);
        let least_slot = match self.rows.zoom {
            Zoom::Symbols => self.scene.spacings.slot_width(LETTERED),
            Zoom::Slots => LEAST_SLOT_ABREAST,
        };
        if x.len() < self.scene.spacings.slot_width(LETTERED) {
            return None;
        }
        sheet.rows = Rows::new(self.scene, self.options, x, self.savings);
        let [axis] = &sheet.rows.axes[..] else { return None };
        (sheet.rows.zoom == self.rows.zoom && axis.slot_width() >= least_slot).then_some(sheet)
    }

    /// From the left edge of one case to that of the case beside it.
    pub fn case_pitch(&self) -> i32 {
        (self.margins.lanes.len() + BETWEEN_CASES) / self.abreast as i32
    }

    /// Whether each variant has a panel of its own.
    pub fn has_cases(&self) -> bool {
        self.scene.is_comparison() && !self.has_rivals
    }

    /// Whether the options ask for a lane, and there is room for it.
    pub fn shows(&self, lane: Lane) -> bool {
        let lanes = &self.options.lanes;
        (lanes.is_empty() || lanes.contains(&lane)) && !self.savings.contains(&Saving::Lane(lane))
    }

    /// Whether a schematic leaves a lane out because it would tell nothing.
    pub fn has_no_need_of(&self, lane: Lane) -> bool {
        self.needless.contains(&lane)
    }

    /// Whether the author keeps a mark.
    pub fn keeps(&self, mark: Mark) -> bool {
        self.options.appearance.shows(mark)
    }

    /// The mark of a strip's rule, unless it is hidden.
    pub fn rule_mark(&self, strip: &'a Strip) -> Option<&'a str> {
        if self.keeps(Mark::RuleMarks) { strip.rule_mark.as_deref() } else { None }
    }

    /// The line of parameters, if one line is true of every variant.
    pub fn common_parameters(&self) -> Option<&'a str> {
        let first = self.scene.strips[0].parameters.as_deref()?;
        self.scene.strips.iter().all(|strip| strip.parameters.as_deref() == Some(first)).then_some(first)
    }
}

/// The symbols if all in sight are alike and open, and the nominal repetitions if each is one occasion.
fn needless_lanes(scene: &Scene, rows: &Rows) -> Vec<Lane> {
    let is_all = |strip: &Strip, direction| {
        let cell = SharedCell(vec![&strip.cell]);
        let slots = rows.axes.iter().flat_map(|axis| axis.drawn_slots(strip.numerology()));
        let mut symbols = slots.flat_map(|slot| strip.numerology().slot_symbols(slot).iter());
        strip.cell.neighbours.is_empty()
            && symbols.all(|symbol| cell.face(symbol, false) == Face::Plain(direction))
    };
    let is_unsplit = |strip: &Strip| {
        strip.nominals.iter().map(|each| each.symbols).eq(strip.blocks.iter().map(|each| each.symbols))
    };
    let mut lanes = Vec::new();
    // At slot level, only the lane of the cell shows where slots are folded.
    let has_fold =
        rows.zoom == Zoom::Slots && rows.axes[0].columns.iter().any(|(column, _)| column.is_fold());
    if !has_fold
        && scene
            .strips
            .iter()
            .all(|strip| is_all(strip, Direction::Uplink) || is_all(strip, Direction::Flexible))
    {
        lanes.push(Lane::Symbols);
    }
    if scene.strips.iter().all(is_unsplit) {
        lanes.push(Lane::Nominal);
    }
    lanes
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
