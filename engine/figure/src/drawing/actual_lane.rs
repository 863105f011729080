//! The lane of occasions with their RVs.

use super::axis;
use super::callouts::Callout;
use super::canvas::Order;
use super::fit::Zoom;
use super::key::Key;
use super::metrics::text_width;
use super::palette::Ink;
use super::part::Hook;
use super::plan::track_count;
use super::row::Row;
use super::shape::{Anchor, Area, Px, Shape};
use super::{callouts, marks, names, nominal_lane, shading, skipped};
use crate::explain::{Subject, words};
use pusch_grid_rules::occasions::{Occasion, Omission, Rv};
use pusch_grid_rules::study::Panel;
use pusch_grid_scenario::Span;
use pusch_grid_scenario::settings::{Lane, Scheme};

/// The room over the boxes for the marks of where a block may start.
const HEADROOM: i32 = 9;

pub(super) fn has_something(row: &Row) -> bool {
    let in_row = row.axis.symbols(row.solved().numerology());
    row.solved().occasions.iter().any(|occasion| occasion.symbols.overlaps(in_row))
        || (!nominal_lane::is_drawn(row) && nominal_lane::has_something(row))
}

pub(super) fn draw(row: &mut Row) {
    let solved = row.solved();
    let is_kept = row.keeps_empty_lanes() || row.canvas.variant.is_some() || solved.occasions.is_empty();
    if !row.shows(Lane::Actual) || !(is_kept || has_something(row)) {
        return;
    }
    let tracks = &row.panel_plan().occasion_tracks;
    let height = row.heights.actual;
    let headroom = if solved.plan.configured.is_some() && row.zoom != Zoom::Overview { HEADROOM } else { 0 };
    let pitch = height + headroom + 2;
    row.canvas.y += row.heights.gap + headroom;
    let top = start_lane(row, track_count(tracks) * pitch - headroom - 2);
    let mut taken = Vec::new();
    if !nominal_lane::is_drawn(row) && row.zoom != Zoom::Overview {
        let plan = row.panel_plan();
        taken = skipped::draw(row, &|period| top + plan.track_of_bundle(period) * pitch, height);
    }
    if solved.occasions.is_empty() && taken.is_empty() && !row.keeps_empty_lanes() {
        let place = (row.axis.extent().start + 6, top + height / 2 + 4);
        row.canvas
            .decorate(Shape::text(place, "Nothing is sent.", 11, Anchor::Start, Ink::Muted).with_backing());
        taken.push(row.axis.extent());
    }
    for (index, occasion) in solved.occasions.iter().enumerate() {
        let Some(x) = row.place_unfolded(occasion.symbols) else { continue };
        draw_occasion(row, index, Area::new(x, top + tracks[index] * pitch, height).inset());
        taken.push(x);
    }
    row.canvas.set_order(Order::InTurn);
    let inside = callouts::take_inside(row, Lane::Actual, &taken);
    callouts::draw_inside(row, inside, top, height);
    row.canvas.end_layer();
}

/// Names the lane, and gives the top of its boxes.
fn start_lane(row: &mut Row, height: i32) -> Px {
    if row.canvas.variant.is_none() {
        let name = if row.solved().plan.scheme == Scheme::TypeB { "Actual" } else { "PUSCH" };
        let names = if row.zoom == Zoom::Overview { &["Whole grant", "Grant"][..] } else { &[name] };
        return row.lane(Some(Lane::Actual), names, height);
    }
    let with_name = height.max(names::height(row));
    let top = row.lane(Some(Lane::Actual), &[], with_name);
    names::beside_strip(row, Span::sized(top, with_name));
    top + (with_name - height) / 2
}

/// Each occasion has one hook: in the row where it starts, or in the overview if that is not the window.
pub(super) fn draw_occasion(row: &mut Row, index: usize, area: Area) {
    let solved = row.solved();
    let occasion = &solved.occasions[index];
    let numerology = solved.numerology();
    let mut is_hooked = row.draws(occasion.symbols.start);
    if let Some(lens) = row.plan.lens().filter(|_| row.zoom == Zoom::Overview) {
        let slot = axis::slots_of(occasion.symbols, numerology, row.axis.numerology).start;
        is_hooked = !lens.slots.contains(slot);
        row.canvas.set_order(if slot < lens.slots.start { Order::First } else { Order::Last });
    }
    let rv = (!row.plan.options.veil.rvs.contains(&index)).then_some(occasion.rv);
    let hook = Hook::Occasion {
        slot: numerology.slot_of(occasion.symbols.start),
        start: numerology.index_of(occasion.symbols.start),
        length: occasion.length(),
        rv: rv.map_or("?", words::rv),
        status: words::status(occasion),
    };
    let mut shapes = body(row, occasion, rv, area);
    if row.zoom != Zoom::Overview {
        shapes.extend(start_mark(row, occasion, area));
    }
    if row.zoom == Zoom::Symbols {
        let dmrs = occasion.payload.iter().flat_map(|payload| &payload.dmrs).copied();
        let sent = dmrs.filter(|&symbol| occasion.sent_symbols().contains(symbol));
        for x in sent.filter_map(|symbol| row.place(Span::one(symbol))).collect::<Vec<_>>() {
            shapes.push(marks::dmrs(Area::new(x, area.y, area.height), Ink::on_rv(rv.and_then(Rv::value))));
            row.needs(Key::Dmrs);
        }
    }
    row.canvas.part(
        row.target(Subject::Occasion(index)),
        if is_hooked { hook } else { Hook::None },
        area,
        shapes,
    );
}

