//! What checking one file produces.

use jsc_diagnostics::{Diagnostic, FileId, Name};
use jsc_hir::{ExprId, FunctionId, StmtId};
use jsc_lower::Origin;
use jsc_types::Type;
use rustc_hash::{FxHashMap, FxHashSet};

use crate::doubts::Doubt;

/// The types of the expressions of one file, and what is wrong with them.
#[derive(Debug)]
#[non_exhaustive]
pub struct FileTypes {
    /// The file.
    pub file: FileId,
    /// What could be decided from this file's bodies alone. [`crate::finish`] gives the rest.
    pub diagnostics: Vec<Diagnostic>,
    pub(crate) exprs: ExprTypes,
    /// The functions whose end control can reach.
    pub(crate) open_ended: FxHashSet<FunctionId>,
    /// The statements that control does not get past, each with whether it gets to them.
    pub(crate) dead_ends: FxHashMap<StmtId, bool>,
    /// The types that the `return` statements of each function must have.
    pub(crate) results: FxHashMap<FunctionId, Type>,
    pub(crate) doubts: Vec<Doubt>,
    /// Whether a doubt about a property that may well exist is a finding too.
    pub(crate) wants_strict_properties: bool,
    /// Each property that is assigned to a type that does not declare it.
    pub(crate) additions: Vec<(Name, Type)>,
    /// The object literals.
    pub(crate) literals: Vec<ExprId>,
    /// The expressions whose types inference gave up on, with the reason.
    pub(crate) given_up: FxHashMap<ExprId, Origin>,
    /// The left sides of assignments, and the default values, for which a type is declared.
    pub(crate) guided: FxHashSet<ExprId>,
    /// What each value was compared with, if that is asked for.
    pub(crate) requirements: Option<FxHashMap<ExprId, Requirement>>,
}

/// One comparison of a value with what its place requires.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Requirement {
    /// The type of the value.
    pub found: Type,
    /// The type of the place.
    pub required: Type,
    /// Whether the value was accepted.
    pub fits: bool,
}

#[derive(Debug)]
pub(crate) enum ExprTypes {
    /// For a whole file.
    Dense(Vec<Option<Type>>),
    /// For one expression or function.
    Sparse(FxHashMap<ExprId, Type>),
}

impl FileTypes {
    pub(crate) fn new(file: FileId, exprs: ExprTypes) -> Self {
        let (diagnostics, open_ended, results, doubts, additions, literals) = Default::default();
        Self {
            file,
            diagnostics,
            exprs,
            open_ended,
            dead_ends: FxHashMap::default(),
            results,
            doubts,
            wants_strict_properties: false,
            additions,
            literals,
            given_up: FxHashMap::default(),
            guided: FxHashSet::default(),
            requirements: None,
        }
    }

    /// The type of `expr` where it stands, after narrowing.
    #[inline]
    pub fn type_of(&self, expr: ExprId) -> Type {
        self.recorded(expr).unwrap_or(Type::UNKNOWN)
    }

    /// Whether only a part of the file is being looked at.
    pub(crate) fn is_partial(&self) -> bool {
        matches!(self.exprs, ExprTypes::Sparse(_))
    }

    pub(crate) fn is_evaluated(&self, expr: ExprId) -> bool {
        self.recorded(expr).is_some()
    }

    #[inline]
    fn recorded(&self, expr: ExprId) -> Option<Type> {
        match &self.exprs {
            ExprTypes::Dense(types) => types[expr.into_raw().into_u32() as usize],
            ExprTypes::Sparse(types) => types.get(&expr).copied(),
        }
    }

    #[inline]
    pub(crate) fn record(&mut self, expr: ExprId, ty: Type) -> Type {
        match &mut self.exprs {
            ExprTypes::Dense(types) => types[expr.into_raw().into_u32() as usize] = Some(ty),
            ExprTypes::Sparse(types) => drop(types.insert(expr, ty)),
        }
        ty
    }

    /// Whether control can reach the end of the body of `function`.
    pub fn can_fall_through(&self, function: FunctionId) -> bool {
        self.open_ended.contains(&function)
    }

    /// Whether control can go on after `stmt`. Under Closure's rules this is not worked out.
    pub fn can_complete(&self, stmt: StmtId) -> bool {
        !self.dead_ends.contains_key(&stmt)
    }

    /// Whether control gets to `stmt`, and no further.
    pub fn stops_control(&self, stmt: StmtId) -> bool {
        self.dead_ends.get(&stmt) == Some(&true)
    }

    /// What `function` must return, by its annotation or by where it is passed. For an async
    /// function this is the type of the promised value.
    pub fn required_result(&self, function: FunctionId) -> Option<Type> {
        self.results.get(&function).copied()
    }

    /// What `value` was compared with, if anything and if [`crate::relate_file`] made this.
    pub fn requirement(&self, value: ExprId) -> Option<Requirement> {
        self.requirements.as_ref()?.get(&value).copied()
    }

    /// A loop or an overload may compare a value several times. The last one counts.
    pub(crate) fn note_requirement(&mut self, value: ExprId, types: [Type; 2], fits: bool) {
        if let Some(requirements) = &mut self.requirements {
            requirements.insert(value, Requirement { found: types[0], required: types[1], fits });
        }
    }

    /// The expressions that [`FileTypes::coverage`] counts, with their types.
    pub fn expressions(&self) -> impl Iterator<Item = (ExprId, Type)> {
        let types = if let ExprTypes::Dense(types) = &self.exprs { &types[..] } else { &[] };
        let numbered = (0u32..).zip(types);
        numbered.filter_map(|(position, &ty)| Some((ExprId::from_raw(position.into()), ty?)))
    }

    /// Those whose type is unknown.
    pub(crate) fn unknown_exprs(&self) -> impl Iterator<Item = ExprId> {
        self.expressions().filter(|it| it.1 == Type::UNKNOWN).map(|it| it.0)
    }

    /// How many expressions have a known type, and how many there are.
    pub fn coverage(&self) -> (usize, usize) {
        let ExprTypes::Dense(types) = &self.exprs else { return (0, 0) };
        let visited = || types.iter().flatten();
        (visited().filter(|&&ty| ty != Type::UNKNOWN).count(), visited().count())
    }
}
