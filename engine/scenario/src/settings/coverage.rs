//! What ties repetitions together in phase: DM-RS bundling and orthogonal cover codes.

use crate::field::{field, record};

record! {
    /// DM-RS bundling.
    Bundling {
        /// W, the length of a nominal window in slots.
        window_slots: Option<i32> = field("windowSlots", "Window, slots").rrc("pusch-TimeDomainWindowLength")
            .between(2, 32).absent("the UE's longest"),
        /// The longest window that the UE can keep: 2 to 16 slots in TDD, else 4 to 32.
        max_slots: Option<i32> = field("maxSlots", "The UE's longest, slots").rrc("maxDurationDMRS-Bundling")
            .one_of(&[2, 4, 8, 16, 32]).absent("16 in TDD, else 32"),
        /// A new window opens after an event that a DCI triggers.
        restart: bool = field("restart", "Restart after an event that a DCI triggers")
            .rrc("pusch-WindowRestart"),
        /// The UE keeps its phase over gaps shorter than a slot.
        non_back_to_back: bool = field("nonBackToBack", "The UE bridges gaps shorter than a slot")
            .rrc("dmrs-BundlingNonBackToBackTX"),
    }

    /// An inter-slot orthogonal cover code.
    Occ {
        /// The occasions in a group; it must divide K.
        length: i32 = field("length", "Length").rrc("occ-Length").one_of(&[2, 4]),
        /// Which code of that length, from 0.
        index: i32 = field("index", "Code").rrc("antenna ports").between(0, 3).default(0),
    }
}
