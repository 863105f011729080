//! Reads allocation tables, and writes one row as the `pusch` object (TS 38.214 6.1.2.1, 6.1.2.1.1).

use crate::gather::{Dci, Field, Origin, Settings};
use crate::report::Choice;
use crate::source::Line;
use crate::tree::Node;
use crate::value::Enumeration;
use pusch_grid_rules::spec::allocation::{default_table, start_and_length};
use pusch_grid_rules::spec::time::Numerology;
use pusch_grid_scenario::path;
use pusch_grid_scenario::settings::{MULTI_PUSCHS, MappingType, Scheme};
use pusch_grid_scenario::{Error, Result};
use serde_json::json;

const REPETITIONS: Enumeration = Enumeration::whole("n", pusch_grid_scenario::settings::REPETITIONS);
const TBOMS_SLOTS: Enumeration = Enumeration::of_field("n", "pusch.N");
const NO_LIST: &str = "the importer found no allocation list, so default table A applies";
const MAX_ROWS: usize = 64;
const ALLOCATION_FIELDS: [&str; 4] = ["mappingType", "startSymbolAndLength", "startSymbol", "length"];

/// A PUSCH-TimeDomainResourceAllocation of any release.
#[derive(Clone)]
pub struct Row<'a> {
    k2: Option<Node<'a>>,
    /// One PUSCH, or several in a multi-PUSCH row; none if the text lacks them.
    puschs: Vec<Allocation<'a>>,
    line: Line<'a>,
}

#[derive(Clone, Default)]
struct Allocation<'a> {
    sliv: Option<Node<'a>>,
    mapping: Option<Node<'a>>,
    start: Option<Node<'a>>,
    length: Option<Node<'a>>,
    repetitions: Option<Node<'a>>,
    tboms_slots: Option<Node<'a>>,
    extended_k2: Option<Node<'a>>,
    occ_length: Option<Node<'a>>,
}

pub struct Table<'a> {
    pub field: Field,
    pub node: Node<'a>,
    pub rows: Vec<Row<'a>>,
}

impl<'a> Table<'a> {
    /// The table of a DCI format, or of format 0_0 for none (Tables 6.1.2.1.1-1 to -1B). None is default A.
    pub fn of(settings: &Settings<'a>, bwp: i32, dci: Option<Dci>) -> Option<Self> {
        let multiple = (dci == Some(Dci::Format0_1)).then_some(Field::MultiPuschRows);
        let own = dci.map(Field::Rows).into_iter().chain(multiple);
        Self::first_of(
            settings,
            bwp,
            own.chain([Field::DedicatedRows, Field::CommonRows, Field::NumberedRows]),
        )
    }

    fn first_of(settings: &Settings<'a>, bwp: i32, mut fields: impl Iterator<Item = Field>) -> Option<Self> {
        let (field, node) = fields.find_map(|field| Some((field, settings.get(bwp, field)?)))?;
        Some(Self {
            field,
            node,
            rows: if field == Field::NumberedRows { numbered(node) } else { listed(node) },
        })
    }

    /// The cell's own table, which random access uses (Table 6.1.2.1.1-1).
    pub fn common(settings: &Settings<'a>, bwp: i32) -> Option<Self> {
        Self::first_of(settings, bwp, [Field::CommonRows, Field::NumberedRows].into_iter())
    }

    pub fn name(&self) -> &'static str {
        match self.field {
            Field::Rows(dci) => dci.name(),
            Field::MultiPuschRows => "multi-PUSCH",
            Field::DedicatedRows => "dedicated",
            _ => "common",
        }
    }
}

fn listed<'a>(list: Node<'a>) -> Vec<Row<'a>> {
    let records = list.records(&["k2", "puschAllocationList", "mappingType", "startSymbolAndLength"]);
    let row = |record: Node<'a>| {
        let allocations = record.records(&ALLOCATION_FIELDS).into_iter().take(MULTI_PUSCHS + 1);
        let puschs = allocations.map(|pusch| Allocation {
            sliv: pusch.find("startSymbolAndLength"),
            mapping: pusch.find("mappingType"),
            start: pusch.find("startSymbol"),
            length: pusch.find("length"),
            repetitions: pusch.find("numberOfRepetitionsExt").or(pusch.find("numberOfRepetitions")),
            tboms_slots: pusch.find("numberOfSlotsTBoMS"),
            extended_k2: pusch.find("extendedK2"),
            occ_length: pusch.find("occ-Length"),
        });
        Row { k2: record.find("k2"), puschs: puschs.collect(), line: record.line() }
    };
    records.into_iter().take(MAX_ROWS).map(row).collect()
}

