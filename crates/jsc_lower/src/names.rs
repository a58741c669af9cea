//! What a name in an annotation means.

use jsc_diagnostics::{FileId, Name};
use jsc_hir::{DependencyKind, Meaning, SymbolId};
use jsc_jsdoc::{TypeExpr, TypeExprKind};
use jsc_types::{Rules, Type};

use crate::{Lowering, Site};

/// What a dotted name in an annotation refers to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Resolution {
    /// A type parameter.
    Parameter(Type),
    /// A class, enum or typedef, with aliases followed.
    Definition(SymbolId),
    /// A value that defines no type.
    Value(SymbolId),
    /// Something that exists outside the inputs, such as an import of a missing module.
    Opaque,
    /// Nothing.
    Missing,
}

impl<'p> Lowering<'p> {
    /// What `path` means as a type at `site`.
    pub fn resolve(&self, site: Site, path: &[Name]) -> Resolution {
        let path = without_global_object(path);
        let Some((&first, rest)) = path.split_first() else { return Resolution::Missing };
        let file = self.program.file(site.file);
        let is_simple = rest.is_empty();
        if is_simple
            && let Some(parameter) =
                site.doc.and_then(|doc| self.parameter_of_doc(site, doc, first))
        {
            return Resolution::Parameter(parameter);
        }
        // A variable that is no type does not hide a type further out, but is the answer if none
        // is.
        let mut nearest = Resolution::Missing;
        let mut consider = |found: Resolution| match found {
            Resolution::Missing => None,
            Resolution::Value(_) => {
                nearest = if nearest == Resolution::Missing { found } else { nearest };
                None
            }
            _ => Some(found),
        };
        for scope in file.scope_chain(site.scope) {
            if let Some(root) = self.program.name_in(site.file, scope, first, Meaning::Type) {
                let found = self.resolve_at(site, root, rest);
                let hides =
                    site.rules.has(Rules::VARIABLES_HIDE_TYPES) && file[scope].function.is_some();
                if hides || consider(found).is_some() {
                    return found;
                }
            }
            if is_simple && let Some(parameter) = self.parameter_of_scope(site, scope, first) {
                return Resolution::Parameter(parameter);
            }
        }
        let global = self.program.free_name(site.file, first, Meaning::Type);
        let in_module = || self.program.resolve_in_namespace(path, Meaning::Type);
        global
            .and_then(|root| consider(self.resolve_at(site, root, rest)))
            .or_else(|| consider(self.resolve_from(in_module()?, &[])))
            .unwrap_or(nearest)
    }

    /// What `written` refers to at `site`, if it is a name or an `import('…').Name`.
    pub fn resolve_written(&self, site: Site, written: &TypeExpr) -> Resolution {
        match &written.kind {
            TypeExprKind::Name(path, _) => self.resolve(site, &path.segments),
            TypeExprKind::Import(specifier, path, _) => {
                let module = self.program.module(site.file, specifier.name);
                module.map_or(Resolution::Opaque, |it| self.resolve_from(it, &path.segments))
            }
            _ => Resolution::Missing,
        }
    }

    /// What `root.path` means as a type by the rules of `site`.
    fn resolve_at(&self, site: Site, root: SymbolId, path: &[Name]) -> Resolution {
        let (program, found) = (self.program, self.resolve_from(root, path));
        let is_inherited = || {
            let (&last, before) = path.split_last()?;
            let owner = program
                .target(program.resolve_path(root, before, Meaning::Type)?, Meaning::Type)?;
            let is_class = matches!(self.definition(owner)?, crate::Definition::Class(_));
            Some(
                is_class
                    && program.symbol(owner).member(jsc_hir::Slot::Named(last)).is_none()
                    && program.symbol(owner).member(jsc_hir::Slot::Types).is_none(),
            )
        };
        match found {
            Resolution::Definition(it)
                if site.rules.has(Rules::TYPEDEFS_ARE_NOT_INHERITED)
                    && !path.is_empty()
                    && matches!(self.definition(it), Some(crate::Definition::Alias(..)))
                    && is_inherited() == Some(true) =>
            {
                Resolution::Missing
            }
            _ => found,
        }
    }

    /// What `root.path` means as a type.
    pub(crate) fn resolve_from(&self, root: SymbolId, path: &[Name]) -> Resolution {
        let program = self.program;
        let Some(symbol) = program.resolve_path(root, path, Meaning::Type) else {
            let is_opaque = (0..path.len())
                .rev()
                .find_map(|length| program.resolve_path(root, &path[..length], Meaning::Type));
            return if is_opaque.is_some_and(|it| self.is_opaque(it)) {
                Resolution::Opaque
            } else {
                Resolution::Missing
            };
        };
        let target = program.target(symbol, Meaning::Type);
        match target.into_iter().chain([symbol]).find(|&it| self.definition(it).is_some()) {
            Some(defined) => Resolution::Definition(defined),
            None if target.is_none() && self.is_opaque(symbol) => Resolution::Opaque,
            None if program.symbol(symbol).declarations.is_empty()
                && target == Some(symbol)
                && !program.is_container(symbol) =>
            {
                Resolution::Missing
            }
            None => Resolution::Value(target.unwrap_or(symbol)),
        }
    }

    /// Whether `symbol` stands for something whose members cannot all be seen.
    fn is_opaque(&self, symbol: SymbolId) -> bool {
        match self.program.target(symbol, Meaning::Type) {
            Some(target) => !self.program.reexported_modules(target).1,
            None => self.program.is_imported(symbol),
        }
    }

    /// Whether some input says `goog.forwardDeclare(name)`, or this one requires `name`.
    pub(crate) fn is_promised(&self, file: FileId, name: &str) -> bool {
        let mut mentions =
            self.program.summary(file).dependencies.iter().filter(|it| it.specifier.name == name);
        let declared_ahead = self.database.forward_declared.get_or_init(|| {
            let all = self.program.files().flat_map(|it| &self.program.summary(it.id).dependencies);
            all.filter(|it| it.kind == DependencyKind::GoogForwardDeclare)
                .map(|it| it.specifier.name.as_str())
                .collect()
        });
        declared_ahead.contains(name)
            || mentions.any(|it| self.program.dependency_target(file, it).is_none())
    }

    /// The symbol of the value `path` at `site`.
    pub fn resolve_value(&self, site: Site, path: &[Name]) -> Option<SymbolId> {
        let (&first, rest) = path.split_first()?;
        let mut scopes = self.program.file(site.file).scope_chain(site.scope);
        let local =
            scopes.find_map(|scope| self.program.name_in(site.file, scope, first, Meaning::Value));
        let root = local.or_else(|| self.program.free_name(site.file, first, Meaning::Value));
        let found = root.and_then(|root| self.program.resolve_path(root, rest, Meaning::Value));
        found.or_else(|| self.program.resolve_in_namespace(path, Meaning::Value))
    }
}

/// `path` without a leading name for the global object, whose properties are the globals.
fn without_global_object(path: &[Name]) -> &[Name] {
    match path {
        [first, second, rest @ ..]
            if *first == "goog" && *second == "global" && !rest.is_empty() =>
        {
            rest
        }
        [first, rest @ ..] if *first == "globalThis" && !rest.is_empty() => rest,
        _ => path,
    }
}
