//! The files that the command line writes, as other programs read them. Those programs are Poppler and
//! LibreOffice, so the tests that need them are ignored unless they are asked for, as `scripts/test` does.

use crate::SMALLEST;
use crate::command_line::run;
use std::path::Path;
use std::process::Command;

const TITLE: &str = "上行重复 <b> & 반복 전송";
const CAPTION: &str = "Figure 3: 图 그림";
const FOLDER: &str = env!("CARGO_TARGET_TMPDIR");

/// Gives the path of the file, which it has written with no warning.
fn write(command: &str, name: &str, options: &[&str]) -> String {
    let path = format!("{FOLDER}/{name}");
    let _ = std::fs::remove_file(&path);
    let outcome = run(&[&[command, "-", "-o", &path], options].concat(), SMALLEST);
    assert_eq!(outcome, (0, String::new(), String::new()));
    path
}

fn output_of(program: &str, arguments: &[&str]) -> String {
    let output =
        Command::new(program).args(arguments).output().unwrap_or_else(|_| panic!("install {program}"));
    assert!(output.status.success(), "{program}: {}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

fn assert_reads(pdf: &str, phrases: &[&str]) {
    let joined = |text: &str| text.split_whitespace().collect::<String>();
    let text = joined(&output_of("pdftotext", &["-raw", pdf, "-"]));
    for phrase in phrases {
        assert!(text.contains(&joined(phrase)), "{pdf} lacks {phrase}: {text}");
    }
    assert!(output_of("pdffonts", &[pdf]).contains("CJK"), "{pdf}");
    assert!(output_of("pdfinfo", &[pdf]).lines().any(|line| joined(line) == "Pages:1"), "{pdf}");
}

#[test]
fn every_command_opens_an_exported_file_again() {
    for name in ["again.docx", "again.PPTX", "again.pdf"] {
        let path = write("render", name, &[]);
        for command in ["solve", "render", "sweep"] {
            assert_eq!(run(&[command, &path], ""), run(&[command, "-"], SMALLEST), "{command} {name}");
        }
    }
}

#[test]
fn a_pdf_is_of_version_1_5() {
    assert!(std::fs::read(write("render", "version.pdf", &[])).unwrap().starts_with(b"%PDF-1.5"));
}

#[test]
fn a_png_carries_its_resolution() {
    let png = std::fs::read(write("render", "dense.png", &["--width", "240", "--scale", "2"])).unwrap();
    // After the header: 192 dots an inch are 7559 a metre, both ways. The checksum is from Python's zlib.
    assert_eq!(&png[33..54], b"\0\0\0\x09pHYs\0\0\x1d\x87\0\0\x1d\x87\x01\x8f\xe5\xf1\x65");
    assert!(png.ends_with(b"IEND\xae\x42\x60\x82"));
}

#[test]
fn a_png_or_pdf_that_lacks_a_font_says_for_which_text() {
    for name in ["lacking.png", "lacking.pdf"] {
        let path = format!("{FOLDER}/{name}");
        // No font has a character that Unicode leaves unassigned.
        let options =
            ["render", "-", "-o", &path, "--width", "240", "--scale", "1", "--title", "A \u{378} B"];
        let (code, _, message) = run(&options, SMALLEST);
        assert!(code == 0 && message.contains("no installed font has “\u{378}”"), "{message}");
    }
}

#[test]
fn sweep_draws_its_chart_with_the_options_of_any_figure() {
    let (code, svg, _) = run(&["sweep", "-", "-o", "-", "--size", "column", "--caption", "Below"], SMALLEST);
    assert_eq!(code, 0);
    for expected in ["width=\"642\"", ">Symbols used<", ">Below<"] {
        assert!(svg.contains(expected), "{expected}");
    }
    assert_eq!(run(&["sweep", "-"], &svg).1, run(&["sweep", "-"], SMALLEST).1);
    assert!(std::fs::read(write("sweep", "chart.pptx", &[])).unwrap().starts_with(b"PK"));
    assert_eq!(run(&["sweep", "-", "-o", "points.csv"], SMALLEST).0, 2);
}

#[test]
#[ignore = "needs Poppler and Noto Sans CJK"]
fn a_pdf_has_the_figures_size_and_real_text() {
    let pdf = write("render", "text.pdf", &["--title", TITLE, "--caption", CAPTION, "--size", "column"]);
    assert_reads(&pdf, &[TITLE, CAPTION, "RV3"]);
    // 642 pixels at 96 to the inch, in points.
    assert!(output_of("pdfinfo", &[&pdf]).contains(" 481.5 x "));
}

#[test]
#[ignore = "needs LibreOffice, Poppler and Noto Sans CJK"]
fn libreoffice_draws_both_office_files_and_keeps_the_scenario_when_it_saves_them() {
    let saved = format!("{FOLDER}/libreoffice");
    let _ = std::fs::remove_dir_all(&saved);
    let profile = format!("-env:UserInstallation=file://{}", Path::new(FOLDER).join("profile").display());
    let convert = |format: &str, files: &[&str]| {
        output_of(
            "soffice",
            &[&[&*profile, "--headless", "--convert-to", format, "--outdir", &saved], files].concat(),
        );
    };
    let options = ["--title", TITLE, "--caption", CAPTION];
    let files =
        ["docx", "pptx"].map(|format| (format, write("render", &format!("{format}.{format}"), &options)));
    convert("pdf", &[&files[0].1, &files[1].1]);
    for (format, path) in &files {
        assert_reads(&format!("{saved}/{format}.pdf"), &[TITLE, CAPTION, "RV3", "Ends at the slot boundary"]);
        convert(format, &[path]);
        assert_eq!(run(&["render", &format!("{saved}/{format}.{format}")], ""), run(&["render", path], ""));
    }
}
