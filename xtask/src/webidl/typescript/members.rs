//! The members of an interface, and of the object that constructs it.

use super::super::conventions::LEFT_OUT;
use super::super::idl::{Definition, DefinitionKind, Member, MemberKind, Special};
use super::Writer;
use super::types::{Flow, property_name};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Side {
    Instance,
    Static,
}

/// One member, or one overload of it.
pub(super) struct Line {
    pub(super) name: String,
    pub(super) text: String,
}

impl Line {
    pub(super) fn new(name: &str, rest: impl std::fmt::Display) -> Self {
        let name = if name.starts_with('[') { name.to_owned() } else { property_name(name) };
        Self { text: format!("{name}{rest};"), name }
    }

    fn with_prefix(self, prefix: &str) -> Self {
        Self { text: format!("{prefix}{}", self.text), ..self }
    }

    /// The variable or function that it is on the global object.
    pub(super) fn as_global(&self) -> String {
        let Self { name, text } = self;
        let text = text.strip_prefix("readonly ").unwrap_or(text);
        match text.strip_prefix(&format!("get {name}()")) {
            Some(annotation) => format!("declare var {name}{annotation}\n"),
            None if text.starts_with("set ") => String::new(),
            None if text[name.len()..].starts_with(':') => format!("declare var {text}\n"),
            None => format!("declare function {text}\n"),
        }
    }
}

impl Writer {
    /// What `definition` extends: its parent, its mixins, and the collection that it is like.
    pub(super) fn bases(&self, definition: &Definition) -> Vec<String> {
        let named = definition.inheritance.iter().chain(self.platform.mixins_of(&definition.name));
        let named = named.map(|it| {
            self.platform.qualified_name(it).replace("CSSStyleProperties", "CSSStyleDeclaration")
        });
        let collections = definition.members.iter().filter_map(|member| {
            let access = if member.readonly { "Readonly" } else { "" };
            let value = || self.spell(member.value_type(), Flow::Out);
            match member.kind {
                MemberKind::Setlike => Some(format!("{access}Set<{}>", value())),
                MemberKind::Maplike => Some(format!(
                    "{access}Map<{}, {}>",
                    self.spell(member.key_type()?, Flow::Out),
                    value()
                )),
                _ => None,
            }
        });
        named.chain(collections).collect()
    }

    pub(super) fn lines(&self, definition: &Definition, side: Side) -> Vec<Line> {
        let (name, mut lines) = (definition.name.as_str(), Vec::new());
        let mut members = Vec::from_iter(&definition.members);
        members.retain(|it| !LEFT_OUT.contains(&(name, &it.name)));
        if side == Side::Static && definition.kind == DefinitionKind::Interface {
            lines.push(Line::new("prototype", format!(": {name}")));
            let constructors = members.iter().filter(|it| it.kind == MemberKind::Constructor);
            let mut overloads =
                Vec::from_iter(constructors.map(|it| self.parameters(&it.arguments, Flow::In)));
            overloads.resize(overloads.len().max(1), String::new());
            lines.extend(overloads.iter().map(|it| Line::new("new", format!(" ({it}): {name}"))));
        }
        if side == Side::Static {
            let mixins = self.platform.mixins_of(name).iter();
            let mixins = mixins.filter_map(|it| self.platform.definitions.get(it));
            members.extend(
                mixins.flat_map(|it| &it.members).filter(|it| it.kind == MemberKind::Const),
            );
        }
        if name == "CSSStyleDeclaration" && side == Side::Instance {
            let properties = self.css_properties.iter().filter(|it| !it.contains('-'));
            lines.extend(properties.map(|it| Line::new(it, ": string")));
            members.extend(
                self.platform
                    .definitions
                    .get("CSSStyleProperties")
                    .iter()
                    .flat_map(|it| &it.members),
            );
        }
        for member in members {
            let is_static = member.special == Some(Special::Static);
            if !member.name.is_empty()
                && (member.kind == MemberKind::Const || is_static == (side == Side::Static))
            {
                self.add_named(definition, member, &mut lines);
            }
            if side == Side::Instance {
                self.add_implied(definition, member, &mut lines);
            }
        }
        if side == Side::Instance {
            lines.extend(self.listener_methods(definition));
        }
        lines
    }

