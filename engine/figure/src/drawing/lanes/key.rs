//! What a lane has drawn that the legend must spell out.

use crate::drawing::scene::cell::Face;
use pusch_grid_rules::occasions::BreakCause;
use pusch_grid_scenario::settings::{ColourBy, Fill};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Key {
    Symbol(Face),
    /// Some symbols of a slot, at slot level.
    MakeUp(Face),
    Fold,
    Signal {
        code: &'static str,
        name: &'static str,
    },
    Deadline,
    DottedDeadline,
    /// A frequency lane is not to scale.
    NotToScale,
    /// What a colour stands for, where that is not an RV.
    Colour(ColourBy, Fill),
    Skipped,
    SkippedAllocation,
    /// An occasion too narrow for more than its RV's digit.
    BareRv,
    /// An occasion whose RV only its colour tells.
    Rv(i32),
    Omitted,
    OmittedRv,
    Unused,
    MayStart,
    Barred,
    Dmrs,
    CoverGroup,
    NominalWindow,
    ActualWindow,
    /// A break with no room for its cause, which is this.
    Break(BreakCause),
    TooShort,
    Differs,
    /// The note with this index, which is listed under the legend and not in it.
    Note(usize),
}
