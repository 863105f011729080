//! What is worth telling about a result: errors first, then warnings, then notes.

use super::terms::prose;
use crate::board::Shared;
use pusch_grid_figure::explain;
use pusch_grid_rules::findings::{Finding, findings};
use pusch_grid_rules::study::{Panel, Study};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub study: Shared,
    /// With a limit it is the short list by the figure, which is read out as it changes.
    #[prop_or_default]
    pub most: Option<usize>,
}

/// Every variant's findings, the gravest first.
pub fn all(study: &Study) -> Vec<(&Panel, Finding)> {
    let of_each = study
        .panels
        .iter()
        .flat_map(|panel| findings(&panel.solved).into_iter().map(move |found| (panel, found)));
    let mut all: Vec<_> = of_each.collect();
    all.sort_by_cached_key(|(_, finding)| finding.level);
    all
}

#[component]
pub fn Findings(props: &Props) -> Html {
    let study = &props.study.0;
    let all = all(study);
    let shown = props.most.unwrap_or(all.len());
    let items = all.iter().take(shown).map(|(panel, finding)| {
        let label = if study.is_comparison() { format!(" in “{}”", panel.label) } else { String::new() };
        html! {
            <li class={finding.level.name()}>
                <strong>{ format!("{}{label}. ", finding.level.label()) }</strong>
                { prose(&explain::message(&panel.solved, finding)) }{ " " }<small>{ finding.clause }</small>
            </li>
        }
    });
    html! {
        <div aria-live={props.most.map(|_| "polite")}>
            if !all.is_empty() { <ul class="findings">{ for items }</ul> }
            if all.len() > shown {
                <p class="hint">{ format!("The tab Findings has {} more.", all.len() - shown) }</p>
            }
            if all.is_empty() && props.most.is_none() {
                <p class="hint">{ "Nothing in this scenario is in doubt or ignored." }</p>
            }
        </div>
    }
}
