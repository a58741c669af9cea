//! Flow's `declare` forms as ordinary declarations without code.

use jsc_diagnostics::Name;
use jsc_jsdoc::Ident;
use jsc_jsdoc::declarations::MemberKind;
use jsc_syntax::ast::{self, AstNode};

use super::{interfaces, type_parameters};
use crate::build::classes::{method_kinds, written_key};
use crate::build::comments::Subject;
use crate::build::functions::Heading;
use crate::build::{Builder, end_of, key_ident, name_ident, token_ident};
use crate::{
    BindingKind, ClassId, DocId, ExprId, ExprKind, File, FunctionBody, FunctionFlags, FunctionId,
    FunctionKind, Key, Node, PatternId, PatternKind, Property, PropertyId, PropertyKind, ScopeId,
    ScopeKind, StmtId, StmtKind,
};

/// What a statement is, besides the block or the expression that it is built as.
#[derive(Clone, Copy, Debug)]
pub(crate) enum ModuleForm {
    /// `declare module 'name' { … }`, with the scope of its block.
    Block(Name, ScopeId),
    /// `declare module.exports: T`
    WholeExports,
}

impl File {
    pub(crate) fn module_form(&self, stmt: StmtId) -> Option<ModuleForm> {
        self.module_forms.get(&self[stmt].range).copied()
    }
}

