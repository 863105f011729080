//! A result as the phone works it out. A step makes one change, or a run of like changes.

mod change;
mod grouping;
mod scene;
mod words;

pub use change::Stage;

use crate::stored::Bookmark;
use change::{Change, as_first_released, changes};
use pusch_grid_figure::drawing::Scene;
use pusch_grid_figure::explain::Subject;
use pusch_grid_rules::occasions::Solved;
use pusch_grid_rules::study::Study;
use scene::Known;

/// One step, with all that is known once it is taken.
#[derive(Clone, Debug, PartialEq)]
pub struct Step {
    /// The part of the procedure that the step belongs to.
    pub stage: Stage,
    /// In order; never empty. The first is explained, and the others are summed up.
    changes: Vec<Change>,
    known: Known,
}

/// Every step to a result, in order. There are at least two: the grant and the result.
pub fn steps(solved: &Solved) -> Vec<Step> {
    let changes = changes(solved);
    let mut known = Known::before(&changes);
    let step = |changes: Vec<Change>| {
        for &change in &changes {
            known.learn(change, solved);
        }
        Step { stage: changes[0].stage(solved), changes, known }
    };
    grouping::group(solved, &changes).into_iter().map(step).collect()
}

/// The index of the step that a bookmark names; none if the scenario has no such step.
pub fn find(steps: &[Step], bookmark: &Bookmark) -> Option<usize> {
    let mut changes = steps.iter().flat_map(|step| step.changes.iter().copied());
    let change = match bookmark {
        Bookmark::Change(name) => changes.find(|change| change.name() == *name)?,
        Bookmark::FirstRelease(index) => *as_first_released(changes).get(*index)?,
    };
    steps.iter().position(|step| step.changes.contains(&change))
}

impl Step {
    /// What finds this step again in a later visit.
    pub fn bookmark(&self) -> Bookmark {
        Bookmark::Change(self.changes[0].name())
    }

    /// What happens in the step, in a few words that start in lower case unless they start with a name.
    pub fn headline(&self, solved: &Solved) -> String {
        words::headline(solved, &self.changes)
    }

    /// What happens in the step, and why.
    pub fn text(&self, solved: &Solved) -> String {
        words::text(solved, &self.changes)
    }

    /// The things in the figure that the step is about.
    pub fn subjects(&self, solved: &Solved) -> Vec<Subject> {
        match self.changes[0] {
            Change::Mark(cause) => change::invalid_symbols(solved, cause).map(Subject::Symbol).collect(),
            _ => self.changes.iter().filter_map(|change| change.subject()).collect(),
        }
    }

    /// The figure of one result, as far as it is known at this step.
    pub fn scene(&self, result: &Study) -> Scene {
        self.known.scene(result)
    }
}
