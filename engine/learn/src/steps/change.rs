//! The single changes by which a result is worked out, in the order of the procedure (TS 38.214 6.1.2).

use pusch_grid_figure::explain::Subject;
use pusch_grid_rules::occasions::{Nominal, Omission, Solved};
use pusch_grid_rules::spec::time::Symbol;
use pusch_grid_rules::symbols::Cause;
use pusch_grid_scenario::settings::Scheme;

/// One thing that is worked out. A number is an index into the result's list of such things.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Change {
    Grant,
    Scheduling,
    ValidType,
    Nominal(usize),
    Skip(usize),
    Mark(Cause),
    /// A nominal repetition is cut into actual ones.
    Cut(usize),
    Groups,
    /// An event that omits nothing.
    Event(usize),
    /// An occasion is omitted or cut short.
    Omit(usize),
    /// An occasion gets its RV.
    Count(usize),
    /// Whether a block may start at an occasion.
    MayStart(usize),
    Arrival,
    /// An occasion has no data to send.
    Unused(usize),
    Hops,
    Pucch(usize),
    NominalWindow(usize),
    ActualWindow(usize),
    Result,
}

/// A part of the procedure.
#[derive(Clone, Copy, Debug, PartialEq)]
#[expect(missing_docs, reason = "`Stage::name` describes each")]
pub enum Stage {
    Grant,
    ValidType,
    Nominals,
    Slots,
    InvalidSymbols,
    Cutting,
    Groups,
    Omissions,
    Rvs,
    Data,
    Hops,
    Uci,
    Windows,
    Result,
}

impl Stage {
    /// What is done in the stage, in a few words.
    pub fn name(self) -> &'static str {
        match self {
            Self::Grant => "The grant",
            Self::ValidType => "Find the valid symbol type",
            Self::Nominals => "Lay out the nominal repetitions",
            Self::Slots => "Count the slots",
            Self::InvalidSymbols => "Mark the invalid symbols",
            Self::Cutting => "Cut into actual repetitions",
            Self::Groups => "Group under the cover code",
            Self::Omissions => "Omit what cannot be sent",
            Self::Rvs => "Count the RVs",
            Self::Data => "Place the data",
            Self::Hops => "Hop in frequency",
            Self::Uci => "Place the HARQ-ACK",
            Self::Windows => "Bundle the DM-RS",
            Self::Result => "The result",
        }
    }
}

/// Every change that leads to a result.
pub(super) fn changes(solved: &Solved) -> Vec<Change> {
    let mut changes = vec![Change::Grant];
    if solved.plan().scheduling.is_some() {
        changes.push(Change::Scheduling);
    }
    lay_out(&mut changes, solved);
    if solved.plan().occ.is_some() {
        changes.push(Change::Groups);
    }
    omit(&mut changes, solved);
    if solved.plan().has_transport_block {
        changes.extend((0..solved.occasions().len()).map(Change::Count));
    }
    place_data(&mut changes, solved);
    if solved.sent().any(|occasion| occasion.hops.is_some()) {
        changes.push(Change::Hops);
    }
    changes.extend((0..solved.pucchs().len()).map(Change::Pucch));
    changes.extend((0..solved.windows().nominal.len()).map(Change::NominalWindow));
    changes.extend((0..solved.windows().actual.len()).map(Change::ActualWindow));
    changes.push(Change::Result);
    changes
}

/// Type B lays out nominal repetitions and then cuts them. The other schemes count slots.
fn lay_out(changes: &mut Vec<Change>, solved: &Solved) {
    let is_type_b = solved.plan().scheme == Scheme::TypeB;
    let has_sbfd = solved.checked().cell.has_sbfd;
    if has_sbfd && !is_type_b {
        changes.push(Change::ValidType);
    }
    let mut runs = solved.skipped().iter().enumerate().peekable();
    for (index, nominal) in solved.nominals().iter().enumerate() {
        // A run of skipped slots is told just before the slot that ends it.
        let slot = solved.numerology().slot_of(nominal.symbols.start);
        let skipped = runs.next_if(|(_, run)| run.period == nominal.period && run.slots.end == slot);
        if let Some((run, _)) = skipped {
            changes.push(Change::Skip(run));
        }
        changes.push(Change::Nominal(index));
    }
    if is_type_b {
        let causes = Cause::ALL.iter().filter(|&&cause| invalid_symbols(solved, cause).next().is_some());
        changes.extend(causes.copied().map(Change::Mark));
        changes.extend((0..solved.nominals().len()).map(Change::Cut));
    }
    if has_sbfd && is_type_b {
        changes.push(Change::ValidType);
    }
}

fn omit(changes: &mut Vec<Change>, solved: &Solved) {
    // An event that omits something is told with what it omits.
    for event in 0..solved.settings().events.len() {
        let omits = solved.occasions().iter().any(|occasion| {
            occasion.omitted == Some(Omission::Event(event))
                || occasion.cut.is_some_and(|cut| cut.event == event)
        });
        if !omits {
            changes.push(Change::Event(event));
        }
    }
    for (index, occasion) in solved.occasions().iter().enumerate() {
        if occasion.cut.is_some() || occasion.omitted.is_some_and(|why| why != Omission::NoData) {
            changes.push(Change::Omit(index));
        }
    }
}

