//! Names what is wrong with an answer.

use crate::practice::{Answer, Drawn};
use pusch_grid_rules::edit;
use pusch_grid_rules::occasions::Solved;
use pusch_grid_rules::spec::tdd::Direction;
use pusch_grid_rules::spec::time::Symbol;
use pusch_grid_rules::study::Study;
use pusch_grid_scenario::settings::Brush;
use pusch_grid_scenario::{Span, path};

/// What can be wrong with an answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[expect(missing_docs, reason = "`Mistake::words` describes each")]
pub enum Mistake {
    RvPerNominal,
    OmittedNotCounted,
    SingleSymbolKept,
    FlexibleTakenForInvalid,
    Postponed,
    CrossesSlot,
    CrossesNominal,
    UsesInvalid,
    LeavesSymbols,
    CutsTooOften,
    OmitsWrongly,
    RvMissing,
    RvOrder,
}

/// The mistakes that are a rule of their own: an answer that follows one exactly can be recognised.
const MISCONCEPTIONS: [Mistake; 5] = [
    Mistake::RvPerNominal,
    Mistake::OmittedNotCounted,
    Mistake::SingleSymbolKept,
    Mistake::FlexibleTakenForInvalid,
    Mistake::Postponed,
];

impl Mistake {
    /// Its name, and the rule that it breaks.
    pub fn words(self) -> [&'static str; 2] {
        match self {
            Self::RvPerNominal => [
                "RV stepped per nominal",
                "The RV steps once for each actual repetition, so the two halves of a split nominal differ.",
            ],
            Self::OmittedNotCounted => [
                "An omitted repetition not counted",
                "An omitted repetition still takes its turn in the RV cycle.",
            ],
            Self::SingleSymbolKept => {
                ["A single symbol kept", "An actual repetition of one symbol is omitted, unless L = 1."]
            }
            Self::FlexibleTakenForInvalid => {
                ["Flexible taken for invalid", "Type B uses flexible symbols just as it uses uplink ones."]
            }
            Self::Postponed => [
                "A lost repetition postponed",
                "The grant ends with its last nominal repetition. What is lost is not made up later.",
            ],
            Self::CrossesSlot => {
                ["A repetition across a slot boundary", "An actual repetition stays inside one slot."]
            }
            Self::CrossesNominal => [
                "A repetition outside its nominal",
                "An actual repetition stays inside one nominal repetition.",
            ],
            Self::UsesInvalid => [
                "An invalid symbol used",
                "Downlink, SSB, gap and invalid symbols carry nothing: the repetition splits round them.",
            ],
            Self::LeavesSymbols => [
                "Usable symbols left out",
                "Every run of two or more usable symbols in a nominal repetition is sent.",
            ],
            Self::CutsTooOften => [
                "A cut with no cause",
                "An actual repetition ends only at its nominal's end, a slot boundary or an invalid symbol.",
            ],
            Self::OmitsWrongly => [
                "The wrong repetition omitted",
                "Here only an actual repetition of a single symbol is omitted.",
            ],
            Self::RvMissing => ["An RV not picked", "Pick an RV for each repetition that is sent."],
            Self::RvOrder => [
                "RVs out of order",
                "The RVs walk 0, 2, 3, 1 from the DCI's RV, one step for each actual repetition.",
            ],
        }
    }
}

/// Nothing if the answer is right. An omitted repetition need not be drawn, but if it is, it must be right.
pub fn mistakes(problem: &Solved, answer: &Answer) -> Vec<Mistake> {
    if is_solution(problem, answer) {
        return Vec::new();
    }
    // The fewest misconceptions that together give exactly this answer.
    for count in 1..=3 {
        for chosen in (0_u32..1 << MISCONCEPTIONS.len()).filter(|chosen| chosen.count_ones() == count) {
            let held: Vec<_> = (0..)
                .zip(MISCONCEPTIONS)
                .filter(|(bit, _)| chosen >> bit & 1 == 1)
                .map(|(_, mistake)| mistake)
                .collect();
            if solve_under(problem, &held).is_some_and(|mistaken| is_solution(&mistaken, answer)) {
                return held;
            }
        }
    }
    faults(problem, answer)
}

fn is_solution(solved: &Solved, answer: &Answer) -> bool {
    let is_occasion = |drawn: &Drawn| {
        solved.occasions.iter().any(|occasion| {
            let rv_fits = drawn.rv == occasion.rv.value() || (drawn.is_omitted && drawn.rv.is_none());
            occasion.symbols == drawn.symbols && occasion.is_sent() != drawn.is_omitted && rv_fits
        })
    };
    answer.0.iter().all(is_occasion)
        && answer.0.iter().filter(|drawn| !drawn.is_omitted).count() as i32 == solved.totals().sent
}

