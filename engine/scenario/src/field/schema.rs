//! The JSON Schema of a scenario, made from the declarations.

use super::{Absent, Field, Numbers, Record, ValueKind};
use crate::settings::Settings;
use crate::{Lenient, limits};
use serde_json::{Map, Value, json};

/// The schema, in draft 7.
pub fn schema() -> Value {
    let mut definitions = Map::new();
    let mut schema = json!({"$schema": "http://json-schema.org/draft-07/schema#", "title": "Scenario"});
    extend(&mut schema, object(Settings::RECORD, &mut definitions));
    schema["definitions"] = definitions.into();
    schema
}

impl Field {
    /// What it is, what holds without it, and when it is used.
    pub fn description(&self) -> String {
        let mut text = self.meaning.to_owned();
        match self.absent {
            Absent::Unstated | Absent::Required | Absent::Means("") => {}
            Absent::Means(words) => text += &format!(" Absent: {words}."),
            Absent::FirstChoice => text += &format!(" Default `{}`.", self.default_value().spelling()),
            Absent::Number(_) | Absent::Flag(_) => text += &format!(" Default {}.", self.default_value()),
        }
        if let Some(condition) = self.condition {
            text += &format!(" Used only {}.", condition.when);
        }
        text
    }
}

fn extend(schema: &mut Value, more: Value) {
    if let (Some(schema), Value::Object(more)) = (schema.as_object_mut(), more) {
        schema.extend(more);
    }
}

fn object(record: &Record, definitions: &mut Map<String, Value>) -> Value {
    let mut properties = Map::new();
    for field in record.fields {
        let mut property = json!({"description": field.description()});
        match values(field.shape, field.numbers, definitions) {
            // Draft 7 ignores whatever stands beside a reference.
            reference if reference.get("$ref").is_some() => property["allOf"] = json!([reference]),
            values => extend(&mut property, values),
        }
        properties.insert(field.key.to_owned(), property);
    }
    let mut schema = json!({
        "description": record.meaning,
        "type": "object",
        "properties": properties,
        "additionalProperties": false,
    });
    let required = record.fields.iter().filter(|field| field.absent == Absent::Required);
    let required: Vec<_> = required.map(|field| field.key).collect();
    if !required.is_empty() {
        schema["required"] = required.into();
    }
    schema
}

fn values(shape: ValueKind, numbers: Numbers, definitions: &mut Map<String, Value>) -> Value {
    match (shape, numbers) {
        (ValueKind::Flag, _) => json!({"type": "boolean"}),
        (ValueKind::Number, Numbers::Between(low, high)) => {
            json!({"type": "integer", "minimum": low, "maximum": high})
        }
        (ValueKind::Number, _) => {
            let listed: Vec<_> = numbers.all().into_iter().map(|number| numbers.value_of(number)).collect();
            json!({"type": "number", "enum": listed})
        }
        (ValueKind::Choice(choices), _) => {
            json!({"type": "string", "enum": choices.iter().map(|choice| choice.name).collect::<Vec<_>>()})
        }
        (ValueKind::Text, _) => json!({"type": "string", "maxLength": limits::TEXT_CHARS}),
        (ValueKind::Bits, _) => json!({"type": "string", "pattern": "^[01 ]+$"}),
        (ValueKind::Paint, _) => json!({
            "type": "object",
            "propertyNames": {"pattern": "^(0|[1-9][0-9]*)$"},
            "additionalProperties": {"type": "string", "pattern": crate::settings::Paint::pattern()},
        }),
        (ValueKind::Overrides, _) => json!({"type": "object"}),
        (ValueKind::List(entry), _) => {
            json!({"type": "array", "items": values(*entry, numbers, definitions)})
        }
        (ValueKind::Object(record), _) => {
            let definition = object(record, definitions);
            definitions.insert(record.name.to_owned(), definition);
            json!({"$ref": format!("#/definitions/{}", record.name)})
        }
    }
}
