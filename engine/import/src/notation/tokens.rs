//! The words and punctuation that ASN.1 value notation, JSON and libconfig have in common.

use super::{LOG_ENTRY, Passage, indentation, is_name_byte, newlines};
use std::ops::Range;

pub enum Token {
    /// A name or a value; a string comes without its quotes, and a bit string with them.
    Word(Range<usize>),
    /// `:` or `=`.
    Joint,
    /// `,` or `;`.
    Separator,
    /// An opening bracket, with the bracket that closes it.
    Open(u8),
    Close(u8),
    LogEntry,
}

pub struct Tokens<'a> {
    text: &'a str,
    pub position: usize,
    pub line: usize,
    /// The indentation of the current line.
    pub indentation: usize,
    /// False once a search for `*/` has failed, so that it is not made again.
    comments_end: bool,
}

impl<'a> Tokens<'a> {
    pub fn new(Passage { text, line, .. }: Passage<'a>) -> Self {
        Self { text, position: 0, line, indentation: indentation(text), comments_end: true }
    }

    /// The first byte ahead that is not a space.
    pub fn peek(&self) -> Option<u8> {
        self.rest().trim_ascii_start().first().copied()
    }

    /// Whether a string and a comma come next, as in a list of more than two names.
    pub fn is_in_list_of_names(&self) -> bool {
        let [quote @ (b'"' | b'\''), rest @ ..] = self.rest().trim_ascii_start() else { return false };
        let length = rest.iter().take_while(|&&byte| is_name_byte(byte)).count();
        rest[length..].starts_with(&[*quote, b','])
    }

    /// The length of the rest of a remark such as `(1)` or `(4 bits unused)`, if one has just opened.
    pub fn remark_length(&self) -> Option<usize> {
        const LONGEST: usize = 40;
        let words = self.rest().iter().take(LONGEST).take_while(|&&byte| is_name_byte(byte) || byte == b' ');
        let length = words.count();
        (self.rest().get(length) == Some(&b')')).then_some(length + 1)
    }

    fn rest(&self) -> &'a [u8] {
        &self.text.as_bytes()[self.position..]
    }

    fn skip_while(&mut self, wanted: impl Fn(u8) -> bool) {
        self.position += self.rest().iter().take_while(|&&byte| wanted(byte)).count();
    }

    fn skip_lines(&mut self, length: usize) {
        self.line += newlines(&self.text[self.position..self.position + length]);
        self.position += length;
    }

    fn skip_block_comment(&mut self) {
        match self.text[self.position..].find("*/") {
            Some(length) => self.skip_lines(length + 2),
            None => self.comments_end = false,
        }
    }

    /// An ASN.1 comment ends with its line, or at the next pair of hyphens.
    fn skip_asn1_comment(&mut self) {
        self.skip_while(|byte| byte == b'-');
        while !matches!(self.rest(), [] | [b'\n', ..] | [b'-', b'-', ..]) {
            self.position += 1;
        }
        self.skip_while(|byte| byte == b'-');
    }

    fn string(&mut self) -> Token {
        let start = self.position;
        loop {
            match self.rest() {
                [] | [b'\n', ..] => return Token::Word(start..self.position),
                [b'"', ..] => break,
                [b'\\', b'"' | b'\\', ..] => self.position += 2,
                _ => self.position += 1,
            }
        }
        self.position += 1;
        Token::Word(start..self.position - 1)
    }

    /// Python's `b'\xc0'`, whole, just after its `b`. None if the line does not close it.
    fn python_bytes(&mut self) -> Option<Token> {
        let (start, rest) = (self.position - 1, self.rest());
        let mut length = 1;
        while *rest.get(length).filter(|&&byte| byte != b'\n')? != rest[0] {
            length += if rest[length] == b'\\' { 2 } else { 1 };
        }
        self.skip_lines(length + 1);
        Some(Token::Word(start..self.position))
    }

    /// A bit string, which may be wrapped over lines, or a Python string. None for a mere apostrophe.
    fn single_quoted(&mut self) -> Option<Token> {
        let start = self.position;
        let length = self.rest().iter().take_while(|&&b| is_name_byte(b) || b.is_ascii_whitespace()).count();
        let (range, taken) = match self.rest()[length..] {
            [b'\'', b'B' | b'H' | b'b' | b'h', ..] => (start - 1..start + length + 2, length + 2),
            [b'\'', ..] if !self.rest()[..length].contains(&b'\n') => (start..start + length, length + 1),
            _ => return None,
        };
        self.skip_lines(taken);
        Some(Token::Word(range))
    }
}

impl Iterator for Tokens<'_> {
    type Item = Token;

    fn next(&mut self) -> Option<Token> {
        loop {
            let (start, rest) = (self.position, self.rest());
            let byte = *rest.first()?;
            self.position += 1;
            // A path such as /tmp/*.log opens no comment.
            let follows_word = || start > 0 && is_name_byte(self.text.as_bytes()[start - 1]);
            match rest {
                [b'\n', ..] => {
                    self.line += 1;
                    self.indentation = indentation(&self.text[self.position..]);
                    self.position += self.indentation;
                }
                [b'#', ..] | [b'/', b'/', ..] => self.skip_while(|byte| byte != b'\n'),
                [b'/', b'*', ..] if self.comments_end && !follows_word() => self.skip_block_comment(),
                [b'-', b'-', ..] => self.skip_asn1_comment(),
                [b'"', ..] => return Some(self.string()),
                [b'\'', ..] => {
                    if let Some(token) = self.single_quoted() {
                        return Some(token);
                    }
                }
                [b':' | b'=', ..] => return Some(Token::Joint),
                [b',' | b';', ..] => return Some(Token::Separator),
                [b'{', ..] => return Some(Token::Open(b'}')),
                [b'[', ..] => return Some(Token::Open(b']')),
                [b'(', ..] => return Some(Token::Open(b')')),
                [b'}' | b']' | b')', ..] => return Some(Token::Close(byte)),
                [LOG_ENTRY, ..] => return Some(Token::LogEntry),
                [b'b', b'\'' | b'"', ..] => {
                    return self.python_bytes().or(Some(Token::Word(start..start + 1)));
                }
                [first, ..] if is_name_byte(*first) => {
                    self.skip_while(|byte| is_name_byte(byte) || byte == b'.');
                    return Some(Token::Word(start..self.position));
                }
                _ => {}
            }
        }
    }
}
