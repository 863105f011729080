//! Word and PowerPoint files: what they hold, and opening them again.

use crate::ecma376::{self, Parts, name_of, unzip};
use crate::{HOSTILE, SMALLEST, example, examples, json, seeded, study};
use proptest::prelude::*;
use pusch_grid_figure::drawing::{Shape, unmarked};
use pusch_grid_figure::export::office::{self, Format};
use pusch_grid_figure::export::{Content, Picture, reopen};
use pusch_grid_scenario::{Document, limits, path};
use roxmltree::Node;
use std::io::{Cursor, Write};

const FORMATS: [(Format, &str); 2] =
    [(Format::Docx, "word/document.xml"), (Format::Pptx, "ppt/slides/slide1.xml")];

fn written(document: &Document, content: Content, format: Format) -> Vec<u8> {
    office::write(&Picture::new(&study(document), content).unwrap(), format).unwrap()
}

fn named<'a, 'x>(within: Node<'a, 'x>, names: &[&str]) -> Vec<Node<'a, 'x>> {
    within.descendants().filter(|node| node.is_element() && names.contains(&&*name_of(*node))).collect()
}

/// The text of each paragraph.
fn texts(within: Node) -> Vec<String> {
    let line = |paragraph| named(paragraph, &["w:t", "a:t"]).iter().filter_map(Node::text).collect();
    named(within, &["w:p", "a:p"]).into_iter().map(line).collect()
}

fn rows(xml: &str) -> Vec<String> {
    let tree = roxmltree::Document::parse(xml).unwrap();
    named(tree.root(), &["w:tr", "a:tr"]).into_iter().map(|row| texts(row).join("|")).collect()
}

#[test]
fn examples_keep_to_ecma_376_with_all_their_words_and_open_again() {
    for (index, (name, document)) in examples().into_iter().enumerate().step_by(3) {
        let (format, main) = FORMATS[index % 2];
        let bytes = written(&document, Content::Repetitions, format);
        let parts = unzip(&bytes);
        ecma376::check(&parts);
        assert_eq!(reopen(&bytes).unwrap(), document.versioned(), "{name}");

        let mut uncaptioned = document.clone();
        uncaptioned.remove(path!("figure.caption"));
        if format == Format::Docx && !document.has(path!("figure.size")) {
            uncaptioned.set(path!("figure.size"), "column");
        }
        let study = study(&uncaptioned);
        let figure = Picture::new(&study, Content::Repetitions).unwrap().figure;
        let words = figure.parts().flat_map(|part| &part.shapes).filter_map(|shape| match shape {
            Shape::Text { text, .. } => Some(unmarked(text)),
            _ => None,
        });
        let tree = roxmltree::Document::parse(&parts[main]).unwrap();
        let mut found = texts(named(tree.root(), &["wpg:wgp", "p:grpSp"])[0]);
        let mut words: Vec<_> = words.collect();
        found.sort();
        words.sort();
        assert_eq!(found, words, "{name}");
    }
}

#[test]
fn a_repetition_is_one_shape_with_its_label_and_the_caption_and_table_are_the_documents_own() {
    let mut document = json(SMALLEST);
    document.set(path!("figure.caption"), HOSTILE);
    for (format, main) in FORMATS {
        let parts = unzip(&written(&document, Content::Repetitions, format));
        let tree = roxmltree::Document::parse(&parts[main]).unwrap();
        let shape = |name| {
            let mut shapes = named(tree.root(), &["wps:wsp", "p:sp"]).into_iter();
            shapes.find(|shape| shape.descendants().any(|node| node.attribute("name") == Some(name))).unwrap()
        };
        let width = |name| named(shape(name), &["a:ext"])[0].attribute("cx").unwrap().parse::<f64>().unwrap();
        assert!(texts(shape("Repetition at slot 1, symbol 4"))[0].contains("RV3"));
        let ratio = width("Repetition at slot 1, symbol 4") / width("Repetition at slot 1, symbol 0");
        assert!((ratio - 2.0).abs() < 0.1);

        let captions: Vec<_> = tree
            .descendants()
            .filter(|node| node.is_text() && node.text().unwrap().ends_with(HOSTILE))
            .collect();
        let [caption] = captions[..] else { panic!("not one caption") };
        assert!(!caption.ancestors().any(|node| ["wpg:wgp", "p:grpSp"].contains(&&*name_of(node))));
        let rows = rows(&parts[main]);
        assert_eq!(rows.len(), 4);
        assert!(rows[3].starts_with("2|1|1|4–11|3|"), "{rows:?}");
    }
}

