//! Changing a setting: by a click, or key by key. What is refused leaves the scenario as it was.

use super::{Draft, State};
use pusch_grid_rules::edit::{self, Change, Edited, Memory, OwnValue, Report, SetAside};
use pusch_grid_rules::study::Study;
use pusch_grid_scenario::{Document, Path, Result, path};
use std::rc::Rc;

/// The scenario at the start of some typing or a drag. Each key and each move is applied to it afresh, so
/// that a value on the way, such as the 3 of 32, leaves no trace.
pub struct Snapshot {
    pub document: Document,
    pub study: Rc<Study>,
    memory: Rc<Memory>,
}

/// What the last edit did besides what was asked.
#[derive(Clone, PartialEq)]
pub struct Told {
    /// What was asked, if it was the change of one setting.
    pub change: Option<Change>,
    pub report: Report,
}

/// A way out of the error.
#[derive(Clone, PartialEq)]
pub enum Mend {
    /// Makes the nearest change to the refused one.
    Instead(Change),
    /// Takes this computable document, in which these values differ.
    Repair(Document, Vec<SetAside>),
}

impl State {
    pub(super) fn snapshot(&self) -> Snapshot {
        let memory = self.session.memory.clone();
        Snapshot { document: self.document.clone(), study: self.study.clone(), memory }
    }

    pub(super) fn restore(&mut self, snapshot: &Snapshot) {
        self.document = snapshot.document.clone();
        self.study = snapshot.study.clone();
        self.session.memory = snapshot.memory.clone();
        self.told = None;
    }

    /// Makes a change by a click.
    pub(super) fn choose(&mut self, variant: Option<usize>, change: &Change) {
        self.draft = None;
        self.change(variant, change, None);
    }

    /// Makes the change that the text of a field stands for.
    pub(super) fn type_in(&mut self, draft: Draft, change: &Change) {
        let is_same_field = self.draft.as_ref().is_some_and(|last| last.field == draft.field);
        let before = match self.before_typing.take() {
            Some(before) if is_same_field => before,
            _ => self.snapshot(),
        };
        self.restore(&before);
        self.change(self.variant, change, Some(&draft.field));
        self.before_typing = Some(before);
        self.draft = Some(draft);
    }

    /// Refused text stays in its field, to be mended. A field that is left blank shows its value again.
    pub(super) fn leave(&mut self) {
        self.history.end_typing();
        self.before_typing = None;
        let is_blank = self
            .draft
            .as_ref()
            .is_some_and(|draft| draft.field != *Path::ROOT && draft.text.trim().is_empty());
        if is_blank && self.error.is_some() {
            self.solve();
            self.find_mend(None);
        }
        if is_blank || self.error.is_none() {
            self.draft = None;
        }
    }

    fn change(&mut self, variant: Option<usize>, change: &Change, typing: Option<&Path>) {
        self.told = None;
        let outcome = self.try_change(variant, change);
        self.record(typing);
        if let Err(refusal) = outcome {
            self.error = Some(refusal);
            self.find_mend(Some(change));
        }
    }

    /// Adds what the change did to what is told. It makes no step of the history.
    pub(super) fn try_change(&mut self, variant: Option<usize>, change: &Change) -> Result<()> {
        let changed = edit::apply(self.as_edited(variant), change)?;
        self.document = changed.study.document().clone();
        self.study = Rc::new(changed.study);
        self.session.memory = Rc::new(changed.memory);
        let mut report = self.told.take().map(|told| told.report).unwrap_or_default();
        report.set_aside.extend(changed.report.set_aside);
        report.not_following.extend(changed.report.not_following);
        report.ends_demonstration |= changed.report.ends_demonstration;
        self.told = Some(Told { change: Some(change.clone()), report });
        Ok(())
    }

    fn as_edited(&self, variant: Option<usize>) -> Edited<'_> {
        Edited { document: &self.document, study: &self.study, variant, memory: &self.session.memory }
    }

    /// Looks for a way out of the error, which the change `refused` has caused or else the document has.
    pub(super) fn find_mend(&mut self, refused: Option<&Change>) {
        self.mend = match refused {
            Some(Change::Set(field, value)) => {
                edit::nearest_allowed(self.as_edited(self.variant), field, value)
                    .map(|nearest| Mend::Instead(Change::Set(field.clone(), nearest)))
            }
            Some(Change::Pattern(tdd, text)) => edit::rotated_pattern(&self.edited(), tdd, text)
                .map(|rotated| Mend::Instead(Change::Pattern(tdd.clone(), rotated))),
            None if self.study.document() != &self.document => edit::repaired(&self.document, &self.study)
                .map(|(document, changes)| Mend::Repair(document, changes)),
            Some(Change::SwitchOn(_)) | None => None,
        };
    }

    pub(super) fn follow_base(&mut self, own: OwnValue) {
        let shared = self.document.get(&own.field).clone();
        self.choose(Some(own.variant), &Change::Set(own.field, shared));
    }

    /// Takes the case that is looked at, and tells which variants then have a start of their own.
    pub(super) fn keep_case(&mut self, case: &Study) {
        let document = case.document();
        let mut report = Report::default();
        for variant in 0..document.variant_count() {
            for field in [path!("pusch.slot"), path!("pusch.S")] {
                if edit::follows(&self.document, variant, field) && !edit::follows(document, variant, field) {
                    report.not_following.push(OwnValue { variant, field: field.clone() });
                }
            }
        }
        self.load(document.clone(), None);
        self.told = Some(Told { change: None, report });
    }
}
