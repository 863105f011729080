//! Numbers, enumerations and bit strings, however a notation spells them.

use super::tree::{Node, same_name, stem};
use pusch_grid_scenario::field::Numbers;
use pusch_grid_scenario::settings::Settings;
use pusch_grid_scenario::spell::{any_of, decimal};
use pusch_grid_scenario::{Error, Result};
use pusch_grid_scenario::{Lenient, Path, Value};
use std::fmt::Display;

/// An ENUMERATED type whose names are a prefix and a number, such as `kHz30` or `ms2p5`.
pub struct Enumeration {
    pub prefix: &'static str,
    /// In the order of TS 38.331, which gives each its index; 0 for one that is never allowed here.
    pub values: &'static [i32],
    /// 1000 if the values are thousandths, else 1.
    pub scale: i64,
}

impl Enumeration {
    pub const fn whole(prefix: &'static str, values: &'static [i32]) -> Self {
        Self { prefix, values, scale: 1 }
    }

    /// The type whose values are just those that a scenario field lists, in rising order.
    pub const fn of_field(prefix: &'static str, path: &str) -> Self {
        match Settings::RECORD.find(path).expect("no field has this path").numbers {
            Numbers::Listed(values) => Self { prefix, values, scale: 1 },
            Numbers::Thousandths(values) => Self { prefix, values, scale: 1000 },
            _ => panic!("the field lists no values"),
        }
    }

    fn thousandths(&self, value: i32) -> i64 {
        i64::from(value) * 1000 / self.scale
    }
}

