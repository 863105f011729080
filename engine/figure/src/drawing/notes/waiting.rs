//! The notes of one row that have no place yet, and the places that they are given.

use super::callout::{Callout, heads_of};
use super::crossing::{self, Link};
use super::marked::Placing;
use crate::drawing::lanes::key::Key;
use crate::drawing::lanes::place::Place;
use crate::drawing::lanes::sketch::Sketch;
use crate::drawing::layout::tracks::Tracks;
use crate::drawing::metrics::wrap;
use crate::drawing::palette::Ink;
use crate::drawing::part::Hook;
use crate::drawing::shape::{Area, Px};
use pusch_grid_scenario::Span;
use pusch_grid_scenario::settings::{Lane, Level, Note, NoteKind};

/// The least room between two lanes that an arrow runs between.
const ARROW_ROOM: i32 = 20;
/// The height of one line of a row's name, where that takes several.
const SMALL_LINE: i32 = 11;

pub(crate) struct Notes {
    waiting: Vec<Callout>,
    /// The arrows that reach into another lane.
    links: Vec<Link>,
}

impl Notes {
    /// All that lie in a row. Among rivals that is those of every variant, and else those of the place's.
    pub fn new(place: Place) -> Self {
        let scene = place.sheet.scene;
        let mut notes = Self { waiting: Vec::new(), links: Vec::new() };
        let mut number = 0;
        for (index, marked) in scene.notes.iter().enumerate() {
            let note = &marked.note;
            number += usize::from(note.kind == NoteKind::Note);
            let variant = if place.sheet.has_rivals { note.variant_index() } else { place.variant };
            let Some(&placing) = marked.placings.iter().find(|each| each.variant == variant) else {
                continue;
            };
            if note.kind == NoteKind::Arrow {
                notes.links.push(Link { index, placing });
            }
            if note.kind != NoteKind::Arrow || !crossing::is_between_lanes(placing) {
                notes.waiting.extend(callout(place, note, index, number, placing));
            }
        }
        for (panel, strip) in scene.strips.iter().enumerate() {
            let variant = scene.is_comparison().then_some(panel);
            for (symbols, words) in &strip.warnings {
                let Some(x) = place.axis.place(*symbols, strip.numerology()) else { continue };
                notes.waiting.push(Callout::brace(words.clone(), x, Ink::Alert, variant));
            }
        }
        notes
    }

    /// Adds the name of an occasion whose box is too narrow for it.
    pub fn add_name(&mut self, place: Place, x: Span<Px>, name: String) {
        self.waiting.push(Callout::brace(name, x, Ink::Text, place.variant));
    }

    /// Whether any belongs to a variant.
    pub fn has_any_of(&self, variant: usize) -> bool {
        self.waiting.iter().any(|callout| callout.variant == Some(variant))
    }

    /// Takes the notes of a level that `suits` allows and that are clear of what is `taken` and of each
    /// other.
    fn take_clear(
        &mut self,
        place: Place,
        taken: &[Span<Px>],
        suits: impl Fn(&Callout) -> bool,
    ) -> Vec<Callout> {
        let mut taken = taken.to_vec();
        let mut clear = Vec::new();
        for callout in std::mem::take(&mut self.waiting) {
            let is_clear = !taken.iter().any(|x| x.overlaps(callout.x));
            if callout.variant == place.variant && is_clear && suits(&callout) {
                taken.push(callout.x);
                clear.push(callout);
            } else {
                self.waiting.push(callout);
            }
        }
        clear
    }

    /// Takes the notes that can lie in a lane: those that are clear of what is `taken`, and whose words fit.
    pub fn take_inside(&mut self, place: Place, lane: Lane, taken: &[Span<Px>]) -> Vec<Callout> {
        self.take_clear(place, taken, |callout| {
            let suits = match callout.kind {
                NoteKind::Box => true,
                NoteKind::Arrow | NoteKind::Text => lane != Lane::Symbols,
                NoteKind::Brace | NoteKind::Note => false,
            };
            suits && is_in(callout.level, lane) && callout.fits()
        })
    }

