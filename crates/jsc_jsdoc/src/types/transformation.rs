//! The expression in `@template T := … =:`.

use jsc_diagnostics::Name;

use super::{Parsed, TypeParser};
use crate::lexer::TokenKind;
use crate::{DocError, DocErrorKind, Transformation};

/// Closure matches these without regard to case.
const OPERATIONS: &str = "all cond eq instanceOf isConstructor isDefined isRecord isTemplatized \
    isUnknown mapRecord mapUnion none printType propType rawTypeOf record streq sub \
    templateTypeOf type typeExpr typeOfVar union unknown";

impl TypeParser<'_> {
    /// `:= … =:`, if that is at hand.
    pub(crate) fn delimited_transformation(&mut self) -> Parsed<Option<Transformation>> {
        if !self.eat_pair(b":=") {
            return Ok(None);
        }
        let transformation = self.transformation()?;
        if self.eat_pair(b"=:") { Ok(Some(transformation)) } else { self.expected("`=:`") }
    }

    fn eat_pair(&mut self, pair: &[u8; 2]) -> bool {
        let is_present = self.text.as_bytes()[self.token.start..].starts_with(pair);
        if is_present {
            self.resume_at(self.token.start + 2);
        }
        is_present
    }

    fn transformation(&mut self) -> Parsed<Transformation> {
        self.nested(|parser| {
            let left = parser.conjunction()?;
            Ok(match parser.eat_pair(b"||") {
                true => {
                    Transformation::Call(Name::from("||"), vec![left, parser.transformation()?])
                }
                false => left,
            })
        })
    }

    fn conjunction(&mut self) -> Parsed<Transformation> {
        let left = self.term()?;
        Ok(match self.eat_pair(b"&&") {
            true => {
                Transformation::Call(Name::from("&&"), vec![left, self.nested(Self::conjunction)?])
            }
            false => left,
        })
    }

    fn term(&mut self) -> Parsed<Transformation> {
        match self.token.kind {
            TokenKind::String => Ok(Transformation::String(self.string()?.name)),
            TokenKind::Number => match self.spelling(self.token).parse() {
                Ok(index) => {
                    self.bump();
                    Ok(Transformation::Index(index))
                }
                Err(_) => self.expected("an index"),
            },
            TokenKind::Mark(b'!') => {
                self.bump();
                Ok(Transformation::Call(Name::from("!"), vec![self.nested(Self::term)?]))
            }
            TokenKind::Mark(b'{') => {
                self.bump();
                Ok(Transformation::Record(self.list(b'}', Self::record_entry)?))
            }
            TokenKind::Mark(b'(') if self.at_arrow_parameters() => {
                self.bump();
                let parameters = self.list(b')', |parser| Ok(parser.ident()?.name))?;
                self.lambda(parameters)
            }
            TokenKind::Mark(b'(') => {
                self.bump();
                let inner = self.transformation()?;
                self.expect(b')')?;
                Ok(inner)
            }
            TokenKind::Word if self.peek().is(b'(') => self.operation(),
            TokenKind::Word => {
                let name = self.ident()?.name;
                match self.token.kind {
                    TokenKind::Arrow => self.lambda(vec![name]),
                    _ => Ok(Transformation::Variable(name)),
                }
            }
            _ => self.expected("a type transformation"),
        }
    }

    fn lambda(&mut self, parameters: Vec<Name>) -> Parsed<Transformation> {
        if !self.eat_if(self.token.kind == TokenKind::Arrow) {
            return self.expected("`=>`");
        }
        Ok(Transformation::Lambda(parameters, Box::new(self.transformation()?)))
    }

    fn record_entry(&mut self) -> Parsed<(Transformation, Transformation)> {
        let key = if self.eat(b'[') {
            let computed = self.transformation()?;
            self.expect(b']')?;
            computed
        } else if self.token.kind == TokenKind::String {
            Transformation::String(self.string()?.name)
        } else {
            Transformation::String(self.ident()?.name)
        };
        self.expect(b':')?;
        Ok((key, self.transformation()?))
    }

    fn operation(&mut self) -> Parsed<Transformation> {
        let operation = self.ident()?;
        if !OPERATIONS.split(' ').any(|known| known.eq_ignore_ascii_case(&operation.name)) {
            let message = format!("`{}` is not an operation on types", operation.name);
            return Err(Box::new(DocError::new(
                DocErrorKind::MalformedType,
                operation.range,
                message,
            )));
        }
        self.bump();
        if !operation.name.eq_ignore_ascii_case("typeExpr") {
            return Ok(Transformation::Call(
                operation.name,
                self.list(b')', Self::transformation)?,
            ));
        }
        let quoted = self.token;
        self.string()?;
        let mut inner = TypeParser::new(&self.text[..quoted.end - 1], quoted.start + 1);
        inner.depth = self.depth;
        let ty = inner.ty()?;
        inner.expect_end()?;
        self.remarks.append(&mut inner.remarks);
        self.expect(b')')?;
        Ok(Transformation::Type(ty))
    }
}
