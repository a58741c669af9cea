use jsc_diagnostics::{Diagnostic, Fix, TextRange, TextSize};
use jsc_hir::{
    BindingFlags, BindingId, BindingKind, ExprKind, File, Node, PatternId, StmtId, StmtKind,
    VarKind,
};
use jsc_jsdoc::DocFlags;
use rustc_hash::{FxHashMap, FxHashSet};

use crate::support::{expr_kind, function_of, has, is_module, prefix, stmt_kind};
use crate::walk::walk;
use crate::{Context, Pass};

jsc_diagnostics::codes! {
    /// A variable is declared with `var`.
    VAR,
}

const DOCUMENTATION: &str = "
`var`, whose variables exist outside their block and before their declaration.

`--fix` writes `let` where nothing can tell the difference: the variable is not global or exported,
is declared once, is used only after its declaration and inside its block, and carries no value or
closure from one turn of a loop to the next.

```js bad
var count = 0;
```

```js good
let count = 0;
```
";

pub(super) fn pass() -> Pass {
    super::lint_pass("varDeclarations", DOCUMENTATION, &[VAR])
        .in_groups(["lintVarDeclarations"])
        .on_file(check_file)
}

/// Where the variables of a file are mentioned.
#[derive(Default)]
struct Uses {
    extents: FxHashMap<BindingId, TextRange>,
    /// Those that a function declaration captures, which can be called before they have a value.
    hoisted_over: FxHashSet<BindingId>,
    /// The names in `catch (…)`, where a `var` of the same name assigns to the caught variable.
    caught: FxHashSet<jsc_diagnostics::Name>,
    /// `eval` and `with` can reach a variable without mentioning it.
    has_dynamic_scope: bool,
}

impl Uses {
    fn of(file: &File) -> Self {
        let mut uses = Self::default();
        let caught = file.bindings.values().filter(|it| it.kind == BindingKind::Caught);
        uses.caught.extend(caught.map(|it| it.name));
        let mut declarations: Vec<TextRange> = Vec::new();
        walk(file, |node, _| {
            let range = file.range(node);
            while declarations.pop_if(|it| it.end() <= range.start()).is_some() {}
            match (stmt_kind(file, node), expr_kind(file, node)) {
                (Some(StmtKind::Function(_)), _) => declarations.push(range),
                (Some(StmtKind::With { .. }), _) => uses.has_dynamic_scope = true,
                (_, Some(&ExprKind::Name { binding: Some(binding), .. })) => {
                    let extent = uses.extents.entry(binding).or_insert(range);
                    *extent = extent.cover(range);
                    if declarations.last().is_some_and(|it| !it.contains_range(file[binding].range))
                    {
                        uses.hoisted_over.insert(binding);
                    }
                }
                (_, Some(&ExprKind::Name { name, .. })) => uses.has_dynamic_scope |= name == "eval",
                _ => {}
            }
        });
        uses
    }
}

/// One variable of a `var`.
struct Declared {
    target: PatternId,
    /// Where it has its first value.
    ready: TextSize,
    has_value: bool,
}

fn check_file(context: &Context<'_>) {
    let file = context.file();
    let mut uses = None;
    walk(file, |node, ancestors| {
        let Node::Stmt(stmt) = node else { return };
        let Some((keyword, declared)) = declaration(file, stmt) else { return };
        let message = "`var` ignores blocks, and can be used before its declaration";
        let mut diagnostic =
            Diagnostic::new(VAR, file.span(keyword), message).with_help("use `const` or `let`");
        let uses = uses.get_or_insert_with(|| Uses::of(file));
        let names_type =
            DocFlags::TYPEDEF | DocFlags::ENUM | DocFlags::CONSTRUCTOR | DocFlags::INTERFACE;
        if let Some(block) = block_of(context, stmt, ancestors)
            && !uses.has_dynamic_scope
            && !has(file.doc(file[stmt].doc), names_type | DocFlags::CONST)
        {
            let around = ancestors.iter().copied().chain([node]).rev();
            let is_in_loop = around
                .take_while(|&it| function_of(file, it).is_none())
                .any(|it| is_loop(file, it));
            if declared.iter().all(|it| can_be_let(file, uses, it, block, is_in_loop)) {
                diagnostic.fix = Some(Fix::replace(keyword, "let"));
            }
        }
        context.report(diagnostic);
    });
}

