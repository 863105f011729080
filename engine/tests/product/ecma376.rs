//! What ECMA-376 asks of an Office file. Word refuses a file that breaks these rules, where LibreOffice
//! opens it.

use roxmltree::{Document, Node};
use std::collections::{BTreeMap, BTreeSet};
use std::io::{Cursor, Read};

/// Each part's XML by its name.
pub type Parts = BTreeMap<String, String>;

pub fn unzip(bytes: &[u8]) -> Parts {
    let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).unwrap();
    let part = |index| {
        let mut entry = archive.by_index(index).unwrap();
        let mut xml = String::new();
        entry.read_to_string(&mut xml).unwrap();
        (entry.name().to_owned(), xml)
    };
    (0..zip::ZipArchive::new(Cursor::new(bytes)).unwrap().len()).map(part).collect()
}

/// Elements, and the sequence of children that their type has in Part 1's schemas (MS-ODRAWXML for
/// `wpg` and `wps`), less children that no figure needs. What PowerPoint itself always writes is required.
/// `?` marks an optional child, `*` any number, `+` one or more, `|` a choice.
/// An element that is not listed has no children.
const SEQUENCES: &str = "
w:document = w:body
w:body w:tc w:txbxContent = w:tcPr? w:p|w:tbl+ w:sectPr?
w:p = w:pPr? w:r|w:fldSimple*
w:fldSimple = w:r+
w:pPr = w:pStyle? w:keepNext? w:keepLines? w:autoSpaceDE? w:autoSpaceDN? w:snapToGrid? \
    w:spacing? w:ind? w:jc? w:rPr?
w:r = w:rPr? w:t|mc:AlternateContent*
w:rPr = w:rFonts? w:b? w:i? w:noProof? w:color? w:sz? w:szCs? w:vertAlign? w:lang?
w:sectPr = w:pgSz? w:pgMar?
w:tbl = w:tblPr w:tblGrid w:tr+
w:tblPr = w:tblW? w:jc? w:tblBorders? w:tblLayout? w:tblCellMar?
w:tblBorders w:tblCellMar = w:top? w:left? w:bottom? w:right? w:insideH? w:insideV?
w:tblGrid = w:gridCol*
w:tr = w:trPr? w:tc+
w:trPr = w:cantSplit|w:tblHeader*
w:tcPr = w:tcW?
w:styles = w:docDefaults? w:style*
w:docDefaults = w:rPrDefault? w:pPrDefault?
w:rPrDefault = w:rPr?
w:style = w:name? w:basedOn? w:qFormat? w:pPr? w:rPr?
w:settings = w:compat?
w:compat = w:compatSetting*
mc:AlternateContent = mc:Choice+ mc:Fallback?
mc:Choice = w:drawing
w:drawing = wp:inline
wp:inline = wp:extent wp:effectExtent? wp:docPr wp:cNvGraphicFramePr? a:graphic
wpg:wgp = wpg:cNvPr? wpg:cNvGrpSpPr wpg:grpSpPr wps:wsp|wpg:grpSp*
wpg:grpSp = wpg:cNvPr wpg:cNvGrpSpPr wpg:grpSpPr wps:wsp|wpg:grpSp+
wps:wsp = wps:cNvPr? wps:cNvSpPr wps:spPr wps:txbx? wps:bodyPr
wps:txbx = w:txbxContent?
wpg:grpSpPr p:grpSpPr = a:xfrm?
wps:spPr p:spPr = a:xfrm? a:custGeom|a:prstGeom? a:noFill|a:solidFill|a:pattFill? a:ln?
a:pattFill = a:fgClr? a:bgClr?
a:fgClr a:bgClr = a:srgbClr
wps:bodyPr a:bodyPr = a:noAutofit?
a:graphic = a:graphicData
a:graphicData = wpg:wgp|a:tbl
a:xfrm p:xfrm = a:off? a:ext? a:chOff? a:chExt?
a:prstGeom = a:avLst?
a:avLst = a:gd*
a:custGeom = a:avLst? a:gdLst? a:ahLst? a:cxnLst? a:rect? a:pathLst
a:pathLst = a:path*
a:path = a:close|a:moveTo|a:lnTo*
a:moveTo a:lnTo = a:pt
a:solidFill a:dk1 a:lt1 a:dk2 a:lt2 a:hlink a:folHlink = a:srgbClr|a:schemeClr
a:accent1 a:accent2 a:accent3 a:accent4 a:accent5 a:accent6 = a:srgbClr
a:ln a:lnL a:lnR a:lnT a:lnB = a:noFill|a:solidFill? a:prstDash?
a:txBody p:txBody = a:bodyPr a:lstStyle? a:p+
a:p = a:pPr? a:r* a:endParaRPr?
a:r = a:rPr? a:t
a:rPr a:defRPr = a:solidFill? a:latin? a:ea?
a:tbl = a:tblPr? a:tblGrid a:tr*
a:tblGrid = a:gridCol*
a:tr = a:tc*
a:tc = a:txBody? a:tcPr?
a:tcPr = a:lnL? a:lnR? a:lnT? a:lnB? a:noFill|a:solidFill?
a:theme = a:themeElements
a:themeElements = a:clrScheme a:fontScheme a:fmtScheme
a:clrScheme = a:dk1 a:lt1 a:dk2 a:lt2 a:accent1 a:accent2 a:accent3 a:accent4 a:accent5 a:accent6 \
    a:hlink a:folHlink
