//! Working out deferred types, with a memo and with limits.

use std::cell::{Cell, RefCell};

use jsc_diagnostics::with_stack;
use rustc_hash::FxHashMap;

use crate::{Computation, Graph, Operator, Rules, Signature, Type, TypeKind};

/// How many deferred types may be under way at once before the last is taken as unknown.
const DEPTH_LIMIT: usize = 200;
/// How many deferred types one may need in all.
const STEP_LIMIT: u32 = 100_000;

/// What one thread has worked out, and is working out.
#[derive(Default)]
pub(crate) struct Expansions {
    /// Each result, and whether a limit decided it.
    known: RefCell<FxHashMap<(Type, Rules), (Type, bool)>>,
    open: RefCell<Vec<Type>>,
    /// Whether one of the open types has met itself or a limit, which makes results provisional.
    is_cut_short: Cell<bool>,
    steps: Cell<u32>,
    limits_met: Cell<u32>,
}

impl Expansions {
    #[inline]
    pub(crate) fn is_settled(&self) -> bool {
        !self.is_cut_short.get()
    }

    pub(crate) fn isolated<R>(&self, work: impl FnOnce() -> R) -> R {
        let outer = (self.open.take(), self.is_cut_short.take(), self.steps.take());
        let limits_met = self.limits_met.get();
        let result = work();
        self.open.replace(outer.0);
        self.is_cut_short.set(outer.1);
        self.steps.set(outer.2);
        self.limits_met.set(limits_met);
        result
    }
}

impl Graph<'_> {
    /// `ty` with whatever is deferred at its top, or among its members, worked out.
    #[inline]
    pub fn expand(self, ty: Type) -> Type {
        if ty.is_deferred() { self.expand_deferred(ty) } else { ty }
    }

    /// A number that grows whenever this thread gives up on a type that recurses or multiplies
    /// without end.
    pub fn limits_met(self) -> u32 {
        self.memo.expansions.limits_met.get()
    }

    /// Notes that a limit is met, and gives the type that stands in for the result.
    pub(crate) fn give_up(self) -> Type {
        let expansions = &self.memo.expansions;
        expansions.limits_met.update(|it| it.wrapping_add(1));
        if !expansions.open.borrow().is_empty() {
            // The rest of this expansion would only meet the limit again.
            expansions.steps.set(STEP_LIMIT);
            expansions.is_cut_short.set(true);
        }
        Type::UNKNOWN
    }

    /// Counts one step of an expansion. Returns whether there may be more.
    pub(crate) fn take_step(self) -> bool {
        let Expansions { steps, open, .. } = &self.memo.expansions;
        steps.update(|it| it.saturating_add(u32::from(!open.borrow().is_empty())));
        steps.get() < STEP_LIMIT
    }

    fn expand_deferred(self, ty: Type) -> Type {
        // What a type means does not depend on the question that it is part of.
        let graph =
            Graph { rules: self.rules - Rules::OVERLAP_SUFFICES - Rules::SUBTYPES_ONLY, ..self };
        let (expansions, key) = (&self.memo.expansions, (ty, graph.rules));
        let known = expansions.known.borrow().get(&key).copied();
        if let Some((known, is_limited)) = known {
            return if is_limited { self.give_up() } else { known };
        }
        if expansions.open.borrow().contains(&ty) {
            expansions.is_cut_short.set(true);
            let is_plain = matches!(self.kind(ty), TypeKind::Intersection(_));
            return if is_plain { ty } else { Type::UNKNOWN };
        }
        let depth = expansions.open.borrow().len();
        if depth >= DEPTH_LIMIT || !self.take_step() {
            return self.give_up();
        }
        let limits_met = self.limits_met();
        expansions.open.borrow_mut().push(ty);
        let expanded = with_stack(|| graph.work_out(ty));
        expansions.open.borrow_mut().pop();
        if depth == 0 {
            expansions.is_cut_short.set(false);
            expansions.steps.set(0);
        }
        let is_limited = self.limits_met() != limits_met;
        if self.may_remember() {
            expansions.known.borrow_mut().insert(key, (expanded, is_limited));
        }
        if is_limited { Type::UNKNOWN } else { expanded }
    }

    fn work_out(self, ty: Type) -> Type {
        let is_symbolic = self.rules.has(Rules::SYMBOLIC_OPERATORS);
        match self.kind(ty) {
            TypeKind::Deferred(it, arguments) => {
                self.expand(self.declarations.force(*it, arguments))
            }
            TypeKind::Operator(operator, operands) => match (operator, &operands[..]) {
                (Operator::Keyof, &[object]) if is_symbolic => self.keys_of(self.expand(object)),
                (Operator::Indexed, &[object, key]) if is_symbolic => {
                    self.access(self.expand(object), self.expand(key)).unwrap_or(Type::UNKNOWN)
                }
                (Operator::Awaited, &[value]) if is_symbolic => {
                    self.map_union(self.expand(value), |it| match self.is_variable(it) {
                        true => self.intern(TypeKind::Operator(Operator::Awaited, [it].into())),
                        false => self.awaited(it),
                    })
                }
                _ => self.expand(self.evaluate(*operator, operands)),
            },
            TypeKind::Computed(computation, operands)
                if is_symbolic || matches!(computation, Computation::Utility(_)) =>
            {
                self.compute(computation, operands)
            }
            TypeKind::Computed(..) => {
                let rules = Rules::TYPESCRIPT | Rules::STRICT_NULL;
                let computed = Graph { rules, ..self }.expand(ty);
                if computed.is_deferred() && computed.is_generic() {
                    Type::UNKNOWN
                } else {
                    self.without_patterns(computed)
                }
            }
            TypeKind::Tuple(elements) => self.normal_tuple(elements, false),
            TypeKind::ReadonlyTuple(elements) => self.normal_tuple(elements, true),
            TypeKind::Function(it) => {
                self.function(Signature { params: self.flatten(&it.params), ..it.clone() })
            }
            TypeKind::Intersection(parts) => {
                let whole = self.intersection(parts.iter().map(|&it| self.expand(it)));
                self.filter_union(whole, |it| !self.has_clashing_tags(it))
            }
            kind => self.make(kind.map_children(|member| self.expand(member))),
        }
    }

    fn without_patterns(self, ty: Type) -> Type {
        self.map_union(ty, |it| if self.is_text_pattern(it) { Type::STRING } else { it })
    }
}
