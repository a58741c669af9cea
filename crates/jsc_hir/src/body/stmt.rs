//! Statements, imports and exports.

use jsc_diagnostics::TextRange;
use jsc_jsdoc::Ident;
use la_arena::Idx;

use crate::{BindingId, ClassId, DocId, ExprId, FunctionId, PatternId};

/// A [`Stmt`] of a file.
pub type StmtId = Idx<Stmt>;

/// A statement.
#[derive(Debug)]
pub struct Stmt {
    /// Its form.
    pub kind: StmtKind,
    /// The last documentation comment before it. A declaration after `export` shares the export's.
    pub doc: Option<DocId>,
    /// Its place.
    pub range: TextRange,
}

/// The forms of a statement.
#[derive(Debug)]
#[non_exhaustive]
#[expect(missing_docs, reason = "fields are named for the grammar")]
pub enum StmtKind {
    /// A lone `;`.
    Empty,
    /// Broken code, or a Flow declaration whose meaning is all in its `doc`.
    Missing,
    Debugger,
    Expr(ExprId),
    Var {
        kind: VarKind,
        declarators: Box<[Declarator]>,
    },
    Function(FunctionId),
    Class(ClassId),
    Block(Box<[StmtId]>),
    If {
        test: ExprId,
        then: StmtId,
        otherwise: Option<StmtId>,
    },
    While {
        test: ExprId,
        body: StmtId,
    },
    DoWhile {
        body: StmtId,
        test: ExprId,
    },
    /// `init` is a [`StmtKind::Var`] or a [`StmtKind::Expr`].
    For {
        init: Option<StmtId>,
        test: Option<ExprId>,
        update: Option<ExprId>,
        body: StmtId,
    },
    /// `for (… in …)` or `for (… of …)`. `declares` is `None` when it assigns to existing places.
    ForEach {
        kind: ForEachKind,
        declares: Option<VarKind>,
        target: PatternId,
        source: ExprId,
        body: StmtId,
    },
    Switch {
        subject: ExprId,
        cases: Box<[Case]>,
    },
    /// `block`, `handler` and `finalizer` are [`StmtKind::Block`]s.
    Try {
        block: StmtId,
        caught: Option<PatternId>,
        handler: Option<StmtId>,
        finalizer: Option<StmtId>,
    },
    Return(Option<ExprId>),
    Throw(ExprId),
    Break(Option<Ident>),
    Continue(Option<Ident>),
    Labeled {
        label: Ident,
        body: StmtId,
    },
    With {
        object: ExprId,
        body: StmtId,
    },
    Import(Box<Import>),
    Export(Box<Export>),
}

/// The keyword of a variable declaration.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum VarKind {
    /// `var`
    Var,
    /// `let`
    Let,
    /// `const`, `using` or `await using`
    Const,
}

/// One `a = 1` of a variable declaration.
#[derive(Clone, Copy, Debug)]
pub struct Declarator {
    /// What is declared.
    pub target: PatternId,
    /// The initial value.
    pub value: Option<ExprId>,
    /// The target's own annotation, or else the statement's comment.
    pub doc: Option<DocId>,
}

/// What a [`StmtKind::ForEach`] goes through.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ForEachKind {
    /// `for (… in …)`
    In,
    /// `for (… of …)`
    Of,
    /// `for await (… of …)`
    AwaitOf,
}

/// A `case` or `default` clause.
#[derive(Debug)]
pub struct Case {
    /// `None` for `default`.
    pub test: Option<ExprId>,
    /// Its statements.
    pub body: Box<[StmtId]>,
    /// Its place.
    pub range: TextRange,
}

/// An `import` declaration.
#[derive(Debug)]
pub struct Import {
    /// The module, without quotes; the range includes them.
    pub specifier: Ident,
    /// Each name in the other module (`default` for a default import, `None` for `* as`), and the
    /// variable that stands for it here.
    pub names: Box<[(Option<Ident>, BindingId)]>,
}

/// An `export` declaration.
#[derive(Debug)]
pub enum Export {
    /// `export const a = 1`, `export class A {}`, Flow's `export type A = …`.
    Declaration(StmtId),
    /// `export default …`, holding a function, class or expression statement.
    Default(StmtId),
    /// `export {a as b}`: each local [`crate::ExprKind::Name`] and its exported name.
    Locals(Box<[(ExprId, Ident)]>),
    /// `export {a as b} from '…'`: the module, then each name there (`None` for `* as b`) and its
    /// exported name.
    From(Ident, Box<[(Option<Ident>, Ident)]>),
    /// `export * from '…'`
    All(Ident),
}
