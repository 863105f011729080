//! The resource indication value, which packs a run of resource blocks into a number (TS 38.214 6.1.2.2.2).

use pusch_grid_scenario::path;

/// A run of resource blocks.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Blocks {
    pub start: i32,
    pub count: i32,
}

/// maxNrofPhysicalResourceBlocks, over which a bandwidth part's own RIV is counted.
pub fn widest() -> i32 {
    path!("pusch.hopping.bwpSize").numbers().bounds().1
}

/// The number of RIVs among `size` blocks.
pub fn count(size: i32) -> i32 {
    size * (size + 1) / 2
}

impl Blocks {
    /// The run that a RIV stands for among `size` blocks. `riv` must be below `count(size)`.
    pub fn of_riv(riv: i32, size: i32) -> Self {
        let (quotient, remainder) = (riv / size, riv % size);
        if quotient + remainder < size {
            Self { start: remainder, count: quotient + 1 }
        } else {
            Self { start: size - 1 - remainder, count: size + 1 - quotient }
        }
    }

    pub fn riv(self, size: i32) -> i32 {
        if self.count - 1 <= size / 2 {
            size * (self.count - 1) + self.start
        } else {
            size * (size - self.count + 1) + size - 1 - self.start
        }
    }
}

/// The second hop's offset for each value of the hopping bits of Msg3 or MsgA (TS 38.213 Table 8.3-1).
pub fn random_access_offsets(size: i32) -> Vec<i32> {
    let mut offsets = vec![size / 2, size / 4];
    if size >= 50 {
        offsets.push(size - size / 4);
    }
    offsets
}
