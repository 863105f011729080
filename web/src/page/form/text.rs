//! The whole document as text that edits both ways.

use crate::browser::value_of;
use crate::controls::Dispatch;
use crate::editor::{Action, Draft, State};
use crate::elements::fault;
use pusch_grid_scenario::{Document, Path};
use yew::prelude::*;

/// The scenario as JSON. The line of any error is quoted under the text.
pub fn text_view(state: &State, dispatch: &Dispatch, id: &'static str) -> Html {
    let shown = state.draft_at(Path::ROOT).map_or_else(|| state.document.pretty(), str::to_owned);
    let error = state.error.clone().map(|error| error.located_in(&shown));
    let line = error.as_ref().and_then(|error| shown.lines().nth(error.line()? - 1));
    let line = line.map(|line| line.trim().chars().take(200).collect::<String>());
    let rows = (shown.lines().count() + 1).clamp(4, 24).to_string();
    let oninput = dispatch.reform(|event: InputEvent| {
        let text = value_of(&event);
        let document = Document::parse(&text);
        Action::Rewrite(Draft { field: Path::ROOT.clone(), text }, document)
    });
    html! {
        <>
            <textarea
                aria-label="Scenario text"
                spellcheck="false"
                value={shown}
                aria-invalid={error.as_ref().map(|_| "true")}
                onblur={dispatch.reform(|_| Action::Leave)}
                {id} {rows} {oninput}
            />
            { fault(error.as_ref()) }
            if let Some(line) = line { <pre>{ line }</pre> }
        </>
    }
}
