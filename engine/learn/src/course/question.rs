//! What a lesson has the learner predict.

use super::{Exhibit, Written};
use crate::marks::Piece;
use pusch_grid_figure::drawing::Veil;
use pusch_grid_rules::occasions::Solved;
use pusch_grid_scenario::Value;
use serde::Deserialize;

/// A question about a result that is partly hidden.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Question {
    /// The question itself.
    pub asks: String,
    /// What it is about.
    #[serde(default)]
    pub shows: Exhibit,
    /// A merge patch on the lesson's scenario.
    #[serde(default)]
    pub(super) set: Value,
    #[serde(default)]
    known: Known,
    /// Just one is right.
    pub choices: Vec<Choice>,
    /// What the result shows, whatever was predicted.
    pub because: String,
}

/// How many of each are shown before the answer; all, if absent.
#[derive(Clone, Debug, Default, PartialEq, Deserialize)]
#[serde(deny_unknown_fields)]
struct Known {
    nominals: Option<usize>,
    occasions: Option<usize>,
    rvs: Option<usize>,
}

/// One prediction.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Choice {
    /// What it says.
    pub label: String,
    #[serde(default)]
    draws: Vec<Written>,
    /// Where its reasoning goes astray. The right choice has none.
    pub mistake: Option<String>,
}

impl Question {
    /// The result as it is shown before the answer, and the veil to draw that under.
    pub fn before(&self, solved: &Solved) -> (Solved, Veil) {
        let mut known = solved.clone();
        known.nominals.truncate(self.known.nominals.unwrap_or(usize::MAX));
        known.occasions.truncate(self.known.occasions.unwrap_or(usize::MAX));
        if known.nominals.len() < solved.nominals.len() {
            known.skipped.clear();
        }
        if let Some(arrival) = &mut known.arrival {
            arrival.sent_from = None;
        }
        let rvs = (self.known.rvs.unwrap_or(usize::MAX)..known.occasions.len()).collect();
        (known, Veil { rvs, ..Veil::default() })
    }
}

impl Choice {
    /// The repetitions that it predicts.
    pub fn pieces(&self) -> Vec<Piece> {
        self.draws.iter().map(|written| written.0.clone()).collect()
    }
}
