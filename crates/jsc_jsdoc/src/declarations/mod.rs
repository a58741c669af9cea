//! TypeScript's declarations.
//!
//! A dependency's declarations are large and mostly unused. So a file is only skimmed for an
//! [`Outline`] of names and places, and the [`Body`] of a declaration is parsed on first use.

mod bodies;
mod constants;
mod modules;
mod outline;
mod skipping;
mod values;

use std::sync::OnceLock;

use jsc_diagnostics::{Name, TextRange};
use smallvec::SmallVec;

use crate::types::Host;
use crate::{Doc, DocError, Ident, Literal};

/// The kinds of file that have an [`Outline`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Language {
    /// `.d.ts`
    Declarations,
    /// `.ts`, whose code is passed over.
    Source,
    /// `.json`: a module that exports one value.
    Json,
}

impl Language {
    /// The language that the extension of `path` stands for.
    pub fn of_path(path: &str) -> Option<Self> {
        let name = path.rsplit(['/', '\\']).next()?;
        match name.rsplit_once('.')?.1.to_ascii_lowercase().as_str() {
            "json" => Some(Self::Json),
            // `a.d.css.ts` declares `a.css`.
            "ts" | "mts" | "cts" if name.contains(".d.") => Some(Self::Declarations),
            "ts" | "mts" | "cts" | "tsx" => Some(Self::Source),
            _ => None,
        }
    }

    fn host(self) -> Host {
        match self {
            Self::Declarations => Host::Declarations,
            Self::Source => Host::Source,
            Self::Json => Host::Json,
        }
    }
}

/// What one file declares, and where.
#[derive(Debug)]
#[non_exhaustive]
pub struct Outline {
    /// What it is written in.
    pub language: Language,
    /// In written order, each after the one that it is in. The first is the file itself.
    pub items: Vec<Item>,
    /// Whether its top-level names are its own.
    pub is_module: bool,
    /// The modules that it names, each with whether it does so by `require`.
    pub specifiers: Vec<(Ident, bool)>,
    /// The faults that skimming found. Each [`Body`] has its own.
    pub errors: Vec<DocError>,
}

/// One declaration, import or export.
#[derive(Debug)]
#[non_exhaustive]
pub struct Item {
    /// What it is.
    pub kind: ItemKind,
    /// The name that it declares or exports, or the specifier of a module.
    pub name: Ident,
    /// The position of the item that it is in.
    pub parent: u32,
    /// How it is written.
    pub flags: ItemFlags,
    /// The place of all that follows its name.
    pub rest: TextRange,
    body: OnceLock<Box<Body>>,
}

/// The forms of an [`Item`].
#[derive(Debug, PartialEq)]
#[non_exhaustive]
pub enum ItemKind {
    /// The top level.
    File,
    /// `var`, `let` or `const`
    Variable,
    /// A value that is written as an expression alone, as after `export default`.
    Expression,
    /// One signature of a function.
    Function,
    /// `class`
    Class,
    /// `interface`
    Interface,
    /// `type`
    Alias,
    /// `enum`
    Enum,
    /// A member of an enum, with its value if that is constant.
    EnumMember(Option<Literal>),
    /// `namespace`
    Namespace,
    /// `declare module 'name'`
    Module,
    /// `declare global`
    Global,
    /// One name of an `import`.
    Import(Box<Target>),
    /// One name of an `export {…}`, or `export default name`.
    Export(Box<Target>),
    /// `export * from 'name'`
    ExportAll,
    /// `export = a.b`
    ExportAssignment(Box<Target>),
    /// `export as namespace name`
    GlobalName,
}

/// What an import or an export stands for.
#[derive(Debug, PartialEq)]
pub struct Target {
    /// The module that the path starts in. Without one it starts with a name in scope.
    pub module: Option<Name>,
    /// The names between the dots.
    pub path: SmallVec<[Name; 2]>,
}

