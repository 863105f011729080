//! Learns what a logger, a pager or a mail reader has put before every line of a message.

use super::landmarks::landmarks;
use crate::progress::Progress;

const MAX_PREFIXES: usize = 16;
const MAX_LENGTH: usize = 200;

/// A sample of each prefix, longest first: what stands before a known name and also starts the next two
/// lines.
pub fn learn<'a>(text: &'a str, progress: &mut Progress) -> Vec<&'a str> {
    let (mut samples, mut offset) = (Vec::<&str>::new(), 0);
    let mut lines = text.split('\n');
    while samples.len() < MAX_PREFIXES
        && let Some(line) = lines.next()
    {
        offset += line.len() + 1;
        progress.at(offset);
        let Some((name, is_outer)) = landmarks(line).next() else { continue };
        let sample = line[..name.start].trim_end_matches(['"', '\'', '<', '/']).trim();
        let repeats = || lines.clone().take(2).filter(|next| strip(next, sample).is_some()).count() == 2;
        // No list has an entry for each line of a message, so that is a bullet on every line.
        let is_prefix = may_be_prefix(sample) || is_outer && ["-", "*", "•"].contains(&sample);
        if is_prefix && !samples.iter().any(|known| strip(sample, known) == Some("")) && repeats() {
            samples.push(sample);
        }
    }
    samples.sort_by_key(|sample| usize::MAX - sample.len());
    samples
}

fn may_be_prefix(sample: &str) -> bool {
    let is_comment = ["#", "//", "--"].iter().any(|mark| sample.starts_with(mark) || sample.ends_with(mark));
    // Wireshark shows the bits of a field before it: `..01 1...`.
    let is_bits = sample.contains("..") && sample.bytes().all(|byte| b"01. ".contains(&byte));
    sample.len() <= MAX_LENGTH
        && sample.contains(|c: char| c.is_ascii_alphanumeric() || c == '>')
        && !sample.contains(['{', '"'])
        && !sample.contains("</")
        && !(is_comment || is_bits || sample.starts_with('<') && sample.ends_with('>'))
}

/// The line after a prefix like the sample, in which numbers and spacing may differ.
pub fn strip<'a>(line: &'a str, sample: &str) -> Option<&'a str> {
    let is_digit = |c: char| c.is_ascii_digit();
    let (mut line, mut sample) = (line, sample);
    while let Some(wanted) = sample.chars().next() {
        line = line.trim_ascii_start();
        if is_digit(wanted) {
            line = line.strip_prefix(is_digit)?.trim_start_matches(is_digit);
            sample = sample.trim_start_matches(is_digit);
        } else {
            line = line.strip_prefix(wanted)?;
            sample = &sample[wanted.len_utf8()..];
        }
        sample = sample.trim_ascii_start();
    }
    Some(line)
}
