//! Statements: where each may stand, and where each may jump to.

use std::borrow::Cow;

use jsc_diagnostics::TextRange;
use rustc_hash::FxHashMap;

use super::names::{bound_names, name_of};
use super::scopes::Binding;
use super::{Context, EarlyErrors, first_token, has_token};
use crate::SyntaxKind::*;
use crate::ast::{self, AstNode};
use crate::{Node, SyntaxError, cook_identifier, error};

pub(super) type Labels<'a> = FxHashMap<Cow<'a, str>, Label>;

pub(super) struct Label {
    range: TextRange,
    is_on_loop: bool,
}

fn is_loop(node: Node) -> bool {
    matches!(node.kind(), ForStmt | ForInStmt | ForOfStmt | WhileStmt | DoWhileStmt)
}

/// `node`, and what each label in front of it is on.
fn through_labels(node: Node<'_>) -> impl Iterator<Item = Node<'_>> {
    std::iter::successors(Some(node), |it| it.children().next().filter(|_| it.is(LabeledStmt)))
}

impl<'a> EarlyErrors<'a> {
    /// `is_loop_target` says that a `for…in` or `for…of` loop supplies the value.
    pub(super) fn variables(&mut self, node: Node<'a>, is_loop_target: bool) {
        let Some(declaration) = ast::VarDecl::cast(node) else { return };
        let Some(keyword) = declaration.keyword_token() else { return };
        if first_token(node) != keyword.range() && has_token(node, DeclareKw) {
            return;
        }
        let is_var = keyword.kind() == VarKw;
        if keyword.kind() == UsingKw && !self.is_module && self.scopes.is_at_top_level() {
            self.error(keyword.range(), "a script cannot have `using` at its top level");
        }
        for declarator in declaration.declarators() {
            let Some(pattern) = declarator.pattern().map(AstNode::syntax) else { continue };
            if keyword.kind() == UsingKw && !pattern.is(Name) {
                self.error_as(1492, pattern.range(), "`using` cannot destructure");
            } else if !is_loop_target && declarator.eq_token().is_none() {
                if !pattern.is(Name) {
                    self.error_as(1182, pattern.range(), "a pattern needs a value to destructure");
                } else if !is_var && keyword.kind() != LetKw {
                    self.error_as(
                        1155,
                        pattern.range(),
                        format!("`{}` needs a value", keyword.text()),
                    );
                }
            }
            if !is_var {
                self.no_name_is_let(pattern);
            }
            self.declare_all(
                declarator.syntax(),
                if is_var { Binding::Var } else { Binding::Lexical },
            );
        }
    }

    fn no_name_is_let(&mut self, pattern: Node<'a>) {
        let is_let = |name: &Node| name_of(*name) == "let";
        let name = match pattern.kind() {
            Name => Some(pattern).filter(is_let),
            _ => bound_names(pattern).into_iter().find(is_let),
        };
        if let Some(name) = name {
            self.error_as(2480, name.range(), "only `var` can declare a variable named `let`");
        }
    }

    /// `if` or `with`.
    pub(super) fn branch(&mut self, node: Node<'a>) {
        if node.is(WithStmt) {
            let error = SyntaxError::new(first_token(node), "strict mode has no `with` statement")
                .numbered(1101);
            self.strict_error(error, error::USE_OF_WITH);
        }
        let mut children = node.children();
        children.next().into_iter().for_each(|head| self.visit(head));
        for body in children {
            if node.is(IfStmt) && self.is_sloppy_function(body) {
                self.in_block(|checker| checker.visit(body));
            } else {
                self.body(body);
            }
        }
    }

    fn is_sloppy_function(&self, node: Node) -> bool {
        node.is(FunctionDecl)
            && !self.is_strict()
            && !has_token(node, AsyncKw)
            && !has_token(node, Star)
    }

    /// Visits the single statement that a loop or branch governs.
    fn body(&mut self, node: Node<'a>) {
        self.no_declaration(through_labels(node).last().unwrap_or(node));
        self.visit(node);
    }

    fn no_declaration(&mut self, node: Node<'a>) {
        if node.is(FunctionDecl)
            || node.is(ClassDecl)
            || node.is(VarDecl) && !has_token(node, VarKw)
        {
            let error = SyntaxError::new(first_token(node), "this declaration must be in a block");
            let error = error.numbered(1156).in_closure(error::DECLARATION_NOT_DIRECTLY_IN_BLOCK);
            self.errors.push(error.with_help("put braces around it"));
        }
    }

    pub(super) fn iteration(&mut self, node: Node<'a>) {
        let mut children = node.children();
        let body = if node.is(DoWhileStmt) { children.next() } else { children.next_back() };
        self.in_block(|checker| {
            if matches!(node.kind(), ForInStmt | ForOfStmt)
                && let Some(target) = children.next()
            {
                checker.loop_target(target, node.is(ForInStmt));
            }
            children.for_each(|clause| checker.visit(clause));
            checker.with_context(checker.context | Context::BREAK | Context::CONTINUE, |checker| {
                body.into_iter().for_each(|body| checker.body(body));
            });
        });
    }

    fn loop_target(&mut self, node: Node<'a>, is_for_in: bool) {
        let Some(declaration) = ast::VarDecl::cast(node) else {
            self.target(node);
            return self.visit(node);
        };
        if is_for_in && has_token(node, UsingKw) {
            self.error_as(1493, first_token(node), "a `for…in` loop cannot have `using`");
        }
        if let Some(second) = declaration.declarators().nth(1) {
            self.error_as(
                1188,
                second.range(),
                "this loop can declare only one variable or pattern",
            );
        } else if let Some(declarator) = declaration.declarators().next()
            && let Some(value) = declarator.initializer()
        {
            let is_name = matches!(declarator.pattern(), Some(ast::Pattern::Name(_)));
            if !(is_for_in && is_name && has_token(node, VarKw) && !self.is_strict()) {
                self.error_as(1190, value.range(), "the loop gives this variable its values");
            }
        }
        self.variables(node, true);
    }

    pub(super) fn switch(&mut self, node: Node<'a>) {
        let mut children = node.children();
        children.next().into_iter().for_each(|discriminant| self.visit(discriminant));
        let mut default = None;
        self.in_block(|checker| {
            for case in children {
                if has_token(case, DefaultKw)
                    && let Some(first) = default.replace(first_token(case))
                {
                    let error =
                        SyntaxError::new(first_token(case), "this `switch` has a second `default`")
                            .numbered(1113);
                    checker.errors.push(error.with_related(first, "the other one"));
                }
                if let Some(using) =
                    case.children().find(|it| it.is(VarDecl) && has_token(*it, UsingKw))
                {
                    checker.error(first_token(using), "`using` in a `case` must be in a block");
                }
                checker.with_context(checker.context | Context::BREAK, |checker| {
                    checker.visit_children(case);
                });
            }
        });
    }

    pub(super) fn catch(&mut self, node: Node<'a>) {
        self.in_block(|checker| {
            for child in node.children() {
                match child.kind() {
                    Block => checker.visit_children(child),
                    Name => checker.declaration(child, Binding::CatchName),
                    _ => checker.declare_all(child, Binding::Lexical),
                }
            }
        });
    }

    /// Handles a whole run of labels at once, since they are all on the same statement.
    pub(super) fn labeled(&mut self, node: Node<'a>) {
        let body = through_labels(node).last().unwrap_or(node);
        let mut added = Vec::new();
        for label in through_labels(node).filter_map(|it| ast::LabeledStmt::cast(it)?.label_token())
        {
            let (name, range) = (cook_identifier(label.text()), label.range());
            self.identifier(&name, range);
            if let Some(outer) = self.labels.get(&name) {
                let error =
                    SyntaxError::new(range, format!("the label `{name}` is already in use"))
                        .numbered(1114);
                self.errors.push(error.with_related(outer.range, "on this enclosing statement"));
            } else {
                self.labels.insert(name.clone(), Label { range, is_on_loop: is_loop(body) });
                added.push(name);
            }
        }
        if !self.is_sloppy_function(body) {
            self.no_declaration(body);
        }
        self.visit(body);
        for name in added {
            self.labels.remove(&name);
        }
    }

    pub(super) fn jump(&mut self, node: Node<'a>) {
        if !node.is(ReturnStmt)
            && let Some(label) = node.tokens().find(|token| token.kind() == Ident)
        {
            let name = cook_identifier(label.text());
            let number = if node.is(ContinueStmt) { 1115 } else { 1116 };
            let message = match self.labels.get(&name) {
                None => format!("no enclosing statement has the label `{name}`"),
                Some(label) if node.is(ContinueStmt) && !label.is_on_loop => {
                    format!("`continue` needs a loop, and `{name}` labels something else")
                }
                Some(_) => return,
            };
            return self.error_as(number, label.range(), message);
        }
        let (needed, number, message) = match node.kind() {
            ReturnStmt => (Context::RETURN, 1108, "`return` is outside of a function"),
            BreakStmt => (Context::BREAK, 1105, "`break` is outside of a loop or `switch`"),
            _ => (Context::CONTINUE, 1104, "`continue` is outside of a loop"),
        };
        if !self.context.contains(needed) {
            self.error_as(number, first_token(node), message);
        }
        self.visit_children(node);
    }
}
