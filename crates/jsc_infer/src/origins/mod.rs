//! Following an unknown type back to where it arose.
//!
//! Inference notes only the places at which it gives up. All else is found afterwards, by going
//! from an expression to the operand, declaration or annotation that gave it its type.

mod contexts;
mod declarations;
mod expressions;
mod parents;
mod trails;

use std::cell::{Cell, OnceCell, RefCell};
use std::rc::Rc;

use jsc_diagnostics::{FileId, Span, TextRange, with_stack};
use jsc_hir::{ExprId, File, Node, SymbolId};
use jsc_lower::{Cause, Lowering, Origin, Route};
use jsc_types::{Graph, Type};
use rustc_hash::FxHashMap;

use self::parents::Parents;
pub use self::trails::Link;
use self::trails::Trails;
use crate::FileTypes;

/// A trail with more steps than this ends in [`Cause::Limit`].
const LONGEST_TRAIL: usize = 500;

/// Finds the origins of unknown types. It remembers its answers, so use one for many questions.
pub struct Origins<'a, 'p> {
    lowering: &'a Lowering<'p>,
    inferred: &'a dyn Fn(FileId) -> Option<&'a FileTypes>,
    files: RefCell<FxHashMap<FileId, Rc<Facts<'a>>>>,
    /// A question that is still open has [`Cause::Cycle`], which ends a trail that runs in a circle.
    answers: RefCell<FxHashMap<Question, Option<Origin>>>,
    trails: Option<RefCell<Trails>>,
    depth: Cell<usize>,
}

/// Something that has a type.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Subject {
    /// An expression.
    Expr(FileId, ExprId),
    /// A variable or a member, as it is declared.
    Symbol(SymbolId),
}

/// Why is this part of the type of this subject unknown?
type Question = (Subject, Route);

enum Inferred<'a> {
    Given(&'a FileTypes),
    Made(Box<FileTypes>),
}

/// What is known of one file.
struct Facts<'a> {
    types: Inferred<'a>,
    parents: OnceCell<Parents>,
}

/// [`Origins`] at work in one file.
#[derive(Clone, Copy)]
struct Tracer<'t, 'a, 'p> {
    origins: &'t Origins<'a, 'p>,
    lowering: &'a Lowering<'p>,
    graph: Graph<'a>,
    file: &'a File,
    types: &'t FileTypes,
    parents: &'t OnceCell<Parents>,
}

impl<'a, 'p> Origins<'a, 'p> {
    /// `inferred` gives the types of the files that have been checked. A trail that leads into
    /// another file checks it.
    pub fn new(
        lowering: &'a Lowering<'p>,
        inferred: &'a dyn Fn(FileId) -> Option<&'a FileTypes>,
    ) -> Self {
        let (files, answers, depth) = Default::default();
        Self { lowering, inferred, files, answers, trails: None, depth }
    }

    /// Where the type of `expr` became unknown, if it is unknown.
    pub fn of(&self, file: FileId, expr: ExprId) -> Option<Origin> {
        self.in_file(file, |tracer| tracer.expr(expr, &Route::default()))
    }

    /// The origin for each expression of `file` whose type is unknown, in the order of their ids.
    pub fn all(&self, file: FileId) -> Vec<Origin> {
        self.in_file(file, |tracer| {
            let unknown = tracer.types.unknown_exprs();
            unknown.filter_map(|expr| tracer.expr(expr, &Route::default())).collect()
        })
    }

    fn in_file<R>(&self, file: FileId, work: impl FnOnce(Tracer<'_, 'a, 'p>) -> R) -> R {
        let lowering = self.lowering;
        let known = self.files.borrow().get(&file).cloned();
        let facts = known.unwrap_or_else(|| {
            lowering.note_entry(file);
            let make = || Inferred::Made(Box::new(crate::check_file(lowering, file, &|_| false)));
            let types = (self.inferred)(file).map_or_else(make, Inferred::Given);
            let facts = Rc::new(Facts { types, parents: OnceCell::new() });
            self.files.borrow_mut().insert(file, facts.clone());
            facts
        });
        work(Tracer {
            origins: self,
            lowering,
            graph: lowering.graph(file),
            file: lowering.program.file(file),
            types: match &facts.types {
                Inferred::Given(types) => types,
                Inferred::Made(types) => types,
            },
            parents: &facts.parents,
        })
    }
}

impl<'t> Tracer<'t, '_, '_> {
    fn at(self, cause: Cause, range: TextRange) -> Option<Origin> {
        Some(cause.at(self.file.span(range)))
    }

    fn type_of(self, expr: ExprId) -> Type {
        self.types.type_of(expr)
    }

    fn parents(self) -> &'t Parents {
        self.parents.get_or_init(|| Parents::of(self.file))
    }

    fn parent(self, node: Node) -> Option<Node> {
        self.parents().get(node)
    }

    /// Asks `find` once about the unknown that `route` meets in `ty`, the type of `subject` at
    /// `span`. An unknown that nothing else accounts for is the checker's own doing.
    fn trace(
        self,
        subject: Subject,
        (ty, span): (Type, Span),
        route: &Route,
        find: impl FnOnce(&Route) -> Option<Origin>,
    ) -> Option<Origin> {
        let Origins { answers, depth, .. } = self.origins;
        let is_whole = ty == Type::UNKNOWN;
        let key =
            (subject, if is_whole { Route::default() } else { route.focused_on(self.graph, ty)? });
        let trails = || self.origins.trails.as_ref().map(RefCell::borrow_mut);
        if let Some(&known) = answers.borrow().get(&key) {
            trails().into_iter().for_each(|mut it| it.recall(&key, known));
            return known;
        }
        if depth.get() == LONGEST_TRAIL {
            return Some(Cause::Limit.at(span));
        }
        answers.borrow_mut().insert(key.clone(), is_whole.then_some(Cause::Cycle.at(span)));
        depth.set(depth.get() + 1);
        let opened = trails().map(|it| it.open());
        let found = with_stack(|| find(&key.1));
        depth.set(depth.get() - 1);
        let found = found.or(is_whole.then_some(Cause::Unmodelled.at(span)));
        if let Some((mut trails, opened)) = trails().zip(opened) {
            trails.close(opened, &key, (ty, span), found);
        }
        answers.borrow_mut().insert(key, found);
        found
    }
}

/// The first of `origins` that the checker is not to blame for, or else the first. A value that
/// is assigned from itself leads in a circle, which says less than any of its other values.
fn first_reason(origins: impl IntoIterator<Item = Option<Origin>>) -> Option<Origin> {
    let mut first = None;
    for origin in origins.into_iter().flatten() {
        if !origin.cause.is_given_up() {
            return Some(origin);
        }
        first = first.or(Some(origin));
    }
    first
}
