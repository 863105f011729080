//! What a learner's browser keeps, and how each released form of it is read.

use crate::answer::Answer;
use pusch_grid_scenario::Document;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use siphasher::sip::SipHasher13;
use std::collections::BTreeMap;

/// The form that this release writes. The first release wrote [`Work`] with no version, which reads as 0.
const VERSION: u32 = 1;
const KEPT_DRAWINGS: usize = 50;
const KEPT_PROBLEMS: usize = 1000;

/// A value that the browser keeps as JSON, under a key of its own.
pub trait Stored: Default + Serialize + DeserializeOwned {
    /// Its key in the browser's local storage.
    const KEY: &'static str;

    /// Its `version` field.
    fn version(&mut self) -> &mut u32;

    /// Brings a value of an earlier version up to date.
    fn migrate(&mut self) {}

    /// None if the text is damaged or comes from a later release. Such text must not be overwritten.
    fn read(text: &str) -> Option<Self> {
        let mut value: Self = serde_json::from_str(text).ok()?;
        if *value.version() > VERSION {
            return None;
        }
        value.migrate();
        Some(value)
    }

    /// The text to store.
    fn write(mut self) -> String {
        *self.version() = VERSION;
        serde_json::to_string(&self).unwrap_or_default()
    }
}

/// Names a scenario in stored work. The same document gives the same key in every release.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct ScenarioKey(u64);

impl ScenarioKey {
    /// SipHash-1-3, with a key of zeros, of the compact JSON and the byte 0xFF.
    ///
    /// The first release took its keys from the standard library's `DefaultHasher`, which then did just this
    /// but may change. Naming the algorithm keeps those keys valid.
    pub fn of(document: &Document) -> Self {
        let mut bytes = document.to_string().into_bytes();
        bytes.push(0xff);
        Self(SipHasher13::new().hash(&bytes))
    }
}

/// The lessons and problems that are done: `{"version":1,"done":["lesson/slots","problem/2/17"]}`.
#[derive(Default, Serialize, Deserialize)]
#[serde(default)]
pub struct Progress {
    version: u32,
    done: Vec<String>,
}

impl Stored for Progress {
    const KEY: &'static str = "pusch-grid.progress";

    fn version(&mut self) -> &mut u32 {
        &mut self.version
    }
}

impl Progress {
    /// Whether the lesson with this id is done.
    pub fn has_lesson(&self, id: &str) -> bool {
        self.done.contains(&format!("lesson/{id}"))
    }

    /// How many problems of a level are solved.
    pub fn solved_in(&self, level: usize) -> usize {
        let prefix = format!("problem/{level}/");
        self.done.iter().filter(|item| item.starts_with(&prefix)).count()
    }

    /// Notes that a lesson is done.
    pub fn add_lesson(&mut self, id: &str) {
        self.add(format!("lesson/{id}"));
    }

    /// Notes that a problem is solved. The oldest problem makes room once there are too many; lessons stay.
    pub fn add_problem(&mut self, level: usize, seed: u32) {
        self.add(format!("problem/{level}/{seed}"));
        let is_problem = |item: &String| item.starts_with("problem/");
        if self.done.iter().filter(|item| is_problem(item)).count() > KEPT_PROBLEMS
            && let Some(oldest) = self.done.iter().position(is_problem)
        {
            self.done.remove(oldest);
        }
    }

    fn add(&mut self, item: String) {
        if !self.done.contains(&item) {
            self.done.push(item);
        }
    }
}

/// Where the learner is and what is half done, so that leaving or reloading loses neither.
#[derive(Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct Work {
    version: u32,
    /// The id of the lesson that was last open.
    pub lesson: String,
    /// The work on each lesson, by the lesson's id.
    pub attempts: BTreeMap<String, Attempt>,
    /// The work on each problem. The one that was last open comes last.
    pub drawings: Vec<Drawing>,
    /// Where the learner is in Step through.
    pub step: StepPlace,
    /// Practice asks for the nominal row before the actual one.
    pub asks_nominals: bool,
    /// The problems on a teacher's printed sheet.
    pub sheet: Vec<SheetProblem>,
}

impl Stored for Work {
    const KEY: &'static str = "pusch-grid.work";

    fn version(&mut self) -> &mut u32 {
        &mut self.version
    }

    fn migrate(&mut self) {
        if self.version == 0 {
            // A slider that had not been moved was stored as 0 dB.
            for attempt in self.attempts.values_mut() {
                attempt.snr.take_if(|snr| *snr == 0.0);
            }
        }
    }
}

impl Work {
    /// The work so far on the problem that a blank drawing names.
    pub fn drawing(&self, blank: Drawing) -> Drawing {
        self.drawings.iter().find(|kept| kept.is_of_same_problem(&blank)).cloned().unwrap_or(blank)
    }

    /// Keeps a drawing as the latest, and forgets the oldest once there are too many.
    pub fn keep(&mut self, drawing: Drawing) {
        self.drawings.retain(|kept| !kept.is_of_same_problem(&drawing));
        self.drawings.push(drawing);
        self.drawings.drain(..self.drawings.len().saturating_sub(KEPT_DRAWINGS));
    }
}

/// How far a lesson has got.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct Attempt {
    /// The index of the choice that was predicted. A lesson's choices therefore keep their order.
    pub prediction: Option<usize>,
    /// The task is in sight, and not the question.
    pub is_on_task: bool,
    /// The task's scenario, once it is changed.
    pub scenario: Option<Document>,
    /// The task's signal-to-noise ratio in decibels, once it is changed.
    pub snr: Option<f64>,
    /// How many of the task's hints have been asked for.
    pub hints: usize,
}

/// How far a problem has got.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct Drawing {
    /// The level of a practice problem.
    pub level: usize,
    /// The seed of a practice problem.
    pub seed: u32,
    /// The scenario of a teacher's exercise, which has no level or seed.
    pub exercise: Option<ScenarioKey>,
    /// The nominal repetitions that are drawn, where they are asked for.
    pub nominals: Answer,
    /// The nominal row has been drawn rightly, and the learner has gone on to the actual row.
    pub has_nominals: bool,
    /// The actual repetitions that are drawn.
    pub answer: Answer,
    /// The marks are in sight.
    pub is_checked: bool,
    /// The answer is in sight.
    pub is_revealed: bool,
    /// The answer has been in sight, so the problem no longer counts as solved.
    pub was_revealed: bool,
}

impl Drawing {
    fn is_of_same_problem(&self, other: &Self) -> bool {
        self.level == other.level && self.seed == other.seed && self.exercise == other.exercise
    }
}

/// A place in Step through.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct StepPlace {
    /// The scenario that is stepped through.
    pub scenario: ScenarioKey,
    /// The index of the variant.
    pub variant: usize,
    /// None for the first step.
    pub step: Option<Bookmark>,
}

/// Finds a step again, even if a later release groups the steps in another way.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(untagged)]
pub enum Bookmark {
    /// The name of a change that the step makes, such as `cut/2`.
    Change(String),
    /// The step's index in the first release, which made one change in each step.
    FirstRelease(usize),
}

/// One problem of a printed sheet.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct SheetProblem {
    /// The scenario, with the teacher's question as its title.
    pub scenario: Document,
    /// The nominal row is left blank too.
    pub asks_nominals: bool,
}
