//! Which types have a useful string form, and so print well and make good keys of a plain object.

use jsc_lint::api::{Diagnostic, Symbol, Ty, TyKind, with_stack};
use rustc_hash::FxHashSet;

/// What is asked of a type.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Question {
    /// Does a declared key type let in values without a string form? A record is given the
    /// benefit of the doubt, since the annotation may just leave out its `toString`.
    MayCollide,
    /// Is it sure that a value has no string form? `*` and `Object` may hold anything, so not they.
    MustCollide,
    /// Is some value sure to have none? A function prints its source, which will do for text.
    MayPrintBadly,
}

/// The part of a type that has no useful string form.
#[derive(Clone, Copy)]
pub(crate) struct Obstacle<'c> {
    pub(crate) culprit: Ty<'c>,
    kind: Kind<'c>,
}

#[derive(Clone, Copy)]
enum Kind<'c> {
    Anything,
    PlainObject,
    Function,
    Class(Symbol<'c>),
}

/// What keeps `ty` from being a good key, if anything does.
pub(crate) fn obstacle(ty: Ty<'_>, question: Question) -> Option<Obstacle<'_>> {
    Search { question, seen: FxHashSet::default() }.visit(ty)
}

struct Search<'c> {
    question: Question,
    /// A recursive type is as good as the rest of it.
    seen: FxHashSet<Ty<'c>>,
}

impl<'c> Search<'c> {
    fn visit(&mut self, ty: Ty<'c>) -> Option<Obstacle<'c>> {
        let is_declared = self.question == Question::MayCollide;
        let kind = match ty.kind() {
            TyKind::Anything if is_declared => Kind::Anything,
            TyKind::Union if self.question != Question::MustCollide => {
                return ty.union_parts().find_map(|it| self.enter(it));
            }
            TyKind::Union => return self.enter_all(ty.without_nullish().union_parts()),
            TyKind::Intersection => return self.enter_all(ty.intersection_parts()),
            TyKind::Enum => return self.enter(ty.constraint()),
            _ if self.question == Question::MayPrintBadly && ty.is_callable() => return None,
            TyKind::Function => Kind::Function,
            TyKind::Instance | TyKind::Record if ty.has_string_form() => return None,
            // One position without a string form spoils the text of the whole.
            TyKind::Instance if let Some(positions) = ty.tuple_elements() => {
                return positions.into_iter().find_map(|it| self.enter(it));
            }
            TyKind::Instance => match (ty.array_element(), ty.symbol()?) {
                (Some(element), _) => return self.enter(element),
                // Such an interface is a record by another name.
                (_, class) if self.question == Question::MayPrintBadly && class.is_structural() => {
                    Kind::PlainObject
                }
                (_, class) if class.is_interface() => return None,
                (_, class) if class.name() == Some("Function") && class.is_global() => {
                    Kind::Function
                }
                _ if ty.is_vague() => is_declared.then_some(Kind::PlainObject)?,
                (_, class) => Kind::Class(class),
            },
            TyKind::Record if ty.is_vague() => return None,
            TyKind::Record => {
                let is_map = || !ty.index_signatures().is_empty() && ty.members().next().is_none();
                (!is_declared || is_map()).then_some(Kind::PlainObject)?
            }
            _ => return None,
        };
        Some(Obstacle { culprit: ty, kind })
    }

    fn enter(&mut self, part: Ty<'c>) -> Option<Obstacle<'c>> {
        self.seen.insert(part).then(|| with_stack(|| self.visit(part)))?
    }

    /// The first obstacle, if each of `parts` has one.
    fn enter_all(&mut self, parts: impl IntoIterator<Item = Ty<'c>>) -> Option<Obstacle<'c>> {
        let obstacles: Option<Vec<_>> = parts.into_iter().map(|it| self.enter(it)).collect();
        obstacles?.first().copied()
    }
}

impl Obstacle<'_> {
    /// The culprit as a message names it.
    pub(crate) fn name(&self) -> String {
        match self.kind {
            Kind::Class(class) => class.to_string(),
            _ => self.culprit.to_string(),
        }
    }

    /// Adds to `diagnostic` why the culprit is a bad key, and what to do. `map` is the `Map` type
    /// that would serve in place of the object.
    pub(crate) fn explain(&self, map: &str, mut diagnostic: Diagnostic) -> Diagnostic {
        let name = self.name();
        let reason = match self.kind {
            Kind::Anything => {
                "it includes objects, which all become \"[object Object]\"".to_owned()
            }
            Kind::PlainObject => "every plain object becomes \"[object Object]\"".to_owned(),
            Kind::Function => {
                "a function becomes its source text, which many functions share".to_owned()
            }
            Kind::Class(class) if let Some(span) = class.span() => {
                diagnostic.message += &format!(": `{name}` has no toString()");
                let label =
                    format!("has no toString(), so every {name} becomes \"[object Object]\"");
                return diagnostic
                    .with_related(span, label)
                    .with_help(format!("use {map}, or give {name} a toString() method"));
            }
            Kind::Class(_) => {
                format!(
                    "`{name}` has no toString(), so all of one class become the same \"[object …]\""
                )
            }
        };
        diagnostic.message += &format!(": {reason}");
        diagnostic.with_help(format!(
            "use {map}, or use a string or number that identifies the value as the key"
        ))
    }
}
