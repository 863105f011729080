//! Reads back the comments in which `to_asn1` carries the fields that RRC lacks.

use crate::NOT_IN_RRC;
use crate::report::{Choice, Reading};
use crate::source::Line;
use crate::text::Text;
use pusch_grid_scenario::limits;
use pusch_grid_scenario::{Path, Value, path, text};

const MAX_COMMENTS: usize = 32;
const MAX_FIELD_LENGTH: usize = 64;

pub struct Comment<'a> {
    field: Path,
    /// None if it is not JSON.
    value: Option<Value>,
    line: Line<'a>,
}

pub fn read<'a>(texts: &'a [Text]) -> Vec<Comment<'a>> {
    let lines = texts.iter().flat_map(|text| {
        text.cleaned
            .lines()
            .zip(1..)
            .map(|(content, number)| (content, Line { source: &text.source, number }))
    });
    let comments = lines.filter_map(|(content, line)| {
        let (field, value) = content.trim_ascii_start().strip_prefix(NOT_IN_RRC)?.split_once(" = ")?;
        let is_short = field.len() <= MAX_FIELD_LENGTH && value.len() <= limits::SCENARIO_BYTES;
        let field = Path::unchecked(field);
        let objects = [path!("cell"), path!("grant"), path!("pusch")];
        let is_allowed = objects.iter().any(|object| field.parent().is_within(object));
        (is_allowed && is_short).then(|| Comment { field, value: text::parse(value).ok(), line })
    });
    comments.take(MAX_COMMENTS).collect()
}

/// Sets the wanted fields, each if the object that holds it is there.
pub fn apply(comments: &[Comment], is_wanted: impl Fn(&Path) -> bool, choice: &mut Choice) {
    for Comment { field, value, line } in comments.iter().filter(|comment| is_wanted(&comment.field)) {
        let Some(value) = value else {
            choice
                .conflicts
                .push(format!("the comment at line {line} gives {field} no JSON value, and is left out"));
            continue;
        };
        if field.steps().count() > 2 && !choice.scenario.has(&field.parent()) {
            continue;
        }
        choice.withdraw(field);
        choice.scenario.set(field, value.clone());
        choice.read.push(Reading {
            field: field.to_string(),
            value: value.to_string(),
            source: "a comment".to_owned(),
            line: line.number,
            file: line.source.name.clone(),
        });
    }
}
