//! Puts the lanes' sketches together: into rows, and with the words round them into a figure.

mod cases;
mod legend;
mod overview;
mod prose;
mod row;
mod whole;
