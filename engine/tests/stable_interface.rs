//! A program written against the first release still builds and runs, as a crate of its own.

use std::fs;
use std::path::Path;
use std::process::Command;

fn output_with(features: &[&str]) -> String {
    let engine = Path::new(env!("CARGO_MANIFEST_DIR"));
    let scratch = Path::new(env!("CARGO_TARGET_TMPDIR"));
    let folder = scratch.join("downstream");
    let manifest = format!(
        r#"
        [workspace]

        [package]
        name = "downstream"
        edition = "2021"

        [features]
        cli = ["pusch-grid/default", "dep:schemars"]

        [dependencies]
        pusch-grid = {{ path = {engine:?}, default-features = false }}
        schemars = {{ version = "1", optional = true }}
        serde = "1"

        [profile.dev]
        debug = "line-tables-only"
        "#
    );
    fs::create_dir_all(folder.join("src")).unwrap();
    fs::write(folder.join("Cargo.toml"), manifest).unwrap();
    fs::copy(engine.join("tests/product/frozen/v1/program.rs"), folder.join("src/main.rs")).unwrap();
    // With the workspace's versions, profile and build folder, most dependencies are built already.
    fs::copy(engine.join("../Cargo.lock"), folder.join("Cargo.lock")).unwrap();
    let output = Command::new(env!("CARGO"))
        .args(["run", "--quiet", "--offline", "--features", &features.join(",")])
        .env("CARGO_TARGET_DIR", scratch.parent().unwrap())
        .current_dir(&folder)
        .output()
        .unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

#[test]
fn with_and_without_the_default_features() {
    for features in [&[][..], &["cli"]] {
        assert_eq!(output_with(features), "0:10:4 Some(0)\n1:0:4 Some(2)\n1:4:8 Some(3)\npusch.S Some(2)\n");
    }
}
