//! What a lane has drawn that the legend must spell out.

use super::look::Look;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Key {
    Symbol(Look),
    /// Some symbols of a slot, at slot level.
    MakeUp(Look),
    Fold,
    Signal {
        code: &'static str,
        name: &'static str,
    },
    Deadline,
    Skipped,
    SkippedAllocation,
    /// An occasion too narrow for more than its RV's digit.
    BareRv,
    /// One too narrow even for that.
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
    Break(&'static str),
    TooShort,
    Differs,
    /// Listed under the legend, not in it.
    Note(usize),
}
