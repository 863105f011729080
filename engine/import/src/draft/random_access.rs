//! Repeated Msg3 (TS 38.213 8.3) and MsgA (TS 38.213 8.1A) as choices of their own.

use super::bwp::Bwp;
use super::rows::{self, Table};
use super::{ocudu, sbfd};
use crate::gather::Field;
use crate::report::Choice;
use crate::riv;
use crate::tree::Node;
use crate::value::Enumeration;
use pusch_grid_scenario::settings::{Codepoint, GrantKind, HoppingMode, Scheme};
use pusch_grid_scenario::{Result, path};

const REPETITIONS: Enumeration = Enumeration::of_field("n", "grant.msg3.repetitionsList");

impl Bwp<'_> {
    /// A repeated Msg3. `sign` is numberOfMsg3-RepetitionsList, or else a field that shows that Msg3 is
    /// repeated.
    pub fn msg3(&self, sign: Node) -> Result<Choice> {
        let mut choice = self.base.clone();
        choice.take(path!("grant.kind"), GrantKind::Rar, sign);
        choice.assume(
            path!("grant.msg3.codepoint"),
            Codepoint::Fourth,
            "the RAR picks the number of repetitions",
        );
        if sign.is("numberOfMsg3-RepetitionsList") {
            let entries = sign.values().take(Codepoint::ALL.len());
            let list = entries.map(|entry| entry.enumerated(&REPETITIONS)).collect::<Result<Vec<_>>>()?;
            choice.take(path!("grant.msg3.repetitionsList"), list, sign);
        }
        match Table::common(&self.known.settings, self.id).and_then(|table| table.rows.into_iter().next()) {
            Some(row) => {
                choice.assumed.push("the RAR picks the row; common row 1 is taken".to_owned());
                row.write(None, &mut choice)?;
                row.write_k2(&mut choice);
            }
            None => rows::assume_default_row(&mut choice),
        }
        if sbfd::has_symbols(&choice)
            && let Some(occasions) = self.get(Field::SbfdRach)
        {
            choice.take(path!("pusch.sbfd.secondPrachOccasion"), true, occasions);
            choice.assumed.push("the preamble was sent in an SBFD PRACH occasion".to_owned());
        }
        self.finish(&mut choice)?;
        Ok(choice)
    }

    /// The first PUSCH occasion of a MsgA resource. None if the resource gives no start and length.
    pub fn msg_a(&self, resource: Node) -> Result<Option<Choice>> {
        let mut choice = self.base.clone();
        let offset = msg_a_offset(resource);
        choice.take(path!("grant.kind"), GrantKind::MsgA, offset);
        if let Some(sliv) = resource.find("startSymbolAndLengthMsgA-PO") {
            choice.take(path!("pusch.scheme"), Scheme::TypeA, sliv);
            rows::write_sliv(sliv, &mut choice)?;
            if let Some(mapping) = resource.find("mappingTypeMsgA-PUSCH") {
                choice.take(path!("pusch.mappingType"), rows::mapping_type(mapping)?, mapping);
            }
        } else if let Some(number) = resource.find("msgA-PUSCH-TimeDomainAllocation") {
            match Table::common(&self.known.settings, self.id) {
                Some(table) => table.rows[number.int(1, table.rows.len() as i32)? as usize - 1]
                    .write(None, &mut choice)?,
                None => rows::write_default_row(number, 1, self.numerology, &mut choice)?,
            }
        } else if resource.is_any(&["two_step", "two_step_rach"]) {
            choice.take(path!("pusch.scheme"), Scheme::TypeA, offset);
            ocudu::assume_whole_slot(self.numerology, &mut choice);
        } else {
            return Ok(None);
        }
        choice.ignore(
            offset,
            "the PRACH slot that MsgA follows is not drawn, and only its first PUSCH occasion is",
        );
        if let Some(hops) = resource.find("msgA-IntraSlotFrequencyHopping") {
            choice.attempt(path!("pusch.hopping"), |choice| self.msg_a_hopping(resource, hops, choice));
        }
        self.finish(&mut choice)?;
        Ok(Some(choice))
    }

    fn msg_a_hopping(&self, resource: Node, hops: Node, choice: &mut Choice) -> Result<()> {
        choice.take(path!("pusch.hopping.mode"), HoppingMode::IntraSlot, hops);
        let offsets = riv::random_access_offsets(self.write_size(choice)?);
        choice.take_int(path!("pusch.hopping.rbStart"), resource.need("frequencyStartMsgA-PUSCH")?)?;
        choice.take_int(path!("pusch.hopping.rbCount"), resource.need("nrofPRBs-PerMsgA-PO")?)?;
        let bits = resource.need("msgA-HoppingBits")?;
        let index = bits.bits(2)?.bytes().fold(0, |index, digit| index << 1 | usize::from(digit == b'1'));
        let offset = offsets.get(index).ok_or_else(|| bits.refuse("a row of TS 38.213 Table 8.3-1"))?;
        choice.take(path!("pusch.hopping.rbOffset"), *offset, bits);
        if let Some(guard) = resource.find("guardPeriodMsgA-PUSCH") {
            choice.ignore(guard, "the guard between the hops is not drawn");
        }
        Ok(())
    }
}

/// The field that the report names for a MsgA resource.
pub fn msg_a_offset(resource: Node<'_>) -> Node<'_> {
    resource.find("msgA-PUSCH-TimeDomainOffset").or(resource.find("td_offset")).unwrap_or(resource)
}
