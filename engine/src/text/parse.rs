//! Reads JSON as people save it: with comments, trailing commas, bare keys and a word processor's quotes.

use super::json::{Json, shorten, steps};
use crate::error::{Error, Result};
use crate::limits;

/// Parses one document.
///
/// # Errors
/// Names the line where the text stops being JSON, or the limit that it passes.
pub fn parse(text: &str) -> Result<Json> {
    if text.len() > limits::SCENARIO_BYTES {
        let allowed = format!("at most {} bytes", limits::SCENARIO_BYTES);
        return Err(Error::new("scenario", format!("{} bytes", text.len()), allowed));
    }
    Parser::new(text, "").document()
}

/// Parses JSON of the project's own making, whatever its size; null if it is no JSON.
pub fn parse_trusted(text: &str) -> Json {
    Parser::new(text, "").document().unwrap_or_default()
}

/// The line that holds `field`, or else the nearest of its parents.
pub fn line_of(text: &str, field: &str) -> Option<usize> {
    let mut parser = Parser::new(text, field);
    parser.document().ok()?;
    parser.best.map(|offset| parser.line_at(offset))
}

struct Parser<'a> {
    text: &'a str,
    rest: &'a str,
    /// The path whose line is wanted.
    wanted: Vec<&'a str>,
    /// The offset of the deepest step of that path met so far.
    best: Option<usize>,
}

const DOUBLE_QUOTES: &[char] = &['“', '”', '„', '‟', '«', '»', '"'];
const SINGLE_QUOTES: &[char] = &['‘', '’', '‚', '\''];

impl<'a> Parser<'a> {
    fn new(text: &'a str, wanted: &'a str) -> Self {
        Self { text, rest: text, wanted: steps(wanted).collect(), best: None }
    }

    fn document(&mut self) -> Result<Json> {
        let value = self.value(0, true)?;
        match self.peek() {
            None => Ok(value),
            Some(_) => Err(self.unexpected("nothing after the closing bracket")),
        }
    }

    fn offset(&self) -> usize {
        self.text.len() - self.rest.len()
    }

    fn line_at(&self, offset: usize) -> usize {
        let before = &self.text.as_bytes()[..offset];
        let line_end = if before.contains(&b'\n') { b'\n' } else { b'\r' };
        1 + before.iter().filter(|&&byte| byte == line_end).count()
    }

    fn fail(&self, found: &str, allowed: &str) -> Error {
        Error::new("scenario", found, allowed).at_line(Some(self.line_at(self.offset())))
    }

    fn unexpected(&self, allowed: &str) -> Error {
        let line = self.rest.split(['\n', '\r']).next().unwrap_or_default();
        match self.rest {
            "" => self.fail("the end of the text", allowed),
            _ => self.fail(&format!("`{}`", shorten(line)), allowed),
        }
    }

    /// The next character that is neither space, comment nor a Markdown fence.
    fn peek(&mut self) -> Option<char> {
        loop {
            let blank = |c: char| c.is_whitespace() || matches!(c, '\u{feff}' | '\u{200b}' | '\u{1a}');
            self.rest = self.rest.trim_start_matches(blank);
            if ["//", "#", "```"].iter().any(|start| self.rest.starts_with(start)) {
                self.rest = self.rest.trim_start_matches(|c| c != '\n' && c != '\r');
            } else if let Some(comment) = self.rest.strip_prefix("/*") {
                self.rest = comment.split_once("*/").map_or("", |(_, after)| after);
            } else {
                return self.rest.chars().next();
            }
        }
    }

    fn take(&mut self) -> Option<char> {
        let mut characters = self.rest.chars();
        let first = characters.next();
        self.rest = characters.as_str();
        first
    }

    fn eat(&mut self, expected: char) -> bool {
        self.peek() == Some(expected) && self.take().is_some()
    }

    /// `on_path` tells that this value lies on the way to the wanted field.
    fn value(&mut self, depth: usize, on_path: bool) -> Result<Json> {
        if self.eat('{') {
            return self.entries(depth, on_path, '}').map(Json::Object);
        }
        if self.eat('[') {
            let entries = self.entries(depth, on_path, ']')?;
            return Ok(Json::List(entries.into_iter().map(|(_, item)| item).collect()));
        }
        if let Some(text) = self.quoted()? {
            return Ok(Json::Text(text));
        }
        let before = self.rest;
        let word = self.word();
        Ok(match word.to_ascii_lowercase().as_str() {
            "null" => Json::Null,
            "true" => Json::Bool(true),
            "false" => Json::Bool(false),
            _ if is_json_number(word) => Json::Number(word.to_owned()),
            // A bitmap or RV sequence that lost its quotes: 0231.
            _ if !word.is_empty() && word.bytes().all(|b| b.is_ascii_digit()) => word.into(),
            _ => {
                self.rest = before;
                return Err(self.unexpected("a JSON value, such as 4, \"typeB\" or { … }"));
            }
        })
    }

