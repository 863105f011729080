//! Cuts another thread's log entry off a line of XER. Encoders print a line piece by piece, so an entry can
//! start anywhere in it, and the line goes on after the entry's end.

use super::clean::is_log_entry;
use super::{indentation, is_name_byte};

pub fn without(line: &str) -> &str {
    let mut end = indentation(line);
    if !matches!(line.as_bytes()[end..], [b'<', ..]) {
        return line;
    }
    loop {
        end += markup(&line.as_bytes()[end..]);
        let rest = &line[end..];
        let digits = rest.bytes().take_while(u8::is_ascii_digit).count();
        // An entry may start with digits too: the hour, the year, or seconds of no fixed width.
        let of_value = match rest.as_bytes()[digits..] {
            [b'<', ..] if digits > 0 => {
                end += digits;
                continue;
            }
            [b':', ..] => digits.saturating_sub(2),
            [b'-', ..] => digits.saturating_sub(4),
            [b'.', ..] => 0,
            _ => digits,
        };
        let entry = &rest[of_value..];
        let is_sentence = entry.trim().contains(' ') && entry.starts_with(char::is_alphabetic);
        let cuts_element = indentation(line) > 0 && line[..end].ends_with('>') && !entry.contains('<');
        let is_entry = is_log_entry(entry) && !entry.contains("</") || is_sentence && cuts_element;
        return if is_entry { &line[..end + of_value] } else { line };
    }
}

/// The length of the tags at the start, the last of which may be unfinished.
fn markup(bytes: &[u8]) -> usize {
    let mut length = 0;
    while bytes.get(length) == Some(&b'<') {
        length += 1;
        length += usize::from(bytes.get(length) == Some(&b'/'));
        if !bytes.get(length).is_some_and(u8::is_ascii_alphabetic) {
            break;
        }
        length += bytes[length..].iter().take_while(|&&byte| is_name_byte(byte) || byte == b'/').count();
        // The last two digits may be the hour of an entry.
        if let [.., b'0'..=b'9', b'0'..=b'9', b':'] = bytes[..bytes.len().min(length + 1)] {
            return length - 2;
        }
        length += usize::from(bytes.get(length) == Some(&b'>'));
    }
    length
}
