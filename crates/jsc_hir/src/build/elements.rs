//! JSX elements.

use jsc_diagnostics::intern;
use jsc_jsdoc::{Ident, literal_name};
use jsc_syntax::ast::{self, AstNode};
use jsc_syntax::{Node, SyntaxKind};

use super::Builder;
use crate::{Element, ElementPart, ExprId, ExprKind};

impl Builder<'_> {
    pub(super) fn element(&mut self, written: ast::JsxElement) -> ExprKind {
        let (mut element, mut parts) = (Element::default(), Vec::new());
        for child in written.syntax().children() {
            match child.kind() {
                SyntaxKind::JsxOpeningTag => self.opening_tag(child, &mut element, &mut parts),
                _ => element.children.extend(self.element_part(child, &mut parts)),
            }
        }
        self.elements.insert(written.range().start(), element);
        ExprKind::Jsx(parts.into())
    }

    fn opening_tag(&mut self, tag: Node, element: &mut Element, parts: &mut Vec<ExprId>) {
        let text = self.text;
        let ident = |it: Node| Ident { name: intern(&text[it.range()]), range: it.range() };
        for child in tag.children() {
            match child.kind() {
                SyntaxKind::JsxName => element.tag = Some(ident(child)),
                SyntaxKind::JsxAttribute => {
                    let mut inside = child.children();
                    let name = inside.next().map(ident);
                    let value =
                        inside.next().map_or(Some(ElementPart::Present), |it| match it.kind() {
                            SyntaxKind::JsxText => Some(ElementPart::Quoted(literal_name(
                                text[it.range()].trim_matches(['"', '\'']),
                            ))),
                            _ => self.element_part(it, parts),
                        });
                    element.attributes.extend(value.map(|it| (name, it)));
                }
                SyntaxKind::JsxExprContainer => {
                    element.attributes.extend(self.element_part(child, parts).map(|it| (None, it)))
                }
                _ if let Some(ElementPart::Expr(it)) = self.element_part(child, parts) => {
                    element.component = Some(it)
                }
                _ => {}
            }
        }
    }

    fn element_part(&mut self, node: Node, parts: &mut Vec<ExprId>) -> Option<ElementPart> {
        let written = match node.kind() {
            SyntaxKind::JsxText => {
                return (!self.text[node.range()].trim().is_empty()).then_some(ElementPart::Text);
            }
            SyntaxKind::JsxExprContainer => node.children().find_map(ast::Expr::cast)?,
            _ => ast::Expr::cast(node)?,
        };
        let id = self.expr(written);
        parts.push(id);
        Some(ElementPart::Expr(id))
    }
}
