//! Ways out of a dead end, for a page to offer as buttons.

use super::change::store;
use super::grant::place_grant;
use super::{COMMON_PATTERNS, Change, Edited, Memory, apply, carry_drawings, is_optional};
use crate::check::Checked;
use crate::occasions::{Solved, solve_plan};
use crate::spec::tdd::Direction;
use crate::spec::time::Symbol;
use crate::study::Study;
use pusch_grid_scenario::field::{Numbers, ValueKind};
use pusch_grid_scenario::settings::{Scheme, Settings};
use pusch_grid_scenario::{Document, Lenient, Path, Slot, Span, SymbolIndex, Value, limits, path};
use std::sync::Arc;

/// No TDD pattern is longer.
const MOST_SLOTS: i32 = 640;
/// Numbers to try on each side of one that was refused.
const REACH: i32 = 32;

/// Where a grant that sends nothing would send something.
#[derive(Clone, Debug, PartialEq)]
pub struct Placement {
    /// The variant that is moved; none for the fields that all share.
    pub variant: Option<usize>,
    /// Its slot there.
    pub slot: Slot,
    /// S.
    pub start: SymbolIndex,
    /// L, if it has to be shorter.
    pub length: Option<i32>,
    /// The grant then starts on the first uplink symbol from its old slot on.
    pub is_on_first_uplink: bool,
    /// The whole document with the grant there.
    pub document: Document,
}

/// A drawing that sends nothing is as its author wants it.
fn is_silent(solved: &Solved) -> bool {
    solved.sent().next().is_none() && !solved.is_drawn()
}

fn first_silent(study: &Study) -> Option<usize> {
    study.panels.iter().position(|panel| is_silent(&panel.solved))
}

/// For a grant that sends nothing wherever it is placed: a shared change that takes away what is in its way.
pub fn unblocking(study: &Study) -> Option<Change> {
    first_silent(study)?;
    // The features that are declared last, such as events, are the least part of the cell, and go first.
    let features = Settings::RECORD.all_fields().into_iter().rev().filter(|(field, declared)| {
        let is_of_frame = field.is_within(path!("cell.tdd")) || field.is_within(path!("figure"));
        declared.group.is_some() && is_optional(field) && !is_of_frame
    });
    let obstacles = features.map(|(field, _)| field).chain([path!("paint").clone(), path!("rules").clone()]);
    let removals = obstacles.filter(|field| study.document().has(field));
    let removals = removals.map(|field| Change::Set(field, Value::Null));
    let patterns = COMMON_PATTERNS.map(|text| Change::Pattern(path!("cell.tdd").clone(), text.to_owned()));
    let edited = Edited { document: study.document(), study, variant: None, memory: &Memory::default() };
    removals.chain(patterns).find(|change| {
        let Ok(changed) = apply(edited, change) else { return false };
        let has_changed = changed.study.document() != study.document();
        has_changed && (first_silent(&changed.study).is_none() || placement(&changed.study).is_some())
    })
}

/// Finds a place for the grant of the first panel that sends nothing. If none sends, all move together.
pub fn placement(study: &Study) -> Option<Placement> {
    let panel = first_silent(study)?;
    let are_all_silent = study.panels.iter().all(|panel| is_silent(&panel.solved));
    let shared = if are_all_silent { placement_of(study, panel, None) } else { None };
    if shared.is_some() || !study.is_comparison() {
        return shared;
    }
    placement_of(study, panel, Some(panel))
}

