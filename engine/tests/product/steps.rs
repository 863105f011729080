//! Stepping through a result.

use crate::{example, examples, json, random, study};
use pusch_grid_figure::drawing::Scene;
use pusch_grid_figure::explain::{Subject, explain, words};
use pusch_grid_learn::steps::{Stage, Step, find, steps};
use pusch_grid_rules::occasions::{Rv, Solved};
use pusch_grid_rules::study::Study;

fn headlines(name: &str) -> Vec<String> {
    let study = study(&example(name));
    steps(study.base()).iter().map(|step| step.headline(study.base())).collect()
}

#[test]
fn steps_go_through_the_procedure_in_order_and_each_changes_the_figure() {
    let expected = [
        "the grant",
        "where Nominal 0 lies",
        "the other nominal repetitions follow",
        "Type B cannot use downlink",
        "Type B cannot use invalid symbols",
        "Type B cannot use the switching gap",
        "Nominal 0 is cut",
        "Nominal 1 is cut",
        "Nominal 2 is cut",
        "Nominal 3 stays whole",
        "a single symbol is not sent",
        "the RV of actual repetition 0",
        "the RVs of the next 2 repetitions",
        "the RV of actual repetition 3",
        "the RVs of the next 2 repetitions",
        "the result",
    ];
    assert_eq!(headlines("special-slot"), expected);
    let study = study(&example("special-slot"));
    let steps = steps(study.base());
    assert!(
        steps[2].text(study.base()).contains("= 3 + ⌊(4 + 1·6) / 14⌋ = 3, at symbol (S + n·L) mod 14 = 10.")
    );
    let scenes: Vec<_> = steps[..steps.len() - 1].iter().map(|step| step.scene(&study)).collect();
    assert!(scenes.windows(2).all(|pair| pair[0] != pair[1]));
}

#[test]
fn data_that_arrives_mid_bundle_is_told_in_few_steps_and_its_arrival_in_one() {
    let headlines = headlines("data-arrival");
    assert!(headlines.len() <= 15, "{headlines:?}");
    let study = study(&example("data-arrival"));
    let (solved, steps) = (study.base(), steps(study.base()));
    assert!(steps[0].text(solved).contains("Data will arrive at symbol 3 of slot 0"));
    // The second RV0 of 0, 3, 0, 3 is the piece of Nominal 2 that starts at symbol 12.
    let arrival = headlines.iter().position(|headline| headline == "the data arrives").unwrap();
    assert!(steps[arrival].text(solved).contains("9 symbols"), "{}", steps[arrival].text(solved));
}

#[test]
fn the_longest_grant_takes_few_steps() {
    let long = r#"{"cell":{"duplex":"fdd"},"pusch":{"S":0,"L":3,"K":16},
        "grant":{"kind":"configured","periodSymbols":56,"periods":64}}"#;
    let count = steps(study(&json(long)).base()).len();
    assert!(count <= 25, "{count}");
}

