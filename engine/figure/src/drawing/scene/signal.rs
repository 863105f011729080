//! What lies on the grid besides the PUSCH: the DCI, the data's arrival, PUCCHs, deadlines and events.

use crate::explain::{Subject, words};
use pusch_grid_rules::check::Placed;
use pusch_grid_rules::occasions::Solved;
use pusch_grid_rules::spec::time::Symbol;
use pusch_grid_rules::study::Study;
use pusch_grid_scenario::Span;
use pusch_grid_scenario::settings::{Fill, GrantKind, SignalKind};

/// A box, and perhaps an arrow from it to a later symbol.
#[derive(Clone, Debug, PartialEq)]
pub struct Signal {
    /// What it stands for.
    pub subject: Subject,
    /// Where it lies.
    pub symbols: Span<Symbol>,
    /// Its name in full.
    pub name: &'static str,
    /// What stands for a name that does not fit; the legend spells it out.
    pub code: Option<&'static str>,
    /// The symbol that its arrow points at, and the words on that arrow.
    pub leads_to: Option<(Symbol, String)>,
    /// The name that an author has given it.
    pub label: Option<String>,
    /// The colour that an author has given it.
    pub fill: Option<Fill>,
}

/// The time before which no repetition may start that is to take a PUCCH's UCI.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Deadline {
    /// The index of that PUCCH in the scenario.
    pub pucch: usize,
    /// The deadline is the start of this symbol.
    pub at: Symbol,
}

impl Signal {
    fn named(subject: Subject, symbols: Span<Symbol>, name: &'static str) -> Self {
        Self { subject, symbols, name, code: None, leads_to: None, label: None, fill: None }
    }
}

/// The signals of one variant, with the names and colours that the author gives them.
pub(super) fn marked(study: &Study, panel: usize) -> Vec<Signal> {
    let solved = &study.panels[panel].solved;
    let mut signals = signals(solved);
    let entries = study.base().settings().figure.signals.iter();
    for marked in entries.filter(|marked| marked.variant.is_none_or(|variant| variant as usize == panel)) {
        for signal in &mut signals {
            let is_meant = match signal.subject {
                Subject::Scheduling => marked.on == SignalKind::Dci,
                Subject::Pucch(index) => {
                    marked.on == SignalKind::Pucch && marked.index as usize == solved.pucchs()[index].entry
                }
                _ => false,
            };
            if is_meant {
                signal.label = marked.label.clone().or(signal.label.take());
                signal.fill = marked.fill.or(signal.fill);
            }
        }
    }
    signals
}

fn signals(solved: &Solved) -> Vec<Signal> {
    let numerology = solved.numerology();
    let mut signals = Vec::new();
    if let Some((offset, symbols)) = words::scheduling_offset(solved).zip(solved.scheduling_symbols()) {
        let is_rar = solved.plan().kind == GrantKind::Rar;
        let leads_to = Some((solved.bundle_start(0), offset));
        let name = if is_rar { "RAR" } else { "DCI" };
        signals.push(Signal { leads_to, ..Signal::named(Subject::Scheduling, symbols, name) });
    }
    if let Some(arrival) = solved.arrival() {
        let leads_to = arrival
            .wait()
            .map(|wait| (wait.end, format!("waits {}", words::milliseconds(numerology.duration(wait)))));
        let at = Span::one(arrival.at);
        signals.push(Signal { leads_to, ..Signal::named(Subject::Arrival, at, "Data arrives") });
    }
    for (index, pucch) in solved.pucchs().iter().enumerate() {
        signals.push(Signal::named(Subject::Pucch(index), pucch.symbols, "PUCCH"));
    }
    for (index, event) in solved.settings().events.iter().enumerate() {
        let signal = Signal::named(Subject::Event(index), event.symbols(numerology), event.kind.label());
        signals.push(Signal { code: Some(words::event(event.kind).letter), ..signal });
    }
    signals
}

pub(super) fn deadlines(solved: &Solved) -> Vec<Deadline> {
    let deadlines = solved.settings().pucchs().enumerate().filter_map(|(pucch, entry)| {
        Some(Deadline { pucch, at: entry.ready.as_ref()?.symbols(solved.numerology()).start })
    });
    deadlines.collect()
}
