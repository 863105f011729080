//! What changes have put away, so that going back restores it. None of it is part of the scenario.

use super::demonstration::Demonstration;
use super::{Change, is_optional};
use pusch_grid_scenario::{Document, Path, Value, path};

/// A value that has had to give way. Null stands for a field that is left out.
#[derive(Clone, Debug, PartialEq)]
pub struct SetAside {
    /// The variant that it belongs to; none for the base.
    pub variant: Option<usize>,
    /// Its field.
    pub field: Path,
    /// What the user had.
    pub own: Value,
    /// What is there in its place.
    pub stand_in: Value,
}

impl SetAside {
    /// Whether the user has left the stand-in as it is, and the feature that it is part of switched on.
    pub(super) fn is_pending(&self, document: &Document) -> bool {
        let holder = self.field.parent();
        *document.get(&self.field) == self.stand_in && (document.has(&holder) || !is_optional(&holder))
    }

    /// Whether a change asks for the very value that was set aside.
    fn is_asked_back_by(&self, change: &Change) -> bool {
        let Change::Set(field, value) = change else { return false };
        let default = field.field().map(|declared| declared.default_value());
        *field == self.field
            && (*value == self.own || (self.own.is_null() && Some(value) == default.as_ref()))
    }
}

/// The values in which two scenarios differ, each at the deepest field that both have.
pub(super) fn set_aside_between(own: &Document, fitted: &Document, variant: Option<usize>) -> Vec<SetAside> {
    let mut fields = Vec::new();
    differing_fields(own.get(Path::ROOT), fitted.get(Path::ROOT), Path::ROOT, &mut fields);
    let set_aside = fields.into_iter().map(|field| SetAside {
        variant,
        own: own.get(&field).clone(),
        stand_in: fitted.get(&field).clone(),
        field,
    });
    set_aside.collect()
}

fn differing_fields(one: &Value, other: &Value, place: &Path, found: &mut Vec<Path>) {
    if one == other {
        return;
    }
    // An object such as `cell` means the same whether it is empty or left out.
    let is_entered = |value: &Value| value.is_object() || (value.is_null() && !is_optional(place));
    if is_entered(one) && is_entered(other) {
        let keys = |value: &Value| {
            Vec::from_iter(value.as_object().into_iter().flatten().map(|(key, _)| key.clone()))
        };
        let added = keys(other).into_iter().filter(|key| one.get(key).is_none());
        for key in keys(one).into_iter().chain(added) {
            differing_fields(&one[&key], &other[&key], &place.key(&key), found);
        }
    } else if let (Value::Array(ones), Value::Array(others)) = (one, other)
        && ones.len() == others.len()
    {
        for (index, (one, other)) in ones.iter().zip(others).enumerate() {
            differing_fields(one, other, &place.at(index), found);
        }
    } else {
        found.push(place.clone());
    }
}

/// A change that made other values give way.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Adaptation {
    pub variant: Option<usize>,
    /// The field that was changed.
    pub field: Path,
    /// Its value before anything gave way to it.
    pub was: Value,
    pub set_aside: Vec<SetAside>,
}

/// A feature that was switched off, with its settings.
#[derive(Clone, Debug)]
struct SwitchedOff {
    variant: Option<usize>,
    field: Path,
    value: Value,
}

/// What the changes to one scenario have put away.
#[derive(Clone, Debug, Default)]
pub struct Memory {
    /// What is left of the first screen's own paint and gap.
    pub demonstration: Demonstration,
    /// The oldest first.
    adaptations: Vec<Adaptation>,
    switched_off: Vec<SwitchedOff>,
}

impl Memory {
    /// Forgets what belongs to single variants, once their indices have changed.
    pub fn forget_variants(&mut self) {
        self.switched_off.retain(|feature| feature.variant.is_none());
        self.adaptations.retain(|adaptation| adaptation.variant.is_none());
        for adaptation in &mut self.adaptations {
            adaptation.set_aside.retain(|aside| aside.variant.is_none());
        }
    }

    /// The settings that a feature had when it was last switched off.
    pub(super) fn switched_off(&self, variant: Option<usize>, field: &Path) -> Option<Value> {
        let is_it = |feature: &&SwitchedOff| feature.variant == variant && feature.field == *field;
        self.switched_off.iter().find(is_it).map(|feature| feature.value.clone())
    }

    /// The adaptations that a change undoes, the latest first: those that its field caused, and those that
    /// set aside the value that it asks for.
    pub(super) fn restored_by(&self, variant: Option<usize>, change: &Change) -> Vec<&Adaptation> {
        let is_undone = |adaptation: &&Adaptation| {
            let mut own = adaptation.set_aside.iter().filter(|aside| aside.variant == variant);
            adaptation.variant == variant
                && (adaptation.field == *change.field() || own.any(|aside| aside.is_asked_back_by(change)))
        };
        self.adaptations.iter().rev().filter(is_undone).collect()
    }

    /// Takes note of a change that has replaced the value `old`, and undone the adaptations `restored`.
    pub(super) fn note(&mut self, change: &Change, old: &Value, restored: &[&Adaptation], new: Adaptation) {
        let variant = new.variant;
        let is_same = |other: Option<usize>, field: &Path| other == variant && field == change.field();
        if matches!(change, Change::Set(_, Value::Null)) && (old.is_object() || old.is_array()) {
            self.switched_off.retain(|feature| !is_same(feature.variant, &feature.field));
            self.switched_off.push(SwitchedOff { variant, field: new.field.clone(), value: old.clone() });
        }
        if new.field == *path!("cell.switchingGap") {
            self.demonstration.give_up_gap();
        }
        self.adaptations.retain(|old| !restored.contains(&old) && !is_same(old.variant, &old.field));
        if !new.set_aside.is_empty() {
            self.adaptations.push(new);
        }
    }
}
