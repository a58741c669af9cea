//! The forms and modifiers that the released nodes have no place for.
//!
//! [`TypeExprKind`], [`TypeParameter`] and [`FunctionType`] are exhaustive, so they cannot grow.
//! What they lack is kept in values that no notation can spell, and only this file knows which.

use jsc_diagnostics::{Name, TextRange};

use crate::{
    FunctionStyle, FunctionType, Ident, Literal, Transformation, TypeExpr, TypeExprKind,
    TypeParameter,
};

/// A type that is worked out from others. See [`TypeExpr::computed`].
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Computed<'a> {
    /// `check extends extends ? then : otherwise`
    Conditional {
        /// The type that is tested.
        check: &'a TypeExpr,
        /// What it must fit, which may hold [`Computed::Infer`].
        extends: &'a TypeExpr,
        /// The result if it fits.
        then: &'a TypeExpr,
        /// The result if it does not.
        otherwise: &'a TypeExpr,
    },
    /// `infer name extends bound`
    Infer {
        /// The type parameter that it declares.
        name: Ident,
        /// What the inferred type must fit.
        bound: Option<&'a TypeExpr>,
    },
    /// `{readonly [parameter in keys as renamed]?: value}`
    Mapped {
        /// The type parameter that stands for each key.
        parameter: Ident,
        /// The keys.
        keys: &'a TypeExpr,
        /// The name of each key's property.
        renamed: Option<&'a TypeExpr>,
        /// The type of each key's property.
        value: Option<&'a TypeExpr>,
        /// `Some(true)` adds `readonly`, and `Some(false)` removes it.
        readonly: Option<bool>,
        /// `Some(true)` adds `?`, and `Some(false)` removes it.
        optional: Option<bool>,
    },
    /// `` `a${T}b` ``: string literals and types in turn, starting and ending with a literal.
    Template(&'a [TypeExpr]),
    /// `unique symbol`
    UniqueSymbol,
}

// The first child of an `Unmodelled` names the form: a big integer whose digits are a word.
const CONDITIONAL: &str = "conditional";
const INFER: &str = "infer";
const MAPPED: &str = "mapped";
const TEMPLATE: &str = "template";
const UNIQUE_SYMBOL: &str = "unique";

fn word(name: Name, range: TextRange) -> TypeExpr {
    TypeExpr { kind: TypeExprKind::Literal(Literal::BigInt(name)), range }
}

fn as_word(part: &TypeExpr) -> Option<Ident> {
    match part.kind {
        TypeExprKind::Literal(Literal::BigInt(name)) => Some(Ident { name, range: part.range }),
        _ => None,
    }
}

fn modifier(value: Option<bool>) -> TypeExpr {
    let literal = |adds| TypeExprKind::Literal(Literal::Boolean(adds));
    TypeExpr { kind: value.map_or(TypeExprKind::Star, literal), range: TextRange::default() }
}

fn as_modifier(part: &TypeExpr) -> Option<bool> {
    match part.kind {
        TypeExprKind::Literal(Literal::Boolean(adds)) => Some(adds),
        _ => None,
    }
}

/// A part that may be left out. No written type has an empty range.
fn omissible(part: Option<TypeExpr>) -> TypeExpr {
    part.unwrap_or(TypeExpr { kind: TypeExprKind::Error, range: TextRange::default() })
}

fn as_omissible(part: &TypeExpr) -> Option<&TypeExpr> {
    (!part.range.is_empty()).then_some(part)
}

fn encode(form: &str, parts: impl IntoIterator<Item = TypeExpr>) -> TypeExprKind {
    let form = word(Name::from(form), TextRange::default());
    TypeExprKind::Unmodelled([form].into_iter().chain(parts).collect())
}

pub(crate) fn conditional(parts: [TypeExpr; 4]) -> TypeExprKind {
    encode(CONDITIONAL, parts)
}

