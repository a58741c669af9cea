//! Functions and classes.

use jsc_diagnostics::TextRange;
use jsc_jsdoc::Ident;
use la_arena::Idx;

use crate::{BindingId, DocId, ExprId, PatternId, PropertyId, ScopeId, StmtId};

/// A [`Function`] of a file. An enclosing function has a lower index than those in it.
pub type FunctionId = Idx<Function>;
/// A [`Class`] of a file.
pub type ClassId = Idx<Class>;

/// A function of any form.
#[derive(Debug)]
pub struct Function {
    /// Its form.
    pub kind: FunctionKind,
    /// The name after `function`, or the key of a method.
    pub name: Option<Ident>,
    /// The variable that a declaration or a named expression declares.
    pub binding: Option<BindingId>,
    /// Its parameters.
    pub params: Box<[PatternId]>,
    /// Its code.
    pub body: FunctionBody,
    /// The scope of its parameters and its body.
    pub scope: ScopeId,
    /// The comment that documents it: its own, or else that of the declarator, assignment or
    /// property whose value it is, also through `a || function() {}`, `?:` and `export default`.
    pub doc: Option<DocId>,
    /// `function /** number */ f()`, or Flow's `<T>(): number` as `@template` and `@type`.
    pub return_doc: Option<DocId>,
    /// What is true of it.
    pub flags: FunctionFlags,
    /// Its place.
    pub range: TextRange,
}

/// The forms of a [`Function`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[expect(missing_docs, reason = "named for the grammar")]
pub enum FunctionKind {
    Declaration,
    Expression,
    Arrow,
    Method,
    Getter,
    Setter,
    Constructor,
    StaticBlock,
}

/// The code of a [`Function`].
#[derive(Debug)]
pub enum FunctionBody {
    /// The statements in braces.
    Block(Box<[StmtId]>),
    /// The result of an arrow function.
    Expr(ExprId),
}

bitflags::bitflags! {
    /// Facts about a [`Function`].
    #[derive(Clone, Copy, Debug, PartialEq, Eq, Default)]
    pub struct FunctionFlags: u8 {
        /// `async`
        const ASYNC = 1;
        /// `function*`
        const GENERATOR = 1 << 1;
        /// It, or an arrow function in it, mentions `arguments`.
        const USES_ARGUMENTS = 1 << 2;
        /// It, or an arrow function in it, mentions `this`.
        const USES_THIS = 1 << 3;
        /// It has `return` with a value, or its body is an expression.
        const RETURNS_VALUE = 1 << 4;
        /// It has a `throw` of its own.
        const THROWS = 1 << 5;
        /// It comes from Flow's `declare`, so its empty body means nothing.
        const AMBIENT = 1 << 6;
        /// It has Flow's `%checks`. The test is what it returns, or its one statement if it is ambient.
        const PREDICATE = 1 << 7;
    }
}

/// A class declaration or expression.
#[derive(Debug)]
pub struct Class {
    /// The name after `class`.
    pub name: Option<Ident>,
    /// The variable of that name. An expression's is in `scope`.
    pub binding: Option<BindingId>,
    /// The expression after `extends`.
    pub extends: Option<ExprId>,
    /// Its members.
    pub members: Box<[PropertyId]>,
    /// The function of its `constructor` member.
    pub constructor: Option<FunctionId>,
    /// The expressions of its own and its members' decorators.
    pub decorators: Box<[ExprId]>,
    /// The scope of its body.
    pub scope: ScopeId,
    /// The comment that documents it, found as for [`Function::doc`].
    pub doc: Option<DocId>,
    /// Its place.
    pub range: TextRange,
}
