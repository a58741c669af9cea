//! Reading names out of code: dotted names, property keys, well-known calls and declared variables.

use jsc_diagnostics::Name;
use jsc_jsdoc::Ident;
use smallvec::SmallVec;

use crate::{
    BindingId, ExprId, ExprKind, File, FunctionId, FunctionKind, Key, PatternId, PatternKind,
    StmtId, StmtKind,
};

/// A chain of more dots than this is no name. Each link of a chain asks, so the answer must be
/// quick.
const NAME_LENGTH_LIMIT: usize = 64;

impl File {
    /// Whether `expr` is spelled exactly `dotted`, such as `goog.require`.
    pub fn is_spelled(&self, mut expr: ExprId, mut dotted: &str) -> bool {
        loop {
            match &self[expr].kind {
                ExprKind::Name { name, .. } => return *name == dotted,
                ExprKind::Member { object, name, .. } => {
                    let before = dotted.strip_suffix(name.name.as_str());
                    let Some(before) = before.and_then(|text| text.strip_suffix('.')) else {
                        return false;
                    };
                    (expr, dotted) = (*object, before);
                }
                _ => return false,
            }
        }
    }

    /// Splits `a().b.c` into `a()` and `[b, c]`.
    pub fn split_dotted(&self, mut expr: ExprId) -> (ExprId, SmallVec<[Name; 4]>) {
        let mut names = SmallVec::new();
        while let ExprKind::Member { object, name, .. } = &self[expr].kind
            && names.len() < NAME_LENGTH_LIMIT
        {
            names.push(name.name);
            expr = *object;
        }
        names.reverse();
        (expr, names)
    }

    /// The text of `expr` if it is a dotted name that starts with a variable, `this` or `super`.
    pub fn dotted_name(&self, expr: ExprId) -> Option<String> {
        let (root, names) = self.split_dotted(expr);
        let root = match &self[root].kind {
            ExprKind::Name { name, .. } => name.as_str(),
            ExprKind::This => "this",
            ExprKind::Super => "super",
            _ => return None,
        };
        Some(names.iter().fold(root.to_owned(), |text, name| text + "." + name))
    }

    /// The property that `key` names, if that is known without running the program.
    pub fn key_name(&self, key: Key) -> Option<Ident> {
        match key {
            Key::Name(name) | Key::Quoted(name) => Some(name),
            Key::Computed(expr) => self.constant_key(expr),
            Key::None => None,
        }
    }

    /// The property that `object[expr]` names, if `expr` is a string or a well-known symbol.
    /// `Symbol.iterator` is named `@@iterator`.
    pub fn constant_key(&self, expr: ExprId) -> Option<Ident> {
        let name = match &self[expr].kind {
            ExprKind::String(text) => *text,
            ExprKind::Member { object, name, .. } if self.is_spelled(*object, "Symbol") => {
                Name::from(&format!("@@{}", name.name))
            }
            _ => return None,
        };
        Some(Ident { name, range: self[expr].range })
    }

    /// Whether the key of `entry` is a string in square brackets.
    pub fn has_computed_name(&self, entry: crate::PropertyId) -> bool {
        matches!(self[entry].key, Key::Computed(it) if matches!(self[it].kind, ExprKind::String(_)))
    }

    /// The callee and the text of a call whose first argument is a string.
    pub fn call_with_string(&self, expr: ExprId) -> Option<(ExprId, Ident)> {
        let ExprKind::Call { callee, arguments, .. } = &self[expr].kind else { return None };
        let argument = &self[*arguments.first()?];
        let ExprKind::String(name) = argument.kind else { return None };
        Some((*callee, Ident { name, range: argument.range }))
    }

    /// The function whose `this` is meant in `function`: the nearest one that is not an arrow.
    pub fn without_arrows(&self, function: Option<FunctionId>) -> Option<FunctionId> {
        let mut enclosing =
            std::iter::successors(function, |&it| self[self[self[it].scope].parent?].function);
        enclosing.find(|&it| self[it].kind != FunctionKind::Arrow)
    }

    /// Whether a call of `callee` gives the Closure namespace that its argument names.
    pub fn fetches_namespace(&self, callee: ExprId) -> bool {
        ["goog.require", "goog.requireType", "goog.forwardDeclare", "goog.module.get"]
            .iter()
            .any(|spelling| self.is_spelled(callee, spelling))
    }

    /// Whether `expr` is `{}`.
    pub fn is_empty_object(&self, expr: ExprId) -> bool {
        matches!(&self[expr].kind, ExprKind::Object(entries) if entries.is_empty())
    }

    /// Whether `expr` is `….prototype`.
    pub fn is_prototype(&self, expr: ExprId) -> bool {
        matches!(self[expr].kind, ExprKind::Member { name, .. } if name.name == "prototype")
    }

    /// The variable of this file that `expr` names.
    pub fn named_binding(&self, expr: ExprId) -> Option<BindingId> {
        match self[expr].kind {
            ExprKind::Name { binding, .. } => binding,
            _ => None,
        }
    }

    /// The variable that `pattern` declares, if it is a plain name.
    pub fn plain_binding(&self, pattern: PatternId) -> Option<BindingId> {
        match self[pattern].kind {
            PatternKind::Binding(binding) => Some(binding),
            _ => None,
        }
    }

    /// The variables that `stmt` itself declares, in source order.
    pub fn declared_bindings(&self, stmt: StmtId) -> Vec<BindingId> {
        let mut patterns: Vec<PatternId> = match &self[stmt].kind {
            StmtKind::Function(function) => return Vec::from_iter(self[*function].binding),
            StmtKind::Class(class) => return Vec::from_iter(self[*class].binding),
            StmtKind::Var { declarators, .. } => {
                declarators.iter().rev().map(|it| it.target).collect()
            }
            _ => Vec::new(),
        };
        let mut bindings = Vec::new();
        while let Some(pattern) = patterns.pop() {
            match &self[pattern].kind {
                PatternKind::Binding(binding) => bindings.push(*binding),
                PatternKind::Array(items) => patterns.extend(items.iter().rev()),
                PatternKind::Object(entries) => {
                    patterns.extend(entries.iter().rev().map(|it| it.1))
                }
                PatternKind::Missing | PatternKind::Target(_) => {}
            }
        }
        bindings
    }

    /// Whether `left` and `right` are the same dotted name.
    pub(crate) fn is_same_name(&self, mut left: ExprId, mut right: ExprId) -> bool {
        loop {
            match (&self[left].kind, &self[right].kind) {
                (ExprKind::This, ExprKind::This) => return true,
                (ExprKind::Name { name: a, .. }, ExprKind::Name { name: b, .. }) => return a == b,
                (
                    ExprKind::Member { object: a, name: a_name, .. },
                    ExprKind::Member { object: b, name: b_name, .. },
                ) if a_name.name == b_name.name => (left, right) = (*a, *b),
                _ => return false,
            }
        }
    }
}
