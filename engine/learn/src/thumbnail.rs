//! A small picture of a study: the cell and what is sent in it, cut out of the slot-level figure.

use pusch_grid_figure::drawing::{Area, Figure, Options, Part, Shape, Window};
use pusch_grid_rules::study::Study;
use pusch_grid_scenario::Span;
use pusch_grid_scenario::settings::{Detail, Lane};

/// The figure's width before its margins and names are cut off.
const WIDTH: i32 = 360;
const LANES: [Lane; 2] = [Lane::Symbols, Lane::Actual];

/// One lane of the figure.
#[derive(Clone, Debug, PartialEq)]
pub struct Band {
    /// Where the lane lies in the figure.
    pub area: Area,
    /// The lane's shapes, from the back to the front.
    pub shapes: Vec<Shape>,
}

/// The lanes to stack, from the top down.
pub fn thumbnail(study: &Study) -> Vec<Band> {
    let options = Options {
        width: WIDTH,
        detail: Detail::Slots,
        lanes: LANES.to_vec(),
        window: Window::FOLLOW,
        ..Options::of(&study.base().settings().figure)
    };
    let figure = Figure::new(study, &options);
    let mut areas: Vec<_> = LANES.into_iter().flat_map(|lane| figure.lane_areas(lane)).collect();
    areas.sort_by_key(|area| area.y);
    let band = |area| Band { area, shapes: figure.parts().flat_map(|part| shapes_in(part, area)).collect() };
    areas.into_iter().map(band).collect()
}

/// Those of a part's shapes that lie in a lane. The lane's name, in the margin, is not among them.
fn shapes_in(part: &Part, lane: Area) -> impl Iterator<Item = Shape> {
    let is_inside =
        move |area: Area| Span::sized(lane.y, lane.height).contains(area.middle().1) && area.right() > lane.x;
    let is_kept = move |shape: &&Shape| match **shape {
        Shape::Rect { area, .. } => is_inside(area),
        Shape::Text { x, y, .. } => lane.contains(x, y),
        Shape::Path { .. } => is_inside(part.area),
    };
    part.shapes.iter().filter(is_kept).cloned()
}
