//! Types as they are written.

use std::hash::{DefaultHasher, Hasher};

use jsc_diagnostics::{Name, TextRange, intern};
use smallvec::SmallVec;

/// A name and its place.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Ident {
    /// The text.
    pub name: Name,
    /// The place.
    pub range: TextRange,
}

/// A dotted name such as `goog.events.Key`.
#[derive(Clone, Debug, PartialEq)]
pub struct Path {
    /// The parts between the dots. Empty only after `import('…')`.
    pub segments: SmallVec<[Name; 3]>,
    /// The place of the whole name.
    pub range: TextRange,
}

/// A written type.
#[derive(Clone, Debug, PartialEq)]
pub struct TypeExpr {
    /// Its form.
    pub kind: TypeExprKind,
    /// Its place.
    pub range: TextRange,
}

impl TypeExpr {
    /// TypeScript's reading of this union, if it differs. `function(): A|B` is parsed as Closure
    /// reads it, `(function(): A)|B`; to TypeScript it is `function(): (A|B)`.
    pub fn with_typescript_precedence(&self) -> Option<TypeExpr> {
        let TypeExprKind::Union(members) = &self.kind else { return None };
        let position = members.iter().position(TypeExpr::ends_in_open_result)?;
        let (before, after) = members.split_at(position + 1);
        let mut kept = before.to_vec();
        kept[position].extend_result(after, self.range);
        Some(match position {
            0 => kept.remove(0),
            _ => TypeExpr { kind: TypeExprKind::Union(kept.into()), range: self.range },
        })
    }

    fn ends_in_open_result(&self) -> bool {
        match &self.kind {
            TypeExprKind::Function(function) => {
                function.result_meets_bar && !function.is_abstract()
            }
            TypeExprKind::Nullable(inner) | TypeExprKind::NonNull(inner) => {
                inner.ends_in_open_result()
            }
            _ => false,
        }
    }

    fn extend_result(&mut self, more: &[TypeExpr], whole: TextRange) {
        self.range = self.range.cover_offset(whole.end());
        match &mut self.kind {
            TypeExprKind::Nullable(inner) | TypeExprKind::NonNull(inner) => {
                inner.extend_result(more, whole)
            }
            TypeExprKind::Function(function) => {
                function.result_meets_bar = false;
                function.returns = function.returns.take().map(|first| TypeExpr {
                    range: first.range.cover_offset(whole.end()),
                    kind: TypeExprKind::Union([first].into_iter().chain(more.to_vec()).collect()),
                });
            }
            _ => {}
        }
    }
}

/// The forms of a written type. Parentheses leave no node of their own.
#[derive(Clone, Debug, PartialEq)]
pub enum TypeExprKind {
    /// Text that is not a type.
    Error,
    /// `*`
    Star,
    /// `?` on its own.
    Question,
    /// `a.B` or `a.B<T>`. Keywords such as `string`, `null`, `void`, `any` and `this` are names.
    Name(Path, Box<[TypeExpr]>),
    /// `import('./a').B<T>`: the specifier, the path after it, and the arguments.
    Import(Ident, Box<Path>, Box<[TypeExpr]>),
    /// `typeof a.b` or `typeof import('./a')`.
    Typeof(Box<TypeExpr>),
    /// `?T` or `T?`
    Nullable(Box<TypeExpr>),
    /// `!T` or `T!`
    NonNull(Box<TypeExpr>),
    /// `T=`
    Optional(Box<TypeExpr>),
    /// `...T`. A bare `...` holds [`TypeExprKind::Question`].
    Rest(Box<TypeExpr>),
    /// `A|B`
    Union(Box<[TypeExpr]>),
    /// `A & B`
    Intersection(Box<[TypeExpr]>),
    /// `T[]`
    Array(Box<TypeExpr>),
    /// `[A, B]`
    Tuple(Box<[TupleElement]>),
    /// `{a: T}`
    Object(Box<ObjectType>),
    /// `function(A): R` or `(a: A) => R`
    Function(Box<FunctionType>),
    /// `'a'`, `1`, `true`, `1n`
    Literal(Literal),
    /// `keyof T`
    Keyof(Box<TypeExpr>),
    /// `T[K]`
    Indexed(Box<TypeExpr>, Box<TypeExpr>),
    /// `readonly T[]`
    Readonly(Box<TypeExpr>),
    /// `x is T`, `asserts x` or `asserts x is T`.
    Predicate {
        /// The parameter, or `this`.
        subject: Ident,
        /// What it is then known to be.
        ty: Option<Box<TypeExpr>>,
        /// Whether the function throws where a plain predicate returns false.
        asserts: bool,
    },
    /// ES4's `like T`.
    Like(Box<TypeExpr>),
    /// ES4's `wrap T`.
    Wrap(Box<TypeExpr>),
    /// A conditional, mapped or template-literal type, `infer T` or `unique symbol`, which
    /// [`TypeExpr::computed`] takes apart; or a valid form that is unknown to the checker.
    /// [`TypeExpr::for_each_child`] gives the types written inside it.
    Unmodelled(Box<[TypeExpr]>),
}

