//! Functions whose body counts as the top level: those of `goog.scope` and `goog.loadModule`.

use jsc_diagnostics::with_stack;
use jsc_jsdoc::Ident;

use super::Collector;
use crate::symbol::{Reference, Root};
use crate::{BindingId, ExprId, ExprKind, FunctionBody, FunctionId, Node, Slot, StmtId, SymbolId};

/// A module that is wrapped in `goog.loadModule`.
#[derive(Clone, Copy)]
pub(super) struct LoadedModule {
    /// The `exports` parameter of the wrapper.
    pub(super) parameter: BindingId,
    pub(super) exports: SymbolId,
    name: Option<Ident>,
}

impl<'a> Collector<'a> {
    /// Walks the function that `callee` wraps. Returns whether it is such a call.
    pub(super) fn enter_wrapper(&mut self, callee: ExprId, arguments: &[ExprId]) -> bool {
        let file = self.file;
        let &[argument] = arguments else { return false };
        let Some((function, body)) = self.wrapped_body(argument) else { return false };
        match file[function].params[..] {
            [] if file.is_spelled(callee, "goog.scope") => {
                self.walk_as_top_level(argument, function, body)
            }
            [parameter] if file.is_spelled(callee, "goog.loadModule") => {
                let Some(parameter) = file.plain_binding(parameter) else { return false };
                let exports = self.new_symbol(Slot::Exports, None);
                self.alias(self.variable(parameter), Reference::to(Root::Symbol(exports)));
                let outer = self.loading.replace(LoadedModule { parameter, exports, name: None });
                self.walk_as_top_level(argument, function, body);
                self.loading = outer;
            }
            _ => return false,
        }
        true
    }

    /// The function that `expr` is, with its statements, if the walk is at the top level.
    pub(super) fn wrapped_body(&self, expr: ExprId) -> Option<(FunctionId, &'a [StmtId])> {
        let file = self.file;
        let ExprKind::Function(function) = file[expr].kind else { return None };
        let FunctionBody::Block(body) = &file[function].body else { return None };
        self.context.function.is_none().then_some((function, &body[..]))
    }

    pub(super) fn walk_as_top_level(
        &mut self,
        expr: ExprId,
        function: FunctionId,
        body: &[StmtId],
    ) {
        let symbol = self.declared_symbol(None);
        let declaration = self.declaration(Node::Expr(expr), self.file[function].range, None);
        self.declare(symbol, declaration, crate::DeclarationKind::Function(function));
        self.summary.functions.insert(function, symbol);
        self.summary.has_wrappers = true;
        let outer = std::mem::take(&mut self.context);
        with_stack(|| body.iter().for_each(|&stmt| self.visit(Node::Stmt(stmt))));
        self.context = outer;
    }

    /// Handles the calls by which a wrapped module names itself. Returns whether `call` is one.
    pub(super) fn note_loaded_module_call(&mut self, call: ExprId, callee: ExprId) -> bool {
        let (file, Some(module)) = (self.file, self.loading) else { return false };
        if file.is_spelled(callee, "goog.module")
            && let Some((_, name)) = file.call_with_string(call)
        {
            self.summary.loaded.entry(name.name).or_insert(module.exports);
            self.loading = Some(LoadedModule { name: Some(name), ..module });
        } else if file.is_spelled(callee, "goog.module.declareLegacyNamespace")
            && let Some(name) = module.name
        {
            let namespace = self.provide(name, call);
            self.alias(namespace, Reference::to(Root::Symbol(module.exports)));
        } else {
            return false;
        }
        true
    }
}
