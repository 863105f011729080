//! A result as the UE works it out, one change at a time.

use pusch_grid_figure::drawing::Veil;
use pusch_grid_figure::explain::{Subject, explain, valid_type, why, words};
use pusch_grid_rules::occasions::{Occasion, Rv, Solved};
use pusch_grid_rules::symbols::{Cause, Causes};
use pusch_grid_scenario::settings::Scheme;

/// How much of the result a step shows.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
struct Shown {
    nominals: usize,
    skipped: usize,
    causes: Causes,
    /// Nominal repetitions that are cut into occasions.
    cut: usize,
    /// Occasions, in time order, whose fate is decided.
    decided: usize,
    /// Occasions that have their RV.
    counted: usize,
    has_groups: bool,
    nominal_windows: usize,
    actual_windows: usize,
    everything: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Change {
    Start,
    ValidType,
    Nominal(usize),
    Skip(usize),
    Mark(Cause),
    Cut(usize),
    Omit(usize),
    Count(usize),
    Groups,
    NominalWindow(usize),
    ActualWindow(usize),
    End,
}

/// The result as far as it is known at one step.
pub struct Frame {
    /// With the repetitions so far.
    pub solved: Solved,
    /// Hides the causes and RVs that are still to come.
    pub veil: Veil,
    /// What has just changed.
    pub subject: Option<Subject>,
}

/// One change, with all that is known once it is made.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Step {
    change: Change,
    shown: Shown,
}

/// Every step to a result, in order.
pub fn steps(solved: &Solved) -> Vec<Step> {
    let is_type_b = solved.plan.scheme == Scheme::TypeB;
    let mut shown = Shown { causes: if is_type_b { Causes::NONE } else { Causes::ALL }, ..Shown::default() };
    let mut steps = Vec::new();
    let mut add = |change: Change, update: &dyn Fn(&mut Shown)| {
        update(&mut shown);
        steps.push(Step { change, shown });
    };
    add(Change::Start, &|_| {});
    let has_sbfd = solved.checked.cell.has_sbfd;
    if has_sbfd && !is_type_b {
        add(Change::ValidType, &|_| {});
    }
    let mut runs = solved.skipped.iter().enumerate().peekable();
    for (index, nominal) in solved.nominals.iter().enumerate() {
        let slot = solved.numerology().slot_of(nominal.symbols.start);
        if let Some((run, _)) = runs.next_if(|(_, run)| run.period == nominal.period && run.slots.end == slot)
        {
            add(Change::Skip(run), &|shown| shown.skipped += 1);
        }
        add(Change::Nominal(index), &|shown| {
            shown.nominals = index + 1;
            shown.cut = if is_type_b { 0 } else { index + 1 };
        });
    }
    if is_type_b {
        for cause in Cause::ALL.iter().copied().filter(|&cause| invalid_symbols(solved, cause) > 0) {
            add(Change::Mark(cause), &|shown| shown.causes |= cause);
        }
        for index in 0..solved.nominals.len() {
            add(Change::Cut(index), &|shown| shown.cut = index + 1);
        }
        if has_sbfd {
            add(Change::ValidType, &|_| {});
        }
    }
    if solved.plan.occ.is_some() {
        add(Change::Groups, &|shown| shown.has_groups = true);
    }
    for (index, _) in solved.occasions.iter().enumerate().filter(|(_, o)| !o.is_sent() || o.cut.is_some()) {
        add(Change::Omit(index), &|shown| shown.decided = index + 1);
    }
    for index in (0..solved.occasions.len()).filter(|_| solved.plan.has_transport_block) {
        add(Change::Count(index), &|shown| shown.counted = index + 1);
    }
    for index in 0..solved.windows.nominal.len() {
        add(Change::NominalWindow(index), &|shown| shown.nominal_windows = index + 1);
    }
    for index in 0..solved.windows.actual.len() {
        add(Change::ActualWindow(index), &|shown| shown.actual_windows = index + 1);
    }
    add(Change::End, &|shown| shown.everything = true);
    steps
}

/// How many symbols of the nominal repetitions a cause makes invalid.
fn invalid_symbols(solved: &Solved, cause: Cause) -> i32 {
    let counting = solved
        .nominals
        .iter()
        .filter(|nominal| solved.effects.invalid(&solved.plan, nominal.period).has(cause));
    counting
        .flat_map(|nominal| nominal.symbols.iter())
        .filter(|&symbol| solved.grid.symbol(symbol).causes.has(cause))
        .count() as i32
}

