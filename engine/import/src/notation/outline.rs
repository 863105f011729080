//! Reads the notations that nest by indentation: Wireshark's text, other decoders' trees and YAML.

use super::lines::OutlineLine;
use super::{Passage, brackets, is_unset, nesting};
use crate::progress::Progress;
use crate::tree::Tree;
use pusch_grid_scenario::Result;

/// Bounds the memory for lines of one indentation; a message has far fewer.
const LONGEST_RUN: usize = 1 << 16;

/// How far a field is indented. A field lies inside the last one that is indented less.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Indentation {
    column: usize,
    /// Levels that the text does not show: lost with its indentation, or between a list and its entries.
    hidden: usize,
}

impl Indentation {
    fn at(column: usize) -> Self {
        Self { column, hidden: 0 }
    }

    fn deeper(self, levels: usize) -> Self {
        Self { hidden: self.hidden + levels, ..self }
    }
}

struct Reader<'a, 't> {
    tree: &'t mut Tree<'a>,
    /// The tree's depth outside this passage.
    base: usize,
    /// The indentation and name of each open field, the outermost first.
    open: Vec<(Indentation, &'a str)>,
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
    /// Reads lines that follow each other at one indentation, and restores their nesting if it was lost.
    fn run(&mut self, run: &[OutlineLine<'a>], progress: &mut Progress) -> Result<()> {
        if !nesting::is_lost(run) {
            return run.iter().try_for_each(|line| self.line(line, progress));
        }
        let mut holders = nesting::Holders::default();
        for line in run {
            let Some(place) = holders.place(line) else { continue };
            // Each level takes two steps, which leaves room for a list's entries between them.
            let margin = Indentation::at(line.column);
            if place.starts_entry {
                self.open(margin.deeper(2 * place.depth - 1), "", "", line.number)?;
            }
            self.field(margin.deeper(2 * place.depth), line, progress)?;
        }
        Ok(())
    }

    fn line(&mut self, line: &OutlineLine<'a>, progress: &mut Progress) -> Result<()> {
        // YAML lets a list's dashes stand directly below its key.
        for dash in 0..line.dashes {
            self.open(Indentation::at(line.column + 2 * dash + 1), "", "", line.number)?;
        }
        self.field(Indentation::at(line.content_column), line, progress)
    }

    fn field(&mut self, mut at: Indentation, line: &OutlineLine<'a>, progress: &mut Progress) -> Result<()> {
        let OutlineLine { mut name, value, number, .. } = *line;
        if name.is_empty() && value.is_empty() || is_unset(name, value) {
            return Ok(());
        }
        // `name [ 0 ]` and `name [ 1 ]` are two entries of one list.
        if let Some(entry) = line.entry {
            if entry == 0 || !self.open.contains(&(at, name)) {
                self.open(at, name, "", number)?;
            }
            (at, name) = (at.deeper(1), "");
        }
        // YAML may nest by brackets within a line.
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
        self.open.truncate(self.open.partition_point(|&(outer, _)| outer < at));
        self.tree.close_to(self.base + self.open.len());
        self.open.push((at, name));
        self.tree.open(name, value, line)
    }
}
