//! How closely a figure is set: its zoom, the heights of its lanes, and what it gives up to stay short.

use super::options::Options;
use super::shape::Px;
use pusch_grid_rules::study::Study;
use pusch_grid_scenario::Span;
use pusch_grid_scenario::settings::{Detail, Lane, Size, Summary};

/// Below this width the lanes have short names, and variants are named over their strips.
const NARROW: i32 = 520;
/// 12 cm: half the text of an A4 page.
const COLUMN_HEIGHT: i32 = 453;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Zoom {
    Symbols,
    Slots,
    /// Slots, with only the cell and the occasions.
    Overview,
}

/// A way to make a figure shorter.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Saving {
    LowerLanes,
    Sentences,
    Symbols,
    SmallPrint,
    Lane(Lane),
}

impl Saving {
    /// Those that the options leave open, from the least loss to the greatest.
    pub fn allowed(study: &Study, options: &Options) -> Vec<Self> {
        let mut savings = vec![Self::LowerLanes];
        if study.base().settings().figure.summary.unwrap_or_default() == Summary::Both {
            savings.push(Self::Sentences);
        }
        if options.detail == Detail::Auto {
            savings.push(Self::Symbols);
        }
        if options.lanes.is_empty() {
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
pub(super) fn most_height(options: &Options) -> Option<i32> {
    let column = Size::Column.width();
    (options.width >= column && !options.is_large).then_some(COLUMN_HEIGHT * options.width / column)
}

/// The heights of the lanes, and the gap between them, in pixels.
#[derive(Clone, Copy)]
pub(super) struct Heights {
    pub cell: i32,
    pub other_cell: i32,
    pub signal: i32,
    pub nominal: i32,
    pub actual: i32,
    pub frequency: i32,
    pub gap: i32,
}

impl Heights {
    const PAGE: Self =
        Self { cell: 34, other_cell: 18, signal: 22, nominal: 26, actual: 36, frequency: 64, gap: 7 };
    const PAGE_OF_VARIANTS: Self =
        Self { cell: 30, nominal: 24, actual: 28, frequency: 44, gap: 5, ..Self::PAGE };
    const SYMBOLS: Self =
        Self { cell: 24, other_cell: 16, signal: 20, nominal: 22, actual: 28, frequency: 60, gap: 6 };
    const SLOTS: Self =
        Self { cell: 20, other_cell: 14, nominal: 16, actual: 24, frequency: 48, gap: 4, ..Self::SYMBOLS };
    const LOW: Self =
        Self { cell: 17, other_cell: 13, signal: 18, nominal: 16, actual: 22, frequency: 38, gap: 3 };
    const OVERVIEW: Self = Self { cell: 15, actual: 18, gap: 3, ..Self::LOW };
    const OVERVIEW_OF_VARIANTS: Self = Self { cell: 13, actual: 13, gap: 2, ..Self::LOW };

    pub fn of(zoom: Zoom, study: &Study, options: &Options, savings: &[Saving]) -> Self {
        match zoom {
            Zoom::Overview if study.is_comparison() => Self::OVERVIEW_OF_VARIANTS,
            Zoom::Overview => Self::OVERVIEW,
            _ if savings.contains(&Saving::LowerLanes) => Self::LOW,
            Zoom::Slots => Self::SLOTS,
            Zoom::Symbols if !options.is_large => Self::SYMBOLS,
            Zoom::Symbols if study.is_comparison() => Self::PAGE_OF_VARIANTS,
            Zoom::Symbols => Self::PAGE,
        }
    }
}

/// How the width of a figure is shared out.
#[derive(Clone, Copy)]
pub(super) struct Margins {
    pub is_narrow: bool,
    /// All that is drawn on.
    pub inside: Span<Px>,
    /// That, less the gutter with the names.
    pub lanes: Span<Px>,
}

impl Margins {
    pub fn of(study: &Study, options: &Options) -> Self {
        let is_narrow = options.width < NARROW;
        let margin = if options.is_large || is_narrow { 3 } else { 8 };
        let inside = Span::new(Px(margin), Px(options.width - margin));
        let wide_gutter = if study.is_comparison() { 108 } else { 72 };
        let gutter = if is_narrow { 40 } else { wide_gutter };
        Self { is_narrow, inside, lanes: Span::new(inside.start + gutter, inside.end) }
    }
}
