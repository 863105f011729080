//! Fields that are more than one value in one box, and the tools that place marks.

use super::fields::Form;
use super::inputs::labelled;
use crate::controls::typed_number;
use crate::editor::{Action, Mark, Tool};
use crate::elements::{fault, send, toggle};
use crate::page::terms::prose;
use pusch_grid_rules::check::{Allocation, allocation_table};
use pusch_grid_rules::edit::{COMMON_PATTERNS, Change, own_sliv, pattern_text, set_pattern_text};
use pusch_grid_scenario::field::{Absent, Field};
use pusch_grid_scenario::settings::{EventKind, Lane};
use pusch_grid_scenario::{Lenient, Path, Value, limits, path};
use yew::prelude::*;

type Draw = fn(&Form, &Path, &Field) -> Html;

const SPECIAL: [(&Path, Draw); 5] = [
    (path!("pusch.sliv"), sliv),
    (path!("pusch.row"), table_row),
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
        let suits_spacing = |text: &&str| set_pattern_text(&mut self.document.clone(), tdd, text).is_ok();
        let common = COMMON_PATTERNS.into_iter().filter(suits_spacing).map(|text| {
            let letters = text.trim_end_matches(|letter: char| !letter.is_alphabetic());
            let change = Change::Pattern(tdd.clone(), text.to_owned());
            toggle(letters, stored == text, send(self.dispatch, Action::Change(change)))
        });
        let id = format!("{tdd}-text");
        let input = html! {
            <>
                { self.text_input(tdd, id.clone(), &stored, "all flexible", Action::TypePattern) }
                { fault(self.state.error_at(tdd)) }
                <div class="cluster patterns" role="group" aria-label="Common patterns">{ for common }</div>
            </>
        };
        let label = "Pattern, and the special slot as downlink:flexible:uplink";
        labelled(id, label, tdd.field().map_or("", |field| field.rrc), input)
    }

    fn mark_tool(&self, label: &'static str, mark: Mark) -> Html {
        toggle(
            label,
            self.state.tool == Tool::Place(mark),
            send(self.dispatch, Action::Pick(Tool::Place(mark))),
        )
    }

    /// A tool for each kind of event that can touch this grant, in any of its periods.
    pub(super) fn event_tools(&self) -> Html {
        let solved = self.state.solved();
        let applies = |&kind: &EventKind| solved.event_barrier(kind, solved.plan().periods() - 1).is_none();
        let (kinds, others): (Vec<_>, Vec<_>) = solved.event_kinds().partition(applies);
        let others: Vec<_> = others.into_iter().map(EventKind::label).collect();
        let tools = kinds.into_iter().map(|kind| self.mark_tool(kind.label(), Mark::Event(kind)));
        html! {
            <div class="field">
                <small>
                    { "Pick one, then press or drag on the symbols. " }
                    { "An event removes a repetition without splitting it again." }
                </small>
                <div class="cluster">{ for tools }</div>
                if !others.is_empty() {
                    <small>{ format!("For other grants or duplex modes: {}.", others.join("; ")) }</small>
                }
            </div>
        }
    }

    pub(super) fn pucch_tool(&self) -> Html {
        let count = self.state.solved().settings().pucchs().count();
        if count > limits::OTHER_PUCCHS {
            return Html::default();
        }
        let label = if count > 0 { "Place another PUCCH on the grid" } else { "Place the PUCCH on the grid" };
        self.mark_tool(label, Mark::Pucch)
    }
}

fn sliv(form: &Form, path: &Path, field: &Field) -> Html {
    let solved = form.state.solved();
    let shown =
        if form.document.has(path) { form.document.get(path).clone() } else { own_sliv(solved).into() };
    let input = form.typed(path, &shown.spelling(), "none: it crosses the slot", typed_number);
    let Allocation { start, length, .. } = solved.plan().first;
    // Neither a refused number nor an allocation that crosses the slot has a meaning to give.
    let has_meaning = form.state.error_at(path).is_none() && own_sliv(solved).is_some();
    let meaning = format!("The SLIV stands for S = {start} and L = {length}.");
    let input = html! { <>{ input }if has_meaning { <small>{ prose(&meaning) }</small> }</> };
    labelled(path.to_string(), field.label, field.rrc, input)
}

fn table_row(form: &Form, path: &Path, field: &Field) -> Html {
    let solved = form.state.solved();
    let pusch = &solved.settings().pusch;
    let table = allocation_table(pusch, solved.numerology());
    let row_label = |value: &Value| {
        let number = value.whole_number()?;
        let row = table.get(usize::try_from(number - 1).ok()?)?;
        let mapping = row.mapping.map_or(String::new(), |mapping| format!(", mapping {}", mapping.name()));
        Some(format!("{number}: S {}, L {}, K2 {}{mapping}", row.start, row.length, row.k2))
    };
    let select = form.select(path, field, |value| row_label(value).unwrap_or_else(|| "none".to_owned()));
    let label = if pusch.allocation_list.is_empty() {
        "Row of default table A"
    } else {
        "Row of the cell's own list"
    };
    labelled(path.to_string(), label, field.rrc, select.unwrap_or_default())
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
    html! {
        <div class="field" role="group" aria-label={field.label}>
            <span class="name">{ field.label }</span>
            <div class="cluster lengths">{ for toggles }</div>
        </div>
    }
}
