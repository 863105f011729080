//! What each release has. A field declares its first release; here are the values that came later than their
//! field.
//!
//! Reading: a release means its latest version.

use super::{
    BandKind, Brush, Context, Duplex, EventKind, GrantKind, HoppingMode, Initiator, Scheme, Settings, SsbCase,
};
use crate::field::{FIRST_RELEASE, Field, LATEST_RELEASE, Numbers, Record, ValueKind};
use crate::spell::any_of;
use crate::{Document, Error, Lenient, Path, Value};

/// Something in a scenario that its release lacks.
#[derive(Clone, Debug)]
pub struct TooNew {
    /// Its place.
    pub path: Path,
    /// Its declaration.
    pub field: &'static Field,
    /// What is there, or the default that holds there.
    pub value: Value,
    /// The first release that has it.
    pub needs: i32,
}

impl TooNew {
    /// The first field or value of a document that its release lacks.
    pub fn first_in(document: &Document, context: &Context) -> Option<Self> {
        if context.release == LATEST_RELEASE {
            return None;
        }
        Self::within(Settings::RECORD, document.get(Path::ROOT), Path::ROOT, context)
    }

    fn within(record: &Record, object: &Value, place: &Path, context: &Context) -> Option<Self> {
        record.fields.iter().find_map(|field| {
            let path = place.key(field.key);
            let given = &object[field.key];
            let value = if given.is_null() { &field.default_value() } else { given };
            let needs = field.release_of(value, context);
            if needs > context.release {
                return Some(Self { path, field, value: value.clone(), needs });
            }
            match field.shape {
                ValueKind::Object(inner) if !given.is_null() => Self::within(inner, given, &path, context),
                ValueKind::List(ValueKind::Object(inner)) => {
                    let mut entries = given.items().iter().enumerate();
                    entries.find_map(|(index, entry)| Self::within(inner, entry, &path.at(index), context))
                }
                _ => None,
            }
        })
    }

    /// The error that names the release it needs.
    pub fn error(&self, context: &Context) -> Error {
        let found = match self.field.shape {
            ValueKind::Paint => "SBFD paint".to_owned(),
            ValueKind::List(_) if self.field.release <= context.release => {
                format!("{} entries", self.value.items().len())
            }
            ValueKind::Object(_) | ValueKind::List(_) | ValueKind::Flag => format!("“{}”", self.field.label),
            _ => self.value.quoted(),
        };
        let allowed = self.field.allowed_in_release(context);
        Error::new(&self.path, format!("{found}, which needs Release {}", self.needs), allowed)
    }
}

impl Field {
    /// The first release in which it can have a value. To spell out its default, or an empty list, needs
    /// none.
    pub fn release_of(&self, value: &Value, context: &Context) -> i32 {
        let is_unset = value.is_null()
            || value.as_array().is_some_and(Vec::is_empty)
            || (!self.default_value().is_null()
                && value.spelling().eq_ignore_ascii_case(&self.default_value().spelling()));
        let of_field = if is_unset { FIRST_RELEASE } else { self.release };
        self.later_values.map_or(of_field, |release_of| of_field.max(release_of(value, context)))
    }

    /// Its names or numbers that a scenario's release has.
    pub fn values_in_release(&self, context: &Context) -> Vec<Value> {
        let mut values: Vec<Value> = match self.shape {
            ValueKind::Choice(choices) => choices.iter().map(|choice| choice.name.into()).collect(),
            _ => self.numbers.all().into_iter().map(|number| self.numbers.value_of(number)).collect(),
        };
        values.retain(|value| context.allows(self, value));
        // K is declared with every number that a rule switch can allow.
        if self.key == "K" {
            values.retain(|k| k.whole_number().is_some_and(|k| context.allowed_ks(1).contains(&k)));
        }
        values
    }

    /// The values that a scenario's release has, as an error lists them.
    pub fn allowed_in_release(&self, context: &Context) -> String {
        let release = context.release;
        if self.release > release {
            return format!("nothing in Release {release}");
        }
        let values = self.values_in_release(context);
        let has_no_gaps =
            values.windows(2).all(|pair| pair[0].whole_number().map(|n| n + 1) == pair[1].whole_number());
        match (self.numbers, &values[..]) {
            (_, []) => format!("only what Release {release} has"),
            (Numbers::Between(..), [low, .., high]) if has_no_gaps => {
                format!("a whole number from {low} to {high} in Release {release}")
            }
            (_, values) => format!("{} in Release {release}", any_of(values)),
        }
    }
}

