//! What is declared of a field. The reader, the schema, the field reference, the page's form, the importer's
//! ranges and the note that a field is ignored all come from it.

mod declare;
mod nearest;
mod read;
mod record;
mod schema;
mod values;

pub(crate) use declare::record;
pub(crate) use read::{FieldReader, text_of};
pub use read::{Read, read_choice};
pub use record::Record;
pub use schema::schema;
pub use values::{Absent, Bits, Name, Numbers, ValueKind};

use crate::settings::{Condition, Context, Group};

/// The first release of NR.
pub const FIRST_RELEASE: i32 = 15;

/// The release whose rules hold unless a scenario names another.
pub const LATEST_RELEASE: i32 = 19;

/// The first release that has a value.
pub type ReleaseOfValue = fn(&serde_json::Value, &Context) -> i32;

/// One field of a scenario.
#[derive(Clone, Copy, Debug)]
pub struct Field {
    /// Its name in JSON.
    pub key: &'static str,
    /// Its name for users.
    pub label: &'static str,
    /// Its name in RRC or the DCI; empty if it has none.
    pub rrc: &'static str,
    /// What it is: its doc comment.
    pub meaning: &'static str,
    /// What a form says under it; mostly empty.
    pub hint: &'static str,
    /// What kind of value it holds.
    pub shape: ValueKind,
    /// The numbers that it may hold.
    pub numbers: Numbers,
    /// The most entries that a form offers, if it is a list.
    pub most_entries: usize,
    /// What holds while it is left out.
    pub absent: Absent,
    /// The first release that has it.
    pub release: i32,
    /// Set if some of its values came later than it did.
    pub later_values: Option<ReleaseOfValue>,
    /// When it is used, if not always.
    pub condition: Option<Condition>,
    /// Where the page's form has it. The fields of an object are in that object's group.
    pub group: Option<Group>,
    /// For a rule switch: the rule that holds off the baseline, with `{}` for the value.
    pub departure: &'static str,
    /// That rule is no proposal, but what v17.1.0 had.
    pub is_earlier_rule: bool,
}

/// Starts a declaration, from the field's name in JSON and its name for users.
pub(crate) const fn field(key: &'static str, label: &'static str) -> Field {
    Field {
        key,
        label,
        rrc: "",
        meaning: "",
        hint: "",
        shape: ValueKind::Text,
        numbers: Numbers::None,
        most_entries: crate::limits::ENTRIES,
        absent: Absent::Unstated,
        release: FIRST_RELEASE,
        later_values: None,
        condition: None,
        group: None,
        departure: "",
        is_earlier_rule: false,
    }
}

/// A doc comment. Only the schema shows it, so a browser need not download it.
pub(crate) const fn for_schema(doc_comment: &'static str) -> &'static str {
    if cfg!(target_arch = "wasm32") { "" } else { doc_comment.trim_ascii() }
}

/// The words of a declaration. Each sets the part that it is named after.
impl Field {
    pub(crate) const fn rrc(self, rrc: &'static str) -> Self {
        Self { rrc, ..self }
    }

    pub(crate) const fn hint(self, hint: &'static str) -> Self {
        Self { hint, ..self }
    }

    pub(crate) const fn between(self, low: i32, high: i32) -> Self {
        Self { numbers: Numbers::Between(low, high), ..self }
    }

    pub(crate) const fn one_of(self, numbers: &'static [i32]) -> Self {
        Self { numbers: Numbers::Listed(numbers), ..self }
    }

    pub(crate) const fn thousandths(self, numbers: &'static [i32]) -> Self {
        Self { numbers: Numbers::Thousandths(numbers), ..self }
    }

    pub(crate) const fn most_entries(self, most_entries: usize) -> Self {
        Self { most_entries, ..self }
    }

    pub(crate) const fn default(self, number: i32) -> Self {
        Self { absent: Absent::Number(number), ..self }
    }

    pub(crate) const fn on_by_default(self) -> Self {
        Self { absent: Absent::Flag(true), ..self }
    }

    pub(crate) const fn first_by_default(self) -> Self {
        Self { absent: Absent::FirstChoice, ..self }
    }

    pub(crate) const fn absent(self, words: &'static str) -> Self {
        Self { absent: Absent::Means(words), ..self }
    }

    pub(crate) const fn required(self) -> Self {
        Self { absent: Absent::Required, ..self }
    }

    pub(crate) const fn since(self, release: i32) -> Self {
        Self { release, ..self }
    }

    pub(crate) const fn values_since(self, release_of: ReleaseOfValue) -> Self {
        Self { later_values: Some(release_of), ..self }
    }

    pub(crate) const fn used(self, condition: Condition) -> Self {
        Self { condition: Some(condition), ..self }
    }

    pub(crate) const fn group(self, group: Group) -> Self {
        Self { group: Some(group), ..self }
    }

    pub(crate) const fn departure(self, departure: &'static str) -> Self {
        Self { departure, group: Some(Group::Rules), ..self }
    }

    pub(crate) const fn earlier_rule(self, departure: &'static str) -> Self {
        Self { is_earlier_rule: true, ..self.rrc("off: v17.1.0").departure(departure) }
    }

    /// Completes a declaration from the field's Rust type and its doc comment.
    pub(crate) const fn holding<T: Read>(self, meaning: &'static str) -> Self {
        let numbers = if matches!(self.numbers, Numbers::None) { T::NUMBERS } else { self.numbers };
        let absent = if matches!(self.absent, Absent::Unstated) { T::ABSENT } else { self.absent };
        let is_number = matches!(T::SHAPE.entry(), ValueKind::Number);
        assert!(is_number != matches!(numbers, Numbers::None), "a number, and only a number, has a range");
        Self { meaning: for_schema(meaning), shape: T::SHAPE, numbers, absent, ..self }
    }
}

impl Field {
    /// The value that an absent field is read as, as a document would have it; null if there is none.
    pub fn default_value(&self) -> serde_json::Value {
        match (self.absent, self.shape) {
            (Absent::Number(number), _) => self.numbers.value_of(number),
            (Absent::Flag(flag), _) => flag.into(),
            (Absent::FirstChoice, ValueKind::Choice(choices)) => choices[0].name.into(),
            _ => serde_json::Value::Null,
        }
    }
}
