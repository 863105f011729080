//! Names and fills a box that the rules still place.

use crate::edit::set;
use pusch_grid_scenario::settings::{Fill, Thing};
use pusch_grid_scenario::{Document, Lenient, Path, Value, path};
use serde_json::json;

/// A box that can have the author's name and colour.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Labelled {
    /// An occasion.
    Repetition {
        /// Its place in its bundle, from 1.
        number: i32,
        /// Its bundle, if there are several.
        period: Option<i32>,
    },
    /// The PUCCH with this entry.
    Pucch(usize),
    /// The DCI or RAR.
    Dci,
}

impl Labelled {
    /// Its list, and the fields that pick its entry there.
    fn entry(self, variant: Option<usize>) -> (&'static Path, Value) {
        let signal = |thing: Thing, index: usize| {
            let index = (index > 0).then_some(index);
            (path!("figure.signals"), json!({"on": thing.name(), "index": index, "variant": variant}))
        };
        match self {
            Self::Repetition { number, period } => {
                (path!("figure.repetitions"), json!({"number": number, "period": period, "variant": variant}))
            }
            Self::Pucch(entry) => signal(Thing::Pucch, entry),
            Self::Dci => signal(Thing::Dci, 0),
        }
    }

    fn find(self, document: &Document, variant: Option<usize>) -> Option<Path> {
        let (list, wanted) = self.entry(variant);
        let wanted = wanted.as_object()?;
        let is_alike = |entry: &Value| {
            let has = |key: &String, value: &Value| {
                entry[key] == *value || (key == "index" && value.is_null() && entry[key] == 0)
            };
            wanted.iter().all(|(key, value)| has(key, value))
        };
        Some(list.at(document.get(list).items().iter().position(is_alike)?))
    }

    /// The author's name and colour for it in a variant: that variant's own, or else those for every variant.
    pub fn label_and_fill(self, document: &Document, variant: Option<usize>) -> (String, Option<Fill>) {
        let entry = self.find(document, variant).or_else(|| self.find(document, None));
        let entry = entry.map_or(&Value::Null, |entry| document.get(&entry));
        (entry["label"].spelling().into_owned(), Fill::named(&entry["fill"]))
    }

    /// Changes the entry that holds for it, which is added if there is none and removed once it says nothing.
    fn set(self, document: &mut Document, variant: Option<usize>, key: &str, value: Value) {
        let found = self.find(document, variant).or_else(|| self.find(document, None));
        let entry = found.unwrap_or_else(|| {
            let (list, fields) = self.entry(variant);
            let mut without_nulls = Document::default();
            without_nulls.merge(&fields);
            document.push(list, without_nulls.get(Path::ROOT).clone())
        });
        document.set(&entry.key(key), value);
        if !document.has(&entry.key("label")) && !document.has(&entry.key("fill")) {
            set(document, &entry, Value::Null);
        }
    }
}

/// Names a box; an empty name gives it back its own.
pub fn set_label(document: &mut Document, on: Labelled, variant: Option<usize>, name: &str) {
    on.set(document, variant, "label", if name.is_empty() { Value::Null } else { name.into() });
}

/// Fills a box; none gives it back the colour of the look.
pub fn set_fill(document: &mut Document, on: Labelled, variant: Option<usize>, fill: Option<Fill>) {
    on.set(document, variant, "fill", fill.into());
}
