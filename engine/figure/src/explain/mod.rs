//! Words for a result. The rules carry causes as enums; every sentence about them is made here.

mod brief;
mod explanation;
mod findings;
mod marks;
mod nominal;
mod occ;
mod occasion;
mod omission;
mod payload;
mod pucch;
pub mod reading;
mod rv;
mod sbfd;
mod start;
mod subject;
mod summary;
mod symbol;
mod windows;
pub mod words;

pub use brief::why;
pub use explanation::Explanation;
pub use findings::message;
pub use nominal::{why_cut, why_lost};
pub use omission::{reason_code, why_omitted};
pub use rv::why_rv;
pub use sbfd::valid_type;
pub use start::why_start;
pub use subject::Subject;
pub use summary::summary;
pub use windows::{BreakTerm, break_term, why_window_ends};

use pusch_grid_rules::occasions::Solved;

/// Explains a subject; none if the result has no such thing.
pub fn explain(solved: &Solved, subject: Subject) -> Option<Explanation> {
    subject.symbols(solved)?;
    Some(match subject {
        Subject::Symbol(symbol) => symbol::explain(solved, symbol),
        Subject::OtherSymbol(cell, symbol) => symbol::explain_other(solved, cell, symbol),
        Subject::Nominal(index) => nominal::explain(solved, &solved.nominals()[index]),
        Subject::Occasion(index) => occasion::explain(solved, index),
        Subject::Skipped(index) => nominal::explain_skipped(solved, &solved.skipped()[index]),
        Subject::Event(index) => marks::event(solved, index),
        Subject::Pucch(index) => pucch::explain(solved, solved.pucchs()[index]),
        Subject::NominalWindow(index) => windows::nominal(solved, index),
        Subject::ActualWindow(index) => windows::actual(solved, index),
        Subject::Scheduling => marks::scheduling(solved)?,
        Subject::Arrival => marks::arrival(solved)?,
    })
}
