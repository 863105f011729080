//! Places on an axis. Each axis has a type of its own, so that a slot cannot pass for a symbol.
//!
//! A position plus a count is a position, and one position less another is a count.

use std::ops::{Add, Sub};

/// A place on an axis of whole steps.
pub trait Position: Copy + Ord + Add<i32, Output = Self> + Sub<Self, Output = i32> {}

/// Declares a [`Position`].
#[macro_export]
macro_rules! position {
    ($(#[$doc:meta])* $name:ident) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub struct $name(pub i32);

        impl $crate::Position for $name {}

        impl std::ops::Add<i32> for $name {
            type Output = Self;
            fn add(self, count: i32) -> Self {
                Self(self.0 + count)
            }
        }

        impl std::ops::AddAssign<i32> for $name {
            fn add_assign(&mut self, count: i32) {
                self.0 += count;
            }
        }

        impl std::ops::Sub<i32> for $name {
            type Output = Self;
            fn sub(self, count: i32) -> Self {
                Self(self.0 - count)
            }
        }

        impl std::ops::Sub for $name {
            type Output = i32;
            fn sub(self, earlier: Self) -> i32 {
                self.0 - earlier.0
            }
        }

        impl std::fmt::Display for $name {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                std::fmt::Display::fmt(&self.0, f)
            }
        }

        impl From<$name> for $crate::Value {
            fn from(position: $name) -> Self {
                position.0.into()
            }
        }
    };
}

position!(
    /// A slot, counted from slot 0 of SFN 0.
    Slot
);

position!(
    /// A symbol's place within its slot.
    SymbolIndex
);

/// The stretch from `start` up to `end`, which it does not include.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Span<T> {
    /// Its first place.
    pub start: T,
    /// The first place after it.
    pub end: T,
}

impl<T: Copy + Ord> Span<T> {
    /// From `start` up to `end`.
    pub fn new(start: T, end: T) -> Self {
        Self { start, end }
    }

    /// Whether it holds nothing.
    pub fn is_empty(self) -> bool {
        self.end <= self.start
    }

    /// Whether a place lies in it.
    pub fn contains(self, place: T) -> bool {
        self.start <= place && place < self.end
    }

    /// Whether all of `inner` lies in it.
    pub fn covers(self, inner: Self) -> bool {
        self.start <= inner.start && inner.end <= self.end
    }

    /// The part that both have; empty if there is none.
    pub fn shared_with(self, other: Self) -> Self {
        Self::new(self.start.max(other.start), self.end.min(other.end))
    }

    /// Whether they have any part in common.
    pub fn overlaps(self, other: Self) -> bool {
        !self.shared_with(other).is_empty()
    }
}

impl<T: Position> Span<T> {
    /// `length` places from `start` on.
    pub fn sized(start: T, length: i32) -> Self {
        Self::new(start, start + length)
    }

    /// One place alone.
    pub fn one(place: T) -> Self {
        Self::sized(place, 1)
    }

    /// Two places, in either order, and all between them.
    pub fn between(one: T, other: T) -> Self {
        Self::new(one.min(other), one.max(other) + 1)
    }

    /// How many places it holds.
    pub fn len(self) -> i32 {
        (self.end - self.start).max(0)
    }

    /// Its last place.
    pub fn last(self) -> T {
        self.end + -1
    }

    /// The place half way along.
    pub fn middle(self) -> T {
        self.start + self.len() / 2
    }

    /// Each place in turn.
    pub fn iter(self) -> impl DoubleEndedIterator<Item = T> + Clone {
        (0..self.len()).map(move |step| self.start + step)
    }
}
