//! Checks that a scenario's fields fit together, and fills in their defaults.
//!
//! Settings that the duplex mode, scheme or grant does not use are left out here, unchecked.

mod allocation;
mod applies;
mod cell;
mod marks;
mod plan;
mod transport;

pub use allocation::{Allocation, allocation_table};
pub use applies::{Context, SCOPED_FIELDS};
pub use cell::{CheckedCell, Neighbour, SymbolPattern, numerology_of};
pub use plan::{Candidates, Configured, Counting, KSource, Plan, Scheduling};
pub use transport::Link;

use crate::error::Result;
use crate::scenario::Settings;
use crate::text::Json;

/// A scenario that can be computed.
#[derive(Clone, Debug, PartialEq)]
pub struct Checked {
    pub document: Json,
    /// The document's fields, less those in `ignored`.
    pub settings: Settings,
    /// Fields that are set but not used, each with when it would be.
    pub ignored: Vec<(&'static str, &'static str)>,
    pub cell: CheckedCell,
    pub plan: Plan,
}

impl Checked {
    /// # Errors
    /// Names the first field that is out of range or does not fit the others.
    pub fn new(document: Json) -> Result<Self> {
        let mut settings = Settings::read(&document)?;
        let context = Context::of(&document);
        let mut used = None;
        let mut ignored = Vec::new();
        for &(field, applies, when) in SCOPED_FIELDS {
            if !applies(&context) && !document.get(field).is_null() {
                used.get_or_insert_with(|| document.clone()).remove(field);
                ignored.push((field, when));
            }
        }
        if let Some(used) = used {
            settings = Settings::read(&used)?;
        }
        let cell = CheckedCell::new(&settings)?;
        let plan = Plan::new(&settings, &cell)?;
        marks::check(&settings, cell.numerology)?;
        Ok(Self { document, settings, ignored, cell, plan })
    }
}
