//! The lane of the DCI, PUCCHs and their deadlines, events, and the data's arrival.

use super::key::Key;
use super::place::Place;
use super::sketch::Sketch;
use super::{marks, tints};
use crate::drawing::layout::tracks::Tracks;
use crate::drawing::metrics::{shorten, text_width};
use crate::drawing::palette::Ink;
use crate::drawing::part::{Hook, Target};
use crate::drawing::scene::signal::{Deadline, Signal};
use crate::drawing::scene::strip::Strip;
use crate::drawing::shape::{Anchor, Area, Px, Shape};
use crate::explain::Subject;
use pusch_grid_scenario::Span;
use pusch_grid_scenario::settings::{ColourBy, Fill, GrantKind, Lane};

const BETWEEN_TRACKS: i32 = 2;
/// A schematic leaves room under a PUCCH for an arrow to the repetition that takes its UCI.
const ROOM_FOR_ARROW: i32 = 16;

/// A signal or a deadline on a track.
struct Entry {
    target: Option<Target>,
    hook: Hook,
    /// Its box.
    area: Area,
    /// All that it takes of its track, words and arrow included.
    extent: Span<Px>,
    shapes: Vec<Shape>,
    key: Option<Key>,
}

/// All signals share a lane; but a schematic has one for each channel.
pub(crate) fn draw(strip: &Strip, place: Place) -> Sketch {
    let those = |is_wanted: fn(Subject) -> bool| -> Vec<&Signal> {
        strip.signals.iter().filter(|signal| is_wanted(signal.subject)).collect()
    };
    if !place.sheet.options.is_schematic() {
        return lane("Signals", &those(|_| true), &strip.deadlines, place);
    }
    let channel = if strip.grant.kind == GrantKind::Rar { "PDSCH" } else { "PDCCH" };
    let mut sketch = lane(channel, &those(|subject| subject == Subject::Scheduling), &[], place);
    let others = those(|subject| !matches!(subject, Subject::Scheduling | Subject::Pucch(_)));
    sketch.append(lane("Events", &others, &[], place.at(sketch.bottom)));
    // A deadline is only the dotted line behind the lanes, which this part stands for.
    let top = sketch.bottom + place.heights.gap;
    for &Deadline { pucch, at } in &strip.deadlines {
        let Some(x) = place.x_unless_folded(Span::one(at)) else { continue };
        sketch.add(None, Hook::Deadline(pucch), Area::new(x, top, place.heights.signal), Vec::new());
        sketch.needs(Key::DottedDeadline);
    }
    let pucchs = those(|subject| matches!(subject, Subject::Pucch(_)));
    let pucchs = lane("PUCCH", &pucchs, &[], place.at(sketch.bottom));
    let room = if pucchs.lanes.is_empty() { 0 } else { ROOM_FOR_ARROW };
    sketch.append(pucchs);
    sketch.bottom += room;
    sketch
}

fn lane(name: &str, signals: &[&Signal], deadlines: &[Deadline], place: Place) -> Sketch {
    let mut sketch = Sketch::new(place);
    let count = signals.len() + deadlines.len();
    let entry = |index: usize, top: Px| match signals.get(index) {
        Some(each) => signal(each, place.at(top)),
        None => deadline(deadlines[index - signals.len()], place.at(top)),
    };
    // Each is laid out once to learn its width, and again on the track that has room for it.
    let mut here: Vec<_> =
        (0..count).filter_map(|index| Some((index, entry(index, Px(0))?.extent))).collect();
    if here.is_empty() {
        return sketch;
    }
    here.sort_by_cached_key(|(_, extent)| extent.start);
    let tracks = Tracks::stack(here.iter().map(|&(_, extent)| extent));
    let pitch = place.heights.signal + BETWEEN_TRACKS;
    sketch.bottom += place.heights.gap;
    let top = sketch.open_lane(place, Some(Lane::Signals), &[name], tracks.count() * pitch - BETWEEN_TRACKS);
    for (order, &(index, _)) in here.iter().enumerate() {
        let Some(entry) = entry(index, top + tracks.of(order) * pitch) else { continue };
        entry.key.into_iter().for_each(|key| sketch.needs(key));
        sketch.add(entry.target, entry.hook, entry.area, entry.shapes);
    }
    sketch
}

