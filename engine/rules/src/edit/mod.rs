//! Changes to a scenario document that need to know the rules, and what a form may offer.
//!
//! A setting is changed by [`apply`], which adapts the others to it. The rest are edits made on the figure.

mod adapt;
mod carry;
mod change;
mod demonstration;
mod drawn;
mod grant;
mod marks;
mod memory;
mod mend;
mod notes;
mod offers;
mod pattern;
mod repair;
mod spacing;
mod variants;

pub use adapt::set_field;
pub use carry::{carry_drawings, check_drawable};
pub use change::*;
pub use demonstration::Demonstration;
pub use drawn::{Redraw, add_drawn, redraw};
pub(crate) use grant::set_allocation;
pub use grant::{lengthen_grant, move_grant};
pub use marks::*;
pub use memory::{Memory, SetAside};
pub use mend::{Placement, nearest_allowed, placement, unblocking};
pub use notes::*;
pub use offers::*;
pub use pattern::*;
pub use variants::*;

use pusch_grid_scenario::field::{Absent, ValueKind};
use pusch_grid_scenario::{Document, Path, Value};

/// A scenario to start from: a cell with nothing set, and a short grant.
pub fn blank() -> Document {
    let mut document = Document::default();
    document.merge(&serde_json::json!({"pusch": {"S": 0, "L": 7, "K": 2}}));
    document.versioned()
}

/// Sets or removes a field, and drops the top-level object or the list that this leaves empty.
pub fn set(document: &mut Document, path: &Path, value: Value) {
    document.set(path, value);
    let top = Path::ROOT.key(path.steps().next().unwrap_or_default());
    if document.get(&path.parent()).as_array().is_some_and(Vec::is_empty) {
        document.remove(&path.parent());
    }
    let left = document.get(&top);
    if left.as_array().is_some_and(Vec::is_empty) || left.as_object().is_some_and(|fields| fields.is_empty())
    {
        document.remove(&top);
    }
}

/// Whether the object or list at a path is something that a scenario has or lacks, such as an SSB. The
/// others, such as `cell`, only hold fields.
fn is_optional(path: &Path) -> bool {
    path.field().is_some_and(|field| match field.shape {
        ValueKind::Object(_) => !matches!(field.absent, Absent::Required | Absent::Means("")),
        ValueKind::List(_) => true,
        _ => false,
    })
}
