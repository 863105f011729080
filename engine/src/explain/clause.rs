//! The clauses that explanations cite, and the readings that the project has chosen where they leave room.

pub const TIME_DOMAIN: &str = "TS 38.214 6.1.2.1";
pub const RV_TABLE: &str = "TS 38.214 Table 6.1.2.1-2";
pub const RV_SHIFT_TABLE: &str = "TS 38.214 Table 6.1.2.1-3";
pub const CONFIGURED_GRANT: &str = "TS 38.214 6.1.2.3";
pub const BLOCK_SIZE: &str = "TS 38.214 6.1.4.2";
pub const HOPPING: &str = "TS 38.214 6.3";
pub const PREPARATION: &str = "TS 38.214 6.4";
pub const SSB: &str = "TS 38.213 4.1";
pub const MSG3: &str = "TS 38.213 8.3";
pub const UCI: &str = "TS 38.213 9";
pub const TIMELINE: &str = "TS 38.213 9.2.5";
pub const PUCCH_REPETITION: &str = "TS 38.213 9.2.6";
pub const SLOT_CONFIGURATION: &str = "TS 38.213 11.1";
pub const SFI: &str = "TS 38.213 11.1.1";
pub const CANCELLATION: &str = "TS 38.213 11.2A";
pub const CORESET0: &str = "TS 38.213 13";
pub const DAPS: &str = "TS 38.213 15";
pub const HALF_DUPLEX: &str = "TS 38.213 17.2";
pub const Q_PRIME: &str = "TS 38.212 6.3.2.4.1";
pub const RATE_MATCHING: &str = "TS 38.212 5.4.2.1";
pub const DMRS: &str = "TS 38.211 6.4.1.1.3";
pub const IDLE_PERIOD: &str = "TS 37.213 4.3";
pub const CELL_DRX: &str = "TS 38.321 5.34.3";
pub const RRC: &str = "TS 38.331 6.3.2";
pub const CAPABILITY: &str = "TS 38.306 4.2.7.7";

pub mod reading {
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
    pub const PRIORITY: &str = "A transmission of higher priority cancels the whole repetition.";
    pub const SKIPPED_SLOTS_TAKE_NO_TURN: &str = "Skipped slots take no turn of the SRS resource sets.";
    pub const SLOT_LIMIT: &str = "Under a limit on repetitions in a slot, those past it are omitted.";
    pub const RBG_OFFSET: &str = "In whole resource block groups, the hopping offset rounds up.";
}
