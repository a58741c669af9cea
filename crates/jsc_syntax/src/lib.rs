//! The lossless parser for JavaScript, JSX and Flow's annotations.
//!
//! [`parse`] never fails: whatever the text, the tree's tokens spell it exactly, and what is wrong
//! with it is in [`Parse::errors`]. The crate knows one file at a time.

pub mod ast;
mod cook;
mod early;
mod error;
mod green;
mod kind;
mod layout;
mod lexer;
mod parse;
mod parser;
mod tree;

pub use cook::{cook_identifier, cook_number, cook_string, cook_template_chunk};
pub use error::*;
pub use kind::SyntaxKind;
pub use parse::{
    Comment, MAX_NESTING_DEPTH, MAX_TREE_DEPTH, MAX_TREE_SIZE, Parse, ParseOptions, SourceKind,
    parse,
};
pub use tree::{Children, Element, Node, Preorder, Token, WalkEvent};