bitflags::bitflags! {
    /// How an [`Item`] is written.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
    pub struct ItemFlags: u16 {
        /// `export`
        const EXPORTED = 1;
        /// `export default`
        const DEFAULT = 1 << 1;
        /// `const`
        const CONST = 1 << 2;
        /// `abstract`
        const ABSTRACT = 1 << 3;
        /// It has `declare`, or is inside something that has, or is in a declaration file.
        const AMBIENT = 1 << 4;
        /// A function with code, which overloads hide.
        const IMPLEMENTATION = 1 << 5;
        /// A block with `export {…}` or `export =`, which exports only what it says it does.
        const LISTS_EXPORTS = 1 << 6;
        /// A namespace with more than types in it.
        const HAS_VALUES = 1 << 7;
        /// A module without a block, all of which is `any`.
        const SHORTHAND = 1 << 8;
        /// `let`
        const LEXICAL = 1 << 9;
    }
}

/// What a declaration states.
#[derive(Debug)]
#[non_exhaustive]
pub struct Body {
    /// Its type parameters, its supertypes, and the type that it has or names.
    pub doc: Doc,
    /// The members of a class or an interface, in written order.
    pub members: Vec<DeclaredMember>,
    /// What could not be read.
    pub errors: Vec<DocError>,
    /// The positions of the members, sorted so that those with one key are together.
    by_key: Vec<u32>,
    computed: Vec<u32>,
}

/// One member of a class or an interface. Each overload and each accessor is one.
#[derive(Debug)]
#[non_exhaustive]
pub struct DeclaredMember {
    /// What it is.
    pub kind: MemberKind,
    /// Its name. That of a signature is [`MemberKind::key`].
    pub name: Ident,
    /// Its type and its modifiers. The type of an index signature is a record with just that.
    pub doc: Doc,
    /// `static`
    pub is_static: bool,
    /// `a?: T`
    pub is_optional: bool,
}

/// The forms of a [`DeclaredMember`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum MemberKind {
    /// `a: T`
    Property,
    /// `a(): T`
    Method,
    /// `get a(): T`
    Getter,
    /// `set a(value: T)`
    Setter,
    /// `(): T` or `new (): T`
    Signature,
    /// `[key: K]: T`
    Index,
    /// `constructor()`
    Constructor,
}

impl MemberKind {
    /// What stands for the name of a member that has none. No property is called so.
    pub fn key(self) -> Option<&'static str> {
        match self {
            Self::Signature => Some("@@()"),
            Self::Index => Some("@@[]"),
            Self::Constructor => Some("@@constructor()"),
            Self::Property | Self::Method | Self::Getter | Self::Setter => None,
        }
    }
}

impl Outline {
    /// Skims `text`.
    pub fn of(text: &str, language: Language) -> Self {
        outline::skim(text, language)
    }

    /// The body of the item at `position`. `text` is what was skimmed.
    pub fn body(&self, position: u32, text: &str) -> &Body {
        let item = &self.items[position as usize];
        item.body.get_or_init(|| Box::new(bodies::parse(item, text, self.language.host())))
    }
}

impl Item {
    /// Whether it declares something that exists at run time.
    pub fn is_value(&self) -> bool {
        use ItemKind::*;
        match self.kind {
            Variable | Expression | Function | Class | Enum | EnumMember(_) | Module => true,
            Namespace => self.flags.contains(ItemFlags::HAS_VALUES),
            _ => false,
        }
    }

    /// Whether it declares a type.
    pub fn is_type(&self) -> bool {
        use ItemKind::*;
        matches!(self.kind, Class | Interface | Alias | Enum | EnumMember(_))
    }
}

impl Body {
    /// The members whose key is `[a.b]`, which is then their name.
    pub fn computed_members(&self) -> impl Iterator<Item = &DeclaredMember> {
        self.computed.iter().map(|&it| &self.members[it as usize])
    }

    /// The members called `name` with their positions, in written order.
    pub fn members_named(&self, name: Name) -> impl Iterator<Item = (u32, &DeclaredMember)> {
        let member = |position: u32| &self.members[position as usize];
        let first = self
            .by_key
            .partition_point(|&it| member(it).name.name.as_char_ptr() < name.as_char_ptr());
        let from_first = self.by_key[first..].iter().map(move |&it| (it, member(it)));
        from_first.take_while(move |(_, it)| it.name.name == name)
    }
}
