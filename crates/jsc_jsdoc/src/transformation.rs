//! Closure's type transformation language, the `…` of `@template T := … =:`.

use jsc_diagnostics::Name;

use crate::TypeExpr;

/// An expression that computes a type from a call's type arguments.
#[derive(Clone, Debug, PartialEq)]
pub enum Transformation {
    /// A type parameter, or a parameter of an enclosing lambda.
    Variable(Name),
    /// `'text'`: the name of a type, or a plain string, as the operation needs.
    String(Name),
    /// `0`, the index in `templateTypeOf(T, 0)`.
    Index(u32),
    /// `cond(a, b, c)`. The operators `!`, `&&` and `||` are calls with those names.
    Call(Name, Vec<Transformation>),
    /// `(x) => body`
    Lambda(Vec<Name>, Box<Transformation>),
    /// `{a: T, [k]: U}`. A plain key is a [`Transformation::String`].
    Record(Vec<(Transformation, Transformation)>),
    /// `typeExpr('!Array<T>')`, with the string parsed.
    Type(TypeExpr),
}
