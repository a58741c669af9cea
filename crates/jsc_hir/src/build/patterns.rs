//! The targets of declarations, parameters and destructuring.

use jsc_diagnostics::{Name, TextRange, with_stack};
use jsc_jsdoc::Ident;
use jsc_syntax::ast::{self, AstNode};

use super::comments::Subject;
use super::scopes::Access;
use super::{Builder, end_of, name_ident};
use crate::{BindingKind, DocId, Key, Node, Pattern, PatternId, PatternKind};

/// What a pattern does to the names in it.
#[derive(Clone, Copy)]
pub(super) enum Role {
    /// Declares them, and perhaps gives them a value.
    Declares(BindingKind, bool),
    Assigns,
}

impl Builder<'_> {
    pub(super) fn add_pattern(&mut self, kind: PatternKind, range: TextRange) -> PatternId {
        let pattern =
            Pattern { kind, default: None, rest: false, optional: false, doc: None, range };
        self.patterns.alloc(pattern)
    }

    pub(super) fn missing_pattern(&mut self, range: TextRange) -> PatternId {
        self.add_pattern(PatternKind::Missing, range)
    }

    pub(super) fn required_pattern(
        &mut self,
        pattern: Option<ast::Pattern>,
        role: Role,
        whole: TextRange,
    ) -> PatternId {
        match pattern {
            Some(pattern) => self.pattern(pattern, role),
            None => self.missing_pattern(end_of(whole)),
        }
    }

    pub(super) fn pattern(&mut self, pattern: ast::Pattern, role: Role) -> PatternId {
        let parts = pattern.parts();
        let range = parts.target.range();
        // A comment before an assigned place may be a cast, which the expression takes.
        let mut take = |start| match role {
            Role::Declares(..) => self.take_doc(start, Subject::Declared),
            Role::Assigns => None,
        };
        let (before_dots, before_target) = (take(pattern.range().start()), take(range.start()));
        let kind = with_stack(|| self.pattern_kind(parts.target, role));
        let id = self.add_pattern(kind, range);
        self.patterns[id].rest = parts.is_rest;
        self.patterns[id].optional = parts.is_optional;
        self.offer_doc(id, before_target.or(before_dots));
        self.annotate(id, parts.annotation);
        self.patterns[id].default = parts.default.map(|default| self.expr(default));
        id
    }

    /// Makes `doc` the annotation of `pattern`, unless it has a nearer one.
    pub(super) fn offer_doc(&mut self, pattern: PatternId, doc: Option<DocId>) {
        self.set_owner(doc, Node::Pattern(pattern));
        let own = &mut self.patterns[pattern].doc;
        *own = own.or(doc);
    }

    fn pattern_kind(&mut self, target: ast::Pattern, role: Role) -> PatternKind {
        match (target, role) {
            (ast::Pattern::Name(name), Role::Declares(kind, has_value)) => {
                PatternKind::Binding(self.scopes.declare(name_ident(name), kind, has_value))
            }
            (ast::Pattern::Name(name), Role::Assigns) => {
                let place =
                    self.name(Ident { name: Name::from(&name.text()), range: name.range() });
                self.mark_assigned(place, Access::Write);
                PatternKind::Target(place)
            }
            (ast::Pattern::ArrayPattern(array), _) => {
                let elements = array.elements().map(|element| match element {
                    ast::ArrayPatternElement::Hole(hole) => self.missing_pattern(hole.range()),
                    ast::ArrayPatternElement::Pattern(element) => self.pattern(element, role),
                });
                PatternKind::Array(elements.collect())
            }
            (ast::Pattern::ObjectPattern(object), _) => PatternKind::Object(
                object.members().map(|it| self.pattern_entry(it, role)).collect(),
            ),
            (ast::Pattern::Expr(ast::Expr::ErrorExpr(_)), _) => PatternKind::Missing,
            (ast::Pattern::Expr(place), Role::Assigns) => {
                let place = self.expr(place);
                self.mark_assigned(place, Access::Write);
                PatternKind::Target(place)
            }
            _ => PatternKind::Missing,
        }
    }

    fn pattern_entry(&mut self, member: ast::ObjectPatternMember, role: Role) -> (Key, PatternId) {
        let whole = member.range();
        match member {
            ast::ObjectPatternMember::PropertyPattern(it) => {
                let doc = self.take_doc(whole.start(), Subject::Declared);
                let key = self.key(it.key(), whole);
                let value = self.required_pattern(it.value(), role, whole);
                self.offer_doc(value, doc);
                (key, value)
            }
            ast::ObjectPatternMember::ShorthandPattern(it) => {
                let name = match it.target() {
                    Some(ast::Pattern::Name(name)) => name.text(),
                    Some(ast::Pattern::Expr(ast::Expr::NameRef(name))) => name.text(),
                    _ => "".into(),
                };
                let value = self.required_pattern(it.target(), role, whole);
                self.patterns[value].default = it.default().map(|default| self.expr(default));
                (
                    Key::Name(Ident { name: Name::from(&name), range: self.patterns[value].range }),
                    value,
                )
            }
            ast::ObjectPatternMember::RestPattern(it) => {
                (Key::None, self.pattern(ast::Pattern::RestPattern(it), role))
            }
        }
    }
}
