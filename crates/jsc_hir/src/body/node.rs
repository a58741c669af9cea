//! A reference to any node, and the annotations that nodes carry.

use jsc_jsdoc::Doc;
use la_arena::Idx;

use crate::{ExprId, PatternId, PropertyId, ScopeId, StmtId};

/// An [`AttachedDoc`] of a file.
pub type DocId = Idx<AttachedDoc>;

/// Any node of a file. Functions and classes are reached through the node that holds them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Node {
    /// A statement.
    Stmt(StmtId),
    /// An expression.
    Expr(ExprId),
    /// A pattern.
    Pattern(PatternId),
    /// An entry of an object literal or a member of a class.
    Property(PropertyId),
}

/// An annotation and where it stands.
#[derive(Debug)]
pub struct AttachedDoc {
    /// What it says.
    pub doc: Doc,
    /// The outermost node that it comes right before, or that a Flow annotation is part of. `None`
    /// for a file overview, and for a comment that no node follows or that another one follows.
    pub owner: Option<Node>,
    /// The scope that its names are looked up in. For a function's own comment that is the scope
    /// around the function; for an annotation on a parameter or result, the function's.
    pub scope: ScopeId,
}
