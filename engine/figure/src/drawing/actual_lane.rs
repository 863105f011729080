//! The lane of occasions with their RVs, and the lines of small print under it.

use super::key::Key;
use super::marks;
use super::metrics::text_width;
use super::palette::Ink;
use super::part::Hook;
use super::row::{PanelPlan, Row};
use super::shape::{Area, Shape};
use crate::explain::{Subject, words};
use crate::table::carried;
use pusch_grid_rules::occasions::{Occasion, Omission, Rv};
use pusch_grid_scenario::Span;
use pusch_grid_scenario::settings::{Lane, Scheme};
use pusch_grid_scenario::spell::decimal;

const LINE: i32 = 14;
/// The longest variant whose occasions are numbered on a page.
const NUMBERED_NOMINALS: usize = 8;

pub(super) fn draw(row: &mut Row, plan: &PanelPlan) {
    if !row.options.shows(Lane::Actual) {
        return;
    }
    let solved = row.solved();
    let names = if solved.plan.scheme == Scheme::TypeB { ["Actual", "Act"] } else { ["PUSCH", "Tx"] };
    let height = if row.options.is_large { 38 } else { 30 };
    let headroom = if solved.plan.configured.is_some() { 8 } else { 0 };
    let tracks = plan.track_count();
    row.canvas.y += headroom / 2;
    let top = row.lane(names, tracks * (height + headroom + 2) - headroom - 2);
    for (index, occasion) in solved.occasions.iter().enumerate() {
        let Some(x) = row.place_start(occasion.symbols) else { continue };
        let track = plan.track_of(occasion.period);
        let area = Area::new(x, top + track * (height + headroom + 2), height).inset();
        let rv = (!row.options.veil.rvs.contains(&index)).then_some(occasion.rv);
        let hook = Hook::Occasion {
            slot: solved.numerology().slot_of(occasion.symbols.start),
            start: solved.numerology().index_of(occasion.symbols.start),
            length: occasion.length(),
            rv: rv.map_or("?", words::rv),
            status: words::status(occasion),
        };
        let shapes = shapes(row, occasion, rv, area);
        row.canvas.part(row.target(Subject::Occasion(index)), hook, area, shapes);
    }
    row.canvas.end_layer();
}

/// `rv` is none while it is veiled.
fn shapes(row: &mut Row, occasion: &Occasion, rv: Option<Rv>, area: Area) -> Vec<Shape> {
    let has_block = row.solved().plan.has_transport_block;
    let mut shapes = Vec::new();
    let mut filled = area;
    if occasion.cut.is_some() {
        shapes.push(marks::omitted(area));
        filled.width = row.place(occasion.sent_symbols()).map_or(area.width, |x| x.end - area.x);
        row.canvas.needs(Key::Omitted);
    }
    match occasion.omitted {
        None => shapes.push(marks::sent(filled, rv.and_then(Rv::value).filter(|_| has_block))),
        Some(Omission::NoData) => {
            shapes.push(marks::unused(filled));
            row.canvas.needs(Key::Unused);
        }
        Some(_) => {
            shapes.push(marks::omitted(filled));
            row.canvas.needs(Key::Omitted);
        }
    }
    let labels = match rv {
        _ if !has_block => ["No TB", "–"],
        Some(rv @ Rv::Is(value)) => [["RV0", "RV1", "RV2", "RV3"][value as usize], words::rv(rv)],
        Some(Rv::UeChooses) => ["Any RV", "?"],
        None => ["RV?", "?"],
    };
    let ink = if occasion.is_sent() { Ink::OnRv } else { Ink::Muted };
    let label = Shape::fitted(filled, &labels, 13, occasion.is_sent(), ink);
    if matches!(&label, Some(Shape::Text { text, .. }) if text.starts_with(|c: char| c.is_ascii_digit())) {
        row.canvas.needs(Key::BareRv);
    }
    shapes.extend(label);
    if occasion.may_start {
        shapes.push(marks::start(area.x, area.y - 1));
        row.canvas.needs(Key::MayStart);
    }
    let dmrs = occasion.payload.iter().flat_map(|payload| &payload.dmrs).copied();
    for symbol in dmrs.filter(|&symbol| occasion.sent_symbols().contains(symbol)) {
        shapes.extend(row.place(Span::one(symbol)).map(|x| marks::dmrs(Area::new(x, area.y, area.height))));
        row.canvas.needs(Key::Dmrs);
    }
    shapes
}

/// Ever shorter labels for one line of small print, and whether they warn.
type Labels = fn(&Row, usize, &Occasion) -> (Vec<String>, bool);

