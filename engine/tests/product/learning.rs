//! Steps, lessons and practice.

use crate::{example, examples, json, read, study};
use pusch_grid_figure::drawing::{Figure, Options};
use pusch_grid_learn::feedback::{Mistake, mistakes};
use pusch_grid_learn::glossary::{TERMS, mark_terms};
use pusch_grid_learn::practice::{Answer, Drawn, problem};
use pusch_grid_learn::{course, steps::steps};
use pusch_grid_rules::spec::time::Symbol;
use pusch_grid_rules::study::Study;
use pusch_grid_scenario::Span;

/// Repetitions as `FIRST-LAST:RV` in through numbers, with `x` for an RV on one that is marked omitted.
fn answer(text: &str) -> Answer {
    let drawn = text.split_whitespace().map(|word| {
        let (symbols, rv) = word.split_once(':').unwrap();
        let (first, last) = symbols.split_once('-').unwrap();
        Drawn {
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
    mistakes(study(&json(PROBLEM)).base(), &answer(text))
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
        ("6-7:0 8-11:1 12-13:2 14-15:3 18-19:1 20-23:2 24-27:3", Mistake::RvOrder),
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
        assert!(level < 3 || solved.nominals.iter().any(|nominal| solved.occasions_of(nominal).count() == 0));
    }
}

#[test]
fn steps_go_through_the_procedure_in_order() {
    let study = study(&example("special-slot"));
    let solved = study.base();
    let steps = steps(solved);
    let stages: Vec<_> = steps
        .chunk_by(|a, b| a.stage(solved) == b.stage(solved))
        .map(|same| (same[0].stage(solved), same.len()))
        .collect();
    let expected = [
        ("The grant", 1),
        ("Lay out the nominal repetitions", 4),
        ("Mark the invalid symbols", 3),
        ("Cut into actual repetitions", 4),
        ("Omit what cannot be sent", 1),
        ("Count the RVs", 6),
        ("The result", 1),
    ];
    assert_eq!(stages, expected);
    assert!(steps[3].text(solved).contains("= 3 + ⌊(4 + 2·6) / 14⌋ = 4, at symbol (S + n·L) mod 14 = 2."));
    let figures: Vec<_> = steps
        .iter()
        .map(|step| step.frame(solved))
        .map(|frame| {
            Figure::new(
                &Study::of(frame.solved),
                &Options { veil: frame.veil, ..Options::of(&solved.settings().figure) },
            )
        })
        .collect();
    assert!(
        figures[..figures.len() - 1].windows(2).all(|pair| pair[0] != pair[1]),
        "each step changes the figure"
    );
}

#[test]
fn stepping_through_any_example_ends_at_its_result() {
    for (name, document) in examples() {
        let study = study(&document);
        let (solved, steps) = (study.base(), steps(study.base()));
        assert!(steps.iter().all(|step| !step.text(solved).is_empty()), "{name}");
        let fates = |solved: &pusch_grid_rules::occasions::Solved| {
            solved.occasions.iter().map(|o| (o.symbols, o.omitted)).collect::<Vec<_>>()
        };
        assert_eq!(fates(&steps[steps.len() - 2].frame(solved).solved), fates(solved), "{name}");
    }
}

#[test]
fn no_lesson_is_done_before_the_learner_acts() {
    let lessons = course::read(&read("static/lessons.json")).unwrap();
    assert_eq!(lessons.len(), 10);
    for lesson in lessons {
        assert!(!lesson.is_done(&study(&lesson.scenario)), "{}", lesson.id);
    }
}

#[test]
fn a_term_is_marked_once_and_only_as_a_word() {
    let text = "SSBs, an SSB, RV2, the DM-RS, a QUEUE and RVX";
    let pieces = mark_terms(text);
    assert_eq!(
        pieces.iter().filter_map(|(piece, term)| Some((*piece, TERMS[(*term)?].0))).collect::<Vec<_>>(),
        [("SSBs", "SSB"), ("RV2", "RV"), ("DM-RS", "DM-RS")]
    );
    assert_eq!(pieces.iter().map(|(piece, _)| *piece).collect::<String>(), text);
}
