//! Spells IDL types in TypeScript's notation.

use super::super::conventions::{self, SYNONYMS};
use super::super::externs::is_reserved_word;
use super::super::idl::{Argument, Type, TypeBody};
use super::Writer;

/// Which way a value goes.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Flow {
    /// To the browser, which takes any iterable for a sequence.
    In,
    /// To the program, which gets typed arrays over buffers that are not shared.
    Out,
    Both,
}

impl Writer {
    pub(super) fn spell(&self, idl_type: &Type, flow: Flow) -> String {
        let mut members = Vec::new();
        self.collect(idl_type, flow, &mut members);
        match members.iter().any(|it| it == "any") {
            true => "any".to_owned(),
            false => members.join(" | "),
        }
    }

    /// As a result, `undefined` alone is `void`.
    pub(super) fn result(&self, idl_type: &Type, flow: Flow) -> String {
        let spelled = self.spell(idl_type, flow);
        if spelled == "undefined" { "void".to_owned() } else { spelled }
    }

    pub(super) fn parameters(&self, arguments: &[Argument], flow: Flow) -> String {
        let required = arguments.iter().rposition(|it| !it.optional && !it.variadic);
        let spell = |(position, argument): (usize, &Argument)| {
            let mut spelled = self.spell(&argument.idl_type, flow);
            if flow == Flow::In && takes_url(argument) {
                spelled += " | URL";
            }
            let name = &argument.name;
            let name = if is_reserved_word(name) { format!("{name}_") } else { name.clone() };
            match argument {
                Argument { variadic: true, .. } => format!("...{name}: {}", array_of(&spelled)),
                Argument { optional: false, .. } => format!("{name}: {spelled}"),
                _ if Some(position) > required => format!("{name}?: {spelled}"),
                _ => format!("{name}: {spelled} | undefined"),
            }
        };
        Vec::from_iter(arguments.iter().enumerate().map(spell)).join(", ")
    }

    fn collect(&self, idl_type: &Type, flow: Flow, members: &mut Vec<String>) {
        let member = match (&idl_type.idl_type, &idl_type.generic) {
            (TypeBody::Parts(parts), None) => {
                let kept = parts
                    .iter()
                    .filter(|it| !it.name().is_some_and(|it| it.starts_with("Trusted")));
                kept.for_each(|part| self.collect(part, flow, members));
                None
            }
            (TypeBody::Parts(arguments), Some(generic)) => {
                arguments.last().map(|it| self.spell_generic(generic, it, flow))
            }
            (TypeBody::Name(name), _) => Some(self.spell_name(name, flow)),
        };
        for member in member.into_iter().chain(idl_type.nullable.then(|| "null".to_owned())) {
            if !members.contains(&member) {
                members.push(member);
            }
        }
    }

    fn spell_generic(&self, generic: &str, argument: &Type, flow: Flow) -> String {
        let value = self.result(argument, flow);
        match (generic, flow) {
            ("Promise", Flow::In) => format!("{value} | PromiseLike<{value}>"),
            ("Promise", _) => format!("Promise<{value}>"),
            ("record", _) => format!("Record<string, {value}>"),
            ("async_sequence", _) => format!("AsyncIterable<{value}> | Iterable<{value}>"),
            ("FrozenArray", _) => format!("ReadonlyArray<{value}>"),
            (_, Flow::In) => format!("Iterable<{value}>"),
            _ => array_of(&value),
        }
    }

    fn spell_name(&self, name: &str, flow: Flow) -> String {
        let name = conventions::look_up(SYNONYMS, name).unwrap_or(name);
        let is_known = self.platform.definitions.contains_key(name);
        match name.rsplit(' ').next().unwrap_or(name) {
            "object" => "any".to_owned(),
            "DOMString" | "USVString" | "ByteString" => "string".to_owned(),
            "byte" | "octet" | "short" | "long" | "float" | "double" => "number".to_owned(),
            "EventListener" => "EventListenerOrEventListenerObject".to_owned(),
            _ if name.starts_with("Trusted") => "any".to_owned(),
            _ if flow == Flow::Out && !is_known && name.ends_with("Array") => {
                format!("{name}<ArrayBuffer>")
            }
            _ => self.platform.qualified_name(name),
        }
    }
}

impl Type {
    pub(super) fn name(&self) -> Option<&str> {
        match &self.idl_type {
            TypeBody::Name(name) => Some(name),
            TypeBody::Parts(_) => None,
        }
    }
}

/// The browser turns a `URL` into the string that the IDL asks for.
fn takes_url(argument: &Argument) -> bool {
    let name = argument.name.to_lowercase();
    argument.idl_type.name() == Some("RequestInfo") || name.ends_with("url") || name == "base"
}

fn array_of(item: &str) -> String {
    if item.contains('|') { format!("({item})[]") } else { format!("{item}[]") }
}

/// `name`, in quotes if it needs them.
pub(super) fn property_name(name: &str) -> String {
    let is_plain = name.chars().all(|it| it.is_ascii_alphanumeric() || it == '_');
    if is_plain { name.to_owned() } else { format!("{name:?}") }
}
