//! Reads back the comments in which `to_asn1` carries the fields that RRC lacks.

use crate::NOT_IN_RRC;
use crate::report::{Choice, Reading};
use pusch_grid_scenario::limits;
use pusch_grid_scenario::{Path, Value, path, text};

const MAX_COMMENTS: usize = 32;
const MAX_FIELD_LENGTH: usize = 64;

pub struct Comment {
    field: Path,
    /// None if it is not JSON.
    value: Option<Value>,
    line: usize,
}

pub fn read(text: &str) -> Vec<Comment> {
    let comments = text.lines().zip(1..).filter_map(|(content, line)| {
        let (field, value) = content.trim_ascii_start().strip_prefix(NOT_IN_RRC)?.split_once(" = ")?;
        let is_short = field.len() <= MAX_FIELD_LENGTH && value.len() <= limits::SCENARIO_BYTES;
        let field = Path::unchecked(field);
        let is_allowed = field.parent().is_within(path!("cell")) || field == *path!("pusch.slot");
        (is_allowed && is_short).then(|| Comment { field, value: text::parse(value).ok(), line })
    });
    comments.take(MAX_COMMENTS).collect()
}

/// Sets the fields that lie in one object.
pub fn apply(comments: &[Comment], object: &Path, choice: &mut Choice) {
    for Comment { field, value, line } in comments.iter().filter(|comment| comment.field.is_within(object)) {
        let Some(value) = value else {
            choice
                .conflicts
                .push(format!("the comment at line {line} gives {field} no JSON value, and is left out"));
            continue;
        };
        choice.withdraw(field);
        choice.scenario.set(field, value.clone());
        choice.read.push(Reading {
            field: field.to_string(),
            value: value.to_string(),
            source: "a comment".to_owned(),
            line: *line,
        });
    }
}
