use jsc_diagnostics::{Diagnostic, Fix, TextRange, TextSize};
use jsc_hir::{BindingFlags, BindingKind, File, Node, PatternId, StmtId, StmtKind, VarKind};
use jsc_jsdoc::DocFlags;
use jsc_lint::walk;
use jsc_lint::{Context, Pass};

use super::variable_uses::Uses;
use crate::support::{function_of, has, is_module, prefix, stmt_kind};

jsc_diagnostics::codes! {
    /// A variable is declared with `var`.
    VAR,
}

const DOCUMENTATION: &str = "
`var`, whose variables exist outside their block and before their declaration.

`--fix` writes `let` where nothing can tell the difference. The variable is declared once, and is
used only after its declaration, inside its block and outside hoisted functions. It is not global,
is out of reach of import cycles, and shares its name with no caught value and no function in a
block. It carries no value, closure or class field from one turn of a loop to the next. A file with
`eval` or `with` is left alone.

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
        let uses = uses.get_or_insert_with(|| Uses::of(context));
        let names_type =
            DocFlags::TYPEDEF | DocFlags::ENUM | DocFlags::CONSTRUCTOR | DocFlags::INTERFACE;
        if let Some(block) = block_of(context, stmt, ancestors)
            && !uses.are_incomplete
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
            (keyword, vec![Declared { target, ready: file[source].range.end(), has_value: true }])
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
    let outlives_turn = !declared.has_value
        || binding.flags.contains(BindingFlags::CAPTURED)
        || uses.in_fields.contains(&id);
    binding.kind == BindingKind::Var
        && !binding.flags.contains(BindingFlags::REDECLARED)
        && !matches!(binding.name.as_str(), "let" | "arguments")
        && !uses.contested.contains(&binding.name)
        && !uses.early.contains(&id)
        && uses.extents.get(&id).is_none_or(|&it| visible.contains_range(it))
        && !(is_in_loop && outlives_turn)
}
