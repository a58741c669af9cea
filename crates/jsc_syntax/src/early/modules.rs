//! The top level of a file: imports and exports.

use std::borrow::Cow;

use jsc_diagnostics::TextRange;
use rustc_hash::FxHashMap;

use super::names::{bound_names, name_of};
use super::scopes::Binding;
use super::{EarlyErrors, first_token, has_token};
use crate::SyntaxKind::*;
use crate::ast::{self, AstNode};
use crate::{Node, SyntaxError, Token, cook_identifier, cook_string};

#[derive(Default)]
struct Exports<'a> {
    names: FxHashMap<Cow<'a, str>, TextRange>,
    /// The variables in `export {…}`, which may be declared further down.
    references: Vec<Node<'a>>,
}

impl<'a> EarlyErrors<'a> {
    pub(super) fn root(&mut self, root: Node<'a>) {
        let mut exports = Exports::default();
        let mut has_types = self.is_flow;
        for node in root.children() {
            has_types |= matches!(node.kind(), TypeAlias | InterfaceDecl | EnumDecl);
            if !matches!(
                node.kind(),
                ImportDecl | ExportDecl | ExportDefault | ExportNamed | ExportAll
            ) {
                self.visit(node);
                continue;
            }
            if !self.is_module {
                self.error(first_token(node), "only a module can import or export");
            }
            node.tokens().filter(|it| it.kind() == String).for_each(|module| self.escapes(module));
            node.children()
                .filter_map(ast::ImportAttributes::cast)
                .for_each(|it| self.attributes(it));
            // Flow's types and declarations may share names with values.
            if [TypeKw, TypeofKw, DeclareKw].into_iter().any(|kind| has_token(node, kind)) {
                continue;
            }
            if node.is(ImportDecl) { self.import(node) } else { self.export(node, &mut exports) }
        }
        // Types are not entered in the scopes, so with types about, a missing name proves nothing.
        for reference in exports.references {
            let name = name_of(reference);
            if !has_types && !self.scopes.is_declared(&name) {
                self.error_as(
                    2304,
                    reference.range(),
                    format!("this module does not declare `{name}`"),
                );
            }
        }
    }

    fn import(&mut self, node: Node<'a>) {
        let is_value = |it: &Node| !has_token(*it, TypeKw) && !has_token(*it, TypeofKw);
        for child in node.children().filter(is_value) {
            self.declare_all(child, Binding::Lexical);
        }
    }

    fn attributes(&mut self, attributes: ast::ImportAttributes<'a>) {
        let mut seen = FxHashMap::default();
        for key in attributes.attributes().filter_map(ast::ImportAttribute::key) {
            if let Some(first) = seen.insert(key.text(), key.range()) {
                let error = SyntaxError::new(key.range(), "this attribute is given twice");
                self.errors.push(error.with_related(first, "given here"));
            }
        }
    }

    fn export(&mut self, node: Node<'a>, exports: &mut Exports<'a>) {
        let mut names: Vec<Token> = node.tokens().filter(|it| it.kind() == DefaultKw).collect();
        for child in node.children() {
            match (node.kind(), child.kind()) {
                (ExportDecl, VarDecl) => {
                    names.extend(bound_names(child).into_iter().flat_map(Node::tokens))
                }
                (ExportDecl, FunctionDecl | ClassDecl) => {
                    names.extend(child.children().filter(|it| it.is(Name)).flat_map(Node::tokens));
                }
                (ExportAll, PropertyName) => names.extend(child.tokens()),
                (_, ExportSpecifier) if !has_token(child, TypeKw) => {
                    let local = child.children().flat_map(Node::tokens).next();
                    names.extend(child.tokens().next_back().or(local));
                    exports.references.extend(child.children().filter(|it| it.is(NameRef)));
                }
                _ => {}
            }
            self.visit(child);
        }
        for token in names {
            let cook = if token.kind() == String { cook_string } else { cook_identifier };
            if let Some(first) = exports.names.insert(cook(token.text()), token.range()) {
                let error =
                    SyntaxError::new(token.range(), "this name is exported twice").numbered(2323);
                let error =
                    error.with_related(first, "exported here").in_closure(crate::DUPLICATE_EXPORT);
                self.errors.push(SyntaxError { is_repeated_export: true, ..error });
            }
        }
    }
}
