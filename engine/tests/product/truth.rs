//! What is said agrees with the result, in random scenarios that mix every feature.

use crate::{random, scenario, study};
use pusch_grid::report::Report;
use pusch_grid_figure::explain::{Subject, explain, why_omitted, why_rv, why_start, words};
use pusch_grid_figure::{compare, search as search_words};
use pusch_grid_rules::difference::differing_symbols;
use pusch_grid_rules::edit;
use pusch_grid_rules::occasions::Solved;
use pusch_grid_rules::spec::time::{Symbol, Tc};
use pusch_grid_rules::study::Study;
use pusch_grid_rules::sweep::Sweep;
use pusch_grid_scenario::spell::decimal;
use pusch_grid_scenario::{Document, Path, Span, Value, path};
use serde_json::json;

fn report(document: &Document) -> Report {
    pusch_grid::solve(&scenario(document)).unwrap()
}

/// A result without its words, its findings and the symbols of its cell.
fn numbers(report: &Report) -> Value {
    fn strip(value: &mut Value) {
        if let Some(fields) = value.as_object_mut() {
            for key in ["explanation", "clauses", "readings", "findings", "slots", "drawn", "variants"] {
                fields.remove(key);
            }
            fields.values_mut().for_each(strip);
        } else if let Some(entries) = value.as_array_mut() {
            entries.iter_mut().for_each(strip);
        }
    }
    let mut value = serde_json::to_value(report).unwrap();
    strip(&mut value);
    value
}

fn without_variants(count: usize) -> impl Iterator<Item = Document> {
    random::scenarios(count).into_iter().map(|mut document| {
        document.remove(path!("variants"));
        document
    })
}

fn results(study: &Study) -> impl Iterator<Item = &Solved> {
    study.panels.iter().map(|panel| &panel.solved)
}

#[test]
fn a_drawing_that_copies_the_rule_gives_the_rules_result() {
    for (case, ruled) in without_variants(300).filter(|each| !each.has(path!("drawn"))).enumerate() {
        let expected = report(&ruled);
        let entries = expected.occasions.iter().map(|o| {
            let rv = if case % 2 == 0 { o.rv } else { None };
            json!({"slot": o.slot, "start": o.start, "length": o.length, "status": o.status, "rv": rv})
        });
        let entries: Vec<_> = entries.collect();
        if entries.len() > pusch_grid_scenario::limits::DRAWN {
            continue;
        }
        let mut drawn = ruled.clone();
        drawn.set(path!("drawn"), Value::Array(entries));
        assert_eq!(numbers(&report(&drawn)), numbers(&expected), "{drawn}");
        assert_eq!(differing_symbols(study(&ruled).base(), study(&drawn).base()), [], "{drawn}");
        let about_drawing =
            report(&drawn).findings.into_iter().find(|found| found.field.starts_with("drawn"));
        assert_eq!(about_drawing, None, "{drawn}");
    }
}

/// The document without what a finding is about. Of paint, that is the letter which it names.
fn taken_away(document: &Document, field: &str, message: &str) -> Document {
    let mut without = document.clone();
    if field != "paint" {
        edit::set(&mut without, &Path::unchecked(field), Value::Null);
        return without;
    }
    let letter = if message.contains("SBFD") { 'B' } else { 'X' };
    for (slot, letters) in document.get(path!("paint")).as_object().unwrap() {
        without.set(&path!("paint").key(slot), letters.as_str().unwrap().replace(letter, "."));
    }
    without
}

#[test]
fn taking_away_what_is_ignored_or_has_no_effect_changes_no_result() {
    let mut tried = 0;
    for document in without_variants(400) {
        let result = report(&document);
        for finding in &result.findings {
            if finding.message.contains("ignored") || finding.message.contains("no effect") {
                let without = taken_away(&document, &finding.field, &finding.message);
                assert_eq!(numbers(&report(&without)), numbers(&result), "{}: {document}", finding.message);
                tried += 1;
            }
        }
    }
    assert!(tried > 200, "{tried}");
}

/// The number that stands before some words in a text, or 0.
fn number_before(text: &str, words: &str) -> i32 {
    text.split_once(words).map_or(0, |(before, _)| before.rsplit(' ').next().unwrap().parse().unwrap())
}

/// The least time that some symbols can take: none of them has the longer prefix.
fn least_time(solved: &Solved, symbols: i32) -> Tc {
    solved.numerology().duration(Span::one(Symbol(1))) * symbols
}

#[test]
fn used_lost_and_unused_symbols_add_up() {
    for document in random::scenarios(300) {
        for solved in results(&study(&document)) {
            let [_, said] = words::totals(solved);
            let used: i32 = said.split(' ').next().unwrap().parse().unwrap();
            let all = used + number_before(&said, " lost") + number_before(&said, " unused");
            let nominal: i32 = solved.nominals().iter().map(|nominal| nominal.symbols.len()).sum();
            assert_eq!(all, nominal + number_before(&said, " more than"), "{said}: {document}");
            let idle =
                solved.occasions().iter().filter(|o| o.is_usable() && !o.is_sent()).map(|o| o.length());
            assert_eq!(number_before(&said, " unused"), idle.sum::<i32>(), "{said}: {document}");
        }
    }
}

