//! Packs a wasm module for download: its code is sorted into streams of like bytes, and LZMA does the rest.
//!
//! `pack` appends the result to `unpack`, a small wasm module, which gives the original back in the browser.

mod lzma;
mod streams;

use std::io::{self, Write};
use std::process::{Command, Stdio};

/// # Errors
/// If `xz` cannot be run.
pub fn pack(module: &[u8]) -> io::Result<Vec<u8>> {
    let mut xz = Command::new("xz");
    let mut xz =
        xz.args(["--format=raw", lzma::XZ_FILTER]).stdin(Stdio::piped()).stdout(Stdio::piped()).spawn()?;
    let (input, streams) = (xz.stdin.take(), streams::split(module));
    // From a thread, so that neither pipe can fill while the other waits.
    std::thread::spawn(move || input.map(|mut input| input.write_all(&streams)));
    let output = xz.wait_with_output()?;
    if output.status.success() { Ok(output.stdout) } else { Err(io::Error::other("xz failed")) }
}

/// The most bytes of a module.
pub const ROOM: usize = 2 << 20;

/// Unpacks what is at the start of `buffer` into its place. It allocates nothing, so the wasm needs no allocator.
pub fn unpack<'a>(buffer: &'a mut [u8], scratch: &mut [u8]) -> &'a [u8] {
    streams::join(lzma::decode(buffer, scratch), buffer)
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_module_comes_back_whole_and_packs_smaller() {
        // A header, a custom section, then a code section of 0x4000 bytes: noise with repeats at many distances.
        let mut module = b"\0asm\x01\0\0\0\x00\x02\x01a\x0a\x80\x80\x01".to_vec();
        let mut state = 1_u32;
        for _ in 0..0x4000 + 100 {
            state = state.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
            let back = 1 + module.len() / 40 * 37 % module.len();
            module.push(if state >> 29 == 0 { (state >> 16) as u8 } else { module[module.len() - back] });
        }
        let mut packed = super::pack(&module).unwrap();
        assert!(packed.len() < module.len());
        packed.resize(super::ROOM, 0);
        assert_eq!(super::unpack(&mut packed, &mut vec![0; super::ROOM]), module);
    }
}
