//! What must be known of a file's variables before a fix changes how one is declared.

use jsc_diagnostics::{Name, TextRange};
use jsc_hir::{
    BindingId, BindingKind, DependencyKind, ExprKind, File, ForEachKind, ModuleKind, Node,
    PropertyKind, StmtKind,
};
use jsc_lint::Context;
use jsc_lint::walk;
use rustc_hash::{FxHashMap, FxHashSet};

use crate::support::{exported_bindings, expr_kind, function_of, module_kind, stmt_kind};

/// Where the variables of a file are mentioned.
#[derive(Default)]
pub(super) struct Uses {
    /// From the first mention to the last.
    pub(super) extents: FxHashMap<BindingId, TextRange>,
    /// Those that can be reached before their declaration wherever they are mentioned: through a
    /// hoisted function, or from another module of an import cycle.
    pub(super) early: FxHashSet<BindingId>,
    /// Those that the initializer of an instance field captures, as a function would.
    pub(super) in_fields: FxHashSet<BindingId>,
    /// Names that something else declares in a way that merges with a `var` but not with a `let`:
    /// a `catch`, a function in a block, or the wrapper of a `goog.module`.
    pub(super) contested: FxHashSet<Name>,
    /// Whether some code can reach a variable without a mention that is recorded here.
    pub(super) are_incomplete: bool,
}

impl Uses {
    pub(super) fn of(context: &Context<'_>) -> Self {
        let file = context.file();
        let mut uses = Self::default();
        let caught = file.bindings.values().filter(|it| it.kind == BindingKind::Caught);
        uses.contested.extend(caught.map(|it| it.name));
        if module_kind(context) == ModuleKind::Goog {
            uses.contested.insert(Name::from("exports"));
        }
        // Any import may lead back here, through files that are not among the inputs.
        let dependencies = &context.program().summary(file.id).dependencies;
        if dependencies.iter().any(|it| it.kind == DependencyKind::Import) {
            uses.early.extend(exported_bindings(file));
        }
        uses.add_mentions(file);
        uses
    }

    fn add_mentions(&mut self, file: &File) {
        let (mut declarations, mut fields) = (Enclosing::default(), Enclosing::default());
        walk(file, |node, ancestors| {
            let range = file.range(node);
            declarations.move_to(range);
            fields.move_to(range);
            self.are_incomplete |= hides_mentions(file, node);
            if let Some(&StmtKind::Function(function)) = stmt_kind(file, node) {
                declarations.0.push(range);
                if ancestors.last().is_some_and(|&it| is_block_like(file, it)) {
                    self.contested.extend(file[function].name.map(|it| it.name));
                }
            } else if let Node::Property(it) = node
                && file[it].kind == PropertyKind::Field
                && !file[it].is_static
            {
                fields.0.push(range);
            } else if let Some(&ExprKind::Name { binding: Some(id), .. }) = expr_kind(file, node) {
                let extent = self.extents.entry(id).or_insert(range);
                *extent = extent.cover(range);
                if declarations.captures(file[id].range) {
                    self.early.insert(id);
                }
                if fields.captures(file[id].range) {
                    self.in_fields.insert(id);
                }
            }
        });
    }
}

/// The nodes of one kind that are around the current one, outermost first.
#[derive(Default)]
struct Enclosing(Vec<TextRange>);

impl Enclosing {
    fn move_to(&mut self, range: TextRange) {
        while self.0.pop_if(|it| it.end() <= range.start()).is_some() {}
    }

    /// Whether `declaration` is outside one of them.
    fn captures(&self, declaration: TextRange) -> bool {
        self.0.last().is_some_and(|it| !it.contains_range(declaration))
    }
}

/// Whether a function that is declared in `parent` is below the top of its function or file.
fn is_block_like(file: &File, parent: Node) -> bool {
    function_of(file, parent).is_none()
        && !matches!(stmt_kind(file, parent), Some(StmtKind::Export(_)))
}

fn hides_mentions(file: &File, node: Node) -> bool {
    match (stmt_kind(file, node), expr_kind(file, node)) {
        (Some(StmtKind::With { .. }), _) => true,
        // The initializer of `for (var key = first in object)` has no node.
        (Some(&StmtKind::ForEach { kind: ForEachKind::In, target, source, .. }), _) => {
            let (start, end) = (file[target].range.end(), file[source].range.start());
            start < end && file.text(TextRange::new(start, end)).contains('=')
        }
        // A variable named `eval` may hold the real one, and then a call of it is direct.
        (_, Some(ExprKind::Name { name, .. })) => *name == "eval",
        _ => false,
    }
}
