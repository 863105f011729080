//! XML as values, which quick-xml escapes and writes.

use quick_xml::Writer;
use quick_xml::events::{BytesDecl, BytesStart, BytesText, Event};
use std::io;

/// An element with attributes, and either children or text.
#[derive(Clone)]
pub struct Element {
    name: &'static str,
    attributes: Vec<(&'static str, String)>,
    children: Vec<Element>,
    text: Option<String>,
}

/// An empty element.
pub fn tag(name: &'static str) -> Element {
    Element { name, attributes: Vec::new(), children: Vec::new(), text: None }
}

impl Element {
    /// Adds an attribute.
    pub fn set(mut self, name: &'static str, value: impl ToString) -> Self {
        self.attributes.push((name, allowed_in_xml(&value.to_string())));
        self
    }

    /// Gives several attributes one value.
    pub fn set_each(self, names: &[&'static str], value: impl ToString) -> Self {
        names.iter().fold(self, |element, name| element.set(name, value.to_string()))
    }

    pub fn child(self, child: Self) -> Self {
        self.children([child])
    }

    pub fn children(mut self, children: impl IntoIterator<Item = Self>) -> Self {
        self.children.extend(children);
        self
    }

    pub fn text(self, text: &str) -> Self {
        Self { text: Some(allowed_in_xml(text)), ..self }
    }

    /// Puts this element in a parent that has nothing else.
    pub fn inside(self, parent: &'static str) -> Self {
        tag(parent).child(self)
    }

    fn write(&self, writer: &mut Writer<Vec<u8>>) -> io::Result<()> {
        let attributes = self.attributes.iter().map(|(name, value)| (*name, value.as_str()));
        let start = BytesStart::new(self.name).with_attributes(attributes);
        if self.children.is_empty() && self.text.is_none() {
            return writer.write_event(Event::Empty(start));
        }
        writer.write_event(Event::Start(start.borrow()))?;
        if let Some(text) = &self.text {
            writer.write_event(Event::Text(BytesText::new(text)))?;
        }
        for child in &self.children {
            child.write(writer)?;
        }
        writer.write_event(Event::End(start.to_end()))
    }
}

/// The content of one file in the package.
pub enum Xml {
    Built(Element),
    /// The same in every package.
    Fixed(&'static str),
}

impl Xml {
    pub fn bytes(&self) -> io::Result<Vec<u8>> {
        let mut writer = Writer::new(Vec::new());
        writer.write_event(Event::Decl(BytesDecl::new("1.0", Some("UTF-8"), Some("yes"))))?;
        match self {
            Self::Built(root) => root.write(&mut writer)?,
            Self::Fixed(text) => writer.get_mut().extend(text.as_bytes()),
        }
        Ok(writer.into_inner())
    }
}

/// XML has no way to write most control characters, not even escaped.
fn allowed_in_xml(text: &str) -> String {
    let allowed = |character| match character {
        '\t' | '\n' | '\r' => ' ',
        '\0'..='\u{1f}' | '\u{fffe}' | '\u{ffff}' => char::REPLACEMENT_CHARACTER,
        other => other,
    };
    text.chars().map(allowed).collect()
}
