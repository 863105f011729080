//! What is placed on the grid besides the PUSCH: the DCI, a PUCCH, events, the data's arrival, and notes.

use super::key::Key;
use super::marks::{self, arrow};
use super::palette::Ink;
use super::part::Hook;
use super::row::{Row, stack};
use super::shape::{Area, Shape};
use crate::explain::{Subject, words};
use pusch_grid_rules::check::Placed;
use pusch_grid_rules::spec::time::Symbol;
use pusch_grid_scenario::Span;
use pusch_grid_scenario::settings::{GrantKind, Lane};

const HEIGHT: i32 = 22;

/// A box, and perhaps an arrow from it to a later symbol.
struct Signal {
    subject: Subject,
    symbols: Span<Symbol>,
    /// Its name in full, and as a code that the legend spells out.
    names: [&'static str; 2],
    leads_to: Option<(Symbol, String)>,
}

fn signals(row: &Row) -> Vec<Signal> {
    let solved = row.solved();
    let numerology = solved.numerology();
    let mut signals = Vec::new();
    if let Some((dci, symbols)) = solved.plan.scheduling.zip(solved.scheduling_symbols()) {
        let is_rar = solved.plan.kind == GrantKind::Rar;
        let label =
            format!("K2 = {}{}", dci.k2, if is_rar { format!(", Δ = {}", dci.delta) } else { String::new() });
        let names = if is_rar { ["RAR", "R"] } else { ["DCI", "D"] };
        signals.push(Signal {
            subject: Subject::Scheduling,
            symbols,
            names,
            leads_to: Some((solved.bundle_start(0), label)),
        });
    }
    if let Some(arrival) = solved.arrival {
        let wait = |from: Symbol| {
            (from, format!("waits {}", words::milliseconds(numerology.duration(Span::new(arrival.at, from)))))
        };
        let symbols = Span::one(arrival.at);
        signals.push(Signal {
            subject: Subject::Arrival,
            symbols,
            names: ["Data arrives", "TB"],
            leads_to: arrival.sent_from.map(wait),
        });
    }
    for (index, symbols) in solved.pucch.iter().enumerate() {
        signals.push(Signal {
            subject: Subject::Pucch(index),
            symbols: *symbols,
            names: ["PUCCH", "PU"],
            leads_to: None,
        });
    }
    for (index, event) in solved.settings().events.iter().enumerate() {
        signals.push(Signal {
            subject: Subject::Event(index),
            symbols: event.symbols(numerology),
            names: [event.kind.label(), words::event(event.kind).letter],
            leads_to: None,
        });
    }
    signals
}

pub(super) fn draw(row: &mut Row) {
    let mut signals = signals(row);
    let reach = |signal: &Signal| {
        let end = signal.symbols.end;
        Span::new(signal.symbols.start, signal.leads_to.as_ref().map_or(end, |(to, _)| end.max(*to)))
    };
    signals.retain(|signal| row.options.shows(Lane::Signals) && row.place(reach(signal)).is_some());
    let tracks = stack(&signals.iter().map(reach).collect::<Vec<_>>());
    let Some(last_track) = tracks.iter().max() else { return };
    let top = row.lane(["Signals", "Sig"], (last_track + 1) * (HEIGHT + 2) - 2);
    for (signal, track) in signals.into_iter().zip(tracks) {
        let y = top + track * (HEIGHT + 2);
        if let Some((to, label)) = &signal.leads_to
            && let Some(x) = row.place(Span::new(signal.symbols.end, *to)).filter(|x| x.len() > 10)
        {
            let mut shapes = arrow(Area::new(x, y + 12, 10));
            shapes.extend(
                Shape::fitted(Area::new(x, y, 14), &[label], 11, false, Ink::Muted)
                    .into_iter()
                    .flat_map(Shape::with_backing),
            );
            row.canvas.decorate(shapes);
        }
        let Some(x) = row.place(signal.symbols) else { continue };
        let area = Area::new(x, y, HEIGHT).inset();
        let [name, code] = signal.names;
        let label = Shape::fitted(area, &[name, code, &code[..1]], 11, false, Ink::Text);
        match &label {
            Some(Shape::Text { text, .. }) if text == name => {}
            Some(Shape::Text { text, .. }) if text == code => row.canvas.needs(Key::Signal { code, name }),
            _ => row.canvas.needs(Key::Signal { code: &code[..1], name }),
        }
        row.canvas.part(
            row.target(signal.subject),
            Hook::None,
            area,
            [marks::signal(area)].into_iter().chain(label).collect(),
        );
    }
    row.canvas.y += 7;
}

/// A numbered bracket under each note's symbols; the notes themselves are listed below the figure.
pub(super) fn notes(row: &mut Row) {
    let base = row.study.base();
    let axis = row.axis;
    let notes = base.settings().figure.notes.iter().enumerate();
    let placed = notes.filter_map(|(index, note)| {
        Some((index, axis.place(note.symbols(base.numerology()), base.numerology())?))
    });
    let (indices, spans): (Vec<_>, Vec<_>) = placed.unzip();
    let tracks = stack(&spans);
    let top = row.canvas.y + 2;
    for ((index, x), track) in indices.into_iter().zip(spans).zip(tracks) {
        let area = Area::new(x, top + track * 21, 5).inset();
        let corners = [
            (area.x, area.y),
            (area.x, area.bottom()),
            (area.right(), area.bottom()),
            (area.right(), area.y),
        ];
        let number = (index + 1).to_string();
        let label = Shape::fitted(
            Area::new(x, area.bottom() + 1, 14),
            &[&format!("Note {number}"), &number],
            11,
            true,
            Ink::Accent,
        );
        row.canvas.decorate([Shape::line(&corners, Ink::Accent)].into_iter().chain(label).collect());
        row.canvas.needs(Key::Note(index));
        row.canvas.y = row.canvas.y.max(area.y + 21);
    }
}
