//! Builds the scenario of one row, configured grant or example within an uplink bandwidth part.

use super::comments::{self, Comment};
use super::rows::{Row, Table};
use super::{cell, configured, place};
use crate::gather::{Dci, Field, Known};
use crate::report::Choice;
use crate::tree::Node;
use crate::value::Enumeration;
use pusch_grid_rules::check::Checked;
use pusch_grid_rules::occasions::solve;
use pusch_grid_rules::spec::time::Numerology;
use pusch_grid_rules::symbols::Grid;
use pusch_grid_scenario::Result;
use pusch_grid_scenario::settings::Scheme;
use pusch_grid_scenario::{Lenient, path};
use serde_json::json;
use std::sync::Arc;

const AGGREGATION_FACTOR: Enumeration = Enumeration::of_field("n", "pusch.aggregationFactor");

/// A row, with the DCI format that picks it; none for format 0_0.
pub struct NamedRow<'a> {
    pub row: Row<'a>,
    pub dci: Option<Dci>,
    pub name: String,
}

/// An uplink bandwidth part of a cell.
pub struct Bwp<'a> {
    pub known: &'a Known<'a>,
    pub id: i32,
    pub numerology: Numerology,
    comments: &'a [Comment],
    /// The cell, with no PUSCH yet.
    pub base: Choice,
    grid: Grid,
}

impl<'a> Bwp<'a> {
    pub fn new(known: &'a Known<'a>, bwp: i32, comments: &'a [Comment]) -> Result<Self> {
        let mut base = cell::draft(known, bwp)?;
        cell::invalid_symbols(known, bwp, &mut base);
        comments::apply(comments, path!("cell"), &mut base);
        base.scenario.set(path!("title"), cell::summary(known, &base.scenario).as_str());
        base.scenario.set(path!("pusch"), json!({"S": 0, "L": 2}));
        let cell = base.check()?.cell;
        base.scenario.remove(path!("pusch"));
        Ok(Self { known, id: bwp, numerology: cell.numerology, comments, base, grid: Grid::new(cell) })
    }

    pub fn get(&self, field: Field) -> Option<Node<'a>> {
        self.known.settings.get(self.id, field)
    }

    /// With whether it repeats.
    pub fn dynamic(&self, row: &Row, dci: Option<Dci>) -> Result<(Choice, bool)> {
        let mut choice = self.base.clone();
        self.write_row(row, dci, &mut choice)?;
        if dci.is_some() && !row.states_repetitions() && !row.is_for_type_b() {
            self.aggregate(&mut choice)?;
        }
        let checked = self.finish(&mut choice, dci)?;
        if let Some(k2) = row.k2() {
            choice.label += &format!(", K2 {k2}");
            choice.ignored.push(format!("K2 {k2}: the DCI is not drawn; to draw it, set grant.dci.k2"));
        }
        Ok((choice, checked.plan.k * checked.plan.n > 1))
    }

    fn write_row(&self, row: &Row, dci: Option<Dci>, choice: &mut Choice) -> Result<()> {
        row.write(dci.and_then(|dci| self.get(Field::RepetitionType(dci))), choice)
    }

    fn aggregate(&self, choice: &mut Choice) -> Result<()> {
        if let Some(factor) = self.get(Field::AggregationFactor) {
            choice.take(
                path!("pusch.aggregationFactor"),
                factor.enumerated(&AGGREGATION_FACTOR)? as i32,
                factor,
            );
        }
        Ok(())
    }

    /// `activation` is the row that a Type 2 grant is taken to be activated with.
    pub fn configured(&self, grant: Node, activation: Option<&NamedRow>) -> Result<Choice> {
        let mut choice = self.base.clone();
        configured::write(grant, self.numerology, &mut choice)?;
        let mut dci = None;
        if let Some(uplink_grant) = grant.find("rrc-ConfiguredUplinkGrant") {
            configured::write_type_1(
                uplink_grant,
                &self.known.settings,
                self.id,
                self.numerology,
                &mut choice,
            )?;
        } else if let Some(NamedRow { row, dci: format, name }) = activation {
            choice.assumed.push(format!("the activating DCI picks the row; {name} is taken"));
            dci = *format;
            self.write_row(row, dci, &mut choice)?;
        } else {
            self.write_default_row(&mut choice);
        }
        self.finish(&mut choice, dci)?;
        choice.label =
            format!("Type {} grant, {}", choice.scenario.get(path!("grant.type")).spelling(), choice.label);
        Ok(choice)
    }

    fn write_default_row(&self, choice: &mut Choice) {
        choice.assume(
            path!("pusch.scheme"),
            Scheme::TypeA,
            "the file has no allocation list, so default table A applies",
        );
        choice.assume(path!("pusch.row"), 1, "a DCI picks the row");
    }

    /// For a file that has no row with repetition.
    pub fn example(&self) -> Result<Choice> {
        let mut choice = self.base.clone();
        if self.get(Field::AggregationFactor).is_some()
            && Table::of(&self.known.settings, self.id, None).is_none()
        {
            self.write_default_row(&mut choice);
            self.aggregate(&mut choice)?;
        } else {
            choice.scenario.set(path!("pusch.scheme"), Scheme::TypeB);
            place::example(&self.grid, &mut choice);
            self.get(Field::AggregationFactor)
                .into_iter()
                .for_each(|factor| choice.ignore(factor, "Type A only"));
        }
        self.finish(&mut choice, Some(Dci::Format0_1))?;
        Ok(choice)
    }

    /// Adds what pusch-Config says beside the row, places the PUSCH and proves that it solves.
    fn finish(&self, choice: &mut Choice, dci: Option<Dci>) -> Result<Arc<Checked>> {
        let is_type_b = Scheme::named(choice.scenario.get(path!("pusch.scheme"))) == Some(Scheme::TypeB);
        if let Some(counting) = self.get(Field::AvailableSlotCounting) {
            choice.take(path!("pusch.availableSlotCounting"), true, counting);
        }
        let has_indicator = dci.is_some_and(|dci| self.get(Field::PatternIndicator(dci)).is_some());
        if is_type_b && has_indicator && choice.scenario.has(path!("cell.invalidSymbolPattern")) {
            choice.assume(
                path!("grant.invalidSymbolPatternIndicator"),
                1,
                "the DCI has this bit; 0 turns the pattern off",
            );
        }
        if choice.scenario.get(path!("grant.type")).whole_number() != Some(1) {
            comments::apply(self.comments, path!("pusch"), choice);
        }
        let mut checked = choice.check()?;
        choice.explain_unused(&checked);
        if !choice.scenario.has(path!("pusch.slot")) {
            place::row(&checked, &self.grid, choice);
            checked = choice.check()?;
        }
        let checked = Arc::new(checked);
        solve(Arc::clone(&checked))?;
        let plan = &checked.plan;
        let shape = format!("S {}, L {}, K {}", plan.first.start, plan.first.length, plan.k);
        choice.label = match plan.scheme {
            _ if !plan.multi_pusch.is_empty() => format!("{} PUSCHs", plan.multi_pusch.len()),
            Scheme::TypeB | Scheme::TypeA => format!("{}, {shape}", plan.scheme.label()),
            Scheme::Tboms => format!("TBoMS, {shape}, N {}", plan.n),
        };
        Ok(checked)
    }
}
