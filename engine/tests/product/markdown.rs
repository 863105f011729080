//! `pusch-grid markdown`: figures as files, and what an inline figure shows to a search index.

use crate::SMALLEST;
use crate::command_line::run;
use pulldown_cmark::{Event, Parser, Tag};
use pusch_grid::Scenario;
use std::fs;
use std::path::{Path, PathBuf};

const TITLED: &str = r#"{"title":"K [2] *as* <b>\"x\" & 重复","pusch":{"S":0,"L":4}}"#;

fn block(scenario: &str) -> String {
    format!("```pusch-grid\n{scenario}\n```\n")
}

fn scratch(name: &str) -> PathBuf {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    let _ = fs::remove_dir_all(&folder);
    fs::create_dir_all(folder.join("docs")).unwrap();
    folder
}

fn with_images(folder: &Path, text: &str) -> i32 {
    let [output, images] = ["docs/out.md", "my figures"].map(|name| folder.join(name).display().to_string());
    run(&["markdown", "-", "--images", &images, "-o", &output], text).0
}

#[test]
fn each_image_is_a_paragraph_that_links_to_its_figure() {
    let folder = scratch("images");
    let text = format!(
        "Above.\n{}Below.\n\n> - ~~~pusch-grid\n>   {TITLED}\n>   ~~~\n>   Inside.\n",
        block(SMALLEST)
    );
    assert_eq!(with_images(&folder, &text), 0);
    let output = fs::read_to_string(folder.join("docs/out.md")).unwrap();
    let mut paragraphs = Vec::new();
    let mut figures = Vec::new();
    for event in Parser::new(&output) {
        match event {
            Event::Start(Tag::Paragraph) => paragraphs.push(String::new()),
            Event::Text(text) => paragraphs.last_mut().unwrap().push_str(&text),
            Event::Start(Tag::Image { dest_url, .. }) => {
                let name = dest_url.strip_prefix("../my%20figures/").unwrap();
                figures.push(fs::read(folder.join("my figures").join(name)).unwrap());
            }
            _ => {}
        }
    }
    assert_eq!(
        paragraphs,
        ["Above.", "PUSCH repetition, Type B", "Below.", "K [2] *as* <b>\"x\" & 重复", "Inside."]
    );
    let reopened: Vec<_> = figures.iter().map(|svg| Scenario::from_bytes(svg).unwrap().to_json()).collect();
    assert_eq!(reopened, [SMALLEST, TITLED].map(|text| Scenario::parse(text).unwrap().to_json()));
}

#[test]
fn a_bad_block_leaves_no_file_behind() {
    let folder = scratch("bad-images");
    assert_eq!(with_images(&folder, &(block(SMALLEST) + &block("{"))), 1);
    assert!(!folder.join("my figures").exists() && !folder.join("docs/out.md").exists());
}

#[test]
fn an_inline_figure_has_its_scenario_in_no_text_and_still_reopens() {
    let (_, output, _) = run(&["markdown", "-"], &block(TITLED));
    // mdBook indexes what is left without the tags.
    let text: String = output.split('<').filter_map(|piece| Some(piece.split_once('>')?.1)).collect();
    assert!(text.contains("重复") && !text.contains("pusch") && !text.contains("version"), "{text}");
    assert_eq!(
        Scenario::from_bytes(output.as_bytes()).unwrap().to_json(),
        Scenario::parse(TITLED).unwrap().to_json()
    );
}
