//! What a lesson has the learner predict.

use super::{Exhibit, Written};
use crate::marks::Piece;
use pusch_grid_figure::drawing::Scene;
use pusch_grid_rules::symbols::Cause;
use pusch_grid_scenario::Value;
use serde::Deserialize;

/// A question about a result that is partly hidden.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Question {
    /// The question itself.
    pub asks: String,
    /// What the question is about.
    #[serde(default)]
    pub shows: Exhibit,
    /// The signal-to-noise ratio of a receiver, in decibels.
    #[serde(default)]
    pub snr: f64,
    /// A merge patch on the lesson's scenario.
    #[serde(default)]
    pub(super) set: Value,
    #[serde(default)]
    known: Known,
    /// The predictions to choose from, of which just one is right.
    pub choices: Vec<Prediction>,
    /// What the result shows, whatever was predicted.
    pub because: String,
}

/// What the figure shows before the question is answered. A count that is absent means all.
#[derive(Clone, Debug, Default, PartialEq, Deserialize)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
struct Known {
    nominals: Option<usize>,
    occasions: Option<usize>,
    rvs: Option<usize>,
    hides_gap: bool,
}

/// One answer that the learner can choose.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Prediction {
    /// The words on its button.
    pub label: String,
    #[serde(default)]
    draws: Vec<Written>,
    /// Where its reasoning goes astray. The right prediction has none.
    pub mistake: Option<String>,
}

impl Question {
    /// Takes the answer out of a scene.
    pub fn hide_answer(&self, scene: &mut Scene) {
        let known = &self.known;
        for strip in &mut scene.strips {
            if let Some(count) = known.nominals {
                strip.nominals.truncate(count);
                strip.skipped.clear();
            }
            if let Some(count) = known.occasions {
                strip.blocks.truncate(count);
                // The arrow from the data's arrival points at the answer.
                strip.signals.iter_mut().for_each(|signal| signal.leads_to = None);
            }
            for block in strip.blocks.iter_mut().skip(known.rvs.unwrap_or(usize::MAX)) {
                block.rv = None;
            }
            if known.hides_gap {
                strip.cell.hidden |= Cause::SwitchingGap;
            }
        }
    }

    /// The index of the right prediction.
    pub fn right_choice(&self) -> Option<usize> {
        self.choices.iter().position(|choice| choice.mistake.is_none())
    }
}

impl Prediction {
    /// The repetitions that it predicts.
    pub fn pieces(&self) -> Vec<Piece> {
        self.draws.iter().map(|written| written.0.clone()).collect()
    }
}
