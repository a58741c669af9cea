//! Classes, their members and their private names.

use std::borrow::Cow;
use std::collections::hash_map::Entry;

use jsc_diagnostics::TextRange;
use rustc_hash::FxHashMap;

use super::scopes::Binding;
use super::{Context, EarlyErrors, has_token};
use crate::SyntaxKind::*;
use crate::ast::{self, AstNode};
use crate::{Node, SyntaxError, Token, cook_identifier};

/// For each private name, how many of the enclosing classes declare it.
pub(super) type PrivateNames<'a> = FxHashMap<Cow<'a, str>, u32>;

/// How a class has declared one private name so far.
struct PrivateMember {
    range: TextRange,
    is_static: bool,
    has_getter: bool,
    has_setter: bool,
}

/// The key of a member, unless it is computed.
pub(super) fn written_key(member: Node<'_>) -> Option<ast::PropertyName<'_>> {
    member.children().find_map(ast::PropertyName::cast)
}

pub(super) fn is_private(key: ast::PropertyName) -> bool {
    key.value_token().is_some_and(|token| token.kind() == PrivateName)
}

impl<'a> EarlyErrors<'a> {
    pub(super) fn class(&mut self, node: Node<'a>) {
        let Some(class) = ast::Class::cast(node) else { return };
        self.with_context(self.context | Context::STRICT, |checker| {
            for child in node.children().filter(|it| ast::ClassMember::cast(*it).is_none()) {
                match (child.kind(), node.kind()) {
                    (Name, ClassDecl) => checker.definition(child, Binding::Lexical),
                    (Name, _) => drop(checker.binding_name(child)),
                    _ => checker.visit(child),
                }
            }
            let private_members = checker.private_members(class);
            for name in private_members.keys() {
                *checker.private_names.entry(name.clone()).or_default() += 1;
            }
            checker.members(class);
            for name in private_members.into_keys() {
                checker.private_names.entry(name).and_modify(|count| *count -= 1);
            }
        });
    }

    fn private_members(&mut self, class: ast::Class<'a>) -> FxHashMap<Cow<'a, str>, PrivateMember> {
        let mut members = FxHashMap::default();
        for member in class.members().map(AstNode::syntax) {
            let Some(key) = written_key(member).filter(|&key| is_private(key)) else { continue };
            let new = PrivateMember {
                range: key.range(),
                is_static: has_token(member, StaticKw),
                has_getter: !has_token(member, SetKw),
                has_setter: !has_token(member, GetKw),
            };
            match members.entry(key.text()) {
                Entry::Vacant(entry) => drop(entry.insert(new)),
                Entry::Occupied(mut entry) => {
                    let old: &mut PrivateMember = entry.get_mut();
                    let overlaps =
                        old.has_getter && new.has_getter || old.has_setter && new.has_setter;
                    if overlaps || old.is_static != new.is_static {
                        let message = format!("`{}` is already declared in this class", key.text());
                        let error = SyntaxError::new(new.range, message);
                        self.errors.push(error.with_related(old.range, "declared here"));
                    }
                    (old.has_getter, old.has_setter) = (true, true);
                }
            }
        }
        members
    }

    pub(super) fn private_reference(&mut self, name: Token<'a>) {
        let text = cook_identifier(name.text());
        if self.private_names.get(&text).is_none_or(|&count| count == 0) {
            self.error_as(18016, name.range(), format!("no enclosing class declares `{text}`"));
        }
    }

    fn members(&mut self, class: ast::Class<'a>) {
        let initializer = Context::STRICT
            | Context::NEW_TARGET
            | Context::SUPER_PROPERTY
            | Context::CLASS_INITIALIZER;
        let is_derived = class.extends_token().is_some();
        let mut constructor = None;
        for member in class.members() {
            let node = member.syntax();
            let is_constructor = self.member_key(node);
            match member {
                ast::ClassMember::Method(_) => {
                    if is_constructor {
                        let range = written_key(node).map_or(node.range(), AstNode::range);
                        if let Some(first) = constructor.replace(range) {
                            let error =
                                SyntaxError::new(range, "this class has a second constructor")
                                    .numbered(2392);
                            self.errors.push(error.with_related(first, "the other one"));
                        }
                    }
                    let mut granted = Context::empty();
                    granted.set(Context::SUPER_CALL, is_constructor && is_derived);
                    granted
                        .set(Context::NAMED_METHOD, !is_constructor && written_key(node).is_some());
                    self.function(node, granted);
                }
                ast::ClassMember::Field(_) => {
                    for child in node.children() {
                        if ast::Expr::cast(child).is_some() {
                            self.with_context(initializer, |checker| checker.visit(child));
                        } else {
                            self.visit(child);
                        }
                    }
                }
                ast::ClassMember::StaticBlock(_) => {
                    self.in_function(initializer | Context::RESERVES_AWAIT, |checker| {
                        node.children().for_each(|body| checker.visit_children(body));
                    });
                }
            }
        }
    }

    /// Checks the names that classes reserve, and tells whether `member` is the constructor.
    fn member_key(&mut self, member: Node<'a>) -> bool {
        let Some(key) = written_key(member) else { return false };
        let is_static = || has_token(member, StaticKw);
        let message = match &*key.text() {
            "#constructor" if is_private(key) => "a private member cannot be named `#constructor`",
            "prototype" if is_static() => "a static member cannot be named `prototype`",
            "constructor" if member.is(Field) => "a field cannot be named `constructor`",
            "constructor" if !is_static() => {
                if member.tokens().next().is_none() {
                    return true;
                }
                "a constructor cannot be async, a generator or an accessor"
            }
            _ => return false,
        };
        self.error(key.range(), message);
        false
    }
}
