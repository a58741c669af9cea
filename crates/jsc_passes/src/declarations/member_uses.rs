//! The places where code names a property, and the declarations that it may mean there.

use jsc_diagnostics::Name;
use jsc_hir::{Declaration, ExprId, ExprKind, Key, PatternKind, StmtKind, SymbolId};
use jsc_jsdoc::{DocFlags, Ident};
use jsc_lint::Context;
use jsc_lower::symbol_id;
use jsc_types::{ClassFlags, Side, Type, TypeKind};

use super::hierarchy::base_chain;
use crate::support::tagged;

/// Calls `visit` with the object and the name of each `object.name` and `const {name} = object`,
/// and with the former's expression.
pub(super) fn for_each_use(
    context: &Context<'_>,
    mut visit: impl FnMut(Type, Ident, Option<ExprId>),
) {
    let (file, types) = (context.file(), context.types());
    for (id, expr) in file.exprs.iter() {
        if let ExprKind::Member { object, name, .. } = expr.kind {
            visit(types.type_of(object), name, Some(id));
        }
    }
    for stmt in file.stmts.values() {
        let StmtKind::Var { declarators, .. } = &stmt.kind else { continue };
        for declarator in declarators {
            if let (PatternKind::Object(entries), Some(value)) =
                (&file[declarator.target].kind, declarator.value)
            {
                for (key, _) in entries {
                    if let Key::Name(name) = key {
                        visit(types.type_of(value), *name, None);
                    }
                }
            }
        }
    }
}

/// The symbols of the property `name` of `object`: its own, then those that it overrides.
pub(super) fn property_symbols(context: &Context<'_>, object: Type, name: Name) -> Vec<SymbolId> {
    let (lowering, graph) = (context.lowering(), context.graph());
    let object = graph.non_nullish(graph.expand(object));
    let along_bases = |class, sides: &[Side]| -> Vec<SymbolId> {
        let own =
            |owner| sides.iter().filter_map(move |&it| lowering.member_symbol(owner, it, name));
        base_chain(lowering, symbol_id(class)).flat_map(own).collect()
    };
    match *graph.kind(object) {
        TypeKind::Instance(class, _) | TypeKind::Prototype(class)
            if !graph.class(class).is(ClassFlags::INTERFACE) =>
        {
            along_bases(class, &[Side::Instance, Side::Prototype])
        }
        TypeKind::Union(_) | TypeKind::Unknown => Vec::new(),
        _ => {
            let member = graph.specific_member(object, name);
            member.and_then(|it| it.declaration).map(symbol_id).into_iter().collect()
        }
    }
}

/// The first of `symbols` that is declared with any of `tags`, and that declaration.
pub(super) fn first_tagged<'a>(
    context: &Context<'a>,
    symbols: &[SymbolId],
    tags: DocFlags,
) -> Option<(SymbolId, &'a Declaration)> {
    symbols.iter().find_map(|&it| Some((it, tagged(context.program(), it, tags)?)))
}
