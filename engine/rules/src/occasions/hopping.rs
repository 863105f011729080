//! Frequency hopping (TS 38.214 6.3).

use super::solved::Solved;
use super::types::Hops;
use crate::spec::ceil_div;
use pusch_grid_scenario::settings::HoppingMode;

impl Solved {
    /// The first resource block of each of the two hops.
    pub fn hop_starts(&self) -> Option<[i32; 2]> {
        let hopping = self.settings().pusch.hopping.as_ref()?;
        // The baseline is the same sum with groups of one. Reading: the offset rounds up to whole groups.
        let group = self.settings().rules.hop_in_rbgs.unwrap_or(1);
        let groups = |blocks: i32| ceil_div(blocks.into(), group.into()) as i32;
        let first = hopping.rb_start / group;
        let second = (first + groups(hopping.rb_offset)) % groups(hopping.bwp_size);
        Some([first * group, second * group])
    }
}

pub(super) fn assign(solved: &mut Solved) {
    let Some(starts) = solved.hop_starts() else { return };
    let Some(hopping) = &solved.checked.settings.pusch.hopping else { return };
    let numerology = solved.numerology();
    for occasion in &mut solved.occasions {
        let slot_in_frame = numerology.slot_of(occasion.symbols.start).0 % (10 * numerology.slots_per_ms());
        let turn = match hopping.mode {
            HoppingMode::InterRepetition => occasion.nominal,
            HoppingMode::InterSlot => slot_in_frame / hopping.interval.unwrap_or(1),
            HoppingMode::IntraSlot => 0,
        };
        let second_rb_start = (hopping.mode == HoppingMode::IntraSlot).then_some(starts[1]);
        occasion.hops = Some(Hops { rb_start: starts[turn as usize % 2], second_rb_start });
    }
}
