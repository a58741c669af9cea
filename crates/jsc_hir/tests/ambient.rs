//! How ambient declarations merge with each other and with the built-ins.

use jsc_hir::AmbientDeclaration::{self, Function, Member, Name};
use jsc_hir::{BuiltIn, LinkOptions, Meaning, Program, SymbolId};

const BUILT_INS: [BuiltIn; 3] = [
    BuiltIn { name: "Box", source: "/** @constructor */ function Box() {} Box.prototype.size;" },
    BuiltIn { name: "Tools", source: "const Tools = {};" },
    BuiltIn { name: "open", source: "function open() {}" },
];

fn link(declarations: &[AmbientDeclaration]) -> Program {
    let mut options = LinkOptions::default();
    declarations.iter().for_each(|&declaration| options.ambient.declare(declaration));
    Program::link(Vec::new(), BUILT_INS.into(), &options)
}

fn find(program: &Program, dotted: &str) -> Option<SymbolId> {
    let path: Vec<_> = dotted.split('.').map(Into::into).collect();
    program.resolve_path(program.built_in(path[0])?, &path[1..], Meaning::Value)
}

#[test]
fn a_built_in_gains_the_members_that_it_lacks_and_no_text() {
    let member = |owner: &str, name: &str, is_static| Member {
        owner: owner.into(),
        name: name.into(),
        is_static,
    };
    let program = link(&[
        Name("Box".into()),
        member("Box", "size", false),
        member("Box", "weight", false),
        member("Box", "weight", false),
        member("Box", "of", true),
        member("Tools", "saw", false),
    ]);
    for path in ["Box.prototype.size", "Box.prototype.weight", "Box.of", "Tools.saw"] {
        assert_eq!(program.symbol(find(&program, path).unwrap()).declarations.len(), 1, "{path}");
    }
    assert_eq!(find(&program, "Box.weight"), None);
    assert_eq!(
        program.file(program.built_in_file("Box").unwrap()).source.text,
        BUILT_INS[0].source
    );
}

#[test]
fn a_new_name_and_an_overloaded_function_are_like_imports_that_are_not_read() {
    let program = link(&[Name("process".into()), Function("open".into()), Name("Tools".into())]);
    let is_unread = |name| {
        let symbol = find(&program, name).unwrap();
        program.is_imported(symbol) && program.target(symbol, Meaning::Value).is_none()
    };
    assert_eq!(["process", "open", "Tools"].map(is_unread), [true, true, false]);
}
