//! What the lanes of one variant show.

use super::block::Block;
use super::cell::CellView;
use super::signal::{self, Deadline, Signal};
use crate::explain::{Subject, summary, words};
use pusch_grid_rules::check::Plan;
use pusch_grid_rules::findings::{Fact, findings};
use pusch_grid_rules::occasions::{Nominal, Skipped, Solved, Windows};
use pusch_grid_rules::spec::time::{Numerology, Symbol};
use pusch_grid_rules::study::Study;
use pusch_grid_scenario::Span;
use pusch_grid_scenario::settings::{Group, Hopping, Scheme};

/// The content of one variant's lanes. A [`Subject`] names an entry of its lists by index.
#[derive(Clone, Debug, PartialEq)]
pub struct Strip {
    /// The variant's name; empty if there are no variants.
    pub label: String,
    /// The release that it follows, if the variants follow different ones.
    pub release: Option<String>,
    /// What the figure says if its rules are not those of its release.
    pub rule_mark: Option<String>,
    /// The line that states its S, L, K and pattern, if the author asks for one.
    pub parameters: Option<String>,
    /// The symbols.
    pub cell: CellView,
    /// The DCI, PUCCHs and events.
    pub signals: Vec<Signal>,
    /// The deadlines of UCI.
    pub deadlines: Vec<Deadline>,
    /// The nominal repetitions or counted slots, bundle by bundle.
    pub nominals: Vec<Nominal>,
    /// The slots that counting passes over.
    pub skipped: Vec<Skipped>,
    /// The occasions, in time order.
    pub blocks: Vec<Block>,
    /// The windows of DM-RS bundling.
    pub windows: Windows,
    /// The result has no occasion, and the figure may say so. Hiding the blocks does not make it true.
    pub(crate) sends_nothing: bool,
    /// Where it differs from the first variant.
    pub(crate) differences: Vec<Span<Symbol>>,
    /// Symbols that get a brace with a warning.
    pub(crate) warnings: Vec<(Span<Symbol>, String)>,
    /// The grant's own numbers: the question, of which the lists above are the answer.
    pub(crate) grant: Plan,
    /// The symbols of each period, for a configured grant that has a period.
    pub(crate) periods: Vec<Span<Symbol>>,
    pub(crate) hopping: Option<Hopping>,
}

impl Strip {
    pub(super) fn of(study: &Study, panel: usize) -> Self {
        let solved = &study.panels[panel].solved;
        let period = |period| Span::new(solved.bundle_start(period), solved.bundle_start(period + 1));
        let periods = if solved.plan().period_symbols().is_some() { solved.plan().periods() } else { 0 };
        Self {
            label: study.panels[panel].label.clone(),
            release: None,
            rule_mark: rule_mark(study, panel),
            parameters: study.base().settings().figure.parameters.then(|| parameters(solved)),
            cell: CellView::of(solved),
            signals: signal::marked(study, panel),
            deadlines: signal::deadlines(solved),
            nominals: solved.nominals().to_vec(),
            skipped: solved.skipped().to_vec(),
            blocks: (0..solved.occasions().len()).map(|index| Block::of(study, panel, index)).collect(),
            windows: solved.windows().clone(),
            sends_nothing: solved.occasions().is_empty(),
            differences: Vec::new(),
            warnings: warnings(solved),
            grant: solved.plan().clone(),
            periods: (0..periods).map(period).collect(),
            hopping: solved.settings().pusch.hopping.clone(),
        }
    }

    /// The numerology that its symbols count in.
    pub fn numerology(&self) -> Numerology {
        self.cell.configuration().numerology
    }

    /// Whether one lane of nominal repetitions would be true of both.
    pub(crate) fn has_nominals_of(&self, other: &Self) -> bool {
        self.numerology() == other.numerology()
            && self.grant.scheme == other.grant.scheme
            && self.grant.n == other.grant.n
            && self.grant.period_symbols() == other.grant.period_symbols()
            && self.nominals == other.nominals
            && self.skipped == other.skipped
    }

    /// The symbols that a subject covers; none if it is not shown.
    pub fn symbols_of(&self, subject: Subject) -> Option<Span<Symbol>> {
        let numerology = self.numerology();
        Some(match subject {
            Subject::Symbol(symbol) | Subject::OtherSymbol(_, symbol) => Span::one(symbol),
            Subject::Nominal(index) => self.nominals.get(index)?.symbols,
            Subject::Occasion(index) => self.blocks.get(index)?.symbols,
            Subject::Skipped(index) => numerology.symbols_of(self.skipped.get(index)?.slots),
            Subject::NominalWindow(index) => numerology.symbols_of(self.windows.nominal.get(index)?.slots),
            Subject::ActualWindow(index) => self.windows.actual.get(index)?.symbols,
            signal => self.signals.iter().find(|each| each.subject == signal)?.symbols,
        })
    }

    /// Whether one subject lights up while the other is pointed at.
    pub(crate) fn relates(&self, one: Subject, other: Subject) -> bool {
        let period = |subject| match subject {
            Subject::Nominal(index) => Some(self.nominals.get(index)?.period),
            Subject::Occasion(index) => Some(self.blocks.get(index)?.period),
            _ => None,
        };
        let overlap = self.symbols_of(one).zip(self.symbols_of(other)).is_some_and(|(a, b)| a.overlaps(b));
        // Bundles longer than their period overlap, and have nothing to do with each other.
        overlap && period(one).zip(period(other)).is_none_or(|(a, b)| a == b)
    }
}

/// What a figure says of a result that does not follow its release: the author's words, or else ours.
fn rule_mark(study: &Study, panel: usize) -> Option<String> {
    let solved = &study.panels[panel].solved;
    let ours = words::departures(solved)?;
    let settings = study.base().settings();
    let of_variant = settings.variants.get(panel).and_then(|variant| variant.rule_mark.as_ref());
    let authors = of_variant.or(settings.figure.rule_mark.as_ref()).filter(|words| !words.trim().is_empty());
    Some(match authors {
        Some(words) if solved.is_drawn() => format!("{words} (drawn by hand)"),
        Some(words) => words.clone(),
        None if solved.is_drawn() && study.is_comparison() => "drawn by hand".to_owned(),
        None => ours,
    })
}

/// `Type B, S = 4, L = 6, K = 4; DDDSU 10:2:2, 30 kHz`.
fn parameters(solved: &Solved) -> String {
    let grant = solved.plan();
    let allocation = if grant.multi_pusch.is_empty() {
        let n = if grant.scheme == Scheme::Tboms { format!("N = {}, ", grant.n) } else { String::new() };
        format!("S = {}, L = {}, {n}K = {}", grant.first.start, grant.first.length, grant.k)
    } else {
        let each = grant.multi_pusch.iter().map(|pusch| format!("({}, {})", pusch.start, pusch.length));
        format!("(S, L) = {}", each.collect::<Vec<_>>().join(", "))
    };
    format!("{}, {allocation}; {}", grant.scheme.label(), summary(solved, Group::Tdd).join(", "))
}

/// The slots that hold more repetitions than the UE can send.
fn warnings(solved: &Solved) -> Vec<(Span<Symbol>, String)> {
    if solved.settings().ue.max_pusch_per_slot.is_none() {
        return Vec::new();
    }
    let warnings = findings(solved).into_iter().filter_map(|finding| {
        let Fact::TooManyInSlot { slot, count, limit } = finding.fact else { return None };
        let words = format!("{count} in this slot, but the UE's limit is {limit}");
        Some((solved.numerology().slot_symbols(slot), words))
    });
    warnings.collect()
}
