//! Bytes and text in, a JSON document out, and back: files, links and exported figures.

pub mod carrier;
pub mod decode;
mod json;
pub mod link;
mod nearest;
mod parse;
mod read;

pub use json::Json;
pub(crate) use nearest::essence;
pub use parse::{line_of, parse, parse_trusted};
pub use read::{Read, read};
pub(crate) use read::{read_fields, record};

/// Lists alternatives or members as prose: `a, b or c`.
pub fn join(items: &[String], conjunction: &str) -> String {
    match items {
        [] => String::new(),
        [only] => only.clone(),
        [rest @ .., last] => format!("{} {conjunction} {last}", rest.join(", ")),
    }
}

/// Lists allowed numbers as prose: `1, 2 or 4`.
pub fn any_of(numbers: &[i32]) -> String {
    join(&numbers.iter().map(i32::to_string).collect::<Vec<_>>(), "or")
}

/// Writes thousandths as a decimal with no trailing zeros: 2500 is `2.5`.
pub fn decimal(thousandths: i64) -> String {
    let sign = if thousandths < 0 { "-" } else { "" };
    let size = thousandths.unsigned_abs();
    let text = format!("{sign}{}.{:03}", size / 1000, size % 1000);
    text.trim_end_matches('0').trim_end_matches('.').to_owned()
}

/// Escapes text for XML or HTML content and attributes. Characters that XML forbids become U+FFFD.
pub fn escape_markup(text: &str) -> String {
    let mut escaped = String::with_capacity(text.len());
    for character in text.chars() {
        match character {
            '&' => escaped.push_str("&amp;"),
            '<' => escaped.push_str("&lt;"),
            '>' => escaped.push_str("&gt;"),
            '"' => escaped.push_str("&quot;"),
            '\t' | '\n' | '\r' => escaped.push(' '),
            '\0'..='\u{1f}' | '\u{fffe}' | '\u{ffff}' => escaped.push('\u{fffd}'),
            other => escaped.push(other),
        }
    }
    escaped
}
