//! Places in a document, such as `cell.tdd.dedicated[0].slot`.

use crate::field::{Field, Numbers, Record, ValueKind};
use crate::settings::Settings;
use std::borrow::Cow;
use std::fmt::{self, Display};

/// A `&'static` [`Path`] that is checked against the declared fields as it compiles.
///
/// It starts at the top of the scenario, or at the object that is named before it. `[]` stands for an entry
/// of a list, which [`Path::at`] picks.
///
/// ```
/// use pusch_grid_scenario::{path, settings::Tdd};
/// assert_eq!(path!("events[].slot").at(2).as_str(), "events[2].slot");
/// assert_eq!(path!("cell.tdd").join(path!(Tdd, "pattern1.periodMs")), *path!("cell.tdd.pattern1.periodMs"));
/// ```
///
/// ```compile_fail,E0080
/// pusch_grid_scenario::path!("cell.switchingGaps");
/// ```
#[macro_export]
macro_rules! path {
    ($text:literal) => {
        $crate::path!($crate::settings::Settings, $text)
    };
    ($object:ty, $text:literal) => {{
        const PATH: &$crate::Path = &$crate::Path::checked(<$object>::RECORD, $text);
        PATH
    }};
}

/// The place of a value in a document. [`path!`] makes one.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Path(Cow<'static, str>);

impl Path {
    /// The document as a whole.
    pub const ROOT: &Self = &Self(Cow::Borrowed(""));

    /// What [`path!`] calls.
    ///
    /// # Panics
    /// If `object` has no such field, which in a constant stops the compiler.
    pub const fn checked(object: &'static Record, text: &'static str) -> Self {
        assert!(object.find(text).is_some(), "no field has this path");
        Self(Cow::Borrowed(text))
    }

    /// A path that comes from input, and so may name nothing.
    pub fn unchecked(text: &str) -> Self {
        Self(Cow::Owned(text.to_owned()))
    }

    /// As users write it.
    pub fn as_str(&self) -> &str {
        &self.0
    }

    /// The declaration of the field that it leads to from the top of a scenario.
    pub fn field(&self) -> Option<&'static Field> {
        Settings::RECORD.find(&self.0)
    }

    /// The labels on the way to it, such as `Variants, no. 2 › SSB › Period, ms`; none if it names no field.
    pub fn in_words(&self) -> Option<String> {
        let mut labels: Vec<String> = Vec::new();
        let mut shape = ValueKind::Object(Settings::RECORD);
        let mut steps = self.steps().peekable();
        while let Some(step) = steps.next() {
            match shape {
                ValueKind::Object(record) => {
                    let field = record.find(step)?;
                    shape = field.shape;
                    // The form has no heading for these.
                    let is_frame =
                        ["cell", "grant", "pusch", "set"].contains(&step) && steps.peek().is_some();
                    labels.extend((!is_frame).then(|| field.label.to_owned()));
                }
                ValueKind::List(&entry) => {
                    shape = entry;
                    *labels.last_mut()? += &format!(", no. {}", step.parse::<u16>().ok()?.saturating_add(1));
                }
                ValueKind::Paint => labels.push(format!("slot {step}")),
                _ => return None,
            }
            if matches!(shape, ValueKind::Overrides) {
                shape = ValueKind::Object(Settings::RECORD);
            }
        }
        (!labels.is_empty()).then(|| labels.join(" › "))
    }

    /// The numbers that this field allows.
    pub fn numbers(&self) -> Numbers {
        self.field().map_or(Numbers::None, |field| field.numbers)
    }

    /// Picks an entry of a list: at the first `[]`, or else of the list that it ends in.
    pub fn at(&self, index: usize) -> Self {
        let (list, rest) = self.0.split_once("[]").unwrap_or((&self.0, ""));
        Self(format!("{list}[{index}]{rest}").into())
    }

    /// Goes on by one key that is data, such as a painted slot's number.
    pub fn key(&self, key: impl Display) -> Self {
        self.join(&Self(key.to_string().into()))
    }

    /// Goes on by a path within the object that this one leads to.
    pub fn join(&self, inner: &Self) -> Self {
        let needs_dot = !self.0.is_empty() && !inner.0.is_empty() && !inner.0.starts_with('[');
        Self([self.as_str(), if needs_dot { "." } else { "" }, inner.as_str()].concat().into())
    }

    /// The object or list that holds it; the root holds itself.
    pub fn parent(&self) -> Self {
        Self::unchecked(&self.0[..self.0.rfind(['.', '[']).unwrap_or(0)])
    }

    /// Whether it is `outer`, or lies inside it.
    pub fn is_within(&self, outer: &Self) -> bool {
        self.inside(outer).is_some()
    }

    /// The rest of it after `outer`, if it is that or lies inside it.
    pub fn inside(&self, outer: &Self) -> Option<Self> {
        let rest = self.0.strip_prefix(outer.as_str())?;
        let ends_a_step = outer.0.is_empty() || rest.is_empty() || rest.starts_with(['.', '[']);
        ends_a_step.then(|| Self::unchecked(rest.trim_start_matches('.')))
    }

    /// Its keys and indices.
    pub fn steps(&self) -> impl Iterator<Item = &str> {
        self.0.split(['.', '[', ']']).filter(|step| !step.is_empty())
    }
}

impl Display for Path {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.0)
    }
}