a:fontScheme = a:majorFont a:minorFont
a:majorFont a:minorFont = a:latin a:ea a:cs
a:fmtScheme = a:fillStyleLst a:lnStyleLst a:effectStyleLst a:bgFillStyleLst
a:fillStyleLst a:bgFillStyleLst = a:solidFill a:solidFill a:solidFill+
a:lnStyleLst = a:ln a:ln a:ln+
a:effectStyleLst = a:effectStyle a:effectStyle a:effectStyle+
a:effectStyle = a:effectLst
p:presentation = p:sldMasterIdLst? p:sldIdLst? p:sldSz? p:notesSz p:defaultTextStyle
p:txStyles = p:titleStyle p:bodyStyle p:otherStyle
p:defaultTextStyle p:titleStyle p:bodyStyle p:otherStyle = a:lvl1pPr
a:lvl1pPr = a:defRPr?
p:sldMasterIdLst = p:sldMasterId*
p:sldIdLst = p:sldId*
p:sldLayoutIdLst = p:sldLayoutId*
p:sld p:sldLayout = p:cSld p:clrMapOvr
p:clrMapOvr = a:masterClrMapping
p:sldMaster = p:cSld p:clrMap p:sldLayoutIdLst? p:txStyles
p:cSld = p:bg? p:spTree
p:bg = p:bgPr
p:bgPr = a:solidFill a:effectLst?
p:spTree p:grpSp = p:nvGrpSpPr p:grpSpPr p:sp|p:grpSp|p:graphicFrame*
p:nvGrpSpPr = p:cNvPr p:cNvGrpSpPr p:nvPr
p:sp = p:nvSpPr p:spPr p:txBody?
p:nvSpPr = p:cNvPr p:cNvSpPr p:nvPr
p:graphicFrame = p:nvGraphicFramePr p:xfrm a:graphic
p:nvGraphicFramePr = p:cNvPr p:cNvGraphicFramePr p:nvPr
w:fonts = w:font*
w:font = w:family? w:pitch?
cp:coreProperties = dc:title? dc:description?
Types = Default|Override*
Relationships = Relationship*";

/// Each kind of part, and those that it must have a relationship to (Part 1, 11.3 and 13.3).
const REQUIRED: [(&str, &[&str]); 4] = [
    ("presentationml.presentation.main+xml", &["slideMaster", "presProps"]),
    ("presentationml.slide+xml", &["slideLayout"]),
    ("presentationml.slideLayout+xml", &["slideMaster"]),
    ("presentationml.slideMaster+xml", &["slideLayout", "theme"]),
];

/// With its prefix, such as `w:p`.
pub fn name_of(node: Node) -> String {
    let name = node.tag_name();
    match name.namespace().and_then(|namespace| node.lookup_prefix(namespace)) {
        Some(prefix) => format!("{prefix}:{}", name.name()),
        None => name.name().to_owned(),
    }
}

