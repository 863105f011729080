//! The circular buffer as a ring. New bits fill it, and repeated ones pile up outside it.

use pusch_grid_learn::receiver::{Buffer, Reception, Stretch};
use yew::prelude::*;

const RING_RADIUS: f64 = 70.0;
const RING_WIDTH: f64 = 24.0;
/// Where repeated bits start to pile up, how high the pile may get, and the most that one copy adds.
const PILE_RADIUS: f64 = 83.0;
const PILE_HEIGHT: f64 = 20.0;
const COPY_HEIGHT: f64 = 7.0;

/// An arc whose start and length are in turns, clockwise from the top. It is drawn as one dash of a circle.
fn arc(radius: f64, width: f64, start: f64, length: f64, class: Classes) -> Html {
    html! {
        <circle
            r={format!("{radius:.2}")}
            stroke-width={format!("{width:.2}")}
            pathLength="1000"
            stroke-dasharray={format!("{:.1} 1000", length * 1000.0)}
            transform={format!("rotate({:.1})", start * 360.0 - 90.0)}
            {class}
        />
    }
}

/// The line and the label where an RV starts to read.
fn start_mark(rv: i32, turns: f64) -> Html {
    let degrees = (turns * 360.0).round();
    html! {
        <g transform={format!("rotate({degrees})")}>
            <path d="M0 -58V-102" />
            <text transform={format!("translate(0 -118) rotate(-{degrees})")} y="4">
                { format!("RV{rv}") }
            </text>
        </g>
    }
}

/// The ring once `receptions[latest]` is in.
pub fn view(buffer: &Buffer, receptions: &[Reception], latest: usize) -> Html {
    let turns = |bits: i64| bits as f64 / buffer.block.buffer_bits() as f64;
    let stretches = receptions.iter().flat_map(|reception| &reception.stretches);
    let most_copies = stretches.map(|stretch| stretch.earlier_copies + stretch.copies).max().unwrap_or(1);
    let copy_height = COPY_HEIGHT.min(PILE_HEIGHT / (most_copies - 1).max(1) as f64);
    let mut arcs = Vec::new();
    for reception in &receptions[..=latest] {
        let colour = format!("rv{}", reception.read.rv);
        for &Stretch { start, length, earlier_copies, copies } in &reception.stretches {
            let draw = |radius, width, kind| {
                arc(radius, width, turns(start), turns(length), classes!(kind, &colour))
            };
            if earlier_copies == 0 {
                arcs.push(draw(RING_RADIUS, RING_WIDTH, "new"));
            }
            // The first copy lies on the ring, and each further copy piles up outside it.
            let bottom = (earlier_copies - 1).max(0) as f64 * copy_height;
            let top = (earlier_copies + copies - 1) as f64 * copy_height;
            if top > bottom {
                arcs.push(draw(PILE_RADIUS + f64::midpoint(bottom, top), (top - bottom) * 0.8, "repeated"));
            }
        }
    }
    let read = receptions[latest].read;
    let received = format!("{:.0}%", turns(receptions[latest].distinct_bits()) * 100.0);
    let label = format!("{received} of the coded bits are in");
    html! {
        <figure class="ring">
            <svg viewBox="-134 -130 268 260" role="img" aria-label={label}>
                { arc(RING_RADIUS, RING_WIDTH, 0.0, 1.0, classes!("unread")) }
                { for arcs }
                { arc(54.0, 4.0, turns(read.start), turns(read.length).min(1.0), classes!("latest")) }
                { for (0..4).map(|rv| start_mark(rv, turns(buffer.block.start_of(rv)))) }
                <text class="share" y="2">{ received }</text>
                <text y="20">{ "received" }</text>
            </svg>
            <figcaption>
                { "The ring of coded bits" }<br />
                <span class="key rv0">{ "new" }</span>{ " " }
                <span class="key rv0 repeated">{ "repeated" }</span>{ " " }
                <span class="key last">{ "latest" }</span>
            </figcaption>
        </figure>
    }
}
