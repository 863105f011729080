//! The receiver, in time with the figure: it has taken in the repetitions up to the one pointed at.

mod columns;
mod ring;

use crate::board::Shared;
use crate::browser::value_of;
use crate::elements::toggle;
use pusch_grid_figure::drawing::Target;
use pusch_grid_figure::explain::{Subject, words};
use pusch_grid_learn::receiver::{
    ASSUMPTION, Reception, RvOrder, Snr, buffer, first_decodable, outcome, unit,
};
use pusch_grid_rules::clause;
use pusch_grid_rules::occasions::Solved;
use yew::prelude::*;

/// Low enough that the first repetition alone will not do.
const FIRST_SNR: Snr = Snr(-2.0);

#[derive(PartialEq, Properties)]
pub struct Props {
    pub study: Shared,
    pub focus: Option<Target>,
    /// Told of a repetition that is picked here, which should become the focus.
    pub on_point: Callback<Target>,
    /// None leaves the ratio to the receiver's own slider.
    #[prop_or_default]
    pub snr: Option<Snr>,
}

/// The last occasion that has begun by the end of what is pointed at.
fn occasion_at(solved: &Solved, subject: Subject) -> Option<usize> {
    if let Subject::Occasion(index) = subject {
        return Some(index);
    }
    let end = subject.symbols(solved)?.end;
    Some(solved.occasions.iter().rposition(|occasion| occasion.symbols.start < end).unwrap_or(0))
}

pub fn snr_slider(snr: Snr, on_change: Callback<Snr>) -> Html {
    let oninput = on_change.reform(move |event: InputEvent| value_of(&event).parse().map_or(snr, Snr));
    html! {
        <label class="slider">
            <span>{ "Signal-to-noise ratio " }<b>{ snr.to_string() }</b></span>
            <input type="range" min="-15" max="6" step="0.5" value={snr.0.to_string()} aria-valuetext={snr.to_string()} {oninput} />
        </label>
    }
}

fn time_slider(unit: &str, latest: usize, count: usize, on_pick: &Callback<usize>) -> Html {
    let oninput = on_pick.reform(|event: InputEvent| value_of(&event).parse().unwrap_or(1_usize).max(1) - 1);
    html! {
        <label class="slider">
            <span>{ format!("{}s received ", words::capitalised(unit)) }<b>{ format!("{} of {count}", latest + 1) }</b></span>
            <input type="range" min="1" max={count.to_string()} value={(latest + 1).to_string()} {oninput} />
        </label>
    }
}

/// The first RVs of some receptions: `RV 0, 2, 3, 1`.
fn order_name(receptions: &[Reception]) -> String {
    const NAMED: usize = 4;
    let rvs: Vec<_> = receptions.iter().take(NAMED).map(|reception| reception.read.rv.to_string()).collect();
    format!("RV {}{}", rvs.join(", "), if receptions.len() > NAMED { "…" } else { "" })
}

#[component]
pub fn Receiver(props: &Props) -> Html {
    let own_snr = use_state_eq(|| FIRST_SNR);
    let order = use_state_eq(|| RvOrder::Granted);
    let snr = props.snr.unwrap_or(*own_snr);
    let panels = &props.study.0.panels;
    let focus = props.focus.filter(|focus| focus.panel < panels.len());
    let panel = focus.map_or(0, |focus| focus.panel);
    let solved = &panels[panel].solved;
    let pointed = focus.and_then(|focus| occasion_at(solved, focus.subject));
    let Some(granted) = buffer(solved, pointed, RvOrder::Granted) else {
        return html! { <p class="hint">{ "No repetition with a known RV is sent, so the receiver has nothing to add up." }</p> };
    };
    let mut orders = vec![(RvOrder::Granted, granted.receptions())];
    let always_rv0 = buffer(solved, pointed, RvOrder::AlwaysRv0).filter(|other| *other != granted);
    orders.extend(always_rv0.map(|other| (RvOrder::AlwaysRv0, other.receptions())));
    let (shown, receptions) = orders.iter().find(|(each, _)| *each == *order).unwrap_or(&orders[0]);
    let is_in = |reception: &Reception| pointed.is_none_or(|pointed| reception.read.occasion <= pointed);
    let latest = receptions.iter().rposition(is_in).unwrap_or(0);

    let occasions: Vec<_> = granted.reads.iter().map(|read| read.occasion).collect();
    let on_pick = props.on_point.reform(move |index: usize| Target {
        panel,
        subject: Subject::Occasion(occasions[index.min(occasions.len() - 1)]),
    });
    let outcomes = orders.iter().map(|(each, receptions)| {
        let setter = order.setter();
        let each = *each;
        let decodes = first_decodable(receptions, snr).is_some();
        html! {
            <>
                { toggle(order_name(receptions), each == *shown, Callback::from(move |_| setter.set(each))) }
                <p class={if decodes { "decodes" } else { "fails" }}>
                    if granted.is_qpsk { { outcome(solved, receptions, snr) } }
                </p>
            </>
        }
    });
    let method = if granted.is_qpsk {
        "An ideal receiver's bound for QPSK, not a simulation."
    } else {
        "The bound on decoding is worked out for QPSK only. Pick a lower MCS to see it."
    };
    let assumption = granted.is_assumed.then(|| format!(" Assumes {ASSUMPTION}."));
    let snr_setter = own_snr.setter();
    html! {
        <div class="receiver">
            <div class="receiver-pictures">
                { ring::view(&granted, receptions, latest) }
                if granted.is_qpsk { { columns::view(receptions, latest, snr, &on_pick) } }
            </div>
            <div class="receiver-controls">
                if panels.len() > 1 { <strong>{ &panels[panel].label }</strong> }
                if granted.is_qpsk && props.snr.is_none() { { snr_slider(snr, Callback::from(move |snr| snr_setter.set(snr))) } }
                <div class="outcomes" role="group" aria-label="Order of RVs" aria-live="polite">{ for outcomes }</div>
                if receptions.len() > 1 { { time_slider(unit(solved), latest, receptions.len(), &on_pick) } }
                <p class="brought">{ receptions[latest].text(solved, granted.is_qpsk) }</p>
                <p class="hint">{ method }{ assumption }{ " " }{ clause::RATE_MATCHING.replace(' ', "\u{a0}") }</p>
            </div>
        </div>
    }
}
