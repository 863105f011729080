//! A cell's uplink settings as a UE would hold them: each stays until a later message changes it.

use crate::tree::Node;

/// Stands for initialUplinkBWP-RedCap among the bandwidth parts, after the ids that RRC has.
pub const REDCAP_BWP: i32 = 5;

/// A setting's kind; most are named after their RRC field.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Field {
    ActiveBwp,
    /// genericParameters of a bandwidth part other than the initial one.
    Bwp,
    DedicatedSlot,
    CommonRows,
    /// The common rows, as OpenAirInterface's numbered keys.
    NumberedRows,
    DedicatedRows,
    MultiPuschRows,
    /// The allocation table of DCI format 0_1 or 0_2.
    Rows(Dci),
    RepetitionType(Dci),
    PatternIndicator(Dci),
    AggregationFactor,
    AvailableSlotCounting,
    InvalidPattern,
    SwitchingGap,
    /// frequencyHopping, which is for Type A.
    Hopping,
    /// The hopping mode of DCI 0_1 for Type B, or of DCI 0_2 for both types.
    HoppingOf(Dci),
    HoppingOffsets(Dci),
    SbfdHoppingOffsets(Dci),
    ResourceAllocation(Dci),
    Bundling,
    SrsSets,
    SrsMapping,
    SrsRvOffset,
    /// What holds the carriers with an uplink subband.
    Subbands,
    SbfdConfiguration2,
    SbfdRbOffset,
    /// The cell has PRACH occasions in SBFD symbols.
    SbfdRach,
    ConfiguredGrant,
    Msg3Repetitions,
    /// rsrp-ThresholdMsg3, which shows that Msg3 is repeated where no list does.
    Msg3Threshold,
    /// What holds the fields of a MsgA PUSCH resource; its index is the group's.
    MsgA,
    HalfDuplexRedCap,
    /// nonCellDefiningSSB; its index is the downlink bandwidth part's.
    NcdSsb,
    /// One gap of measGapConfig; `gaps.rs` gives each its index.
    MeasurementGap,
    /// cellSpecificKoffset.
    KOffset,
    Pi2Bpsk,
    TransformPrecoder,
    /// mcs-TableTransformPrecoder.
    PrecodedMcsTable,
    /// The first pucch-Config that has resources.
    PucchConfig,
    /// `pusch.max_nof_rep` in an OCUDU file.
    Repetitions,
    /// The key that makes OCUDU's scheduler use them: `force_rep` or `sinr_rep_threshold`.
    RepetitionTrigger,
    /// The keys of `cg` in an OCUDU file.
    GrantPeriod,
    GrantBlocks,
    GrantMcs,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Dci {
    Format0_1,
    Format0_2,
}

impl Dci {
    pub fn name(self) -> &'static str {
        ["DCI 0_1", "DCI 0_2"][self as usize]
    }
}

impl Field {
    /// The settings that only some kinds of grant use. The report of any other grant lists them as ignored.
    pub const OPTIONS: &[Self] = &[
        Self::AggregationFactor,
        Self::AvailableSlotCounting,
        Self::Hopping,
        Self::HoppingOf(Dci::Format0_1),
        Self::HoppingOf(Dci::Format0_2),
        Self::HoppingOffsets(Dci::Format0_1),
        Self::HoppingOffsets(Dci::Format0_2),
        Self::SbfdHoppingOffsets(Dci::Format0_1),
        Self::SbfdHoppingOffsets(Dci::Format0_2),
        Self::SbfdConfiguration2,
        Self::SbfdRbOffset,
        Self::SbfdRach,
        Self::Bundling,
        Self::SrsMapping,
        Self::SrsRvOffset,
        Self::Repetitions,
        Self::Pi2Bpsk,
    ];

    /// Whether the setting goes when pusch-Config is sent again without it (Need R or S in TS 38.331).
    pub fn lapses(self) -> bool {
        use Field::*;
        matches!(self, RepetitionType(_) | PatternIndicator(_) | AggregationFactor | Hopping | HoppingOf(_))
            || matches!(
                self,
                AvailableSlotCounting | InvalidPattern | SwitchingGap | SrsMapping | SrsRvOffset
            )
            || matches!(self, Pi2Bpsk | TransformPrecoder | PrecodedMcsTable)
    }

