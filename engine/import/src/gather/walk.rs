//! Walks the tree once, and cuts what it finds into parts. Messages are known by their fields rather than
//! their headings, since a fragment has none.

use super::common::BAND_FIELDS;
use super::facts::{Fact, Key, Level};
use super::gnb_files::Stacks;
use super::merge::Cells;
use super::settings::Change;
use super::{Gathered, Part, Role, passed_over};
use crate::progress::Progress;
use crate::source::Line;
use crate::tree::Node;
use pusch_grid_scenario::{Error, Result};

/// Fields that are searched as a whole and then walked, so that nesting them multiplies the work. No real
/// message nests more than `MAX_SEARCHES` of them.
const SEARCHED: [&str; 11] = [
    "pusch-Config",
    "servingCellConfigCommon",
    "initialDownlinkBWP",
    "initialUplinkBWP",
    "uplinkBWP-ToAddModList",
    "downlinkBWP-ToAddModList",
    "initialUplinkBWP-RedCap",
    "msgA-ConfigCommon",
    "tdd-UL-DL-ConfigurationCommon",
    "pattern1",
    "pattern2",
];
const MAX_SEARCHES: u8 = 6;

/// Where in a message a field stands.
#[derive(Clone, Copy, Default)]
pub struct Context {
    pub bwp: i32,
    pub in_pusch_common: bool,
    pub in_grant: bool,
    /// How many of `SEARCHED` it lies in.
    pub searches: u8,
    /// Its parent is a ServingCellConfigCommon. Measurements use some of the same names for other cells.
    pub in_cell_common: bool,
}

/// What the names of a node's children show it to be.
#[derive(Default)]
struct Members<'a> {
    is_cell_common: bool,
    /// It holds a cell's configuration or a part of it, so a band beside that is the cell's.
    is_about_cell: bool,
    band: Option<Node<'a>>,
    is_grant: bool,
    has_slot_counts: bool,
    has_period: bool,
    secondary_index: Option<Node<'a>>,
    group: Option<Node<'a>>,
}

impl<'a> Members<'a> {
    fn of(node: Node<'a>) -> Self {
        const OF_A_CELL: [&str; 5] = [
            "servingCellConfigCommon",
            "downlinkConfigCommon",
            "ssb-PositionsInBurst",
            "tdd-UL-DL-ConfigurationCommon",
            "pattern1",
        ];
        let mut shape = Self { is_about_cell: node.is_any(&OF_A_CELL), ..Self::default() };
        for child in node.children() {
            shape.is_cell_common |= child.is_any(&["downlinkConfigCommon", "ssb-PositionsInBurst"]);
            shape.is_about_cell |= child.is_any(&OF_A_CELL);
            shape.is_grant |= child.is("repK");
            shape.has_slot_counts |= child.is("nrofDownlinkSlots");
            shape.has_period |= child.is("dl-UL-TransmissionPeriodicity");
            if child.is("sCellIndex") {
                shape.secondary_index = Some(child);
            } else if child.is("cellGroupId") {
                shape.group = Some(child);
            } else if child.is_any(&BAND_FIELDS) {
                shape.band = shape.band.or(Some(child));
            }
        }
        shape
    }
}

pub struct Walker<'a, 'p, 'r> {
    pub part: Part<'a>,
    pub cells: Cells<'a>,
    pub oai: Stacks<'a>,
    pub srsran: Stacks<'a>,
    /// The notation of the passage that is being walked.
    pub notation: &'a str,
    progress: &'p mut Progress<'r>,
    notations: Vec<String>,
    used_files: Vec<usize>,
    /// The cell group that is being walked: 0 for the master, 1 for the secondary.
    group: usize,
    /// An RRCSetup has come, and its cell group not yet; some logs print that apart.
    after_setup: bool,
}

impl<'a, 'p, 'r> Walker<'a, 'p, 'r> {
    pub fn new(progress: &'p mut Progress<'r>) -> Self {
        Self {
            part: Part::default(),
            cells: Cells::default(),
            oai: Stacks::default(),
            srsran: Stacks::default(),
            notation: "",
            progress,
            notations: Vec::new(),
            used_files: Vec::new(),
            group: 0,
            after_setup: false,
        }
    }

    pub fn passage(&mut self, passage: Node<'a>) {
        self.notation = passage.name();
        self.inside(passage, Context::default());
        self.end_part();
    }

