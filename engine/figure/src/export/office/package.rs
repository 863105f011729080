//! The zip archive round an Office file's parts, with their types and relationships (ECMA-376 Part 2).

use super::Contents;
use pusch_grid_scenario::spell::escape_markup;
use std::io::{Cursor, Write};
use zip::write::SimpleFileOptions;
use zip::{ZipWriter, result::ZipResult};

const DECLARATION: &str = "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n";
const OPC: &str = "http://schemas.openxmlformats.org/package/2006";
/// The namespace of relationship ids, and the stem of each relationship's type.
pub const RELATIONSHIPS: &str = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
pub const DRAWING: &str = "http://schemas.openxmlformats.org/drawingml/2006/main";

/// The relationship from the main part to the scenario.
pub const SCENARIO: (&str, &str) = ("customXml", "../customXml/item1.xml");

pub struct Package {
    /// Each part's name and XML.
    parts: Vec<(String, String)>,
    content_types: String,
}

impl Package {
    /// A package with the title and the scenario. Its main part will be `main`, and must relate to [`SCENARIO`].
    pub fn new(main: &str, contents: &Contents) -> Self {
        let properties = format!(
            "<cp:coreProperties xmlns:cp=\"{OPC}/metadata/core-properties\" xmlns:dc=\"http://purl.org/dc/elements/1.1/\">\
             <dc:title>{}</dc:title></cp:coreProperties>",
            escape_markup(&contents.title)
        );
        let relationships = format!(
            "<Relationships xmlns=\"{OPC}/relationships\">\
             <Relationship Id=\"rId1\" Type=\"{RELATIONSHIPS}/officeDocument\" Target=\"{main}\"/>\
             <Relationship Id=\"rId2\" Type=\"{OPC}/relationships/metadata/core-properties\" Target=\"docProps/core.xml\"/>\
             </Relationships>"
        );
        let mut package =
            Self { parts: vec![("_rels/.rels".to_owned(), relationships)], content_types: String::new() };
        package.add_typed("docProps/core.xml", "package.core-properties", properties);
        package.add_scenario(&contents.scenario);
        package
    }

    fn add_scenario(&mut self, labelled: &str) {
        let name = "customXml/item1.xml";
        self.parts.push((
            name.to_owned(),
            format!("<scenario xmlns=\"urn:pusch-grid:link\" link=\"{labelled}\"/>"),
        ));
        self.relate(name, &[("customXmlProps", "itemProps1.xml")]);
        self.add(
            "customXml/itemProps1.xml",
            "customXmlProperties",
            include_str!("parts/item-properties.xml"),
        );
    }

    /// `kind` is the end of its content type, such as `wordprocessingml.styles`.
    pub fn add(&mut self, name: &str, kind: &str, xml: impl Into<String>) {
        self.add_typed(name, &format!("officedocument.{kind}"), xml.into());
    }

    fn add_typed(&mut self, name: &str, kind: &str, xml: String) {
        self.content_types += &format!(
            "<Override PartName=\"/{name}\" ContentType=\"application/vnd.openxmlformats-{kind}+xml\"/>"
        );
        self.parts.push((name.to_owned(), xml));
    }

    /// Relates a part to others, each given by type and relative name. Their ids are `rId1`, `rId2` and so on.
    pub fn relate(&mut self, name: &str, targets: &[(&str, &str)]) {
        let mut xml = format!("<Relationships xmlns=\"{OPC}/relationships\">");
        for (id, (kind, target)) in (1..).zip(targets) {
            xml += &format!(
                "<Relationship Id=\"rId{id}\" Type=\"{RELATIONSHIPS}/{kind}\" Target=\"{target}\"/>"
            );
        }
        let (folder, file) = name.rsplit_once('/').unwrap_or_default();
        self.parts.push((format!("{folder}/_rels/{file}.rels"), xml + "</Relationships>"));
    }

    pub fn finish(mut self) -> Vec<u8> {
        let types = format!(
            "<Types xmlns=\"{OPC}/content-types\">\
             <Default Extension=\"rels\" ContentType=\"application/vnd.openxmlformats-package.relationships+xml\"/>\
             <Default Extension=\"xml\" ContentType=\"application/xml\"/>{}</Types>",
            self.content_types
        );
        self.parts.insert(0, ("[Content_Types].xml".to_owned(), types));
        zipped(&self.parts).expect("the names differ, and memory takes every write")
    }
}

fn zipped(parts: &[(String, String)]) -> ZipResult<Vec<u8>> {
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, xml) in parts {
        archive.start_file(name, SimpleFileOptions::default())?;
        archive.write_all(DECLARATION.as_bytes())?;
        archive.write_all(xml.as_bytes())?;
    }
    Ok(archive.finish()?.into_inner())
}
