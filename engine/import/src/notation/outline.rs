//! Reads the notations that nest by indentation: Wireshark's text, other decoders' trees and YAML.

use super::{LOG_ENTRY, Passage, brackets, is_name_byte};
use crate::progress::Progress;
use crate::tree::Tree;
use pusch_grid_scenario::Result;

pub(super) fn read<'a>(passage: Passage<'a>, tree: &mut Tree<'a>, progress: &mut Progress) -> Result<()> {
    let base = tree.depth();
    let mut columns: Vec<usize> = Vec::new();
    let mut offset = passage.offset;
    for (text, line) in passage.text.split('\n').zip(passage.line..) {
        offset += text.len() + 1;
        progress.at(offset);
        let mut open = |tree: &mut Tree<'a>, column, name, value| {
            columns.truncate(columns.partition_point(|&outer| outer < column));
            tree.close_to(base + columns.len());
            columns.push(column);
            tree.open(name, value, line)
        };
        let (mut column, mut rest) = margin(text.trim_start_matches(char::from(LOG_ENTRY)));
        while let Some(entry) = rest.strip_prefix('-').filter(|rest| rest.is_empty() || rest.starts_with(' '))
        {
            // YAML lets a list's dashes stand directly below its key.
            open(tree, column + 1, "", "")?;
            let (spaces, content) = margin(entry);
            (column, rest) = (column + 1 + spaces, content);
        }
        if rest.is_empty() || rest.starts_with('#') {
            continue;
        }
        let (name, value) = field(without_bits(rest));
        let is_flow = value.starts_with('{') || value.starts_with('[') && value.contains('{');
        open(tree, column, name, if is_flow { "" } else { value })?;
        if is_flow {
            let inside = value.strip_prefix('{').and_then(|value| value.strip_suffix('}'));
            let inside = inside.or(value.strip_prefix('[')).unwrap_or(value);
            brackets::read(Passage { text: inside, offset: 0, line }, tree, progress)?;
        }
    }
    tree.close_to(base);
    Ok(())
}

/// The width of the indentation, with any lines that draw the tree, and what follows it.
fn margin(line: &str) -> (usize, &str) {
    let (bytes, mut column, mut index) = (line.as_bytes(), 0, 0);
    loop {
        match bytes[index..] {
            [b'\t', ..] => column += 8 - column % 8,
            [b' ' | b'|' | b'+' | b'`' | b'\\' | b'_', ..] => column += 1,
            [b'-', ..] if index > 0 && b"|+`\\-".contains(&bytes[index - 1]) => column += 1,
            _ => return (column, line[index..].trim_end()),
        }
        index += 1;
    }
}

/// Skips the bits that Wireshark shows before a field: `..01 1... `.
fn without_bits(mut line: &str) -> &str {
    while let Some((group, rest)) = line.split_at_checked(5)
        && group.ends_with(' ')
        && group.bytes().take(4).all(|byte| b"01.".contains(&byte))
    {
        line = rest.trim_start_matches([' ', '=']);
    }
    line
}

fn field(line: &str) -> (&str, &str) {
    let line = line.split_once(" #").map_or(line, |(content, _)| content);
    let line = line.trim_start_matches(['"', '\'']);
    if line.starts_with(|c: char| c.is_ascii_digit()) {
        return ("", line);
    }
    let (name, rest) = line.split_at(line.bytes().take_while(|&byte| is_name_byte(byte)).count());
    let value = rest.trim_start_matches(['"', '\'']).trim_start_matches([':', '=', ' ', '\t']);
    let value = value.strip_prefix("--- ").unwrap_or(value).trim_end_matches([',', ';', ' ', '\t']);
    let unquoted = ['"', '\''].iter().find_map(|&quote| value.strip_prefix(quote)?.strip_suffix(quote));
    (name, unquoted.unwrap_or(value))
}
