//! Later files are laid over earlier ones.

use super::*;

const BASE: &str =
    "cell_cfg:\n  band: 78\n  common_scs: 30\n  tdd_ul_dl_cfg:\n    nof_dl_slots: 5\n    nof_ul_slots: 4\n";
const OVERLAY: &str = "# fewer uplink slots\ncell_cfg:\n  tdd_ul_dl_cfg:\n    nof_ul_slots: 1\n";

#[test]
fn the_later_key_wins_and_the_report_names_its_file() {
    let import = read_all(&[BASE, OVERLAY]).unwrap();
    assert_eq!(only_cell(&import), "n78, TDD, 30 kHz | 5: 5/8/1/0");
    let choice = &import.cells[0].choices[0];
    let place = |source: &str| choice.read.iter().find(|reading| reading.source == source).unwrap().place();
    assert_eq!([place("nof_dl_slots"), place("nof_ul_slots")], ["5 of 1", "4 of 2"]);
    assert_eq!(choice.conflicts, [""; 0]);
    assert_eq!(only_cell(&read_all(&[OVERLAY, BASE]).unwrap()), "n78, TDD, 30 kHz | 5: 5/8/4/0");
    let cells = read_all(&[BASE, "cells:\n- pci: 1\n- pci: 2\n", "cell_cfg:\n  band: 41\n"]).unwrap();
    assert!(cells.cells.len() == 2 && labels(&cells)[1].starts_with("n41, TDD, 30 kHz, PCI 2"));
}

#[test]
fn oai_files_are_laid_over_each_other_too() {
    let overlay = "gNBs = ({ servingCellConfigCommon = ({ nrofUplinkSlots = 1; }); });";
    let import = read_all(&[OAI_CONF, overlay]).unwrap();
    assert_eq!(only_cell(&import), "n78, TDD, 30 kHz, PCI 7 | 4: 5/6/1/4 + 1: 1/0/1/0");
}

#[test]
fn a_message_that_names_no_cell_is_laid_over_the_file_before() {
    let pattern = "pattern1 { dl-UL-TransmissionPeriodicity ms2, nrofDownlinkSlots 1, nrofDownlinkSymbols 0,
        nrofUplinkSlots 1, nrofUplinkSymbols 0 }";
    assert_eq!(only_cell(&read_all(&[XER, pattern]).unwrap()), "n41, TDD, 15 kHz | 2: 1/0/1/0");
    let import = read_all(&[BASE, "pusch-Config setup : { pusch-AggregationFactor n4 }"]).unwrap();
    assert_eq!(only_cell(&import), "n78, TDD, 30 kHz | 5: 5/8/4/0");
    assert_field(&import.cells[0].choices[0], "pusch.aggregationFactor", "4");
    assert_eq!(read_all(&[XER, JSON]).unwrap().cells.len(), 2);
}

#[test]
fn a_file_that_adds_nothing_or_is_at_fault_is_named() {
    let import = read_all(&[BASE, "cu_cp:\n  amf:\n    port: 1\n"]).unwrap();
    assert_mentions(&import.cells[0].choices[0].ignored, "all of 2: found an srsRAN file with no cell");
    let refusal = |texts| read_all(texts).unwrap_err().to_string();
    let bad = OVERLAY.replace(": 1", ": many");
    let texts = [BASE, &bad];
    assert!(refusal(&texts).starts_with("line 4: nof_ul_slots: found many (in 2);"));
    assert!(refusal(&[BASE, "%PDF-1.7"]).contains("a document (in 2)"));
    assert!(refusal(&["", "74 81 01 70"]).contains("an empty file (in 1) and hex bytes"));
}
