//! The variables and dotted names whose types the flow follows.

use std::cell::RefCell;
use std::rc::Rc;

use jsc_diagnostics::{Name, TextRange};
use jsc_hir::{BindingId, ExprId, ExprKind};
use jsc_lower::{Cause, Origin};
use jsc_types::{Literal, Rules, Type};
use rustc_hash::FxHashMap;

use super::Flow;
use crate::checker::BodyChecker;

/// Dotted names with more parts than this are not followed.
const LENGTH_LIMIT: usize = 16;
/// Up to this many properties of a reference are forgotten one by one.
const FEW_PROPERTIES: usize = 64;

/// A variable, `this`, or a property of another reference.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Reference(pub(super) u32);

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Key {
    Variable(BindingId),
    Global(Name),
    This,
    Property(Reference, Name),
    /// `object[variable]`, for a variable that never changes.
    Keyed(Reference, BindingId),
    /// The value that a pattern takes apart.
    Pattern(jsc_hir::PatternId),
}

#[derive(Default)]
struct Entry {
    parent: Option<Reference>,
    children: Vec<Reference>,
    /// Whether it is `undefined` on a path that has not assigned it, as a hoisted `var` is.
    starts_undefined: bool,
    /// What it is on a path that has no entry for it, if that is to be joined with the others.
    usual: Option<Type>,
    /// Whether it was unknown when a test found it to be there, and has not been assigned since.
    is_vouched_for: bool,
    /// Where the flow last gave up on its type, unless it has been assigned since.
    given_up: Option<Origin>,
}

/// The references of one file that have been narrowed or assigned anywhere.
#[derive(Default)]
pub(crate) struct References {
    ids: FxHashMap<Key, Reference>,
    entries: Vec<Entry>,
    /// For each reference with many properties, the last flow in which they were all forgotten.
    cleared: RefCell<FxHashMap<Reference, Flow>>,
    /// The dotted name that was found last. Each link of `a.b.c` is asked about in turn, and would
    /// otherwise have all those before it looked up again.
    latest: Option<(ExprId, Reference)>,
}

impl References {
    fn find(&mut self, key: Key, creates: bool) -> Option<Reference> {
        if !creates {
            return self.ids.get(&key).copied();
        }
        Some(*self.ids.entry(key).or_insert_with(|| {
            let reference = Reference(self.entries.len() as u32);
            self.entries.push(Entry::default());
            if let Key::Property(parent, _) | Key::Keyed(parent, _) = key {
                self.entries[parent.0 as usize].children.push(reference);
                self.entries[reference.0 as usize].parent = Some(parent);
            }
            reference
        }))
    }

    pub(crate) fn variable(&mut self, binding: BindingId) -> Reference {
        self.find(Key::Variable(binding), true).expect("it is made if missing")
    }

    pub(super) fn pattern(&mut self, id: jsc_hir::PatternId) -> Reference {
        self.find(Key::Pattern(id), true).expect("it is made if missing")
    }

    /// Lets `reference` be a `ty` on a path that has no entry for it.
    pub(crate) fn start_as(&mut self, reference: Reference, ty: Type) {
        self.entries[reference.0 as usize].usual = Some(ty);
    }

    pub(crate) fn start_undefined(&mut self, reference: Reference) {
        self.entries[reference.0 as usize].starts_undefined = true;
    }

    /// Forgets in `flow` what is known about the properties of `reference`.
    pub(super) fn forget_properties(&self, flow: &mut Flow, reference: Reference) {
        let children = &self.entries[reference.0 as usize].children;
        let has_many = children.len() > FEW_PROPERTIES;
        match has_many.then(|| self.cleared.borrow_mut().remove(&reference)).flatten() {
            // Only what has changed since then can be known.
            Some(cleared) => cleared.for_each_difference(&flow.clone(), |changed, _, _| {
                if self.owners(changed).any(|it| it == reference) {
                    flow.set(changed, None);
                }
            }),
            None => children.iter().for_each(|&child| {
                flow.set(child, None);
                self.forget_properties(flow, child);
            }),
        }
        if has_many {
            self.cleared.borrow_mut().insert(reference, flow.clone());
        }
    }

    /// `a.b` and `a`, for `a.b.c`.
    fn owners(&self, reference: Reference) -> impl Iterator<Item = Reference> {
        let parent = |it: &Reference| self.entries[it.0 as usize].parent;
        std::iter::successors(parent(&reference), parent)
    }
}

