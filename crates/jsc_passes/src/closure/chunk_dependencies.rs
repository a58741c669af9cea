use jsc_diagnostics::Diagnostic;
use jsc_hir::{DeclarationKind, ExprKind, FileRole, Node};
use jsc_lint::{Context, Level, Pass, Policy, walk};

use crate::support::{
    function_of, introduces_variable, is_module, leading_declarations, variable_of,
};

jsc_diagnostics::codes! {
    /// The top level of a chunk uses a global of a chunk that is loaded after it.
    VIOLATED_CHUNK_DEPENDENCY,
    /// The top level of a chunk uses a global of a chunk that it does not depend on.
    MISSING_CHUNK_DEPENDENCY,
    /// A function or block does either.
    STRICT_CHUNK_DEPENDENCY,
}

const DOCUMENTATION: &str = "
Uses of a global from a chunk that the using chunk does not depend on.

`--chunk=NAME:COUNT:DEPENDENCIES` deals the inputs out to chunks, in order. With
`--chunk=base:1 --chunk=cart:1:base --chunk=help:1:base`, the third file cannot count on the variables
of the second being there.
";

pub(super) fn pass() -> Pass {
    let strict = Policy::off(STRICT_CHUNK_DEPENDENCY).when_verbose(Level::Warning);
    Pass::new("chunkDependencies", DOCUMENTATION)
        .reports([
            Policy::error(VIOLATED_CHUNK_DEPENDENCY).in_groups(["violatedModuleDep"]),
            Policy::warning(MISSING_CHUNK_DEPENDENCY),
            strict.in_groups(["strictModuleDepCheck"]),
        ])
        .on_file(check_file)
}

fn check_file(context: &Context<'_>) {
    if let Some(chunk) = context.settings().chunks.of(&context.file().source.path) {
        walk(context.file(), |node, ancestors| check_name(context, chunk, node, ancestors));
    }
}

fn check_name(context: &Context<'_>, user: usize, node: Node, ancestors: &[Node]) {
    let (program, file, chunks) = (context.program(), context.file(), &context.settings().chunks);
    let Node::Expr(id) = node else { return };
    let ExprKind::Name { name, binding: None } = file[id].kind else { return };
    let Some(variable) = variable_of(program, file, id) else { return };
    let declaration = leading_declarations(program, variable).find(|it| introduces_variable(it));
    let Some(declaration) = declaration.filter(|it| it.kind != DeclarationKind::Provide) else {
        return;
    };
    let source = &program.file(declaration.file).source;
    let Some(owner) = chunks.of(&source.path).filter(|_| source.role == FileRole::Code) else {
        return;
    };
    if chunks.can_use(user, owner) {
        return;
    }
    let is_inner = |&it: &Node| matches!(it, Node::Stmt(_)) || function_of(file, it).is_some();
    let is_in_declaration = function_of(file, ancestors[0]).is_some();
    let code =
        match !is_in_declaration && !ancestors[1..].iter().any(is_inner) && !is_module(context) {
            true if chunks.can_use(owner, user) => VIOLATED_CHUNK_DEPENDENCY,
            true => MISSING_CHUNK_DEPENDENCY,
            false => STRICT_CHUNK_DEPENDENCY,
        };
    let (user, owner) = (chunks.name(user), chunks.name(owner));
    let message = format!("`{name}` is in the chunk `{owner}`, which `{user}` does not depend on");
    let diagnostic = Diagnostic::new(code, file.span(file[id].range), message)
        .with_related(declaration.span(), "declared here");
    context.report(diagnostic.with_help("move it to a chunk that both depend on"));
}
