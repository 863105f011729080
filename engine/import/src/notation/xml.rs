//! Reads XER, passing over the log around it.
//!
//! An XML library would refuse what logs do to XER: prose between the messages, messages that break off, and
//! other threads' entries in the middle of a tag. So the text is split at each `<`, and read tag by tag.

use super::{INTERRUPTION, LOG_ENTRY, Passage, is_name_byte, newlines};
use crate::progress::Progress;
use crate::tree::Tree;
use pusch_grid_scenario::Result;

/// What follows a `<`.
enum Tag<'a> {
    /// `<name>`, with the text up to the next `<`.
    Start { name: &'a str, content: &'a str },
    /// `</name>`.
    End(&'a str),
    /// `<name/>`, which is how XER writes an enumerated value.
    Empty(&'a str),
}

impl<'a> Tag<'a> {
    /// None for a declaration, a comment or a `<` in prose.
    fn read(piece: &'a str) -> Option<Self> {
        let (inside, content) = piece.split_once('>')?;
        // An interruption may have left a line end inside the tag.
        let inside = trimmed(inside);
        if let Some(name) = inside.strip_prefix('/') {
            return Some(Self::End(trimmed(name)));
        }
        let name = &inside[..inside.bytes().take_while(|&byte| is_name_byte(byte)).count()];
        if !name.starts_with(|c: char| c.is_ascii_alphabetic()) {
            return None;
        }
        Some(if inside.ends_with('/') { Self::Empty(name) } else { Self::Start { name, content } })
    }
}

/// The message that is being read.
struct Message<'a, 't> {
    tree: &'t mut Tree<'a>,
    /// The tree's depth outside the message.
    base: usize,
    /// The elements whose end tags have not come yet, the outermost first.
    open: Vec<&'a str>,
    /// Its inner tags are indented, so a start tag at the margin belongs to another message.
    is_indented: bool,
}

impl<'a> Message<'a, '_> {
    /// Opens an element. `before` is the text between the previous `<` and this one.
    fn start(&mut self, name: &'a str, value: &'a str, before: &str, line: usize) -> Result<()> {
        // A message that is still open where the next one begins has been cut short.
        let starts_log_entry = before.ends_with(char::from(LOG_ENTRY));
        if starts_log_entry || self.is_indented && is_at_margin(before) {
            self.break_off();
        }
        self.open.push(name);
        self.tree.open(name, value, line)
    }

    /// Closes an element, and any inside it that lack their end tags. An end tag with no start is passed
    /// over.
    fn end(&mut self, name: &str) {
        if let Some(index) = self.open.iter().rposition(|&opened| opened == name) {
            self.tree.cut_to(self.base + index + 1);
            self.tree.close();
            self.open.truncate(index);
        }
    }

    fn break_off(&mut self) {
        self.tree.cut_to(self.base);
        self.open.clear();
        self.is_indented = false;
    }
}

pub(super) fn read<'a>(passage: Passage<'a>, tree: &mut Tree<'a>, progress: &mut Progress) -> Result<()> {
    let mut message = Message { base: tree.depth(), tree, open: Vec::new(), is_indented: false };
    let mut pieces = passage.text.split('<').peekable();
    let mut before = pieces.next().unwrap_or_default();
    let (mut line, mut offset) = (passage.line, passage.offset);
    while let Some(piece) = pieces.next() {
        line += newlines(before);
        offset += before.len() + 1;
        progress.at(offset);
        if before.ends_with([' ', '\t']) && !message.open.is_empty() {
            message.is_indented = true;
        }
        match Tag::read(piece) {
            Some(Tag::Start { name, content }) => {
                let value = value_in(content);
                // Text with no end tag after it is prose, such as `<unknown> cause`.
                let ends_next = pieces.peek().is_some_and(|next| next.starts_with('/'));
                if value.is_empty() || ends_next {
                    message.start(name, value, before, line)?;
                }
            }
            Some(Tag::End(name)) => message.end(name),
            Some(Tag::Empty(name)) => message.tree.leaf(name, "", line)?,
            None => {}
        }
        before = piece;
    }
    message.break_off();
    Ok(())
}

/// The text without white space or the marks of log entries at its ends.
fn trimmed(text: &str) -> &str {
    text.trim_matches(|c: char| c <= ' ')
}

/// Whether the tag after this text starts a line, and would have done so had no log entry come between.
fn is_at_margin(before: &str) -> bool {
    let Some(lines) = before.strip_suffix('\n') else { return false };
    let lines = lines.trim_end_matches(['\n', char::from(LOG_ENTRY)]);
    // An entry that came just after the tag's indentation has taken that indentation for itself.
    let last_line = lines.rsplit_once('\n').map_or("", |(_, line)| line);
    let took_indentation = last_line.starts_with([' ', '\t']) && !last_line.trim_ascii().is_empty();
    !lines.ends_with(char::from(INTERRUPTION)) && !took_indentation
}

/// An element's value, given the text after its start tag.
fn value_in(content: &str) -> &str {
    let text = trimmed(content);
    let is_numeric = |text: &str| text.bytes().all(|b| b.is_ascii_hexdigit() || b <= b' ' || b == b'-');
    // The usual case: a value on one line, or a long bit string that is wrapped.
    if !content.contains('\n') || is_numeric(text) {
        return text;
    }
    // Lines of the log stand in the element, and its value is the line that has only digits.
    let mut lines = text.lines().map(|line| trimmed(before_entry(line)));
    if let Some(value) = lines.find(|line| !line.is_empty() && is_numeric(line)) {
        return value;
    }
    // Text that starts on a line of its own is a log entry between two elements.
    if content.starts_with('\n') { "" } else { text }
}

/// A line up to where a log entry starts in it, with a tag such as `[PHY]` or with a time of day.
fn before_entry(line: &str) -> &str {
    const HOUR_DIGITS: usize = 2;
    let Some(mark) = line.find(['[', ':']) else { return line };
    let start = if line[mark..].starts_with(':') { mark.saturating_sub(HOUR_DIGITS) } else { mark };
    line.get(..start).unwrap_or(line)
}