/// The first fault in a part's order of elements, ids or sizes.
pub fn fault_in(xml: &str) -> Option<String> {
    let rules = SEQUENCES.lines().filter_map(|line| line.split_once(" = "));
    let sequences: BTreeMap<_, _> =
        rules.flat_map(|(names, sequence)| names.split(' ').map(move |name| (name, sequence))).collect();
    let document = Document::parse(xml).unwrap();
    let mut ids = BTreeSet::new();
    for node in document.descendants().filter(Node::is_element) {
        let name = name_of(node);
        let children: Vec<_> = node.children().filter(Node::is_element).map(name_of).collect();
        if !follows(&children, sequences.get(&*name).unwrap_or(&"")) {
            return Some(format!("{name} has {children:?}"));
        }
        if (name.ends_with(":cNvPr") || name == "wp:docPr") && !ids.insert(node.attribute("id")) {
            return Some(format!("{name} has an id twice"));
        }
        if ["cx", "cy"]
            .iter()
            .filter_map(|&size| node.attribute(size))
            .any(|size| size.parse::<u32>().is_err())
        {
            return Some(format!("{name} has no size"));
        }
    }
    None
}

fn follows(mut children: &[String], sequence: &str) -> bool {
    for term in sequence.split_whitespace() {
        let choices: Vec<_> = term.trim_end_matches(['?', '*', '+']).split('|').collect();
        let most = if term.ends_with(['*', '+']) { usize::MAX } else { 1 };
        let count = children.iter().take(most).take_while(|child| choices.contains(&child.as_str())).count();
        if count == 0 && !term.ends_with(['?', '*']) {
            return false;
        }
        children = &children[count..];
    }
    children.is_empty()
}

/// Every part is in order, has a type, and is reached by relationships that all lead somewhere.
pub fn check(parts: &Parts) {
    for (name, xml) in parts {
        assert_eq!(fault_in(xml), None, "{name}");
    }
    let types = Document::parse(&parts["[Content_Types].xml"]).unwrap();
    let types: BTreeMap<_, _> = (types.descendants())
        .filter_map(|node| {
            Some((node.attribute("PartName")?[1..].to_owned(), node.attribute("ContentType")?))
        })
        .collect();
    let mut reached = BTreeSet::new();
    visit("", parts, &types, &mut reached);
    // Custom XML has the default type of its extension.
    assert!(reached.iter().filter(|name| *name != "customXml/item1.xml").eq(types.keys()), "{reached:?}");
    assert!(
        reached.iter().eq(parts.keys().filter(|name| !name.ends_with(".rels") && !name.starts_with('[')))
    );
}

/// With its last slash.
fn folder_of(name: &str) -> &str {
    &name[..name.rfind('/').map_or(0, |slash| slash + 1)]
}

fn visit(part: &str, parts: &Parts, types: &BTreeMap<String, &str>, reached: &mut BTreeSet<String>) {
    let (folder, file) = part.split_at(folder_of(part).len());
    let list = parts.get(&format!("{folder}_rels/{file}.rels")).map_or("<none/>", String::as_str);
    let list = Document::parse(list).unwrap();
    let relationships: Vec<_> = list.root_element().children().collect();
    let has = |attribute: &str, end: &str| {
        relationships.iter().any(|each| each.attribute(attribute).unwrap().rsplit('/').next() == Some(end))
    };
    let content_type = types.get(part).unwrap_or(&"");
    for (_, kinds) in REQUIRED.iter().filter(|(end, _)| content_type.ends_with(end)) {
        assert!(kinds.iter().all(|kind| has("Type", kind)), "{part} lacks one of {kinds:?}");
    }
    for mention in parts.get(part).map_or("", String::as_str).split(" r:id=\"").skip(1) {
        assert!(has("Id", mention.split('"').next().unwrap()), "{part}");
    }
    for target in relationships.iter().map(|each| each.attribute("Target").unwrap()) {
        let target = match target.strip_prefix("../") {
            Some(rest) => format!("{}{rest}", folder_of(folder.trim_end_matches('/'))),
            None => format!("{folder}{target}"),
        };
        if reached.insert(target.clone()) {
            visit(&target, parts, types, reached);
        }
    }
}

#[test]
fn the_check_finds_children_that_are_out_of_order_missing_or_unknown() {
    let fault = |content: &str| fault_in(&format!("<a:r xmlns:a=\"a\">{content}</a:r>"));
    assert_eq!(fault("<a:rPr/><a:t/>"), None);
    for content in ["<a:t/><a:rPr/>", "<a:rPr/>", "<a:t/><a:t/>", "<a:t><a:b/></a:t>"] {
        assert!(fault(content).is_some(), "{content}");
    }
}
