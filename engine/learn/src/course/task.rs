//! What a lesson has the learner do, and what it says of an attempt.

use super::goal::{Goal, painted};
use super::{Exhibit, Written};
use crate::marks::{Mark, runs};
use crate::receiver::Snr;
use pusch_grid_rules::occasions::{Occasion, Solved};
use pusch_grid_rules::study::Study;
use pusch_grid_scenario::settings::Brush;
use pusch_grid_scenario::{Document, Path, Value, path};
use serde::{Deserialize, Deserializer, de};

/// One thing to do, with only the means that it needs.
#[derive(Clone, Debug, Default, PartialEq, Deserialize)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct Task {
    /// What the learner is to do.
    pub asks: String,
    /// Hints that are given one at a time. Only the last is the solution.
    pub hints: Vec<String>,
    /// What the learner reads once the task is done.
    pub done: String,
    /// What the task is worked on.
    pub shows: Exhibit,
    /// The signal-to-noise ratio that a receiver starts with, in decibels.
    pub snr: f64,
    /// What a press on a symbol paints, if anything.
    #[serde(deserialize_with = "brush")]
    pub brush: Option<Brush>,
    /// The numbers that can be stepped.
    #[serde(deserialize_with = "fields")]
    pub controls: Vec<Path>,
    /// The choices that can be made.
    pub switches: Vec<Switch>,
    /// The task is done when all of these hold.
    goals: Vec<Goal>,
    /// Replies to an attempt that falls short. The first that fits is given.
    near_misses: Vec<NearMiss>,
}

/// A row of buttons, of which one is pressed.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Switch {
    /// What the buttons choose.
    pub name: String,
    /// The buttons, from left to right.
    pub settings: Vec<Setting>,
}

/// One button of a switch.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Setting {
    /// The words on the button.
    pub label: String,
    /// The merge patch that the button applies.
    set: Value,
}

impl Setting {
    /// A document with this setting made.
    pub fn made_in(&self, document: &Document) -> Document {
        let mut changed = document.clone();
        changed.merge(&self.set);
        changed
    }

    /// Whether a result has this setting already, be it only as a default.
    pub fn is_made_in(&self, solved: &Solved) -> bool {
        let changed = Study::from_document(self.made_in(&solved.checked().document));
        changed.is_ok_and(|changed| {
            changed.base().plan() == solved.plan() && changed.base().occasions() == solved.occasions()
        })
    }
}

#[derive(Clone, Debug, Default, PartialEq, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct NearMiss {
    /// The reply fits an attempt if all of these hold, and any attempt if there are none.
    when: Vec<Goal>,
    reply: String,
    marks: Option<Culprit>,
}

/// What a near miss marks on the figure.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[serde(rename_all = "camelCase")]
enum Culprit {
    Sent,
    FirstSent,
    LastSent,
    SentOn(Written),
    Omitted,
    Paint,
    PaintOutside(Written),
}

/// What is said of an attempt.
#[derive(Clone, Debug, PartialEq)]
pub enum Verdict<'a> {
    /// The attempt meets the task.
    Done,
    /// Why the attempt falls short, and where.
    NotYet(&'a str, Vec<Mark>),
}

fn brush<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Option<Brush>, D::Error> {
    let name = Value::deserialize(deserializer)?;
    Brush::named(&name).map(Some).ok_or_else(|| de::Error::custom(format!("{name} is no brush")))
}

fn fields<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Vec<Path>, D::Error> {
    let declared = |text: String| {
        let path = Path::unchecked(&text);
        if path.field().is_some() { Ok(path) } else { Err(de::Error::custom(format!("{text} is no field"))) }
    };
    Vec::deserialize(deserializer)?.into_iter().map(declared).collect()
}

impl Task {
    /// Whether the grant may be dragged.
    pub fn moves_grant(&self) -> bool {
        self.controls.contains(path!("pusch.S"))
    }

    /// Judges a result, as received at some signal-to-noise ratio.
    pub fn verdict(&self, solved: &Solved, snr: Snr) -> Verdict<'_> {
        let hold = |goals: &[Goal]| goals.iter().all(|goal| goal.holds(solved, snr, self.shows.rv_order()));
        if hold(&self.goals) {
            return Verdict::Done;
        }
        let Some(miss) = self.near_misses.iter().find(|miss| hold(&miss.when)) else {
            return Verdict::NotYet(&self.asks, Vec::new());
        };
        let marks = miss.marks.iter().flat_map(|culprit| culprit.marks(solved));
        Verdict::NotYet(&miss.reply, marks.collect())
    }
}

impl Culprit {
    fn marks(&self, solved: &Solved) -> Vec<Mark> {
        let wrong = |occasion: &Occasion| Mark::Wrong(occasion.symbols);
        match self {
            Self::Sent => solved.sent().map(wrong).collect(),
            Self::FirstSent => solved.sent().take(1).map(wrong).collect(),
            Self::SentOn(barred) => {
                solved.sent().filter(|each| each.symbols.overlaps(barred.0.symbols)).map(wrong).collect()
            }
            Self::LastSent => solved.sent().last().map(wrong).into_iter().collect(),
            Self::Omitted => {
                solved.occasions().iter().filter(|occasion| !occasion.is_sent()).map(wrong).collect()
            }
            Self::Paint => runs(painted(solved)).into_iter().map(Mark::StrayPaint).collect(),
            Self::PaintOutside(allowed) => {
                let stray = painted(solved).filter(|&symbol| !allowed.0.symbols.contains(symbol));
                runs(stray).into_iter().map(Mark::StrayPaint).collect()
            }
        }
    }
}
