//! Fields that are more than one value in one box.

use super::field::field;
use super::{Form, Group, Kind};
use crate::browser::value_of;
use crate::controls::{Dispatch, fault, message, send, toggle, typed_number};
use crate::editor::{Action, Mark, State, Tool, WHOLE};
use pusch_grid::check::allocation_table;
use pusch_grid::edit::{COMMON_PATTERNS, pattern_text, set_pattern_text};
use pusch_grid::explain::words;
use pusch_grid::occasions::{Reach, Solved, reach};
use pusch_grid::scenario::{EventKind, HoppingMode, Tdd};
use pusch_grid::spec::allocation;
use pusch_grid::text::{self, Json};
use yew::prelude::*;

pub const TEXT: Group = Group {
    id: "text",
    title: "Scenario as text",
    summary: |_| vec!["JSON".to_owned()],
    fields: &[field(
        "",
        "",
        "",
        Kind::Custom(|form, _| text_view(form.state, form.dispatch, "scenario-text")),
    )],
};

/// The whole document as text that edits both ways, with the line of any error quoted under it.
pub fn text_view(state: &State, dispatch: &Dispatch, id: &'static str) -> Html {
    let shown = state.draft_at(WHOLE).map_or_else(|| state.document.pretty(), str::to_owned);
    let error = state.error.clone().map(|error| error.located_in(&shown));
    let line = error
        .as_ref()
        .and_then(|error| shown.lines().nth(error.line()? - 1))
        .map(|line| line.trim().chars().take(200).collect::<String>());
    let rows = (shown.lines().count() + 1).clamp(4, 24).to_string();
    let oninput = dispatch.reform(|event: InputEvent| {
        let typed = value_of(&event);
        Action::Draft(WHOLE.to_owned(), typed.clone(), text::parse(&typed))
    });
    html! {
        <>
            <textarea {id} aria-label="Scenario text" spellcheck="false" {rows} value={shown} aria-invalid={error.as_ref().map(|_| "true")} {oninput} onblur={dispatch.reform(|_| Action::Leave)} />
            { message(error.map(|error| error.to_string())) }
            if let Some(line) = line { <pre>{ line }</pre> }
        </>
    }
}

/// A TDD pattern as `DDDSU 10:2:2`, to read, type or pick.
pub fn pattern(form: &Form, path: &str) -> Html {
    let scs = form.document.get("cell.scs").as_int().filter(|scs| (15..=960).contains(scs)).unwrap_or(30);
    let tdd: Option<Tdd> = text::read(form.document.get(path)).ok();
    let stored = tdd.map_or(String::new(), |tdd| pattern_text(&tdd, scs));
    let (document, owned) = (form.document.clone(), path.to_owned());
    let typed = move |text: String| {
        let mut edited = document.clone();
        let outcome = set_pattern_text(&mut edited, &owned, &text, scs).map(|()| edited);
        Action::Draft(owned.clone(), text, outcome)
    };
    let offered = COMMON_PATTERNS
        .iter()
        .map(|&text| (text, typed(text.to_owned())))
        .filter(|(_, action)| matches!(action, Action::Draft(_, _, Ok(_))));
    let offered = offered.map(|(text, action)| {
        let dispatch = form.dispatch.clone();
        let onclick = Callback::from(move |_| {
            [action.clone(), Action::Leave].into_iter().for_each(|action| dispatch.emit(action))
        });
        toggle(text.split(' ').next().unwrap_or(text), stored == text, onclick)
    });
    let offered: Html = offered.collect();
    let id = format!("{path}-text");
    html! {
        <div class="field">
            <label class="name" for={id}>{ "Pattern, and the special slot as downlink:flexible:uplink" }<code>{ "tdd-UL-DL-ConfigurationCommon" }</code></label>
            { form.text_input(path, &format!("{path}-text"), &stored, "all flexible", typed) }
            <div class="cluster patterns" role="group" aria-label="Common patterns">{ offered }</div>
        </div>
    }
}

/// The SLIV of an allocation that stays within its slot.
pub fn own_sliv(solved: &Solved) -> Option<i32> {
    let first = solved.plan.first;
    (first.start + first.length <= 14).then(|| allocation::sliv(first.start, first.length))
}

