//! A snippet for each way to embed the current scenario.

use super::parts::snippet;
use crate::page::address;
use pusch_grid_figure::drawing::{Figure, Options};
use pusch_grid_figure::svg;
use pusch_grid_rules::study::Study;
use pusch_grid_scenario::spell::escape_markup;
use pusch_grid_scenario::text::link;
use yew::prelude::*;

/// The width that an iframe's height is worked out for, and the room for the explanation under the figure.
const FRAME_WIDTH: i32 = 720;
const FRAME_TEXT_HEIGHT: i32 = 170;

pub fn view(study: &Study) -> Html {
    let document = study.document().versioned();
    let page = address::page();
    let module = format!(
        "{}embed/pusch-grid.js",
        &page[..page.split('?').next().and_then(|path| path.rfind('/')).map_or(0, |slash| slash + 1)]
    );
    // No title can close the script element or the fence round it.
    let json = document.to_string().replace('<', "\\u003c").replace('`', "\\u0060");
    let element = |attributes: &str| {
        format!(
            "<script type=\"module\" src=\"{}\"></script>\n<pusch-grid{attributes} page=\"{}\"><script type=\"application/json\">{json}</script></pusch-grid>",
            escape_markup(&module),
            escape_markup(&page),
        )
    };
    let height = Figure::new(
        study,
        &Options { width: FRAME_WIDTH - 24, ..Options::of(&study.base().settings().figure) },
    )
    .height
        + FRAME_TEXT_HEIGHT;
    let source = escape_markup(&format!("{page}#{}&view=embed", link::short(&document)));
    let frame = format!(
        "<iframe src=\"{source}\" title=\"{}\" width=\"{FRAME_WIDTH}\" height=\"{height}\" loading=\"lazy\"></iframe>",
        escape_markup(&svg::title(study))
    );
    html! {
        <>
            { snippet("A still figure that explains itself", element("")) }
            { snippet("With brushes and controls", element(" interactive")) }
            { snippet("An iframe, for hosts that allow no scripts", frame) }
            { snippet("Markdown, for the pusch-grid command or mdBook", format!("```pusch-grid\n{json}\n```")) }
            { snippet("From a script", format!("import init, {{ solve, render }} from \"{module}\";\nawait init();\nconst svg = render({json});")) }
        </>
    }
}
