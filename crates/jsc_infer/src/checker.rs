//! The state of checking one file.

use std::rc::Rc;

use jsc_diagnostics::{Code, Diagnostic, FileId, TextRange};
use jsc_hir::{
    BindingId, DocId, ExprId, ExprKind, File, FunctionId, Node, PatternId, Program, StmtId,
};
use jsc_jsdoc::DocFlags;
use jsc_lower::{Cause, Lowering};
use jsc_types::{Graph, Param, Predicate, Rules, Type};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::codes;
use crate::contexts::OpenCall;
use crate::doubts::STRICT_CODES;
use crate::flow::{Captured, Flow, Jump, Reference, References, Siblings};
use crate::functions::PendingFunction;
use crate::output::{ExprTypes, FileTypes, Requirement};
use crate::readings::Reading;
use crate::variables::Variable;

/// Infers the type of every expression in `file`, and reports what does not fit.
///
/// A finding whose code is not `wanted` may be left out, where looking for it is work of its own.
pub fn check_file(lowering: &Lowering, file: FileId, wanted: &dyn Fn(Code) -> bool) -> FileTypes {
    check(lowering, file, wanted, None)
}

/// Like [`check_file`], for [`FileTypes::requirement`] in place of the findings.
pub fn relate_file(lowering: &Lowering, file: FileId) -> FileTypes {
    check(lowering, file, &|_| false, Some(FxHashMap::default()))
}

fn check(
    lowering: &Lowering,
    file: FileId,
    wanted: &dyn Fn(Code) -> bool,
    requirements: Option<FxHashMap<ExprId, Requirement>>,
) -> FileTypes {
    let code = lowering.program.file(file);
    let mut checker =
        BodyChecker::new(lowering, file, ExprTypes::Dense(vec![None; code.exprs.len()]));
    checker.output.requirements = requirements;
    checker.checks_literal_values = wanted(codes::LITERAL_VALUE_MISMATCH);
    checker.output.wants_strict_properties = STRICT_CODES.into_iter().any(wanted);
    for (id, attached) in
        code.docs.iter().filter(|(_, it)| it.doc.has(DocFlags::STRUCT | DocFlags::DICT))
    {
        if let Some(Node::Expr(literal)) = attached.owner {
            checker.marked_literals.insert(literal, id);
        }
    }
    if code.exprs.values().any(|it| matches!(it.kind, ExprKind::This)) {
        checker.body.this = checker.global_this();
    }
    checker.statements(&code.body);
    // A body waits for the one around it, so that the variables it captures have their types.
    while let Some(pending) = checker.pending.pop() {
        checker.check_function(pending);
    }
    checker.report_implicit_anys();
    checker.output
}

pub(crate) struct BodyChecker<'a, 'p> {
    pub(crate) lowering: &'a Lowering<'p>,
    pub(crate) program: &'p Program,
    pub(crate) file: &'p File,
    pub(crate) graph: Graph<'a>,
    pub(crate) output: FileTypes,
    pub(crate) body: Body,
    /// What is known at the current point of `body`.
    pub(crate) flow: Flow,
    pub(crate) references: References,
    pub(crate) variables: FxHashMap<BindingId, Variable>,
    pub(crate) pending: Vec<PendingFunction>,
    /// The results of callbacks that were already inferred for these parameters.
    pub(crate) callback_results: FxHashMap<(FunctionId, Vec<Param>), (Type, Option<Predicate>)>,
    /// The object literals that have `@struct` or `@dict` right before them.
    pub(crate) marked_literals: FxHashMap<ExprId, DocId>,
    /// What each callee that is a type guard says, with its type arguments filled in.
    pub(crate) predicates: FxHashMap<ExprId, Predicate>,
    /// The parameters for which no type was found, each with its function.
    pub(crate) untyped_params: Vec<(FunctionId, PatternId)>,
    /// How many overloads are being tried around the current point.
    pub(crate) speculation: usize,
    /// How many properties of vast unions have been read.
    pub(crate) vast_reads: usize,
    /// How many predicate functions have led to this one.
    pub(crate) predicate_depth: u8,
    /// Whether code that was not looked at may have narrowed what is read here.
    pub(crate) is_cautious: bool,
    /// Whether the values in a literal are compared with the type that is required of it.
    pub(crate) checks_literal_values: bool,
    /// The function whose result this works out for others, if that is what it is for.
    pub(crate) inferring: Option<FunctionId>,
    /// Whether this only looks for the predicate of one function, and so not for those of others.
    pub(crate) is_seeking_guard: bool,
    /// How the current expression is read, if it is an argument or a part of a constant.
    pub(crate) reading: Reading,
    /// The functions among the arguments around the current point that wait for their context.
    pub(crate) delayed: Vec<ExprId>,
    /// The generic calls whose arguments are being evaluated, innermost last.
    pub(crate) open_calls: Vec<OpenCall<'a>>,
    /// The variables that start as an empty array, and take their type from what is put in.
    pub(crate) growing_arrays: FxHashSet<BindingId>,
    /// The variables that are declared without the value that their type needs.
    pub(crate) unassigned: FxHashSet<BindingId>,
    /// The constants that were taken out of one value of a union type.
    pub(crate) siblings: FxHashMap<BindingId, Rc<Siblings>>,
    /// The variables of `for…in` loops.
    pub(crate) loop_keys: FxHashSet<BindingId>,
}

