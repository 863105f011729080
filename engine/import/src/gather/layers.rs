//! Blocks of a gNB's files that are laid over each other, key by key.

use super::facts::{Fact, Level, Notes};
use crate::tree::Node;
use pusch_grid_scenario::{Path, Result};

/// Far more than any set of files has; it bounds the work on a damaged one.
const MOST_LAYERS: usize = 1024;

/// Blocks of the same kind, of which the later override the earlier.
pub struct Layers<'a>(pub Vec<Node<'a>>);

impl<'a> Layers<'a> {
    /// The key as the last block sets it. A key that is left blank is not set.
    pub fn get(&self, key: &str) -> Option<Node<'a>> {
        self.0.iter().rev().find_map(|&layer| set_in(layer, key).next())
    }

    pub fn has_any(&self, keys: &[&str]) -> bool {
        keys.iter().any(|key| self.get(key).is_some())
    }

    /// The blocks of this name.
    pub fn within(&self, key: &str) -> Self {
        Self(self.0.iter().flat_map(|&layer| set_in(layer, key)).take(MOST_LAYERS).collect())
    }

    /// The blocks of this name, each laid over the block that holds it. A paste may have moved a key out of
    /// its block, and the key then still counts.
    pub fn in_or_beside(&self, key: &str) -> Self {
        let with_blocks = |&layer: &Node<'a>| [layer].into_iter().chain(set_in(layer, key));
        Self(self.0.iter().flat_map(with_blocks).take(MOST_LAYERS).collect())
    }

    /// Whether one of these keys stands in a whole file. If none does, the tool's defaults are not known to
    /// apply, since a diff says nothing of the keys that it does not show.
    pub fn has_in_whole_file(&self, keys: &[&str]) -> bool {
        let mut settings =
            self.0.iter().flat_map(|&layer| keys.iter().flat_map(move |key| set_in(layer, key)));
        settings.any(|setting| !setting.line().is_in_excerpt())
    }

    /// Where a block sets a key again, to another value than the first time.
    fn repeated(&self, key: &str) -> Option<Node<'a>> {
        self.0.iter().find_map(|&layer| {
            let mut settings = set_in(layer, key);
            let first = settings.next()?.digest();
            settings.find(|again| again.digest() != first)
        })
    }

    /// Reports the keys that a block sets twice.
    pub fn note_repeated(&self, keys: &[&str], notes: &mut Notes) {
        for again in keys.iter().filter_map(|key| self.repeated(key)) {
            notes.on(Level::Conflict, again, "set a second time, to another value; the first is taken");
        }
    }

    pub fn int(&self, key: &str, high: i32) -> Result<Option<Fact<'a>>> {
        self.get(key).map(|node| Ok(Fact::read(node.int(0, high)?, node))).transpose()
    }

    /// A whole number in the range of a scenario field.
    pub fn int_for(&self, key: &str, field: &Path) -> Result<Option<Fact<'a>>> {
        self.get(key).map(|node| Ok(Fact::read(node.int_for(field)?, node))).transpose()
    }
}

/// Each place where a block sets a key.
///
/// A key with a value holds no others, so a key that is indented below it by mistake counts as its neighbour.
/// A YAML anchor is no value, and nor are further words of a heading.
fn set_in<'a>(block: Node<'a>, key: &str) -> impl Iterator<Item = Node<'a>> {
    let with_strays = |child: Node<'a>| {
        let is_block = child.text().is_empty() || child.text().starts_with('&') || child.text().contains(' ');
        child.all().take(if is_block { 1 } else { usize::MAX })
    };
    block.children().flat_map(with_strays).filter(move |field| field.is(key) && !field.is_blank())
}