#[test]
fn a_figure_is_17_cm_wide_on_an_upright_page_unless_its_author_asks_for_a_wider_one() {
    for (size, orientation, width) in
        [(None, "portrait", 17.0), (Some("page"), "landscape", 25.4), (Some("slide"), "landscape", 25.7)]
    {
        let mut document = json(SMALLEST);
        document.set(path!("figure.size"), size);
        let parts = unzip(&written(&document, Content::Repetitions, Format::Docx));
        let xml = &parts["word/document.xml"];
        let tree = roxmltree::Document::parse(xml).unwrap();
        let emu: f64 = named(tree.root(), &["wp:extent"])[0].attribute("cx").unwrap().parse().unwrap();
        assert!((emu / 360_000.0 - width).abs() < 0.05, "{size:?}: {emu}");
        assert!(xml.contains(&format!("w:orient=\"{orientation}\"")), "{size:?}");
    }
}

#[test]
fn a_long_table_goes_on_under_its_heading_on_further_slides() {
    let document = json(r#"{"pusch":{"scheme":"typeA","S":0,"L":4,"K":32},"variants":[{},{}]}"#);
    let parts = unzip(&written(&document, Content::Repetitions, Format::Pptx));
    ecma376::check(&parts);
    let slides = parts.iter().filter(|(name, _)| name.starts_with("ppt/slides/slide"));
    let tables: Vec<_> = slides.map(|(_, xml)| rows(xml)).collect();
    assert!(tables[0].is_empty() && tables[1..].iter().all(|rows| rows[0].starts_with("Variant|")));
    assert_eq!(tables[1..].iter().map(|rows| rows.len() - 1).sum::<usize>(), 64);
}

#[test]
fn the_table_of_64_like_periods_ends_where_the_figure_does_and_counts_the_rest() {
    let scenario = r#"{"cell":{"duplex":"fdd"},"pusch":{"S":0,"L":7,"K":2},
        "grant":{"kind":"configured","periodSymbols":28,"periods":64}}"#;
    let rows = rows(&main_parts(scenario)[0]);
    let listed = rows.len() - 2;
    assert!(
        listed <= 12 && rows[rows.len() - 1].contains(&format!("{} more rows", 128 - listed)),
        "{rows:?}"
    );
}

#[test]
fn the_sweeps_chart_has_its_summary_and_says_which_rules_are_not_the_baseline() {
    for (format, main) in FORMATS {
        let parts = unzip(&written(&example("postpone"), Content::Sweep, format));
        ecma376::check(&parts);
        assert!(rows(&parts[main])[0].starts_with("Variant|Fewest symbols|"));
        assert!(parts[main].contains(">Symbols used<"));
        assert!(parts["docProps/core.xml"].contains("postponed"));
    }
}

/// The main part of each file.
fn main_parts(scenario: &str) -> [String; 2] {
    FORMATS.map(|(format, main)| {
        let parts = unzip(&written(&json(scenario), Content::Repetitions, format));
        ecma376::check(&parts);
        parts[main].clone()
    })
}

