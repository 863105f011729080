//! The wasm module that `unpack.js` runs: it fills a buffer, and gets the unpacked module back in it.

use std::sync::Mutex;

static BUFFER: Mutex<Vec<u8>> = Mutex::new(Vec::new());

/// Gives the buffer a length, and tells where it is.
#[unsafe(no_mangle)]
pub extern "C" fn buffer(length: usize) -> *const u8 {
    let mut buffer = BUFFER.lock().unwrap();
    buffer.resize(length, 0);
    buffer.as_ptr()
}

/// Unpacks the buffer, and tells its new length.
#[unsafe(no_mangle)]
pub extern "C" fn unpack() -> usize {
    let mut buffer = BUFFER.lock().unwrap();
    *buffer = pusch_grid_packer::unpack(&buffer);
    buffer.len()
}

fn main() {}