#[test]
fn no_time_is_shorter_than_the_symbols_sent_in_it() {
    for document in random::scenarios(300) {
        let study = study(&document);
        for (solved, row) in results(&study).zip(&compare::table(&study)[1..]) {
            let totals = solved.totals();
            let least = least_time(solved, totals.used_symbols);
            assert!(totals.duration.unwrap_or_default() >= least, "{document}");
            let ends_after: f64 = row[4].trim_end_matches(" ms").parse().unwrap_or(0.0);
            assert!(ends_after >= decimal(least.microseconds()).parse().unwrap(), "{row:?}: {document}");
        }
    }
}

/// The RV that a sentence leads to, if it names an order and a place in it.
fn rv_by_the_words(sentence: &str) -> Option<i32> {
    let order = sentence.split_once(" go ")?.1.split('.').next()?;
    let order: Vec<i32> = order.split(", ").filter_map(|rv| rv.parse().ok()).collect();
    let last_sentence = sentence.rsplit(". ").next()?;
    let place = (1..400).find(|&n| {
        last_sentence.contains(&format!("the {} ", words::ordinal(n)))
            || last_sentence.contains(&format!("the {},", words::ordinal(n)))
    })?;
    Some(order[(place as usize - 1) % order.len()])
}

#[test]
fn the_reason_for_an_rv_leads_to_that_rv_and_the_explanation_has_each_reason() {
    let mut counted = 0;
    for document in random::scenarios(200) {
        for solved in results(&study(&document)) {
            for (index, occasion) in solved.occasions().iter().enumerate().take(24) {
                let reason = why_rv(solved, occasion);
                if reason.starts_with("The RVs") {
                    assert_eq!(rv_by_the_words(&reason), occasion.rv.value(), "{reason}: {document}");
                    counted += 1;
                }
                let text = explain(solved, Subject::Occasion(index)).unwrap().text;
                assert_eq!(text.contains(&reason), solved.plan().has_transport_block, "{document}");
                let others = why_omitted(solved, occasion).into_iter().chain(why_start(solved, occasion));
                others.for_each(|other| assert!(text.contains(&other), "{other}: {document}"));
            }
        }
    }
    assert!(counted > 400, "{counted}");
}

fn comparisons(count: usize) -> impl Iterator<Item = Study> {
    random::scenarios(count).into_iter().filter(|each| each.has(path!("variants"))).map(|each| study(&each))
}

#[test]
fn a_case_of_the_search_gives_its_numbers_and_leaves_shared_fields_shared() {
    let mut offered = 0;
    for before in comparisons(200) {
        let Ok(mut search) = search_words::start(&before, [0, 1]) else { continue };
        search.advance(90);
        for offer in search_words::offers(&before, &search) {
            let context = format!("{}: {}", offer.text, before.document());
            assert_eq!(offer.document.get(path!("variants")), before.document().get(path!("variants")));
            let opened = study(&offer.document);
            let (grant, outcome) = offer.text.split_once(": ").unwrap();
            for solved in results(&opened) {
                let first = solved.plan().first;
                let own = [
                    format!("Slot {}", first.slot),
                    format!("S = {}", first.start),
                    format!("L = {}", first.length),
                    format!("K = {}", solved.plan().k),
                ];
                let is_true = |part: &str| own.iter().any(|own| own == part) || part == "As it stands";
                assert!(grant.split(", ").all(is_true), "{context}");
            }
            let [first, second] = [0, 1].map(|side| opened.panels[side].solved.totals().used_symbols);
            assert_eq!(number_before(outcome, " more symbol"), (first - second).abs(), "{context}");
            offered += 1;
        }
    }
    assert!(offered > 8, "{offered}");
}

#[test]
fn a_point_of_the_sweep_gives_its_numbers() {
    let mut points = 0;
    for before in comparisons(120) {
        let Ok(sweep) = Sweep::new(&before) else { continue };
        for (index, &position) in sweep.positions.iter().enumerate().step_by(9).take(6) {
            let shown = study(&edit::sweep_case(&before, position));
            let from = before.base().numerology().start(position);
            for series in &sweep.series {
                let solved = &shown.panels[series.panel].solved;
                let totals = solved.totals();
                let point = series.points[index];
                let context = format!("{position}: {}", before.document());
                assert_eq!(point.used_symbols, totals.used_symbols, "{context}");
                assert_eq!(point.finish, totals.finish.map(|finish| finish - from), "{context}");
                assert!(
                    point.finish.unwrap_or_default() >= least_time(solved, point.used_symbols),
                    "{context}"
                );
                points += 1;
            }
        }
    }
    assert!(points > 50, "{points}");
}