/// The value of a literal type.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Literal {
    /// The cooked text, as [`literal_name`] gives it.
    String(Name),
    /// The value, with its sign.
    Number(f64),
    /// The digits.
    BigInt(Name),
    /// `true` or `false`.
    Boolean(bool),
}

/// The name that stands for a string value. Interned text is never freed, so a long string is
/// replaced by its start, its length and its hash.
pub fn literal_name(value: &str) -> Name {
    const LONGEST_KEPT: usize = 128;
    const START: usize = 32;
    if value.len() <= LONGEST_KEPT {
        return intern(value);
    }
    let mut hasher = DefaultHasher::new();
    hasher.write(value.as_bytes());
    let start = &value[..value.floor_char_boundary(START)];
    Name::from(&format!("{start}… ({} bytes, {:016x})", value.len(), hasher.finish()))
}

/// One position of a tuple.
#[derive(Clone, Debug, PartialEq)]
pub struct TupleElement {
    /// The type; for a rest element, the array type after the dots.
    pub ty: TypeExpr,
    /// `T?`
    pub optional: bool,
    /// `...T[]`
    pub rest: bool,
}

/// `{a: T}`, or Flow's `{|a: T|}`.
#[derive(Clone, Debug, PartialEq, Default)]
pub struct ObjectType {
    /// In written order.
    pub members: Vec<Member>,
    /// Whether other properties are ruled out.
    pub exact: bool,
    /// Whether it is Flow's `{a: T, ...}` or an interface, which are inexact whatever the default.
    pub explicitly_inexact: bool,
}

/// One entry of an [`ObjectType`].
#[derive(Clone, Debug, PartialEq)]
pub struct Member {
    /// What it describes.
    pub key: MemberKey,
    /// Its type: a function type for methods and signatures, and `None` for Closure's `{a}`.
    pub ty: Option<TypeExpr>,
    /// `a?: T`
    pub optional: bool,
    /// Whether it is written `a(): T`.
    pub method: bool,
    /// `readonly a`, `+a` and a lone getter are covariant; `-a` is contravariant.
    pub variance: Variance,
    /// The place of the whole entry.
    pub range: TextRange,
}

/// What a [`Member`] describes.
#[derive(Clone, Debug, PartialEq)]
pub enum MemberKey {
    /// A property. `[Symbol.iterator]` is named `@@iterator`.
    Name(Ident),
    /// `[key: K]`, with the key type.
    Index(TypeExpr),
    /// `(a: A): R`
    Call,
    /// `new (a: A): R`
    Construct,
    /// Flow's `...T`.
    Spread,
}

/// In which direction a property or type argument may differ.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Default)]
pub enum Variance {
    /// No mark is written.
    #[default]
    Unmarked,
    /// Read-only.
    Covariant,
    /// Write-only.
    Contravariant,
}

/// A function type.
#[derive(Clone, Debug, PartialEq)]
pub struct FunctionType {
    /// How it is written.
    pub style: FunctionStyle,
    /// `<T>(x: T) => T`
    pub type_parameters: Vec<TypeParameter>,
    /// `this: T`
    pub this: Option<TypeExpr>,
    /// The `T` of `function(new: T)` or of `new () => T`.
    pub constructs: Option<TypeExpr>,
    /// In written order.
    pub params: Vec<FunctionParam>,
    /// The result, if one is written.
    pub returns: Option<TypeExpr>,
    /// Whether it is the `function(): A` of `function(): A|B`, which the dialects read
    /// differently. See [`TypeExpr::with_typescript_precedence`].
    pub result_meets_bar: bool,
}

impl FunctionType {
    /// A function type with no parameters and no result.
    pub fn new(style: FunctionStyle) -> Self {
        Self {
            style,
            type_parameters: Vec::new(),
            this: None,
            constructs: None,
            params: Vec::new(),
            returns: None,
            result_meets_bar: false,
        }
    }
}

/// The two notations for a function type.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FunctionStyle {
    /// `function(A, ...B): R`, or `@param` tags. A rest parameter gives its element type.
    Closure,
    /// `(a: A, ...b: B[]) => R`. A rest parameter gives its array type.
    Arrow,
}

/// One parameter of a [`FunctionType`].
#[derive(Clone, Debug, PartialEq)]
pub struct FunctionParam {
    /// Its name, where the notation has one.
    pub name: Option<Ident>,
    /// Its type, without the `=` or `...` that set the flags below.
    pub ty: Option<TypeExpr>,
    /// `T=` or `a?: T`
    pub optional: bool,
    /// `...T` or `...a: T[]`
    pub rest: bool,
}

/// A type parameter, from `@template` or from angle brackets.
#[derive(Clone, Debug, PartialEq)]
pub struct TypeParameter {
    /// Its name.
    pub name: Ident,
    /// `@template {Bound} T` or `<T extends Bound>`
    pub bound: Option<TypeExpr>,
    /// `@template [T=Default]` or `<T = Default>`
    pub default: Option<TypeExpr>,
    /// `out T` and `+T` are covariant; `in T` and `-T` are contravariant.
    pub variance: Variance,
    /// The expression of Closure's `@template T := … =:`. See [`Self::written_transformation`].
    pub transformation: Option<Box<crate::Transformation>>,
}
