//! Practice problems, and what is said of an answer.

use crate::{json, study};
use pusch_grid_learn::answer::{Answer, Guess};
use pusch_grid_learn::feedback::{Mistake, review, review_nominals};
use pusch_grid_learn::practice::problem;
use pusch_grid_rules::occasions::Solved;
use pusch_grid_rules::spec::tdd::Direction;
use pusch_grid_rules::spec::time::Symbol;
use pusch_grid_scenario::Span;

/// Repetitions as `FIRST-LAST:RV` in through numbers, with `x` for an RV on one that is marked omitted.
pub fn answer(text: &str) -> Answer {
    let drawn = text.split_whitespace().map(|word| {
        let (symbols, rv) = word.split_once(':').unwrap();
        let (first, last) = symbols.split_once('-').unwrap();
        Guess {
            symbols: Span::between(Symbol(first.parse().unwrap()), Symbol(last.parse().unwrap())),
            rv: rv.parse().ok(),
            is_omitted: rv == "x",
        }
    });
    Answer(drawn.collect())
}

/// Slot 0 is DDDDDDFFFFFFUU and slot 1 uplink with symbol 3 (through number 17) invalid.
/// The nominals are 0–3 (lost), 4–7, 8–11, 12–15, 16–19, 20–23 and 24–27.
const PROBLEM: &str = r#"{"cell":{"tdd":{"pattern1":{"periodMs":1,"dlSymbols":6,"ulSlots":1,"ulSymbols":2}}},
    "paint":{"1":"...X"},"pusch":{"S":0,"L":4,"K":7}}"#;

fn judged(text: &str) -> Vec<Mistake> {
    review(study(&json(PROBLEM)).base(), &answer(text)).mistakes
}

#[test]
fn the_right_answer_passes_with_or_without_its_omitted_repetition() {
    assert_eq!(judged("6-7:0 8-11:2 12-13:3 14-15:1 18-19:2 20-23:3 24-27:1"), []);
    assert_eq!(judged("6-7:0 8-11:2 12-13:3 14-15:1 16-16:x 18-19:2 20-23:3 24-27:1"), []);
}

#[test]
fn rv_stepped_per_nominal() {
    assert_eq!(judged("6-7:2 8-11:3 12-13:1 14-15:1 18-19:0 20-23:2 24-27:3"), [Mistake::RvPerNominal]);
    // The same belief, with the lost nominal not counted.
    assert_eq!(judged("6-7:0 8-11:2 12-13:3 14-15:3 18-19:1 20-23:0 24-27:2"), [Mistake::RvPerNominal]);
}

#[test]
fn an_omitted_repetition_not_counted() {
    assert_eq!(judged("6-7:0 8-11:2 12-13:3 14-15:1 18-19:0 20-23:2 24-27:3"), [Mistake::OmittedNotCounted]);
}

#[test]
fn a_single_symbol_kept() {
    assert_eq!(
        judged("6-7:0 8-11:2 12-13:3 14-15:1 16-16:0 18-19:2 20-23:3 24-27:1"),
        [Mistake::SingleSymbolKept]
    );
    assert_eq!(
        judged("6-7:- 8-11:- 12-13:- 14-15:- 16-16:- 18-19:- 20-23:- 24-27:-"),
        [Mistake::SingleSymbolKept]
    );
}

#[test]
fn flexible_taken_for_invalid() {
    assert_eq!(judged("12-13:0 14-15:2 18-19:1 20-23:0 24-27:2"), [Mistake::FlexibleTakenForInvalid]);
}

#[test]
fn a_lost_repetition_postponed() {
    assert_eq!(judged("6-7:0 8-11:2 12-13:3 14-15:1 18-19:2 20-23:3 24-27:1 34-35:0"), [Mistake::Postponed]);
}

#[test]
fn two_misconceptions_at_once_are_both_named() {
    assert_eq!(
        judged("12-13:0 14-15:2 18-19:3 20-23:1 24-27:0"),
        [Mistake::OmittedNotCounted, Mistake::FlexibleTakenForInvalid]
    );
}

