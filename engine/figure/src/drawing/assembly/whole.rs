//! The whole figure: the heading, the rows, and the words below, as short as the options want it.

use super::{cases, overview, prose, row};
use crate::drawing::figure::{Figure, RowPlace};
use crate::drawing::lanes::place::Place;
use crate::drawing::lanes::sketch::Sketch;
use crate::drawing::layout::axis::RowAxis;
use crate::drawing::layout::fit::{Saving, most_height};
use crate::drawing::layout::options::{Lens, Options, Overview};
use crate::drawing::layout::sheet::Sheet;
use crate::drawing::part::Layer;
use crate::drawing::scene::whole::Scene;
use pusch_grid_rules::study::Study;
use pusch_grid_scenario::{Slot, Span};
use std::rc::Rc;

const BETWEEN_ROWS: i32 = 6;
/// The room between the overview and the window, which two lines cross.
const FUNNEL: i32 = 16;

impl Figure {
    /// Lays out all of a study, with the summary and the error cases if the options ask for them.
    pub fn new(study: &Study, options: &Options) -> Self {
        let mut scene = Scene::of(study);
        if options.appearance.summary.is_some() {
            scene.add_summary(study);
        }
        if options.lists_error_cases {
            scene.add_error_cases(study);
        }
        Self::of(&scene, options)
    }

    /// Lays out a scene. A figure for a document that comes out too tall is set more closely, step by step.
    pub fn of(scene: &Scene, options: &Options) -> Self {
        let roomy = lay_out(scene, options, &[]);
        let Some(most) = most_height(options).filter(|&most| roomy.height > most) else { return roomy };
        let mut savings = Vec::new();
        let mut height = roomy.height;
        for saving in Saving::allowed(options) {
            savings.push(saving);
            let closer = lay_out(scene, options, &savings);
            if closer.height <= most {
                return closer;
            }
            // A saving that gains nothing is not made.
            if closer.height < height {
                height = closer.height;
            } else {
                savings.pop();
            }
        }
        // Its words or its choice of detail make it tall, so leaving lanes out would gain nothing.
        roomy
    }

    /// The layout that comes out largest when it is scaled to fit `options.width` by `height`.
    pub fn filling(scene: &Scene, options: &Options, height: i32) -> Self {
        // A narrow layout is magnified most, until its symbols wrap into so many rows that it is too tall.
        const WIDTHS: [i32; 9] = [520, 590, 680, 840, 1090, 1340, 1600, 2100, 2600];
        let by_width = |figure: &Self| f64::from(options.width) / f64::from(figure.width);
        let by_height = |figure: &Self| f64::from(height) / f64::from(figure.height);
        let zoom = |figure: &Self| by_width(figure).min(by_height(figure));
        let at = |width| Self::of(scene, &Options { width, ..options.clone() });
        let mut best = at(options.width.min(WIDTHS[0]));
        for &width in &WIDTHS[1..] {
            if f64::from(options.width) / f64::from(width) <= zoom(&best) {
                break;
            }
            let wider = at(width);
            if zoom(&wider) > zoom(&best) {
                best = wider;
            }
        }
        best
    }
}

/// The lanes of a figure, under its heading.
struct Body {
    sketch: Sketch,
    rows: Vec<RowPlace>,
    overview_row: Option<usize>,
    /// The layers that come after the words below.
    in_front: Vec<Layer>,
}

fn lay_out(scene: &Scene, options: &Options, savings: &[Saving]) -> Figure {
    let sheet = Sheet::new(scene, options, savings);
    let mut body =
        Body { sketch: prose::heading(&sheet), rows: Vec::new(), overview_row: None, in_front: Vec::new() };
    if sheet.has_cases() {
        body.add_cases(&sheet);
    } else if let Some(Lens { slots, overview: Some(overview) }) = options.lens() {
        body.add_lens(&sheet, *slots, overview);
    } else {
        sheet.rows.axes.iter().for_each(|axis| body.add_row(&sheet, axis, BETWEEN_ROWS));
    }
    let Body { mut sketch, rows, overview_row, in_front } = body;
    sketch.append(prose::footing(&sheet, &sketch.keys, sketch.bottom));
    Figure {
        width: options.width,
        height: sketch.bottom.0 + sheet.margins.inside.start.0,
        layers: sketch.layers.into_iter().chain(in_front).map(Rc::new).collect(),
        columns: sheet.rows.axes.iter().flat_map(|axis| &axis.columns).map(|&(column, _)| column).collect(),
        rows,
        overview_row,
    }
}

impl Body {
    fn add_row(&mut self, sheet: &Sheet, axis: &RowAxis, room_under: i32) {
        let row = row::draw(Place::of_row(sheet, axis, self.sketch.bottom), &[]);
        self.sketch.append(row.sketch);
        self.sketch.bottom += room_under;
        self.rows.push(row.place);
    }

    /// All side by side if they fit, or else in pairs, or else under each other.
    fn add_cases(&mut self, sheet: &Sheet) {
        let top = self.sketch.bottom;
        let counts = [sheet.scene.strips.len(), 2].into_iter();
        let beside =
            counts.filter_map(|count| sheet.side_by_side(count)).find_map(|sheet| cases::draw(&sheet, top));
        if let Some((sketch, rows)) = beside.or_else(|| cases::draw(sheet, top)) {
            self.sketch.append(sketch);
            self.rows = rows;
        }
    }

    /// One row with the symbols of some slots, and the overview above or below it.
    fn add_lens(&mut self, sheet: &Sheet, slots: Span<Slot>, wanted: &Overview) {
        let (window_axis, Some(whole_axis)) = (&sheet.rows.axes[0], &sheet.rows.overview) else { return };
        if wanted.is_below {
            self.add_row(sheet, window_axis, FUNNEL);
        }
        let whole = overview::draw(Place::of_row(sheet, whole_axis, self.sketch.bottom), slots);
        let index = self.rows.len();
        self.overview_row = Some(index);
        self.rows.push(whole.place);
        self.sketch.append(whole.sketch);
        if wanted.is_below {
            self.sketch.bottom += BETWEEN_ROWS;
        } else {
            self.sketch.bottom += FUNNEL;
            self.add_row(sheet, window_axis, BETWEEN_ROWS);
        }
        self.sketch.layers.splice(0..0, whole.before_window);
        self.in_front = overview::outline(wanted, slots, &self.rows[index], &self.rows[1 - index]).layers;
        self.in_front.extend(whole.from_window_on);
    }
}
