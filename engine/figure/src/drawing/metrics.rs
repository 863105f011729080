//! Text widths, so that a label is drawn only where it fits. They are Arial's, which Helvetica and
//! Liberation Sans share.

/// Advance widths of U+0020 to U+007E in hundredths of an em, rounded up.
const ASCII: [u8; 95] = [
    28, 28, 36, 56, 56, 89, 67, 20, 34, 34, 39, 59, 28, 34, 28, 28, 56, 56, 56, 56, 56, 56, 56, 56, 56, 56,
    28, 28, 59, 59, 59, 56, 102, 67, 67, 73, 73, 67, 62, 78, 73, 28, 50, 67, 56, 84, 73, 78, 67, 78, 73, 67,
    62, 73, 67, 95, 67, 67, 62, 28, 28, 28, 47, 56, 34, 56, 56, 50, 56, 56, 28, 56, 56, 23, 23, 50, 23, 84,
    56, 56, 56, 56, 34, 50, 28, 56, 50, 73, 50, 50, 50, 34, 26, 34, 59,
];

fn advance(character: char, bold: bool) -> i32 {
    let regular = match character {
        ' '..='~' => i32::from(ASCII[character as usize - 0x20]),
        '·' | '′' => 34,
        '–' => 56,
        '\u{a0}'..='\u{52f}' => 80,
        '\u{1f000}'.. => 130,
        _ => 100,
    };
    // No bold letter is wider than its regular form by more than this; digits are the same.
    regular + if bold && !character.is_ascii_digit() && character != ' ' { 6 } else { 0 }
}

pub(crate) fn text_width(text: &str, size: i32, bold: bool) -> i32 {
    (text.chars().map(|character| advance(character, bold)).sum::<i32>() * size + 99) / 100
}

/// Breaks text into lines at spaces, or anywhere in a word that is too long.
pub(crate) fn wrap(text: &str, size: i32, bold: bool, width: i32) -> Vec<String> {
    let mut lines = Vec::new();
    let mut line = String::new();
    let mut used = 0;
    for character in text.trim().chars().map(|c| if c.is_control() { ' ' } else { c }) {
        let step = advance(character, bold) * size;
        if used + step > width * 100 && character != ' ' && !line.is_empty() {
            let carried = line.rfind(' ').map_or(String::new(), |space| line.split_off(space + 1));
            lines.push(line.trim_end().to_owned());
            used = text_width(&carried, size, bold) * 100;
            line = carried;
        }
        line.push(character);
        used += step;
    }
    lines.extend((!line.is_empty()).then_some(line));
    lines
}

/// The text, cut with an ellipsis if it is wider than `width`.
pub(super) fn shorten(text: &str, size: i32, bold: bool, width: i32) -> String {
    if text_width(text, size, bold) <= width {
        return text.to_owned();
    }
    let mut room = (width - size) * 100;
    let fits = |character: &char| {
        room -= advance(*character, bold) * size;
        room >= 0
    };
    text.chars().take_while(fits).chain(['…']).collect()
}
