//! The commands in the README and the guides work as they are written.
#![cfg(unix)]

use crate::{read, repository};
use std::fs;
use std::path::Path;
use std::process::Command;

/// The lines of a page's fenced blocks in one language.
fn blocks(page: &str, language: &str) -> Vec<String> {
    let opening = format!("\n```{language}\n");
    read(page).split(&opening).skip(1).map(|rest| rest.split("\n```").next().unwrap().to_owned()).collect()
}

/// A folder with the files that the commands name.
fn prepare(folder: &Path) {
    let _ = fs::remove_dir_all(folder);
    fs::create_dir_all(folder).unwrap();
    std::os::unix::fs::symlink(repository("static"), folder.join("static")).unwrap();
    let fixture = |name: &str| read(&format!("engine/import/tests/import/fixtures/{name}"));
    let proposal = blocks("docs/delegates.md", "json").remove(0);
    for (name, text) in [
        ("guide.md", format!("```pusch-grid\n{proposal}\n```\n")),
        ("proposal.json", proposal),
        ("figure.json", blocks("docs/scenario.md", "json").remove(0)),
        ("gnb.log", fixture("sib1.txt") + &fixture("cell-group.asn")),
        ("gnb.yml", fixture("srsran.yml")),
        ("low_latency.yml", "cell_cfg:\n  pusch:\n    min_k2: 2\n".to_owned()),
    ] {
        fs::write(folder.join(name), text).unwrap();
    }
}

#[test]
fn each_command_succeeds() {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("guides");
    prepare(&folder);
    let tool = Path::new(env!("CARGO_BIN_EXE_pusch-grid")).parent().unwrap();
    let search_path = format!("{}:{}", tool.display(), std::env::var("PATH").unwrap());
    let guides = fs::read_dir(repository("docs"))
        .unwrap()
        .map(|entry| entry.unwrap().file_name().into_string().unwrap());
    let pages = guides.filter(|name| name.ends_with(".md")).map(|name| format!("docs/{name}"));
    let commands: Vec<_> =
        pages.chain(["README.md".to_owned()]).flat_map(|page| blocks(&page, "sh")).collect();
    let mut run = 0;
    for line in commands.iter().flat_map(|block| block.lines()) {
        let program = line.split(' ').next().unwrap();
        if program.starts_with("scripts/") {
            assert!(repository(program).is_file(), "{line}");
        // `scripts/check-packages` and the browser tests run the commands that install.
        } else if !["cargo", "npm"].contains(&program) {
            let mut shell = Command::new("bash");
            let output = shell
                .args(["-o", "pipefail", "-c", line])
                .env("PATH", &search_path)
                .current_dir(&folder)
                .output()
                .unwrap();
            assert!(output.status.success(), "{line}\n{}", String::from_utf8_lossy(&output.stderr));
            run += 1;
        }
    }
    assert!(run >= 10, "only {run} commands were found");
}
