//! The lowered type of each declaration in `test_data/lower`.

use std::fmt::Write;

use jsc_lower::{Database, Definition};
use jsc_types::Spelling;

fn check(text: &str) -> String {
    let program = crate::link(text);
    let database = Database::new(&program, Default::default(), None);
    let lowering = database.session();
    let mut shown = String::new();
    for file in program.files() {
        let graph = lowering.graph(file.id);
        let spell = |ty| graph.spell(ty, Spelling::Annotation);
        for (id, symbol) in program.symbols(file.id) {
            if symbol.declarations.iter().all(|it| it.function.is_some() && symbol.parent.is_none())
            {
                continue;
            }
            let description = match lowering.definition(id) {
                Some(Definition::Alias(..)) => format!("= {}", spell(lowering.aliased_type(id))),
                Some(Definition::Class(_)) => {
                    let class = lowering.class_of(id);
                    let supertypes: Vec<String> = class.supertypes().map(spell).collect();
                    let constructor =
                        graph.signatures(lowering.value(id, graph.rules).ty)[0].clone();
                    let flags: Vec<&str> = class.flags.iter_names().map(|(name, _)| name).collect();
                    format!(
                        "class {flags:?} inherits {supertypes:?} {}",
                        spell(graph.function(constructor))
                    )
                }
                _ => format!(": {}", spell(lowering.value(id, graph.rules).ty)),
            };
            writeln!(shown, "{} {description}", program.qualified_name(id)).unwrap();
        }
    }
    shown
}

#[test]
fn fixtures() {
    insta::glob!("../../../../test_data/lower", "*.js", |path| {
        let mut settings = insta::Settings::clone_current();
        settings.set_snapshot_path(path.parent().unwrap());
        settings.set_prepend_module_to_snapshot(false);
        settings.set_omit_expression(true);
        settings.remove_snapshot_suffix();
        let name = path.file_stem().unwrap().to_str().unwrap();
        settings
            .bind(|| insta::assert_snapshot!(name, check(&std::fs::read_to_string(path).unwrap())));
    });
}
