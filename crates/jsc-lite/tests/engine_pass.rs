//! A pass that is written against the engine's released modules, which must keep working.
#![cfg(test)]

use jsc_lite::lint::hir::DocId;
use jsc_lite::lint::types::Type;
use jsc_lite::lint::{Code, Context, Diagnostic, Group, Need, Pass, Policy, Registry};

const BOOLEAN_PARAMETER: Code = Code::new("HOUSE_BOOLEAN_PARAMETER");

const DOCUMENTATION: &str = "
A parameter of type boolean.

A call such as `draw(true)` does not say what is true. Take an enum or an options object.
";

fn check(context: &Context<'_>, doc: DocId) {
    let (file, lowering) = (context.file(), context.lowering());
    let graph = lowering.graph(file.id);
    for written in file[doc].doc.params().filter_map(|param| param.ty.as_ref()) {
        // Lowering resolves names, so this sees through typedefs, in whichever file they are.
        let declared = graph.expand(lowering.lower(lowering.site(file.id, doc), written));
        if graph.non_nullish(declared) == Type::BOOLEAN {
            let message = "callers will pass a bare `true` or `false` here";
            let diagnostic = Diagnostic::new(BOOLEAN_PARAMETER, file.span(written.range), message);
            context.report(diagnostic.with_help("take an enum or an options object"));
        }
    }
}

fn registry() -> Registry {
    let pass = Pass::new("booleanParameters", DOCUMENTATION)
        .in_groups(["houseRules"])
        .reports([Policy::warning(BOOLEAN_PARAMETER)])
        .needs(Need::DeclaredTypes)
        .on_doc(check);
    Registry::default().with_group(Group::new("houseRules", "Our team's rules.")).with_pass(pass)
}

#[test]
fn a_boolean_behind_a_typedef_is_found() {
    use jsc_lite::{Checker, Input, Options};
    let inputs = [
        Input::text("types.js", "/** @typedef {boolean} */ let Filled;"),
        Input::text("draw.js", "/** @param {number} x\n @param {Filled=} y */ function f(x, y) {}"),
    ];
    let report = Checker::with_registry(Options::default(), registry()).check(&inputs).unwrap();
    let lines = report.findings().iter().map(|it| report.locate(it.diagnostic.span).start.line);
    assert_eq!(lines.collect::<Vec<_>>(), [2]);
}