fn number(row: &Row, _: usize, occasion: &Occasion) -> (Vec<String>, bool) {
    let number = occasion.number;
    let fate = match (occasion.omitted, occasion.cut) {
        (Some(Omission::NoData), _) => Some("unused"),
        (Some(_), _) => Some("omitted"),
        (None, cut) => cut.map(|_| "cut short"),
    };
    let is_numbered_above = row.solved().plan.scheme == Scheme::TypeA && row.options.shows(Lane::Nominal);
    // One press can renumber every later occasion of every variant. On a page, pointing at one tells its number.
    let is_crowded =
        row.options.is_large && row.study.is_comparison() && row.solved().nominals.len() > NUMBERED_NOMINALS;
    if is_numbered_above || is_crowded {
        return (fate.map(str::to_owned).into_iter().collect(), false);
    }
    let long = fate.map(|fate| format!("#{number} {fate}"));
    (long.into_iter().chain([format!("#{number}"), number.to_string()]).collect(), false)
}

fn srs_set(_: &Row, _: usize, occasion: &Occasion) -> (Vec<String>, bool) {
    (occasion.srs_set.map_or(Vec::new(), |set| vec![format!("set {set}"), set.to_string()]), false)
}

fn carries(row: &Row, index: usize, _: &Occasion) -> (Vec<String>, bool) {
    (carried(row.solved(), index), true)
}

fn code_rate(_: &Row, _: usize, occasion: &Occasion) -> (Vec<String>, bool) {
    let Some(payload) = occasion.payload.as_ref().filter(|_| occasion.is_sent()) else {
        return (Vec::new(), false);
    };
    let rate = payload.code_rate().map(|rate| decimal((rate + 5) / 10 * 10));
    if payload.is_too_short() {
        (rate.map(|rate| format!("{rate} !")).into_iter().chain(["!".to_owned()]).collect(), true)
    } else {
        (rate.into_iter().collect(), false)
    }
}

const SMALL_PRINT: [([&str; 2], Labels); 4] = [
    (["", ""], number),
    (["SRS set", "Set"], srs_set),
    (["Carries", "With"], carries),
    (["Code rate", "Rate"], code_rate),
];

/// Each label stops before the next occasion starts, so none can meet another.
pub(super) fn annotate(row: &mut Row, plan: &PanelPlan) {
    if !row.options.shows(Lane::Actual) {
        return;
    }
    let solved = row.solved();
    let tracks = plan.track_count();
    let here = solved
        .occasions
        .iter()
        .enumerate()
        .filter_map(|(index, o)| Some((index, o, row.place_start(o.symbols)?)));
    let here: Vec<_> = here.collect();
    row.canvas.y += 2;
    for (line, (names, labels)) in SMALL_PRINT.into_iter().enumerate() {
        let labelled: Vec<_> =
            here.iter().map(|(index, occasion, _)| labels(row, *index, occasion)).collect();
        if line > 0 && labelled.iter().all(|(labels, _)| labels.is_empty()) {
            continue;
        }
        let top = row.lane(names, tracks * LINE);
        let mut shapes = Vec::new();
        for (place, ((_, occasion, x), (labels, stands_out))) in here.iter().zip(labelled).enumerate() {
            let area = Area::new(*x, top + plan.track_of(occasion.period) * LINE, LINE);
            // The longest label may run on into a gap after its occasion.
            let room = here.get(place + 1).map_or(row.axis.extent().end, |(.., next)| next.start) - x.start;
            let wanted = labels.first().map_or(0, |label| text_width(label, 10, stands_out) + 4);
            let area =
                Area { width: if wanted <= room { wanted.max(area.width) } else { area.width }, ..area };
            let warns = labels.last().is_some_and(|label| label == "!");
            let ink = if warns {
                Ink::Alert
            } else if stands_out {
                Ink::Accent
            } else {
                Ink::Muted
            };
            shapes.extend(Shape::fitted(
                area,
                &labels.iter().map(String::as_str).collect::<Vec<_>>(),
                10,
                stands_out,
                ink,
            ));
            if warns {
                row.canvas.needs(Key::TooShort);
            }
        }
        row.canvas.decorate(shapes);
    }
    if row.panel > 0 {
        let bars: Vec<_> = plan.differences.iter().filter_map(|&symbols| row.place(symbols)).collect();
        let shapes = bars.iter().map(|&x| marks::difference(Area::new(x, row.canvas.y + 1, 4))).collect();
        if !bars.is_empty() {
            row.canvas.needs(Key::Differs);
        }
        row.canvas.decorate(shapes);
        row.canvas.y += 7;
    }
}
