//! The keyboard on the paper. It can do all that the pointer can.

use super::changes::{Change, Shift, usual_level};
use super::desk::{Desk, Tool, USUAL_LENGTH};
use super::picked::Item;
use super::sheet::Sheet;
use super::snap::Snap;
use pusch_grid_scenario::settings::{Level, Side};
use pusch_grid_scenario::{Document, Result, Span};

pub const HELP: &str = "Keys on the paper: Page Up and Page Down pick. The arrow keys move what is picked; \
    with Shift they move its end, and with Ctrl+Shift its start. Enter types on it, and Delete removes it. \
    Space adds one of the tool in hand.";

/// What a key asks for.
#[derive(Clone, Debug, PartialEq)]
pub enum Command {
    /// Picks the next thing (1) or the one before (−1).
    Pick(i32),
    /// Moves what is picked, or one of its ends, by some symbols.
    Nudge(Option<Side>, i32),
    /// Moves a note to the lane below (1) or above (−1).
    ChangeLane(i32),
    /// Adds one of what the tool makes.
    Add,
    /// Starts typing, perhaps with a first letter in place of the words.
    Type(Option<String>),
    Duplicate,
    Delete,
    /// Ends a drag, or else lets go of what is picked, or else of the tool.
    Escape,
}

impl Command {
    /// `key` is as the browser names it. `control` stands for Ctrl or ⌘.
    pub fn of(key: &str, shift: bool, control: bool) -> Option<Self> {
        let side = match (shift, control) {
            (false, _) => None,
            (true, false) => Some(Side::End),
            (true, true) => Some(Side::Start),
        };
        Some(match (key, control) {
            ("ArrowLeft", _) => Self::Nudge(side, -1),
            ("ArrowRight", _) => Self::Nudge(side, 1),
            ("d", true) => Self::Duplicate,
            (_, true) => return None,
            ("ArrowUp", _) => Self::ChangeLane(-1),
            ("ArrowDown", _) => Self::ChangeLane(1),
            ("PageUp", _) => Self::Pick(-1),
            ("PageDown", _) => Self::Pick(1),
            (" ", _) => Self::Add,
            ("Enter" | "F2", _) => Self::Type(None),
            ("Delete" | "Backspace", _) => Self::Delete,
            ("Escape", _) => Self::Escape,
            // Any other key that has a name has one of several letters.
            (letter, _) => Self::Type(Some((letter.chars().count() == 1).then(|| letter.to_owned())?)),
        })
    }
}

impl Desk {
    /// Gives the new document, if the command has changed it.
    pub fn obey(&mut self, sheet: &Sheet, command: Command) -> Option<Document> {
        let study = &*sheet.study;
        let by_hand = self.tool == Tool::Repetitions;
        match command {
            Command::Pick(step) => self.pick_next(sheet, step),
            // With nothing picked, an arrow key finds something.
            Command::Nudge(_, step) | Command::ChangeLane(step) if self.picked.is_none() => {
                self.pick_next(sheet, step);
            }
            Command::Nudge(side, symbols) => {
                return self
                    .apply(study, |change| change.shift(Shift { side, symbols, level: None }, by_hand));
            }
            Command::ChangeLane(step) => {
                let levels = sheet.levels();
                let own = self.picked?.note(study)?.level();
                let at = levels.iter().position(|&level| Some(level) == own).unwrap_or(levels.len());
                let level = Some(*levels.get(at.checked_add_signed(step as isize)?)?);
                return self
                    .apply(study, |change| change.shift(Shift { side: None, symbols: 0, level }, false));
            }
            Command::Add => {
                let tool = self.tool;
                let document = self.apply(study, |change| add(change, sheet, tool));
                self.is_typing = document.is_some() && matches!(tool, Tool::Note(_));
                return document;
            }
            Command::Type(_) => self.is_typing = self.picked?.words(study).is_some(),
            Command::Duplicate => {
                return self.apply(study, |change| {
                    change.duplicate();
                    Ok(())
                });
            }
            Command::Delete => return self.apply(study, |change| change.delete()),
            Command::Escape => self.escape(),
        }
        None
    }

    fn pick_next(&mut self, sheet: &Sheet, step: i32) {
        let all = sheet.all();
        let before_first = if step > 0 { -1 } else { 0 };
        let at = all.iter().position(|&each| Some(each) == self.picked).map_or(before_first, |at| at as i32);
        self.picked = all.get((at + step).rem_euclid(all.len().max(1) as i32) as usize).copied();
    }

    fn escape(&mut self) {
        if self.preview().is_some() {
            self.cancel();
        } else if self.picked.take().is_none() {
            self.tool = Tool::Select;
        }
    }
}

/// Adds one of what a tool makes, at the start of the grant; a repetition goes after the last.
fn add(change: &mut Change, sheet: &Sheet, tool: Tool) -> Result<()> {
    let study = &*sheet.study;
    // Repetitions belong to one variant, so they go to the first if nothing says which.
    let picked_variant = change.picked.and_then(|picked| picked.variant);
    let variant = picked_variant.or(study.is_comparison().then_some(0));
    let solved = study.of_variant(variant);
    let symbols = Span::sized(solved.bundle_start(0), USUAL_LENGTH);
    let level = match change.picked.map(|picked| picked.item) {
        Some(Item::Row(row)) => Level::Row(row),
        _ => usual_level(study),
    };
    match tool {
        Tool::Select => {}
        Tool::Note(kind) if kind.has_ends() => {
            let snap = Snap { study, variant, kind };
            let ends =
                [symbols.start, symbols.end].map(|at| snap.at_boundary(at, symbols.start, Some(level)));
            change.add_pinned(kind, variant, ends);
        }
        Tool::Note(kind) => change.add_note(kind, variant, symbols, level),
        Tool::Pucch => change.add_pucch(variant, symbols),
        Tool::Repetitions => {
            let end = solved.occasions().iter().map(|occasion| occasion.symbols.end).max();
            change.add_repetition(
                variant,
                Span::sized(end.unwrap_or(symbols.start), solved.plan().first.length),
            )?;
        }
    }
    Ok(())
}
