//! Where the learner is and what is half done, so that leaving or reloading loses neither.

use super::storage;
use pusch_grid_learn::practice::Answer;
use pusch_grid_scenario::Document;
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

const KEY: &str = "pusch-grid.work";
const KEPT_DRAWINGS: usize = 50;

#[derive(Default, Serialize, Deserialize)]
#[serde(default)]
pub struct Work {
    /// The id of the lesson last open.
    pub lesson: String,
    /// By the lesson's id.
    pub attempts: BTreeMap<String, Attempt>,
    /// The problem last open comes last.
    pub drawings: Vec<Drawing>,
    pub step: StepPlace,
}

/// How far a lesson has got.
#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct Attempt {
    pub prediction: Option<usize>,
    pub is_on_task: bool,
    /// The task's scenario, once it is changed.
    pub scenario: Option<Document>,
    /// The task's signal-to-noise ratio, in decibels.
    pub snr: f64,
}

/// How far a practice problem has got.
#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct Drawing {
    pub level: usize,
    pub seed: u32,
    pub answer: Answer,
    pub is_checked: bool,
    /// The answer is in sight.
    pub is_revealed: bool,
    /// It has been, so the problem no longer counts as solved.
    pub was_revealed: bool,
}

#[derive(Clone, Copy, Default, Serialize, Deserialize)]
#[serde(default)]
pub struct StepPlace {
    /// A hash of the scenario that is stepped through.
    pub scenario: u64,
    pub variant: usize,
    pub step: usize,
}

impl Work {
    pub fn load() -> Self {
        storage::load(KEY)
    }

    pub fn change(change: impl FnOnce(&mut Self)) {
        let mut work = Self::load();
        change(&mut work);
        storage::store(KEY, &work);
    }

    pub fn drawing(&self, level: usize, seed: u32) -> Drawing {
        let kept = self.drawings.iter().find(|drawing| drawing.level == level && drawing.seed == seed);
        kept.cloned().unwrap_or(Drawing { level, seed, ..Drawing::default() })
    }

    pub fn keep(&mut self, drawing: Drawing) {
        self.drawings.retain(|other| other.level != drawing.level || other.seed != drawing.seed);
        self.drawings.push(drawing);
        self.drawings.drain(..self.drawings.len().saturating_sub(KEPT_DRAWINGS));
    }
}
