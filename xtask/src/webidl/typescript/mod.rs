//! The web platform as a declaration file, in the layout that the build script of `jsc_externs`
//! cuts.

mod events;
mod members;
mod types;

use std::collections::{BTreeMap, BTreeSet};

use anyhow::Result;

use self::members::{Line, Side};
use self::types::{Flow, property_name};
use super::conventions::{self, NAMESPACE_CLASSES};
use super::externs::is_reserved_word;
use super::idl::{Definition, DefinitionKind, Element, Event, Standards};
use super::platform::Platform;

/// The scopes whose members are global names, with the library that has those.
const GLOBAL_SCOPES: [(&str, &[&str]); 2] =
    [("DOM", &["Window"]), ("WebWorker", &["DedicatedWorkerGlobalScope", "WorkerGlobalScope"])];

/// The library of what both of those have.
const SHARED: &str = "Web";

struct Writer {
    platform: Platform,
    css_properties: Vec<String>,
    events: Vec<Event>,
}

/// The declarations of each library, by name.
type Output = BTreeMap<&'static str, BTreeMap<String, String>>;

pub(super) fn declare_all(standards: Standards) -> Result<String> {
    let Standards { specifications, css_properties, events, elements } = standards;
    let writer =
        Writer { platform: Platform::as_specified(specifications)?, css_properties, events };
    let mut output = Output::new();
    let mut add = |library, name: &str, text: &str| {
        output.entry(library).or_default().entry(name.to_owned()).or_default().push_str(text);
    };
    for definition in writer.platform.definitions.values().filter(|it| !is_left_out(&it.name)) {
        let name = &definition.name;
        if writer.platform.qualified_name(name) == *name {
            add(SHARED, name, &writer.declare_type(definition));
            add(library_of(definition), name, &writer.declare_value(definition, "declare "));
        }
    }
    for (library, scopes) in GLOBAL_SCOPES {
        writer.globals(scopes).iter().for_each(|it| add(library, &it.name, &it.as_global()));
    }
    for (name, map) in tag_name_maps(&elements, &writer.platform) {
        add("DOM", name, &map);
    }
    let libraries = output.into_iter().rev();
    Ok(libraries
        .map(|(library, texts)| {
            format!("\n// {library}\n{}", String::from_iter(texts.into_values()))
        })
        .collect())
}

/// The language declares two of these. Trusted types stand for strings, and have a package of types.
fn is_left_out(name: &str) -> bool {
    matches!(name, "ArrayBufferView" | "Function" | "CSSStyleProperties")
        || name.starts_with("Trusted")
}

fn library_of(definition: &Definition) -> &'static str {
    let scopes: Vec<_> = definition.attributes("Exposed").flat_map(|it| it.values()).collect();
    match (scopes.contains(&"Window"), scopes.iter().any(|it| it.ends_with("Worker"))) {
        _ if scopes.is_empty() => SHARED,
        (true, true) => SHARED,
        (true, false) => "DOM",
        (false, _) => "WebWorker",
    }
}

/// `heading`, and `lines` between braces.
fn block(heading: &str, lines: impl IntoIterator<Item = impl AsRef<str>>) -> String {
    let indent = |text: &str| String::from_iter(text.lines().flat_map(|it| ["  ", it, "\n"]));
    match String::from_iter(lines.into_iter().map(|it| indent(it.as_ref()))) {
        body if body.is_empty() => format!("{heading} {{}}\n"),
        body => format!("{heading} {{\n{body}}}\n"),
    }
}

fn interface(
    name: &str,
    bases: &[String],
    lines: impl IntoIterator<Item = impl AsRef<str>>,
) -> String {
    let extends = if bases.is_empty() { "" } else { " extends " };
    block(&format!("interface {name}{extends}{}", bases.join(", ")), lines)
}

