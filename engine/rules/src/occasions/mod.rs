//! From symbols to occasions: the procedure of TS 38.214 6.1.2.

mod breaks;
mod configured;
mod csi;
mod drawn;
mod effects;
mod events;
mod hopping;
mod layout;
mod occ;
mod payload;
mod pucch;
mod q_prime;
mod reasons;
mod rv;
mod sbfd;
mod slots;
mod solved;
mod totals;
mod type_b;
mod types;
mod uci;
mod windows;

pub use breaks::BreakCause;
pub use effects::Effects;
pub use events::NoEffect;
pub use occ::code_sign;
pub use pucch::PucchTransmission;
pub use q_prime::{QPrime, QPrimeTerm};
pub use reasons::*;
pub use solved::Solved;
pub use totals::Totals;
pub use types::*;
pub use uci::Uci;
pub use windows::{ActualWindow, Break, NominalWindow, Windows};

use crate::check::{Checked, Plan};
use crate::symbols::Grid;
use pusch_grid_scenario::{Error, Result, limits, path};
use std::rc::Rc;
use std::sync::Arc;

/// Works out a scenario's occasions.
///
/// # Errors
/// If counting finds no available slot, or the bundles pass a limit.
pub fn solve(checked: Arc<Checked>) -> Result<Solved> {
    let grid = Rc::new(Grid::new(checked.cell.clone()));
    let plan = checked.plan.clone();
    solve_plan(checked, grid, plan)
}

/// Solves another plan on the same symbols. Each pass says what it needs from those before it.
pub(crate) fn solve_plan(checked: Arc<Checked>, grid: Rc<Grid>, plan: Plan) -> Result<Solved> {
    let mut solved = Solved {
        effects: Effects::new(&checked, &plan),
        pucchs: pucch::transmissions(&checked, &grid),
        checked,
        grid,
        plan,
        valid_type: None,
        block: None,
        nominals: Vec::new(),
        occasions: Vec::new(),
        skipped: Vec::new(),
        ucis: Vec::new(),
        windows: Windows::default(),
        arrival: None,
        searched_slots: 0,
    };
    solved.valid_type = sbfd::valid_type(&solved);
    for period in 0..solved.plan.periods() {
        add_bundle(&mut solved, period)?;
    }
    // Needs every bundle's starts, with the occasions still in bundle order.
    configured::place_data(&mut solved);
    // Bundles longer than their period run into each other. From here on an occasion's index names it.
    solved.occasions.sort_by_cached_key(|occasion| occasion.symbols.start);
    drawn::replace_occasions(&mut solved);
    solved.arrival = configured::arrival(&solved);
    hopping::assign(&mut solved);
    // The DM-RS, and so the block, depend on whether anything hops within its slot.
    solved.block = solved.plan.coding.and_then(|coding| solved.block_with(coding));
    // Needs to know which occasions the data uses.
    solved.ucis = uci::multiplex(&solved);
    // A second copy of the report depends on whether there is UCI.
    csi::place_report(&mut solved);
    // The coded bits are those that UCI leaves.
    payload::assign(&mut solved);
    // Needs every omission, the hops, and whether the PUCCH is sent by itself.
    solved.windows = windows::of(&solved);
    Ok(solved)
}

fn add_bundle(solved: &mut Solved, period: i32) -> Result<()> {
    let mut bundle = layout::bundle(solved, period)?;
    // An occasion keeps the first reason for which it is omitted, and the limit counts only those still sent.
    csi::omit_if_split(solved, &mut bundle);
    type_b::omit_past_slot_limit(solved, &mut bundle);
    events::end_early(solved, &mut bundle);
    occ::omit_groups(solved, &mut bundle);
    // After every omission, since a rule switch gives omitted occasions no step.
    rv::count(solved, &mut bundle.occasions, 0);
    // Where a block may start depends on the RVs.
    configured::mark_starts(solved, &mut bundle);
    solved.nominals.append(&mut bundle.nominals);
    solved.occasions.append(&mut bundle.occasions);
    if solved.occasions.len() > limits::OCCASIONS {
        let allowed = format!("at most {period}, to stay within {} occasions", limits::OCCASIONS);
        return Err(Error::new(path!("grant.periods"), solved.plan.periods(), allowed));
    }
    Ok(())
}
