//! Turns each definition into the declarations on its name.

use std::collections::BTreeMap;

use super::conventions::{self, DECLARED_ELSEWHERE, GLOBAL_SCOPES, NAMESPACE_CLASSES};
use super::externs::Declaration;
use super::idl::{Definition, DefinitionKind, MemberKind};
use super::members::{Members, merge_parameters};
use super::platform::{Platform, is_class, is_record};
use super::types::{Position, Speller};

/// The text for each qualified name. In this order, a namespace's types follow it directly.
type Output = BTreeMap<String, String>;

pub(super) fn declare_all(platform: &Platform) -> String {
    let mut output = Output::new();
    for definition in platform.definitions.values() {
        if !DECLARED_ELSEWHERE.contains(&definition.name.as_str()) {
            declare_definition(platform, definition, &mut output);
        }
    }
    for scope in GLOBAL_SCOPES.iter().filter_map(|name| platform.definitions.get(*name)) {
        let speller = Speller { platform, parameter_replaces: None };
        for (name, declaration) in Members::new(speller, &platform.members_of(scope)).instance {
            output.entry(name.clone()).or_insert_with(|| as_global(declaration).render(&name));
        }
    }
    output.into_values().flat_map(|text| ["\n".to_owned(), text]).collect()
}

fn as_global(mut declaration: Declaration) -> Declaration {
    // A global is neither assigned through a setter's type nor called on a receiver.
    declaration.tags.retain(|tag| tag != "@implicitCast" && !tag.starts_with("@this"));
    declaration
}

fn declare_definition(platform: &Platform, definition: &Definition, output: &mut Output) {
    let generic = conventions::generic(&definition.name);
    let speller = Speller { platform, parameter_replaces: generic.and_then(|it| it.replaces) };
    let name = platform.qualified_name(&definition.name);
    let typedef = |spelled: &str| Declaration::typed("typedef", spelled).render(&name);
    let text = match definition.kind {
        DefinitionKind::Enum => typedef("string"),
        DefinitionKind::Typedef => {
            typedef(&speller.spell_union(&definition.idl_type, Position::Exact))
        }
        DefinitionKind::Callback => typedef(&callback_type(speller, definition)),
        DefinitionKind::Namespace => declare_namespace(speller, definition, output),
        _ => declare_type(speller, definition, &name),
    };
    for alias in definition.attributes("LegacyWindowAlias").flat_map(|it| it.values()) {
        output.insert(alias.to_owned(), Declaration::constant(&name).render(alias));
    }
    for attribute in definition.attributes("LegacyFactoryFunction") {
        let factory = merge_parameters(speller, &[&attribute.arguments])
            .with_tag("@constructor")
            .with_type("extends", &name)
            .with_type("tstype", &format!("new (...args: any[]) => {name}"));
        output.extend(attribute.values().iter().map(|it| ((*it).to_owned(), factory.render(it))));
    }
    output.insert(name, text);
}

fn callback_type(speller: Speller, callback: &Definition) -> String {
    // The IDL has one callback for all kinds of event, and each handler expects its own kind.
    if callback.name.ends_with("EventHandlerNonNull") {
        return "function(...?): ?".to_owned();
    }
    let parameters = callback.arguments.iter().map(|argument| {
        let spelled = speller.spell(&argument.idl_type, Position::Output);
        if argument.variadic { format!("...{spelled}") } else { spelled }
    });
    let result = speller.spell_union(&callback.idl_type, Position::Input);
    let result = if result == "void" { "?" } else { &result };
    format!("function({}): {result}", parameters.collect::<Vec<_>>().join(", "))
}

fn declare_namespace(speller: Speller, namespace: &Definition, output: &mut Output) -> String {
    let name = &namespace.name;
    let members = Members::new(speller, &speller.platform.members_of(namespace));
    let Some(class) = conventions::look_up(NAMESPACE_CLASSES, name) else {
        return Declaration::constant("{}").render(name) + &render_all(name, &members.instance);
    };
    let constructor = Declaration::function(&[]).with_tag("@constructor").render(class);
    let prototype = render_all(&format!("{class}.prototype"), &members.instance);
    output.insert(class.to_owned(), constructor + &prototype);
    Declaration::typed("type", &format!("!{class}")).render(name)
}

fn declare_type(speller: Speller, definition: &Definition, name: &str) -> String {
    let platform = speller.platform;
    let idl_members = platform.members_of(definition);
    let members = Members::new(speller, &idl_members);
    let is_class = is_class(definition);

    let constructors =
        idl_members.iter().filter(|it| is_class && it.kind == MemberKind::Constructor);
    let overloads: Vec<_> = constructors.map(|it| it.arguments.as_slice()).collect();
    let kind = if is_class {
        "@constructor"
    } else if is_record(definition) {
        "@record"
    } else {
        "@interface"
    };
    let mut head = merge_parameters(speller, &overloads).with_tag(kind);
    if let Some(generic) = conventions::generic(&definition.name) {
        head = head.with_tag(&format!("@template {}", generic.parameters));
    }
    let conforms = if is_class { "implements" } else { "extends" };
    if let Some(parent) = &definition.inheritance {
        let is_interface = platform.parent_of(definition).is_some_and(|it| !self::is_class(it));
        let tag = if is_interface { conforms } else { "extends" };
        head = head.with_type(tag, speller.reference_to(parent).trim_start_matches('!'));
    }
    let transferable = definition.attributes("Transferable").map(|_| "Transferable");
    let interfaces = platform.mixins_of(&definition.name).iter().chain(&members.protocols);
    for interface in interfaces.map(String::as_str).chain(transferable) {
        if !DECLARED_ELSEWHERE.contains(&interface) {
            head = head.with_type(conforms, interface);
        }
    }
    if !is_class && idl_members.iter().any(|member| member.kind == MemberKind::Constructor) {
        head = head.with_type("tstype", &format!("new () => {name}"));
    }

    head.render(name)
        + &render_all(name, &members.statics)
        + &render_all(&format!("{name}.prototype"), &members.instance)
}

fn render_all<'a>(
    owner: &str,
    members: impl IntoIterator<Item = (&'a String, &'a Declaration)>,
) -> String {
    let render = |(name, declaration): (&String, &Declaration)| {
        let dot = if name.starts_with('[') { "" } else { "." };
        declaration.render(&format!("{owner}{dot}{name}"))
    };
    members.into_iter().map(render).collect()
}