impl<'a> Node<'a> {
    /// The value without units or remarks. XER writes an enumerated value as an element.
    pub fn word(self) -> &'a str {
        let text = match self.children().next() {
            Some(child) if self.text().is_empty() => {
                if child.name().is_empty() {
                    child.text()
                } else {
                    child.name()
                }
            }
            _ => self.text(),
        };
        let (value, remark) = text.split_once('(').unwrap_or((text, ""));
        let remark = remark.trim_start();
        let first = |text: &'a str| text.split([' ', '\t', '\n', ')']).next().unwrap_or_default();
        // Wireshark prints `kHz30 (1)`; asn1c prints `1 (kHz30)`.
        let names_the_index = value.trim().bytes().all(|byte| byte.is_ascii_digit())
            && remark.starts_with(|c: char| c.is_ascii_alphabetic());
        first(if names_the_index { remark } else { value.trim_start() })
    }

    /// Whether this is the value, or the alternative of a CHOICE.
    pub fn says(self, word: &str) -> bool {
        same_name(self.word().as_bytes(), word.as_bytes()) || self.child(word).is_some()
    }

    /// A decimal, hexadecimal or binary integer. All 64 bits are kept, for bitmaps.
    pub fn number(self) -> Option<i64> {
        let word = self.word().trim_end_matches('L');
        // Tools that hold every number as a float print 4 as 4.0.
        let whole = word.split_once('.').filter(|(_, fraction)| fraction.bytes().all(|digit| digit == b'0'));
        let word = whole.map_or(word, |(whole, _)| whole);
        let (digits, radix) = match word.get(..2) {
            Some("0x" | "0X") => (&word[2..], 16),
            Some("0b" | "0B") => (&word[2..], 2),
            _ => (word, 10),
        };
        u64::from_str_radix(digits, radix).ok().map(|bits| bits as i64).or_else(|| word.parse().ok())
    }

    /// The number, if it can be the index of an enumerated value. With a unit, as in `5 ms`, it is the value.
    pub fn index(self) -> Option<i64> {
        let has_unit = self.text().split_ascii_whitespace().nth(1).is_some_and(is_unit);
        if has_unit { None } else { self.number() }
    }

    pub fn int(self, low: i32, high: i32) -> Result<i32> {
        let value = self.number().and_then(|value| i32::try_from(value).ok());
        let in_range = value.filter(|value| (low..=high).contains(value));
        in_range.ok_or_else(|| self.refuse(format!("a whole number from {low} to {high}")))
    }

    /// A whole number in the range of a scenario field.
    pub fn int_for(self, field: &Path) -> Result<i32> {
        let (low, high) = field.numbers().bounds();
        self.int(low, high)
    }

    /// The number in a word such as `ms2p5`, `ms2dot5`, `30kHz` or `2.5`, in thousandths.
    pub fn thousandths(self) -> Option<i64> {
        // XER writes the entries of a list of enumerated values as empty elements.
        let word = if self.is_blank() { self.name() } else { self.word() };
        let digits = stem(word).trim_matches(|c: char| c.is_ascii_alphabetic() || c == '_');
        Value::String(digits.replace("dot", ".").replace('p', ".")).thousandths()
    }

    /// An enumerated value, given by its name or by its index.
    pub fn enumerated(self, kind: &Enumeration) -> Result<i64> {
        let is = |value: &&i32, thousandths| kind.thousandths(**value) == thousandths;
        let value = match self.index() {
            Some(index) => usize::try_from(index).ok().and_then(|index| kind.values.get(index)),
            None => self.thousandths().and_then(|named| kind.values.iter().find(|value| is(value, named))),
        };
        value.map(|&value| i64::from(value)).filter(|&value| value != 0).ok_or_else(|| {
            let name = |(index, value): (usize, &i32)| {
                let name = [kind.prefix, &decimal(kind.thousandths(*value)).replace('.', "p")].concat();
                if self.index().is_some() { format!("{index} ({name})") } else { name }
            };
            let values = kind.values.iter().enumerate().filter(|(_, value)| **value != 0);
            self.refuse(any_of(values.map(name)))
        })
    }

    /// Which of these names the value is, given by name or by index.
    pub fn one_of(self, names: &[&str]) -> Result<usize> {
        let index = self.index().and_then(|index| usize::try_from(index).ok()).filter(|&i| i < names.len());
        index
            .or_else(|| names.iter().position(|name| self.says(name)))
            .ok_or_else(|| self.refuse(any_of(names)))
    }

    /// A BIT STRING of a known size, as `0` and `1`.
    pub fn bits(self, size: usize) -> Result<String> {
        let mut parts = self.children().map(Node::number);
        let bits = if let Some(value) = self.child("value") {
            // JER: {"value": "c0", "length": 8}.
            spelt_bits(value.text(), size)
        } else if let Some(bytes) = self.all().find_map(|part| python_bytes(part.text())) {
            // asn1tools: (b'\xc0', 8).
            let hex: String = bytes.iter().map(|byte| format!("{byte:02x}")).collect();
            spelt_bits(&format!("0x{hex}"), size)
        } else if let ("", Some(Some(value)), Some(length)) = (self.text(), parts.next(), parts.next()) {
            // pycrate: (192, 8).
            (length == Some(size as i64)).then(|| format!("{value:0size$b}"))
        } else {
            self.decimal_bits(size).or_else(|| spelt_bits(self.text(), size))
        };
        let allowed = || self.refuse(format!("{size} bits, in binary or in left-aligned hexadecimal"));
        bits.filter(|bits| bits.len() == size).ok_or_else(allowed)
    }

    /// The bits of a value that is written as one decimal number. Where its digits could as well be hex or
    /// binary, only the notation tells.
    fn decimal_bits(self, size: usize) -> Option<String> {
        let digits = self.word();
        let may_be_binary = digits.bytes().all(|digit| matches!(digit, b'0' | b'1'));
        let is_decimal = if self.is_decimal() {
            digits.len() < size && !self.text().contains('[')
        } else {
            digits == self.text() && digits.len() > 2 * size.div_ceil(8) && !may_be_binary
        };
        let value: u64 = digits.parse().ok()?;
        is_decimal.then(|| format!("{value:0size$b}"))
    }

    /// The chosen alternative of a CHOICE among bit strings, and its bits.
    pub fn chosen_bits(self, alternatives: &[(&str, usize)]) -> Result<(Self, String)> {
        for &(name, size) in alternatives {
            if let Some(chosen) = self.find(name) {
                return Ok((chosen, chosen.bits(size)?));
            }
        }
        Err(self.refuse(any_of(alternatives.iter().map(|(name, _)| name)) + " with its bits"))
    }

    /// Like `find`, for a field that must be there.
    pub fn need(self, name: &str) -> Result<Self> {
        self.find(name).ok_or_else(|| {
            let found =
                format!("none in {}", if self.name().is_empty() { "the entry" } else { self.label() });
            self.line().locate(Error::about(name, found, "a whole message, with every level expanded"))
        })
    }

    /// The name, short enough for a message.
    pub fn label(self) -> &'a str {
        clipped(self.name())
    }

    /// The error for this field's value, with its line.
    pub fn refuse(self, allowed: impl Display) -> Error {
        let found = clipped(if self.text().is_empty() { self.word() } else { self.text() });
        let found = if found.is_empty() { "nothing" } else { found };
        self.line().locate(Error::about(self.label(), found.replace('\n', " "), allowed))
    }
}

