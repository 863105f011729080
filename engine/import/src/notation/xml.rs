//! Reads XER, passing over the log around it.

use super::{INTERRUPTION, LOG_ENTRY, Passage, is_name_byte, newlines};
use crate::progress::Progress;
use crate::tree::Tree;
use pusch_grid_scenario::Result;

pub(super) fn read<'a>(passage: Passage<'a>, tree: &mut Tree<'a>, progress: &mut Progress) -> Result<()> {
    let base = tree.depth();
    let mut open: Vec<&str> = Vec::new();
    let mut pieces = passage.text.split('<').peekable();
    let mut before = pieces.next().unwrap_or_default();
    let (mut line, mut offset) = (passage.line, passage.offset);
    let mut is_indented = false;
    while let Some(piece) = pieces.next() {
        line += newlines(before);
        offset += before.len() + 1;
        progress.at(offset);
        let starts_entry = before.ends_with(char::from(LOG_ENTRY));
        let at_margin = before.strip_suffix('\n').is_some_and(|lines| !ends_in_interruption(lines));
        is_indented |= before.ends_with([' ', '\t']) && !open.is_empty();
        before = piece;
        let Some((tag, content)) = piece.split_once('>') else { continue };
        // An interruption may have left a line end inside the tag.
        let tag = trimmed(tag);
        if let Some(name) = tag.strip_prefix('/') {
            if let Some(index) = open.iter().rposition(|&opened| opened == trimmed(name)) {
                tree.cut_to(base + index + 1);
                tree.close();
                open.truncate(index);
            }
            continue;
        }
        let name = &tag[..tag.bytes().take_while(|&byte| is_name_byte(byte)).count()];
        if !name.starts_with(|c: char| c.is_ascii_alphabetic()) {
            continue;
        }
        if tag.ends_with('/') {
            tree.leaf(name, "", line)?;
            continue;
        }
        let value = value_in(content);
        let closes_next = pieces.peek().is_some_and(|next| next.starts_with('/'));
        // Text and no end tag: prose such as `<unknown> cause`.
        if !value.is_empty() && !closes_next {
            continue;
        }
        if starts_entry || at_margin && is_indented {
            tree.cut_to(base);
            open.clear();
            is_indented = false;
        }
        tree.open(name, value, line)?;
        open.push(name);
    }
    tree.cut_to(base);
    Ok(())
}

fn trimmed(text: &str) -> &str {
    text.trim_matches(|c: char| c <= ' ')
}

/// Whether a log entry broke into the last line, so that the next tag is not truly at the margin.
fn ends_in_interruption(lines: &str) -> bool {
    let lines = lines.trim_end_matches(['\n', char::from(LOG_ENTRY)]);
    let follows_indentation =
        |(_, line): (&str, &str)| line.starts_with([' ', '\t']) && !line.trim_ascii().is_empty();
    lines.ends_with(char::from(INTERRUPTION)) || lines.rsplit_once('\n').is_some_and(follows_indentation)
}

/// An element's text. Where lines of a log stand in it, the value is the line that holds only digits.
fn value_in(content: &str) -> &str {
    let text = trimmed(content);
    let is_digit = |byte: u8| byte.is_ascii_hexdigit() || byte <= b' ' || byte == b'-';
    if !content.contains('\n') || text.bytes().all(is_digit) {
        return text;
    }
    let mut lines = text.lines().map(|line| trimmed(before_entry(line)));
    let value = lines.find(|line| !line.is_empty() && line.bytes().all(is_digit));
    let stands_between_elements = content.starts_with('\n');
    value.unwrap_or(if stands_between_elements { "" } else { text })
}

/// A line up to a log entry's tag or time of day.
fn before_entry(line: &str) -> &str {
    match line.find(['[', ':']) {
        Some(colon) if line[colon..].starts_with(':') => line.get(..colon.saturating_sub(2)).unwrap_or(line),
        Some(bracket) => &line[..bracket],
        None => line,
    }
}