fn above(value: &Value, most: i32, release: i32) -> i32 {
    if value.whole_number() > Some(most) { release } else { FIRST_RELEASE }
}

pub(super) fn of_spacing(khz: &Value, _: &Context) -> i32 {
    above(khz, 120, 17)
}

pub(super) fn of_k2(slots: &Value, _: &Context) -> i32 {
    above(slots, 32, 17)
}

pub(super) fn of_gap_length(ms: &Value, _: &Context) -> i32 {
    match ms.whole_number() {
        Some(10 | 20) => 16,
        Some(1 | 2 | 5) => 17,
        _ => FIRST_RELEASE,
    }
}

pub(super) fn of_rep_k(k: &Value, _: &Context) -> i32 {
    above(k, 8, 17)
}

pub(super) fn of_candidate_slots(slots: &Value, _: &Context) -> i32 {
    above(slots, 40, 17)
}

pub(super) fn of_row(row: &Value, _: &Context) -> i32 {
    above(row, 16, 16)
}

pub(super) fn of_rows(rows: &Value, context: &Context) -> i32 {
    of_row(&rows.items().len().into(), context)
}

/// In Release 15, K stands for pusch-AggregationFactor or repK.
pub(super) fn of_k(k: &Value, context: &Context) -> i32 {
    match k.whole_number() {
        None | Some(1) => FIRST_RELEASE,
        Some(_) if context.allows_any_k => FIRST_RELEASE,
        Some(_) if context.kind.is_msg3() => 17,
        Some(2 | 4 | 8) => FIRST_RELEASE,
        Some(..=16) => 16,
        Some(_) => 17,
    }
}

pub(super) fn of_scheme(scheme: &Value, _: &Context) -> i32 {
    match Scheme::named(scheme) {
        Some(Scheme::TypeB) => 16,
        Some(Scheme::Tboms) => 17,
        Some(Scheme::TypeA) | None => FIRST_RELEASE,
    }
}

pub(super) fn of_grant_kind(kind: &Value, _: &Context) -> i32 {
    if GrantKind::named(kind) == Some(GrantKind::MsgA) { 16 } else { FIRST_RELEASE }
}

pub(super) fn of_hopping_mode(mode: &Value, _: &Context) -> i32 {
    if HoppingMode::named(mode) == Some(HoppingMode::InterRepetition) { 16 } else { FIRST_RELEASE }
}

pub(super) fn of_duplex(duplex: &Value, _: &Context) -> i32 {
    if Duplex::named(duplex) == Some(Duplex::HalfDuplexFdd) { 17 } else { FIRST_RELEASE }
}

pub(super) fn of_initiator(initiator: &Value, _: &Context) -> i32 {
    if Initiator::named(initiator) == Some(Initiator::Ue) { 17 } else { FIRST_RELEASE }
}

pub(super) fn of_ssb_case(case: &Value, _: &Context) -> i32 {
    if matches!(SsbCase::named(case), Some(SsbCase::F | SsbCase::G)) { 17 } else { FIRST_RELEASE }
}

pub(super) fn of_band_kind(kind: &Value, _: &Context) -> i32 {
    match BandKind::named(kind) {
        Some(BandKind::Shared) => 16,
        Some(BandKind::Fr2_2) => 17,
        Some(BandKind::Narrow) => 18,
        Some(BandKind::Usual | BandKind::Wide) | None => FIRST_RELEASE,
    }
}

pub(super) fn of_event_kind(kind: &Value, _: &Context) -> i32 {
    match EventKind::named(kind) {
        Some(EventKind::Priority | EventKind::Cancellation | EventKind::Daps | EventKind::DfiAck) => 16,
        Some(EventKind::HalfDuplex) => 17,
        Some(EventKind::CellDrx) => 18,
        Some(EventKind::Sfi | EventKind::DynamicDownlink | EventKind::SameHarqGrant) | None => FIRST_RELEASE,
    }
}

pub(super) fn of_paint(paint: &Value, _: &Context) -> i32 {
    if Brush::Sbfd.is_in(paint) { 19 } else { FIRST_RELEASE }
}