/// Under a configured grant: where a block may start, when the data comes, and what it leaves unused.
fn place_data(changes: &mut Vec<Change>, solved: &Solved) {
    let occasions = solved.occasions().iter().enumerate();
    if solved.plan().configured.is_some() && solved.plan().has_transport_block {
        let starts = occasions.clone().filter(|(_, occasion)| occasion.may_start());
        changes.extend(starts.map(|(index, _)| Change::MayStart(index)));
    }
    if solved.arrival().is_some() {
        changes.push(Change::Arrival);
    }
    let unused = occasions.filter(|(_, occasion)| occasion.omitted == Some(Omission::NoData));
    changes.extend(unused.map(|(index, _)| Change::Unused(index)));
}

/// The symbols of the nominal repetitions that a cause makes invalid.
pub(super) fn invalid_symbols(solved: &Solved, cause: Cause) -> impl Iterator<Item = Symbol> {
    let heeds = move |nominal: &&Nominal| solved.effects().invalid(solved.plan(), nominal.period).has(cause);
    let symbols = solved.nominals().iter().filter(heeds).flat_map(|nominal| nominal.symbols.iter());
    symbols.filter(move |&symbol| solved.grid().symbol(symbol).causes.has(cause))
}

impl Change {
    pub(super) fn stage(self, solved: &Solved) -> Stage {
        match self {
            Self::Grant | Self::Scheduling => Stage::Grant,
            Self::ValidType => Stage::ValidType,
            Self::Nominal(_) if solved.plan().scheme == Scheme::TypeB => Stage::Nominals,
            Self::Nominal(_) | Self::Skip(_) => Stage::Slots,
            Self::Mark(_) => Stage::InvalidSymbols,
            Self::Cut(_) => Stage::Cutting,
            Self::Groups => Stage::Groups,
            Self::Event(_) | Self::Omit(_) => Stage::Omissions,
            Self::Count(_) => Stage::Rvs,
            Self::MayStart(_) | Self::Arrival | Self::Unused(_) => Stage::Data,
            Self::Hops => Stage::Hops,
            Self::Pucch(_) => Stage::Uci,
            Self::NominalWindow(_) | Self::ActualWindow(_) => Stage::Windows,
            Self::Result => Stage::Result,
        }
    }

    /// The one thing in the figure that the change is about, if there is one.
    pub(super) fn subject(self) -> Option<Subject> {
        Some(match self {
            Self::Scheduling => Subject::Scheduling,
            Self::Nominal(index) | Self::Cut(index) => Subject::Nominal(index),
            Self::Skip(index) => Subject::Skipped(index),
            Self::Event(index) => Subject::Event(index),
            Self::Omit(index) | Self::Count(index) | Self::MayStart(index) | Self::Unused(index) => {
                Subject::Occasion(index)
            }
            Self::Arrival => Subject::Arrival,
            Self::Pucch(index) => Subject::Pucch(index),
            Self::NominalWindow(index) => Subject::NominalWindow(index),
            Self::ActualWindow(index) => Subject::ActualWindow(index),
            Self::Grant | Self::ValidType | Self::Mark(_) | Self::Groups | Self::Hops | Self::Result => {
                return None;
            }
        })
    }

    /// The change's name in stored work, which must never change.
    pub(super) fn name(self) -> String {
        match self {
            Self::Grant => "grant".to_owned(),
            Self::Scheduling => "scheduling".to_owned(),
            Self::ValidType => "valid-type".to_owned(),
            Self::Nominal(index) => format!("nominal/{index}"),
            Self::Skip(index) => format!("skip/{index}"),
            Self::Mark(cause) => format!("mark/{}", cause.name()),
            Self::Cut(index) => format!("cut/{index}"),
            Self::Groups => "groups".to_owned(),
            Self::Event(index) => format!("event/{index}"),
            Self::Omit(index) => format!("omit/{index}"),
            Self::Count(index) => format!("rv/{index}"),
            Self::MayStart(index) => format!("may-start/{index}"),
            Self::Arrival => "arrival".to_owned(),
            Self::Unused(index) => format!("unused/{index}"),
            Self::Hops => "hops".to_owned(),
            Self::Pucch(index) => format!("pucch/{index}"),
            Self::NominalWindow(index) => format!("nominal-window/{index}"),
            Self::ActualWindow(index) => format!("actual-window/{index}"),
            Self::Result => "result".to_owned(),
        }
    }
}

/// The changes that the first release told, one in each step and in its order.
pub(super) fn as_first_released(changes: impl Iterator<Item = Change>) -> Vec<Change> {
    let (mut layout, mut omissions, mut rest) = (Vec::new(), Vec::new(), Vec::new());
    for change in changes {
        match change {
            Change::Scheduling | Change::Event(_) | Change::MayStart(_) | Change::Arrival => {}
            Change::Hops | Change::Pucch(_) => {}
            // An unused occasion was told among the omitted ones, in time order.
            Change::Omit(index) | Change::Unused(index) => omissions.push((index, change)),
            Change::Count(_) | Change::NominalWindow(_) | Change::ActualWindow(_) | Change::Result => {
                rest.push(change);
            }
            _ => layout.push(change),
        }
    }
    omissions.sort_by_key(|&(index, _)| index);
    layout.into_iter().chain(omissions.into_iter().map(|(_, change)| change)).chain(rest).collect()
}
