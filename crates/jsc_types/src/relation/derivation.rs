//! The record of how a verdict was reached.

use std::fmt;

use jsc_diagnostics::Name;

use crate::Type;

/// One step of the relation, with the steps that it rests on.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Derivation {
    /// The type of the value.
    pub source: Type,
    /// The type that is expected.
    pub target: Type,
    /// Which part of the step above this is about.
    pub position: Position,
    /// The rule that decided.
    pub reason: Reason,
    /// The verdict.
    pub holds: bool,
    /// The steps that the rule tried, in order.
    pub premises: Vec<Derivation>,
}

impl Derivation {
    /// The failing steps from this one down to where the two types part.
    pub fn failing_path(&self) -> impl Iterator<Item = &Derivation> {
        std::iter::successors(Some(self), |step| {
            let failed = step.premises.iter().filter(|premise| !premise.holds);
            // Of several attempts, the one that got furthest explains most.
            failed.rev().max_by_key(|it| (!it.premises.is_empty(), it.reason != Reason::Unrelated))
        })
    }
}

/// A part of two related types.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Position {
    /// The types themselves.
    Whole,
    /// A member of a union or intersection.
    Alternative,
    /// A property.
    Property(Name),
    /// The keys of an index signature.
    Key,
    /// The values of an index signature.
    Value,
    /// A position of a tuple, from 0.
    Element(usize),
    /// A type argument, from 0.
    Argument(usize),
    /// A parameter, from 0.
    Parameter(usize),
    /// The type of `this`.
    This,
    /// The result of a call or of `new`.
    Result,
}

impl fmt::Display for Position {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Whole => f.write_str("type"),
            Self::Alternative => f.write_str("member"),
            Self::Property(name) => write!(f, "property `{name}`"),
            Self::Key => f.write_str("keys"),
            Self::Value => f.write_str("values"),
            Self::Element(position) => write!(f, "element {position}"),
            Self::Argument(position) => write!(f, "type argument {}", position + 1),
            Self::Parameter(position) => write!(f, "parameter {}", position + 1),
            Self::This => f.write_str("`this`"),
            Self::Result => f.write_str("result"),
        }
    }
}

/// A rule of the relation. Its [`fmt::Display`] states it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[expect(missing_docs, reason = "each is stated once, in `fmt`")]
pub enum Reason {
    Identical,
    Unknown,
    Top,
    Bottom,
    NullIsEverywhere,
    Literal,
    SeenBefore,
    TooDeep,
    EveryAlternative,
    SomeAlternative,
    EveryPart,
    SomePart,
    Overlap,
    Bound,
    CheckedAtRunTime,
    Like,
    Wrap,
    AnyObject,
    AnyFunction,
    Inheritance,
    Structure,
    MissingProperty(Name),
    OptionalProperty(Name),
    ExtraProperty(Name),
    RestrictedProperty(Name),
    Inexact,
    NothingInCommon,
    NoIndexer,
    Elements,
    Length,
    Signature,
    Arity,
    NotConstructor,
    Unrelated,
    Void,
    Keys,
    Access,
    Branches,
    Mapping,
    Pattern,
    ReadOnly,
    Predicate,
    Hidden(Name),
}

impl fmt::Display for Reason {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Identical => "a type is compatible with itself",
            Self::Unknown => "the unknown type is compatible with every type",
            Self::Top => "the target takes every value",
            Self::Bottom => "the source has no value",
            Self::NullIsEverywhere => "null and undefined belong to every type",
            Self::Literal => "a literal belongs to its primitive",
            Self::SeenBefore => "this pair was met before",
            Self::TooDeep => "types that agree this far are taken to agree",
            Self::EveryAlternative => "every member of the source union must fit",
            Self::SomeAlternative => "one member of the target union must fit",
            Self::EveryPart => "every part of the target intersection must fit",
            Self::SomePart => "one part of the source intersection must fit",
            Self::Overlap => "the types need only have a value in common",
            Self::Bound => "an enum or type parameter fits where its values do",
            Self::CheckedAtRunTime => {
                "an untyped value is checked against a like or wrap type at run time"
            }
            Self::Like => "a like or wrap type needs only the shape of its type",
            Self::Wrap => "a wrapped value behaves as its type",
            Self::AnyObject => "every object is an Object",
            Self::AnyFunction => "Function stands for any function",
            Self::Inheritance => "the source inherits from the target, and type arguments must fit",
            Self::Structure => "the source must have the members of the target",
            Self::MissingProperty(name) => return write!(f, "property `{name}` is missing"),
            Self::OptionalProperty(name) => return write!(f, "property `{name}` may be absent"),
            Self::ExtraProperty(name) => {
                return write!(f, "the exact type has no property `{name}`");
            }
            Self::RestrictedProperty(name) => {
                return write!(f, "property `{name}` is read-only or write-only");
            }
            Self::Inexact => "the source may have properties that the exact type lacks",
            Self::NothingInCommon => "the types have no property in common",
            Self::NoIndexer => "the source has no index signature",
            Self::Elements => "each element must fit",
            Self::Length => "the lengths may differ",
            Self::Signature => "parameters and result must fit",
            Self::Arity => "the source needs arguments that callers of the target may leave out",
            Self::NotConstructor => "only one of the two is used with new",
            Self::Void => "undefined belongs to void",
            Self::Keys => "the keys of a type are among those of its subtypes",
            Self::Access => "the objects and the keys must fit",
            Self::Branches => "each branch of the conditional type must fit",
            Self::Mapping => "the keys and values of the mapped type must fit",
            Self::Pattern => "the text must match the template",
            Self::ReadOnly => "a read-only list cannot stand in for one that may be written",
            Self::Predicate => "a type guard must show as much as the one that is expected",
            Self::Hidden(name) => {
                return write!(f, "property `{name}` is private or protected in one of the types");
            }
            Self::Unrelated => "no rule relates these types",
        })
    }
}
