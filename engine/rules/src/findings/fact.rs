//! A finding as data. `pusch-grid-figure` has the sentence for each.

use crate::occasions::{Mismatch, NoEffect, Occasion, Solved};
use crate::spec::sbfd::Subband;
use crate::spec::time::Symbol;
use crate::symbols::Causes;
use pusch_grid_scenario::settings::SsbCase;
use pusch_grid_scenario::{Path, Slot, Span, choice};

choice!(
    /// An error is a case that the specification does not define, a warning what a UE does not expect or
    /// cannot decode, and a note what is ignored.
    Level { Error = "error" => "Error", Warning = "warning" => "Warning", Note = "note" => "Note" }
);

/// A remark on a scenario that can still be computed.
#[derive(Clone, Debug, PartialEq)]
pub struct Finding {
    /// How much it matters.
    pub level: Level,
    /// The field that it is about.
    pub field: Path,
    /// What is found.
    pub fact: Fact,
    /// The clause behind it.
    pub clause: &'static str,
}

impl Finding {
    pub(super) fn error(field: &Path, fact: Fact, clause: &'static str) -> Self {
        Self { level: Level::Error, field: field.clone(), fact, clause }
    }

    pub(super) fn warning(field: &Path, fact: Fact, clause: &'static str) -> Self {
        Self { level: Level::Warning, field: field.clone(), fact, clause }
    }

    pub(super) fn note(field: &Path, fact: Fact, clause: &'static str) -> Self {
        Self { level: Level::Note, field: field.clone(), fact, clause }
    }
}

/// The occasions that a finding is about.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Occasions {
    /// The index of the first.
    pub first: usize,
    /// How many others there are.
    pub more: usize,
}

impl Occasions {
    /// Those that are sent and pass a test, if there are any.
    pub(super) fn sent_where(solved: &Solved, holds: impl Fn(&Occasion) -> bool) -> Option<Self> {
        let mut matching =
            solved.occasions.iter().enumerate().filter(|(_, occasion)| occasion.is_sent() && holds(occasion));
        let (first, _) = matching.next()?;
        Some(Self { first, more: matching.count() })
    }
}

/// What a finding says.
#[derive(Clone, Debug, PartialEq)]
#[expect(missing_docs, reason = "each variant's comment covers its fields")]
pub enum Fact {
    /// The SSB with this index lies on an uplink symbol.
    SsbOnUplink { ssb: usize, symbol: Symbol },
    /// An SSB is painted on an uplink symbol of this slot.
    PaintedSsbOnUplink(Slot),
    /// No table has this SSB case with this CORESET#0 spacing.
    Coreset0Unpaired { case: SsbCase, khz: i32 },
    /// This SSB case is of the other frequency range than the cell's spacing.
    SsbOfOtherRange(SsbCase),
    /// What a DCI schedules lies on symbols where the reference cell, in the same band, receives.
    OnReferenceCellDownlink(Occasions),

    /// An SBFD run, or SBFD paint, lies on uplink symbols.
    SbfdOverUplink,
    /// SBFD paint counts only in TDD, for a grant that can use it.
    SbfdPaintUnused,
    /// The occasion that sets the valid symbol type has both.
    FirstMixesTypes,
    /// A Type 1 configured grant has no valid symbol type.
    NoValidType,
    /// Two SRS resource sets stand beside SBFD.
    SrsSetsWithSbfd,
    /// These configured occasions lie on SBFD symbols of CORESET#0.
    ConfiguredOnCoreset0(Occasions),
    /// The uplink subband runs past the BWP, which leaves these PRBs.
    SubbandPastBwp(Subband),
    /// These SBFD occasions leave these usable PRBs.
    OutsideSubband(Occasions, Subband),
    /// The SBFD types of its symbols would keep this drawn occasion from being sent.
    DrawnOnWrongType(usize, Mismatch),
    /// This drawn occasion lies on symbols with these causes.
    DrawnOnInvalid { occasion: usize, causes: Causes },
    /// This drawn occasion starts before another has ended.
    DrawnOverlap { occasion: usize, other: usize },
    /// These drawn occasions start before the grant does.
    DrawnBeforeGrant(Occasions),
    /// A drawn occasion says whether it opens a window, and there is no DM-RS bundling.
    DrawnWindowNeedsBundling,

