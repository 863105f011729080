//! Lessons as data. Each has the learner predict a result, shows it, and then sets a task on the live figure.

mod goal;
mod question;
mod task;

pub use question::{Choice, Question};
pub use task::{Setting, Switch, Task, Verdict};

use crate::marks::Piece;
use pusch_grid_rules::spec::time::{Numerology, Symbol};
use pusch_grid_rules::study::Study;
use pusch_grid_scenario::{Document, Slot, Span, SymbolIndex};
use serde::Deserialize;

/// One idea.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Lesson {
    /// Its name in links and in stored progress, which must never change.
    pub id: String,
    /// Its heading.
    pub title: String,
    /// Its paragraphs.
    pub text: Vec<String>,
    /// What its task starts from.
    pub scenario: Document,
    /// What is asked before anything is shown.
    pub question: Question,
    /// What is then to be done.
    pub task: Task,
}

/// What a question or a task is about.
#[derive(Clone, Copy, Debug, Default, PartialEq, Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum Exhibit {
    /// The figure.
    #[default]
    Figure,
    /// The race, in its place.
    Race,
    /// The figure and the receiver.
    Receiver,
}

impl Lesson {
    /// The scenario that its question is about.
    pub fn asked_about(&self) -> Document {
        let mut document = self.scenario.clone();
        if !self.question.set.is_null() {
            document.merge(&self.question.set);
        }
        document
    }
}

/// A result without its block sizes, so that a lesson which needs the DM-RS does not also show code rates.
pub fn without_code_rates(study: &Study) -> Study {
    let mut plain = study.clone();
    let occasions = plain.panels.iter_mut().flat_map(|panel| &mut panel.solved.occasions);
    for payload in occasions.filter_map(|occasion| occasion.payload.as_mut()) {
        payload.block = None;
    }
    plain
}

/// Reads the course.
///
/// # Errors
/// Says what is wrong with it, and where.
pub fn read(course: &str) -> serde_json::Result<Vec<Lesson>> {
    serde_json::from_str(course)
}

/// A piece as a lesson writes it: `SLOT:START:LENGTH`, then perhaps a label.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[serde(try_from = "String")]
struct Written(Piece);

impl TryFrom<String> for Written {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        let (place, label) = text.split_once(' ').unwrap_or((&text, ""));
        let numbers: Result<Vec<u8>, _> = place.split(':').map(str::parse).collect();
        let Ok(&[slot, start, length]) = numbers.as_deref() else {
            return Err(format!("{text} is not SLOT:START:LENGTH"));
        };
        let first: Symbol = Numerology::normal(30).symbol(Slot(slot.into()), SymbolIndex(start.into()));
        Ok(Self(Piece {
            symbols: Span::sized(first, length.into()),
            label: label.to_owned(),
            rv: None,
            is_omitted: label == "omitted",
        }))
    }
}
