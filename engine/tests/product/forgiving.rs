//! No single edit ends in an error.
