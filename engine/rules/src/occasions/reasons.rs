//! Why an occasion is as it is. The pass that decides a thing records its reason, and all words come from
//! that.

use crate::symbols::Causes;
use pusch_grid_scenario::choice;

/// Why an occasion starts or ends where it does.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Edge {
    /// Its nominal repetition starts or ends there.
    Nominal,
    /// A slot boundary lies there.
    SlotBoundary,
    /// The symbol beyond is of the other SBFD type.
    TypeChange,
    /// Symbols with these causes lie beyond.
    Invalid(Causes),
    /// A single symbol of the next nominal repetition on that side has joined it, under `rules.joinOrphan`.
    Joined,
}

choice!(
    /// Why the SBFD types of some symbols keep a PUSCH off them.
    Mismatch {
        MixedTypes = "mixed-types" => "both SBFD and non-SBFD symbols",
        InvalidType = "symbol-type" => "symbols of the invalid type",
    }
);

/// Why an occasion is not sent.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Omission {
    /// It is one symbol long, and L is not.
    SingleSymbol,
    /// It has several symbols, but fewer than both L and `rules.minActualLength`.
    BelowMinimum,
    /// It is drawn by hand as omitted.
    ByHand,
    /// It overlaps symbols with these causes.
    Blocked(Causes),
    /// It is what is left of its nominal repetition after the idle time of a gNB's channel occupancy.
    AfterIdle,
    /// Its symbols are of both SBFD types, or of the invalid one.
    SymbolType(Mismatch),
    /// A configured Type A occasion that starts too late in its slot to hold L symbols.
    TooShort,
    /// It ends after its period.
    PeriodEnd,
    /// The event with this index.
    Event(usize),
    /// A repeated PUCCH is sent in its place.
    RepeatedPucch,
    /// A later semi-persistent report whose nominal repetition is split.
    SplitCsi,
    /// Another occasion of its cover code group is omitted for this cause, which takes them all.
    WithGroup(GroupCause),
    /// Its slot is full, under `rules.maxActualPerSlot`.
    SlotLimit,
    /// It could be sent, but the block does not use it.
    NoData,
}

/// What omits a whole cover code group.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum GroupCause {
    /// The event with this index.
    Event(usize),
    /// A half-duplex UE must receive: symbols with these causes.
    HalfDuplex(Causes),
    /// A repeated PUCCH.
    RepeatedPucch,
}

/// Why an occasion has its redundancy version.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum RvReason {
    /// The RVs follow an order, and it has its turn in that.
    Counted(RvCount),
    /// A rule switch gives it no turn, because it is omitted.
    OmittedIsNotCounted,
    /// A rule switch gives it no turn, because its SBFD symbol type is invalid.
    InvalidTypeIsNotCounted,
    /// It is a candidate that no block uses, and has the RV that a block would start with.
    UnusedCandidate,
    /// The grant has no RV but 0: MsgA, or a configured grant without repK-RV.
    Always0,
    /// Each PUSCH of a multi-PUSCH row has its own bit in the DCI.
    OwnBit,
    /// With cg-RetransmissionTimer.
    UeChooses,
    /// Its entry in `drawn` gives it.
    ByHand,
}

/// An occasion's turn in the order of the RVs.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct RvCount {
    /// What takes one turn.
    pub unit: RvUnit,
    /// How many of those have had theirs. With two SRS resource sets, each set counts by itself.
    pub before: i32,
    /// A rule switch has left an earlier one out of that count.
    pub has_left_out: bool,
    /// The places by which `rules.rv0OnLongest` turns the order.
    pub rotation: i32,
    /// The occasion has the other SRS resource set than the first one has.
    pub is_other_set: bool,
}

/// What takes one turn in the order of the RVs.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum RvUnit {
    /// Each actual repetition, or each counted slot.
    Occasion,
    /// Each nominal repetition, under `rules.rvPerNominal`.
    Nominal,
    /// The N slots of a TBoMS repetition.
    TbomsRepetition,
    /// A cover code group.
    CoverGroup,
}

/// Whether a transport block may start at an occasion of a configured grant.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct StartRight {
    /// A block may start there.
    pub may_start: bool,
    /// The rule that decides that.
    pub rule: StartRule,
}

/// A rule of TS 38.214 6.1.2.3 on where a transport block may start.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum StartRule {
    /// Not at an occasion that the UE knows in advance to be omitted.
    NotIfOmitted,
    /// Only at the first occasion, since startingFromRV0 is off.
    FirstBySetting,
    /// Only at the first slot of a TBoMS repetition.
    FirstSlotOfRepetition,
    /// Only at the first occasion of a cover code group.
    FirstOfGroup,
    /// At any occasion, since the UE chooses the RVs or counts them from the start of the block.
    Anywhere,
    /// Sequence 0231: only at the first occasion.
    FirstOf0231,
    /// Sequence 0231 with two SRS resource sets: only at the first RV0 of each set.
    FirstRv0OfSet,
    /// Sequence 0303: only on RV0.
    OnRv0,
    /// Sequence 0000: at any occasion, but for the next two rules.
    AnywhereIn0000,
    /// With K ≥ 8, not in the last nominal repetition.
    NotInLastNominal,
    /// With K ≥ 8, not at the last occasion.
    NotAtLastOccasion,
    /// `rules.no0303StartInLastNominal`.
    NotInLastNominalBySwitch,
}
