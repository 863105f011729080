//! The PUSCH Grid page and its embeddable element. No 3GPP rule lives here: the engine has them all.

mod board;
mod browser;
mod controls;
mod editor;
pub mod page;
pub mod panic;
pub mod widget;
