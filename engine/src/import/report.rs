//! What an import gives: scenarios, each with an account of where its values came from.

use crate::text::Json;

#[derive(Clone, Debug, PartialEq)]
pub struct Import {
    pub notation: String,
    /// At least one.
    pub cells: Vec<ImportedCell>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct ImportedCell {
    pub label: String,
    /// At least one, the most telling first.
    pub choices: Vec<Choice>,
}

/// A cell with one of its allocation rows or configured grants.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Choice {
    pub label: String,
    pub scenario: Json,
    pub read: Vec<Reading>,
    pub assumed: Vec<String>,
    pub conflicts: Vec<String>,
    pub ignored: Vec<String>,
}

/// A scenario field that the file gave.
#[derive(Clone, Debug, PartialEq)]
pub struct Reading {
    pub field: String,
    pub value: String,
    /// Its name in the file.
    pub source: String,
    pub line: usize,
}

impl Import {
    pub fn to_json(&self) -> Json {
        Json::object([
            ("notation", text(&self.notation)),
            ("cells", list(&self.cells, ImportedCell::to_json)),
        ])
    }
}

impl ImportedCell {
    fn to_json(&self) -> Json {
        Json::object([("label", text(&self.label)), ("choices", list(&self.choices, Choice::to_json))])
    }
}

impl Choice {
    fn to_json(&self) -> Json {
        let texts = |lines: &[String]| list(lines, |line| text(line));
        Json::object([
            ("label", text(&self.label)),
            ("scenario", self.scenario.clone()),
            ("read", list(&self.read, Reading::to_json)),
            ("assumed", texts(&self.assumed)),
            ("conflicts", texts(&self.conflicts)),
            ("ignored", texts(&self.ignored)),
        ])
    }
}

impl Reading {
    fn to_json(&self) -> Json {
        Json::object([
            ("field", text(&self.field)),
            ("value", text(&self.value)),
            ("source", text(&self.source)),
            ("line", Json::Number(self.line.to_string())),
        ])
    }
}

fn text(text: &str) -> Json {
    text.into()
}

fn list<T>(items: &[T], to_json: impl Fn(&T) -> Json) -> Json {
    Json::List(items.iter().map(to_json).collect())
}
