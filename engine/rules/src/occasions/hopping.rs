//! Frequency hopping (TS 38.214 6.3).

use super::solved::Solved;
use super::types::{Hops, Occasion};
use crate::spec::ceil_div;
use pusch_grid_scenario::settings::{Hopping, HoppingMode};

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

    /// With DM-RS bundling, the slots between inter-slot hops: the interval, or else the window's length.
    pub fn hop_interval(&self) -> Option<i32> {
        let pusch = &self.settings().pusch;
        pusch
            .hopping
            .as_ref()?
            .interval
            .or(pusch.bundling.as_ref().and_then(|bundling| bundling.window_slots))
    }

    /// Whether SBFD occasions move into the subband. Reading: a dynamic grant wholly in SBFD symbols does not.
    pub fn shifts_sbfd_prbs(&self) -> bool {
        let spans_both = || !self.occasions.iter().all(|occasion| self.is_in_sbfd(occasion));
        self.is_configuration_2() && (self.plan.configured.is_some() || spans_both())
    }
}

/// The first resource block of an occasion, and that of its second hop if it has one.
#[derive(Clone, Copy)]
struct Starts {
    first: i32,
    second: Option<i32>,
}

/// TS 38.214 6.1.2.2.2 and 6.3.3; none if the scenario has no uplink subband.
fn starts_in_sbfd(solved: &Solved, hopping: &Hopping) -> Option<Starts> {
    let subband = solved.checked.cell.subband?;
    let sbfd = solved.settings().pusch.sbfd.as_ref();
    let first = if solved.shifts_sbfd_prbs() {
        subband.shifted(hopping.rb_start, sbfd.map_or(0, |sbfd| sbfd.rb_offset))
    } else {
        hopping.rb_start
    };
    let of_msg3 =
        solved.plan.kind.is_msg3().then(|| subband.msg3_hop_offset(hopping.rb_offset, hopping.bwp_size));
    let offset = sbfd.and_then(|sbfd| sbfd.hop_offset).or(of_msg3);
    Some(Starts { first, second: offset.map(|offset| subband.second_hop(first, offset)) })
}

pub(super) fn assign(solved: &mut Solved) {
    let checked = solved.checked.clone();
    let Some((hopping, [first, second])) = checked.settings.pusch.hopping.as_ref().zip(solved.hop_starts())
    else {
        return;
    };
    let in_sbfd = starts_in_sbfd(solved, hopping);
    let numerology = solved.numerology();
    for index in 0..solved.occasions.len() {
        let occasion = &solved.occasions[index];
        let starts =
            in_sbfd.filter(|_| solved.is_in_sbfd(occasion)).unwrap_or(Starts { first, second: Some(second) });
        let slot_in_frame = numerology.slot_of(occasion.symbols.start).0 % (10 * numerology.slots_per_ms());
        let turn = match hopping.mode {
            HoppingMode::InterRepetition => occasion.nominal,
            HoppingMode::InterSlot => slot_in_frame / solved.hop_interval().unwrap_or(1),
            HoppingMode::IntraSlot | HoppingMode::Off => 0,
        };
        solved.occasions[index].hops = Some(Hops {
            rb_start: starts.second.filter(|_| turn % 2 == 1).unwrap_or(starts.first),
            second_rb_start: starts.second.filter(|_| hopping.mode == HoppingMode::IntraSlot),
        });
    }
    let first = solved.sent().next().or(solved.occasions.first());
    solved.plan.hops_in_slot = first.is_some_and(Occasion::hops_in_slot);
}
