//! A snippet for each way to embed the current scenario.

use super::parts::snippet;
use crate::page::address;
use pusch_grid_figure::drawing::{Figure, Options};
use pusch_grid_figure::export::{element, inert_json};
use pusch_grid_figure::svg;
use pusch_grid_rules::study::Study;
use pusch_grid_scenario::spell::escape_markup;
use pusch_grid_scenario::text::link;
use yew::prelude::*;

/// The width that an iframe's height is worked out for, and the room for the explanation under the figure.
const FRAME_WIDTH: i32 = 720;
const FRAME_TEXT_HEIGHT: i32 = 170;

const FROM_A_FILE: &str =
    "The figure shows as it is. To make it explain itself, put PUSCH Grid's embed folder beside your page.";

pub fn view(study: &Study) -> Html {
    // Nobody else can reach a page that is opened from a file.
    let page = Some(address::page()).filter(|page| page.starts_with("http"));
    let module = format!("{}embed/pusch-grid.js", page.as_deref().map_or("./", folder_of));
    let with_script = |is_interactive| {
        let element = element(study, is_interactive, page.as_deref());
        format!("<script type=\"module\" src=\"{}\"></script>\n{element}", escape_markup(&module))
    };
    let json = inert_json(study);
    let script = format!(
        "import init, {{ solve, render }} from \"{module}\";\nawait init();\nconst svg = render({json});"
    );
    let markdown = format!("```pusch-grid\n{json}\n```");
    html! {
        <>
            if page.is_none() {
                <p class="hint">{ FROM_A_FILE }</p>
            }
            { snippet("A still figure that explains itself", with_script(false)) }
            { snippet("With brushes and controls", with_script(true)) }
            if let Some(page) = &page {
                { snippet("An iframe, for hosts that allow no scripts", frame(study, page)) }
            }
            { snippet("Markdown, for the pusch-grid command or mdBook", markdown) }
            { snippet("From a script", script) }
        </>
    }
}

/// A page's address up to the last slash of its path.
fn folder_of(page: &str) -> &str {
    &page[..page.split('?').next().and_then(|path| path.rfind('/')).map_or(0, |slash| slash + 1)]
}

fn frame(study: &Study, page: &str) -> String {
    let options = Options { width: FRAME_WIDTH - 24, ..Options::of(&study.base().settings().figure) };
    let height = Figure::new(study, &options).height + FRAME_TEXT_HEIGHT;
    let source = escape_markup(&format!("{page}#{}&view=embed", link::short(&study.document().versioned())));
    format!(
        "<iframe src=\"{source}\" title=\"{}\" width=\"{FRAME_WIDTH}\" height=\"{height}\" \
            loading=\"lazy\"></iframe>",
        escape_markup(&svg::title(study))
    )
}
