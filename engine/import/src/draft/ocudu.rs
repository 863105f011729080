//! The repetition and the configured grant of an OCUDU file, whose gNB picks the row and the slot itself.

use super::bwp::Bwp;
use super::configured;
use crate::gather::Field;
use crate::report::Choice;
use crate::tree::Node;
use pusch_grid_rules::spec::time::Numerology;
use pusch_grid_scenario::settings::{GrantKind, Scheme};
use pusch_grid_scenario::{Result, path};

// From du_high_config.h.
const DEFAULT: &str = "OCUDU's default";
const DEFAULT_BLOCKS: i32 = 10;
const DEFAULT_MCS: i32 = 5;

impl Bwp<'_> {
    /// OCUDU adds one row with `max_nof_rep` repetitions of Type A, and counts them by available slots.
    pub fn ocudu_repetition(&self, repetitions: Node) -> Result<Choice> {
        let mut choice = self.base.clone();
        choice.take(path!("pusch.scheme"), Scheme::TypeA, repetitions);
        assume_whole_slot(self.numerology, &mut choice);
        choice.take_int(path!("pusch.K"), repetitions)?;
        choice.take(path!("pusch.availableSlotCounting"), true, repetitions);
        match self.get(Field::RepetitionTrigger) {
            Some(forced) if forced.is("force_rep") => {
                let line = forced.line();
                choice
                    .assumed
                    .push(format!("the UE supports repetition, which force_rep (line {line}) asks for"));
            }
            Some(threshold) => choice.assumed.push(format!(
                "the UE supports repetition, and its SINR is below sinr_rep_threshold (line {})",
                threshold.line()
            )),
            None => choice.conflicts.push(format!(
                "max_nof_rep (line {}) sets this row up, but the gNB picks it only with sinr_rep_threshold \
                 or force_rep, and neither was found",
                repetitions.line()
            )),
        }
        self.finish(&mut choice)?;
        Ok(choice)
    }

    /// The Type 1 grant of `cg`, whose `periodicity_slots` is `period`.
    pub fn ocudu_grant(&self, period: Node) -> Result<Choice> {
        let mut choice = self.base.clone();
        let symbols = self.numerology.symbols_per_slot();
        let slots = period.int(1, path!("grant.periodSymbols").numbers().bounds().1 / symbols)?;
        choice.take(path!("grant.kind"), GrantKind::Configured, period);
        choice.take(path!("grant.type"), 1, period);
        choice.take(path!("grant.periodSymbols"), slots * symbols, period);
        configured::show_two_periods(&mut choice);
        choice.assume(path!("pusch.scheme"), Scheme::TypeA, "no repetition was found for this grant");
        assume_whole_slot(self.numerology, &mut choice);
        choice.attempt(path!("pusch.transport"), |choice| {
            for (setting, field, default) in [
                (Field::GrantMcs, path!("pusch.transport.mcs"), DEFAULT_MCS),
                (Field::GrantBlocks, path!("pusch.transport.prbs"), DEFAULT_BLOCKS),
            ] {
                match self.get(setting) {
                    Some(node) => choice.take_int(field, node)?,
                    None => choice.assume(field, default, DEFAULT),
                }
            }
            Ok(())
        });
        self.finish(&mut choice)?;
        choice.label = format!("Type 1 grant, {}", choice.label);
        Ok(choice)
    }
}

pub fn assume_whole_slot(numerology: Numerology, choice: &mut Choice) {
    let reason = "OCUDU's row for an uplink slot fills it, unless an SRS takes its end";
    choice.assume(path!("pusch.S"), 0, "OCUDU builds its rows itself");
    choice.assume(path!("pusch.L"), numerology.symbols_per_slot(), reason);
}