    pub fn finish(mut self) -> std::result::Result<Gathered<'a>, Option<Error>> {
        self.end_gnb_files();
        let (cells, notes) = self.cells.finish()?;
        Ok(Gathered { notations: self.notations, cells, notes, used_files: self.used_files })
    }

    /// Records a fact. A second one of its kind belongs to the next fragment.
    pub fn put(&mut self, key: Key, value: impl Into<i64>, node: Node<'a>) {
        if self.part.facts.has(key) {
            self.end_part();
        }
        self.begin_at(node);
        self.part.facts.set(key, Fact::read(value, node));
    }

    pub fn change(&mut self, change: Change<'a>, node: Node<'a>) {
        self.begin_at(node);
        self.part.changes.push(change);
    }

    pub fn begin_at(&mut self, node: Node<'a>) {
        if !self.part.line.is_known() {
            self.part.line = node.line();
        }
    }

    pub fn end_part(&mut self) {
        let next = Part { role: self.part.role, ..Part::default() };
        let part = std::mem::replace(&mut self.part, next);
        if part.line.is_known() {
            self.end_gnb_files();
            self.found_in(["RRC as ", self.notation].concat());
            self.mark_used(part.line);
        }
        self.cells.add(part);
    }

    pub fn found_in(&mut self, notation: String) {
        if !self.notations.contains(&notation) {
            self.notations.push(notation);
        }
    }

    pub fn mark_used(&mut self, line: Line) {
        if !self.used_files.contains(&line.source.index) {
            self.used_files.push(line.source.index);
        }
    }

    /// Reads the fields that a node holds.
    pub fn inside(&mut self, node: Node<'a>, context: Context) {
        if self.gnb_block(node, context) {
            return;
        }
        let shape = Members::of(node);
        if let Some(group) = shape.group {
            self.group = usize::from(group.number().is_some_and(|id| id > 0));
        }
        // A cell's own field starts a part, unless it lies within another cell's.
        let role = if self.part.role == Role::Fragment { self.role_of(node, &shape) } else { None };
        if let Some(role) = role {
            self.end_part();
            self.part.role = role;
            if let Role::Special(_) = role {
                self.part.is_setup = std::mem::take(&mut self.after_setup);
            }
        }
        if shape.is_about_cell
            && let Some(band) = shape.band
        {
            self.stray_band(band, node);
        }
        // A configured grant and a TDD pattern are known by their fields, since a fragment may not name them.
        if shape.is_grant && !context.in_grant {
            self.attempt(node, |walker| walker.configured_grant(node, context));
        } else if shape.has_slot_counts && shape.has_period {
            self.attempt(node, |walker| walker.pattern(node, 0));
        }
        let in_grant = context.in_grant || shape.is_grant;
        let context = Context { in_cell_common: shape.is_cell_common, in_grant, ..context };
        node.children().for_each(|child| self.field(child, context));
        if shape.is_cell_common {
            self.end_of_cell_common(node);
        }
        if role.is_some() {
            self.note_cut(node);
            self.end_part();
            self.part.role = Role::Fragment;
        }
    }

    fn role_of(&self, node: Node, shape: &Members) -> Option<Role> {
        if let Some(index) = shape.secondary_index {
            index.int(1, 31).ok().map(Role::Secondary)
        } else if node.is("spCellConfig") {
            Some(Role::Special(self.group))
        } else if node.is("servingCellConfigCommon") && shape.is_cell_common {
            Some(Role::Sib1)
        } else {
            None
        }
    }

    /// Reads a field if it is known, and otherwise looks inside it.
    pub fn field(&mut self, node: Node<'a>, mut context: Context) {
        self.progress.at(node.line().number);
        context.searches += u8::from(!node.is_leaf() && node.is_any(&SEARCHED));
        if context.searches > MAX_SEARCHES {
            return self.attempt(node, |_| {
                Err(node.refuse("a message that does not lie inside others of its kind"))
            });
        }
        self.after_setup |= node.is("rrcSetup");
        if passed_over::skips(node, &mut self.part.notes) {
            return;
        }
        let mut is_known = true;
        self.attempt(node, |walker| {
            is_known = walker.common_field(node, context)? || walker.uplink_field(node, context)?;
            Ok(())
        });
        if is_known {
            self.note_cut(node);
        } else if !node.is_leaf() {
            self.inside(node, context);
        }
    }

    /// Runs a reader. If it fails, the part is marked as faulty.
    fn attempt(&mut self, node: Node<'a>, read: impl FnOnce(&mut Self) -> Result<()>) {
        if let Err(fault) = read(self) {
            self.begin_at(node);
            self.part.fault.get_or_insert(fault);
        }
    }

    pub fn note_cut(&mut self, node: Node) {
        if node.is_cut() {
            self.part.notes.note(Level::Conflict, "cut", || {
                let last = node.all().last().unwrap_or(node).line();
                format!("the message breaks off after line {last}, so the picture lacks whatever followed")
            });
        }
    }
}
