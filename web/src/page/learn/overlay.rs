//! Draws over a figure: ticks and crosses, lights, and a guess or an answer. The engine says where.

use pusch_grid_figure::drawing::{Area, Figure};
use pusch_grid_figure::explain::Subject;
use pusch_grid_learn::marks::{self, Mark, Piece, in_lane};
use pusch_grid_rules::spec::time::Symbol;
use pusch_grid_scenario::Span;
use pusch_grid_scenario::settings::Lane;
use yew::prelude::*;

/// The strip of labels takes the place of the small print under the lane.
const STRIP_HEIGHT: i32 = 15;
const STRIP_BASELINE: i32 = 12;
const LETTER_WIDTH: i32 = 7;
/// How far a badge's middle lies from the right edge of a wide piece.
const BADGE_INSET: i32 = 11;

/// Whose pieces are laid over a figure.
#[derive(Clone, Copy, PartialEq)]
pub enum Laid {
    /// A prediction that is only pointed at.
    Preview,
    RightPrediction,
    WrongPrediction,
    Answer,
    ReferenceSignals,
}

impl Laid {
    /// The value of `data-laid`, which the stylesheet colours by.
    fn hook(self) -> &'static str {
        match self {
            Self::Preview => "preview",
            Self::RightPrediction => "right",
            Self::WrongPrediction => "wrong",
            Self::Answer => "answer",
            Self::ReferenceSignals => "signals",
        }
    }

    /// The name of the strip of labels, where the margin is so many pixels wide.
    fn name(self, margin: i32) -> &'static str {
        let (long, short) = match self {
            Self::Preview | Self::RightPrediction | Self::WrongPrediction => ("You say", "You"),
            Self::Answer => ("Answer", "Key"),
            Self::ReferenceSignals => ("DM-RS", ""),
        };
        if (long.len() as i32 + 1) * LETTER_WIDTH < margin { long } else { short }
    }
}

fn rect(area: Area, class: &'static str) -> Html {
    let [x, y, width, height] =
        [area.x.0, area.y.0, area.width, area.height].map(|number| number.to_string());
    html! { <rect {x} {y} {width} {height} rx="3" {class} /> }
}

fn rects(areas: impl IntoIterator<Item = Area>, class: &'static str) -> Html {
    html! { <g class="overlay">{ for areas.into_iter().map(|area| rect(area, class)) }</g> }
}

/// An area with a margin round it, so that the edge of what it frames still shows.
fn framing(Area { x, y, width, height }: Area) -> Area {
    Area { x: x - 2, y: y - 2, width: width + 5, height: height + 5 }
}

fn strip_under(area: Area) -> Area {
    Area { y: area.bottom() + 1, height: STRIP_HEIGHT, ..area }
}

/// A tick or a cross on the top edge of an area.
fn badge(area: Area, is_right: bool) -> Html {
    let x = area.right() - (area.width / 2).min(BADGE_INSET);
    html! {
        <g class="badge" transform={format!("translate({x} {})", area.y + 2)}>
            <circle r="8.5" /><path d={if is_right { "M-4 0l3 3l5 -6" } else { "M-3 -3l6 6M3 -3l-6 6" }} />
        </g>
    }
}

/// Half of what is taught happens at a slot boundary, so it is drawn more strongly than elsewhere.
pub fn slot_lines(figure: &Figure) -> Html {
    rects(marks::slot_lines(figure), "slot-line")
}

/// A frame round each thing that some words are about.
pub fn lights(figure: &Figure, is_lit: impl Fn(Subject) -> bool) -> Html {
    rects(marks::areas_of(figure, is_lit).into_iter().map(framing), "lit")
}

/// Faint boxes in a blank lane, one for each symbol.
pub fn ruled(figure: &Figure, lane: Lane) -> Html {
    rects(marks::ruled(figure, lane), "ruled")
}

/// Shows where to draw.
pub fn invitation(figure: &Figure, lane: Lane) -> Html {
    let lanes = figure.lane_areas(lane).into_iter().enumerate().map(|(row, area)| {
        let (x, y) = area.middle();
        let words = (row == 0).then_some("Drag here to draw a repetition");
        html! {
            <>
                { rect(area, "edge") }
                <text x={x.to_string()} y={(y + 4).to_string()}>{ words }</text>
            </>
        }
    });
    html! { <g class="overlay blank">{ for lanes }</g> }
}

/// A frame round the piece that the buttons act on.
pub fn picked(figure: &Figure, lane: Lane, symbols: Span<Symbol>) -> Html {
    rects(in_lane(figure, lane, symbols).into_iter().map(framing), "picked")
}

pub fn marks(figure: &Figure, lane: Lane, marks: &[Mark]) -> Html {
    let draw = |&mark: &Mark| {
        let (name, is_right) = match mark {
            Mark::Right(_) => ("right", true),
            Mark::Wrong(_) | Mark::StrayPaint(_) => ("wrong", false),
            Mark::Missing(_) => ("missing", false),
        };
        let areas = mark.areas(figure, lane).into_iter().map(|area| {
            // Marks that touch keep apart, so that two missing repetitions look like two.
            let edge = Area { x: area.x + 2, width: area.width - 3, ..area };
            html! { <>{ rect(edge, "edge") }{ badge(area, is_right) }</> }
        });
        html! { <g data-mark={name}>{ for areas }</g> }
    };
    html! { <g class="overlay">{ for marks.iter().map(draw) }</g> }
}

/// Pieces as outlines over a lane, with their labels in a strip under it.
pub fn laid_over(figure: &Figure, lane: Lane, pieces: &[Piece], laid: Laid) -> Html {
    let areas: Vec<_> = pieces.iter().map(|piece| in_lane(figure, lane, piece.symbols)).collect();
    let is_used = |row: &Area| areas.iter().flatten().any(|area| area.y == row.y);
    let strips = figure.lane_areas(lane).into_iter().filter(is_used).map(|row| {
        let strip = strip_under(row);
        let (x, y) = ((strip.x - 4).to_string(), (strip.y + STRIP_BASELINE).to_string());
        html! { <>{ rect(strip, "backing") }<text class="name" {x} {y}>{ laid.name(strip.x.0) }</text></> }
    });
    let outlines = pieces.iter().zip(&areas).map(|(piece, areas)| {
        let class = classes!(piece.rv.map(|rv| format!("rv{rv}")), piece.is_omitted.then_some("omitted"));
        html! { <g {class}>{ for areas.iter().map(|&area| outline(area, piece)) }</g> }
    });
    html! { <g class="overlay" data-laid={laid.hook()}>{ for strips }{ for outlines }</g> }
}

fn outline(area: Area, piece: &Piece) -> Html {
    let area = Area { x: area.x + 2, width: area.width - 3, ..area };
    let strip = strip_under(area);
    let whole = Area { height: strip.bottom() - area.y, ..area };
    // A piece that is too narrow for its label has the digit of its RV, or nothing.
    let fits = piece.label.chars().count() as i32 * LETTER_WIDTH < area.width;
    let label = if fits { Some(piece.label.clone()) } else { piece.rv.map(|rv| rv.to_string()) };
    html! {
        <>
            { rect(whole, "halo") }{ rect(strip, "tab") }{ rect(whole, "edge") }
            <text x={strip.middle().0.to_string()} y={(strip.y + STRIP_BASELINE).to_string()}>{ label }</text>
        </>
    }
}
