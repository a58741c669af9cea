//! Template literal types, and changes of case.

use jsc_diagnostics::Name;

use super::Computation;
use crate::{Graph, Literal, Type, TypeKind};

/// The most alternatives that a template may have.
const PRODUCT_LIMIT: usize = 20_000;
/// The longest text that a template may make, in bytes. Texts are interned for good.
const TEXT_LIMIT: usize = 10_000;

/// What `Uppercase` and its kin do to a text.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
#[expect(missing_docs, reason = "named as the utility types are")]
pub enum Casing {
    Uppercase,
    Lowercase,
    Capitalize,
    Uncapitalize,
}

impl Casing {
    /// The utility type called `name`.
    pub fn named(name: &str) -> Option<Self> {
        Some(match name {
            "Uppercase" => Self::Uppercase,
            "Lowercase" => Self::Lowercase,
            "Capitalize" => Self::Capitalize,
            "Uncapitalize" => Self::Uncapitalize,
            _ => return None,
        })
    }

    fn is_whole(self) -> bool {
        matches!(self, Self::Uppercase | Self::Lowercase)
    }

    fn apply(self, text: &str) -> String {
        let first = text.chars().next().map_or(0, char::len_utf8);
        let (changed, kept) = text.split_at(if self.is_whole() { text.len() } else { first });
        match self {
            Self::Uppercase | Self::Capitalize => changed.to_uppercase() + kept,
            Self::Lowercase | Self::Uncapitalize => changed.to_lowercase() + kept,
        }
    }
}

/// A text with holes: one more piece than holes.
#[derive(Clone)]
pub(crate) struct Pattern {
    pub(crate) pieces: Vec<String>,
    pub(crate) holes: Vec<Type>,
}

impl Pattern {
    fn push_text(&mut self, text: &str) {
        self.pieces.last_mut().expect("there is always a piece").push_str(text);
    }
}

