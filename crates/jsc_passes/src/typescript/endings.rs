//! Whether control gets past a statement, where TypeScript may know more than was inferred.

use jsc_hir::{Case, ExprId, ExprKind, StmtId, StmtKind};
use jsc_lint::Context;
use jsc_lower::Cause;
use jsc_types::Type;

/// A call of unknown type may never return, and a `switch` may cover a type that is unknown here.
pub(super) fn surely_completes(context: &Context<'_>, stmt: StmtId) -> bool {
    let (file, types) = (context.file(), context.types());
    let mut last_statements = vec![stmt];
    while let Some(stmt) = last_statements.pop() {
        match &file[stmt].kind {
            _ if !types.can_complete(stmt) => {}
            StmtKind::Block(inner) => last_statements.extend(inner.last()),
            StmtKind::If { then, otherwise: Some(otherwise), .. } => {
                last_statements.extend([then, otherwise])
            }
            StmtKind::Try { block, handler, .. } => {
                last_statements.extend(handler.iter().chain([block]))
            }
            StmtKind::Switch { subject, cases } if may_be_covered(context, *subject, cases) => {
                return false;
            }
            StmtKind::Switch { cases, .. } => {
                last_statements.extend(cases.last().and_then(|it| it.body.last()))
            }
            StmtKind::Expr(expr)
                if matches!(file[*expr].kind, ExprKind::Call { .. })
                    && (types.type_of(*expr) == Type::NEVER || is_in_doubt(context, *expr)) =>
            {
                return false;
            }
            _ => {}
        }
    }
    types.can_complete(stmt)
}

/// Whether the `cases`, without a `default`, may be all the values of `subject`.
fn may_be_covered(context: &Context<'_>, subject: ExprId, cases: &[Case]) -> bool {
    let (graph, types) = (context.graph(), context.types());
    let Some(tests) = cases.iter().map(|it| it.test).collect::<Option<Vec<_>>>() else {
        return false;
    };
    let ty = graph.expand(types.type_of(subject));
    let is_tested = |value: Type| {
        ![Type::NUMBER, Type::STRING, Type::UNKNOWN, Type::ALL].contains(&value)
            && (value == Type::BOOLEAN
                || tests.iter().any(|&it| graph.is_assignable(value, types.type_of(it))))
    };
    matches!(context.file()[subject].kind, ExprKind::Unary { .. })
        || is_in_doubt(context, subject)
        || graph.alternatives(ty).all(is_tested)
}

/// Whether the type of `expr` is unknown here, but need not be to TypeScript.
fn is_in_doubt(context: &Context<'_>, expr: ExprId) -> bool {
    context.types().type_of(expr) == Type::UNKNOWN
        && context
            .why_unknown(expr)
            .is_none_or(|it| !matches!(it.cause, Cause::Written | Cause::Unannotated))
}
