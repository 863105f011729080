//! Limits on input, all far above real use. `docs/scenario.md` lists them for users.

/// Bytes of scenario text, and of a link once unpacked.
pub const SCENARIO_BYTES: usize = 256 * 1024;
/// Bytes of an exported file that is opened again.
pub const FILE_BYTES: usize = 16 * 1024 * 1024;
/// Bytes of a Word or PowerPoint file that are unpacked in search of its figure.
pub const UNPACKED_BYTES: usize = 64 * 1024 * 1024;
/// Levels of objects and lists inside each other.
pub const NESTING: usize = 32;
/// The last slot of SFN 1023 at 960 kHz.
pub const LAST_SLOT: i32 = 655_359;
/// Bundles of a configured grant in one figure.
pub const PERIODS: i32 = 64;
/// Variants in one comparison.
pub const VARIANTS: usize = 4;
/// Fields of one object, painted slots among them, and entries of one list.
pub const ENTRIES: usize = 2048;
/// Other serving cells of a half-duplex UE.
pub const OTHER_CELLS: usize = 4;
/// PUCCHs besides the first.
pub const OTHER_PUCCHS: usize = 7;
/// Events, and notes pinned to the figure.
pub const MARKS: usize = 64;
/// Repetitions drawn by hand.
pub const DRAWN: usize = 512;
/// RVs in `rules.rvOrder`.
pub const RV_ORDER: usize = 8;
/// Characters of a title, caption, label or note.
pub const TEXT_CHARS: usize = 1000;
/// Slots looked at while counting available ones, over all bundles.
pub const SEARCHED_SLOTS: usize = 200_000;
/// Repetitions added to one bundle under the `postpone` switch.
pub const POSTPONED: i32 = 256;
/// Occasions of one variant, over all bundles: 64 periods of 16 nominal repetitions in 8 pieces.
pub const OCCASIONS: usize = 8192;
/// Slots drawn in full in one figure; the figure says when it stops there.
pub const DRAWN_SLOTS: usize = 256;
