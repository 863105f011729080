//! Splits a line of an indented tree into its margin, its name and its value.

use super::{LOG_ENTRY, is_name_byte};

pub struct OutlineLine<'a> {
    pub number: usize,
    /// Where the first dash stands, or else the name.
    pub column: usize,
    /// YAML's dashes, each of which starts a list entry.
    pub dashes: usize,
    /// Where the name stands, after any dashes.
    pub content_column: usize,
    pub name: &'a str,
    /// The number in `name [ 2 ]`, where each entry of a list is printed under the list's name.
    pub entry: Option<usize>,
    pub value: &'a str,
    /// Dots draw the tree, as in drive-test tools, which also print bit strings in decimal.
    pub is_dotted: bool,
}

impl<'a> OutlineLine<'a> {
    /// None for a blank line or a comment.
    pub fn read(text: &'a str, number: usize) -> Option<Self> {
        let text = text.trim_start_matches(char::from(LOG_ENTRY));
        let (column, mut rest) = margin(text);
        let is_dotted = text[..text.len() - rest.len()].contains('.');
        let mut dashes = 0;
        let mut content_column = column;
        rest = rest.trim_end();
        while let Some(entry) = rest.strip_prefix('-').filter(|rest| rest.is_empty() || rest.starts_with(' '))
        {
            let (spaces, content) = margin(entry);
            dashes += 1;
            content_column += 1 + spaces;
            rest = content;
        }
        let is_empty = rest.is_empty() || rest.starts_with('#');
        if is_empty && dashes == 0 {
            return None;
        }
        let (name, entry, value) = if is_empty { ("", None, "") } else { field(without_bits(rest)) };
        Some(Self { number, column, dashes, content_column, name, entry, value, is_dotted })
    }

    /// The alternative and value of a CHOICE on one line, as in `ssb-PositionsInBurst:- mediumBitmap: 192`.
    pub fn alternative(&self) -> Option<(&'a str, &'a str)> {
        let (name, value) = self.value.trim_start_matches(['-', ' ']).split_once(':')?;
        let name = name.trim_end();
        let is_name = name.starts_with(char::is_alphabetic) && name.bytes().all(is_name_byte);
        (is_name && value.starts_with(' ') && !value.contains(": ")).then(|| (name, value.trim_start()))
    }
}

/// The width of the indentation, with any lines or dots that draw the tree, and what follows it.
fn margin(line: &str) -> (usize, &str) {
    let (bytes, mut column, mut index) = (line.as_bytes(), 0, 0);
    loop {
        let mut length = 1;
        match &bytes[index..] {
            // A tab goes to the next multiple of 8.
            [b'\t', ..] => column += 7 - column % 8,
            [b' ' | b'|' | b'+' | b'`' | b'\\' | b'_', ..] => {}
            // A dash is part of a branch such as `+--`, or the bullet of a dotted tree. Any other is YAML's.
            [b'-', ..] if index > 0 && b"|+`\\-".contains(&bytes[index - 1]) => {}
            [b'-', rest @ ..] if matches!(rest.trim_ascii_start(), [b'.' | b'|', ..]) => {}
            rest @ [b'.', ..] => {
                length = rest.iter().take_while(|&&byte| byte == b'.').count();
                if !draws_tree(length, rest.get(length)) {
                    return (column, &line[index..]);
                }
            }
            _ => return (column, &line[index..]),
        }
        column += length;
        index += length;
    }
}

/// Whether a run of dots is indentation. Wireshark shows a field's bits in groups of four: `.... ..1.`.
fn draws_tree(dots: usize, next: Option<&u8>) -> bool {
    next.is_some_and(|next| next.is_ascii_alphabetic() || next.is_ascii_whitespace() && dots != 4)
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

/// A line's name, the number of its entry and its value, without quotes or a comment.
fn field(line: &str) -> (&str, Option<usize>, &str) {
    let comment = line.match_indices('#').find(|(start, _)| line[..*start].ends_with([' ', '\t']));
    let line = comment.map_or(line, |(start, _)| &line[..start]).trim_start_matches(['"', '\'']);
    if line.starts_with(|c: char| c.is_ascii_digit()) {
        return ("", None, line);
    }
    let (name, rest) = line.split_at(line.bytes().take_while(|&byte| is_name_byte(byte)).count());
    let (entry, rest) = match entry_number(rest) {
        Some((entry, after)) if !name.is_empty() => (Some(entry), after),
        _ => (None, rest),
    };
    let value = rest.trim_start_matches(['"', '\'']).trim_start_matches([':', '=', ' ', '\t']);
    let value = value.strip_prefix("--- ").unwrap_or(value).trim_end_matches([',', ';', ' ', '\t']);
    let unquoted = ['"', '\''].iter().find_map(|&quote| value.strip_prefix(quote)?.strip_suffix(quote));
    (name, entry, unquoted.unwrap_or(value))
}

/// The number in brackets that a text starts with, and what follows it.
fn entry_number(text: &str) -> Option<(usize, &str)> {
    let (inside, after) = text.trim_ascii_start().strip_prefix('[')?.split_once(']')?;
    Some((inside.trim().parse().ok()?, after))
}