/// The state of the function, or top level, that is being interpreted.
pub(crate) struct Body {
    pub(crate) function: Option<FunctionId>,
    pub(crate) this: Type,
    /// What `return` must give, where that is declared.
    pub(crate) result: Option<Type>,
    /// What `return` is expected to give, where that only guides inference.
    pub(crate) result_hint: Option<Type>,
    pub(crate) yields: Option<Type>,
    pub(crate) returned: Vec<Type>,
    pub(crate) yielded: Vec<Type>,
    /// What `yield` gives, where that is declared.
    pub(crate) resumed_with: Option<Type>,
    /// What its one result says about a parameter, if that is being looked for.
    pub(crate) guard: Option<Option<Predicate>>,
    pub(crate) captured: Captured,
    pub(crate) jumps: Vec<Jump>,
    /// Each assignment so far, since an exception can leave a `try` after any of them.
    pub(crate) assignments: Vec<(Reference, Type)>,
    /// Where each loop settled, so that a pass of an outer loop does not start it afresh.
    pub(crate) loop_heads: FxHashMap<StmtId, Flow>,
}

impl Body {
    pub(crate) fn new(function: Option<FunctionId>, this: Type) -> Self {
        let (returned, captured, jumps, assignments, loop_heads) = Default::default();
        Self {
            function,
            this,
            result: None,
            result_hint: None,
            yields: None,
            returned,
            yielded: Vec::new(),
            resumed_with: None,
            guard: None,
            captured,
            jumps,
            assignments,
            loop_heads,
        }
    }
}

/// A point in the output that a trial can be undone to.
#[derive(Clone, Copy)]
pub(crate) struct Checkpoint {
    diagnostics: usize,
    doubts: usize,
    additions: usize,
    pending: usize,
    returned: usize,
    untyped_params: usize,
}

impl<'a, 'p> BodyChecker<'a, 'p> {
    pub(crate) fn new(lowering: &'a Lowering<'p>, file: FileId, exprs: ExprTypes) -> Self {
        Self {
            lowering,
            program: lowering.program,
            file: lowering.program.file(file),
            graph: lowering.graph(file),
            output: FileTypes::new(file, exprs),
            body: Body::new(None, Type::UNKNOWN),
            flow: Flow::default(),
            references: References::default(),
            variables: FxHashMap::default(),
            pending: Vec::new(),
            callback_results: FxHashMap::default(),
            marked_literals: FxHashMap::default(),
            predicates: FxHashMap::default(),
            untyped_params: Vec::new(),
            speculation: 0,
            vast_reads: 0,
            predicate_depth: 0,
            is_cautious: false,
            checks_literal_values: false,
            inferring: None,
            is_seeking_guard: false,
            reading: Reading::default(),
            delayed: Vec::new(),
            open_calls: Vec::new(),
            growing_arrays: FxHashSet::default(),
            unassigned: FxHashSet::default(),
            siblings: FxHashMap::default(),
            loop_keys: FxHashSet::default(),
        }
    }

    #[inline]
    pub(crate) fn has(&self, rule: Rules) -> bool {
        self.graph.rules.has(rule)
    }

    /// Notes that the type of `expr` is unknown by the checker's own doing, and gives that type.
    pub(crate) fn give_up(&mut self, expr: ExprId, cause: Cause) -> Type {
        self.output.given_up.insert(expr, cause.at(self.file.span(self.file[expr].range)));
        Type::UNKNOWN
    }

    /// The type that `expr` was found to have.
    pub(crate) fn type_at(&self, expr: ExprId) -> Type {
        self.output.type_of(expr)
    }

    pub(crate) fn checkpoint(&self) -> Checkpoint {
        Checkpoint {
            diagnostics: self.output.diagnostics.len(),
            doubts: self.output.doubts.len(),
            additions: self.output.additions.len(),
            pending: self.pending.len(),
            returned: self.body.returned.len(),
            untyped_params: self.untyped_params.len(),
        }
    }

    pub(crate) fn roll_back(&mut self, checkpoint: Checkpoint) {
        self.output.diagnostics.truncate(checkpoint.diagnostics);
        self.output.doubts.truncate(checkpoint.doubts);
        self.output.additions.truncate(checkpoint.additions);
        self.pending.truncate(checkpoint.pending);
        self.body.returned.truncate(checkpoint.returned);
        self.untyped_params.truncate(checkpoint.untyped_params);
    }

    pub(crate) fn diagnostic(
        &self,
        code: Code,
        range: TextRange,
        message: impl Into<String>,
    ) -> Diagnostic {
        Diagnostic::new(code, self.file.span(range), message)
    }

    pub(crate) fn emit(&mut self, diagnostic: Diagnostic) {
        self.output.diagnostics.push(diagnostic);
    }

    pub(crate) fn report(&mut self, code: Code, range: TextRange, message: impl Into<String>) {
        self.emit(self.diagnostic(code, range, message));
    }

    /// Where a finding about `expr` is shown. A long chain is best recognised by its last name.
    pub(crate) fn place(&self, expr: ExprId) -> TextRange {
        match &self.file[expr].kind {
            ExprKind::Member { name, .. } if !self.has(Rules::MISMATCHES_POINT_AT_TARGETS) => {
                name.range
            }
            ExprKind::OptionalChain(chain) => self.place(*chain),
            _ => self.file[expr].range,
        }
    }

    /// `expr` as a message names it.
    pub(crate) fn describe(&self, expr: ExprId) -> String {
        match (self.file.dotted_name(expr), &self.file[expr].kind) {
            (Some(name), _) => format!("`{name}`"),
            (None, ExprKind::Member { name, .. }) => format!("`{}`", name.name),
            _ => "this value".to_owned(),
        }
    }
}
