//! Reads JSON as people save it, within the limits, and says in plain words where it goes wrong.

use super::tidy::tidy;
use crate::spell::clipped;
use crate::{Error, Path, Result, limits};
use jsonc_parser::common::Ranged;
use jsonc_parser::errors::{ParseError, ParseErrorKind};
use jsonc_parser::{CollectOptions, ParseOptions, ParseStringErrorKind, ast, parse_to_ast};
use serde_json::{Map, Value};

const ANY_VALUE: &str = "a JSON value, such as 4, \"typeB\" or { … }";

const OPTIONS: ParseOptions = ParseOptions {
    allow_trailing_commas: true,
    allow_loose_object_property_names: true,
    // `tidy` has taken these out.
    allow_comments: false,
    allow_single_quoted_strings: false,
    // These are more likely slips than spellings.
    allow_missing_commas: false,
    allow_hexadecimal_numbers: false,
    allow_unary_plus_numbers: false,
    allow_bare_decimal_point_numbers: false,
    allow_non_finite_numbers: false,
    allow_extended_string_escapes: false,
};

/// Parses one JSON value.
///
/// # Errors
/// Names the line where the text stops being JSON, or the limit that it passes.
pub fn parse(text: &str) -> Result<Value> {
    if text.len() > limits::SCENARIO_BYTES {
        let allowed = format!("at most {} bytes", limits::SCENARIO_BYTES);
        return Err(Error::about("scenario", format!("{} bytes", text.len()), allowed));
    }
    let source = Source(tidy(text));
    source.value(source.syntax()?, 0)
}

/// The line that holds `field`, or else the nearest of its parents.
pub fn line_of(text: &str, field: &Path) -> Option<usize> {
    let source = Source(tidy(text));
    let root = source.syntax().ok()?;
    let mut node = &root;
    let mut offset = None;
    for step in field.steps() {
        let child = match node {
            ast::Value::Object(object) => {
                object.get(step).map(|property| (property.start(), &property.value))
            }
            ast::Value::Array(array) => {
                let item = step.parse().ok().and_then(|index: usize| array.elements.get(index));
                item.map(|item| (item.start(), item))
            }
            _ => None,
        };
        let Some((start, child)) = child else { break };
        offset = Some(start);
        node = child;
    }
    offset.map(|offset| source.line_at(offset))
}

/// Tidied text.
struct Source(String);

impl Source {
    fn syntax(&self) -> Result<ast::Value<'_>> {
        let parsed = parse_to_ast(&self.0, &CollectOptions::default(), &OPTIONS);
        let value = parsed.map_err(|error| self.reworded(&error))?.value;
        value.ok_or_else(|| Error::about("scenario", "empty text", ANY_VALUE))
    }

    fn value(&self, node: ast::Value, depth: usize) -> Result<Value> {
        Ok(match node {
            ast::Value::NullKeyword(_) => Value::Null,
            ast::Value::BooleanLit(flag) => flag.value.into(),
            ast::Value::StringLit(text) => text.value.into(),
            ast::Value::NumberLit(number) => exact_number(number.value),
            ast::Value::Array(array) => {
                self.within_limits(array.start(), depth, array.elements.len())?;
                array.elements.into_iter().map(|item| self.value(item, depth + 1)).collect::<Result<_>>()?
            }
            ast::Value::Object(object) => {
                self.within_limits(object.start(), depth, object.properties.len())?;
                let mut fields = Map::new();
                for property in object.properties {
                    let offset = property.start();
                    let key = property.name.into_string();
                    if fields.contains_key(&key) {
                        return Err(self.fault(
                            offset,
                            &format!("\"{}\" twice", clipped(&key)),
                            "each field once",
                        ));
                    }
                    fields.insert(key, self.value(property.value, depth + 1)?);
                }
                fields.into()
            }
        })
    }

    fn within_limits(&self, offset: usize, depth: usize, entries: usize) -> Result<()> {
        if depth >= limits::NESTING {
            return Err(self.too_deep(offset));
        }
        if entries > limits::ENTRIES {
            let allowed = format!("at most {} in one object or list", limits::ENTRIES);
            return Err(self.fault(offset, "more entries", &allowed));
        }
        Ok(())
    }

    fn reworded(&self, error: &ParseError) -> Error {
        let offset = error.range().start;
        let end = self.0.len();
        match error.kind() {
            ParseErrorKind::NestingDepthExceeded => self.too_deep(offset),
            ParseErrorKind::String(ParseStringErrorKind::UnterminatedStringLiteral) => {
                self.fault(offset, "a quote that is never closed", "a closing quote on the same line")
            }
            ParseErrorKind::String(_) => self.fault(
                offset,
                "an unknown escape after \\",
                "\\\\, \\\", \\n, \\t or \\u and four hex digits",
            ),
            ParseErrorKind::ExpectedComma => self.unexpected(offset, "a comma or a closing bracket"),
            ParseErrorKind::UnterminatedObject => self.unexpected(end, "a comma or }"),
            ParseErrorKind::UnterminatedArray => self.unexpected(end, "a comma or ]"),
            ParseErrorKind::ExpectedColonAfterObjectKey => {
                self.unexpected(offset, "a colon after the field name")
            }
            ParseErrorKind::ExpectedStringObjectProperty | ParseErrorKind::UnexpectedTokenInObject => {
                self.unexpected(offset, "a field name in quotes, or }")
            }
            ParseErrorKind::MultipleRootJsonValues => {
                self.unexpected(offset, "nothing after the closing bracket")
            }
            _ => self.unexpected(offset, ANY_VALUE),
        }
    }

    fn too_deep(&self, offset: usize) -> Error {
        self.fault(offset, "deeper nesting", &format!("at most {} levels", limits::NESTING))
    }

    /// Quotes the first text from `offset` on.
    fn unexpected(&self, offset: usize, allowed: &str) -> Error {
        let rest = self.0.get(offset..).unwrap_or_default().trim_start();
        let found = match rest.split(['\n', '\r']).next() {
            None | Some("") => "the end of the text".to_owned(),
            Some(line) => format!("`{}`", clipped(line.trim_end())),
        };
        self.fault(self.0.len() - rest.len(), &found, allowed)
    }

    fn fault(&self, offset: usize, found: &str, allowed: &str) -> Error {
        Error::about("scenario", found, allowed).at_line(Some(self.line_at(offset)))
    }

    fn line_at(&self, offset: usize) -> usize {
        let before = &self.0.as_bytes()[..offset.min(self.0.len())];
        let line_end = if before.contains(&b'\n') { b'\n' } else { b'\r' };
        1 + before.iter().filter(|&&byte| byte == line_end).count()
    }
}

/// A number that would lose digits stays text, as an unquoted bitmap of 64 bits must.
fn exact_number(spelling: &str) -> Value {
    const EXACT_DIGITS: usize = 15;
    let number = spelling.parse::<serde_json::Number>().ok();
    let is_exact = |number: &serde_json::Number| !number.is_f64() || spelling.len() <= EXACT_DIGITS;
    number.filter(is_exact).map_or_else(|| spelling.into(), Value::Number)
}
