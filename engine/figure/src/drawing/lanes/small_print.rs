//! The lines of small print under the occasions, and the bars under what differs from the first variant.

use super::key::Key;
use super::place::Place;
use super::sketch::Sketch;
use super::{marks, nominal};
use crate::drawing::layout::fit::{Saving, Zoom};
use crate::drawing::metrics::text_width;
use crate::drawing::palette::Ink;
use crate::drawing::scene::block::{Block, Fate};
use crate::drawing::scene::strip::Strip;
use crate::drawing::shape::{Area, Shape};
use pusch_grid_scenario::settings::{ColourBy, Mark, Scheme};
use pusch_grid_scenario::spell::{decimal, join};

const LINE: i32 = 13;

/// What a line says under one occasion.
struct Labels {
    /// Ever shorter; the first that fits is written.
    texts: Vec<String>,
    ink: Ink,
    /// If none fits, the first goes under the lane.
    must_show: bool,
}

impl Labels {
    fn new(texts: Vec<String>, ink: Ink) -> Self {
        Self { texts, ink, must_show: false }
    }
}

/// The number of each occasion, and its fate.
pub(crate) fn numbers(strip: &Strip, place: Place) -> Sketch {
    if place.sheet.has_rivals || !place.sheet.keeps(Mark::RepetitionNumbers) {
        return Sketch::new(place);
    }
    // An occasion may have its number on its box, or under Type A on the counted slot over it.
    let is_numbered_above =
        place.counts_from_one() || (strip.grant.scheme == Scheme::TypeA && nominal::is_drawn(strip, place));
    line(strip, place, &[], place.keeps_empty_lanes(), |block| {
        let fate = match block.fate {
            Fate::Sent => None,
            Fate::Cut(_) => Some("cut short"),
            Fate::Omitted(_) => Some("omitted"),
            Fate::Unused => Some("unused"),
        };
        let number = block.number;
        let labels = if place.zoom == Zoom::Slots {
            Vec::new()
        } else if is_numbered_above {
            fate.map(str::to_owned).into_iter().collect()
        } else {
            let long = fate.map(|fate| format!("#{number} {fate}"));
            long.into_iter().chain([format!("#{number}"), number.to_string()]).collect()
        };
        Labels::new(labels, Ink::Muted)
    })
}

pub(crate) fn srs_sets(strip: &Strip, place: Place) -> Sketch {
    line(strip, place, &["SRS set", "Set"], false, |block| {
        let labels = block.details.srs_set.map(|set| vec![format!("set {set}"), set.to_string()]);
        Labels::new(labels.unwrap_or_default(), Ink::Muted)
    })
}

/// The hop of an occasion that is drawn by hand with no PRBs, and so has no frequency lane.
pub(crate) fn hops(strip: &Strip, place: Place) -> Sketch {
    line(strip, place, &["Hop"], false, |block| match (block.details.hop, block.details.hops) {
        (Some(hop), None) => Labels::new(vec![format!("hop {hop}"), hop.to_string()], Ink::Muted),
        _ => Labels::new(Vec::new(), Ink::Muted),
    })
}

/// The UCI and the CSI. Q′ is never dropped: where it does not fit the line, it gets a brace.
pub(crate) fn carried(strip: &Strip, place: Place) -> Sketch {
    let is_coloured = place.sheet.options.appearance.colour_by == ColourBy::Uci;
    let ink = if place.has_outlined_boxes() { Ink::Text } else { Ink::Accent };
    line(strip, place, &["Carries", "With"], false, |block| {
        let details = &block.details;
        let (name, letter) = match (details.takes_csi, details.takes_uci) {
            (false, false) => return Labels::new(Vec::new(), ink),
            (true, false) => ("CSI", "C"),
            (false, true) => ("UCI", "U"),
            (true, true) => ("CSI + UCI", "CU"),
        };
        if !details.q_primes.is_empty() {
            let q_primes = join(details.q_primes.iter().map(i64::to_string), "and");
            return Labels { must_show: true, ..Labels::new(vec![format!("{name}, Q′ {q_primes}")], ink) };
        }
        let is_told_by_colour = is_coloured && block.is_sent() && block.fill.is_none() && !details.takes_csi;
        Labels::new(
            if is_told_by_colour { Vec::new() } else { vec![name.to_owned(), letter.to_owned()] },
            ink,
        )
    })
}

