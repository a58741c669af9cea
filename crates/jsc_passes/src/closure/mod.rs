//! The passes for Closure Compiler's conventions: its module systems, defines, messages and chunks.

mod place;

mod base_calls;
mod chunk_dependencies;
mod css_name_mappings;
mod define_overrides;
mod defines;
mod export_tags;
mod goog_module_exports;
mod goog_scopes;
mod import_aliases;
mod messages;
mod module_bodies;
mod named_imports;
mod namespace_calls;
mod namespace_claims;
mod reg_exp_state;
mod super_calls;
mod untyped_tags;

use jsc_diagnostics::{Code, Diagnostic, TextRange};
use jsc_lint::{Context, Pass};

use crate::support::head;

pub(super) fn passes() -> Vec<Pass> {
    let passes = [
        base_calls::pass(),
        chunk_dependencies::pass(),
        css_name_mappings::pass(),
        define_overrides::pass(),
        defines::pass(),
        export_tags::pass(),
        goog_module_exports::pass(),
        goog_scopes::pass(),
        import_aliases::pass(),
        messages::pass(),
        module_bodies::pass(),
        named_imports::pass(),
        namespace_calls::pass(),
        namespace_claims::pass(),
        reg_exp_state::pass(),
        super_calls::pass(),
        untyped_tags::pass(),
    ];
    passes.map(|pass| pass.only_in_closure().off_in_node_projects()).into()
}

/// Reports on the first line of `range`.
fn report(context: &Context<'_>, code: Code, range: TextRange, message: &str, help: &str) {
    context.report(Diagnostic::new(code, head(context.file(), range), message).with_help(help));
}