#[test]
fn shapes_are_named_and_grouped_by_lane_and_a_hatched_symbol_holds_its_letter() {
    for xml in main_parts(r#"{"paint":{"1":".....X"},"pusch":{"S":10,"L":8,"K":2}}"#) {
        let tree = roxmltree::Document::parse(&xml).unwrap();
        let name =
            |node: Node| node.descendants().find_map(|each| each.attribute("name")).unwrap().to_owned();
        let shapes = named(tree.root(), &["wps:wsp", "p:sp"]);
        assert!(shapes.iter().all(|&shape| !["", "Shape"].contains(&name(shape).trim())));
        let shape = |wanted: &str| *shapes.iter().find(|&&shape| name(shape) == wanted).unwrap();
        assert_eq!(name(shape("Repetition at slot 0, symbol 10").parent().unwrap()), "Actual");
        let invalid = shape("Slot 1, symbol 5");
        assert_eq!(name(invalid.parent().unwrap()), "Symbols");
        assert_eq!((texts(invalid), named(invalid, &["a:pattFill"]).len()), (vec!["X".to_owned()], 1));
    }
}

#[test]
fn words_labels_have_a_style_of_their_own_and_its_caption_counts_itself() {
    let scenario = r#"{"title":"第2个slot","pusch":{"S":0,"L":4},"figure":{"caption":"Figure 3: K"}}"#;
    let parts = unzip(&written(&json(scenario), Content::Repetitions, Format::Docx));
    ecma376::check(&parts);
    let styles = roxmltree::Document::parse(&parts["word/styles.xml"]).unwrap();
    let value =
        |node: Node, name: &str| node.attributes().find(|it| it.name() == name).unwrap().value().to_owned();
    let normal = named(styles.root(), &["w:style"]).into_iter().find(|&it| value(it, "styleId") == "Normal");
    assert_eq!(value(named(normal.unwrap(), &["w:rFonts"])[0], "ascii"), "Times New Roman");
    assert_eq!(value(named(normal.unwrap(), &["w:spacing"])[0], "after"), "180");

    let tree = roxmltree::Document::parse(&parts["word/document.xml"]).unwrap();
    for label in named(tree.root(), &["w:txbxContent"]) {
        assert_eq!(value(named(label, &["w:pStyle"])[0], "val"), "FigureLabel");
        assert_eq!(value(named(label, &["w:rFonts"])[0], "eastAsia"), "Microsoft YaHei");
    }
    let [before, field] = named(tree.root(), &["w:fldSimple"])[..] else { panic!("not two fields") };
    assert_eq!(value(before, "instr"), r" SEQ Figure \h \r 2 ");
    assert!(value(field, "instr").starts_with(" SEQ Figure "));
    assert_eq!(named(field, &["w:t"])[0].text(), Some("3"));
    assert_eq!(texts(field.parent().unwrap()), ["Figure 3: K"]);
}

#[test]
fn subscripts_and_superscripts_are_set_in_labels_and_captions_of_every_format() {
    let scenario = r#"{"pusch":{"S":0,"L":4},"figure":{"caption":"2^{µ} in DCI 0_1",
        "notes":[{"text":"T_{proc,1}","kind":"box","slot":0,"start":6,"length":6}]}}"#;
    let [word, slide] = main_parts(scenario);
    let set_as = |xml: &str, mark: &str| -> Vec<String> {
        let tree = roxmltree::Document::parse(xml).unwrap();
        let is_marked =
            |run: &Node| xml[run.range()].contains(mark) && named(*run, &["w:r", "a:r"]).len() == 1;
        let runs = named(tree.root(), &["w:r", "a:r"]).into_iter().filter(is_marked);
        runs.map(|run| named(run, &["w:t", "a:t"])[0].text().unwrap().to_owned()).collect()
    };
    assert_eq!([set_as(&word, "subscript"), set_as(&word, "superscript")], [["proc,1"], ["µ"]]);
    assert_eq!(
        [set_as(&slide, "baseline=\"-25000"), set_as(&slide, "baseline=\"30000")],
        [["proc,1"], ["µ"]]
    );
    let svg = pusch_grid_figure::svg::export(&study(&json(scenario)));
    assert!(svg.contains(r#"<tspan dy="3" font-size="8.25">proc,1</tspan>"#), "{svg}");
    assert!([word, slide, svg].iter().all(|file| file.contains(" in DCI 0_1<")));
}

#[test]
fn what_is_hidden_leaves_the_figure_but_stays_in_the_files_description() {
    let scenario = r#"{"pusch":{"S":13,"L":2,"K":4},"rules":{"keepSingleSymbol":true},
        "ue":{"maxPuschPerSlot":2},"figure":{"hide":["ruleMarks","table"]}}"#;
    for xml in main_parts(scenario) {
        assert_eq!(rows(&xml), [""; 0]);
        let tree = roxmltree::Document::parse(&xml).unwrap();
        let description = tree.descendants().find_map(|node| node.attribute("descr")).unwrap();
        assert!(description.contains("single symbols are sent"), "{description}");
        assert!(description.contains("Error case. ") || description.contains("Warning. "), "{description}");
    }
}

