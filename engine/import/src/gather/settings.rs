//! A cell's uplink settings as a UE would hold them: each stays until a later message changes it.

use crate::tree::Node;

/// A setting's kind; most are named after their RRC field.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Field {
    ActiveBwp,
    /// genericParameters of a bandwidth part other than the initial one.
    Bwp,
    DedicatedSlot,
    CommonRows,
    /// The same, as OpenAirInterface's numbered keys.
    NumberedRows,
    DedicatedRows,
    MultiPuschRows,
    /// Of DCI format 0_1 or 0_2.
    Rows(Dci),
    RepetitionType(Dci),
    PatternIndicator(Dci),
    AggregationFactor,
    AvailableSlotCounting,
    InvalidPattern,
    SwitchingGap,
    ConfiguredGrant,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Dci {
    Format0_1,
    Format0_2,
}

impl Dci {
    pub fn name(self) -> &'static str {
        ["DCI 0_1", "DCI 0_2"][self as usize]
    }
}

impl Field {
    /// Of pusch-Config, and gone when that is sent again without it (Need R or S in TS 38.331).
    pub fn lapses(self) -> bool {
        use Field::*;
        matches!(self, RepetitionType(_) | PatternIndicator(_) | AggregationFactor)
            || matches!(self, AvailableSlotCounting | InvalidPattern | SwitchingGap)
    }

    pub fn is_in_pusch_config(self) -> bool {
        self.lapses() || matches!(self, Self::DedicatedRows | Self::MultiPuschRows | Self::Rows(_))
    }

    pub fn is_dedicated(self) -> bool {
        !matches!(self, Self::CommonRows | Self::NumberedRows)
    }
}

/// Which setting: `index` tells apart slots, and configured grants.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Place {
    pub bwp: i32,
    pub field: Field,
    pub index: i32,
}

#[derive(Clone, Copy)]
pub struct Setting<'a> {
    pub place: Place,
    pub node: Node<'a>,
    digest: u64,
}

#[derive(Clone, Copy)]
pub enum Change<'a> {
    Set(Setting<'a>),
    Release(Place),
    /// Every setting of a bandwidth part whose field passes the test.
    ReleaseAll(i32, fn(Field) -> bool),
}

impl<'a> Change<'a> {
    pub fn set(place: Place, node: Node<'a>) -> Self {
        Self::Set(Setting { place, node, digest: node.digest() })
    }
}

#[derive(Clone, Default)]
pub struct Settings<'a>(Vec<Setting<'a>>);

impl<'a> Settings<'a> {
    pub fn apply(&mut self, change: Change<'a>) {
        match change {
            Change::Set(new) => match self.0.iter_mut().find(|old| old.place == new.place) {
                Some(old) if old.digest == new.digest => {}
                Some(old) => *old = new,
                None => self.0.push(new),
            },
            Change::Release(place) => self.0.retain(|old| old.place != place),
            Change::ReleaseAll(bwp, test) => {
                self.0.retain(|old| old.place.bwp != bwp || !test(old.place.field))
            }
        }
    }

    pub fn release_dedicated(&mut self) {
        self.0.retain(|old| old.place.bwp == 0 && !old.place.field.is_dedicated());
    }

    pub fn iter(&self) -> impl Iterator<Item = &Setting<'a>> {
        self.0.iter()
    }

    pub fn all(&self, bwp: i32, field: Field) -> impl Iterator<Item = &Setting<'a>> {
        self.iter().filter(move |setting| setting.place.bwp == bwp && setting.place.field == field)
    }

    pub fn get(&self, bwp: i32, field: Field) -> Option<Node<'a>> {
        self.all(bwp, field).next().map(|setting| setting.node)
    }

    /// Whether it holds all that `other` does, unchanged.
    pub fn includes(&self, other: &Self) -> bool {
        // Settings mostly keep their order, so each search starts where the last one ended.
        let mut start = 0;
        other.iter().all(|wanted| {
            let order = (start..self.0.len()).chain(0..start);
            let found = order.into_iter().find(|&index| self.0[index].place == wanted.place);
            start = found.map_or(0, |index| index + 1);
            found.is_some_and(|index| self.0[index].digest == wanted.digest)
        })
    }
}
