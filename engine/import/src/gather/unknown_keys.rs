//! Lists the keys that the importer does not know, in the blocks that it reads. Tools and releases move on,
//! and a new key there may change the picture.
//!
//! The lists hold every key that is known, whether it is read or has no bearing on the picture.

use super::facts::{Level, Notes};
use super::layers::Layers;
use crate::tree::Node;
use pusch_grid_scenario::spell::join;

/// More than this many are only counted.
const MOST_NAMED: usize = 24;
/// Far more than any block has; it bounds the work on a damaged file.
const MOST_KEYS: usize = 4096;

const SRSRAN_CELL: &str = "pci sector_id dl_arfcn band common_scs channel_bandwidth_MHz nof_antennas_ul \
    nof_antennas_dl tx_ant_topology plmn additional_plmns tac additional_tacs enabled cell_barred \
    eutra_coexistence intra_freq_reselection q_rx_lev_min q_qual_min pcg_p_nr_fr1 geo_coordinates \
    antenna_orientation ref_beams mac_cell_group ssb sib ul_common pdcch pdsch pusch pucch srs prs cg prach \
    tdd_ul_dl_cfg paging csi scheduler sched_expert_cfg ta drx slicing rlm ntn";
const SRSRAN_PUSCH: &str = "max_nof_rep sinr_rep_threshold force_rep min_k2 rv_sequence min_ue_mcs \
    max_ue_mcs mcs_table max_rank harq_mode_b nof_harqs max_nof_harq_retxs harq_retx_timeout \
    max_consecutive_kos msg3_delta_preamble msg3_delta_power p0_nominal_with_grant p0_nominal_without_grant \
    max_puschs_per_slot beta_offset_ack_idx_1 beta_offset_ack_idx_2 beta_offset_ack_idx_3 \
    beta_offset_csi_p1_idx_1 beta_offset_csi_p1_idx_2 beta_offset_csi_p2_idx_1 beta_offset_csi_p2_idx_2 \
    dc_offset olla_snr_inc_step olla_target_bler olla_max_snr_offset olla_min_pusch_snr \
    dmrs_additional_position min_rb_size max_rb_size start_rb end_rb enable_cl_loop_pw_control \
    enable_phr_bw_adaptation target_sinr ref_path_loss pl_compensation_factor ema_alpha_cl_pw_control_sinr \
    enable_transform_precoding";
const SRSRAN_SSB: &str = "ssb_period beams ssb_block_power_dbm pss_to_sss_epre_db";
const SRSRAN_PRACH: &str = "two_step two_step_rach prach_config_index prach_root_sequence_index \
    zero_correlation_zone fixed_msg3_mcs max_msg3_harq_retx msg3_dtx_sinr_threshold \
    backoff_indicator_snr_threshold backoff_indicator_max_preambles backoff_indicator_duration_ms \
    total_nof_ra_preambles cfra_enabled multiplex_uci_on_cf_rar_ul_grant prach_frequency_start \
    preamble_rx_target_pw preamble_trans_max power_ramping_step_db ports nof_ssb_per_ro \
    nof_cb_preambles_per_ssb ra_resp_window nof_prach_guardbands_rbs slice_based_ra_prioritization";
const SRSRAN_MSG_A: &str = "td_offset pusch_td_res_index cb_preambles_per_ssb_per_shared_ro \
    msgA_rsrp_thres_dbm msgB_response_window_slots mcs nof_prbs_per_msgA_po prb_start po_fdm";
const SRSRAN_PATTERN: &str =
    "dl_ul_tx_period nof_dl_slots nof_dl_symbols nof_ul_slots nof_ul_symbols pattern1 pattern2";
const SRSRAN_GRANT: &str = "periodicity_slots nof_rbs mcs nof_harq_processes max_nof_cg_rbs";

/// The keys of OpenAirInterface's servingCellConfigCommon, without the numbers at the end of some.
const OAI_CELL: &str = "physCellId n_TimingAdvanceOffset subcarrierSpacing absoluteFrequencySSB \
    dl_frequencyBand dl_absoluteFrequencyPointA dl_offstToCarrier dl_subcarrierSpacing dl_carrierBandwidth \
    ul_frequencyBand ul_absoluteFrequencyPointA ul_offstToCarrier ul_subcarrierSpacing ul_carrierBandwidth \
    initialDLBWPlocationAndBandwidth initialDLBWPsubcarrierSpacing initialDLBWPcyclicPrefix \
    initialDLBWPcontrolResourceSetZero initialDLBWPsearchSpaceZero initialDLBWPk initialDLBWPmappingType \
    initialDLBWPstartSymbolAndLength initialULBWPlocationAndBandwidth initialULBWPsubcarrierSpacing \
    initialULBWPk initialULBWPmappingType initialULBWPstartSymbolAndLength pMax prach_ConfigurationIndex \
    prach_msg1_FDM prach_msg1_FrequencyStart zeroCorrelationZoneConfig preambleReceivedTargetPower \
    preambleTransMax powerRampingStep ra_ResponseWindow ssb_perRACH_OccasionAndCB_PreamblesPerSSB_PR \
    ssb_perRACH_OccasionAndCB_PreamblesPerSSB ra_ContentionResolutionTimer rsrp_ThresholdSSB \
    prach_RootSequenceIndex_PR prach_RootSequenceIndex msg1_SubcarrierSpacing restrictedSetConfig \
    msg3_transformPrecoder msg3_DeltaPreamble p0_NominalWithGrant pucchGroupHopping hoppingId p0_nominal \
    pucch_ResourceCommon ssb_PositionsInBurst_PR ssb_PositionsInBurst_Bitmap ssb_periodicityServingCell \
    dmrs_TypeA_Position referenceSubcarrierSpacing dl_UL_TransmissionPeriodicity nrofDownlinkSlots \
    nrofDownlinkSymbols nrofUplinkSlots nrofUplinkSymbols pattern ssPBCH_BlockPower cellSpecificKoffset \
    msgA_PUSCH_TimeDomainOffset startSymbolAndLengthMsgA_PO mappingTypeMsgA_PUSCH msgB_ResponseWindow \
    msgA_RSRP_Threshold msgA_prach_ConfigurationIndex msgA_ssb_perRACH_OccasionAndCB_PreamblesPerSSB_PR \
    msgA_ssb_perRACH_OccasionAndCB_PreamblesPerSSB msgA_MCS nrofSlotsMsgA_PUSCH nrofMsgA_PO_PerSlot \
    guardBandMsgA_PUSCH frequencyStartMsgA_PUSCH nrofPRBs_PerMsgA_PO nrofMsgA_PO_FDM msgA_PUSCH_NrofPorts \
    nrofDMRS_Sequences msgA_TransformPrecoder ntn-UlSyncValidityDuration positionX positionY positionZ \
    velocityVX velocityVY velocityVZ ta-Common ta-CommonDrift";

