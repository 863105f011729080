//! A field is declared with every value that it may ever have. An error lists only those that this scenario
//! allows.

use super::plan::Plan;
use super::repetitions;
use crate::spec::mcs;
use pusch_grid_scenario::field::{LATEST_RELEASE, Numbers, ValueKind};
use pusch_grid_scenario::settings::{Context, CyclicPrefix, McsTable};
use pusch_grid_scenario::spell::any_of;
use pusch_grid_scenario::{Document, Error, Lenient, Path, path};

/// An error of the reader, with what the other fields leave allowed.
pub(super) fn narrowed(error: Error, document: &Document, context: &Context) -> Error {
    match allowed_here(error.field(), document, context) {
        Some(allowed) => Error::new(error.field(), error.found(), allowed),
        None => error,
    }
}

fn allowed_here(field: &Path, document: &Document, context: &Context) -> Option<String> {
    if !context.uses(field) {
        return None;
    }
    let is_extended =
        CyclicPrefix::named(document.get(path!("cell.cyclicPrefix"))) == Some(CyclicPrefix::Extended);
    let is_precoded = document.get(path!("pusch.transport.transformPrecoding")).truth() == Some(true);
    let between = |low, high| Some(Numbers::Between(low, high).in_words());
    if field == path!("pusch.K") || field == path!("grant.repK") {
        let n = document.get(path!("pusch.N")).whole_number().filter(|n| Plan::TBOMS_SLOTS.contains(n));
        Some(repetitions::allowed_in_words(field, context, n.unwrap_or(1)))
    } else if field == path!("pusch.N") {
        Some(format!("{} with TBoMS", any_of(Plan::TBOMS_SLOTS)))
    } else if field == path!("pusch.S") && is_extended {
        between(0, 11)
    } else if field == path!("pusch.L") && is_extended {
        between(1, 12)
    } else if field == path!("pusch.row") {
        let own_rows = document.get(path!("pusch.allocationList")).items().len();
        Some(format!("1 to {}, the rows of the table", if own_rows == 0 { 16 } else { own_rows }))
    } else if field == path!("pusch.transport.mcs") {
        let table = McsTable::named(document.get(path!("pusch.transport.mcsTable")));
        let table = table.filter(|_| !context.kind.is_random_access()).unwrap_or_default();
        between(0, mcs::entries(table, is_precoded, false).len() as i32 - 1)
    } else if field == path!("pusch.transport.layers") {
        context.has_one_layer().then(|| "1 with TBoMS, random access or transform precoding".to_owned())
    } else {
        let declared = field.field().filter(|declared| declared.later_values.is_some())?;
        let is_narrowed = context.release < LATEST_RELEASE
            && matches!(declared.shape, ValueKind::Number | ValueKind::Choice(_));
        is_narrowed.then(|| declared.allowed_in_release(context))
    }
}