/// What was known where each of the function expressions around a body was made, innermost first.
#[derive(Clone, Default)]
pub(crate) struct Captured(Option<Rc<(Flow, Captured)>>);

impl Captured {
    pub(crate) fn with(&self, flow: &Flow) -> Self {
        Self(Some(Rc::new((flow.clone(), self.clone()))))
    }

    fn get(&self, reference: Reference) -> Option<Type> {
        let mut chain = std::iter::successors(self.0.as_deref(), |(_, outer)| outer.0.as_deref());
        chain.find_map(|(flow, _)| flow.get(reference))
    }
}

impl BodyChecker<'_, '_> {
    fn find_reference(&mut self, expr: ExprId, creates: bool, length: usize) -> Option<Reference> {
        if let Some((_, known)) = self.references.latest.filter(|it| it.0 == expr) {
            return Some(known);
        }
        let file = self.file;
        let key = match &file[expr].kind {
            ExprKind::Name { binding: Some(binding), .. } => Key::Variable(*binding),
            ExprKind::Name { name, binding: None } => Key::Global(*name),
            ExprKind::This => Key::This,
            ExprKind::OptionalChain(chain) => return self.find_reference(*chain, creates, length),
            _ if length == LENGTH_LIMIT => return None,
            // A path goes on through a cast. Its comment keeps it apart from other views of the value.
            ExprKind::Cast { doc, value } if length > 0 && self.has(Rules::TESTS_INTERSECT) => {
                let view = jsc_jsdoc::literal_name(file.text(file[*doc].doc.range));
                Key::Property(self.find_reference(*value, creates, length + 1)?, view)
            }
            ExprKind::Member { object, name, .. } => {
                Key::Property(self.find_reference(*object, creates, length + 1)?, name.name)
            }
            ExprKind::Index { object, index, .. } if self.has(Rules::ELEMENTS_NARROW) => {
                let object = self.find_reference(*object, creates, length + 1)?;
                match file[*index].kind {
                    ExprKind::String(name) => Key::Property(object, name),
                    ExprKind::Number(value) => {
                        Key::Property(object, Literal::number(value).as_key())
                    }
                    _ if self.has(Rules::SYMBOLIC_OPERATORS)
                        && file.dotted_name(*index).is_some()
                        && let Some(name) = self.fixed_key(*index) =>
                    {
                        Key::Property(object, name)
                    }
                    ExprKind::Name { binding: Some(key), .. } if file[key].writes <= 1 => {
                        Key::Keyed(object, key)
                    }
                    _ => return None,
                }
            }
            _ => return None,
        };
        let found = self.references.find(key, creates)?;
        self.references.latest = Some((expr, found));
        Some(found)
    }

    /// The property that `key`, which has been evaluated, always names.
    pub(super) fn fixed_key(&self, key: ExprId) -> Option<Name> {
        let graph = self.graph;
        let is_variable = self.file.named_binding(key).is_some_and(|it| self.file[it].writes > 1);
        match graph.kind(self.type_at(key)) {
            _ if is_variable => None,
            jsc_types::TypeKind::Literal { value, .. } => Some(value.as_key()),
            jsc_types::TypeKind::Enum(id)
                if let jsc_types::TypeKind::Literal { value, .. } =
                    graph.kind(graph.enum_element(*id)) =>
            {
                Some(value.as_key())
            }
            _ => None,
        }
    }

    /// The reference that `expr` is, if it is a dotted name.
    pub(crate) fn reference(&mut self, expr: ExprId) -> Option<Reference> {
        self.find_reference(expr, true, 0)
    }

    /// The reference `expr.name`.
    pub(super) fn property_reference(&mut self, expr: ExprId, name: Name) -> Option<Reference> {
        let object = self.reference(expr)?;
        self.references.find(Key::Property(object, name), true)
    }

    /// What the flow knows about `expr`.
    pub(crate) fn narrowed(&mut self, expr: ExprId) -> Option<Type> {
        let reference = self.find_reference(expr, false, 0)?;
        let ty = self.flow.get(reference)?;
        if ty == Type::UNKNOWN
            && let Some(origin) = self.references.entries[reference.0 as usize].given_up
        {
            self.output.given_up.insert(expr, origin);
        }
        Some(ty)
    }

