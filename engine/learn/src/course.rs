//! Lessons as data, and the check that a lesson's task is done.

use pusch_grid_figure::explain::reason_code;
use pusch_grid_rules::occasions::{Occasion, Solved};
use pusch_grid_rules::study::Study;
use pusch_grid_scenario::settings::Brush;
use pusch_grid_scenario::{Document, Path, Value};
use serde::{Deserialize, Deserializer, de};

/// A few sentences, and one thing to do on the grid.
#[derive(Clone, Debug, Default, PartialEq, Deserialize)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct Lesson {
    /// Its name in links, which must never change.
    pub id: String,
    /// Its heading.
    pub title: String,
    /// Its paragraphs.
    pub text: Vec<String>,
    /// What the learner is to do.
    pub task: String,
    /// How to do it.
    pub hint: String,
    /// What the learner reads once the task is done.
    pub done: String,
    /// The brushes offered; the first is picked.
    #[serde(deserialize_with = "brushes")]
    pub brushes: Vec<Brush>,
    /// The fields offered.
    #[serde(deserialize_with = "fields")]
    pub controls: Vec<Path>,
    /// It shows the circular buffer.
    pub shows_ring: bool,
    /// All must hold.
    goals: Vec<Goal>,
    /// What it starts from.
    pub scenario: Document,
}

/// Holds if everything that it names is so.
#[derive(Clone, Debug, Default, PartialEq, Deserialize)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
struct Goal {
    /// The variant that it is about.
    variant: usize,
    actual: Option<i32>,
    sent: Option<i32>,
    skipped: Option<i32>,
    /// Nominal repetitions with no actual one.
    lost: Option<i32>,
    /// The most symbols that the data may wait.
    waits_at_most: Option<i32>,
    /// Some occasion is like this.
    occasion: Option<OccasionGoal>,
}

#[derive(Clone, Debug, PartialEq, Deserialize)]
#[serde(deny_unknown_fields)]
struct OccasionGoal {
    slot: Option<i32>,
    start: Option<i32>,
    length: Option<i32>,
    number: Option<i32>,
    rv: Option<i32>,
    /// `sent`, or the reason why it is omitted.
    fate: Option<String>,
}

fn brushes<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Vec<Brush>, D::Error> {
    let named =
        |name: Value| Brush::named(&name).ok_or_else(|| de::Error::custom(format!("{name} is no brush")));
    Vec::deserialize(deserializer)?.into_iter().map(named).collect()
}

fn fields<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Vec<Path>, D::Error> {
    let declared = |text: String| {
        let path = Path::unchecked(&text);
        if path.field().is_some() { Ok(path) } else { Err(de::Error::custom(format!("{text} is no field"))) }
    };
    Vec::deserialize(deserializer)?.into_iter().map(declared).collect()
}

/// Reads the course.
///
/// # Errors
/// Says what is wrong with it, and where.
pub fn read(course: &str) -> serde_json::Result<Vec<Lesson>> {
    serde_json::from_str(course)
}

impl Lesson {
    /// Whether a result meets all its goals.
    pub fn is_done(&self, study: &Study) -> bool {
        self.goals
            .iter()
            .all(|goal| study.panels.get(goal.variant).is_some_and(|panel| goal.holds(&panel.solved)))
    }
}

fn is(wanted: Option<i32>, value: i32) -> bool {
    wanted.is_none_or(|wanted| wanted == value)
}

impl Goal {
    fn holds(&self, solved: &Solved) -> bool {
        let totals = solved.totals();
        let lost =
            solved.nominals.iter().filter(|nominal| solved.occasions_of(nominal).next().is_none()).count();
        let wait = solved.arrival.and_then(|arrival| arrival.wait());
        is(self.actual, totals.actual)
            && is(self.sent, totals.sent)
            && is(self.skipped, totals.skipped_slots)
            && is(self.lost, lost as i32)
            && self.waits_at_most.is_none_or(|most| wait.is_some_and(|wait| wait.len() <= most))
            && self
                .occasion
                .as_ref()
                .is_none_or(|goal| solved.occasions.iter().any(|occasion| goal.holds(solved, occasion)))
    }
}

impl OccasionGoal {
    fn holds(&self, solved: &Solved, occasion: &Occasion) -> bool {
        let fate = occasion.omitted.map_or("sent", |omission| reason_code(solved, omission));
        is(self.slot, solved.numerology().slot_of(occasion.symbols.start).0)
            && is(self.start, solved.numerology().index_of(occasion.symbols.start).0)
            && is(self.length, occasion.length())
            && is(self.number, occasion.number)
            && self.rv.is_none_or(|rv| occasion.rv.value() == Some(rv))
            && self.fate.as_ref().is_none_or(|wanted| wanted == fate)
    }
}
