//! The PUSCH Grid page and its embeddable element. No 3GPP rule lives here: the engine has them all.
//!
//! Each module uses only those before it: `editor` is the state, `board` and `controls` draw it, and
//! `widget` and `page` put those together. `worker` runs the slow jobs beside the page.

mod board;
mod browser;
mod controls;
mod editor;
mod elements;
pub mod office;
pub mod page;
pub mod panic;
pub mod widget;
pub mod worker;