/// The box and its label. `rv` is none while it is veiled.
fn body(row: &mut Row, occasion: &Occasion, rv: Option<Rv>, area: Area) -> Vec<Shape> {
    let has_block = row.solved().plan.has_transport_block;
    let colour = rv.and_then(Rv::value).filter(|_| has_block);
    let mut shapes = Vec::new();
    let mut filled = area;
    if occasion.cut.is_some() {
        shapes.push(marks::omitted(area));
        filled.width =
            row.place(occasion.sent_symbols()).map_or(0, |x| x.end - area.x).clamp(1, area.width.max(1));
        row.needs(Key::Omitted);
    }
    match occasion.omitted {
        None => shapes.push(marks::sent(filled, colour)),
        Some(Omission::NoData) => {
            shapes.push(marks::unused(filled));
            row.needs(Key::Unused);
        }
        Some(why) => {
            shapes.push(marks::omitted(filled));
            // A box that is shaded all over would look sent in black and white.
            if let Omission::Blocked(causes) = why
                && occasion
                    .symbols
                    .iter()
                    .any(|symbol| !row.solved().grid.symbol(symbol).causes.meets(causes))
            {
                let inside = Span::new(area.y + 1, area.bottom() - 1);
                shapes.extend(shading::bands(
                    row,
                    &[(occasion.symbols, causes)],
                    inside,
                    Span::new(area.x + 1, area.right() - 1),
                ));
            }
            row.needs(Key::Omitted);
        }
    }
    let labels = match rv {
        _ if !has_block => ["No data", "–"],
        Some(rv @ Rv::Is(value)) => [["RV0", "RV1", "RV2", "RV3"][value as usize], words::rv(rv)],
        Some(Rv::UeChooses) => ["Any RV", "?"],
        None => ["RV?", "?"],
    };
    let ink = if occasion.is_sent() { Ink::on_rv(colour) } else { Ink::Muted };
    let size = (area.height - 3).min(if area.height < 28 { 11 } else { 13 });
    let name = row.solved().label_of(occasion).filter(|name| !name.is_empty() && row.zoom != Zoom::Overview);
    let named = name.and_then(|name| {
        Shape::fitted(filled, &[&format!("{name} · {}", labels[0])], size, occasion.is_sent(), ink)
    });
    if let Some(name) = name.filter(|_| named.is_none()) {
        row.callouts.push(Callout::name(name, Span::sized(area.x, area.width), row.canvas.variant));
    }
    let has_room_for_word = text_width(labels[0], 10, true) + 4 <= filled.width;
    let fitting = if has_room_for_word { &labels[..] } else { &labels[1..] };
    let label = named.or_else(|| Shape::fitted(filled, fitting, size, occasion.is_sent(), ink));
    match &label {
        Some(Shape::Text { text, .. }) if colour.is_some() && text == labels[1] => {
            row.needs(if occasion.is_sent() { Key::BareRv } else { Key::OmittedRv })
        }
        None if occasion.is_sent() => colour.into_iter().for_each(|rv| row.needs(Key::Rv(rv))),
        _ => {}
    }
    shapes.extend(label);
    shapes
}

/// Whether a block may start here; or that it may not, where another variant lets it.
fn start_mark(row: &mut Row, occasion: &Occasion, area: Area) -> Vec<Shape> {
    let solved = row.solved();
    if occasion.may_start {
        row.needs(Key::MayStart);
        return vec![marks::start(area)];
    }
    let may_start_in = |other: &Panel| {
        let mut there = other.solved.occasions_starting_in(Span::one(occasion.symbols.start));
        other.solved.numerology() == solved.numerology() && there.any(|(_, other)| other.may_start)
    };
    if solved.plan.configured.is_none()
        || !occasion.is_sent()
        || !row.plan.study.panels.iter().any(may_start_in)
    {
        return Vec::new();
    }
    row.needs(Key::Barred);
    marks::barred(area)
}
