//! The circular buffer, and the bound on decoding.

use crate::{example, examples, json, study};
use pusch_grid_learn::receiver::{
    Buffer, Gains, RvOrder, Snr, bit_information, buffer, first_decodable, least_snr,
};

fn buffer_of(scenario: &str, order: RvOrder) -> Buffer {
    buffer(study(&json(scenario)).base(), None, order).unwrap()
}

#[test]
fn with_no_bit_repeated_a_rate_needs_the_shannon_limit_of_qpsk() {
    for (rate, decibels) in [(1.0 / 2.0, 0.19), (1.0 / 3.0, -2.26)] {
        let needed = least_snr(|snr| bit_information(snr, 1) > rate).unwrap();
        assert!((needed.0 - decibels).abs() < 0.005, "rate {rate}: {needed:?}");
    }
}

#[test]
fn the_buffer_follows_ts_38_212_table_5_4_2_1_2() {
    // 10 PRBs of 11 data symbols at MCS 0 give N_info 309.4 and a block of 304 bits:
    // base graph 2, K′ 320, Zc 40, K 400.
    // The buffer is 50·40 less 80 filler bits; k0 is 0, 13, 25 or 43 times Zc, less the filler before it.
    let buffer =
        buffer_of(r#"{"pusch":{"S":0,"L":14,"K":4,"transport":{"mcs":0,"prbs":10}}}"#, RvOrder::Granted);
    assert_eq!(buffer.block.buffer_bits(), 1920);
    let reads: Vec<_> = buffer.reads.iter().map(|read| (read.rv, read.start, read.length)).collect();
    assert_eq!(reads, [(0, 0, 2640), (2, 920, 2640), (3, 1640, 2640), (1, 440, 2640)]);
}

#[test]
fn the_same_rv_four_times_gains_6_db_and_the_cycle_gains_more() {
    const SCENARIO: &str = r#"{"pusch":{"S":0,"L":7,"K":4}}"#;
    let same = buffer_of(SCENARIO, RvOrder::AlwaysRv0).receptions();
    let cycle = buffer_of(SCENARIO, RvOrder::Granted).receptions();
    let [once, four_times, cycled] =
        [&same[0], &same[3], &cycle[3]].map(|each| least_snr(|snr| each.could_decode(snr)).unwrap().0);
    assert!((once - four_times - 10.0 * 4_f64.log10()).abs() < 0.005, "{once} and {four_times}");
    assert!(cycled < four_times - 1.0, "{cycled} and {four_times}");
    assert_eq!(same[1].new_bits(), 0);
    assert_eq!(cycle[1].new_bits(), cycle[1].read.length);
    assert_eq!(first_decodable(&same, Snr(four_times - 0.5)), None);
    assert_eq!(first_decodable(&cycle, Snr(once + 0.1)), Some(0));
}

#[test]
fn a_repetition_with_fewer_bits_than_the_block_never_decodes_alone() {
    let receptions = buffer_of(r#"{"pusch":{"S":12,"L":14,"K":1}}"#, RvOrder::Granted).receptions();
    assert_eq!(least_snr(|snr| receptions[0].could_decode(snr)), None);
    assert!(least_snr(|snr| receptions[1].could_decode(snr)).is_some());
}

#[test]
fn every_example_agrees_with_counting_bit_by_bit() {
    let snr = Snr(-5.0);
    for (name, document) in examples() {
        let Some(buffer) = buffer(study(&document).base(), None, RvOrder::Granted) else { continue };
        let size = buffer.block.buffer_bits();
        let mut copies = vec![0_usize; size as usize];
        for reception in buffer.receptions() {
            let unseen_before = copies.iter().filter(|&&count| count == 0).count();
            for bit in reception.read.start..reception.read.start + reception.read.length {
                copies[(bit % size) as usize] += 1;
            }
            let unseen = copies.iter().filter(|&&count| count == 0).count();
            assert_eq!(reception.new_bits() as usize, unseen_before - unseen, "{name}");
            assert_eq!(reception.distinct_bits() as usize, copies.len() - unseen, "{name}");
            let most = copies.iter().max().unwrap();
            let energy = if buffer.modulation_order == 1 { 2 } else { 1 };
            let worth: Vec<_> =
                (0..=*most).map(|count| bit_information(snr, count as i64 * energy)).collect();
            let share =
                copies.iter().map(|&count| worth[count]).sum::<f64>() / buffer.block.block_bits as f64;
            assert!((reception.share_of_block(snr) - share).abs() < 1e-6, "{name}");
        }
    }
}

#[test]
fn each_period_of_a_configured_grant_has_a_block_of_its_own() {
    let study = study(&example("configured-periods"));
    let solved = study.base();
    for near in [0, solved.occasions().len() - 1] {
        let reads = buffer(solved, Some(near), RvOrder::Granted).unwrap().reads;
        assert!(
            reads
                .iter()
                .all(|read| solved.occasions()[read.occasion].period == solved.occasions()[near].period)
        );
    }
}

#[test]
fn the_lessons_grant_gains_6_db_by_repeating_and_1_7_db_more_by_its_rvs() {
    const SCENARIO: &str = r#"{"cell":{"duplex":"fdd"},"pusch":{"S":0,"L":3,"K":4}}"#;
    let cycle = buffer_of(SCENARIO, RvOrder::Granted).receptions();
    let same = buffer_of(SCENARIO, RvOrder::AlwaysRv0).receptions();
    let gains = Gains::of(&cycle, &same);
    let told = [
        gains.by_repeating,
        gains.by_changing_rvs,
        same[0].needed_snr(),
        same[3].needed_snr(),
        cycle[3].needed_snr(),
    ];
    let told = told.map(|snr| snr.unwrap().to_string().replace('\u{a0}', " "));
    assert_eq!(told, ["6.0 dB", "1.7 dB", "1.6 dB", "−4.4 dB", "−6.1 dB"]);
}

#[test]
fn a_bit_of_bpsk_is_worth_two_copies_of_a_bit_of_qpsk() {
    let qpsk = buffer_of(r#"{"pusch":{"S":0,"L":7,"K":4}}"#, RvOrder::Granted);
    let bpsk = Buffer { modulation_order: 1, ..qpsk.clone() };
    let [qpsk, bpsk] = [qpsk, bpsk].map(|buffer| buffer.receptions()[3].needed_snr().unwrap().0);
    assert!((qpsk - bpsk - 10.0 * 2_f64.log10()).abs() < 0.005, "{qpsk} and {bpsk}");
}
