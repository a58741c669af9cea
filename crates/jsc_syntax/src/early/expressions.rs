//! Expressions and patterns.

use super::classes::{is_private, written_key};
use super::{Context, EarlyErrors, first_token, has_token, without_parens};
use crate::SyntaxKind::*;
use crate::ast::{self, AstNode};
use crate::{Element, Node, SyntaxError, Token, error};

impl<'a> EarlyErrors<'a> {
    /// A property access, a call or `#a in b`.
    pub(super) fn access(&mut self, node: Node<'a>) {
        for child in node.elements() {
            match child {
                Element::Node(child) if child.is(SuperExpr) => self.super_operand(child, node),
                Element::Node(child) => self.visit(child),
                Element::Token(name) if name.kind() == PrivateName => self.private_reference(name),
                Element::Token(_) => {}
            }
        }
    }

    fn super_operand(&mut self, node: Node<'a>, parent: Node<'a>) {
        if parent.is(CallExpr) {
            if !self.context.contains(Context::SUPER_CALL) {
                let message = "`super()` belongs in the constructor of a class that has `extends`";
                let code = match self.context.contains(Context::NAMED_METHOD) {
                    true => error::INVALID_SUPER_CALL_WITH_SUGGESTION,
                    false => error::INVALID_SUPER_CALL,
                };
                self.errors
                    .push(SyntaxError::new(node.range(), message).numbered(2337).in_closure(code));
            }
        } else if !self.context.contains(Context::SUPER_PROPERTY) {
            let message = "`super` belongs in a method or a class's initializer";
            let error = SyntaxError::new(node.range(), message).numbered(2660);
            self.errors.push(error.in_closure(error::INVALID_SUPER_ACCESS));
        } else if let Some(name) = private_member(parent) {
            self.error(name.range(), "a private member cannot be reached through `super`");
        }
    }

    pub(super) fn assignment(&mut self, node: Node<'a>) {
        if let Some(target) = node.children().next() {
            self.target(target);
        }
        self.visit_children(node);
    }

    /// Checks that `node`, if it is an expression, can be assigned to.
    pub(super) fn target(&mut self, node: Node<'a>) {
        if ast::Expr::cast(node).is_none() {
            return;
        }
        let inner = without_parens(node);
        match inner.kind() {
            NameRef => self.assigned_name(inner),
            MemberExpr | IndexExpr if is_optional_chain(inner) => {
                self.error_as(2779, node.range(), "an optional chain cannot be assigned to");
            }
            MemberExpr | IndexExpr | CastExpr => {}
            _ => self.error_as(
                2364,
                node.range(),
                "only a variable or a property can be assigned to",
            ),
        }
    }

    pub(super) fn pattern(&mut self, node: Node<'a>) {
        match node.kind() {
            ArrayPattern | ObjectPattern => {
                self.rest_comes_last(node);
                for child in node.children() {
                    self.target(child);
                    if node.is(ObjectPattern) {
                        self.object_pattern_member(child);
                    }
                }
            }
            PropertyPattern => node.children().skip(1).for_each(|value| self.target(value)),
            _ => {
                let Some(target) = node.children().next() else { return };
                if node.is(RestPattern) && target.is(AssignPattern) {
                    self.error_as(
                        1186,
                        target.range(),
                        "a rest element cannot have a default value",
                    );
                }
                self.target(target);
            }
        }
        self.visit_children(node);
    }

    fn object_pattern_member(&mut self, member: Node<'a>) {
        self.public_key(member);
        let is_pattern = |it: &Node| matches!(it.kind(), ArrayPattern | ObjectPattern);
        if member.is(RestPattern)
            && let Some(target) = member.children().find(is_pattern)
        {
            self.error_as(
                2501,
                target.range(),
                "the rest of an object cannot be destructured further",
            );
        }
    }

    pub(super) fn rest_comes_last(&mut self, list: Node<'a>) {
        let mut elements = list.elements();
        if let Some(rest) = elements.find(|it| it.kind() == RestPattern)
            && elements.any(|it| it.kind() == Comma)
        {
            self.error_as(
                2462,
                rest.range(),
                "a rest element must come last, with no comma after it",
            );
        }
    }

    fn public_key(&mut self, member: Node<'a>) {
        if let Some(key) = written_key(member).filter(|&key| is_private(key)) {
            self.error_as(18016, key.range(), "only a class can have private members");
        }
    }

    pub(super) fn object(&mut self, node: Node<'a>) {
        let mut prototype = None;
        for member in node.children() {
            self.public_key(member);
            if member.is(ShorthandProperty)
                && let Some(equals) = member.tokens().next()
            {
                let error =
                    SyntaxError::new(equals.range(), "only a pattern can have a default value")
                        .numbered(1312);
                self.errors.push(error.with_help("write `:` to give the property a value"));
            }
            if member.is(Property)
                && let Some(key) = written_key(member).filter(|it| it.range().len() >= 9.into())
                && key.text() == "__proto__"
                && let Some(first) = prototype.replace(key.range())
            {
                let error = SyntaxError::new(key.range(), "this object sets `__proto__` twice")
                    .numbered(1117);
                self.errors.push(error.with_related(first, "set here"));
            }
            self.visit(member);
        }
    }

    pub(super) fn keyword_expression(&mut self, node: Node<'a>) {
        match node.kind() {
            UnaryExpr if has_token(node, DeleteKw) => self.delete(node),
            AwaitExpr | YieldExpr if self.context.contains(Context::PARAMETERS) => {
                self.error(first_token(node), "a parameter's default value cannot await or yield");
            }
            NewTargetExpr if !self.context.contains(Context::NEW_TARGET) => {
                self.error_as(
                    17013,
                    node.range(),
                    "`new.target` belongs in a function that is not an arrow",
                );
            }
            ImportMetaExpr if !self.is_module => {
                self.error(node.range(), "only a module has `import.meta`");
            }
            ImportCallExpr => {
                let arguments = node.children().flat_map(Node::children);
                if !(1..=2).contains(&arguments.clone().count())
                    || arguments.clone().any(|it| it.is(Spread))
                {
                    self.error(
                        node.range(),
                        "`import()` takes a module's name and perhaps options",
                    );
                }
            }
            _ => {}
        }
        self.visit_children(node);
    }

    fn delete(&mut self, node: Node<'a>) {
        let Some(operand) = node.children().next().map(without_parens) else { return };
        if operand.is(NameRef) {
            let message = "strict mode does not let a variable be deleted";
            self.strict_error(SyntaxError::new(operand.range(), message), error::DELETE_VARIABLE);
        } else if let Some(name) = private_member(operand) {
            self.error_as(18011, name.range(), "a private member cannot be deleted");
        }
    }
}

fn private_member(node: Node<'_>) -> Option<Token<'_>> {
    ast::MemberExpr::cast(node)?.name_token().filter(|name| name.kind() == PrivateName)
}

fn is_optional_chain(node: Node) -> bool {
    let links = std::iter::successors(Some(node), |link| link.children().next());
    let mut links = links.take_while(|it| matches!(it.kind(), MemberExpr | IndexExpr | CallExpr));
    links.any(|link| has_token(link, QuestionDot))
}
