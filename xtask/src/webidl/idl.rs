//! The parts of webidl2's syntax tree that the generator reads.

use serde::Deserialize;
use serde_json::Value;

#[derive(Clone, Deserialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct Standards {
    pub(super) specifications: Vec<Option<Vec<Definition>>>,
    #[serde(default)]
    pub(super) css_properties: Vec<String>,
    #[serde(default)]
    pub(super) events: Vec<Event>,
    #[serde(default)]
    pub(super) elements: Vec<Element>,
}

/// One kind of event, and the interfaces that it is fired at.
#[derive(Clone, Deserialize)]
pub(super) struct Event {
    #[serde(rename = "type")]
    pub(super) name: String,
    pub(super) interface: String,
    pub(super) targets: Vec<EventTarget>,
}

#[derive(Clone, Deserialize)]
pub(super) struct EventTarget {
    pub(super) target: String,
}

/// A tag name of HTML, SVG or MathML.
#[derive(Clone, Deserialize)]
pub(super) struct Element {
    pub(super) name: String,
    pub(super) interface: Option<String>,
    #[serde(default)]
    pub(super) obsolete: bool,
}

/// The value of a constant, or one of an enum, as it is written.
#[derive(Clone, Default, Deserialize)]
#[serde(default)]
pub(super) struct Literal {
    pub(super) value: String,
}

#[derive(Clone, Deserialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct Definition {
    #[serde(rename = "type")]
    pub(super) kind: DefinitionKind,
    /// For an `includes` statement, the interface that includes.
    #[serde(alias = "target")]
    pub(super) name: String,
    #[serde(default)]
    pub(super) partial: bool,
    pub(super) inheritance: Option<String>,
    pub(super) includes: Option<String>,
    #[serde(default)]
    pub(super) members: Vec<Member>,
    #[serde(default)]
    pub(super) values: Vec<Literal>,
    /// What a typedef stands for, or what a callback returns.
    pub(super) idl_type: Option<Type>,
    #[serde(default)]
    pub(super) arguments: Vec<Argument>,
    #[serde(default)]
    pub(super) ext_attrs: Vec<ExtendedAttribute>,
}

#[derive(Clone, Copy, Deserialize, PartialEq)]
#[serde(rename_all = "lowercase")]
pub(super) enum DefinitionKind {
    Interface,
    #[serde(rename = "interface mixin")]
    Mixin,
    #[serde(rename = "callback interface")]
    CallbackInterface,
    Namespace,
    Dictionary,
    Enum,
    Typedef,
    Callback,
    Includes,
}

#[derive(Clone, Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub(super) struct Member {
    #[serde(rename = "type")]
    pub(super) kind: MemberKind,
    pub(super) name: String,
    pub(super) special: Option<Special>,
    pub(super) idl_type: Types,
    pub(super) arguments: Vec<Argument>,
    pub(super) value: Literal,
    pub(super) readonly: bool,
    pub(super) required: bool,
    pub(super) ext_attrs: Vec<ExtendedAttribute>,
    /// Set on the attributes that are added to the IDL, one for each CSS property.
    #[serde(skip)]
    pub(super) is_css_property: bool,
    /// Set on the members of [`NULLABLE_RESULTS`](super::conventions::NULLABLE_RESULTS).
    #[serde(skip)]
    pub(super) keeps_null: bool,
    /// Set on the members of a dictionary that [is a report](super::conventions::is_report).
    #[serde(skip)]
    pub(super) is_reported: bool,
}

#[derive(Clone, Copy, Default, Deserialize, PartialEq)]
#[serde(rename_all = "snake_case")]
pub(super) enum MemberKind {
    #[default]
    Attribute,
    Const,
    Field,
    Operation,
    Constructor,
    Iterable,
    AsyncIterable,
    Maplike,
    Setlike,
}

#[derive(Clone, Copy, Deserialize, PartialEq)]
#[serde(rename_all = "lowercase")]
pub(super) enum Special {
    Static,
    Getter,
    Setter,
    Deleter,
    Stringifier,
    Inherit,
}

#[derive(Clone, Deserialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct Argument {
    pub(super) name: String,
    pub(super) idl_type: Type,
    #[serde(default)]
    pub(super) optional: bool,
    #[serde(default)]
    pub(super) variadic: bool,
}

/// A name, a generic type with its arguments, or else a union of its parts.
#[derive(Clone, Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub(super) struct Type {
    pub(super) generic: Option<String>,
    pub(super) nullable: bool,
    pub(super) idl_type: TypeBody,
}

#[derive(Clone, Deserialize)]
#[serde(untagged)]
pub(super) enum TypeBody {
    Name(String),
    Parts(Vec<Type>),
}

impl Default for TypeBody {
    fn default() -> Self {
        Self::Name("any".to_owned())
    }
}

/// The type of a member, or the key and value types of a collection.
#[derive(Clone, Deserialize)]
#[serde(untagged)]
pub(super) enum Types {
    Several(Vec<Type>),
    One(Type),
}

impl Default for Types {
    fn default() -> Self {
        Self::One(Type::default())
    }
}

#[derive(Clone, Deserialize)]
pub(super) struct ExtendedAttribute {
    pub(super) name: String,
    #[serde(default)]
    rhs: Value,
    #[serde(default)]
    pub(super) arguments: Vec<Argument>,
}

impl ExtendedAttribute {
    /// The identifiers in `[Name=one]` or `[Name=(one, two)]`.
    pub(super) fn values(&self) -> Vec<&str> {
        match &self.rhs["value"] {
            Value::Array(list) => list.iter().filter_map(|item| item["value"].as_str()).collect(),
            single => single.as_str().into_iter().collect(),
        }
    }
}

impl Definition {
    pub(super) fn attributes(&self, name: &str) -> impl Iterator<Item = &ExtendedAttribute> {
        self.ext_attrs.iter().filter(move |attribute| attribute.name == name)
    }
}

impl Member {
    pub(super) fn key_type(&self) -> Option<&Type> {
        match &self.idl_type {
            Types::Several(types) if types.len() > 1 => types.first(),
            _ => None,
        }
    }

    pub(super) fn value_type(&self) -> &Type {
        match &self.idl_type {
            Types::One(only) => only,
            Types::Several(types) => types.last().expect("the grammar has no empty type list"),
        }
    }
}

impl Type {
    pub(super) fn named(name: &str) -> Self {
        Self { idl_type: TypeBody::Name(name.to_owned()), ..Self::default() }
    }
}
