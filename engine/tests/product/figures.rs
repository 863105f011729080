//! Exported figures: what they hold, and that no label collides or clips.

use crate::{HOSTILE, SMALLEST, example, examples, json, repository, study};
use pusch_grid::figure::{Anchor, Area, Figure, Options, Shape, svg, text_width};
use pusch_grid::text::Json;
use pusch_grid::{Scenario, solve};

fn texts(svg: &str) -> Vec<String> {
    let document = roxmltree::Document::parse(svg).unwrap();
    document
        .descendants()
        .filter(|node| node.has_tag_name("text"))
        .map(|node| node.text().unwrap().to_owned())
        .collect()
}

fn drawn(document: &Json) -> String {
    svg::export(&study(document))
}

#[test]
fn snapshots() {
    for (name, style) in [
        ("special-slot", "bw"),
        ("data-arrival", "colour"),
        ("hopping-intra-slot", "colour"),
        ("redcap-guard-type-a", "colour"),
    ] {
        let mut document = example(name);
        document.set("figure.style", style);
        insta::assert_snapshot!(name, drawn(&document));
    }
}

/// Set `UPDATE=1` to write it again.
#[test]
fn the_readme_picture_is_todays_figure() {
    crate::reference::assert_current("docs/first-screen.svg", &drawn(&example("special-slot")));
}

#[test]
fn the_index_lists_every_example_once_under_its_title() {
    let mut listed: Vec<_> = examples().into_iter().map(|(name, _)| format!("{name}.json")).collect();
    let files = std::fs::read_dir(repository("static/examples"))
        .unwrap()
        .map(|entry| entry.unwrap().file_name().into_string().unwrap());
    let mut files: Vec<_> = files.filter(|name| name != "index.json").collect();
    listed.sort();
    files.sort();
    assert_eq!(listed, files);
}

#[test]
fn every_example_uses_only_what_word_can_draw_and_has_each_occasion_once() {
    for (name, document) in examples() {
        let svg = drawn(&document);
        let tree = roxmltree::Document::parse(&svg).unwrap();
        for node in tree.descendants().filter(|node| node.is_element()) {
            let tag = node.tag_name().name();
            assert!(
                ["svg", "title", "desc", "metadata", "scenario", "g", "rect", "text", "path"].contains(&tag),
                "{name}: {tag}"
            );
            for attribute in node.attributes() {
                assert!(!["style", "class"].contains(&attribute.name()), "{name}");
                assert!(
                    !attribute.value().contains("var(") && !attribute.value().contains("currentColor"),
                    "{name}"
                );
            }
        }
        let children: Vec<_> = tree.root_element().children().filter(|node| node.is_element()).collect();
        assert!(children[0].has_tag_name("title") && children[1].has_tag_name("desc"), "{name}");
        assert_eq!(children[3].attribute("fill"), Some("#ffffff"), "{name}");

        let report = solve(&Scenario::from_document(document).unwrap()).unwrap();
        let results: Vec<_> = if report.variants.is_empty() {
            vec![&report]
        } else {
            report.variants.iter().map(|variant| &variant.result).collect()
        };
        let occasions = results.iter().flat_map(|result| &result.occasions);
        let mut expected: Vec<_> =
            occasions.map(|o| (format!("{}:{}:{}", o.slot, o.start, o.length), o.status)).collect();
        let hooks = tree.descendants().filter_map(|node| {
            Some((node.attribute("data-occasion")?.to_owned(), node.attribute("data-status")?))
        });
        let mut hooks: Vec<_> = hooks.collect();
        expected.sort();
        hooks.sort();
        assert_eq!(hooks, expected, "{name}");
    }
}

/// The box of each label: its width, from the top of its capitals to its baseline.
fn labels(figure: &Figure) -> Vec<(Area, String)> {
    let boxes = figure.parts().flat_map(|part| &part.shapes).filter_map(|shape| {
        let Shape::Text { x, y, text, size, bold, anchor, .. } = shape else { return None };
        let width = text_width(text, *size, *bold);
        let x = match anchor {
            Anchor::Start => *x,
            Anchor::Middle => x - width / 2,
            Anchor::End => x - width,
        };
        Some((Area { x, y: y - size * 3 / 4, width, height: size * 3 / 4 }, text.to_string()))
    });
    boxes.collect()
}

pub fn assert_legible(figure: &Figure, name: &str) {
    let mut labels = labels(figure);
    labels.sort_by_key(|(area, _)| area.y);
    for (index, (area, text)) in labels.iter().enumerate() {
        assert!(
            area.x >= 0 && area.y >= 0 && area.right() <= figure.width && area.bottom() <= figure.height,
            "{name}: {text} is clipped"
        );
        let mut near = labels[index + 1..].iter().take_while(|(other, _)| other.y < area.bottom());
        let met = near.find(|(other, _)| other.x < area.right() && area.x < other.right());
        assert!(met.is_none(), "{name} at {}: {text} meets {met:?}", figure.width);
    }
}

