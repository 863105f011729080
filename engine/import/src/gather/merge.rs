//! Sorts parts into cells. Most messages do not name their cell, so their order decides, as it does for a UE.

use super::facts::{Facts, Key, Level, Notes};
use super::settings::Settings;
use super::{Part, Role};
use crate::MAX_CELLS;
use crate::source::Line;
use pusch_grid_scenario::Error;

/// All that is known of a cell at one time.
#[derive(Clone, Default)]
pub struct Known<'a> {
    pub facts: Facts<'a>,
    pub settings: Settings<'a>,
    pub notes: Notes,
    pub line: Line<'a>,
    /// The line of the message that changed these settings, if one did.
    pub until: Option<Line<'a>>,
    /// Its sCellIndex.
    pub secondary: Option<i32>,
    is_from_gnb_file: bool,
    /// The first MIB or dedicated message that was given to it for its place in the file alone.
    adopted: Option<Line<'a>>,
}

/// The cell that a message without a name goes to.
#[derive(Clone, Copy, Default, PartialEq)]
enum Current {
    #[default]
    Unknown,
    Cell(usize),
    /// One that was left out, whose later messages must not land on another.
    Lost,
}

#[derive(Default)]
pub struct Cells<'a> {
    cells: Vec<Known<'a>>,
    earlier: Vec<Known<'a>>,
    /// For the master and the secondary cell group.
    current: [Current; 2],
    /// Waits for the SIB1 that follows it.
    mib: Option<Part<'a>>,
    fault: Option<Error>,
    /// Why a block of a gNB's file is no cell; the refusal, if nothing else is one.
    no_radio: Option<Error>,
    notes: Notes,
}

impl<'a> Cells<'a> {
    pub fn add(&mut self, mut part: Part<'a>) {
        let is_bare = part.changes.is_empty() && part.releases.is_empty() && !part.is_setup;
        if let Some(fault) = part.fault.take() {
            // A part with a bad value is left out. If it began a cell, that cell's later messages are too.
            self.notes.note(Level::Conflict, "fault", || format!("a message was left out: {fault}"));
            self.fault.get_or_insert(fault);
            if part.role == Role::Sib1 || part.facts.has(Key::Band) {
                self.make_current(part.role, Current::Lost);
            }
        } else if part.role == Role::GnbFile && !part.facts.has_frame() {
            let lack = match part.facts.counts_without_period() {
                Some(counts) => format!("{counts}, but no period and no band"),
                None => "no band and no TDD pattern".to_owned(),
            };
            let found = format!("keys of a gNB's file with {lack}, as in a file that is laid over another");
            let error = part.line.locate(Error::about("cell", found, "the base file too, before this one"));
            self.notes.note(Level::Ignored, "no radio", || {
                format!("the keys at line {} give no cell: they have {lack}", part.line)
            });
            self.no_radio.get_or_insert(error);
        } else if is_bare && part.facts.is_empty() {
            self.notes.add(&part.notes);
        } else if is_bare && part.facts.is_mib() {
            // A MIB waits for its SIB1. One that differs from the waiting MIB is of another cell.
            if !self.mib.as_ref().is_some_and(|mib| mib.facts.agrees_with(&part.facts)) {
                self.settle_mib();
            }
            self.mib
                .get_or_insert_with(|| Part { line: part.line, ..Part::default() })
                .facts
                .add(&part.facts);
        } else {
            self.add_to_cell(part);
        }
    }

    fn add_to_cell(&mut self, mut part: Part<'a>) {
        let mut adopted = part.facts.is_empty().then_some(part.line);
        if part.facts.has_frame() && !matches!(part.role, Role::GnbFile | Role::Secondary(_)) {
            let follows_mib = !matches!(part.role, Role::Special(_)) || self.current[0] == Current::Unknown;
            if follows_mib && let Some(mib) = self.mib.take() {
                adopted = Some(mib.line);
                part.facts.add(&mib.facts);
            }
            self.settle_mib();
        }
        let Some(index) = self.cell_beneath(&part).or_else(|| self.cell_for(&part)) else { return };
        let cell = &mut self.cells[index];
        cell.facts.add(&part.facts);
        cell.adopted = cell.adopted.or(adopted.filter(|line| line.is_known()));
        self.change_settings(index, &part);
        self.cells[index].notes.add(&part.notes);
    }