impl Writer {
    fn declare_type(&self, definition: &Definition) -> String {
        let name = &definition.name;
        let instance = || self.lines(definition, Side::Instance).into_iter().map(|it| it.text);
        let aliased = definition.idl_type.as_ref();
        let declared = match definition.kind {
            DefinitionKind::Enum => {
                let values = definition.values.iter().map(|it| format!("{:?}", it.value));
                format!("type {name} = {};\n", Vec::from_iter(values).join(" | "))
            }
            DefinitionKind::Typedef => {
                let spelled = aliased.map(|it| self.spell(it, Flow::Both)).unwrap_or_default();
                format!("type {name} = {spelled};\n")
            }
            DefinitionKind::Callback => {
                let result = aliased.map(|it| self.result(it, Flow::In)).unwrap_or_default();
                let parameters = self.parameters(&definition.arguments, Flow::Out);
                interface(name, &[], [format!("({parameters}): {result};")])
            }
            // A plain function does as well as an object with the one method.
            DefinitionKind::CallbackInterface => {
                let method = instance().find(|it| it.contains('(')).unwrap_or_default();
                let call = &method[method.find('(').unwrap_or_default()..];
                format!("type {name} = {{ {call} }} | {{ {method} }};\n")
            }
            DefinitionKind::Namespace => conventions::look_up(NAMESPACE_CLASSES, name)
                .map(|class| interface(class, &[], instance()))
                .unwrap_or_default(),
            _ => self.event_map(definition) + &interface(name, &self.bases(definition), instance()),
        };
        let aliases = definition.attributes("LegacyWindowAlias").flat_map(|it| it.values());
        declared + &String::from_iter(aliases.map(|alias| format!("type {alias} = {name};\n")))
    }

    /// `prefix` is what starts a declaration where it stands.
    fn declare_value(&self, definition: &Definition, prefix: &str) -> String {
        let name = &definition.name;
        if definition.kind == DefinitionKind::Namespace {
            return match conventions::look_up(NAMESPACE_CLASSES, name) {
                Some(class) => format!("{prefix}var {name}: {class};\n"),
                None => self.declare_namespace(definition),
            };
        }
        let statics = self.lines(definition, Side::Static);
        if statics.is_empty() {
            return String::new();
        }
        let mut text = block(&format!("{prefix}var {name}:"), statics.iter().map(|it| &it.text));
        text.insert(text.len() - 1, ';');
        for alias in definition.attributes("LegacyWindowAlias").flat_map(|it| it.values()) {
            text += &format!("{prefix}var {alias}: typeof {name};\n");
        }
        for factory in definition.attributes("LegacyFactoryFunction") {
            let (alias, parameters) =
                (factory.values()[0], self.parameters(&factory.arguments, Flow::In));
            text += &format!("{prefix}var {alias}: {{ new ({parameters}): {name} }};\n");
        }
        text
    }

    fn declare_namespace(&self, namespace: &Definition) -> String {
        let prefix = format!("{}.", namespace.name);
        let definitions = self.platform.definitions.values();
        let inner =
            definitions.filter(|it| self.platform.qualified_name(&it.name).starts_with(&prefix));
        let types = inner.map(|it| self.declare_type(it) + &self.declare_value(it, ""));
        let mut lines = self.lines(namespace, Side::Instance);
        lines.retain(|it| !is_reserved_word(&it.name));
        let members = lines.iter().map(|it| it.as_global().replacen("declare ", "", 1));
        block(&format!("declare namespace {}", namespace.name), types.chain(members))
    }

    /// The members of `scopes` and of their mixins. The first to have a name declares it.
    fn globals(&self, scopes: &[&str]) -> Vec<Line> {
        let mixins = |scope: &&str| self.platform.mixins_of(scope).iter().map(String::as_str);
        let owners =
            scopes.iter().copied().chain(scopes.iter().flat_map(mixins)).chain(["EventTarget"]);
        let (mut globals, mut taken) = (Vec::new(), BTreeSet::new());
        for owner in owners.filter_map(|it| self.platform.definitions.get(it)) {
            let mut lines = self.lines(owner, Side::Instance);
            lines.retain(|it| property_name(&it.name) == it.name && !taken.contains(&it.name));
            taken.extend(lines.iter().map(|it| it.name.clone()));
            globals.extend(lines);
        }
        globals
    }
}

/// The interface of each tag name, for each language.
fn tag_name_maps(elements: &[Element], platform: &Platform) -> Vec<(&'static str, String)> {
    let mut maps = BTreeMap::<_, BTreeMap<_, _>>::new();
    for Element { name, interface, obsolete } in elements {
        let Some(interface) =
            interface.as_ref().filter(|it| platform.definitions.contains_key(*it))
        else {
            continue;
        };
        let map = match interface {
            _ if interface.starts_with("SVG") => "SVGElementTagNameMap",
            _ if interface.starts_with("MathML") => "MathMLElementTagNameMap",
            _ if *obsolete => "HTMLElementDeprecatedTagNameMap",
            _ => "HTMLElementTagNameMap",
        };
        maps.entry(map).or_default().insert(name, format!("{}: {interface};", property_name(name)));
    }
    maps.into_iter().map(|(name, lines)| (name, interface(name, &[], lines.values()))).collect()
}
