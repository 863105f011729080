//! The author's notes, with their ends found in the result.

use crate::explain::Subject;
use pusch_grid_rules::edit::{Holder, Pin, pins, result_under, symbols_between};
use pusch_grid_rules::occasions::Solved;
use pusch_grid_rules::spec::time::{Numerology, Symbol};
use pusch_grid_rules::study::Study;
use pusch_grid_scenario::Span;
use pusch_grid_scenario::settings::Note;

/// A note, and where it lies.
#[derive(Clone, Debug, PartialEq)]
pub struct MarkedNote {
    /// As the author wrote it.
    pub note: Note,
    /// A note of the whole figure has one for the shared lanes, and one for each variant that is drawn as a
    /// case. There is none where the result lacks what the note is attached to.
    pub(crate) placings: Vec<Placing>,
}

/// Where a note lies in one variant, or with none in the figure as a whole.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Placing {
    pub variant: Option<usize>,
    pub numerology: Numerology,
    pub ends: [Pin; 2],
    /// The box that each end is on, unless that is another note or nothing.
    pub subjects: [Option<Subject>; 2],
}

impl Placing {
    fn of(note: &Note, study: &Study, variant: Option<usize>) -> Option<Self> {
        let ends = pins(note, study, variant)?;
        let solved = result_under(note, study, variant);
        let subjects = ends.map(|end| subject_of(end.holder?, solved));
        Some(Self { variant, numerology: solved.numerology(), ends, subjects })
    }

    /// The symbols from one end to the other.
    pub fn symbols(&self) -> Span<Symbol> {
        symbols_between(self.ends)
    }
}

fn subject_of(holder: Holder, solved: &Solved) -> Option<Subject> {
    match holder {
        Holder::Repetition(_) | Holder::Uci(_) => holder.occasion(solved).map(Subject::Occasion),
        Holder::Pucch(entry) => {
            solved.pucchs().iter().position(|each| each.entry == entry).map(Subject::Pucch)
        }
        Holder::Dci => Some(Subject::Scheduling),
        Holder::Deadline(_) | Holder::Note(_) => None,
    }
}

/// Each of the figure's notes, in order.
pub(crate) fn marked(study: &Study) -> Vec<MarkedNote> {
    let mark = |note: &Note| {
        let mut variants = vec![note.variant_index()];
        if note.variant.is_none() && study.is_comparison() {
            variants.extend((0..study.panels.len()).map(Some));
        }
        let placings = variants.into_iter().filter_map(|variant| Placing::of(note, study, variant)).collect();
        MarkedNote { note: note.clone(), placings }
    };
    study.base().settings().figure.notes.iter().map(mark).collect()
}