/// The fields of Release 19 that are read in a TDD pattern, pusch-Config or a configured grant.
const RRC_RELEASE_19: &str = "sbfd-StartingSlotIndex sbfd-StartingSymbolIndex sbfd-EndingSlotIndex \
    sbfd-EndingSymbolIndex frequencyHoppingOffsetLists-SBFD frequencyHoppingOffsetListsDCI-0-2-SBFD \
    frequencyHoppingOffset-SBFD sbfd-Config2-PUSCH-RB-Offset symbolType occ-Length \
    occ-LengthAndSequenceIndex length2 length4 pusch-MutingResources";

fn is_among(keys: &str, node: Node) -> bool {
    keys.split(' ').any(|key| node.is(key))
}

/// The keys that stand directly in these blocks and are set.
fn keys_of<'a>(blocks: &Layers<'a>) -> impl Iterator<Item = Node<'a>> {
    let keys = blocks.0.iter().flat_map(|block| block.children()).take(MOST_KEYS);
    keys.filter(|key| !key.name().is_empty() && !key.is_blank())
}

/// Lists those of an srsRAN or OCUDU cell. `own_blocks` are its `cell_cfg` and its entry of `cells`.
pub fn note_srsran(cell: &Layers, own_blocks: &Layers, notes: &mut Notes) {
    let (prach, tdd) = (cell.within("prach"), cell.within("tdd_ul_dl_cfg"));
    let blocks = [
        (own_blocks, SRSRAN_PATTERN),
        (&cell.within("pusch"), SRSRAN_PUSCH),
        (&cell.within("ssb"), SRSRAN_SSB),
        (&prach, SRSRAN_PRACH),
        (&prach.within("two_step"), SRSRAN_MSG_A),
        (&prach.within("two_step_rach"), SRSRAN_MSG_A),
        (&tdd, SRSRAN_PATTERN),
        (&tdd.within("pattern1"), SRSRAN_PATTERN),
        (&tdd.within("pattern2"), SRSRAN_PATTERN),
        (&cell.within("cg"), SRSRAN_GRANT),
    ];
    // Where indentation was lost, a key of the cell may stand in the block before it.
    let unknown = blocks.into_iter().flat_map(|(block, known)| {
        keys_of(block).filter(move |&key| !is_among(known, key) && !is_among(SRSRAN_CELL, key))
    });
    note("unknown keys", unknown, notes);
}

/// Lists those of OpenAirInterface's servingCellConfigCommon.
pub fn note_oai(blocks: &Layers, notes: &mut Notes) {
    let is_known = |key: Node| {
        let unnumbered = key.name().trim_end_matches(|c: char| c.is_ascii_digit() || c == '_');
        is_among(OAI_CELL, key) || OAI_CELL.split(' ').any(|known| known == unnumbered)
    };
    let second_pattern = blocks.within("pattern2");
    note(
        "unknown keys",
        keys_of(blocks).chain(keys_of(&second_pattern)).filter(|&key| !is_known(key)),
        notes,
    );
}

/// Lists those of an RRC field, which `topic` names. Up to Release 18 every field of TS 38.331 is known.
pub fn note_rrc(topic: &'static str, block: Node, notes: &mut Notes) {
    let is_unknown = |field: &Node| field.release() >= Some(19) && !is_among(RRC_RELEASE_19, *field);
    // Some notations also print the names of types, which start with a capital.
    let is_field = |node: &Node| node.name().starts_with(|c: char| c.is_ascii_lowercase());
    note(topic, block.all().skip(1).filter(is_field).filter(is_unknown), notes);
}

fn note<'a>(topic: &'static str, mut unknown: impl Iterator<Item = Node<'a>>, notes: &mut Notes) {
    let place = |key: Node| format!("{} (line {})", key.label(), key.line());
    let mut named: Vec<_> = unknown.by_ref().take(MOST_NAMED).map(place).collect();
    if named.is_empty() {
        return;
    }
    let others = unknown.count();
    if others > 0 {
        named.push(format!("{others} more"));
    }
    let remark = "not known to the importer, so any effect on the picture is missing";
    notes.note(Level::Ignored, topic, || format!("{}: {remark}", join(&named, "and")));
}
