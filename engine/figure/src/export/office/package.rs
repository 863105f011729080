//! The zip archive round an Office file's parts, with their types and relationships (ECMA-376 Part 2).

use super::contents::Contents;
use super::xml::{Element, Xml, tag};
use std::io::{Cursor, Write};
use zip::write::SimpleFileOptions;
use zip::{ZipWriter, result::ZipResult};

const OPC: &str = "http://schemas.openxmlformats.org/package/2006";
const OPEN_XML_TYPE: &str = "application/vnd.openxmlformats";
/// The namespace of relationship ids, and the stem of each relationship's type.
pub const RELATIONSHIPS: &str = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

/// The relationship from the main part to the scenario.
pub const SCENARIO: (&str, &str) = ("customXml", "../customXml/item1.xml");

pub struct Package {
    /// Each part's name and content.
    parts: Vec<(String, Xml)>,
    content_types: Vec<Element>,
}

impl Package {
    /// A package with the title, the description and the scenario. The part `main` is still to be added, and
    /// must relate to [`SCENARIO`].
    pub fn new(main: &str, contents: &Contents) -> Self {
        let mut package = Self { parts: Vec::new(), content_types: Vec::new() };
        let properties = tag("cp:coreProperties")
            .set("xmlns:cp", format!("{OPC}/metadata/core-properties"))
            .set("xmlns:dc", "http://purl.org/dc/elements/1.1/")
            .child(tag("dc:title").text(&contents.title))
            .child(tag("dc:description").text(&contents.description));
        package.add_typed("docProps/core.xml", "package.core-properties", Xml::Built(properties));
        let related = [
            (format!("{RELATIONSHIPS}/officeDocument"), main),
            (format!("{OPC}/relationships/metadata/core-properties"), "docProps/core.xml"),
        ];
        package.parts.push(("_rels/.rels".to_owned(), relationships(related)));
        package.add_scenario(&contents.scenario);
        package
    }

    fn add_scenario(&mut self, labelled: &str) {
        let name = "customXml/item1.xml";
        let scenario = tag("scenario").set("xmlns", "urn:pusch-grid:link").set("link", labelled);
        self.parts.push((name.to_owned(), Xml::Built(scenario)));
        self.relate(name, &[("customXmlProps", "itemProps1.xml")]);
        let properties = include_str!("parts/item-properties.xml");
        self.add_fixed("customXml/itemProps1.xml", "customXmlProperties", properties);
    }

    /// `kind` is the end of the part's content type, such as `wordprocessingml.styles`.
    pub fn add(&mut self, name: &str, kind: &str, root: Element) {
        self.add_typed(name, &format!("officedocument.{kind}"), Xml::Built(root));
    }

    /// As [`Self::add`], for a part that is the same in every file.
    pub fn add_fixed(&mut self, name: &str, kind: &str, text: &'static str) {
        self.add_typed(name, &format!("officedocument.{kind}"), Xml::Fixed(text));
    }

    fn add_typed(&mut self, name: &str, kind: &str, xml: Xml) {
        let entry = tag("Override").set("PartName", format!("/{name}"));
        self.content_types.push(entry.set("ContentType", format!("{OPEN_XML_TYPE}-{kind}+xml")));
        self.parts.push((name.to_owned(), xml));
    }

    /// Relates a part to others, each given by type and relative name. Their ids are `rId1`, `rId2` and so
    /// on.
    pub fn relate(&mut self, name: &str, targets: &[(&str, &str)]) {
        let related = targets.iter().map(|&(kind, target)| (format!("{RELATIONSHIPS}/{kind}"), target));
        let (folder, file) = name.rsplit_once('/').unwrap_or_default();
        self.parts.push((format!("{folder}/_rels/{file}.rels"), relationships(related)));
    }

    pub fn finish(mut self) -> Vec<u8> {
        let default =
            |extension, kind: &str| tag("Default").set("Extension", extension).set("ContentType", kind);
        let types = tag("Types")
            .set("xmlns", format!("{OPC}/content-types"))
            .child(default("rels", &format!("{OPEN_XML_TYPE}-package.relationships+xml")))
            .child(default("xml", "application/xml"))
            .children(self.content_types);
        self.parts.insert(0, ("[Content_Types].xml".to_owned(), Xml::Built(types)));
        zipped(&self.parts).expect("the names differ, and memory takes every write")
    }
}

fn relationships<'a>(related: impl IntoIterator<Item = (String, &'a str)>) -> Xml {
    let entries = (1..).zip(related).map(|(id, (kind, target))| {
        tag("Relationship").set("Id", format!("rId{id}")).set("Type", kind).set("Target", target)
    });
    Xml::Built(tag("Relationships").set("xmlns", format!("{OPC}/relationships")).children(entries))
}

fn zipped(parts: &[(String, Xml)]) -> ZipResult<Vec<u8>> {
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, xml) in parts {
        archive.start_file(name, SimpleFileOptions::default())?;
        archive.write_all(&xml.bytes()?)?;
    }
    Ok(archive.finish()?.into_inner())
}
