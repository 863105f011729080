//! The tabs under the figure: the table, the receiver, the findings, and how variants compare.

use super::findings::{self, Findings};
use super::header::route_link;
use super::message::{Message, ToPage};
use super::receiver::Receiver;
use super::results::Results;
use super::route::Route;
use super::{compare, on_demand};
use crate::board::Shared;
use crate::editor::{Action, Gesture};
use crate::elements::{sign_button, toggle};
use pusch_grid_figure::drawing::Target;
use yew::prelude::*;

#[derive(Clone, Copy, PartialEq)]
enum Tab {
    Comparison,
    Repetitions,
    Receiver,
    Findings,
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub study: Shared,
    /// The user's own study, which differs while a case of the sweep is looked at.
    pub own: Shared,
    pub focus: Option<Target>,
    pub is_comparing: bool,
    pub totals: Html,
    pub to: ToPage,
}

/// Drawn only through `on_demand`, so that the first screen does not download it.
pub fn comparison_view(props: &Props) -> Html {
    compare::outcome(&props.study, &props.own, &props.to.reform(Message::Edit))
}

/// Drawn only through `on_demand`, so that the first screen does not download it.
pub fn receiver_view(props: &Props) -> Html {
    let on_point = props.to.reform(|target| Message::Edit(Action::Gesture(Gesture::Point(target))));
    html! { <Receiver study={props.study.clone()} focus={props.focus} {on_point} /> }
}

#[component]
pub fn Outcome(props: &Props) -> Html {
    let Props { study, focus, is_comparing, totals, to, .. } = props;
    // A choice holds until a comparison starts or ends.
    let chosen = use_state_eq(|| None::<(Tab, bool)>);
    let usual = if *is_comparing { Tab::Comparison } else { Tab::Repetitions };
    let shown =
        chosen.filter(|(_, was_comparing)| was_comparing == is_comparing).map_or(usual, |(tab, _)| tab);
    let is_tall = use_state_eq(|| false);
    let resize = {
        let is_tall = is_tall.clone();
        Callback::from(move |_| is_tall.set(!*is_tall))
    };
    let (sign, name) =
        if *is_tall { ("▾", "Less room for results") } else { ("▴", "More room for results") };
    let count = *use_memo(study.clone(), |study| findings::all(&study.0).len());
    let dispatch = use_callback(to.clone(), |action, to| to.emit(Message::Edit(action)));
    let tab = |tab: Tab, label: String| {
        let (chosen, is_comparing) = (chosen.setter(), *is_comparing);
        toggle(label, tab == shown, Callback::from(move |_| chosen.set(Some((tab, is_comparing)))))
    };
    let findings_label = if count == 0 { "Findings".to_owned() } else { format!("Findings ({count})") };
    let study = study.clone();
    let update = use_force_update();
    let redraw = Callback::from(move |()| update.force_update());
    let content = match shown {
        Tab::Comparison => on_demand::views().comparison.show(props, redraw),
        Tab::Repetitions => html! { <Results {study} focus={*focus} {dispatch} /> },
        Tab::Receiver => on_demand::views().receiver.show(props, redraw),
        Tab::Findings => html! { <Findings {study} /> },
    };
    let panel_class = classes!("tab-panel", is_tall.then_some("tall"));
    html! {
        <>
            <div class="tab-bar">
                <div class="tab-list" role="group" aria-label="Results to show">
                    if *is_comparing { { tab(Tab::Comparison, "Comparison".to_owned()) } }
                    { tab(Tab::Repetitions, "Repetitions".to_owned()) }
                    { tab(Tab::Receiver, "Receiver".to_owned()) }
                    { route_link(Route::Steps, false, to, "Steps".into()) }
                    { tab(Tab::Findings, findings_label) }
                </div>
                // A comparison has its summary instead, but a screen reader still hears of each change.
                <div class={if *is_comparing { "unseen" } else { "aside" }}>{ totals.clone() }</div>
                <div class="resize">{ sign_button(sign, name, true, resize) }</div>
            </div>
            <div class={panel_class} role="group" aria-label="Result" tabindex="0">{ content }</div>
        </>
    }
}
