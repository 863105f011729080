//! Rewrites the spellings that no JSON parser knows: a word processor's quotes and spaces, `#` comments, a
//! Markdown fence, `TRUE`, and a bitmap that has lost its quotes. Every line stays where it was.

const DOUBLE_QUOTES: &[char] = &['“', '”', '„', '‟', '«', '»', '"'];
const SINGLE_QUOTES: &[char] = &['‘', '’', '‚', '\''];
const LINE_COMMENTS: [&str; 3] = ["//", "#", "```"];
const LINE_ENDS: [char; 2] = ['\n', '\r'];

/// A quote that is never closed is left open, for the parser to refuse.
pub(super) fn tidy(text: &str) -> String {
    let mut tidied = String::with_capacity(text.len());
    let mut rest = text;
    while let Some(first) = rest.chars().next() {
        let after_first = &rest[first.len_utf8()..];
        rest = if LINE_COMMENTS.iter().any(|start| rest.starts_with(start)) {
            rest.trim_start_matches(|c| !LINE_ENDS.contains(&c))
        } else if let Some(comment) = rest.strip_prefix("/*") {
            let (comment, after) = comment.split_once("*/").unwrap_or((comment, ""));
            tidied.push(' ');
            tidied.extend(comment.matches(LINE_ENDS));
            after
        } else if DOUBLE_QUOTES.contains(&first) || SINGLE_QUOTES.contains(&first) {
            string(first, after_first, &mut tidied)
        } else if is_in_word(first) {
            word(rest, &mut tidied)
        } else {
            tidied.push(if is_blank(first) && !LINE_ENDS.contains(&first) { ' ' } else { first });
            after_first
        };
    }
    tidied
}

fn is_blank(character: char) -> bool {
    character.is_whitespace() || matches!(character, '\u{feff}' | '\u{200b}' | '\u{1a}')
}

fn is_in_word(character: char) -> bool {
    character.is_ascii_alphanumeric() || "+-._$".contains(character)
}

/// Copies the word that `text` starts with, and gives what follows it.
fn word<'a>(text: &'a str, tidied: &mut String) -> &'a str {
    let after = text.trim_start_matches(is_in_word);
    let word = &text[..text.len() - after.len()];
    let is_key = after.trim_start_matches(is_blank).starts_with(':');
    // A bitmap or an RV sequence: 0231.
    let has_leading_zero =
        word.len() > 1 && word.starts_with('0') && word.bytes().all(|byte| byte.is_ascii_digit());
    let keyword = ["true", "false", "null"].into_iter().find(|keyword| word.eq_ignore_ascii_case(keyword));
    // Scripts write these for a number that went wrong. As text, they reach the field that refuses them.
    let is_no_number = ["NaN", "Infinity", "inf", "undefined"]
        .iter()
        .any(|name| word.trim_start_matches(['-', '+']).eq_ignore_ascii_case(name));
    if is_key || has_leading_zero || is_no_number {
        tidied.extend(["\"", word, "\""]);
    } else {
        tidied.push_str(keyword.unwrap_or(word));
    }
    after
}

/// Copies a string in straight double quotes, and gives what follows it.
fn string<'a>(opener: char, text: &'a str, tidied: &mut String) -> &'a str {
    let quotes = if DOUBLE_QUOTES.contains(&opener) { DOUBLE_QUOTES } else { SINGLE_QUOTES };
    // Curly quotes inside straight ones are part of the text. Inside curly ones, what follows tells.
    let closes = |character: char, after: &str| {
        if opener == '"' { character == '"' } else { quotes.contains(&character) && ends_value(after) }
    };
    tidied.push('"');
    let mut characters = text.chars();
    while let Some(character) = characters.next() {
        match character {
            _ if closes(character, characters.as_str()) => {
                tidied.push('"');
                break;
            }
            '\n' | '\r' => return "",
            '\\' => escape(&mut characters, tidied),
            '"' => tidied.push_str("\\\""),
            '\0'..='\u{1f}' => *tidied += &format!("\\u{:04x}", u32::from(character)),
            _ => tidied.push(character),
        }
    }
    characters.as_str()
}

/// Copies what follows a backslash.
fn escape(characters: &mut std::str::Chars, tidied: &mut String) {
    let Some(escaped) = characters.next() else { return };
    let is_other_quote =
        escaped != '"' && (DOUBLE_QUOTES.contains(&escaped) || SINGLE_QUOTES.contains(&escaped));
    if is_other_quote {
        tidied.push(escaped);
    } else if escaped == 'u'
        && let Some((character, rest)) = surrogate(characters.as_str())
    {
        tidied.push(character);
        *characters = rest.chars();
    } else {
        tidied.extend(['\\', escaped]);
    }
}

/// The character of a surrogate pair. `JSON.stringify` writes half of one where a title is cut in an emoji,
/// which the parser would refuse.
fn surrogate(hex: &str) -> Option<(char, &str)> {
    let unit = |text: &str| u16::from_str_radix(text.get(..4)?, 16).ok();
    let first = unit(hex).filter(|unit| (0xd800..0xe000).contains(unit))?;
    let second = hex[4..].strip_prefix("\\u").and_then(unit);
    match char::decode_utf16([first].into_iter().chain(second)).next()? {
        Ok(character) => Some((character, &hex[10..])),
        Err(_) => Some((char::REPLACEMENT_CHARACTER, &hex[4..])),
    }
}

fn ends_value(after: &str) -> bool {
    let after = after.trim_start_matches([' ', '\t', '\u{a0}']);
    after.is_empty() || after.starts_with([':', ',', '}', ']', '/', '#', '\n', '\r'])
}
