//! Blocks of a gNB's files that are laid over each other, key by key.

use super::facts::Fact;
use crate::tree::Node;
use pusch_grid_scenario::{Path, Result};

/// Blocks of the same kind, of which the later override the earlier.
pub struct Layers<'a>(pub Vec<Node<'a>>);

impl<'a> Layers<'a> {
    /// A key that is left blank is not set.
    pub fn get(&self, key: &str) -> Option<Node<'a>> {
        self.0.iter().rev().find_map(|&layer| set_in(layer, key).next())
    }

    pub fn has_any(&self, keys: &[&str]) -> bool {
        keys.iter().any(|key| self.get(key).is_some())
    }

    pub fn within(&self, key: &str) -> Self {
        Self(self.0.iter().filter_map(|&layer| set_in(layer, key).next()).collect())
    }

    /// Where a block sets a key again, to another value than `first`.
    pub fn repeated(&self, key: &str, first: Node) -> Option<Node<'a>> {
        let layer = self.0.iter().rev().find(|&&layer| set_in(layer, key).next().is_some())?;
        set_in(*layer, key).find(|again| again.word() != first.word())
    }

    pub fn int(&self, key: &str, high: i32) -> Result<Option<Fact<'a>>> {
        self.get(key).map(|node| Ok(Fact::read(node.int(0, high)?, node))).transpose()
    }

    /// A whole number in the range of a scenario field.
    pub fn int_for(&self, key: &str, field: &Path) -> Result<Option<Fact<'a>>> {
        self.get(key).map(|node| Ok(Fact::read(node.int_for(field)?, node))).transpose()
    }
}

fn set_in<'a>(block: Node<'a>, key: &str) -> impl Iterator<Item = Node<'a>> {
    block.children().filter(move |child| child.is(key) && !child.is_blank())
}
