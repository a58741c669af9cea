//! Functions, their parameters and their directives.

use super::scopes::Binding;
use super::{Context, EarlyErrors, has_token};
use crate::SyntaxKind::*;
use crate::ast::{self, AstNode};
use crate::{Node, SyntaxError, Token};

/// The `'use strict'` among the directives at the start of `body`.
pub(super) fn use_strict(body: Node<'_>) -> Option<Token<'_>> {
    let directives = body.children().map_while(|statement| {
        let ast::Expr::Literal(literal) = ast::ExprStmt::cast(statement)?.expr()? else {
            return None;
        };
        literal.value_token().filter(|token| token.kind() == String)
    });
    directives.into_iter().find(|token| matches!(token.text(), "'use strict'" | "\"use strict\""))
}

impl<'a> EarlyErrors<'a> {
    /// `granted` is what a class adds to its method's context.
    pub(super) fn function(&mut self, node: Node<'a>, granted: Context) {
        let Some(function) = ast::Function::cast(node) else { return };
        let Some(parameters) = function.param_list() else { return };
        let directive = function.body().and_then(|body| use_strict(body.syntax()));

        let mut context = granted | Context::RETURN;
        context |= match node.kind() {
            ArrowExpr => {
                let supers = Context::SUPER_CALL | Context::SUPER_PROPERTY | Context::NAMED_METHOD;
                self.context & (supers | Context::NEW_TARGET | Context::CLASS_INITIALIZER)
            }
            Method => Context::NEW_TARGET | Context::SUPER_PROPERTY,
            _ => Context::NEW_TARGET,
        };
        context.set(Context::STRICT, self.is_strict() || directive.is_some());
        context.set(Context::RESERVES_YIELD, function.is_generator());
        context.set(Context::RESERVES_AWAIT, function.is_async());
        self.function_head(function, context);

        let is_simple = |it: ast::Pattern| {
            let parts = it.parts();
            let is_name = matches!(parts.target.syntax().kind(), Name | ThisExpr);
            is_name && !parts.is_rest && parts.default.is_none()
        };
        let complex = parameters.params().find(|&it| !is_simple(it));
        if let (Some(directive), Some(complex)) = (directive, complex) {
            let message =
                "a function with default, rest or destructured parameters cannot have 'use strict'";
            let error = SyntaxError::new(directive.range(), message);
            self.errors.push(error.with_related(complex.range(), "this parameter"));
        }
        let mut head = context | Context::PARAMETERS;
        let is_plain = matches!(node.kind(), FunctionDecl | FunctionExpr);
        head.set(Context::UNIQUE_PARAMETERS, complex.is_some() || !is_plain);
        if node.is(ArrowExpr) {
            head |= self.context & (Context::RESERVES_YIELD | Context::RESERVES_AWAIT);
        }

        self.in_function(context, |checker| {
            checker.with_context(head, |checker| {
                checker.rest_comes_last(parameters.syntax());
                checker.declare_all(parameters.syntax(), Binding::Parameter);
            });
            match node.children().next_back() {
                Some(body) if body.is(Block) => checker.visit_children(body),
                body => body.into_iter().for_each(|body| checker.visit(body)),
            }
        });
    }

    pub(super) fn in_function(&mut self, context: Context, check: impl FnOnce(&mut Self)) {
        let outer = self.scopes.enter(true);
        let labels = std::mem::take(&mut self.labels);
        self.with_context(context, check);
        self.labels = labels;
        self.scopes.leave(outer);
    }

    /// Checks what comes before the parameters. `inner` is the context of the body.
    fn function_head(&mut self, function: ast::Function<'a>, inner: Context) {
        match function {
            ast::Function::FunctionDecl(declaration) => {
                let Some(name) = declaration.name() else { return };
                let is_module_level = self.is_module && self.scopes.is_at_top_level();
                let binding = if self.scopes.is_at_function_level() && !is_module_level {
                    Binding::Var
                } else if self.is_strict() || function.is_async() || function.is_generator() {
                    Binding::Lexical
                } else {
                    Binding::SloppyFunction
                };
                let context = self.context | inner & Context::STRICT;
                self.with_context(context, |checker| checker.definition(name.syntax(), binding));
            }
            ast::Function::FunctionExpr(expression) => {
                let Some(name) = expression.name() else { return };
                self.with_context(inner, |checker| drop(checker.binding_name(name.syntax())));
            }
            ast::Function::Method(method) => {
                let head = method.syntax().children().take_while(|it| !it.is(ParamList));
                head.for_each(|child| self.visit(child));
                self.accessor_parameters(method);
            }
            ast::Function::ArrowExpr(_) => {}
        }
    }

    fn accessor_parameters(&mut self, method: ast::Method<'a>) {
        let Some(list) = method.param_list() else { return };
        let mut parameters = list.params();
        if has_token(method.syntax(), GetKw) && parameters.next().is_some() {
            self.error_as(1054, list.range(), "a getter takes no parameters");
        } else if has_token(method.syntax(), SetKw)
            && (parameters.next().is_none_or(|it| it.parts().is_rest)
                || parameters.next().is_some())
        {
            self.error_as(1049, list.range(), "a setter takes exactly one parameter");
        }
    }
}
