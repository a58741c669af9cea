//! What several passes ask of the program.

pub(crate) mod closure_imports;
mod nodes;
mod places;
pub(crate) mod references;
pub(crate) mod stringifiable;
mod symbols;

pub(crate) use self::nodes::*;
pub(crate) use self::places::*;
pub(crate) use self::symbols::*;