#[test]
fn a_type_a_grant_shows_its_sliv_worked_out() {
    let study = study(&json(r#"{"pusch":{"scheme":"typeA","S":2,"L":10,"K":2}}"#));
    // TS 38.214 6.1.2.1: 14·(14 − 10 + 1) + (14 − 1 − 2) = 81.
    assert!(steps(study.base())[1].text(study.base()).contains("14·(14 − 10 + 1) + (14 − 1 − 2) = 81"));
}

/// The sentences of a step that are about its first subject, less the name that they open with.
fn reason(step: &Step, solved: &Solved, name: &str) -> String {
    let text = step.text(solved);
    let unnamed = text.strip_prefix(&format!("{name}: ")).unwrap_or_else(|| panic!("{name}: {text}"));
    let has_summary = step.subjects(solved).len() > 1;
    if has_summary { unnamed.rsplit_once(". ").unwrap().0.to_owned() } else { unnamed.to_owned() }
}

fn assert_reason_is_the_explanations(step: &Step, solved: &Solved) {
    let Some(&subject) = step.subjects(solved).first() else { return };
    let explanation = explain(solved, subject).unwrap().text;
    let name = match subject {
        Subject::Occasion(index) => words::capitalised(&words::occasion(solved, &solved.occasions()[index])),
        Subject::Nominal(index) if step.stage == Stage::Cutting => {
            let nominal = &solved.nominals()[index];
            format!("Nominal {}{}", nominal.number, words::of_period(solved, nominal.period))
        }
        // These steps give numbers, and no reason.
        Subject::Symbol(_) => return,
        Subject::Nominal(index) if step.stage == Stage::Nominals || index > 0 => return,
        _ => return assert!(step.text(solved).contains(&explanation), "{}", step.text(solved)),
    };
    let reason = reason(step, solved, &name);
    assert!(!reason.is_empty() && explanation.contains(&reason), "“{reason}” is not in “{explanation}”");
}

fn assert_numbers_are_the_results(step: &Step, solved: &Solved) {
    let text = step.text(solved);
    let subjects = step.subjects(solved);
    match (step.stage, subjects.first()) {
        (Stage::Rvs, _) if subjects.len() > 1 => {
            let summary = text.rsplit_once(". ").unwrap().1;
            let told = summary.split("RV").skip(1).map(|rest| rest[..1].parse().ok());
            let is_chosen = |&subject: &Subject| match subject {
                Subject::Occasion(index) => solved.occasions()[index].rv == Rv::UeChooses,
                _ => false,
            };
            let listed = if subjects[1..].iter().all(is_chosen) { 0 } else { (subjects.len() - 1).min(8) };
            assert_eq!(told.clone().count(), listed, "{text}");
            for (told, &subject) in told.zip(&subjects[1..]) {
                let Subject::Occasion(index) = subject else { panic!("{subject:?}") };
                assert_eq!(told, solved.occasions()[index].rv.value(), "{text}");
            }
        }
        (Stage::Nominals, Some(&Subject::Nominal(index))) => {
            let (nominal, per_slot) = (&solved.nominals()[index], solved.numerology().symbols_per_slot());
            let (slot, symbol) = (nominal.symbols.start.0 / per_slot, nominal.symbols.start.0 % per_slot);
            let plain = format!("symbol {symbol} of slot {slot},");
            let worked = format!("⌋ = {slot}, at symbol (S + n·L) mod {per_slot} = {symbol}.");
            assert!(text.contains(&plain) || text.contains(&worked), "{text}");
            // The formula that is filled in must itself give that place.
            let by_formula =
                solved.bundle_start(nominal.period) + nominal.number * solved.plan().first.length;
            assert!(text.contains(&plain) || by_formula == nominal.symbols.start, "{text}");
        }
        (Stage::Cutting, _) if subjects.len() > 1 => {
            let pieces = subjects[1..].iter().map(|&subject| match subject {
                Subject::Nominal(index) => solved.occasions_of(&solved.nominals()[index]).count(),
                other => panic!("{other:?}"),
            });
            let actuals = words::count(pieces.sum::<usize>() as i32, "actual repetition");
            let text = text.replace("no actual repetition.", "0 actual repetitions.");
            assert!(text.ends_with(&format!(" {actuals}.")), "{text}");
        }
        (Stage::Slots, Some(&Subject::Nominal(index))) => {
            assert!(
                text.contains(&words::symbols(solved.nominals()[index].symbols, solved.numerology())),
                "{text}"
            );
        }
        _ => {}
    }
}

/// Whatever a step's figure shows is so in the result, and the last step before the result has it all.
fn assert_figures_grow_into_the_result(steps: &[Step], result: &Study) {
    let whole = Scene::of(result);
    let blocks = &whole.strips[0].blocks;
    for step in steps {
        for shown in &step.scene(result).strips[0].blocks {
            let is_true = blocks.iter().any(|block| {
                block.symbols == shown.symbols
                    && (shown.rv.is_none() || shown.rv == block.rv)
                    && (shown.is_sent() || shown.fate == block.fate)
            });
            assert!(is_true, "{shown:?}");
        }
    }
    let fates = |scene: &Scene| -> Vec<_> {
        scene.strips[0].blocks.iter().map(|block| (block.symbols, block.fate)).collect()
    };
    assert_eq!(fates(&steps[steps.len() - 2].scene(result)), fates(&whole));
    assert_eq!(steps[steps.len() - 1].scene(result), whole);
}

#[test]
fn a_steps_numbers_are_the_results_and_its_reason_is_the_explanations() {
    for document in examples().into_iter().map(|(_, document)| document).chain(random::scenarios(200)) {
        // Shown only if the test fails, where the last line names the scenario.
        println!("{document}");
        for panel in study(&document).panels {
            let steps = steps(&panel.solved);
            for (index, step) in steps.iter().enumerate() {
                assert!(!step.text(&panel.solved).is_empty());
                assert_reason_is_the_explanations(step, &panel.solved);
                assert_numbers_are_the_results(step, &panel.solved);
                assert_eq!(find(&steps, &step.bookmark()), Some(index));
            }
            assert_figures_grow_into_the_result(&steps, &Study::of(panel.solved));
        }
    }
}
