//! Names, literals, tuples and parentheses.

use jsc_diagnostics::Name;
use smallvec::{SmallVec, smallvec};

use super::operators::BarAfterResult;
use super::{Host, Notation, Parsed, TypeParser};
use crate::lexer::{self, TokenKind, range};
use crate::{Literal, Path, TupleElement, TypeExpr, TypeExprKind, computed, literal_name};

impl TypeParser<'_> {
    pub(super) fn primary(&mut self, bar: BarAfterResult) -> Parsed<TypeExpr> {
        let start = self.token.start;
        let kind = match self.token.kind {
            TokenKind::Word => self.word_type(bar)?,
            TokenKind::String => {
                TypeExprKind::Literal(Literal::String(literal_name(&self.string()?.name)))
            }
            TokenKind::Number | TokenKind::Mark(b'-') => TypeExprKind::Literal(self.number()?),
            TokenKind::Mark(b'*') => self.single(TypeExprKind::Star),
            TokenKind::Mark(b'?') => self.single(TypeExprKind::Question),
            TokenKind::Mark(b'{') => self.object()?,
            TokenKind::Mark(b'[') => self.tuple()?,
            TokenKind::Mark(b'`') => self.template()?,
            TokenKind::Mark(b'<') => self.arrow(false)?,
            TokenKind::Mark(b'(') if self.notation == Notation::Es4 => return self.es4_union(),
            TokenKind::Mark(b'(') if self.at_arrow_parameters() => self.arrow(false)?,
            TokenKind::Mark(b'(') => {
                self.bump();
                let inner = self.ty()?;
                self.expect(b')')?;
                return Ok(inner);
            }
            _ => return self.expected("a type"),
        };
        Ok(self.node(start, kind))
    }

    fn single(&mut self, kind: TypeExprKind) -> TypeExprKind {
        self.bump();
        kind
    }

    fn word_type(&mut self, bar: BarAfterResult) -> Parsed<TypeExprKind> {
        match self.spelling(self.token) {
            "function" if self.peek().is(b'(') => self.closure_function(bar),
            "function" => {
                let path = Path {
                    segments: smallvec![Name::from("Function")],
                    range: self.bump().range(),
                };
                Ok(TypeExprKind::Name(path, Box::default()))
            }
            "new" if self.peek().is(b'(') || self.peek().is(b'<') => {
                self.bump();
                self.arrow(true)
            }
            "abstract" if self.spelling(self.peek()) == "new" => {
                self.bump();
                self.bump();
                let mut kind = self.arrow(true)?;
                if let TypeExprKind::Function(function) = &mut kind {
                    function.make_abstract();
                }
                Ok(kind)
            }
            "typeof" => {
                self.bump();
                let start = self.token.start;
                let kind = self.reference()?;
                Ok(TypeExprKind::Typeof(Box::new(self.node(start, kind))))
            }
            "module"
                if self.host == Host::Comment && self.text[self.token.end..].starts_with(':') =>
            {
                Ok(self.name_path())
            }
            "true" => Ok(self.single(TypeExprKind::Literal(Literal::Boolean(true)))),
            "false" => Ok(self.single(TypeExprKind::Literal(Literal::Boolean(false)))),
            _ => self.reference(),
        }
    }

    /// JSDoc's `module:a/b~C`, which TypeScript reads as `any`.
    fn name_path(&mut self) -> TypeExprKind {
        let rest = &self.text[self.token.end..];
        let length = rest.find(|next: char| next.is_whitespace() || "}),|>=]".contains(next));
        self.resume_at(self.token.end + length.unwrap_or(rest.len()));
        TypeExprKind::Unmodelled(Box::default())
    }

    /// `a.B<T>` or `import('a').B<T>`.
    pub(crate) fn reference(&mut self) -> Parsed<TypeExprKind> {
        if !self.eat_if(self.at_word("import") && self.peek().is(b'(')) {
            return Ok(TypeExprKind::Name(self.path()?, self.type_arguments()?));
        }
        self.bump();
        let specifier = self.string()?;
        if self.eat(b',') && self.at(b'{') {
            self.object()?;
        }
        self.expect(b')')?;
        let path = match self.eat_dot_before_word() {
            true => self.path()?,
            false => Path { segments: SmallVec::new(), range: range(self.end, self.end) },
        };
        Ok(TypeExprKind::Import(specifier, Box::new(path), self.type_arguments()?))
    }

    pub(crate) fn path(&mut self) -> Parsed<Path> {
        let start = self.token.start;
        let mut segments = smallvec![self.ident()?.name];
        while self.eat_dot_before_word() {
            segments.push(self.ident()?.name);
        }
        Ok(Path { segments, range: range(start, self.end) })
    }

    fn eat_dot_before_word(&mut self) -> bool {
        if !self.at(b'.') {
            return false;
        }
        let next = self.peek();
        let is_word = next.kind == TokenKind::Word;
        if is_word {
            (self.end, self.token) = (self.token.end, next);
        }
        is_word
    }

    fn type_arguments(&mut self) -> Parsed<Box<[TypeExpr]>> {
        self.eat_if(self.at(b'.') && self.peek().is(b'<'));
        // On a new line of code, it starts the next member.
        if self.host != Host::Comment && self.token.starts_line || !self.eat(b'<') {
            return Ok(Box::default());
        }
        if self.at(b'>') {
            return self.expected("a type");
        }
        Ok(self.list(b'>', Self::ty)?.into())
    }

    pub(crate) fn number(&mut self) -> Parsed<Literal> {
        let sign = if self.eat(b'-') { "-" } else { "" };
        let digits = self.spelling(self.token).replace('_', "").to_ascii_lowercase();
        let in_radix = |radix| {
            let digit = |sum: f64, next: char| {
                Some(sum * f64::from(radix) + f64::from(next.to_digit(radix)?))
            };
            digits[2..].chars().try_fold(0.0, digit)
        };
        let signed = |value: f64| Literal::Number(if sign.is_empty() { value } else { -value });
        let literal = match digits.as_bytes() {
            _ if self.token.kind != TokenKind::Number => None,
            [.., b'n'] => {
                Some(Literal::BigInt(Name::from(&format!("{sign}{}", &digits[..digits.len() - 1]))))
            }
            [b'0', b'x', _, ..] => in_radix(16).map(signed),
            [b'0', b'o', _, ..] => in_radix(8).map(signed),
            [b'0', b'b', _, ..] => in_radix(2).map(signed),
            _ => digits.parse().ok().map(signed),
        };
        let Some(literal) = literal else { return self.expected("a number") };
        self.bump();
        Ok(literal)
    }

    pub(crate) fn template(&mut self) -> Parsed<TypeExprKind> {
        let mut start = self.token.end;
        let mut parts = Vec::new();
        let mut at = start;
        loop {
            match self.text.as_bytes()[at..] {
                [b'`', ..] => break,
                [b'\\', _, ..] => at += 2,
                [b'$', b'{', ..] => {
                    parts.push(self.template_text(start, at));
                    self.resume_at(at + 2);
                    parts.push(self.enclosed_type()?);
                    if !self.at(b'}') {
                        return self.expected("`}`");
                    }
                    at = self.token.end;
                    start = at;
                }
                [b'\n' | b'\r', ..] if self.host != Host::Comment => at += 1,
                [] | [b'\n' | b'\r', ..] => {
                    self.resume_at(at);
                    return self.expected("a closing backquote");
                }
                _ => at += 1,
            }
        }
        self.resume_at(at + 1);
        let last = self.template_text(start, at);
        if parts.is_empty() {
            return Ok(last.kind);
        }
        parts.push(last);
        Ok(computed::template(parts))
    }

    fn template_text(&self, start: usize, end: usize) -> TypeExpr {
        let text = literal_name(&lexer::cook(&self.text[start..end]));
        TypeExpr { kind: TypeExprKind::Literal(Literal::String(text)), range: range(start, end) }
    }

    fn tuple(&mut self) -> Parsed<TypeExprKind> {
        self.bump();
        let mut elements = self.list(b']', Self::tuple_element)?;
        if self.notation == Notation::Es4 && elements.len() == 1 {
            return Ok(TypeExprKind::Array(Box::new(elements.remove(0).ty)));
        }
        Ok(TypeExprKind::Tuple(elements.into()))
    }

    fn tuple_element(&mut self) -> Parsed<TupleElement> {
        let rest = self.eat_ellipsis();
        let mut optional = false;
        if self.token.kind == TokenKind::Word {
            let next = self.peek();
            if next.is(b':') || next.is(b'?') && self.after(next).is(b':') {
                self.bump();
                optional = self.eat(b'?');
                self.bump();
            }
        }
        let mut ty = self.enclosed_type()?;
        let ends_in_question = self.text[..self.end].ends_with('?');
        match ty.kind {
            TypeExprKind::Nullable(inner) if ends_in_question => (ty, optional) = (*inner, true),
            _ => {}
        }
        Ok(TupleElement { ty, optional, rest })
    }

    fn es4_union(&mut self) -> Parsed<TypeExpr> {
        let start = self.bump().start;
        if self.at(b')') {
            return self.expected("a type");
        }
        let mut members = self.list(b')', Self::ty)?;
        Ok(match members.len() {
            1 => members.remove(0),
            _ => self.node(start, TypeExprKind::Union(members.into())),
        })
    }
}
