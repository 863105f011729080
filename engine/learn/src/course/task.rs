//! What a lesson has the learner do, and what it says of an attempt.

use super::goal::{Goal, painted};
use super::{Exhibit, Written};
use crate::marks::{Mark, runs};
use crate::receiver::Snr;
use pusch_grid_rules::occasions::{Occasion, Solved};
use pusch_grid_scenario::settings::Brush;
use pusch_grid_scenario::{Document, Path, Value, path};
use serde::{Deserialize, Deserializer, de};

/// One thing to do, with only the means that it needs.
#[derive(Clone, Debug, Default, PartialEq, Deserialize)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct Task {
    /// What the learner is to do.
    pub asks: String,
    /// How to do it.
    pub hint: String,
    /// What the learner reads while it is done.
    pub done: String,
    /// What it is worked on.
    pub shows: Exhibit,
    /// What a press on a symbol paints, if anything.
    #[serde(deserialize_with = "brush")]
    pub brush: Option<Brush>,
    /// The numbers that can be stepped.
    #[serde(deserialize_with = "fields")]
    pub controls: Vec<Path>,
    /// The choices that can be made.
    pub switches: Vec<Switch>,
    /// All must hold.
    goals: Vec<Goal>,
    /// The first that fits is said.
    near_misses: Vec<NearMiss>,
}

/// A row of buttons, of which one is pressed.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Switch {
    /// What it chooses.
    pub name: String,
    /// Its buttons.
    pub settings: Vec<Setting>,
}

/// One button of a switch.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Setting {
    /// What it says.
    pub label: String,
    /// A merge patch.
    set: Value,
}

impl Setting {
    /// A document with this setting made.
    pub fn made_in(&self, document: &Document) -> Document {
        let mut changed = document.clone();
        changed.merge(&self.set);
        changed
    }
}

#[derive(Clone, Debug, Default, PartialEq, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct NearMiss {
    /// All must hold; with none, it fits any attempt.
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
    /// It meets the task.
    Done,
    /// Why it does not, and where.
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
        let hold = |goals: &[Goal]| goals.iter().all(|goal| goal.holds(solved, snr));
        if hold(&self.goals) {
            return Verdict::Done;
        }
        let Some(miss) = self.near_misses.iter().find(|miss| hold(&miss.when)) else {
            return Verdict::NotYet(&self.hint, Vec::new());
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
                solved.occasions.iter().filter(|occasion| !occasion.is_sent()).map(wrong).collect()
            }
            Self::Paint => runs(painted(solved)).into_iter().map(Mark::StrayPaint).collect(),
            Self::PaintOutside(allowed) => {
                let stray = painted(solved).filter(|&symbol| !allowed.0.symbols.contains(symbol));
                runs(stray).into_iter().map(Mark::StrayPaint).collect()
            }
        }
    }
}
