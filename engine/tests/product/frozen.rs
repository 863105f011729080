//! What users have stored with a released version must open whole for ever. Never edit the files in `frozen/`.

use crate::{json, read, split};
use pusch_grid::{Scenario, solve};
use pusch_grid_learn::{course, practice::problem};
use pusch_grid_scenario::{Lenient, Path, Value};

fn frozen(name: &str) -> String {
    read(&format!("engine/tests/product/frozen/v1/{name}"))
}

const SPECIAL_SLOT: &str = "3:7:3 RV0, 3:10:4 RV2, 4:0:2 RV3, 4:2:1 RV1x, 4:5:3 RV0, 4:8:6 RV2";

#[test]
fn a_version_1_file_figure_and_both_links_open_to_the_same_scenario() {
    let document = json(&frozen("saved.json"));
    for name in ["saved.json", "exported.svg", "plain-link.txt", "short-link.txt"] {
        let scenario = Scenario::from_bytes(frozen(name).as_bytes()).unwrap();
        assert_eq!(crate::document_of(&scenario), document, "{name}");
        assert_eq!(split(&scenario), SPECIAL_SLOT, "{name}");
    }
}

/// The places where `now` lacks a value of `then`, or has another. Sentences may be reworded.
fn changes(then: &Value, now: &Value, place: &str) -> Vec<String> {
    match (then.as_object(), then.as_array().zip(now.as_array())) {
        (Some(fields), _) => fields
            .iter()
            .flat_map(|(name, value)| changes(value, &now[name], &format!("{place}/{name}")))
            .collect(),
        (_, Some((then, now))) if then.len() == now.len() => (0..then.len())
            .flat_map(|index| changes(&then[index], &now[index], &format!("{place}/{index}")))
            .collect(),
        _ if then == now => Vec::new(),
        _ => vec![place.to_owned()],
    }
}

/// `corrected.json` lists, by title, the places where a released result was wrong, and why.
#[test]
fn version_1_scenarios_with_every_field_keep_their_results() {
    let lines = ["scenarios.jsonl", "release-19.jsonl", "looks-and-gaps.jsonl"].map(frozen).concat();
    assert!(lines.lines().count() > 50);
    let corrected: Value = serde_json::from_str(&frozen("corrected.json")).unwrap();
    for line in lines.lines() {
        let sample: Value = serde_json::from_str(line).unwrap();
        let report = solve(&Scenario::parse(&sample["scenario"].to_string()).unwrap()).unwrap();
        let changed = changes(&sample["result"], &serde_json::to_value(report).unwrap(), "");
        let title = sample["scenario"]["title"].as_str().unwrap_or_default();
        assert_eq!(changed, corrected[title]["places"].items(), "{}", sample["scenario"]);
    }
}

#[test]
fn a_word_file_opens_with_what_was_drawn_and_written_on_it() {
    let file = std::fs::read(crate::repository("engine/tests/product/frozen/v1/drawn.docx")).unwrap();
    let opened = pusch_grid_figure::export::reopen(&file).unwrap();
    let sample = json(frozen("release-19.jsonl").lines().last().unwrap());
    assert_eq!(opened.get(Path::ROOT), &sample.get(Path::ROOT)["scenario"]);
}

#[test]
fn links_to_lessons_and_problems_keep_their_meaning() {
    let learning: Value = serde_json::from_str(&frozen("learning.json")).unwrap();
    let lessons = course::read(&read("static/lessons.json")).unwrap();
    assert!(learning["lessons"].items().iter().all(|id| lessons.iter().any(|lesson| *id == lesson.id)));
    for sample in learning["problems"].items() {
        let [level, seed] = ["level", "seed"].map(|field| sample[field].whole_number().unwrap());
        let problem = problem(level as usize, seed as u32).unwrap();
        assert_eq!(problem.checked().document.get(Path::ROOT), &sample["scenario"]);
    }
}
