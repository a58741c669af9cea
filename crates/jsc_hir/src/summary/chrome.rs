//! What Chromium's `cr` library declares.

use super::Collector;
use crate::{DeclarationFlags, DeclarationKind, DocId, ExprId, ExprKind, Node, Slot, StmtKind};

impl Collector<'_> {
    /// Handles the statement `call`, which has the annotation `doc`. Returns whether that has
    /// walked all of it.
    pub(super) fn declare_by_chrome_call(&mut self, call: ExprId, doc: Option<DocId>) -> bool {
        let file = self.file;
        let ExprKind::Call { callee, arguments, .. } = &file[call].kind else { return false };
        let ExprKind::Member { object, name, .. } = file[*callee].kind else { return false };
        if !self.conventions.chrome || !file.is_spelled(object, "cr") {
            return false;
        }
        match (name.name.as_str(), &arguments[..]) {
            ("define", &[_, body]) => return self.define_namespace(call, body).is_some(),
            ("exportPath", [_]) => {
                _ = file.call_with_string(call).map(|(_, it)| self.provide(it, call))
            }
            ("defineProperty", &[owner, key, ref rest @ ..]) => {
                self.define_property(call, doc, owner, key, rest.first().copied());
            }
            _ => {}
        }
        false
    }

    /// `cr.define('a.b', function() { …; return {c: c}; })` declares `a.b.c`.
    fn define_namespace(&mut self, call: ExprId, wrapper: ExprId) -> Option<()> {
        let file = self.file;
        let (_, name) = file.call_with_string(call)?;
        let (function, body) = self.wrapped_body(wrapper)?;
        let (&last, body) = body.split_last()?;
        let StmtKind::Return(Some(exported)) = file[last].kind else { return None };
        let ExprKind::Object(entries) = &file[exported].kind else { return None };
        let namespace = self.provide(name, call);
        self.walk_as_top_level(wrapper, function, body);
        for &entry in entries {
            self.declare_property(
                namespace,
                entry,
                DeclarationFlags::IN_LITERAL | DeclarationFlags::CONSTANT,
            );
        }
        Some(())
    }

    /// `cr.defineProperty(Class, 'a', kind)` declares `Class.prototype.a`.
    fn define_property(
        &mut self,
        call: ExprId,
        doc: Option<DocId>,
        owner: ExprId,
        key: ExprId,
        kind: Option<ExprId>,
    ) -> Option<()> {
        let file = self.file;
        let (key, mut holder) = (file.constant_key(key)?, self.place(owner)?);
        if !file.is_prototype(owner) {
            holder = self.member(holder, Slot::Prototype);
        }
        let values = match kind {
            Some(kind) if file.is_spelled(kind, "cr.PropertyKind.ATTR") => "String",
            Some(kind) if file.is_spelled(kind, "cr.PropertyKind.BOOL_ATTR") => "Boolean",
            _ => "",
        };
        let (member, site) = (
            self.member(holder, Slot::Named(key.name)),
            self.declaration(Node::Expr(call), key.range, doc),
        );
        self.declare(member, site, DeclarationKind::Generated(values.into()));
        Some(())
    }
}
