//! The code of one file, as nodes in arenas.

mod children;
mod element;
mod expr;
mod function;
mod node;
mod scope;
mod stmt;

pub use element::{Element, ElementPart};
pub use expr::*;
pub use function::*;
pub use node::*;
pub use scope::*;
pub use stmt::*;
