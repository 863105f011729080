//! A JSON document that keeps its order and the spelling of its numbers.

use std::fmt::{self, Display, Write};

/// A JSON value. Numbers stay text: no float parser enters the wasm, and errors quote them as typed.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub enum Json {
    #[default]
    Null,
    Bool(bool),
    Number(String),
    Text(String),
    List(Vec<Json>),
    Object(Vec<(String, Json)>),
}

/// The keys and indices of a path such as `cell.tdd.dedicated[0].slot`.
pub(super) fn steps(path: &str) -> impl Iterator<Item = &str> {
    path.split(['.', '[', ']']).filter(|step| !step.is_empty())
}

impl Json {
    pub fn object<const N: usize>(fields: [(&str, Json); N]) -> Self {
        Self::Object(fields.into_iter().map(|(key, value)| (key.to_owned(), value)).collect())
    }

    pub fn is_null(&self) -> bool {
        matches!(self, Self::Null)
    }

    /// The value at `path`; null if there is none.
    pub fn get(&self, path: &str) -> &Json {
        steps(path).fold(self, Self::child)
    }

    pub(super) fn child(&self, step: &str) -> &Json {
        let found = match self {
            Self::Object(fields) => fields.iter().find(|(key, _)| key == step).map(|(_, v)| v),
            Self::List(items) => step.parse().ok().and_then(|index: usize| items.get(index)),
            _ => None,
        };
        found.unwrap_or(&Self::Null)
    }

    /// The entries of a list; none for any other value.
    pub fn items(&self) -> &[Json] {
        if let Self::List(items) = self { items } else { &[] }
    }

    /// The fields of an object; none for any other value.
    pub fn fields(&self) -> &[(String, Json)] {
        if let Self::Object(fields) = self { fields } else { &[] }
    }

    /// A string, number or truth value as a form would show it; empty for anything else.
    pub fn as_str(&self) -> &str {
        match self {
            Self::Number(text) | Self::Text(text) => text,
            Self::Bool(true) => "true",
            Self::Bool(false) => "false",
            _ => "",
        }
    }

    /// A number, quoted or not, in thousandths; none if that would lose digits.
    pub fn thousandths(&self) -> Option<i64> {
        let text = self.as_str().trim();
        let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
        let (whole, fraction) = mantissa.split_once(['.', ',']).unwrap_or((mantissa, ""));
        // "1,000" is a thousand to some and one to others.
        if mantissa.contains(',') && fraction.len() == 3 && whole != "0" {
            return None;
        }
        let fraction = fraction.trim_end_matches('0');
        let digits: i64 = [whole, fraction].concat().parse().ok()?;
        let shift = i64::from(exponent.parse::<i32>().ok()?) + 3 - fraction.len() as i64;
        let scale = 10_i64.checked_pow(u32::try_from(shift.abs()).ok()?)?;
        if shift >= 0 { digits.checked_mul(scale) } else { (digits % scale == 0).then(|| digits / scale) }
    }

    pub fn as_int(&self) -> Option<i32> {
        i32::try_from(self.thousandths().filter(|value| value % 1000 == 0)? / 1000).ok()
    }

    /// Writes `value` at `path`, making objects on the way. Null removes the field or list entry.
    pub fn set(&mut self, path: &str, value: impl Into<Json>) {
        self.put(&steps(path).collect::<Vec<_>>(), value.into());
    }

    pub fn remove(&mut self, path: &str) {
        self.set(path, Self::Null);
    }

    /// Appends to the list at `path`, making it if need be.
    pub fn push(&mut self, path: &str, item: Json) {
        let mut items = self.get(path).items().to_vec();
        items.push(item);
        self.set(path, Self::List(items));
    }

    fn put(&mut self, path: &[&str], value: Json) {
        let Some((&step, rest)) = path.split_first() else {
            *self = value;
            return;
        };
        let removes = rest.is_empty() && value.is_null();
        match self {
            Self::List(items) => match step.parse().ok().filter(|index| *index < items.len()) {
                Some(index) if removes => drop(items.remove(index)),
                Some(index) => items[index].put(rest, value),
                None => {}
            },
            Self::Object(fields) => match fields.iter().position(|(key, _)| key == step) {
                Some(index) if removes => drop(fields.remove(index)),
                Some(index) => fields[index].1.put(rest, value),
                None if value.is_null() => {}
                None => {
                    let mut child = Self::Null;
                    child.put(rest, value);
                    fields.push((step.to_owned(), child));
                }
            },
            _ if value.is_null() => {}
            _ => {
                *self = Self::Object(Vec::new());
                self.put(path, value);
            }
        }
    }

