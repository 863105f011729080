//! Text widths, so that a label is drawn only where it fits. They are Arial's, which Helvetica and
//! Liberation Sans share. In any text, `_{…}` is a subscript and `^{…}` a superscript.

/// Advance widths of U+0020 to U+007E in hundredths of an em, rounded up.
const ASCII: [u8; 95] = [
    28, 28, 36, 56, 56, 89, 67, 20, 34, 34, 39, 59, 28, 34, 28, 28, 56, 56, 56, 56, 56, 56, 56, 56, 56, 56,
    28, 28, 59, 59, 59, 56, 102, 67, 67, 73, 73, 67, 62, 78, 73, 28, 50, 67, 56, 84, 73, 78, 67, 78, 73, 67,
    62, 73, 67, 95, 67, 67, 62, 28, 28, 28, 47, 56, 34, 56, 56, 50, 56, 56, 28, 56, 56, 23, 23, 50, 23, 84,
    56, 56, 56, 56, 34, 50, 28, 56, 50, 73, 50, 50, 50, 34, 26, 34, 59,
];

/// The size of a subscript or a superscript, in hundredths of its line's.
pub(crate) const SCRIPT_SIZE: i32 = 75;
/// What Office puts between an East Asian character and a Latin one, in hundredths of an em.
const EAST_ASIAN_GAP: i32 = 25;

/// Where some text stands in its line.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Script {
    /// On the baseline.
    Normal,
    /// Smaller and lower.
    Sub,
    /// Smaller and higher.
    Super,
}

/// A stretch of a line that is set in one way.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Run<'a> {
    /// Its characters, without the marks round a subscript or a superscript.
    pub text: &'a str,
    /// Where it stands.
    pub script: Script,
    /// Arial's italics are as wide as its upright letters.
    pub is_italic: bool,
}

impl<'a> Run<'a> {
    fn plain(text: &'a str) -> Self {
        Self { text, script: Script::Normal, is_italic: false }
    }
}

/// A text as it is set. A letter that stands alone is a variable, and so in italics, if it has a subscript or
/// a superscript, or is `variable`.
pub(crate) fn styled_runs(text: &str, variable: Option<char>) -> Vec<Run<'_>> {
    let mut styled = Vec::new();
    let mut all = runs(text).peekable();
    while let Some(run) = all.next() {
        if run.script != Script::Normal {
            styled.push(run);
            continue;
        }
        let has_script = all.peek().is_some();
        let mut upright_from = 0;
        for (at, letter) in run.text.match_indices(|each: char| each.is_ascii_alphabetic()) {
            let (before, after) = (&run.text[..at], &run.text[at + 1..]);
            let is_alone =
                !before.ends_with(char::is_alphanumeric) && !after.starts_with(char::is_alphabetic);
            let is_variable = letter.chars().next() == variable || (has_script && after.is_empty());
            if is_alone && is_variable {
                styled.push(Run::plain(&run.text[upright_from..at]));
                styled.push(Run { is_italic: true, ..Run::plain(letter) });
                upright_from = at + 1;
            }
        }
        styled.push(Run::plain(&run.text[upright_from..]));
    }
    styled.retain(|run| !run.text.is_empty());
    styled
}

/// Splits text at its subscripts and superscripts. A mark that is empty or never closed stays as typed.
fn runs(text: &str) -> impl Iterator<Item = Run<'_>> {
    let mut rest = text;
    std::iter::from_fn(move || {
        if rest.is_empty() {
            return None;
        }
        if let Some((run, after)) = leading_script(rest) {
            rest = after;
            return Some(run);
        }
        let mut marks = rest.match_indices(['_', '^']).map(|(at, _)| at);
        let end = marks.find(|&at| leading_script(&rest[at..]).is_some());
        let (text, after) = rest.split_at(end.unwrap_or(rest.len()));
        rest = after;
        Some(Run::plain(text))
    })
}

/// The subscript or superscript that some text starts with, and the text after it.
fn leading_script(text: &str) -> Option<(Run<'_>, &str)> {
    let script = match text.get(..2)? {
        "_{" => Script::Sub,
        "^{" => Script::Super,
        _ => return None,
    };
    let (inside, after) = text[2..].split_once('}')?;
    (!inside.is_empty()).then_some((Run { script, ..Run::plain(inside) }, after))
}

/// The text without its marks, for a place that has no subscripts, such as a file's name.
pub fn unmarked(text: &str) -> String {
    runs(text).map(|run| run.text).collect()
}

/// Whether Office sets a character in its East Asian font: Chinese, Japanese, Korean and their punctuation.
fn is_east_asian(character: char) -> bool {
    matches!(character,
        '\u{1100}'..='\u{11ff}' | '\u{2e80}'..='\u{9fff}' | '\u{ac00}'..='\u{d7af}'
        | '\u{f900}'..='\u{faff}' | '\u{ff00}'..='\u{ffef}' | '\u{20000}'..='\u{3ffff}')
}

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

