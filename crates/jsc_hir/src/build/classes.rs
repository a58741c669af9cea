//! Classes, and the entries of object literals.

use jsc_diagnostics::{Name, TextRange};
use jsc_jsdoc::{Ident, literal_name};
use jsc_syntax::SyntaxKind;
use jsc_syntax::ast::{self, AstNode};

use super::comments::Subject;
use super::functions::Heading;
use super::{Builder, end_of, key_ident, name_ident};
use crate::{
    BindingKind, Class, ClassId, DocId, ExprId, ExprKind, FunctionBody, FunctionId, FunctionKind,
    Key, Node, Property, PropertyId, PropertyKind, ScopeKind,
};

impl Builder<'_> {
    pub(super) fn class(&mut self, class: ast::Class, doc: Option<DocId>) -> ClassId {
        let mut decorators = std::mem::take(&mut self.export_decorators);
        decorators.extend(self.decorators(class.decorators()));
        let name = class.name().map(name_ident);
        let is_declaration = matches!(class, ast::Class::ClassDecl(_));
        let doc = self.flow_class_heading(class).or(self.unclaimed(doc));
        self.in_class(name, is_declaration, doc, class.range(), |this, id| {
            this.classes[id].extends = class.superclass().map(|superclass| this.expr(superclass));
            let members = class.members().map(|member| this.class_member(member, &mut decorators));
            this.classes[id].members = members.collect();
            this.classes[id].decorators = decorators.into();
        })
    }

    fn constructor_among(&self, members: &[PropertyId]) -> Option<FunctionId> {
        let mut members = members.iter().map(|&member| &self.properties[member]);
        match self.exprs[members.find(|it| it.kind == PropertyKind::Constructor)?.value?].kind {
            ExprKind::Function(function) => Some(function),
            _ => None,
        }
    }

    /// Adds an empty class, and lets `fill` complete it from inside its scope.
    pub(super) fn in_class(
        &mut self,
        name: Option<Ident>,
        is_declaration: bool,
        doc: Option<DocId>,
        range: TextRange,
        fill: impl FnOnce(&mut Self, ClassId),
    ) -> ClassId {
        let declared = name.filter(|_| is_declaration);
        let id = self.classes.alloc(Class {
            name,
            binding: declared.map(|name| self.scopes.declare(name, BindingKind::Class, true)),
            extends: None,
            members: Box::default(),
            constructor: None,
            decorators: Box::default(),
            scope: self.scopes.current,
            doc,
            range,
        });
        let was_strict = std::mem::replace(&mut self.is_strict, true);
        self.in_scope(ScopeKind::Class(id), range, |this| {
            this.classes[id].scope = this.scopes.current;
            fill(this, id);
            this.classes[id].constructor = this.constructor_among(&this.classes[id].members);
            if !is_declaration {
                this.classes[id].binding = name.map(|name| this.scopes.declare_own_name(name));
            }
        });
        self.is_strict = was_strict;
        id
    }

    pub(super) fn decorators<'t>(
        &mut self,
        all: impl Iterator<Item = ast::Decorator<'t>>,
    ) -> Vec<ExprId> {
        all.filter_map(|decorator| Some(self.expr(decorator.expr()?))).collect()
    }

    fn class_member(
        &mut self,
        member: ast::ClassMember,
        decorators: &mut Vec<ExprId>,
    ) -> PropertyId {
        let range = member.range();
        let comment = self.take_doc(range.start(), Subject::Other);
        let is_static = member.static_token().is_some();
        let mut doc = comment;
        let (kind, key, value) = match member {
            ast::ClassMember::Method(method) => {
                decorators.extend(self.decorators(method.decorators()));
                self.method(method, !is_static, doc)
            }
            ast::ClassMember::Field(field) => {
                decorators.extend(self.decorators(field.decorators()));
                let key = self.key(field.key(), range);
                let ty = field.type_annotation().and_then(|annotation| annotation.ty());
                doc = self.flow_field(ty, field.variance_token(), field.question_token()).or(doc);
                // An initializer's `this` is the instance, not that of the enclosing function.
                let outer_flags = self.flags;
                let value = field.initializer().map(|value| self.documented_expr(value, doc));
                self.flags = outer_flags;
                (PropertyKind::Field, key, value)
            }
            ast::ClassMember::StaticBlock(block) => {
                let heading = Heading { kind: FunctionKind::StaticBlock, name: None, doc, range };
                let function = self.in_function(heading, |this, id| {
                    let statements = block.body().into_iter().flat_map(|body| body.statements());
                    this.functions[id].body = FunctionBody::Block(this.body(statements));
                });
                let value = self.add_expr(ExprKind::Function(function), range);
                (PropertyKind::StaticBlock, Key::None, Some(value))
            }
        };
        let id = self.add_property(Property { kind, key, value, is_static, doc, range });
        self.set_owner(comment, Node::Property(id));
        id
    }

    pub(super) fn object_member(&mut self, member: ast::ObjectMember) -> PropertyId {
        let range = member.range();
        let doc = self.take_doc(range.start(), Subject::Other);
        let (kind, key, value) = match member {
            ast::ObjectMember::Property(it) => {
                let key = self.key(it.key(), range);
                (PropertyKind::Value, key, Some(self.required_value(it.value(), doc, range)))
            }
            ast::ObjectMember::ShorthandProperty(it) => {
                let name = it.name_ref().map_or("".into(), |name| name.text());
                let range = it.name_ref().map_or(range, AstNode::range);
                let name = Ident { name: Name::from(&name), range };
                (PropertyKind::Shorthand, Key::Name(name), Some(self.name(name)))
            }
            ast::ObjectMember::Method(it) => self.method(it, false, doc),
            ast::ObjectMember::Spread(it) => {
                (PropertyKind::Spread, Key::None, Some(self.required_expr(it.expr(), range)))
            }
        };
        self.add_property(Property { kind, key, value, is_static: false, doc, range })
    }

    pub(super) fn add_property(&mut self, property: Property) -> PropertyId {
        let doc = property.doc;
        let id = self.properties.alloc(property);
        self.set_owner(doc, Node::Property(id));
        id
    }

    fn method(
        &mut self,
        method: ast::Method,
        may_construct: bool,
        doc: Option<DocId>,
    ) -> (PropertyKind, Key, Option<ExprId>) {
        let range = method.range();
        let key = self.key(method.key(), range);
        let name = match key {
            Key::Name(name) | Key::Quoted(name) => Some(name),
            Key::Computed(_) | Key::None => None,
        };
        let (property_kind, kind) = method_kinds(
            method.get_token().is_some(),
            method.set_token().is_some(),
            name.filter(|_| may_construct),
        );
        let function =
            self.function(ast::Function::Method(method), Heading { kind, name, doc, range });
        (property_kind, key, Some(self.add_expr(ExprKind::Function(function), range)))
    }

    pub(super) fn key(&mut self, key: Option<ast::PropertyKey>, whole: TextRange) -> Key {
        match key {
            Some(ast::PropertyKey::PropertyName(name)) => written_key(name),
            Some(ast::PropertyKey::ComputedKey(key)) => {
                Key::Computed(self.required_expr(key.expr(), key.range()))
            }
            None => Key::Computed(self.missing_expr(end_of(whole))),
        }
    }
}

pub(super) fn written_key(name: ast::PropertyName) -> Key {
    match name.value_token().map(|token| token.kind()) {
        Some(SyntaxKind::String | SyntaxKind::Number | SyntaxKind::BigInt) => {
            Key::Quoted(Ident { name: literal_name(&name.text()), range: name.range() })
        }
        _ => Key::Name(key_ident(name)),
    }
}

/// `instance_name` is the name of a class's method that is not static.
pub(super) fn method_kinds(
    is_getter: bool,
    is_setter: bool,
    instance_name: Option<Ident>,
) -> (PropertyKind, FunctionKind) {
    if is_getter {
        (PropertyKind::Getter, FunctionKind::Getter)
    } else if is_setter {
        (PropertyKind::Setter, FunctionKind::Setter)
    } else if instance_name.is_some_and(|it| it.name == "constructor") {
        (PropertyKind::Constructor, FunctionKind::Constructor)
    } else {
        (PropertyKind::Method, FunctionKind::Method)
    }
}
