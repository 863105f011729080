//! The tools over the paper.

use super::desk::{Desk, Tool};
use super::message::{Message, edit};
use super::picked::{Item, Picked};
use super::sheet::Sheet;
use crate::elements::{button, send, toggle};
use pusch_grid_scenario::settings::{MOST_ROWS, NoteKind};
use pusch_grid_scenario::{limits, path};
use yew::prelude::*;

const SHAPES: [(&str, Tool); 6] = [
    ("Select", Tool::Select),
    ("Box", Tool::Note(NoteKind::Box)),
    ("Arrow", Tool::Note(NoteKind::Arrow)),
    ("Brace", Tool::Note(NoteKind::Brace)),
    ("Text", Tool::Note(NoteKind::Text)),
    ("Note", Tool::Note(NoteKind::Note)),
];

pub fn view(sheet: &Sheet, desk: &Desk, to: &Callback<Message>) -> Html {
    let study = &sheet.study;
    let tool =
        |(label, tool): (&'static str, Tool)| toggle(label, desk.tool == tool, send(to, Message::Take(tool)));
    let variant = study.is_comparison().then_some(0);
    let has_room = study.base().settings().figure.rows.len() < MOST_ROWS;
    let add_row = Message::EditOnPaper(edit(|change| change.add_row()), true);
    let add_case = Message::EditOnPaper(edit(|change| change.add_case()), true);
    // A grant has one DCI, so once it is there the button picks it.
    let dci = Picked { item: Item::Dci, variant };
    let add_dci = edit(move |change| change.add_dci(variant));
    let on_dci = if dci.exists(study) {
        Message::Pick(sheet.all().into_iter().find(|each| each.item == Item::Dci).or(Some(dci)))
    } else {
        Message::EditOnPaper(add_dci, false)
    };
    let uses = |field| study.base().checked().context.uses(field);
    let has_dci = dci.exists(study) || uses(path!("grant.dci"));
    html! {
        <>
            <div class="cluster joined" role="group" aria-label="Tool">{ for SHAPES.map(tool) }</div>
            <div class="cluster joined" role="group" aria-label="Channels">
                if has_dci { { button("DCI", true, send(to, on_dci)) } }
                if uses(path!("pucch")) { { tool(("PUCCH", Tool::Pucch)) } }
                { tool(("Repetitions", Tool::Repetitions)) }
            </div>
            <div class="cluster joined" role="group" aria-label="Add">
                { button("Add a row", has_room, send(to, add_row)) }
                { button("Add a case", study.panels.len() < limits::VARIANTS, send(to, add_case)) }
            </div>
        </>
    }
}

/// What the tool in hand does.
pub fn hint(tool: Tool) -> &'static str {
    match tool {
        Tool::Select => {
            "Press anything on the paper to pick it. Drag it or its ends, and press again to type."
        }
        Tool::Note(NoteKind::Box) => {
            "Drag over the symbols of the box, then type. T_{proc} gives a subscript."
        }
        Tool::Note(NoteKind::Arrow) => "Drag along a row or between rows. An end stays on what it is put on.",
        Tool::Note(NoteKind::Brace) => "Drag over the symbols that the brace goes under, then type.",
        Tool::Note(NoteKind::Text) => "Press where the text goes, then type. T_{proc} gives a subscript.",
        Tool::Note(NoteKind::Note) => "Drag over some symbols, then type. The note stands under the figure.",
        Tool::Pucch => "Drag over the symbols of a PUCCH with HARQ-ACK. The rules decide where its UCI goes.",
        Tool::Repetitions => {
            "Drag a repetition or its ends, or drag beside them to add one. This makes a drawing."
        }
    }
}
