//! The reasons why a symbol may be closed to the PUSCH.

use crate::scenario::choice;
use std::ops::BitOrAssign;

choice!(
    /// A symbol with several causes is drawn as the first of them.
    Cause {
        Ssb = "ssb",
        NcdSsb = "ncd-ssb",
        AdditionalPciSsb = "additional-pci-ssb",
        Coreset0 = "coreset0",
        Downlink = "downlink",
        /// Downlink by the dedicated pattern alone.
        DedicatedDownlink = "dedicated-downlink",
        Painted = "painted-invalid",
        SwitchingGap = "switching-gap",
        Guard = "guard",
        NcdGuard = "ncd-guard",
        AdditionalPciGuard = "additional-pci-guard",
        InvalidPattern = "invalid-pattern",
        IdlePeriod = "idle-period",
        OtherCellSsb = "other-cell-ssb",
        ReferenceCellDownlink = "reference-cell-downlink",
    }
);

/// A set of causes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Causes(u32);

impl Causes {
    pub const NONE: Self = Self(0);
    pub const ALL: Self = Self::of(Cause::ALL);
    pub const DOWNLINK: Self = Self::of(&[Cause::Downlink, Cause::DedicatedDownlink]);
    pub const OWN_SSBS: Self = Self::of(&[Cause::Ssb, Cause::NcdSsb, Cause::AdditionalPciSsb]);
    pub const GUARDS: Self = Self::of(&[Cause::Guard, Cause::NcdGuard, Cause::AdditionalPciGuard]);

    pub const fn of(causes: &[Cause]) -> Self {
        match causes {
            [] => Self::NONE,
            [first, rest @ ..] => Self(1 << *first as u32 | Self::of(rest).0),
        }
    }

    pub const fn with(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    pub const fn without(self, other: Self) -> Self {
        Self(self.0 & !other.0)
    }

    /// The causes that are also in `other`.
    pub const fn among(self, other: Self) -> Self {
        Self(self.0 & other.0)
    }

    pub fn any(self) -> bool {
        self.0 != 0
    }

    pub fn has(self, cause: Cause) -> bool {
        self.0 >> cause as u32 & 1 == 1
    }

    pub fn first(self) -> Option<Cause> {
        Cause::ALL.get(self.0.trailing_zeros() as usize).copied()
    }

    pub fn iter(self) -> impl Iterator<Item = Cause> {
        Cause::ALL.iter().copied().filter(move |&cause| self.has(cause))
    }
}

impl BitOrAssign<Cause> for Causes {
    fn bitor_assign(&mut self, cause: Cause) {
        self.0 |= 1 << cause as u32;
    }
}
