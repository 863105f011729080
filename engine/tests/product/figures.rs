//! Exported figures: what they hold, and that no label collides or clips.

use crate::{HOSTILE, SMALLEST, example, examples, json, repository, study};
use pusch_grid::{Scenario, solve};
use pusch_grid_figure::svg;
use pusch_grid_scenario::Document;
use pusch_grid_scenario::path;
use serde_json::json;
use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

fn texts(svg: &str) -> Vec<String> {
    let document = roxmltree::Document::parse(svg).unwrap();
    document
        .descendants()
        .filter(|node| node.has_tag_name("text"))
        .map(|node| node.text().unwrap().to_owned())
        .collect()
}

fn drawn(document: &Document) -> String {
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
        document.set(path!("figure.style"), style);
        insta::assert_snapshot!(name, drawn(&document));
    }
}

#[test]
fn the_arrival_of_data_is_never_named_alone_at_the_end_of_its_wait() {
    // It arrives at symbol 3, which leaves no room for its name on the left, and waits until symbol 12.
    let mut document = example("data-arrival");
    document.set(path!("figure.size"), "column");
    assert!(texts(&drawn(&document)).iter().any(|text| text == "Data arrives, waits 0.321 ms"));
}

#[test]
fn a_list_of_rvs_in_a_variants_name_stays_on_one_line() {
    let names = texts(&drawn(&example("rv-alternatives")));
    assert!(!names.iter().any(|text| text == "Order 3,"), "{names:?}");
    assert!(texts(&drawn(&example("counting-compared"))).iter().any(|text| text == "available slots"));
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
                ["svg", "title", "desc", "metadata", "scenario", "g", "rect", "text", "tspan", "path"]
                    .contains(&tag),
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

        let report = solve(&crate::scenario(&document)).unwrap();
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
    let listed = |document: &Document| {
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
    document.set(path!("figure.lanes"), json!(["symbols"]));
    document.set(path!("figure.firstSlot"), 4);
    assert_eq!(listed(&document), ["uplink", "invalid symbol"]);
}

#[test]
fn black_and_white_has_only_greys() {
    for (name, mut document) in examples() {
        document.set(path!("figure.style"), "bw");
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
    assert!(!drawn(&document).contains("Proposal"));
    document.set(path!("rules.rvPerNominal"), true);
    assert!(
        texts(&drawn(&document)).contains(&"Proposal: the RV steps once per nominal repetition.".to_owned())
    );
}

#[test]
fn runs_of_skipped_slots_are_folded_and_a_figure_says_where_it_stops() {
    let mut long = example("long-span");
    long.set(path!("figure.detail"), "symbols");
    assert_eq!(drawn(&long).matches("data-cell=").count(), 32 * 14);
    let endless = r#"{"grant":{"kind":"configured","periodSymbols":448,"periods":10},
        "pusch":{"scheme":"typeA","S":0,"L":14,"K":32},"figure":{"detail":"symbols","lastSlot":319}}"#;
    assert!(
        texts(&drawn(&json(endless))).iter().any(|text| text.starts_with("Slots 256 to 319 are not drawn"))
    );
}

#[test]
fn users_text_stays_text_and_the_export_opens_again() {
    let mut document = example("postpone");
    for field in [path!("title"), path!("figure.caption"), path!("variants[1].label")] {
        document.set(field, HOSTILE);
    }
    document.push(path!("figure.notes"), json!({"slot": 1, "text": "]]></scenario>&amp;\u{1}\u{ffff}"}));
    let svg = drawn(&document);
    assert!(texts(&svg).iter().filter(|text| *text == HOSTILE).count() >= 3);
    assert_eq!(crate::document_of(&Scenario::from_bytes(svg.as_bytes()).unwrap()), document);
    assert_eq!(Scenario::from_bytes(b"<svg><title>scenario</title></svg>").unwrap_err().field(), "file");
}

/// The modules of a crate by their paths, such as `crate::drawing::figure`, each with its code.
fn modules(folder: &Path, name: &str) -> BTreeMap<String, String> {
    let mut found = BTreeMap::new();
    for path in std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
        let stem = path.file_stem().unwrap().to_str().unwrap();
        if path.is_dir() {
            found.extend(modules(&path, &format!("{name}::{stem}")));
        } else if path.extension().is_some_and(|extension| extension == "rs") {
            let text = std::fs::read_to_string(&path).unwrap();
            let shipped = text.lines().take_while(|&line| line != "#[cfg(test)]");
            let code: Vec<_> = shipped.filter(|line| !line.trim_start().starts_with("//")).collect();
            let is_folders = ["mod", "lib"].contains(&stem);
            found.insert(
                if is_folders { name.to_owned() } else { format!("{name}::{stem}") },
                code.join("\n"),
            );
        }
    }
    found
}

