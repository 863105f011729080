//! The author's look: what a figure says, hides and colours.

use crate::{example, json, random, study};
use pusch_grid_figure::drawing::{Block, Figure, Hook, Ink, Options, Part, Scene, Shape};
use pusch_grid_rules::spec::time::Symbol;
use pusch_grid_rules::symbols::Causes;
use pusch_grid_scenario::settings::{Arrangement, BlockText, ColourBy, Fill, Lane, Mark, Style};
use pusch_grid_scenario::{Document, Span, Value, path};
use serde_json::json;

fn figure(document: &Document, options: Value) -> Figure {
    let mut document = document.clone();
    document.merge(&json!({"figure": options}));
    let study = study(&document);
    Figure::new(&study, &Options::of(&study.base().settings().figure))
}

fn texts_of(part: &Part) -> impl Iterator<Item = String> {
    part.shapes.iter().filter_map(|shape| match shape {
        Shape::Text { text, .. } => Some(text.to_string()),
        _ => None,
    })
}

fn texts(figure: &Figure) -> Vec<String> {
    figure.parts().flat_map(texts_of).collect()
}

fn says(figure: &Figure, words: &str) -> bool {
    texts(figure).iter().any(|text| text.contains(words))
}

fn blocks(figure: &Figure) -> Vec<&Part> {
    figure.parts().filter(|part| matches!(part.hook, Hook::Occasion { .. })).collect()
}

fn labels(figure: &Figure) -> Vec<String> {
    blocks(figure).into_iter().map(|part| texts_of(part).collect::<Vec<_>>().join(" ")).collect()
}

fn fills(figure: &Figure) -> Vec<Ink> {
    let fill = |part: &Part| if let Shape::Rect { fill, .. } = part.shapes[0] { fill } else { Ink::None };
    blocks(figure).into_iter().map(fill).collect()
}

/// A letter for each box, the same for boxes of one colour: `abba`.
fn colours(figure: &Figure) -> String {
    let mut seen = Vec::new();
    let mut letters = String::new();
    for fill in fills(figure) {
        if !seen.contains(&fill) {
            seen.push(fill);
        }
        letters.push(char::from(b'a' + seen.iter().position(|&each| each == fill).unwrap() as u8));
    }
    letters
}

