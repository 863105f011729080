//! The clauses that results cite.

use crate::symbols::Cause;
use pusch_grid_scenario::settings::EventKind;

/// Allocation in time, and repetition.
pub const TIME_DOMAIN: &str = "TS 38.214 6.1.2.1";
/// The RV of each occasion.
pub const RV_TABLE: &str = "TS 38.214 Table 6.1.2.1-2";
/// The RVs of the second SRS resource set.
pub const RV_SHIFT_TABLE: &str = "TS 38.214 Table 6.1.2.1-3";
/// Repetition with a configured grant.
pub const CONFIGURED_GRANT: &str = "TS 38.214 6.1.2.3";
/// The transport block size.
pub const BLOCK_SIZE: &str = "TS 38.214 6.1.4.2";
/// Frequency hopping.
pub const HOPPING: &str = "TS 38.214 6.3";
/// The time to prepare a PUSCH.
pub const PREPARATION: &str = "TS 38.214 6.4";
/// Where SSBs lie.
pub const SSB: &str = "TS 38.213 4.1";
/// The PUSCH that a RAR schedules.
pub const MSG3: &str = "TS 38.213 8.3";
/// UCI on the PUSCH, and priorities.
pub const UCI: &str = "TS 38.213 9";
/// The timeline for multiplexing UCI.
pub const TIMELINE: &str = "TS 38.213 9.2.5";
/// A repeated PUCCH.
pub const PUCCH_REPETITION: &str = "TS 38.213 9.2.6";
/// TDD slot formats.
pub const SLOT_CONFIGURATION: &str = "TS 38.213 11.1";
/// The slot format indicator.
pub const SFI: &str = "TS 38.213 11.1.1";
/// The cancellation indication.
pub const CANCELLATION: &str = "TS 38.213 11.2A";
/// Monitoring CORESET#0.
pub const CORESET0: &str = "TS 38.213 13";
/// DAPS handover.
pub const DAPS: &str = "TS 38.213 15";
/// A half-duplex UE in paired spectrum.
pub const HALF_DUPLEX: &str = "TS 38.213 17.2";
/// The resources that UCI takes.
pub const Q_PRIME: &str = "TS 38.212 6.3.2.4.1";
/// Reading the circular buffer.
pub const RATE_MATCHING: &str = "TS 38.212 5.4.2.1";
/// Where DM-RS lies.
pub const DMRS: &str = "TS 38.211 6.4.1.1.3";
/// Semi-static channel occupancy.
pub const IDLE_PERIOD: &str = "TS 37.213 4.3";
/// Cell DRX.
pub const CELL_DRX: &str = "TS 38.321 5.34.3";
/// What RRC can signal.
pub const RRC: &str = "TS 38.331 6.3.2";
/// What a UE can do in a slot.
pub const CAPABILITY: &str = "TS 38.306 4.2.7.7";

/// The clause that gives a symbol a cause.
pub fn of_cause(cause: Cause) -> &'static str {
    match cause {
        Cause::Ssb | Cause::NcdSsb | Cause::AdditionalPciSsb => SSB,
        Cause::Coreset0 => CORESET0,
        Cause::Downlink | Cause::DedicatedDownlink => SLOT_CONFIGURATION,
        Cause::Guard | Cause::NcdGuard | Cause::AdditionalPciGuard => HALF_DUPLEX,
        Cause::IdlePeriod => IDLE_PERIOD,
        Cause::Painted
        | Cause::SwitchingGap
        | Cause::InvalidPattern
        | Cause::OtherCellSsb
        | Cause::ReferenceCellDownlink => TIME_DOMAIN,
    }
}

/// The clause that says what an event does.
pub fn of_event(kind: EventKind) -> &'static str {
    match kind {
        EventKind::Priority => UCI,
        EventKind::Cancellation => CANCELLATION,
        EventKind::Sfi => SFI,
        EventKind::DynamicDownlink => SLOT_CONFIGURATION,
        EventKind::Daps => DAPS,
        EventKind::CellDrx => CELL_DRX,
        EventKind::HalfDuplex => HALF_DUPLEX,
        EventKind::SameHarqGrant | EventKind::DfiAck => CONFIGURED_GRANT,
    }
}
