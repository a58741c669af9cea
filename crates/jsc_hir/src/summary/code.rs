//! The walk over statements and expressions that finds declarations.

use crate::BinaryOp;
use jsc_diagnostics::{Name, with_stack};

use super::Collector;
use crate::symbol::Reference;
use crate::{
    BindingId, BindingKind, Declaration, DeclarationFlags, DeclarationKind, Declarator, DocId,
    ExprId, ExprKind, Helper, Node, PatternId, PatternKind, Slot, StmtId, StmtKind, SymbolId,
    VarKind,
};

impl Collector<'_> {
    pub(super) fn visit(&mut self, node: Node) {
        match node {
            Node::Stmt(stmt) => with_stack(|| self.visit_stmt(stmt)),
            Node::Expr(expr) => self.visit_expr(expr),
            Node::Pattern(pattern) => self.declare_pattern(pattern, None),
            Node::Property(_) => self.visit_children(node),
        }
    }

    pub(super) fn visit_children(&mut self, node: Node) {
        let file = self.file;
        with_stack(|| file.for_each_child(node, |child| self.visit(child)));
    }

    fn visit_stmt(&mut self, id: StmtId) {
        let (file, node) = (self.file, Node::Stmt(id));
        let stmt = &file[id];
        match &stmt.kind {
            _ if file.is_flow && self.declare_module_form(id) => {}
            StmtKind::Var { kind, declarators } => {
                for declarator in declarators {
                    self.declare_variable(*kind, declarator);
                }
            }
            StmtKind::Function(function) => {
                let symbol = self.declared_symbol(file[*function].binding);
                self.declare_function(symbol, *function, node);
            }
            StmtKind::Class(class) => {
                let symbol = self.declared_symbol(file[*class].binding);
                self.declare_class(symbol, *class, node);
            }
            StmtKind::Expr(expr) => self.visit_expr_statement(*expr, stmt.doc),
            StmtKind::Import(import) => self.declare_import(import, node),
            StmtKind::Export(export) => self.declare_export(export, node),
            StmtKind::If { .. }
            | StmtKind::While { .. }
            | StmtKind::DoWhile { .. }
            | StmtKind::For { .. }
            | StmtKind::ForEach { .. }
            | StmtKind::Switch { .. }
            | StmtKind::Try { .. } => {
                let after = self.context.flags | DeclarationFlags::AFTER_BRANCH;
                self.context.flags = after | DeclarationFlags::CONDITIONAL;
                self.visit_children(node);
                self.context.flags = after;
            }
            _ => self.visit_children(node),
        }
    }

    pub(super) fn declared_symbol(&mut self, binding: Option<BindingId>) -> SymbolId {
        match binding {
            Some(binding) => self.variable(binding),
            None => self.new_symbol(Slot::Anonymous, None),
        }
    }

    fn visit_expr_statement(&mut self, expr: ExprId, doc: Option<DocId>) {
        let range = match &self.file[expr].kind {
            ExprKind::Member { name, .. } => name.range,
            ExprKind::Index { index, .. } => self.file[*index].range,
            ExprKind::Call { .. }
                if self.declare_unnamed_element(expr, doc)
                    || self.declare_by_chrome_call(expr, doc) =>
            {
                return;
            }
            // On its own, `exports = value` changes only the variable.
            &ExprKind::Assign { target, value, .. }
                if self.file.is_for_typescript
                    && self.file.is_spelled(target, "exports")
                    && self.file.named_binding(target).is_none()
                    && !matches!(self.file[value].kind, ExprKind::Assign { .. })
                    && !self.file.is_spelled(value, "module.exports") =>
            {
                return self.visit_expr(value);
            }
            _ => return self.visit_expr(expr),
        };
        // In code a bare `a.b;` may be there for its getter; in externs, or on a prototype, it can only declare.
        let is_on_prototype = matches!(self.file[expr].kind, ExprKind::Member { object, .. } if self.file.is_prototype(object));
        if (doc.is_some() || is_on_prototype || self.file.source.role != crate::FileRole::Code)
            && let Some(symbol) = self.place(expr)
        {
            self.summary.exprs.insert(expr, symbol);
            let stub = self.declaration(Node::Expr(expr), range, doc);
            return self.declare(symbol, stub, DeclarationKind::Stub);
        }
        self.visit_expr(expr);
    }

    /// Most expressions are one token, and are not worth a call.
    #[inline]
    pub(super) fn visit_expr(&mut self, id: ExprId) {
        use ExprKind::{Name, Number, String, This};
        if !matches!(self.file[id].kind, Name { .. } | String(_) | Number(_) | This) {
            self.visit_compound_expr(id);
        }
    }

    #[inline(never)]
    fn visit_compound_expr(&mut self, id: ExprId) {
        let node = Node::Expr(id);
        match &self.file[id].kind {
            ExprKind::Function(function) => {
                let symbol = self.declared_symbol(None);
                self.declare_function(symbol, *function, node);
            }
            ExprKind::Class(class) => {
                let symbol = self.declared_symbol(None);
                self.declare_class(symbol, *class, node);
            }
            ExprKind::Assign { op: None, .. } => {
                self.declare_assignment(id);
            }
            ExprKind::Lends { doc, object } => self.declare_lent(*doc, *object),
            ExprKind::Assign {
                op: Some(BinaryOp::And | BinaryOp::Or | BinaryOp::Coalesce),
                target,
                value,
                doc,
            } => {
                self.declare_in_constructor(node, *target, *doc, DeclarationKind::Value(*value));
                self.visit_children(node);
            }
            ExprKind::Call { callee, arguments, .. } if self.enter_wrapper(*callee, arguments) => {}
            ExprKind::Call { callee, arguments, .. } => {
                self.note_module_call(id);
                self.note_immediate_call(*callee, arguments);
                self.note_extension(id, *callee, arguments);
                self.note_declaring_call(id, *callee, arguments);
                self.visit_children(node);
            }
            ExprKind::Import(arguments) => {
                self.note_dynamic_import(arguments);
                self.visit_children(node);
            }
            _ => self.visit_children(node),
        }
    }

    /// Declares the target of the assignment `id`, and returns its symbol if it has one.
    pub(super) fn declare_assignment(&mut self, id: ExprId) -> Option<SymbolId> {
        let file = self.file;
        let ExprKind::Assign { op: None, target, value, doc } = file[id].kind else { return None };
        let Some(symbol) = self.place(target) else {
            self.note_computed_member(target);
            self.visit_children(Node::Expr(id));
            return None;
        };
        self.summary.exprs.insert(target, symbol);
        let mut declaration = self.declaration(Node::Expr(id), file[target].range, doc);
        declaration.flags |= DeclarationFlags::ASSIGNMENT;
        match &file[target].kind {
            ExprKind::Member { name, .. } => declaration.range = name.range,
            ExprKind::Index { index, .. } if matches!(file[*index].kind, ExprKind::String(_)) => {
                declaration.flags |= DeclarationFlags::QUOTED;
            }
            _ => {}
        }
        if self.is_export(symbol) && self.context.function.is_none() {
            declaration.flags |= DeclarationFlags::CONSTANT;
        }
        self.declare_value(symbol, declaration, value, Some(target));
        Some(symbol)
    }

    /// Declares `target`, if it is a property of `this` that a constructor writes.
    fn declare_in_constructor(
        &mut self,
        node: Node,
        target: ExprId,
        doc: Option<DocId>,
        kind: DeclarationKind,
    ) {
        if let ExprKind::Member { object, name, .. } = self.file[target].kind
            && matches!(self.file[object].kind, ExprKind::This)
            && self.context.flags.contains(DeclarationFlags::IN_CONSTRUCTOR)
            && let Some(symbol) = self.place(target)
        {
            let mut declaration = self.declaration(node, name.range, doc);
            declaration.flags |= DeclarationFlags::ASSIGNMENT;
            self.declare(symbol, declaration, kind);
        }
    }

    fn declare_variable(&mut self, kind: VarKind, declarator: &Declarator) {
        let pattern = &self.file[declarator.target];
        let PatternKind::Binding(binding) = pattern.kind else {
            self.summary.destructurings.push((pattern.range, *declarator));
            let source = declarator.value.and_then(|value| self.reference(value));
            self.declare_pattern(declarator.target, source);
            return declarator.value.into_iter().for_each(|value| self.visit_expr(value));
        };
        let symbol = self.variable(binding);
        let node = Node::Pattern(declarator.target);
        let mut declaration = self.declaration(node, pattern.range, declarator.doc);
        declaration.flags.set(DeclarationFlags::CONSTANT, kind == VarKind::Const);
        match declarator.value {
            Some(value) => self.declare_value(symbol, declaration, value, None),
            None => self.declare(symbol, declaration, DeclarationKind::Stub),
        }
    }

    /// Declares the variables in `id`, as aliases into `source` where that is known.
    pub(super) fn declare_pattern(&mut self, id: PatternId, source: Option<Reference>) {
        let file = self.file;
        let pattern = &file[id];
        let source = source.filter(|_| pattern.default.is_none() && !pattern.rest);
        match &pattern.kind {
            PatternKind::Binding(binding) => {
                let symbol = self.variable(*binding);
                let mut declaration =
                    self.declaration(Node::Pattern(id), pattern.range, pattern.doc);
                let is_const = file[*binding].kind == BindingKind::Const;
                declaration.flags.set(DeclarationFlags::CONSTANT, is_const);
                self.declare(symbol, declaration, DeclarationKind::Pattern(id));
                if file[*binding].writes <= 1 {
                    self.symbol(symbol).alias = source.map(Box::new);
                }
                pattern.default.into_iter().for_each(|value| self.visit_expr(value));
            }
            PatternKind::Target(target) => {
                self.declare_in_constructor(
                    Node::Pattern(id),
                    *target,
                    None,
                    DeclarationKind::Pattern(id),
                );
                self.visit_children(Node::Pattern(id));
            }
            PatternKind::Object(entries) if source.is_some() => {
                for &(key, entry) in entries {
                    let name = file.key_name(key).map(|name| name.name);
                    let inner = source.clone().zip(name).map(|(source, name)| source.then(name));
                    if let crate::Key::Computed(key) = key {
                        self.visit_expr(key);
                    }
                    with_stack(|| self.declare_pattern(entry, inner));
                }
            }
            _ => self.visit_children(Node::Pattern(id)),
        }
    }

    /// Lets `(function(ns) { ns.a = … })(name)` declare members of `name`.
    fn note_immediate_call(&mut self, callee: ExprId, arguments: &[ExprId]) {
        let file = self.file;
        let ExprKind::Function(function) = file[callee].kind else { return };
        for (&param, &argument) in file[function].params.iter().zip(arguments) {
            if let PatternKind::Binding(binding) = file[param].kind
                && file[binding].writes <= 1
                && let Some(reference) = self.reference(argument)
            {
                self.alias(self.variable(binding), reference);
            }
        }
    }

    /// Handles the library calls that add members: `goog.inherits`, `Object.defineProperty`…
    fn note_declaring_call(&mut self, call: ExprId, callee: ExprId, arguments: &[ExprId]) {
        let file = self.file;
        let ExprKind::Member { object, name, .. } = &file[callee].kind else { return };
        let ExprKind::Name { name: library, .. } = &file[*object].kind else { return };
        let site = self.declaration(Node::Expr(call), file[call].range, None);
        let helper = DeclarationKind::Helper;
        match (library.as_str(), name.name.as_str(), arguments) {
            // Closure knows this helper by its last name, so projects bring their own.
            (_, "inherits", &[child, parent])
                if *library == "goog" || !file.is_for_typescript && !file.is_flow =>
            {
                self.add_member(
                    child,
                    "superClass_".into(),
                    site,
                    helper(Helper::SuperClass(parent)),
                );
                self.add_member(child, "base".into(), site, helper(Helper::Base));
            }
            ("goog" | "cr", "addSingletonGetter", &[class])
                if *library == "goog" || self.conventions.chrome =>
            {
                self.add_member(class, "getInstance".into(), site, helper(Helper::GetInstance));
                self.add_member(class, "instance_".into(), site, helper(Helper::Instance));
            }
            ("Object", "defineProperty", &[owner, key, descriptor]) => {
                if let Some(key) = file.constant_key(key) {
                    let flags = site.flags | DeclarationFlags::QUOTED;
                    let site = Declaration { range: key.range, flags, ..site };
                    self.add_member(owner, key.name, site, DeclarationKind::Descriptor(descriptor));
                }
            }
            ("Object", "defineProperties", &[owner, descriptors]) => {
                let ExprKind::Object(entries) = &file[descriptors].kind else { return };
                for entry in entries.iter().map(|&entry| &file[entry]) {
                    if let (Some(key), Some(descriptor)) = (file.key_name(entry.key), entry.value) {
                        let site = Declaration { range: key.range, doc: entry.doc, ..site };
                        let kind = DeclarationKind::Descriptor(descriptor);
                        self.add_member(owner, key.name, site, kind);
                    }
                }
            }
            _ => {}
        }
    }

    fn add_member(&mut self, owner: ExprId, name: Name, site: Declaration, kind: DeclarationKind) {
        let owner = match self.file[owner].kind {
            ExprKind::This => self.this_symbol(),
            _ => self.place(owner),
        };
        if let Some(owner) = owner {
            let member = self.member(owner, Slot::property(name));
            self.declare(member, site, kind);
        }
    }
}
