//! The wasm module that `unpack.js` runs: it fills a buffer, and gets the unpacked module back in it.

// Starting a `main` would bring in the allocator.
#![cfg_attr(target_family = "wasm", no_main)]

use pusch_grid_packer::ROOM;
use std::sync::Mutex;

static BUFFERS: Mutex<[[u8; ROOM]; 2]> = Mutex::new([[0; ROOM]; 2]);

/// Where the buffer is.
#[unsafe(no_mangle)]
pub extern "C" fn buffer() -> *const u8 {
    BUFFERS.lock().unwrap()[0].as_ptr()
}

/// Unpacks the buffer, and tells the module's length.
#[unsafe(no_mangle)]
pub extern "C" fn unpack() -> usize {
    let [buffer, scratch] = &mut *BUFFERS.lock().unwrap();
    pusch_grid_packer::unpack(buffer, scratch).len()
}

#[cfg(not(target_family = "wasm"))]
fn main() {}
