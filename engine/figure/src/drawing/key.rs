//! What a lane has drawn that the legend must spell out.

use super::look::Look;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Key {
    Symbol(Look),
    Signal {
        code: &'static str,
        name: &'static str,
    },
    Skipped,
    /// An occasion too narrow for more than its RV's digit.
    BareRv,
    Omitted,
    Unused,
    MayStart,
    Dmrs,
    TooShort,
    Differs,
    /// Listed under the legend, not in it.
    Note(usize),
}
