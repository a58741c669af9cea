//! Lexical scopes and the variables in them.

use jsc_diagnostics::{Name, TextRange};
use la_arena::Idx;

use crate::{ClassId, FunctionId};

/// A [`Scope`] of a file.
pub type ScopeId = Idx<Scope>;
/// A [`Binding`] of a file.
pub type BindingId = Idx<Binding>;

/// A region in which names are declared.
#[derive(Debug)]
pub struct Scope {
    /// What makes it.
    pub kind: ScopeKind,
    /// The scope around it.
    pub parent: Option<ScopeId>,
    /// The innermost function that it is part of.
    pub function: Option<FunctionId>,
}

/// What makes a [`Scope`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ScopeKind {
    /// The top level. In a script, its variables are global.
    File,
    /// A function's parameters and body, and a function expression's own name.
    Function(FunctionId),
    /// A class body, and a class expression's own name.
    Class(ClassId),
    /// A block, loop head, `switch` or `catch`.
    Block,
}

/// A variable. Repeated `var` and function declarations of one name in one scope share it.
#[derive(Debug)]
pub struct Binding {
    /// Its name.
    pub name: Name,
    /// How it is first declared.
    pub kind: BindingKind,
    /// The scope that it belongs to, after hoisting.
    pub scope: ScopeId,
    /// The name in its first declaration.
    pub range: TextRange,
    /// How many places give it a value: initializers, assignments, updates, loop heads, and being
    /// a parameter, function, class, import or caught value.
    pub writes: u32,
    /// How it is used.
    pub flags: BindingFlags,
}

/// How a [`Binding`] is declared.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[expect(missing_docs, reason = "named for the grammar")]
pub enum BindingKind {
    Var,
    Let,
    Const,
    Function,
    Class,
    Parameter,
    Caught,
    Import,
    /// The name of a function or class expression, visible only inside it.
    OwnName,
}

bitflags::bitflags! {
    /// How a [`Binding`] is used in its file.
    #[derive(Clone, Copy, Debug, PartialEq, Eq, Default)]
    pub struct BindingFlags: u8 {
        /// Some code reads it.
        const READ = 1;
        /// A function inside the one that declares it mentions it.
        const CAPTURED = 1 << 1;
        /// A function inside the one that declares it assigns to it.
        const WRITTEN_BY_CLOSURE = 1 << 2;
        /// It is assigned to somewhere other than in a declaration.
        const REASSIGNED = 1 << 3;
        /// It is declared more than once.
        const REDECLARED = 1 << 4;
    }
}
