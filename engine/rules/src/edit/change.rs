//! The one way in which a setting is changed: the rest adapts, says how, and comes back.
//!
//! [`apply`] takes four steps. It brings back what an earlier change of the same field had set aside. It
//! makes the change. It fits the other fields to it, in the edited scenario and in each variant that inherits
//! from it. Last, it notes each value that had to give way, to tell the user and to restore it later.

use super::adapt::{adapt, set_as_asked};
use super::memory::{Adaptation, Memory, SetAside, set_aside_between};
use super::{carry_drawings, follows, new_object, set_pattern_text, set_variant};
use crate::check::Checked;
use crate::occasions::Solved;
use crate::study::{Study, variant_document};
use pusch_grid_scenario::settings::Settings;
use pusch_grid_scenario::{Document, Error, Path, Result, Value, path};

/// What a user asks of one field.
#[derive(Clone, Debug, PartialEq)]
pub enum Change {
    /// Sets the field, or removes it with null.
    Set(Path, Value),
    /// Switches a feature on, as it was when it was switched off, or else with usual values.
    SwitchOn(Path),
    /// Sets the TDD object at the path from text such as `DDDSU 10:2:2`.
    Pattern(Path, String),
}

impl Change {
    /// The field that it changes.
    pub fn field(&self) -> &Path {
        let (Self::Set(field, _) | Self::SwitchOn(field) | Self::Pattern(field, _)) = self;
        field
    }

    /// The field that must stay as the change leaves it. The place of a removed entry goes to the next one.
    fn chosen(&self) -> Option<&Path> {
        let removes_entry = matches!(self, Self::Set(field, Value::Null) if field.as_str().ends_with(']'));
        if removes_entry { None } else { Some(self.field()) }
    }

    /// Makes the change as it is asked for, whether or not the other fields allow it.
    fn make(&self, document: &mut Document, edited: Edited) -> Result<()> {
        let solved = edited.solved();
        match self {
            Self::Set(field, value) => set_as_asked(document, solved, field, value.clone()),
            Self::SwitchOn(field) => {
                let earlier = edited.memory.switched_off(edited.variant, field);
                let value = earlier.unwrap_or_else(|| switched_on(document, solved, field));
                set_as_asked(document, solved, field, value);
            }
            Self::Pattern(tdd, text) => set_pattern_text(document, tdd, text)?,
        }
        Ok(())
    }
}

fn switched_on(document: &Document, solved: &Solved, field: &Path) -> Value {
    let object = new_object(document, solved, field);
    // The one list that is switched on as a whole needs two entries.
    if field == path!("pusch.multiPusch") { vec![object; 2].into() } else { object }
}

/// A scenario as it stands before a change.
#[derive(Clone, Copy)]
pub struct Edited<'a> {
    /// The whole document. It need not be computable.
    pub document: &'a Document,
    /// The last result that could be computed.
    pub study: &'a Study,
    /// The variant that the change goes to; none for the fields that all variants share.
    pub variant: Option<usize>,
    /// What earlier changes have put away.
    pub memory: &'a Memory,
}

impl Edited<'_> {
    fn solved(&self) -> &Solved {
        self.study.of_variant(self.variant)
    }
}

/// A scenario after a change.
#[derive(Clone, Debug)]
pub struct Changed {
    /// The result, which holds the new document.
    pub study: Study,
    /// What this change and the earlier ones have put away.
    pub memory: Memory,
    /// What the user should be told.
    pub report: Report,
}

/// What a change did besides what was asked.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Report {
    /// The values that had to give way.
    pub set_aside: Vec<SetAside>,
    /// The first screen's paint or switching gap has gone, since the user has given a cell of their own.
    pub ends_demonstration: bool,
    /// Where a variant keeps a value of its own, and so does not follow a shared change.
    pub not_following: Vec<OwnValue>,
}

/// A field in which a variant differs from the base.
#[derive(Clone, Debug, PartialEq)]
pub struct OwnValue {
    /// The variant's index.
    pub variant: usize,
    /// The field.
    pub field: Path,
}

/// Makes a change, and adapts whatever depends on it.
///
/// # Errors
/// If the field cannot have that value, whatever else gives way. Nothing has then changed.
pub fn apply(edited: Edited, change: &Change) -> Result<Changed> {
    let is_of_whole = Settings::OF_WHOLE_COMPARISON.iter().any(|whole| change.field().is_within(whole));
    let edited = Edited { variant: if is_of_whole { None } else { edited.variant }, ..edited };
    let (caused, asked_back): (Vec<_>, Vec<_>) = edited
        .memory
        .restored_by(edited.variant, change)
        .into_iter()
        .partition(|adaptation| adaptation.field == *change.field());

    // To ask for a value that was set aside undoes its adaptation only if the cause then gives way, as Msg3
    // does to Type B.
    if !asked_back.is_empty()
        && let Ok(changed) = apply_over(edited, change, &[&caused[..], &asked_back].concat())
        && asked_back
            .iter()
            .all(|cause| changed.report.set_aside.iter().any(|aside| aside.field == cause.field))
    {
        return Ok(changed);
    }
    // What comes back may be at odds with an edit made since. It then stays away.
    match apply_over(edited, change, &caused) {
        Err(_) if !caused.is_empty() => apply_over(edited, change, &[]),
        outcome => outcome,
    }
}

