//! The 3GPP rules, against values worked out from the specifications.

mod allocation;
mod combinations;
mod configured_grant;
mod conformance;
mod coreset0;
mod csi;
mod direction;
mod dmrs;
mod errors;
mod events;
mod findings;
mod half_duplex;
mod hopping;
mod invalid_symbols;
mod manual;
mod properties;
mod random_access;
mod slot_counting;
mod srs_sets;
mod ssb;
mod support;
mod switches;
mod transport_block;
mod type_b;
mod uci;
