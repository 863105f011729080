//! Variants as cases: each has a panel with the caption “(a) label”. They stand side by side where they fit.

use super::row::{self, Row};
use crate::drawing::figure::RowPlace;
use crate::drawing::lanes::names;
use crate::drawing::lanes::place::Place;
use crate::drawing::lanes::sketch::Sketch;
use crate::drawing::layout::axis::RowAxis;
use crate::drawing::layout::sheet::Sheet;
use crate::drawing::part::Part;
use crate::drawing::shape::{Px, Shape};
use pusch_grid_scenario::Span;

/// The room over a case's caption, and between that and the next case.
const OVER_CAPTION: i32 = 9;
const UNDER_CAPTION: i32 = 14;
/// Names in the gutter whose baselines are nearer than this are taken to be of one lane.
const SAME_LANE: i32 = 10;

/// All cases from `top` down. None if cases side by side would need different names in their one gutter.
pub(super) fn draw(sheet: &Sheet, top: Px) -> Option<(Sketch, Vec<RowPlace>)> {
    let mut sketch = Sketch::from_top(top);
    let mut places = Vec::new();
    let variants: Vec<_> = (0..sheet.scene.strips.len()).collect();
    for abreast in variants.chunks(sheet.abreast) {
        if abreast[0] > 0 {
            sketch.bottom += UNDER_CAPTION;
        }
        // Only a case that stands alone can wrap into several rows.
        for axis in &sheet.rows.axes {
            let axes = shifted(sheet, axis, abreast);
            let beside = places_of(sheet, &axes, abreast, sketch.bottom);
            let mut names = Vec::new();
            for mut row in lined_up(&beside) {
                share_gutter(&mut row.sketch, sheet.margins.names(), &mut names)?;
                sketch.append(row.sketch);
                places.push(row.place);
            }
            sketch.bottom += OVER_CAPTION;
        }
        let axes = shifted(sheet, &sheet.rows.axes[0], abreast);
        for place in places_of(sheet, &axes, abreast, sketch.bottom) {
            sketch.append(names::under_case(place.strip(), place));
        }
    }
    Some((sketch, places))
}

/// The axis of each of some cases that stand side by side.
fn shifted(sheet: &Sheet, axis: &RowAxis, variants: &[usize]) -> Vec<RowAxis> {
    (0..variants.len() as i32).map(|column| axis.shifted(column * sheet.case_pitch())).collect()
}

fn places_of<'a>(sheet: &'a Sheet, axes: &'a [RowAxis], variants: &[usize], top: Px) -> Vec<Place<'a>> {
    let place = |(axis, &variant): (&'a RowAxis, &usize)| {
        let left = axis.extent().start;
        let room = Span::new(left, sheet.margins.inside.end.min(left + sheet.case_pitch() - 4));
        Place { room, ..Place::of_row(sheet, axis, top).of_variant(variant) }
    };
    axes.iter().zip(variants).map(place).collect()
}

/// Draws each row once to measure it, and again with every lane as tall as it is in any of them.
fn lined_up(places: &[Place]) -> Vec<Row> {
    let measured: Vec<_> = places.iter().map(|&place| row::draw(place, &[])).collect();
    if measured.len() == 1 {
        return measured;
    }
    let tallest =
        |step: usize| measured.iter().filter_map(|row| row.steps.get(step).copied()).max().unwrap_or(0);
    let steps: Vec<_> = (0..measured[0].steps.len()).map(tallest).collect();
    places.iter().map(|&place| row::draw(place, &steps)).collect()
}

/// Drops the names that a case to the left has `written` already. None if it wrote another name there.
fn share_gutter(sketch: &mut Sketch, gutter: Span<Px>, written: &mut Vec<(Px, String)>) -> Option<()> {
    let name_of = |part: &Part| match part.shapes.first() {
        Some(Shape::Text { x, y, text, .. }) if *x <= gutter.end => Some((*y, text.to_string())),
        _ => None,
    };
    let of_others = written.clone();
    for part in sketch.layers.iter_mut().flat_map(|layer| &mut layer.parts) {
        let Some((y, name)) = name_of(part) else { continue };
        // A lane with more tracks has its name lower down, so a name is known by its words.
        if of_others.iter().any(|(_, other)| *other == name) {
            *part = Part::default();
        } else if of_others.iter().any(|(other, _)| (*other - y).abs() < SAME_LANE) {
            return None;
        } else {
            written.push((y, name));
        }
    }
    Some(())
}