/// Nominal repetitions on symbols 4–9, 10–15 and 16–21 of slots 3 and 4; the second is split.
fn split() -> Document {
    json(r#"{"cell":{"duplex":"fdd"},"pusch":{"slot":3,"S":4,"L":6,"K":3}}"#)
}

/// Three repetitions from symbol 2, and a PUCCH on symbols 4–9.
fn with_pucch() -> Document {
    json(r#"{"pusch":{"slot":1,"S":2,"L":4,"K":3},"pucch":{"slot":1,"start":4,"length":6}}"#)
}

#[test]
fn a_contribution_is_only_the_defaults_of_its_fields() {
    let spelt_out = json!({
        "size": "column", "blockText": "number", "colourBy": "none", "slotNames": "relative",
        "hide": ["release", "ruleMarks", "differences", "times", "repetitionNumbers"],
    });
    let contribution = figure(&split(), json!({"look": "contribution"}));
    assert_eq!(contribution, figure(&split(), spelt_out));
    assert_eq!(contribution.width, 642);
    assert_eq!(labels(&contribution), ["Rep #1", "Rep #2", "Rep #3", "Rep #4"]);
    assert_eq!(colours(&contribution), "aaaa");
    assert!(says(&contribution, "Slot n+1"));
    for words in ["Slot 3", "RV", "Release", " ms"] {
        assert!(!says(&contribution, words), "{words}");
    }
    // `hide` is the whole list.
    assert!(says(&figure(&split(), json!({"look": "contribution", "hide": []})), "Release 19"));
}

#[test]
fn each_mark_has_its_switch() {
    let proposal = example("proposal-7-late-start");
    let coded = example("code-rate");
    let drawing = json(r#"{"pusch":{"S":0,"L":4},"drawn":[{"slot":0,"length":3}]}"#);
    for (mark, document, words) in [
        ("release", &split(), "Release 19"),
        ("ruleMarks", &proposal, "Proposal: "),
        ("ruleMarks", &drawing, "by hand"),
        ("differences", &proposal, "differs from"),
        ("legend", &split(), "uplink"),
        ("times", &split(), "1.5 ms"),
        ("slotNumbers", &split(), "Slot 3"),
        ("symbolNumbers", &split(), "13"),
        ("repetitionNumbers", &split(), "#2"),
        ("codeRates", &coded, "cannot be decoded"),
        ("dmrs", &coded, "DM-RS"),
        ("blockStarts", &proposal, "may start"),
    ] {
        let plain = json!({"lanes": ["symbols", "nominal", "actual"]});
        let mut hidden = plain.clone();
        hidden["hide"] = json!([mark]);
        let shown = [plain, hidden].map(|options| says(&figure(document, options), words));
        assert_eq!(shown, [true, false], "{mark}");
    }
}

#[test]
fn a_box_says_what_the_author_chooses() {
    let saying = |text: &str| labels(&figure(&split(), json!({"blockText": text})));
    assert_eq!(saying("rv"), ["RV0", "RV2", "RV3", "RV1"]);
    assert_eq!(saying("numberAndRv")[..2], ["Rep #1, RV0", "Rep #2, RV2"]);
    assert_eq!(saying("none"), [""; 4]);
    // Where only its colour tells a box's RV, the legend gives the colours.
    assert!(says(&figure(&split(), json!({"blockText": "number"})), "RV3"));
}

#[test]
fn boxes_are_coloured_by_what_the_figure_is_about() {
    let by = |document: &Document, by: &str| colours(&figure(document, json!({"colourBy": by})));
    let with = |set: Value| {
        let mut document = split();
        document.merge(&set);
        document
    };
    assert_eq!(by(&split(), "rv"), "abcd");
    assert_eq!(by(&split(), "nominal"), "abbc");
    // Cyclic mapping and inter-repetition hopping both go by the nominal repetition.
    assert_eq!(by(&with(json!({"pusch": {"srsSets": {}}})), "srsSet"), "abba");
    let hopping = json!({"mode": "interRepetition", "bwpSize": 52, "rbCount": 8, "rbOffset": 20});
    assert_eq!(by(&with(json!({"pusch": {"hopping": hopping}})), "hop"), "abba");
    let periods = json!({"grant": {"kind": "configured", "periodSymbols": 28, "periods": 2}});
    assert_eq!(by(&with(periods), "block"), "aaaabbbb");
    assert_eq!(by(&with_pucch(), "uci"), "abb");
}

#[test]
fn the_colour_of_the_uci_follows_the_rule() {
    let mut document = with_pucch();
    document.set(path!("pusch.S"), 0);
    assert_eq!(colours(&figure(&document, json!({"colourBy": "uci"}))), "aba");
}

#[test]
fn one_repetition_is_named_and_filled_while_the_rule_places_it() {
    let marked = json!({"look": "contribution", "hide": [], "repetitions": [
        {"number": 2, "label": "Late", "fill": "red"}, {"number": 9, "label": "None such"},
    ]});
    let drawn = figure(&split(), marked);
    assert_eq!(labels(&drawn), ["Rep #1", "Late", "Rep #3", "Rep #4"]);
    assert_eq!(fills(&drawn)[1], Ink::Fill(Fill::Red));
    assert!(!says(&drawn, "by hand") && !says(&drawn, "None such"));
}

#[test]
fn each_fill_has_a_form_of_its_own_in_black_and_white() {
    let form = |fill: &Fill| {
        let drawn =
            figure(&split(), json!({"style": "bw", "repetitions": [{"number": 1, "fill": fill.name()}]}));
        let shapes = blocks(&drawn)[0].shapes.iter().map(|shape| shape.element(Style::BlackAndWhite));
        format!("{:?}", shapes.collect::<Vec<_>>())
    };
    let forms: std::collections::BTreeSet<_> = Fill::ALL.iter().map(form).collect();
    assert_eq!(forms.len(), 7);
}

#[test]
fn a_pucch_can_be_named() {
    let named = json!({"look": "contribution", "signals": [{"on": "pucch", "label": "UCI#1"}]});
    assert!(says(&figure(&with_pucch(), json!({"look": "contribution"})), "HARQ-ACK"));
    assert!(says(&figure(&with_pucch(), named), "UCI#1"));
}

#[test]
fn a_figure_can_state_its_parameters() {
    let stated = figure(&example("special-slot"), json!({"parameters": true}));
    assert!(says(&stated, "Type B, S = 4, L = 6, K = 4; DDDSU 6:6:2, 30 kHz"));
}

#[test]
fn cases_stand_side_by_side_where_they_fit() {
    let cases = |k: i32| {
        let mut document = with_pucch();
        document.set(path!("pusch.K"), k);
        document
            .set(path!("variants"), json!([{"label": "Early"}, {"label": "Late", "set": {"pucch": null}}]));
        figure(&document, json!({"size": "column", "arrangement": "cases"}))
    };
    let beside = cases(3);
    assert!(says(&beside, "(a) Early") && says(&beside, "(b) Late"));
    assert!(!says(&beside, "differs") && !says(&beside, "Symbols sent"));
    // Only the first has a PUCCH, and still their repetitions are level.
    let [first, second] = beside.lane_areas(Lane::Actual)[..] else { panic!("two lanes") };
    assert!(first.y == second.y && first.right() < second.x);
    assert_eq!(texts(&beside).iter().filter(|&text| text == "Actual").count(), 1);

    let numerology = study(&with_pucch()).base().numerology();
    let area = blocks(&beside)[3].area;
    let hit = beside.hit(area.x + 1, area.y + 5, numerology).unwrap();
    assert_eq!((hit.variant, hit.symbol), (Some(1), Symbol(16)));

    let [first, second] = cases(8).lane_areas(Lane::Actual)[..] else { panic!("two lanes") };
    assert!(first.x == second.x && first.bottom() < second.y);
}

#[test]
fn a_hop_is_never_a_hairline_and_the_subbands_are_named() {
    let mut document = example("sbfd-configuration-2");
    document.merge(&json!({
        "cell": {"ulSubband": {"rbStart": 110, "rbCount": 50}},
        "pusch": {"hopping": {"bwpSize": 273, "rbStart": 10, "rbCount": 2}},
    }));
    let drawn = figure(&document, json!({}));
    let lane = drawn.lane_areas(Lane::Frequency)[0];
    let hops: Vec<_> = drawn.parts().filter(|part| lane.contains(part.area.x, part.area.y)).collect();
    assert!(hops.len() == 4 && hops.iter().all(|hop| hop.area.height >= 12));
    for words in ["UL subband", "DL subband", "PRB 10–11", "not to scale"] {
        assert!(says(&drawn, words), "{words}");
    }
}

#[test]
fn many_like_periods_are_the_first_few_and_a_count() {
    let mut document = json(
        r#"{"cell":{"duplex":"fdd"},"pusch":{"S":0,"L":4,"K":2},
            "grant":{"kind":"configured","periodSymbols":14,"periods":64}}"#,
    );
    let abridged = figure(&document, json!({}));
    assert!(blocks(&abridged).len() == 6 && says(&abridged, "61 more"));
    assert_eq!(blocks(&figure(&document, json!({"lastSlot": 63}))).len(), 128);
    // A period that is unlike those before it is drawn.
    document.set(path!("paint"), json!({"9": "XX............"}));
    assert!(says(&figure(&document, json!({})), "54 more"));
}

#[test]
fn q_prime_is_shown_on_a_repetition_too_short_for_the_words() {
    let document = json(
        r#"{"pusch":{"S":0,"L":2,"K":8,"transport":{"mcs":4,"prbs":10}},
            "pucch":{"slot":0,"start":2,"length":2}}"#,
    );
    assert!(says(&figure(&document, json!({"size": "column"})), "UCI, Q′ "));
}

#[test]
fn a_screen_names_the_special_slot() {
    let study = study(&example("special-slot"));
    let drawn = Figure::new(&study, &Options::of(&study.base().settings().figure).on_screen());
    assert_eq!(texts(&drawn).iter().filter(|&text| text == "special slot").count(), 1);
}

#[test]
fn a_scene_without_its_answer_tells_none_of_it() {
    for document in random::scenarios(40) {
        let study = study(&document);
        let options = Options::of(&study.base().settings().figure).on_screen();
        let scene = Scene::of(&study).without_answer();
        let drawn = Figure::of(&scene, &options);
        assert!(!drawn.parts().any(|part| matches!(part.hook, Hook::Occasion { .. } | Hook::Nominal(_))));
        let told = texts(&drawn).join(" ") + &scene.description();
        for words in ["RV", "omitted", "skipped", "waits", "Q′", "window", "may start", "repetition lies"] {
            // A rule's mark is part of the question.
            let is_given = scene.strips.iter().any(|strip| strip.rule_mark.is_some());
            assert!(is_given || !told.contains(words), "{words} in {document}");
        }
        assert_eq!(drawn.columns, Figure::new(&study, &options).columns);
    }
}

#[test]
fn a_scene_draws_a_guess_and_hides_a_cause() {
    let study = study(&example("special-slot"));
    let mut scene = Scene::of(&study).without_answer();
    let on_paper = Figure::of(&scene, &Options::of(&study.base().settings().figure));
    assert!(!says(&on_paper, "Nothing is sent"));
    scene.strips[0].cell.hidden = Causes::ALL;
    scene.strips[0].blocks.push(Block::plain(Span::sized(Symbol(43), 5), 0));
    let drawn = Figure::of(&scene, &Options::of(&study.base().settings().figure).on_screen());
    assert_eq!(labels(&drawn), ["RV?"]);
    assert!(!says(&drawn, "switching gap"));
    assert!(scene.description().ends_with("A repetition lies on symbols 1–5 of slot 3."));
}

#[test]
fn no_look_changes_the_occasions_or_leaves_the_paper() {
    let hooks = |figure: &Figure| {
        let mut hooks: Vec<_> = blocks(figure).iter().map(|part| part.attributes()).collect();
        hooks.sort();
        hooks
    };
    for (index, document) in random::scenarios(120).iter().enumerate() {
        let hidden = Mark::NAMES.iter().enumerate().filter(|(bit, _)| (index * 37) >> bit & 1 == 1);
        let width = [300, 642, 1280][index % 3];
        let options = json!({
            "look": "contribution", "width": width, "parameters": true,
            "hide": hidden.map(|(_, name)| name).collect::<Vec<_>>(),
            "blockText": BlockText::NAMES[index % 4],
            "colourBy": ColourBy::NAMES[index % 7],
            "arrangement": Arrangement::NAMES[index / 4 % 2],
        });
        let drawn = figure(document, options);
        assert_eq!(hooks(&drawn), hooks(&figure(document, json!({"width": width}))), "{document}");
        let is_on_paper = |part: &Part| part.area.right().0 <= width && part.area.bottom().0 <= drawn.height;
        assert!(drawn.parts().all(is_on_paper), "{index}: {document}");
    }
}
