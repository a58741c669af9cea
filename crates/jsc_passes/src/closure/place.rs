//! Calls of Closure Library's primitives, and where a node stands in its module or script.

use jsc_diagnostics::Name;
use jsc_hir::{
    ExprId, ExprKind, File, FunctionKind, Key, ModuleKind, Node, PropertyKind, StmtId, StmtKind,
};
use jsc_lint::Context;

use crate::support::{calls, expr_kind, function_of, module_kind, stmt_kind};

/// A call of `goog.name` or `goog.module.name`.
#[derive(Clone, Copy)]
pub(super) struct Primitive<'a> {
    pub(super) call: ExprId,
    /// What follows `goog.`.
    pub(super) name: &'static str,
    pub(super) arguments: &'a [ExprId],
}

impl<'a> Primitive<'a> {
    pub(super) fn of(file: &'a File, node: Node) -> Option<Self> {
        let Node::Expr(call) = node else { return None };
        let ExprKind::Call { callee, arguments, .. } = &file[call].kind else { return None };
        let ExprKind::Member { object, name, .. } = file[*callee].kind else { return None };
        let (root, name) = match (&file[object].kind, name.name.as_str()) {
            (ExprKind::Member { object, name, .. }, last) if name.name == "module" => match last {
                "get" => (*object, "module.get"),
                "declareLegacyNamespace" => (*object, "module.declareLegacyNamespace"),
                _ => return None,
            },
            (_, name) => (object, name),
        };
        let ExprKind::Name { name: root, binding } = file[root].kind else { return None };
        (root == "goog" && binding.is_none_or(|it| file[it].scope == file.top_scope()))
            .then_some(Self { call, name, arguments })
    }

    /// The text of its argument, if it has just one and that is a quoted string.
    pub(super) fn only_string(self, file: &File) -> Option<Name> {
        match *self.arguments {
            [only] => quoted(file, only),
            _ => None,
        }
    }
}

/// The text of a string in quotes. Closure Compiler takes no template in its place.
pub(super) fn quoted(file: &File, expr: ExprId) -> Option<Name> {
    let ExprKind::String(text) = file[expr].kind else { return None };
    (!file.text(file[expr].range).starts_with('`')).then_some(text)
}

/// Where the node of a hook stands.
pub(super) struct Place {
    /// The module system around it. The function of `goog.loadModule` is a `goog.module`.
    pub(super) module: ModuleKind,
    /// How many functions and fields lie between it and the top level of that module.
    pub(super) functions: usize,
    /// Whether the outermost of those is the function of `goog.scope`.
    pub(super) is_in_scope: bool,
    /// Whether a block, branch or loop lies between it and the top level or the nearest function.
    pub(super) is_nested: bool,
    /// The statement that it is the whole of.
    pub(super) statement: Option<StmtId>,
}

impl Place {
    pub(super) fn of(context: &Context<'_>, node: Node) -> Self {
        let file = context.file();
        let statement = match context.parent() {
            Some(Node::Stmt(it)) if matches!(file[it].kind, StmtKind::Expr(_)) => Some(it),
            _ => None,
        };
        let mut place = Self {
            module: module_kind(context),
            functions: 0,
            is_in_scope: false,
            is_nested: false,
            statement,
        };
        let mut statements = usize::from(matches!(node, Node::Stmt(_)));
        let (mut inner, mut ancestors) = (node, context.ancestors().peekable());
        while let Some(around) = ancestors.next() {
            if function_of(file, around).is_some() || is_field_value(file, around, inner) {
                let is_passed_to = |name| ancestors.peek().is_some_and(|&it| calls(file, it, name));
                let [is_module, is_scope] = ["goog.loadModule", "goog.scope"].map(is_passed_to);
                if is_module {
                    place.module = ModuleKind::Goog;
                    break;
                }
                place.functions += 1;
                place.is_in_scope = is_scope;
            } else if place.functions == 0
                && stmt_kind(file, around).is_some_and(|it| !matches!(it, StmtKind::Export(_)))
            {
                statements += 1;
            }
            inner = around;
        }
        place.is_nested = statements > 1;
        place
    }

    /// Whether it runs as the file is loaded, at the top level or in `goog.scope`.
    pub(super) fn is_outside_functions(&self) -> bool {
        self.functions == usize::from(self.is_in_scope)
    }

    pub(super) fn is_module(&self) -> bool {
        matches!(self.module, ModuleKind::Es | ModuleKind::Goog)
    }
}

/// Whether `inner` is the initial value of the field `around`, which runs like a method.
pub(super) fn is_field_value(file: &File, around: Node, inner: Node) -> bool {
    let Node::Property(property) = around else { return false };
    let is_key = matches!(file[property].key, Key::Computed(key) if Node::Expr(key) == inner);
    file[property].kind == PropertyKind::Field && !is_key
}

/// The expression that `parent` assigns its child `node` to.
pub(super) fn assigned_to(file: &File, parent: Option<Node>, node: Node) -> Option<ExprId> {
    match *expr_kind(file, parent?)? {
        ExprKind::Assign { op: None, target, value, .. } if Node::Expr(value) == node => {
            Some(target)
        }
        _ => None,
    }
}

/// Whether `node` is a function with a `this` of its own.
pub(super) fn has_own_this(file: &File, node: Node) -> bool {
    function_of(file, node).is_some_and(|it| file[it].kind != FunctionKind::Arrow)
}