    /// The members of an object, or of a list with their indices as keys.
    fn entries(&mut self, depth: usize, on_path: bool, close: char) -> Result<Vec<(String, Json)>> {
        if depth >= limits::NESTING {
            return Err(self.fail("deeper nesting", &format!("at most {} levels", limits::NESTING)));
        }
        let mut entries: Vec<(String, Json)> = Vec::new();
        while !self.eat(close) {
            if entries.len() >= limits::ENTRIES {
                let allowed = format!("at most {} in one object or list", limits::ENTRIES);
                return Err(self.fail("more entries", &allowed));
            }
            let offset = self.offset();
            let key = if close == ']' { entries.len().to_string() } else { self.key(&entries)? };
            let on_path = on_path && self.wanted.get(depth) == Some(&key.as_str());
            if on_path {
                self.best = Some(offset);
            }
            entries.push((key, self.value(depth + 1, on_path)?));
            if !self.eat(',') && self.peek() != Some(close) {
                return Err(self.unexpected(&format!("a comma or {close}")));
            }
        }
        Ok(entries)
    }

    fn key(&mut self, earlier: &[(String, Json)]) -> Result<String> {
        let key = match self.quoted()? {
            Some(key) => key,
            None => match self.word() {
                "" => return Err(self.unexpected("a field name in quotes, or }")),
                word => word.to_owned(),
            },
        };
        if earlier.iter().any(|(other, _)| *other == key) {
            return Err(self.fail(&format!("\"{}\" twice", shorten(&key)), "each field once"));
        }
        if !self.eat(':') {
            return Err(self.unexpected("a colon after the field name"));
        }
        Ok(key)
    }

    fn word(&mut self) -> &'a str {
        let in_word = |c: char| c.is_ascii_alphanumeric() || "+-._$".contains(c);
        let (word, rest) = self.rest.split_at(self.rest.find(|c| !in_word(c)).unwrap_or(self.rest.len()));
        self.rest = rest;
        word
    }

    fn quoted(&mut self) -> Result<Option<String>> {
        let closers: &[char] = match self.peek() {
            // Curly quotes inside straight ones are part of the text.
            Some('"') => &['"'],
            Some(c) if DOUBLE_QUOTES.contains(&c) => DOUBLE_QUOTES,
            Some(c) if SINGLE_QUOTES.contains(&c) => SINGLE_QUOTES,
            _ => return Ok(None),
        };
        self.take();
        let opened = self.rest;
        let mut text = String::new();
        loop {
            match self.take() {
                Some(c) if closers.contains(&c) && (closers.len() == 1 || self.string_ends_here()) => {
                    return Ok(Some(text));
                }
                Some('\\') => text.push(self.escaped()?),
                Some('\n' | '\r') | None => {
                    self.rest = opened;
                    return Err(self.fail("a quote that is never closed", "a closing quote on the same line"));
                }
                Some(other) => text.push(other),
            }
        }
    }

    /// Tells a closing curly quote from one inside the text, by what follows it.
    fn string_ends_here(&self) -> bool {
        let after = self.rest.trim_start_matches([' ', '\t', '\u{a0}']);
        after.is_empty() || after.starts_with([':', ',', '}', ']', '/', '#', '\n', '\r'])
    }

    fn escaped(&mut self) -> Result<char> {
        Ok(match self.take() {
            Some('n') => '\n',
            Some('t') => '\t',
            Some('r') => '\r',
            Some('b') => '\u{8}',
            Some('f') => '\u{c}',
            Some('u') => {
                let mut units = vec![self.code_unit()?];
                if let (0xd800..0xdc00, Some(low)) = (units[0], self.rest.strip_prefix("\\u")) {
                    self.rest = low;
                    units.push(self.code_unit()?);
                }
                char::decode_utf16(units).flatten().next().unwrap_or('\u{fffd}')
            }
            Some(c) if "\\/".contains(c) || DOUBLE_QUOTES.contains(&c) || SINGLE_QUOTES.contains(&c) => c,
            _ => {
                return Err(self
                    .fail("an unknown escape after \\", "\\\\, \\\", \\n, \\t or \\u and four hex digits"));
            }
        })
    }

    fn code_unit(&mut self) -> Result<u16> {
        let unit = self.rest.get(..4).and_then(|hex| u16::from_str_radix(hex, 16).ok());
        let unit = unit.ok_or_else(|| self.unexpected("four hex digits after \\u"))?;
        self.rest = &self.rest[4..];
        Ok(unit)
    }
}

/// RFC 8259 section 6.
fn is_json_number(word: &str) -> bool {
    let digits = |part: &str| !part.is_empty() && part.bytes().all(|byte| byte.is_ascii_digit());
    let unsigned = word.strip_prefix('-').unwrap_or(word);
    let (mantissa, exponent) = unsigned.split_once(['e', 'E']).unwrap_or((unsigned, "0"));
    let (whole, fraction) = mantissa.split_once(['.', ',']).unwrap_or((mantissa, "0"));
    digits(whole)
        && (whole == "0" || !whole.starts_with('0'))
        && digits(fraction)
        && digits(exponent.strip_prefix(['+', '-']).unwrap_or(exponent))
}