pub fn sliv(form: &Form, path: &str) -> Html {
    let first = form.state.solved().plan.first;
    let stored = Some(form.document.get(path).as_str().to_owned()).filter(|stored| !stored.is_empty());
    let shown = stored.or(own_sliv(form.state.solved()).map(|sliv| sliv.to_string())).unwrap_or_default();
    html! {
        <div class="field">
            <label class="name" for={path.to_owned()}>{ "SLIV" }<code>{ "startSymbolAndLength, startSymbolAndLengthMsgA-PO" }</code></label>
            { form.typed(path, &shown, "none: it crosses the slot", typed_number) }
            <small>{ crate::page::terms::prose(&format!("The SLIV stands for S = {} and L = {}.", first.start, first.length)) }</small>
        </div>
    }
}

fn bare(
    form: &Form,
    path: &str,
    label: &'static str,
    rrc: &'static str,
    options: super::inputs::Options,
) -> Html {
    html! { <div class="field"><label class="name" for={path.to_owned()}>{ label }<code>{ rrc }</code></label>{ form.select(path, options) }</div> }
}

pub fn table_row(form: &Form, path: &str) -> Html {
    let (pusch, numerology) = (&form.state.solved().settings().pusch, form.state.solved().numerology());
    let rows = (1..).zip(allocation_table(pusch, numerology)).map(|(number, row): (i32, _)| {
        let mapping = row.mapping.map_or(String::new(), |mapping| format!(", mapping {}", mapping.name()));
        (number.into(), format!("{number}: S {}, L {}, K2 {}{mapping}", row.start, row.length, row.k2))
    });
    let label = if pusch.allocation_list.is_empty() {
        "Row of default table A"
    } else {
        "Row of the cell's own list"
    };
    bare(
        form,
        path,
        label,
        "time domain resource assignment + 1",
        [(Json::Null, "none".to_owned())].into_iter().chain(rows).collect(),
    )
}

pub fn hopping_modes(form: &Form) -> Vec<(HoppingMode, &'static str)> {
    let all = HoppingMode::ALL.iter().copied().zip(["Inter-repetition", "Inter-slot", "Intra-slot"]);
    all.filter(|(mode, _)| form.context.hops(*mode)).collect()
}

pub fn hopping_mode(form: &Form, path: &str) -> Html {
    bare(
        form,
        path,
        "Mode",
        "frequencyHopping",
        hopping_modes(form).into_iter().map(|(mode, label)| (mode.name().into(), label.to_owned())).collect(),
    )
}

pub fn event_kind(form: &Form, path: &str) -> Html {
    bare(
        form,
        path,
        "Event",
        "",
        EventKind::ALL
            .iter()
            .map(|&kind| (kind.name().into(), words::event(kind).label.to_owned()))
            .collect(),
    )
}

pub fn msg3_list(form: &Form, path: &str) -> Html {
    let stored: Vec<_> = form.document.get(path).items().iter().map(Json::as_str).collect();
    let read = |text: &str| {
        let values: Vec<_> =
            text.split([',', ' ']).filter(|word| !word.is_empty()).take(16).map(typed_number).collect();
        if values.is_empty() { Json::Null } else { Json::List(values) }
    };
    let entry_error = (0..stored.len()).find_map(|index| form.state.error_at(&format!("{path}[{index}]")));
    html! {
        <div class="field">
            <label class="name" for={path.to_owned()}>{ "K for each codepoint" }<code>{ "numberOfMsg3-RepetitionsList" }</code></label>
            { form.typed(path, &stored.join(", "), "1, 2, 3, 4", read) }
            { fault(entry_error) }
        </div>
    }
}

fn mark_tool(form: &Form, label: &'static str, mark: Mark) -> Html {
    toggle(label, form.state.tool == Tool::Place(mark), send(form.dispatch, Action::Pick(Tool::Place(mark))))
}

/// The events that can touch this grant, in any of its periods.
pub fn event_tools(form: &Form, _: &str) -> Html {
    let solved = form.state.solved();
    let (kinds, others): (Vec<_>, Vec<_>) = EventKind::ALL
        .iter()
        .partition(|&&kind| reach(solved, kind, solved.plan.periods() - 1) == Reach::Applies);
    let others: Vec<_> = others.into_iter().map(|kind| words::event(kind).label.to_owned()).collect();
    html! {
        <div class="field">
            <small>{ "Pick one, then press or drag on the symbols. It removes a repetition without splitting it again." }</small>
            <div class="cluster">{ for kinds.into_iter().map(|kind| mark_tool(form, words::event(kind).label, Mark::Event(kind))) }</div>
            if !others.is_empty() { <small>{ format!("For other grants or duplex modes: {}.", others.join("; ")) }</small> }
        </div>
    }
}

pub fn pucch_tool(form: &Form, _: &str) -> Html {
    mark_tool(form, "Place the PUCCH on the grid", Mark::Pucch)
}
