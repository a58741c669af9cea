//! The modules that a file names.

use indexmap::IndexMap;
use jsc_diagnostics::{Name, TextRange};
use jsc_hir::{Export, ExprKind, File, FileTraits, StmtKind};
use jsc_jsdoc::{Ident, TagKind, TypeExprKind};
use rustc_hash::FxBuildHasher;

use super::resolver::Request;
use crate::{Dialect, Options, TypeOptions};

/// How a file asks for a module, and one place where it does.
#[derive(Clone, Copy)]
pub(crate) struct Mention {
    pub(super) request: Request,
    pub(crate) range: TextRange,
}

impl Mention {
    pub(crate) fn is_asked_like(&self, other: &Self) -> bool {
        self.request == other.request
    }
}

/// The modules that the code and the annotations of `file` name.
pub(crate) fn specifiers(file: &File) -> IndexMap<Name, Mention, FxBuildHasher> {
    let mut found = IndexMap::default();
    for &(Ident { name, range }, is_required) in file.outline().iter().flat_map(|it| &it.specifiers)
    {
        let request = if is_required { Request::Require } else { Request::Import };
        found.entry(name).or_insert(Mention { request, range });
    }
    let mut in_code =
        |Ident { name, range }, request| found.insert(name, Mention { request, range });
    for stmt in file.stmts.values() {
        let specifier = match &stmt.kind {
            StmtKind::Import(import) => import.specifier,
            StmtKind::Export(export) => match **export {
                Export::From(specifier, _) | Export::All(specifier) => specifier,
                _ => continue,
            },
            _ => continue,
        };
        in_code(specifier, Request::Import);
    }
    for (id, expr) in file.exprs.iter() {
        if let ExprKind::Import(arguments) = &expr.kind
            && let Some(argument) = arguments.first().map(|&it| &file[it])
            && let ExprKind::String(name) = argument.kind
        {
            in_code(Ident { name, range: argument.range }, Request::Dynamic);
        } else if let Some((callee, specifier)) = file.call_with_string(id)
            && matches!(file[callee].kind, ExprKind::Name { name, binding: None } if name == "require")
        {
            in_code(specifier, Request::Require);
        }
    }

    let request = if file.is_es_module { Request::Import } else { Request::Require };
    let mut in_comment =
        |Ident { name, range }| _ = found.entry(name).or_insert(Mention { request, range });
    for attached in file.docs.values() {
        for tag in &attached.doc.tags {
            if let TagKind::Import(import) = &tag.kind {
                in_comment(import.specifier);
            }
        }
        attached.doc.walk_types(|ty| {
            if let TypeExprKind::Import(specifier, ..) = ty.kind {
                in_comment(specifier);
            }
        });
    }
    found
}

/// Whether `file` is written for a tool that lets a bundler supply the module `specifier`.
pub(super) fn may_be_absent(file: &File, specifier: Name, options: &TypeOptions) -> bool {
    options.dialect_of(file) == Dialect::TypeScript
        && !options.no_unchecked_side_effect_imports
        && !file.traits.contains(FileTraits::NODE_STYLE)
        && is_only_for_effect(file, specifier)
}

/// Whether it is an error in `file` if the installed module `specifier` has no types.
pub(super) fn needs_types(file: &File, specifier: Name, options: &Options) -> bool {
    options.types.no_implicit_any
        && options.types.dialect_of(file) == Dialect::TypeScript
        && file.outline().is_none()
        && !options.module_lookup.search.infers_from_packages
        && !is_only_for_effect(file, specifier)
}

/// Whether each import of `specifier` has the form `import 'theme.css'`.
fn is_only_for_effect(file: &File, specifier: Name) -> bool {
    let imports = file.stmts.values().filter_map(|stmt| match &stmt.kind {
        StmtKind::Import(import) if import.specifier.name == specifier => {
            let head = TextRange::new(stmt.range.start(), import.specifier.range.start());
            Some(import.names.is_empty() && !file.text(head).contains('}'))
        }
        _ => None,
    });
    imports.reduce(|all, is_for_effect| all && is_for_effect).unwrap_or(false)
}
