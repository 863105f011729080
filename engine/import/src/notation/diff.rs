//! Turns a pasted diff into its new side. Every line stays where it was.

use super::is_name_byte;

/// How much of the new file a diff shows.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Extent {
    Whole,
    Part,
}

/// The marks of an old and of a new line.
#[derive(Clone, Copy)]
struct Marks {
    old: char,
    new: char,
}

const UNIFIED: Marks = Marks { old: '-', new: '+' };
const CLASSIC: Marks = Marks { old: '<', new: '>' };

/// None for text that is no diff.
pub fn new_side(text: &str) -> Option<(String, Extent)> {
    // A line of a hex dump can look like a classic header, so the line after it must have a mark.
    let mut pairs = text.lines().zip(text.lines().skip(1));
    let first_header = pairs.find_map(|(line, next)| {
        let is_marked = line.starts_with('@') || next.starts_with("< ") || next.starts_with("> ");
        marks_after(line).filter(|_| is_marked).map(|_| line)
    });
    if first_header.is_none() && !replaces_a_key(text) {
        return None;
    }
    let is_whole = first_header.is_some_and(|header| header.starts_with("@@ -0,0 "));
    let mut marks = first_header.is_none().then_some(UNIFIED);
    let mut section = "";
    let mut new_side = String::with_capacity(text.len());
    for line in text.lines() {
        if let Some(next) = marks_after(line) {
            marks = Some(next);
            // Git repeats the nearest unindented line above the hunk, which in YAML is the section's key.
            let above = line.splitn(3, "@@").nth(2).unwrap_or_default().trim();
            if above != section && above.ends_with(':') {
                section = above;
                new_side.extend([" ", above]);
            }
        } else if ["diff ", "index ", "+++ ", "--- "].iter().any(|start| line.starts_with(start)) {
            section = "";
        } else if let Some(Marks { old, new }) = marks {
            if let Some(content) = line.strip_prefix([new, ' ']) {
                new_side.extend([" ", content]);
                section = if content.starts_with(char::is_alphabetic) { content.trim() } else { section };
            } else if !line.starts_with([old, '\\']) && line != "---" {
                new_side.push_str(line);
                // Anything else ends a hunk, as when a file follows the diff.
                marks = marks.filter(|_| line.is_empty() || first_header.is_none());
            }
        } else {
            new_side.push_str(line);
        }
        new_side.push('\n');
    }
    Some((new_side, if is_whole { Extent::Whole } else { Extent::Part }))
}

/// For the header of a hunk: `@@ -3,7 +3,7 @@` or `3,4c3`.
fn marks_after(line: &str) -> Option<Marks> {
    if line.starts_with("@@ -") {
        return Some(UNIFIED);
    }
    let is_range = |range: &str| {
        (1..10).contains(&range.len()) && range.split(',').all(|number| number.parse::<u16>().is_ok())
    };
    let (old, new) = line.split_at_checked(line.bytes().take(10).position(|byte| b"acd".contains(&byte))?)?;
    (is_range(old) && is_range(&new[1..])).then_some(CLASSIC)
}

/// Whether a `-` line is soon followed by a `+` line with the same key, as in a diff copied without its headers.
fn replaces_a_key(text: &str) -> bool {
    const NEAR: usize = 16;
    fn key(line: &str, mark: char) -> Option<&str> {
        let content = line.strip_prefix(mark)?.trim_ascii_start();
        let (key, value) = content.split_at(content.bytes().take_while(|&byte| is_name_byte(byte)).count());
        (key.starts_with(char::is_alphabetic) && !value.trim().is_empty()).then_some(key)
    }
    let mut lines = text.lines();
    while let Some(line) = lines.next() {
        if let Some(old) = key(line, '-')
            && lines.clone().take(NEAR).any(|later| key(later, '+') == Some(old))
        {
            return true;
        }
    }
    false
}
