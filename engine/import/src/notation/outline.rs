//! Reads the notations that nest by indentation: Wireshark's text, other decoders' trees and YAML.

use super::lines::OutlineLine;
use super::{Passage, brackets, is_unset, nesting};
use crate::progress::Progress;
use crate::tree::Tree;
use pusch_grid_scenario::Result;

/// Bounds the memory for lines of one indentation; a message has far fewer.
const LONGEST_RUN: usize = 1 << 16;

/// A line's column, and its depth where that had to be restored.
type Indentation = (usize, usize);

struct Reader<'a, 't> {
    tree: &'t mut Tree<'a>,
    base: usize,
    /// Of each open field.
    open: Vec<Indentation>,
}

pub(super) fn read<'a>(passage: Passage<'a>, tree: &mut Tree<'a>, progress: &mut Progress) -> Result<()> {
    let mut reader = Reader { base: tree.depth(), tree, open: Vec::new() };
    let mut run: Vec<OutlineLine> = Vec::new();
    let mut offset = passage.offset;
    for (text, number) in passage.text.split('\n').zip(passage.line..) {
        offset += text.len() + 1;
        progress.at(offset);
        let Some(line) = OutlineLine::read(text, number) else { continue };
        if run.last().is_some_and(|last| last.column != line.column) || run.len() == LONGEST_RUN {
            reader.run(&run, progress)?;
            run.clear();
        }
        run.push(line);
    }
    reader.run(&run, progress)?;
    reader.tree.close_to(reader.base);
    Ok(())
}

impl<'a> Reader<'a, '_> {
    /// Lines that follow each other at one indentation.
    fn run(&mut self, run: &[OutlineLine<'a>], progress: &mut Progress) -> Result<()> {
        if !nesting::is_lost(run) {
            return run.iter().try_for_each(|line| self.line(line, progress));
        }
        let mut holders = nesting::Holders::default();
        for line in run {
            let Some(place) = holders.place(line) else { continue };
            if place.starts_entry {
                self.open((line.column, 2 * place.depth - 1), "", "", line.number)?;
            }
            self.field((line.column, 2 * place.depth), line, progress)?;
        }
        Ok(())
    }

    fn line(&mut self, line: &OutlineLine<'a>, progress: &mut Progress) -> Result<()> {
        // YAML lets a list's dashes stand directly below its key.
        for dash in 0..line.dashes {
            self.open((line.column + 2 * dash + 1, 0), "", "", line.number)?;
        }
        self.field((line.content_column, 0), line, progress)
    }

    fn field(&mut self, at: Indentation, line: &OutlineLine<'a>, progress: &mut Progress) -> Result<()> {
        let OutlineLine { name, value, number, .. } = *line;
        if name.is_empty() && value.is_empty() || is_unset(name, value) {
            return Ok(());
        }
        if value.starts_with('{') || value.starts_with('[') && value.contains('{') {
            self.open(at, name, "", number)?;
            let inside = value.strip_prefix('{').and_then(|value| value.strip_suffix('}'));
            let inside = inside.or(value.strip_prefix('[')).unwrap_or(value);
            return brackets::read(Passage { text: inside, offset: 0, line: number }, self.tree, progress);
        }
        if let Some((alternative, value)) = line.alternative() {
            self.open(at, name, "", number)?;
            self.tree.leaf(alternative, value, number)?;
        } else {
            self.open(at, name, value, number)?;
        }
        if line.is_dotted {
            self.tree.mark_decimal();
        }
        Ok(())
    }

    fn open(&mut self, at: Indentation, name: &'a str, value: &'a str, line: usize) -> Result<()> {
        self.open.truncate(self.open.partition_point(|&outer| outer < at));
        self.tree.close_to(self.base + self.open.len());
        self.open.push(at);
        self.tree.open(name, value, line)
    }
}
