//! Turns a pasted diff into its new side. Every line stays where it was.

use super::is_name_byte;
use crate::source::Excerpt;

/// The new side of a diff.
pub struct NewSide {
    pub text: String,
    /// The stretches that show only a part of their file. A file that the diff creates is shown whole.
    pub excerpts: Vec<Excerpt>,
}

/// The marks of an old and of a new line.
#[derive(Clone, Copy)]
struct Marks {
    old: char,
    new: char,
}

const UNIFIED: Marks = Marks { old: '-', new: '+' };
const CLASSIC: Marks = Marks { old: '<', new: '>' };

const FILE_HEADERS: [&str; 4] = ["diff ", "index ", "+++ ", "--- "];

/// None for text that is no diff.
pub fn new_side(text: &str) -> Option<NewSide> {
    let has_headers = has_hunk_header(text);
    if !has_headers && !replaces_a_key(text) {
        return None;
    }
    // The marks of the hunk that is being read. A diff without headers is one hunk.
    let mut marks = if has_headers { None } else { Some(UNIFIED) };
    let mut is_excerpt = !has_headers;
    // The last unindented line, which in YAML is the key of a section.
    let mut section = "";
    let mut side = NewSide { text: String::with_capacity(text.len()), excerpts: Vec::new() };
    for (line, number) in text.lines().zip(1..) {
        if let Some(of_hunk) = marks_after(line) {
            marks = Some(of_hunk);
            is_excerpt = !line.starts_with("@@ -0,0 ");
            // Git repeats the section's key in the header, so the hunk's keys can be put under it.
            let above = line.splitn(3, "@@").nth(2).unwrap_or_default().trim();
            if above != section && above.ends_with(':') {
                section = above;
                side.text.extend([" ", above]);
            }
        } else if FILE_HEADERS.iter().any(|start| line.starts_with(start)) {
            section = "";
        } else if let Some(Marks { old, new }) = marks {
            if let Some(content) = line.strip_prefix([new, ' ']) {
                side.text.extend([" ", content]);
                if content.starts_with(char::is_alphabetic) {
                    section = content.trim();
                }
            } else if !line.starts_with([old, '\\']) && line != "---" {
                // A line with no mark ends the hunk, as when a whole file follows the diff.
                side.text.push_str(line);
                if has_headers && !line.is_empty() {
                    marks = None;
                    is_excerpt = false;
                }
            }
        } else {
            side.text.push_str(line);
        }
        side.text.push('\n');
        if is_excerpt {
            side.add_to_excerpt(number);
        }
    }
    Some(side)
}

impl NewSide {
    fn add_to_excerpt(&mut self, line: usize) {
        match self.excerpts.last_mut() {
            Some(excerpt) if excerpt.last_line + 1 == line => excerpt.last_line = line,
            _ => self.excerpts.push(Excerpt { first_line: line, last_line: line }),
        }
    }
}

fn has_hunk_header(text: &str) -> bool {
    text.lines().zip(text.lines().skip(1)).any(|(line, next)| {
        // A line of a hex dump can look like a classic header, so the line after that must have a mark.
        let is_borne_out = line.starts_with('@') || next.starts_with("< ") || next.starts_with("> ");
        is_borne_out && marks_after(line).is_some()
    })
}

/// If the line heads a hunk, as `@@ -3,7 +3,7 @@` and `3,4c3` do, the marks that the hunk uses.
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

/// Whether a `-` line is soon followed by a `+` line with the same key, as in a diff without its headers.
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
