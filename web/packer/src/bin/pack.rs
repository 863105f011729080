//! `pack UNPACKER MODULE` replaces MODULE by UNPACKER with the packed module in a custom section.

use pusch_grid_packer::{ROOM, pack, unpack};
use std::{env, fs, io};

const SECTION_NAME: &[u8] = b"\x06packed";

fn main() -> io::Result<()> {
    let [_, unpacker, path] = &env::args().collect::<Vec<_>>()[..] else {
        return Err(io::Error::other("usage: pack UNPACKER MODULE"));
    };
    let module = fs::read(path)?;
    let packed = pack(&module)?;
    if unpack(&mut [&packed[..], &vec![0; ROOM]].concat(), &mut vec![0; ROOM]) != module {
        return Err(io::Error::other(format!("{path} does not unpack to what was packed")));
    }
    // The section's id is 0, and its size a LEB128 of four bytes.
    let size = SECTION_NAME.len() + packed.len();
    let header = [0, size | 0x80, size >> 7 | 0x80, size >> 14 | 0x80, size >> 21].map(|byte| byte as u8);
    fs::write(path, [&fs::read(unpacker)?, &header[..], SECTION_NAME, &packed].concat())
}
