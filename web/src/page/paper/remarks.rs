//! What stands beside the paper whatever is hidden on it: departures from the release, and findings.

use super::keys::HELP;
use super::message::{Message, edit};
use super::picked::Picked;
use super::sheet::Sheet;
use crate::board::Shared;
use crate::elements::{button, send};
use crate::page::findings::{self, Findings};
use pusch_grid_figure::explain::words;
use pusch_grid_rules::edit::pins;
use pusch_grid_scenario::path;
use yew::prelude::*;

pub fn view(sheet: &Sheet, to: &Callback<Message>) -> Html {
    let study = &sheet.study;
    let mut items = Vec::new();
    for (index, panel) in study.panels.iter().enumerate() {
        let variant = study.is_comparison().then_some(index);
        let whose = if variant.is_some() { format!("“{}”. ", panel.label) } else { String::new() };
        if let Some(departures) = words::departures(&panel.solved) {
            items.push(html! { <li class="warning"><strong>{ &whose }</strong>{ departures }</li> });
        }
        if panel.solved.ucis().iter().any(|uci| uci.misses_timeline)
            && !panel.solved.settings().rules.uci_on_first_in_time
        {
            let propose =
                edit(move |change| change.set_field(variant, path!("rules.uciOnFirstInTime"), true.into()));
            let propose = send(to, Message::EditOnPaper(propose, false));
            items.push(html! {
                <li class="warning lengths">
                    <strong>{ &whose }</strong>
                    { "A repetition starts before the deadline, so none takes the UCI. " }
                    { button("Propose the first repetition in time", true, propose) }
                </li>
            });
        }
    }
    items.extend(sheet.undrawn_notes().map(|picked| undrawn(sheet, picked, to)));
    let (has_items, has_findings) = (!items.is_empty(), !findings::all(study).is_empty());
    html! {
        <div class="paper-remarks">
            <section class="card" aria-label="Findings and departures">
                if has_items { <ul class="findings">{ for items }</ul> }
                if has_findings || !has_items { <Findings study={Shared(study.clone())} /> }
            </section>
            <p class="hint paper-keys" id="paper-keys">{ HELP }</p>
        </div>
    }
}

fn undrawn(sheet: &Sheet, picked: Picked, to: &Callback<Message>) -> Html {
    let study = &sheet.study;
    let has_ends = picked.note(study).and_then(|note| pins(note, study, picked.variant)).is_some();
    let reason = if has_ends {
        "it lies outside the slots or lanes that are shown"
    } else {
        "the figure lacks what it is attached to"
    };
    html! {
        <li class="lengths">
            { format!("{} is not drawn, since {reason}. ", picked.name(study)) }
            { button("Pick it", true, send(to, Message::Pick(Some(picked)))) }
        </li>
    }
}