/// The keyword and the variables of `stmt`, if it declares any with `var`.
fn declaration(file: &File, stmt: StmtId) -> Option<(TextRange, Vec<Declared>)> {
    let range = file[stmt].range;
    let (keyword, declared) = match file[stmt].kind {
        StmtKind::Var { kind: VarKind::Var, ref declarators } => {
            let declared = declarators.iter().map(|it| Declared {
                target: it.target,
                ready: it.value.map_or(file[it.target].range, |it| file[it].range).end(),
                has_value: it.value.is_some(),
            });
            (prefix(range, 3), declared.collect())
        }
        StmtKind::ForEach { declares: Some(VarKind::Var), target, source, .. } => {
            let opening = TextRange::new(range.start(), file[target].range.start());
            let candidates = file.text(opening).match_indices("var");
            let mut keywords = candidates.map(|(at, it)| {
                TextRange::at(range.start() + TextSize::new(at as u32), TextSize::of(it))
            });
            let comments = file.syntax.comments();
            let keyword = keywords.find(|keyword| {
                let next = comments.partition_point(|it| it.range.end() <= keyword.start());
                !comments.get(next).is_some_and(|it| it.range.contains_range(*keyword))
            })?;
            // `for (var key = 0 in object)` is legal only with `var`.
            let between = TextRange::new(file[target].range.end(), file[source].range.start());
            let has_value = !file.text(between).contains('=');
            (keyword, vec![Declared { target, ready: file[source].range.end(), has_value }])
        }
        _ => return None,
    };
    // Flow's `declare var` is no code.
    (file.text(keyword) == "var").then_some((keyword, declared))
}

/// Where a `let` in place of `stmt` would be visible, if one can stand there.
fn block_of(context: &Context<'_>, stmt: StmtId, ancestors: &[Node]) -> Option<TextRange> {
    let file = context.file();
    let is_global =
        !is_module(context) && !ancestors.iter().any(|&it| function_of(file, it).is_some());
    if is_global {
        return None;
    }
    if let StmtKind::ForEach { .. } = file[stmt].kind {
        return Some(file[stmt].range);
    }
    let Some(&parent) = ancestors.last() else {
        return Some(TextRange::up_to(TextSize::of(&*file.source.text)));
    };
    let can_hold_let = match stmt_kind(file, parent) {
        Some(StmtKind::Block(_)) => true,
        Some(&StmtKind::For { init, .. }) => init == Some(stmt),
        _ => function_of(file, parent).is_some(),
    };
    can_hold_let.then(|| file.range(parent))
}

fn is_loop(file: &File, node: Node) -> bool {
    use StmtKind::{DoWhile, For, ForEach, While};
    matches!(
        stmt_kind(file, node),
        Some(DoWhile { .. } | For { .. } | ForEach { .. } | While { .. })
    )
}

fn can_be_let(
    file: &File,
    uses: &Uses,
    declared: &Declared,
    block: TextRange,
    is_in_loop: bool,
) -> bool {
    let Some(id) = file.plain_binding(declared.target) else { return false };
    let binding = &file[id];
    let visible = TextRange::new(declared.ready.min(block.end()), block.end());
    let outlives_turn = !declared.has_value || binding.flags.contains(BindingFlags::CAPTURED);
    binding.kind == BindingKind::Var
        && !binding.flags.contains(BindingFlags::REDECLARED)
        && !matches!(binding.name.as_str(), "let" | "arguments")
        && !uses.caught.contains(&binding.name)
        && !uses.hoisted_over.contains(&id)
        && uses.extents.get(&id).is_none_or(|&it| visible.contains_range(it))
        && !(is_in_loop && outlives_turn)
}
