//! The things on the paper that can be picked, and what each is called.

use pusch_grid_figure::drawing::unmarked;
use pusch_grid_rules::edit::{Holder, Labelled};
use pusch_grid_rules::occasions::Solved;
use pusch_grid_rules::study::Study;
use pusch_grid_scenario::settings::{Fill, Note, NoteKind};
use pusch_grid_scenario::spell::clipped;

/// A kind of thing on the paper. A PUCCH and its deadline go by the PUCCH's entry in the scenario.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Item {
    Note(usize),
    Repetition(usize),
    Pucch(usize),
    Deadline(usize),
    Dci,
    /// The name of one of the author's rows.
    Row(usize),
    /// The name of a variant.
    Variant,
    Caption,
}

/// One thing on the paper.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Picked {
    pub item: Item,
    /// The variant that it is drawn in; none for what all variants share.
    pub variant: Option<usize>,
}

impl Picked {
    /// The result that it is drawn from. What variants share is drawn from the first.
    pub fn solved(self, study: &Study) -> &Solved {
        &study.panels.get(self.variant.unwrap_or(0)).unwrap_or(&study.panels[0]).solved
    }

    pub fn note(self, study: &Study) -> Option<&Note> {
        let Item::Note(index) = self.item else { return None };
        notes(study).get(index)
    }

    /// Whether the study has it, as it may not after Undo.
    pub fn exists(self, study: &Study) -> bool {
        let figure = &study.base().settings().figure;
        if self.variant.is_some_and(|variant| !study.is_comparison() || variant >= study.panels.len()) {
            return false;
        }
        match self.item {
            Item::Note(index) => index < figure.notes.len(),
            Item::Row(index) => index < figure.rows.len(),
            Item::Variant | Item::Caption => true,
            Item::Repetition(_) | Item::Pucch(_) | Item::Deadline(_) | Item::Dci => {
                self.holder(study).and_then(|holder| holder.symbols(&[], self.solved(study))).is_some()
            }
        }
    }

    /// What an arrow that ends on it is attached to, if an arrow can be.
    pub fn holder(self, study: &Study) -> Option<Holder> {
        match self.item {
            Item::Note(index) => is_holder(self.note(study)?).then_some(Holder::Note(index)),
            Item::Repetition(index) => Some(Holder::Repetition(index)),
            Item::Pucch(entry) => Some(Holder::Pucch(entry)),
            Item::Deadline(entry) => Some(Holder::Deadline(entry)),
            Item::Dci => Some(Holder::Dci),
            Item::Row(_) | Item::Variant | Item::Caption => None,
        }
    }

    /// How the figure's lists of names and fills refer to it, if they can.
    pub fn labelled(self, study: &Study) -> Option<Labelled> {
        let solved = self.solved(study);
        match self.item {
            Item::Repetition(index) => {
                let occasion = solved.occasions().get(index)?;
                let period = (solved.plan().periods() > 1).then_some(occasion.period);
                Some(Labelled::Repetition { number: occasion.number + 1, period })
            }
            Item::Pucch(entry) => Some(Labelled::Pucch(entry)),
            Item::Dci => Some(Labelled::Dci),
            _ => None,
        }
    }

    /// The words that the author has given it; none if it cannot have any.
    pub fn words(self, study: &Study) -> Option<String> {
        let settings = study.base().settings();
        if let Some(label) = self.drawn_label(study) {
            return Some(label.to_owned());
        }
        match self.item {
            Item::Note(_) => Some(self.note(study)?.text.clone()),
            Item::Row(index) => Some(settings.figure.rows.get(index)?.name.clone()),
            Item::Variant => Some(settings.variants.get(self.variant?)?.label.clone().unwrap_or_default()),
            Item::Caption => Some(settings.figure.caption.clone().unwrap_or_default()),
            _ => Some(self.labelled(study)?.label_and_fill(study.document(), self.variant).0),
        }
    }

    /// The name that a repetition has in its `drawn` entry.
    pub fn drawn_label(self, study: &Study) -> Option<&str> {
        let Item::Repetition(index) = self.item else { return None };
        let solved = self.solved(study);
        solved.label_of(solved.occasions().get(index)?)
    }

    pub fn can_be_filled(self, study: &Study) -> bool {
        self.labelled(study).is_some() || self.note(study).is_some_and(|note| note.kind == NoteKind::Box)
    }

    /// The colour that the author has given it.
    pub fn fill(self, study: &Study) -> Option<Fill> {
        match self.labelled(study) {
            Some(labelled) => labelled.label_and_fill(study.document(), self.variant).1,
            None => self.note(study)?.fill,
        }
    }

    /// Such as `Box “PDSCH”` or `Rep #2`.
    pub fn name(self, study: &Study) -> String {
        let quoted = |kind: &str| match self.words(study).filter(|words| !words.trim().is_empty()) {
            Some(words) => format!("{kind} “{}”", clipped(&unmarked(&words))),
            None => kind.to_owned(),
        };
        match self.item {
            Item::Note(_) => quoted(self.note(study).map_or("Note", |note| note.kind.label())),
            Item::Row(_) => quoted("Row"),
            Item::Variant => quoted("Variant"),
            Item::Caption => "Caption".to_owned(),
            Item::Repetition(_) => match self.labelled(study) {
                Some(Labelled::Repetition { number, period: Some(period) }) => {
                    format!("Rep #{number} of period {period}")
                }
                Some(Labelled::Repetition { number, .. }) => format!("Rep #{number}"),
                _ => "Repetition".to_owned(),
            },
            Item::Pucch(entry) => pucch_name(self.solved(study), entry),
            Item::Deadline(entry) => format!("Deadline of {}", pucch_name(self.solved(study), entry)),
            Item::Dci => "DCI".to_owned(),
        }
    }
}

pub fn notes(study: &Study) -> &[Note] {
    &study.base().settings().figure.notes
}

/// Whether arrows can be attached to a note.
fn is_holder(note: &Note) -> bool {
    matches!(note.kind, NoteKind::Box | NoteKind::Text) && note.level().is_some()
}

fn pucch_name(solved: &Solved, entry: usize) -> String {
    if solved.settings().pucchs().count() > 1 { format!("PUCCH {}", entry + 1) } else { "PUCCH".to_owned() }
}

/// Everything in one variant that an end can be attached to, but for the repetition that takes some UCI.
pub fn holders(study: &Study, variant: Option<usize>) -> Vec<Picked> {
    let solved = Picked { item: Item::Variant, variant }.solved(study);
    let entries = 0..solved.settings().pucchs().count();
    let is_here = |&index: &usize| notes(study)[index].variant_index().is_none_or(|own| Some(own) == variant);
    let items = (entries.clone().map(Item::Deadline))
        .chain((0..notes(study).len()).filter(is_here).map(Item::Note))
        .chain([Item::Dci])
        .chain(entries.map(Item::Pucch))
        .chain((0..solved.occasions().len()).map(Item::Repetition));
    let all = items.map(|item| Picked { item, variant });
    all.filter(|picked| picked.exists(study) && picked.holder(study).is_some()).collect()
}
