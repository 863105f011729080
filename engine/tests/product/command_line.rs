//! The `pusch-grid` command, run as a user runs it.

use crate::{HOSTILE, SMALLEST};
use serde_json::{Value, json};
use std::io::Write;
use std::process::{Command, Stdio};

/// The exit code, standard output and standard error.
pub fn run(arguments: &[&str], input: &str) -> (i32, String, String) {
    let mut command = Command::new(env!("CARGO_BIN_EXE_pusch-grid"));
    let mut child = command
        .args(arguments)
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    // A wrong call ends before it reads anything.
    let _ = child.stdin.take().unwrap().write_all(input.as_bytes());
    let output = child.wait_with_output().unwrap();
    (
        output.status.code().unwrap(),
        String::from_utf8(output.stdout).unwrap(),
        String::from_utf8(output.stderr).unwrap(),
    )
}

#[test]
fn solve_prints_a_grid_and_a_table() {
    let (code, output, _) = run(&["solve", "-"], SMALLEST);
    assert_eq!(code, 0);
    assert!(output.contains("RV      |          0===|2===3=======  |"), "{output}");
    assert!(output.contains("Ends at the slot boundary"));
}

#[test]
fn solve_prints_json_and_csv_for_programs() {
    let result: Value = serde_json::from_str(&run(&["solve", "-", "--format", "json"], SMALLEST).1).unwrap();
    let fields = ["nominal", "slot", "start", "length", "rv", "status"]
        .map(|field| result["occasions"][1][field].clone());
    assert_eq!(json!(fields), json!([0, 1, 0, 4, 2, "sent"]));
    assert_eq!(result["findings"], json!([]));
    let csv = run(&["solve", "-", "--format", "csv"], SMALLEST).1;
    assert!(
        csv.starts_with("nominal,slot,start,length,rv,status,") && csv.contains("\r\n1,1,4,8,3,sent,"),
        "{csv}"
    );
}