#[test]
fn slips_that_follow_no_rule_are_named_too() {
    for (text, expected) in [
        ("6-7:0 8-11:2 12-15:3 18-19:2 20-23:3 24-27:1", Mistake::CrossesSlot),
        ("6-11:0 12-13:3 14-15:1 18-19:2 20-23:3 24-27:1", Mistake::CrossesNominal),
        ("4-7:0 8-11:2 12-13:3 14-15:1 18-19:2 20-23:3 24-27:1", Mistake::UsesInvalid),
        ("6-7:0 8-11:2 12-13:3 14-15:1 18-19:2 20-23:3", Mistake::LeavesSymbols),
        ("6-7:0 8-9:2 10-11:2 12-13:3 14-15:1 18-19:2 20-23:3 24-27:1", Mistake::CutsTooOften),
        ("6-7:x 8-11:2 12-13:3 14-15:1 18-19:2 20-23:3 24-27:1", Mistake::OmitsWrongly),
        ("6-7:- 8-11:2 12-13:3 14-15:1 18-19:2 20-23:3 24-27:1", Mistake::RvMissing),
        ("6-7:0 8-11:1 12-13:2 14-15:3 18-19:1 20-23:2 24-27:3", Mistake::RvsCountedUp),
        ("6-7:0 8-11:2 12-13:3 14-15:1 18-19:2 20-23:3 24-27:0", Mistake::WrongRv),
        ("", Mistake::LeavesSymbols),
    ] {
        assert_eq!(judged(text), [expected], "{text}");
    }
}

#[test]
fn every_seed_gives_a_problem_with_its_levels_traps() {
    for (level, seed) in (1..=3).flat_map(|level| (0..25).chain([u32::MAX]).map(move |seed| (level, seed))) {
        let solved = problem(level, seed).unwrap_or_else(|| panic!("level {level}, seed {seed}"));
        let totals = solved.totals();
        assert_eq!(totals.sent < totals.actual, level > 1);
        assert!(
            level < 3 || solved.nominals().iter().any(|nominal| solved.occasions_of(nominal).count() == 0)
        );
    }
}

#[test]
fn each_piece_is_judged_by_itself() {
    let review = review(study(&json(PROBLEM)).base(), &answer("6-7:0 8-11:3 12-15:3 18-19:2 20-21:3"));
    let expected =
        [None, Some(Mistake::WrongRv), Some(Mistake::CrossesSlot), None, Some(Mistake::LeavesSymbols)];
    assert_eq!(review.faults, expected);
    assert_eq!(review.left_out, [Span::new(Symbol(22), Symbol(24)), Span::new(Symbol(24), Symbol(28))]);
}

/// What a student draws who holds one misconception, or none: TS 38.214 6.1.2.1, apart from the rules.
fn drawn_by(problem: &Solved, belief: Option<Mistake>) -> Answer {
    let holds = |mistake| belief == Some(mistake);
    let is_usable = |symbol: Symbol| {
        let state = problem.grid().symbol(symbol);
        let is_shunned = holds(Mistake::FlexibleTakenForInvalid) && state.direction == Direction::Flexible;
        holds(Mistake::UsesInvalid) || !(state.causes.any() || is_shunned)
    };
    let order = if holds(Mistake::RvsCountedUp) { [0, 1, 2, 3] } else { [0, 2, 3, 1] };
    let first_rv = if holds(Mistake::FirstRvIgnored) { 0 } else { problem.settings().grant.rv };
    let mut step = order.iter().position(|&rv| rv == first_rv).unwrap();
    let mut nominal = problem.nominals()[0].symbols;
    let mut counted = 0;
    let mut drawn = Vec::new();
    while counted < problem.plan().k {
        let usable: Vec<_> = nominal.iter().filter(|&symbol| is_usable(symbol)).collect();
        for run in usable.chunk_by(|&a, &b| a + 1 == b && (b.0 % 14 > 0 || holds(Mistake::CrossesSlot))) {
            let is_sent = run.len() > 1 || holds(Mistake::SingleSymbolKept);
            if is_sent {
                let symbols = Span::sized(run[0], run.len() as i32);
                drawn.push(Guess { symbols, rv: Some(order[step % 4]), is_omitted: false });
            }
            step +=
                usize::from(!holds(Mistake::RvPerNominal) && (is_sent || !holds(Mistake::OmittedNotCounted)));
        }
        step += usize::from(
            holds(Mistake::RvPerNominal) || (usable.is_empty() && holds(Mistake::LostNominalCounted)),
        );
        counted += i32::from(!(usable.is_empty() && holds(Mistake::Postponed)));
        nominal = Span::sized(nominal.end, nominal.len());
    }
    Answer(drawn)
}

