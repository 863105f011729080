//! Reads back the comments in which `to_asn1` carries the fields that RRC lacks.

use crate::import::NOT_IN_RRC;
use crate::import::report::{Choice, Reading};
use crate::limits;
use crate::text::{self, Json};

const MAX_COMMENTS: usize = 32;
const MAX_FIELD_LENGTH: usize = 64;

pub struct Comment<'a> {
    field: &'a str,
    /// None if it is not JSON.
    value: Option<Json>,
    line: usize,
}

pub fn read(text: &str) -> Vec<Comment<'_>> {
    let comments = text.lines().zip(1..).filter_map(|(content, line)| {
        let (field, value) = content.trim_ascii_start().strip_prefix(NOT_IN_RRC)?.split_once(" = ")?;
        let is_allowed =
            field.starts_with("cell.") && field.len() <= MAX_FIELD_LENGTH || field == "pusch.slot";
        let value = (is_allowed && value.len() <= limits::SCENARIO_BYTES)
            .then(|| text::parse(&format!("{{\"value\":{value}}}")));
        Some(Comment { field, value: value?.ok().map(|object| object.get("value").clone()), line })
    });
    comments.take(MAX_COMMENTS).collect()
}

/// Sets the fields whose paths start so.
pub fn apply(comments: &[Comment], start: &str, choice: &mut Choice) {
    for Comment { field, value, line } in comments.iter().filter(|comment| comment.field.starts_with(start)) {
        let Some(value) = value else {
            choice
                .conflicts
                .push(format!("the comment at line {line} gives {field} no JSON value, and is left out"));
            continue;
        };
        choice.withdraw(field);
        choice.scenario.set(field, value.clone());
        let (field, source) = ((*field).to_owned(), "a comment".to_owned());
        choice.read.push(Reading { field, value: value.to_string(), source, line: *line });
    }
}
