//! What the code around an expression does with it.

use jsc_hir::{
    BinaryOp, ExprId, ExprKind, ForEachKind, Key, Node, PatternId, PatternKind, PropertyId,
    PropertyKind, StmtId, StmtKind, UnaryOp,
};

use super::{Call, Expr, Form, Function, Symbol, Ty};

/// What is done with the value of an [`Expr`].
#[derive(Clone, Copy)]
#[non_exhaustive]
pub enum Role<'c> {
    /// Nothing: it is a statement, or is followed by a comma.
    Discarded,
    /// It is the test of an `if` or of `?:`, or the operand of `!`. See also [`Expr::is_tested`].
    Condition,
    /// It is the test of a loop.
    LoopCondition,
    /// It becomes the name of a property: in brackets, or before `in`.
    Key,
    /// It is the argument at this position.
    Argument(Call<'c>, usize),
    /// This function returns it.
    Returned(Function<'c>),
    /// It is the initial value of this variable, or is assigned to this variable or property.
    Stored(Symbol<'c>),
    /// A loop goes through it.
    Iterated(Loop),
    /// It follows `...` in an object literal.
    SpreadIntoObject,
    /// It is not read: `=` or a pattern assigns to it, or it is deleted.
    Target,
    /// Anything else. [`Expr::parent`] may tell more.
    Other,
}

/// The loops that go through a value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Loop {
    /// `for (… in …)`
    In,
    /// `for (… of …)`
    Of,
    /// `for await (… of …)`
    AwaitOf,
}

impl Loop {
    pub(super) fn of(kind: ForEachKind) -> Self {
        match kind {
            ForEachKind::In => Self::In,
            ForEachKind::Of => Self::Of,
            ForEachKind::AwaitOf => Self::AwaitOf,
        }
    }
}

impl<'c> Expr<'c> {
    /// What is done with its value.
    pub fn role(self) -> Role<'c> {
        let id = self.outer();
        let role = self.parent_node().and_then(|parent| match parent {
            Node::Stmt(stmt) => self.role_in_stmt(id, stmt),
            Node::Expr(expr) => self.role_in_expr(id, expr),
            Node::Pattern(pattern) => self.role_in_pattern(id, pattern),
            Node::Property(property) => self.role_in_property(id, property),
        });
        role.unwrap_or(Role::Other)
    }

    /// Whether its truth decides something: it is a condition, the left side of `&&`, `||`, `&&=`
    /// or `||=`, or the right side of one that is tested. Of `a && b` and `!a`, only the operands
    /// count.
    pub fn is_tested(self) -> bool {
        use BinaryOp::{And, Or};
        if matches!(
            self.kind(),
            ExprKind::Binary { op: And | Or, .. } | ExprKind::Unary { op: UnaryOp::Not, .. }
        ) {
            return false;
        }
        let mut value = self;
        loop {
            match value.parent().map(|it| (it, it.form())) {
                Some((_, Form::Binary(left, And | Or, _))) if left == value => return true,
                Some((parent, Form::Binary(_, And | Or, _))) => value = parent,
                Some((_, Form::Assignment(it))) => {
                    return it.target() == value && matches!(it.operator(), Some(And | Or));
                }
                _ => return matches!(value.role(), Role::Condition | Role::LoopCondition),
            }
        }
    }

    /// The type that the code around it declares for it: that of its parameter, of the variable or
    /// property that takes it, of the result of its function, or of the member that it overrides.
    pub fn expected_type(self) -> Option<Ty<'c>> {
        let (view, engine) = (self.view, self.view.engine);
        let ty = |id| Ty::new(engine, id);
        match (self.role(), self.parent_node()?) {
            (Role::Argument(call, position), _) => {
                Some(call.signature()?.parameter(position)?.ty())
            }
            (Role::Returned(function), _) => {
                engine.required_result(view.file.id, function.id).map(ty)
            }
            (Role::Other | Role::Stored(_), Node::Expr(parent))
                if let Form::Assignment(assignment) = view.expr(parent).form()
                    && let Some(access) = assignment.target().as_access()
                    && assignment.value() == self =>
            {
                Some(access.object().ty().without_nullish().member(access.name()?)?.ty())
            }
            (Role::Stored(symbol), _) => symbol.declared_type(),
            (Role::Other, Node::Property(property)) => {
                let name = view.file.key_name(view.file[property].key)?.name;
                match view.parent(Node::Property(property))? {
                    Node::Expr(owner) if matches!(view.file[owner].kind, ExprKind::Object(_)) => {
                        let whole =
                            jsc_diagnostics::with_stack(|| view.expr(owner).expected_type());
                        Some(whole?.without_nullish().member(&name)?.ty())
                    }
                    _ => {
                        engine.overridden(view.function(Node::Expr(self.id))?.symbol()?.id).map(ty)
                    }
                }
            }
            _ => None,
        }
    }

    fn role_in_stmt(self, id: ExprId, stmt: StmtId) -> Option<Role<'c>> {
        let (view, file) = (self.view, self.view.file);
        Some(match &file[stmt].kind {
            StmtKind::Expr(_) => match view.parent(Node::Stmt(stmt)) {
                Some(Node::Stmt(it)) if matches!(file[it].kind, StmtKind::Export(_)) => {
                    return None;
                }
                _ => Role::Discarded,
            },
            StmtKind::For { update, .. } if *update == Some(id) => Role::Discarded,
            StmtKind::If { .. } => Role::Condition,
            StmtKind::While { .. } | StmtKind::DoWhile { .. } | StmtKind::For { .. } => {
                Role::LoopCondition
            }
            StmtKind::ForEach { kind, .. } => Role::Iterated(Loop::of(*kind)),
            StmtKind::Return(_) => Role::Returned(self.enclosing_function()?),
            StmtKind::Var { declarators, .. } => {
                let start = file[id].range.start();
                let after = declarators.partition_point(|it| file[it.target].range.start() < start);
                self.stored_in(declarators[after.checked_sub(1)?].target)?
            }
            _ => return None,
        })
    }

    fn role_in_expr(self, id: ExprId, parent: ExprId) -> Option<Role<'c>> {
        let (view, file) = (self.view, self.view.file);
        Some(match &file[parent].kind {
            ExprKind::Sequence(parts) if parts.last() != Some(&id) => Role::Discarded,
            ExprKind::Conditional { test, .. } if *test == id => Role::Condition,
            ExprKind::Unary { op: UnaryOp::Not, .. } => Role::Condition,
            ExprKind::Unary { op: UnaryOp::Delete, .. } => Role::Target,
            ExprKind::Index { index: key, .. }
            | ExprKind::Binary { op: BinaryOp::In, left: key, .. }
                if *key == id =>
            {
                Role::Key
            }
            ExprKind::Assign { op: None, target, .. } if *target == id => Role::Target,
            ExprKind::Assign { op: None, target, .. } => Role::Stored(view.expr(*target).symbol()?),
            ExprKind::Call { callee, arguments, .. } | ExprKind::New { callee, arguments }
                if *callee != id =>
            {
                let (Form::Call(call) | Form::New(call)) = view.expr(parent).form() else {
                    return None;
                };
                let start = file[id].range.start();
                Role::Argument(
                    call,
                    arguments.partition_point(|&it| file[it].range.start() < start),
                )
            }
            ExprKind::Function(function) => Role::Returned(Function { view, id: *function }),
            _ => return None,
        })
    }

    fn role_in_pattern(self, id: ExprId, pattern: PatternId) -> Option<Role<'c>> {
        let written = &self.view.file[pattern];
        match written.kind {
            _ if written.default == Some(id) => self.stored_in(pattern),
            PatternKind::Target(_) => Some(Role::Target),
            _ => Some(Role::Key),
        }
    }

    fn role_in_property(self, id: ExprId, property: PropertyId) -> Option<Role<'c>> {
        let property = &self.view.file[property];
        match property.key {
            Key::Computed(key) if key == id => Some(Role::Key),
            _ => (property.kind == PropertyKind::Spread).then_some(Role::SpreadIntoObject),
        }
    }

    fn stored_in(self, pattern: PatternId) -> Option<Role<'c>> {
        let (engine, file) = (self.view.engine, self.view.file);
        let variable = engine.program().variable(file.id, file.plain_binding(pattern)?);
        Some(Role::Stored(Symbol::new(engine, variable)))
    }
}
