//! The lessons, stored course work, the race, the gallery's pictures and the glossary.

use crate::{example, examples, json, read, study};
use pusch_grid_figure::drawing::{Figure, Options};
use pusch_grid_figure::explain::Subject;
use pusch_grid_learn::answer::Answer;
use pusch_grid_learn::beside;
use pusch_grid_learn::course::{self, Exhibit, Lesson, Verdict};
use pusch_grid_learn::glossary::{TERMS, mark_terms};
use pusch_grid_learn::marks::{areas_of, in_lane};
use pusch_grid_learn::race::{Standing, race};
use pusch_grid_learn::receiver::{RvOrder, Snr, buffer, first_decodable};
use pusch_grid_learn::steps::{find, steps};
use pusch_grid_learn::stored::{Drawing, Progress, ScenarioKey, Stored, Work};
use pusch_grid_learn::thumbnail::thumbnail;
use pusch_grid_rules::edit;
use pusch_grid_rules::findings::findings;
use pusch_grid_rules::spec::time::Symbol;
use pusch_grid_rules::study::Study;
use pusch_grid_scenario::settings::{Lane, Scheme};
use pusch_grid_scenario::{Document, Lenient, Span, Value, path};

fn lessons() -> Vec<Lesson> {
    course::read(&read("static/lessons.json")).unwrap()
}

fn lesson(id: &str) -> Lesson {
    lessons().into_iter().find(|lesson| lesson.id == id).unwrap_or_else(|| panic!("no lesson {id}"))
}

fn on_a_phone(study: &Study) -> Options {
    Options { width: 330, ..Options::of(&study.base().settings().figure).on_screen() }
}

/// Every scenario that one press of a task's controls, or on one of its symbols, leads to.
fn one_press_away(lesson: &Lesson) -> Vec<Document> {
    let (task, start) = (&lesson.task, study(&lesson.scenario));
    let solved = start.base();
    let settings = task.switches.iter().flat_map(|switch| &switch.settings);
    let mut documents: Vec<_> = settings.map(|setting| setting.made_in(&lesson.scenario)).collect();
    for number in edit::main_numbers(solved).into_iter().filter(|each| task.controls.contains(each.field)) {
        for value in [number.below, number.above].into_iter().flatten() {
            let mut document = lesson.scenario.clone();
            edit::set_field(&mut document, solved, number.field, value.into());
            documents.push(document);
        }
    }
    for symbol in (0..28).map(Symbol).filter(|_| task.brush.is_some()) {
        let mut document = lesson.scenario.clone();
        edit::paint(&mut document, solved.numerology(), symbol, task.brush);
        documents.push(document);
    }
    documents
}

#[test]
fn no_task_is_done_before_the_learner_acts_or_by_one_press() {
    for lesson in lessons() {
        let snr = lesson.task.snr;
        let mut attempts = vec![(lesson.scenario.clone(), snr)];
        attempts.extend(one_press_away(&lesson).into_iter().map(|document| (document, snr)));
        if lesson.task.shows == Exhibit::Receiver {
            attempts.extend([snr - 0.5, snr + 0.5].map(|snr| (lesson.scenario.clone(), snr)));
        }
        assert!(attempts.len() > 2, "{}", lesson.id);
        for (document, snr) in attempts {
            let Ok(attempt) = Study::from_document(document.clone()) else { continue };
            let verdict = lesson.task.verdict(attempt.base(), Snr(snr));
            assert_ne!(verdict, Verdict::Done, "{}: {document}", lesson.id);
        }
        assert!(lesson.task.hints.len() >= 3, "{}", lesson.id);
    }
}

#[test]
fn the_words_of_homework_are_taught_before_the_extras() {
    let (extras, core): (Vec<_>, Vec<_>) = lessons().into_iter().partition(|lesson| lesson.is_extra);
    assert_eq!(extras.iter().map(|lesson| lesson.id.as_str()).collect::<Vec<_>>(), ["mapping-type", "sbfd"]);
    let paragraphs = core.iter().flat_map(|lesson| lesson.text.iter().chain([&lesson.rule]));
    let taught: String = paragraphs.map(|paragraph| paragraph.plain()).collect();
    for words in ["DDDSU", "special slot", "switching gap", "SLIV", "latency", "takes no RV step"] {
        assert!(taught.contains(words), "{words}");
    }
}

#[test]
fn every_phrase_that_points_has_something_to_point_at() {
    for lesson in lessons() {
        let studies = [study(&lesson.asked_about()), study(&lesson.scenario)];
        for phrase in lesson.text.iter().chain([&lesson.rule]).flat_map(|paragraph| &paragraph.0) {
            let Some(referent) = phrase.referent else { continue };
            let is_found = studies.iter().any(|study| {
                let is_meant = |subject: Subject| referent.includes(subject, study.base());
                !areas_of(&Figure::new(study, &on_a_phone(study)), is_meant).is_empty()
            });
            assert!(is_found, "{}: {}", lesson.id, phrase.words);
        }
    }
}