/// The result for someone who holds these misconceptions.
fn solve_under(problem: &Solved, held: &[Mistake]) -> Option<Solved> {
    let mut document = problem.checked.document.clone();
    for mistake in held {
        let switch = match mistake {
            Mistake::RvPerNominal => path!("rules.rvPerNominal"),
            Mistake::OmittedNotCounted => path!("rules.rvSkipsOmitted"),
            Mistake::SingleSymbolKept => path!("rules.keepSingleSymbol"),
            Mistake::Postponed => path!("rules.postpone"),
            _ => {
                let symbols = problem.nominals.iter().flat_map(|nominal| nominal.symbols.iter());
                for symbol in
                    symbols.filter(|&symbol| problem.grid.symbol(symbol).direction == Direction::Flexible)
                {
                    edit::paint(&mut document, problem.numerology(), symbol, Some(Brush::Invalid));
                }
                continue;
            }
        };
        document.set(switch, true);
    }
    Study::from_document(document).ok().map(|study| study.base().clone())
}

/// What can be seen in an answer that follows no one rule. RVs are judged only once the cuts are right.
fn faults(problem: &Solved, answer: &Answer) -> Vec<Mistake> {
    let numerology = problem.numerology();
    let sent = || answer.0.iter().filter(|drawn| !drawn.is_omitted);
    let end = problem.nominals.last().map_or(Symbol(0), |last| last.symbols.end);
    let invalid = problem.effects.invalid(&problem.plan, 0);
    let is_drawn = |&symbol: &Symbol| answer.0.iter().any(|drawn| drawn.symbols.contains(symbol));
    let due: Vec<_> = problem.occasions.iter().flat_map(|occasion| occasion.sent_symbols().iter()).collect();
    let (flexible, uplink): (Vec<_>, Vec<_>) =
        due.into_iter().partition(|&symbol| problem.grid.symbol(symbol).direction == Direction::Flexible);
    let shuns_flexible =
        !flexible.is_empty() && !flexible.iter().any(is_drawn) && uplink.iter().any(is_drawn);
    let pieces = |outer: Span<Symbol>| answer.0.iter().filter(|drawn| outer.covers(drawn.symbols)).count();
    let is_true_omission =
        |drawn: &Drawn| problem.occasions.iter().any(|o| o.symbols == drawn.symbols && !o.is_sent());
    let checks = [
        (Mistake::SingleSymbolKept, sent().any(is_true_omission)),
        (Mistake::FlexibleTakenForInvalid, shuns_flexible),
        (Mistake::Postponed, sent().any(|drawn| drawn.symbols.end > end)),
        (Mistake::CrossesSlot, sent().any(|drawn| numerology.slots_of(drawn.symbols).len() > 1)),
        (
            Mistake::CrossesNominal,
            sent().any(|drawn| {
                drawn.symbols.end <= end
                    && !problem.nominals.iter().any(|nominal| nominal.symbols.covers(drawn.symbols))
            }),
        ),
        (Mistake::UsesInvalid, sent().any(|drawn| problem.grid.causes(drawn.symbols).meets(invalid))),
        (
            Mistake::LeavesSymbols,
            !uplink.iter().all(is_drawn) || (!shuns_flexible && !flexible.iter().all(is_drawn)),
        ),
        (Mistake::CutsTooOften, problem.occasions.iter().any(|occasion| pieces(occasion.symbols) > 1)),
        (Mistake::OmitsWrongly, answer.0.iter().any(|drawn| drawn.is_omitted && !is_true_omission(drawn))),
    ];
    let found: Vec<_> = checks.into_iter().filter(|(_, holds)| *holds).map(|(mistake, _)| mistake).collect();
    if !found.is_empty() {
        found
    } else if sent().any(|drawn| drawn.rv.is_none()) {
        vec![Mistake::RvMissing]
    } else if steps_per_nominal(problem, answer) {
        vec![Mistake::RvPerNominal]
    } else {
        vec![Mistake::RvOrder]
    }
}

/// Some nominal is sent in pieces, and the pieces of each nominal share one RV.
fn steps_per_nominal(problem: &Solved, answer: &Answer) -> bool {
    let nominal_of = |drawn: &Drawn| {
        problem.nominals.iter().position(|nominal| nominal.symbols.contains(drawn.symbols.start))
    };
    let sent: Vec<_> = answer.0.iter().filter(|drawn| !drawn.is_omitted).collect();
    let is_split = sent.windows(2).any(|pair| nominal_of(pair[0]) == nominal_of(pair[1]));
    is_split
        && sent
            .windows(2)
            .all(|pair| (nominal_of(pair[0]) == nominal_of(pair[1])) == (pair[0].rv == pair[1].rv))
}
