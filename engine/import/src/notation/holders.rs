//! Which field holds which, for text that has lost its indentation. Only what the importer reads is listed,
//! with the fields of other things that use the same names. Levels in between may be left out.

use Kind::{Group, List, Section};

/// What kind of field holds the keys.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    /// Its keys can also start a fragment of their own.
    Section,
    /// Its keys are found only within it.
    Group,
    /// Each entry holds the keys. The first key, if an entry has it, comes first.
    List,
}

pub struct Holder {
    pub names: &'static [&'static str],
    pub kind: Kind,
    /// The names of the fields that it holds, with spaces between.
    pub keys: &'static str,
}

const fn holder(kind: Kind, names: &'static [&'static str], keys: &'static str) -> Holder {
    Holder { names, kind, keys }
}

/// Keys at the top of a message or file, which end every field that is open.
pub const OUTERMOST: &str = "subCarrierSpacingCommon ssb-SubcarrierOffset cellGroupId rrcSetup measConfig \
    gNB_name ru_sdr cu_up log pcap test_mode qos";

const ALLOCATION: &str = "mappingType startSymbolAndLength startSymbol length numberOfRepetitions \
    numberOfRepetitionsExt numberOfSlotsTBoMS extendedK2 occ-Length";
const GRANT: &str = "frequencyHopping resourceAllocation repK repK-RV periodicity rrc-ConfiguredUplinkGrant \
    cg-RetransmissionTimer cg-nrofPUSCH-InSlot cg-nrofSlots configuredGrantConfigIndex periodicityExt \
    startingFromRV0 mappingPattern sequenceOffsetForRV nrofSlotsInCG-Period transformPrecoder \
    mcs-TableTransformPrecoder";
const UPLINK_BWP: &str = "bwp-Id genericParameters pusch-ConfigCommon msgA-ConfigCommon rsrp-ThresholdMsg3 \
    numberOfMsg3-RepetitionsList additionalRACH-ConfigList pucch-Config pusch-Config configuredGrantConfig \
    srs-ResourceSetToAddModList configuredGrantConfigToAddModList configuredGrantConfigToReleaseList \
    sbfd-RACH-Config sbfd-Config2-Transmission sbfd-Config2-PUSCH-RB-Offset";
const DOWNLINK_BWP: &str = "bwp-Id genericParameters controlResourceSetZero searchSpaceZero \
    pdsch-ConfigCommon pdsch-Config nonCellDefiningSSB";
const SRSRAN_CELL: &str = "- pci dl_arfcn band common_scs channel_bandwidth_MHz ssb pdcch pdsch pusch prach \
    cg ntn tdd_ul_dl_cfg";

