//! The marker: says where an answer is wrong, and names the misconception behind it.

mod misconceptions;
mod mistake;
mod pieces;

pub use mistake::Mistake;

use crate::answer::Answer;
use crate::marks::Mark;
use pusch_grid_rules::occasions::Solved;
use pusch_grid_rules::spec::tdd::Direction;
use pusch_grid_rules::spec::time::Symbol;
use pusch_grid_scenario::Span;
use pusch_grid_scenario::settings::Scheme;

/// An answer, judged. An omitted repetition need not be drawn, but if it is, it must be right.
#[derive(Clone, Debug, PartialEq)]
pub struct Review {
    /// The mistakes that explain the answer as a whole; none if it is right.
    pub mistakes: Vec<Mistake>,
    /// What is wrong with each piece, if anything is.
    pub faults: Vec<Option<Mistake>>,
    /// The parts of the right answer on which nothing is drawn.
    pub left_out: Vec<Span<Symbol>>,
}

/// Judges an answer in the actual row.
pub fn review(problem: &Solved, answer: &Answer) -> Review {
    let mut review = Review::of_pieces(problem, answer);
    if !review.is_right() {
        review.mistakes =
            misconceptions::behind(problem, answer).unwrap_or_else(|| review.slips(problem, answer));
    }
    review
}

/// Judges an answer in the nominal row.
pub fn review_nominals(problem: &Solved, answer: &Answer) -> Review {
    let faults: Vec<_> = answer.0.iter().map(|guess| pieces::nominal_fault(problem, guess.symbols)).collect();
    let left_out = pieces::left_out(problem.nominals().iter().map(|nominal| nominal.symbols), answer);
    let mut mistakes = each_once(faults.iter().flatten().copied());
    if mistakes.is_empty() && !left_out.is_empty() {
        mistakes.push(Mistake::NominalCount);
    }
    Review { mistakes, faults, left_out }
}

fn each_once(mistakes: impl Iterator<Item = Mistake>) -> Vec<Mistake> {
    let mut distinct = Vec::new();
    for mistake in mistakes {
        if !distinct.contains(&mistake) {
            distinct.push(mistake);
        }
    }
    distinct
}

impl Review {
    fn of_pieces(problem: &Solved, answer: &Answer) -> Self {
        Self {
            mistakes: Vec::new(),
            faults: answer.0.iter().map(|guess| pieces::fault(problem, answer, guess)).collect(),
            left_out: pieces::left_out(problem.sent().map(|occasion| occasion.symbols), answer),
        }
    }

    /// Whether every piece is right, and none is missing.
    pub fn is_right(&self) -> bool {
        self.left_out.is_empty() && self.faults.iter().all(Option::is_none)
    }

    /// A tick or a cross for each piece, and a mark for each that is missing.
    pub fn marks(&self, answer: &Answer) -> Vec<Mark> {
        let pieces = answer.0.iter().zip(&self.faults).map(|(guess, fault)| match fault {
            None => Mark::Right(guess.symbols),
            Some(_) => Mark::Wrong(guess.symbols),
        });
        pieces.chain(self.left_out.iter().copied().map(Mark::Missing)).collect()
    }

    /// What can be seen in an answer that follows no one rule. RVs are judged only once the cuts are right.
    fn slips(&self, problem: &Solved, answer: &Answer) -> Vec<Mistake> {
        let of_gaps = self.mistake_of_gaps(problem, answer);
        let mut faults: Vec<_> = self.faults.iter().flatten().copied().collect();
        if !self.left_out.is_empty() {
            faults.push(Mistake::LeavesSymbols);
        }
        let of_cuts = faults.iter().filter_map(|&fault| match fault {
            Mistake::RvMissing | Mistake::WrongRv => None,
            Mistake::LeavesSymbols => Some(of_gaps),
            other => Some(other),
        });
        let slips = each_once(of_cuts);
        if !slips.is_empty() {
            slips
        } else if faults.contains(&Mistake::RvMissing) {
            vec![Mistake::RvMissing]
        } else {
            vec![misconceptions::behind_rvs(problem, answer).unwrap_or(Mistake::WrongRv)]
        }
    }

    /// The name for what an answer leaves out.
    fn mistake_of_gaps(&self, problem: &Solved, answer: &Answer) -> Mistake {
        let has_flexible = |symbols: Span<Symbol>| {
            symbols.iter().any(|symbol| problem.grid().symbol(symbol).direction == Direction::Flexible)
        };
        let shuns_flexible = !answer.0.is_empty()
            && !answer.0.iter().any(|guess| has_flexible(guess.symbols))
            && self.left_out.iter().all(|&symbols| has_flexible(symbols));
        if shuns_flexible {
            Mistake::FlexibleTakenForInvalid
        } else if problem.plan().scheme == Scheme::TypeB {
            Mistake::LeavesSymbols
        } else {
            Mistake::LeavesRepetition
        }
    }
}
