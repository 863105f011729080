//! The name of a rival at the left of its strip, and the mark of a rule that is not its release's.

use super::place::Place;
use super::sketch::Sketch;
use crate::drawing::metrics::{shorten, text_width, wrap};
use crate::drawing::palette::Ink;
use crate::drawing::part::Hook;
use crate::drawing::scene::strip::Strip;
use crate::drawing::shape::{Anchor, Area, Px, Shape};
use pusch_grid_scenario::Span;
use pusch_grid_scenario::settings::{Lane, Mark};

const LINE: i32 = 12;
const MOST_LINES: usize = 3;

/// One line of a name in the gutter.
struct NameLine {
    text: String,
    is_bold: bool,
}

/// The variant's label, with its release and its spacing where those are its own.
pub(crate) fn label(strip: &Strip, place: Place) -> String {
    let mut label = strip.label.clone();
    // The author may have named the variant after its release already.
    if let Some(release) = &strip.release
        && place.sheet.keeps(Mark::Release)
        && !label.contains(release)
    {
        label += &format!(", {release}");
    }
    if strip.numerology() != place.axis.numerology {
        label += &format!(", {} kHz", strip.numerology().scs_khz());
    }
    label
}

fn is_in_gutter(place: Place) -> bool {
    !place.sheet.margins.is_narrow && place.sheet.shows(Lane::Actual)
}

/// The rule's mark, if it is short enough to stand under the name.
fn short_mark<'a>(strip: &'a Strip, place: Place<'a>) -> Option<&'a str> {
    let mark = place.sheet.rule_mark(strip)?;
    let has_room = is_in_gutter(place) && name_lines(strip, place).len() < MOST_LINES;
    (has_room && text_width(mark, 10, false) <= place.gutter.len()).then_some(mark)
}

/// What follows a comma is not bold, as in “Type A, available slots”; but “Order 0, 3” is one phrase.
fn name_lines(strip: &Strip, place: Place) -> Vec<NameLine> {
    let width = place.gutter.len();
    let label = label(strip, place);
    let is_digit = |word: &str| matches!(word.as_bytes(), [b'0'..=b'9']);
    let is_in_list = |comma: usize| label[comma + 2..].split([',', ' ']).next().is_some_and(is_digit);
    let comma = label.find(", ").filter(|&comma| !is_in_list(comma));
    let (head, tail) = label.split_at(comma.map_or(label.len(), |comma| comma + 1));
    let mut lines = Vec::new();
    for (part, is_bold) in [(head, true), (tail, false)] {
        lines.extend(wrap(part, 11, is_bold, width).into_iter().map(|text| NameLine { text, is_bold }));
    }
    if lines.len() > MOST_LINES {
        lines.truncate(MOST_LINES);
        let last = &mut lines[MOST_LINES - 1];
        last.text = shorten(&format!("{}…", last.text), 11, last.is_bold, width);
    }
    lines
}

/// The height that the name needs in the gutter.
pub(super) fn height(strip: &Strip, place: Place) -> i32 {
    if !is_in_gutter(place) {
        return 0;
    }
    (name_lines(strip, place).len() as i32 + i32::from(short_mark(strip, place).is_some())) * LINE
}

/// The name beside the occasions, which lie in `y`.
pub(super) fn beside(strip: &Strip, place: Place, y: Span<Px>) -> Sketch {
    let mut sketch = Sketch::new(place);
    if !is_in_gutter(place) {
        return sketch;
    }
    let right = place.gutter.end;
    let mut baseline = y.middle() - height(strip, place) / 2 - 2 + LINE;
    let mut shapes = Vec::new();
    for NameLine { text, is_bold } in name_lines(strip, place) {
        let text = Shape::text((right, baseline), text, 11, Anchor::End, Ink::Text);
        shapes.push(if is_bold { text.bold() } else { text });
        baseline += LINE;
    }
    if let Some(mark) = short_mark(strip, place) {
        shapes.push(Shape::text((right, baseline), mark.to_owned(), 10, Anchor::End, Ink::Alert));
    }
    sketch.add(None, Hook::Name, Area::new(place.gutter, y.start, y.len()), shapes);
    sketch
}

/// The name on a line of its own, where the gutter cannot hold it.
pub(crate) fn over_strip(strip: &Strip, place: Place) -> Sketch {
    let mut sketch = Sketch::new(place);
    if is_in_gutter(place) {
        return sketch;
    }
    // A narrow overview has room only for each variant's number, which is explained here.
    let number =
        if place.sheet.rows.overview.is_some() { format!("{}. ", place.panel + 1) } else { String::new() };
    let area = Area::new(place.room, place.top, 15);
    let name = shorten(&(number + &label(strip, place)), 11, true, area.width);
    let text = Shape::text((area.x, area.y + 13), name, 11, Anchor::Start, Ink::Text);
    sketch.add(None, Hook::Name, area, text.bold().with_backing());
    sketch.bottom = area.bottom();
    sketch
}

/// “(a) label” centred under a case, and under that its own parameters and the mark of its rule.
pub(crate) fn under_case(strip: &Strip, place: Place) -> Sketch {
    let mut sketch = Sketch::new(place);
    let x = place.axis.extent();
    let letter = char::from(b'a' + place.panel as u8);
    let caption = format!("({letter}) {}", label(strip, place));
    let is_common = place.sheet.common_parameters().is_some();
    let parameters = if is_common { None } else { strip.parameters.as_deref() };
    let lines = [
        (Some(&*caption), 12, Ink::Text),
        (parameters, 11, Ink::Text),
        (place.sheet.rule_mark(strip), 10, Ink::Alert),
    ];
    let mut shapes = Vec::new();
    for (text, size, ink) in lines {
        for line in wrap(text.unwrap_or_default(), size, false, x.len()) {
            shapes.push(Shape::text((x.middle(), sketch.bottom + size), line, size, Anchor::Middle, ink));
            sketch.bottom += size + 4;
        }
    }
    sketch.add(None, Hook::Name, Area::new(x, place.top, sketch.bottom - place.top), shapes);
    sketch
}

/// The rule's mark, if it is too long for the gutter.
pub(crate) fn mark_under_strip(strip: &Strip, place: Place) -> Sketch {
    let mut sketch = Sketch::new(place);
    if let Some(mark) = place.sheet.rule_mark(strip)
        && short_mark(strip, place).is_none()
    {
        let left = place.axis.extent().start + 3;
        for line in wrap(mark, 10, false, place.room.end - left) {
            sketch.bottom += LINE + 1;
            let text = Shape::text((left, sketch.bottom - 1), line, 10, Anchor::Start, Ink::Alert);
            sketch.decorate(text.with_backing());
        }
    }
    sketch
}
