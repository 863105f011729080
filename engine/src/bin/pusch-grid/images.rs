//! The figures of `pusch-grid markdown --images`: their files, and the links to them.

use crate::io::{self, Outcome};
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};
use std::fs;
use std::path::{Component, Path, PathBuf, absolute};

const LONGEST_STEM: usize = 40;
const NOT_IN_LINKS: &AsciiSet = &NON_ALPHANUMERIC.remove(b'-').remove(b'_').remove(b'.');

pub struct Images {
    folder: PathBuf,
    /// The folder as the document reaches it, with a slash after each part.
    address: String,
    /// Each name, with its SVG. They wait until the whole document is known to be good.
    files: Vec<(String, String)>,
}

impl Images {
    /// Links start from the folder of `document`, or from the current one if it goes to standard output.
    pub fn new(folder: &Path, document: Option<&Path>) -> Outcome<Self> {
        let mut from = parts(document.unwrap_or(Path::new("-")))?;
        from.pop();
        let to = parts(folder)?;
        let shared = from.iter().zip(&to).take_while(|(a, b)| a == b).count();
        let up = "../".repeat(from.len() - shared);
        let down: String =
            to[shared..].iter().map(|part| format!("{}/", utf8_percent_encode(part, NOT_IN_LINKS))).collect();
        Ok(Self { folder: folder.to_owned(), address: up + &down, files: Vec::new() })
    }

    /// Keeps a figure for writing, and gives the Markdown that shows it. The file's name ends in a digest, so
    /// that documents can share a folder and no host shows a stale copy.
    pub fn link_to(&mut self, title: &str, svg: String) -> String {
        let words = title.split(|c: char| !c.is_ascii_alphanumeric()).filter(|word| !word.is_empty());
        let mut stem = words.collect::<Vec<_>>().join("-").to_ascii_lowercase();
        stem.truncate(LONGEST_STEM);
        let stem = if stem.is_empty() { "figure" } else { stem.trim_end_matches('-') };
        let name = format!("{stem}-{:08x}.svg", digest(&svg));
        let link = format!("![{}]({}{name})", as_text(title), self.address);
        self.files.push((name, svg));
        link
    }

    pub fn write(self) -> Outcome {
        for (name, svg) in &self.files {
            let made = fs::create_dir_all(&self.folder);
            made.map_err(|error| format!("cannot make {}: {error}", self.folder.display()))?;
            io::write_bytes(&self.folder.join(name), svg.as_bytes())?;
        }
        Ok(())
    }
}

/// The names from the root down to a path, which need not exist.
fn parts(path: &Path) -> Outcome<Vec<String>> {
    let mut parts = Vec::new();
    for part in absolute(path)?.components() {
        match part {
            Component::ParentDir => drop(parts.pop()),
            Component::RootDir | Component::CurDir => {}
            name => parts.push(name.as_os_str().to_string_lossy().into_owned()),
        }
    }
    Ok(parts)
}

/// A title with everything escaped that Markdown would act on.
fn as_text(title: &str) -> String {
    let escaped = |character: char| match character {
        '\\' | '[' | ']' | '*' | '_' | '`' | '<' | '>' | '&' | '$' | '~' | '|' => format!("\\{character}"),
        control if control.is_control() => " ".to_owned(),
        _ => character.to_string(),
    };
    title.chars().map(escaped).collect()
}

/// FNV-1a, which unlike the standard library's hasher is the same in every build.
fn digest(text: &str) -> u32 {
    text.bytes().fold(0x811c_9dc5, |hash, byte| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193))
}
