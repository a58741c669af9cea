//! A documentation comment and its tags.

use jsc_diagnostics::{Name, TextRange};

use crate::{Ident, Path, TypeExpr, TypeParameter};

/// What is stated about a declaration: one `/** … */` comment, or one [`crate::Annotation`].
#[derive(Clone, Debug, PartialEq)]
pub struct Doc {
    /// The place of the whole comment.
    pub range: TextRange,
    /// How it is written.
    pub style: DocStyle,
    /// Which marker tags it has.
    pub flags: DocFlags,
    /// In written order. Tags that belong to a `@typedef`, `@callback`, `@overload` or an outer
    /// `@param` are inside that tag.
    pub tags: Box<[Tag]>,
}

/// The ways to write an annotation.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DocStyle {
    /// A comment with prose and tags.
    Block,
    /// `/** number */`: one [`TagKind::Type`], without the tag.
    Inline,
    /// In Flow's syntax.
    Flow,
}

bitflags::bitflags! {
    /// The tags whose presence alone says something.
    #[derive(Clone, Copy, Debug, PartialEq, Eq, Default)]
    pub struct DocFlags: u32 {
        /// `@constructor` or `@class`
        const CONSTRUCTOR = 1;
        /// `@interface` or `@record`
        const INTERFACE = 1 << 1;
        /// `@record`
        const RECORD = 1 << 2;
        /// `@enum`
        const ENUM = 1 << 3;
        /// `@typedef` or `@callback`
        const TYPEDEF = 1 << 4;
        /// `@const`, `@constant`, `@define` or `@desc`
        const CONST = 1 << 5;
        /// `@define`
        const DEFINE = 1 << 6;
        /// `@final`
        const FINAL = 1 << 7;
        /// `@abstract`
        const ABSTRACT = 1 << 8;
        /// `@override` or `@inheritDoc`
        const OVERRIDE = 1 << 9;
        /// `@struct`
        const STRUCT = 1 << 10;
        /// `@dict`
        const DICT = 1 << 11;
        /// `@unrestricted`
        const UNRESTRICTED = 1 << 12;
        /// `@private`
        const PRIVATE = 1 << 13;
        /// `@protected`
        const PROTECTED = 1 << 14;
        /// `@package`
        const PACKAGE = 1 << 15;
        /// `@public`
        const PUBLIC = 1 << 16;
        /// `@deprecated`
        const DEPRECATED = 1 << 17;
        /// `@export`
        const EXPORT = 1 << 18;
        /// `@readonly`
        const READONLY = 1 << 19;
        /// `@externs`
        const EXTERNS = 1 << 20;
        /// `@fileoverview`, `@file`, `@overview`, `@externs` or `@typeSummary`
        const FILE_OVERVIEW = 1 << 21;
        /// `@license` or `@preserve`
        const LICENSE = 1 << 22;
        /// `@implicitCast`
        const IMPLICIT_CAST = 1 << 23;
        /// `@nocollapse`
        const NO_COLLAPSE = 1 << 24;
        /// `@typeSummary`
        const TYPE_SUMMARY = 1 << 25;
        /// `@suppress`
        const SUPPRESS = 1 << 26;
        /// `@template`
        const TEMPLATE = 1 << 27;
        /// Prose before the first tag.
        const DESCRIPTION = 1 << 28;
        /// `@param`, `@return` or `@this`
        const SIGNATURE = 1 << 29;
    }
}

/// One tag.
#[derive(Clone, Debug, PartialEq)]
pub struct Tag {
    /// The word after `@`, as written; the range includes the `@`.
    pub name: Ident,
    /// From the `@` to the end of what the tag declares, without its prose.
    pub range: TextRange,
    /// What it says.
    pub kind: TagKind,
}

/// What a tag says. Synonyms share a variant.
#[derive(Clone, Debug, PartialEq)]
pub enum TagKind {
    /// `@type {T}`, and the type in `@const {T}`, `@private {T}`, `@define {T}` and their kin.
    Type(TypeExpr),
    /// `@param`
    Param(Box<Param>),
    /// `@return`, whose type may be missing.
    Return(Option<TypeExpr>),
    /// `@this`
    This(TypeExpr),
    /// `@extends` or `@augments`
    Extends(TypeExpr),
    /// `@implements`
    Implements(TypeExpr),
    /// `@enum`, whose type may be missing.
    Enum(Option<TypeExpr>),
    /// `@typedef` or `@callback`
    Alias(Box<TypeAlias>),
    /// `@overload`, with the `@template`, `@param`, `@this` and `@return` tags of that signature.
    Overload(Box<Doc>),
    /// `@template`
    Template(Box<[TypeParameter]>),
    /// `@satisfies`
    Satisfies(TypeExpr),
    /// `@throws`, whose type may be missing.
    Throws(Option<TypeExpr>),
    /// `@import`
    Import(Box<Import>),
    /// `@suppress {a, b}`
    Suppress(Box<[Ident]>),
    /// `@lends {a.b}`
    Lends(Path),
    /// `@closurePrimitive {asserts.truthy}`, with the dotted name whole.
    ClosurePrimitive(Name),
    /// `@deprecated`, with the range of its explanation.
    Deprecated(TextRange),
    /// `@tstype {T}`: what a built-in declaration's type is under TypeScript's rules.
    TypeScriptType(TypeExpr),
    /// A known tag that carries nothing, or nothing that the checker reads.
    Marker,
    /// A tag that Closure does not know.
    Unknown,
}

