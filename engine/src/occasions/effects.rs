//! What each cause does to this scheme, in this duplex mode, under these rules.

use crate::check::{Checked, Counting, Plan};
use crate::scenario::{Departure, Duplex, GrantKind, OptionalNumber, Scheme};
use crate::symbols::{Cause, Causes};

const REFERENCE_CELL: Causes = Causes::of(&[Cause::ReferenceCellDownlink]);

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Effects {
    /// Causes that make a symbol invalid for Type B (TS 38.214 6.1.2.1).
    invalid: Causes,
    /// Causes that keep a slot from being counted.
    pub skips: Causes,
    /// Causes that omit an occasion that overlaps them (TS 38.213 11.1 and 17.2).
    pub omits: Causes,
    /// Causes that are drawn. A lesson reveals them one at a time.
    pub shown: Causes,
}

impl Effects {
    pub(super) fn new(checked: &Checked, plan: &Plan) -> Self {
        use Cause::{AdditionalPciGuard, AdditionalPciSsb, Guard, NcdGuard, NcdSsb, Ssb};
        let (settings, duplex) = (&checked.settings, checked.cell.duplex);
        let departs = |departure| settings.rules.departs(departure);
        let when = |condition: bool, causes: Causes| if condition { causes } else { Causes::NONE };
        let is_full_duplex = matches!(duplex, Duplex::Fdd | Duplex::Sul);
        let dropped_guards = when(departs(Departure::NoHalfDuplexGuard), Causes::GUARDS);

        // In unpaired spectrum an additional-PCI SSB omits a repetition, but does not split one.
        let additional_pci_is_valid = duplex == Duplex::Tdd || departs(Departure::NoAdditionalPciSsb);
        let pattern_is_off = settings.grant.invalid_symbol_pattern_indicator.number() == Some(0);
        let invalid = Causes::ALL
            .without(when(is_full_duplex, Causes::OWN_SSBS))
            .without(when(additional_pci_is_valid, Causes::of(&[AdditionalPciSsb, AdditionalPciGuard])))
            .without(when(pattern_is_off, Causes::of(&[Cause::InvalidPattern])))
            .without(when(departs(Departure::NoSwitchingGap), Causes::of(&[Cause::SwitchingGap])))
            .without(dropped_guards);

        let skips = Causes::of(&[Cause::Downlink, Ssb, NcdSsb, Guard, NcdGuard])
            .with(when(!plan.kind.is_msg3(), Causes::DOWNLINK))
            .without(when(departs(Departure::NoNcdSsbInSlotCounting), Causes::of(&[NcdSsb, NcdGuard])))
            .without(dropped_guards);

        let guard_omits = match plan.kind {
            GrantKind::Configured => true,
            GrantKind::Dynamic => {
                departs(Departure::GuardOmitsDynamic) || super::csi::is_later_report(settings)
            }
            _ => false,
        };
        let omits = Causes::DOWNLINK
            .with(when(!is_full_duplex, Causes::of(&[Ssb, NcdSsb])))
            .with(when(duplex == Duplex::Tdd, Causes::OWN_SSBS))
            .with(Causes::of(&[Cause::OtherCellSsb]))
            .with(when(plan.configured.is_some(), REFERENCE_CELL))
            .with(when(guard_omits, Causes::of(&[Guard, NcdGuard])));

        Self {
            invalid: when(plan.scheme == Scheme::TypeB, invalid),
            skips: when(plan.counting == Counting::Available, skips),
            omits,
            shown: Causes::ALL,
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

/// The reference cell's downlink does not count for a bundle that a DCI schedules.
fn in_bundle(causes: Causes, plan: &Plan, period: i32) -> Causes {
    if plan.follows_dci(period) { causes.without(REFERENCE_CELL) } else { causes }
}
