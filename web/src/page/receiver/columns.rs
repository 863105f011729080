//! The information gathered after each repetition, against what the block needs.

use pusch_grid_learn::receiver::{Reception, Snr};
use yew::prelude::*;

/// The chart's height, in blocks. The stylesheet draws the line for one block to match.
const BLOCKS_HIGH: f64 = 1.6;
/// The most columns that have room for `RV2`, and for `2`.
const NAMED: usize = 4;
const NUMBERED: usize = 12;

pub fn view(receptions: &[Reception], latest: usize, snr: Snr, on_pick: &Callback<usize>) -> Html {
    let shares: Vec<_> = receptions.iter().map(|reception| reception.share_of_block(snr)).collect();
    let percent = |share: f64| share.min(BLOCKS_HIGH) / BLOCKS_HIGH * 100.0;
    let columns = receptions.iter().enumerate().map(|(index, reception)| {
        let before = percent(index.checked_sub(1).map_or(0.0, |earlier| shares[earlier]));
        let gain = percent(shares[index]) - before;
        let rv = reception.read.rv;
        let class = classes!(
            format!("rv{rv}"),
            (index == latest).then_some("latest"),
            (index > latest).then_some("to-come")
        );
        html! {
            <div {class} onpointerenter={on_pick.reform(move |_| index)}>
                <i class="gain" style={format!("height:{gain:.1}%")} />
                <i style={format!("height:{before:.1}%")} />
                if receptions.len() <= NUMBERED { <span>{ (receptions.len() <= NAMED).then_some("RV") }{ rv }</span> }
            </div>
        }
    });
    let so_far = format!("{}%", (shares[latest] * 100.0).floor());
    html! {
        <figure class="gathered">
            <div class="bars" role="img" aria-label="The information after each repetition">
                { for columns }
                <b>{ "Enough" }</b>
            </div>
            <figcaption>{ format!("Information at {snr}: {so_far}") }</figcaption>
        </figure>
    }
}