#[test]
fn a_hidden_answer_is_not_told_to_a_screen_reader_rightly_or_wrongly() {
    let description = |id: &str| {
        let lesson = lesson(id);
        let mut scene = course::scene(&study(&lesson.asked_about()), RvOrder::Granted);
        lesson.question.hide_answer(&mut scene);
        scene.description()
    };
    // The question is which symbols the phone sends on.
    for id in ["ssb", "switching-gap", "configured-grants", "sbfd"] {
        let told = description(id);
        assert!(["symbol", "sent", "lost", "RV"].iter().all(|word| !told.contains(word)), "{told}");
    }
    // The question is an RV.
    for id in ["redundancy-versions", "lost-nominal"] {
        assert!(!description(id).contains("RV"), "{}", description(id));
    }
}

#[test]
fn the_receivers_lessons_open_where_their_words_are_true() {
    let decodes_after = |document: &Document, order, snr| {
        let receptions = buffer(study(document).base(), None, order).unwrap().receptions();
        first_decodable(&receptions, Snr(snr)).map(|index| index + 1)
    };
    let receiver = lesson("receiver");
    for snr in [receiver.question.snr, receiver.task.snr] {
        assert_eq!(decodes_after(&receiver.scenario, RvOrder::Granted, snr), Some(4));
        assert_eq!(decodes_after(&receiver.scenario, RvOrder::AlwaysRv0, snr), None);
    }
    let combining = lesson("combining");
    assert_eq!(decodes_after(&combining.scenario, RvOrder::AlwaysRv0, combining.question.snr), Some(4));
    let mut longest = combining.scenario.clone();
    longest.set(path!("pusch.K"), 16);
    assert_eq!(decodes_after(&longest, RvOrder::AlwaysRv0, combining.task.snr), Some(8));
}

#[test]
fn the_final_task_starts_as_it_says_and_can_be_done() {
    let mut document = course::final_scenario();
    let totals = study(&document).base().totals();
    assert_eq!((totals.used_symbols, totals.nominal_symbols), (17, 28));
    assert!(course::FINAL_TASK.contains("17 of its 28"));
    // After the gap, symbols 11 to 13 and the uplink slot hold 17 symbols.
    document.merge(&serde_json::json!({"pusch": {"S": 12, "L": 4}}));
    let totals = study(&document).base().totals();
    assert_eq!((totals.used_symbols, totals.nominal_symbols), (16, 16));
}

fn frozen(name: &str) -> String {
    read(&format!("engine/tests/product/frozen/v1/{name}"))
}

#[test]
fn every_released_lesson_keeps_its_id_and_the_order_of_its_choices() {
    let released: Value = serde_json::from_str(&frozen("learning-lessons.json")).unwrap();
    assert_eq!(released.items().len(), 14);
    for sample in released.items() {
        let question = lesson(sample["id"].as_str().unwrap()).question;
        assert_eq!(sample["choices"], question.choices.len(), "{sample}");
        assert_eq!(sample["right"], question.right_choice().unwrap(), "{sample}");
    }
}

