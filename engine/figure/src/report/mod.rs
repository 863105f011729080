//! The result as programs get it. Field names here are part of the public contract.

mod fill;

pub use fill::of;

use serde::Serialize;

/// Declares the objects of the result. They may gain fields, and serialize in camel case.
macro_rules! objects {
    ($($(#[$doc:meta])* pub struct $name:ident $fields:tt)+) => {$(
        $(#[$doc])*
        #[derive(Clone, Debug, PartialEq, Serialize)]
        #[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
        #[serde(rename_all = "camelCase")]
        #[non_exhaustive]
        pub struct $name $fields
    )+};
}

objects! {
    /// The result of a scenario.
    pub struct Report {
        /// Every actual repetition (Type B) or counted slot, in time order, omitted ones included.
        pub occasions: Vec<Occasion>,
        /// What a UE would not expect, and what is set but not used.
        pub findings: Vec<Finding>,
        /// The nominal repetitions (Type B), or the allocation in each counted slot.
        pub nominals: Vec<Nominal>,
        /// Runs of slots that available slot counting passes over.
        pub skipped: Vec<Skipped>,
        /// With DM-RS bundling: the nominal windows, each with its actual ones.
        #[serde(skip_serializing_if = "Vec::is_empty")]
        pub windows: Vec<Window>,
        /// The symbols of each slot that holds a nominal repetition or an occasion.
        pub slots: Vec<Slot>,
        /// Under SBFD Configuration 1, the symbol type that the grant may use.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub valid_symbol_type: Option<&'static str>,
        /// True if the occasions are drawn by hand.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub drawn: Option<bool>,
        /// The release that it follows.
        pub release: i32,
        /// Sums over all occasions.
        pub totals: Totals,
        /// The result of each variant of a comparison; the fields above are the base scenario's.
        #[serde(skip_serializing_if = "Vec::is_empty")]
        pub variants: Vec<Variant>,
    }

    /// An actual repetition or a counted slot.
    pub struct Occasion {
        /// The number of its nominal repetition or counted slot within the bundle.
        pub nominal: i32,
        /// Its slot.
        pub slot: i32,
        /// Its first symbol within the slot.
        pub start: i32,
        /// Its length in symbols. It crosses slots only under `rules.crossSlotBoundary`, or if it is drawn by
        /// hand.
        pub length: i32,
        /// Its redundancy version; null only where `grant.retransmissionTimer` leaves it to the UE.
        pub rv: Option<i32>,
        /// `sent` or `omitted`.
        pub status: &'static str,
        /// Why it is omitted, such as `single-symbol`.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub reason: Option<&'static str>,
        /// The name that it has in `drawn`.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub label: Option<String>,
        /// The symbols still sent after a cancellation indication.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub sent_length: Option<i32>,
        /// Configured grant: its bundle, from 0.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub period: Option<i32>,
        /// Configured grant: whether a transport block may start here.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub may_start: Option<bool>,
        /// With SBFD: `sbfd`, `non-sbfd` or `mixed`.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub symbol_type: Option<&'static str>,
        /// Its cover code group within the bundle, from 0.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub occ_group: Option<i32>,
        /// What the cover code multiplies it by: 1 or -1.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub occ_sign: Option<i32>,
        /// With DM-RS bundling: whether it is sent in an actual window.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub bundled: Option<bool>,
        /// Its SRS resource set, 1 or 2.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub srs_set: Option<i32>,
        /// Its first resource block; the first hop's, with intra-slot hopping.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub rb_start: Option<i32>,
        /// The second hop's first resource block, with intra-slot hopping.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub second_rb_start: Option<i32>,
        /// What it carries besides data: `csi`, `uci`.
        #[serde(skip_serializing_if = "Vec::is_empty")]
        pub carries: Vec<&'static str>,
        /// Q′ for the HARQ-ACK that it carries.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub q_prime: Option<i32>,
        /// Its DM-RS symbols within the slot.
        #[serde(skip_serializing_if = "Vec::is_empty")]
        pub dmrs: Vec<i32>,
        /// The transport block size in bits.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub tbs: Option<i32>,
        /// Block and CRC bits over the coded bits of its repetition.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub code_rate: Option<f64>,
        /// Why it is as it is, in sentences whose wording may change.
        pub explanation: String,
        /// The clauses behind that.
        pub clauses: Vec<&'static str>,
        /// The project's readings that it depends on.
        #[serde(skip_serializing_if = "Vec::is_empty")]
        pub readings: Vec<&'static str>,
    }

    /// A remark on a scenario that can still be computed.
    pub struct Finding {
        /// `error` where the specification defines no behaviour, `warning`, or `note`.
        pub level: &'static str,
        /// The field that it is about.
        pub field: String,
        /// What is found, in a sentence whose wording may change.
        pub message: String,
        /// The clause behind it.
        pub clause: &'static str,
    }

    /// A nominal repetition, or the allocation in a counted slot.
    pub struct Nominal {
        /// Its number within the bundle.
        pub nominal: i32,
        /// Its bundle; 0 without a configured grant.
        pub period: i32,
        /// The slot where it starts.
        pub slot: i32,
        /// Its first symbol within that slot.
        pub start: i32,
        /// Its length in symbols; it may reach into the next slot.
        pub length: i32,
    }

    /// A run of skipped slots.
    pub struct Skipped {
        /// Its bundle; 0 without a configured grant.
        pub period: i32,
        /// Its first slot.
        pub slot: i32,
        /// How many slots it has.
        pub count: i32,
        /// What the allocation would overlap in them, or `mixed-types` or `symbol-type`.
        pub causes: Vec<&'static str>,
    }

    /// A nominal window of DM-RS bundling.
    pub struct Window {
        /// Its bundle; 0 without a configured grant.
        pub period: i32,
        /// Its first slot.
        pub slot: i32,
        /// How many slots it has.
        pub count: i32,
        /// The actual windows within it.
        pub actual: Vec<ActualWindow>,
    }

    /// Symbols over which the UE keeps its power and phase.
    pub struct ActualWindow {
        /// The slot where it starts.
        pub slot: i32,
        /// Its first symbol within that slot.
        pub start: i32,
        /// Symbols from its first to its last.
        pub length: i32,
        /// The slot where it ends.
        pub last_slot: i32,
        /// What ends it before a later transmission of its nominal window, such as `hop` or `priority`.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub ended_by: Option<&'static str>,
        /// Why it is as it is, in sentences whose wording may change.
        pub explanation: String,
        /// The project's readings that it depends on.
        #[serde(skip_serializing_if = "Vec::is_empty")]
        pub readings: Vec<&'static str>,
    }

    /// The symbols of one slot.
    pub struct Slot {
        /// Its number.
        pub slot: i32,
        /// `D`, `U` or `F` for each symbol.
        pub directions: String,
        /// With SBFD: `B` for each SBFD symbol, and `.` for any other.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub sbfd: Option<String>,
        /// Every cause on each symbol, such as `ssb`, whether or not it stops this PUSCH.
        pub causes: Vec<Vec<&'static str>>,
    }

    /// Sums over a result.
    pub struct Totals {
        /// Nominal repetitions, or counted slots.
        pub nominal: i32,
        /// Occasions, omitted ones included.
        pub actual: i32,
        /// Occasions that are sent.
        pub sent: i32,
        /// Symbols that are sent.
        pub symbols_used: i32,
        /// Symbols of nominal repetitions that cannot be sent.
        pub symbols_lost: i32,
        /// Symbols that could be sent, but have no transport block to carry; absent if there are none.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub symbols_unused: Option<i32>,
        /// From the start of the first symbol sent to the end of the last, to the microsecond.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub duration_ms: Option<f64>,
        /// From `grant.dataArrival` to the first symbol sent.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub wait_ms: Option<f64>,
    }

    /// One side of a comparison.
    pub struct Variant {
        /// Its label.
        pub label: String,
        /// How it differs from the first variant, in a sentence whose wording may change.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub summary: Option<String>,
        /// Its own result.
        pub result: Report,
    }
}
