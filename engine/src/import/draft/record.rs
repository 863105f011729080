//! Sets a scenario's fields, always with a line in the report.

use crate::check::Checked;
use crate::error::{Error, Result};
use crate::import::gather::{Fact, Level, Notes, Origin};
use crate::import::report::{Choice, Reading};
use crate::import::tree::Node;
use crate::text::{Json, decimal};

/// A picture without one of these still shows the cell, so a bad one is left out and reported.
const DISPENSABLE: [&str; 5] = [
    "cell.coreset0",
    "cell.tdd.dedicated",
    "cell.invalidSymbolPattern",
    "cell.switchingGap",
    "cell.channelOccupancy",
];

pub fn number(value: i64) -> Json {
    Json::Number(value.to_string())
}

pub fn milliseconds(microseconds: i64) -> Json {
    Json::Number(decimal(microseconds))
}

fn shown(value: &Json) -> String {
    if value.as_str().is_empty() { value.to_string() } else { value.as_str().to_owned() }
}

fn is_within(field: &str, group: &str) -> bool {
    field.strip_prefix(group).is_some_and(|rest| rest.is_empty() || rest.starts_with(['.', '[']))
}

impl Choice {
    pub(super) fn take(&mut self, field: &str, value: impl Into<Json>, node: Node) {
        let value = value.into();
        self.account(field, shown(&value), Origin::File(node));
        self.scenario.set(field, value);
    }

    pub(super) fn assume(&mut self, field: &str, value: impl Into<Json>, reason: &str) {
        let value = value.into();
        self.assumed.push(format!("{field} {}: {reason}", shown(&value)));
        self.scenario.set(field, value);
    }

    pub(super) fn set_from(&mut self, field: &str, value: Json, origin: Origin) {
        self.account(field, shown(&value), origin);
        self.scenario.set(field, value);
    }

    pub(super) fn set_fact(&mut self, field: &str, fact: Fact) {
        self.set_from(field, number(fact.value), fact.origin);
    }

    /// Reports a value without setting it.
    pub(super) fn account(&mut self, field: &str, value: String, origin: Origin) {
        match origin {
            Origin::File(node) => {
                let (field, source) = (field.to_owned(), node.label().to_owned());
                self.read.push(Reading { field, value, source, line: node.line() });
            }
            Origin::Assumed(reason) => self.assumed.push(format!("{field} {value}: {reason}")),
        }
    }

    pub(super) fn ignore(&mut self, node: Node, reason: &str) {
        self.ignored.push(format!("{} (line {}): {reason}", node.label(), node.line()));
    }

    pub(super) fn add_notes(&mut self, notes: &Notes) {
        for (level, _, text) in &notes.0 {
            let list = match level {
                Level::Assumed => &mut self.assumed,
                Level::Conflict => &mut self.conflicts,
                Level::Ignored => &mut self.ignored,
            };
            if !list.contains(text) {
                list.push(text.clone());
            }
        }
    }

    /// Removes a field, with what the report says of it.
    pub(super) fn withdraw(&mut self, group: &str) {
        self.scenario.remove(group);
        self.read.retain(|reading| !is_within(&reading.field, group));
        self.assumed.retain(|line| !is_within(line.split(' ').next().unwrap_or_default(), group));
    }

    /// Checks the scenario, leaving out what is wrong and dispensable.
    pub(super) fn check(&mut self) -> Result<Checked> {
        loop {
            let error = match Checked::new(self.scenario.clone()) {
                Ok(checked) => return Ok(checked),
                Err(error) => self.locate(error),
            };
            let is_culprit =
                |group: &&str| is_within(error.field(), group) && !self.scenario.get(group).is_null();
            let Some(group) = DISPENSABLE.into_iter().find(is_culprit) else { return Err(error) };
            self.conflicts.push(format!("{group} was left out: {error}"));
            self.withdraw(group);
        }
    }

    /// Moves what the file gave, but this scheme or grant does not use, from the scenario to the report.
    /// The cell keeps its fields, since the user may go on to another scheme.
    pub(super) fn explain_unused(&mut self, checked: &Checked) {
        for &(field, when) in checked.ignored.iter().filter(|(field, _)| !field.starts_with("cell.")) {
            if let Some(Reading { source, line, .. }) =
                self.read.iter().find(|reading| reading.field == field)
            {
                self.ignored.push(format!("{source} (line {line}): it is used only {when}"));
            }
            self.withdraw(field);
        }
    }

    /// Gives an error about a scenario field the line that the field came from.
    fn locate(&self, error: Error) -> Error {
        let field = error.field();
        let parent = field.rsplit_once('.').map_or(field, |(parent, _)| parent);
        let within = |group| self.read.iter().find(|reading| is_within(&reading.field, group));
        let line = within(field).or_else(|| within(parent)).map(|reading| reading.line);
        error.at_line(line)
    }
}