#[test]
fn each_misconception_is_named_from_the_answer_that_it_gives_over_many_seeds() {
    // Where two give the very same answer, the earlier is named.
    let beliefs = [
        Mistake::OmittedNotCounted,
        Mistake::RvPerNominal,
        Mistake::SingleSymbolKept,
        Mistake::FlexibleTakenForInvalid,
        Mistake::Postponed,
        Mistake::FirstRvIgnored,
        Mistake::RvsCountedUp,
        Mistake::LostNominalCounted,
        Mistake::CrossesSlot,
        Mistake::UsesInvalid,
    ];
    let mut times_named = beliefs.map(|_| 0);
    for (level, seed) in (1..=3).flat_map(|level| (0..30).map(move |seed| (level, seed))) {
        let problem = problem(level, seed).unwrap();
        let right = drawn_by(&problem, None);
        assert_eq!(review(&problem, &right).mistakes, [], "level {level}, seed {seed}");
        let answers = beliefs.map(|belief| drawn_by(&problem, Some(belief)));
        for (index, answer) in answers.iter().enumerate() {
            if *answer != right && !answers[..index].contains(answer) {
                assert_eq!(review(&problem, answer).mistakes, [beliefs[index]], "level {level}, seed {seed}");
                times_named[index] += 1;
            }
        }
    }
    assert!(times_named.iter().all(|&times| times >= 10), "{times_named:?}");
}

#[test]
fn the_plain_cycle_on_the_pieces_sent_is_an_omission_not_counted() {
    let review = review(&problem(2, 1).unwrap(), &answer("11-13:0 15-16:2 19-22:3 23-26:1"));
    assert_eq!(review.mistakes, [Mistake::OmittedNotCounted]);
}

#[test]
fn two_missed_repetitions_are_marked_as_two() {
    let review = review(study(&json(PROBLEM)).base(), &answer("6-7:0 8-11:2 12-13:3 14-15:1 18-19:2"));
    assert_eq!(review.left_out, [Span::new(Symbol(20), Symbol(24)), Span::new(Symbol(24), Symbol(28))]);
}

#[test]
fn the_nominal_row_is_marked_by_rules_of_its_own() {
    let problem = study(&json(r#"{"cell":{"duplex":"fdd"},"pusch":{"S":6,"L":5,"K":3}}"#));
    for (text, expected) in [
        ("6-10:- 11-15:- 16-20:-", &[][..]),
        ("6-10:- 11-13:- 14-15:- 16-20:-", &[Mistake::NominalCut]),
        ("6-11:- 12-17:- 18-23:-", &[Mistake::NominalLength]),
        ("5-9:- 10-14:- 15-19:-", &[Mistake::NominalStart]),
        ("6-10:- 11-15:-", &[Mistake::NominalCount]),
        ("6-10:- 11-15:- 16-20:- 21-25:-", &[Mistake::NominalCount]),
    ] {
        assert_eq!(review_nominals(problem.base(), &answer(text)).mistakes, expected, "{text}");
    }
}
