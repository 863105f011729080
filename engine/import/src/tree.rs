//! The one tree that every notation is read into, held flat so that a large log costs one allocation.

use crate::source::{Line, Source};
use pusch_grid_scenario::{Error, Result};

/// Levels of fields inside each other. An RRC message inside F1AP, as Wireshark prints it, has about 50.
pub const MAX_DEPTH: usize = 128;
/// Bounds the memory that a file of very short words can take.
const MAX_FIELDS: usize = 1 << 23;

struct Entry<'a> {
    name: &'a str,
    value: &'a str,
    source: &'a Source,
    line: u32,
    /// Entries in the subtree, this one included; they follow it directly.
    size: u32,
    /// Length of the name without its release suffix.
    stem: u16,
    /// The text ends before the field does.
    is_cut: bool,
    /// The tool that printed it writes bit strings as decimal numbers.
    is_decimal: bool,
}

#[derive(Default)]
pub struct Tree<'a> {
    entries: Vec<Entry<'a>>,
    open: Vec<usize>,
    /// The file that is being read.
    pub source: &'a Source,
}

impl<'a> Tree<'a> {
    /// Starts a field that later ones go into. A list entry has an empty name.
    pub fn open(&mut self, name: &'a str, value: &'a str, line: usize) -> Result<()> {
        let refuse = |found, allowed| Err(Error::about("file", found, allowed).at_line(Some(line)));
        if self.open.len() > MAX_DEPTH {
            return refuse("nesting that is too deep", format!("at most {MAX_DEPTH} levels"));
        }
        if self.entries.len() == MAX_FIELDS {
            return refuse(
                "too many fields",
                format!("at most {MAX_FIELDS}; cut the log to the RRC messages"),
            );
        }
        self.open.push(self.entries.len());
        let stem = u16::try_from(stem(name).len()).unwrap_or(0);
        self.entries.push(Entry {
            name,
            value,
            source: self.source,
            line: line as u32,
            size: 1,
            stem,
            is_cut: false,
            is_decimal: false,
        });
        Ok(())
    }

    pub fn close(&mut self) {
        if let Some(index) = self.open.pop() {
            self.entries[index].size = (self.entries.len() - index) as u32;
        }
    }

    pub fn leaf(&mut self, name: &'a str, value: &'a str, line: usize) -> Result<()> {
        self.open(name, value, line).map(|()| self.close())
    }

    /// Marks the newest field as printed by a tool that writes a bit string as a decimal number.
    pub fn mark_decimal(&mut self) {
        if let Some(entry) = self.entries.last_mut() {
            entry.is_decimal = true;
        }
    }

    pub fn depth(&self) -> usize {
        self.open.len()
    }

    pub fn close_to(&mut self, depth: usize) {
        while self.open.len() > depth {
            self.close();
        }
    }

    /// Closes fields whose ends the text lacks, and marks them so.
    pub fn cut_to(&mut self, depth: usize) {
        for &index in self.open.iter().skip(depth) {
            self.entries[index].is_cut = true;
        }
        self.close_to(depth);
    }

    pub fn roots(&self) -> impl Iterator<Item = Node<'_>> {
        siblings(&self.entries)
    }
}

