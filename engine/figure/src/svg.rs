//! Writes a figure as an SVG file that Word, LibreOffice and librsvg all draw alike:
//! presentation attributes only, a background, and real text.

use crate::compare;
use crate::drawing::metrics::unmarked;
use crate::drawing::{Area, Attribute, FONT, Figure, Ink, Options, Px, Shape};
use crate::explain::words;
use pusch_grid_rules::study::Study;
use pusch_grid_scenario::settings::Style;
use pusch_grid_scenario::spell::escape_markup;
use pusch_grid_scenario::text::svg_metadata;

/// Puts lines one pixel wide on the pixel grid.
pub const CRISP: &str = "translate(.5 .5)";

/// The figure's title, or else what it shows.
pub fn title(study: &Study) -> String {
    let base = study.base();
    match &base.settings().title {
        Some(title) => unmarked(title),
        None => format!("PUSCH repetition, {}", base.plan.scheme.label()),
    }
}

/// The result in words, for those who cannot see the figure.
pub fn description(study: &Study) -> String {
    let mut sentences = Vec::new();
    for panel in &study.panels {
        let plan = &panel.solved.plan;
        let [counts, symbols] = words::totals(&panel.solved);
        let label = if study.is_comparison() { format!("{}: ", panel.label) } else { String::new() };
        let scheme = plan.scheme.label();
        let first = plan.first;
        sentences.push(format!(
            "{label}{scheme} from slot {}, S = {}, L = {}, K = {}: {counts}; {symbols}.",
            first.slot, first.start, first.length, plan.k
        ));
        sentences.extend(words::departures(&panel.solved));
    }
    sentences.extend(compare::summary(study));
    sentences.join(" ")
}

/// The figure that a study's own options ask for, carrying its scenario.
pub fn export(study: &Study) -> String {
    write(study, &Figure::new(study, &Options::of(&study.base().settings().figure)), &description(study))
}

/// Any picture of a study, carrying its scenario.
pub fn write(study: &Study, figure: &Figure, description: &str) -> String {
    let Figure { width, height, .. } = *figure;
    let style = study.base().settings().figure.style;
    let mut svg = format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" viewBox=\"0 0 {width} {height}\" role=\"img\" font-family=\"{FONT}\">\n\
         <title>{}</title>\n<desc>{}</desc>\n{}\n",
        escape_markup(&title(study)),
        escape_markup(description),
        svg_metadata::write(&study.document().versioned()),
    );
    shape(&mut svg, &Shape::rect(Area { x: Px(0), y: Px(0), width, height }, Ink::Ground, Ink::None), style);
    open(&mut svg, "g", &[("transform", CRISP.into())], ">\n");
    for part in figure.parts().filter(|part| !part.shapes.is_empty()) {
        open(&mut svg, "g", &part.attributes(), ">");
        part.shapes.iter().for_each(|each| shape(&mut svg, each, style));
        svg += "</g>\n";
    }
    svg + "</g>\n</svg>\n"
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
