//! A figure's size on paper. A pixel of the figure is a CSS pixel: 96 to the inch.

use crc::{CRC_32_ISO_HDLC, Crc, NoTable};
use pusch_grid_scenario::settings::{FigureOptions, Size};

const PIXELS_PER_METRE: f64 = 96.0 / 0.0254;

/// A length in pixels as centimetres, to a tenth: 642 is `17.0`.
pub fn centimetres(pixels: i32) -> String {
    let millimetres = (f64::from(pixels) * 1000.0 / PIXELS_PER_METRE).round() as i32;
    format!("{}.{}", millimetres / 10, millimetres % 10)
}

/// Whether a Word file has the figure narrower than other files do. Unless the author has chosen a width,
/// it is laid out for the column of an upright page.
pub fn word_narrows(options: &FigureOptions) -> bool {
    options.width.is_none() && options.size.is_none() && options.appearance().size != Size::Column
}

/// A PNG with its resolution set, so that it is placed at the figure's size whatever its `scale`.
pub fn with_resolution(png: &[u8], scale: u32) -> Vec<u8> {
    const SIGNATURE_BYTES: usize = 8;
    let (signature, mut rest) = png.split_at(SIGNATURE_BYTES.min(png.len()));
    let mut written = signature.to_vec();
    while let Some((chunk, after)) = first_chunk(rest) {
        let name = &chunk[4..8];
        if name != b"pHYs" {
            written.extend(chunk);
        }
        if name == b"IHDR" {
            written.extend(resolution_chunk(scale));
        }
        rest = after;
    }
    written
}

/// A chunk is its length, name, data and checksum; all but the data take four bytes.
fn first_chunk(bytes: &[u8]) -> Option<(&[u8], &[u8])> {
    let length = u32::from_be_bytes(*bytes.first_chunk()?) as usize;
    bytes.split_at_checked(length.checked_add(12)?)
}

fn resolution_chunk(scale: u32) -> Vec<u8> {
    const METRE: u8 = 1;
    let density = ((PIXELS_PER_METRE * f64::from(scale)).round() as u32).to_be_bytes();
    let named = [&b"pHYs"[..], &density, &density, &[METRE]].concat();
    let checksum = Crc::<u32, NoTable>::new(&CRC_32_ISO_HDLC).checksum(&named);
    [&9_u32.to_be_bytes()[..], &named, &checksum.to_be_bytes()].concat()
}