#[test]
fn exit_codes_tell_bad_input_from_a_wrong_call() {
    let (code, output, message) = run(&["solve", "-"], r#"{"pusch":{"S":10,"L":8,"K":20}}"#);
    assert_eq!((code, &*output), (1, ""));
    assert_eq!(
        message,
        "pusch-grid: line 1: pusch.K: found 20; allowed: 1, 2, 3, 4, 7, 8, 12 or 16 with Type B\n"
    );
    assert_eq!(run(&["render", "no-such-file.json"], "").0, 1);
    assert_eq!(run(&["solve", "-"], r#"{"pusch":{"S":0,"L":1,"K":8},"ue":{"maxPuschPerSlot":2}}"#).0, 0);
    for call in [
        &["solve"][..],
        &["draw", "-"],
        &["solve", "-", "--format", "xml"],
        &["render", "-", "--slots", "x"],
        &[],
    ] {
        assert_eq!(run(call, SMALLEST).0, 2, "{call:?}");
    }
}

#[test]
fn render_takes_the_export_options_and_its_output_is_input() {
    let options = [
        "--style",
        "bw",
        "--size",
        "slide",
        "--lanes",
        "nominal,actual",
        "--slots",
        "1-1",
        "--caption",
        "Below",
        "--note",
        "1:2:3:Here: a note",
    ];
    let (code, svg, _) = run(&[&["render", "-", "--title", HOSTILE], &options[..]].concat(), SMALLEST);
    assert_eq!(code, 0);
    for expected in [
        "width=\"1280\"",
        ">Below<",
        ">Note 1: Here: a note<",
        "data-occasion=\"1:4:8\"",
        "&lt;b&gt;&quot;ü&quot; &amp; 重复",
    ] {
        assert!(svg.contains(expected), "{expected}");
    }
    assert!(!svg.contains("data-cell") && !svg.contains("0:10:4"));
    assert_eq!(run(&["render", "-"], &svg).1, svg);
}

#[test]
fn render_takes_a_look() {
    let typed = SMALLEST.replacen('{', r#"{"figure":{"look":"contribution"},"#, 1);
    let shapes = |arguments: &[&str], scenario: &str| {
        let svg = run(&[&["render", "-"], arguments].concat(), scenario).1;
        svg.split_once("</metadata>").unwrap().1.to_owned()
    };
    assert_eq!(shapes(&["--look", "contribution"], SMALLEST), shapes(&[], &typed));
    assert_ne!(shapes(&["--look", "explaining"], &typed), shapes(&[], &typed));
    assert_eq!(run(&["render", "-", "--look", "plain"], SMALLEST).0, 2);
}

#[test]
fn render_writes_svg_and_png_files() {
    let folder = env!("CARGO_TARGET_TMPDIR");
    let (svg, png) = (format!("{folder}/figure.svg"), format!("{folder}/figure.png"));
    assert_eq!(run(&["render", "-", "-o", &svg], SMALLEST), (0, String::new(), String::new()));
    assert!(std::fs::read_to_string(svg).unwrap().starts_with("<svg "));
    let _ = std::fs::remove_file(&png);
    let outcome = run(&["render", "-", "-o", &png, "--scale", "3", "--width", "500"], SMALLEST);
    assert_eq!(outcome, (0, String::new(), String::new()));
    let bytes = std::fs::read(png).unwrap();
    assert_eq!((&bytes[1..4], &bytes[16..20]), (&b"PNG"[..], &1500_u32.to_be_bytes()[..]));
}

#[test]
fn sweep_gives_the_worst_or_every_point() {
    assert!(run(&["sweep", "-"], SMALLEST).1.contains("Fewest symbols"));
    // From symbol 0: 0–7, then 8–13 and 0–1.
    assert_eq!(
        run(&["sweep", "-", "--format", "csv"], SMALLEST).1.lines().nth(1),
        Some("Scenario,0,0,16,0.572")
    );
}

#[test]
fn embed_prints_an_element_with_its_scenario_and_a_figure_that_has_no_hooks() {
    let scenario = json!({"title": "</script>\n\n<b>", "pusch": {"S": 10, "L": 8, "K": 2}});
    let (code, html, _) = run(&["embed", "-", "--interactive"], &scenario.to_string());
    let ["<div>", "<pusch-grid interactive>", figure, script, "</pusch-grid>", "</div>"] =
        html.lines().collect::<Vec<_>>()[..]
    else {
        panic!("{code}: {html}");
    };
    let drawn = roxmltree::Document::parse(figure).unwrap();
    assert!(drawn.descendants().any(|node| node.text() == Some("RV3")));
    assert!(!figure.contains("data-") && !figure.contains("style"));
    let script = roxmltree::Document::parse(script).unwrap();
    let carried: Value = serde_json::from_str(script.root_element().text().unwrap()).unwrap();
    assert_eq!((&carried["title"], &carried["pusch"]), (&scenario["title"], &scenario["pusch"]));
}

#[test]
fn markdown_replaces_its_own_blocks_and_nothing_else() {
    let quoted = format!("````markdown\n```pusch-grid\n{SMALLEST}\n```\n````\n");
    let text = format!(
        "# Title\n```pusch-grid\n{SMALLEST}\n```\nAfter *this*.\n\n{quoted}\n> - ~~~pusch-grid\n\
            >   {SMALLEST}\n>   ~~~\n>   Inside.\n"
    );
    let (code, output, _) = run(&["markdown", "-"], &text);
    assert_eq!((code, output.matches("<svg ").count()), (0, 2));
    assert!(
        output.starts_with("# Title\n<div")
            && output.contains("</div>\n\nAfter *this*.")
            && output.contains(&quoted)
    );
    assert!(output.contains("> - <div") && output.ends_with("</div>\n>\n>   Inside.\n"), "{output}");
    let (code, _, message) = run(&["markdown", "-"], "One\n\n```pusch-grid\n{\"pusch\":{\"S\":99}}\n```\n");
    assert!(code == 1 && message.contains("the block at line 3: line 1: pusch.S"), "{message}");
}

#[test]
fn mdbook_gets_its_book_back_with_figures_in_every_chapter() {
    assert_eq!(run(&["mdbook", "supports", "html"], "").0, 0);
    let block = format!("```pusch-grid\n{SMALLEST}\n```");
    let inner = json!({"Chapter": {"name": "Inner", "content": block, "sub_items": []}});
    let book = json!([{}, {"items": ["Separator", {"Chapter": {"name": "Outer", "content": "Plain",
        "sub_items": [inner]}}]}]);
    let output: Value = serde_json::from_str(&run(&["mdbook"], &book.to_string()).1).unwrap();
    let outer = &output["items"][1]["Chapter"];
    assert_eq!(outer["content"], "Plain");
    assert!(
        outer["sub_items"][0]["Chapter"]["content"].as_str().unwrap().contains("data-occasion=\"0:10:4\"")
    );
}
