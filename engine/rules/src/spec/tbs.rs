//! Transport block size (TS 38.214 6.1.4.2 and 5.1.3.2), in integers.

use super::{ceil_div, mcs::Mcs};

/// TS 38.214 Table 5.1.3.2-1.
const SMALL_SIZES: [u16; 93] = [
    24, 32, 40, 48, 56, 64, 72, 80, 88, 96, 104, 112, 120, 128, 136, 144, 152, 160, 168, 176, 184, 192, 208,
    224, 240, 256, 272, 288, 304, 320, 336, 352, 368, 384, 408, 432, 456, 480, 504, 528, 552, 576, 608, 640,
    672, 704, 736, 768, 808, 848, 888, 928, 984, 1032, 1064, 1128, 1160, 1192, 1224, 1256, 1288, 1320, 1352,
    1416, 1480, 1544, 1608, 1672, 1736, 1800, 1864, 1928, 2024, 2088, 2152, 2216, 2280, 2408, 2472, 2536,
    2600, 2664, 2728, 2792, 2856, 2976, 3104, 3240, 3368, 3496, 3624, 3752, 3824,
];

/// N_info is kept in 2048ths of a bit, so that ties round as the text says.
const ONE_BIT: i64 = 2048;

/// The size in bits for `elements` resource elements, N_RE: steps 2 to 4 of 5.1.3.2.
pub fn transport_block_size(elements: i64, mcs: Mcs, layers: i32) -> i64 {
    let n_info = elements * i64::from(mcs.rate_2048 * mcs.modulation_order * layers);
    if n_info <= 3824 * ONE_BIT { step_3(n_info / ONE_BIT) } else { step_4(n_info, mcs) }
}

/// A small block is quantised, and then taken from the table.
fn step_3(n_info_bits: i64) -> i64 {
    let n = n_info_bits.max(1).ilog2().saturating_sub(6).max(3);
    let quantised = n_info_bits >> n << n;
    SMALL_SIZES.iter().map(|&size| i64::from(size)).find(|&size| size >= quantised).unwrap_or(3824)
}

/// A large block is quantised, and then fitted to code blocks of whole bytes.
fn step_4(n_info: i64, mcs: Mcs) -> i64 {
    let payload = n_info - 24 * ONE_BIT;
    let step = 1 << ((payload / ONE_BIT).ilog2() - 5);
    // Ties round up.
    let quantised = ((payload + step * ONE_BIT / 2) / (step * ONE_BIT) * step).max(3840);
    let code_blocks = if mcs.rate_2048 <= 512 {
        ceil_div(quantised + 24, 3816)
    } else if quantised > 8424 {
        ceil_div(quantised + 24, 8424)
    } else {
        1
    };
    8 * code_blocks * ceil_div(quantised + 24, 8 * code_blocks) - 24
}
