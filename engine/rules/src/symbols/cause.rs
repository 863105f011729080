//! The reasons why a symbol may be closed to the PUSCH.

use pusch_grid_scenario::choice;
use std::ops::BitOrAssign;

choice!(
    /// Why a symbol may be closed to the PUSCH. One with several causes is drawn as the first of them.
    Cause {
        Ssb = "ssb" => "SSB",
        NcdSsb = "ncd-ssb" => "non-cell-defining SSB",
        AdditionalPciSsb = "additional-pci-ssb" => "additional-PCI SSB",
        Coreset0 = "coreset0" => "CORESET#0",
        Downlink = "downlink" => "downlink",
        DedicatedDownlink = "dedicated-downlink" => "dedicated downlink",
        Painted = "painted-invalid" => "invalid symbol",
        SwitchingGap = "switching-gap" => "switching gap",
        Guard = "guard" => "half-duplex guard",
        NcdGuard = "ncd-guard" => "half-duplex guard",
        AdditionalPciGuard = "additional-pci-guard" => "half-duplex guard",
        InvalidPattern = "invalid-pattern" => "invalid symbol pattern",
        IdlePeriod = "idle-period" => "idle period",
        OtherCellSsb = "other-cell-ssb" => "another cell's SSB",
        ReferenceCellDownlink = "reference-cell-downlink" => "reference cell receives",
        GnbPeriodStart = "period-start" => "start of the gNB's period",
        MeasurementGap = "measurement-gap" => "measurement gap",
    }
);

/// A set of causes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Causes(u32);

impl Causes {
    /// No cause.
    pub const NONE: Self = Self(0);
    /// Every cause.
    pub const ALL: Self = Self::of(Cause::ALL);
    /// Downlink by either pattern.
    pub const DOWNLINK: Self = Self::of(&[Cause::Downlink, Cause::DedicatedDownlink]);
    /// The SSBs of the PUSCH's own cell.
    pub const OWN_SSBS: Self = Self::of(&[Cause::Ssb, Cause::NcdSsb, Cause::AdditionalPciSsb]);
    /// The half-duplex guards round the cell's own SSBs.
    pub const GUARDS: Self = Self::of(&[Cause::Guard, Cause::NcdGuard, Cause::AdditionalPciGuard]);

    /// What semi-static channel occupancy keeps free of uplink.
    pub const OCCUPANCY: Self = Self::of(&[Cause::IdlePeriod, Cause::GnbPeriodStart]);

    /// The set of some causes.
    pub const fn of(causes: &[Cause]) -> Self {
        match causes {
            [] => Self::NONE,
            [first, rest @ ..] => Self(1 << *first as u32 | Self::of(rest).0),
        }
    }

    /// The causes in either.
    pub const fn with(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    /// The causes that are not in `other`.
    pub const fn without(self, other: Self) -> Self {
        Self(self.0 & !other.0)
    }

    /// The causes that are also in `other`.
    pub const fn among(self, other: Self) -> Self {
        Self(self.0 & other.0)
    }

    /// Whether any of its causes is in `other`.
    pub fn meets(self, other: Self) -> bool {
        self.among(other).any()
    }

    /// Whether it has a cause at all.
    pub fn any(self) -> bool {
        self.0 != 0
    }

    /// Whether it has this cause.
    pub fn has(self, cause: Cause) -> bool {
        self.0 & (1 << cause as u32) != 0
    }

    /// The cause that a symbol is drawn as.
    pub fn first(self) -> Option<Cause> {
        Cause::ALL.get(self.0.trailing_zeros() as usize).copied()
    }

    /// Each cause in turn.
    pub fn iter(self) -> impl Iterator<Item = Cause> {
        Cause::ALL.iter().copied().filter(move |&cause| self.has(cause))
    }
}

impl BitOrAssign<Cause> for Causes {
    fn bitor_assign(&mut self, cause: Cause) {
        self.0 |= 1 << cause as u32;
    }
}
