//! Reading the descriptions of Polymer's elements out of code.

use jsc_diagnostics::Name;

use crate::{
    ClassId, DocId, ExprId, ExprKind, File, FunctionBody, PropertyId, PropertyKind, StmtKind,
};

impl File {
    /// The entries of `expr`, if it is an object literal.
    pub fn entries_of(&self, expr: ExprId) -> &[PropertyId] {
        match &self[expr].kind {
            ExprKind::Object(entries) => entries,
            _ => &[],
        }
    }

    /// The value under `name` in the object literal `expr`.
    pub fn entry_value(&self, expr: ExprId, name: &str) -> Option<ExprId> {
        let mut entries = self.entries_of(expr).iter().map(|&it| &self[it]);
        entries.find(|it| self.key_name(it.key).is_some_and(|key| key.name == name))?.value
    }

    /// Whether `doc` has the tag `@name`.
    pub fn has_tag(&self, doc: Option<DocId>, name: &str) -> bool {
        self.doc(doc).is_some_and(|doc| doc.tags.iter().any(|tag| tag.name.name == name))
    }

    /// The object literal in `Polymer({…})`.
    pub fn polymer_descriptor(&self, call: ExprId) -> Option<ExprId> {
        let ExprKind::Call { callee, arguments, .. } = &self[call].kind else { return None };
        let &[descriptor] = &arguments[..] else { return None };
        let is_literal = matches!(self[descriptor].kind, ExprKind::Object(_));
        (is_literal && self.is_spelled(*callee, "Polymer")).then_some(descriptor)
    }

    /// What `static get properties()` returns, if `class` is a Polymer element.
    pub fn polymer_properties(&self, class: ClassId) -> Option<ExprId> {
        let class = &self[class];
        let is_base =
            |it| self.is_spelled(it, "Polymer.Element") || self.is_spelled(it, "PolymerElement");
        if !self.has_tag(class.doc, "polymer") && !class.extends.is_some_and(is_base) {
            return None;
        }
        let getter = class.members.iter().map(|&it| &self[it]).find(|it| {
            it.is_static
                && it.kind == PropertyKind::Getter
                && self.key_name(it.key).is_some_and(|key| key.name == "properties")
        })?;
        let ExprKind::Function(function) = self[getter.value?].kind else { return None };
        let FunctionBody::Block(body) = &self[function].body else { return None };
        body.iter().find_map(|&it| match self[it].kind {
            StmtKind::Return(value) => value,
            _ => None,
        })
    }

    /// The name of the constructor in the property `a: String` or `a: {type: String}`.
    pub fn polymer_property_type(&self, entry: PropertyId) -> Option<Name> {
        let value = self[entry].value?;
        match self[self.entry_value(value, "type").unwrap_or(value)].kind {
            ExprKind::Name { name, .. } => Some(name),
            _ => None,
        }
    }
}
