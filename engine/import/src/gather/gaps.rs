//! Finds the measurement gaps in a measConfig. The rest of that field describes other cells.

use super::settings::{Change, Field, Place};
use super::walk::Walker;
use crate::tree::Node;
use pusch_grid_scenario::Result;

/// The gaps of Release 15. Their places here are their indices among the settings.
pub const GAPS: [&str; 3] = ["gapUE", "gapFR1", "gapFR2"];
const LAST_GAP_ID: i32 = 8;

fn place(index: i32) -> Place {
    Place { bwp: 0, field: Field::MeasurementGap, index }
}

/// The place of a gap of Release 17, after those of `GAPS`.
fn place_of_id(id: Node) -> Result<Place> {
    Ok(place(GAPS.len() as i32 + id.int(1, LAST_GAP_ID)?))
}

impl<'a> Walker<'a, '_, '_> {
    /// Records the gaps that a field sets up or releases, at any depth.
    pub fn gaps_within(&mut self, config: Node<'a>) -> Result<()> {
        for field in config.all() {
            if let Some(index) = GAPS.iter().position(|name| field.is(name)) {
                if field.says("release") {
                    self.change(Change::Release(place(index as i32)), field);
                } else if !field.is_leaf() {
                    self.change(Change::set(place(index as i32), field), field);
                }
            }
        }
        for id in config.find("gapToReleaseList").into_iter().flat_map(Node::values) {
            self.change(Change::Release(place_of_id(id)?), id);
        }
        for gap in config.find("gapToAddModList").into_iter().flat_map(|list| list.records(&["measGapId"])) {
            self.change(Change::set(place_of_id(gap.need("measGapId")?)?, gap), gap);
        }
        Ok(())
    }
}
