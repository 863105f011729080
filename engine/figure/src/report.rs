//! The result as programs get it. Field names here are part of the public contract.

use crate::compare;
use crate::explain::{self, Subject, words};
use pusch_grid_rules::findings::findings;
use pusch_grid_rules::occasions::{Occasion as Worked, Solved};
use pusch_grid_rules::spec::time::Tc;
use pusch_grid_rules::study::Study;
use pusch_grid_rules::symbols::Causes;
use pusch_grid_scenario::settings::SymbolType;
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
        /// The symbols of each slot that holds a nominal repetition or an occasion.
        pub slots: Vec<Slot>,
        /// Under SBFD Configuration 1, the symbol type that the grant may use.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub valid_symbol_type: Option<&'static str>,
        /// True if the occasions are drawn by hand.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub drawn: Option<bool>,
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
        /// Its length in symbols. It crosses slots only under `rules.crossSlotBoundary`, or if it is drawn by hand.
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
        /// Symbols of nominal repetitions that are not sent.
        pub symbols_lost: i32,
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

fn milliseconds(time: Tc) -> f64 {
    time.microseconds() as f64 / 1000.0
}

fn names(causes: Causes) -> Vec<&'static str> {
    causes.iter().map(|cause| cause.name()).collect()
}

/// The result of a study.
pub fn of(study: &Study) -> Report {
    let mut report = single(study.base());
    if study.is_comparison() {
        let summaries = [None].into_iter().chain(compare::summary(study).into_iter().map(Some));
        for (panel, summary) in study.panels.iter().zip(summaries) {
            report.variants.push(Variant {
                label: panel.label.clone(),
                summary,
                result: single(&panel.solved),
            });
        }
    }
    report
}

fn single(solved: &Solved) -> Report {
    let numerology = solved.numerology();
    let findings = findings(solved).into_iter().map(|finding| Finding {
        level: finding.level.name(),
        field: finding.field.to_string(),
        message: explain::message(solved, &finding),
        clause: finding.clause,
    });
    let nominals = solved.nominals.iter().map(|nominal| Nominal {
        nominal: nominal.number,
        period: nominal.period,
        slot: numerology.slot_of(nominal.symbols.start).0,
        start: numerology.index_of(nominal.symbols.start).0,
        length: nominal.symbols.len(),
    });
    let skipped = solved.skipped.iter().map(|run| Skipped {
        period: run.period,
        slot: run.slots.start.0,
        count: run.slots.len(),
        causes: names(run.causes)
            .into_iter()
            .chain(run.mismatches.iter().map(|mismatch| mismatch.name()))
            .collect(),
    });
    Report {
        occasions: solved
            .occasions
            .iter()
            .enumerate()
            .map(|(index, worked)| occasion(solved, index, worked))
            .collect(),
        findings: findings.collect(),
        nominals: nominals.collect(),
        skipped: skipped.collect(),
        slots: solved.nominal_slots().into_iter().map(|number| slot(solved, number)).collect(),
        valid_symbol_type: solved.valid_type.map(SymbolType::name),
        drawn: solved.is_drawn().then_some(true),
        totals: totals(solved),
        variants: Vec::new(),
    }
}

fn occasion(solved: &Solved, index: usize, worked: &Worked) -> Occasion {
    let numerology = solved.numerology();
    let explanation = explain::explain(solved, Subject::Occasion(index)).unwrap_or_default();
    let uci = solved.uci_on(index);
    let payload = worked.payload.as_ref();
    Occasion {
        nominal: worked.nominal,
        slot: numerology.slot_of(worked.symbols.start).0,
        start: numerology.index_of(worked.symbols.start).0,
        length: worked.length(),
        rv: worked.rv.value(),
        status: words::status(worked),
        reason: worked.omitted.map(|omission| explain::reason_code(solved, omission)),
        label: solved.label_of(worked).map(str::to_owned),
        sent_length: worked.cut.map(|cut| cut.from - worked.symbols.start),
        period: solved.plan.configured.map(|_| worked.period),
        may_start: solved.start_right(worked),
        symbol_type: solved
            .checked
            .cell
            .has_sbfd
            .then(|| solved.grid.symbol_type(worked.symbols).map_or("mixed", SymbolType::name)),
        srs_set: worked.srs_set,
        rb_start: worked.hops.map(|hops| hops.rb_start),
        second_rb_start: worked.hops.and_then(|hops| hops.second_rb_start),
        carries: [worked.carries_csi.then_some("csi"), uci.map(|_| "uci")].into_iter().flatten().collect(),
        q_prime: uci.and_then(|uci| Some(uci.q_prime?.symbols as i32)),
        dmrs: payload.map_or(Vec::new(), |payload| {
            payload.dmrs.iter().map(|&symbol| numerology.index_of(symbol).0).collect()
        }),
        tbs: payload.and_then(|payload| Some(payload.block?.transport_bits as i32)),
        code_rate: payload
            .filter(|_| worked.is_sent())
            .and_then(|payload| Some(payload.code_rate()? as f64 / 1000.0)),
        explanation: explanation.text,
        clauses: explanation.clauses,
        readings: explanation.readings,
    }
}

fn slot(solved: &Solved, number: pusch_grid_scenario::Slot) -> Slot {
    let slot = solved.grid.slot(number);
    Slot {
        slot: number.0,
        directions: slot.states().iter().map(|symbol| symbol.direction.letter()).collect(),
        sbfd: solved
            .checked
            .cell
            .has_sbfd
            .then(|| slot.states().iter().map(|symbol| if symbol.is_sbfd { 'B' } else { '.' }).collect()),
        causes: slot.states().iter().map(|symbol| names(symbol.causes)).collect(),
    }
}

fn totals(solved: &Solved) -> Totals {
    let totals = solved.totals();
    let wait = solved.arrival.and_then(|arrival| Some(solved.numerology().duration(arrival.wait()?)));
    Totals {
        nominal: totals.nominal,
        actual: totals.actual,
        sent: totals.sent,
        symbols_used: totals.used_symbols,
        symbols_lost: totals.lost_symbols(),
        duration_ms: totals.duration.map(milliseconds),
        wait_ms: wait.map(milliseconds),
    }
}