impl Graph<'_> {
    pub(crate) fn text(self, text: &str) -> Type {
        self.literal(Literal::String(Name::from(text)))
    }

    /// Whether `ty` is a template or a change of case, which stands for some strings.
    pub fn is_text_pattern(self, ty: Type) -> bool {
        matches!(
            self.kind(ty),
            TypeKind::Computed(Computation::Template | Computation::Cased(_), _)
        )
    }

    /// The type of the texts of values of `parts`, one after the other.
    pub fn template(self, parts: &[Type]) -> Type {
        let parts: Vec<Type> = parts.iter().map(|&it| self.expand(it)).collect();
        let sizes = parts.iter().map(|&it| self.cases(it).count());
        if sizes.fold(1, usize::saturating_mul) > PRODUCT_LIMIT {
            return self.give_up();
        }
        let mut patterns = vec![Pattern { pieces: vec![String::new()], holes: Vec::new() }];
        for &part in &parts {
            let longer = patterns.iter().flat_map(|pattern| {
                self.cases(part).map(move |case| {
                    let mut longer = pattern.clone();
                    self.append(&mut longer, case);
                    longer
                })
            });
            patterns = longer.collect();
        }
        self.union(patterns.iter().map(|it| self.pattern_type(it)))
    }

    fn append(self, pattern: &mut Pattern, part: Type) {
        match self.kind(part) {
            TypeKind::Literal { value, .. } => pattern.push_text(&value.as_key()),
            TypeKind::Enum(id) => self.append(pattern, self.enum_element(*id)),
            TypeKind::Null => pattern.push_text("null"),
            TypeKind::Undefined => pattern.push_text("undefined"),
            TypeKind::Computed(Computation::Template, parts) => {
                parts.iter().for_each(|&it| self.append(pattern, it))
            }
            _ => {
                let is_textual =
                    self.is_open(part) || self.is_primitive(part) || self.is_unknown(part);
                pattern.holes.push(if is_textual { part } else { Type::STRING });
                pattern.pieces.push(String::new());
            }
        }
    }

    fn pattern_type(self, pattern: &Pattern) -> Type {
        let is_bare = pattern.pieces.iter().all(String::is_empty);
        match pattern.holes[..] {
            _ if pattern.pieces.iter().any(|it| it.len() > TEXT_LIMIT) => self.give_up(),
            [] => self.text(&pattern.pieces[0]),
            _ if is_bare && pattern.holes.iter().all(|&it| it == Type::STRING) => Type::STRING,
            [only] if is_bare && self.is_text_pattern(only) => only,
            _ => {
                let holes = pattern.holes.iter().copied().map(Some).chain([None]);
                let parts = pattern.pieces.iter().zip(holes).flat_map(|(piece, hole)| {
                    (!piece.is_empty()).then(|| self.text(piece)).into_iter().chain(hole)
                });
                self.waiting(&Computation::Template, parts)
            }
        }
    }

    /// The pieces and holes of `ty`, if it is a string literal or a template.
    pub(crate) fn as_pattern(self, ty: Type) -> Option<Pattern> {
        let is_textual = matches!(
            self.kind(ty),
            TypeKind::Literal { value: Literal::String(_), .. }
                | TypeKind::Computed(Computation::Template, _)
        );
        let mut pattern =
            is_textual.then(|| Pattern { pieces: vec![String::new()], holes: Vec::new() })?;
        self.append(&mut pattern, ty);
        Some(pattern)
    }

    pub(crate) fn cased(self, casing: Casing, ty: Type) -> Type {
        self.map_union(ty, |it| match self.kind(it) {
            TypeKind::Literal { value: Literal::String(text), .. } => {
                self.text(&casing.apply(text))
            }
            TypeKind::Computed(Computation::Cased(inner), _) if *inner == casing => it,
            TypeKind::Computed(Computation::Template, parts) => {
                let change = |(position, &part): (usize, &Type)| {
                    if position == 0 || casing.is_whole() { self.cased(casing, part) } else { part }
                };
                self.template(&parts.iter().enumerate().map(change).collect::<Vec<_>>())
            }
            TypeKind::Unknown => it,
            _ => self.waiting(&Computation::Cased(casing), [it]),
        })
    }

    /// What `source` has in the place of each hole of `target`, taking as little as it can for each.
    pub(crate) fn match_pattern(self, source: &Pattern, target: &Pattern) -> Option<Vec<Type>> {
        if source.pieces == target.pieces {
            return Some(source.holes.clone());
        }
        let [start, inner @ .., end] = &target.pieces[..] else { return None };
        let mut pieces: Vec<&str> = source.pieces.iter().map(String::as_str).collect();
        let last = pieces.len() - 1;
        pieces[0] = pieces[0].strip_prefix(start.as_str())?;
        pieces[last] = pieces[last].strip_suffix(end.as_str())?;
        // A place is a piece and an offset in it.
        let between = |from: (usize, usize), to: (usize, usize)| {
            let mut taken: Vec<String> =
                pieces[from.0..=to.0].iter().map(|&it| it.to_owned()).collect();
            taken[to.0 - from.0].truncate(to.1);
            taken[0].drain(..from.1);
            self.pattern_type(&Pattern {
                pieces: taken,
                holes: source.holes[from.0..to.0].to_vec(),
            })
        };
        let (mut matches, mut at) = (Vec::new(), (0, 0));
        for delimiter in inner {
            let stop = if !delimiter.is_empty() {
                (at.0..=last).find_map(|piece| {
                    let from = if piece == at.0 { at.1 } else { 0 };
                    Some((piece, from + pieces[piece][from..].find(delimiter.as_str())?))
                })?
            } else if let Some(next) = pieces[at.0][at.1..].chars().next() {
                (at.0, at.1 + next.len_utf8())
            } else {
                (at.0 < last).then_some((at.0 + 1, 0))?
            };
            matches.push(between(at, stop));
            at = (stop.0, stop.1 + delimiter.len());
        }
        matches.push(between(at, (last, pieces[last].len())));
        Some(matches)
    }

    /// Whether each string of `source` is one of the template or change of case `target`.
    pub(crate) fn fits_pattern(self, source: Type, target: Type) -> bool {
        if let TypeKind::Computed(Computation::Cased(casing), operands) = self.kind(target) {
            return match self.kind(source) {
                TypeKind::Computed(Computation::Cased(own), inner) => {
                    own == casing && self.is_assignable(inner[0], operands[0])
                }
                _ => {
                    self.cased(*casing, source) == self.regular(source)
                        && self.is_assignable(source, operands[0])
                }
            };
        }
        let Some((source, target)) = self.as_pattern(source).zip(self.as_pattern(target)) else {
            return false;
        };
        self.match_pattern(&source, &target).is_some_and(|matches| {
            matches.into_iter().zip(target.holes).all(|(found, hole)| self.fills_hole(found, hole))
        })
    }

    fn fills_hole(self, found: Type, hole: Type) -> bool {
        match (self.kind(found), self.kind(hole)) {
            _ if hole == Type::STRING || self.is_assignable(found, hole) => true,
            (_, TypeKind::Intersection(parts)) => {
                parts.iter().all(|&it| self.fills_hole(found, it))
            }
            (TypeKind::Literal { value: Literal::String(text), .. }, TypeKind::Number) => {
                is_number(text)
            }
            (TypeKind::Literal { value: Literal::String(text), .. }, TypeKind::BigInt) => {
                is_number(text) && !text.contains(['.', 'e', 'E', '+', ' '])
            }
            (TypeKind::Computed(Computation::Template, parts), _) => {
                matches!(parts[..], [only] if self.is_assignable(only, hole))
            }
            _ => false,
        }
    }
}

/// Whether JavaScript converts `text` to a finite number.
fn is_number(text: &str) -> bool {
    let with_radix = |(prefix, radix): (&str, u32)| {
        text.strip_prefix(prefix).is_some_and(|digits| u128::from_str_radix(digits, radix).is_ok())
    };
    text.trim().parse::<f64>().is_ok_and(f64::is_finite)
        || [("0x", 16), ("0o", 8), ("0b", 2)].into_iter().any(with_radix)
}
