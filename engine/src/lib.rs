pub mod error;
pub mod limits;
pub mod scenario;
pub mod text;
