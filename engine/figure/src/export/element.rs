//! A `<pusch-grid>` element with a figure inside it, which shows until the script has drawn its own.

use crate::drawing::{FONT, Figure, Options};
use crate::svg;
use pusch_grid_rules::study::Study;
use pusch_grid_scenario::spell::escape_markup;

/// The figure's width in a typical column of documentation. It shrinks with a narrower one.
const WIDTH: i32 = 700;
/// The room that the running element needs round its figure: for its frame and explanation, its controls,
/// and the link to the page.
const FRAME_HEIGHT: i32 = 96;
const CONTROLS_HEIGHT: i32 = 210;
const LINK_HEIGHT: i32 = 30;

/// The scenario as JSON in which no title can close a script element or a Markdown fence.
pub fn inert_json(study: &Study) -> String {
    study.document().versioned().to_string().replace('<', "\\u003c").replace('`', "\\u0060")
}

/// The element. `page` is the address of the full page, for it to link to.
///
/// It stands in a `<div>`, which every Markdown parser leaves alone; Python-Markdown would take a bare one
/// apart. It has no inline style, which a content security policy might refuse.
pub fn element(study: &Study, is_interactive: bool, page: Option<&str>) -> String {
    let mut attributes = if is_interactive { " interactive" } else { "" }.to_owned();
    attributes.extend(page.map(|page| format!(" page=\"{}\"", escape_markup(page))));
    let options = Options { width: WIDTH, ..Options::of(&study.base().settings().figure) };
    let figure = Figure::new(study, &options);
    let mut height = figure.height;
    if is_interactive {
        height = height.max(Figure::new(study, &options.on_screen()).height) + CONTROLS_HEIGHT;
    }
    height += FRAME_HEIGHT + page.map_or(0, |_| LINK_HEIGHT);
    format!(
        "<div>\n<pusch-grid{attributes}>\n{}\n<script type=\"application/json\">{}</script>\n\
         </pusch-grid>\n</div>",
        stand_in(study, &figure, height),
        inert_json(study),
    )
}

/// The figure at the top of a box that is `height` tall at any width. It has no hooks, since they would not
/// work.
fn stand_in(study: &Study, figure: &Figure, height: i32) -> String {
    format!(
        "<svg width=\"100%\" height=\"{height}\" display=\"block\" role=\"img\" aria-label=\"{}\" \
         font-family=\"{FONT}\">\
         <svg height=\"{1}\" viewBox=\"0 0 {WIDTH} {1}\" preserveAspectRatio=\"xMinYMin\">{2}</svg></svg>",
        escape_markup(&format!("{}. {}", svg::title(study), svg::description(study))),
        figure.height,
        svg::bare_shapes(figure, study.base().settings().figure.style),
    )
}