#[test]
fn no_label_collides_or_clips_at_any_width() {
    let long = "Wide words without an end ".repeat(8) + &"W".repeat(120) + &"重".repeat(90);
    let mut wordy = example("common-alternatives");
    for field in ["title", "figure.caption", "variants[0].label", "variants[1].label"] {
        wordy.set(field, long.as_str());
    }
    for start in [0, 1, 1, 12] {
        wordy.push(
            "figure.notes",
            Json::object([
                ("slot", 3.into()),
                ("start", start.into()),
                ("length", 3.into()),
                ("text", long.as_str().into()),
            ]),
        );
    }
    let extremes = [
        r#"{"pusch":{"S":5,"L":1,"K":16,"srsSets":{},"transport":{"mcs":9,"prbs":4,"dmrsCdmGroups":1}},"grant":{"kind":"configured"}}"#,
        r#"{"pusch":{"scheme":"typeA","slot":655300,"S":13,"L":1,"K":32}}"#,
        r#"{"pusch":{"S":10,"L":8,"K":2},"variants":[{},{"set":{"cell":{"scs":120}}},{"set":{"cell":{"scs":60,"cyclicPrefix":"extended"}}}]}"#,
    ];
    let all = examples()
        .into_iter()
        .chain(extremes.map(|text| (text.to_owned(), json(text))))
        .chain([("wordy".to_owned(), wordy)]);
    for (name, document) in all {
        let study = study(&document);
        for (width, is_large) in [(240, false), (336, true), (642, false), (1280, false), (1340, true)] {
            assert_legible(
                &Figure::new(
                    &study,
                    &Options { width, is_large, ..Options::of(&study.base().settings().figure) },
                ),
                &name,
            );
        }
    }
}

#[test]
fn the_shortest_repetitions_still_show_their_rvs() {
    let svg = drawn(&json(r#"{"pusch":{"S":13,"L":1,"K":16},"figure":{"size":"column"}}"#));
    let tree = roxmltree::Document::parse(&svg).unwrap();
    let occasions = tree.descendants().filter(|node| node.has_attribute("data-occasion"));
    let shown: String = occasions.filter_map(|node| node.last_element_child()?.text()).collect();
    assert_eq!(shown.replace("RV", ""), "0231".repeat(4));
}

#[test]
fn the_legend_has_just_what_appears() {
    let legend =
        ["downlink", "uplink", "flexible", "SSB", "switching gap", "invalid symbol", "omitted", "DM-RS"];
    let listed = |document: &Json| {
        legend
            .into_iter()
            .filter(|entry| texts(&drawn(document)).contains(&(*entry).to_owned()))
            .collect::<Vec<_>>()
    };
    assert_eq!(listed(&json(SMALLEST)), ["flexible"]);
    let mut document = example("special-slot");
    assert_eq!(
        listed(&document),
        ["downlink", "uplink", "flexible", "switching gap", "invalid symbol", "omitted"]
    );
    document.set("figure.lanes", json(r#"["symbols"]"#));
    document.set("figure.firstSlot", 4);
    assert_eq!(listed(&document), ["uplink", "invalid symbol"]);
}

#[test]
fn black_and_white_has_only_greys() {
    for (name, mut document) in examples() {
        document.set("figure.style", "bw");
        let svg = drawn(&document);
        let colours: Vec<_> = svg.split("=\"#").skip(1).map(|after| &after[..6]).collect();
        assert!(
            colours.len() > 10 && colours.iter().all(|hex| hex[..2] == hex[2..4] && hex[..2] == hex[4..]),
            "{name}"
        );
    }
}

#[test]
fn a_rule_off_the_baseline_is_named_on_the_face_whatever_lanes_are_chosen() {
    let mut document = json(r#"{"pusch":{"S":10,"L":8,"K":2},"figure":{"lanes":["actual"]}}"#);
    assert!(!drawn(&document).contains("Not the Release 18 rule"));
    document.set("rules.rvPerNominal", true);
    assert!(
        texts(&drawn(&document))
            .contains(&"Not the Release 18 rule: one RV step per nominal repetition.".to_owned())
    );
}

#[test]
fn runs_of_skipped_slots_are_folded_and_a_figure_says_where_it_stops() {
    assert_eq!(drawn(&example("long-span")).matches("data-cell=").count(), 32 * 14);
    let endless = r#"{"grant":{"kind":"configured","periodSymbols":448,"periods":10},"pusch":{"scheme":"typeA","S":0,"L":14,"K":32}}"#;
    assert!(
        texts(&drawn(&json(endless))).iter().any(|text| text.starts_with("Slots 256 to 319 are not drawn"))
    );
}

#[test]
fn users_text_stays_text_and_the_export_opens_again() {
    let mut document = example("postpone");
    for field in ["title", "figure.caption", "variants[1].label"] {
        document.set(field, HOSTILE);
    }
    document.push(
        "figure.notes",
        Json::object([("slot", 1.into()), ("text", "]]></scenario>&amp;\u{1}\u{ffff}".into())]),
    );
    let svg = drawn(&document);
    assert!(texts(&svg).iter().filter(|text| *text == HOSTILE).count() >= 3);
    assert_eq!(Scenario::from_bytes(svg.as_bytes()).unwrap().document(), &document);
    assert_eq!(Scenario::from_bytes(b"<svg><title>scenario</title></svg>").unwrap_err().field(), "file");
}
