//! Fills serde types from a [`Json`] document.
//!
//! A deserializer of our own, because each error must carry its path and the value found, quoted
//! numbers must pass, and a struct fed as a sequence compiles to far less wasm than one fed as a map.
//! An absent field reads as null: `None`, false, empty, or an error that says what is allowed.

use super::json::{Json, shorten};
use super::{join, nearest::nearest};
use crate::error::{Error, Result};
use serde::de::{self, DeserializeSeed, Expected, Unexpected, Visitor};
use std::fmt::Display;

/// # Errors
/// Names the first field that is unknown, missing or out of range.
pub fn read<'a, T: de::Deserialize<'a>>(document: &'a Json) -> Result<T> {
    T::deserialize(Reader(document)).map_err(|error| {
        let error = error.or_found(|| document.brief());
        if error.field().is_empty() { error.within("scenario") } else { error }
    })
}

impl de::Error for Error {
    fn custom<T: Display>(allowed: T) -> Self {
        Self::new("", "", allowed)
    }

    fn invalid_type(_: Unexpected, allowed: &dyn Expected) -> Self {
        Self::custom(allowed)
    }

    fn invalid_value(_: Unexpected, allowed: &dyn Expected) -> Self {
        Self::custom(allowed)
    }

    fn invalid_length(_: usize, allowed: &dyn Expected) -> Self {
        Self::custom(allowed)
    }
}

#[derive(Clone, Copy)]
struct Reader<'a>(&'a Json);

fn refuse(allowed: &dyn Expected) -> Error {
    de::Error::custom(allowed)
}

impl<'a> de::Deserializer<'a> for Reader<'a> {
    type Error = Error;

    fn deserialize_any<V: Visitor<'a>>(self, visitor: V) -> Result<V::Value> {
        Err(refuse(&visitor))
    }

    fn deserialize_ignored_any<V: Visitor<'a>>(self, visitor: V) -> Result<V::Value> {
        visitor.visit_unit()
    }

    /// Every number is handed over in thousandths.
    fn deserialize_i64<V: Visitor<'a>>(self, visitor: V) -> Result<V::Value> {
        match self.0.thousandths() {
            Some(value) => visitor.visit_i64(value),
            None => Err(refuse(&visitor)),
        }
    }

    fn deserialize_bool<V: Visitor<'a>>(self, visitor: V) -> Result<V::Value> {
        match self.0.as_str().trim().to_ascii_lowercase().as_str() {
            "true" => visitor.visit_bool(true),
            word if word == "false" || self.0.is_null() => visitor.visit_bool(false),
            _ => Err(refuse(&"true or false")),
        }
    }

    fn deserialize_str<V: Visitor<'a>>(self, visitor: V) -> Result<V::Value> {
        match self.0 {
            Json::Text(text) | Json::Number(text) => visitor.visit_str(text),
            _ => Err(refuse(&visitor)),
        }
    }

    fn deserialize_option<V: Visitor<'a>>(self, visitor: V) -> Result<V::Value> {
        if self.0.is_null() { visitor.visit_none() } else { visitor.visit_some(self) }
    }

    fn deserialize_seq<V: Visitor<'a>>(self, visitor: V) -> Result<V::Value> {
        match self.0 {
            Json::List(_) | Json::Null => visitor.visit_seq(Members { of: self.0, names: &[], next: 0 }),
            _ => Err(refuse(&"a list in [ ]")),
        }
    }

    fn deserialize_map<V: Visitor<'a>>(self, visitor: V) -> Result<V::Value> {
        match self.0 {
            Json::Object(_) | Json::Null => visitor.visit_map(Members { of: self.0, names: &[], next: 0 }),
            _ => Err(refuse(&visitor)),
        }
    }

    fn deserialize_struct<V: Visitor<'a>>(
        self,
        _: &str,
        names: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value> {
        expect_only(self.0, names)?;
        visitor.visit_seq(Members { of: self.0, names, next: 0 })
    }

    serde::forward_to_deserialize_any! {
        <W: Visitor<'a>>
        i8 i16 i32 u8 u16 u32 u64 f32 f64 char string bytes byte_buf unit unit_struct
        newtype_struct tuple tuple_struct enum identifier
    }
}

fn expect_only(object: &Json, names: &[&'static str]) -> Result<()> {
    let all = || {
        let plain = names.iter().filter(|name| !name.starts_with('$'));
        join(&plain.map(|&name| name.to_owned()).collect::<Vec<_>>(), "or")
    };
    if !matches!(object, Json::Object(_) | Json::Null) {
        return Err(Error::new("", "", format!("an object in {{ }} with {}", all())));
    }
    let Some((key, _)) = object.fields().iter().find(|(key, _)| !names.contains(&key.as_str())) else {
        return Ok(());
    };
    let found = match nearest(key, names) {
        Some(name) => format!("an unknown field (did you mean \"{name}\"?)"),
        None => "an unknown field".to_owned(),
    };
    Err(Error::new(&shorten(if key.is_empty() { "\"\"" } else { key }), found, all()))
}

/// Walks the entries of a list, the fields of a map, or the named fields of a struct.
struct Members<'a> {
    of: &'a Json,
    names: &'static [&'static str],
    next: usize,
}

impl<'a> Members<'a> {
    fn advance(&mut self) -> Option<&'a Json> {
        self.next += 1;
        match self.names.get(self.next - 1) {
            Some(name) => Some(self.of.child(name)),
            None => self.of.items().get(self.next - 1),
        }
    }

    fn place(&self, error: Error, value: &Json) -> Error {
        let index = self.next - 1;
        let key = self.names.get(index).copied().or(self.of.fields().get(index).map(|(key, _)| key.as_str()));
        error.or_found(|| value.brief()).within(&key.map_or_else(|| format!("[{index}]"), shorten))
    }
}

impl<'a> de::SeqAccess<'a> for Members<'a> {
    type Error = Error;

    fn next_element_seed<T: DeserializeSeed<'a>>(&mut self, seed: T) -> Result<Option<T::Value>> {
        let Some(value) = self.advance() else { return Ok(None) };
        seed.deserialize(Reader(value)).map(Some).map_err(|error| self.place(error, value))
    }
}

impl<'a> de::MapAccess<'a> for Members<'a> {
    type Error = Error;

    fn next_key_seed<K: DeserializeSeed<'a>>(&mut self, seed: K) -> Result<Option<K::Value>> {
        let Some((key, _)) = self.of.fields().get(self.next) else { return Ok(None) };
        self.next += 1;
        let read = seed.deserialize(de::value::StrDeserializer::new(key));
        read.map(Some).map_err(|error| self.place(error, &key.as_str().into()))
    }

    fn next_value_seed<V: DeserializeSeed<'a>>(&mut self, seed: V) -> Result<V::Value> {
        let value = &self.of.fields()[self.next - 1].1;
        seed.deserialize(Reader(value)).map_err(|error| self.place(error, value))
    }
}
