//! The clauses that results cite.

use crate::symbols::Cause;
use pusch_grid_scenario::settings::EventKind;
use pusch_grid_scenario::{Path, path};

/// Allocation in time, and repetition.
pub const TIME_DOMAIN: &str = "TS 38.214 6.1.2.1";
/// The RV of each occasion.
pub const RV_TABLE: &str = "TS 38.214 Table 6.1.2.1-2";
/// The RVs of the second SRS resource set.
pub const RV_SHIFT_TABLE: &str = "TS 38.214 Table 6.1.2.1-3";
/// The RV of each PUSCH of a multi-PUSCH row.
pub const MULTI_PUSCH_RV: &str = "TS 38.212 Table 7.3.1.1.2-34";
/// The allocations that each mapping type allows.
pub const VALID_ALLOCATIONS: &str = "TS 38.214 Table 6.1.2.1-1";
/// CSI reports on the PUSCH.
pub const CSI: &str = "TS 38.214 5.2.3";
/// The MCS tables.
pub const MCS: &str = "TS 38.214 6.1.4.1";
/// Which DM-RS configuration a PUSCH has.
pub const DMRS_PROCEDURE: &str = "TS 38.214 6.2.2";
/// Frequency hopping of Type A and TBoMS.
pub const HOPPING_TYPE_A: &str = "TS 38.214 6.3.1";
/// The fields of a RAR's grant.
pub const RAR: &str = "TS 38.213 8.2";
/// The PUSCH of two-step random access.
pub const MSGA: &str = "TS 38.213 8.1A";
/// A RedCap UE's non-cell-defining SSB.
pub const REDCAP: &str = "TS 38.213 17.1";
/// Code blocks of the uplink shared channel.
pub const CODE_BLOCKS: &str = "TS 38.212 6.2.3";
/// The fields of DCI format 0_1.
pub const DCI_0_1: &str = "TS 38.212 7.3.1.1.2";
/// Transform precoding.
pub const TRANSFORM_PRECODING: &str = "TS 38.211 6.3.1.4";
/// The windows of DM-RS bundling.
pub const BUNDLING: &str = "TS 38.214 6.1.7";
/// The RV of each cover code group.
pub const OCC_RV_TABLE: &str = "TS 38.214 Table 6.1.2.1-2A";
/// The cover codes.
pub const OCC_CODES: &str = "TS 38.211 6.3.1.2a";
/// The valid symbol type under subband full duplex.
pub const SBFD: &str = "TS 38.214 6.1.2.1a";
/// The SRS resource sets under subband full duplex.
pub const SBFD_SRS: &str = "TS 38.214 6.1.1.3";
/// The PRBs of an allocation, in SBFD symbols too.
pub const FREQUENCY_DOMAIN: &str = "TS 38.214 6.1.2.2.2";
/// Frequency hopping in SBFD symbols.
pub const SBFD_HOPPING: &str = "TS 38.214 6.3.3";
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
/// Repetition Type B round idle time.
pub const AFTER_IDLE: &str = "TS 37.213 4.3.2";
/// Measurement gaps.
pub const MEASUREMENT_GAP: &str = "TS 38.321 5.14";
/// When the MAC builds a transport block.
pub const HARQ_ENTITY: &str = "TS 38.321 5.4.2.1";
/// How soon an ACK in DFI stops the repetitions.
pub const DFI_TIMING: &str = "TS 38.214 6.1";
/// Cell DRX.
pub const CELL_DRX: &str = "TS 38.321 5.34.3";
/// What RRC can signal.
pub const RRC: &str = "TS 38.331 6.3.2";
/// What a UE can bundle.
pub const BUNDLING_CAPABILITY: &str = "TS 38.306 4.2.7.2";
/// What a UE can do in a slot.
pub const CAPABILITY: &str = "TS 38.306 4.2.7.7";

/// The clause for each field and those within it, inner ones first. Any other field is of [`TIME_DOMAIN`].
const OF_FIELDS: &[(&Path, &str)] = &[
    (path!("cell.tdd.pattern1.sbfd"), SBFD),
    (path!("cell.tdd.pattern2.sbfd"), SBFD),
    (path!("cell.ulSubband"), SLOT_CONFIGURATION),
    (path!("pusch.sbfd.rbOffset"), FREQUENCY_DOMAIN),
    (path!("pusch.sbfd.hopOffset"), SBFD_HOPPING),
    (path!("pusch.sbfd"), SBFD),
    (path!("rules.invalidTypeTakesRvStep"), SBFD),
    (path!("cell.tdd"), SLOT_CONFIGURATION),
    (path!("cell.ssb"), SLOT_CONFIGURATION),
    (path!("cell.ncdSsb"), REDCAP),
    (path!("cell.additionalPciSsb"), SLOT_CONFIGURATION),
    (path!("cell.coreset0"), CORESET0),
    (path!("cell.channelOccupancy"), IDLE_PERIOD),
    (path!("cell.measurementGap"), MEASUREMENT_GAP),
    (path!("cell.halfDuplexCa"), SLOT_CONFIGURATION),
    (path!("grant.rv"), RV_TABLE),
    (path!("grant.invalidSymbolPatternIndicator"), TIME_DOMAIN),
    (path!("grant.msg3"), MSG3),
    (path!("grant.dci"), TIME_DOMAIN),
    (path!("grant"), CONFIGURED_GRANT),
    (path!("pusch.bundling"), BUNDLING),
    (path!("pusch.hopping.interval"), HOPPING_TYPE_A),
    (path!("pusch.hopping"), HOPPING),
    (path!("pusch.csi.transportBlock"), DCI_0_1),
    (path!("pusch.csi"), CSI),
    (path!("pusch.transport.mcsTable"), MCS),
    (path!("pusch.transport.pi2Bpsk"), MCS),
    (path!("pusch.transport.xOverhead"), BLOCK_SIZE),
    (path!("pusch.transport.dmrsType"), DMRS),
    (path!("pusch.transport"), DMRS_PROCEDURE),
    (path!("pucch"), UCI),
    (path!("otherPucchs"), UCI),
    (path!("ue"), CAPABILITY),
];

/// The clause that says when a field is used.
pub fn of_field(field: &Path) -> &'static str {
    OF_FIELDS.iter().find(|(outer, _)| field.is_within(outer)).map_or(TIME_DOMAIN, |(_, clause)| clause)
}

/// The clause that gives a symbol a cause.
pub fn of_cause(cause: Cause) -> &'static str {
    match cause {
        Cause::Ssb | Cause::NcdSsb | Cause::AdditionalPciSsb => SSB,
        Cause::Coreset0 => CORESET0,
        Cause::Downlink | Cause::DedicatedDownlink => SLOT_CONFIGURATION,
        Cause::Guard | Cause::NcdGuard | Cause::AdditionalPciGuard => HALF_DUPLEX,
        Cause::IdlePeriod | Cause::GnbPeriodStart => IDLE_PERIOD,
        Cause::MeasurementGap => MEASUREMENT_GAP,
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
