//! The lane of occasions with their RVs, and the lines of small print under it.

use super::legend::Key;
use super::row::{PanelPlan, Row};
use super::{Area, Hook, Ink, Shape, text_width};
use crate::explain::{Subject, words};
use crate::occasions::{Occasion, Omission, Rv};
use crate::scenario::{Lane, Scheme};
use crate::table::carried;
use crate::text::decimal;

const LINE: i32 = 14;
/// The longest variant whose occasions are numbered on a page.
const NUMBERED_NOMINALS: usize = 8;

/// The box of an occasion that is sent, omitted or unused.
pub(super) fn body(area: Area, omitted: Option<Omission>, rv: Option<i32>) -> Shape {
    match omitted {
        None => Shape::pill(area, Ink::of_rv(rv), Ink::None, false),
        Some(Omission::NoData) => Shape::pill(area, Ink::Ground, Ink::Rule, false),
        Some(_) => Shape::pill(area, Ink::Ground, Ink::Text, true),
    }
}

/// The mark over an occasion where a transport block may start.
pub(super) fn start_mark(x: i32, bottom: i32) -> Shape {
    Shape::polyline(&[(x, bottom - 7), (x + 10, bottom - 7), (x + 5, bottom)], Ink::Text, Ink::None)
}

pub(super) fn dmrs_mark(area: Area, ink: Ink) -> Shape {
    Shape::rect(
        Area { x: area.x + area.width / 4, y: area.bottom() - 6, width: area.width / 2, height: 3 },
        ink,
        Ink::None,
    )
}

pub(super) fn draw(row: &mut Row, plan: &PanelPlan) {
    if !row.options.shows(Lane::Actual) {
        return;
    }
    let solved = row.solved();
    let names = if solved.plan.scheme == Scheme::TypeB { ["Actual", "Act"] } else { ["PUSCH", "Tx"] };
    let height = if row.options.is_large { 38 } else { 30 };
    let headroom = if solved.plan.configured.is_some() { 8 } else { 0 };
    let tracks = plan.tracks.iter().max().map_or(1, |last| last + 1);
    row.canvas.y += headroom / 2;
    let top = row.lane(Lane::Actual, names, tracks * (height + headroom + 2) - headroom - 2);
    for (index, occasion) in solved.occasions.iter().enumerate() {
        let Some(x) = row.place_start(&occasion.symbols) else { continue };
        let track = plan.tracks.get(occasion.period as usize).unwrap_or(&0);
        let area = Area::new(&x, top + track * (height + headroom + 2), height).inset();
        let (numerology, start) = (solved.numerology(), occasion.symbols.start);
        let hook = Hook::Occasion {
            slot: numerology.slot_of(start),
            start: numerology.index_of(start),
            length: occasion.length(),
            rv: occasion.rv,
            status: occasion.status(),
        };
        let shapes = shapes(row, occasion, area);
        row.canvas.part(row.target(Subject::Occasion(index)), hook, area, shapes);
    }
    row.canvas.end_layer();
}

fn shapes(row: &mut Row, occasion: &Occasion, area: Area) -> Vec<Shape> {
    let has_block = row.solved().plan.has_transport_block;
    let mut shapes = Vec::new();
    let mut filled = area;
    if occasion.cut.is_some() {
        shapes.push(body(area, Some(Omission::PeriodEnd), None));
        filled.width = row.place(&occasion.sent_symbols()).map_or(area.width, |x| x.end - area.x);
        row.canvas.needs(Key::Omitted);
    }
    shapes.push(body(filled, occasion.omitted, occasion.rv.value().filter(|_| has_block)));
    let ink = match occasion.omitted {
        None => Ink::OnRv,
        Some(omission) => {
            row.canvas.needs(if omission == Omission::NoData { Key::Unused } else { Key::Omitted });
            Ink::Muted
        }
    };
    let rv = words::rv(occasion.rv);
    let labels = match occasion.rv {
        _ if !has_block => ["No TB", "–"].map(str::to_owned),
        Rv::Is(_) => [format!("RV{rv}"), rv],
        Rv::UeChooses => ["Any RV", "?"].map(str::to_owned),
        Rv::Pending => ["RV?", "?"].map(str::to_owned),
    };
    let label = Shape::fitted(filled, &[&labels[0], &labels[1]], 13, occasion.is_sent(), ink);
    if matches!(&label, Some(Shape::Text { text, .. }) if text.len() == 1) && matches!(occasion.rv, Rv::Is(_))
    {
        row.canvas.needs(Key::BareRv);
    }
    shapes.extend(label);
    if occasion.may_start == Some(true) {
        shapes.push(start_mark(area.x, area.y - 1));
        row.canvas.needs(Key::MayStart);
    }
    let dmrs = occasion
        .payload
        .iter()
        .flat_map(|payload| &payload.dmrs)
        .map(|offset| occasion.symbols.start + offset);
    for symbol in dmrs.filter(|symbol| occasion.sent_symbols().contains(symbol)) {
        shapes.extend(
            row.place(&(symbol..symbol + 1))
                .map(|x| dmrs_mark(Area::new(&x, area.y, area.height), Ink::OnRv)),
        );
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
    match payload.is_too_short() {
        true => (rate.map(|rate| format!("{rate} !")).into_iter().chain(["!".to_owned()]).collect(), true),
        false => (rate.into_iter().collect(), false),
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
    let tracks = plan.tracks.iter().max().map_or(1, |last| last + 1);
    let here = solved
        .occasions
        .iter()
        .enumerate()
        .filter_map(|(index, o)| Some((index, o, row.place_start(&o.symbols)?)));
    let here: Vec<_> = here.collect();
    row.canvas.y += 2;
    for (line, (names, labels)) in SMALL_PRINT.into_iter().enumerate() {
        let labelled: Vec<_> =
            here.iter().map(|(index, occasion, _)| labels(row, *index, occasion)).collect();
        if line > 0 && labelled.iter().all(|(labels, _)| labels.is_empty()) {
            continue;
        }
        let top = row.lane(Lane::Actual, names, tracks * LINE);
        let mut shapes = Vec::new();
        for (place, ((_, occasion, x), (labels, stands_out))) in here.iter().zip(labelled).enumerate() {
            let area =
                Area::new(x, top + plan.tracks.get(occasion.period as usize).unwrap_or(&0) * LINE, LINE);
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
        let marks: Vec<_> = plan.differences.iter().filter_map(|symbols| row.place(symbols)).collect();
        let shapes = marks.iter().map(|x| difference_mark(Area::new(x, row.canvas.y + 1, 4))).collect();
        if !marks.is_empty() {
            row.canvas.needs(Key::Differs);
        }
        row.canvas.decorate(shapes);
        row.canvas.y += 7;
    }
}

pub(super) fn difference_mark(area: Area) -> Shape {
    Shape::rect(area, Ink::Accent, Ink::None)
}
