//! Calling the hooks of passes on one file, with a single walk over its nodes.

use jsc_diagnostics::with_stack_at;
use jsc_hir::{File, Node};

use crate::hooks::NodeHook;
use crate::{Context, NodeKind, Pass};

/// Some passes, with their node hooks indexed by kind.
pub(crate) struct Dispatcher<'a> {
    passes: Vec<&'a Pass>,
    node_hooks: [Vec<(&'static str, &'a NodeHook)>; NodeKind::COUNT],
}

impl<'a> Dispatcher<'a> {
    pub(crate) fn new(passes: impl Iterator<Item = &'a Pass>) -> Self {
        let passes: Vec<_> = passes.collect();
        let mut node_hooks = [const { Vec::new() }; NodeKind::COUNT];
        for pass in &passes {
            for (kind, hook) in &pass.hooks.nodes {
                node_hooks[*kind as usize].push((pass.name, &**hook));
            }
        }
        Self { passes, node_hooks }
    }

    pub(crate) fn visit(&self, context: &mut Context<'_>) {
        if self.node_hooks.iter().any(|hooks| !hooks.is_empty()) {
            walk_with(context.file(), &mut |node, ancestors| {
                let hooks = &self.node_hooks[NodeKind::of(context.file(), node) as usize];
                if !hooks.is_empty() {
                    std::mem::swap(&mut context.ancestors, ancestors);
                    for (pass, hook) in hooks {
                        context.pass = pass;
                        hook(context, node);
                    }
                    std::mem::swap(&mut context.ancestors, ancestors);
                }
            });
        }
        for pass in &self.passes {
            context.pass = pass.name;
            pass.hooks.files.iter().for_each(|hook| hook(context));
        }
    }
}

/// Calls `visit` with each node and its ancestors, outermost first. This is for passes that gather
/// facts from a whole file before they report.
pub fn walk(file: &File, mut visit: impl FnMut(Node, &[Node])) {
    walk_with(file, &mut |node, ancestors| visit(node, ancestors));
}

/// `visit` may borrow the list of ancestors, and leaves it as it was.
fn walk_with(file: &File, visit: &mut impl FnMut(Node, &mut Vec<Node>)) {
    let mut ancestors = Vec::new();
    for &stmt in &file.body {
        descend(file, Node::Stmt(stmt), &mut ancestors, visit);
    }
}

fn descend(
    file: &File,
    node: Node,
    ancestors: &mut Vec<Node>,
    visit: &mut impl FnMut(Node, &mut Vec<Node>),
) {
    visit(node, ancestors);
    ancestors.push(node);
    with_stack_at(ancestors.len(), || {
        file.for_each_child(node, |child| descend(file, child, ancestors, visit))
    });
    ancestors.pop();
}