pub(crate) fn infer(name: Ident, bound: Option<TypeExpr>) -> TypeExprKind {
    encode(INFER, [word(name.name, name.range), omissible(bound)])
}

pub(crate) fn mapped(
    parameter: Ident,
    keys: TypeExpr,
    [renamed, value]: [Option<TypeExpr>; 2],
    [readonly, optional]: [Option<bool>; 2],
) -> TypeExprKind {
    let (parameter, renamed) = (word(parameter.name, parameter.range), omissible(renamed));
    encode(
        MAPPED,
        [parameter, keys, renamed, omissible(value), modifier(readonly), modifier(optional)],
    )
}

pub(crate) fn template(parts: Vec<TypeExpr>) -> TypeExprKind {
    encode(TEMPLATE, parts)
}

pub(crate) fn unique_symbol() -> TypeExprKind {
    encode(UNIQUE_SYMBOL, [])
}

impl TypeExpr {
    /// The structure of this [`TypeExprKind::Unmodelled`], if it is one of TypeScript's forms.
    pub fn computed(&self) -> Option<Computed<'_>> {
        let TypeExprKind::Unmodelled(parts) = &self.kind else { return None };
        let (form, parts) = parts.split_first()?;
        Some(match (as_word(form)?.name.as_str(), parts) {
            (CONDITIONAL, [check, extends, then, otherwise]) => {
                Computed::Conditional { check, extends, then, otherwise }
            }
            (INFER, [name, bound]) => {
                Computed::Infer { name: as_word(name)?, bound: as_omissible(bound) }
            }
            (MAPPED, [parameter, keys, renamed, value, readonly, optional]) => Computed::Mapped {
                parameter: as_word(parameter)?,
                keys,
                renamed: as_omissible(renamed),
                value: as_omissible(value),
                readonly: as_modifier(readonly),
                optional: as_modifier(optional),
            },
            (TEMPLATE, _) => Computed::Template(parts),
            (UNIQUE_SYMBOL, []) => Computed::UniqueSymbol,
            _ => return None,
        })
    }
}

impl<'a> Computed<'a> {
    /// Calls `visit` with each type written directly inside.
    pub(crate) fn for_each_child(self, visit: impl FnMut(&'a TypeExpr)) {
        match self {
            Self::Conditional { check, extends, then, otherwise } => {
                [check, extends, then, otherwise].into_iter().for_each(visit)
            }
            Self::Infer { bound, .. } => bound.into_iter().for_each(visit),
            Self::Mapped { keys, renamed, value, .. } => {
                [keys].into_iter().chain(renamed).chain(value).for_each(visit)
            }
            Self::Template(parts) => parts.iter().skip(1).step_by(2).for_each(visit),
            Self::UniqueSymbol => {}
        }
    }
}

/// Stands for `const` in [`TypeParameter::transformation`]. No variable has an empty name.
fn is_const_marker(transformation: &Transformation) -> bool {
    matches!(transformation, Transformation::Variable(name) if name.is_empty())
}

impl TypeParameter {
    /// Whether it is written `<const T>` or `@template const T`.
    pub fn is_const(&self) -> bool {
        self.transformation.as_deref().is_some_and(is_const_marker)
    }

    /// The expression of `@template T := … =:`. Unlike the field, it is `None` for `const T`.
    pub fn written_transformation(&self) -> Option<&Transformation> {
        self.transformation.as_deref().filter(|it| !is_const_marker(it))
    }

    pub(crate) fn make_const(&mut self) {
        self.transformation = Some(Box::new(Transformation::Variable(Name::from(""))));
    }
}

impl FunctionType {
    /// Whether it is written `abstract new () => T`.
    pub fn is_abstract(&self) -> bool {
        // The result of an arrow takes in any bar, so the flag is free.
        self.style == FunctionStyle::Arrow && self.result_meets_bar
    }

    pub(crate) fn make_abstract(&mut self) {
        self.result_meets_bar = true;
    }
}
