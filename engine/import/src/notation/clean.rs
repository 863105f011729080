//! Takes out what terminals, editors and loggers add. Line numbers and indentation stay as they were.

use super::landmarks::landmarks;
use super::{INTERRUPTION, LOG_ENTRY, diff, interruption, prefix};
use crate::progress::Progress;
use crate::source::Excerpt;

pub struct Cleaned {
    pub text: String,
    pub is_diff: bool,
    /// The stretches of a diff that show only a part of their file.
    pub excerpts: Vec<Excerpt>,
}

pub fn clean(text: &str, progress: &mut Progress) -> Cleaned {
    progress.stage(10, text.len());
    let plain = plain_characters(text, progress);
    let new_side = diff::new_side(&plain);
    let is_diff = new_side.is_some();
    let (plain, excerpts) = match new_side {
        Some(side) => (side.text, side.excerpts),
        None => (plain, Vec::new()),
    };
    progress.stage(25, plain.len());
    let prefixes = prefix::learn(&plain, progress);
    progress.stage(35, plain.len());
    let (mut cleaned, mut offset) = (String::with_capacity(plain.len() + 1), 0);
    for line in plain.split('\n') {
        offset += line.len() + 1;
        progress.at(offset);
        let line = prefixes.iter().find_map(|sample| prefix::strip(line, sample)).unwrap_or(line);
        // Of a log entry only its mark is kept, and the start of a message, if it holds one.
        if is_log_entry(line) {
            cleaned.push(char::from(LOG_ENTRY));
            cleaned.push_str(message_in(line));
        } else {
            let own = interruption::without(line);
            cleaned.push_str(own);
            if own.len() < line.len() {
                cleaned.push(char::from(INTERRUPTION));
            }
        }
        cleaned.push('\n');
    }
    Cleaned { text: cleaned, is_diff, excerpts }
}

/// Drops colour escapes and control characters, and undoes a word processor's quotes and spaces.
fn plain_characters(text: &str, progress: &mut Progress) -> String {
    // The escape character itself, and how `cat -v`, syslog, source code and a lossy paste show it.
    const ESCAPES: [&str; 8] =
        ["\x1b[", "^[[", "#033[", "\\033[", "\\x1b[", "\\u001b[", "\u{241b}[", "\u{fffd}["];
    let carriage_return_ends_lines = !text.trim_end().contains('\n');
    let (mut plain, mut rest) = (String::with_capacity(text.len()), text);
    let is_special = |byte: u8| !matches!(byte, b' '..=b'~' | b'\t') || matches!(byte, b'^' | b'#' | b'\\');
    while let Some(start) = rest.bytes().position(is_special) {
        plain.push_str(&rest[..start]);
        rest = &rest[start..];
        progress.at(text.len() - rest.len());
        let mut characters = rest.chars();
        let character = characters.next().unwrap_or_default();
        if character != '\n'
            && let Some(escape) = ESCAPES.iter().find_map(|escape| rest.strip_prefix(escape))
        {
            let end = escape.trim_start_matches(|c: char| c.is_ascii_digit() || c == ';' || c == '?');
            rest = end.strip_prefix(|c: char| c.is_ascii_alphabetic()).unwrap_or(end);
            continue;
        }
        rest = characters.as_str();
        match character {
            '\r' if carriage_return_ends_lines && !rest.starts_with('\n') => plain.push('\n'),
            '\n' => plain.push('\n'),
            '\0'..='\x1f' | '\u{feff}' | '\u{200b}' => {}
            '‘' | '’' => plain.push('\''),
            '“' | '”' => plain.push('"'),
            '\u{2010}'..='\u{2013}' | '\u{2212}' => plain.push('-'),
            // Lines that draw a tree are indentation.
            '\u{2500}'..='\u{257f}' => plain.push(' '),
            other => plain.push(if other.is_whitespace() { ' ' } else { other }),
        }
    }
    plain + rest
}

/// Whether a line starts at the margin with a time of day or a tag such as `[NR_RRC]`.
pub fn is_log_entry(line: &str) -> bool {
    if !line.starts_with(|c: char| c.is_ascii_alphanumeric() || c == '[') {
        return false;
    }
    let head = &line.as_bytes()[..line.len().min(40)];
    // What follows a bracket or a quote is a message's own text.
    let head = head.split(|byte| b"{<\"'=".contains(byte)).next().unwrap_or_default();
    let is_time =
        |w: &[u8]| w[1] == b':' && w[4] == b':' && [0, 2, 3, 5].iter().all(|&i| w[i].is_ascii_digit());
    // Some loggers put the seconds since their start before the tag.
    let after_seconds = head.iter().position(|byte| !b"0123456789. ".contains(byte)).unwrap_or(0);
    let is_tag =
        matches!(head[after_seconds..], [b'[', b'A'..=b'Z' | b'a'..=b'z', ..]) && head.contains(&b']');
    is_tag || head.windows(6).any(is_time)
}

/// The start of a message that a log entry holds; empty for the other entries, which may interrupt one.
fn message_in(entry: &str) -> &str {
    let entry = entry.trim_end();
    let opener = entry.find(['{', '<']);
    let start = match landmarks(entry).next() {
        Some((name, _)) => {
            let quote = entry[..name.start].strip_suffix('"').map_or(name.start, str::len);
            Some(opener.map_or(quote, |opener| opener.min(quote)))
        }
        // A message whose first known name is on a later line.
        None if entry.ends_with(['{', '>']) => opener,
        None => None,
    };
    start.map_or("", |start| &entry[start..])
}
