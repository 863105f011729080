//! Files that are made from the Rust types stay in step with them. Set `UPDATE=1` to write them again.

use crate::command_line::run;
use crate::{read, repository};
use pusch_grid_scenario::Path;
use pusch_grid_scenario::field::FIRST_RELEASE;
use serde_json::Value;

fn assert_current(path: &str, expected: &str) {
    if std::env::var_os("UPDATE").is_some() {
        std::fs::write(repository(path), expected).unwrap();
    }
    assert!(read(path) == expected, "{path} is out of date: run the tests with UPDATE=1");
}

#[test]
fn the_schemas_are_those_of_the_types() {
    assert_current("static/scenario.schema.json", &run(&["schema"], "").1);
    assert_current("static/result.schema.json", &run(&["schema", "--result"], "").1);
}

/// The name of the object that a field holds, or holds a list of.
fn object_in(field: &Value) -> Option<&str> {
    let reference = [&field["$ref"], &field["allOf"][0]["$ref"], &field["items"]["$ref"]]
        .into_iter()
        .find_map(Value::as_str)?;
    reference.rsplit('/').next()
}

fn values(field: &Value) -> String {
    match (field["enum"].as_array(), field["minimum"].as_i64(), field["type"].as_str()) {
        (Some(listed), ..) => listed
            .iter()
            .map(|value| value.as_str().map_or(value.to_string(), |name| format!("`{name}`")))
            .collect::<Vec<_>>()
            .join(", "),
        (_, Some(low), _) => format!("{low} to {}", field["maximum"]),
        (.., Some("array")) => format!("list of {}", values(&field["items"])),
        (.., Some(kind)) => kind.to_owned(),
        _ if field["type"].is_array() => "integer or null".to_owned(),
        _ => "object".to_owned(),
    }
}

/// A table for an object, then for each object within it that has none yet.
fn tables(schema: &Value, object: &Value, path: &str, seen: &mut Vec<(String, String)>, out: &mut String) {
    *out += &format!(
        "\n### {}\n\n| Field | Values | Meaning |\n|---|---|---|\n",
        if path.is_empty() { "Top level".to_owned() } else { format!("`{path}`") }
    );
    let mut inner = Vec::new();
    for (name, field) in object["properties"].as_object().unwrap() {
        let is_required = schema["title"] == "Scenario"
            && object["required"].as_array().is_some_and(|names| names.contains(&name.as_str().into()));
        let mut values = values(field);
        if let Some(kind) = object_in(field).filter(|kind| !schema["definitions"][kind].is_null()) {
            match seen.iter().find(|(other, _)| other == kind) {
                Some((_, first)) => values += &format!(", as `{first}`"),
                None => {
                    let own = format!("{path}.{name}{}", if field["type"] == "array" { "[]" } else { "" })
                        .trim_start_matches('.')
                        .to_owned();
                    seen.push((kind.to_owned(), own.clone()));
                    inner.push((kind, own));
                }
            }
        }
        let mut meaning = field["description"].as_str().unwrap().replace('\n', " ");
        let declared = Path::unchecked(path).key(name).field().filter(|_| schema["title"] == "Scenario");
        if let Some(declared) = declared.filter(|declared| !declared.rrc.is_empty()) {
            meaning = format!("*{}.* {meaning}", declared.rrc);
        }
        if let Some(declared) = declared.filter(|declared| declared.release > FIRST_RELEASE) {
            meaning += &format!(" From Release {}.", declared.release);
        }
        *out +=
            &format!("| `{name}` | {values} | {meaning}{} |\n", if is_required { " Required." } else { "" });
    }
    for (kind, own) in inner {
        tables(schema, &schema["definitions"][kind], &own, seen, out);
    }
}

#[test]
fn the_field_reference_is_that_of_the_schemas() {
    let mut text = "# Fields\n\nEvery field of a [scenario](scenario.md) and of its result. \
        This page is made from the engine's declarations.\n"
        .to_owned();
    for (title, call) in [("Scenario", &["schema"][..]), ("Result", &["schema", "--result"])] {
        let schema: Value = serde_json::from_str(&run(call, "").1).unwrap();
        text += &format!("\n## {title}\n");
        tables(&schema, &schema, "", &mut Vec::new(), &mut text);
    }
    assert_current("docs/fields.md", &text);
}
