//! Calling the hooks of passes on one file, with a single walk over its nodes.

use jsc_hir::Node;

use crate::pass::NodeHook;
use crate::{Context, NodeKind, Pass};

/// Some passes, with their node hooks indexed by kind.
pub(crate) struct Dispatcher<'a> {
    passes: Vec<&'a Pass>,
    node_hooks: [Vec<NodeHook>; NodeKind::COUNT],
}

impl<'a> Dispatcher<'a> {
    pub(crate) fn new(passes: impl Iterator<Item = &'a Pass>) -> Self {
        let passes: Vec<_> = passes.collect();
        let mut node_hooks = [const { Vec::new() }; NodeKind::COUNT];
        for &(kind, hook) in passes.iter().flat_map(|pass| &pass.node_hooks) {
            node_hooks[kind as usize].push(hook);
        }
        Self { passes, node_hooks }
    }

    pub(crate) fn visit(&self, context: &mut Context<'_>) {
        if self.node_hooks.iter().any(|hooks| !hooks.is_empty()) {
            self.walk(context);
        }
        for pass in &self.passes {
            if let Some(hook) = pass.doc_hook {
                context.file().docs.iter().for_each(|(doc, _)| hook(context, doc));
            }
            if let Some(hook) = pass.file_hook {
                hook(context);
            }
        }
    }

    /// Uses a stack of its own, since generated code nests many thousands deep.
    fn walk(&self, context: &mut Context<'_>) {
        let file = context.file();
        let mut pending: Vec<_> = file.body.iter().rev().map(|&it| (Node::Stmt(it), 0)).collect();
        while let Some((node, depth)) = pending.pop() {
            context.ancestors.truncate(depth);
            for hook in &self.node_hooks[NodeKind::of(file, node) as usize] {
                hook(context, node);
            }
            context.ancestors.push(node);
            let first_child = pending.len();
            file.for_each_child(node, |child| pending.push((child, depth + 1)));
            pending[first_child..].reverse();
        }
        context.ancestors.clear();
    }
}
