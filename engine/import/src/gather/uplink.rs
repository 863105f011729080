//! Finds the uplink settings in a message. What they mean is worked out later, for the few that remain.

use super::facts::Level;
use super::gaps::GAPS;
use super::settings::{Change, Dci::*, Field, Place, REDCAP_BWP};
use super::walk::{Context, Walker};
use super::{Role, unknown_keys};
use crate::tree::Node;
use pusch_grid_scenario::Result;
use pusch_grid_scenario::path;

/// The index given to configuredGrantConfig, after those of configuredGrantConfigToAddModList.
const LONE_GRANT: i32 = 12;
const LAST_BWP: i32 = 4;

const FIELDS: &[(&str, Field)] = &[
    ("pusch-TimeDomainAllocationList", Field::DedicatedRows),
    ("PUSCH-TimeDomainResourceAllocationList", Field::DedicatedRows),
    ("pusch-TimeDomainAllocationListForMultiPUSCH", Field::MultiPuschRows),
    ("pusch-TimeDomainAllocationListDCI-0-1", Field::Rows(Format0_1)),
    ("pusch-TimeDomainAllocationListDCI-0-2", Field::Rows(Format0_2)),
    ("pusch-RepTypeIndicatorDCI-0-1", Field::RepetitionType(Format0_1)),
    ("pusch-RepTypeIndicatorDCI-0-2", Field::RepetitionType(Format0_2)),
    ("invalidSymbolPatternIndicatorDCI-0-1", Field::PatternIndicator(Format0_1)),
    ("invalidSymbolPatternIndicatorDCI-0-2", Field::PatternIndicator(Format0_2)),
    ("pusch-AggregationFactor", Field::AggregationFactor),
    ("availableSlotCounting", Field::AvailableSlotCounting),
    ("invalidSymbolPattern", Field::InvalidPattern),
    ("numberOfInvalidSymbolsForDL-UL-Switching", Field::SwitchingGap),
    ("frequencyHopping", Field::Hopping),
    ("frequencyHoppingDCI-0-1", Field::HoppingOf(Format0_1)),
    ("frequencyHoppingDCI-0-2", Field::HoppingOf(Format0_2)),
    ("frequencyHoppingOffsetLists", Field::HoppingOffsets(Format0_1)),
    ("frequencyHoppingOffsetListsDCI-0-2", Field::HoppingOffsets(Format0_2)),
    ("frequencyHoppingOffsetLists-SBFD", Field::SbfdHoppingOffsets(Format0_1)),
    ("frequencyHoppingOffsetListsDCI-0-2-SBFD", Field::SbfdHoppingOffsets(Format0_2)),
    ("sbfd-Config2-Transmission", Field::SbfdConfiguration2),
    ("sbfd-Config2-PUSCH-RB-Offset", Field::SbfdRbOffset),
    ("sbfd-RACH-Config", Field::SbfdRach),
    ("resourceAllocation", Field::ResourceAllocation(Format0_1)),
    ("resourceAllocationDCI-0-2", Field::ResourceAllocation(Format0_2)),
    ("dmrs-BundlingPUSCH-Config", Field::Bundling),
    ("mappingPattern", Field::SrsMapping),
    ("sequenceOffsetForRV", Field::SrsRvOffset),
    ("numberOfMsg3-RepetitionsList", Field::Msg3Repetitions),
    ("cellSpecificKoffset", Field::KOffset),
    ("tp-pi2BPSK", Field::Pi2Bpsk),
    ("transformPrecoder", Field::TransformPrecoder),
    ("mcs-TableTransformPrecoder", Field::PrecodedMcsTable),
    ("rsrp-ThresholdMsg3", Field::Msg3Threshold),
];

/// The field that a node is, also under the `ForDCI-Format0-1` names of TS 38.331 v16.0.
fn field_of(node: Node) -> Option<Field> {
    let is_early = |name: &str| {
        let Some((front, format)) = name.split_once("DCI-") else { return false };
        node.is(&[front, "ForDCI-Format", format].concat())
    };
    let may_be_early = node.is_extension() && node.name().contains("ForDCI");
    FIELDS.iter().find(|(name, _)| node.is(name) || may_be_early && is_early(name)).map(|&(_, field)| field)
}