/// `@param` or `@property`.
#[derive(Clone, Debug, PartialEq)]
pub struct Param {
    /// The name; for `options.size`, the last part.
    pub name: Option<Ident>,
    /// The type, with any `=` or `...` kept.
    pub ty: Option<TypeExpr>,
    /// Whether the name is in square brackets.
    pub bracketed: bool,
    /// The tags that follow for `name.x` or `name[].x`.
    pub properties: Vec<Param>,
    /// The place of the whole tag, without its prose.
    pub range: TextRange,
}

/// `@typedef` or `@callback`.
#[derive(Clone, Debug, PartialEq)]
pub struct TypeAlias {
    /// The name in the tag. In Closure's style there is none, and the code below supplies it.
    pub name: Option<Path>,
    /// The type in braces, or that of a following `@type`.
    pub ty: Option<TypeExpr>,
    /// The `@property` tags that follow.
    pub properties: Vec<Param>,
    /// For `@callback`: the `@param`, `@this` and `@return` tags that follow.
    pub signature: Option<Doc>,
}

/// `@import {A, B as C} from './a.js'`
#[derive(Clone, Debug, PartialEq)]
pub struct Import {
    /// The module, without quotes.
    pub specifier: Ident,
    /// What is brought into scope.
    pub names: Vec<ImportedName>,
}

/// One name that an import brings into scope.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ImportedName {
    /// The name in the other module: `default` for a default import, `None` for `* as`.
    pub imported: Option<Ident>,
    /// The name here.
    pub local: Ident,
}

impl Doc {
    /// A comment at `range` that says nothing.
    pub fn empty(range: TextRange) -> Self {
        Self { range, style: DocStyle::Block, flags: DocFlags::empty(), tags: Box::default() }
    }

    /// Whether any of `flags` is set.
    pub fn has(&self, flags: DocFlags) -> bool {
        self.flags.intersects(flags)
    }

    /// The type of the thing documented.
    pub fn declared_type(&self) -> Option<&TypeExpr> {
        self.tags.iter().find_map(|tag| match &tag.kind {
            TagKind::Type(ty) => Some(ty),
            _ => None,
        })
    }

    /// The `@param` tags.
    pub fn params(&self) -> impl Iterator<Item = &Param> {
        self.tags.iter().filter_map(|tag| match &tag.kind {
            TagKind::Param(param) => Some(&**param),
            _ => None,
        })
    }

    /// The type of `@return`.
    pub fn return_type(&self) -> Option<&TypeExpr> {
        self.tags.iter().find_map(|tag| match &tag.kind {
            TagKind::Return(ty) => ty.as_ref(),
            _ => None,
        })
    }

    /// The type of `@this`.
    pub fn this_type(&self) -> Option<&TypeExpr> {
        self.tags.iter().find_map(|tag| match &tag.kind {
            TagKind::This(ty) => Some(ty),
            _ => None,
        })
    }

    /// The type of `@enum`.
    pub fn enum_type(&self) -> Option<&TypeExpr> {
        self.tags.iter().find_map(|tag| match &tag.kind {
            TagKind::Enum(ty) => ty.as_ref(),
            _ => None,
        })
    }

    /// The types of `@extends`.
    pub fn extended(&self) -> impl Iterator<Item = &TypeExpr> {
        self.tags.iter().filter_map(|tag| match &tag.kind {
            TagKind::Extends(ty) => Some(ty),
            _ => None,
        })
    }

    /// The types of `@implements`.
    pub fn implemented(&self) -> impl Iterator<Item = &TypeExpr> {
        self.tags.iter().filter_map(|tag| match &tag.kind {
            TagKind::Implements(ty) => Some(ty),
            _ => None,
        })
    }

    /// The parameters of all `@template` tags.
    pub fn type_parameters(&self) -> impl Iterator<Item = &TypeParameter> {
        self.tags.iter().flat_map(|tag| match &tag.kind {
            TagKind::Template(parameters) => &**parameters,
            _ => &[],
        })
    }

    /// The `@typedef` and `@callback` tags.
    pub fn aliases(&self) -> impl Iterator<Item = &TypeAlias> {
        self.tags.iter().filter_map(|tag| match &tag.kind {
            TagKind::Alias(alias) => Some(&**alias),
            _ => None,
        })
    }

    /// The names in all `@suppress` tags.
    pub fn suppressed(&self) -> impl Iterator<Item = Ident> {
        self.tags.iter().flat_map(|tag| match &tag.kind {
            TagKind::Suppress(names) => names.iter().copied(),
            _ => [].iter().copied(),
        })
    }
}
