//! Gives arenas and lists their final size at once.
//!
//! They last for the whole run, and one that has grown by doubling is up to half empty.

use jsc_syntax::Parse;
use jsc_syntax::SyntaxKind::{self, *};
use la_arena::Arena;
use smallvec::SmallVec;

/// An arena with room for what the nodes of `kinds` become. Broken code can still outgrow it.
pub(super) fn arena_for<T>(syntax: &Parse, kinds: &[SyntaxKind]) -> Arena<T> {
    Arena::with_capacity(kinds.iter().map(|&kind| syntax.node_count(kind)).sum())
}

/// Collects a list, with one allocation if it is short.
pub(super) fn boxed<T: Copy>(items: impl Iterator<Item = T>) -> Box<[T]> {
    let mut list = SmallVec::<[T; 16]>::new();
    for item in items {
        list.push(item);
    }
    list[..].into()
}

pub(super) const FUNCTIONS: &[SyntaxKind] =
    &[FunctionDecl, FunctionExpr, ArrowExpr, Method, StaticBlock, DeclareFunction];

pub(super) const CLASSES: &[SyntaxKind] = &[ClassDecl, ClassExpr, DeclareClass];

pub(super) const PROPERTIES: &[SyntaxKind] =
    &[Property, ShorthandProperty, Spread, Method, Field, StaticBlock];

#[rustfmt::skip]
pub(super) const PATTERNS: &[SyntaxKind] = &[
    Name, ArrayPattern, ObjectPattern, PropertyPattern, ShorthandPattern, ForInStmt, ForOfStmt,
];

#[rustfmt::skip]
pub(super) const EXPRESSIONS: &[SyntaxKind] = &[
    NameRef, Literal, ThisExpr, SuperExpr, TemplateExpr, TaggedTemplateExpr, ArrayExpr, ObjectExpr,
    FunctionExpr, ArrowExpr, ClassExpr, ParenExpr, MemberExpr, IndexExpr, CallExpr, NewExpr,
    ImportCallExpr, ImportMetaExpr, NewTargetExpr, UnaryExpr, UpdateExpr, AwaitExpr, YieldExpr,
    BinaryExpr, PrivateInExpr, ConditionalExpr, AssignExpr, SequenceExpr, CastExpr, JsxElement,
    ErrorExpr, Spread, Hole, Method, StaticBlock,
];

#[rustfmt::skip]
pub(super) const STATEMENTS: &[SyntaxKind] = &[
    ExprStmt, VarDecl, FunctionDecl, ClassDecl, Block, EmptyStmt, IfStmt, ForStmt, ForInStmt,
    ForOfStmt, WhileStmt, DoWhileStmt, SwitchStmt, ReturnStmt, ThrowStmt, BreakStmt, ContinueStmt,
    TryStmt, LabeledStmt, WithStmt, DebuggerStmt, ImportDecl, ExportDecl, ExportDefault,
    ExportNamed, ExportAll, TypeAlias, OpaqueType, InterfaceDecl, EnumDecl, DeclareFunction,
    DeclareClass, DeclareModule, DeclareModuleExports, ErrorStmt,
];