impl Step {
    /// The part of the procedure that it belongs to.
    pub fn stage(&self, solved: &Solved) -> &'static str {
        match self.change {
            Change::Start => "The grant",
            Change::ValidType => "Find the valid symbol type",
            Change::Nominal(_) if solved.plan.scheme == Scheme::TypeB => "Lay out the nominal repetitions",
            Change::Nominal(_) | Change::Skip(_) => "Count the slots",
            Change::Mark(_) => "Mark the invalid symbols",
            Change::Cut(_) => "Cut into actual repetitions",
            Change::Omit(_) => "Omit what cannot be sent",
            Change::Count(_) => "Count the RVs",
            Change::Groups => "Group under the cover code",
            Change::NominalWindow(_) | Change::ActualWindow(_) => "Bundle the DM-RS",
            Change::End => "The result",
        }
    }

    /// The result as far as it is known at this step.
    pub fn frame(&self, solved: &Solved) -> Frame {
        let mut frame = solved.clone();
        let shown = self.shown;
        if shown.everything {
            return Frame { solved: frame, veil: Veil::default(), subject: None };
        }
        frame.nominals.truncate(shown.nominals);
        frame.skipped.truncate(shown.skipped);
        frame.windows.nominal.truncate(shown.nominal_windows);
        frame.windows.actual.truncate(shown.actual_windows);
        let last_window = frame.windows.actual.last().map(|window| (window.nominal, window.symbols.end));
        frame.windows.breaks.retain(|each| Some((each.nominal, each.gap.start)) <= last_window);
        frame.ucis.clear();
        frame.arrival = None;
        let last_cut =
            shown.cut.checked_sub(1).map(|last| (solved.nominals[last].period, solved.nominals[last].number));
        let known: Vec<_> = solved
            .occasions
            .iter()
            .enumerate()
            .filter(|(_, o)| Some((o.period, o.nominal)) <= last_cut)
            .collect();
        let so_far = known.iter().map(|&(index, occasion)| Occasion {
            omitted: occasion.omitted.filter(|_| index < shown.decided),
            cut: occasion.cut.filter(|_| index < shown.decided),
            start_right: None,
            cover: occasion.cover.filter(|_| shown.has_groups),
            hops: None,
            carries_csi: false,
            payload: None,
            ..occasion.clone()
        });
        frame.occasions = so_far.collect();
        let subject = match self.change {
            Change::Nominal(index) | Change::Cut(index) => Some(Subject::Nominal(index)),
            Change::Skip(index) => Some(Subject::Skipped(index)),
            Change::Omit(index) | Change::Count(index) => Some(Subject::Occasion(index)),
            Change::NominalWindow(index) => Some(Subject::NominalWindow(index)),
            Change::ActualWindow(index) => Some(Subject::ActualWindow(index)),
            Change::Start | Change::ValidType | Change::Groups | Change::Mark(_) | Change::End => None,
        };
        let rvs = (0..known.len()).filter(|&place| known[place].0 >= shown.counted).collect();
        Frame { solved: frame, veil: Veil { causes: Causes::ALL.without(shown.causes), rvs }, subject }
    }

    /// What happens in it.
    pub fn text(&self, solved: &Solved) -> String {
        let plan = &solved.plan;
        let first = plan.first;
        let explained =
            |subject| explain(solved, subject).map_or(String::new(), |explanation| explanation.text);
        match self.change {
            Change::Start => format!(
                "The grant tells the phone to use {}: start in slot Ks = {} at symbol S = {}, with length L = {} and K = {}.",
                plan.scheme.label(),
                first.slot,
                first.start,
                first.length,
                plan.k
            ),
            Change::Nominal(index) if plan.scheme == Scheme::TypeB => nominal_formula(solved, index),
            Change::Nominal(index) | Change::Cut(index) => explained(Subject::Nominal(index)),
            Change::Skip(index) => explained(Subject::Skipped(index)),
            Change::Mark(cause) => {
                let lost = words::count(invalid_symbols(solved, cause), "symbol");
                format!(
                    "Type B cannot use {}, so the nominal repetitions lose {lost}.",
                    words::cause(cause).phrase
                )
            }
            Change::Omit(index) => {
                let occasion = &solved.occasions[index];
                let name = words::capitalised(&words::occasion(solved, occasion));
                let fate = why(solved, occasion);
                if occasion.is_sent() {
                    format!("{name} is not sent in full. {fate}.")
                } else {
                    format!("{name} is {}.", fate.replacen("Omitted", "omitted", 1).replacen("Unused", "unused", 1))
                }
            }
            Change::Count(index) => {
                let occasion = &solved.occasions[index];
                let name = words::occasion(solved, occasion);
                let order = words::rv_order(solved);
                let although = if occasion.is_sent() { "" } else { ", although it is not sent" };
                match occasion.rv {
                    Rv::Is(rv) => {
                        format!("The RVs come in the order {order}, so {name} takes RV{rv}{although}.")
                    }
                    Rv::UeChooses => format!("The phone chooses the RV of {name}."),
                }
            }
            Change::ValidType => valid_type(solved).unwrap_or_default(),
            Change::Groups => plan.occ.as_ref().map_or(String::new(), |occ| {
                format!(
                    "Every {} occasions make a group. A group has one RV, and its occasions are multiplied by the code {}.",
                    occ.length,
                    words::code(occ)
                )
            }),
            Change::NominalWindow(index) => explained(Subject::NominalWindow(index)),
            Change::ActualWindow(index) => explained(Subject::ActualWindow(index)),
            Change::End => words::totals(solved).join("; ") + ".",
        }
    }
}

/// TS 38.214 6.1.2.1, with the scenario's numbers.
fn nominal_formula(solved: &Solved, index: usize) -> String {
    let nominal = &solved.nominals[index];
    let numerology = solved.numerology();
    let per_slot = numerology.symbols_per_slot();
    let ks = numerology.slot_of(solved.bundle_start(nominal.period));
    let s = numerology.index_of(solved.bundle_start(nominal.period));
    let n = nominal.number;
    let length = solved.plan.first.length;
    format!(
        "Nominal n = {n}{} starts in slot Ks + ⌊(S + n·L) / {per_slot}⌋ = {ks} + ⌊({s} + {n}·{length}) / {per_slot}⌋ = {}, \
         at symbol (S + n·L) mod {per_slot} = {}. The nominal repetition is {} long, whatever lies under it.",
        words::of_period(solved, nominal.period),
        numerology.slot_of(nominal.symbols.start),
        numerology.index_of(nominal.symbols.start),
        words::count(length, "symbol"),
    )
}
