//! Text in, one tree out: strips what a log adds, tells the notations apart and reads each.

mod brackets;
mod clean;
mod diff;
mod holders;
mod interruption;
mod landmarks;
mod lines;
mod nesting;
mod outline;
mod prefix;
mod tokens;
mod xml;

pub use clean::{Cleaned, clean};
pub use landmarks::landmarks;

use super::progress::Progress;
use super::tree::Tree;
use pusch_grid_scenario::Result;

pub const ASN1: &str = "ASN.1 value notation";
pub const JSON: &str = "JSON";
pub const XER: &str = "XER";
pub const OUTLINE: &str = "Wireshark or other indented text";

/// Stands in cleaned text where a log entry began.
const LOG_ENTRY: u8 = 1;
/// Stands where a log entry broke into a line of XER, which goes on in the next line.
const INTERRUPTION: u8 = 2;

/// A stretch of the text, with its place in the whole.
#[derive(Clone, Copy)]
struct Passage<'a> {
    text: &'a str,
    offset: usize,
    line: usize,
}

/// Reads cleaned text. Each root of the tree is a passage, named after its notation.
pub fn parse<'a>(text: &'a str, tree: &mut Tree<'a>, progress: &mut Progress) -> Result<()> {
    progress.stage(50, text.len());
    let passages = landmarks::passages(text, progress);
    progress.stage(80, text.len());
    for (notation, passage) in passages {
        tree.open(notation, "", passage.line)?;
        match notation {
            XER => xml::read(passage, tree, progress)?,
            OUTLINE => outline::read(passage, tree, progress)?,
            _ => brackets::read(passage, tree, progress)?,
        }
        tree.close();
    }
    Ok(())
}

/// Whether a value says that its field is not set. An alternative of type NULL is chosen by the same word.
fn is_unset(name: &str, value: &str) -> bool {
    const ABSENT: [&str; 7] =
        ["not present", "notPresent", "absent", "not configured", "not set", "omitted", "n/a"];
    let is_alternative = || ["release", "allDownlink", "allUplink"].contains(&name);
    let says_absent = ABSENT.iter().any(|words| value.eq_ignore_ascii_case(words));
    let is_null = matches!(value, "null" | "Null" | "None" | "~") && !is_alternative();
    !name.is_empty() && (is_null || says_absent)
}

fn indentation(line: &str) -> usize {
    line.bytes().take_while(|byte| matches!(byte, b' ' | b'\t')).count()
}

fn is_name_byte(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || matches!(byte, b'-' | b'_')
}

fn newlines(text: &str) -> usize {
    text.bytes().filter(|&byte| byte == b'\n').count()
}