    fn add_named(&self, owner: &Definition, member: &Member, lines: &mut Vec<Line>) {
        let (name, idl_type) = (&member.name, member.value_type());
        let value = |flow| self.spell(idl_type, flow);
        lines.push(match member.kind {
            MemberKind::Const => {
                Line::new(name, format!(": {}", member.value.value)).with_prefix("readonly ")
            }
            MemberKind::Field if member.required => {
                Line::new(name, format!(": {}", value(Flow::Both)))
            }
            MemberKind::Field => Line::new(name, format!("?: {}", value(Flow::Both))),
            MemberKind::Operation => {
                let parameters = self.parameters(&member.arguments, Flow::In);
                Line::new(name, format!("({parameters}): {}", self.result(idl_type, Flow::Out)))
            }
            _ if member.ext_attrs.iter().any(|it| it.name == "PutForwards") => {
                let getter = Line::new(name, format!("(): {}", value(Flow::Out)));
                let setter = Line::new(name, format!("(value: string | {})", value(Flow::Out)));
                return lines.extend([getter.with_prefix("get "), setter.with_prefix("set ")]);
            }
            _ => match self.handler_type(owner, member) {
                Some(handler) => Line::new(name, format!(": {handler}")),
                None => Line::new(name, format!(": {}", value(Flow::Out)))
                    .with_prefix(if member.readonly { "readonly " } else { "" }),
            },
        });
    }

    fn add_implied(&self, owner: &Definition, member: &Member, lines: &mut Vec<Line>) {
        let value = || self.spell(member.value_type(), Flow::Out);
        let key = member.key_type().map(|it| self.spell(it, Flow::Out));
        let pair = || format!("[{}, {}]", key.as_deref().unwrap_or("number"), value());
        let item = || if key.is_some() { pair() } else { value() };
        let is_index =
            member.arguments.first().and_then(|it| it.idl_type.name()) == Some("unsigned long");
        match (member.kind, member.special) {
            (_, Some(Special::Stringifier)) => lines.push(Line::new("toString", "(): string")),
            (_, Some(Special::Getter)) if is_index => {
                let item = value().replace(" | null", "");
                lines.push(Line::new("[index: number]", format!(": {item}")));
                if !owner.members.iter().any(|it| it.kind == MemberKind::Iterable) {
                    lines
                        .push(Line::new("[Symbol.iterator]", format!("(): ArrayIterator<{item}>")));
                }
            }
            (MemberKind::Iterable, _) => {
                let key = key.as_deref().unwrap_or("number");
                let visit =
                    format!("(value: {}, key: {key}, parent: {}) => void", value(), owner.name);
                lines.push(Line::new("forEach", format!("(visit: {visit}, receiver?: any): void")));
                let methods = [
                    ("entries", pair()),
                    ("keys", key.to_owned()),
                    ("values", value()),
                    ("[Symbol.iterator]", item()),
                ];
                lines.extend(
                    methods
                        .map(|(name, item)| Line::new(name, format!("(): ArrayIterator<{item}>"))),
                );
            }
            (MemberKind::AsyncIterable, _) => {
                let parameters = self.parameters(&member.arguments, Flow::In);
                let mut methods = vec![("values", value()), ("[Symbol.asyncIterator]", item())];
                methods.extend(
                    key.iter().flat_map(|key| [("keys", key.clone()), ("entries", pair())]),
                );
                lines.extend(methods.iter().map(|(name, item)| {
                    Line::new(name, format!("({parameters}): AsyncIteratorObject<{item}, BuiltinIteratorReturn, unknown>"))
                }));
            }
            _ => {}
        }
    }
}