fn placement_of(study: &Study, panel: usize, variant: Option<usize>) -> Option<Placement> {
    let solved = &study.panels[panel].solved;
    let numerology = solved.numerology();
    let symbols = numerology.symbols_of(later_slots(solved));
    let first_uplink =
        symbols.iter().find(|&symbol| solved.grid.symbol(symbol).direction == Direction::Uplink);
    let own = solved.plan.first;

    // The first uplink symbol is the plainest place. Failing that, the same S in a later slot, then any
    // run of open symbols that the grant fits, and last any that is long enough to send in.
    let later =
        first_slot_that_sends(solved).map(|slot| Span::sized(numerology.symbol(slot, own.start), own.length));
    let runs = open_runs(solved, symbols);
    let fitting =
        runs.iter().filter(|run| run.len() >= own.length).map(|run| Span::sized(run.start, own.length));
    let places = first_uplink.map(|start| Span::sized(start, own.length)).into_iter().chain(later);
    let places = places.chain(fitting.take(REACH as usize)).chain(runs.iter().copied().take(REACH as usize));

    let mut places = places.filter(|place| {
        let fits_slot = place.len() <= numerology.room_from(numerology.index_of(place.start));
        place.len() <= own.length && (fits_slot || solved.plan.scheme == Scheme::TypeB)
    });
    places.find_map(|place| {
        let (slot, start) = (numerology.slot_of(place.start), numerology.index_of(place.start));
        let moved = study.of_variant(variant);
        let mut scenario = moved.checked.document.clone();
        place_grant(&mut scenario, moved, slot, start, place.len());
        let mut document = study.document().clone();
        store(&mut document, variant, scenario);
        carry_drawings(study, &mut document);
        let result = Study::from_document(document.clone()).ok()?;
        let result = &result.panels[panel].solved;
        let is_mended = result.sent().next().is_some() && result.bundle_start(0) == place.start;
        let length = (place.len() != own.length).then_some(place.len());
        let is_on_first_uplink = Some(place.start) == first_uplink;
        is_mended.then_some(Placement { variant, slot, start, length, is_on_first_uplink, document })
    })
}

/// One cycle of the cell, from the grant's slot on.
fn later_slots(solved: &Solved) -> Span<Slot> {
    let first = solved.plan.first.slot;
    Span::new(first, (first + solved.checked.cell.cycle_slots().min(MOST_SLOTS)).min(Slot(limits::LAST_SLOT)))
}

/// The runs of symbols that nothing closes to this grant, each within one slot.
fn open_runs(solved: &Solved, symbols: Span<Symbol>) -> Vec<Span<Symbol>> {
    let closing = solved.effects.all(&solved.plan, 0);
    let mut runs: Vec<Span<Symbol>> = Vec::new();
    for symbol in symbols.iter().filter(|&symbol| !solved.grid.symbol(symbol).causes.among(closing).any()) {
        let starts_slot = solved.numerology().index_of(symbol) == SymbolIndex(0);
        match runs.last_mut() {
            Some(run) if run.end == symbol && !starts_slot => run.end = symbol + 1,
            _ => runs.push(Span::one(symbol)),
        }
    }
    runs
}

/// The first later slot from which the grant, with its S, sends in that very slot.
pub(super) fn first_slot_that_sends(solved: &Solved) -> Option<Slot> {
    let numerology = solved.numerology();
    let slots = later_slots(solved);
    // Solving is slow, so only slots with an open symbol are tried.
    let mut open: Vec<_> = open_runs(solved, numerology.symbols_of(slots))
        .into_iter()
        .map(|run| numerology.slot_of(run.start))
        .collect();
    open.dedup();
    open.into_iter().take(REACH as usize).find(|&slot| {
        let mut document = solved.checked.document.clone();
        document.set(path!("pusch.slot"), slot);
        let Ok(checked) = Checked::new(document) else { return false };
        let plan = checked.plan.clone();
        let moved = solve_plan(Arc::new(checked), solved.grid.clone(), plan);
        moved.is_ok_and(|moved| moved.sent().any(|sent| numerology.slot_of(sent.symbols.start) == slot))
    })
}

/// The number nearest to a refused one that the field takes, with nothing else giving way.
pub fn nearest_allowed(edited: Edited, field: &Path, refused: &Value) -> Option<Value> {
    let declared = field.field().filter(|declared| matches!(declared.shape, ValueKind::Number))?;
    let numbers = declared.numbers;
    let (low, high) = numbers.bounds();
    let typed = refused.whole_number()?.clamp(low, high);
    // A SLIV is a code, so a neighbouring one is not a similar allocation.
    if declared.key == "sliv" {
        return None;
    }
    let mut near = match numbers {
        Numbers::Between(..) => Numbers::Between(low.max(typed - REACH), high.min(typed + REACH)).all(),
        listed => listed.all(),
    };
    near.sort_by_cached_key(|number| number.abs_diff(typed));
    near.into_iter().map(|number| numbers.value_of(number)).find(|value| {
        let changed = apply(edited, &Change::Set(field.clone(), value.clone()));
        changed.is_ok_and(|changed| changed.report.set_aside.is_empty())
    })
}
