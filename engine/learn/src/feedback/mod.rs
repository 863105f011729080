//! Says where an answer is wrong, and names the misconception behind it.

mod misconceptions;
mod mistake;
mod pieces;

pub use mistake::Mistake;

use crate::marks::Mark;
use crate::practice::Answer;
use pusch_grid_rules::occasions::Solved;
use pusch_grid_rules::spec::tdd::Direction;
use pusch_grid_rules::spec::time::Symbol;
use pusch_grid_scenario::Span;

/// An answer, judged. An omitted repetition need not be drawn, but if it is, it must be right.
#[derive(Clone, Debug, PartialEq)]
pub struct Review {
    /// What explains it as a whole; nothing if it is right.
    pub mistakes: Vec<Mistake>,
    /// What is wrong with each piece, if anything is.
    pub faults: Vec<Option<Mistake>>,
    /// Symbols that are sent, but on which nothing is drawn.
    pub left_out: Vec<Span<Symbol>>,
}

/// Judges an answer.
pub fn review(problem: &Solved, answer: &Answer) -> Review {
    let mut review = Review::of_pieces(problem, answer);
    if !review.is_right() {
        review.mistakes =
            misconceptions::behind(problem, answer).unwrap_or_else(|| review.slips(problem, answer));
    }
    review
}

impl Review {
    fn of_pieces(problem: &Solved, answer: &Answer) -> Self {
        Self {
            mistakes: Vec::new(),
            faults: answer.0.iter().map(|drawn| pieces::fault(problem, answer, drawn)).collect(),
            left_out: pieces::left_out(problem, answer),
        }
    }

    /// Whether the answer is just what the phone sends.
    pub fn is_right(&self) -> bool {
        self.left_out.is_empty() && self.faults.iter().all(Option::is_none)
    }

    /// A tick or a cross for each piece, and the gaps between them.
    pub fn marks(&self, answer: &Answer) -> Vec<Mark> {
        let pieces = answer.0.iter().zip(&self.faults).map(|(drawn, fault)| match fault {
            None => Mark::Right(drawn.symbols),
            Some(_) => Mark::Wrong(drawn.symbols),
        });
        pieces.chain(self.left_out.iter().copied().map(Mark::Missing)).collect()
    }

    /// What can be seen in an answer that follows no one rule. RVs are judged only once the cuts are right.
    fn slips(&self, problem: &Solved, answer: &Answer) -> Vec<Mistake> {
        let has_flexible = |symbols: Span<Symbol>| {
            symbols.iter().any(|symbol| problem.grid.symbol(symbol).direction == Direction::Flexible)
        };
        let shuns_flexible = !answer.0.is_empty()
            && !answer.0.iter().any(|drawn| has_flexible(drawn.symbols))
            && self.left_out.iter().all(|&symbols| has_flexible(symbols));
        let gaps = (!self.left_out.is_empty()).then_some(Mistake::LeavesSymbols);
        let mut slips = Vec::new();
        for mut slip in self.faults.iter().flatten().copied().chain(gaps) {
            if slip == Mistake::LeavesSymbols && shuns_flexible {
                slip = Mistake::FlexibleTakenForInvalid;
            }
            if !slips.contains(&slip) && slip != Mistake::RvMissing && slip != Mistake::WrongRv {
                slips.push(slip);
            }
        }
        if !slips.is_empty() {
            slips
        } else if self.faults.contains(&Some(Mistake::RvMissing)) {
            vec![Mistake::RvMissing]
        } else {
            vec![misconceptions::behind_rvs(problem, answer).unwrap_or(Mistake::WrongRv)]
        }
    }
}
