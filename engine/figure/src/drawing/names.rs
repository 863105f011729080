//! The name of a variant at the left of its strip, and the mark of a rule that is not the baseline.

use super::fit::Zoom;
use super::metrics::{shorten, text_width, wrap};
use super::palette::Ink;
use super::part::Hook;
use super::row::Row;
use super::shape::{Anchor, Area, Px, Shape};
use crate::explain::words;
use pusch_grid_rules::study::Study;
use pusch_grid_scenario::Span;
use pusch_grid_scenario::settings::Lane;

const LINE: i32 = 12;
const MOST_LINES: usize = 3;

/// What a figure says of a result that does not follow the baseline: the author's words, or else ours.
pub(super) fn rule_mark(study: &Study, panel: usize) -> Option<String> {
    let solved = &study.panels[panel].solved;
    let ours = words::departures(solved)?;
    let settings = study.base().settings();
    let of_variant = settings.variants.get(panel).and_then(|variant| variant.rule_mark.as_ref());
    let authors = of_variant.or(settings.figure.rule_mark.as_ref()).filter(|words| !words.trim().is_empty());
    Some(match authors {
        Some(words) if solved.is_drawn() => format!("{words} (drawn by hand)"),
        Some(words) => words.clone(),
        None if solved.is_drawn() && study.is_comparison() => "drawn by hand".to_owned(),
        None => ours,
    })
}

/// The release that every result follows, if they follow one.
pub(super) fn common_release(study: &Study) -> Option<String> {
    let first = &study.panels[0].solved;
    let is_common =
        study.panels.iter().all(|panel| panel.solved.settings().release == first.settings().release);
    is_common.then(|| words::release(first))
}

/// The variant's label, with its release and its spacing where those are its own.
fn label(row: &Row) -> String {
    let solved = row.solved();
    let mut label = row.plan.study.panels[row.panel].label.clone();
    let release = words::release(solved);
    if common_release(row.plan.study).is_none() && !label.contains(&release) {
        label += &format!(", {release}");
    }
    if solved.numerology() != row.axis.numerology {
        label += &format!(", {} kHz", solved.numerology().scs_khz());
    }
    label
}

fn is_in_gutter(row: &Row) -> bool {
    !row.plan.margins.is_narrow && row.shows(Lane::Actual)
}

/// The rule's mark, if it is short enough to stand under the name.
fn short_mark(row: &Row) -> Option<String> {
    let has_room = is_in_gutter(row) && name_lines(row).len() < MOST_LINES;
    rule_mark(row.plan.study, row.panel)
        .filter(|mark| has_room && text_width(mark, 10, false) <= row.gutter().len())
}

/// Each line, and whether it is bold: what follows a comma is not, as in “Type A, available slots”.
fn name_lines(row: &Row) -> Vec<(String, bool)> {
    let width = row.gutter().len();
    let label = label(row);
    let is_in_list = |comma: usize| label[comma + 2..].split([',', ' ']).next().is_some_and(is_digit);
    let comma = label.find(", ").filter(|&comma| !is_in_list(comma));
    let (head, tail) = label.split_at(comma.map_or(label.len(), |comma| comma + 1));
    let bold = wrap(head, 11, true, width).into_iter().map(|line| (line, true));
    let mut lines: Vec<_> =
        bold.chain(wrap(tail, 11, false, width).into_iter().map(|line| (line, false))).collect();
    if lines.len() > MOST_LINES {
        lines.truncate(MOST_LINES);
        let (last, is_bold) = &mut lines[MOST_LINES - 1];
        *last = shorten(&format!("{last}…"), 11, *is_bold, width);
    }
    lines
}

/// Such as an RV, as in “Order 0, 3”.
fn is_digit(word: &str) -> bool {
    matches!(word.as_bytes(), [b'0'..=b'9'])
}

/// The height that the name needs in the gutter.
pub(super) fn height(row: &Row) -> i32 {
    let is_named = row.canvas.variant.is_some() && is_in_gutter(row) && row.zoom != Zoom::Overview;
    if is_named { (name_lines(row).len() as i32 + i32::from(short_mark(row).is_some())) * LINE } else { 0 }
}

/// Writes the name beside the occasions, which lie in `y`.
pub(super) fn beside_strip(row: &mut Row, y: Span<Px>) {
    if row.zoom == Zoom::Overview {
        let number = (row.panel + 1).to_string();
        let label = label(row);
        return row.name(&[if row.plan.margins.is_narrow { &number } else { &label }], y);
    }
    if !is_in_gutter(row) {
        return;
    }
    let gutter = row.gutter();
    let mut baseline = y.middle() - height(row) / 2 - 2;
    let mut next_line = || {
        baseline += LINE;
        (gutter.end, baseline)
    };
    let mut shapes = Vec::new();
    for (line, is_bold) in name_lines(row) {
        let text = Shape::text(next_line(), line, 11, Anchor::End, Ink::Text);
        shapes.push(if is_bold { text.bold() } else { text });
    }
    shapes.extend(short_mark(row).map(|mark| Shape::text(next_line(), mark, 10, Anchor::End, Ink::Alert)));
    row.canvas.part(None, Hook::Name, Area::new(gutter, y.start, y.len()), shapes);
}

/// Writes the name on a line of its own, where the gutter cannot hold it.
pub(super) fn over_strip(row: &mut Row) {
    if is_in_gutter(row) || row.zoom == Zoom::Overview {
        return;
    }
    let has_overview = row.plan.lens().is_some_and(|lens| lens.overview.is_some());
    let name = if has_overview { format!("{}. {}", row.panel + 1, label(row)) } else { label(row) };
    let area = Area::new(row.canvas.x, row.canvas.y, 15);
    let text = Shape::text(
        (area.x, area.y + 13),
        shorten(&name, 11, true, area.width),
        11,
        Anchor::Start,
        Ink::Text,
    );
    row.canvas.part(None, Hook::Name, area, text.bold().with_backing());
    row.canvas.y += area.height;
}

pub(super) fn mark_under_strip(row: &mut Row) {
    let is_long = row.zoom != Zoom::Overview && short_mark(row).is_none();
    let Some(mark) = rule_mark(row.plan.study, row.panel).filter(|_| is_long) else { return };
    let left = row.axis.extent().start + 3;
    for line in wrap(&mark, 10, false, row.canvas.x.end - left) {
        row.canvas.y += LINE + 1;
        row.canvas.decorate(
            Shape::text((left, row.canvas.y - 1), line, 10, Anchor::Start, Ink::Alert).with_backing(),
        );
    }
}