    /// Applies a part's changes. If they take something away, the cell as it was before is kept as well.
    fn change_settings(&mut self, index: usize, part: &Part<'a>) {
        let cell = &mut self.cells[index];
        let mut after = cell.settings.clone();
        if part.is_setup {
            after.release_dedicated();
        }
        part.releases.iter().chain(&part.changes).for_each(|&change| after.apply(change));
        let is_kept = |old: &Known| old.line == cell.line && old.settings.includes(&cell.settings);
        if after.includes(&cell.settings) {
            // A repeated message leaves the lines of the first.
            if cell.settings.includes(&after) {
                return;
            }
        } else if self.earlier.len() == MAX_CELLS {
            note_overflow(&mut self.notes, part.line);
        } else if !self.earlier.iter().any(is_kept) {
            self.earlier.push(Known { until: Some(part.line.max(cell.line)), ..cell.clone() });
        }
        cell.settings = after;
    }

    /// A message that names no cell is laid over the cell of an earlier file, even where the two differ.
    fn cell_beneath(&mut self, part: &Part<'a>) -> Option<usize> {
        let names_a_cell = part.facts.has(Key::Band) || part.facts.has(Key::Pci);
        if names_a_cell || !matches!(part.role, Role::Fragment | Role::Special(0)) {
            return None;
        }
        let index = match self.current[0] {
            Current::Cell(index) => index,
            Current::Unknown => self.cells.iter().position(|cell| cell.is_from_gnb_file)?,
            Current::Lost => return None,
        };
        let cell = &mut self.cells[index];
        (cell.line.source.index < part.line.source.index).then(|| {
            cell.facts.yield_to(&part.facts);
            index
        })
    }

    /// The index of the cell that a part belongs to, which is added if it is new. None if the part is left
    /// out.
    fn cell_for(&mut self, part: &Part<'a>) -> Option<usize> {
        let secondary = if let Role::Secondary(index) = part.role { Some(index) } else { None };
        let current = match part.role {
            Role::Special(1) if self.current[1] != Current::Unknown => self.current[1],
            _ => self.current[0],
        };
        if current == Current::Lost && part.facts.is_empty() && secondary.is_none() {
            return None;
        }
        let fits = |&index: &usize| {
            let cell = &self.cells[index];
            !cell.is_from_gnb_file && cell.secondary == secondary && cell.facts.agrees_with(&part.facts)
        };
        let first = if let Current::Cell(index) = current { Some(index) } else { None };
        let mut candidates = first.into_iter().chain((0..self.cells.len()).rev());
        // The current cell is tried first, then the newest. A block of a gNB's file is always a new cell.
        let mut found = if part.role == Role::GnbFile { None } else { candidates.find(fits) };
        if found.is_none() && self.cells.len() < MAX_CELLS {
            found = Some(self.cells.len());
            let is_from_gnb_file = part.role == Role::GnbFile;
            let mut cell = Known { line: part.line, secondary, is_from_gnb_file, ..Known::default() };
            if matches!(part.role, Role::Special(_))
                && first.is_some_and(|source| self.cells[source].is_connected())
            {
                cell.notes.note(Level::Assumed, "handover", || {
                    "no setting is carried over from the cell before, though a handover may keep some"
                        .to_owned()
                });
            }
            self.cells.push(cell);
        } else if found.is_none() {
            note_overflow(&mut self.notes, part.line);
        }
        if !part.facts.is_empty() || current == Current::Unknown {
            self.make_current(part.role, found.map_or(Current::Lost, Current::Cell));
        }
        found
    }

