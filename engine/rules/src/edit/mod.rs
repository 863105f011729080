//! Changes to a scenario document that need to know the rules, and what a form may offer. The page makes no
//! other change but to set a field.

mod drawn;
mod field;
mod grant;
mod marks;
mod offers;
mod pattern;
mod release;
mod scheme;
mod variants;

pub use drawn::{Redraw, add_drawn, redraw};
pub use field::set_field;
pub(crate) use grant::set_allocation;
pub use grant::{lengthen_grant, move_grant};
pub use marks::*;
pub use offers::*;
pub use pattern::*;
pub use scheme::{SetAside, is_switch, switch};
pub use variants::*;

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
