//! The `events` list and the `pucch` object: what meets the repetitions after they are laid out.

use super::grant::Instant;
use super::release;
use crate::field::{field, record};
use crate::{Slot, SymbolIndex, choice};

/// TS 38.213 Table 9.3-1, in thousandths.
const BETA_OFFSETS: &[i32] = &[
    50, 100, 200, 400, 600, 1000, 2000, 2500, 3125, 4000, 5000, 6250, 8000, 10_000, 12_625, 15_875, 20_000,
    31_000, 50_000, 80_000, 126_000,
];

choice!(
    /// What an event is.
    EventKind {
        Priority = "priority" => "Higher priority",
        Cancellation = "cancellation" => "Cancellation",
        Sfi = "sfi" => "SFI: not uplink",
        DynamicDownlink = "dynamicDownlink" => "Dynamic downlink",
        Daps = "daps" => "DAPS handover",
        CellDrx = "cellDrx" => "Cell DRX",
        HalfDuplex = "halfDuplex" => "Half-duplex collision",
        SameHarqGrant = "sameHarqGrant" => "Grant, same HARQ",
        DfiAck = "dfiAck" => "ACK in DFI",
    }
);

record! {
    /// Something that removes or ends repetitions without splitting them again.
    Event {
        /// What happens; `docs/rules.md` tells what each kind does.
        kind: EventKind = field("kind", "Event").values_since(release::of_event_kind),
        /// The slot where it starts.
        slot: Slot = field("slot", "Slot"),
        /// Its first symbol.
        start: SymbolIndex = field("start", "First symbol").default(0),
        /// Its length in symbols; it may cross slots.
        length: i32 = field("length", "Symbols").between(1, 1400).default(1),
    }

    /// A PUCCH with HARQ-ACK.
    Pucch {
        /// Its slot.
        slot: Slot = field("slot", "Slot"),
        /// Its first symbol.
        start: SymbolIndex = field("start", "First symbol").rrc("startingSymbolIndex"),
        /// Its length in symbols, within the slot.
        length: i32 = field("length", "Symbols").rrc("nrofSymbols").between(1, 14),
        /// Above 1 the PUCCH is sent and the PUSCH gives way.
        slots: i32 = field("slots", "Repeated over slots").rrc("nrofSlots").one_of(&[1, 2, 4, 8]).default(1),
        /// HARQ-ACK bits.
        bits: i32 = field("bits", "HARQ-ACK bits").between(1, 1706).default(2),
        /// The beta offset.
        beta_offset_thousandths: i32 = field("betaOffset", "Beta offset").rrc("betaOffsetACK-Index")
            .thousandths(BETA_OFFSETS).default(20_000),
        /// α, the share of the PUSCH that UCI may take.
        scaling_thousandths: i32 = field("scaling", "Scaling α").rrc("scaling")
            .thousandths(&[500, 650, 800, 1000])
            .default(1000),
        /// The earliest start of a PUSCH that meets the timeline of TS 38.213 9.2.5.
        ready: Option<Instant> = field("ready", "The timeline is met only from a given time")
            .absent("all do"),
    }
}
