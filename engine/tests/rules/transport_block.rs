//! MCS, block size, code blocks and code rate (TS 38.214 6.1.4, TS 38.212 5.2.2 and 5.4.2.1).

use crate::support::*;
use pusch_grid_rules::spec::ldpc::CodeBlocks;
use pusch_grid_rules::spec::mcs::{Mcs, entries};
use pusch_grid_rules::spec::tbs::transport_block_size;
use pusch_grid_scenario::settings::McsTable;
use serde_json::json;

fn mcs(modulation_order: i32, rate_1024: i32) -> Mcs {
    Mcs { modulation_order, rate_2048: 2 * rate_1024 }
}

/// `Qm:R×1024` for each MCS index.
fn listed(table: McsTable, transform_precoding: bool) -> String {
    let text = |mcs: &Mcs| format!("{}:{}", mcs.modulation_order, f64::from(mcs.rate_2048) / 2.0);
    entries(table, transform_precoding, false).iter().map(text).collect::<Vec<_>>().join(" ")
}

#[test]
fn table_5_1_3_1_1() {
    let rows = "2:120 2:157 2:193 2:251 2:308 2:379 2:449 2:526 2:602 2:679 4:340 4:378 4:434 4:490 \
        4:553 4:616 4:658 6:438 6:466 6:517 6:567 6:616 6:666 6:719 6:772 6:822 6:873 6:910 \
        6:948";
    assert_eq!(listed(McsTable::Qam64, false), rows);
}

#[test]
fn table_5_1_3_1_2() {
    let rows = "2:120 2:193 2:308 2:449 2:602 4:378 4:434 4:490 4:553 4:616 4:658 6:466 6:517 6:567 \
        6:616 6:666 6:719 6:772 6:822 6:873 8:682.5 8:711 8:754 8:797 8:841 8:885 8:916.5 8:948";
    assert_eq!(listed(McsTable::Qam256, false), rows);
}

#[test]
fn table_5_1_3_1_3() {
    let rows = "2:30 2:40 2:50 2:64 2:78 2:99 2:120 2:157 2:193 2:251 2:308 2:379 2:449 2:526 2:602 \
        4:340 4:378 4:434 4:490 4:553 4:616 6:438 6:466 6:517 6:567 6:616 6:666 6:719 6:772";
    assert_eq!(listed(McsTable::Qam64LowSe, false), rows);
}

#[test]
fn table_6_1_4_1_1() {
    let rows = "2:120 2:157 2:193 2:251 2:308 2:379 2:449 2:526 2:602 2:679 4:340 4:378 4:434 4:490 \
        4:553 4:616 4:658 6:466 6:517 6:567 6:616 6:666 6:719 6:772 6:822 6:873 6:910 6:948";
    assert_eq!(listed(McsTable::Qam64, true), rows);
}

#[test]
fn table_6_1_4_1_2() {
    let rows = "2:30 2:40 2:50 2:64 2:78 2:99 2:120 2:157 2:193 2:251 2:308 2:379 2:449 2:526 2:602 \
        2:679 4:378 4:434 4:490 4:553 4:616 4:658 4:699 4:772 6:567 6:616 6:666 6:772";
    assert_eq!(listed(McsTable::Qam64LowSe, true), rows);
}

#[test]
fn table_5_1_3_2_1() {
    let sizes = [
        24, 32, 40, 48, 56, 64, 72, 80, 88, 96, 104, 112, 120, 128, 136, 144, 152, 160, 168, 176, 184, 192,
        208, 224, 240, 256, 272, 288, 304, 320, 336, 352, 368, 384, 408, 432, 456, 480, 504, 528, 552, 576,
        608, 640, 672, 704, 736, 768, 808, 848, 888, 928, 984, 1032, 1064, 1128, 1160, 1192, 1224, 1256,
        1288, 1320, 1352, 1416, 1480, 1544, 1608, 1672, 1736, 1800, 1864, 1928, 2024, 2088, 2152, 2216, 2280,
        2408, 2472, 2536, 2600, 2664, 2728, 2792, 2856, 2976, 3104, 3240, 3368, 3496, 3624, 3752, 3824,
    ];
    // With QPSK at rate ½, N_info is the number of resource elements.
    let mut found: Vec<_> = (1..=3824).map(|info| transport_block_size(info, mcs(2, 512), 1)).collect();
    found.dedup();
    assert_eq!(found, sizes);
}

#[test]
fn a_tie_rounds_up() {
    // N_info − 24 = 5184 is 40.5 steps of 128.
    assert_eq!(transport_block_size(64 * 48, mcs(4, 434), 1), 5248);
    let scenario =
        json!({"pusch": {"S": 0, "L": 5, "transport": {"mcs": 12, "prbs": 64, "dmrsAdditionalPosition": 0}}});
    assert_eq!(each(&scenario, |o| o.tbs), [Some(5248)]);
}

#[test]
fn large_blocks_divide_into_equal_code_blocks() {
    // N′ = 86016 in 11 blocks; and, at a rate below ¼, N′ = 7296 in 2.
    assert_eq!(transport_block_size(15_600, mcs(6, 948), 1), 86_040);
    assert_eq!(transport_block_size(31_200, mcs(2, 120), 1), 7304);
}

