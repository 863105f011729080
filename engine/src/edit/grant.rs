//! Moves the grant and switches its kind, keeping the fields that depend on each other in step.

use super::set;
use crate::check::Plan;
use crate::limits;
use crate::occasions::Solved;
use crate::scenario::{GrantKind, Scheme};
use crate::spec::allocation::suits_mapping_a;
use crate::text::Json;

/// Sets slot, S and L, held within what the scheme allows. A SLIV or table row that no longer fits is dropped.
pub fn place_grant(document: &mut Json, solved: &Solved, slot: i32, start: i32, length: i32) {
    let (plan, symbols) = (&solved.plan, solved.numerology().symbols_per_slot());
    if slot != super::grant_slot(solved) {
        document.set("pusch.slot", slot.clamp(0, limits::LAST_SLOT));
    }
    let (mut start, mut length) = (start.clamp(0, symbols - 1), length.clamp(1, symbols));
    if plan.scheme != Scheme::TypeB && length == plan.first.length {
        start = start.min(symbols - length);
    } else if plan.scheme != Scheme::TypeB {
        length = length.min(symbols - start);
    }
    if plan.multi_pusch.is_empty() && (start, length) != (plan.first.start, plan.first.length) {
        set_allocation(document, start, length);
    }
}

/// Gives S and L directly, in place of a SLIV or a table row.
pub fn set_allocation(document: &mut Json, start: i32, length: i32) {
    document.set("pusch.S", start);
    document.set("pusch.L", length);
    document.remove("pusch.sliv");
    document.remove("pusch.row");
    if !suits_mapping_a(start, length) && document.get("pusch.mappingType").as_str().eq_ignore_ascii_case("A")
    {
        document.remove("pusch.mappingType");
    }
}

/// Sets a field of the form, and whatever else must follow for the scenario to stay computable.
/// `solved` is the last result that could be computed.
pub fn set_field(document: &mut Json, solved: &Solved, path: &str, value: Json) {
    let first = solved.plan.first;
    let is_set = !value.is_null();
    let takes_allocation =
        ["pusch.S", "pusch.L", "pusch.sliv", "pusch.row", "pusch.multiPusch"].contains(&path);
    if takes_allocation && (document.get("pusch.S").is_null() || document.get("pusch.L").is_null()) {
        set_allocation(document, first.start, first.length);
    }
    let displaced: &[&str] = match path {
        "pusch.S" | "pusch.L" => &["pusch.sliv", "pusch.row"],
        "pusch.sliv" => &["pusch.S", "pusch.L", "pusch.row"],
        "pusch.row" => &["pusch.S", "pusch.L", "pusch.sliv", "pusch.mappingType"],
        "pusch.K" => &["grant.msg3"],
        "pusch.aggregationFactor" | "grant.repK" => &["pusch.K"],
        "pusch.hopping" => &["pusch.transport.prbs"],
        "cell.coreset0.symbols" => &["cell.coreset0.controlResourceSetZero"],
        "cell.coreset0.controlResourceSetZero" => &["cell.coreset0.symbols"],
        _ => &[],
    };
    for field in displaced.iter().filter(|_| is_set) {
        set(document, field, Json::Null);
    }
    set(document, path, value);
    match path {
        // Q′ needs a transport block size.
        "pucch" if is_set && document.get("pusch.transport").is_null() => {
            document.set("pusch.transport", super::usual_transport(document));
        }
        "pusch.scheme" | "grant.kind" | "grant.type" | "pusch.N" => fit_to_scheme(document, solved, path),
        "pusch.hopping" if !is_set && !document.get("pusch.transport").is_null() => {
            document.set("pusch.transport.prbs", solved.plan.link.map_or(10, |link| link.prbs));
        }
        _ => {
            if let Some(ssb) = path.strip_suffix(".case") {
                super::fit_bitmap_to_case(document, ssb);
            }
        }
    }
}

/// After a change of scheme or grant, moves the others' values to the nearest that are allowed.
fn fit_to_scheme(document: &mut Json, solved: &Solved, changed: &str) {
    let context = crate::check::Context::of(document);
    let (mut scheme, mut kind) = (context.scheme, context.kind);
    if kind.is_random_access() && scheme != Scheme::TypeA {
        if changed == "grant.kind" {
            scheme = Scheme::TypeA;
            document.set("pusch.scheme", scheme.name());
        } else {
            kind = GrantKind::Dynamic;
            set(document, "grant.kind", Json::Null);
        }
    }
    let (first, symbols) = (solved.plan.first, solved.numerology().symbols_per_slot());
    let has_allocation =
        ["pusch.S", "pusch.sliv", "pusch.row"].iter().any(|field| !document.get(field).is_null());
    if scheme != Scheme::TypeB && first.start + first.length > symbols {
        set_allocation(document, symbols - first.length, first.length);
    } else if !has_allocation {
        set_allocation(document, first.start, first.length);
    }
    let mut n = 1;
    if scheme == Scheme::Tboms {
        n = document.get("pusch.N").as_int().filter(|&n| n > 1).unwrap_or(2);
        document.set("pusch.N", n);
        document.remove("pusch.csi.transportBlock");
        if changed != "grant.type" && document.get("grant.type").as_int() == Some(1) {
            set(document, "grant.type", Json::Null);
        }
    }
    let allowed = Plan::allowed_k(scheme, kind, n);
    if let Some(k) = document.get("pusch.K").as_int().filter(|k| !allowed.contains(k)) {
        document.set("pusch.K", allowed.into_iter().rfind(|&other| other < k).unwrap_or(1));
    }
}
