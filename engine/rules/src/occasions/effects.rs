//! What each cause does to this scheme, in this duplex mode, under these rules.

use crate::check::{Checked, Counting, Plan};
use crate::symbols::Cause::{self, AdditionalPciGuard, AdditionalPciSsb, Guard, NcdGuard, NcdSsb, Ssb};
use crate::symbols::Causes;
use pusch_grid_scenario::settings::{Duplex, GrantKind, Scheme, Settings};

const REFERENCE_CELL: Causes = Causes::of(&[Cause::ReferenceCellDownlink]);

/// The causes that split, skip and omit.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Effects {
    invalid: Causes,
    /// Causes that keep a slot from being counted.
    pub skips: Causes,
    omits: Causes,
}

impl Effects {
    pub(super) fn new(checked: &Checked, plan: &Plan) -> Self {
        let settings = &checked.settings;
        Self {
            invalid: when(plan.scheme == Scheme::TypeB, invalid_for_type_b(settings))
                .without(when(plan.configured.is_none(), REFERENCE_CELL)),
            skips: when(plan.counting == Counting::Available, unavailable(settings)),
            omits: omitting(settings, plan),
        }
    }

    /// The causes that make a symbol invalid in one bundle.
    pub fn invalid(&self, plan: &Plan, period: i32) -> Causes {
        in_bundle(self.invalid, plan, period)
    }

    /// The causes that omit an occasion of one bundle.
    pub fn omitting(&self, plan: &Plan, period: i32) -> Causes {
        in_bundle(self.omits, plan, period)
    }

    /// Every cause with any effect on one bundle.
    pub fn all(&self, plan: &Plan, period: i32) -> Causes {
        self.invalid(plan, period).with(self.skips).with(self.omitting(plan, period))
    }
}

fn when(condition: bool, causes: Causes) -> Causes {
    if condition { causes } else { Causes::NONE }
}

/// TS 38.214 6.1.2.1.
fn invalid_for_type_b(Settings { cell, grant, rules, release, .. }: &Settings) -> Causes {
    // In unpaired spectrum an additional-PCI SSB omits a repetition, but does not split one.
    let additional_pci_is_valid = cell.duplex == Duplex::Tdd || !rules.additional_pci_ssb;
    Causes::ALL
        .without(Causes::of(&[Cause::GnbPeriodStart, Cause::MeasurementGap]))
        // Reading: idle time splits a repetition only from Release 17 on.
        .without(when(*release < 17, Causes::of(&[Cause::IdlePeriod])))
        .without(when(cell.duplex.is_full_duplex(), Causes::OWN_SSBS))
        .without(when(additional_pci_is_valid, Causes::of(&[AdditionalPciSsb, AdditionalPciGuard])))
        .without(when(
            grant.invalid_symbol_pattern_indicator == Some(0),
            Causes::of(&[Cause::InvalidPattern]),
        ))
        .without(when(!rules.switching_gap_parameter, Causes::of(&[Cause::SwitchingGap])))
        .without(when(!rules.half_duplex_guard, Causes::GUARDS))
}

/// TS 38.214 6.1.2.1; Msg3 goes by the common pattern alone (TS 38.213 8.3).
fn unavailable(Settings { cell, grant, rules, .. }: &Settings) -> Causes {
    // TS 38.213 17.1: in unpaired spectrum only the SSBs that gave SIB1 decide which slots count.
    let ncd_ssb_skips = rules.ncd_ssb_in_slot_counting && cell.duplex != Duplex::Tdd;
    Causes::of(&[Cause::Downlink, Ssb, NcdSsb, Guard, NcdGuard])
        .with(when(!grant.kind.is_msg3(), Causes::DOWNLINK))
        .without(when(!ncd_ssb_skips, Causes::of(&[NcdSsb, NcdGuard])))
        .without(when(!rules.half_duplex_guard, Causes::GUARDS))
}

/// TS 38.213 11.1 and 17.2, TS 37.213 4.3.1.1 and TS 38.321 5.14.
fn omitting(Settings { cell, rules, .. }: &Settings, plan: &Plan) -> Causes {
    let guard_omits = match plan.kind {
        GrantKind::Configured => true,
        GrantKind::Dynamic => rules.guard_omits_dynamic || plan.is_later_csi_report(),
        GrantKind::Rar | GrantKind::TcRnti | GrantKind::MsgA => false,
    };
    Causes::DOWNLINK
        .with(when(!cell.duplex.is_full_duplex(), Causes::of(&[Ssb, NcdSsb])))
        .with(when(cell.duplex == Duplex::Tdd, Causes::OWN_SSBS))
        .with(Causes::of(&[Cause::OtherCellSsb, Cause::MeasurementGap]))
        .with(Causes::OCCUPANCY)
        .with(when(plan.configured.is_some() || plan.is_later_csi_report(), REFERENCE_CELL))
        .with(when(guard_omits, Causes::of(&[Guard, NcdGuard])))
}

/// The reference cell's downlink does not count for a bundle that a DCI schedules.
fn in_bundle(causes: Causes, plan: &Plan, period: i32) -> Causes {
    if plan.follows_dci(period) { causes.without(REFERENCE_CELL) } else { causes }
}
