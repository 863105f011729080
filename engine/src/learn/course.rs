//! Lessons as data, and the check that a lesson's task is done.

use crate::error::Result;
use crate::explain::reason_code;
use crate::occasions::{Occasion, Solved};
use crate::scenario::{Brush, Int, OptionalNumber, Overrides, Words};
use crate::study::Study;
use crate::text::record;
use crate::text::{self, Json};

type Count = Option<Int<0, 1000>>;

record! {
    Lesson {
        /// Its name in links, which must never change.
        "id" => id: Words,
        "title" => title: Words,
        "text" => text: Vec<Words>,
        "task" => task: Words,
        "hint" => hint: Words,
        /// What the learner reads once the task is done.
        "done" => done: Words,
        /// The brushes offered; the first is picked.
        "brushes" => brushes: Vec<Brush>,
        /// The paths of the fields offered.
        "controls" => controls: Vec<Words>,
        "showsRing" => shows_ring: bool,
        /// All must hold.
        "goals" => goals: Vec<Goal>,
        "scenario" => scenario: Option<Overrides>,
    }

    /// Holds if everything that it names is so.
    Goal {
        /// The variant that it is about; the first by default.
        "variant" => variant: Count,
        "actual" => actual: Count,
        "sent" => sent: Count,
        "skipped" => skipped: Count,
        /// Nominal repetitions with no actual one.
        "lost" => lost: Count,
        /// The most symbols that the data may wait.
        "waitsAtMost" => waits_at_most: Count,
        /// Some occasion is like this.
        "occasion" => occasion: Option<OccasionGoal>,
    }

    OccasionGoal {
        "slot" => slot: Count,
        "start" => start: Count,
        "length" => length: Count,
        "number" => number: Count,
        "rv" => rv: Count,
        /// `sent`, or the reason why it is omitted.
        "fate" => fate: Option<Words>,
    }
}

/// Reads the course: each lesson with the scenario that it starts from.
///
/// # Errors
/// Names the first field at fault.
pub fn read(course: &str) -> Result<Vec<(Lesson, Json)>> {
    let document = text::parse(course)?;
    let lessons: Vec<Lesson> = text::read(&document)?;
    Ok(lessons
        .into_iter()
        .zip(document.items().iter().map(|lesson| lesson.get("scenario").clone()))
        .collect())
}

impl Lesson {
    pub fn is_done(&self, study: &Study) -> bool {
        self.goals.iter().all(|goal| {
            study
                .panels
                .get(goal.variant.or_default(0) as usize)
                .is_some_and(|panel| goal.holds(&panel.solved))
        })
    }
}

fn is(wanted: Count, value: i32) -> bool {
    wanted.is_none_or(|wanted| *wanted == value)
}

impl Goal {
    fn holds(&self, solved: &Solved) -> bool {
        let totals = solved.totals();
        let lost =
            solved.nominals.iter().filter(|nominal| solved.occasions_of(nominal).next().is_none()).count();
        let wait = solved.arrival.and_then(|arrival| Some(arrival.sent_from? - arrival.at));
        is(self.actual, totals.actual)
            && is(self.sent, totals.sent)
            && is(self.skipped, totals.skipped_slots)
            && is(self.lost, lost as i32)
            && self.waits_at_most.is_none_or(|most| wait.is_some_and(|wait| wait <= *most))
            && self
                .occasion
                .as_ref()
                .is_none_or(|goal| solved.occasions.iter().any(|occasion| goal.holds(solved, occasion)))
    }
}

impl OccasionGoal {
    fn holds(&self, solved: &Solved, occasion: &Occasion) -> bool {
        let fate = occasion.omitted.map_or("sent", |omission| reason_code(solved, omission));
        is(self.slot, solved.numerology().slot_of(occasion.symbols.start))
            && is(self.start, solved.numerology().index_of(occasion.symbols.start))
            && is(self.length, occasion.length())
            && is(self.number, occasion.number)
            && is(self.rv, occasion.rv.value().unwrap_or(-1))
            && self.fate.as_ref().is_none_or(|wanted| wanted.0 == fate)
    }
}