/// Why a change would be refused, for a form to disable it with.
pub fn refusal(study: &Study, variant: Option<usize>, change: &Change) -> Option<Error> {
    let edited = Edited { document: study.document(), study, variant, memory: &Memory::default() };
    // Most changes need nothing adapted, and that is quick to see.
    let mut plain = edited.solved().checked.document.clone();
    let is_made = change.make(&mut plain, edited).is_ok();
    if is_made && Checked::new(plain).is_ok_and(|checked| checked.context.uses(change.field())) {
        return None;
    }
    apply(edited, change).err()
}

/// Changes as little as makes a document computable, and says what. `last` is any earlier result.
pub fn repaired(document: &Document, last: &Study) -> Option<(Document, Vec<SetAside>)> {
    let memory = Memory::default();
    let mut whole = adapt(document, document.clone(), last.base(), None, &memory).ok()?;
    let mut changes = set_aside_between(document, &whole, None);
    changes.extend(adapt_variants(document, &mut whole, last, &memory).ok()?);
    Study::from_document(whole.clone()).is_ok().then_some((whole, changes))
}

fn apply_over(edited: Edited, change: &Change, restored: &[&Adaptation]) -> Result<Changed> {
    let Edited { variant, .. } = edited;
    let field = change.field();
    let mut memory = edited.memory.clone();
    let mut report = Report::default();

    let mut whole = edited.document.clone();
    let origin = bring_back(&mut whole, restored)?;
    let origin = origin.as_ref().unwrap_or(edited.document);

    let mut wanted = scenario_of(&whole, variant)?;
    change.make(&mut wanted, edited)?;
    if variant.is_none() && field.is_within(path!("cell.tdd")) {
        report.ends_demonstration = memory.demonstration.end(&mut wanted);
    }

    let own_origin = scenario_of(origin, variant)?;
    let fitted = adapt(&own_origin, wanted.clone(), edited.solved(), change.chosen(), &memory)?;
    report.set_aside = set_aside_between(&wanted, &fitted, variant);
    store(&mut whole, variant, fitted);
    if variant.is_none() {
        report.set_aside.extend(adapt_variants(origin, &mut whole, edited.study, &memory)?);
        let is_shared = !Settings::OF_WHOLE_COMPARISON.iter().any(|own| field.is_within(own));
        let is_told = |index: usize| report.set_aside.iter().any(|aside| aside.variant == Some(index));
        let stays_behind = |&index: &usize| is_shared && !is_told(index) && !follows(&whole, index, field);
        let behind = (0..whole.variant_count()).filter(stays_behind);
        report.not_following = behind.map(|variant| OwnValue { variant, field: field.clone() }).collect();
    }
    carry_drawings(edited.study, &mut whole);

    let was = own_origin.get(field).clone();
    let adaptation = Adaptation { variant, field: field.clone(), was, set_aside: report.set_aside.clone() };
    memory.note(change, scenario_of(edited.document, variant)?.get(field), restored, adaptation);
    Ok(Changed { study: Study::from_document(whole)?, memory, report })
}

/// Puts back the values that some adaptations set aside, where the user has left their stand-ins alone.
///
/// If that is all of them, it gives the whole document as it was before those adaptations.
fn bring_back(whole: &mut Document, restored: &[&Adaptation]) -> Result<Option<Document>> {
    let mut is_complete = !restored.is_empty();
    // A variant's values were set aside against the adapted base, so they come back before the base's do.
    for aside in restored.iter().flat_map(|adaptation| adaptation.set_aside.iter().rev()) {
        let mut own = scenario_of(whole, aside.variant)?;
        if aside.is_pending(&own) {
            super::set(&mut own, &aside.field, aside.own.clone());
            store(whole, aside.variant, own);
        } else {
            is_complete = false;
        }
    }
    let mut origin = whole.clone();
    for adaptation in restored {
        let mut own = scenario_of(&origin, adaptation.variant)?;
        super::set(&mut own, &adaptation.field, adaptation.was.clone());
        store(&mut origin, adaptation.variant, own);
    }
    Ok((is_complete && Checked::new(origin.clone()).is_ok()).then_some(origin))
}

/// Gives each variant values of its own where it cannot take those that it inherits.
fn adapt_variants(
    origin: &Document,
    whole: &mut Document,
    last: &Study,
    memory: &Memory,
) -> Result<Vec<SetAside>> {
    let mut set_aside = Vec::new();
    for index in 0..whole.variant_count() {
        let in_variant = |error: Error| error.within(&path!("variants[].set").at(index));
        let inherited = variant_document(whole, index).map_err(in_variant)?;
        let before = variant_document(origin, index).map_err(in_variant)?;
        let solved = last.of_variant(Some(index));
        let own = adapt(&before, inherited.clone(), solved, None, memory).map_err(in_variant)?;
        if own != inherited {
            set_aside.extend(set_aside_between(&inherited, &own, Some(index)));
            set_variant(whole, index, &own);
        }
    }
    Ok(set_aside)
}

/// A variant as a whole scenario, or with none the base.
fn scenario_of(whole: &Document, variant: Option<usize>) -> Result<Document> {
    variant.map_or_else(|| Ok(whole.clone()), |index| variant_document(whole, index))
}

/// Writes such a scenario back.
pub(super) fn store(whole: &mut Document, variant: Option<usize>, scenario: Document) {
    match variant {
        Some(index) => set_variant(whole, index, &scenario),
        None => *whole = scenario,
    }
}
