//! Enums, and the values of their members.

use jsc_diagnostics::Name;
use rustc_hash::FxHashMap;

use super::outline::Skimmer;
use super::{ItemFlags, ItemKind};
use crate::lexer::TokenKind;
use crate::types::{Parsed, TypeParser};
use crate::{Literal, TypeExprKind, literal_name};

/// From the loosest to the tightest. Of two that start alike, the longer comes first.
const OPERATORS: [&[&str]; 7] =
    [&["|"], &["^"], &["&"], &["<<", ">>>", ">>"], &["+", "-"], &["*", "/", "%"], &["**"]];

/// The members so far whose values are constant.
type Known = FxHashMap<Name, Literal>;

impl Skimmer<'_> {
    pub(super) fn enumeration(&mut self, flags: ItemFlags) -> Parsed<()> {
        self.parser.bump();
        let name = self.parser.ident()?;
        let enumeration = self.add(ItemKind::Enum, name, flags, self.parser.end);
        // An enum that is only declared does not say how its members are numbered.
        let counts = flags.contains(ItemFlags::CONST) || !flags.contains(ItemFlags::AMBIENT);
        self.inside(enumeration, |this| {
            this.parser.expect(b'{')?;
            let (mut known, mut next) = (Known::default(), Some(0.0));
            while !this.parser.eat(b'}') {
                let name = match this.parser.token.kind {
                    TokenKind::String => this.parser.string()?,
                    _ => this.parser.ident()?,
                };
                let value = match this.parser.eat(b'=') {
                    true => this.parser.enum_value(&known)?,
                    false => next.filter(|_| counts).map(Literal::Number),
                };
                next = if let Some(Literal::Number(it)) = value { Some(it + 1.0) } else { None };
                known.extend(value.map(|it| (name.name, it)));
                this.add(ItemKind::EnumMember(value), name, ItemFlags::EXPORTED, this.parser.end);
                if !this.parser.at(b'}') {
                    this.parser.expect(b',')?;
                }
            }
            Ok(())
        })
    }
}

impl TypeParser<'_> {
    fn enum_value(&mut self, known: &Known) -> Parsed<Option<Literal>> {
        let start = self.end;
        let value = self.constant(0, known).filter(|_| self.at(b',') || self.at(b'}'));
        if value.is_none() {
            self.resume_at(start);
            self.skip_until(b",", false)?;
        }
        Ok(value)
    }

    fn constant(&mut self, level: usize, known: &Known) -> Option<Literal> {
        let Some(operators) = OPERATORS.get(level) else {
            return self.nested(|parser| Ok(parser.constant_operand(known))).ok()?;
        };
        let mut left = self.constant(level + 1, known)?;
        while let Some(operator) =
            operators.iter().find(|it| self.text[self.token.start..].starts_with(**it))
        {
            self.resume_at(self.token.start + operator.len());
            left = apply(operator, left, self.constant(level + 1, known)?)?;
        }
        Some(left)
    }

    fn constant_operand(&mut self, known: &Known) -> Option<Literal> {
        match self.token.kind {
            TokenKind::Word => known.get(self.path().ok()?.segments.last()?).copied(),
            TokenKind::Mark(b'(') => {
                self.bump();
                self.constant(0, known).filter(|_| self.eat(b')'))
            }
            TokenKind::Mark(sign @ (b'+' | b'-' | b'~')) => {
                self.bump();
                let (operator, left) = if sign == b'~' {
                    ("^", -1.0)
                } else {
                    ("*", if sign == b'-' { -1.0 } else { 1.0 })
                };
                apply(operator, Literal::Number(left), self.constant(OPERATORS.len(), known)?)
            }
            TokenKind::Number => self.number().ok(),
            TokenKind::String => Some(Literal::String(literal_name(&self.string().ok()?.name))),
            TokenKind::Mark(b'`') => match self.template().ok()? {
                TypeExprKind::Literal(text) => Some(text),
                _ => None,
            },
            _ => None,
        }
    }
}

fn apply(operator: &str, left: Literal, right: Literal) -> Option<Literal> {
    let (left, right) = match (left, right) {
        (Literal::Number(left), Literal::Number(right)) => (left, right),
        (Literal::String(left), Literal::String(right)) if operator == "+" => {
            return Some(Literal::String(literal_name(&format!("{left}{right}"))));
        }
        _ => return None,
    };
    let (bits, other) = (left as i64 as i32, right as i64 as i32);
    Some(Literal::Number(match operator {
        "|" => (bits | other).into(),
        "^" => (bits ^ other).into(),
        "&" => (bits & other).into(),
        "<<" => bits.wrapping_shl(other as u32).into(),
        ">>" => bits.wrapping_shr(other as u32).into(),
        ">>>" => (bits as u32).wrapping_shr(other as u32).into(),
        "+" => left + right,
        "-" => left - right,
        "*" => left * right,
        "/" => left / right,
        "%" => left % right,
        _ => left.powf(right),
    }))
}