#[test]
fn the_block_comes_from_the_nominal_length_and_the_rate_from_the_actual() {
    // 10 PRBs × 6 data symbols give 848 bits; with the CRC, 864 over 720, 720 and 1440 coded bits.
    let transport = json!({"mcs": 8, "prbs": 10, "dmrsAdditionalPosition": 1});
    let scenario = json!({"pusch": {"S": 10, "L": 8, "K": 2, "transport": transport}});
    let expected = [(848, 1.2), (848, 1.2), (848, 0.6)];
    assert_eq!(each(&scenario, |o| (o.tbs.unwrap(), o.code_rate.unwrap())), expected);
}

#[test]
fn tboms_multiplies_the_resource_elements_by_n() {
    // 10 PRBs × 144 elements: N_info is 337.5 for one slot and 1350 for four.
    let one = json!({
        "pusch": {"scheme": "typeA", "S": 0, "L": 14,
            "transport": {"mcs": 0, "prbs": 10, "dmrsAdditionalPosition": 1}}
    });
    assert_eq!(each(&one, |o| o.tbs), [Some(336)]);
    assert_eq!(each(&with(&one, json!({"pusch": {"scheme": "tboms", "N": 4}})), |o| o.tbs), [Some(1352); 4]);
}

#[test]
fn a_prb_counts_156_elements_at_most() {
    // 162 are free; 1560 × 2 × 120/1024 is 365.6.
    let transport = json!({"mcs": 0, "prbs": 10, "dmrsAdditionalPosition": 0, "dmrsCdmGroups": 1});
    assert_eq!(each(&json!({"pusch": {"S": 0, "L": 14, "transport": transport}}), |o| o.tbs), [Some(368)]);
}

#[test]
fn the_base_graph_follows_size_and_rate() {
    let cases =
        [(288, 948, 2), (304, 948, 1), (3824, 686, 2), (3824, 687, 1), (3840, 256, 2), (3840, 257, 1)];
    for (bits, rate, graph) in cases {
        assert_eq!(CodeBlocks::new(bits, mcs(2, rate)).base_graph, graph, "{bits} bits at {rate}/1024");
    }
    let blocks = CodeBlocks::new(86_040, mcs(6, 948));
    assert_eq!((blocks.count, blocks.block_bits, blocks.lifting_size), (11, 7848, 384));
}

#[test]
fn table_5_3_2_1() {
    let sets: [&[i64]; 8] = [
        &[2, 4, 8, 16, 32, 64, 128, 256],
        &[3, 6, 12, 24, 48, 96, 192, 384],
        &[5, 10, 20, 40, 80, 160, 320],
        &[7, 14, 28, 56, 112, 224],
        &[9, 18, 36, 72, 144, 288],
        &[11, 22, 44, 88, 176, 352],
        &[13, 26, 52, 104, 208],
        &[15, 30, 60, 120, 240],
    ];
    let mut sizes = sets.concat();
    sizes.sort_unstable();
    // With its CRC of 16 bits, no block is small enough for Zc = 2.
    let mut found: Vec<_> = (1..=8424).map(|bits| CodeBlocks::new(bits, mcs(2, 948)).lifting_size).collect();
    found.sort_unstable();
    found.dedup();
    assert_eq!(found, sizes[1..]);
}

#[test]
fn table_5_4_2_1_2() {
    // The largest single blocks have Zc = 384 and no filler.
    for (bits, rate, columns) in [(8424, 948, [0, 17, 33, 56]), (3824, 120, [0, 13, 25, 43])] {
        let block = CodeBlocks::new(bits, mcs(2, rate));
        assert_eq!([0, 1, 2, 3].map(|rv| block.start_of(rv)), columns.map(|column| column * 384));
    }
}

/// TS 38.214 Table 6.1.4.1-1: MCS 0 is 240/q in 1024. Eleven data symbols of 10 PRBs are 1320 elements, so
/// N_info is 309 either way, and the block has 304 bits and 16 of CRC.
#[test]
fn pi2_bpsk_halves_the_coded_bits_of_the_lowest_mcs_indices() {
    let block = |table: &str, mcs: i32, pi2_bpsk: bool| {
        let transport = json!({"mcs": mcs, "mcsTable": table, "prbs": 10, "transformPrecoding": true,
            "pi2Bpsk": pi2_bpsk});
        each(&whole_slots_in_fdd(json!({"transport": transport})), |o| (o.tbs.unwrap(), o.code_rate.unwrap()))
            [0]
    };
    assert_eq!([block("qam64", 0, false), block("qam64", 0, true)], [(304, 0.121), (304, 0.242)]);
    for (table, last_with_q) in [("qam64", 1), ("qam64LowSE", 5)] {
        assert_ne!(block(table, last_with_q, true), block(table, last_with_q, false));
        assert_eq!(block(table, last_with_q + 1, true), block(table, last_with_q + 1, false));
    }
}
