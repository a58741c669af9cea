//! The types that follow tags, with or without braces.

use super::TagParser;
use crate::lexer::{range, skip_blank, skip_spaces};
use crate::types::{Parsed, TypeParser};
use crate::{DocError, DocErrorKind, Ident, TypeExpr, TypeExprKind};

impl TagParser<'_> {
    pub(super) fn byte(&self, at: usize) -> Option<u8> {
        self.text.as_bytes().get(at).copied()
    }

    /// Whether `at` holds a brace other than that of `{@link …}`.
    pub(super) fn opens_type(&self, at: usize) -> bool {
        self.byte(at) == Some(b'{') && self.byte(at + 1) != Some(b'@')
    }

    /// Runs `parse` on the tokens from here, and moves past those that it takes.
    pub(super) fn read<T>(
        &mut self,
        parse: impl FnOnce(&mut TypeParser) -> Parsed<T>,
    ) -> Option<T> {
        let mut parser = TypeParser::new(self.text, self.at);
        let parsed = parse(&mut parser);
        self.at = parser.end;
        self.errors.append(&mut parser.remarks);
        parsed.map_err(|error| self.errors.push(*error)).ok()
    }

    /// Runs `read` where faulty text is prose.
    pub(super) fn quietly<T>(&mut self, read: impl FnOnce(&mut Self) -> Option<T>) -> Option<T> {
        let reported = self.errors.len();
        let value = read(self);
        let is_sound = self.errors.len() == reported;
        self.errors.truncate(reported);
        value.filter(|_| is_sound)
    }

    pub(super) fn braced_type_if_any(&mut self) -> Option<TypeExpr> {
        match skip_blank(self.text, self.at) {
            (open, _) if !self.opens_type(open) => None,
            (open, false) => Some(self.braced_type(open)),
            (open, true) => self.quietly(|parser| Some(parser.braced_type(open))),
        }
    }

    pub(super) fn braced_type(&mut self, open: usize) -> TypeExpr {
        self.at = open + 1;
        let parsed = self.read(|parser| {
            let ty = parser.annotation()?;
            parser.close_brace()?;
            Ok(ty)
        });
        parsed.unwrap_or_else(|| {
            self.at = self.at.max(self.end_of_brackets(open, b'{', b'}').unwrap_or(0));
            TypeExpr { kind: TypeExprKind::Error, range: range(open, self.at) }
        })
    }

    /// The end of the brackets that open at `start`, if they close before the next tag.
    fn end_of_brackets(&self, start: usize, open: u8, close: u8) -> Option<usize> {
        let rest = &self.text.as_bytes()[start..];
        let mut depth = 0;
        for offset in memchr::memchr3_iter(open, close, b'@', rest) {
            match rest[offset] {
                b'@' => break,
                byte if byte == open => depth += 1,
                _ if depth == 1 => return Some(start + offset + 1),
                _ => depth -= 1,
            }
        }
        None
    }

    /// A type in braces, or one without them on the tag's own line.
    pub(super) fn type_if_any(&mut self) -> Option<TypeExpr> {
        let open = skip_blank(self.text, self.at).0;
        if self.opens_type(open) {
            return Some(self.braced_type(open));
        }
        let start = skip_spaces(self.text, self.at);
        let rest = &self.text.as_bytes()[start..];
        let line = memchr::memchr3(b'\n', b'\r', b'@', rest).unwrap_or(rest.len());
        if line == 0 {
            return None;
        }
        // With no brace to end it, the type would run on into the prose of the next line.
        let whole = self.text;
        self.text = &whole[..start + line];
        let ty = self.read(|parser| parser.ty());
        self.text = whole;
        Some(ty.unwrap_or(TypeExpr { kind: TypeExprKind::Error, range: range(start, self.at) }))
    }

    pub(super) fn required_type(&mut self, tag: Ident) -> TypeExpr {
        self.type_if_any().unwrap_or_else(|| {
            self.lacks(tag, "a type");
            TypeExpr { kind: TypeExprKind::Error, range: tag.range }
        })
    }

    /// The type of `@extends` or `@implements`.
    pub(super) fn supertype(&mut self, tag: Ident) -> TypeExpr {
        let TypeExpr { kind, range } = self.required_type(tag);
        let (kept, wanted) = match kind {
            TypeExprKind::Name(..) | TypeExprKind::Import(..) | TypeExprKind::Error => {
                return TypeExpr { kind, range };
            }
            TypeExprKind::NonNull(inner) | TypeExprKind::Nullable(inner) => {
                (*inner, "no `!` or `?`")
            }
            _ => (
                TypeExpr { kind: TypeExprKind::Error, range },
                "the name of one class or interface",
            ),
        };
        let message = format!("`@{}` takes {wanted}", tag.name);
        self.errors.push(DocError::new(DocErrorKind::MalformedTag, range, message));
        kept
    }
}
