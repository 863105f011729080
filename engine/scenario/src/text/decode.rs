//! Turns a file's bytes into text, whichever way it was saved.

use std::borrow::Cow;

/// Windows-1252 bytes 0x80 to 0x9F; the rest of it is Latin-1.
const WINDOWS_1252: [char; 32] = [
    '€', '\u{81}', '‚', 'ƒ', '„', '…', '†', '‡', 'ˆ', '‰', 'Š', '‹', 'Œ', '\u{8d}', 'Ž', '\u{8f}', //
    '\u{90}', '‘', '’', '“', '”', '•', '–', '—', '˜', '™', 'š', '›', 'œ', '\u{9d}', 'ž', 'Ÿ',
];

enum Encoding {
    Utf8,
    Utf16(fn([u8; 2]) -> u16),
}

/// The encoding that a file shows, and its content after any byte-order mark.
fn encoding(bytes: &[u8]) -> (Encoding, &[u8]) {
    match bytes {
        [0xef, 0xbb, 0xbf, rest @ ..] => (Encoding::Utf8, rest),
        [0xff, 0xfe, rest @ ..] => (Encoding::Utf16(u16::from_le_bytes), rest),
        [0xfe, 0xff, rest @ ..] => (Encoding::Utf16(u16::from_be_bytes), rest),
        // Without a mark, UTF-16 shows by the zero half of its first two ASCII characters.
        [1..=127, 0, 1..=127, 0, ..] => (Encoding::Utf16(u16::from_le_bytes), bytes),
        [0, 1..=127, 0, 1..=127, ..] => (Encoding::Utf16(u16::from_be_bytes), bytes),
        _ => (Encoding::Utf8, bytes),
    }
}

/// Reads UTF-8 or UTF-16, with or without a byte-order mark, and anything else as Windows-1252.
pub fn decode(bytes: &[u8]) -> Cow<'_, str> {
    match encoding(bytes) {
        (Encoding::Utf16(unit), content) => utf16(content, unit),
        (Encoding::Utf8, content) => match std::str::from_utf8(content) {
            Ok(text) => text.into(),
            // Piece by piece, so that one stray byte does not garble the UTF-8 round it.
            Err(_) => content
                .utf8_chunks()
                .flat_map(|chunk| {
                    chunk.valid().chars().chain(chunk.invalid().iter().map(|&byte| windows_1252(byte)))
                })
                .collect(),
        },
    }
}

/// The line of the first byte that `decode` can only guess at. No file says which code page it is in.
pub(super) fn first_guessed_line(bytes: &[u8]) -> Option<usize> {
    let (Encoding::Utf8, content) = encoding(bytes) else { return None };
    let valid = std::str::from_utf8(content).err()?.valid_up_to();
    Some(1 + content[..valid].iter().filter(|&&byte| byte == b'\n').count())
}

/// What to tell the user of a file that is neither UTF-8 nor UTF-16.
pub fn encoding_warning(bytes: &[u8]) -> Option<String> {
    first_guessed_line(bytes).map(|line| {
        format!(
            "The file is not UTF-8 or UTF-16 (line {line}), so it was read as Windows-1252. \
             If its text looks garbled, save it as UTF-8 and open it again."
        )
    })
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Cow<'static, str> {
    let units = bytes.as_chunks().0.iter().map(|&pair| unit(pair));
    char::decode_utf16(units).map(|character| character.unwrap_or('\u{fffd}')).collect()
}

fn windows_1252(byte: u8) -> char {
    match byte {
        0x80..=0x9f => WINDOWS_1252[usize::from(byte - 0x80)],
        _ => char::from(byte),
    }
}