/// The numbers in a list of indices.
fn indices(list: Node<'_>) -> impl Iterator<Item = Node<'_>> {
    list.values().filter(|entry| entry.number().is_some())
}

/// With SBFD, two sets stand for the two symbol types instead of two TRPs (TS 38.214 6.1.1.3).
fn has_two_sets_for_pusch(list: Node) -> bool {
    let is_for_pusch =
        |usage: &Node| usage.is("usage") && (usage.says("codebook") || usage.says("nonCodebook"));
    list.all().filter(is_for_pusch).count() >= 2 && list.find("symbolType").is_none()
}

impl<'a> Walker<'a, '_, '_> {
    /// Reads a field if it is an uplink setting, and says whether it was.
    pub fn uplink_field(&mut self, node: Node<'a>, context: Context) -> Result<bool> {
        let bwp = context.bwp;
        let place = |bwp, field, index| Place { bwp, field, index };
        // A configured grant has fields of the same names, which are read with it.
        if !context.in_grant
            && let Some(field) = field_of(node)
        {
            let is_common = field == Field::DedicatedRows && context.in_pusch_common;
            let place = place(bwp, if is_common { Field::CommonRows } else { field }, 0);
            self.change(
                if node.says("release") { Change::Release(place) } else { Change::set(place, node) },
                node,
            );
        } else if node.is("pusch-ConfigCommon") {
            self.inside(node, Context { in_pusch_common: true, ..context });
        } else if node.is("pusch-Config") {
            self.pusch_config(node, context);
        } else if node.is("configuredGrantConfig") && node.says("release") {
            self.change(Change::Release(place(bwp, Field::ConfiguredGrant, LONE_GRANT)), node);
        } else if node.is("configuredGrantConfigToReleaseList") {
            for index in indices(node) {
                self.release_first(
                    Change::Release(place(bwp, Field::ConfiguredGrant, index.int(0, 11)?)),
                    node,
                );
            }
        } else if node.is("uplinkBWP-ToAddModList") {
            node.records(&["bwp-Id"])
                .into_iter()
                .try_for_each(|entry| self.bandwidth_part(entry, context))?;
        } else if node.is("uplinkBWP-ToReleaseList") {
            for index in indices(node) {
                self.release_first(Change::ReleaseAll(index.int(1, LAST_BWP)?, |_| true), node);
            }
        } else if node.is("firstActiveUplinkBWP-Id") {
            node.int(0, LAST_BWP)?;
            self.change(Change::set(place(0, Field::ActiveBwp, 0), node), node);
        } else if node.is("slotSpecificConfigurationsToAddModList") {
            node.need("slotIndex")?;
            for entry in node.records(&["slotIndex"]) {
                let slot = entry.need("slotIndex")?.int_for(path!("cell.tdd.dedicated[].slot"))?;
                self.change(Change::set(place(0, Field::DedicatedSlot, slot), entry), node);
            }
        } else if node.is("slotSpecificConfigurationsToReleaseList") {
            for slot in indices(node) {
                self.release_first(
                    Change::Release(place(
                        0,
                        Field::DedicatedSlot,
                        slot.int_for(path!("cell.tdd.dedicated[].slot"))?,
                    )),
                    node,
                );
            }
        } else if node.is_any(&["masterCellGroup", "secondaryCellGroup"]) && node.is_leaf() {
            let remark = "still bytes here; the cell group counts only where the file also shows it decoded";
            self.part.notes.on(Level::Ignored, node, remark);
        } else {
            return self.feature_field(node, context);
        }
        Ok(true)
    }

    /// As `uplink_field`, for two SRS resource sets, MsgA, measurement gaps, PUCCHs and RedCap.
    fn feature_field(&mut self, node: Node<'a>, context: Context) -> Result<bool> {
        let set = |bwp, field, index| Change::set(Place { bwp, field, index }, node);
        let groups = ["msgA-PUSCH-ResourceGroupA", "msgA-PUSCH-ResourceGroupB"];
        if node.is("srs-ResourceSetToAddModList") {
            if has_two_sets_for_pusch(node) {
                self.change(set(context.bwp, Field::SrsSets, 0), node);
            }
        } else if let Some(group) = groups.iter().position(|name| node.is(name)) {
            self.change(set(context.bwp, Field::MsgA, group as i32), node);
        } else if node.is("msgA-ConfigCommon") && !node.all().any(|field| field.is_any(&groups)) {
            self.change(Change::ReleaseAll(context.bwp, |field| field == Field::MsgA), node);
            self.part.notes.on(Level::Ignored, node, "no PUSCH resource of MsgA is given here");
        } else if node.is_any(&["measConfig", "measGapConfig"]) || node.is_any(&GAPS) {
            self.gaps_within(node)?;
        } else if node.is("pucch-Config") {
            // Each UE gets other resources, which would make each a new state of the cell.
            if node.find("startingSymbolIndex").is_some() {
                self.change(
                    Change::set_once(Place { bwp: context.bwp, field: Field::PucchConfig, index: 0 }, node),
                    node,
                );
            }
        } else if node.is("halfDuplexRedCapAllowed") {
            self.change(set(0, Field::HalfDuplexRedCap, 0), node);
        } else if node.is("initialUplinkBWP-RedCap") {
            self.enter_bandwidth_part(REDCAP_BWP, node, context);
        } else if node.is("downlinkBWP-ToAddModList") {
            for entry in node.records(&["bwp-Id"]) {
                let bwp = entry.child("bwp-Id").unwrap_or(entry).int(1, LAST_BWP)?;
                self.inside(entry, Context { bwp, ..context });
            }
        } else if node.is("nonCellDefiningSSB") {
            self.change(set(0, Field::NcdSsb, context.bwp), node);
        } else {
            return Ok(false);
        }
        Ok(true)
    }

    /// A UE works through a release list before the list that adds (TS 38.331 A.3.9).
    fn release_first(&mut self, change: Change<'a>, node: Node<'a>) {
        self.begin_at(node);
        self.part.releases.push(change);
    }

    fn pusch_config(&mut self, node: Node<'a>, context: Context) {
        // Alone and empty, it is only a word in a log.
        if node.is_leaf() && self.part.role == Role::Fragment {
            return;
        }
        // A second fragment of pusch-Config is a later message.
        let sets_fields =
            |change: &Change| matches!(change, Change::Set(set) if set.place.field.is_in_pusch_config());
        if self.part.role == Role::Fragment && self.part.changes.last().is_some_and(sets_fields) {
            self.end_part();
        }
        let gone = if node.says("release") { Field::is_in_pusch_config } else { Field::lapses };
        self.change(Change::ReleaseAll(context.bwp, gone), node);
        self.release_first(Change::ReleaseAll(context.bwp, Field::lapses_with_bwp), node);
        unknown_keys::note_rrc("unknown in pusch-Config", node, &mut self.part.notes);
        self.inside(node, context);
    }

    fn bandwidth_part(&mut self, entry: Node<'a>, context: Context) -> Result<()> {
        let bwp = entry.child("bwp-Id").unwrap_or(entry).int(1, LAST_BWP)?;
        self.enter_bandwidth_part(bwp, entry, context);
        Ok(())
    }

    fn enter_bandwidth_part(&mut self, bwp: i32, entry: Node<'a>, context: Context) {
        if let Some(generic) = entry.find("genericParameters") {
            self.change(Change::set(Place { bwp, field: Field::Bwp, index: 0 }, generic), generic);
        }
        self.inside(entry, Context { bwp, ..context });
    }

    pub fn configured_grant(&mut self, node: Node<'a>, context: Context) -> Result<()> {
        let index =
            node.find("configuredGrantConfigIndex").map_or(Ok(LONE_GRANT), |index| index.int(0, 11))?;
        self.change(
            Change::set(Place { bwp: context.bwp, field: Field::ConfiguredGrant, index }, node),
            node,
        );
        unknown_keys::note_rrc("unknown in a grant", node, &mut self.part.notes);
        self.note_cut(node);
        Ok(())
    }
}
