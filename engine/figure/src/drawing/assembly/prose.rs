//! The words round the lanes: title, rule mark, legend, notices, summary, notes and caption.

use super::legend;
use crate::drawing::lanes::key::Key;
use crate::drawing::lanes::sketch::Sketch;
use crate::drawing::layout::fit::Saving;
use crate::drawing::layout::sheet::Sheet;
use crate::drawing::metrics::{shorten, text_width, wrap};
use crate::drawing::palette::Ink;
use crate::drawing::part::Hook;
use crate::drawing::shape::{Anchor, Area, Px, Shape};
use pusch_grid_scenario::settings::{Lane, NoteKind, Summary};
use pusch_grid_scenario::spell::join;
use pusch_grid_scenario::{Span, limits};

/// How a paragraph is set, and the room over it.
#[derive(Clone, Copy)]
struct Type {
    size: i32,
    is_bold: bool,
    ink: Ink,
    room_above: i32,
}

const PLAIN: Type = Type { size: 11, is_bold: false, ink: Ink::Text, room_above: 0 };
const TITLE: Type = Type { size: 14, is_bold: true, ..PLAIN };
const RULE_MARK: Type = Type { size: 12, is_bold: true, ink: Ink::Alert, ..PLAIN };
const LIMIT: Type = Type { is_bold: true, ink: Ink::Alert, room_above: 4, ..PLAIN };
const LOSSES: Type = Type { size: 10, ink: Ink::Muted, room_above: 2, ..PLAIN };
const ERROR_CASE: Type = Type { ink: Ink::Alert, room_above: 3, ..PLAIN };
const NOTE: Type = Type { room_above: 3, ..PLAIN };

/// Paragraphs under each other, between the margins.
struct Prose {
    sketch: Sketch,
    x: Span<Px>,
}

/// Rivals carry their own rule marks. A lens has the mark below, where its coming moves nothing.
fn rule_mark<'a>(sheet: &Sheet<'a>, is_below: bool) -> Option<&'a str> {
    let is_here = !sheet.scene.is_comparison() && sheet.options.lens().is_some() == is_below;
    if is_here { sheet.rule_mark(&sheet.scene.strips[0]) } else { None }
}

pub(super) fn heading(sheet: &Sheet) -> Sketch {
    let x = sheet.margins.inside;
    // The margin at the top is as wide as that at the left.
    let top = x.start;
    let mut prose = Prose { sketch: Sketch::from_top(top), x };
    if let Some(title) = &sheet.scene.title {
        prose.paragraph(title, TITLE);
    }
    if let Some(mark) = rule_mark(sheet, false) {
        prose.paragraph(mark, RULE_MARK);
    }
    if prose.sketch.bottom > top {
        prose.sketch.bottom += 4;
    }
    prose.sketch
}

/// `keys` are what the lanes above have drawn.
pub(super) fn footing(sheet: &Sheet, keys: &[Key], top: Px) -> Sketch {
    let scene = sheet.scene;
    let mut prose = Prose { sketch: Sketch::from_top(top), x: sheet.margins.inside };
    if let Some(mark) = rule_mark(sheet, true) {
        prose.paragraph(mark, RULE_MARK);
    }
    prose.parameters(sheet);
    prose.sketch.append(legend::draw(sheet, keys, prose.sketch.bottom));
    if let Some(slots) = sheet.rows.left_out {
        let (first, last, most) = (slots.start, slots.last(), limits::DRAWN_SLOTS);
        let notice = format!(
            "Slots {first} to {last} are not drawn: a figure holds the symbols of {most} slots. \
             Draw whole slots, or choose a range."
        );
        prose.paragraph(&notice, LIMIT);
    }
    let losses: Vec<_> = sheet.savings.iter().filter_map(|saving| saving.loss()).collect();
    if !losses.is_empty() {
        prose.paragraph(&format!("Left out for room: {}.", join(losses, "and")), LOSSES);
    }
    scene.error_cases.iter().for_each(|sentence| prose.paragraph(sentence, ERROR_CASE));
    if !scene.table.is_empty() && sheet.shows(Lane::Summary) {
        prose.summary(sheet);
    }
    let notes = scene.notes.iter().map(|marked| &marked.note);
    let numbered = notes.enumerate().filter(|(_, note)| note.kind == NoteKind::Note);
    for (number, (index, note)) in (1..).zip(numbered) {
        if keys.contains(&Key::Note(index)) {
            prose.paragraph(&format!("Note {number}: {}", note.text), NOTE);
        }
    }
    if let Some(caption) = &scene.caption {
        prose.caption(caption);
    }
    prose.sketch
}