    /// Whether the setting goes when BWP-UplinkDedicated is sent again without it.
    pub fn lapses_with_bwp(self) -> bool {
        matches!(self, Self::SbfdConfiguration2 | Self::SbfdRbOffset)
    }

    pub fn is_in_pusch_config(self) -> bool {
        use Field::*;
        self.lapses()
            || matches!(self, DedicatedRows | MultiPuschRows | Rows(_))
            || matches!(self, HoppingOffsets(_) | SbfdHoppingOffsets(_) | ResourceAllocation(_) | Bundling)
    }

    /// Whether the setting shows only beside others, so that it makes no cell by itself.
    pub fn is_incidental(self) -> bool {
        use Field::*;
        matches!(self, ActiveBwp | ResourceAllocation(_) | TransformPrecoder | PrecodedMcsTable | PucchConfig)
    }

    /// Whether it is one UE's, rather than the whole cell's.
    pub fn is_dedicated(self) -> bool {
        use Field::*;
        self.is_in_pusch_config()
            || self.lapses_with_bwp()
            || matches!(self, ActiveBwp | DedicatedSlot | SrsSets | ConfiguredGrant | NcdSsb)
            || matches!(self, MeasurementGap | PucchConfig)
    }
}

/// Which setting: `index` tells apart slots, and configured grants.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Place {
    pub bwp: i32,
    pub field: Field,
    pub index: i32,
}

impl Place {
    pub fn is_dedicated(self) -> bool {
        self.field.is_dedicated() || ![0, REDCAP_BWP].contains(&self.bwp)
    }
}

#[derive(Clone, Copy)]
pub struct Setting<'a> {
    pub place: Place,
    pub node: Node<'a>,
    digest: u64,
}

#[derive(Clone, Copy)]
pub enum Change<'a> {
    Set(Setting<'a>),
    Release(Place),
    /// Every setting of a bandwidth part whose field passes the test.
    ReleaseAll(i32, fn(Field) -> bool),
}

impl<'a> Change<'a> {
    pub fn set(place: Place, node: Node<'a>) -> Self {
        Self::Set(Setting { place, node, digest: node.digest() })
    }

    /// Sets a place only if it is empty. A later value is no new state of the cell.
    pub fn set_once(place: Place, node: Node<'a>) -> Self {
        Self::Set(Setting { place, node, digest: 0 })
    }
}

#[derive(Clone, Default)]
pub struct Settings<'a>(Vec<Setting<'a>>);

impl<'a> Settings<'a> {
    pub fn apply(&mut self, change: Change<'a>) {
        match change {
            Change::Set(new) => match self.0.iter_mut().find(|old| old.place == new.place) {
                Some(old) if old.digest == new.digest => {}
                Some(old) => *old = new,
                None => self.0.push(new),
            },
            Change::Release(place) => self.0.retain(|old| old.place != place),
            Change::ReleaseAll(bwp, test) => {
                self.0.retain(|old| old.place.bwp != bwp || !test(old.place.field))
            }
        }
    }

    pub fn release_dedicated(&mut self) {
        self.0.retain(|old| !old.place.is_dedicated());
    }

    pub fn iter(&self) -> impl Iterator<Item = &Setting<'a>> {
        self.0.iter()
    }

    pub fn all(&self, bwp: i32, field: Field) -> impl Iterator<Item = &Setting<'a>> {
        // A RedCap UE has the dedicated settings of the initial bandwidth part in its own.
        let bwp = if bwp == REDCAP_BWP && field.is_dedicated() { 0 } else { bwp };
        self.iter().filter(move |setting| setting.place.bwp == bwp && setting.place.field == field)
    }

    pub fn get(&self, bwp: i32, field: Field) -> Option<Node<'a>> {
        self.all(bwp, field).next().map(|setting| setting.node)
    }

    /// Whether it holds all that `other` does, unchanged.
    pub fn includes(&self, other: &Self) -> bool {
        // Settings mostly keep their order, so each search starts where the last one ended.
        let mut start = 0;
        other.iter().all(|wanted| {
            let order = (start..self.0.len()).chain(0..start);
            let found = order.into_iter().find(|&index| self.0[index].place == wanted.place);
            start = found.map_or(0, |index| index + 1);
            found.is_some_and(|index| self.0[index].digest == wanted.digest)
        })
    }
}