/// Every path in a module's code, made absolute; `a::{b, c}` gives two. Each tells whether it is re-exported.
fn paths_in(module: &str, code: &str) -> Vec<(String, bool)> {
    let mut paths = Vec::new();
    for statement in code.split(';') {
        let is_export = statement.lines().any(|line| line.starts_with("pub") && line.contains(" use "));
        let (mut prefixes, mut word) = (vec![String::new()], String::new());
        for character in statement.chars().chain([' ']) {
            if character.is_alphanumeric() || "_:".contains(character) {
                word.push(character);
                continue;
            }
            let path = prefixes[prefixes.len() - 1].clone() + &std::mem::take(&mut word);
            if character == '{' && path.ends_with("::") {
                prefixes.push(path);
                continue;
            }
            if path.contains("::") && !path.ends_with("::") {
                let (mut base, mut rest) = (module, &*path);
                while let Some(after) = rest.strip_prefix("super::") {
                    (base, rest) = (base.rsplit_once("::").unwrap().0, after);
                }
                let absolute =
                    if rest.starts_with("crate::") { path.clone() } else { format!("{base}::{rest}") };
                paths.push((absolute, is_export));
            }
            if character == '}' && prefixes.len() > 1 {
                prefixes.pop();
            }
        }
    }
    paths
}

/// The sets of modules that import each other. A re-exported name counts where it is defined.
fn import_circles(modules: &BTreeMap<String, String>) -> BTreeSet<Vec<String>> {
    let paths: BTreeMap<_, _> = modules.iter().map(|(name, code)| (name, paths_in(name, code))).collect();
    let holder = |path: &str| {
        let holds = |name: &&String| format!("{path}::").starts_with(&format!("{name}::"));
        modules.keys().filter(holds).max_by_key(|name| name.len()).unwrap()
    };
    let definer = |path: &str| {
        let module = holder(path);
        let item = format!("::{}", path[module.len()..].split("::").nth(1).unwrap_or_default());
        let export = paths[module].iter().find(|(path, is_export)| *is_export && path.ends_with(&item));
        export.map_or(module, |(path, _)| holder(path))
    };
    let mut reach: BTreeMap<_, BTreeSet<_>> = BTreeMap::new();
    for (&name, paths) in &paths {
        reach.insert(
            name,
            paths.iter().filter(|(_, is_export)| !is_export).map(|(path, _)| definer(path)).collect(),
        );
    }
    for through in modules.keys() {
        let onward = reach[through].clone();
        reach.values_mut().filter(|set| set.contains(through)).for_each(|set| set.extend(&onward));
    }
    let circle = |name| {
        reach[name]
            .iter()
            .filter(|other| reach[**other].contains(name))
            .map(|other| other.to_string())
            .collect()
    };
    modules.keys().map(circle).collect()
}

#[test]
fn no_import_circle_in_the_figure_crate_has_more_than_two_modules() {
    let mut modules = modules(&repository("engine/figure/src"), "crate");
    let large = |modules: &_| {
        import_circles(modules).into_iter().filter(|circle| circle.len() > 2).collect::<Vec<_>>()
    };
    assert_eq!(large(&modules), Vec::<Vec<String>>::new());
    // The check sees a circle that is put in on purpose.
    *modules.get_mut("crate::drawing::scene::block").unwrap() += "use crate::drawing::{Px, Figure};";
    assert_eq!(large(&modules).len(), 1);
}
