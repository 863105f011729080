//! Text in, one tree out: strips what a log adds, tells the notations apart and reads each.

mod brackets;
mod clean;
mod landmarks;
mod outline;
mod prefix;
mod tokens;
mod xml;

pub use clean::clean;

use super::progress::Progress;
use super::tree::Tree;
use pusch_grid_scenario::Result;

pub const ASN1: &str = "ASN.1 value notation";
pub const JSON: &str = "JSON";
pub const XER: &str = "XER";
pub const OUTLINE: &str = "Wireshark or other indented text";

/// Stands in cleaned text where a log entry began.
const LOG_ENTRY: u8 = 1;

/// A stretch of the text, with its place in the whole.
#[derive(Clone, Copy)]
struct Passage<'a> {
    text: &'a str,
    offset: usize,
    line: usize,
}

/// Reads cleaned text. Each root of the tree is a passage, named after its notation.
pub fn parse<'a>(text: &'a str, progress: &mut Progress) -> Result<Tree<'a>> {
    let mut tree = Tree::default();
    progress.stage(50, text.len());
    let passages = landmarks::passages(text, progress);
    progress.stage(80, text.len());
    for (notation, passage) in passages {
        tree.open(notation, "", passage.line)?;
        match notation {
            XER => xml::read(passage, &mut tree, progress)?,
            OUTLINE => outline::read(passage, &mut tree, progress)?,
            _ => brackets::read(passage, &mut tree, progress)?,
        }
        tree.close();
    }
    Ok(tree)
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