/// A character as it is set.
#[derive(Clone, Copy)]
struct Glyph {
    character: char,
    script: Script,
    /// In hundredths of an em, with any gap before it.
    width: i32,
}

fn glyphs(text: &str, bold: bool) -> impl Iterator<Item = Glyph> {
    let mut previous = ' ';
    let characters = runs(text).flat_map(|run| run.text.chars().map(move |each| (each, run.script)));
    characters.map(move |(character, script)| {
        let mut width = advance(character, bold);
        if previous != ' ' && character != ' ' && is_east_asian(previous) != is_east_asian(character) {
            width += EAST_ASIAN_GAP;
        }
        if script != Script::Normal {
            width = (width * SCRIPT_SIZE + 99) / 100;
        }
        previous = character;
        Glyph { character, script, width }
    })
}

/// Some glyphs as text again, with marks round their subscripts and superscripts.
fn marked(glyphs: &[Glyph]) -> String {
    let mut text = String::new();
    for run in glyphs.chunk_by(|one, next| one.script == next.script) {
        let (open, close) = match run[0].script {
            Script::Normal => ("", ""),
            Script::Sub => ("_{", "}"),
            Script::Super => ("^{", "}"),
        };
        text += open;
        text.extend(run.iter().map(|glyph| glyph.character));
        text += close;
    }
    text
}

/// In whole pixels, rounded up.
fn width_of(glyphs: impl IntoIterator<Item = Glyph>, size: i32) -> i32 {
    (glyphs.into_iter().map(|glyph| glyph.width).sum::<i32>() * size + 99) / 100
}

pub(crate) fn text_width(text: &str, size: i32, bold: bool) -> i32 {
    width_of(glyphs(text, bold), size)
}

/// Breaks text into lines at spaces, or anywhere in a word that is too long.
pub(crate) fn wrap(text: &str, size: i32, bold: bool, width: i32) -> Vec<String> {
    let text = text.trim().replace(char::is_control, " ");
    let mut lines = Vec::new();
    let mut line: Vec<Glyph> = Vec::new();
    // In hundredths of a pixel.
    let mut used = 0;
    for glyph in glyphs(&text, bold) {
        let step = glyph.width * size;
        if used + step > width * 100 && glyph.character != ' ' && !line.is_empty() {
            // The word that has begun goes on to the next line.
            let last_space = line.iter().rposition(|glyph| glyph.character == ' ');
            let carried = last_space.map_or(Vec::new(), |space| line.split_off(space + 1));
            lines.push(marked(&line).trim_end().to_owned());
            used = width_of(carried.iter().copied(), size) * 100;
            line = carried;
        }
        line.push(glyph);
        used += step;
    }
    if !line.is_empty() {
        lines.push(marked(&line));
    }
    lines
}

/// The text, cut with an ellipsis if it is wider than `width`.
pub(crate) fn shorten(text: &str, size: i32, bold: bool, width: i32) -> String {
    if text_width(text, size, bold) <= width {
        return text.to_owned();
    }
    // In hundredths of a pixel, less one em for the ellipsis.
    let mut room = (width - size) * 100;
    let mut kept = Vec::new();
    for glyph in glyphs(text, bold) {
        room -= glyph.width * size;
        if room < 0 {
            break;
        }
        kept.push(glyph);
    }
    marked(&kept) + "…"
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_closed_mark_with_something_in_it_is_a_script() {
        let found: Vec<_> = runs("T_{proc,1}^{max} µs").map(|run| (run.text, run.script)).collect();
        let expected =
            [("T", Script::Normal), ("proc,1", Script::Sub), ("max", Script::Super), (" µs", Script::Normal)];
        assert_eq!(found, expected);
        for typed in ["DCI 0_1", "x^2", "a_{}", "a_{b", "{0,3}", "_é", "^"] {
            assert_eq!(runs(typed).collect::<Vec<_>>(), [Run::plain(typed)]);
        }
    }

    #[test]
    fn only_a_lone_letter_is_a_variable() {
        let italics = |text, variable| -> Vec<_> {
            styled_runs(text, variable).iter().filter(|run| run.is_italic).map(|run| run.text).collect()
        };
        assert_eq!(italics("after T_{proc,1} or RB_{start}", None), ["T"]);
        assert_eq!(italics("Span n+1 in", Some('n')), ["n"]);
    }

    #[test]
    fn a_script_that_is_wrapped_or_cut_stays_a_script() {
        assert_eq!(wrap("N_{one two}", 10, false, 26), ["N_{one }", "_{two}"]);
        assert_eq!(shorten("N_{symbols}", 10, false, 26), "N_{sy}…");
    }

    #[test]
    fn chinese_next_to_latin_takes_a_quarter_em_more() {
        assert_eq!(text_width("第2个", 100, false), 100 + 25 + 56 + 25 + 100);
        assert_eq!(text_width("第 2", 100, false), 100 + 28 + 56);
    }
}
