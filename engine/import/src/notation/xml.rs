//! Reads XER, passing over the log around it.

use super::{LOG_ENTRY, Passage, is_name_byte, newlines};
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
        let at_margin = before.ends_with('\n');
        is_indented |= before.ends_with([' ', '\t']) && !open.is_empty();
        before = piece;
        let Some((tag, content)) = piece.split_once('>') else { continue };
        if let Some(name) = tag.strip_prefix('/') {
            if let Some(index) = open.iter().rposition(|&opened| opened == name.trim_end()) {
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
        let value = content.trim_matches(|c: char| c <= ' ');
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