impl Builder<'_> {
    pub(in crate::build) fn ambient_module(&mut self, module: ast::DeclareModule) -> StmtKind {
        let is_namespace = module.namespace_token().is_some();
        let Some((name, body)) = module.name().map(key_ident).zip(module.body()) else {
            return StmtKind::Missing;
        };
        if is_namespace {
            return self.unknown_constant(name, end_of(module.range()));
        }
        StmtKind::Block(self.in_scope(ScopeKind::Block, module.range(), |this| {
            this.scopes.hoist_here();
            this.module_forms
                .insert(module.range(), ModuleForm::Block(name.name, this.scopes.current));
            this.body(body.statements())
        }))
    }

    pub(in crate::build) fn ambient_exports(
        &mut self,
        exports: ast::DeclareModuleExports,
    ) -> StmtKind {
        let Some(ty) = exports.type_annotation().and_then(|it| it.ty()) else {
            return StmtKind::Missing;
        };
        self.module_forms.insert(exports.range(), ModuleForm::WholeExports);
        StmtKind::Expr(self.ambient_value(ty))
    }

    pub(in crate::build) fn ambient_function_declaration(
        &mut self,
        declaration: ast::DeclareFunction,
        doc: Option<DocId>,
    ) -> StmtKind {
        let Some(signature) = declaration.signature() else { return StmtKind::Missing };
        let name = declaration.name().map(name_ident);
        let binding = name.map(|name| self.scopes.declare_function(name, false));
        let heading =
            Heading { kind: FunctionKind::Declaration, name, doc, range: declaration.range() };
        let id = self.ambient_function(
            signature,
            declaration.predicate().and_then(|it| it.expr()),
            heading,
        );
        self.functions[id].binding = binding;
        StmtKind::Function(id)
    }

    fn ambient_function(
        &mut self,
        signature: ast::FunctionType,
        test: Option<ast::Expr>,
        heading: Heading,
    ) -> FunctionId {
        self.in_function(heading, |this, id| {
            this.flags |= FunctionFlags::AMBIENT;
            let mut params = signature.params().peekable();
            let receiver =
                params.next_if(|it| it.name_token().is_some_and(|it| it.text() == "this"));
            this.functions[id].params = params.map(|param| this.ambient_parameter(param)).collect();
            this.functions[id].return_doc = this.flow_signature(
                signature.type_params(),
                receiver.and_then(|receiver| receiver.ty()),
                signature.return_type(),
            );
            if let Some(test) = test {
                this.flags |= FunctionFlags::PREDICATE;
                let kind = StmtKind::Expr(this.expr(test));
                this.functions[id].body =
                    FunctionBody::Block([this.add_stmt(kind, None, test.range())].into());
            }
        })
    }

    /// One without a name is a [`PatternKind::Missing`] that still has its type.
    fn ambient_parameter(&mut self, param: ast::FunctionTypeParam) -> PatternId {
        let id = match param.name_token().map(token_ident) {
            Some(name) => {
                let binding = self.scopes.declare(name, BindingKind::Parameter, true);
                self.add_pattern(PatternKind::Binding(binding), name.range)
            }
            None => self.missing_pattern(param.range()),
        };
        self.patterns[id].rest = param.ellipsis_token().is_some();
        self.patterns[id].optional = param.question_token().is_some();
        self.set_pattern_type(id, param.ty());
        id
    }

    pub(in crate::build) fn ambient_class(
        &mut self,
        class: ast::DeclareClass,
        doc: Option<DocId>,
    ) -> ClassId {
        let superclass = class.extends_clause().and_then(|clause| clause.types().next());
        let heading = self.flow_doc(|translator, stated| {
            type_parameters(translator, class.type_params(), stated);
            if let Some(superclass) = superclass {
                stated.extends(translator.ty(superclass));
            }
            interfaces(translator, class.implements_clause(), stated);
        });
        let name = class.name().map(name_ident);
        self.in_class(name, true, heading.or(doc), class.range(), |this, id| {
            this.classes[id].extends = superclass.map(|superclass| this.named_value(superclass));
            let members = class.body().into_iter().flat_map(|body| body.members());
            this.classes[id].members = members.filter_map(|it| this.ambient_member(it)).collect();
        })
    }

    /// The class that the type `a.B<T>` names, as the expression `a.B`.
    fn named_value(&mut self, ty: ast::Type) -> ExprId {
        let mut segments =
            ast::NamedType::cast(ty.syntax()).into_iter().flat_map(|it| it.segments());
        let Some(first) = segments.next() else { return self.missing_expr(ty.range()) };
        let root = self.name(token_ident(first));
        segments.map(token_ident).fold(root, |object, name| {
            let kind = ExprKind::Member { object, name, optional: false };
            self.add_expr(kind, first.range().cover(name.range))
        })
    }

    /// An indexer or a call signature is a field, under the name that TypeScript's has.
    fn ambient_member(&mut self, member: ast::TypeMember) -> Option<PropertyId> {
        let range = member.range();
        let comment = self.take_doc(range.start(), Subject::Other);
        let property = match member {
            ast::TypeMember::PropertySignature(it) => Property {
                kind: PropertyKind::Field,
                key: written_key(it.key()?),
                value: None,
                is_static: it.static_token().is_some(),
                doc: self.flow_field(it.ty(), it.variance_token(), it.question_token()),
                range,
            },
            ast::TypeMember::MethodSignature(it) => {
                let (key, is_static) = (it.key()?, it.static_token().is_some());
                let name = Some(key_ident(key));
                let (kind, function_kind) = method_kinds(
                    it.get_token().is_some(),
                    it.set_token().is_some(),
                    name.filter(|_| !is_static),
                );
                let heading = Heading { kind: function_kind, name, doc: comment, range };
                let function = self.ambient_function(it.signature()?, None, heading);
                let value = Some(self.add_expr(ExprKind::Function(function), range));
                Property { kind, key: written_key(key), value, is_static, doc: comment, range }
            }
            ast::TypeMember::CallSignature(_) | ast::TypeMember::IndexSignature(_) => {
                let is_call = matches!(member, ast::TypeMember::CallSignature(_));
                let name = if is_call { MemberKind::Signature } else { MemberKind::Index }.key()?;
                let is_static = self.text[range].starts_with("static");
                let doc = self
                    .flow_doc(|translator, stated| stated.has_type(translator.lone_member(member)));
                let key = Key::Name(Ident { name: name.into(), range });
                Property { kind: PropertyKind::Field, key, value: None, is_static, doc, range }
            }
            _ => return None,
        };
        let id = self.add_property(property);
        self.set_owner(comment, Node::Property(id));
        Some(id)
    }

    /// The value of `declare export default T`: something unknown, cast to `T`.
    pub(in crate::build) fn ambient_value(&mut self, ty: ast::Type) -> ExprId {
        let value = self.missing_expr(ty.range());
        let doc = self.flow_type(Some(ty));
        doc.map_or(value, |doc| self.add_expr(ExprKind::Cast { doc, value }, ty.range()))
    }

    /// Flow's enums are not modelled: each is a constant of unknown value.
    pub(in crate::build) fn flow_enum(&mut self, declaration: ast::EnumDecl) -> StmtKind {
        let Some(name) = declaration.name().map(name_ident) else { return StmtKind::Missing };
        self.unknown_constant(name, end_of(declaration.range()))
    }
}
