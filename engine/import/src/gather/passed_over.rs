//! Fields that are not read: those that would mislead, and those that the report must own up to.

use super::facts::{Level, Notes};
use crate::tree::Node;

/// These describe other cells, the downlink or the sidelink, with names that the uplink also uses.
const OF_OTHER_THINGS: &[&str] = &[
    "ntn-NeighCellConfigList",
    "ntn-NeighCellConfigListExt",
    "satSwitchWithReSync",
    "measResults",
    "measurementTimingConfiguration",
    "csi-MeasConfig",
    "pdsch-Config",
    "pdsch-ConfigCommon",
    "pucch-ConfigurationList",
    "sps-Config",
    "sps-ConfigToAddModList",
    "suspendConfig",
    "sl-ConfigDedicatedNR",
    "sl-ConfigCommonNR",
    "ltm-SSB-Config",
    "ue-CapabilityRAT-ContainerList",
    "ru_ofh",
    "cu_cp",
];

/// These can change the picture but are not read, so the report lists each with this remark.
const REPORTED: &[(&[&str], &str)] = &[
    (
        &["supplementaryUplink", "supplementaryUplinkConfig"],
        "the normal uplink is drawn; for this one set cell.duplex to sul",
    ),
    (&["initialDownlinkBWP-RedCap"], "the cell's own SSB and CORESET#0 are drawn"),
    (
        &["cellBarredRedCap", "cellBarredRedCap1Rx", "cellBarredRedCap2Rx"],
        "barring a RedCap UE moves no PUSCH",
    ),
    (&["additionalPCI-ToAddModList"], "these SSBs count only while in use; then set cell.additionalPciSsb"),
    (
        &["semiStaticChannelAccessConfigUE"],
        "for an occupancy that the UE initiates, set cell.channelOccupancy",
    ),
    (&["directionalCollisionHandling"], "other cells can make symbols invalid; set cell.halfDuplexCa"),
    (&["additionalRACH-ConfigList"], "the preambles and the MsgA of single features are not read"),
    (
        &["slotFormatIndicator", "uplinkCancellation"],
        "what this DCI takes away is known only on the air; add events",
    ),
    (&["cellDTX-DRX-Config"], "the cell's DRX cycle is not drawn; add events for what it omits"),
    (&["tdd-UL-DL-ConfigurationCommon2"], "this early Release 15 form of pattern2 is not read"),
    (
        &["nrofSlotsInCG-Period", "cg-SDT-PeriodicityExt"],
        "this Release 18 form of configured grant is not drawn",
    ),
    (&["multipanelSchemeSDM", "multipanelSchemeSFN", "sTx-2Panel"], "sending from two panels is not drawn"),
    (
        &["pusch-ConfigDCI-0-3", "pusch-TimeDomainAllocationListForMultiPUSCH-DCI-0-3"],
        "the rows of DCI 0_3 are not read",
    ),
    (&["pusch-MutingResources"], "muting blanks subcarriers, and moves no repetition"),
];

/// As `REPORTED`, for keys that only a gNB's files have.
const REPORTED_KEYS: &[(&[&str], &str)] = &[
    (&["bwp_list", "servingCellConfigDedicated"], "only the initial bandwidth part is read"),
    (&["RedCap"], "of RedCap, only half-duplex operation bears on the picture"),
    (&["ntn"], "of a satellite cell, only K_offset bears on the picture"),
    (&["min_k2", "min_rxtxtime"], "the gNB picks K2 for each grant; to draw one, set grant.dci.k2"),
    (&["pusch_td_res_index"], "OCUDU builds its rows itself, so MsgA is drawn with the first"),
    (&["rv_sequence"], "this orders retransmissions, not repetitions"),
];

/// Lists what a block of a gNB's file says that is not read.
pub fn report_within(block: Node, notes: &mut Notes) {
    for node in block.all().filter(|node| !node.is_blank()) {
        if let Some((_, remark)) = REPORTED.iter().chain(REPORTED_KEYS).find(|(names, _)| node.is_any(names))
        {
            notes.on(Level::Ignored, node, remark);
        }
    }
}

/// Whether a field of a message is passed over. If the report must say so, that is noted.
pub fn skips(node: Node, notes: &mut Notes) -> bool {
    let reported = REPORTED.iter().find(|(names, _)| node.is_any(names));
    if let Some((_, remark)) = reported {
        notes.on(Level::Ignored, node, remark);
    }
    reported.is_some() || node.is_any(OF_OTHER_THINGS)
}
