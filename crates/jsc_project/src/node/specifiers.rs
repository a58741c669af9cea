//! The modules that a file names.

use indexmap::IndexMap;
use jsc_diagnostics::{Name, TextRange};
use jsc_hir::{Export, ExprKind, File, StmtKind};
use jsc_jsdoc::{Ident, TagKind, TypeExprKind};
use rustc_hash::FxBuildHasher;

use super::resolver::Request;

/// How a file asks for a module, and one place where it does.
#[derive(Clone, Copy)]
pub(crate) struct Mention {
    pub(super) request: Request,
    pub(super) range: TextRange,
}

/// The modules that the code and the annotations of `file` name.
pub(crate) fn specifiers(file: &File) -> IndexMap<Name, Mention, FxBuildHasher> {
    let mut found = IndexMap::default();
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
            in_code(Ident { name, range: argument.range }, Request::Import);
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
