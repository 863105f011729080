//! Switches the scheme or the kind of grant. What the new one cannot take is set aside, and comes back.

use super::grant::set_allocation;
use super::set;
use crate::check::{Checked, Plan};
use crate::occasions::Solved;
use pusch_grid_scenario::settings::{Context, Scheme};
use pusch_grid_scenario::{Document, Lenient, Path, SymbolIndex, Value, path};

/// These narrow what other fields allow.
const NARROWING: [&Path; 4] =
    [path!("pusch.scheme"), path!("grant.kind"), path!("grant.type"), path!("pusch.N")];
/// All that may have to give way to them.
const FITTED: [&Path; 9] = [
    path!("pusch.scheme"),
    path!("grant.kind"),
    path!("grant.type"),
    path!("pusch.S"),
    path!("pusch.L"),
    path!("pusch.K"),
    path!("pusch.N"),
    path!("pusch.mappingType"),
    path!("pusch.csi.transportBlock"),
];

/// A value that has had to give way. Null stands for a field that is left out.
#[derive(Clone, Debug, PartialEq)]
pub struct SetAside {
    /// Its field.
    pub field: &'static Path,
    /// What the user had.
    pub own: Value,
    /// What is there in its place.
    pub stand_in: Value,
}

impl SetAside {
    /// Whether the user has left the stand-in as it is.
    pub fn is_pending(&self, document: &Document) -> bool {
        *document.get(self.field) == self.stand_in
    }
}

/// Whether setting a field is a [`switch`].
pub fn is_switch(field: &Path) -> bool {
    NARROWING.contains(&field)
}

/// Sets a field that narrows others, brings back what was set aside `earlier`, and gives what must give way now.
pub fn switch(
    document: &mut Document,
    solved: &Solved,
    field: &Path,
    value: Value,
    earlier: &[SetAside],
) -> Vec<SetAside> {
    let mut wanted = document.clone();
    for aside in earlier.iter().filter(|aside| aside.is_pending(document)) {
        set(&mut wanted, aside.field, aside.own.clone());
    }
    set(&mut wanted, field, value.clone());
    let mut fitted = wanted.clone();
    fit(&mut fitted, solved, field);
    // What comes back may be at odds with an edit made since.
    if !earlier.is_empty() && Checked::new(fitted.clone()).is_err() {
        return switch(document, solved, field, value, &[]);
    }
    *document = fitted;
    let changed =
        FITTED.into_iter().filter(|&other| other != field && wanted.get(other) != document.get(other));
    changed
        .map(|field| SetAside {
            field,
            own: wanted.get(field).clone(),
            stand_in: document.get(field).clone(),
        })
        .collect()
}

/// Moves the other fields to the nearest values that are allowed.
fn fit(document: &mut Document, solved: &Solved, changed: &Path) {
    let Context { mut scheme, kind, .. } = Context::of(document);
    if kind.is_random_access() && scheme != Scheme::TypeA {
        if changed == path!("grant.kind") {
            scheme = Scheme::TypeA;
            document.set(path!("pusch.scheme"), scheme);
        } else {
            set(document, path!("grant.kind"), Value::Null);
        }
    }
    fit_allocation(document, solved, scheme);
    let mut n = 1;
    if scheme == Scheme::Tboms {
        n = document.get(path!("pusch.N")).whole_number().filter(|&n| n > 1).unwrap_or(Plan::TBOMS_SLOTS[0]);
        document.set(path!("pusch.N"), n);
        document.remove(path!("pusch.csi.transportBlock"));
        if changed != path!("grant.type") && document.get(path!("grant.type")).whole_number() == Some(1) {
            set(document, path!("grant.type"), Value::Null);
        }
    } else {
        document.remove(path!("pusch.N"));
    }
    let context = Context::of(document);
    let mut allowed = context.allowed_ks(n);
    allowed.retain(|&k| context.allows_at(path!("pusch.K"), k));
    if let Some(k) = document.get(path!("pusch.K")).whole_number().filter(|k| !allowed.contains(k)) {
        document.set(path!("pusch.K"), allowed.into_iter().rfind(|&other| other < k).unwrap_or(1));
    }
}

/// Only Type B may cross the end of a slot.
fn fit_allocation(document: &mut Document, solved: &Solved, scheme: Scheme) {
    let first = solved.plan.first;
    let numerology = solved.numerology();
    let start = document.get(path!("pusch.S")).whole_number().map_or(first.start, SymbolIndex);
    let length = document.get(path!("pusch.L")).whole_number().unwrap_or(first.length);
    let has_allocation =
        [path!("pusch.S"), path!("pusch.sliv"), path!("pusch.row")].iter().any(|field| document.has(field));
    let is_in_range = numerology.has(start) && (1..=numerology.symbols_per_slot()).contains(&length);
    if scheme != Scheme::TypeB && is_in_range && length > numerology.room_from(start) {
        set_allocation(document, SymbolIndex(numerology.symbols_per_slot() - length), length);
    } else if !has_allocation {
        set_allocation(document, first.start, first.length);
    }
}
