//! How closely a figure is set: its zoom, the heights of its lanes, and what it gives up to stay short.

use super::options::{Options, Scale};
use crate::drawing::shape::Px;
use pusch_grid_scenario::Span;
use pusch_grid_scenario::settings::{Arrangement, Detail, Lane, Size, Summary};

/// Below this width the lanes have short names, and variants are named over their strips.
const NARROW: i32 = 520;
/// 12 cm: half the text of an A4 page.
const COLUMN_HEIGHT: i32 = 453;

/// The smallest thing that a row tells apart.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Zoom {
    Symbols,
    Slots,
}

/// A way to make a figure shorter.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Saving {
    LowerLanes,
    /// A comparison keeps its table, and loses the sentences under it.
    Sentences,
    /// Whole slots are drawn in place of symbols.
    Symbols,
    SmallPrint,
    Lane(Lane),
}

impl Saving {
    /// The savings that the options leave open, from the least loss to the greatest.
    pub fn allowed(options: &Options) -> Vec<Self> {
        let mut savings = vec![Self::LowerLanes];
        if options.appearance.summary == Some(Summary::Both) {
            savings.push(Self::Sentences);
        }
        if options.detail == Detail::Auto {
            savings.push(Self::Symbols);
        }
        // An author's own figure loses no lane behind their back.
        if options.lanes.is_empty() && !options.is_schematic() && options.arrangement == Arrangement::Rivals {
            savings.extend([Self::Lane(Lane::Nominal), Self::Lane(Lane::OtherCells), Self::SmallPrint]);
            savings.extend([Lane::Frequency, Lane::Signals, Lane::Windows, Lane::Summary].map(Self::Lane));
        }
        savings
    }

    /// What the figure must own up to leaving out.
    pub fn loss(self) -> Option<String> {
        match self {
            Self::LowerLanes | Self::Sentences | Self::Symbols => None,
            Self::SmallPrint => Some("the figures under the repetitions".to_owned()),
            Self::Lane(lane) => Some(format!("the lane “{}”", lane.label())),
        }
    }
}

/// The height that a figure for a document should keep to: 12 cm when it is scaled to a column.
pub(crate) fn most_height(options: &Options) -> Option<i32> {
    let column = Size::Column.width();
    (options.keeps_short && options.width >= column).then_some(COLUMN_HEIGHT * options.width / column)
}

/// The heights of the lanes, the gap between them and the size of their names, in pixels.
#[derive(Clone, Copy)]
pub(crate) struct Heights {
    pub cell: i32,
    pub other_cell: i32,
    pub signal: i32,
    pub nominal: i32,
    pub actual: i32,
    pub frequency: i32,
    pub gap: i32,
    pub name: i32,
}

impl Heights {
    const SYMBOLS: Self = Self {
        cell: 24,
        other_cell: 16,
        signal: 20,
        nominal: 22,
        actual: 28,
        frequency: 60,
        gap: 6,
        name: 11,
    };
    const SLOTS: Self =
        Self { cell: 20, other_cell: 14, nominal: 16, actual: 24, frequency: 48, gap: 4, ..Self::SYMBOLS };
    const LOW: Self =
        Self { cell: 17, other_cell: 13, signal: 18, actual: 22, frequency: 38, gap: 3, ..Self::SLOTS };
    const SCREEN: Self = Self {
        cell: 34,
        other_cell: 18,
        signal: 22,
        nominal: 26,
        actual: 36,
        frequency: 64,
        gap: 7,
        name: 11,
    };
    const RIVALS_ON_SCREEN: Self =
        Self { cell: 30, nominal: 24, actual: 28, frequency: 44, gap: 5, ..Self::SCREEN };
    pub const OVERVIEW: Self = Self { cell: 15, actual: 18, gap: 3, name: 10, ..Self::LOW };
    pub const OVERVIEW_OF_RIVALS: Self = Self { cell: 13, actual: 13, gap: 2, ..Self::OVERVIEW };

    pub fn of(zoom: Zoom, scale: Scale, has_rivals: bool, savings: &[Saving]) -> Self {
        if savings.contains(&Saving::LowerLanes) {
            return Self::LOW;
        }
        match (zoom, scale, has_rivals) {
            (Zoom::Slots, ..) => Self::SLOTS,
            (Zoom::Symbols, Scale::Paper, _) => Self::SYMBOLS,
            (Zoom::Symbols, Scale::Screen, false) => Self::SCREEN,
            (Zoom::Symbols, Scale::Screen, true) => Self::RIVALS_ON_SCREEN,
        }
    }
}

/// How the width of a figure is shared out.
#[derive(Clone, Copy)]
pub(crate) struct Margins {
    pub is_narrow: bool,
    /// All that is drawn on.
    pub inside: Span<Px>,
    /// The inside, less the gutter with the names.
    pub lanes: Span<Px>,
}

impl Margins {
    /// The names of rivals need a wider gutter than those of lanes.
    pub fn of(options: &Options, has_rivals: bool) -> Self {
        let is_narrow = options.width < NARROW;
        let margin = if options.scale == Scale::Screen || is_narrow { 3 } else { 8 };
        let inside = Span::new(Px(margin), Px(options.width - margin));
        let wide_gutter = if has_rivals { 108 } else { 72 };
        let gutter = if is_narrow { 40 } else { wide_gutter };
        Self { is_narrow, inside, lanes: Span::new(inside.start + gutter, inside.end) }
    }

    /// The part of the gutter that names are written in.
    pub fn names(self) -> Span<Px> {
        Span::new(self.inside.start, self.lanes.start - if self.is_narrow { 3 } else { 7 })
    }
}