    /// Every repetition is lost or omitted.
    NothingSent,
    /// Every PUSCH of a multi-PUSCH row is omitted.
    NothingOfRowSent,
    /// A multi-PUSCH row with no extendedK2 leaves a gap before the PUSCH with this index.
    GapInRow(usize),
    /// This slot holds several PUSCHs of a row, at 480 or 960 kHz.
    SeveralPuschsInSlot(Slot),
    /// Msg3 without repetition cannot be sent in the slot of its grant, and is drawn in this one.
    PlainMsg3Moved(Slot),
    /// Mapping type A is stated, but some occasions do not start at symbol 0.
    MappingAMidSlot,
    /// K2 is this many slots, which only a multi-PUSCH row can signal.
    K2NeedsMultiPusch(i32),
    /// Candidates are configured without cg-RetransmissionTimer.
    CandidatesWithoutTimer,
    /// startingFromRV0 is configured with cg-RetransmissionTimer.
    StartingFromRv0WithTimer,
    /// A Type 1 Type A grant takes its K from repK, which has only these values.
    KNotInRepK(Vec<i32>),
    /// An ACK in DFI comes without cg-RetransmissionTimer.
    DfiWithoutTimer,
    /// Processing capability 2 is stated in frequency range 2.
    Capability2InFr2,
    /// A slot holds more repetitions than the UE's limit.
    TooManyInSlot { slot: Slot, count: usize, limit: i32 },
    /// The repetitions of this bundle outlast the period.
    LongerThanPeriod { bundle: i32, period_symbols: i32 },
    /// RRC has only the `short` periods, and whole slots up to `longest_ms`.
    PeriodNotInRrc { period_symbols: i32, short: Vec<i32>, longest_ms: i32 },
    /// Release 15 has no period of `slots`, but only those that are `listed`.
    PeriodNotInRelease15 { slots: i32, listed: Vec<i32> },
    /// No drawn occasion may start a block once the data is there.
    NoStartAfterArrival,
    /// The DCI lies before slot 0.
    DciBeforeSlot0,
    /// The DCI lies on these symbols, of which some are uplink.
    DciOnUplink(Span<Symbol>),
    /// The PUSCH starts `gap` symbols after the DCI, which is less than N2.
    TooSoonAfterDci { gap: i32, n2_half_symbols: i32 },

    /// A CSI report with no transport block does not have whole nominal repetitions.
    CsiAloneIsSplit,
    /// A semi-persistent report is said to have a transport block, or to be sent with TBoMS.
    SemiPersistentCsiWithData,
    /// A semi-persistent report stands beside a multi-PUSCH row.
    SemiPersistentCsiInRow,
    /// The CSI report rides on a single symbol.
    CsiOnSingleSymbol,
    /// The occasion that an aperiodic CSI report rides on is omitted.
    CsiLost,
    /// This occasion takes the HARQ-ACK of several PUCCHs.
    SeveralHarqAcks(usize),
    /// A PUCCH overlaps another on these symbols.
    PucchsOverlap(Span<Symbol>),
    /// A PUCCH that is not multiplexed lies, in this slot, on symbols with these causes.
    PucchNotSent(Slot, Causes),
    /// An overlapped repetition starts too early for the UCI.
    UciMissesTimeline,
    /// The PUCCH overlaps only single symbols.
    UciOnSingleSymbols,
    /// The UCI is multiplexed on this occasion, which is then omitted.
    UciLost(usize),
    /// Q′ cannot be worked out without `pusch.transport`.
    QPrimeNeedsCoding,
    /// The second hop runs past the bandwidth part.
    HopPastBwp { rb_start: i32, bwp_size: i32 },
    /// Inter-slot hopping has one slot only.
    InterSlotHoppingInOneSlot,
    /// A repeated Msg3 hops within the slot.
    RepeatedMsg3HopsInSlot,
    /// This hopping interval is not for unpaired spectrum.
    IntervalNotInTdd(i32),
    /// The PUSCH has an offset to hop by in SBFD symbols, and no subband to hop in.
    SbfdHopNeedsSubband,
    /// A TBoMS block needs this many code blocks.
    SeveralCodeBlocks(i64),
    /// Transform precoding cannot take this many PRBs.
    PrbsNotForPrecoding(i32),
    /// The grant has no room for an MCS index above this.
    McsAbove(i32),
    /// DM-RS bundling is on with several layers of Type B.
    BundlingWithLayers,
    /// Repeated Type A has several layers.
    RepetitionWithLayers,
    /// DM-RS bundling is on with a modulation above QPSK.
    BundlingAboveQpsk,
    /// This duplex mode has no bundling capability of this many slots.
    NoSuchCapability(i32),
    /// A window of this many slots is longer than the UE can keep.
    WindowTooLong(i32),
    /// Inter-slot hopping with bundling has neither an interval nor a window length.
    NoHopInterval,
    /// A cover code stands beside TBoMS.
    OccWithTboms,
    /// A cover code stands beside two SRS resource sets.
    OccWithSrsSets,
    /// A cover code stands beside frequency hopping.
    OccWithHopping,
    /// A cover code is set in TDD.
    OccInTdd,
    /// A cover code is set without transform precoding.
    OccWithoutPrecoding,
    /// A slot is skipped inside the cover code group of this occasion.
    SkipInGroup(usize),
    /// These are sent, but not all of their cover code group is.
    GroupInPart(Occasions),
    /// These are too short for their DM-RS.
    TooShortForDmrs(Occasions),
    /// DM-RS and overhead take every resource element.
    NoRoomForBlock,
    /// dmrs-AdditionalPosition 3 stands beside dmrs-TypeA-Position 3.
    ThirdDmrsPosition,
    /// These have a code rate above 1.
    RateAboveOne(Occasions),

    /// The event with this index changes nothing.
    EventWithoutEffect { event: usize, why: NoEffect },
    /// The field is used only under the condition that these words give.
    Unused { when: &'static str },
    /// The field counts for Type B alone.
    ForTypeBOnly,
    /// These SSBs do not stop a full-duplex UE.
    SsbInFullDuplex,
    /// Painted invalid symbols count for Type B alone.
    InvalidPaintOutsideTypeB,
    /// Painted directions count in TDD alone.
    DirectionPaintOutsideTdd,
}
