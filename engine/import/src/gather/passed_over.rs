//! Fields that are not read: those that would mislead, and those that the report must own up to.

use super::facts::{Level, Notes};
use crate::tree::Node;

/// These describe other cells, the downlink or the sidelink, with names that the uplink also uses.
const OF_OTHER_THINGS: [&str; 14] = [
    "measConfig",
    "measResults",
    "measurementTimingConfiguration",
    "csi-MeasConfig",
    "pdsch-Config",
    "pdsch-ConfigCommon",
    "pucch-Config",
    "suspendConfig",
    "sl-ConfigDedicatedNR",
    "sl-ConfigCommonNR",
    "ltm-SSB-Config",
    "ue-CapabilityRAT-ContainerList",
    "ru_ofh",
    "cu_cp",
];

/// These can change the picture.
const REPORTED: [(&[&str], &str); 16] = [
    (
        &["supplementaryUplink", "supplementaryUplinkConfig"],
        "the normal uplink is drawn; for this one set cell.duplex to sul",
    ),
    (&["initialUplinkBWP-RedCap", "initialDownlinkBWP-RedCap"], "RedCap bandwidth parts are not read"),
    (&["halfDuplexRedCapAllowed"], "for a half-duplex UE, set cell.duplex to hd-fdd"),
    (&["nonCellDefiningSSB"], "for a UE that uses it, set cell.ncdSsb"),
    (&["additionalPCI-ToAddModList"], "these SSBs count only while in use; then set cell.additionalPciSsb"),
    (
        &["semiStaticChannelAccessConfigUE"],
        "for an occupancy that the UE initiates, set cell.channelOccupancy",
    ),
    (&["directionalCollisionHandling"], "other cells can make symbols invalid; set cell.halfDuplexCa"),
    (
        &[
            "frequencyHopping",
            "frequencyHoppingDCI-0-1",
            "frequencyHoppingDCI-0-2",
            "frequencyHoppingPUSCH-RepTypeB",
        ],
        "hopping needs the resource blocks of a grant; set pusch.hopping",
    ),
    (&["mappingPattern", "sequenceOffsetForRV"], "for two SRS resource sets, set pusch.srsSets"),
    (&["numberOfMsg3-RepetitionsList"], "for Msg3 repetition, set grant.kind and grant.msg3"),
    (&["msgA-ConfigCommon"], "for MsgA, set grant.kind"),
    (
        &["slotFormatIndicator", "uplinkCancellation"],
        "what this DCI takes away is known only on the air; add events",
    ),
    (&["tdd-UL-DL-ConfigurationCommon2"], "this early Release 15 form of pattern2 is not read"),
    (
        &["nrofSlotsInCG-Period", "cg-SDT-PeriodicityExt"],
        "this Release 18 form of configured grant is not drawn",
    ),
    (&["pusch-ConfigDCI-0-3"], "the rows of DCI 0_3 are not read"),
    (&["cellSpecificKoffset"], "K_offset is not applied"),
];

pub fn skips(node: Node, notes: &mut Notes) -> bool {
    let reported = REPORTED.iter().find(|(names, _)| node.is_any(names));
    if let Some((_, remark)) = reported {
        notes.on(Level::Ignored, node, remark);
    }
    reported.is_some() || node.is_any(&OF_OTHER_THINGS)
}
