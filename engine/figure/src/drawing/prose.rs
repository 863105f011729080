//! The words round the lanes: title, rule notice, legend, comparison, notes and caption.

use super::canvas::Canvas;
use super::fit::Saving;
use super::key::Key;
use super::metrics::{shorten, text_width, wrap};
use super::palette::Ink;
use super::plan::Plan;
use super::shape::{Anchor, Shape};
use super::{legend, names};
use crate::compare;
use crate::explain::message;
use pusch_grid_rules::findings::{Level, findings};
use pusch_grid_rules::study::Study;
use pusch_grid_scenario::settings::{Lane, NoteKind, Summary};
use pusch_grid_scenario::spell::join;
use pusch_grid_scenario::{Slot, Span, limits};

pub(super) fn heading(canvas: &mut Canvas, plan: &Plan) {
    let study = plan.study;
    let top = canvas.y;
    if let Some(title) = &study.base().settings().title {
        canvas.paragraph(title, 14, true, Ink::Text);
    }
    // In a comparison each variant says this by its own name. On a page it comes below, and so moves nothing.
    if !study.is_comparison() && plan.lens().is_none() {
        rule_mark(canvas, study);
    }
    if canvas.y > top {
        canvas.y += 4;
    }
    canvas.end_layer();
}

fn rule_mark(canvas: &mut Canvas, study: &Study) {
    if let Some(mark) = names::rule_mark(study, 0) {
        canvas.paragraph(&mark, 12, true, Ink::Alert);
    }
}

/// `left_out` are the slots that the limit on drawn slots has cost.
pub(super) fn footing(canvas: &mut Canvas, plan: &Plan, left_out: Option<Span<Slot>>) {
    let study = plan.study;
    if !study.is_comparison() && plan.lens().is_some() {
        rule_mark(canvas, study);
    }
    legend::draw(canvas, &study.panels[0].label, names::common_release(study));
    if let Some(slots) = left_out {
        let most = limits::DRAWN_SLOTS;
        let (first, last) = (slots.start, slots.last());
        let notice = format!(
            "Slots {first} to {last} are not drawn: a figure holds the symbols of {most} slots. Draw whole slots, or choose a range."
        );
        canvas.y += 4;
        canvas.paragraph(&notice, 11, true, Ink::Alert);
    }
    let losses: Vec<_> = plan.savings.iter().filter_map(|saving| saving.loss()).collect();
    if !losses.is_empty() {
        canvas.y += 2;
        canvas.paragraph(&format!("Left out for room: {}.", join(losses, "and")), 10, false, Ink::Muted);
    }
    // A page lists findings itself.
    if !plan.options.is_large {
        error_cases(canvas, study);
    }
    if study.is_comparison() && plan.shows(Lane::Summary) {
        summary(canvas, plan);
    }
    notes(canvas, study);
    caption(canvas, study);
}

/// A picture of what the specification does not define must not pass for a rule.
fn error_cases(canvas: &mut Canvas, study: &Study) {
    let mut cases: Vec<(String, Vec<String>)> = Vec::new();
    for panel in &study.panels {
        for finding in findings(&panel.solved).into_iter().filter(|finding| finding.level == Level::Error) {
            let sentence = message(&panel.solved, &finding);
            let label = format!("“{}”", panel.label);
            match cases.iter_mut().find(|(other, _)| *other == sentence) {
                Some((_, labels)) => labels.push(label),
                None => cases.push((sentence, vec![label])),
            }
        }
    }
    for (sentence, labels) in cases {
        let place =
            if study.is_comparison() { format!(" in {}", join(labels, "and")) } else { String::new() };
        canvas.y += 3;
        canvas.paragraph(&format!("Error case{place}. {sentence}"), 11, false, Ink::Alert);
    }
}

fn summary(canvas: &mut Canvas, plan: &Plan) {
    let wanted = plan.study.base().settings().figure.summary.unwrap_or_default();
    canvas.y += 5;
    if wanted != Summary::Sentences {
        table(canvas, &compare::table(plan.study));
    }
    if wanted != Summary::Table && !plan.savings.contains(&Saving::Sentences) {
        compare::summary(plan.study)
            .iter()
            .for_each(|sentence| canvas.paragraph(sentence, 11, false, Ink::Text));
    }
}

fn notes(canvas: &mut Canvas, study: &Study) {
    let notes = study.base().settings().figure.notes.iter().enumerate();
    for (number, (index, note)) in (1..).zip(notes.filter(|(_, note)| note.kind == NoteKind::Note)) {
        if canvas.keys.contains(&Key::Note(index)) {
            canvas.y += 3;
            canvas.paragraph(&format!("Note {number}: {}", note.text), 11, false, Ink::Text);
        }
    }
}

/// Bold and centred under the figure, as TR 21.801 has it.
fn caption(canvas: &mut Canvas, study: &Study) {
    let Some(caption) = &study.base().settings().figure.caption else { return };
    canvas.y += 6;
    let mut shapes = Vec::new();
    for line in wrap(caption, 12, true, canvas.x.len()) {
        shapes.push(
            Shape::text((canvas.x.middle(), canvas.y + 12), line, 12, Anchor::Middle, Ink::Text).bold(),
        );
        canvas.y += 16;
    }
    canvas.decorate(shapes);
}

/// A table in columns, or a line of text for each row where those would not fit.
fn table(canvas: &mut Canvas, rows: &[Vec<String>]) {
    const GAP: i32 = 14;
    const LEAST_FOR_NAMES: i32 = 80;
    let left = canvas.x.start;
    let widest = |column: usize| {
        let cells = rows.iter().enumerate().map(|(index, row)| text_width(&row[column], 11, index == 0));
        cells.max().unwrap_or(0) + GAP
    };
    let mut widths: Vec<_> = (0..rows[0].len()).map(widest).collect();
    let room_for_names = canvas.x.len() + GAP - widths[1..].iter().sum::<i32>();
    if room_for_names < widths[0].min(LEAST_FOR_NAMES) {
        for row in &rows[1..] {
            let cells: Vec<_> =
                rows[0].iter().zip(row).skip(1).map(|(heading, cell)| format!("{heading}: {cell}")).collect();
            canvas.paragraph(&format!("{}. {}.", row[0], cells.join("; ")), 11, false, Ink::Text);
        }
    } else {
        widths[0] = widths[0].min(room_for_names);
        let right = left + widths.iter().sum::<i32>() - GAP;
        for (index, row) in rows.iter().enumerate() {
            let is_heading = index == 0;
            let rule = [(left, canvas.y + 15), (right, canvas.y + 15)];
            let mut shapes = vec![Shape::line(&rule, if is_heading { Ink::Rule } else { Ink::Hairline })];
            let mut x = left;
            for (cell, &width) in row.iter().zip(&widths) {
                let cell = shorten(cell, 11, is_heading, width - GAP);
                let text = Shape::text((x, canvas.y + 11), cell, 11, Anchor::Start, Ink::Text);
                shapes.push(if is_heading { text.bold() } else { text });
                x += width;
            }
            canvas.decorate(shapes);
            canvas.y += 16;
        }
    }
    canvas.y += 3;
}