    /// One of the author's rows, with its notes. A rival has it only if it has a note of its own there.
    pub fn row(&mut self, place: Place, index: usize) -> Sketch {
        let mut sketch = Sketch::new(place);
        let level = Some(Level::Row(index));
        let is_here = |callout: &Callout| callout.level == level && callout.variant == place.variant;
        if place.is_of_rival() && !self.waiting.iter().any(is_here) {
            return sketch;
        }
        // An arrow's words stand a little over the row.
        sketch.bottom += place.heights.gap + 2;
        let height = place.heights.actual;
        let name = &place.sheet.scene.rows[index].name;
        let top = sketch.open_lane(place, None, &[], height);
        if let Some(lane) = sketch.lanes.last_mut() {
            lane.name.clone_from(name);
            lane.authors_row = Some(index);
        }
        write_row_name(&mut sketch, place, name, Span::sized(top, height));
        sketch.add(None, Hook::RowName(index), Area::new(place.gutter, top, height), Vec::new());
        self.fill_row(&mut sketch, place, level, Span::sized(top, height));
        sketch
    }

    /// Draws on tracks the notes that belong under one of the author's rows.
    pub fn below_row(&mut self, place: Place, index: usize) -> Sketch {
        self.on_tracks(place, |level| level == Some(Level::Row(index)))
    }

    /// Boxes are placed first. Words that then have no room in the row go under it.
    fn fill_row(&mut self, sketch: &mut Sketch, place: Place, level: Option<Level>, y: Span<Px>) {
        let is_box = |callout: &Callout| callout.level == level && callout.kind == NoteKind::Box;
        let boxes = self.take_clear(place, &[], is_box);
        let mut taken: Vec<_> = boxes.iter().map(|each| each.x).collect();
        let is_line =
            |each: &Callout| each.level == level && matches!(each.kind, NoteKind::Arrow | NoteKind::Text);
        let lines = self.take_clear(place, &taken, is_line);
        for callout in boxes.into_iter().chain(lines) {
            let area = Area::new(callout.x, y.start, y.len());
            let (shapes, has_words) = if callout.kind == NoteKind::Box {
                callout.box_in_row(area, place)
            } else {
                let words = callout.words_extent(room(place));
                let has_room = room(place).covers(words) && !taken.iter().any(|x| x.overlaps(words));
                if has_room {
                    taken.push(words);
                }
                (callout.line_in_row(area, has_room.then_some(words), place), has_room)
            };
            sketch.add(None, callout.hook(), area, shapes);
            if !has_words && !callout.text.is_empty() {
                self.waiting.push(Callout { kind: NoteKind::Text, note: None, ..callout });
            }
        }
    }

    /// Draws on tracks those of the place's strip that belong under a lane; with no lane, all that are left.
    pub fn below(&mut self, place: Place, lane: Option<Lane>) -> Sketch {
        self.on_tracks(place, |level| lane.is_none_or(|lane| is_in(level, lane)))
    }

