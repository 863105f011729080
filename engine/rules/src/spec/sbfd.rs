//! Subband full duplex: which symbols have it (TS 38.213 11.1), and the PRBs in them (TS 38.214 6.1.2.2.2,
//! 6.3.3).

use super::tdd::Direction;
use pusch_grid_scenario::settings::SbfdRun;
use pusch_grid_scenario::{Error, Result, path};
use std::ops::RangeInclusive;

/// The reference symbols that a run covers, counted from its pattern's start.
pub fn covered(run: &SbfdRun) -> RangeInclusive<usize> {
    (run.start_slot.0 * 14 + run.start_symbol.0) as usize..=(run.end_slot.0 * 14 + run.end_symbol.0) as usize
}

/// Whether each symbol of a pattern is SBFD; errors name fields within the run.
pub(super) fn symbols(run: Option<&SbfdRun>, pattern: &[Direction]) -> Result<Vec<bool>> {
    let Some(run) = run else { return Ok(vec![false; pattern.len()]) };
    let last_slot = pattern.len() as i32 / 14 - 1;
    for (field, slot) in
        [(path!(SbfdRun, "startSlot"), run.start_slot), (path!(SbfdRun, "endSlot"), run.end_slot)]
    {
        if slot.0 > last_slot {
            return Err(Error::new(field, slot, format!("a slot of its pattern, 0 to {last_slot}")));
        }
    }
    if run.end_slot < run.start_slot {
        let allowed = format!("{} to {last_slot}, for the run to end after it starts", run.start_slot);
        return Err(Error::new(path!(SbfdRun, "endSlot"), run.end_slot, allowed));
    }
    if covered(run).is_empty() {
        let allowed = format!("{} to 13, for the run to end after it starts", run.start_symbol);
        return Err(Error::new(path!(SbfdRun, "endSymbol"), run.end_symbol, allowed));
    }
    let is_sbfd = |(index, &direction)| covered(run).contains(&index) && direction != Direction::Uplink;
    Ok(pattern.iter().enumerate().map(is_sbfd).collect())
}

/// The usable PRBs: those in both the uplink subband and the BWP.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Subband {
    /// The first, counted within the BWP.
    pub start: i32,
    /// How many there are.
    pub count: i32,
}

impl Subband {
    /// Whether some PRBs all lie in it.
    pub fn holds(self, rb_start: i32, rb_count: i32) -> bool {
        self.start <= rb_start && rb_start + rb_count <= self.start + self.count
    }

    /// 6.1.2.2.2: where Configuration 2 puts an allocation in SBFD symbols.
    pub fn shifted(self, rb_start: i32, offset: i32) -> i32 {
        self.start + (rb_start + offset) % self.count
    }

    /// 6.3.3.
    pub fn second_hop(self, rb_start: i32, offset: i32) -> i32 {
        self.start + (rb_start - self.start + offset).rem_euclid(self.count)
    }

    /// TS 38.213 Table 8.3-1 for this size, in the row that gives `offset` in the BWP; the first row if none
    /// does.
    pub fn msg3_hop_offset(self, offset: i32, bwp_size: i32) -> i32 {
        if offset == bwp_size / 4 {
            self.count / 4
        } else if offset == bwp_size - bwp_size / 4 && self.count >= 50 {
            -(self.count / 4)
        } else {
            self.count / 2
        }
    }
}
