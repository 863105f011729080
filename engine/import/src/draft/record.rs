//! Sets a scenario's fields, always with a line in the report.

use crate::gather::{Fact, Level, Notes, Origin};
use crate::report::{Choice, Reading};
use crate::source::in_file;
use crate::tree::Node;
use pusch_grid_rules::check::Checked;
use pusch_grid_scenario::{Error, Result};
use pusch_grid_scenario::{Lenient, Path, Value, path};

/// A picture without one of these still shows the cell, so a bad one is left out and reported.
const DISPENSABLE: &[&Path] = &[
    path!("cell.coreset0"),
    path!("cell.tdd.dedicated"),
    path!("cell.invalidSymbolPattern"),
    path!("cell.switchingGap"),
    path!("cell.channelOccupancy"),
    path!("cell.ncdSsb"),
    path!("cell.tdd.pattern1.sbfd"),
    path!("cell.tdd.pattern2.sbfd"),
    path!("cell.ulSubband"),
    path!("pusch.bundling"),
    path!("pusch.occ"),
    path!("pusch.sbfd"),
    path!("grant.dci"),
    path!("pusch.hopping"),
    path!("pusch.srsSets"),
    path!("pusch.transport"),
];

fn shown(value: &Value) -> String {
    if value.spelling().is_empty() { value.to_string() } else { value.spelling().into_owned() }
}

/// Whether a line of the report is about a group's field.
fn is_within(field: &str, group: &Path) -> bool {
    Path::unchecked(field).is_within(group)
}

impl Choice {
    pub(super) fn take(&mut self, field: &Path, value: impl Into<Value>, node: Node) {
        let value = value.into();
        self.account(field, shown(&value), Origin::File(node));
        self.scenario.set(field, value);
    }

    pub(super) fn assume(&mut self, field: &Path, value: impl Into<Value>, reason: &str) {
        let value = value.into();
        self.assumed.push(format!("{field} {}: {reason}", shown(&value)));
        self.scenario.set(field, value);
    }

    pub(super) fn set_from(&mut self, field: &Path, value: Value, origin: Origin) {
        self.account(field, shown(&value), origin);
        self.scenario.set(field, value);
    }

    pub(super) fn set_fact(&mut self, field: &Path, fact: Fact) {
        self.set_from(field, fact.value.into(), fact.origin);
    }

    /// Reports a value without setting it.
    pub(super) fn account(&mut self, field: &Path, value: String, origin: Origin) {
        match origin {
            Origin::File(node) => {
                self.read.push(Reading {
                    field: field.to_string(),
                    value,
                    source: node.label().to_owned(),
                    line: node.line().number,
                    file: node.line().source.name.clone(),
                });
            }
            Origin::Assumed(reason) => self.assumed.push(format!("{field} {value}: {reason}")),
        }
    }

    pub(super) fn ignore(&mut self, node: Node, reason: &str) {
        self.ignored.push(format!("{} (line {}): {reason}", node.label(), node.line()));
    }

    /// Takes a whole number in the field's own range.
    pub(super) fn take_int(&mut self, field: &Path, node: Node) -> Result<()> {
        node.int_for(field).map(|value| self.take(field, value, node))
    }

    /// Writes a group of fields. If a value is bad, the group is left out and reported.
    pub(super) fn attempt(&mut self, group: &Path, write: impl FnOnce(&mut Self) -> Result<()>) {
        if let Err(error) = write(self) {
            self.conflicts.push(format!("{group} was left out: {error}"));
            self.withdraw(group);
        }
    }

    /// Whether the report has a line on this field, or on one inside it.
    pub(super) fn mentions(&self, field: Node) -> bool {
        field.all().any(|node| {
            let place = node.line().to_string();
            let heading = format!("{} (line {place})", node.label());
            self.read.iter().any(|reading| reading.source == node.label() && reading.place() == place)
                || self.ignored.iter().any(|line| line.starts_with(&heading))
        })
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
    pub(super) fn withdraw(&mut self, group: &Path) {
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
            let is_culprit = |group: &&Path| error.field().is_within(group) && self.scenario.has(group);
            let Some(group) = DISPENSABLE.iter().copied().find(is_culprit) else { return Err(error) };
            self.conflicts.push(format!("{group} was left out: {error}"));
            self.withdraw(group);
        }
    }

    /// Moves what the file gave, but this scheme or grant does not use, from the scenario to the report.
    /// The cell keeps its fields, since the user may go on to another scheme.
    pub(super) fn explain_unused(&mut self, checked: &Checked) {
        for unused in checked.ignored.iter().filter(|unused| !unused.path.is_within(path!("cell"))) {
            if let Some(reading) = self.read.iter().find(|reading| is_within(&reading.field, &unused.path)) {
                let when = unused.condition.when;
                self.ignored.push(format!("{} (line {}): used only {when}", reading.source, reading.place()));
            }
            self.withdraw(&unused.path);
        }
    }

    /// Gives an error about a scenario field the line that the field came from.
    fn locate(&self, error: Error) -> Error {
        let within = |group: &Path| self.read.iter().find(|reading| is_within(&reading.field, group));
        let parent = Some(error.field().parent()).filter(|parent| parent != Path::ROOT);
        match within(error.field()).or_else(|| within(&parent?)) {
            Some(reading) => in_file(error, &reading.file).at_line(Some(reading.line)),
            None => error,
        }
    }
}
