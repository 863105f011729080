//! Writes a figure as an SVG file that Word, LibreOffice and librsvg all draw alike:
//! presentation attributes only, a background, and real text.

use crate::compare;
use crate::drawing::metrics::unmarked;
use crate::drawing::{Area, Attribute, FONT, Figure, Ink, Options, Px, Shape};
use crate::explain::{self, words};
use pusch_grid_rules::findings::findings;
use pusch_grid_rules::study::{Panel, Study};
use pusch_grid_scenario::settings::{Arrangement, Style};
use pusch_grid_scenario::spell::escape_markup;
use pusch_grid_scenario::text::svg_metadata;

/// Puts lines one pixel wide on the pixel grid.
pub const CRISP: &str = "translate(.5 .5)";

/// The figure's title, or else its caption, or else what it shows.
pub fn title(study: &Study) -> String {
    let base = study.base();
    match base.settings().title.as_ref().or(base.settings().figure.caption.as_ref()) {
        Some(title) => unmarked(title),
        None => format!("PUSCH repetition, {}", base.plan().scheme.label()),
    }
}

/// The result in words, for those who cannot see the figure.
pub fn description(study: &Study) -> String {
    let mut sentences = Vec::new();
    for panel in &study.panels {
        let plan = panel.solved.plan();
        let [counts, symbols] = words::totals(&panel.solved);
        let label = whose(study, panel);
        let scheme = plan.scheme.label();
        let first = plan.first;
        sentences.push(format!(
            "{label}{scheme} from slot {}, S = {}, L = {}, K = {}: {counts}; {symbols}.",
            first.slot, first.start, first.length, plan.k
        ));
        sentences.extend(words::departures(&panel.solved));
    }
    // Cases stand side by side, and are not compared.
    if study.base().settings().figure.arrangement == Arrangement::Rivals {
        sentences.extend(compare::summary(study));
    }
    unmarked(&sentences.join(" "))
}

/// How each variant departs from its release, if it does.
pub(crate) fn departures(study: &Study) -> impl Iterator<Item = String> {
    let of_panel =
        |panel: &Panel| Some(unmarked(&(whose(study, panel) + &words::departures(&panel.solved)?)));
    study.panels.iter().filter_map(of_panel)
}

/// What a sentence about one variant starts with.
fn whose(study: &Study, panel: &Panel) -> String {
    if study.is_comparison() { format!("{}: ", panel.label) } else { String::new() }
}

/// The description with the findings after it. A file carries them even where the figure shows none.
pub fn file_description(study: &Study) -> String {
    let mut sentences = vec![description(study)];
    for panel in &study.panels {
        for finding in findings(&panel.solved) {
            let message = explain::message(&panel.solved, &finding);
            sentences.push(format!("{}{}. {message}", unmarked(&whose(study, panel)), finding.level.label()));
        }
    }
    sentences.join(" ")
}

/// The figure that a study's own options ask for, carrying its scenario.
pub fn export(study: &Study) -> String {
    write(study, &Figure::new(study, &Options::of(&study.base().settings().figure)), &file_description(study))
}

/// Any picture of a study, carrying its scenario.
pub fn write(study: &Study, figure: &Figure, description: &str) -> String {
    let Figure { width, height, .. } = *figure;
    let mut svg = String::new();
    let attributes = [
        ("xmlns", "http://www.w3.org/2000/svg".into()),
        ("width", width.to_string().into()),
        ("height", height.to_string().into()),
        view_box(figure),
        ("role", "img".into()),
        ("font-family", FONT.into()),
    ];
    open(&mut svg, "svg", &attributes, ">\n");
    svg += &format!(
        "<title>{}</title>\n<desc>{}</desc>\n{}\n",
        escape_markup(&title(study)),
        escape_markup(description),
        svg_metadata::write(&study.document().versioned()),
    );
    hooked_shapes(&mut svg, figure, study.base().settings().figure.style);
    svg + "</svg>\n"
}

/// The same drawing as an element of a page, which gives it its size and its text alternative.
pub fn inline(figure: &Figure, style: Style) -> String {
    let mut svg = String::new();
    open(
        &mut svg,
        "svg",
        &[view_box(figure), ("font-family", FONT.into()), ("aria-hidden", "true".into())],
        ">",
    );
    hooked_shapes(&mut svg, figure, style);
    svg + "</svg>"
}

fn view_box(figure: &Figure) -> Attribute {
    ("viewBox", format!("0 0 {} {}", figure.width, figure.height).into())
}

/// The ground, and a group for each part with the attributes that scripts find it by.
fn hooked_shapes(svg: &mut String, figure: &Figure, style: Style) {
    let whole = Area { x: Px(0), y: Px(0), width: figure.width, height: figure.height };
    shape(svg, &Shape::rect(whole, Ink::Ground, Ink::None), style);
    open(svg, "g", &[("transform", CRISP.into())], ">\n");
    for part in figure.parts().filter(|part| !part.shapes.is_empty()) {
        open(svg, "g", &part.attributes(), ">");
        part.shapes.iter().for_each(|each| shape(svg, each, style));
        svg.push_str("</g>\n");
    }
    svg.push_str("</g>\n");
}

/// The content of an `svg` element that is only to be looked at: the ground and the shapes, with no hooks.
pub fn bare_shapes(figure: &Figure, style: Style) -> String {
    let whole = Area { x: Px(0), y: Px(0), width: figure.width, height: figure.height };
    let mut svg = String::new();
    shape(&mut svg, &Shape::rect(whole, Ink::Ground, Ink::None), style);
    open(&mut svg, "g", &[("transform", CRISP.into())], ">");
    figure.parts().flat_map(|part| &part.shapes).for_each(|each| shape(&mut svg, each, style));
    svg + "</g>"
}

fn open(svg: &mut String, name: &str, attributes: &[Attribute], end: &str) {
    svg.extend(["<", name]);
    for (name, value) in attributes {
        svg.extend([" ", name, "=\"", value, "\""]);
    }
    svg.push_str(end);
}

fn shape(svg: &mut String, shape: &Shape, style: Style) {
    let (name, attributes, text) = shape.element(style);
    open(svg, name, &attributes, if text.is_some() { ">" } else { "/>" });
    for span in shape.spans() {
        if span.attributes.is_empty() {
            svg.push_str(&escape_markup(span.text));
        } else {
            open(svg, "tspan", &span.attributes, ">");
            svg.extend([&*escape_markup(span.text), "</tspan>"]);
        }
    }
    if text.is_some() {
        svg.push_str("</text>");
    }
}
