//! The words round the lanes: title, rule notice, legend, comparison, notes and caption.

use super::axis::Column;
use super::canvas::Canvas;
use super::key::Key;
use super::legend;
use super::metrics::{shorten, text_width};
use super::options::Options;
use super::palette::Ink;
use super::shape::{Anchor, Shape};
use crate::compare;
use crate::explain::{message, words};
use pusch_grid_rules::findings::{Level, findings};
use pusch_grid_rules::study::Study;
use pusch_grid_scenario::settings::Lane;
use pusch_grid_scenario::{Slot, limits};

pub(super) fn heading(canvas: &mut Canvas, study: &Study) {
    let left = canvas.x.start;
    let top = canvas.y;
    if let Some(title) = &study.base().settings().title {
        canvas.paragraph(left, title, 15, true, Ink::Text);
    }
    // In a comparison each variant says this under its own label.
    if let Some(departures) = words::departures(study.base()).filter(|_| !study.is_comparison()) {
        canvas.paragraph(left, &departures, 12, true, Ink::Alert);
    }
    if canvas.y > top {
        canvas.y += 6;
    }
    canvas.end_layer();
}

/// `left_out` is the last slot that the limit on drawn slots has cost.
pub(super) fn footing(
    canvas: &mut Canvas,
    study: &Study,
    options: &Options,
    columns: &[Column],
    left_out: Option<Slot>,
) {
    let figure = &study.base().settings().figure;
    let left = canvas.x.start;
    legend::draw(canvas, &study.panels[0].label);
    if let Some((last, drawn)) = left_out.zip(columns.last()) {
        let notice = format!(
            "Slots {} to {last} are not drawn: a figure holds {} slots. Choose which to draw.",
            drawn.slots().end,
            limits::DRAWN_SLOTS
        );
        canvas.y += 6;
        canvas.paragraph(left, &notice, 12, true, Ink::Alert);
    }
    // A picture of what the specification does not define must not pass for a rule. A page lists findings itself.
    for panel in study.panels.iter().filter(|_| !options.is_large) {
        for finding in findings(&panel.solved).into_iter().filter(|finding| finding.level == Level::Error) {
            let label =
                if study.is_comparison() { format!(" in “{}”", panel.label) } else { String::new() };
            canvas.y += 4;
            canvas.paragraph(
                left,
                &format!("Error case{label}. {}", message(&panel.solved, &finding)),
                12,
                false,
                Ink::Alert,
            );
        }
    }
    if study.is_comparison() && options.shows(Lane::Summary) {
        canvas.y += 10;
        table(canvas, &compare::table(study));
        for sentence in compare::summary(study) {
            canvas.paragraph(left, &sentence, 12, false, Ink::Text);
        }
    }
    for (index, note) in figure.notes.iter().enumerate() {
        if canvas.keys.contains(&Key::Note(index)) {
            canvas.y += 4;
            canvas.paragraph(left, &format!("Note {}: {}", index + 1, note.text), 12, false, Ink::Text);
        }
    }
    if let Some(caption) = &figure.caption {
        canvas.y += 8;
        canvas.paragraph(left, caption, 12, false, Ink::Text);
    }
}

/// A table in columns, or a line of text for each row where those would not fit.
fn table(canvas: &mut Canvas, rows: &[Vec<String>]) {
    const GAP: i32 = 18;
    let left = canvas.x.start;
    let widest = |column: usize| {
        rows.iter().map(|row| text_width(&row[column], 11, true)).max().unwrap_or(0).min(200) + GAP
    };
    let widths: Vec<_> = (0..rows[0].len()).map(widest).collect();
    let right = left + widths.iter().sum::<i32>() - GAP;
    if right > canvas.x.end {
        for row in &rows[1..] {
            let cells: Vec<_> =
                rows[0].iter().zip(row).skip(1).map(|(heading, cell)| format!("{heading}: {cell}")).collect();
            canvas.paragraph(left, &format!("{}. {}.", row[0], cells.join("; ")), 11, false, Ink::Text);
        }
    } else {
        for (index, row) in rows.iter().enumerate() {
            let rule = [(left, canvas.y + 18), (right, canvas.y + 18)];
            let mut shapes = vec![Shape::line(&rule, Ink::Rule)];
            let mut x = left;
            for (cell, &width) in row.iter().zip(&widths) {
                let text = Shape::text(
                    (x, canvas.y + 13),
                    shorten(cell, 11, true, width - GAP),
                    11,
                    Anchor::Start,
                    Ink::Text,
                );
                shapes.push(if index == 0 { text.bold() } else { text });
                x += width;
            }
            canvas.decorate(shapes);
            canvas.y += 19;
        }
    }
    canvas.y += 6;
}