/// The rows of older OpenAirInterface files: `initialULBWPk2_0` and so on.
fn numbered(block: Node<'_>) -> Vec<Row<'_>> {
    let row = |index| {
        let key = |name| block.child(&format!("initialULBWP{name}_{index}")).filter(|key| key.word() != "-1");
        let sliv = key("startSymbolAndLength")?;
        let pusch = Allocation { sliv: Some(sliv), mapping: key("mappingType"), ..Allocation::default() };
        Some(Row { k2: key("k2"), puschs: vec![pusch], line: sliv.line() })
    };
    (0..16).filter_map(row).collect()
}

impl Row<'_> {
    /// Whether the row has the form that only repetition Type B uses.
    pub fn is_for_type_b(&self) -> bool {
        self.puschs.first().is_some_and(|pusch| pusch.sliv.is_none() && pusch.start.is_some())
    }

    pub fn states_repetitions(&self) -> bool {
        self.puschs.len() > 1
            || self.puschs.iter().any(|pusch| pusch.repetitions.or(pusch.tboms_slots).is_some())
    }

    pub fn occ_length(&self) -> Option<Node<'_>> {
        self.puschs.first()?.occ_length
    }

    /// Sets K2, which draws the DCI or RAR, if the row states it.
    pub fn write_k2(&self, choice: &mut Choice) {
        if let Some(k2) = self.puschs.first().and_then(|pusch| pusch.extended_k2).or(self.k2) {
            choice.attempt(path!("grant.dci"), |choice| choice.take_int(path!("grant.dci.k2"), k2));
        }
    }

    /// Sets the scheme, S, L, K and N. `indicator` is the field that gives the repetition type, if there is
    /// one.
    pub fn write(&self, indicator: Option<Node>, choice: &mut Choice) -> Result<()> {
        let incomplete = || self.line.locate(Error::about("row", "no start and length", "a whole row"));
        let pusch = self.puschs.first().ok_or_else(incomplete)?;
        let stated = indicator.map(is_type_b).transpose()?;
        let is_type_b = stated.unwrap_or(self.is_for_type_b());
        if is_type_b != self.is_for_type_b() {
            return Err(indicator.map_or_else(incomplete, |indicator| {
                indicator
                    .refuse(format!("the repetition type that the row at line {} is written for", self.line))
            }));
        }
        let slots = pusch.tboms_slots.map(|node| Ok((node.enumerated(&TBOMS_SLOTS)?, node))).transpose()?;
        let slots = slots.filter(|&(slots, _)| slots > 1 && !is_type_b);
        let scheme = if is_type_b { Scheme::TypeB } else { Scheme::TypeA };
        match (slots, indicator) {
            (Some((_, node)), _) => choice.take(path!("pusch.scheme"), Scheme::Tboms, node),
            (None, Some(indicator)) => choice.take(path!("pusch.scheme"), scheme, indicator),
            (None, None) => {
                let reason = if is_type_b {
                    "the row is written for Type B, though no field was found that sets the type"
                } else {
                    "what applies when no field sets the repetition type"
                };
                choice.assume(path!("pusch.scheme"), scheme, reason);
            }
        }
        if self.puschs.len() > 1 {
            return self.write_multiple(choice);
        }
        if let Some(sliv) = pusch.sliv {
            write_sliv(sliv, choice)?;
        } else {
            let (start, length) = pusch.start.zip(pusch.length).ok_or_else(incomplete)?;
            choice.take(path!("pusch.S"), start.int_for(path!("pusch.S"))?, start);
            choice.take(path!("pusch.L"), length.int_for(path!("pusch.L"))?, length);
        }
        if !is_type_b && let Some(mapping) = pusch.mapping {
            choice.take(path!("pusch.mappingType"), mapping_type(mapping)?, mapping);
        }
        if let Some(repetitions) = pusch.repetitions {
            choice.take(path!("pusch.K"), repetitions.enumerated(&REPETITIONS)? as i32, repetitions);
        }
        if let Some((slots, node)) = slots {
            choice.take(path!("pusch.N"), slots as i32, node);
        }
        Ok(())
    }

    fn write_multiple(&self, choice: &mut Choice) -> Result<()> {
        let mut entries = Vec::new();
        for pusch in &self.puschs {
            let missing =
                || self.line.locate(Error::about("startSymbolAndLength", "none", "one for each PUSCH"));
            let sliv = pusch.sliv.ok_or_else(missing)?;
            let mut entry = json!({"sliv": sliv.int_for(path!("pusch.sliv"))?});
            if let Some(mapping) = pusch.mapping {
                entry["mappingType"] = mapping_type(mapping)?.into();
            }
            if let Some((k2, first)) = pusch.extended_k2.zip(self.puschs[0].extended_k2.or(self.k2)) {
                entry["slotOffset"] =
                    (k2.int_for(path!("grant.dci.k2"))? - first.int_for(path!("grant.dci.k2"))?).into();
            }
            choice.account(
                &path!("pusch.multiPusch").at(entries.len()),
                entry.to_string(),
                Origin::File(sliv),
            );
            entries.push(entry);
        }
        choice.scenario.set(path!("pusch.multiPusch"), entries);
        Ok(())
    }
}

pub fn write_sliv(sliv: Node, choice: &mut Choice) -> Result<()> {
    let (start, length) = start_and_length(sliv.int_for(path!("pusch.sliv"))?);
    choice.take(path!("pusch.S"), start, sliv);
    choice.take(path!("pusch.L"), length, sliv);
    Ok(())
}

/// The row of default table A that a field picks, whose value for the first row is `first`.
pub fn write_default_row(index: Node, first: i32, numerology: Numerology, choice: &mut Choice) -> Result<()> {
    let table = default_table(numerology);
    let row = table[(index.int(first, first + table.len() as i32 - 1)? - first) as usize];
    choice.assume(path!("pusch.scheme"), Scheme::TypeA, NO_LIST);
    choice.take(path!("pusch.S"), row.start, index);
    choice.take(path!("pusch.L"), row.length, index);
    choice.take(path!("pusch.mappingType"), row.mapping.unwrap_or_default(), index);
    Ok(())
}

/// The first row of default table A, where a DCI would pick one.
pub fn assume_default_row(choice: &mut Choice) {
    choice.assume(path!("pusch.scheme"), Scheme::TypeA, NO_LIST);
    choice.assume(path!("pusch.row"), 1, "a DCI or RAR picks the row");
}

pub fn is_type_b(indicator: Node) -> Result<bool> {
    Ok(indicator.one_of(&["pusch-RepTypeA", "pusch-RepTypeB"])? == 1)
}

pub fn mapping_type(node: Node) -> Result<MappingType> {
    Ok(MappingType::ALL[node.one_of(&["typeA", "typeB"])?])
}
