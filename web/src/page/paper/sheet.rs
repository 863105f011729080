//! The figure as it will be saved, and what lies where on it.

use super::picked::{Item, Picked};
use pusch_grid_figure::drawing::{Area, Figure, Hook, Lines, Options, Part, Point, Px, Shape, Window};
use pusch_grid_figure::explain::Subject;
use pusch_grid_rules::spec::time::Symbol;
use pusch_grid_rules::study::Study;
use pusch_grid_scenario::settings::{Lane, Level, NoteKind, NoteLane, Side};
use std::rc::Rc;

pub struct Sheet {
    pub study: Rc<Study>,
    pub figure: Figure,
    /// From the back to the front. What wraps on to a second row has a piece in each.
    pub pieces: Vec<Piece>,
}

/// Something that can be picked, where it is drawn.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Piece {
    pub picked: Picked,
    pub area: Area,
    /// Where it starts and where it ends.
    pub ends: [Point; 2],
    /// It is an arrow, so only its line and its words are hit, and not all the area round them.
    is_line: bool,
}

/// What lies under the pointer.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Spot {
    pub point: Point,
    /// How far from a line or a handle the pointer may be, in the figure's pixels.
    pub reach: i32,
    pub variant: Option<usize>,
    /// The nearest lane or row that can take a note.
    pub level: Level,
    pub symbol: Symbol,
    /// The nearest boundary between two symbols.
    pub boundary: Symbol,
    /// The topmost piece.
    pub piece: Option<Piece>,
    /// The topmost piece that an arrow can be attached to.
    pub holder: Option<Piece>,
}

impl Sheet {
    pub fn new(study: Rc<Study>) -> Self {
        let options = Options::of(&study.base().settings().figure);
        Self::laid_out(study, &options)
    }

    /// Another study on this sheet's slots, so that the axis holds still under a drag.
    pub fn with_same_slots(&self, study: Rc<Study>) -> Self {
        let window = Window::Held(self.figure.columns.clone());
        let options = Options { window, ..Options::of(&study.base().settings().figure) };
        Self::laid_out(study, &options)
    }

    fn laid_out(study: Rc<Study>, options: &Options) -> Self {
        let figure = Figure::new(&study, options);
        let pieces = figure.parts().filter_map(|part| Piece::of(part, &figure, &study)).collect();
        Self { study, figure, pieces }
    }

    pub fn pieces_of(&self, picked: Picked) -> impl DoubleEndedIterator<Item = &Piece> {
        self.pieces.iter().filter(move |piece| piece.picked == picked)
    }

    /// The ends by which something is resized.
    pub fn handles(&self, picked: Picked) -> Vec<(Side, Point)> {
        let (Some(first), Some(last)) = (self.pieces_of(picked).next(), self.pieces_of(picked).next_back())
        else {
            return Vec::new();
        };
        match picked.item {
            Item::Note(_) | Item::Repetition(_) | Item::Pucch(_) | Item::Dci => {
                vec![(Side::Start, first.ends[0]), (Side::End, last.ends[1])]
            }
            Item::Deadline(_) | Item::Row(_) | Item::Variant | Item::Caption => Vec::new(),
        }
    }

    /// Everything that can be picked, once each and from the top left. Notes that are not drawn come last.
    pub fn all(&self) -> Vec<Picked> {
        let mut pieces = self.pieces.clone();
        pieces.sort_by_cached_key(|piece| (piece.picked.variant, piece.area.middle().1, piece.area.x));
        let mut all = Vec::new();
        for picked in pieces.iter().map(|piece| piece.picked).chain(self.undrawn_notes()) {
            if !all.contains(&picked) {
                all.push(picked);
            }
        }
        all
    }

    pub fn undrawn_notes(&self) -> impl Iterator<Item = Picked> {
        let notes = super::picked::notes(&self.study).iter().enumerate();
        let all =
            notes.map(|(index, note)| Picked { item: Item::Note(index), variant: note.variant_index() });
        all.filter(|picked| self.pieces.iter().all(|piece| piece.picked.item != picked.item))
    }

    /// The lanes and rows that can take a note, from the top down.
    pub fn levels(&self) -> Vec<Level> {
        let rows = (0..self.study.base().settings().figure.rows.len()).map(Level::Row);
        let is_drawn = |lane: &NoteLane| !self.figure.lane_areas((*lane).into()).is_empty();
        let mut levels: Vec<_> = NoteLane::ALL.iter().copied().filter(is_drawn).map(Level::Lane).collect();
        let under_symbols = usize::from(levels.first() == Some(&Level::Lane(NoteLane::Symbols)));
        levels.splice(under_symbols..under_symbols, rows);
        levels
    }

