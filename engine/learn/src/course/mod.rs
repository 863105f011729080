//! Lessons as data. Each has the learner predict a result, shows it with its rule, and then sets a task.

mod goal;
mod paragraph;
mod pattern;
mod question;
mod task;

pub use paragraph::{Paragraph, Phrase, Referent};
pub use pattern::{PatternSlot, pattern_slots};
pub use question::{Prediction, Question};
pub use task::{Setting, Switch, Task, Verdict};

use crate::marks::Piece;
use crate::receiver::RvOrder;
use pusch_grid_figure::drawing::Scene;
use pusch_grid_rules::occasions::Rv;
use pusch_grid_rules::spec::time::{Numerology, Symbol};
use pusch_grid_rules::study::Study;
use pusch_grid_scenario::{Document, Slot, Span, SymbolIndex};
use serde::Deserialize;
use serde_json::json;

/// One idea, with a question and a task about it.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[serde(deny_unknown_fields, rename_all = "camelCase")]
pub struct Lesson {
    /// The lesson's name in links and in stored progress, which must never change.
    pub id: String,
    /// The lesson's heading.
    pub title: String,
    /// The lesson comes after the recap, and the course can be finished without it.
    #[serde(default)]
    pub is_extra: bool,
    /// What the learner reads first. It must not answer the question.
    pub text: Vec<Paragraph>,
    /// What the lesson teaches. It is shown once the question is answered, and again in the recap.
    pub rule: Paragraph,
    /// What the task starts from.
    pub scenario: Document,
    /// What is asked before the result is shown.
    pub question: Question,
    /// What is then to be done.
    pub task: Task,
}

/// What a question or a task is about.
#[derive(Clone, Copy, Debug, Default, PartialEq, Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum Exhibit {
    /// The figure alone.
    #[default]
    Figure,
    /// The race, in place of the figure.
    Race,
    /// The figure, and the SLIV's formula filled in.
    Sliv,
    /// The figure, under the slots of one whole TDD pattern.
    Pattern,
    /// The figure and the receiver, with RV0 on every repetition.
    Combining,
    /// The figure and the receiver, with a choice of RVs.
    Receiver,
}

impl Exhibit {
    /// Whether the receiver is part of the exhibit.
    pub fn has_receiver(self) -> bool {
        matches!(self, Self::Combining | Self::Receiver)
    }

    /// The RVs that the exhibit starts with.
    pub fn rv_order(self) -> RvOrder {
        if self == Self::Combining { RvOrder::AlwaysRv0 } else { RvOrder::Granted }
    }
}

impl Lesson {
    /// The scenario that the question is about.
    pub fn asked_about(&self) -> Document {
        let mut document = self.scenario.clone();
        if !self.question.set.is_null() {
            document.merge(&self.question.set);
        }
        document
    }
}

/// A result as a lesson shows it: with the RVs that the receiver is given, and with no code rates.
pub fn scene(study: &Study, order: RvOrder) -> Scene {
    let mut scene = Scene::of(study).without_words();
    for block in scene.strips.iter_mut().flat_map(|strip| &mut strip.blocks) {
        if let Some(payload) = &mut block.details.payload {
            payload.block = None;
        }
        if order == RvOrder::AlwaysRv0 {
            block.rv = Some(Rv::Is(0));
        }
    }
    scene
}

/// What the learner is sent to Explore with, to be done on [`final_scenario`].
pub const FINAL_TASK: &str = "This Type B grant in a DDDSU cell sends only 17 of its 28 symbols. \
    Point at the repetitions to see why. Then change S and L until it sends 16 symbols and loses none. \
    Last, press “Type A beside Type B”: how much later has Type A sent those 16?";

/// The scenario of [`FINAL_TASK`].
pub fn final_scenario() -> Document {
    let pattern = json!({"periodMs": 2.5, "dlSlots": 3, "dlSymbols": 10, "ulSlots": 1, "ulSymbols": 2});
    Document::from(json!({
        "version": 1,
        "cell": {"tdd": {"pattern1": pattern}, "switchingGap": 1},
        "pusch": {"slot": 3, "S": 3, "L": 7, "K": 4},
    }))
}

/// Reads the course.
///
/// # Errors
/// Says what is wrong with the text, and where.
pub fn read(course: &str) -> serde_json::Result<Vec<Lesson>> {
    serde_json::from_str(course)
}

/// Reads `SLOT:START:LENGTH`. Every lesson has 14 symbols in a slot.
fn written_symbols(place: &str) -> Option<Span<Symbol>> {
    let numbers: Vec<u8> = place.split(':').map(|number| number.parse().ok()).collect::<Option<_>>()?;
    let [slot, start, length] = numbers[..] else { return None };
    let first = Numerology::normal(30).symbol(Slot(slot.into()), SymbolIndex(start.into()));
    Some(Span::sized(first, length.into()))
}

/// A piece as a lesson writes it: `SLOT:START:LENGTH`, then perhaps a label, or the keyword `omitted`.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[serde(try_from = "String")]
struct Written(Piece);

impl TryFrom<String> for Written {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        let (place, label) = text.split_once(' ').unwrap_or((&text, ""));
        let symbols = written_symbols(place).ok_or_else(|| format!("{text} is not SLOT:START:LENGTH"))?;
        Ok(Self(Piece { symbols, label: label.to_owned(), rv: None, is_omitted: label == "omitted" }))
    }
}
