//! The information gathered after each repetition, against what the block needs.

use pusch_grid_learn::receiver::{Reception, Snr};
use yew::prelude::*;

/// The most columns that have room for `RV2`, and for `2`.
const NAMED: usize = 4;
const NUMBERED: usize = 12;
/// The scale has at most this many steps, each a whole number of half blocks, and at least the fewest.
const MOST_STEPS: f64 = 4.0;
const FEWEST_STEPS: f64 = 3.0;

/// `highest` is the share of the block that the scale must reach.
pub fn view(
    receptions: &[Reception],
    latest: usize,
    snr: Snr,
    highest: f64,
    on_pick: &Callback<usize>,
) -> Html {
    let step = (highest * 2.0 / MOST_STEPS).ceil().max(1.0) / 2.0;
    let steps = (highest / step).ceil().max(FEWEST_STEPS);
    let height = |share: f64| format!("{:.1}%", share / (step * steps) * 100.0);
    let shares: Vec<_> = receptions.iter().map(|reception| reception.share_of_block(snr)).collect();
    let columns = receptions.iter().enumerate().map(|(index, reception)| {
        let before = index.checked_sub(1).map_or(0.0, |earlier| shares[earlier]);
        let rv = reception.read.rv;
        let class = classes!(
            format!("rv{rv}"),
            (index == latest).then_some("latest"),
            (index > latest).then_some("to-come")
        );
        html! {
            <div {class} onpointerenter={on_pick.reform(move |_| index)}>
                <i class="gain" style={format!("height:{}", height(shares[index] - before))} />
                <i style={format!("height:{}", height(before))} />
                if receptions.len() <= NUMBERED {
                    <span>{ (receptions.len() <= NAMED).then_some("RV") }{ rv }</span>
                }
            </div>
        }
    });
    let ticks = (0..=steps as i32).map(|tick| {
        let share = f64::from(tick) * step;
        html! { <small style={format!("bottom:{}", height(share))}>{ format!("{}%", share * 100.0) }</small> }
    });
    let so_far = (shares[latest] * 100.0).floor();
    html! {
        <figure class="gathered">
            <div class="bars" role="img" aria-label="The information after each repetition">
                { for ticks }
                { for columns }
                <b style={format!("bottom:{}", height(1.0))}>{ "Enough" }</b>
            </div>
            <figcaption>
                { format!("Information at {snr}: {so_far}%") }
                <br />
                <span class={classes!("key", format!("rv{}", receptions[latest].read.rv))}>{ "added" }</span>
                { " " }<span class="key earlier">{ "from before" }</span>
            </figcaption>
        </figure>
    }
}
