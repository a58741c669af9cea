//! Function types in both notations, and type parameters.

use super::operators::{BarAfterResult, starts_type};
use super::{Host, MAX_TYPE_DEPTH, Parsed, TypeParser};
use crate::lexer::{Token, TokenKind, range};
use crate::{FunctionParam, FunctionStyle, FunctionType, TypeExprKind, TypeParameter, Variance};

impl TypeParser<'_> {
    /// `function(this: T, A, B=, ...C): R`
    pub(super) fn closure_function(&mut self, bar: BarAfterResult) -> Parsed<TypeExprKind> {
        self.bump();
        self.bump();
        let mut function = FunctionType::new(FunctionStyle::Closure);
        self.list(b')', |parser| parser.closure_parameter(&mut function))?;
        if self.eat(b':') {
            let is_tight = bar == BarAfterResult::EndsFunction && !self.at_predicate();
            function.returns = Some(match is_tight {
                true => self.nested(|parser| parser.prefixed(bar))?,
                false => self.result_type()?,
            });
            function.result_meets_bar = is_tight && self.at(b'|');
        }
        Ok(TypeExprKind::Function(Box::new(function)))
    }

    fn closure_parameter(&mut self, function: &mut FunctionType) -> Parsed<()> {
        let start = self.token.start;
        let is_this = self.at_word("this");
        if (is_this || self.at_word("new")) && self.peek().is(b':') {
            self.bump();
            self.bump();
            let receiver = if is_this { &mut function.this } else { &mut function.constructs };
            *receiver = Some(self.enclosed_type()?);
            return Ok(());
        }
        let rest = self.eat_ellipsis();
        let ty = match rest && !starts_type(self.token) {
            true => self.node(start, TypeExprKind::Question),
            false => self.enclosed_type()?,
        };
        let optional = self.eat(b'=');
        if function.params.last().is_some_and(|previous| previous.rest) {
            self.remark(range(start, self.end), "no parameter can follow one with `...`");
        }
        function.params.push(FunctionParam { name: None, ty: Some(ty), optional, rest });
        Ok(())
    }

    /// Whether the `(` at hand opens parameters rather than a type in parentheses.
    pub(super) fn at_arrow_parameters(&self) -> bool {
        let first = self.peek();
        let last_of_name = match first.kind {
            TokenKind::Mark(b')') | TokenKind::Ellipsis => return true,
            TokenKind::Word => Some(first),
            TokenKind::Mark(b'{' | b'[') => self.closing_bracket(first),
            _ => None,
        };
        let Some(mut next) = last_of_name.map(|last| self.after(last)) else { return false };
        if next.is(b'?') {
            next = self.after(next);
        }
        next.is(b':') || next.is(b',') || next.is(b')') && self.after(next).kind == TokenKind::Arrow
    }

    /// The bracket that closes the pattern at `open`. A pattern holds no `(`, which keeps nested
    /// parentheses from being scanned again and again.
    fn closing_bracket(&self, open: Token) -> Option<Token> {
        let (mut token, mut depth) = (open, 0);
        loop {
            match token.kind {
                TokenKind::Mark(b'{' | b'[') if depth < MAX_TYPE_DEPTH => depth += 1,
                TokenKind::Mark(b'}' | b']') if depth == 1 => return Some(token),
                TokenKind::Mark(b'}' | b']') => depth -= 1,
                TokenKind::Mark(b'(' | b'{' | b'[') | TokenKind::End => return None,
                _ => {}
            }
            token = self.after(token);
        }
    }

    /// `<T>(a: A) => R`
    pub(super) fn arrow(&mut self, constructs: bool) -> Parsed<TypeExprKind> {
        let mut function = self.signature()?;
        if !self.eat_if(self.token.kind == TokenKind::Arrow) {
            return self.expected("`=>`");
        }
        let result = if constructs { &mut function.constructs } else { &mut function.returns };
        // The result of a function that is tested against ends where the function does.
        let outer = self.tested_at;
        self.tested_at = outer.map(|depth| depth + usize::from(depth == self.depth));
        *result = Some(self.result_type()?);
        self.tested_at = outer;
        Ok(TypeExprKind::Function(Box::new(function)))
    }

    /// `<T>(a: A)`
    pub(crate) fn signature(&mut self) -> Parsed<FunctionType> {
        let mut function = FunctionType::new(FunctionStyle::Arrow);
        if self.eat(b'<') {
            function.type_parameters = self.list(b'>', Self::type_parameter)?;
        }
        self.expect(b'(')?;
        function.params = self.list(b')', Self::named_parameter)?;
        if function.params.first().and_then(|first| first.name).is_some_and(|it| it.name == "this")
        {
            function.this = function.params.remove(0).ty;
        }
        Ok(function)
    }

    fn named_parameter(&mut self) -> Parsed<FunctionParam> {
        if self.host == Host::Source {
            return self.parameter_in_code();
        }
        let rest = self.eat_ellipsis();
        let pattern_end =
            (self.at(b'{') || self.at(b'[')).then(|| self.closing_bracket(self.token)).flatten();
        let name = match pattern_end {
            Some(close) => {
                self.resume_at(close.end);
                None
            }
            None => Some(self.ident()?),
        };
        let optional = self.eat(b'?');
        let ty = self.eat(b':').then(|| self.enclosed_type()).transpose()?;
        Ok(FunctionParam { name, ty, optional: self.eat(b'=') || optional, rest })
    }

    /// One that may have modifiers and a default.
    fn parameter_in_code(&mut self) -> Parsed<FunctionParam> {
        let (modifiers, rest) = (self.parameter_modifiers()?, self.eat_ellipsis());
        let name = match self.at(b'{') || self.at(b'[') {
            true => self.skip_code().map(|()| None)?,
            false => Some(self.ident()?),
        };
        let optional = self.eat(b'?');
        let written = self.eat(b':').then(|| self.enclosed_type()).transpose()?;
        let has_default = self.at(b'=');
        let param =
            FunctionParam { name, ty: self.or_initializer(written, false)?, optional, rest };
        self.parameter_properties.extend(modifiers.map(|it| (param.clone(), it)));
        Ok(FunctionParam { optional: optional || has_default, ..param })
    }

    pub(crate) fn type_parameter(&mut self) -> Parsed<TypeParameter> {
        let mut parameter = self.type_parameter_name()?;
        parameter.bound = self.eat_word("extends").then(|| self.enclosed_type()).transpose()?;
        parameter.default = self.eat(b'=').then(|| self.enclosed_type()).transpose()?;
        Ok(parameter)
    }

    /// A type parameter's name, after any `const`, `in` and `out`.
    pub(crate) fn type_parameter_name(&mut self) -> Parsed<TypeParameter> {
        let mut modifier = |word| {
            let is_name = |next: Token| {
                next.kind == TokenKind::Word
                    && !next.starts_line
                    && self.spelling(next) != "extends"
            };
            self.eat_if(self.at_word(word) && is_name(self.peek()))
        };
        let is_const = modifier("const");
        let variance = match (modifier("in"), modifier("out")) {
            (true, false) => Variance::Contravariant,
            (false, true) => Variance::Covariant,
            _ => Variance::Unmarked,
        };
        let name = self.ident()?;
        let mut parameter =
            TypeParameter { name, bound: None, default: None, variance, transformation: None };
        if is_const {
            parameter.make_const();
        }
        Ok(parameter)
    }
}
