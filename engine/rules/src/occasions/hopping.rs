//! Frequency hopping (TS 38.214 6.3).

use super::solved::Solved;
use super::types::{Hops, Occasion};
use crate::spec::ceil_div;
use pusch_grid_scenario::settings::{Hopping, HoppingMode, SymbolType};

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
        pusch.hopping.as_ref()?.interval.or(pusch.bundling.as_ref()?.window_slots)
    }

    /// Whether SBFD occasions move into the subband (TS 38.214 6.1.2.2.2).
    ///
    /// Reading: a dynamic grant's do only if it also has an occasion wholly in non-SBFD symbols.
    pub fn shifts_sbfd_prbs(&self) -> bool {
        let is_non_sbfd =
            |occasion: &Occasion| self.grid.symbol_type(occasion.symbols) == Some(SymbolType::NonSbfd);
        self.is_configuration_2()
            && (self.plan.configured.is_some() || self.occasions.iter().any(is_non_sbfd))
    }

    /// Whether the PUSCH has a hopping offset for SBFD symbols: its own, or that of Msg3's table.
    pub fn has_sbfd_hop_offset(&self) -> bool {
        let sbfd = self.settings().pusch.sbfd.as_ref();
        sbfd.is_some_and(|sbfd| sbfd.hop_offset.is_some()) || self.plan.kind.is_msg3()
    }

    /// Whether the block size reckons with the DM-RS of intra-slot hopping.
    ///
    /// Reading: where only some occasions hop, the first that is sent decides.
    pub fn block_hops_in_slot(&self) -> bool {
        self.sent().next().or(self.occasions.first()).is_some_and(Occasion::hops_in_slot)
    }
}

/// The first resource block of an occasion, and that of its second hop if it has one.
#[derive(Clone, Copy)]
struct Starts {
    first: i32,
    second: Option<i32>,
}

/// TS 38.214 6.1.2.2.2 and 6.3.3. Nothing hops in SBFD symbols without an offset, and a subband to hop in.
fn starts_in_sbfd(solved: &Solved, hopping: &Hopping, in_bwp: Starts) -> Starts {
    let Some(subband) = solved.checked.cell.subband else { return Starts { second: None, ..in_bwp } };
    let sbfd = solved.settings().pusch.sbfd.as_ref();
    let first = if solved.shifts_sbfd_prbs() {
        subband.shifted(hopping.rb_start, sbfd.map_or(0, |sbfd| sbfd.rb_offset))
    } else {
        hopping.rb_start
    };
    let of_msg3 =
        solved.plan.kind.is_msg3().then(|| subband.msg3_hop_offset(hopping.rb_offset, hopping.bwp_size));
    let offset = sbfd.and_then(|sbfd| sbfd.hop_offset).or(of_msg3);
    Starts { first, second: offset.map(|offset| subband.second_hop(first, offset)) }
}

/// 1 or 2: the hop that the rule has an occasion start on; none if the PUSCH does not hop.
fn ruled_hop(solved: &Solved, mode: HoppingMode, occasion: &Occasion) -> Option<i32> {
    let numerology = solved.numerology();
    let slot_in_frame = numerology.slot_of(occasion.symbols.start).0 % (10 * numerology.slots_per_ms());
    let turn = match mode {
        HoppingMode::InterRepetition => occasion.nominal,
        HoppingMode::InterSlot => slot_in_frame / solved.hop_interval().unwrap_or(1),
        HoppingMode::IntraSlot => 0,
        HoppingMode::Off => return None,
    };
    Some(turn % 2 + 1)
}

pub(super) fn assign(solved: &mut Solved) {
    for index in 0..solved.occasions.len() {
        solved.occasions[index].hop = solved.entry_of(&solved.occasions[index]).and_then(|entry| entry.hop);
    }
    let checked = solved.checked.clone();
    let Some((hopping, [first, second])) = checked.settings.pusch.hopping.as_ref().zip(solved.hop_starts())
    else {
        return;
    };
    let in_bwp = Starts { first, second: Some(second) };
    let in_sbfd = starts_in_sbfd(solved, hopping, in_bwp);
    for index in 0..solved.occasions.len() {
        let occasion = &solved.occasions[index];
        let starts = if solved.is_in_sbfd(occasion) { in_sbfd } else { in_bwp };
        let ruled = ruled_hop(solved, hopping.mode, occasion)
            .map(|hop| if starts.second.is_some() { hop } else { 1 });
        let hop = occasion.hop.or(ruled);
        let (rb_start, other) = match starts.second {
            Some(second) if hop == Some(2) => (second, Some(starts.first)),
            second => (starts.first, second),
        };
        let second_rb_start = if hopping.mode == HoppingMode::IntraSlot { other } else { None };
        solved.occasions[index].hop = hop;
        solved.occasions[index].hops = Some(Hops { rb_start, second_rb_start });
    }
}
