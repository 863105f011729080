//! A seeded mutation fuzzer. `IMPORT_FUZZ_ROUNDS` and `IMPORT_FUZZ_SEED` make a longer or another run.

use super::*;
use pusch_grid::{Scenario, solve};

const QUICK_ROUNDS: u64 = 600;
const PIECES: [&str; 40] = [
    "{",
    "}",
    "[",
    "]",
    "(",
    ")",
    "<",
    ">",
    "</",
    "/>",
    "'",
    "\"",
    "'B",
    "'H",
    ":",
    ",",
    "\n",
    "\r",
    "\t",
    " ",
    "- ",
    "--",
    "/*",
    "#",
    "\\",
    "\x1b[",
    "\x01",
    "é",
    "│",
    "release",
    "setup",
    "-r16",
    "-v1530",
    "10:15:02 ",
    "('",
    "0x",
    "\n-- not in RRC: cell.scs = 960\n",
    "\n-- not in RRC: cell.ssb = []\n",
    "\n-- not in RRC: pusch.slot = 655359\n",
    "\n-- not in RRC: cell. = null\n",
];
const NUMBERS: [&str; 24] = [
    "0",
    "1",
    "2",
    "3",
    "4",
    "5",
    "7",
    "13",
    "14",
    "15",
    "28",
    "46",
    "60",
    "64",
    "80",
    "104",
    "240",
    "263",
    "960",
    "-1",
    "40960",
    "2147483647",
    "18446744073709551615",
    "9e15",
];

fn mutate(bytes: &mut Vec<u8>, seeds: &[String], random: &mut Random) {
    let at = random.below(bytes.len() + 1);
    let end = (at + random.below(200)).min(bytes.len());
    let other = seeds[random.below(seeds.len())].as_bytes();
    let next = |wanted: fn(&u8) -> bool, from: usize| {
        bytes[from..].iter().position(wanted).map_or(bytes.len(), |n| from + n)
    };
    let (range, new) = match random.below(10) {
        0 => (at..end, Vec::new()),
        1 => (at..at, bytes[at..end].repeat(1 + random.below(4))),
        2 => (at..(at + 1).min(end), vec![random.below(256) as u8]),
        3 | 4 => (at..at, random.pick(&PIECES).into()),
        5 => {
            let from = random.below(other.len());
            (at..at, other[from..(from + random.below(2000)).min(other.len())].to_vec())
        }
        6 => {
            let start = next(|&byte| byte == b'\n', at);
            (start..next(|&byte| byte == b'\n', (start + 1).min(bytes.len())), Vec::new())
        }
        _ => {
            let start = next(u8::is_ascii_digit, at);
            (start..next(|byte| !byte.is_ascii_digit(), start), random.pick(&NUMBERS).into())
        }
    };
    bytes.splice(range, new);
}

/// Whether it imports. Either way there is no panic, and whatever is offered solves and exports.
fn survives(bytes: &[u8]) -> bool {
    let Ok(import) = import::read(bytes, &mut |percent| assert!(percent <= 100)) else { return false };
    assert!((1..=import::MAX_CELLS).contains(&import.cells.len()));
    assert!(import.cells.iter().all(|cell| (1..=import::MAX_CHOICES).contains(&cell.choices.len())));
    for scenario in scenarios(&import) {
        assert_eq!(scenario.get("version").as_int(), Some(1));
        solve(&Scenario::from_document(scenario.clone()).unwrap()).unwrap();
    }
    round_trip::assert_same_cell(scenarios(&import)[0]);
    true
}

#[test]
fn mutated_files_give_scenarios_that_solve_or_an_error() {
    let setting = |name, default| std::env::var(name).map_or(default, |value| value.parse().unwrap());
    let (rounds, seed) = (setting("IMPORT_FUZZ_ROUNDS", QUICK_ROUNDS), setting("IMPORT_FUZZ_SEED", 1));
    let mut seeds = FIXTURES.map(str::to_owned).to_vec();
    if rounds > QUICK_ROUNDS {
        seeds.extend(samples::all());
        seeds.extend(
            (0..12).filter_map(|seed| import::to_asn1(&round_trip::scenario(&mut Random(seed))).ok()),
        );
    }
    let (mut random, mut imported) = (Random(seed), 0);
    for round in 0..rounds {
        let mut bytes = seeds[random.below(seeds.len())].clone().into_bytes();
        let most = random.pick(&[3, 10, 60]);
        (0..=random.below(most)).for_each(|_| mutate(&mut bytes, &seeds, &mut random));
        let outcome = std::panic::catch_unwind(|| survives(&bytes));
        imported += u64::from(
            outcome.unwrap_or_else(|_| panic!("round {round}:\n{}", String::from_utf8_lossy(&bytes))),
        );
    }
    eprintln!("{imported} of {rounds} mutated files imported");
    assert!(imported > rounds / 10 && imported < rounds, "the mutations must reach both outcomes");
}