/// A field with everything inside it.
#[derive(Clone, Copy)]
pub struct Node<'a>(&'a [Entry<'a>]);

fn siblings<'a>(mut rest: &'a [Entry<'a>]) -> impl Iterator<Item = Node<'a>> {
    std::iter::from_fn(move || {
        let (subtree, after) = rest.split_at(rest.first()?.size as usize);
        rest = after;
        Some(Node(subtree))
    })
}

impl<'a> Node<'a> {
    pub fn name(self) -> &'a str {
        self.0[0].name
    }

    pub fn text(self) -> &'a str {
        self.0[0].value
    }

    pub fn line(self) -> Line<'a> {
        Line { source: self.0[0].source, number: self.0[0].line as usize }
    }

    pub fn is_decimal(self) -> bool {
        self.0[0].is_decimal
    }

    pub fn is_cut(self) -> bool {
        self.0[0].is_cut
    }

    pub fn is_leaf(self) -> bool {
        self.0.len() == 1
    }

    /// Whether the field has no value and holds nothing.
    pub fn is_blank(self) -> bool {
        self.is_leaf() && self.text().is_empty()
    }

    /// Whether the name ends in a release, such as `-r16` or `-v1530`.
    pub fn is_extension(self) -> bool {
        usize::from(self.0[0].stem) < self.name().len()
    }

    /// The release that the name ends in: 16 for `-r16` and for `-v1610`.
    pub fn release(self) -> Option<u8> {
        self.name().get(usize::from(self.0[0].stem) + 2..)?.get(..2)?.parse().ok()
    }

    /// Whether it has this name, in any release.
    pub fn is(self, name: &str) -> bool {
        same_name(&self.name().as_bytes()[..usize::from(self.0[0].stem)], name.as_bytes())
    }

    pub fn is_any(self, names: &[&str]) -> bool {
        names.iter().any(|name| self.is(name))
    }

    pub fn children(self) -> impl Iterator<Item = Self> {
        siblings(&self.0[1..])
    }

    /// This field and every field inside it, in the order of the text.
    pub fn all(self) -> impl Iterator<Item = Self> {
        (0..self.0.len()).map(move |start| Self(&self.0[start..start + self.0[start].size as usize]))
    }

    pub fn child(self, name: &str) -> Option<Self> {
        self.children().find(|child| child.is(name))
    }

    /// The first field of this name at any depth, since each notation adds levels of its own.
    pub fn find(self, name: &str) -> Option<Self> {
        self.all().skip(1).find(|node| node.is(name))
    }

    /// Like `find`, where a later release's field overrides the first: `repK-v1710` over `repK`.
    pub fn latest(self, name: &str) -> Option<Self> {
        let release = |node: &Self| node.name().as_bytes().get(usize::from(node.0[0].stem) + 2..);
        self.all().skip(1).filter(|node| node.is(name)).max_by_key(release)
    }

    /// The entries of a list: the outermost nodes that hold one of these fields directly.
    pub fn records(self, fields: &[&str]) -> Vec<Self> {
        let (mut records, mut start) = (Vec::new(), 0);
        while let Some(entry) = self.0.get(start) {
            let node = Self(&self.0[start..start + entry.size as usize]);
            let is_record = node.children().any(|child| child.is_any(fields));
            if is_record {
                records.push(node);
                start += node.0.len();
            } else {
                start += 1;
            }
        }
        records
    }

    /// The entries of a list of plain values, without the levels and headings that notations add.
    pub fn values(self) -> impl Iterator<Item = Self> {
        let is_heading = |node: &Self| node.name() == "Item" || node.is("setup");
        self.all().skip(1).filter(move |node| node.is_leaf() && !is_heading(node))
    }

    /// A hash (FNV-1a) of the names and values in this field, whatever lines they stand on.
    pub fn digest(self) -> u64 {
        let bytes = self.0.iter().flat_map(|entry| [entry.name, "=", entry.value, ";"]).flat_map(str::bytes);
        bytes.fold(0xcbf2_9ce4_8422_2325, |hash, byte| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3))
    }
}

/// A name without its release suffix.
pub fn stem(name: &str) -> &str {
    let digits = name.bytes().rev().take_while(u8::is_ascii_digit).count();
    match &name.as_bytes()[..name.len() - digits] {
        [stem @ .., b'-' | b'_', b'r' | b'v'] if digits >= 2 => &name[..stem.len()],
        _ => name,
    }
}

/// Tools differ in letter case, and in writing a hyphen as `-`, `_` or nothing.
#[inline]
pub fn same_name(found: &[u8], name: &[u8]) -> bool {
    fn letters(name: &[u8]) -> impl Iterator<Item = u8> {
        name.iter().filter(|byte| !matches!(byte, b'-' | b'_')).map(u8::to_ascii_lowercase)
    }
    // Nearly every comparison ends at the first or last letter.
    let ends = |name: &[u8]| Some((name.first()? | 0x20, name.last()? | 0x20));
    ends(found) == ends(name) && letters(found).eq(letters(name))
}
