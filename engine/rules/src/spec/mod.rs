//! Tables and formulas of the specifications, one module a concept.

pub mod allocation;
pub mod coreset0;
pub mod dmrs;
pub mod ldpc;
pub mod mcs;
pub mod sbfd;
pub mod ssb;
pub mod tbs;
pub mod tdd;
pub mod time;

/// ⌈a / b⌉ for a ≥ 0 and b > 0.
pub fn ceil_div(a: i64, b: i64) -> i64 {
    (a + b - 1) / b
}
