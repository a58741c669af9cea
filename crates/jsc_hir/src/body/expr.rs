//! Expressions and patterns.

use jsc_diagnostics::{Name, TextRange};
use jsc_jsdoc::Ident;
use la_arena::Idx;

use crate::{BindingId, ClassId, DocId, FunctionId};

/// An [`Expr`] of a file.
pub type ExprId = Idx<Expr>;
/// A [`Property`] of a file.
pub type PropertyId = Idx<Property>;
/// A [`Pattern`] of a file.
pub type PatternId = Idx<Pattern>;

/// An expression. Parentheses leave no node, unless they make a cast.
#[derive(Debug)]
pub struct Expr {
    /// Its form.
    pub kind: ExprKind,
    /// Its place.
    pub range: TextRange,
}

/// The forms of an expression.
#[derive(Debug)]
#[non_exhaustive]
#[expect(missing_docs, reason = "fields are named for the grammar")]
pub enum ExprKind {
    /// Broken code, or a hole in an array.
    Missing,
    Null,
    Boolean(bool),
    Number(f64),
    BigInt,
    /// The cooked text. A long one is shortened by [`jsc_jsdoc::literal_name`], unless it names a
    /// module or namespace.
    String(Name),
    RegExp,
    /// A template with these substitutions. One without any is a [`ExprKind::String`].
    Template(Box<[ExprId]>),
    TaggedTemplate {
        tag: ExprId,
        substitutions: Box<[ExprId]>,
    },
    /// A variable. `binding` is `None` when this file does not declare it, as with `undefined`.
    Name {
        name: Name,
        binding: Option<BindingId>,
    },
    This,
    Super,
    NewTarget,
    ImportMeta,
    /// The `#x` of `#x in object`.
    PrivateName(Name),
    Array(Box<[ExprId]>),
    Object(Box<[PropertyId]>),
    Function(FunctionId),
    Class(ClassId),
    /// `object.name`; a private name keeps its `#`. `optional` is true for the `?.` link only.
    Member {
        object: ExprId,
        name: Ident,
        optional: bool,
    },
    Index {
        object: ExprId,
        index: ExprId,
        optional: bool,
    },
    Call {
        callee: ExprId,
        arguments: Box<[ExprId]>,
        optional: bool,
    },
    New {
        callee: ExprId,
        arguments: Box<[ExprId]>,
    },
    /// Encloses a whole chain that has `?.` in it: where a short circuit ends.
    OptionalChain(ExprId),
    /// `import(…)`, with its arguments.
    Import(Box<[ExprId]>),
    /// `...x` among arguments or array elements.
    Spread(ExprId),
    Unary {
        op: UnaryOp,
        operand: ExprId,
    },
    /// `++` or `--`
    Update {
        operand: ExprId,
        prefix: bool,
    },
    Binary {
        op: BinaryOp,
        left: ExprId,
        right: ExprId,
    },
    /// `target = value`, or with an `op`, `target += value`. When the assignment is a whole
    /// statement, `doc` is that statement's.
    Assign {
        op: Option<BinaryOp>,
        target: ExprId,
        value: ExprId,
        doc: Option<DocId>,
    },
    /// `[a, b] = value`
    Destructure {
        target: PatternId,
        value: ExprId,
    },
    Conditional {
        test: ExprId,
        then: ExprId,
        otherwise: ExprId,
    },
    Sequence(Box<[ExprId]>),
    Await(ExprId),
    Yield {
        value: Option<ExprId>,
        delegates: bool,
    },
    /// `/** @type {T} */ (value)`, the same with `@satisfies`, or Flow's `(value: T)`.
    Cast {
        doc: DocId,
        value: ExprId,
    },
    /// `/** @lends {a.prototype} */ {…}`
    Lends {
        doc: DocId,
        object: ExprId,
    },
    /// A JSX element or fragment, with the expressions in it: component names, attribute values
    /// and children.
    Jsx(Box<[ExprId]>),
}

/// A prefix operator.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[expect(missing_docs, reason = "named for the operators")]
pub enum UnaryOp {
    Plus,
    Minus,
    Not,
    BitNot,
    Typeof,
    Void,
    Delete,
}

/// An infix operator.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[expect(missing_docs, reason = "named for the operators")]
pub enum BinaryOp {
    Add,
    Subtract,
    Multiply,
    Divide,
    Remainder,
    Power,
    ShiftLeft,
    ShiftRight,
    ShiftRightUnsigned,
    BitAnd,
    BitOr,
    BitXor,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
    Equal,
    NotEqual,
    StrictEqual,
    StrictNotEqual,
    In,
    Instanceof,
    And,
    Or,
    Coalesce,
}

/// An entry of an object literal or a member of a class.
#[derive(Debug)]
pub struct Property {
    /// Its form.
    pub kind: PropertyKind,
    /// Its key.
    pub key: Key,
    /// Its value: an [`ExprKind::Function`] for methods, accessors, constructors and static
    /// blocks. Only a field can lack one.
    pub value: Option<ExprId>,
    /// Whether it is `static`.
    pub is_static: bool,
    /// The comment before it.
    pub doc: Option<DocId>,
    /// Its place.
    pub range: TextRange,
}

/// The forms of a [`Property`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PropertyKind {
    /// `a: 1`
    Value,
    /// `a`
    Shorthand,
    /// `...a`
    Spread,
    /// `a() {}`
    Method,
    /// `get a() {}`
    Getter,
    /// `set a(x) {}`
    Setter,
    /// `constructor() {}` in a class.
    Constructor,
    /// `a = 1;` in a class.
    Field,
    /// `static {}`
    StaticBlock,
}

/// The key of a property.
#[derive(Clone, Copy, Debug)]
pub enum Key {
    /// `a` or `#a`
    Name(Ident),
    /// `'a'` or `1`, as the string that it stands for.
    Quoted(Ident),
    /// `[a]`
    Computed(ExprId),
    /// A spread or a static block has no key.
    None,
}

/// The target of a declaration, a parameter or a destructuring assignment.
#[derive(Debug)]
pub struct Pattern {
    /// Its form.
    pub kind: PatternKind,
    /// The `= 1` of a parameter or of a nested pattern.
    pub default: Option<ExprId>,
    /// Whether it follows `...`.
    pub rest: bool,
    /// Flow's `a?: T`.
    pub optional: bool,
    /// An annotation on this very pattern: `/** number */ a`, or Flow's `a: number`.
    pub doc: Option<DocId>,
    /// Its place, without the default.
    pub range: TextRange,
}

/// The forms of a [`Pattern`].
#[derive(Debug)]
pub enum PatternKind {
    /// Broken code, or a hole in an array pattern.
    Missing,
    /// A name that is declared here.
    Binding(BindingId),
    /// A variable or property that is assigned to.
    Target(ExprId),
    /// `[a, b]`
    Array(Box<[PatternId]>),
    /// `{a, b: c}`. The key of a rest pattern is [`Key::None`].
    Object(Box<[(Key, PatternId)]>),
}
