//! Types as annotations spell them.

use jsc_diagnostics::Span;
use jsc_jsdoc::{Computed, MemberKey, Param, TypeAlias, TypeExpr, TypeExprKind};
use jsc_lower::{Resolution, Site};

use super::engine::Engine;
use super::{Symbol, Ty};
use crate::Context;

/// A type in an annotation, or a part of one, in any dialect's notation.
#[derive(Clone, Copy)]
pub struct WrittenType<'c> {
    engine: &'c dyn Engine,
    site: Site,
    written: &'c TypeExpr,
}

impl Context<'_> {
    pub(crate) fn for_each_written_type(&self, mut visit: impl FnMut(WrittenType<'_>)) {
        for (doc, attached) in self.file.docs.iter() {
            let site = self.lowering.site(self.file.id, doc);
            attached.doc.walk_types(|written| visit(WrittenType { engine: self, site, written }));
        }
    }
}

impl<'c> WrittenType<'c> {
    pub(super) fn of_alias(engine: &'c dyn Engine, site: Site, alias: &'c TypeAlias) -> Vec<Self> {
        let mut types = Vec::from_iter(&alias.ty);
        let mut properties: Vec<&Param> = alias.properties.iter().rev().collect();
        while let Some(property) = properties.pop() {
            types.extend(&property.ty);
            properties.extend(property.properties.iter().rev());
        }
        if let Some(signature) = &alias.signature {
            signature.for_each_type(|_, written| types.push(written));
        }
        types.into_iter().map(|written| Self { engine, site, written }).collect()
    }

    /// Its place.
    pub fn span(self) -> Span {
        Span::new(self.site.file, self.written.range)
    }

    /// Its text, on one line and without the stars that start the lines of a comment.
    pub fn text(self) -> String {
        let mut lines = self.engine.program().file(self.site.file).text(self.written.range).lines();
        let first = lines.next().unwrap_or_default().to_owned();
        lines.fold(first, |text, line| text + " " + line.trim_start_matches([' ', '\t', '*']))
    }

    /// The type that it means.
    pub fn ty(self) -> Ty<'c> {
        Ty::new(self.engine, self.engine.lower(self.site, self.written))
    }

    /// The same, except that `Object` and `Function` mean those classes even in a dialect that
    /// takes them as unknown.
    pub fn exact_ty(self) -> Ty<'c> {
        let site = self.site.with_exact_objects();
        Ty::new(self.engine, self.engine.lower(site, self.written))
    }

    /// Its name, if it is one word with or without type arguments.
    pub fn word(self) -> Option<&'c str> {
        match &self.written.kind {
            TypeExprKind::Name(path, _) if let [word] = &path.segments[..] => Some(word.as_str()),
            _ => None,
        }
    }

    /// The class, enum or typedef that it names. Imports and other aliases are followed.
    pub fn symbol(self) -> Option<Symbol<'c>> {
        match self.resolution() {
            Resolution::Definition(id) => Some(Symbol::new(self.engine, id)),
            _ => None,
        }
    }

    /// Whether it is a name that nothing declares or imports. A dialect may have it built in.
    pub fn is_undeclared(self) -> bool {
        matches!(self.written.kind, TypeExprKind::Name(..))
            && self.resolution() == Resolution::Missing
    }

    /// The types in its angle brackets.
    pub fn arguments(self) -> impl ExactSizeIterator<Item = WrittenType<'c>> {
        let arguments = match &self.written.kind {
            TypeExprKind::Name(_, arguments) | TypeExprKind::Import(_, _, arguments) => {
                &arguments[..]
            }
            _ => &[],
        };
        arguments.iter().map(move |written| Self { written, ..self })
    }

    /// The key and the value of each `[key: K]: V` in its braces, or of its `[P in K]: V`.
    pub fn index_signatures(self) -> impl Iterator<Item = (Self, Option<Self>)> {
        let members = match &self.written.kind {
            TypeExprKind::Object(object) => &object.members[..],
            _ => &[],
        };
        let part = move |written| Self { written, ..self };
        let mapped = match self.written.computed() {
            Some(Computed::Mapped { keys, renamed: None, value, .. }) => {
                Some((part(keys), value.map(part)))
            }
            _ => None,
        };
        let indexers = members.iter().filter_map(move |member| match &member.key {
            MemberKey::Index(key) => Some((part(key), member.ty.as_ref().map(part))),
            _ => None,
        });
        indexers.chain(mapped)
    }

    /// Whether it is `A extends B ? C : D`.
    pub fn is_conditional(self) -> bool {
        matches!(self.written.computed(), Some(Computed::Conditional { .. }))
    }

    /// The types that are written directly inside it.
    pub fn children(self) -> Vec<WrittenType<'c>> {
        let mut children = Vec::new();
        self.written.for_each_child(|written| children.push(Self { written, ..self }));
        children
    }

    fn resolution(self) -> Resolution {
        self.engine.resolve(self.site, self.written)
    }
}
