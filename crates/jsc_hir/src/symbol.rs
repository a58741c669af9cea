//! Symbols: the variables and dotted names that declarations give meaning to.
//!
//! Typed JavaScript declares nearly everything by assignment, so `ns.Point.prototype.x = 0` makes
//! a chain of four symbols, of which only the last has a declaration here. Linking merges the
//! chains of all files into one tree.

use jsc_diagnostics::{FileId, Name, Span, TextRange};

use smallvec::SmallVec;

use crate::members::Members;
use crate::{ClassId, DocId, ExprId, FunctionId, Node, PatternId, ScopeId};

/// A [`Symbol`] of a program. Ids are ordered by the id of their file and never depend on thread timing.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct SymbolId {
    pub(crate) file: FileId,
    pub(crate) index: u32,
}

impl SymbolId {
    /// The file whose table holds the symbol. Its declarations may be in others.
    pub fn file(self) -> FileId {
        self.file
    }

    /// Its position in that table.
    pub fn index(self) -> usize {
        self.index as usize
    }

    /// The id as one number.
    pub fn to_bits(self) -> u64 {
        (self.file.index() as u64) << 32 | u64::from(self.index)
    }

    /// The inverse of [`SymbolId::to_bits`].
    pub fn from_bits(bits: u64) -> Self {
        Self { file: FileId::new((bits >> 32) as usize), index: bits as u32 }
    }
}

/// How a symbol hangs on its parent.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Slot {
    /// A variable, or the property `parent.name`.
    Named(Name),
    /// `parent.prototype`
    Prototype,
    /// What `this` is in the constructor `parent` and in its methods.
    Instance,
    /// The holder of names that are types but not values, such as `@typedef {…} parent.Name`.
    Types,
    /// What a module exports.
    Exports,
    /// A function or class that is not assigned to a name.
    Anonymous,
}

impl Slot {
    /// The slot of the property `name`.
    pub fn property(name: Name) -> Self {
        if name == "prototype" { Self::Prototype } else { Self::Named(name) }
    }

    /// The name, if it has one.
    pub fn name(self) -> Option<Name> {
        match self {
            Self::Named(name) => Some(name),
            _ => None,
        }
    }
}

/// A variable or a dotted name, with all that the program declares about it.
#[derive(Clone, Debug)]
pub struct Symbol {
    /// Its name or role.
    pub slot: Slot,
    /// The symbol before the dot.
    pub parent: Option<SymbolId>,
    /// In order of authority: the user's externs, built-ins, then code in input order.
    pub declarations: SmallVec<[Declaration; 1]>,
    pub(crate) members: Option<Box<Members>>,
    pub(crate) alias: Option<Box<Reference>>,
    pub(crate) merged_into: Option<SymbolId>,
}

impl Symbol {
    pub(crate) fn new(slot: Slot, parent: Option<SymbolId>) -> Self {
        let declarations = SmallVec::new();
        Self { slot, parent, declarations, members: None, alias: None, merged_into: None }
    }

    /// The symbol in `slot`.
    #[inline]
    pub fn member(&self, slot: Slot) -> Option<SymbolId> {
        self.members.as_ref()?.get(slot)
    }

    /// Its properties, in the order of their first mention.
    pub fn properties(&self) -> impl Iterator<Item = (Name, SymbolId)> {
        let members = self.members.iter().flat_map(|members| members.iter());
        members.filter_map(|(slot, member)| Some((slot.name()?, member)))
    }

    /// Whether its only value is written as another name, an import or a `require`.
    pub fn is_alias(&self) -> bool {
        self.alias.is_some()
    }
}

/// One place that declares or assigns a symbol.
#[derive(Clone, Copy, Debug)]
pub struct Declaration {
    /// The file, in which the ids below are valid.
    pub file: FileId,
    /// What it gives the symbol.
    pub kind: DeclarationKind,
    /// Its annotation.
    pub doc: Option<DocId>,
    /// The statement, assignment, pattern or property that makes it.
    pub node: Option<Node>,
    /// The innermost function around it.
    pub function: Option<FunctionId>,
    /// The declared name.
    pub range: TextRange,
    /// Facts about how it is written.
    pub flags: DeclarationFlags,
}

