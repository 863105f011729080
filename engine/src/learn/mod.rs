//! For students: stepping through a result, the goals of lessons, practice problems, and the circular buffer.

pub mod course;
pub mod feedback;
pub mod glossary;
pub mod practice;
pub mod ring;
pub mod steps;
