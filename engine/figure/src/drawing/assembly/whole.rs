//! The whole figure: the heading, the rows, and the words below, as short as the options want it.

use super::{overview, prose, row};
use crate::drawing::figure::{Figure, RowPlace};
use crate::drawing::lanes::place::Place;
use crate::drawing::lanes::sketch::Sketch;
use crate::drawing::layout::fit::{Saving, most_height};
use crate::drawing::layout::options::Options;
use crate::drawing::layout::sheet::Sheet;
use crate::drawing::scene::whole::Scene;
use pusch_grid_rules::study::Study;
use std::rc::Rc;

const BETWEEN_ROWS: i32 = 6;
/// The room between the overview and the window, which two lines cross.
const FUNNEL: i32 = 16;

impl Figure {
    /// Lays out all of a study, with the summary and the error cases if the options ask for them.
    pub fn new(study: &Study, options: &Options) -> Self {
        let options = &options.settled();
        let mut scene = Scene::of(study);
        for strip in &mut scene.strips {
            strip.cell.hidden = options.veil.causes;
            let veiled = strip.blocks.iter_mut().enumerate().filter(|(at, _)| options.veil.rvs.contains(at));
            veiled.for_each(|(_, block)| block.rv = None);
        }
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
        let options = &options.settled();
        let roomy = assemble(&Sheet::new(scene, options, &[]));
        let Some(most) = most_height(options).filter(|&most| roomy.height > most) else { return roomy };
        let mut savings = Vec::new();
        let mut height = roomy.height;
        for saving in Saving::allowed(options) {
            savings.push(saving);
            let closer = assemble(&Sheet::new(scene, options, &savings));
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

/// The rows of a figure, drawn.
struct Body {
    sketch: Sketch,
    rows: Vec<RowPlace>,
}

impl Body {
    fn add(&mut self, (sketch, row): (Sketch, RowPlace), room_under: i32) {
        self.sketch.append(sketch);
        self.sketch.bottom += room_under;
        self.rows.push(row);
    }
}

fn assemble(sheet: &Sheet) -> Figure {
    let mut body = Body { sketch: prose::heading(sheet), rows: Vec::new() };
    let mut overview_row = None;
    let mut in_front = Vec::new();
    let lens = sheet.options.lens().and_then(|lens| Some((lens.slots, lens.overview.as_ref()?)));
    if let Some(((slots, wanted), whole_axis)) = lens.zip(sheet.rows.overview.as_ref()) {
        // A lens has one row of symbols, and its overview above or below that.
        let window = |top| row::draw(Place::of_row(sheet, &sheet.rows.axes[0], top));
        if wanted.is_below {
            body.add(window(body.sketch.bottom), FUNNEL);
        }
        let whole = overview::draw(Place::of_row(sheet, whole_axis, body.sketch.bottom), slots);
        let index = body.rows.len();
        body.add((whole.sketch, whole.place), if wanted.is_below { BETWEEN_ROWS } else { FUNNEL });
        if !wanted.is_below {
            body.add(window(body.sketch.bottom), BETWEEN_ROWS);
        }
        body.sketch.layers.insert(0, whole.before_window);
        in_front = overview::outline(wanted, slots, &body.rows[index], &body.rows[1 - index]).layers;
        in_front.push(whole.from_window_on);
        overview_row = Some(index);
    } else {
        for axis in &sheet.rows.axes {
            body.add(row::draw(Place::of_row(sheet, axis, body.sketch.bottom)), BETWEEN_ROWS);
        }
    }
    let Body { mut sketch, rows } = body;
    sketch.append(prose::footing(sheet, &sketch.keys, sketch.bottom));
    Figure {
        width: sheet.options.width,
        height: sketch.bottom.0 + sheet.margins.inside.start.0,
        layers: sketch.layers.into_iter().chain(in_front).map(Rc::new).collect(),
        columns: sheet.rows.axes.iter().flat_map(|axis| &axis.columns).map(|&(column, _)| column).collect(),
        rows,
        overview_row,
    }
}