#[rustfmt::skip]
pub const HOLDERS: &[Holder] = &[
    holder(Section, &["spCellConfig"], "spCellConfigCommon spCellConfigDedicated"),
    holder(List, &["sCellToAddModList"], "sCellIndex sCellConfigCommon sCellConfigDedicated"),
    holder(Section, &["servingCellConfigCommon", "spCellConfigCommon", "sCellConfigCommon"],
        "physCellId downlinkConfigCommon uplinkConfigCommon supplementaryUplink supplementaryUplinkConfig \
         ssb-PositionsInBurst ssb-periodicityServingCell ssbSubcarrierSpacing tdd-UL-DL-ConfigurationCommon \
         ss-PBCH-BlockPower channelAccessMode dl_frequencyBand ssb_PositionsInBurst_Bitmap \
         referenceSubcarrierSpacing pattern2"),
    holder(Section, &["spCellConfigDedicated", "sCellConfigDedicated"],
        "tdd-UL-DL-ConfigurationDedicated initialDownlinkBWP downlinkBWP-ToAddModList uplinkConfig \
         supplementaryUplink csi-MeasConfig"),
    holder(Section, &["downlinkConfigCommon"],
        "frequencyInfoDL initialDownlinkBWP initialDownlinkBWP-RedCap"),
    holder(Section,
        &["uplinkConfigCommon", "uplinkConfig", "supplementaryUplink", "supplementaryUplinkConfig"],
        "frequencyInfoUL initialUplinkBWP initialUplinkBWP-RedCap uplinkBWP-ToAddModList \
         uplinkBWP-ToReleaseList firstActiveUplinkBWP-Id"),
    holder(Group, &["frequencyInfoDL", "frequencyInfoUL"],
        "absoluteFrequencySSB frequencyBandList absoluteFrequencyPointA scs-SpecificCarrierList"),
    holder(Group, &["frequencyBandList"], "freqBandIndicatorNR"),
    holder(List, &["scs-SpecificCarrierList"],
        "offsetToCarrier subcarrierSpacing carrierBandwidth ul-subbandlocationAndBandwidth"),
    holder(Group, &["initialDownlinkBWP", "initialDownlinkBWP-RedCap"], DOWNLINK_BWP),
    holder(List, &["downlinkBWP-ToAddModList"], DOWNLINK_BWP),
    holder(Section, &["initialUplinkBWP", "initialUplinkBWP-RedCap"], UPLINK_BWP),
    holder(List, &["uplinkBWP-ToAddModList"], UPLINK_BWP),
    holder(Group, &["genericParameters"], "locationAndBandwidth subcarrierSpacing cyclicPrefix"),
    holder(Group, &["pdcch-ConfigSIB1"], "controlResourceSetZero searchSpaceZero"),
    holder(Group, &["ssb-PositionsInBurst"], "inOneGroup groupPresence shortBitmap mediumBitmap longBitmap"),
    holder(Group, &["nonCellDefiningSSB"], "absoluteFrequencySSB ssb-Periodicity ssb-TimeOffset"),
    holder(Group, &["channelAccessMode"], "period"),
    holder(Section, &["tdd-UL-DL-ConfigurationCommon", "TDD-UL-DL-ConfigCommon"],
        "referenceSubcarrierSpacing pattern1 pattern2"),
    holder(Group, &["pattern1", "pattern2"],
        "dl-UL-TransmissionPeriodicity nrofDownlinkSlots nrofDownlinkSymbols nrofUplinkSlots \
         nrofUplinkSymbols sbfd-StartingSlotIndex sbfd-StartingSymbolIndex sbfd-EndingSlotIndex \
         sbfd-EndingSymbolIndex dl_ul_tx_period nof_dl_slots nof_dl_symbols nof_ul_slots nof_ul_symbols \
         dl_UL_TransmissionPeriodicity2"),
    holder(Section, &["tdd-UL-DL-ConfigurationDedicated"],
        "slotSpecificConfigurationsToAddModList slotSpecificConfigurationsToReleaseList"),
    holder(List, &["slotSpecificConfigurationsToAddModList"], "slotIndex symbols"),
    holder(Group, &["symbols"],
        "allDownlink allUplink nrofDownlinkSymbols nrofUplinkSymbols oneSlot twoSlots"),
    holder(Group, &["pusch-ConfigCommon"], "pusch-TimeDomainAllocationList"),
    holder(Section, &["pusch-Config"],
        "frequencyHopping frequencyHoppingOffsetLists resourceAllocation pusch-TimeDomainAllocationList \
         pusch-AggregationFactor frequencyHoppingDCI-0-2 frequencyHoppingOffsetListsDCI-0-2 \
         invalidSymbolPatternIndicatorDCI-0-2 pusch-RepTypeIndicatorDCI-0-2 resourceAllocationDCI-0-2 \
         pusch-TimeDomainAllocationListDCI-0-2 pusch-TimeDomainAllocationListDCI-0-1 \
         invalidSymbolPatternIndicatorDCI-0-1 pusch-RepTypeIndicatorDCI-0-1 frequencyHoppingDCI-0-1 \
         invalidSymbolPattern pusch-TimeDomainAllocationListForMultiPUSCH \
         numberOfInvalidSymbolsForDL-UL-Switching mappingPattern sequenceOffsetForRV availableSlotCounting \
         dmrs-BundlingPUSCH-Config frequencyHoppingOffsetLists-SBFD frequencyHoppingOffsetListsDCI-0-2-SBFD \
         transformPrecoder mcs-TableTransformPrecoder tp-pi2BPSK"),
    holder(Group, &["frequencyHoppingDCI-0-2"], "pusch-RepTypeA pusch-RepTypeB"),
    holder(Group, &["frequencyHoppingOffsetLists", "frequencyHoppingOffsetListsDCI-0-2",
        "frequencyHoppingOffsetLists-SBFD", "frequencyHoppingOffsetListsDCI-0-2-SBFD",
        "numberOfMsg3-RepetitionsList", "pdsch-ConfigCommon", "pdsch-Config", "csi-MeasConfig",
        "additionalRACH-ConfigList"], ""),
    holder(Group, &["pucch-Config"], "mappingPattern"),
    holder(List, &["ntn-NeighCellConfigList", "ntn-NeighCellConfigListExt"], "cellSpecificKoffset"),
    holder(Section, &["measGapConfig"], "gapUE gapFR1 gapFR2 gapToAddModList gapToReleaseList"),
    holder(Group, &["gapUE", "gapFR1", "gapFR2"], "gapOffset mgl mgrp mgta"),
    holder(List, &["gapToAddModList"], "measGapId gapType gapOffset mgl mgrp mgta preConfigInd ncsgInd"),
    holder(List, &["pusch-TimeDomainAllocationList"], "k2 mappingType startSymbolAndLength"),
    holder(List, &["pusch-TimeDomainAllocationListDCI-0-1", "pusch-TimeDomainAllocationListDCI-0-2",
        "pusch-TimeDomainAllocationListForMultiPUSCH"], "k2 puschAllocationList"),
    holder(List, &["puschAllocationList"], ALLOCATION),
    holder(Group, &["invalidSymbolPattern"], "symbols periodicityAndPattern"),
    holder(Group, &["periodicityAndPattern"], "n2 n4 n5 n8 n10 n20 n40"),
    holder(Group, &["dmrs-BundlingPUSCH-Config"],
        "pusch-DMRS-Bundling pusch-TimeDomainWindowLength pusch-WindowRestart \
            pusch-FrequencyHoppingInterval"),
    holder(List, &["srs-ResourceSetToAddModList"], "srs-ResourceSetId usage"),
    holder(Group, &["configuredGrantConfig"], GRANT),
    holder(List, &["configuredGrantConfigToAddModList"], GRANT),
    holder(Group, &["rrc-ConfiguredUplinkGrant"],
        "timeDomainOffset timeDomainAllocation frequencyDomainAllocation frequencyHoppingOffset \
         pusch-RepTypeIndicator frequencyHoppingPUSCH-RepTypeB timeReferenceSFN sbfd-Config2-PUSCH-RB-Offset \
         symbolType frequencyHoppingOffset-SBFD occ-LengthAndSequenceIndex mcsAndTBS"),
    holder(Group, &["occ-LengthAndSequenceIndex"], "length2 length4"),
    holder(Group, &["msgA-ConfigCommon"], "msgA-PUSCH-ResourceGroupA msgA-PUSCH-ResourceGroupB"),
    holder(Group, &["msgA-PUSCH-ResourceGroupA", "msgA-PUSCH-ResourceGroupB"],
        "msgA-PUSCH-TimeDomainOffset"),

    // srsRAN. Its other sections have lists of cells too.
    holder(Section, &["cell_cfg"], SRSRAN_CELL),
    holder(List, &["cells"], SRSRAN_CELL),
    holder(Group, &["cu_cp"], "mobility"),
    holder(Group, &["mobility", "ru_ofh"], "cells"),
    holder(Group, &["ssb"], "ssb_period beams"),
    holder(List, &["beams"], "ssb_index"),
    holder(Group, &["pdsch"], "max_nof_rep"),
    holder(Group, &["pusch"], "max_nof_rep sinr_rep_threshold force_rep"),
    holder(Group, &["pdcch"], "common"),
    holder(Group, &["common"], "coreset0_index ss0_index max_coreset0_duration"),
    holder(Group, &["prach"], "two_step two_step_rach"),
    holder(Group, &["two_step", "two_step_rach"], "td_offset pusch_td_res_index"),
    holder(Group, &["ntn"], "cell_specific_koffset"),
    holder(Group, &["cg"], "periodicity_slots nof_rbs mcs"),
    holder(Group, &["tdd_ul_dl_cfg"],
        "dl_ul_tx_period nof_dl_slots nof_dl_symbols nof_ul_slots nof_ul_symbols pattern1 pattern2"),
];
