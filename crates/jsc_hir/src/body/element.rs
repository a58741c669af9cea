//! The structure of JSX elements.

use jsc_diagnostics::Name;
use jsc_jsdoc::Ident;

use crate::ExprId;

/// What the expressions of an [`crate::ExprKind::Jsx`] are to it.
#[derive(Debug, Default)]
#[non_exhaustive]
pub struct Element {
    /// The name of a tag such as `<div>`.
    pub tag: Option<Ident>,
    /// The expression of a tag such as `<Button>`. A fragment has neither.
    pub component: Option<ExprId>,
    /// Each attribute, with no name for `{...a}`.
    pub attributes: Vec<(Option<Ident>, ElementPart)>,
    /// What stands between the tags, without blank text.
    pub children: Vec<ElementPart>,
}

/// An attribute's value, or a child.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub enum ElementPart {
    /// Text between tags.
    Text,
    /// Text in quotes.
    Quoted(Name),
    /// An attribute without a value, which means `true`.
    Present,
    /// An expression in braces, or another element.
    Expr(ExprId),
}

impl crate::File {
    /// The structure of `id`, if it is a JSX element or fragment.
    pub fn element(&self, id: ExprId) -> Option<&Element> {
        let is_element = matches!(self[id].kind, crate::ExprKind::Jsx(_));
        self.elements.get(&self[id].range.start()).filter(|_| is_element)
    }
}
