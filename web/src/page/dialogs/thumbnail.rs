//! The small picture of a scenario, for a card that opens it.

use crate::board::shape;
use crate::browser::system_style;
use pusch_grid_figure::drawing::FONT;
use pusch_grid_learn::thumbnail::{Band, thumbnail};
use pusch_grid_rules::study::Study;
use yew::prelude::*;

/// The room between two lanes.
const GAP: i32 = 4;

pub fn picture(study: &Study) -> Option<Html> {
    let bands = thumbnail(study);
    let style = system_style();
    let mut height = 1;
    let mut stacked = Vec::new();
    for Band { area, shapes } in &bands {
        let transform = format!("translate({} {})", 1 - area.x.0, height - area.y.0);
        stacked.push(html! { <g {transform}>{ for shapes.iter().map(|each| shape(each, style)) }</g> });
        height += area.height + GAP;
    }
    let width = bands.first()?.area.width + 2;
    Some(html! { <svg viewBox={format!("0 0 {width} {height}")} font-family={FONT}>{ for stacked }</svg> })
}