    /// Notes that `reference` is unknown from `range` on by the checker's own doing.
    pub(super) fn lose_track(&mut self, reference: Reference, cause: Cause, range: TextRange) {
        self.references.entries[reference.0 as usize].given_up =
            Some(cause.at(self.file.span(range)));
    }

    /// What the flow knows about `expr.name`.
    pub(crate) fn narrowed_property(&mut self, expr: ExprId, name: Name) -> Option<Type> {
        let object = self.find_reference(expr, false, 0)?;
        self.flow.get(self.references.find(Key::Property(object, name), false)?)
    }

    /// What was known about the variable `binding` where the current closure was made.
    pub(crate) fn narrowed_outside(&mut self, binding: BindingId) -> Option<Type> {
        self.body.captured.get(self.references.find(Key::Variable(binding), false)?)
    }

    /// Notes that `reference` now holds a new value of type `ty`.
    pub(crate) fn assign_reference(&mut self, reference: Reference, ty: Type) {
        self.flow.set(reference, Some(ty));
        if ty == Type::UNKNOWN {
            let entry = &mut self.references.entries[reference.0 as usize];
            (entry.given_up, entry.is_vouched_for) = (None, false);
        }
        self.references.forget_properties(&mut self.flow, reference);
        self.body.assignments.push((reference, ty));
    }

    /// Notes that the property `expr` has been given or found, in case its object does not declare it.
    pub(crate) fn note_presence(&mut self, expr: ExprId, reference: Reference) {
        if let ExprKind::Member { object, name, .. } = self.file[expr].kind
            && self.has(Rules::ONE_BRANCH_SUFFICES)
            && self.lookup(self.graph.non_nullish(self.type_at(object)), name.name).is_none()
            && self.annotated_path(expr).is_none()
        {
            self.note_usual(reference, Type::UNKNOWN);
        }
    }

    /// Notes that `reference` is a `ty` wherever nothing narrows it.
    pub(crate) fn note_usual(&mut self, reference: Reference, ty: Type) {
        if self.has(Rules::ONE_BRANCH_SUFFICES) {
            self.references.entries[reference.0 as usize].usual = Some(ty);
        }
    }

    /// Notes that the unknown value of `reference` has been found to be there.
    pub(crate) fn vouch_for(&mut self, reference: Reference) {
        self.references.entries[reference.0 as usize].is_vouched_for =
            self.has(Rules::TESTS_VOUCH_FOR_UNKNOWNS);
    }

    /// Whether `expr` is an unknown value that has been found to be there, or comes from one.
    pub(crate) fn is_vouched_for(&mut self, mut expr: ExprId) -> bool {
        for _ in 0..LENGTH_LIMIT {
            if self.type_at(expr) != Type::UNKNOWN {
                break;
            }
            if let Some(reference) = self.find_reference(expr, false, 0)
                && self.references.entries[reference.0 as usize].is_vouched_for
                && self.flow.get(reference).is_some()
            {
                return true;
            }
            match self.file[expr].kind {
                ExprKind::Member { object, .. } | ExprKind::Call { callee: object, .. } => {
                    expr = object
                }
                _ => break,
            }
        }
        false
    }

    /// The type of `reference` where a path that has `left` for it meets one that has `right`.
    pub(super) fn join_entries(
        &self,
        reference: Reference,
        left: Option<Type>,
        right: Option<Type>,
    ) -> Option<Type> {
        let entry = &self.references.entries[reference.0 as usize];
        let default = entry.starts_undefined.then_some(Type::UNDEFINED).or(entry.usual);
        Some(self.graph.join(left.or(default)?, right.or(default)?))
    }

    /// What is known where the paths `left` and `right` meet.
    pub(crate) fn join(&self, left: Flow, right: Flow) -> Flow {
        if left.is_dead || right.is_dead {
            return if left.is_dead { right } else { left };
        }
        let has_thrown = left.has_thrown && right.has_thrown;
        let mut joined = left.join(right, &|reference, a, b| self.join_entries(reference, a, b));
        joined.has_thrown = has_thrown;
        joined
    }

    /// Lets the path `other` meet the current one.
    pub(crate) fn join_with(&mut self, other: Flow) {
        let current = std::mem::take(&mut self.flow);
        self.flow = self.join(current, other);
    }
}
