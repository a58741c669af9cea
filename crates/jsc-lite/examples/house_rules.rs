//! The `jsc-lite` command, with one more pass.

use jsc_lite::pass::{Call, Code, Context, Diagnostic, Pass, Policy, Registry};

const CODE: Code = Code::new("JSON_COLLECTIONS");
const DOCUMENTATION: &str = "A Map or a Set that `JSON.stringify` would write as `{}`.";

fn pass() -> Pass {
    Pass::new("jsonCollections", DOCUMENTATION).reports([Policy::warning(CODE)]).on_call(check)
}

fn check(context: &Context<'_>, call: Call<'_>) {
    if call.callee().is_global("JSON.stringify")
        && let (Some(value), None) = (call.argument(0), call.argument(1))
        && ["Map", "Set"].iter().any(|class| value.ty().is_instance_of(class))
    {
        let message = format!("a `{}` is written as `{{}}`", value.ty());
        let diagnostic = Diagnostic::new(CODE, value.span(), message);
        context.report(diagnostic.with_help("spread it into an array first"));
    }
}

fn main() -> std::process::ExitCode {
    jsc_lite::run_command(Registry::default().with_pass(pass()))
}

#[test]
fn it_finds_the_marked_lines_in_each_dialect() {
    let closure = "
        /** @param {!Map<string, number>} sizes */
        export function save(sizes) {
          JSON.stringify(sizes); // !
          JSON.stringify([...sizes]);
        }";
    let typescript = "// @ts-check
        /** @param {Set<string>} names */
        export const save = (names) => JSON.stringify(names); // ! a `Set<string>`";
    let flow = "// @flow
        export const save = (names: Set<string>) => JSON.stringify(names); // !";
    jsc_lite::pass::Test::new(pass())
        .file("closure.js", closure)
        .file("typescript.js", typescript)
        .file("flow.js", flow)
        .run();
}
