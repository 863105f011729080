//! The whole input of a figure: a strip for each variant, and the words round them.

use super::strip::Strip;
use super::timeline::{Spacings, noted_slots, occupied_slots};
use crate::compare;
use crate::drawing::notes::marked::{MarkedNote, marked};
use crate::explain::{message, words};
use pusch_grid_rules::difference::differing_symbols;
use pusch_grid_rules::findings::{Level, findings};
use pusch_grid_rules::study::Study;
use pusch_grid_scenario::Slot;
use pusch_grid_scenario::settings::AuthorsRow;
use pusch_grid_scenario::spell::join;

/// What a figure shows. It is made from a result; a lesson may then take from it or add to it.
///
/// The slots that are drawn stay those of the whole result, so the figure holds still as its content grows.
#[derive(Clone, Debug, PartialEq)]
pub struct Scene {
    /// Text over the figure.
    pub title: Option<String>,
    /// Text under the figure.
    pub caption: Option<String>,
    /// The release that every variant follows, if they follow one.
    pub release: Option<String>,
    /// The author's notes.
    pub notes: Vec<MarkedNote>,
    /// The author's own lanes.
    pub rows: Vec<AuthorsRow>,
    /// One for each variant, or one alone.
    pub strips: Vec<Strip>,
    pub(crate) spacings: Spacings,
    /// The slots of the axis that hold something to see, in order.
    pub(crate) occupied: Vec<Slot>,
    /// The last of those slots that a note lies in.
    pub(crate) last_noted: Option<Slot>,
    /// The PRBs in a group, if any variant hops in whole groups; every variant then shows the groups.
    pub(crate) hop_group: Option<i32>,
    /// A sentence for each thing in the picture that the specification does not define.
    pub(crate) error_cases: Vec<String>,
    /// The summary of a comparison as a table, with its heading first.
    pub(crate) table: Vec<Vec<String>>,
    /// That summary in words.
    pub(crate) sentences: Vec<String>,
}

impl Scene {
    /// All that a study's lanes show. It has no summary and no list of error cases.
    pub fn of(study: &Study) -> Self {
        let settings = study.base().settings();
        let results = || study.panels.iter().map(|panel| &panel.solved);
        let first = &study.panels[0].solved;
        let has_one_release = results().all(|other| other.settings().release == first.settings().release);
        let mut strips: Vec<_> = (0..study.panels.len()).map(|panel| Strip::of(study, panel)).collect();
        for (index, solved) in results().enumerate() {
            // Bars tell nothing where even the nominal repetitions differ.
            if index > 0 && strips[index].has_nominals_of(&strips[0]) {
                strips[index].differences = differing_symbols(first, solved);
            }
            if !has_one_release {
                strips[index].release = Some(words::release(solved));
            }
        }
        Self {
            title: settings.title.clone(),
            caption: settings.figure.caption.clone(),
            release: has_one_release.then(|| words::release(first)),
            notes: marked(study),
            rows: settings.figure.rows.clone(),
            strips,
            spacings: Spacings::of(study),
            occupied: occupied_slots(study),
            last_noted: noted_slots(study).into_iter().max(),
            hop_group: results().find_map(|solved| solved.settings().rules.hop_in_rbgs),
            error_cases: Vec::new(),
            table: Vec::new(),
            sentences: Vec::new(),
        }
    }

    /// Whether it has variants.
    pub fn is_comparison(&self) -> bool {
        self.strips.len() > 1
    }

    pub(crate) fn add_summary(&mut self, study: &Study) {
        if study.is_comparison() {
            self.table = compare::table(study);
            self.sentences = compare::summary(study);
        }
    }

    /// A picture of what the specification does not define must not pass for a rule.
    pub(crate) fn add_error_cases(&mut self, study: &Study) {
        // Variants that have the same error share its sentence.
        let mut cases: Vec<(String, Vec<String>)> = Vec::new();
        for panel in &study.panels {
            for error in findings(&panel.solved).iter().filter(|finding| finding.level == Level::Error) {
                let sentence = message(&panel.solved, error);
                let label = format!("“{}”", panel.label);
                match cases.iter_mut().find(|(other, _)| *other == sentence) {
                    Some((_, labels)) => labels.push(label),
                    None => cases.push((sentence, vec![label])),
                }
            }
        }
        for (sentence, labels) in cases {
            let place =
                if study.is_comparison() { format!(" in {}", join(labels, "and")) } else { String::new() };
            self.error_cases.push(format!("Error case{place}. {sentence}"));
        }
    }
}