    fn on_tracks(&mut self, place: Place, is_level: impl Fn(Option<Level>) -> bool) -> Sketch {
        let mut sketch = Sketch::new(place);
        let is_here = |callout: &mut Callout| callout.variant == place.variant && is_level(callout.level);
        let here: Vec<_> = self.waiting.extract_if(.., is_here).collect();
        // Each is laid out once to learn its width, and again on the track that has room for it.
        let mut extents: Vec<_> =
            here.iter().map(|each| (each, each.on_track(room(place), Px(0), place).0)).collect();
        extents.sort_by_cached_key(|(_, area)| area.x);
        let tracks = Tracks::stack(extents.iter().map(|(_, area)| Span::sized(area.x, area.width)));
        for track in 0..tracks.count() {
            let top = sketch.bottom + 3;
            for (_, (callout, _)) in
                extents.iter().enumerate().filter(|&(index, _)| tracks.of(index) == track)
            {
                let (area, shapes) = callout.on_track(room(place), top, place);
                sketch.add(None, callout.hook(), area, shapes);
                sketch.bottom = sketch.bottom.max(area.bottom());
                if let Some(note) = callout.note {
                    sketch.needs(Key::Note(note));
                }
            }
        }
        let leaves_here = |link: &Link| link.upper_level().is_some_and(|level| is_level(Some(level)));
        if !is_level(None) && self.links.iter().any(leaves_here) {
            sketch.bottom = sketch.bottom.max(place.top + (ARROW_ROOM - place.heights.gap));
        }
        sketch
    }

    /// The arrows between lanes, and the lines that lead from an arrow's end to what it follows.
    pub fn over(&self, place: Place, row: &Sketch) -> Sketch {
        let mut sketch = Sketch::new(place);
        for link in &self.links {
            sketch.append(crossing::draw(*link, place, row));
        }
        sketch
    }
}

/// A name that is too long for the gutter takes up to three lines.
fn write_row_name(sketch: &mut Sketch, place: Place, name: &str, y: Span<Px>) {
    const MOST_LINES: usize = 3;
    let mut lines = wrap(name, place.heights.name, false, place.gutter.len());
    if lines.len() <= 1 {
        return sketch.write_name(place, &[name], y);
    }
    // Lines that are lower than a lane get the small size, and the last is cut if it must be.
    lines = wrap(name, SMALL_LINE - 1, false, place.gutter.len());
    if lines.len() > MOST_LINES {
        let rest = lines.split_off(MOST_LINES - 1).join(" ");
        lines.push(rest);
    }
    let top = y.middle() - lines.len() as i32 * SMALL_LINE / 2;
    for (index, line) in (0..).zip(&lines) {
        sketch.write_name(place, &[line], Span::sized(top + index * SMALL_LINE, SMALL_LINE));
    }
}

/// A note that runs along one lane, if it is in the row. `number` counts the numbered notes up to it.
fn callout(place: Place, note: &Note, index: usize, number: usize, placing: Placing) -> Option<Callout> {
    let [from, to] = placing.ends;
    let symbols = placing.symbols();
    let in_row = place.axis.symbols(placing.numerology);
    let runs_back = to.facing(from) < from.facing(to);
    let mut heads = heads_of(note.heads);
    if runs_back {
        heads.reverse();
    }
    // An arrow that goes on in another row has no head in this one.
    let heads = [heads[0] && symbols.start >= in_row.start, heads[1] && symbols.end <= in_row.end];
    let is_numbered = note.kind == NoteKind::Note;
    Some(Callout {
        kind: note.kind,
        x: place.axis.place(symbols, placing.numerology)?,
        text: if is_numbered { format!("Note {number}") } else { note.text.clone() },
        ink: if is_numbered { Ink::Accent } else { Ink::Text },
        level: from.level,
        variant: placing.variant,
        note: Some(index),
        fill: note.fill,
        heads,
        runs_back,
    })
}

fn is_in(level: Option<Level>, lane: Lane) -> bool {
    matches!(level, Some(Level::Lane(own)) if Lane::from(own) == lane)
}

/// The room for words: from the start of the axis to the margin.
fn room(place: Place) -> Span<Px> {
    Span::new(place.axis.extent().start, place.room.end)
}

/// Boxes, arrows and text within a lane that lies in `y`.
pub(crate) fn inside(place: Place, callouts: &[Callout], y: Span<Px>) -> Sketch {
    let mut sketch = Sketch::new(place);
    for callout in callouts {
        let area = Area::new(callout.x, y.start, y.len());
        sketch.add(None, callout.hook(), area, callout.in_lane(area, place));
    }
    sketch
}
