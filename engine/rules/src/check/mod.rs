//! Checks that a scenario's fields fit together.
//!
//! Settings that the duplex mode, scheme or grant does not use are left out here, unchecked.

mod allocation;
mod allowed;
mod cell;
mod coding;
mod marks;
mod plan;
mod repetitions;

pub use allocation::{Allocation, allocation_table};
pub use cell::{CheckedCell, Neighbour, NeighbourBurst, SymbolPattern};
pub use coding::Coding;
pub use marks::Placed;
pub use plan::{Candidates, Configured, Counting, Plan, Scheduling};
pub use repetitions::KSource;

use crate::spec::allocation::preparation_half_symbols;
use pusch_grid_scenario::settings::{Conditional, Context, Settings, TooNew};
use pusch_grid_scenario::{Document, Error, Result, limits, path};

/// A scenario that can be computed.
#[derive(Clone, Debug)]
pub struct Checked {
    /// The scenario as the user wrote it.
    pub document: Document,
    /// The choices that decide which fields and values it may have.
    pub context: Context,
    /// The document's fields, less those in `ignored`.
    pub settings: Settings,
    /// Fields that are set but not used.
    pub ignored: Vec<&'static Conditional>,
    /// What decides the symbols.
    pub cell: CheckedCell,
    /// What the UE is told to send.
    pub plan: Plan,
}

impl Checked {
    /// # Errors
    /// Names the first field that is out of range or does not fit the others.
    pub fn new(document: Document) -> Result<Self> {
        let context = Context::of(&document);
        let settings =
            Settings::read(&document).map_err(|error| allowed::narrowed(error, &document, &context))?;
        let too_new = TooNew::first_in(&document, &context).map(|too_new| too_new.error(&context));
        match (Self::fitting(document, context, settings), too_new) {
            // No release would allow that value here.
            (Err(error), Some(too_new)) if error.field() == too_new.field() => Err(error),
            (_, Some(too_new)) => Err(too_new),
            (checked, None) => checked,
        }
    }

    fn fitting(document: Document, context: Context, given: Settings) -> Result<Self> {
        let mut ignored = ignored_fields(&document, &context);
        let mut settings = without(&ignored, &document, given)?;
        let cell = match CheckedCell::new(&settings, &context) {
            // A dedicated slot may contradict the common pattern in SBFD symbols (TS 38.213 11.1). So the
            // cell needs its SBFD runs to be valid, even for a grant that does not use those symbols.
            Err(error) if error.field().is_within(path!("cell.tdd.dedicated")) => {
                ignored.retain(|unused| !unused.path.is_within(path!("cell.tdd")));
                settings = without(&ignored, &document, Settings::read(&document)?)?;
                CheckedCell::new(&settings, &context)?
            }
            cell => cell?,
        };
        let plan = Plan::new(&settings, &context, &cell)?;
        marks::check(&settings, cell.numerology)?;
        check_rv_order(&settings)?;
        Ok(Self { document, context, settings, ignored, cell, plan })
    }

    /// N2 in half symbols: the time that the UE needs to act on a DCI (TS 38.214 6.4).
    pub fn n2_half_symbols(&self) -> i32 {
        let capability = if self.cell.is_fr2() { 1 } else { self.settings.ue.processing_capability };
        preparation_half_symbols(self.cell.numerology, capability)
    }

    /// Whether this many symbols after a DCI are N2 or more. N2 is stated in symbols of the normal prefix.
    pub fn has_time_to_prepare(&self, symbols: i32) -> bool {
        symbols * 2 * 14 >= self.n2_half_symbols() * self.cell.numerology.symbols_per_slot()
    }
}

/// The settings that a document gives, less some of its fields.
fn without(ignored: &[&Conditional], document: &Document, given: Settings) -> Result<Settings> {
    if ignored.is_empty() {
        return Ok(given);
    }
    let mut used = document.clone();
    ignored.iter().for_each(|unused| used.remove(&unused.path));
    Settings::read(&used)
}

fn check_rv_order(settings: &Settings) -> Result<()> {
    match &settings.rules.rv_order {
        Some(order) if !(1..=limits::RV_ORDER).contains(&order.len()) => {
            let allowed = format!("1 to {} RVs", limits::RV_ORDER);
            Err(Error::new(path!("rules.rvOrder"), format!("{} RVs", order.len()), allowed))
        }
        _ => Ok(()),
    }
}

/// The fields that are set but not used, less those inside another such field.
fn ignored_fields(document: &Document, context: &Context) -> Vec<&'static Conditional> {
    let mut ignored: Vec<&Conditional> = Vec::new();
    for unused in context.unused().filter(|unused| document.has(&unused.path)) {
        if ignored.iter().all(|outer| !unused.path.is_within(&outer.path)) {
            ignored.push(unused);
        }
    }
    ignored
}
