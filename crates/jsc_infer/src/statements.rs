//! Statements.

use crate::patterns::Whole;
use jsc_diagnostics::with_stack;
use jsc_hir::{Export, ExprId, ForEachKind, PatternId, StmtId, StmtKind};
use jsc_types::{ObjectFlags, Rules, Type};

use crate::checker::BodyChecker;
use crate::codes;
use crate::expressions::Usage;

impl BodyChecker<'_, '_> {
    pub(crate) fn statements(&mut self, ids: &[StmtId]) {
        ids.iter().for_each(|&id| self.statement(id));
    }

    pub(crate) fn statement(&mut self, id: StmtId) {
        let is_reached = !self.flow.is_dead;
        with_stack(|| self.dispatch_statement(id));
        if self.has(Rules::NEVER_ENDS_CONTROL) {
            match self.flow.is_dead {
                true => self.output.dead_ends.insert(id, is_reached),
                false => self.output.dead_ends.remove(&id),
            };
        }
    }

    fn dispatch_statement(&mut self, id: StmtId) {
        let stmt = &self.file[id];
        match stmt.kind {
            StmtKind::Expr(expr) => self.expression_statement(expr, stmt.doc.is_some()),
            StmtKind::Var { ref declarators, .. } => {
                declarators.iter().for_each(|it| self.declarator(it))
            }
            StmtKind::Function(function) => self.function_declaration(function),
            StmtKind::Class(class) => _ = self.class(class),
            StmtKind::Block(ref body) => self.statements(body),
            StmtKind::If { test, then, otherwise } => {
                let branches = self.condition(test);
                self.flow = branches.when_true;
                self.statement(then);
                let after_then = std::mem::replace(&mut self.flow, branches.when_false);
                otherwise.into_iter().for_each(|otherwise| self.statement(otherwise));
                self.join_with(after_then);
            }
            StmtKind::While { test, body } => self.tested_loop(id, Some(test), None, body),
            StmtKind::For { init, test, update, body } => {
                init.into_iter().for_each(|init| self.statement(init));
                self.tested_loop(id, test, update, body);
            }
            StmtKind::DoWhile { body, test } => self.repeat(id, |this| {
                let broken = this.loop_body(body);
                let done = this.loop_test(Some(test));
                this.join(broken, done)
            }),
            StmtKind::ForEach { kind, target, source, body, .. } => {
                self.for_each(id, kind, target, source, body)
            }
            StmtKind::Switch { subject, ref cases } => self.switch(subject, cases),
            StmtKind::Try { block, caught, handler, finalizer } => {
                self.try_statement(block, caught, handler, finalizer)
            }
            StmtKind::Return(value) => self.return_value(value, stmt.range),
            StmtKind::Throw(value) => {
                self.expr(value);
                self.flow.is_dead = true;
            }
            StmtKind::Break(label) => self.jump(label.map(|it| it.name), true),
            StmtKind::Continue(label) => self.jump(label.map(|it| it.name), false),
            StmtKind::Labeled { label, body } => self.labeled(label.name, body),
            StmtKind::With { object, body } => {
                self.expr(object);
                self.expect_object(object, "`with` needs an object");
                self.statement(body);
            }
            StmtKind::Export(ref export) => match &**export {
                Export::Declaration(inner) | Export::Default(inner) => self.statement(*inner),
                Export::Locals(_) | Export::From(..) | Export::All(_) => {}
            },
            _ => {}
        }
    }

    fn expression_statement(&mut self, expr: ExprId, is_annotated: bool) {
        // An annotated dotted name declares a property and reads nothing.
        if is_annotated && let jsc_hir::ExprKind::Member { object, name, .. } = self.file[expr].kind
        {
            let owner = self.expr(object);
            self.doubt_strictly(self.graph.non_nullish(owner), name, object);
            return self.output.additions.push((name.name, owner));
        }
        self.evaluate(expr, None, Usage::Discarded);
    }

    fn tested_loop(
        &mut self,
        id: StmtId,
        test: Option<ExprId>,
        update: Option<ExprId>,
        body: StmtId,
    ) {
        self.repeat(id, |this| {
            let done = this.loop_test(test);
            let broken = this.loop_body(body);
            this.exprs(update.as_slice());
            this.join(done, broken)
        });
    }

    fn for_each(
        &mut self,
        id: StmtId,
        kind: ForEachKind,
        target: PatternId,
        source: ExprId,
        body: StmtId,
    ) {
        let graph = self.graph;
        let ty = self.expr(source);
        let element = match kind {
            ForEachKind::In => {
                self.expect_no_primitive(source, "`for…in` needs an object");
                self.loop_keys.extend(self.file.plain_binding(target));
                if graph.has_object_flag(graph.non_nullish(ty), ObjectFlags::STRUCT) {
                    self.report_in_on_struct(source);
                }
                // The keys of a map of a string enum are elements of that enum.
                let keys = graph
                    .indexers(graph.non_nullish(ty))
                    .first()
                    .map(|&(key, _)| graph.expand(key));
                let is_textual = |key: &Type| {
                    graph.base(*key) == Type::STRING && self.has(Rules::FOR_IN_GIVES_KEY_TYPE)
                };
                let present = graph.non_nullish(ty);
                let is_assigned = matches!(self.file[target].kind, jsc_hir::PatternKind::Target(_))
                    && graph.is_object(present)
                    && !graph.mentioned_names(present).is_empty();
                match self.has(Rules::SYMBOLIC_OPERATORS) && (graph.is_open(present) || is_assigned)
                {
                    true => graph.intersection([graph.keys_of(present), Type::STRING]),
                    false => keys.filter(is_textual).unwrap_or(Type::STRING),
                }
            }
            ForEachKind::Of | ForEachKind::AwaitOf => {
                self.iterate(ty, self.place(source), kind == ForEachKind::AwaitOf)
            }
        };
        self.repeat(id, |this| {
            let done = this.flow.clone();
            if kind == ForEachKind::In && this.has(Rules::TESTS_INTERSECT) {
                this.refine(source, &|it| graph.with_nullishness(it, false));
            }
            let checkpoint = this.checkpoint();
            this.bind_within(Whole::Other(this.file[id].range), target, element, None);
            if kind == ForEachKind::In
                && this.has(Rules::FOR_IN_TARGETS_ARE_TRUSTED)
                && this.has_only_variables(target)
            {
                this.roll_back(checkpoint);
            }
            let broken = this.loop_body(body);
            this.join(done, broken)
        });
    }

    fn has_only_variables(&self, pattern: PatternId) -> bool {
        match self.file[pattern].kind {
            jsc_hir::PatternKind::Target(it) => self.file.named_binding(it).is_some(),
            _ => true,
        }
    }

    pub(crate) fn report_in_on_struct(&mut self, object: ExprId) {
        let message = format!(
            "{} is a struct, whose properties may not be looked up by name",
            self.describe(object)
        );
        let diagnostic = self.diagnostic(codes::IN_USED_WITH_STRUCT, self.place(object), message);
        self.emit(diagnostic.with_help("mark its class @dict or @unrestricted, or use a Map"));
    }
}
