//! The insides of numbers, strings, templates and regular expressions.

use jsc_diagnostics::{TextRange, TextSize};

use super::{EarlyErrors, regex};
use crate::cook::{Escape, read_escape};
use crate::{Node, SyntaxError, SyntaxKind, Token, error};

impl<'a> EarlyErrors<'a> {
    pub(super) fn literal(&mut self, node: Node<'a>) {
        let Some(token) = node.tokens().next() else { return };
        match token.kind() {
            SyntaxKind::String if !token.is_plain() => self.escapes(token),
            SyntaxKind::Number if matches!(token.text().as_bytes(), [b'0', b'0'..=b'9', ..]) => {
                let error = SyntaxError::new(token.range(), "strict mode allows no leading zero")
                    .numbered(1121);
                let help = "drop the zero, or write `0o` for an octal number";
                self.strict_error(error.with_help(help), error::INVALID_OCTAL_LITERAL);
            }
            SyntaxKind::Regex => {
                if let Err((offset, problem)) = regex::check(token.text()) {
                    let length = token.text()[offset..].chars().next().map_or(0, char::len_utf8);
                    let message = format!("this regular expression has {problem}");
                    let error = SyntaxError::new(part_of(token, offset, length), message);
                    self.errors.push(error.in_closure(error::MALFORMED_REGEXP));
                }
            }
            _ => {}
        }
    }

    pub(super) fn template(&mut self, node: Node<'a>) {
        node.tokens().for_each(|chunk| self.escapes(chunk));
        self.visit_children(node);
    }

    /// A tag sees the raw text, so any escape will do.
    pub(super) fn tagged_template(&mut self, node: Node<'a>) {
        let mut children = node.children();
        let template = children.next_back();
        children.for_each(|tag| self.visit(tag));
        template.into_iter().for_each(|template| self.visit_children(template));
    }

    /// Reports the first malformed escape of a string or template, and the first octal one.
    pub(super) fn escapes(&mut self, token: Token<'a>) {
        let text = token.text();
        let (mut position, mut has_octal) = (0, false);
        while let Some(distance) = memchr::memchr(b'\\', &text.as_bytes()[position..]) {
            let start = position + distance;
            let (escape, length) = read_escape(&text[start + 1..]);
            position = start + 1 + length;
            let range = part_of(token, start, 1 + length);
            match escape {
                Escape::Malformed => return self.error_as(1125, range, "this escape is malformed"),
                Escape::Legacy(_) if token.kind() == SyntaxKind::TemplateChunk => {
                    return self.error_as(1487, range, "a template allows no octal escape");
                }
                Escape::Legacy(_) if !std::mem::replace(&mut has_octal, true) => {
                    let error = SyntaxError::new(range, "strict mode allows no octal escape")
                        .numbered(1487);
                    let help = "write the character as `\\x` and two hexadecimal digits";
                    self.strict_error(error.with_help(help), error::INVALID_OCTAL_LITERAL);
                }
                _ => {}
            }
        }
    }
}

fn part_of(token: Token, offset: usize, length: usize) -> TextRange {
    TextRange::at(
        token.range().start() + TextSize::new(offset as u32),
        TextSize::new(length as u32),
    )
}
