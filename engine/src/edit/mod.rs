//! Changes to a scenario document that need to know the rules. The page makes no others but to set a field.

mod grant;
mod pattern;

pub use grant::*;
pub use pattern::*;

use crate::occasions::Solved;
use crate::scenario::{Brush, EventKind, OptionalNumber};
use crate::spec::time::Numerology;
use crate::text::Json;

/// The paint that a document has on a symbol.
pub fn paint_at(document: &Json, numerology: Numerology, symbol: i32) -> Option<Brush> {
    let letters =
        document.get(&format!("paint.{}", numerology.slot_of(symbol))).as_str().trim().replace('…', "...");
    letters.chars().nth(numerology.index_of(symbol) as usize).and_then(Brush::from_letter)
}

/// Paints a symbol, or clears it.
pub fn paint(document: &mut Json, numerology: Numerology, symbol: i32, brush: Option<Brush>) {
    let slot = numerology.slot_of(symbol);
    let letter = |other: i32| if other == symbol { brush } else { paint_at(document, numerology, other) };
    let letters: String =
        numerology.slot_symbols(slot).map(|other| letter(other).map_or('.', Brush::letter)).collect();
    let is_blank = letters.bytes().all(|letter| letter == b'.');
    set(document, &format!("paint.{slot}"), if is_blank { Json::Null } else { letters.as_str().into() });
}

/// Sets or removes a field, and drops the top-level objects and the lists that this leaves empty.
pub fn set(document: &mut Json, path: &str, value: Json) {
    document.set(path, value);
    let top = path.split(['.', '[']).next().unwrap_or(path);
    let list = path.rsplit_once('[').map_or(top, |(list, _)| list);
    for parent in [list, top] {
        if matches!(document.get(parent), Json::List(items) if items.is_empty())
            || *document.get(parent) == Json::Object(Vec::new())
        {
            document.remove(parent);
        }
    }
}

/// Moves the event, PUCCH or note at `path` to start at a symbol, with the given length.
pub fn place(document: &mut Json, numerology: Numerology, path: &str, symbol: i32, length: i32) {
    document.set(&format!("{path}.slot"), numerology.slot_of(symbol));
    document.set(&format!("{path}.start"), numerology.index_of(symbol));
    document.set(&format!("{path}.length"), length);
}

/// Adds an event and gives its path.
pub fn add_event(document: &mut Json, numerology: Numerology, kind: EventKind, symbol: i32) -> String {
    let path = format!("events[{}]", document.get("events").items().len());
    document.push("events", Json::object([("kind", kind.name().into())]));
    place(document, numerology, &path, symbol, 1);
    path
}

/// Places the PUCCH, cut to stay in its slot. Q′ needs a transport block size, so one is set if there is none.
pub fn place_pucch(document: &mut Json, numerology: Numerology, symbol: i32, length: i32) {
    let room = numerology.symbols_per_slot() - numerology.index_of(symbol);
    place(document, numerology, "pucch", symbol, length.min(room));
    if document.get("pusch.transport").is_null() {
        document.set("pusch.transport", usual_transport(document));
    }
}

/// A low MCS on a small allocation, as coverage-limited uplink has.
pub fn usual_transport(document: &Json) -> Json {
    let mut transport = Json::object([("mcs", 4.into())]);
    if !crate::check::Context::of(document).uses("pusch.hopping") || document.get("pusch.hopping").is_null() {
        transport.set("prbs", 10);
    }
    transport
}

pub fn place_arrival(document: &mut Json, numerology: Numerology, symbol: i32) {
    let instant = Json::object([
        ("slot", numerology.slot_of(symbol).into()),
        ("symbol", numerology.index_of(symbol).into()),
    ]);
    document.set("grant.dataArrival", instant);
}

/// Moves the DCI to a symbol, by changing K2.
pub fn place_dci(document: &mut Json, solved: &Solved, symbol: i32) {
    let (Some(dci), Some(symbols), numerology) =
        (solved.plan.scheduling, solved.scheduling_symbols(), solved.numerology())
    else {
        return;
    };
    document.set(
        "grant.dci.k2",
        (dci.k2 + numerology.slot_of(symbols.start) - numerology.slot_of(symbol)).clamp(0, 128),
    );
    document
        .set("grant.dci.start", numerology.index_of(symbol).min(numerology.symbols_per_slot() - dci.length));
}

/// Stores `wanted`, a whole scenario, as one variant's overrides of the base.
pub fn set_variant(document: &mut Json, index: usize, wanted: &Json) {
    let mut base = document.clone();
    base.remove("variants");
    let overrides = base.patch_to(wanted);
    document.set(
        &format!("variants[{index}].set"),
        if overrides.fields().is_empty() { Json::Null } else { overrides },
    );
}

/// Adds a variant that is like the base; the first call adds two.
pub fn add_variant(document: &mut Json) {
    let count = document.get("variants").items().len();
    for index in count..(count + 1).max(2) {
        document
            .push("variants", Json::object([("label", crate::study::default_label(index).as_str().into())]));
    }
}

/// Removes a variant; a comparison left with one ends, and the base stays.
pub fn remove_variant(document: &mut Json, index: usize) {
    document.remove(&format!("variants[{index}]"));
    if document.get("variants").items().len() < 2 {
        document.remove("variants");
    }
}

/// The slot where a grant starts, as its document has it.
pub fn grant_slot(solved: &Solved) -> i32 {
    solved.settings().pusch.slot.or_default(0)
}
