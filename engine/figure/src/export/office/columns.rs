//! The size of a table's columns and rows, in pixels.

use crate::drawing::metrics::{text_width, wrap};

/// On each side of a cell's text.
pub const PADDING: i32 = 5;

/// Each column as wide as its text. Where that passes `room`, the widest give way and wrap.
pub fn widths(table: &[Vec<String>], size: i32, room: i32) -> Vec<i32> {
    let widest = |column: usize| {
        let cells = table.iter().enumerate().map(|(index, row)| text_width(&row[column], size, index == 0));
        cells.max().unwrap_or(0) + 2 * PADDING + 2
    };
    let natural: Vec<_> = (0..table.first().map_or(0, Vec::len)).map(widest).collect();
    let capped = |most: i32| natural.iter().map(move |&width| width.min(most));
    let most = (1..=room).rev().find(|&most| capped(most).sum::<i32>() <= room);
    capped(most.unwrap_or(1)).collect()
}

/// The height of a row once its text has wrapped.
pub fn row_height(row: &[String], widths: &[i32], size: i32, bold: bool) -> i32 {
    let lines = row.iter().zip(widths).map(|(cell, width)| wrap(cell, size, bold, width - 2 * PADDING).len());
    lines.max().unwrap_or(1).max(1) as i32 * (size * 5 / 4) + PADDING
}
