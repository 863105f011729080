//! Builds the scenario of one row, configured grant or example within an uplink bandwidth part.

use super::comments::{self, Comment};
use super::rows::{self, Row, Table};
use super::{cell, configured, coverage, frequency, modulation, place, redcap, sbfd, srs_sets};
use crate::gather::{Dci, Field, Known};
use crate::report::Choice;
use crate::tree::Node;
use crate::value::Enumeration;
use pusch_grid_rules::check::Checked;
use pusch_grid_rules::occasions::solve;
use pusch_grid_rules::spec::time::Numerology;
use pusch_grid_rules::symbols::Grid;
use pusch_grid_scenario::settings::Scheme;
use pusch_grid_scenario::{Lenient, Path, Result, path};
use serde_json::json;
use std::sync::Arc;

const AGGREGATION_FACTOR: Enumeration = Enumeration::of_field("n", "pusch.aggregationFactor");

/// A row, with the DCI format that picks it; none for format 0_0.
pub struct NamedRow<'a> {
    pub row: Row<'a>,
    pub dci: Option<Dci>,
    pub name: String,
}

/// What schedules a connected UE's PUSCH.
#[derive(Clone, Copy)]
pub struct Scheduler<'a> {
    /// The format that schedules or activates it; none for format 0_0, and for a Type 1 grant.
    pub dci: Option<Dci>,
    /// Its ConfiguredGrantConfig.
    pub grant: Option<Node<'a>>,
}

impl<'a> Scheduler<'a> {
    pub fn type_1(self) -> Option<Node<'a>> {
        self.grant?.find("rrc-ConfiguredUplinkGrant")
    }
}

/// An uplink bandwidth part of a cell.
pub struct Bwp<'a> {
    pub known: &'a Known<'a>,
    pub id: i32,
    pub numerology: Numerology,
    comments: &'a [Comment<'a>],
    /// The cell, with no PUSCH yet.
    pub base: Choice,
    grid: Grid,
}

impl<'a> Bwp<'a> {
    /// Drafts the cell. `half_duplex` is halfDuplexRedCapAllowed, for a UE that makes use of it.
    pub fn new(
        known: &'a Known<'a>,
        bwp: i32,
        half_duplex: Option<Node>,
        comments: &'a [Comment],
    ) -> Result<Self> {
        let mut base = cell::draft(known, bwp)?;
        cell::invalid_symbols(known, bwp, &mut base);
        if let Some(allowed) = half_duplex {
            redcap::half_duplex(allowed, &mut base);
        }
        comments::apply(comments, |field| field.is_within(path!("cell")), &mut base);
        base.scenario.set(path!("title"), cell::summary(known, &base.scenario).as_str());
        // Only a whole scenario can be checked, so the smallest PUSCH stands in for a moment.
        base.scenario.set(path!("pusch"), json!({"S": 0, "L": 2}));
        let cell = base.check()?.cell;
        base.scenario.remove(path!("pusch"));
        // A grant that no DCI schedules loses this again, with a line in its report.
        if let Some(offset) = known.settings.get(0, Field::KOffset) {
            base.attempt(path!("grant.dci"), |base| base.take_int(path!("grant.dci.kOffset"), offset));
        }
        Ok(Self { known, id: bwp, numerology: cell.numerology, comments, base, grid: Grid::new(cell) })
    }