fn zipped(parts: &Parts) -> Vec<u8> {
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, xml) in parts {
        archive
            .start_file(name, zip::write::SimpleFileOptions::default().compression_level(Some(1)))
            .unwrap();
        archive.write_all(xml.as_bytes()).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

#[test]
fn a_figure_that_is_pasted_into_another_file_brings_its_own_scenario() {
    for (format, main) in FORMATS {
        let mut host = unzip(&written(&json(SMALLEST), Content::Repetitions, format));
        let pasted = unzip(&written(&example("postpone"), Content::Repetitions, format));
        host.insert(main.to_owned(), pasted[main].clone());
        assert_eq!(reopen(&zipped(&host)).unwrap(), example("postpone").versioned());
    }
}

#[test]
fn a_file_that_cannot_be_opened_says_why() {
    let refusal = |bytes: &[u8]| reopen(bytes).unwrap_err().to_string();
    let whole = written(&json(SMALLEST), Content::Repetitions, Format::Docx);
    assert!(refusal(&whole[..whole.len() / 2]).contains("cut short or damaged"));
    let mut parts = unzip(&whole);
    parts.remove("customXml/item1.xml");
    parts.insert("word/document.xml".to_owned(), "<w:document/>".to_owned());
    assert!(refusal(&zipped(&parts)).contains("no figure of PUSCH Grid"));
    assert!(refusal(b"%PDF-1.7").contains("no figure of PUSCH Grid"));
    parts.insert("word/document.xml".to_owned(), " ".repeat(limits::UNPACKED_BYTES + 1));
    assert!(refusal(&zipped(&parts)).contains("at most 67108864 bytes"));
}

proptest! {
    #![proptest_config(seeded(8))]

    #[test]
    fn any_text_stays_text(text in r#"x([<>&"'\x00-\x1f\u{fffe}]|\]\]>|</w:t>|\PC){1,20}x"#) {
        let mut document = json(r#"{"pusch":{"S":0,"L":2},"variants":[{},{}]}"#);
        for field in [path!("title"), path!("figure.caption"), &path!("variants[].label").at(1)] {
            document.set(field, text.as_str());
        }
        for (format, _) in FORMATS {
            let bytes = written(&document, Content::Repetitions, format);
            ecma376::check(&unzip(&bytes));
            prop_assert_eq!(reopen(&bytes).unwrap(), document.versioned());
        }
    }

    #[test]
    fn a_damaged_file_gives_an_error_or_its_own_scenario(
        changes in prop::collection::vec(any::<(prop::sample::Index, u8)>(), 40),
    ) {
        let whole = written(&json(SMALLEST), Content::Repetitions, Format::Docx);
        for (at, byte) in changes {
            let mut bytes = whole.clone();
            bytes[at.index(whole.len())] = byte;
            prop_assert!(reopen(&bytes).ok().is_none_or(|document| document == json(SMALLEST).versioned()));
        }
    }
}
