//! Spells IDL types in JSDoc, leniently: what goes in may be wider, what comes out narrower.

use super::conventions::{self, DECLARED_ELSEWHERE, SYNONYMS};
use super::idl::{DefinitionKind, Type, TypeBody};
use super::platform::Platform;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Position {
    /// An argument: a sequence is any iterable, and an instance of an interface may be null,
    /// because Closure-typed code rarely marks those with `!`.
    Input,
    /// An optional argument: as any other, and every kind of object may be null.
    OptionalInput,
    /// A result or attribute: a union is unknown, because the caller knows which member it gets,
    /// and a primitive is never null, because Closure-typed code does not test for that.
    Output,
    /// A dictionary member or typedef, which is both read and written: as the IDL has it.
    Exact,
}

impl Position {
    fn is_input(self) -> bool {
        matches!(self, Self::Input | Self::OptionalInput)
    }
}

#[derive(Clone, Copy)]
pub(super) struct Speller<'a> {
    pub(super) platform: &'a Platform,
    /// The IDL type that is spelled `T` within a generic type.
    pub(super) parameter_replaces: Option<&'a str>,
}

#[derive(Default)]
struct Union {
    members: Vec<String>,
    nullable: bool,
    has_instance: bool,
}

const UNKNOWN: &str = "?";

impl Speller<'_> {
    pub(super) fn spell(self, idl_type: &Type, position: Position) -> String {
        self.spell_union([idl_type], position)
    }

    pub(super) fn spell_union<'t>(
        self,
        alternatives: impl IntoIterator<Item = &'t Type>,
        position: Position,
    ) -> String {
        let mut union = Union::default();
        for alternative in alternatives {
            self.collect(alternative, position, &mut union);
        }
        if position == Position::Output && union.members.len() > 1 {
            // A trusted type is accepted by a setter, but its getter gives a string.
            union.members.retain(|member| !member.starts_with("!Trusted"));
        }
        let is_ambiguous = position == Position::Output && union.members.len() != 1;
        if is_ambiguous || union.members.iter().any(|member| member == UNKNOWN) {
            return UNKNOWN.to_owned();
        }
        let has_object = union.members.iter().any(|member| member.starts_with('!'));
        let nullable = match position {
            Position::Input => union.nullable || union.has_instance,
            Position::OptionalInput => union.nullable || has_object,
            Position::Output => union.nullable && (has_object || union.members == ["T"]),
            Position::Exact => union.nullable,
        };
        match (union.members.as_slice(), nullable) {
            ([only], false) => only.clone(),
            ([only], true) => format!("?{}", only.trim_start_matches('!')),
            (several, false) => format!("({})", several.join("|")),
            (several, true) => format!("({}|null)", several.join("|")),
        }
    }

    /// The type for TypeScript's rules, if spelling it as an output drops its null.
    pub(super) fn nullable_primitive(self, idl_type: &Type) -> Option<String> {
        let output = self.spell(idl_type, Position::Output);
        let drops_null = self.spell(idl_type, Position::Exact) == format!("?{output}");
        drops_null.then(|| format!("{output} | null"))
    }

    fn collect(self, idl_type: &Type, position: Position, union: &mut Union) {
        union.nullable |= idl_type.nullable;
        let member = match (&idl_type.idl_type, &idl_type.generic) {
            (TypeBody::Parts(parts), None) => {
                return parts.iter().for_each(|part| self.collect(part, position, union));
            }
            (TypeBody::Parts(arguments), Some(generic)) => {
                self.spell_generic(generic, arguments, position)
            }
            (TypeBody::Name(name), _) => match self.typedef_target(name) {
                Some(target) => return self.collect(target, position, union),
                None => {
                    union.has_instance |= self.is_instance_type(name);
                    union.members.extend(self.callback_function(name, position));
                    self.spell_name(name)
                }
            },
        };
        if !union.members.contains(&member) {
            union.members.push(member);
        }
    }

    fn is_instance_type(self, name: &str) -> bool {
        let name = conventions::look_up(SYNONYMS, name).unwrap_or(name);
        match self.platform.definitions.get(name) {
            // An event is always at hand, and dispatchEvent is overridden with `!Event`. A URL
            // stands for a string.
            Some(definition) => {
                definition.kind == DefinitionKind::Interface && !matches!(name, "Event" | "URL")
            }
            None => name.ends_with("Array"),
        }
    }

    /// Wherever a callback interface is taken, a plain function is too.
    fn callback_function(self, name: &str, position: Position) -> Option<String> {
        let kind = self.platform.definitions.get(name)?.kind;
        (kind == DefinitionKind::CallbackInterface && position.is_input())
            .then(|| "!Function".to_owned())
    }

    fn typedef_target(&self, name: &str) -> Option<&Type> {
        let definition = self.platform.definitions.get(name)?;
        let is_expanded =
            definition.kind == DefinitionKind::Typedef && !DECLARED_ELSEWHERE.contains(&name);
        definition.idl_type.as_ref().filter(|_| is_expanded)
    }

    fn spell_generic(self, generic: &str, arguments: &[Type], position: Position) -> String {
        let value = self.spell_union(arguments.last(), position);
        match (generic, position.is_input()) {
            ("Promise", true) | ("async_sequence", _) => UNKNOWN.to_owned(),
            ("Promise", _) => format!("!Promise<{value}>"),
            ("record", _) => format!("!Object<string, {value}>"),
            (_, true) => format!("!Iterable<{value}>"),
            _ => format!("!Array<{value}>"),
        }
    }

    fn spell_name(self, name: &str) -> String {
        if self.parameter_replaces == Some(name) {
            return "T".to_owned();
        }
        let name = conventions::look_up(SYNONYMS, name).unwrap_or(name);
        if let Some(primitive) = primitive(name) {
            return primitive.to_owned();
        }
        if self.platform.definitions.get(name).is_some_and(|it| it.kind == DefinitionKind::Enum) {
            return "string".to_owned();
        }
        self.reference_to(name)
    }

    /// `!Name`, with the type argument that the IDL implies if the type is generic.
    pub(super) fn reference_to(self, name: &str) -> String {
        let qualified = self.platform.qualified_name(name);
        match conventions::generic(name).and_then(|generic| generic.replaces) {
            Some(argument) => format!("!{qualified}<{}>", self.spell_name(argument)),
            None => format!("!{qualified}"),
        }
    }
}

fn primitive(name: &str) -> Option<&'static str> {
    Some(match name.rsplit(' ').next()? {
        "any" | "object" => UNKNOWN,
        "undefined" => "void",
        "boolean" => "boolean",
        "bigint" => "bigint",
        "DOMString" | "USVString" | "ByteString" => "string",
        "byte" | "octet" | "short" | "long" | "float" | "double" => "number",
        _ => return None,
    })
}
