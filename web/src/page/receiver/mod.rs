//! The receiver, in time with the figure: it has taken in the repetitions up to the one pointed at.

mod columns;
mod gains;
mod ring;

use super::terms::prose;
use crate::board::Shared;
use crate::browser::value_of;
use crate::elements::{send, toggle};
use pusch_grid_figure::drawing::Target;
use pusch_grid_figure::explain::{Subject, words};
use pusch_grid_learn::receiver::{
    ASSUMPTION, Buffer, Gains, Reception, RvOrder, Snr, buffer, first_decodable, outcome, unit,
};
use pusch_grid_rules::clause;
use pusch_grid_rules::occasions::Solved;
use pusch_grid_rules::study::Study;
use yew::prelude::*;

/// Low enough that the first repetition alone will not do.
const FIRST_SNR: Snr = Snr(-2.0);

#[derive(PartialEq, Properties)]
pub struct Props {
    pub study: Shared,
    pub focus: Option<Target>,
    /// Told of a repetition that is picked here, which should become the focus.
    pub on_point: Callback<Target>,
}

/// The receiver of Explore, which tells all and keeps its own settings.
#[component]
pub fn Receiver(props: &Props) -> Html {
    let snr = use_state_eq(|| FIRST_SNR);
    let order = use_state_eq(|| RvOrder::Granted);
    let (set_snr, set_order) = (snr.setter(), order.setter());
    view(&Setup {
        study: &props.study.0,
        focus: props.focus,
        on_point: props.on_point.clone(),
        snr: *snr,
        on_snr: Some(Callback::from(move |snr| set_snr.set(snr))),
        order: *order,
        on_order: Some(Callback::from(move |order| set_order.set(order))),
        telling: Telling::Everything,
        has_ring: true,
    })
}

/// How much a receiver gives away.
#[derive(Clone, Copy, PartialEq)]
pub enum Telling {
    /// Only the first repetition has come.
    FirstRepetition,
    /// Every repetition has come, but the ratio that decoding needs is left for the learner to find.
    AllButNeeds,
    Everything,
}

/// What a receiver shows, and what can be changed in it.
pub struct Setup<'a> {
    pub study: &'a Study,
    pub focus: Option<Target>,
    pub on_point: Callback<Target>,
    pub snr: Snr,
    /// None for a receiver with no slider of its own.
    pub on_snr: Option<Callback<Snr>>,
    pub order: RvOrder,
    /// None for a receiver that shows just one order of RVs.
    pub on_order: Option<Callback<RvOrder>>,
    pub telling: Telling,
    /// The ring of coded bits is drawn. It means nothing before RVs have been taught.
    pub has_ring: bool,
}

/// One block as it is received with each order of RVs.
struct Orders {
    granted: Vec<Reception>,
    always_rv0: Vec<Reception>,
}

impl Orders {
    fn of(&self, order: RvOrder) -> &[Reception] {
        match order {
            RvOrder::Granted => &self.granted,
            RvOrder::AlwaysRv0 => &self.always_rv0,
        }
    }

    /// The orders that the learner can choose between.
    fn offered(&self, setup: &Setup) -> Vec<RvOrder> {
        if setup.on_order.is_none() || self.granted == self.always_rv0 {
            vec![setup.order]
        } else {
            vec![RvOrder::Granted, RvOrder::AlwaysRv0]
        }
    }
}

