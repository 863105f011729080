//! `pusch-grid schema`: the JSON Schemas, made from the Rust types.

use crate::io::{self, Outcome};
use clap::Args;
use pusch_grid::report::Report;
use pusch_grid_scenario::field;
use schemars::generate::SchemaSettings;
use schemars::{Schema, transform::RecursiveTransform};

#[derive(Args)]
pub struct Arguments {
    /// Print the schema of a result instead
    #[arg(long)]
    result: bool,
}

pub fn run(arguments: &Arguments) -> Outcome {
    let schema = if arguments.result { result_schema() } else { field::schema() };
    io::write(None, &(serde_json::to_string_pretty(&schema)? + "\n"))
}

fn result_schema() -> serde_json::Value {
    let settings = SchemaSettings::draft07().with_transform(RecursiveTransform(drop_null));
    settings.for_serialize().into_generator().into_root_schema_for::<Report>().to_value()
}

/// An optional field is left out, not null; saying so keeps editors' completions and the TypeScript types
/// plain.
fn drop_null(schema: &mut Schema) {
    let required = schema.get("required").and_then(|names| names.as_array()).cloned().unwrap_or_default();
    let Some(properties) = schema.get_mut("properties").and_then(|properties| properties.as_object_mut())
    else {
        return;
    };
    let optional = properties.iter_mut().filter(|(name, _)| !required.contains(&name.as_str().into()));
    for property in optional.filter_map(|(_, property)| property.as_object_mut()) {
        if let Some(only) = property.get("type").and_then(|types| types.get(0)).cloned() {
            property.insert("type".to_owned(), only);
        }
        if let Some(values) = property.get_mut("enum").and_then(|values| values.as_array_mut()) {
            values.retain(|value| !value.is_null());
        }
        if let Some(only) = property.shift_remove("anyOf").and_then(|options| options.get(0).cloned()) {
            property.insert("allOf".to_owned(), vec![only].into());
        }
    }
}
