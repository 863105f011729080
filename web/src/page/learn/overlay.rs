//! Draws over a figure: ticks and crosses, and a guess or an answer. The engine says where.

use pusch_grid_figure::drawing::{Area, Figure};
use pusch_grid_learn::marks::{self, Mark, Piece, in_actual_lane};
use pusch_grid_rules::spec::time::Symbol;
use pusch_grid_scenario::Span;
use pusch_grid_scenario::settings::Lane;
use yew::prelude::*;

/// The strip of labels takes the place of the small print under the lane.
const STRIP_HEIGHT: i32 = 15;
const LETTER_WIDTH: i32 = 7;

fn rect(area: Area, class: &'static str) -> Html {
    let [x, y, width, height] =
        [area.x.0, area.y.0, area.width, area.height].map(|number| number.to_string());
    html! { <rect {x} {y} {width} {height} rx="3" {class} /> }
}

fn strip_under(area: Area) -> Area {
    Area { y: area.bottom() + 1, height: STRIP_HEIGHT, ..area }
}

/// A tick or a cross on the top edge of an area.
fn badge(area: Area, is_right: bool) -> Html {
    let x = area.right() - (area.width / 2).min(11);
    html! {
        <g class="badge" transform={format!("translate({x} {})", area.y + 2)}>
            <circle r="8.5" /><path d={if is_right { "M-4 0l3 3l5 -6" } else { "M-3 -3l6 6M3 -3l-6 6" }} />
        </g>
    }
}

/// Half of what is taught happens at a slot boundary, so it is drawn more strongly than elsewhere.
pub fn slot_lines(figure: &Figure) -> Html {
    html! { <g class="overlay">{ for marks::slot_lines(figure).into_iter().map(|area| rect(area, "slot-line")) }</g> }
}

/// Shows where to draw.
pub fn invitation(figure: &Figure) -> Html {
    let lanes = figure.lane_areas(Lane::Actual).into_iter().map(|lane| {
        let (x, y) = lane.middle();
        html! { <>{ rect(lane, "edge") }<text x={x.to_string()} y={(y + 4).to_string()}>{ "Drag here to draw a repetition" }</text></> }
    });
    html! { <g class="overlay blank">{ for lanes }</g> }
}

/// A frame round the piece that the buttons act on.
pub fn picked(figure: &Figure, symbols: Span<Symbol>) -> Html {
    let frames = in_actual_lane(figure, symbols).into_iter().map(|Area { x, y, width, height }| {
        rect(Area { x: x - 2, y: y - 3, width: width + 5, height: height + 7 }, "picked")
    });
    html! { <g class="overlay">{ for frames }</g> }
}

pub fn marks(figure: &Figure, marks: &[Mark]) -> Html {
    let draw = |&mark: &Mark| {
        let (name, is_right) = match mark {
            Mark::Right(_) => ("right", true),
            Mark::Wrong(_) | Mark::StrayPaint(_) => ("wrong", false),
            Mark::Missing(_) => ("missing", false),
        };
        let areas = mark.areas(figure).into_iter();
        html! { <g data-mark={name}>{ for areas.map(|area| html! { <>{ rect(area, "edge") }{ badge(area, is_right) }</> }) }</g> }
    };
    html! { <g class="overlay">{ for marks.iter().map(draw) }</g> }
}

/// Pieces as outlines over the lane of actual repetitions, with their labels in a strip under it.
/// `kind` names them for the stylesheet; the strip has a long name, and a short one for a narrow figure.
pub fn laid_over(figure: &Figure, pieces: &[Piece], kind: &'static str, [long, short]: [&str; 2]) -> Html {
    let areas: Vec<_> = pieces.iter().map(|piece| in_actual_lane(figure, piece.symbols)).collect();
    let is_used = |lane: &Area| areas.iter().flatten().any(|area| area.y == lane.y);
    let strips = figure.lane_areas(Lane::Actual).into_iter().filter(is_used).map(|lane| {
        let strip = strip_under(lane);
        let name = if long.len() as i32 * LETTER_WIDTH + 10 < strip.x.0 { long } else { short };
        html! { <>{ rect(strip, "backing") }<text class="name" x={(strip.x - 4).to_string()} y={(strip.y + 12).to_string()}>{ name }</text></> }
    });
    let outlines = pieces.iter().zip(&areas).map(|(piece, areas)| {
        let class = classes!(piece.rv.map(|rv| format!("rv{rv}")), piece.is_omitted.then_some("omitted"));
        html! { <g {class}>{ for areas.iter().map(|&area| outline(area, &piece.label)) }</g> }
    });
    html! { <g class="overlay" data-laid={kind}>{ for strips }{ for outlines }</g> }
}

fn outline(area: Area, label: &str) -> Html {
    let area = Area { x: area.x + 2, width: area.width - 3, ..area };
    let strip = strip_under(area);
    let whole = Area { height: strip.bottom() - area.y, ..area };
    let fits = |label: &&str| label.chars().count() as i32 * LETTER_WIDTH < area.width;
    let label = [label, label.trim_start_matches("RV")].into_iter().find(fits);
    html! {
        <>
            { rect(whole, "halo") }{ rect(strip, "tab") }{ rect(whole, "edge") }
            <text x={strip.middle().0.to_string()} y={(strip.y + 12).to_string()}>{ label }</text>
        </>
    }
}
