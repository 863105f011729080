//! The readings that the project has chosen where a clause leaves room. `docs/rules.md` lists each.

#![expect(missing_docs, reason = "each is its own description")]

pub const EXTENDED_PREFIX: &str =
    "An extended-prefix symbol is downlink or uplink only if all that it overlaps is.";
pub const CORESET0_SLOTS: &str = "Both monitoring slots of CORESET#0 count, for transmitted SSBs only.";
pub const PATTERN_RESTART: &str =
    "An invalid symbol pattern that does not divide 40 ms starts again every 40 ms.";
pub const NO_TIMING_ADVANCE: &str = "The half-duplex guard is measured with no timing advance.";
pub const OMITTED_IS_NO_START: &str =
    "An omitted occasion is never a start, and its right does not pass to the next.";
pub const NO_SEQUENCE: &str = "With no repK-RV, a block may start as with sequence 0000.";
pub const ANY_START: &str =
    "Where the UE picks the RVs, or with cg-nrofSlots, a block may start at any occasion.";
pub const PERIOD_END: &str = "An occasion that ends after its period is not within it.";
pub const LATE_START: &str =
    "An occasion that starts too late for L symbols ends with its slot, and is counted by those symbols.";
pub const ACK_TIMING: &str =
    "An ACK is for the bundle under way, and stops what starts after its DCI has ended.";
pub const MSGA_YIELDS: &str = "A half-duplex UE receives the SSB that its MsgA would overlap.";
pub const MSG3_HOPPING_DMRS: &str =
    "Msg3 has one additional DM-RS at most with either kind of frequency hopping.";
pub const PRIORITY: &str = "A transmission of higher priority cancels the whole repetition.";
pub const SKIPPED_SLOTS_TAKE_NO_TURN: &str = "Skipped slots take no turn of the SRS resource sets.";
pub const SLOT_LIMIT: &str = "Under a limit on repetitions in a slot, those past it are omitted.";
pub const RBG_OFFSET: &str = "In whole resource block groups, the hopping offset rounds up.";
pub const SBFD_EXTENDED_PREFIX: &str = "An extended-prefix symbol is SBFD only if all that it overlaps is.";
pub const SBFD_DOWNLINK_IS_USABLE: &str =
    "SBFD downlink neither omits nor skips a slot, for any grant, though older clauses name all downlink.";
pub const SBFD_GAP: &str =
    "The switching gap follows SBFD downlink too, and a change of symbol type opens none.";
pub const FIRST_SETS_TYPE: &str = "The first occasion sets the valid symbol type even if it is not sent.";
pub const INVALID_TYPE_TAKES_STEP: &str =
    "An actual repetition of the invalid symbol type takes its RV step.";
pub const SBFD_SHIFT: &str =
    "Configuration 2 always shifts a configured grant, but not a dynamic one that is wholly in SBFD symbols.";
pub const TYPE_1_SBFD_HOP: &str =
    "A Type 1 configured grant has its SBFD hopping offset in both configurations.";
pub const MSG3_SBFD_HOP: &str = "In SBFD symbols Msg3 keeps the row of TS 38.213 Table 8.3-1 that gives its plain offset, or else takes the first.";
pub const OCC_COUNTED: &str =
    "Cover code groups are of counted occasions, so a skipped slot may lie inside one.";
pub const OCC_ONE_OCCASION: &str = "Only cell DRX, another PUSCH, and TS 38.213 9 and 17.2 omit a whole cover code group; other causes hit one occasion.";
pub const OCC_CSI: &str =
    "Aperiodic CSI rides on the whole first cover code group, with one SRS resource set too.";
pub const OCC_LAST_GROUP: &str =
    "K ≥ 8 bars only the last occasion, so the last cover code group may start a block.";
pub const WINDOW_PLACES: &str = "Nominal windows are placed for each bundle, omitted occasions included, and for Type B by nominal repetitions.";
pub const DOWNLINK_BREAKS: &str = "Non-SBFD downlink or an SSB between two transmissions breaks a window.";
pub const RESTART: &str =
    "After an event that no DCI triggers, a new window opens even without pusch-WindowRestart.";
pub const DCI_EVENTS: &str = "A DCI triggers a priority, a cancellation, an SFI, a scheduled reception and a PUCCH, with the gap that each leaves.";