    /// Applies a JSON merge patch (RFC 7396): objects merge, null removes, anything else replaces.
    pub fn merge(&mut self, patch: &Json) {
        let Self::Object(changes) = patch else {
            *self = patch.clone();
            return;
        };
        if !matches!(self, Self::Object(_)) {
            *self = Self::Object(Vec::new());
        }
        for (key, change) in changes {
            let mut merged = self.child(key).clone();
            merged.merge(change);
            self.put(&[key], merged);
        }
    }

    /// The merge patch that turns `self` into `target`.
    pub fn patch_to(&self, target: &Json) -> Json {
        let (Self::Object(old), Self::Object(new)) = (self, target) else {
            return target.clone();
        };
        let changed = new.iter().filter(|(key, value)| self.child(key) != value);
        let removed = old.iter().filter(|(key, _)| target.child(key).is_null());
        let mut patch: Vec<_> = changed.map(|(k, v)| (k.clone(), self.child(k).patch_to(v))).collect();
        patch.extend(removed.map(|(key, _)| (key.clone(), Self::Null)));
        Self::Object(patch)
    }

    /// Indented text, with short objects and lists kept on one line.
    pub fn pretty(&self) -> String {
        let mut text = String::new();
        // Writing to a string cannot fail.
        let _ = self.write(&mut text, Some(0));
        text + "\n"
    }

    fn write(&self, out: &mut dyn Write, depth: Option<usize>) -> fmt::Result {
        const ONE_LINE_CHARS: usize = 72;
        let (brackets, entries): (_, Vec<(Option<&str>, &Json)>) = match self {
            Self::Null => return out.write_str("null"),
            Self::Bool(_) | Self::Number(_) => return out.write_str(self.as_str()),
            Self::Text(text) => return write_quoted(out, text),
            Self::List(items) => (["[", "]"], items.iter().map(|item| (None, item)).collect()),
            Self::Object(fields) => (["{", "}"], fields.iter().map(|(k, v)| (Some(&**k), v)).collect()),
        };
        let breaks = depth.filter(|&depth| depth == 0 || self.to_string().len() > ONE_LINE_CHARS);
        let space = if depth.is_some() { " " } else { "" };
        out.write_str(brackets[0])?;
        for (index, (key, value)) in entries.into_iter().enumerate() {
            out.write_str(if index > 0 { "," } else { "" })?;
            match breaks {
                Some(depth) => write!(out, "\n{}", "  ".repeat(depth + 1))?,
                None if index > 0 => out.write_str(space)?,
                None => {}
            }
            if let Some(key) = key {
                write_quoted(out, key)?;
                write!(out, ":{space}")?;
            }
            value.write(out, depth.map(|depth| depth + 1))?;
        }
        if let Some(depth) = breaks {
            write!(out, "\n{}", "  ".repeat(depth))?;
        }
        out.write_str(brackets[1])
    }

    /// A string, or a number that has lost its quotes, as a bitmap may.
    pub(crate) fn text(&self) -> Option<&str> {
        matches!(self, Self::Text(_) | Self::Number(_)).then(|| self.as_str())
    }

    /// The error for finding this value; whoever holds it adds the field.
    pub(crate) fn refused(&self, allowed: &dyn Display) -> crate::Error {
        crate::Error::new("", self.brief(), allowed)
    }

    /// The value as an error message quotes it.
    pub(crate) fn brief(&self) -> String {
        match self {
            Self::Null => "nothing".to_owned(),
            Self::List(_) => "a list".to_owned(),
            Self::Object(_) => "an object".to_owned(),
            _ => shorten(&self.to_string()),
        }
    }
}

pub(super) fn shorten(text: &str) -> String {
    match text.char_indices().nth(72) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.to_owned(),
    }
}

fn write_quoted(out: &mut dyn Write, text: &str) -> fmt::Result {
    out.write_char('"')?;
    for character in text.chars() {
        match character {
            '"' | '\\' => write!(out, "\\{character}")?,
            '\n' => out.write_str("\\n")?,
            // The last two are barred from XML, which carries scenarios inside exported figures.
            '\0'..='\u{1f}' | '\u{fffe}' | '\u{ffff}' => write!(out, "\\u{:04x}", character as u32)?,
            other => out.write_char(other)?,
        }
    }
    out.write_char('"')
}

/// Compact, strict JSON.
impl Display for Json {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.write(f, None)
    }
}

impl From<i32> for Json {
    fn from(value: i32) -> Self {
        Self::Number(value.to_string())
    }
}

impl From<bool> for Json {
    fn from(value: bool) -> Self {
        Self::Bool(value)
    }
}

impl From<&str> for Json {
    fn from(value: &str) -> Self {
        Self::Text(value.to_owned())
    }
}
