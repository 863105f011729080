//! Reads the notations that nest by brackets: ASN.1 value notation, JSON and libconfig.
//!
//! One lenient grammar serves them all, because logs hold them broken and among prose. A statement is a run
//! of words: each holds the next, and the last is the value unless a bracket opens. So `a b : 1`,
//! `"a": {"b": 1}` and `a = { b = 1; }` give the same tree.

use super::tokens::{Token, Tokens};
use super::{Passage, is_unset};
use crate::progress::Progress;
use crate::tree::Tree;
use crate::value::is_unit;
use pusch_grid_scenario::Result;
use std::ops::Range;

/// A longer run of words is prose, of which only the end can name a field.
const MAX_WORDS: usize = 6;

struct Bracket {
    closer: u8,
    /// The tree's depth before the statement that opened the bracket.
    depth: usize,
    indentation: usize,
}

struct Reader<'a, 't> {
    text: &'a str,
    tokens: Tokens<'a>,
    tree: &'t mut Tree<'a>,
    brackets: Vec<Bracket>,
    /// The statement so far, with the line of each word.
    words: Vec<(Range<usize>, usize)>,
    /// The last token was a `:` or `=`, so a value is due.
    after_joint: bool,
    /// A log entry or a `value` heading has come, and no field since.
    after_heading: bool,
}

pub(super) fn read<'a>(passage: Passage<'a>, tree: &mut Tree<'a>, progress: &mut Progress) -> Result<()> {
    let mut reader = Reader {
        text: passage.text,
        tokens: Tokens::new(passage),
        tree,
        brackets: Vec::new(),
        words: Vec::new(),
        after_joint: false,
        after_heading: false,
    };
    while let Some(token) = reader.tokens.next() {
        progress.at(passage.offset + reader.tokens.position);
        let is_joint =
            matches!(token, Token::Joint) || matches!(token, Token::Separator) && reader.is_choice();
        match token {
            Token::Word(range) => reader.word(range)?,
            Token::Open(closer) => reader.open(closer)?,
            Token::Close(closer) => reader.close(closer)?,
            Token::Joint => {}
            Token::Separator if is_joint => {}
            Token::Separator => {
                reader.end_statement()?;
                reader.after_heading = false;
            }
            Token::LogEntry => {
                reader.end_statement()?;
                reader.after_heading = true;
            }
        }
        reader.after_joint = is_joint;
    }
    reader.end_statement()?;
    reader.abandon_message();
    Ok(())
}

impl Reader<'_, '_> {
    fn is_literal(&self, word: &Range<usize>) -> bool {
        matches!(self.text.as_bytes()[word.clone()], [b'0'..=b'9' | b'\'' | b'-', ..])
    }

    /// Whether the statement has a name and ends in a number or a bit string.
    fn has_value(&self) -> bool {
        matches!(&self.words[..], [_, .., (last, _)] if self.is_literal(last))
    }

    fn is_on_new_line(&self) -> bool {
        self.words.last().is_some_and(|(_, line)| *line < self.tokens.line)
    }

    /// Whether the comma just read parts a CHOICE's name from its value. Python decoders print a CHOICE as
    /// the pair `('setup', {…})`, which JSON turns into `["setup", {…}]`.
    fn is_choice(&self) -> bool {
        let [(word, _)] = &self.words[..] else { return false };
        let Some(before) = self.text[..word.start].strip_suffix(['\'', '"']) else { return false };
        match before.trim_ascii_end().as_bytes().last() {
            Some(b'(') => self.text[..word.start].ends_with('\''),
            Some(b'[') => !self.is_literal(word) && !self.tokens.is_in_list_of_names(),
            _ => false,
        }
    }

    fn word(&mut self, range: Range<usize>) -> Result<()> {
        let word = &self.text[range.clone()];
        let is_octet = word.len() == 2 && word.bytes().all(|byte| byte.is_ascii_hexdigit());
        // A value may be several words: `c0 00`, or `5 ms`.
        let may_be_in_value = is_octet || is_unit(word) || self.is_literal(&range);
        let continues_value = self.has_value() && !self.is_on_new_line() && may_be_in_value;
        if continues_value && let Some((value, _)) = self.words.last_mut() {
            value.end = range.end;
            return Ok(());
        }
        // A line end closes a statement, unless the value has been wrapped onto the next line.
        let is_wrapped = self.after_joint || word.starts_with('\'');
        if self.has_value() || self.is_on_new_line() && !is_wrapped {
            self.end_statement()?;
        }
        if self.words.len() == MAX_WORDS {
            self.words.remove(0);
        }
        self.after_heading |=
            word == "value" && self.tokens.indentation == 0 && self.tokens.peek() != Some(b':');
        self.words.push((range, self.tokens.line));
        Ok(())
    }

    /// Adds the statement to the tree: its last word is the value, and each word before holds the next.
    fn end_statement(&mut self) -> Result<()> {
        let Some((value, line)) = self.words.pop() else { return Ok(()) };
        let (name, line) = self.words.pop().unwrap_or((0..0, line));
        let depth = self.tree.depth();
        self.open_words()?;
        let (name, value) = (&self.text[name], &self.text[value]);
        if !is_unset(name, value) {
            self.tree.leaf(name, value, line)?;
        }
        self.tree.close_to(depth);
        Ok(())
    }

    fn open_words(&mut self) -> Result<()> {
        self.words.drain(..).try_for_each(|(name, line)| self.tree.open(&self.text[name], "", line))
    }

    fn open(&mut self, closer: u8) -> Result<()> {
        let may_be_remark = closer == b')' && self.words.len() >= 2 && !self.after_joint;
        // A remark such as the `(1)` of `kHz30 (1)` is a part of the value.
        if may_be_remark && let Some(length) = self.tokens.remark_length() {
            self.tokens.position += length;
            if let Some((value, _)) = self.words.last_mut() {
                value.end = self.tokens.position;
            }
            return Ok(());
        }
        // Outside a message, square and round brackets are mostly prose, and need not pair up.
        if closer != b'}' && self.brackets.is_empty() && !matches!(self.tokens.peek(), Some(b'{' | b'[')) {
            return Ok(());
        }
        if self.has_value() {
            self.end_statement()?;
        }
        let indentation = self.tokens.indentation;
        let is_outermost = self.brackets.first().is_some_and(|first| indentation <= first.indentation);
        // A message that is still open where the next one begins has been cut short.
        let follows_heading = std::mem::take(&mut self.after_heading);
        if follows_heading && is_outermost {
            self.abandon_message();
        }
        self.brackets.push(Bracket { closer, depth: self.tree.depth(), indentation });
        if self.words.is_empty() { self.tree.open("", "", self.tokens.line) } else { self.open_words() }
    }

    fn close(&mut self, closer: u8) -> Result<()> {
        self.end_statement()?;
        self.after_heading = false;
        // Only a brace closes what prose has left open inside it.
        let innermost = self.brackets.iter().rposition(|bracket| bracket.closer == closer || closer != b'}');
        if let Some(index) = innermost.filter(|&index| self.brackets[index].closer == closer) {
            self.tree.close_to(self.brackets[index].depth);
            self.brackets.truncate(index);
        }
        Ok(())
    }

    fn abandon_message(&mut self) {
        if let Some(first) = self.brackets.first() {
            self.tree.cut_to(first.depth);
        }
        self.brackets.clear();
    }
}
