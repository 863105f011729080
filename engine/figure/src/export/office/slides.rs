//! What goes where on the slides, in pixels. The figure, its caption and its table share one slide; a
//! table that would make the figure too small to read goes on the slides after it.

use super::columns;
use super::contents::Contents;
use crate::drawing::metrics::wrap;
use crate::drawing::{Area, Px};

/// 16:9, as PowerPoint has it.
pub const WIDTH: i32 = 1280;
pub const HEIGHT: i32 = 720;
pub const CAPTION_TEXT: i32 = 20;
pub const TABLE_TEXT: i32 = 12;
const MARGIN: i32 = 24;
const GAP: i32 = 10;
const ROOM_ACROSS: i32 = WIDTH - 2 * MARGIN;
const ROOM_DOWN: i32 = HEIGHT - 2 * MARGIN;
/// The figure gives way to its table down to this.
const LEAST_ZOOM: f64 = 0.75;
const MOST_ZOOM: f64 = 1.8;

/// The places on all slides.
pub struct Deck<'a> {
    /// How much the figure is enlarged.
    pub zoom: f64,
    /// On the first slide, as the caption is.
    pub figure: Area,
    pub caption: Area,
    pub column_widths: Vec<i32>,
    /// The piece of the table on each slide; the first slide may have none.
    pub pieces: Vec<Option<Piece<'a>>>,
}

/// Some rows of the table, the heading first.
pub struct Piece<'a> {
    pub area: Area,
    pub rows: Vec<Row<'a>>,
}

#[derive(Clone, Copy)]
pub struct Row<'a> {
    pub cells: &'a [String],
    pub height: i32,
}

impl<'a> Deck<'a> {
    pub fn new(contents: &'a Contents) -> Self {
        let Contents { figure, caption, table, .. } = contents;
        let table = table.as_deref().unwrap_or_default();
        let column_widths = columns::widths(table, TABLE_TEXT, ROOM_ACROSS);
        let row = |(index, cells): (usize, &'a Vec<String>)| Row {
            cells,
            height: columns::row_height(cells, &column_widths, TABLE_TEXT, index == 0),
        };
        let rows: Vec<_> = table.iter().enumerate().map(row).collect();
        let caption_lines =
            caption.as_ref().map_or(0, |text| wrap(text, CAPTION_TEXT, true, ROOM_ACROSS).len());
        let caption_height = caption_lines as i32 * CAPTION_TEXT * 3 / 2;

        let zoom_leaving = |below: i32| {
            let across = f64::from(ROOM_ACROSS) / f64::from(figure.width);
            across.min(f64::from(ROOM_DOWN - below) / f64::from(figure.height)).min(MOST_ZOOM)
        };
        let alone = zoom_leaving(caption_height);
        let with_table = zoom_leaving(caption_height + GAP + height_of(&rows));
        let is_one_slide = !rows.is_empty() && with_table >= LEAST_ZOOM.min(alone);
        let zoom = if is_one_slide { with_table } else { alone };
        let zoomed = |length: i32| (f64::from(length) * zoom).round() as i32;
        // A figure that has its slide to itself lies in the middle.
        let top = if is_one_slide { MARGIN } else { (HEIGHT - zoomed(figure.height) - caption_height) / 2 };
        let figure = centred(zoomed(figure.width), Px(top), zoomed(figure.height));
        let caption = centred(ROOM_ACROSS, figure.bottom(), caption_height);

        let piece = |rows: Vec<Row<'a>>, top: Px| {
            Some(Piece { area: centred(column_widths.iter().sum(), top, height_of(&rows)), rows })
        };
        let pieces = if is_one_slide {
            vec![piece(rows, caption.bottom() + GAP)]
        } else {
            [None].into_iter().chain(paged(&rows).into_iter().map(|rows| piece(rows, Px(MARGIN)))).collect()
        };
        Self { zoom, figure, caption, column_widths, pieces }
    }
}

fn centred(width: i32, y: Px, height: i32) -> Area {
    Area { x: Px((WIDTH - width) / 2), y, width, height }
}

fn height_of(rows: &[Row]) -> i32 {
    rows.iter().map(|row| row.height).sum()
}

/// As many rows to a slide as fit, each time under the heading.
fn paged<'a>(rows: &[Row<'a>]) -> Vec<Vec<Row<'a>>> {
    let mut pages = Vec::new();
    let Some((&heading, rows)) = rows.split_first() else { return pages };
    let mut page = vec![heading];
    for &row in rows {
        if page.len() > 1 && height_of(&page) + row.height > ROOM_DOWN {
            pages.push(std::mem::replace(&mut page, vec![heading]));
        }
        page.push(row);
    }
    pages.push(page);
    pages
}
