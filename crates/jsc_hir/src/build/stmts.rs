//! Statements.

use jsc_diagnostics::{TextRange, with_stack};
use jsc_syntax::SyntaxKind;
use jsc_syntax::ast::{self, AstNode};

use super::comments::Subject;
use super::patterns::Role;
use super::sizes::boxed;
use super::{Builder, end_of, token_ident};
use crate::{
    BindingKind, Case, Declarator, DocId, ForEachKind, FunctionFlags, Node, PatternId, ScopeKind,
    Stmt, StmtId, StmtKind, VarKind,
};

impl Builder<'_> {
    /// The statements of a file or function, which may start with `'use strict'`.
    pub(super) fn body<'t>(
        &mut self,
        statements: impl Iterator<Item = ast::Stmt<'t>> + Clone,
    ) -> Box<[StmtId]> {
        let mut directives = statements.clone().map_while(|statement| match statement {
            ast::Stmt::ExprStmt(it) => ast::Literal::cast(it.expr()?.syntax()),
            _ => None,
        });
        self.is_strict = self.is_strict
            || directives
                .any(|it| matches!(&self.text[it.range()], "'use strict'" | "\"use strict\""));
        self.stmts(statements)
    }

    fn stmts<'t>(&mut self, statements: impl Iterator<Item = ast::Stmt<'t>>) -> Box<[StmtId]> {
        boxed(statements.map(|statement| self.stmt(statement, None)))
    }

    /// `exported_doc` is the comment before an enclosing `export`.
    pub(super) fn stmt(&mut self, statement: ast::Stmt, exported_doc: Option<DocId>) -> StmtId {
        with_stack(|| {
            let range = statement.range();
            let own = self.take_doc(range.start(), Subject::Statement(statement));
            let mut doc = own.or(exported_doc);
            let kind = self.stmt_kind(statement, &mut doc);
            let id = self.add_stmt(kind, self.unclaimed(doc), range);
            self.set_owner(own, Node::Stmt(id));
            self.set_owner(doc.filter(|_| doc != exported_doc), Node::Stmt(id));
            id
        })
    }

    pub(super) fn add_stmt(
        &mut self,
        kind: StmtKind,
        doc: Option<DocId>,
        range: TextRange,
    ) -> StmtId {
        let annotation = match kind {
            StmtKind::Function(function) => self.functions[function].return_doc,
            StmtKind::Class(class) => self.flow_doc_of(class),
            _ => None,
        };
        let id = self.stmts.alloc(Stmt { kind, doc, range });
        self.set_owner(annotation, Node::Stmt(id));
        id
    }

    pub(super) fn required_stmt(
        &mut self,
        statement: Option<ast::Stmt>,
        whole: TextRange,
    ) -> StmtId {
        match statement {
            Some(statement) => self.stmt(statement, None),
            None => self.add_stmt(StmtKind::Missing, None, end_of(whole)),
        }
    }

    fn block(&mut self, block: Option<ast::Block>, whole: TextRange) -> StmtId {
        match block {
            Some(block) => self.stmt(ast::Stmt::Block(block), None),
            None => self.add_stmt(StmtKind::Block(Box::default()), None, end_of(whole)),
        }
    }

    /// A Flow declaration replaces `doc` with what it states.
    fn stmt_kind(&mut self, statement: ast::Stmt, doc: &mut Option<DocId>) -> StmtKind {
        use ast::Stmt as S;
        let whole = statement.range();
        match statement {
            S::ExprStmt(it) => StmtKind::Expr(self.required_expr(it.expr(), whole)),
            S::VarDecl(it) => self.variables(it, *doc),
            S::FunctionDecl(it) => StmtKind::Function(self.function_declaration(it, *doc)),
            S::ClassDecl(it) => StmtKind::Class(self.class(ast::Class::ClassDecl(it), *doc)),
            S::Block(it) => StmtKind::Block(
                self.in_scope(ScopeKind::Block, whole, |this| this.stmts(it.statements())),
            ),
            S::EmptyStmt(_) => StmtKind::Empty,
            S::DebuggerStmt(_) => StmtKind::Debugger,
            S::IfStmt(it) => StmtKind::If {
                test: self.required_expr(it.condition(), whole),
                then: self.required_stmt(it.consequent(), whole),
                otherwise: it.alternate().map(|otherwise| self.stmt(otherwise, None)),
            },
            S::ForStmt(it) => self.in_scope(ScopeKind::Block, whole, |this| this.for_loop(it)),
            S::ForInStmt(it) => {
                self.for_each(ForEachKind::In, it.target(), it.object(), it.body(), whole)
            }
            S::ForOfStmt(it) => {
                let kind = it.await_token().map_or(ForEachKind::Of, |_| ForEachKind::AwaitOf);
                self.for_each(kind, it.target(), it.iterable(), it.body(), whole)
            }
            S::WhileStmt(it) => StmtKind::While {
                test: self.required_expr(it.condition(), whole),
                body: self.required_stmt(it.body(), whole),
            },
            S::DoWhileStmt(it) => StmtKind::DoWhile {
                body: self.required_stmt(it.body(), whole),
                test: self.required_expr(it.condition(), whole),
            },
            S::SwitchStmt(it) => self.switch(it),
            S::ReturnStmt(it) => StmtKind::Return(it.expr().map(|value| {
                self.flags |= FunctionFlags::RETURNS_VALUE;
                self.documented_expr(
                    value,
                    doc.filter(|_| self.is_typescript && is_function(value)),
                )
            })),
            S::ThrowStmt(it) => {
                self.flags |= FunctionFlags::THROWS;
                StmtKind::Throw(self.required_expr(it.expr(), whole))
            }
            S::BreakStmt(it) => StmtKind::Break(it.label_token().map(token_ident)),
            S::ContinueStmt(it) => StmtKind::Continue(it.label_token().map(token_ident)),
            S::TryStmt(it) => self.try_statement(it),
            S::LabeledStmt(it) => it.label_token().map_or(StmtKind::Missing, |label| {
                let body = self.required_stmt(it.body(), whole);
                StmtKind::Labeled { label: token_ident(label), body }
            }),
            S::WithStmt(it) => StmtKind::With {
                object: self.required_expr(it.object(), whole),
                body: self.required_stmt(it.body(), whole),
            },
            S::ImportDecl(it) => self.import(it, doc),
            S::ExportDecl(it) => self.export_declaration(it, *doc),
            S::ExportDefault(it) => self.export_default(it, *doc),
            S::ExportNamed(it) => self.export_named(it),
            S::ExportAll(it) => super::modules::export_all(it),
            S::TypeAlias(_) | S::OpaqueType(_) | S::InterfaceDecl(_) => {
                *doc = self.flow_alias(statement).or(*doc);
                StmtKind::Missing
            }
            S::EnumDecl(it) => self.flow_enum(it),
            S::DeclareFunction(it) => self.ambient_function_declaration(it, *doc),
            S::DeclareClass(it) => StmtKind::Class(self.ambient_class(it, *doc)),
            S::DeclareModule(it) => self.ambient_module(it),
            S::DeclareModuleExports(it) => self.ambient_exports(it),
            S::ErrorStmt(_) => StmtKind::Missing,
        }
    }

    fn variables(&mut self, declaration: ast::VarDecl, doc: Option<DocId>) -> StmtKind {
        let (kind, binding_kind) = kinds_of(declaration);
        let declarators = declaration.declarators().map(|declarator| {
            let value = declarator.initializer();
            let has_value = value.is_some() || declaration.declare_token().is_some();
            let target = self.declared(declarator, Role::Declares(binding_kind, has_value));
            let doc = self.patterns[target].doc.or(doc);
            Declarator { target, value: value.map(|value| self.documented_expr(value, doc)), doc }
        });
        StmtKind::Var { kind, declarators: boxed(declarators) }
    }

    fn declared(&mut self, declarator: ast::Declarator, role: Role) -> PatternId {
        let target = self.required_pattern(declarator.pattern(), role, declarator.range());
        self.annotate(target, declarator.type_annotation());
        target
    }

    fn for_loop(&mut self, statement: ast::ForStmt) -> StmtKind {
        let init = statement.initializer().map(|init| match init {
            ast::ForInitializer::VarDecl(it) => self.stmt(ast::Stmt::VarDecl(it), None),
            ast::ForInitializer::Expr(it) => {
                let kind = StmtKind::Expr(self.expr(it));
                self.add_stmt(kind, None, it.range())
            }
        });
        StmtKind::For {
            init,
            test: statement.condition().map(|test| self.expr(test)),
            update: statement.update().map(|update| self.expr(update)),
            body: self.required_stmt(statement.body(), statement.range()),
        }
    }

    fn for_each(
        &mut self,
        kind: ForEachKind,
        target: Option<ast::ForTarget>,
        source: Option<ast::Expr>,
        body: Option<ast::Stmt>,
        whole: TextRange,
    ) -> StmtKind {
        self.in_scope(ScopeKind::Block, whole, |this| {
            let (declares, target) = match target {
                Some(ast::ForTarget::VarDecl(it)) => (Some(kinds_of(it).0), this.loop_variable(it)),
                Some(ast::ForTarget::Pattern(it)) => (None, this.pattern(it, Role::Assigns)),
                None => (None, this.missing_pattern(end_of(whole))),
            };
            let source = this.required_expr(source, whole);
            StmtKind::ForEach {
                kind,
                declares,
                target,
                source,
                body: this.required_stmt(body, whole),
            }
        })
    }

    fn loop_variable(&mut self, declaration: ast::VarDecl) -> PatternId {
        let doc = self.take_doc(declaration.range().start(), Subject::Declared);
        let target = match declaration.declarators().next() {
            Some(it) => self.declared(it, Role::Declares(kinds_of(declaration).1, true)),
            None => self.missing_pattern(end_of(declaration.range())),
        };
        self.offer_doc(target, doc);
        target
    }

    fn switch(&mut self, statement: ast::SwitchStmt) -> StmtKind {
        let whole = statement.range();
        let subject = self.required_expr(statement.discriminant(), whole);
        let braces =
            statement.l_brace_token().map_or(whole, |it| it.range().cover_offset(whole.end()));
        let cases = self.in_scope(ScopeKind::Block, braces, |this| {
            let cases = statement.cases().map(|case| Case {
                test: case.test().map(|test| this.expr(test)),
                body: this.stmts(case.statements()),
                range: case.range(),
            });
            cases.collect()
        });
        StmtKind::Switch { subject, cases }
    }

    fn try_statement(&mut self, statement: ast::TryStmt) -> StmtKind {
        let block = self.block(statement.block(), statement.range());
        let catch = statement.catch_clause().map(|clause| {
            self.in_scope(ScopeKind::Block, clause.range(), |this| {
                let caught = clause.pattern().map(|pattern| {
                    let caught = this.pattern(pattern, Role::Declares(BindingKind::Caught, true));
                    this.annotate(caught, clause.type_annotation());
                    caught
                });
                (caught, this.block(clause.block(), clause.range()))
            })
        });
        let (caught, handler) = catch.unzip();
        let finalizer = statement.finalizer().map(|it| self.stmt(ast::Stmt::Block(it), None));
        StmtKind::Try { block, caught: caught.flatten(), handler, finalizer }
    }
}

/// To TypeScript, a comment before `return` documents a function that is returned as it stands.
fn is_function(value: ast::Expr) -> bool {
    matches!(value, ast::Expr::FunctionExpr(_) | ast::Expr::ArrowExpr(_))
}

fn kinds_of(declaration: ast::VarDecl) -> (VarKind, BindingKind) {
    match declaration.keyword_token().map(|keyword| keyword.kind()) {
        Some(SyntaxKind::VarKw) => (VarKind::Var, BindingKind::Var),
        Some(SyntaxKind::LetKw) => (VarKind::Let, BindingKind::Let),
        _ => (VarKind::Const, BindingKind::Const),
    }
}
