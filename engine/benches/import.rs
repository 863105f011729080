//! Times `pusch-grid import` on logs of growing size: `cargo bench --bench import`.

use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

const MEGABYTES: [usize; 4] = [5, 10, 20, 40];
const RUNS: usize = 3;
const MESSAGES: [(&str, &str); 4] = [
    ("ASN.1", include_str!("../import/tests/import/fixtures/cell-group.asn")),
    ("Wireshark", include_str!("../import/tests/import/fixtures/sib1.txt")),
    ("XER", include_str!("../import/tests/import/fixtures/sib1.xml")),
    ("JSON", include_str!("../import/tests/import/fixtures/sib1.json")),
];

/// The message over and over, with few other entries: every byte of it is parsed and mapped.
fn log(message: &str, has_prefixes: bool, bytes: usize) -> String {
    let (mut log, mut tick) = (String::new(), 0);
    while log.len() < bytes {
        tick += 1;
        let stamp = format!("10:{:02}:{:02}.{:03}", tick / 60_000 % 60, tick / 1000 % 60, tick % 1000);
        log += &format!("{stamp} [MAC] UE 4601: slot {tick}, harq {}\n", tick % 16);
        let prefix = if has_prefixes { format!("\x1b[32m{stamp} [RRC] \x1b[0m") } else { String::new() };
        log.extend(message.lines().flat_map(|line| [&prefix, line, "\n"]));
    }
    log
}

/// The median, from the start of the process to its end.
fn time(log: &str) -> Duration {
    let path = std::path::Path::new(env!("CARGO_TARGET_TMPDIR")).join("import-bench.log");
    std::fs::write(&path, log).expect("the log is written");
    let mut times = [(); RUNS].map(|()| {
        let mut command = Command::new(env!("CARGO_BIN_EXE_pusch-grid"));
        command.arg("import").arg(&path).stdout(Stdio::null()).stderr(Stdio::null());
        let start = Instant::now();
        assert!(command.status().expect("the command starts").success(), "the log must import");
        start.elapsed()
    });
    std::fs::remove_file(path).expect("the log is removed");
    times.sort();
    times[RUNS / 2]
}

fn main() {
    println!("{:<22}{}", "ms (ms per MB)", MEGABYTES.map(|size| format!("{size:>10} MB")).concat());
    for (name, message) in MESSAGES {
        for has_prefixes in [false, true] {
            let cells = MEGABYTES.map(|size| {
                let ms = time(&log(message, has_prefixes, size << 20)).as_millis() as usize;
                format!("{:>13}", format!("{ms} ({})", ms / size))
            });
            println!(
                "{:<22}{}",
                [name, if has_prefixes { ", prefixed" } else { "" }].concat(),
                cells.concat()
            );
        }
    }
}
