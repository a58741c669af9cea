//! The functions of a pass, and what each is called for.

use std::fmt;
use std::panic::{RefUnwindSafe, UnwindSafe};
use std::sync::Arc;

use jsc_hir::{DocId, Node};

use crate::api::{Access, Assignment, Call, Expr, Form, Role, Switch, WrittenType};
use crate::{Context, Need, NodeKind, Pass, ProgramContext};

pub(crate) type NodeHook = dyn Fn(&Context<'_>, Node) + Send + Sync;
pub(crate) type FileHook = dyn Fn(&Context<'_>) + Send + Sync;
type ProgramHook = dyn Fn(&ProgramContext<'_>) + Send + Sync;

#[derive(Clone, Default)]
pub(crate) struct Hooks {
    pub(crate) nodes: Vec<(NodeKind, Arc<NodeHook>)>,
    /// Hooks for handles are among these: each runs through the arena that holds its kind.
    pub(crate) files: Vec<Arc<FileHook>>,
    pub(crate) programs: Vec<Arc<ProgramHook>>,
}

// A panic in a hook becomes a finding, and the hook is called again for the next file regardless.
impl UnwindSafe for Hooks {}
impl RefUnwindSafe for Hooks {}

impl fmt::Debug for Hooks {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Hooks").finish_non_exhaustive()
    }
}

/// A pass may have any number of hooks. Those that are handed an expression make it need
/// [`Need::InferredTypes`], which a later call of [`Pass::needs`] can take back.
impl Pass {
    /// Calls `hook` on each expression.
    #[must_use]
    pub fn on_expr(
        self,
        hook: impl for<'c> Fn(&'c Context<'_>, Expr<'c>) + Send + Sync + 'static,
    ) -> Self {
        self.needs_at_least(Need::InferredTypes)
            .on_file(move |context| context.exprs().for_each(|expr| hook(context, expr)))
    }

    /// Calls `hook` on each call and each `new`.
    #[must_use]
    pub fn on_call(
        self,
        hook: impl for<'c> Fn(&'c Context<'_>, Call<'c>) + Send + Sync + 'static,
    ) -> Self {
        self.on_expr(move |context, expr| {
            if let Form::Call(call) | Form::New(call) = expr.form() {
                hook(context, call);
            }
        })
    }

    /// Calls `hook` on each `a.b` and `a[b]` that is read, or is updated as by `+=`.
    #[must_use]
    pub fn on_member_read(
        self,
        hook: impl for<'c> Fn(&'c Context<'_>, Access<'c>) + Send + Sync + 'static,
    ) -> Self {
        self.on_expr(move |context, expr| {
            if let Some(access) = expr.as_access().filter(|_| !matches!(expr.role(), Role::Target))
            {
                hook(context, access);
            }
        })
    }

    /// Calls `hook` on each assignment to a variable or a property, with or without an operator.
    #[must_use]
    pub fn on_assignment(
        self,
        hook: impl for<'c> Fn(&'c Context<'_>, Assignment<'c>) + Send + Sync + 'static,
    ) -> Self {
        self.on_expr(move |context, expr| {
            if let Form::Assignment(assignment) = expr.form() {
                hook(context, assignment);
            }
        })
    }

    /// Calls `hook` on each `switch`.
    #[must_use]
    pub fn on_switch(
        self,
        hook: impl for<'c> Fn(&'c Context<'_>, Switch<'c>) + Send + Sync + 'static,
    ) -> Self {
        self.needs_at_least(Need::InferredTypes)
            .on_file(move |context| context.switches().for_each(|switch| hook(context, switch)))
    }

    /// Calls `hook` on each type in an annotation, and on each type inside one. It makes the pass
    /// need [`Need::DeclaredTypes`].
    #[must_use]
    pub fn on_written_type(
        self,
        hook: impl for<'c> Fn(&'c Context<'_>, WrittenType<'c>) + Send + Sync + 'static,
    ) -> Self {
        self.needs_at_least(Need::DeclaredTypes)
            .on_file(move |context| context.for_each_written_type(|it| hook(context, it)))
    }

    /// Calls `hook` on each node of one of `kinds`, outer nodes first.
    #[must_use]
    pub fn on_nodes(
        mut self,
        kinds: impl IntoIterator<Item = NodeKind>,
        hook: impl Fn(&Context<'_>, Node) + Send + Sync + 'static,
    ) -> Self {
        let hook: Arc<NodeHook> = Arc::new(hook);
        self.hooks.nodes.extend(kinds.into_iter().map(|kind| (kind, hook.clone())));
        self
    }

    /// Calls `hook` on each annotation.
    #[must_use]
    pub fn on_doc(self, hook: impl Fn(&Context<'_>, DocId) + Send + Sync + 'static) -> Self {
        self.on_file(move |context| context.file().docs.iter().for_each(|it| hook(context, it.0)))
    }

    /// Calls `hook` once for each file.
    #[must_use]
    pub fn on_file(mut self, hook: impl Fn(&Context<'_>) + Send + Sync + 'static) -> Self {
        self.hooks.files.push(Arc::new(hook));
        self
    }

    /// Calls `hook` once, after all files.
    #[must_use]
    pub fn on_program(
        mut self,
        hook: impl Fn(&ProgramContext<'_>) + Send + Sync + 'static,
    ) -> Self {
        self.hooks.programs.push(Arc::new(hook));
        self
    }

    fn needs_at_least(self, need: Need) -> Self {
        let need = self.need.max(need);
        self.needs(need)
    }
}
