//! Tells the blocks of a gNB's file from the rest of a text, and lays those of later files over earlier ones.

use super::walk::{Context, Walker};
use super::{Part, oai, srsran};
use crate::MAX_CELLS;
use crate::notation::{OUTLINE, XER};
use crate::tree::Node;

/// Names that no gNB's file has, so a part of the text with one is an RRC message beside it.
const ONLY_IN_RRC: [&str; 8] = [
    "frequencyInfoDL",
    "ssb-PositionsInBurst",
    "tdd-UL-DL-ConfigurationCommon",
    "pattern1",
    "subCarrierSpacingCommon",
    "spCellConfig",
    "pusch-Config",
    "repK",
];

/// One tool's blocks that wait for those of later files. The nth of a file lies on the nth of the file
/// before.
#[derive(Default)]
pub struct Stacks<'a> {
    stacks: Vec<Vec<Node<'a>>>,
    file: usize,
    seen_in_file: usize,
    notation: &'static str,
}

impl<'a> Stacks<'a> {
    fn push(&mut self, block: Node<'a>, notation: &'static str) {
        let file = block.line().source.index;
        if file != self.file {
            self.file = file;
            self.seen_in_file = 0;
        }
        if let Some(stack) = self.stacks.get_mut(self.seen_in_file) {
            stack.push(block);
        } else if self.stacks.len() <= MAX_CELLS {
            self.stacks.push(vec![block]);
        }
        self.seen_in_file += 1;
        self.notation = notation;
    }
}

impl<'a> Walker<'a, '_, '_> {
    /// Whether the node is such a block. Neither tool writes XML, whatever names some XML may use.
    pub fn gnb_block(&mut self, node: Node<'a>, context: Context) -> bool {
        if self.notation == XER {
            return false;
        }
        if oai::is_gnb(node, node.name() == self.notation) {
            self.end_part();
            let form =
                if self.notation == OUTLINE { "OpenAirInterface YAML" } else { "OpenAirInterface .conf" };
            self.oai.push(node, form);
            let messages =
                node.children().filter(|child| child.all().any(|field| field.is_any(&ONLY_IN_RRC)));
            messages.for_each(|message| self.field(message, context));
        } else if srsran::is_file(node) {
            self.end_part();
            self.srsran.push(node, "srsRAN YAML");
            // A log may go on with RRC messages.
            node.children()
                .filter(|&child| !srsran::is_own(child))
                .for_each(|child| self.field(child, context));
        } else {
            return false;
        }
        self.mark_used(node.line());
        true
    }

    /// Turns the waiting blocks into cells.
    pub fn end_gnb_files(&mut self) {
        let Stacks { stacks, notation, .. } = std::mem::take(&mut self.oai);
        self.add_gnb_cells(notation, stacks.iter().filter_map(|gnbs| oai::cell(gnbs)).collect());
        let Stacks { stacks, notation, .. } = std::mem::take(&mut self.srsran);
        self.add_gnb_cells(notation, stacks.iter().flat_map(|files| srsran::cells(files)).collect());
    }

    fn add_gnb_cells(&mut self, notation: &str, parts: Vec<Part<'a>>) {
        for part in parts {
            if part.facts.has_frame() {
                self.found_in(notation.to_owned());
            }
            self.cells.add(part);
        }
    }
}