/// The sample was stored by the first release, in a browser.
#[test]
fn work_that_the_first_release_stored_opens_whole() {
    let work = Work::read(&frozen("learning-work.json")).unwrap();
    assert_eq!(work.lesson, "receiver");
    let painted = &work.attempts["ssb"];
    assert_eq!((painted.prediction, painted.is_on_task, painted.snr), (Some(1), true, None));
    assert_eq!(painted.scenario.as_ref().unwrap().get(path!("paint"))["0"], "....S.........");
    assert_eq!(work.attempts["receiver"].snr, Some(-6.0));

    let drawing = work.drawing(Drawing { level: 2, seed: 1, ..Drawing::default() });
    assert_eq!(drawing.answer, crate::practice::answer("11-13:0 14-14:x 15-16:3 19-22:-"));
    assert!(drawing.is_checked && !drawing.was_revealed && drawing.nominals == Answer::default());

    // It stood at the 13th of the 20 steps through the first example, which omits a single symbol.
    let first_example = study(&json(&frozen("learning-stepped.json")));
    assert_eq!(work.step.scenario, ScenarioKey::of(first_example.document()));
    let steps = steps(first_example.base());
    let step = &steps[find(&steps, work.step.step.as_ref().unwrap()).unwrap()];
    assert_eq!(step.headline(first_example.base()), "a single symbol is not sent");

    let rewritten = Work::read(&frozen("learning-work.json")).unwrap().write();
    assert!(rewritten.starts_with(r#"{"version":1,"#), "{rewritten}");
    let again = Work::read(&rewritten).unwrap();
    assert_eq!((again.attempts, again.drawings, again.step), (work.attempts, work.drawings, work.step));
}

#[test]
fn stored_text_that_is_damaged_or_from_a_later_release_is_not_taken_for_empty() {
    for text in ["", "{\"lesson\":", "7", r#"{"drawings":7}"#, r#"{"version":2,"lesson":"slots"}"#] {
        assert_eq!(Work::read(text), None, "{text}");
    }
    assert!(Progress::read(r#"{"version":2,"done":[]}"#).is_none());
    let progress = Progress::read(r#"{"version":1,"done":["lesson/slots","problem/2/17"]}"#).unwrap();
    assert!(progress.has_lesson("slots") && progress.solved_in(2) == 1 && progress.solved_in(1) == 0);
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
        if matches!(lesson.question.shows, Exhibit::Race | Exhibit::Combining) {
            continue;
        }
        let asked = study(&lesson.asked_about());
        let figure = Figure::new(&asked, &on_a_phone(&asked));
        for choice in choices {
            assert!(!choice.pieces().is_empty(), "{id}: {}", choice.label);
            for piece in choice.pieces() {
                assert!(!in_lane(&figure, Lane::Actual, piece.symbols).is_empty(), "{id}: {}", choice.label);
                // The right piece is covered by occasions, each whole, with the piece's fate and RV.
                let rv = piece.label.strip_prefix("RV").and_then(|rv| rv.parse().ok());
                let alike = asked.base().occasions().iter().filter(|occasion| {
                    piece.symbols.covers(occasion.symbols)
                        && occasion.is_sent() != piece.is_omitted
                        && (rv.is_none() || rv == occasion.rv.value())
                });
                let is_true = alike.map(|occasion| occasion.length()).sum::<i32>() == piece.symbols.len();
                assert!(is_true || choice.mistake.is_some() || id == "latency", "{id}: {}", choice.label);
            }
        }
    }
}

#[test]
fn the_latencies_that_the_lesson_states_are_those_of_its_grants() {
    let lesson = lesson("latency");
    let microseconds = |document: &Document| {
        let study = study(document);
        let from_ready = Span::new(Symbol(3 * 14 + 3), study.base().sent().last().unwrap().symbols.end);
        assert_eq!(study.base().totals().used_symbols, 14);
        study.base().numerology().duration(from_ready).microseconds()
    };
    assert_eq!(microseconds(&lesson.asked_about()), 750);
    let mut solution = lesson.scenario.clone();
    solution.merge(&serde_json::json!({"pusch": {"slot": 4, "S": 0, "L": 14, "K": 1}}));
    assert_eq!(microseconds(&solution) / 10, 89);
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
    // DDDSU 6:6:2. Type A starts after the switching gap, and passes over slots 5 to 7.
    let special_slot = example("special-slot");
    assert_eq!(sent(&special_slot), ["3:7:6 4:7:6 8:7:6 9:7:6", "3:7:3 3:10:4 4:0:2 4:5:3 4:8:6"]);
    // Release 16 counts consecutive slots, so Type A needs K = 7 to send 18 symbols.
    let mut older = special_slot;
    older.set(path!("release"), 16);
    assert_eq!(sent(&older)[0], "3:7:6 4:7:6 8:7:6 9:7:6");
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
            let schemes: Vec<_> = compared.panels.iter().map(|panel| panel.solved.plan().scheme).collect();
            assert_eq!(schemes, [Scheme::TypeA, Scheme::TypeB], "{name}");
        }
    }
}

#[test]
fn a_comparison_of_the_types_keeps_the_grant_at_hand_and_gives_neither_a_head_start() {
    let mut compared = 0;
    for document in crate::random::scenarios(120) {
        let alone = study(&document);
        if !beside::is_offered(&alone) {
            continue;
        }
        let Ok(both) = beside::comparison(alone.base()) else { continue };
        compared += 1;
        let (own, both) = (alone.base(), study(&both));
        let [type_a, type_b] = [0, 1].map(|panel| &both.panels[panel].solved);
        assert_eq!(
            [type_a.plan().scheme, type_b.plan().scheme],
            [Scheme::TypeA, Scheme::TypeB],
            "{document}"
        );
        let (kept, rival) =
            if own.plan().scheme == Scheme::TypeA { (type_a, type_b) } else { (type_b, type_a) };
        assert_eq!(kept.occasions(), own.occasions(), "{document}");
        assert!(rival.bundle_start(0) >= own.bundle_start(0), "{document}");
        assert_eq!(rival.plan().first.length, own.plan().first.length, "{document}");
    }
    assert!(compared >= 15, "only {compared} were compared");
}
