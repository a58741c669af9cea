//! The way from a node to the nodes inside it.

use crate::{
    ClassId, Export, ExprId, ExprKind, File, FunctionBody, FunctionId, Key, Node, PatternId,
    PatternKind, PropertyId, StmtId, StmtKind,
};

impl File {
    /// Calls `visit` with each node directly inside `node`, in source order. The parameters and
    /// body of a function, and the members of a class, are children of the node that holds it.
    pub fn for_each_child(&self, node: Node, visit: impl FnMut(Node)) {
        let mut children = Children { file: self, visit };
        match node {
            Node::Stmt(id) => children.of_stmt(id),
            Node::Expr(id) => children.of_expr(id),
            Node::Pattern(id) => children.of_pattern(id),
            Node::Property(id) => children.of_property(id),
        }
    }
}

struct Children<'a, F> {
    file: &'a File,
    visit: F,
}

impl<F: FnMut(Node)> Children<'_, F> {
    fn stmts<'a>(&mut self, ids: impl IntoIterator<Item = &'a StmtId>) {
        ids.into_iter().for_each(|&id| (self.visit)(Node::Stmt(id)));
    }

    fn exprs<'a>(&mut self, ids: impl IntoIterator<Item = &'a ExprId>) {
        ids.into_iter().for_each(|&id| (self.visit)(Node::Expr(id)));
    }

    fn patterns<'a>(&mut self, ids: impl IntoIterator<Item = &'a PatternId>) {
        ids.into_iter().for_each(|&id| (self.visit)(Node::Pattern(id)));
    }

    fn key(&mut self, key: &Key) {
        if let Key::Computed(key) = key {
            self.exprs([key]);
        }
    }

    fn of_stmt(&mut self, id: StmtId) {
        match &self.file[id].kind {
            StmtKind::Empty
            | StmtKind::Missing
            | StmtKind::Debugger
            | StmtKind::Break(_)
            | StmtKind::Continue(_)
            | StmtKind::Import(_) => {}
            StmtKind::Expr(value) | StmtKind::Throw(value) => self.exprs([value]),
            StmtKind::Return(value) => self.exprs(value),
            StmtKind::Var { declarators, .. } => {
                for declarator in declarators {
                    self.patterns([&declarator.target]);
                    self.exprs(&declarator.value);
                }
            }
            StmtKind::Function(function) => self.of_function(*function),
            StmtKind::Class(class) => self.of_class(*class),
            StmtKind::Block(body) => self.stmts(body),
            StmtKind::If { test, then, otherwise } => {
                self.exprs([test]);
                self.stmts([then]);
                self.stmts(otherwise);
            }
            StmtKind::While { test: head, body } | StmtKind::With { object: head, body } => {
                self.exprs([head]);
                self.stmts([body]);
            }
            StmtKind::DoWhile { body, test } => {
                self.stmts([body]);
                self.exprs([test]);
            }
            StmtKind::For { init, test, update, body } => {
                self.stmts(init);
                self.exprs(test);
                self.exprs(update);
                self.stmts([body]);
            }
            StmtKind::ForEach { target, source, body, .. } => {
                self.patterns([target]);
                self.exprs([source]);
                self.stmts([body]);
            }
            StmtKind::Switch { subject, cases } => {
                self.exprs([subject]);
                for case in cases {
                    self.exprs(&case.test);
                    self.stmts(&case.body);
                }
            }
            StmtKind::Try { block, caught, handler, finalizer } => {
                self.stmts([block]);
                self.patterns(caught);
                self.stmts(handler);
                self.stmts(finalizer);
            }
            StmtKind::Labeled { body, .. } => self.stmts([body]),
            StmtKind::Export(export) => match &**export {
                Export::Declaration(inner) | Export::Default(inner) => self.stmts([inner]),
                Export::Locals(names) => self.exprs(names.iter().map(|(local, _)| local)),
                Export::From(..) | Export::All(_) => {}
            },
        }
    }

    fn of_expr(&mut self, id: ExprId) {
        match &self.file[id].kind {
            ExprKind::Missing
            | ExprKind::Null
            | ExprKind::Boolean(_)
            | ExprKind::Number(_)
            | ExprKind::BigInt
            | ExprKind::String(_)
            | ExprKind::RegExp
            | ExprKind::Name { .. }
            | ExprKind::This
            | ExprKind::Super
            | ExprKind::NewTarget
            | ExprKind::ImportMeta
            | ExprKind::PrivateName(_) => {}
            ExprKind::Template(items)
            | ExprKind::Array(items)
            | ExprKind::Import(items)
            | ExprKind::Sequence(items)
            | ExprKind::Jsx(items) => self.exprs(items),
            ExprKind::TaggedTemplate { tag: callee, substitutions: arguments }
            | ExprKind::Call { callee, arguments, .. }
            | ExprKind::New { callee, arguments } => {
                self.exprs([callee]);
                self.exprs(arguments);
            }
            ExprKind::Object(entries) => self.properties(entries),
            ExprKind::Function(function) => self.of_function(*function),
            ExprKind::Class(class) => self.of_class(*class),
            ExprKind::Member { object: inner, .. }
            | ExprKind::OptionalChain(inner)
            | ExprKind::Spread(inner)
            | ExprKind::Unary { operand: inner, .. }
            | ExprKind::Update { operand: inner, .. }
            | ExprKind::Await(inner)
            | ExprKind::Cast { value: inner, .. }
            | ExprKind::Lends { object: inner, .. } => self.exprs([inner]),
            ExprKind::Index { object: left, index: right, .. }
            | ExprKind::Binary { left, right, .. }
            | ExprKind::Assign { target: left, value: right, .. } => self.exprs([left, right]),
            ExprKind::Destructure { target, value } => {
                self.patterns([target]);
                self.exprs([value]);
            }
            ExprKind::Conditional { test, then, otherwise } => self.exprs([test, then, otherwise]),
            ExprKind::Yield { value, .. } => self.exprs(value),
        }
    }

    fn of_pattern(&mut self, id: PatternId) {
        let pattern = &self.file[id];
        match &pattern.kind {
            PatternKind::Missing | PatternKind::Binding(_) => {}
            PatternKind::Target(target) => self.exprs([target]),
            PatternKind::Array(elements) => self.patterns(elements),
            PatternKind::Object(entries) => {
                for (key, value) in entries {
                    self.key(key);
                    self.patterns([value]);
                }
            }
        }
        self.exprs(&pattern.default);
    }

    fn of_property(&mut self, id: PropertyId) {
        let property = &self.file[id];
        self.key(&property.key);
        self.exprs(&property.value);
    }

    fn properties(&mut self, ids: &[PropertyId]) {
        ids.iter().for_each(|&id| (self.visit)(Node::Property(id)));
    }

    fn of_function(&mut self, id: FunctionId) {
        let function = &self.file[id];
        self.patterns(&function.params);
        match &function.body {
            FunctionBody::Block(body) => self.stmts(body),
            FunctionBody::Expr(result) => self.exprs([result]),
        }
    }

    fn of_class(&mut self, id: ClassId) {
        let file = self.file;
        let class = &file[id];
        let mut decorators = class.decorators.iter().peekable();
        let extends = class.extends.map(Node::Expr);
        for part in extends.into_iter().chain(class.members.iter().copied().map(Node::Property)) {
            let end = file.range(part).end();
            while let Some(decorator) = decorators.next_if(|&&id| file[id].range.start() < end) {
                self.exprs([decorator]);
            }
            (self.visit)(part);
        }
        self.exprs(decorators);
    }
}
