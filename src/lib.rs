//! Matrix-chain multiplication as polygon triangulation.
#![allow(dead_code)]
mod bridges;
mod chain;
#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod cli;
mod cost;
mod generate;
mod input;
mod int;
mod polygon;
mod ring;
mod saved;
mod solve;
#[cfg(test)]
mod testing;
mod text;
mod triangulation;

pub use chain::ParenthesisationError;
pub use cost::{Cost, FormulaError};
pub use polygon::{Polygon, PolygonError};
pub use solve::{Solution, SolveError, Solver, solve};
pub use triangulation::Triangulation;
