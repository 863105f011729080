//! The readings that the project has chosen where a clause leaves room. `docs/rules.md` lists each.

#![expect(missing_docs, reason = "each is its own description")]

pub const EXTENDED_PREFIX: &str = "\
    An extended-prefix symbol is downlink or uplink only if every symbol of the pattern that it overlaps \
    is.";
pub const CORESET0_SLOTS: &str =
    "CORESET#0 counts in both of its monitoring slots, and only for the SSBs that are transmitted.";
pub const PATTERN_RESTART: &str =
    "An invalid symbol pattern that does not divide 40 ms starts again every 40 ms.";
pub const NO_TIMING_ADVANCE: &str = "The half-duplex guard is measured with no timing advance.";
pub const MSGA_YIELDS: &str = "A half-duplex UE receives the SSB that its MsgA would overlap.";
pub const PERIOD_START: &str =
    "The gNB's own downlink takes just the first symbol of its period, so uplink may start on the second.";
pub const IDLE_IN_RELEASE_16: &str = "\
    In Release 16, idle time omits a Type B repetition and does not split it. The text that splits it is \
    of Release 17.";
pub const GAP_EDGES: &str = "\
    A measurement gap takes just the symbols that it overlaps, with no timing advance and no time to \
    retune.";
pub const OMITTED_IS_NO_START: &str = "\
    No block starts at an occasion that the configuration itself rules out, and the next occasion does \
    not become a start in its place.";
pub const NO_SEQUENCE: &str = "With no repK-RV, a block may start as with sequence 0000.";
pub const ANY_START: &str =
    "Where the UE picks the RVs, or with cg-nrofSlots, a block may start at any occasion.";
pub const PERIOD_END: &str = "An occasion that ends after its period is not within it.";
pub const LATE_START: &str = "\
    An occasion that starts too late for L symbols ends with its slot, and slot counting looks only at \
    those symbols.";
pub const ACK_BUNDLE: &str = "An ACK is for the bundle that is under way when it comes.";
pub const MSG3_HOPPING_DMRS: &str =
    "Msg3 has one additional DM-RS at most with either kind of frequency hopping.";
pub const PRIORITY: &str = "A transmission of higher priority cancels the whole repetition.";
pub const GONE_BEFORE_UCI: &str = "\
    An occasion of the invalid symbol type, or in a measurement gap, takes no HARQ-ACK, whatever else \
    omits it too.";
pub const SKIPPED_SLOTS_TAKE_NO_TURN: &str = "Skipped slots take no turn of the SRS resource sets.";
pub const SLOT_LIMIT: &str = "Under a limit on repetitions in a slot, those past it are omitted.";
pub const RBG_OFFSET: &str = "In whole resource block groups, the hopping offset rounds up.";
pub const SBFD_EXTENDED_PREFIX: &str =
    "An extended-prefix symbol is SBFD only if every symbol of the pattern that it overlaps is.";
pub const SBFD_GAP: &str =
    "The switching gap follows SBFD downlink too, and a change of symbol type opens none.";
pub const FIRST_SETS_TYPE: &str = "The first occasion sets the valid symbol type even if it is not sent.";
pub const LATER_REPORT_TYPE: &str = "\
    With no symbolType given, a later semi-persistent CSI report is taken to start on the valid symbol \
    type.";
pub const CONFIGURED_SKIPS_TYPE: &str = "\
    A configured Type A grant that counts available slots skips those of the invalid symbol type, as a \
    dynamic grant does.";
pub const INVALID_TYPE_TAKES_STEP: &str =
    "An actual repetition of the invalid symbol type takes its RV step.";
pub const SBFD_SHIFT: &str = "\
    Configuration 2 always shifts the PRBs of a configured grant. It shifts those of a dynamic grant \
    only if one of its occasions lies wholly in non-SBFD symbols.";
pub const BLOCK_BY_FIRST: &str = "\
    Where only some occasions hop within their slot, the first that is sent decides which DM-RS the \
    block size reckons with.";
pub const TYPE_1_SBFD_HOP: &str =
    "A Type 1 configured grant has its SBFD hopping offset in both configurations.";
pub const MSG3_SBFD_HOP: &str = "\
    In SBFD symbols Msg3 keeps the row of TS 38.213 Table 8.3-1 that gives its plain offset, or else \
    takes the first.";
pub const OCC_COUNTED: &str =
    "Cover code groups are made of counted occasions, so a skipped slot may lie inside one.";
pub const OCC_ONE_OCCASION: &str = "\
    Only cell DRX, another PUSCH, and TS 38.213 9 and 17.2 omit a whole cover code group; other causes \
    hit one occasion.";
pub const OCC_CSI: &str =
    "Aperiodic CSI rides on the whole first cover code group, with one SRS resource set too.";
pub const WINDOW_PLACES: &str = "\
    Each bundle has its own nominal windows. Omitted occasions count in placing them, and for Type B so \
    do lost nominal repetitions.";
pub const DOWNLINK_BREAKS: &str =
    "Non-SBFD downlink, an SSB or CORESET#0 between two transmissions breaks a window.";
pub const DCI_EVENTS: &str = "\
    A DCI triggers a priority, a cancellation, an SFI, a scheduled reception, another grant and a PUCCH, \
    with the gap that each leaves. It does not trigger DAPS.";
pub const ONLY_A_GAP: &str = "To a window, a single symbol or a repetition that DAPS omits is only a gap.";
pub const HOP_OUTLASTS_EVENT: &str =
    "A hop or a change of SRS resource set opens a window even if a DCI takes the occasion where it happens.";
