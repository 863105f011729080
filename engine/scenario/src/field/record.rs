//! An object of the scenario, as the list of its fields.

use super::{Field, ValueKind};
use crate::Path;

/// What is declared of an object.
#[derive(Debug)]
pub struct Record {
    /// Its name in Rust, in the schema and in TypeScript.
    pub name: &'static str,
    /// What it is: its doc comment.
    pub meaning: &'static str,
    /// Its fields, in the order that they are read, listed and offered.
    pub fields: &'static [Field],
}

impl Record {
    /// The field at a path within it. This runs in the compiler too, hence the plain loops.
    pub const fn find(&self, path: &str) -> Option<&'static Field> {
        let (key, rest) = first_step(path.as_bytes());
        let mut fields = self.fields;
        while let [field, others @ ..] = fields {
            if is_same(field.key.as_bytes(), key) {
                return match (rest, field.shape.entry()) {
                    ([], _) => Some(field),
                    (_, ValueKind::Object(inner)) => inner.find(path.split_at(path.len() - rest.len()).1),
                    _ => None,
                };
            }
            fields = others;
        }
        None
    }

    /// Every field at any depth with its path, each before those inside it. Lists are not entered.
    pub fn all_fields(&self) -> Vec<(Path, &'static Field)> {
        let mut all = Vec::new();
        for field in self.fields {
            let path = Path::ROOT.key(field.key);
            all.push((path.clone(), field));
            if let ValueKind::Object(inner) = field.shape {
                all.extend(inner.all_fields().into_iter().map(|(inner, field)| (path.join(&inner), field)));
            }
        }
        all
    }
}

/// The first key of a path, and what follows the dot after it and after any index.
const fn first_step(path: &[u8]) -> (&[u8], &[u8]) {
    let mut key_end = 0;
    while key_end < path.len() && path[key_end] != b'.' && path[key_end] != b'[' {
        key_end += 1;
    }
    let mut dot = key_end;
    while dot < path.len() && path[dot] != b'.' {
        dot += 1;
    }
    let rest: &[u8] = if dot < path.len() { path.split_at(dot + 1).1 } else { &[] };
    (path.split_at(key_end).0, rest)
}

const fn is_same(a: &[u8], b: &[u8]) -> bool {
    match (a, b) {
        ([], []) => true,
        ([first, a @ ..], [other, b @ ..]) => *first == *other && is_same(a, b),
        _ => false,
    }
}
