//! Calls that copy or install members, which no dialect takes as declaring them.

use jsc_diagnostics::FileId;

use super::Collector;
use crate::{ExprId, ExprKind, Program, SymbolId};

/// The last names of the functions that give their first argument members from the others.
const EXTENDERS: [&str; 14] = [
    "assign",
    "assignIn",
    "defaults",
    "defineProperties",
    "defineProperty",
    "extend",
    "inherits",
    "merge",
    "mixin",
    "mixIn",
    "set",
    "setPrototypeOf",
    "_extends",
    "__assign",
];

/// A call such as `Object.assign(target, …)` or `Reflect.defineProperty(target, …)`.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Extension {
    /// The call. Its target is its first argument.
    pub call: ExprId,
    /// If the target is `this`, the class or object that it stands for.
    pub owner: Option<SymbolId>,
}

impl Collector<'_> {
    pub(super) fn note_extension(&mut self, call: ExprId, callee: ExprId, arguments: &[ExprId]) {
        let file = self.file;
        let &[target, _, ..] = arguments else { return };
        let name = match &file[callee].kind {
            ExprKind::Name { name, .. } => name.as_str(),
            ExprKind::Member { name, .. } => name.name.as_str(),
            _ => return,
        };
        // Any other `set` is a map's, and Closure Library's `inherits` goes with an `@extends`.
        if !EXTENDERS.contains(&name)
            || name == "set" && !file.is_spelled(callee, "Reflect.set")
            || file.is_spelled(callee, "goog.inherits")
        {
            return;
        }
        let is_this = matches!(file[target].kind, ExprKind::This);
        let owner = self.context.this.filter(|_| is_this).map(|(owner, _)| owner);
        self.summary.extensions.push(Extension { call, owner });
    }
}

impl Program {
    /// The calls in `file` that give an object members without declaring them.
    pub fn extensions(&self, file: FileId) -> impl Iterator<Item = Extension> {
        let extensions = self.summary(file).extensions.iter();
        extensions.map(|it| Extension { owner: it.owner.map(|it| self.canonical(it)), ..*it })
    }
}