pub(crate) fn code_rates(strip: &Strip, place: Place) -> Sketch {
    line(strip, place, &["Code rate", "Rate"], false, |block| match &block.details.payload {
        Some(payload) if block.is_sent() && place.sheet.keeps(Mark::CodeRates) => {
            let rate = payload.code_rate().map(|rate| decimal((rate + 5) / 10 * 10));
            if payload.is_too_short() {
                let marked = rate.map(|rate| format!("{rate} !"));
                Labels::new(marked.into_iter().chain(["!".to_owned()]).collect(), Ink::Alert)
            } else {
                Labels::new(rate.into_iter().collect(), Ink::Muted)
            }
        }
        _ => Labels::new(Vec::new(), Ink::Muted),
    })
}

/// One line, which takes no room if it has no label, unless it `is_kept`.
fn line(
    strip: &Strip,
    place: Place,
    names: &[&str],
    is_kept: bool,
    labels: impl Fn(&Block) -> Labels,
) -> Sketch {
    let mut sketch = Sketch::new(place);
    if place.sheet.savings.contains(&Saving::SmallPrint) {
        return sketch;
    }
    let tracks = &place.tracks().blocks;
    let in_row = place.symbols();
    let starts_here =
        |block: &&Block| in_row.contains(block.symbols.start) && place.draws(block.symbols.start);
    let mut shapes = Vec::new();
    for (index, block) in strip.blocks.iter().enumerate().filter(|(_, block)| in_row.overlaps(block.symbols))
    {
        let Labels { texts, ink, must_show } = labels(block);
        if texts.is_empty() || !starts_here(&block) {
            continue;
        }
        // A label may run into a gap, but stops before the next occasion starts, so none can meet another.
        let x = place.x_of(block.symbols).unwrap_or_default();
        let next =
            strip.blocks[index + 1..].iter().find(starts_here).and_then(|next| place.x_of(next.symbols));
        let room = next.map_or(place.axis.extent().end, |next| next.start) - x.start;
        let is_bold = matches!(ink, Ink::Accent | Ink::Alert);
        let top = place.top + 1 + tracks.of(index) * LINE;
        let label = texts.iter().find_map(|label| {
            let wanted = text_width(label, 10, is_bold) + 3;
            let width = if wanted <= room { wanted.max(x.len()) } else { x.len() };
            Shape::fitted(Area { x: x.start, y: top, width, height: LINE }, &[label], 10, is_bold, ink)
        });
        if label.is_some() && ink == Ink::Alert {
            sketch.needs(Key::TooShort);
        }
        if label.is_none() && must_show {
            sketch.overflow.push((x, texts[0].clone()));
        }
        shapes.extend(label);
    }
    if !shapes.is_empty() || is_kept {
        sketch.open_lane(place, None, names, tracks.count() * LINE);
        sketch.decorate(shapes);
    }
    sketch
}

pub(crate) fn differences(strip: &Strip, place: Place) -> Sketch {
    let mut sketch = Sketch::new(place);
    if !place.sheet.has_rivals || !place.sheet.keeps(Mark::Differences) {
        return sketch;
    }
    let here = strip.differences.iter().filter_map(|&symbols| place.x_of(symbols));
    let bars: Vec<_> = here.map(|x| marks::difference(Area::new(x, place.top + 2, 3))).collect();
    if !bars.is_empty() {
        sketch.needs(Key::Differs);
    }
    if !bars.is_empty() || (place.keeps_empty_lanes() && place.panel > 0) {
        sketch.decorate(bars);
        sketch.bottom += 5;
    }
    sketch
}
