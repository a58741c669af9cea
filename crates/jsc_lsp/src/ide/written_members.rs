//! Where a member of a record is written.
//!
//! A record's type does not say where it comes from, so this looks for a written type, a typedef or a
//! literal that has the member and stands for the same type.

use jsc_diagnostics::{Name, Span};
use jsc_hir::{ExprKind, File};
use jsc_jsdoc::{MemberKey, Param, TypeExprKind};
use jsc_lower::Definition;
use jsc_types::Type;

use super::Analysis;

impl<'a> Analysis<'a> {
    /// Looks in `near` first.
    pub(super) fn written_member(&self, near: &'a File, owner: Type, name: Name) -> Option<Span> {
        let graph = self.lowering.graph(near.id);
        let (wanted, names) = (graph.member(owner, name)?.ty, graph.member_names(owner));
        // A generic record has other types wherever it is used, and an intersection more members.
        let fits = |written: Type, is_exact: bool| {
            let written = graph.non_nullish(graph.expand(written));
            written == owner
                || !is_exact
                    && graph
                        .member(written, name)
                        .is_some_and(|it| it.ty == wanted || graph.is_generic(it.ty))
                    && graph.member_names(written).iter().all(|it| names.binary_search(it).is_ok())
        };
        let others = self
            .program
            .files()
            .filter(|it| it.id != near.id && it.source.text.contains(name.as_str()));
        let files: Vec<&File> = [near].into_iter().chain(others).collect();
        let annotated = |is_exact| {
            files.iter().find_map(|it| self.in_annotations(it, name, &|it| fits(it, is_exact)))
        };
        annotated(true).or_else(|| self.in_literals(near, name, owner)).or_else(|| annotated(false))
    }

    fn in_annotations(
        &self,
        file: &'a File,
        name: Name,
        fits: &dyn Fn(Type) -> bool,
    ) -> Option<Span> {
        let among =
            |tags: &[Param]| tags.iter().filter_map(|it| it.name).find(|it| it.name == name);
        let typedefs = self.program.declarations_in(file.id).find_map(|(symbol, _)| {
            let Definition::Alias(declaration, alias) = self.lowering.definition(symbol)? else {
                return None;
            };
            let key =
                among(&alias.properties).filter(|_| fits(self.lowering.aliased_type(symbol)))?;
            Some(Span::new(declaration.file, key.range))
        });
        let mut found = typedefs;
        for (doc, attached) in file.docs.iter() {
            attached.doc.walk_types(|written| {
                let TypeExprKind::Object(object) = &written.kind else { return };
                for member in &object.members {
                    if let MemberKey::Name(key) = member.key
                        && found.is_none()
                        && key.name == name
                        && fits(self.lowering.lower(self.lowering.site(file.id, doc), written))
                    {
                        found = Some(file.span(key.range));
                    }
                }
            });
        }
        found
    }

    fn in_literals(&self, file: &'a File, name: Name, owner: Type) -> Option<Span> {
        let (graph, types) = (self.lowering.graph(file.id), self.types(file.id));
        file.exprs.iter().find_map(|(id, expr)| {
            let ExprKind::Object(entries) = &expr.kind else { return None };
            let key = entries
                .iter()
                .filter_map(|&it| file.key_name(file[it].key))
                .find(|it| it.name == name)?;
            (graph.widen(types.type_of(id)) == graph.widen(owner)).then(|| file.span(key.range))
        })
    }
}
