//! Scenarios in addresses: `#s=` and percent-encoded JSON, or `#z=` and zlib in base64url.

use super::decode;
use crate::{Document, Error, Result, limits};
use base64::Engine;
use base64::engine::{DecodePaddingMode, GeneralPurpose, GeneralPurposeConfig};
use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_zlib_with_limit};
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};

const BASE64_URL: GeneralPurpose = GeneralPurpose::new(
    &base64::alphabet::URL_SAFE,
    GeneralPurposeConfig::new()
        .with_encode_padding(false)
        .with_decode_padding_mode(DecodePaddingMode::Indifferent),
);

/// Mail clients and Word end a link at much that an address may hold, so nearly all is encoded.
const ENCODED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'-').remove(b'.').remove(b'_');

/// The readable form, without the `#`.
pub fn plain(document: &Document) -> String {
    format!("s={}", utf8_percent_encode(&document.to_string(), ENCODED))
}

/// The short form, without the `#`. Its checksum shows when a link has been cut.
pub fn short(document: &Document) -> String {
    let packed = miniz_oxide::deflate::compress_to_vec_zlib(document.to_string().as_bytes(), 9);
    format!("z={}", BASE64_URL.encode(packed))
}

/// A scenario as an address has it, still encoded.
#[derive(Debug, PartialEq)]
enum Encoded {
    Plain(String),
    Short(String),
}

/// The part of an address after `#`, split into the scenario and the other parameters.
#[derive(Debug, Default, PartialEq)]
pub struct Fragment {
    scenario: Option<Encoded>,
    parameters: Vec<(String, String)>,
}

impl Fragment {
    /// Reads a fragment, with or without its `#`, or a whole address.
    pub fn read(address: &str) -> Self {
        let starts_with_key = ["s=", "z="].iter().any(|key| address.starts_with(key));
        let split = address.split_once('#').or(address.split_once("%23")).filter(|_| !starts_with_key);
        let mut text = split.map_or(address, |(_, fragment)| fragment).trim().replace("&amp;", "&");
        // A link scanner may have encoded the whole fragment, `=` and all.
        for _ in 0..3 {
            if !text.contains('=') {
                text = percent_decode(&text);
            }
        }
        let mut fragment = Self::default();
        for part in text.split('&') {
            let pair = part.split_once('=');
            let is_word = |text: &str| text.bytes().all(|b| b.is_ascii_alphanumeric() || b == b'-');
            match (pair, &mut fragment.scenario) {
                (Some(("s", value)), None) => fragment.scenario = Some(Encoded::Plain(value.to_owned())),
                (Some(("z", value)), None) => fragment.scenario = Some(Encoded::Short(value.to_owned())),
                (Some((key, value)), _) if is_word(key) && is_word(value) => {
                    fragment.parameters.push((key.to_owned(), value.to_owned()));
                }
                // An `&` in a title, in a link that Word has decoded.
                (_, Some(Encoded::Plain(value))) => *value += &format!("&{part}"),
                _ => {}
            }
        }
        fragment
    }

    /// The value of a parameter such as `view`.
    pub fn parameter(&self, name: &str) -> Option<&str> {
        self.parameters.iter().find(|(key, _)| key == name).map(|(_, value)| value.as_str())
    }

    /// As much of the scenario's text as can be recovered, for the user to mend.
    pub fn text(&self) -> String {
        match &self.scenario {
            Some(Encoded::Plain(value)) => unwrap_plain(value),
            Some(Encoded::Short(value)) => unpack(value).unwrap_or_else(|(_, salvaged)| salvaged),
            None => String::new(),
        }
    }

    /// The scenario in the link, if it has one.
    ///
    /// # Errors
    /// If the link is cut short, damaged or too large.
    pub fn document(&self) -> Result<Option<Document>> {
        let text = match &self.scenario {
            None => return Ok(None),
            Some(Encoded::Plain(value)) => unwrap_plain(value),
            Some(Encoded::Short(value)) => unpack(value).map_err(|(error, _)| error)?,
        };
        Document::parse(&text).map(Some).map_err(|error| {
            let unclosed = !text.ends_with('}') || text.matches('{').count() > text.matches('}').count();
            if unclosed && text.len() <= limits::SCENARIO_BYTES { cut_short() } else { error }
        })
    }
}

fn cut_short() -> Error {
    Error::about("link", "a link that is cut short or damaged", "the whole link, to its last character")
}

/// Undoes what mail clients do: further rounds of encoding, wrapped lines, and the sentence's full stop.
fn unwrap_plain(value: &str) -> String {
    let mut text = percent_decode(&value.replace(['\r', '\n'], ""));
    for _ in 0..3 {
        // JSON has quotes, so text with none is still encoded.
        if text.starts_with('%') || (!text.contains(['"', '“', '”']) && text.contains("%2")) {
            text = percent_decode(&text);
        }
    }
    if !value.contains(' ') && !text.contains(' ') && Document::parse(&text).is_err() {
        // Form encoding writes a space as `+`.
        text = text.replace('+', " ");
    }
    text.trim_end_matches(['.', ',', ';', ')', '>', '/', ' ']).to_owned()
}

/// Inflates a short link; a failure comes with what could be read.
fn unpack(value: &str) -> std::result::Result<String, (Error, String)> {
    let decoded = percent_decode(&percent_decode(value)).replace('–', "-").replace('—', "--");
    let mut digits: Vec<u8> =
        decoded.bytes().filter(|b| b.is_ascii_alphanumeric() || b"-_".contains(b)).collect();
    let packed = BASE64_URL.decode(&digits).unwrap_or_else(|_| {
        digits.truncate(digits.len() / 4 * 4);
        BASE64_URL.decode(&digits).unwrap_or_default()
    });
    match decompress_to_vec_zlib_with_limit(&packed, limits::SCENARIO_BYTES) {
        Ok(bytes) => Ok(decode(&bytes).into_owned()),
        Err(failure) if failure.status == TINFLStatus::HasMoreOutput => {
            let allowed = format!("at most {} bytes once unpacked", limits::SCENARIO_BYTES);
            Err((Error::about("link", "a larger scenario", allowed), String::new()))
        }
        Err(failure) => Err((cut_short(), String::from_utf8_lossy(&failure.output).replace('\0', ""))),
    }
}

fn percent_decode(text: &str) -> String {
    decode(&percent_decode_str(text).collect::<Vec<_>>()).into_owned()
}
