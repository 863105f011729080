//! What OCUDU's files have beyond srsRAN's.

use super::*;
use pusch_grid_rules::study::Study;

#[test]
fn max_nof_rep_repeats_type_a_over_available_slots() {
    let file = awkward("ocudu-repetition-dropped.yml");
    let flow =
        file[..file.find("  pusch:").unwrap()].to_owned() + "  pusch: {max_nof_rep: 4, force_rep: true}\n";
    for text in [&file, &unindented(&file), &flow] {
        let choice = first(text);
        let expected = r#"{"scheme":"typeA","S":0,"L":14,"K":4,"availableSlotCounting":true,"slot":8}"#;
        assert_field(&choice, "pusch", expected);
        assert_eq!(choice.conflicts, [""; 0]);
        // DDDDDDDSUU has two uplink slots in each ten.
        let study = Study::from_document(choice.scenario).unwrap();
        let slots = study.base().sent().map(|occasion| occasion.symbols.start.0 / 14);
        assert_eq!(slots.collect::<Vec<_>>(), [8, 9, 18, 19]);
    }
}

#[test]
fn only_the_pusch_block_repeats_the_pusch() {
    let file = awkward("ocudu-repetition-dropped.yml");
    let downlink = file.replace("pusch:", "pdsch:");
    let after_pusch = file.replace("pusch:", "pusch:\n    max_ue_mcs: 9\n  pdsch:");
    for text in [unindented(&after_pusch), after_pusch, downlink, file.replace("rep: 4", "rep: 1")] {
        assert!(first(&text).label.starts_with("example"), "{text}");
    }
    let untriggered = &file[..file.find("    sinr_rep").unwrap()];
    assert_mentions(&first(untriggered).conflicts, "only with sinr_rep_threshold or force_rep");
    assert_mentions(
        &first(file.replace("rep: 4", "rep: 5")).conflicts,
        "repetition row was left out: line 14",
    );
    let choices = read(file + "  cg:\n    periodicity_slots: 10\n").cells.remove(0).choices;
    assert!(choices[0].label.starts_with("repetition row"));
    assert_mentions(&choices[1].ignored, "max_nof_rep (line 14): this grant does not use it");
}

#[test]
fn each_beam_is_an_ssb() {
    let file = awkward("ocudu-ssb-beams-dropped.yml");
    let head = &file[..file.find("beams:").unwrap()];
    let flow =
        format!("{head}beams: [{{ssb_index: 6}}, {{ref_beam_id: 2, ssb_index: 3}}, {{ssb_index: 1}}]\n");
    for text in [&file, &unindented(&file), &flow] {
        assert_eq!(ssbs(&first(text)), "01010010", "{text}");
    }
    assert_eq!(ssbs(&first(format!("{head}beams: []\n"))), "10000000");
    assert!(refusal(file.replace("index: 6", "index: 64")).contains("ssb_index: found 64"));
}

#[test]
fn two_step_access_has_two_names() {
    let file = awkward("ocudu-two-step-rach-dropped.yml");
    assert_eq!(first(&file).label, "MsgA: Type A, S 0, L 14, K 1");
    assert_eq!(scenarios(&read(&file)), scenarios(&read(file.replace("two_step_rach", "two_step"))));
    assert_eq!(scenarios(&read(&file)), scenarios(&read(unindented(&file))));
}

#[test]
fn cg_is_a_type_1_grant() {
    assert_field(&first(awkward("ocudu-cg-unreported.yml")), "grant.periodSymbols", "140");
}
