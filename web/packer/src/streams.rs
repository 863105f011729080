//! Sorts the code section's bytes into opcodes, local indices, constants and so on, and back.
//!
//! Both ways follow the same guess at what the next byte is, so a wrong guess costs size and never a byte.

#[derive(Clone, Copy)]
enum Stream {
    Opcode,
    Branch,
    Call,
    Local,
    Offset,
    Constant,
    /// Everything outside the code section.
    Rest,
}

const STREAMS: usize = Stream::Rest as usize + 1;
const CODE_SECTION: u8 = 10;

/// Tells the stream of each byte of code from the bytes before it.
#[derive(Default)]
struct Sorter {
    /// The LEB128 operands still to come.
    operands: &'static [Stream],
}

impl Sorter {
    fn next(&self) -> usize {
        *self.operands.first().unwrap_or(&Stream::Opcode) as usize
    }

    fn see(&mut self, byte: u8) {
        self.operands = match (self.operands, byte) {
            ([], 0x02..=0x04 | 0x23 | 0x24) => &[Stream::Opcode],
            ([], 0x0c | 0x0d) => &[Stream::Branch],
            ([], 0x10) => &[Stream::Call],
            ([], 0x20..=0x22) => &[Stream::Local],
            ([], 0x28..=0x3e) => &[Stream::Opcode, Stream::Offset],
            ([], 0x41 | 0x42) => &[Stream::Constant],
            ([], _) => &[],
            (unfinished, 0x80..) => unfinished,
            ([_, later @ ..], _) => later,
        };
    }
}

/// The start and end of the code section's contents.
fn code_section(module: &[u8]) -> (usize, usize) {
    let mut at = 8;
    while at < module.len() {
        let digits = 1 + module[at + 1..].iter().take_while(|&&byte| byte >= 0x80).count();
        let size =
            module[at + 1..][..digits].iter().rfold(0, |size, byte| size << 7 | usize::from(byte & 0x7f));
        let start = at + 1 + digits;
        if module[at] == CODE_SECTION {
            return (start, start + size);
        }
        at = start + size;
    }
    (0, 0)
}

/// 32-bit numbers, for the code's start and end and each stream's start, and then the streams.
pub fn split(module: &[u8]) -> Vec<u8> {
    let (start, end) = code_section(module);
    let (mut streams, mut sorter) = (vec![Vec::new(); STREAMS], Sorter::default());
    for &byte in &module[start..end] {
        streams[sorter.next()].push(byte);
        sorter.see(byte);
    }
    streams[Stream::Rest as usize] = [&module[..start], &module[end..]].concat();
    let starts =
        (0..STREAMS).map(|stream| 4 * (STREAMS + 2) + streams[..stream].iter().map(Vec::len).sum::<usize>());
    let header = [start, end].into_iter().chain(starts).flat_map(|number| (number as u32).to_le_bytes());
    header.chain(streams.concat()).collect()
}

/// Writes the module to the start of `room`.
pub fn join<'a>(split: &[u8], room: &'a mut [u8]) -> &'a [u8] {
    let number = |index: usize| u32::from_le_bytes(split.as_chunks().0[index]) as usize;
    let (code, mut sorter) = (number(0)..number(1), Sorter::default());
    let mut places: [usize; STREAMS] = std::array::from_fn(|stream| number(2 + stream));
    let module = &mut room[..split.len() - places[0]];
    for (at, byte) in module.iter_mut().enumerate() {
        let stream = if code.contains(&at) { sorter.next() } else { Stream::Rest as usize };
        *byte = split[places[stream]];
        places[stream] += 1;
        if code.contains(&at) {
            sorter.see(*byte);
        }
    }
    module
}
