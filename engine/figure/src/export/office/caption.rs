//! Finds the number in a caption, which Word is to keep in step with the document's other figures.

const WORDS_FOR_FIGURE: [&str; 6] = ["figure", "fig.", "图", "圖", "図", "그림"];

/// A caption cut at its number.
#[derive(Debug, PartialEq)]
pub struct Numbered {
    pub before: String,
    pub number: String,
    pub after: String,
}

/// A caption that does not call itself a figure gets "Figure 1: " in front. None if the author counts in some
/// other way, as in "Figure A".
pub fn numbered(caption: &str) -> Option<Numbered> {
    let cut = |before: &str, number: &str, after: &str| {
        Some(Numbered { before: before.to_owned(), number: number.to_owned(), after: after.to_owned() })
    };
    let is_first =
        |word: &&str| caption.get(..word.len()).is_some_and(|start| start.eq_ignore_ascii_case(word));
    let Some(word) = WORDS_FOR_FIGURE.into_iter().find(is_first) else {
        return cut("Figure ", "1", &format!(": {caption}"));
    };
    // Of "Figure 6.1-2", the last number counts the figures.
    let is_digit = |character: char| character.is_ascii_digit();
    let is_of_number = |character: char| is_digit(character) || ".-".contains(character);
    let after_number = caption[word.len()..].trim_start().trim_start_matches(is_of_number);
    let up_to_number = caption[..caption.len() - after_number.len()].trim_end_matches(['.', '-']);
    let before = up_to_number.trim_end_matches(is_digit);
    if before == up_to_number {
        return None;
    }
    cut(before, &up_to_number[before.len()..], &caption[up_to_number.len()..])
}

#[cfg(test)]
mod tests {
    use super::numbered;

    #[test]
    fn the_last_number_after_the_word_figure_is_the_one_that_counts() {
        let cut = |caption| numbered(caption).map(|it| format!("{}[{}]{}", it.before, it.number, it.after));
        assert_eq!(cut("Figure 12. K = 4").unwrap(), "Figure [12]. K = 4");
        assert_eq!(cut("Fig. 6.1-2: Slots").unwrap(), "Fig. 6.1-[2]: Slots");
        assert_eq!(cut("图3 上行").unwrap(), "图[3] 上行");
        assert_eq!(cut("4 repetitions").unwrap(), "Figure [1]: 4 repetitions");
        assert_eq!(cut("Figure A: 4 repetitions"), None);
    }
}
