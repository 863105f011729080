//! Writes a figure as an SVG file that Word, LibreOffice and librsvg all draw alike:
//! presentation attributes only, a background, and real text.

use super::{Area, Attribute, FONT, Figure, Ink, Options, Shape, style_of};
use crate::compare;
use crate::explain::words;
use crate::scenario::Style;
use crate::study::{Study, versioned};
use crate::text::{carrier, escape_markup};

/// Puts lines one pixel wide on the pixel grid.
pub const CRISP: &str = "translate(.5 .5)";

/// The figure's title, or else what it shows.
pub fn title(study: &Study) -> String {
    let base = study.base();
    base.settings()
        .title
        .clone()
        .map_or_else(|| format!("PUSCH repetition, {}", words::scheme(base.plan.scheme)), |title| title.0)
}

/// The result in words, for those who cannot see the figure.
pub fn description(study: &Study) -> String {
    let mut sentences = Vec::new();
    for panel in &study.panels {
        let (plan, [counts, symbols]) = (&panel.solved.plan, words::totals(&panel.solved));
        let label = if study.is_comparison() { format!("{}: ", panel.label) } else { String::new() };
        let (scheme, first) = (words::scheme(plan.scheme), plan.first);
        sentences.push(format!(
            "{label}{scheme} from slot {}, S = {}, L = {}, K = {}: {counts}; {symbols}.",
            first.slot, first.start, first.length, plan.k
        ));
        sentences.extend(words::departures(&panel.solved.settings().rules));
    }
    sentences.extend(compare::summary(study));
    sentences.join(" ")
}

/// The figure that a study's own options ask for, carrying its scenario.
pub fn export(study: &Study) -> String {
    let figure = Figure::new(study, &Options::of(&study.base().settings().figure));
    let (Figure { width, height, .. }, style) = (&figure, style_of(study));
    let mut svg = format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" viewBox=\"0 0 {width} {height}\" role=\"img\" font-family=\"{FONT}\">\n\
         <title>{}</title>\n<desc>{}</desc>\n{}\n",
        escape_markup(&title(study)),
        escape_markup(&description(study)),
        carrier::metadata(&versioned(study.document())),
    );
    shape(
        &mut svg,
        &Shape::rect(Area { x: 0, y: 0, width: *width, height: *height }, Ink::Ground, Ink::None),
        style,
    );
    open(&mut svg, "g", &[("transform", CRISP.into())], ">\n");
    for part in figure.parts().filter(|part| !part.shapes.is_empty()) {
        open(&mut svg, "g", &part.attributes(), ">");
        part.shapes.iter().for_each(|each| shape(&mut svg, each, style));
        svg += "</g>\n";
    }
    svg + "</g>\n</svg>\n"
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
    if let Some(text) = text {
        svg.extend([&*escape_markup(text), "</text>"]);
    }
}
