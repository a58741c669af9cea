//! A mention of a property that its type does not declare, and what is said about it.

use jsc_diagnostics::{Code, Diagnostic, Name};
use jsc_hir::{ExprId, File};
use jsc_jsdoc::Ident;
use jsc_lower::Lowering;
use jsc_types::{BuiltInClass, Graph, ObjectFlags, Type};

use crate::codes;
use crate::members::Access;

/// How many of an object's names are compared with a misspelled one.
const SUGGESTION_LIMIT: usize = 1000;

/// The codes for a property that may well exist.
pub(crate) const STRICT_CODES: [Code; 2] =
    [codes::STRICT_INEXISTENT_PROPERTY, codes::STRICT_INEXISTENT_UNION_PROPERTY];

/// A mention of a property that its object's type does not declare.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Doubt {
    pub(crate) owner: Type,
    pub(crate) name: Ident,
    pub(crate) object: Option<ExprId>,
    pub(crate) access: Access,
    pub(crate) presence: Presence,
    /// Whether it is early enough in its file to be worth looking for a likely spelling.
    pub(crate) suggests: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Presence {
    Absent,
    InSomeAlternatives,
}

impl Doubt {
    pub(crate) fn code(&self, graph: Graph, may_exist: impl FnOnce() -> bool) -> Option<Code> {
        if self.presence == Presence::InSomeAlternatives {
            return Some(codes::STRICT_INEXISTENT_UNION_PROPERTY);
        }
        let is_unknown = graph.is_unknown(self.owner);
        // A type parameter, and a class with an unknown ancestor, may have any property.
        if is_unknown && self.owner != Type::UNKNOWN {
            return None;
        }
        let is_struct = !is_unknown
            && graph
                .alternatives(self.owner)
                .any(|it| graph.has_object_flag(it, ObjectFlags::STRUCT));
        let is_allowed = !is_struct && (self.access != Access::Read || may_exist());
        match is_allowed {
            true if is_unknown => None,
            true => Some(codes::STRICT_INEXISTENT_PROPERTY),
            false
                if is_unknown || self.owner == Type::ALL || is_plain_object(graph, self.owner) =>
            {
                Some(codes::POSSIBLE_INEXISTENT_PROPERTY)
            }
            false => Some(codes::INEXISTENT_PROPERTY),
        }
    }

    pub(crate) fn diagnostic(&self, lowering: &Lowering, file: &File, code: Code) -> Diagnostic {
        let graph = lowering.graph(file.id);
        let name = self.name.name;
        let subject = match self.object.and_then(|object| file.dotted_name(object)) {
            Some(object)
                if graph.is_unknown(self.owner)
                    || graph.has_object_flag(self.owner, ObjectFlags::LITERAL) =>
            {
                object
            }
            _ => graph.display(self.owner),
        };
        let message = match self.presence {
            Presence::InSomeAlternatives => {
                format!("not every member of `{subject}` has a property `{name}`")
            }
            Presence::Absent if code == codes::POSSIBLE_INEXISTENT_PROPERTY => {
                format!("nothing defines a property `{name}`, which is read from `{subject}`")
            }
            Presence::Absent => format!("`{subject}` has no property `{name}`"),
        };
        let diagnostic = Diagnostic::new(code, file.span(self.name.range), message);
        match (self.suggests && !STRICT_CODES.contains(&code))
            .then(|| suggestion(graph, self.owner, name))
            .flatten()
        {
            Some(other) => diagnostic.with_help(format!("did you mean `{other}`?")),
            None => diagnostic.with_help(
                "declare the property, or narrow or cast the value to a type that has it",
            ),
        }
    }
}

fn is_plain_object(graph: Graph, ty: Type) -> bool {
    ty == graph.built_in(BuiltInClass::Object, &[])
}

/// The one property of `owner` that `name` is a likely misspelling of.
fn suggestion(graph: Graph, owner: Type, name: Name) -> Option<Name> {
    let wanted = name.to_lowercase();
    let limit = name.len().saturating_sub(1) / 4;
    let near = graph
        .mentioned_names(owner)
        .into_iter()
        .take(SUGGESTION_LIMIT)
        .filter(|it| *it != name && it.len().abs_diff(name.len()) <= limit);
    let mut near: Vec<(usize, Name)> =
        near.map(|it| (strsim::levenshtein(&it.to_lowercase(), &wanted), it)).collect();
    near.sort_unstable();
    near.dedup();
    match near[..] {
        [(best, _), (second, _), ..] if best == second => None,
        [(distance, best), ..] => (distance <= limit).then_some(best),
        [] => None,
    }
}