impl Declaration {
    /// The place of the declared name.
    pub fn span(&self) -> Span {
        Span::new(self.file, self.range)
    }
}

/// What a [`Declaration`] gives its symbol.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum DeclarationKind {
    /// Nothing but an annotation: `var a;` or `a.b;`.
    Stub,
    /// A function, a method, or a function expression as the value.
    Function(FunctionId),
    /// A class, declared or as the value.
    Class(ClassId),
    /// An object literal, whose entries are members of the symbol.
    Object(ExprId),
    /// Any other value.
    Value(ExprId),
    /// `get a() {}`
    Getter(FunctionId),
    /// `set a(x) {}`
    Setter(FunctionId),
    /// The parameter at this position.
    Parameter(FunctionId, u32),
    /// A part of a destructured value, a loop variable, or a caught exception.
    Pattern(PatternId),
    /// An import or an export of another name.
    Import,
    /// `goog.provide` of it or of a name under it.
    Provide,
    /// The `@typedef` or `@callback` at this position among the tags of its annotation.
    TypeAlias(u32),
    /// `Object.defineProperty`, with the descriptor.
    Descriptor(ExprId),
    /// What a helper of Closure Library adds to a class.
    Helper(Helper),
    /// The item with this scope, in a file that only declares.
    Item(ScopeId),
    /// The member at this position of such a class or interface.
    ItemMember(ScopeId, u32),
    /// A call of `Polymer`, which makes a class of this descriptor.
    Element(ExprId),
    /// A property that a framework adds. Unless an annotation says more, its values are those of
    /// the global constructor of this name.
    Generated(Name),
    /// The method that sets such a property.
    GeneratedSetter(Name),
}

/// The members that helpers of Closure Library add to a class.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Helper {
    /// `superClass_`, from `goog.inherits` with this parent.
    SuperClass(ExprId),
    /// `base`, from `goog.inherits`.
    Base,
    /// `getInstance`, from `goog.addSingletonGetter`.
    GetInstance,
    /// `instance_`, from `goog.addSingletonGetter`.
    Instance,
}

bitflags::bitflags! {
    /// How a [`Declaration`] is written.
    #[derive(Clone, Copy, Debug, PartialEq, Eq, Default)]
    pub struct DeclarationFlags: u8 {
        /// `a['b'] = …`
        const QUOTED = 1;
        /// A branch comes before it in its function, so variables may be narrowed there.
        const AFTER_BRANCH = 1 << 1;
        /// It is inside a branch or a loop.
        const CONDITIONAL = 1 << 2;
        /// It is a field, or assigns to `this` in the constructor itself.
        const IN_CONSTRUCTOR = 1 << 3;
        /// It is an entry of an object literal.
        const IN_LITERAL = 1 << 4;
        /// It is `const`, or an export, which cannot change.
        const CONSTANT = 1 << 5;
        /// It is an assignment expression.
        const ASSIGNMENT = 1 << 6;
    }
}

/// What an alias stands for: `root.path`.
#[derive(Clone, Debug)]
pub(crate) struct Reference {
    pub(crate) root: Root,
    pub(crate) path: SmallVec<[Name; 2]>,
}

impl Reference {
    pub(crate) fn to(root: Root) -> Self {
        Self { root, path: SmallVec::new() }
    }

    pub(crate) fn then(mut self, name: impl Into<Option<Name>>) -> Self {
        self.path.extend(name.into());
        self
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Root {
    Symbol(SymbolId),
    /// `goog.require('a.b')`
    Namespace(Name),
    /// The exports of the module that this file calls by this specifier.
    Module(FileId, Name),
    /// A name as it is seen from this scope of a file that only declares.
    Scoped(FileId, ScopeId, Name),
    /// Something whose declaration is not read.
    Unread,
}
