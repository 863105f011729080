//! The `events` list and the `pucch` object: what meets the repetitions after they are laid out.

use super::grant::Instant;
use super::values::{Int, SlotNumber, SymbolCount, SymbolIndex, choice, one_of};
use crate::text::record;

one_of!(PucchSlots: Whole [1, 2, 4, 8]);
one_of!(
    /// TS 38.213 Table 9.3-1.
    BetaOffset: Thousandths [
        50, 100, 200, 400, 600, 1000, 2000, 2500, 3125, 4000, 5000, 6250, 8000, 10_000, 12_625, 15_875,
        20_000, 31_000, 50_000, 80_000, 126_000,
    ]
);
one_of!(Scaling: Thousandths [500, 650, 800, 1000]);

choice!(EventKind {
    Priority = "priority",
    Cancellation = "cancellation",
    Sfi = "sfi",
    DynamicDownlink = "dynamicDownlink",
    Daps = "daps",
    CellDrx = "cellDrx",
    HalfDuplex = "halfDuplex",
    SameHarqGrant = "sameHarqGrant",
    DfiAck = "dfiAck",
});

record! {
    /// Something that removes or ends repetitions without splitting them again.
    Event {
        /// What happens; `docs/rules.md` tells what each kind does.
        "kind" => kind: EventKind,
        /// The slot where it starts.
        "slot" => slot: SlotNumber,
        /// Its first symbol. Default 0.
        "start" => start: Option<SymbolIndex>,
        /// Its length in symbols; it may cross slots. Default 1.
        "length" => length: Option<Int<1, 1400>>,
    }

    /// A PUCCH with HARQ-ACK.
    Pucch {
        /// Its slot.
        "slot" => slot: SlotNumber,
        /// Its first symbol.
        "start" => start: SymbolIndex,
        /// Its length in symbols, within the slot.
        "length" => length: SymbolCount,
        /// nrofSlots; above 1 the PUCCH is sent and the PUSCH gives way. Default 1.
        "slots" => slots: Option<PucchSlots>,
        /// HARQ-ACK bits. Default 2.
        "bits" => bits: Option<Int<1, 1706>>,
        /// The beta offset. Default 20.
        "betaOffset" => beta_offset: Option<BetaOffset>,
        /// scaling, α. Default 1.
        "scaling" => scaling: Option<Scaling>,
        /// The earliest start of a PUSCH that meets the timeline of TS 38.213 9.2.5. Absent: all do.
        "ready" => ready: Option<Instant>,
    }
}
