//! A scenario as JSON, which holds whatever the user has typed.

use crate::{Lenient, Path, Result, path, settings, text};
use serde::{Deserialize, Serialize};
use serde_json::{Map, Value};
use std::fmt::{self, Display};

/// A scenario as JSON, valid or not. Its fields keep their order.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(transparent)]
pub struct Document(Value);

impl From<Value> for Document {
    fn from(value: Value) -> Self {
        Self(value)
    }
}

impl Document {
    /// Reads JSON as people save it.
    ///
    /// # Errors
    /// Names the line where the text stops being JSON, or the limit that it passes.
    pub fn parse(source: &str) -> Result<Self> {
        text::parse(source).map(Self)
    }

    /// The value at `path`; null if there is none.
    pub fn get(&self, path: &Path) -> &Value {
        path.steps().fold(&self.0, |value, step| match value {
            Value::Array(items) => {
                step.parse().ok().and_then(|index: usize| items.get(index)).unwrap_or(&Value::Null)
            }
            other => &other[step],
        })
    }

    /// Whether there is a value at `path`.
    pub fn has(&self, path: &Path) -> bool {
        !self.get(path).is_null()
    }

    /// Writes `value` at `path`, making objects on the way. Null removes the field or list entry.
    pub fn set(&mut self, path: &Path, value: impl Into<Value>) {
        put(&mut self.0, &path.steps().collect::<Vec<_>>(), value.into());
    }

    /// Removes a field or a list entry.
    pub fn remove(&mut self, path: &Path) {
        self.set(path, Value::Null);
    }

    /// Appends to the list at `path`, making it if need be, and gives the new entry's path.
    pub fn push(&mut self, path: &Path, item: Value) -> Path {
        let mut items = self.get(path).items().to_vec();
        let entry = path.at(items.len());
        items.push(item);
        self.set(path, items);
        entry
    }

    /// Applies a JSON merge patch (RFC 7396): objects merge, null removes, anything else replaces.
    pub fn merge(&mut self, patch: &Value) {
        merge(&mut self.0, patch);
    }

    /// The merge patch that turns this document into `target`.
    pub fn patch_to(&self, target: &Self) -> Value {
        patch(&self.0, &target.0)
    }

    /// How many entries `variants` has, whether or not they can be computed.
    pub fn variant_count(&self) -> usize {
        self.get(path!("variants")).items().len()
    }

    /// With `version` as its first field, as everything stored should have it.
    pub fn versioned(&self) -> Self {
        let mut fields = self.0.as_object().cloned().unwrap_or_default();
        fields.shift_insert(0, path!("version").to_string(), settings::VERSION.into());
        Self(fields.into())
    }

    /// Indented text, with short objects and lists kept on one line.
    pub fn pretty(&self) -> String {
        indented(&self.0, 0) + "\n"
    }
}

/// Compact, strict JSON.
impl Display for Document {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        // XML, which carries scenarios inside exported figures, bars these two characters.
        f.write_str(&self.0.to_string().replace('\u{fffe}', "\\ufffe").replace('\u{ffff}', "\\uffff"))
    }
}

fn put(target: &mut Value, steps: &[&str], value: Value) {
    let Some((&step, rest)) = steps.split_first() else {
        *target = value;
        return;
    };
    let removes = rest.is_empty() && value.is_null();
    match target {
        Value::Array(items) => match step.parse().ok().filter(|index| *index < items.len()) {
            Some(index) if removes => drop(items.remove(index)),
            Some(index) => put(&mut items[index], rest, value),
            None => {}
        },
        Value::Object(fields) if removes => drop(fields.shift_remove(step)),
        Value::Object(fields) if fields.contains_key(step) || !value.is_null() => {
            put(fields.entry(step).or_insert(Value::Null), rest, value);
        }
        _ if value.is_null() => {}
        _ => {
            *target = Map::new().into();
            put(target, steps, value);
        }
    }
}

fn merge(target: &mut Value, patch: &Value) {
    let Value::Object(changes) = patch else {
        *target = patch.clone();
        return;
    };
    if !target.is_object() {
        *target = Map::new().into();
    }
    for (key, change) in changes {
        if change.is_null() {
            put(target, &[key], Value::Null);
        } else {
            merge(&mut target[key], change);
        }
    }
}

fn patch(from: &Value, to: &Value) -> Value {
    let (Value::Object(old), Value::Object(new)) = (from, to) else { return to.clone() };
    let changed = new.iter().filter(|(key, value)| from[key] != **value);
    let removed = old.keys().filter(|key| to[key].is_null());
    changed
        .map(|(key, value)| (key.clone(), patch(&from[key], value)))
        .chain(removed.map(|key| (key.clone(), Value::Null)))
        .collect()
}

fn indented(value: &Value, depth: usize) -> String {
    const ONE_LINE_CHARS: usize = 72;
    let inner = |value| indented(value, depth + 1);
    let (open, entries, close): (_, Vec<_>, _) = match value {
        Value::Array(items) => ('[', items.iter().map(inner).collect(), ']'),
        Value::Object(fields) => {
            let entry =
                |(key, value): (&String, _)| format!("{}: {}", Value::from(key.as_str()), inner(value));
            ('{', fields.iter().map(entry).collect(), '}')
        }
        plain => return plain.to_string(),
    };
    if depth > 0 && value.to_string().len() <= ONE_LINE_CHARS {
        return format!("{open}{}{close}", entries.join(", "));
    }
    let margin = "  ".repeat(depth);
    let lines: Vec<_> = entries.iter().map(|entry| format!("\n{margin}  {entry}")).collect();
    format!("{open}{}\n{margin}{close}", lines.join(","))
}