    pub fn get(&self, field: Field) -> Option<Node<'a>> {
        self.known.settings.get(self.id, field)
    }

    /// The choice of a row that a DCI picks, and whether its PUSCH repeats.
    pub fn dynamic(&self, row: &Row, dci: Option<Dci>) -> Result<(Choice, bool)> {
        let mut choice = self.base.clone();
        self.write_row(row, dci, &mut choice)?;
        if dci.is_some() && !row.states_repetitions() && !row.is_for_type_b() {
            self.aggregate(&mut choice)?;
        }
        self.beside_row(Scheduler { dci, grant: None }, &mut choice);
        let checked = self.finish(&mut choice)?;
        Ok((choice, checked.plan.k * checked.plan.n > 1))
    }

    fn write_row(&self, row: &Row, dci: Option<Dci>, choice: &mut Choice) -> Result<()> {
        row.write(dci.and_then(|dci| self.get(Field::RepetitionType(dci))), choice)?;
        row.write_k2(choice);
        if let Some(length) = row.occ_length() {
            choice.attempt(path!("pusch.occ"), |choice| coverage::occ_of_row(length, choice));
        }
        Ok(())
    }

    fn aggregate(&self, choice: &mut Choice) -> Result<()> {
        if let Some(factor) = self.get(Field::AggregationFactor) {
            choice.take(path!("pusch.aggregationFactor"), factor.enumerated(&AGGREGATION_FACTOR)?, factor);
        }
        Ok(())
    }

    /// The choice of a configured grant. `activation` is the row that a DCI is taken to pick for Type 2.
    pub fn configured(&self, grant: Node<'a>, activation: Option<&NamedRow>) -> Result<Choice> {
        let mut choice = self.base.clone();
        configured::write(grant, self.numerology, &mut choice)?;
        let mut scheduler = Scheduler { dci: None, grant: Some(grant) };
        if let Some(type_1) = scheduler.type_1() {
            configured::write_type_1(type_1, &self.known.settings, self.id, self.numerology, &mut choice)?;
            choice.attempt(path!("pusch.occ"), |choice| coverage::occ_of_type_1(type_1, choice));
        } else if let Some(NamedRow { row, dci, name }) = activation {
            choice.assumed.push(format!("the activating DCI picks the row; {name} is taken"));
            scheduler.dci = *dci;
            self.write_row(row, *dci, &mut choice)?;
        } else {
            rows::assume_default_row(&mut choice);
        }
        self.beside_row(scheduler, &mut choice);
        self.finish(&mut choice)?;
        choice.label =
            format!("Type {} grant, {}", choice.scenario.get(path!("grant.type")).spelling(), choice.label);
        Ok(choice)
    }

    /// An example of repetition, for a file in which no row repeats.
    pub fn example(&self) -> Result<Choice> {
        let mut choice = self.base.clone();
        let is_for_type_a =
            [Field::AggregationFactor, Field::Hopping].iter().any(|&field| self.get(field).is_some());
        if is_for_type_a && Table::of(&self.known.settings, self.id, None).is_none() {
            rows::assume_default_row(&mut choice);
            self.aggregate(&mut choice)?;
        } else {
            choice.scenario.set(path!("pusch.scheme"), Scheme::TypeB);
            place::example(&self.grid, &mut choice)?;
        }
        self.beside_row(Scheduler { dci: Some(Dci::Format0_1), grant: None }, &mut choice);
        self.prove(&mut choice)?;
        Ok(choice)
    }

    /// Adds what pusch-Config and the configured grant say beside the row.
    fn beside_row(&self, scheduler: Scheduler<'a>, choice: &mut Choice) {
        let is_type_b = Scheme::named(choice.scenario.get(path!("pusch.scheme"))) == Some(Scheme::TypeB);
        if let Some(counting) = self.get(Field::AvailableSlotCounting) {
            choice.take(path!("pusch.availableSlotCounting"), true, counting);
        }
        let has_indicator = scheduler.dci.is_some_and(|dci| self.get(Field::PatternIndicator(dci)).is_some());
        if is_type_b && has_indicator && choice.scenario.has(path!("cell.invalidSymbolPattern")) {
            let reason = "the DCI has this bit; 0 turns the pattern off";
            choice.assume(path!("grant.invalidSymbolPatternIndicator"), 1, reason);
        }
        choice.attempt(path!("pusch.hopping"), |choice| frequency::write(self, scheduler, is_type_b, choice));
        choice.attempt(path!("pusch.srsSets"), |choice| srs_sets::write(self, scheduler, choice));
        choice.attempt(path!("pusch.sbfd"), |choice| sbfd::write(self, scheduler, choice));
        choice.attempt(path!("pusch.bundling"), |choice| coverage::bundling(self, scheduler, choice));
        choice.attempt(path!("pusch.transport"), |choice| modulation::write(self, scheduler, choice));
    }

    /// Adds what the comments of an export say, and proves the scenario.
    pub fn finish(&self, choice: &mut Choice) -> Result<Arc<Checked>> {
        let is_type_1 = choice.scenario.get(path!("grant.type")).whole_number() == Some(1);
        let is_of_grant = |field: &Path| !field.is_within(path!("cell"));
        comments::apply(
            self.comments,
            |field| is_of_grant(field) && !(is_type_1 && field == path!("pusch.slot")),
            choice,
        );
        self.prove(choice)
    }

    /// Places the PUSCH, proves that it solves and labels it.
    fn prove(&self, choice: &mut Choice) -> Result<Arc<Checked>> {
        let mut checked = choice.check()?;
        choice.explain_unused(&checked);
        self.report_unused(choice);
        if !choice.scenario.has(path!("pusch.slot")) {
            place::row(&checked, &self.grid, choice);
            checked = choice.check()?;
        }
        let checked = Arc::new(checked);
        solve(Arc::clone(&checked))?;
        let plan = &checked.plan;
        let shape = format!("S {}, L {}, K {}", plan.first.start, plan.first.length, plan.k);
        choice.label = if !plan.multi_pusch.is_empty() {
            format!("{} PUSCHs", plan.multi_pusch.len())
        } else if plan.scheme == Scheme::Tboms {
            format!("TBoMS, {shape}, N {}", plan.n)
        } else {
            format!("{}, {shape}", plan.scheme.label())
        };
        if let Some(dci) = plan.scheduling {
            choice.label += &format!(", K2 {}", dci.k2);
        }
        Ok(checked)
    }

    /// Lists the settings that bear on some PUSCH, but not on this one.
    fn report_unused(&self, choice: &mut Choice) {
        for node in Field::OPTIONS.iter().filter_map(|&field| self.get(field)) {
            if !choice.mentions(node) {
                choice.ignore(node, "this grant does not use it");
            }
        }
    }
}
