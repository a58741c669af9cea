//! Expressions.

use jsc_diagnostics::{TextRange, intern};
use jsc_jsdoc::{Ident, TagKind, literal_name};
use jsc_syntax::ast::{self, AstNode};
use jsc_syntax::{SyntaxKind, cook_number, cook_template_chunk};

use super::comments::Subject;
use super::functions::Heading;
use super::operators::{binary_op, unary_op};
use super::patterns::Role;
use super::scopes::{Access, Reference};
use super::sizes::boxed;
use super::{Builder, end_of, name_ident, token_ident};
use crate::{BinaryOp, DocId, Expr, ExprId, ExprKind, FunctionFlags, FunctionKind, Node};

impl Builder<'_> {
    /// For a kind that brings no annotation of its own.
    #[inline(always)]
    fn add_plain_expr(&mut self, kind: ExprKind, range: TextRange) -> ExprId {
        self.exprs.alloc(Expr { kind, range })
    }

    pub(super) fn add_expr(&mut self, kind: ExprKind, range: TextRange) -> ExprId {
        let annotation = match kind {
            ExprKind::Cast { doc, .. } | ExprKind::Lends { doc, .. } => Some(doc),
            ExprKind::Function(function) => self.functions[function].return_doc,
            ExprKind::Class(class) => self.flow_doc_of(class),
            _ => None,
        };
        let id = self.add_plain_expr(kind, range);
        self.set_owner(annotation, Node::Expr(id));
        id
    }

    pub(super) fn missing_expr(&mut self, range: TextRange) -> ExprId {
        self.add_expr(ExprKind::Missing, range)
    }

    pub(super) fn required_expr(&mut self, expr: Option<ast::Expr>, whole: TextRange) -> ExprId {
        self.required_value(expr, None, whole)
    }

    pub(super) fn required_value(
        &mut self,
        value: Option<ast::Expr>,
        doc: Option<DocId>,
        whole: TextRange,
    ) -> ExprId {
        match value {
            Some(value) => self.documented_expr(value, doc),
            None => self.missing_expr(end_of(whole)),
        }
    }

    pub(super) fn expr(&mut self, expr: ast::Expr) -> ExprId {
        self.documented_expr(expr, None)
    }

    /// `outer_doc` is the comment of the declarator, assignment or property whose value this is.
    pub(super) fn documented_expr(&mut self, expr: ast::Expr, outer_doc: Option<DocId>) -> ExprId {
        let whole = expr.range();
        let own = self.take_doc(whole.start(), Subject::Other);
        // Most expressions are one token, and need none of the set-up of the others.
        let id = match expr {
            ast::Expr::NameRef(it) => self.name(Ident { name: intern(&it.text()), range: whole }),
            ast::Expr::Literal(it) => self.add_plain_expr(literal(it), whole),
            _ => self.nested(|this| this.compound_expr(expr, outer_doc)),
        };
        self.set_owner(own, Node::Expr(id));
        id
    }

    #[inline(never)]
    fn compound_expr(&mut self, expr: ast::Expr, outer_doc: Option<DocId>) -> ExprId {
        use ast::Expr as E;
        let whole = expr.range();
        let doc = self.doc_at(whole.start()).or(outer_doc);
        let kind = match expr {
            E::NameRef(_) | E::Literal(_) => unreachable!("`documented_expr` builds these"),
            E::MemberExpr(_) | E::IndexExpr(_) | E::CallExpr(_) => match self.link(expr) {
                (last, true) => ExprKind::OptionalChain(last),
                (last, false) => return last,
            },
            E::ParenExpr(it) => return self.parenthesized(it, doc),
            E::ObjectExpr(it) => return self.object(it),
            E::ThisExpr(_) => {
                self.flags |= FunctionFlags::USES_THIS;
                ExprKind::This
            }
            E::SuperExpr(_) => ExprKind::Super,
            E::ImportMetaExpr(_) => ExprKind::ImportMeta,
            E::NewTargetExpr(_) => ExprKind::NewTarget,
            E::TemplateExpr(it) => self.template(it),
            E::TaggedTemplateExpr(it) => ExprKind::TaggedTemplate {
                tag: self.required_expr(it.tag(), whole),
                substitutions: self
                    .all(it.template().into_iter().flat_map(|it| it.substitutions())),
            },
            E::ArrayExpr(it) => self.array(it),
            E::FunctionExpr(it) => {
                let name = it.name().map(name_ident);
                let heading = Heading { kind: FunctionKind::Expression, name, doc, range: whole };
                ExprKind::Function(self.function(ast::Function::FunctionExpr(it), heading))
            }
            E::ArrowExpr(it) => {
                let heading = Heading { kind: FunctionKind::Arrow, name: None, doc, range: whole };
                ExprKind::Function(self.function(ast::Function::ArrowExpr(it), heading))
            }
            E::ClassExpr(it) => ExprKind::Class(self.class(ast::Class::ClassExpr(it), doc)),
            E::NewExpr(it) => ExprKind::New {
                callee: self.required_expr(it.callee(), whole),
                arguments: self.arguments(it.arg_list(), false),
            },
            E::ImportCallExpr(it) => ExprKind::Import(self.arguments(it.arg_list(), true)),
            E::UnaryExpr(it) => {
                let operand = self.required_expr(it.operand(), whole);
                let op = it.operator_token().and_then(|operator| unary_op(operator.kind()));
                op.map_or(ExprKind::Missing, |op| ExprKind::Unary { op, operand })
            }
            E::UpdateExpr(it) => {
                let operand = self.required_expr(it.operand(), whole);
                self.mark_assigned(operand, Access::ReadAndWrite);
                ExprKind::Update { operand, prefix: it.is_prefix() }
            }
            E::AwaitExpr(it) => ExprKind::Await(self.required_expr(it.expr(), whole)),
            E::YieldExpr(it) => ExprKind::Yield {
                value: it.expr().map(|value| self.expr(value)),
                delegates: it.star_token().is_some(),
            },
            E::BinaryExpr(it) => self.binary(it, outer_doc),
            E::PrivateInExpr(it) => self.private_in(it),
            E::ConditionalExpr(it) => ExprKind::Conditional {
                test: self.required_expr(it.condition(), whole),
                then: self.required_value(it.consequent(), outer_doc, whole),
                otherwise: self.required_value(it.alternate(), outer_doc, whole),
            },
            E::AssignExpr(it) => self.assignment(it, outer_doc),
            E::SequenceExpr(it) => ExprKind::Sequence(self.all(it.exprs())),
            E::CastExpr(it) => self.flow_cast(it),
            E::JsxElement(it) => self.element(it),
            E::ErrorExpr(_) => ExprKind::Missing,
        };
        self.add_expr(kind, whole)
    }

    fn all<'t>(&mut self, exprs: impl Iterator<Item = ast::Expr<'t>>) -> Box<[ExprId]> {
        boxed(exprs.map(|expr| self.expr(expr)))
    }

    pub(super) fn name(&mut self, Ident { name, range }: Ident) -> ExprId {
        if name == "arguments" {
            self.flags |= FunctionFlags::USES_ARGUMENTS;
        }
        let expr = self.add_plain_expr(ExprKind::Name { name, binding: None }, range);
        let reference = Reference { expr, scope: self.scopes.current, access: Access::Read };
        self.scopes.references.push(reference);
        expr
    }

    /// Notes that `place`, which was built last, is assigned to.
    pub(super) fn mark_assigned(&mut self, mut place: ExprId, access: Access) {
        while let ExprKind::Cast { value, .. } = self.exprs[place].kind {
            place = value;
        }
        if let Some(reference) = self.scopes.references.last_mut().filter(|it| it.expr == place) {
            reference.access = access;
        }
    }

    /// One link of a chain of accesses and calls, and whether the chain so far has a `?.`.
    fn link(&mut self, expr: ast::Expr) -> (ExprId, bool) {
        let whole = expr.range();
        let (head, question_dot) = match expr {
            ast::Expr::MemberExpr(it) => (it.object(), it.question_dot_token()),
            ast::Expr::IndexExpr(it) => (it.object(), it.question_dot_token()),
            ast::Expr::CallExpr(it) => (it.callee(), it.question_dot_token()),
            _ => return (self.expr(expr), false),
        };
        let (object, may_short_circuit) = match head {
            Some(head) => self.nested(|this| this.link(head)),
            None => (self.missing_expr(TextRange::empty(whole.start())), false),
        };
        let optional = question_dot.is_some();
        let kind = match expr {
            ast::Expr::MemberExpr(it) => match it.name_token() {
                Some(name) => ExprKind::Member { object, name: token_ident(name), optional },
                // An unknown key, so that no property is reported as missing.
                None => {
                    ExprKind::Index { object, index: self.missing_expr(end_of(whole)), optional }
                }
            },
            ast::Expr::IndexExpr(it) => {
                ExprKind::Index { object, index: self.required_expr(it.index(), whole), optional }
            }
            _ => {
                let list = ast::CallExpr::cast(expr.syntax()).and_then(|call| call.arg_list());
                let callee = &self.text[self.exprs[object].range];
                let names_module = callee.starts_with("goog.") || callee.starts_with("require");
                ExprKind::Call {
                    callee: object,
                    arguments: self.arguments(list, names_module),
                    optional,
                }
            }
        };
        (self.add_plain_expr(kind, whole), may_short_circuit || optional)
    }

    /// With `names_module`, strings stay whole however long they are.
    fn arguments(&mut self, list: Option<ast::ArgList>, names_module: bool) -> Box<[ExprId]> {
        let arguments = list.into_iter().flat_map(|list| list.arguments());
        let arguments = arguments.map(|argument| match argument {
            ast::Argument::Spread(spread) => self.spread(spread),
            ast::Argument::Expr(expr) => {
                let id = self.expr(expr);
                if let (true, ast::Expr::Literal(literal)) = (names_module, expr)
                    && let Some(whole) = literal.string_value()
                {
                    self.exprs[id].kind = ExprKind::String(intern(&whole));
                }
                id
            }
        });
        boxed(arguments)
    }

    fn spread(&mut self, spread: ast::Spread) -> ExprId {
        let operand = self.required_expr(spread.expr(), spread.range());
        self.add_expr(ExprKind::Spread(operand), spread.range())
    }

    fn array(&mut self, array: ast::ArrayExpr) -> ExprKind {
        let elements = array.elements().map(|element| match element {
            ast::ArrayElement::Hole(hole) => self.missing_expr(hole.range()),
            ast::ArrayElement::Spread(spread) => self.spread(spread),
            ast::ArrayElement::Expr(expr) => self.expr(expr),
        });
        ExprKind::Array(boxed(elements))
    }

    /// The comment right before `range`, if it has a tag that `is_wanted`.
    fn doc_with(&self, range: TextRange, is_wanted: fn(&TagKind) -> bool) -> Option<DocId> {
        let doc = self.doc_at(range.start());
        doc.filter(|&doc| self.docs[doc].doc.tags.iter().any(|tag| is_wanted(&tag.kind)))
    }

    fn object(&mut self, object: ast::ObjectExpr) -> ExprId {
        let whole = object.range();
        let lends = self.doc_with(whole, |tag| matches!(tag, TagKind::Lends(_)));
        let entries = boxed(object.members().map(|member| self.object_member(member)));
        let object = self.add_expr(ExprKind::Object(entries), whole);
        lends.map_or(object, |doc| self.add_expr(ExprKind::Lends { doc, object }, whole))
    }

    fn parenthesized(&mut self, parens: ast::ParenExpr, doc: Option<DocId>) -> ExprId {
        let whole = parens.range();
        let cast =
            self.doc_with(whole, |tag| matches!(tag, TagKind::Type(_) | TagKind::Satisfies(_)));
        let lends = self.doc_with(whole, |tag| matches!(tag, TagKind::Lends(_)));
        let value = self.required_value(parens.expr(), doc.filter(|_| cast.is_none()), whole);
        match (cast, lends) {
            (Some(doc), _) => self.add_expr(ExprKind::Cast { doc, value }, whole),
            (_, Some(doc)) if matches!(self.exprs[value].kind, ExprKind::Object(_)) => {
                self.add_expr(ExprKind::Lends { doc, object: value }, whole)
            }
            _ => value,
        }
    }

    fn template(&mut self, template: ast::TemplateExpr) -> ExprKind {
        let substitutions = self.all(template.substitutions());
        match template.chunks().next() {
            Some(chunk) if substitutions.is_empty() => {
                ExprKind::String(literal_name(&cook_template_chunk(chunk.text())))
            }
            _ => ExprKind::Template(substitutions),
        }
    }

    fn binary(&mut self, binary: ast::BinaryExpr, outer_doc: Option<DocId>) -> ExprKind {
        let op = binary.operator_token().and_then(|operator| binary_op(operator.kind()));
        let doc = outer_doc.filter(|_| op.is_some_and(chooses_an_operand));
        let left = self.required_value(binary.left(), doc, binary.range());
        let right = self.required_value(binary.right(), doc, binary.range());
        op.map_or(ExprKind::Missing, |op| ExprKind::Binary { op, left, right })
    }

    fn private_in(&mut self, test: ast::PrivateInExpr) -> ExprKind {
        let Some(name) = test.private_name_token().map(token_ident) else {
            return ExprKind::Missing;
        };
        let left = self.add_expr(ExprKind::PrivateName(name.name), name.range);
        ExprKind::Binary {
            op: BinaryOp::In,
            left,
            right: self.required_expr(test.object(), test.range()),
        }
    }

    fn assignment(&mut self, assignment: ast::AssignExpr, outer_doc: Option<DocId>) -> ExprKind {
        let whole = assignment.range();
        let own = self.doc_at(whole.start());
        let Some(ast::Pattern::Expr(target)) = assignment.target() else {
            let target = self.required_pattern(assignment.target(), Role::Assigns, whole);
            return ExprKind::Destructure {
                target,
                value: self.required_expr(assignment.value(), whole),
            };
        };
        let op = assignment.operator_token().and_then(|operator| binary_op(operator.kind()));
        let target = self.expr(target);
        self.mark_assigned(target, op.map_or(Access::Write, |_| Access::ReadAndWrite));
        let doc = self.unclaimed(own);
        let value_doc = doc.or(outer_doc).filter(|_| op.is_none_or(chooses_an_operand));
        let value = self.required_value(assignment.value(), value_doc, whole);
        ExprKind::Assign { op, target, value, doc }
    }
}

fn chooses_an_operand(op: BinaryOp) -> bool {
    matches!(op, BinaryOp::And | BinaryOp::Or | BinaryOp::Coalesce)
}

fn literal(literal: ast::Literal) -> ExprKind {
    let Some(token) = literal.value_token() else { return ExprKind::Missing };
    match token.kind() {
        SyntaxKind::String => ExprKind::String(literal_name(&token.cooked())),
        SyntaxKind::Number => ExprKind::Number(cook_number(token.text())),
        SyntaxKind::BigInt => ExprKind::BigInt,
        SyntaxKind::Regex => ExprKind::RegExp,
        SyntaxKind::TrueKw => ExprKind::Boolean(true),
        SyntaxKind::FalseKw => ExprKind::Boolean(false),
        _ => ExprKind::Null,
    }
}