pub fn view(setup: &Setup) -> Html {
    let panels = &setup.study.panels;
    let focus = setup.focus.filter(|focus| focus.panel < panels.len());
    let panel = focus.map_or(0, |focus| focus.panel);
    let solved = &panels[panel].solved;
    let pointed = focus.and_then(|focus| occasion_at(solved, focus.subject));
    let read = |order| {
        let mut buffer = buffer(solved, pointed, order)?;
        if setup.telling == Telling::FirstRepetition {
            buffer.reads.truncate(1);
        }
        Some(buffer)
    };
    let Some((granted, always_rv0)) = read(RvOrder::Granted).zip(read(RvOrder::AlwaysRv0)) else {
        let why = "No repetition with a known RV is sent, so the receiver has nothing to add up.";
        return html! { <p class="hint">{ why }</p> };
    };
    let orders = Orders { granted: granted.receptions(), always_rv0: always_rv0.receptions() };
    let offered = orders.offered(setup);
    let receptions = orders.of(setup.order);
    let is_in = |reception: &Reception| pointed.is_none_or(|pointed| reception.read.occasion <= pointed);
    let latest = receptions.iter().rposition(is_in).unwrap_or(0);

    let occasions: Vec<_> = granted.reads.iter().map(|read| read.occasion).collect();
    let on_pick = setup.on_point.reform(move |index: usize| Target {
        panel,
        subject: Subject::Occasion(occasions[index.min(occasions.len() - 1)]),
    });
    let has_bound = granted.has_bound();
    // The orders share one scale, so that pressing their buttons compares the columns.
    let lasts = offered.iter().filter_map(|&order| orders.of(order).last());
    let highest = lasts.map(|last| last.share_of_block(setup.snr)).fold(0.0, f64::max);
    let mut gains = Gains::of(&orders.granted, &orders.always_rv0);
    if offered.len() == 1 {
        gains.by_changing_rvs = None;
    }
    let tells_needs = has_bound && setup.telling == Telling::Everything;
    html! {
        <div class="receiver">
            <div class="receiver-pictures">
                if setup.has_ring { { ring::view(&granted, receptions, latest) } }
                if has_bound { { columns::view(receptions, latest, setup.snr, highest, &on_pick) } }
            </div>
            <div class="receiver-controls">
                if panels.len() > 1 { <strong>{ &panels[panel].label }</strong> }
                if has_bound { { setup.on_snr.clone().map(|on_snr| snr_slider(setup.snr, on_snr)) } }
                <div class="outcomes" role="group" aria-label="Order of RVs" aria-live="polite">
                    { for offered.iter().map(|&order| outcome_of(setup, solved, &granted, &orders, order)) }
                </div>
                if has_bound && receptions.len() > 1 {
                    { gains::view(gains, receptions.len(), unit(solved)) }
                }
                // A lesson has its figure in sight to point at.
                if receptions.len() > 1 && setup.on_snr.is_some() {
                    { time_slider(unit(solved), latest, receptions.len(), &on_pick) }
                }
                <p class="brought">
                    { receptions[latest].brings(solved) }
                    if tells_needs { { " " }{ receptions[latest].needs() } }
                </p>
            </div>
            <p class="hint whole">{ prose(&method(&granted)) }</p>
        </div>
    }
}

/// The last occasion that has begun by the end of what is pointed at.
fn occasion_at(solved: &Solved, subject: Subject) -> Option<usize> {
    if let Subject::Occasion(index) = subject {
        return Some(index);
    }
    let end = subject.symbols(solved)?.end;
    Some(solved.occasions().iter().rposition(|occasion| occasion.symbols.start < end).unwrap_or(0))
}

/// The name of one order of RVs, as a button where there is a choice, and whether it gets the block through.
fn outcome_of(setup: &Setup, solved: &Solved, buffer: &Buffer, orders: &Orders, order: RvOrder) -> Html {
    let receptions = orders.of(order);
    let name = order_name(receptions);
    let decodes = first_decodable(receptions, setup.snr).is_some();
    html! {
        <>
            if let Some(on_order) = &setup.on_order {
                { toggle(name, order == setup.order, send(on_order, order)) }
            } else {
                <span>{ name }</span>
            }
            <p class={if decodes { "decodes" } else { "fails" }}>
                if buffer.has_bound() { { outcome(solved, receptions, setup.snr) } }
            </p>
        </>
    }
}

/// The first RVs of some receptions: `RV 0, 2, 3, 1`.
fn order_name(receptions: &[Reception]) -> String {
    const NAMED: usize = 4;
    let rvs: Vec<_> = receptions.iter().take(NAMED).map(|reception| reception.read.rv.to_string()).collect();
    format!("RV {}{}", rvs.join(", "), if receptions.len() > NAMED { "…" } else { "" })
}

/// How the numbers come about.
fn method(buffer: &Buffer) -> String {
    let mut sentences = vec![if buffer.has_bound() {
        "These are the limits of an ideal receiver, not a simulation.".to_owned()
    } else {
        "Decoding is worked out only up to QPSK. Pick a lower MCS to see it.".to_owned()
    }];
    if buffer.is_assumed {
        sentences.push(format!("They assume {ASSUMPTION}."));
    }
    sentences.push(clause::RATE_MATCHING.replace(' ', "\u{a0}"));
    sentences.join(" ")
}

pub fn snr_slider(snr: Snr, on_change: Callback<Snr>) -> Html {
    let oninput = on_change.reform(move |event: InputEvent| value_of(&event).parse().map_or(snr, Snr));
    html! {
        <label class="slider">
            <span>{ "Signal-to-noise ratio " }<b>{ snr.to_string() }</b></span>
            <input
                type="range" min="-15" max="6" step="0.5"
                value={snr.0.to_string()} aria-valuetext={snr.to_string()} {oninput}
            />
        </label>
    }
}

fn time_slider(unit: &str, latest: usize, count: usize, on_pick: &Callback<usize>) -> Html {
    let oninput = on_pick.reform(|event: InputEvent| value_of(&event).parse().unwrap_or(1_usize).max(1) - 1);
    html! {
        <label class="slider">
            <span>
                { format!("{}s received ", words::capitalised(unit)) }
                <b>{ format!("{} of {count}", latest + 1) }</b>
            </span>
            <input type="range" min="1" max={count.to_string()} value={(latest + 1).to_string()} {oninput} />
        </label>
    }
}
