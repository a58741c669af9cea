//! Accessors that the grammar cannot express.

use std::borrow::Cow;

use super::{
    AstNode, Expr, ForInitializer, ForStmt, Function, Literal, MemberExpr, Name, NameRef, Pattern,
    PropertyName, Stmt, Type, TypeAnnotation, TypeParam, UpdateExpr,
};
use crate::{Element, Node, SyntaxKind, Token, cook_number};

#[inline]
fn identifier_text(token: Option<Token<'_>>) -> Cow<'_, str> {
    token.map_or(Cow::Borrowed(""), Token::cooked)
}

impl<'a> Name<'a> {
    /// The name, with escapes resolved.
    #[inline]
    pub fn text(self) -> Cow<'a, str> {
        identifier_text(self.ident_token())
    }
}

impl<'a> NameRef<'a> {
    /// The name, with escapes resolved.
    #[inline]
    pub fn text(self) -> Cow<'a, str> {
        identifier_text(self.ident_token())
    }
}

impl<'a> MemberExpr<'a> {
    /// The name after the dot, with escapes resolved. A private name keeps its `#`.
    pub fn name(self) -> Option<Cow<'a, str>> {
        self.name_token().map(Token::cooked)
    }
}

impl<'a> PropertyName<'a> {
    /// The key as a string: `a` for `a` and `'a'`, `16` for `0x10`. A private name keeps its `#`.
    #[inline]
    pub fn text(self) -> Cow<'a, str> {
        let Some(token) = self.value_token() else { return Cow::Borrowed("") };
        match token.kind() {
            SyntaxKind::Number | SyntaxKind::BigInt => cook_number(token.text()).to_string().into(),
            _ => token.cooked(),
        }
    }
}

impl<'a> Literal<'a> {
    /// The value, if this is a string literal.
    pub fn string_value(self) -> Option<Cow<'a, str>> {
        let token = self.value_token().filter(|token| token.kind() == SyntaxKind::String)?;
        Some(token.cooked())
    }
}

impl Expr<'_> {
    /// The expression inside any parentheses.
    #[must_use]
    pub fn without_parens(mut self) -> Self {
        while let Self::ParenExpr(paren) = self
            && let Some(inner) = paren.expr()
        {
            self = inner;
        }
        self
    }
}

impl UpdateExpr<'_> {
    /// Whether the operator comes first.
    pub fn is_prefix(self) -> bool {
        matches!(self.syntax().elements().next(), Some(Element::Token(_)))
    }
}

impl Function<'_> {
    /// Whether it is marked `async`.
    pub fn is_async(self) -> bool {
        self.async_token().is_some()
    }

    /// Whether it is marked `*`.
    pub fn is_generator(self) -> bool {
        self.syntax().tokens().any(|token| token.kind() == SyntaxKind::Star)
    }
}

impl<'a> ForStmt<'a> {
    /// The clause before the first semicolon.
    pub fn initializer(self) -> Option<ForInitializer<'a>> {
        self.clause(0).and_then(ForInitializer::cast)
    }

    /// The clause between the semicolons.
    pub fn condition(self) -> Option<Expr<'a>> {
        self.clause(1).and_then(Expr::cast)
    }

    /// The clause after the second semicolon.
    pub fn update(self) -> Option<Expr<'a>> {
        self.clause(2).and_then(Expr::cast)
    }

    /// The statement that is repeated.
    pub fn body(self) -> Option<Stmt<'a>> {
        self.syntax().children().next_back().and_then(Stmt::cast)
    }

    fn clause(self, index: usize) -> Option<Node<'a>> {
        let mut head = self.syntax().elements();
        head.next_back();
        for _ in 0..index {
            head.find(|element| element.kind() == SyntaxKind::Semicolon)?;
        }
        head.take_while(|it| it.kind() != SyntaxKind::Semicolon).find_map(Element::into_node)
    }
}

impl<'a> TypeParam<'a> {
    /// The type after `:` or `extends`.
    pub fn bound(self) -> Option<Type<'a>> {
        let before = self.syntax().elements();
        let before = before.take_while(|element| element.kind() != SyntaxKind::Eq);
        before.filter_map(Element::into_node).find_map(Type::cast)
    }

    /// The type after `=`.
    pub fn default(self) -> Option<Type<'a>> {
        self.eq_token()?;
        self.syntax().children().next_back().and_then(Type::cast)
    }
}

/// A parameter or element of a pattern, taken apart: `...target?: annotation = default`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct PatternParts<'a> {
    /// Whether it starts with `...`.
    pub is_rest: bool,
    /// A name, an array or object pattern, or an expression.
    pub target: Pattern<'a>,
    /// Whether it has Flow's `?`.
    pub is_optional: bool,
    /// Its Flow type.
    pub annotation: Option<TypeAnnotation<'a>>,
    /// The value that stands in for `undefined`.
    pub default: Option<Expr<'a>>,
}

impl<'a> Pattern<'a> {
    /// Peels off `...`, the annotation and the default value.
    pub fn parts(self) -> PatternParts<'a> {
        let mut parts = PatternParts {
            is_rest: false,
            target: self,
            is_optional: false,
            annotation: None,
            default: None,
        };
        loop {
            let inner = match parts.target {
                Self::RestPattern(rest) => {
                    parts.is_rest = true;
                    rest.target()
                }
                Self::AssignPattern(assign) => {
                    parts.default = assign.default();
                    assign.target()
                }
                Self::TypedPattern(typed) => {
                    parts.is_optional = typed.question_token().is_some();
                    parts.annotation = typed.type_annotation();
                    typed.target()
                }
                _ => None,
            };
            match inner {
                Some(inner) => parts.target = inner,
                None => return parts,
            }
        }
    }
}