    /// None only for a figure with no rows.
    pub fn spot(&self, point: Point, reach: i32) -> Option<Spot> {
        let (x, y) = point;
        // A variant may have a numerology of its own, in which its symbols are counted.
        let variant = self.figure.hit(x, y, self.study.base().numerology())?.variant;
        let hit = self.figure.hit(x, y, self.study.of_variant(variant).numerology())?;
        let nearest_lane = self.figure.lane_at(x, y);
        let lane = match nearest_lane.and_then(|place| place.lane) {
            Some(Lane::Symbols | Lane::OtherCells) => NoteLane::Symbols,
            Some(Lane::Signals) => NoteLane::Signals,
            Some(Lane::Nominal) => NoteLane::Nominal,
            _ => NoteLane::Actual,
        };
        let is_holder = |piece: &&Piece| piece.picked.holder(&self.study).is_some();
        // What the point is right on outranks what it is only near, and a box outranks the deadline's line.
        let nearest = |pieces: &mut dyn Iterator<Item = &Piece>| {
            let near = pieces.filter(|piece| piece.distance(point) <= reach / 2);
            near.min_by_key(|piece| (piece.distance(point), matches!(piece.picked.item, Item::Deadline(_))))
                .copied()
        };
        Some(Spot {
            point,
            reach,
            variant,
            level: nearest_lane.and_then(|place| place.authors_row).map_or(Level::Lane(lane), Level::Row),
            symbol: hit.symbol,
            boundary: hit.symbol + i32::from(hit.off_centre > 0),
            piece: nearest(&mut self.pieces.iter().rev()),
            holder: nearest(&mut self.pieces.iter().rev().filter(is_holder)),
        })
    }
}

impl Piece {
    fn of(part: &Part, figure: &Figure, study: &Study) -> Option<Self> {
        let solved = &study.panels.get(part.target.map_or(0, |target| target.panel))?.solved;
        let item = match (part.hook, part.target.map(|target| target.subject)) {
            (Hook::Note(index), _) => Item::Note(index),
            (Hook::Deadline(entry), _) => Item::Deadline(entry),
            (Hook::RowName(index), _) => Item::Row(index),
            (Hook::Name, _) => Item::Variant,
            (Hook::Caption, _) => Item::Caption,
            (_, Some(Subject::Occasion(index))) => Item::Repetition(index),
            (_, Some(Subject::Pucch(index))) => Item::Pucch(solved.pucchs().get(index)?.entry),
            (_, Some(Subject::Scheduling)) => Item::Dci,
            _ => return None,
        };
        // A row runs through every case.
        let picked = Picked { item, variant: if let Item::Row(_) = item { None } else { part.variant } };
        let sides = |area: Area| [(area.x, area.middle().1), (area.right(), area.middle().1)];
        // A note's area also holds its words, so its ends are those of its box or its line.
        let kind = picked.note(study).map(|note| note.kind);
        let ends = match (kind, part.shapes.first()) {
            (Some(NoteKind::Box | NoteKind::Text), Some(Shape::Rect { area, .. })) => sides(*area),
            (Some(_), _) => line_ends(&part.shapes)?,
            (None, _) => sides(part.area),
        };
        let is_line = kind == Some(NoteKind::Arrow) && ends[0].1 != ends[1].1;
        let area = if let Item::Deadline(_) = item { deadline_line(part, figure) } else { part.area };
        (area.height > 0).then_some(Self { picked, area, ends, is_line })
    }

    /// In pixels; 0 on it.
    fn distance(&self, (x, y): Point) -> i32 {
        if self.is_line {
            return distance_to_line((x, y), self.ends);
        }
        let outside = |at: Px, from: Px, to: Px| (from - at).max(at - to).max(0);
        outside(x, self.area.x, self.area.right()).max(outside(y, self.area.y, self.area.bottom()))
    }

    /// The edge that a point on it is close to.
    pub fn edge_near(&self, (x, _): Point) -> Option<Side> {
        const MOST_REACH: i32 = 6;
        let [(left, _), (right, _)] = self.ends;
        let reach = ((right - left) / 5).min(MOST_REACH);
        if x <= left + reach { Some(Side::Start) } else { (x >= right - reach).then_some(Side::End) }
    }
}

/// A deadline's line runs from the author's rows over its lane down through the PUSCH's lane.
fn deadline_line(deadline: &Part, figure: &Figure) -> Area {
    let Area { x, y, height, .. } = deadline.area;
    let crossed = figure.lane_places().filter(|lane| (lane.area.x..lane.area.right()).contains(&x));
    let (above, below): (Vec<_>, Vec<_>) = crossed.partition(|lane| lane.area.bottom() < y);
    let rows = above.iter().rev().take_while(|lane| lane.authors_row.is_some());
    let top = rows.last().map_or(y, |lane| lane.area.y);
    let pusch = below.iter().find(|lane| lane.lane == Some(Lane::Actual));
    Area { x, y: top, width: 0, height: pusch.map_or(y + height, |lane| lane.area.bottom()) - top }
}

/// The ends of the first line among some shapes, each taken on to the tip of an arrowhead that it runs into.
fn line_ends(shapes: &[Shape]) -> Option<[Point; 2]> {
    let mut paths = shapes.iter().filter_map(|shape| match shape {
        Shape::Path { lines: Lines::Through(points), .. } => Some(points),
        _ => None,
    });
    let line = paths.next()?;
    let mut ends = [*line.first()?, *line.last()?];
    for head in paths {
        let [(x, _), tip, _] = head[..] else { continue };
        if let Some(end) = ends.iter_mut().find(|end| **end == (x, tip.1)) {
            *end = tip;
        }
    }
    Some(ends)
}

fn distance_to_line(point: Point, [from, to]: [Point; 2]) -> i32 {
    let from_start = |(x, y): Point| (f64::from(x - from.0), f64::from(y - from.1));
    let ((x, y), (across, down)) = (from_start(point), from_start(to));
    // The share of the way along the line at which it is nearest.
    let share = ((x * across + y * down) / (across * across + down * down).max(1.0)).clamp(0.0, 1.0);
    (x - share * across).hypot(y - share * down) as i32
}
