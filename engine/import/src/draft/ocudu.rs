//! The configured grant of an OCUDU file, whose gNB picks the row and the slot itself.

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
    /// `period` is `periodicity_slots`.
    pub fn ocudu_grant(&self, period: Node) -> Result<Choice> {
        let mut choice = self.base.clone();
        let symbols = self.numerology.symbols_per_slot();
        let slots = period.int(1, path!("grant.periodSymbols").numbers().bounds().1 / symbols)?;
        choice.take(path!("grant.kind"), GrantKind::Configured, period);
        choice.take(path!("grant.type"), 1, period);
        choice.take(path!("grant.periodSymbols"), slots * symbols, period);
        configured::show_two_periods(&mut choice);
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
    let reason = "OCUDU's first row fills the slot, unless an SRS takes its end";
    choice.assume(path!("pusch.scheme"), Scheme::TypeA, "the file sets no repetition");
    choice.assume(path!("pusch.S"), 0, "OCUDU builds its rows itself");
    choice.assume(path!("pusch.L"), numerology.symbols_per_slot(), reason);
}
