//! Flow's predicate functions, whose call narrows as the test in them would.

use jsc_diagnostics::{FileId, Name};
use jsc_hir::{
    DeclarationKind, ExprId, ExprKind, FunctionBody, FunctionFlags, FunctionId, Node, StmtKind,
};
use jsc_lower::symbol_id;
use jsc_types::Type;

use crate::checker::BodyChecker;

/// How many predicates may lead one to the next. One that calls itself would never end.
const NESTING_LIMIT: u8 = 4;

/// A function with `%checks`, and the test that it stands for.
#[derive(Clone, Copy)]
struct Predicate {
    file: FileId,
    function: FunctionId,
    test: ExprId,
}

impl<'a, 'p> BodyChecker<'a, 'p> {
    /// Narrows `arguments` by a call of `callee`. Returns whether that is a predicate function.
    pub(super) fn narrow_by_checks(
        &mut self,
        callee: ExprId,
        arguments: &[ExprId],
        holds: bool,
    ) -> bool {
        let Some(predicate) = self.checking_function(callee) else { return false };
        let current = |this: &mut Self, it| this.narrowed(it).unwrap_or_else(|| this.type_at(it));
        let types: Vec<Type> = arguments.iter().map(|&it| current(self, it)).collect();
        let (lowering, depth) = (self.lowering, self.predicate_depth + 1);
        let run = |position: usize, ty: Type| {
            let mut inner =
                BodyChecker::detached(lowering, predicate.file, Some(predicate.function));
            inner.predicate_depth = depth;
            let mut types = types.clone();
            types[position] = ty;
            let narrowed = inner.run_test(predicate, &types, holds, position);
            (inner, narrowed.unwrap_or(ty))
        };
        for (position, &argument) in arguments.iter().enumerate() {
            self.refine(argument, &|ty| run(position, ty).1);
            let mut inner = run(position, types[position]).0;
            for (name, ty) in inner.tested_properties(predicate, position) {
                if let Some(reference) = self.property_reference(argument, name) {
                    self.flow.set(reference, Some(ty));
                }
            }
        }
        true
    }

    fn checking_function(&self, callee: ExprId) -> Option<Predicate> {
        let origin = self.graph.signature(self.type_at(callee))?.origin?;
        let declaration = self.program.symbol(symbol_id(origin)).declarations.first()?;
        let DeclarationKind::Function(function) = declaration.kind else { return None };
        let file = self.program.file(declaration.file);
        if !file[function].flags.contains(FunctionFlags::PREDICATE)
            || self.predicate_depth == NESTING_LIMIT
        {
            return None;
        }
        let test = match &file[function].body {
            FunctionBody::Expr(test) => *test,
            FunctionBody::Block(body) => match file[*body.last()?].kind {
                StmtKind::Return(Some(test)) | StmtKind::Expr(test) => test,
                _ => return None,
            },
        };
        Some(Predicate { file: file.id, function, test })
    }

    /// What is left of the parameter at `position` once the test has come out as `holds`.
    fn run_test(
        &mut self,
        predicate: Predicate,
        types: &[Type],
        holds: bool,
        position: usize,
    ) -> Option<Type> {
        let file = self.file;
        let bindings = file[predicate.function].params.iter().map(|&it| file.plain_binding(it));
        let references: Vec<_> = bindings.map(|it| Some(self.references.variable(it?))).collect();
        for (reference, &ty) in references.iter().zip(types) {
            reference.iter().for_each(|&it| self.flow.set(it, Some(ty)));
        }
        let branches = self.condition(predicate.test);
        self.flow = if holds { branches.when_true } else { branches.when_false };
        self.flow.get((*references.get(position)?)?)
    }

    /// The properties of the parameter at `position` that the test has narrowed.
    fn tested_properties(&mut self, predicate: Predicate, position: usize) -> Vec<(Name, Type)> {
        let file = self.file;
        let binding =
            file[predicate.function].params.get(position).and_then(|&it| file.plain_binding(it));
        let (mut pending, mut found) = (vec![Node::Expr(predicate.test)], Vec::new());
        while let Some(node) = pending.pop() {
            file.for_each_child(node, |child| pending.push(child));
            if let Node::Expr(expr) = node
                && let ExprKind::Member { object, name, .. } = file[expr].kind
                && binding.is_some()
                && file.named_binding(object) == binding
            {
                found.extend(self.narrowed(expr).map(|ty| (name.name, ty)));
            }
        }
        found
    }
}