    fn make_current(&mut self, role: Role, current: Current) {
        match role {
            Role::Special(1) => {
                self.current[1] = current;
                if self.current[0] == Current::Unknown {
                    self.current[0] = current;
                }
            }
            Role::Secondary(_) | Role::GnbFile => {}
            _ => self.current[0] = current,
        }
    }

    /// Gives a MIB that no SIB1 followed to the cell before it.
    fn settle_mib(&mut self) {
        let Some(mib) = self.mib.take() else { return };
        let current = if self.current[1] == Current::Unknown { self.current[0] } else { self.current[1] };
        let cell = if let Current::Cell(index) = current { self.cells.get_mut(index) } else { None };
        match cell {
            Some(cell) if cell.facts.agrees_with(&mib.facts) => {
                cell.facts.add(&mib.facts);
                cell.adopted.get_or_insert(mib.line);
            }
            Some(cell) if cell.facts.has_frame() => self.notes.note(Level::Ignored, "mib", || {
                format!(
                    "the MIB at line {}: it differs from the cell before it, and no SIB1 follows",
                    mib.line
                )
            }),
            _ => {
                if current != Current::Lost {
                    self.add_to_cell(mib);
                }
            }
        }
    }

    pub fn finish(mut self) -> Result<(Vec<Known<'a>>, Notes), Option<Error>> {
        self.settle_mib();
        let Self { mut cells, mut earlier, fault, no_radio, mut notes, .. } = self;
        let are_several =
            cells.iter().filter(|cell| cell.secondary.is_none() && !cell.is_from_gnb_file).count() > 1;
        // Settings that came back later are no earlier state.
        earlier.retain(|old| {
            !cells.iter().any(|now| now.line == old.line && now.settings.includes(&old.settings))
        });
        for old in &mut earlier {
            cells.iter().filter(|now| now.line == old.line).for_each(|now| old.facts.add(&now.facts));
        }
        cells.append(&mut earlier);
        cells.retain(Known::says_anything);
        // What a faulty message leaves of the others would be a picture of some other cell.
        if cells.is_empty() || fault.is_some() && !cells.iter().any(|cell| cell.facts.has_frame()) {
            return Err(fault.or(no_radio));
        }
        for cell in &mut cells {
            if are_several && let Some(line) = cell.adopted {
                cell.notes.note(Level::Assumed, "adopted", || {
                    format!("the message at line {line} names no cell, and is given to this one by its place")
                });
            }
        }
        cells.sort_by_key(Known::rank);
        if let Some(first_left_out) = cells.get(MAX_CELLS) {
            note_overflow(&mut notes, first_left_out.until.unwrap_or(first_left_out.line));
        }
        cells.truncate(MAX_CELLS);
        Ok((cells, notes))
    }
}

impl<'a> Known<'a> {
    /// The lines that all this was read from.
    pub fn lines(&self) -> impl Iterator<Item = Line<'a>> {
        self.facts.lines().chain(self.settings.iter().map(|setting| setting.node.line()))
    }

    /// Whether anything is known of it that would show in a picture.
    fn says_anything(&self) -> bool {
        use Key::*;
        [Band, Period(0), Period(1), SsbMask, MibCoreset0, Coreset0, UplinkScs]
            .iter()
            .any(|&key| self.facts.has(key))
            || self.settings.iter().any(|setting| !setting.place.field.is_incidental())
    }

    fn is_connected(&self) -> bool {
        self.settings.iter().any(|setting| setting.place.is_dedicated())
    }

    /// The key that cells are sorted by. A cell that the UE is connected to comes before those that it only
    /// heard.
    fn rank(&self) -> [bool; 3] {
        [!self.facts.has_frame(), self.secondary.is_some(), !self.is_connected()]
    }
}

fn note_overflow(notes: &mut Notes, line: Line) {
    notes.note(Level::Ignored, "overflow", || {
        format!(
            "cells and settings past the first {MAX_CELLS}, such as at line {line}; import that stretch alone"
        )
    });
}