impl Prose {
    fn paragraph(&mut self, text: &str, Type { size, is_bold, ink, room_above }: Type) {
        self.sketch.bottom += room_above;
        let mut shapes = Vec::new();
        for line in wrap(text, size, is_bold, self.x.len()) {
            let shape =
                Shape::text((self.x.start, self.sketch.bottom + size), line, size, Anchor::Start, ink);
            shapes.push(if is_bold { shape.bold() } else { shape });
            self.sketch.bottom += size + 4;
        }
        self.sketch.decorate(shapes);
    }

    /// One line for all variants, or else one for each rival. A case has its own under its caption.
    fn parameters(&mut self, sheet: &Sheet) {
        if let Some(line) = sheet.common_parameters() {
            self.paragraph(line, NOTE);
        } else if sheet.has_rivals {
            for strip in &sheet.scene.strips {
                if let Some(line) = &strip.parameters {
                    self.paragraph(&format!("{}: {line}", strip.label), NOTE);
                }
            }
        }
    }

    fn summary(&mut self, sheet: &Sheet) {
        let wanted = sheet.options.appearance.summary;
        self.sketch.bottom += 5;
        if wanted != Some(Summary::Sentences) {
            self.table(&sheet.scene.table);
        }
        if wanted != Some(Summary::Table) && !sheet.savings.contains(&Saving::Sentences) {
            sheet.scene.sentences.iter().for_each(|sentence| self.paragraph(sentence, PLAIN));
        }
    }

    /// Bold and centred under the figure, as TR 21.801 has it.
    fn caption(&mut self, caption: &str) {
        self.sketch.bottom += 6;
        let top = self.sketch.bottom;
        let mut shapes = Vec::new();
        for line in wrap(caption, 12, true, self.x.len()) {
            let at = (self.x.middle(), self.sketch.bottom + 12);
            shapes.push(Shape::text(at, line, 12, Anchor::Middle, Ink::Text).bold());
            self.sketch.bottom += 16;
        }
        self.sketch.add(None, Hook::Caption, Area::new(self.x, top, self.sketch.bottom - top), shapes);
    }

    /// A table whose first row is its heading, and whose first column has the variants' names.
    fn table(&mut self, rows: &[Vec<String>]) {
        const GAP: i32 = 14;
        const LEAST_FOR_NAMES: i32 = 80;
        let widest = |column: usize| {
            let cells = rows.iter().enumerate().map(|(index, row)| text_width(&row[column], 11, index == 0));
            cells.max().unwrap_or(0) + GAP
        };
        let mut widths: Vec<_> = (0..rows[0].len()).map(widest).collect();
        let room_for_names = self.x.len() + GAP - widths[1..].iter().sum::<i32>();
        if room_for_names < widths[0].min(LEAST_FOR_NAMES) {
            // The columns do not fit, so each row becomes a line of text.
            for row in &rows[1..] {
                let cells =
                    rows[0].iter().zip(row).skip(1).map(|(heading, cell)| format!("{heading}: {cell}"));
                self.paragraph(&format!("{}. {}.", row[0], cells.collect::<Vec<_>>().join("; ")), PLAIN);
            }
        } else {
            widths[0] = widths[0].min(room_for_names);
            let right = self.x.start + widths.iter().sum::<i32>() - GAP;
            for (index, row) in rows.iter().enumerate() {
                let (is_heading, top) = (index == 0, self.sketch.bottom);
                let rule = [(self.x.start, top + 15), (right, top + 15)];
                let mut shapes = vec![Shape::line(&rule, if is_heading { Ink::Rule } else { Ink::Hairline })];
                let mut x = self.x.start;
                for (cell, &width) in row.iter().zip(&widths) {
                    let cell = shorten(cell, 11, is_heading, width - GAP);
                    let text = Shape::text((x, top + 11), cell, 11, Anchor::Start, Ink::Text);
                    shapes.push(if is_heading { text.bold() } else { text });
                    x += width;
                }
                self.sketch.decorate(shapes);
                self.sketch.bottom += 16;
            }
        }
        self.sketch.bottom += 3;
    }
}
