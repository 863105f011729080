//! Damaged files give scenarios that solve, or an error. `IMPORT_FUZZ_ROUNDS` and `IMPORT_FUZZ_SEED` make a
//! longer or another run.

use super::*;
use proptest::prelude::*;
use proptest::sample::{Index, select};
use pusch_grid_rules::study::Study;
use std::cell::Cell;

const PIECES: &[&str] = &[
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
    "\n@@ -1 +1 @@\n",
    "\n+",
    " .",
    "[PHY] x\n",
    "\n-- not in RRC: grant.kind = \"rar\"\n",
    "\n-- not in RRC: cell.scs = 960\n",
    "\n-- not in RRC: cell.ssb = []\n",
    "\n-- not in RRC: pusch.slot = 655359\n",
    "\n-- not in RRC: cell. = null\n",
];
const NUMBERS: &[&str] = &[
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

const WITH_OPTIONS: &str = r#"{"cell":{"ssb":{"case":"C","positionsInBurst":"10000000"},
    "ncdSsb":{"case":"C","positionsInBurst":"10000000","offsetMs":5}},"grant":{"kind":"configured","type":1},
    "pusch":{"S":0,"L":4,"K":4,"srsSets":{},"hopping":{"mode":"interSlot","bwpSize":51,"rbCount":8,
        "rbOffset":25}}}"#;

/// What is done at one place of a file.
#[derive(Clone, Debug)]
enum Damage {
    Cut(usize),
    Repeat {
        length: usize,
        times: usize,
    },
    Byte(u8),
    Insert(&'static str),
    /// Pastes in a stretch of another file.
    Splice {
        file: Index,
        from: Index,
        length: usize,
    },
    DropLine,
    Number(&'static str),
}

fn damage() -> impl Strategy<Value = (Index, Damage)> {
    let damage = prop_oneof![
        1 => (0..200_usize).prop_map(Damage::Cut),
        1 => (0..200_usize, 1..5_usize).prop_map(|(length, times)| Damage::Repeat { length, times }),
        1 => any::<u8>().prop_map(Damage::Byte),
        2 => select(PIECES).prop_map(Damage::Insert),
        1 => (any::<(Index, Index)>(), 0..2000_usize)
            .prop_map(|((file, from), length)| Damage::Splice { file, from, length }),
        1 => Just(Damage::DropLine),
        3 => select(NUMBERS).prop_map(Damage::Number),
    ];
    (any::<Index>(), damage)
}

fn apply(damage: &Damage, at: usize, bytes: &mut Vec<u8>, files: &[String]) {
    let stretch = |length: usize| at..(at + length).min(bytes.len());
    let next = |wanted: fn(&u8) -> bool, from: usize| {
        bytes[from..].iter().position(wanted).map_or(bytes.len(), |n| from + n)
    };
    let (range, new) = match *damage {
        Damage::Cut(length) => (stretch(length), Vec::new()),
        Damage::Repeat { length, times } => (stretch(0), bytes[stretch(length)].repeat(times)),
        Damage::Byte(byte) => (stretch(1), vec![byte]),
        Damage::Insert(piece) => (stretch(0), piece.into()),
        Damage::Splice { file, from, length } => {
            let other = file.get(files).as_bytes();
            (stretch(0), other[from.index(other.len())..].iter().copied().take(length).collect())
        }
        Damage::DropLine => {
            let start = next(|&byte| byte == b'\n', at);
            (start..next(|&byte| byte == b'\n', (start + 1).min(bytes.len())), Vec::new())
        }
        Damage::Number(number) => {
            let start = next(u8::is_ascii_digit, at);
            (start..next(|byte| !byte.is_ascii_digit(), start), number.into())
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
        assert_eq!(scenario.get(path!("version")).whole_number(), Some(1));
        Study::from_document(scenario.clone()).unwrap();
    }
    round_trip::assert_same_cell(scenarios(&import)[0]);
    true
}

fn damage_run(files: &[String], usual_rounds: u32) {
    let rounds = std::env::var("IMPORT_FUZZ_ROUNDS").map_or(usual_rounds, |rounds| rounds.parse().unwrap());
    let seed = std::env::var("IMPORT_FUZZ_SEED").map_or(1, |seed| seed.parse().unwrap());
    let damages =
        select(&[3_usize, 3, 10, 30]).prop_flat_map(|most| prop::collection::vec(damage(), 1..=most));
    let imported = Cell::new(0);
    let outcome = seeded(rounds, seed).run(&(any::<Index>(), damages), |(file, damages)| {
        let mut bytes = file.get(files).clone().into_bytes();
        for (place, damage) in &damages {
            apply(damage, place.index(bytes.len() + 1), &mut bytes, files);
        }
        imported.set(imported.get() + u32::from(survives(&bytes)));
        Ok(())
    });
    outcome.unwrap();
    assert!(imported.get() > rounds / 10 && imported.get() < rounds, "the damage must reach both outcomes");
}

#[test]
fn damaged_fixtures() {
    let flat = [WIRESHARK, SRSRAN].map(unindented);
    let export = import::to_asn1(&document(WITH_OPTIONS)).unwrap();
    damage_run(
        &[&FIXTURES.map(str::to_owned)[..], &flat, &[export, release_19::SIB1.to_owned()]].concat(),
        600,
    );
}

#[test]
#[ignore = "needs ../shared/configs"]
fn damaged_real_files() {
    damage_run(&samples::all(), 100);
}