fn clipped(text: &str) -> &str {
    text.char_indices().nth(72).map_or(text, |(end, _)| &text[..end])
}

/// Whether a word is the unit of a spacing or a time.
pub fn is_unit(word: &str) -> bool {
    ["kHz", "ms", "msec", "millisecond", "milliseconds"].iter().any(|unit| word.eq_ignore_ascii_case(unit))
}

/// The bytes of a Python literal such as `b'\xc0@'`, which may stand inside a pair or a `bytearray(…)`.
fn python_bytes(text: &str) -> Option<Vec<u8>> {
    let literal = text.trim_start_matches('(').trim_start_matches("bytearray(").strip_prefix('b')?;
    let [quote @ (b'\'' | b'"'), ref inside @ ..] = *literal.as_bytes() else { return None };
    let (mut rest, mut bytes) = (inside, Vec::new());
    while *rest.first()? != quote {
        let (byte, length) = match *rest {
            [b'\\', b'x', high, low, ..] => {
                (u8::from_str_radix(str::from_utf8(&[high, low]).ok()?, 16).ok()?, 4)
            }
            [b'\\', b'n', ..] => (b'\n', 2),
            [b'\\', b'r', ..] => (b'\r', 2),
            [b'\\', b't', ..] => (b'\t', 2),
            [b'\\', escaped, ..] => (escaped, 2),
            _ => (rest[0], 1),
        };
        bytes.push(byte);
        rest = &rest[length..];
    }
    Some(bytes)
}

/// The bits of `'1100'B`, `'C0'H`, `0xc0`, `c0 [bit length 8, …]`, or of bare binary or hexadecimal digits.
fn spelt_bits(text: &str, size: usize) -> Option<String> {
    let (spelt, remark) = text.split_once(['[', '(']).unwrap_or((text, ""));
    let spelt = spelt.trim();
    let binary = spelt.strip_suffix("'B").or(spelt.strip_suffix("'b"));
    let hex = spelt.strip_suffix("'H").or(spelt.strip_suffix("'h")).or(spelt.strip_prefix("0x"));
    let is_digit = |c: &char| !c.is_whitespace() && !matches!(c, '\'' | ':');
    let digits: String = binary.or(hex).unwrap_or(spelt).chars().filter(is_digit).take(size + 8).collect();
    let is_hex = hex.is_some() || remark.starts_with("bit length");
    // Bare digits are binary if there is one for each bit. Otherwise they must be hex, in nibbles or octets.
    if !is_hex && digits.len() == size && digits.bytes().all(|digit| matches!(digit, b'0' | b'1')) {
        return Some(digits);
    }
    if binary.is_some() || ![size.div_ceil(4), 2 * size.div_ceil(8)].contains(&digits.len()) {
        return None;
    }
    let nibbles = digits.chars().map(|digit| Some(format!("{:04b}", digit.to_digit(16)?)));
    let mut bits = nibbles.collect::<Option<String>>()?;
    // A set padding bit shows that the value is not left-aligned after all.
    (!bits.split_off(size).contains('1')).then_some(bits)
}
