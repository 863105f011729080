//! The two gains on one scale of decibels: the second bar starts where the first ends.

use pusch_grid_learn::receiver::{Gains, Snr};
use yew::prelude::*;

/// Each step of the scale doubles the signal.
const STEP_DB: i32 = 3;
const FEWEST_STEPS: i32 = 3;

/// `count` is the number of receptions, and `unit` what each is of.
pub fn view(gains: Gains, count: usize, unit: &str) -> Html {
    let length = |gain: Option<Snr>| gain.map_or(0.0, |gain| gain.0.max(0.0));
    let (repeating, changing) = (length(gains.by_repeating), length(gains.by_changing_rvs));
    if gains.by_repeating.is_none() && gains.by_changing_rvs.is_none() {
        return Html::default();
    }
    let steps = (((repeating + changing) / f64::from(STEP_DB)).ceil() as i32).max(FEWEST_STEPS);
    let percent = |decibels: f64| decibels / f64::from(steps * STEP_DB) * 100.0;
    let bar = |class: &'static str, from: f64, length: f64, label: String| {
        let style = format!("margin-left:{:.1}%;width:{:.1}%", percent(from), percent(length));
        html! { <><p {class}>{ label }</p><div class="track"><i {class} {style} /></div></> }
    };
    let first = gains.by_repeating.map(|gain| {
        bar(
            "repeating",
            0.0,
            repeating,
            format!("{count} {unit}s with RV0 gain {gain} over the first alone."),
        )
    });
    let more = if first.is_some() { "more" } else { "over RV0 every time" };
    let second = gains
        .by_changing_rvs
        .map(|gain| bar("changing", repeating, changing, format!("Changing the RVs gains {gain} {more}.")));
    let too_short = html! { <p>{ format!("The first {unit} alone is too short to decode.") }</p> };
    let ticks = (0..=steps).map(|step| html! { <span>{ step * STEP_DB }</span> });
    html! {
        <figure class="gains">
            { first.unwrap_or(too_short) }
            { second }
            <div class="ticks" aria-hidden="true">{ for ticks }</div>
            <figcaption>{ "How many dB weaker the signal may be" }</figcaption>
        </figure>
    }
}
