//! The lessons, the race, the gallery's pictures and the glossary.

use crate::{example, examples, json, read, study};
use pusch_grid_figure::drawing::{Figure, Options};
use pusch_grid_learn::beside;
use pusch_grid_learn::course::{self, Exhibit, Lesson, Verdict};
use pusch_grid_learn::glossary::{TERMS, mark_terms};
use pusch_grid_learn::marks::in_actual_lane;
use pusch_grid_learn::race::{Standing, race};
use pusch_grid_learn::receiver::Snr;
use pusch_grid_learn::thumbnail::thumbnail;
use pusch_grid_rules::findings::findings;
use pusch_grid_rules::spec::time::Symbol;
use pusch_grid_scenario::settings::Scheme;
use pusch_grid_scenario::{Document, Span, path};

fn lessons() -> Vec<Lesson> {
    course::read(&read("static/lessons.json")).unwrap()
}

#[test]
fn no_lesson_is_done_before_the_learner_acts() {
    for lesson in lessons() {
        assert_ne!(
            lesson.task.verdict(study(&lesson.scenario).base(), Snr(0.0)),
            Verdict::Done,
            "{}",
            lesson.id
        );
    }
}

#[test]
fn no_lesson_shows_what_a_phone_would_not_expect() {
    for lesson in lessons() {
        for panel in
            [study(&lesson.scenario), study(&lesson.asked_about())].iter().flat_map(|each| &each.panels)
        {
            assert!(
                findings(&panel.solved).iter().all(|finding| finding.level.name() != "error"),
                "{}",
                lesson.id
            );
        }
    }
}

#[test]
fn the_one_right_choice_draws_what_the_rules_give_and_every_choice_lies_on_a_phones_figure() {
    for lesson in lessons() {
        let id = &lesson.id;
        let choices = &lesson.question.choices;
        assert_eq!(choices.iter().filter(|choice| choice.mistake.is_none()).count(), 1, "{id}");
        if lesson.question.shows == Exhibit::Race {
            continue;
        }
        let asked = study(&lesson.asked_about());
        let options = Options { width: 330, is_large: true, ..Options::of(&asked.base().settings().figure) };
        let figure = Figure::new(&asked, &options);
        for choice in choices {
            assert!(!choice.pieces().is_empty(), "{id}: {}", choice.label);
            for piece in choice.pieces() {
                assert!(!in_actual_lane(&figure, piece.symbols).is_empty(), "{id}: {}", choice.label);
                let is_true = asked.base().occasions.iter().any(|occasion| {
                    let rv = piece.label.strip_prefix("RV").and_then(|rv| rv.parse().ok());
                    occasion.symbols == piece.symbols
                        && occasion.is_sent() != piece.is_omitted
                        && (rv.is_none() || rv == occasion.rv.value())
                });
                assert!(is_true || choice.mistake.is_some(), "{id}: {}", choice.label);
            }
        }
    }
}

#[test]
fn no_sentence_of_a_lesson_or_of_the_gallery_starts_with_an_unnamed_it() {
    let course = read("static/lessons.json") + &read("static/examples/index.json");
    for opening in ["\"It ", ". It ", "\"Its ", ". Its "] {
        assert!(!course.contains(opening), "{opening}");
    }
}

#[test]
fn in_the_race_type_a_waits_for_its_slots_and_misses_the_deadline() {
    // One millisecond is 28 symbols. Six symbols no longer fit into slot 0 from symbol 10.
    let race =
        race(study(&json(r#"{"cell":{"duplex":"fdd"},"pusch":{"S":10,"L":6,"K":3}}"#)).base()).unwrap();
    let [type_a, type_b] = &race.runners;
    let starts: Vec<_> = type_a.occasions.iter().map(|occasion| occasion.symbols.start.0).collect();
    assert_eq!(starts, [14, 28, 42]);
    assert_eq!([race.arrival, race.deadline, type_a.finish, type_b.finish], [10, 38, 48, 28].map(Symbol));
    assert_eq!(race.standing(type_a, Symbol(37)), Standing::Running);
    assert_eq!(race.standing(type_a, Symbol(38)), Standing::Late);
    assert_eq!(race.standing(type_b, Symbol(28)), Standing::InTime);
    assert_eq!(race.activity(type_a, Symbol(20)), "waits for slot 2");
    assert_eq!([9, 30, 34].map(|now| race.queue(type_a, Symbol(now))), [vec![], vec![2, 3], vec![3]]);
}

#[test]
fn every_example_has_a_small_picture_with_a_lane_for_its_cell_and_each_variant() {
    for (name, document) in examples() {
        let study = study(&document);
        let bands = thumbnail(&study);
        assert!(bands.len() > study.panels.len(), "{name}");
        assert!(bands.iter().all(|band| !band.shapes.is_empty()), "{name}");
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

#[test]
fn type_a_beside_type_b_gets_its_best_grant_for_the_same_data() {
    let sent = |scenario: &Document| {
        let compared = study(&beside::comparison(study(scenario).base()).unwrap());
        [0, 1].map(|panel| {
            let solved = &compared.panels[panel].solved;
            let place = |symbols: Span<Symbol>| {
                format!("{}:{}:{}", symbols.start.0 / 14, symbols.start.0 % 14, symbols.len())
            };
            solved.sent().map(|occasion| place(occasion.symbols)).collect::<Vec<_>>().join(" ")
        })
    };
    // DDDSU 6:6:2. Type A starts after the downlink, and passes over slots 5 to 7.
    let special_slot = example("special-slot");
    assert_eq!(sent(&special_slot), ["3:6:6 4:6:6 8:6:6 9:6:6", "3:7:3 3:10:4 4:0:2 4:5:3 4:8:6"]);
    // Release 16 counts consecutive slots, so Type A needs K = 7 to send 18 symbols.
    let mut older = special_slot;
    older.set(path!("release"), 16);
    assert_eq!(sent(&older)[0], "3:6:6 4:6:6 8:6:6 9:6:6");
    // Eight symbols no longer fit into slot 0 from symbol 10.
    let late = json(r#"{"cell":{"duplex":"fdd"},"pusch":{"S":10,"L":8,"K":2}}"#);
    assert_eq!(sent(&late), ["1:0:8 2:0:8", "0:10:4 1:0:4 1:4:8"]);
    let type_a = json(r#"{"cell":{"duplex":"fdd"},"pusch":{"scheme":"typeA","S":2,"L":4,"K":2}}"#);
    assert_eq!(sent(&type_a), ["0:2:4 1:2:4", "0:2:4 0:6:4"]);
}

#[test]
fn every_example_that_offers_both_types_opens_as_their_comparison() {
    for (name, document) in examples() {
        let alone = study(&document);
        if beside::is_offered(&alone) {
            let compared =
                study(&beside::comparison(alone.base()).unwrap_or_else(|why| panic!("{name}: {why}")));
            let schemes: Vec<_> = compared.panels.iter().map(|panel| panel.solved.plan.scheme).collect();
            assert_eq!(schemes, [Scheme::TypeA, Scheme::TypeB], "{name}");
        }
    }
}
