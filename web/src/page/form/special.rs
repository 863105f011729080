//! Fields that are more than one value in one box, and the tools that place marks.

use super::fields::Form;
use super::inputs::labelled;
use crate::controls::typed_number;
use crate::editor::{Action, Draft, Mark, Tool};
use crate::elements::{fault, send, send_all, toggle};
use crate::page::terms::prose;
use pusch_grid_rules::check::allocation_table;
use pusch_grid_rules::edit::{COMMON_PATTERNS, hopping_modes, own_sliv, pattern_text, set_pattern_text};
use pusch_grid_scenario::field::{Absent, Field};
use pusch_grid_scenario::settings::{EventKind, Lane};
use pusch_grid_scenario::{Lenient, Path, Value, path};
use yew::prelude::*;

type Draw = fn(&Form, &Path, &Field) -> Html;

const SPECIAL: [(&Path, Draw); 6] = [
    (path!("pusch.sliv"), sliv),
    (path!("pusch.row"), table_row),
    (path!("pusch.hopping.mode"), hopping_mode),
    (path!("grant.msg3.repetitionsList"), number_list),
    (path!("rules.rvOrder"), number_list),
    (path!("figure.lanes"), lanes),
];

impl Form<'_> {
    /// The field, if it is one that its declaration alone cannot draw.
    pub(super) fn special(&self, path: &Path, field: &Field) -> Option<Html> {
        SPECIAL.iter().find(|(special, _)| *special == path).map(|(_, draw)| draw(self, path, field))
    }

    /// A TDD pattern as `DDDSU 10:2:2`, to read, type or pick.
    pub(super) fn pattern(&self, tdd: &Path) -> Html {
        let stored = pattern_text(self.document, tdd);
        let document = self.document.clone();
        let rewrite = move |draft: Draft| {
            let mut edited = document.clone();
            let outcome = set_pattern_text(&mut edited, &draft.field, &draft.text).map(|()| edited);
            Action::Rewrite(draft, outcome)
        };
        let common = COMMON_PATTERNS.into_iter().filter_map(|text| {
            let action = rewrite(Draft { field: tdd.clone(), text: text.to_owned() });
            let letters = text.split(' ').next()?;
            let suits_spacing = matches!(action, Action::Rewrite(_, Ok(_)));
            suits_spacing.then(|| {
                toggle(letters, stored == text, send_all(self.dispatch, vec![action, Action::Leave]))
            })
        });
        let common: Html = common.collect();
        let id = format!("{tdd}-text");
        let input = html! {
            <>
                { self.text_input(tdd, id.clone(), &stored, "all flexible", rewrite) }
                <div class="cluster patterns" role="group" aria-label="Common patterns">{ common }</div>
            </>
        };
        labelled(
            id,
            "Pattern, and the special slot as downlink:flexible:uplink",
            tdd.field().map_or("", |field| field.rrc),
            input,
        )
    }

    fn mark_tool(&self, label: &'static str, mark: Mark) -> Html {
        toggle(
            label,
            self.state.tool == Tool::Place(mark),
            send(self.dispatch, Action::Pick(Tool::Place(mark))),
        )
    }

    /// The events that can touch this grant, in any of its periods.
    pub(super) fn event_tools(&self) -> Html {
        let solved = self.state.solved();
        let applies = |&kind: &EventKind| solved.event_barrier(kind, solved.plan.periods() - 1).is_none();
        let (kinds, others): (Vec<_>, Vec<_>) = solved.event_kinds().partition(applies);
        let others: Vec<_> = others.into_iter().map(EventKind::label).collect();
        html! {
            <div class="field">
                <small>{ "Pick one, then press or drag on the symbols. An event removes a repetition without splitting it again." }</small>
                <div class="cluster">{ for kinds.into_iter().map(|kind| self.mark_tool(kind.label(), Mark::Event(kind))) }</div>
                if !others.is_empty() { <small>{ format!("For other grants or duplex modes: {}.", others.join("; ")) }</small> }
            </div>
        }
    }

    pub(super) fn pucch_tool(&self) -> Html {
        self.mark_tool("Place the PUCCH on the grid", Mark::Pucch)
    }
}

fn sliv(form: &Form, path: &Path, field: &Field) -> Html {
    let solved = form.state.solved();
    let shown =
        if form.document.has(path) { form.document.get(path).clone() } else { own_sliv(solved).into() };
    let meaning =
        format!("The SLIV stands for S = {} and L = {}.", solved.plan.first.start, solved.plan.first.length);
    let input = html! { <>{ form.typed(path, &shown.spelling(), "none: it crosses the slot", typed_number) }<small>{ prose(&meaning) }</small></> };
    labelled(path.to_string(), field.label, field.rrc, input)
}

fn table_row(form: &Form, path: &Path, field: &Field) -> Html {
    let solved = form.state.solved();
    let pusch = &solved.settings().pusch;
    let mut options = vec![(Value::Null, "none".to_owned())];
    for (number, row) in (1..).zip(allocation_table(pusch, solved.numerology())) {
        let mapping = row.mapping.map_or(String::new(), |mapping| format!(", mapping {}", mapping.name()));
        options.push((
            number.into(),
            format!("{number}: S {}, L {}, K2 {}{mapping}", row.start, row.length, row.k2),
        ));
    }
    let label = if pusch.allocation_list.is_empty() {
        "Row of default table A"
    } else {
        "Row of the cell's own list"
    };
    labelled(path.to_string(), label, field.rrc, form.select(path, field, options))
}

fn hopping_mode(form: &Form, path: &Path, field: &Field) -> Html {
    let options = hopping_modes(&form.context).map(|mode| (mode.into(), mode.label().to_owned())).collect();
    labelled(path.to_string(), field.label, field.rrc, form.select(path, field, options))
}

/// Numbers typed with commas or spaces between.
fn number_list(form: &Form, path: &Path, field: &Field) -> Html {
    const MOST: usize = 16;
    let stored: Vec<_> = form.document.get(path).items().iter().map(Lenient::spelling).collect();
    let read = |text: &str| {
        let values: Vec<_> =
            text.split([',', ' ']).filter(|word| !word.is_empty()).take(MOST).map(typed_number).collect();
        if values.is_empty() { Value::Null } else { values.into() }
    };
    let placeholder = if let Absent::Means(words) = field.absent { words } else { "" };
    let entry_error = (0..stored.len()).find_map(|index| form.state.error_at(&path.at(index)));
    let input =
        html! { <>{ form.typed(path, &stored.join(", "), placeholder, read) }{ fault(entry_error) }</> };
    labelled(path.to_string(), field.label, field.rrc, input)
}

fn lanes(form: &Form, path: &Path, field: &Field) -> Html {
    let chosen = &form.state.study.base().settings().figure.lanes;
    let is_shown = |lane: Lane| chosen.is_empty() || chosen.contains(&lane);
    let toggles = Lane::ALL.iter().map(|&lane| {
        let toggled: Vec<_> =
            Lane::ALL.iter().copied().filter(|&other| is_shown(other) != (other == lane)).collect();
        let value = if toggled == Lane::ALL { Value::Null } else { toggled.into() };
        toggle(lane.label(), is_shown(lane), form.set(path, value))
    });
    html! { <div class="field" role="group" aria-label={field.label}><span class="name">{ field.label }</span><div class="cluster lengths">{ for toggles }</div></div> }
}
