//! A key that the importer does not know is listed, and no remark says that the file lacks something.

use super::*;

fn unknown(choice: &Choice) -> String {
    let lines = choice.ignored.iter().filter_map(|line| line.split_once(": not known to the importer"));
    lines.map(|(keys, _)| keys).collect::<Vec<_>>().join("; ")
}

#[test]
fn every_block_of_an_srsran_cell_lists_its_own() {
    let cell = "cell_cfg:\n  band: 78\n  common_scs: 30\n";
    for (keys, expected) in [
        ("  pusch:\n    mcs_table: qam64\n    nof_slots_tboms: 2\n", "nof_slots_tboms (line 6)"),
        ("  ssb:\n    ssb_bitmap: 3\n    half_frame: 1\n", "ssb_bitmap (line 5) and half_frame (line 6)"),
        ("  prach:\n    msg3:\n      repetitions: 4\n", "msg3 (line 5)"),
        ("  prach:\n    two_step:\n      sliv: 27\n", "sliv (line 6)"),
        ("  tdd_ul_dl_cfg:\n    nof_sbfd_slots: 2\n", "nof_sbfd_slots (line 5)"),
        ("  cg:\n    periodicity_slots: 10\n    rep_k: 4\n", "rep_k (line 6)"),
        (
            "  sbfd:\n    enabled: true\ncells:\n  - pci: 1\n    beam_hopping: 1\n",
            "sbfd (line 4) and beam_hopping (line 8)",
        ),
        ("  pucch:\n    anything: 1\nlog:\n  level: info\n", ""),
    ] {
        for choice in read([cell, keys].concat()).cells.remove(0).choices {
            assert_eq!(unknown(&choice), expected);
            assert!(!choice.assumed.concat().contains("the file "), "{:?}", choice.assumed);
        }
    }
    let many: String = (0..30).map(|number| format!("    key{number}: 1\n")).collect();
    assert!(unknown(&first([cell, "  pusch:\n", &many].concat())).ends_with("key23 (line 28) and 6 more"));
}

#[test]
fn so_do_an_oai_cell_and_an_rrc_message() {
    let oai = first(OAI_CONF.replace("physCellId = 7;", "physCellId = 7; pusch_AggregationFactor = 4;"));
    assert!(unknown(&oai).starts_with("pusch_AggregationFactor (line "), "{:?}", oai.ignored);
    let message =
        "pusch-Config setup : { pusch-AggregationFactor n2, maxRank-v1810 5,\n pusch-RepTypeC-r20 enabled }";
    assert_eq!(unknown(&first(message)), "pusch-RepTypeC-r20 (line 2)");
}

#[test]
fn the_fixtures_have_none() {
    for text in FIXTURES.into_iter().chain([release_19::SIB1]) {
        assert_eq!(unknown(&first(text)), "");
    }
}
