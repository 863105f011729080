//! The circular buffer as a ring, with an arc for what each repetition reads.

use pusch_grid_figure::drawing::Target;
use pusch_grid_figure::explain::{Subject, words};
use pusch_grid_learn::ring::{ASSUMPTION, Read, ring};
use pusch_grid_rules::occasions::Solved;
use yew::prelude::*;

/// Arcs that fit inside the ring.
const SHOWN: usize = 8;
const BUFFER_RADIUS: i32 = 96;

/// An arc clockwise from the top; a circle's dashes need no trigonometry.
fn arc(radius: i32, start: i64, length: i64, class: String) -> Html {
    let dashes = format!("{} 1000", length.min(1000));
    let turn = format!("rotate({})", start * 360 / 1000 - 90);
    html! { <circle r={radius.to_string()} pathLength="1000" stroke-dasharray={dashes} transform={turn} {class} /> }
}

fn start_mark((rv, start): (usize, &i64)) -> Html {
    let degrees = start * 360 / 1000;
    html! {
        <g transform={format!("rotate({degrees})")}>
            <path d={format!("M0 -{}v-20", BUFFER_RADIUS - 8)} />
            <text transform={format!("translate(0 -{}) rotate(-{degrees})", BUFFER_RADIUS + 27)} y="4">{ format!("RV{rv}") }</text>
        </g>
    }
}

pub fn view(solved: &Solved, focus: Option<Target>) -> Html {
    let Some(ring) = ring(solved).filter(|ring| !ring.reads.is_empty()) else {
        return html! { <p class="hint">{ "Nothing with a known RV is sent, so nothing is read from the buffer." }</p> };
    };
    let reads = &ring.reads[..ring.reads.len().min(SHOWN)];
    let is_lit = |read: &Read| focus.is_some_and(|focus| focus.subject == Subject::Occasion(read.occasion));
    let arcs = (1..).zip(reads).map(|(place, read)| {
        arc(
            BUFFER_RADIUS - 7 - place * 9,
            read.start,
            read.length,
            format!("read rv{}{}", read.rv, if is_lit(read) { " lit" } else { "" }),
        )
    });
    let lines = reads.iter().map(|read| {
        let line = format!(
            "#{}, RV{}: from {}%, reads {}%",
            solved.occasions[read.occasion].number,
            read.rv,
            read.start / 10,
            (read.length + 5) / 10
        );
        html! { <li class={classes!(format!("rv{}", read.rv), is_lit(read).then_some("lit"))}>{ line }</li> }
    });
    let mut notes =
        "The thick part of the ring is the data itself, the rest parity. Arcs go from the outside in."
            .to_owned();
    if ring.reads.len() > SHOWN {
        notes += &format!(" {} not drawn.", words::count((ring.reads.len() - SHOWN) as i32, "later one"));
    }
    if ring.is_assumed {
        notes += &format!(" Assumes {ASSUMPTION}.");
    }
    html! {
        <div class="ring">
            <svg viewBox="-140 -140 280 280" aria-hidden="true">
                { arc(BUFFER_RADIUS, 0, 1000, "parity".to_owned()) }
                { arc(BUFFER_RADIUS, 0, ring.systematic, "systematic".to_owned()) }
                { for arcs }
                { for ring.starts.iter().enumerate().map(start_mark) }
            </svg>
            <ul>{ for lines }</ul>
            <p class="hint">{ notes }{ " " }{ pusch_grid_rules::clause::RATE_MATCHING }</p>
        </div>
    }
}
