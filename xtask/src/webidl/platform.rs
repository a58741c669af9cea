//! All specifications as one set of definitions, with partials and mixins merged.

use std::collections::BTreeMap;

use anyhow::{Context, Result, ensure};

use super::conventions::{
    self, HOISTED, IMPLEMENTABLE, LEFT_OUT, NULLABLE_RESULTS, PARENTS, PREFIXED_CSS, STRUCTURAL,
};
use super::idl::{Definition, DefinitionKind, Member, Standards, Type, Types};

#[derive(Default)]
pub(super) struct Platform {
    pub(super) definitions: BTreeMap<String, Definition>,
    mixins: BTreeMap<String, Vec<String>>,
    namespaces: BTreeMap<String, String>,
}

impl Platform {
    /// The definitions as the standards have them.
    pub(super) fn as_specified(specifications: Vec<Option<Vec<Definition>>>) -> Result<Self> {
        let mut platform = Self::default();
        let mut additions = Vec::new();
        for specification in specifications.into_iter().flatten() {
            let namespace = legacy_namespace(&specification);
            for definition in specification {
                if definition.partial || definition.kind == DefinitionKind::Includes {
                    additions.push(definition);
                } else {
                    platform.define(definition, namespace.as_deref())?;
                }
            }
        }
        for addition in additions {
            let name = addition.name;
            let target = platform.definitions.get_mut(&name);
            let target = target.with_context(|| format!("`{name}` is extended but not defined"))?;
            target.members.extend(addition.members);
            platform.mixins.entry(name).or_default().extend(addition.includes);
        }
        Ok(platform)
    }

    /// The definitions as Closure-typed code sees them.
    pub(super) fn merge(standards: Standards) -> Result<Self> {
        let mut platform = Self::as_specified(standards.specifications)?;
        platform.add_css_properties(standards.css_properties);
        for (name, definition) in &mut platform.definitions {
            if let Some(parent) = conventions::look_up(PARENTS, name) {
                definition.inheritance = Some(parent.to_owned());
            }
            for member in &mut definition.members {
                member.keeps_null = NULLABLE_RESULTS.contains(&(name, &member.name));
                member.is_reported = conventions::is_report(name);
            }
        }
        Ok(platform)
    }

    fn define(&mut self, definition: Definition, namespace: Option<&str>) -> Result<()> {
        let name = definition.name.clone();
        if let Some(namespace) = namespace.filter(|namespace| *namespace != name) {
            self.namespaces.insert(name.clone(), namespace.to_owned());
        }
        let earlier = self.definitions.insert(name.clone(), definition);
        ensure!(earlier.is_none(), "`{name}` is defined twice");
        Ok(())
    }

    fn add_css_properties(&mut self, names: Vec<String>) {
        let Some(style) = self.definitions.get_mut("CSSStyleDeclaration") else { return };
        let idl_type = Types::One(Type::named("DOMString"));
        let identifiers = names.into_iter().filter(|name| !name.contains('-'));
        let prefixed = PREFIXED_CSS.iter().flat_map(|(prefixes, properties)| {
            prefixes
                .iter()
                .flat_map(|prefix| properties.iter().map(move |it| [*prefix, it].concat()))
        });
        style.members.extend(identifiers.chain(prefixed).map(|name| Member {
            name,
            idl_type: idl_type.clone(),
            is_css_property: true,
            ..Member::default()
        }));
    }

    /// The name that scripts know a definition by, such as `WebAssembly.Module`.
    pub(super) fn qualified_name(&self, name: &str) -> String {
        match self.namespaces.get(name) {
            Some(namespace) => format!("{namespace}.{name}"),
            None => name.to_owned(),
        }
    }

    pub(super) fn mixins_of(&self, name: &str) -> &[String] {
        self.mixins.get(name).map_or(&[], Vec::as_slice)
    }

    /// The members to declare on a type: its own, and those that no supertype hands down.
    pub(super) fn members_of<'a>(&'a self, definition: &'a Definition) -> Vec<&'a Member> {
        let name = definition.name.as_str();
        let mut sources = vec![name];
        sources.extend(self.borrowed_by(name).filter(|source| !self.inherits(definition, source)));
        let mut members = Vec::new();
        for source in sources.iter().filter_map(|source| self.definitions.get(*source)) {
            members.extend(&source.members);
        }
        members.retain(|member| !LEFT_OUT.contains(&(name, &member.name)));
        // Every object has a toJSON already, which is not of the type that the IDL gives.
        members.retain(|member| member.name != "toJSON" || !is_record(definition));
        // A class must declare the members of the interface that it implements.
        if is_class(definition)
            && let Some(parent) = self.parent_of(definition).filter(|parent| !is_class(parent))
        {
            let inherited = self.members_of(parent).into_iter();
            members.extend(inherited.filter(|member| !member.name.is_empty()));
        }
        members
    }

    pub(super) fn parent_of(&self, definition: &Definition) -> Option<&Definition> {
        self.definitions.get(definition.inheritance.as_ref()?)
    }

    fn borrowed_by(&self, name: &str) -> impl Iterator<Item = &str> {
        let hoisted: Option<&str> = conventions::look_up(HOISTED, name);
        self.mixins_of(name).iter().map(String::as_str).chain(hoisted)
    }

    fn inherits(&self, definition: &Definition, source: &str) -> bool {
        std::iter::successors(self.parent_of(definition), |ancestor| self.parent_of(ancestor))
            .any(|ancestor| self.borrowed_by(&ancestor.name).any(|other| other == source))
    }
}

pub(super) fn is_class(definition: &Definition) -> bool {
    definition.kind == DefinitionKind::Interface
        && !is_record(definition)
        && !IMPLEMENTABLE.contains(&definition.name.as_str())
}

pub(super) fn is_record(definition: &Definition) -> bool {
    matches!(definition.kind, DefinitionKind::Dictionary | DefinitionKind::CallbackInterface)
        || STRUCTURAL.contains(&definition.name.as_str())
}

/// The IDL marks only interfaces, but both dialects put the dictionaries beside them there too.
fn legacy_namespace(specification: &[Definition]) -> Option<String> {
    let mut marks = specification.iter().flat_map(|each| each.attributes("LegacyNamespace"));
    Some((*marks.next()?.values().first()?).to_owned())
}
