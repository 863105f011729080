//! Fills the scenario's types from a [`Json`] document.
//!
//! Not serde: each error must carry its path, the value found and what is allowed, and derived
//! deserializers cost more wasm than the download budget has. An absent field reads as null, which
//! gives `None`, false, an empty list, or an error that says what is allowed.

use super::json::{Json, shorten};
use super::{join, nearest::nearest};
use crate::error::{Error, Result};

pub trait Read {
    /// # Errors
    /// Names the first field within `value` that is unknown, missing or out of range.
    fn read(&mut self, value: &Json) -> Result<()>;
}

/// # Errors
/// As [`Read::read`].
pub fn read<T: Read + Default>(document: &Json) -> Result<T> {
    let mut read = T::default();
    read.read(document)
        .map_err(|error| if error.field().is_empty() { error.within("scenario") } else { error })?;
    Ok(read)
}

/// Declares objects: each field by its name in JSON and in Rust. `= default` tells the schema that a
/// field which is no `Option` may be left out.
macro_rules! record {
    ($(
        $(#[$attribute:meta])*
        $name:ident { $($(#[$doc:meta])* $key:literal => $field:ident: $type:ty $(= $default:ident)?,)+ }
    )+) => {$(
        #[derive(Clone, Debug, Default, PartialEq)]
        #[cfg_attr(feature = "cli", derive(schemars::JsonSchema), schemars(deny_unknown_fields))]
        $(#[$attribute])*
        pub struct $name {$(
            $(#[$doc])*
            #[cfg_attr(feature = "cli", schemars(rename = $key $(, $default)?))]
            pub $field: $type,
        )+}

        impl $crate::text::Read for $name {
            fn read(&mut self, value: &$crate::text::Json) -> $crate::error::Result<()> {
                $crate::text::read_fields(value, &[$($key),+], &mut [$(&mut self.$field),+])
            }
        }
    )+};
}

pub(crate) use record;

pub(crate) fn read_fields(object: &Json, names: &[&'static str], fields: &mut [&mut dyn Read]) -> Result<()> {
    let all = || {
        let plain = names.iter().filter(|name| !name.starts_with('$'));
        join(&plain.map(|&name| name.to_owned()).collect::<Vec<_>>(), "or")
    };
    if !matches!(object, Json::Object(_) | Json::Null) {
        return Err(object.refused(&format!("an object in {{ }} with {}", all())));
    }
    if let Some((key, _)) = object.fields().iter().find(|(key, _)| !names.contains(&key.as_str())) {
        let hint = nearest(key, names).map_or(String::new(), |name| format!(" (did you mean \"{name}\"?)"));
        return Err(Error::new(
            &shorten(if key.is_empty() { "\"\"" } else { key }),
            format!("an unknown field{hint}"),
            all(),
        ));
    }
    for (name, field) in names.iter().zip(fields) {
        field.read(object.child(name)).map_err(|error| error.within(name))?;
    }
    Ok(())
}

impl Read for bool {
    fn read(&mut self, value: &Json) -> Result<()> {
        let word = value.as_str().trim();
        *self = word.eq_ignore_ascii_case("true");
        if *self || value.is_null() || word.eq_ignore_ascii_case("false") {
            Ok(())
        } else {
            Err(value.refused(&"true or false"))
        }
    }
}

impl<T: Read + Default> Read for Option<T> {
    fn read(&mut self, value: &Json) -> Result<()> {
        if value.is_null() { Ok(()) } else { self.get_or_insert_default().read(value) }
    }
}

impl<T: Read + Default> Read for Vec<T> {
    fn read(&mut self, value: &Json) -> Result<()> {
        self.resize_with(value.items().len(), T::default);
        read_items(value, &mut |index, item| self[index].read(item))
    }
}

// Not generic, so that the wasm holds one copy.
fn read_items(list: &Json, read: &mut dyn FnMut(usize, &Json) -> Result<()>) -> Result<()> {
    if !matches!(list, Json::List(_) | Json::Null) {
        return Err(list.refused(&"a list in [ ]"));
    }
    for (index, item) in list.items().iter().enumerate() {
        read(index, item).map_err(|error| error.within(&format!("[{index}]")))?;
    }
    Ok(())
}
