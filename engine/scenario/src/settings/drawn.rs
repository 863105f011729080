//! The `drawn` list: repetitions that are placed by hand, in place of those that the rules give.

use crate::field::{field, record};
use crate::{Slot, SymbolIndex, choice};

choice!(
    /// Whether a repetition goes on air.
    Status { Sent = "sent" => "Sent", Omitted = "omitted" => "Omitted" }
);

record! {
    /// A repetition that is drawn by hand.
    Drawn {
        /// The slot where it starts.
        slot: Slot = field("slot", "Slot"),
        /// Its first symbol.
        start: SymbolIndex = field("start", "First symbol").default(0),
        /// Its length in symbols; it may cross slots.
        length: i32 = field("length", "Symbols").between(1, 1400),
        /// Its redundancy version. Without it, the entries are counted by the rule, in the order of the list.
        rv: Option<i32> = field("rv", "RV").between(0, 3).absent("in sequence"),
        /// Whether it is sent.
        status: Status = field("status", "Status").first_by_default(),
        /// Its name in the figure.
        label: Option<String> = field("label", "Label"),
        /// The hop that it is sent on, or starts on.
        hop: Option<i32> = field("hop", "Hop").between(1, 2).absent("by the rule"),
        /// Its SRS resource set.
        srs_set: Option<i32> = field("srsSet", "SRS resource set").between(1, 2).absent("by the rule"),
        /// With `pusch.bundling`: true opens an actual window here, and false carries on the one before.
        opens_window: Option<bool> = field("opensWindow", "Opens a window").absent("by the rule"),
        /// Whether it carries UCI.
        uci: Option<bool> = field("uci", "Carries UCI").absent("by the rule"),
    }
}