/// A flag on the start of a symbol.
fn deadline(Deadline { pucch, at }: Deadline, place: Place) -> Option<Entry> {
    let area = Area::new(place.x_of(Span::one(at))?, place.top, place.heights.signal);
    let shapes = marks::deadline(area.x, Span::sized(area.y, area.height));
    let extent = Span::sized(area.x, 1);
    let mut entry =
        Entry { target: None, hook: Hook::Deadline(pucch), area, extent, shapes, key: Some(Key::Deadline) };
    entry.write_beside(place, "UCI deadline", Ink::Alert);
    Some(entry)
}

/// Words that fit neither the box nor its arrow are written beside them.
fn signal(signal: &Signal, place: Place) -> Option<Entry> {
    let (top, height) = (place.top, place.heights.signal);
    let on_box = place.x_of(signal.symbols);
    let on_arrow =
        signal.leads_to.as_ref().and_then(|(to, _)| place.x_of(Span::new(signal.symbols.end, *to)));
    let area = place.box_area(on_box.unwrap_or_default(), top, height);
    let extent = on_box.or(on_arrow)?;
    let target = place.target(signal.subject);
    let mut entry = Entry { target, hook: Hook::None, area, extent, shapes: Vec::new(), key: None };
    let mut beside = Vec::new();

    // The box has the name, or else the code that the legend spells out.
    if on_box.is_some() {
        entry.shapes.extend(frame(signal, place, area));
        let is_in_pucch_lane =
            place.sheet.options.is_schematic() && matches!(signal.subject, Subject::Pucch(_));
        let name = signal.label.as_deref().unwrap_or(if is_in_pucch_lane { "HARQ-ACK" } else { signal.name });
        let mut label = Shape::fitted(area, &[name], 11, false, Ink::Text);
        if let (None, Some(code)) = (&label, signal.code) {
            entry.key = Some(Key::Signal { code, name: signal.name });
            label = Shape::fitted(area, &[code], 11, false, Ink::Text);
        }
        match label {
            Some(label) => entry.shapes.push(label),
            None => beside.push(signal.code.unwrap_or(name).to_owned()),
        }
    }
    if let Some((x, (to, words))) = on_arrow.zip(signal.leads_to.as_ref()) {
        // A name with no room before the box joins the arrow's words: at the tip, it would name that place.
        let is_crowded_out = |name: &mut String| text_width(name, 10, false) > entry.room_before(place);
        let words = beside.pop_if(is_crowded_out).map_or(words.clone(), |name| format!("{name}, {words}"));
        entry.extent.end = x.end;
        match Shape::fitted(Area::new(x, top, height - 7), &[&words], 11, false, Ink::Muted) {
            Some(label) => entry.shapes.extend(label.with_backing()),
            None => beside.push(words),
        }
        // An arrow that goes on in another row has no head in this one.
        let shaft = Area::new(x, top + (height - 8), 8);
        if place.x_of(Span::one(*to - 1)).is_some() {
            entry.shapes.extend(marks::arrow(shaft, Ink::Muted));
        } else {
            let (_, y) = shaft.middle();
            entry.shapes.push(Shape::line(&[(x.start + 1, y), (x.end, y)], Ink::Muted));
        }
    }
    if !beside.is_empty() {
        entry.write_beside(place, &beside.join(", "), Ink::Text);
    }
    Some(entry)
}

/// A signal's box. Where the figure is coloured by UCI, a PUCCH has the colour of its UCI.
fn frame(signal: &Signal, place: Place, area: Area) -> Vec<Shape> {
    let options = place.sheet.options;
    let fill = match (signal.fill, options.appearance.colour_by, signal.subject) {
        (Some(fill), ..) => fill,
        (None, ColourBy::Rv, _) => return vec![marks::signal(area)],
        (None, ColourBy::Uci, Subject::Pucch(_)) => tints::WITH_UCI,
        (None, ..) => Fill::White,
    };
    marks::filled(area, fill, options.style)
}

impl Entry {
    fn room_before(&self, place: Place) -> i32 {
        self.extent.start - place.axis.extent().start - 5
    }

    /// Writes before the entry if the row has room there, or else after it, and widens it to hold the words.
    fn write_beside(&mut self, place: Place, words: &str, ink: Ink) {
        let Span { start, end } = self.extent;
        let before = self.room_before(place);
        let words = shorten(words, 10, false, before.max(place.room.end - end - 5));
        let width = text_width(&words, 10, false);
        let left = if width <= before { start - width - 4 } else { end + 4 };
        self.extent = Span::new(start.min(left - 2), end.max(left + width + 2));
        let baseline = place.top + place.heights.signal / 2 + 4;
        self.shapes.extend(Shape::text((left, baseline), words, 10, Anchor::Start, ink).with_backing());
    }
}
