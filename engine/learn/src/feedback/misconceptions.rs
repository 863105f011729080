//! The mistakes that are a rule of their own, so that an answer which follows one can be recognised.

use super::{Mistake, Review};
use crate::answer::{Answer, Guess};
use pusch_grid_rules::check::Counting;
use pusch_grid_rules::edit;
use pusch_grid_rules::occasions::{Occasion, Solved};
use pusch_grid_rules::spec::tdd::Direction;
use pusch_grid_rules::study::Study;
use pusch_grid_scenario::path;
use pusch_grid_scenario::settings::{Brush, Scheme};

/// The misconceptions about Type B that the rules can be made to follow. Where two give the same answer, the
/// earlier is named: stepping per nominal looks like not counting an omission unless two pieces share an RV.
const OF_TYPE_B: &[Mistake] = &[
    Mistake::OmittedNotCounted,
    Mistake::RvPerNominal,
    Mistake::SingleSymbolKept,
    Mistake::FlexibleTakenForInvalid,
    Mistake::Postponed,
];
const OF_TYPE_A: &[Mistake] = &[Mistake::OmittedNotCounted, Mistake::SlotsCountedOtherwise];
const MOST_AT_ONCE: u32 = 3;
const CYCLE: [i32; 4] = [0, 2, 3, 1];

/// The fewest misconceptions that together give exactly this answer.
pub(super) fn behind(problem: &Solved, answer: &Answer) -> Option<Vec<Mistake>> {
    let known = if problem.plan().scheme == Scheme::TypeB { OF_TYPE_B } else { OF_TYPE_A };
    // A set has one bit for each of the known misconceptions. The smallest sets are tried first.
    let mut sets: Vec<u32> = (1..1 << known.len()).collect();
    sets.retain(|set| set.count_ones() <= MOST_AT_ONCE);
    sets.sort_by_key(|set| set.count_ones());
    let members = |set: u32| -> Vec<_> {
        (0..known.len()).filter(|bit| set >> bit & 1 == 1).map(|bit| known[bit]).collect()
    };
    sets.into_iter().map(members).find(|held| {
        solve_under(problem, held).is_some_and(|mistaken| Review::of_pieces(&mistaken, answer).is_right())
    })
}

/// The result for someone who holds these misconceptions.
fn solve_under(problem: &Solved, held: &[Mistake]) -> Option<Solved> {
    let mut document = problem.checked().document.clone();
    for (mistake, switch) in [
        (Mistake::OmittedNotCounted, path!("rules.rvSkipsOmitted")),
        (Mistake::RvPerNominal, path!("rules.rvPerNominal")),
        (Mistake::SingleSymbolKept, path!("rules.keepSingleSymbol")),
        (Mistake::Postponed, path!("rules.postpone")),
    ] {
        if held.contains(&mistake) {
            document.set(switch, true);
        }
    }
    if held.contains(&Mistake::SlotsCountedOtherwise) {
        document.set(path!("pusch.availableSlotCounting"), problem.plan().counting == Counting::Consecutive);
    }
    if held.contains(&Mistake::FlexibleTakenForInvalid) {
        let symbols = problem.nominals().iter().flat_map(|nominal| nominal.symbols.iter());
        for symbol in symbols.filter(|&symbol| problem.grid().symbol(symbol).direction == Direction::Flexible)
        {
            edit::paint(&mut document, problem.numerology(), symbol, Some(Brush::Invalid));
        }
    }
    Study::from_document(document).ok().map(|study| study.base().clone())
}

/// The way of counting that gives the RVs of an answer whose cuts are right.
pub(super) fn behind_rvs(problem: &Solved, answer: &Answer) -> Option<Mistake> {
    let sent: Vec<(&Occasion, &Guess)> =
        problem.sent().zip(answer.0.iter().filter(|guess| !guess.is_omitted)).collect();
    let follows = |rv_of: &dyn Fn(&Occasion) -> i32| {
        sent.iter().all(|(occasion, guess)| guess.rv == Some(rv_of(occasion)))
    };
    let granted = problem.rv_sequence();
    let lost_before = |occasion: &Occasion| {
        let earlier = problem.nominals().iter().filter(|nominal| nominal.number < occasion.nominal);
        earlier.filter(|nominal| problem.occasions_of(nominal).next().is_none()).count()
    };
    // The pieces of one nominal repetition have one RV, and no others do.
    let shares_within_nominals = sent.windows(2).any(|pair| pair[0].0.nominal == pair[1].0.nominal)
        && sent
            .windows(2)
            .all(|pair| (pair[0].0.nominal == pair[1].0.nominal) == (pair[0].1.rv == pair[1].1.rv));
    // A configured grant has an order of its own, and names no first RV.
    let names_first_rv = problem.plan().configured.is_none();
    if names_first_rv && follows(&|occasion| CYCLE[occasion.rv_step as usize % 4]) {
        Some(Mistake::FirstRvIgnored)
    } else if names_first_rv && follows(&|occasion| (granted[0] + occasion.rv_step) % 4) {
        Some(Mistake::RvsCountedUp)
    } else if follows(&|occasion| granted[(occasion.rv_step as usize + lost_before(occasion)) % 4]) {
        Some(Mistake::LostNominalCounted)
    } else {
        shares_within_nominals.then_some(Mistake::RvPerNominal)
    }
}
