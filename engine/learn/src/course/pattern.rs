//! One round of a TDD pattern, slot by slot, for the lesson that explains its letters.

use pusch_grid_rules::edit::pattern_text;
use pusch_grid_rules::occasions::Solved;
use pusch_grid_rules::spec::tdd::Direction;
use pusch_grid_scenario::{Slot, path};

/// One slot of a pattern.
#[derive(Clone, Debug, PartialEq)]
pub struct PatternSlot {
    /// The slot's number.
    pub number: Slot,
    /// The slot's letter in the pattern: D, S, F or U.
    pub letter: char,
    /// The direction of each of its symbols.
    pub directions: Vec<Direction>,
}

/// The slots of the first round; none if the cell has no pattern.
pub fn pattern_slots(solved: &Solved) -> Vec<PatternSlot> {
    let text = pattern_text(&solved.checked().document, path!("cell.tdd"));
    let letters = text.chars().take_while(char::is_ascii_uppercase);
    let slots = (0..).map(Slot).zip(letters).map(|(number, letter)| {
        let symbols = solved.numerology().slot_symbols(number).iter();
        PatternSlot {
            number,
            letter,
            directions: symbols.map(|at| solved.grid().symbol(at).direction).collect(),
        }
    });
    slots.collect()
}
