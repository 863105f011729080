//! A teacher's own scenario as a problem.

use crate::practice::answer;
use crate::{example, examples, json, study};
use pusch_grid_figure::drawing::{Figure, Hook};
use pusch_grid_learn::answer::{Answer, AnswerRow, Guess};
use pusch_grid_learn::exercise::{self, exercise, key, statement};
use pusch_grid_learn::feedback::{Mistake, review};
use pusch_grid_rules::occasions::Rv;
use pusch_grid_rules::study::Study;
use pusch_grid_scenario::{Document, path};

const DDDSU: &str =
    r#"{"tdd":{"pattern1":{"periodMs":2.5,"dlSlots":3,"dlSymbols":10,"ulSlots":1,"ulSymbols":2}}}"#;

fn in_dddsu(rest: &str) -> Document {
    json(&format!(r#"{{"cell":{DDDSU},{rest}}}"#))
}

fn problem(document: &Document) -> Study {
    exercise(&study(document)).unwrap().problem
}

#[test]
fn homework_from_the_special_slot_is_stated_marked_and_keyed() {
    let problem = problem(&in_dddsu(r#""pusch":{"slot":3,"S":12,"L":7,"K":4}"#));
    let stated = statement(problem.base(), AnswerRow::Actual);
    assert_eq!(
        format!("{} {}", stated.cell, stated.grant).replace('\u{a0}', " "),
        "The TDD pattern is DDDSU 10:2:2, at 30 kHz. \
         A Type B grant starts in slot 3 at symbol S = 12, with L = 7 and K = 4. The first RV is RV0."
    );
    let mistakes = |text| review(problem.base(), &answer(text)).mistakes;
    assert_eq!(mistakes("54-55:0 56-60:2 61-67:3 68-69:1"), []);
    assert_eq!(mistakes("54-55:0 56-60:0 61-67:2 68-69:3"), [Mistake::RvPerNominal]);
    // Nominal 3 lies wholly in the downlink of slot 5.
    let rvs: Vec<_> = key(problem.base()).iter().map(|row| (row.symbols.start.0, row.rv)).collect();
    let sent = [(54, 0), (56, 2), (61, 3), (68, 1)].map(|(start, rv)| (start, Some(Rv::Is(rv))));
    assert_eq!(rvs, [&sent[..], &[(75, None)]].concat());
}

#[test]
fn type_a_has_mistakes_of_its_own() {
    let problem = problem(&in_dddsu(r#""pusch":{"scheme":"typeA","slot":4,"S":2,"L":10,"K":7}"#));
    let mistakes = |text| review(problem.base(), &answer(text)).mistakes;
    // Slots 4 and 9 are sent, with the first and the sixth RV.
    assert_eq!(mistakes("58-67:0 128-137:2"), []);
    assert_eq!(mistakes("58-67:0"), [Mistake::LeavesRepetition]);
    assert_eq!(mistakes("58-67:0 72-81:2 128-137:2"), [Mistake::SendsBlocked]);
    assert_eq!(mistakes("58-67:0 122-123:0 128-137:2"), [Mistake::NotSameSymbols]);
    assert_eq!(mistakes("58-67:0 128-137:2 198-207:3"), [Mistake::SlotNotCounted]);

    let two = self::problem(&in_dddsu(r#""pusch":{"scheme":"typeA","slot":4,"S":2,"L":10,"K":2}"#));
    assert_eq!(review(two.base(), &answer("58-67:0 128-137:2")).mistakes, [Mistake::SlotsCountedOtherwise]);
}

#[test]
fn what_changes_the_answer_is_refused_by_name_and_what_does_not_is_left_out() {
    const GRANT: &str = r#""pusch":{"slot":3,"S":12,"L":7,"K":4}"#;
    let refusal =
        exercise(&study(&in_dddsu(&format!(r#"{GRANT},"rules":{{"rvPerNominal":true}}"#)))).unwrap_err();
    assert_eq!(refusal.obstacles, ["rule switches"]);
    assert_eq!(refusal.without_them, Some(in_dddsu(GRANT)));

    let idle = in_dddsu(&format!(
        r#"{GRANT},"events":[{{"kind":"priority","slot":9}}],"figure":{{"caption":"RV0"}}"#
    ));
    let made = exercise(&study(&idle)).unwrap();
    assert_eq!(made.left_out, ["later omissions"]);
    assert_eq!(*made.problem.document(), in_dddsu(GRANT));

    let silent = exercise(&study(&in_dddsu(r#""pusch":{"S":0,"L":7,"K":2}"#))).unwrap_err();
    assert_eq!((silent.obstacles.len(), silent.without_them), (1, None));
    let late_data = exercise(&study(&example("data-arrival"))).unwrap_err();
    assert!(late_data.obstacles.contains(&"the data's arrival".to_owned()), "{late_data:?}");
}

#[test]
fn every_scenario_is_refused_with_a_reason_or_asked_with_its_own_answer_hidden() {
    let documents = examples().into_iter().map(|(_, document)| document).chain(crate::random::scenarios(150));
    let mut asked = 0;
    for document in documents {
        let whole = study(&document);
        let problem = match exercise(&whole) {
            Ok(made) => made.problem,
            Err(refusal) => {
                assert!(!refusal.obstacles.is_empty(), "{document}");
                assert!(
                    refusal.without_them.is_none_or(|plain| exercise(&study(&plain)).is_ok()),
                    "{document}"
                );
                continue;
            }
        };
        asked += 1;
        let sent = whole.panels[0].solved.sent();
        let guesses =
            sent.map(|each| Guess { symbols: each.symbols, rv: each.rv.value(), is_omitted: false });
        assert!(review(problem.base(), &Answer(guesses.collect())).is_right(), "{document}");

        assert!(!problem.document().has(path!("figure")), "{document}");
        let scene = exercise::scene(&problem, AnswerRow::Actual, &Answer::default());
        let figure = Figure::of(&scene, &exercise::options(&problem));
        let tells = |hook| matches!(hook, Hook::Occasion { .. } | Hook::Fold(_));
        assert!(!figure.parts().any(|part| tells(part.hook)), "{document}");
        let told = scene.description();
        assert!(["sent", "lost", "RV", "omitted"].iter().all(|word| !told.contains(word)), "{told}");
    }
    assert!(asked >= 20, "only {asked} were asked");
}
