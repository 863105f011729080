//! A teacher's own scenario as a problem.
