//! A scenario as a problem: what the marker can ask of it, and how the problem and its key are put.

mod askable;
mod statement;

pub use askable::{Exercise, Refusal, exercise};
pub(crate) use statement::grant_numbers;
pub use statement::{KeyRow, Statement, key, statement};

use crate::answer::{Answer, AnswerRow};
use crate::marks::Piece;
use pusch_grid_figure::drawing::{Block, Fate, Options, Scene, Window, whole_grant};
use pusch_grid_figure::explain::words;
use pusch_grid_rules::occasions::{Nominal, Rv, Solved};
use pusch_grid_rules::study::Study;
use pusch_grid_rules::symbols::Causes;
use pusch_grid_scenario::settings::{Lane, Scheme};

/// Whether a problem has a nominal row to give or to ask for. With Type A it would be the answer itself.
pub fn has_nominal_row(problem: &Solved) -> bool {
    problem.plan().scheme == Scheme::TypeB
}

/// A problem's figure, with a learner's answer in one row and nothing of the right answer.
/// The nominal row is given once the actual row is asked for.
pub fn scene(problem: &Study, row: AnswerRow, answer: &Answer) -> Scene {
    let mut scene = Scene::of(problem).without_answer();
    let strip = &mut scene.strips[0];
    let guesses = (0..).zip(&answer.0);
    if row == AnswerRow::Nominal {
        let nominals = guesses.map(|(number, guess)| Nominal { period: 0, number, symbols: guess.symbols });
        strip.nominals = nominals.collect();
        return scene;
    }
    if has_nominal_row(problem.base()) {
        strip.nominals = problem.base().nominals().to_vec();
    }
    let blocks = guesses.map(|(number, guess)| Block {
        rv: guess.rv.map(Rv::Is),
        fate: if guess.is_omitted { Fate::Omitted(Causes::NONE) } else { Fate::Sent },
        ..Block::plain(guess.symbols, number)
    });
    strip.blocks = blocks.collect();
    scene
}

/// How a problem's figure is laid out. No slot is folded, since a fold would tell that nothing is sent there.
pub fn options(problem: &Study) -> Options {
    let slots = whole_grant(problem);
    let window = Window::Slots { first: Some(slots.start), last: Some(slots.last()) };
    let mut lanes = Lane::ALL.to_vec();
    if !has_nominal_row(problem.base()) {
        lanes.retain(|&lane| lane != Lane::Nominal);
    }
    Options { window, lanes, ..Options::of(&problem.base().settings().figure).on_screen() }
}

/// The right answer in one row, to be laid over a learner's.
pub fn solution(problem: &Solved, row: AnswerRow) -> Vec<Piece> {
    let nominals = problem.nominals().iter().map(|nominal| Piece {
        symbols: nominal.symbols,
        label: nominal.number.to_string(),
        rv: None,
        is_omitted: false,
    });
    let occasions = problem.occasions().iter().map(|occasion| Piece {
        symbols: occasion.symbols,
        label: format!("RV{}", words::rv(occasion.rv)),
        rv: occasion.rv.value(),
        is_omitted: !occasion.is_sent(),
    });
    match row {
        AnswerRow::Nominal => nominals.collect(),
        AnswerRow::Actual => occasions.collect(),
    }
}
