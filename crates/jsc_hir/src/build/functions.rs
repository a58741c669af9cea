//! Functions of every form.

use jsc_diagnostics::TextRange;
use jsc_jsdoc::Ident;
use jsc_syntax::ast::{self, AstNode};

use super::comments::Subject;
use super::patterns::Role;
use super::sizes::boxed;
use super::{Builder, end_of, name_ident};
use crate::{
    BindingKind, DocId, Function, FunctionBody, FunctionFlags, FunctionId, FunctionKind, ScopeKind,
};

/// What a function's surroundings say about it.
#[derive(Clone, Copy)]
pub(super) struct Heading {
    pub(super) kind: FunctionKind,
    pub(super) name: Option<Ident>,
    pub(super) doc: Option<DocId>,
    pub(super) range: TextRange,
}

impl Builder<'_> {
    pub(super) fn function_declaration(
        &mut self,
        declaration: ast::FunctionDecl,
        doc: Option<DocId>,
    ) -> FunctionId {
        let name = declaration.name().map(name_ident);
        let function = ast::Function::FunctionDecl(declaration);
        let is_sloppy = !self.is_strict && !function.is_async() && !function.is_generator();
        let binding = name.map(|name| self.scopes.declare_function(name, is_sloppy));
        let heading =
            Heading { kind: FunctionKind::Declaration, name, doc, range: function.range() };
        let id = self.function(function, heading);
        self.functions[id].binding = binding;
        id
    }

    pub(super) fn function(&mut self, function: ast::Function, heading: Heading) -> FunctionId {
        self.in_function(heading, |this, id| {
            this.flags.set(FunctionFlags::ASYNC, function.is_async());
            this.flags.set(FunctionFlags::GENERATOR, function.is_generator());
            let is_predicate = function.return_type().is_some_and(|it| it.predicate().is_some());
            this.flags.set(FunctionFlags::PREDICATE, is_predicate);
            let name = heading.name.filter(|_| !matches!(function, ast::Function::Method(_)));
            let inline = name.and_then(|name| this.take_doc(name.range.start(), Subject::Declared));
            let inline = inline.filter(|&doc| this.docs[doc].doc.declared_type().is_some());

            let mut params =
                function.param_list().into_iter().flat_map(|it| it.params()).peekable();
            let receiver =
                params.next_if(|first| &this.text[first.parts().target.range()] == "this");
            let role = Role::Declares(BindingKind::Parameter, true);
            this.functions[id].params = boxed(params.map(|param| this.pattern(param, role)));
            let translated = this.flow_signature(
                function.type_params(),
                receiver.and_then(|receiver| receiver.parts().annotation?.ty()),
                function.return_type().and_then(|result| result.ty()),
            );
            this.functions[id].return_doc = translated.or(inline);

            this.functions[id].body = this.function_body(function, id);
            if heading.kind == FunctionKind::Expression {
                this.functions[id].binding = name.map(|name| this.scopes.declare_own_name(name));
            }
        })
    }

    fn function_body(&mut self, function: ast::Function, id: FunctionId) -> FunctionBody {
        if let Some(block) = function.body() {
            self.scopes.body_starts.insert(id, block.range().start());
            return FunctionBody::Block(self.body(block.statements()));
        }
        let ast::Function::ArrowExpr(arrow) = function else {
            return FunctionBody::Block(Box::default());
        };
        self.flags |= FunctionFlags::RETURNS_VALUE;
        FunctionBody::Expr(match arrow.expr_body() {
            Some(result) => self.expr(result),
            None => self.missing_expr(end_of(arrow.range())),
        })
    }

    /// Adds an empty function, and lets `fill` complete it from inside its scope.
    pub(super) fn in_function(
        &mut self,
        Heading { kind, name, doc, range }: Heading,
        fill: impl FnOnce(&mut Self, FunctionId),
    ) -> FunctionId {
        let id = self.functions.alloc(Function {
            kind,
            name,
            binding: None,
            params: Box::default(),
            body: FunctionBody::Block(Box::default()),
            scope: self.scopes.current,
            doc: self.unclaimed(doc),
            return_doc: None,
            flags: FunctionFlags::empty(),
            range,
        });
        let (outer_flags, was_strict) = (std::mem::take(&mut self.flags), self.is_strict);
        self.in_scope(ScopeKind::Function(id), range, |this| {
            this.functions[id].scope = this.scopes.current;
            fill(this, id);
        });
        let flags = std::mem::replace(&mut self.flags, outer_flags);
        self.is_strict = was_strict;
        self.functions[id].flags = flags;
        if kind == FunctionKind::Arrow {
            self.flags |= flags & (FunctionFlags::USES_THIS | FunctionFlags::USES_ARGUMENTS);
        }
        id
    }
}
