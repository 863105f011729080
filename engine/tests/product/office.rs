//! Word and PowerPoint files: what they hold, and opening them again.

use crate::ecma376::{self, Parts, name_of, unzip};
use crate::{HOSTILE, SMALLEST, example, examples, json, seeded, study};
use proptest::prelude::*;
use pusch_grid_figure::drawing::Shape;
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

fn texts(within: Node) -> Vec<String> {
    named(within, &["w:t", "a:t"]).iter().map(|run| run.text().unwrap_or_default().to_owned()).collect()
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
        let study = study(&uncaptioned);
        let figure = Picture::new(&study, Content::Repetitions).unwrap().figure;
        let words = figure.parts().flat_map(|part| &part.shapes).filter_map(|shape| match shape {
            Shape::Text { text, .. } => Some(text.to_string()),
            _ => None,
        });
        let tree = roxmltree::Document::parse(&parts[main]).unwrap();
        let [group] = named(tree.root(), &["wpg:wgp", "p:grpSp"])[..] else {
            panic!("{name}: not one group")
        };
        assert_eq!(texts(group), words.collect::<Vec<_>>(), "{name}");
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
        assert!(texts(shape("occasion 1:4:8"))[0].contains("RV3"));
        assert!((width("occasion 1:4:8") / width("occasion 1:0:4") - 2.0).abs() < 0.1);

        let captions: Vec<_> =
            tree.descendants().filter(|node| node.is_text() && node.text() == Some(HOSTILE)).collect();
        let [caption] = captions[..] else { panic!("not one caption") };
        assert!(!caption.ancestors().any(|node| ["wpg:wgp", "p:grpSp"].contains(&&*name_of(node))));
        let rows = rows(&parts[main]);
        assert_eq!(rows.len(), 4);
        assert!(rows[3].starts_with("2|1|1|4–11|3|"), "{rows:?}");
    }
}

#[test]
fn a_column_figure_is_17_cm_wide_on_an_upright_page_and_a_wider_one_turns_the_page() {
    for (size, orientation, width) in
        [("column", "portrait", 17.0), ("page", "landscape", 25.4), ("slide", "landscape", 25.7)]
    {
        let mut document = json(SMALLEST);
        document.set(path!("figure.size"), size);
        let parts = unzip(&written(&document, Content::Repetitions, Format::Docx));
        let xml = &parts["word/document.xml"];
        let tree = roxmltree::Document::parse(xml).unwrap();
        let emu: f64 = named(tree.root(), &["wp:extent"])[0].attribute("cx").unwrap().parse().unwrap();
        assert!((emu / 360_000.0 - width).abs() < 0.05, "{size}: {emu}");
        assert!(xml.contains(&format!("w:orient=\"{orientation}\"")), "{size}");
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
fn the_sweeps_chart_has_its_summary_and_says_which_rules_are_not_the_baseline() {
    for (format, main) in FORMATS {
        let parts = unzip(&written(&example("postpone"), Content::Sweep, format));
        ecma376::check(&parts);
        assert!(rows(&parts[main])[0].starts_with("Variant|Fewest symbols|"));
        assert!(parts[main].contains(">Symbols used<") && parts[main].contains("Not the Release"));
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
    fn a_damaged_file_gives_an_error_or_its_own_scenario(changes in prop::collection::vec(any::<(prop::sample::Index, u8)>(), 40)) {
        let whole = written(&json(SMALLEST), Content::Repetitions, Format::Docx);
        for (at, byte) in changes {
            let mut bytes = whole.clone();
            bytes[at.index(whole.len())] = byte;
            prop_assert!(reopen(&bytes).ok().is_none_or(|document| document == json(SMALLEST).versioned()));
        }
    }
}
