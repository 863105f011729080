//! What is placed on the grid besides the PUSCH: the DCI, a PUCCH and its deadline, events, and the data's arrival.

use super::key::Key;
use super::marks::{self, arrow};
use super::metrics::{shorten, text_width};
use super::palette::Ink;
use super::part::Hook;
use super::plan::{stack, track_count};
use super::row::Row;
use super::shape::{Anchor, Area, Px, Shape};
use crate::explain::{Subject, words};
use pusch_grid_rules::check::Placed;
use pusch_grid_rules::occasions::Solved;
use pusch_grid_rules::spec::time::Symbol;
use pusch_grid_scenario::Span;
use pusch_grid_scenario::settings::{GrantKind, Lane};

/// A box, and perhaps an arrow from it to a later symbol.
#[derive(PartialEq)]
pub(super) struct Signal {
    /// None for the deadline, which is a flag on the start of its symbol.
    subject: Option<Subject>,
    symbols: Span<Symbol>,
    /// Its name in full, and as a code that the legend spells out.
    names: [&'static str; 2],
    leads_to: Option<(Symbol, String)>,
}

pub(super) fn signals(solved: &Solved) -> Vec<Signal> {
    let numerology = solved.numerology();
    let plain = |subject, symbols, names| Signal { subject: Some(subject), symbols, names, leads_to: None };
    let mut signals = Vec::new();
    if let Some((dci, symbols)) = solved.plan.scheduling.zip(solved.scheduling_symbols()) {
        let is_rar = solved.plan.kind == GrantKind::Rar;
        let delta = if is_rar { format!(", Δ = {}", dci.delta) } else { String::new() };
        let leads_to = Some((solved.bundle_start(0), format!("K2 = {}{delta}", dci.k2)));
        let names = if is_rar { ["RAR"; 2] } else { ["DCI"; 2] };
        signals.push(Signal { leads_to, ..plain(Subject::Scheduling, symbols, names) });
    }
    if let Some(arrival) = solved.arrival {
        let wait = |from: Symbol| {
            (from, format!("waits {}", words::milliseconds(numerology.duration(Span::new(arrival.at, from)))))
        };
        let signal = plain(Subject::Arrival, Span::one(arrival.at), ["Data arrives"; 2]);
        signals.push(Signal { leads_to: arrival.sent_from.map(wait), ..signal });
    }
    for (index, &symbols) in solved.pucch.iter().enumerate() {
        signals.push(plain(Subject::Pucch(index), symbols, ["PUCCH"; 2]));
    }
    if let Some(symbols) = deadline(solved) {
        let names = ["UCI deadline"; 2];
        signals.push(Signal { subject: None, symbols, names, leads_to: None });
    }
    for (index, event) in solved.settings().events.iter().enumerate() {
        let names = [event.kind.label(), words::event(event.kind).letter];
        signals.push(plain(Subject::Event(index), event.symbols(numerology), names));
    }
    signals
}

struct Drawn {
    /// Its box.
    area: Area,
    /// All that it takes of its track.
    extent: Span<Px>,
    shapes: Vec<Shape>,
}

pub(super) fn draw(row: &mut Row) {
    if !row.shows(Lane::Signals) {
        return;
    }
    let signals = signals(row.solved());
    let mut here: Vec<_> =
        signals.iter().filter_map(|signal| Some((signal, lay_out(row, signal, Px(0))?.extent))).collect();
    if here.is_empty() {
        return;
    }
    here.sort_by_key(|(_, extent)| extent.start);
    let tracks = stack(here.iter().map(|&(_, extent)| extent));
    let pitch = row.heights.signal + 2;
    row.canvas.y += row.heights.gap;
    let top = row.lane(Some(Lane::Signals), &["Signals"], track_count(&tracks) * pitch - 2);
    for ((signal, _), track) in here.into_iter().zip(tracks) {
        let Some(Drawn { area, shapes, .. }) = lay_out(row, signal, top + track * pitch) else { continue };
        row.canvas.part(signal.subject.and_then(|subject| row.target(subject)), Hook::None, area, shapes);
    }
}

/// The symbol before which no repetition may start that is to take the UCI.
pub(super) fn deadline(solved: &Solved) -> Option<Span<Symbol>> {
    Some(solved.settings().pucch.as_ref()?.ready.as_ref()?.symbols(solved.numerology()))
}

/// Words that fit neither the box nor its arrow are written beside them.
fn lay_out(row: &mut Row, signal: &Signal, top: Px) -> Option<Drawn> {
    let height = row.heights.signal;
    let [name, code] = signal.names;
    let on_box = row.place(signal.symbols);
    let on_arrow = signal.leads_to.as_ref().and_then(|(to, _)| row.place(Span::new(signal.symbols.end, *to)));
    let mut extent = on_box.or(on_arrow)?;
    let area = Area::new(on_box.unwrap_or_default(), top, height);
    let mut shapes = Vec::new();
    let mut beside = Vec::new();
    if signal.subject.is_none() {
        shapes.extend(marks::deadline(area.x, Span::sized(top, height)));
        extent = Span::sized(area.x, 1);
        beside.push(code.to_owned());
        row.needs(Key::Deadline);
    } else if on_box.is_some() {
        let label = Shape::fitted(area.inset(), &[name, code], 11, false, Ink::Text);
        let shows_name = matches!(&label, Some(Shape::Text { text, .. }) if text == name);
        if !shows_name && code != name {
            row.needs(Key::Signal { code, name });
        }
        beside.extend(label.is_none().then(|| code.to_owned()));
        shapes.push(marks::signal(area.inset()));
        shapes.extend(label);
    }
    if let Some((x, (to, words))) = on_arrow.zip(signal.leads_to.as_ref()) {
        // At the arrow's tip, the box's name would seem to name that place.
        let is_crowded_out = |name: &mut String| text_width(name, 10, false) > room_before(row, extent);
        let words = beside.pop_if(is_crowded_out).map_or(words.clone(), |name| format!("{name}, {words}"));
        extent.end = x.end;
        let label = Shape::fitted(Area::new(x, top, height - 7), &[&words], 11, false, Ink::Muted);
        beside.extend(label.is_none().then_some(words));
        shapes.extend(label.into_iter().flat_map(Shape::with_backing));
        let shaft = Area::new(x, top + (height - 8), 8);
        if row.place(Span::one(*to - 1)).is_some() {
            shapes.extend(arrow(shaft, Ink::Muted));
        } else {
            let (_, y) = shaft.middle();
            shapes.push(Shape::line(&[(x.start + 1, y), (x.end, y)], Ink::Muted));
        }
    }
    if !beside.is_empty() {
        let ink = if signal.subject.is_none() { Ink::Alert } else { Ink::Text };
        shapes.extend(write_beside(row, &beside.join(", "), &mut extent, top, ink));
    }
    Some(Drawn { area: area.inset(), extent, shapes })
}

fn room_before(row: &Row, extent: Span<Px>) -> i32 {
    extent.start - row.axis.extent().start - 5
}

/// Writes before `extent` if the row has room there, or else after it, and widens it to hold the words.
fn write_beside(row: &Row, words: &str, extent: &mut Span<Px>, top: Px, ink: Ink) -> Vec<Shape> {
    let baseline = top + row.heights.signal / 2 + 4;
    let before = room_before(row, *extent);
    let after = row.canvas.x.end - extent.end - 5;
    let words = shorten(words, 10, false, before.max(after));
    let width = text_width(&words, 10, false);
    let left = if width <= before { extent.start - width - 4 } else { extent.end + 4 };
    *extent = Span::new(extent.start.min(left - 2), extent.end.max(left + width + 2));
    Shape::text((left, baseline), words, 10, Anchor::Start, ink).with_backing()
}
