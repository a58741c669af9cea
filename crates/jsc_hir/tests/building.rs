//! Snapshots of files in arenas, and properties that hold for any input.

use std::fmt::Write;

use jsc_diagnostics::{FileId, TextRange};
use jsc_hir::{
    BindingId, BuildOptions, ClassId, DocId, ExprKind, File, FileRole, FunctionId, Node,
    PatternKind, Source, StmtKind,
};
use rustc_hash::FxHashSet;

fn build_with(path: &str, text: &str, options: &BuildOptions) -> File {
    let source = Source { path: path.into(), text: text.to_owned().into(), role: FileRole::Code };
    File::build(FileId::new(0), source, options)
}

fn build(text: &str) -> File {
    build_with("input.js", text, &BuildOptions::default())
}

/// Every node that can be reached, parents first, with its depth.
fn nodes(file: &File) -> Vec<(Node, usize)> {
    let mut pending: Vec<_> = file.body.iter().rev().map(|&id| (Node::Stmt(id), 0)).collect();
    let mut found = Vec::new();
    while let Some((node, depth)) = pending.pop() {
        found.push((node, depth));
        let siblings = pending.len();
        file.for_each_child(node, |child| pending.push((child, depth + 1)));
        pending[siblings..].reverse();
    }
    found
}

fn variant(value: &impl std::fmt::Debug) -> String {
    format!("{value:?}").chars().take_while(char::is_ascii_alphanumeric).collect()
}

fn excerpt(file: &File, range: TextRange) -> String {
    file.text(range).lines().next().unwrap_or_default().chars().take(32).collect()
}

fn doc(label: &str, doc: Option<DocId>) -> String {
    doc.map_or(String::new(), |doc| format!(" {label}=d{}", doc.into_raw()))
}

fn binding(binding: Option<BindingId>) -> String {
    binding.map_or(String::new(), |binding| format!(" b{}", binding.into_raw()))
}

fn function(file: &File, id: FunctionId) -> String {
    let it = &file[id];
    let flags: String = it.flags.iter_names().map(|(name, _)| format!(" {name}")).collect();
    let docs = doc("function", it.doc) + &doc("return", it.return_doc);
    format!(" {:?} s{}{}{flags}{docs}", it.kind, it.scope.into_raw(), binding(it.binding))
}

fn class(file: &File, id: ClassId) -> String {
    format!(
        " s{}{}{}",
        file[id].scope.into_raw(),
        binding(file[id].binding),
        doc("class", file[id].doc)
    )
}

fn describe(file: &File, node: Node) -> String {
    match node {
        Node::Stmt(id) => {
            let detail = match &file[id].kind {
                StmtKind::Function(it) => function(file, *it),
                StmtKind::Class(it) => class(file, *it),
                StmtKind::Var { declarators, .. } => {
                    declarators.iter().map(|it| doc("declarator", it.doc)).collect()
                }
                StmtKind::Export(export) => format!(" {}", variant(export)),
                _ => String::new(),
            };
            format!("{}Stmt{detail}{}", variant(&file[id].kind), doc("doc", file[id].doc))
        }
        Node::Expr(id) => {
            let detail = match &file[id].kind {
                ExprKind::Name { binding: it, .. } => binding(*it),
                ExprKind::Function(it) => function(file, *it),
                ExprKind::Class(it) => class(file, *it),
                ExprKind::Assign { doc: it, .. } => doc("doc", *it),
                ExprKind::Cast { doc: it, .. } | ExprKind::Lends { doc: it, .. } => {
                    doc("doc", Some(*it))
                }
                _ => String::new(),
            };
            variant(&file[id].kind) + &detail
        }
        Node::Pattern(id) => {
            let it = &file[id];
            let declared = if let PatternKind::Binding(id) = it.kind { Some(id) } else { None };
            let (rest, optional) =
                (if it.rest { " rest" } else { "" }, if it.optional { " optional" } else { "" });
            format!(
                "{}Pattern{}{rest}{optional}{}",
                variant(&it.kind),
                binding(declared),
                doc("doc", it.doc)
            )
        }
        Node::Property(id) => {
            let it = &file[id];
            let place = if it.is_static { " static" } else { "" };
            format!("{:?}Property {}{place}{}", it.kind, variant(&it.key), doc("doc", it.doc))
        }
    }
}

fn dump(file: &File) -> Result<String, std::fmt::Error> {
    let mut out = String::new();
    for (node, depth) in nodes(file) {
        let text = excerpt(file, file.range(node));
        writeln!(out, "{}{} «{text}»", "  ".repeat(depth), describe(file, node))?;
    }
    for (id, it) in file.bindings.iter() {
        let flags: String = it.flags.iter_names().map(|(name, _)| format!(" {name}")).collect();
        let (id, scope) = (id.into_raw(), it.scope.into_raw());
        writeln!(out, "b{id} {:?} {} s{scope} writes={}{flags}", it.kind, it.name, it.writes)?;
    }
    for (id, it) in file.docs.iter() {
        write!(out, "d{} {:?} s{} [{}]", id.into_raw(), it.doc.style, it.scope.into_raw(), it.doc)?;
        match it.owner {
            Some(owner) => {
                writeln!(out, " on {} «{}»", variant(&owner), excerpt(file, file.range(owner)))?
            }
            None => writeln!(out)?,
        }
    }
    for finding in &file.diagnostics {
        writeln!(out, "{} «{}»", finding.code, excerpt(file, finding.span.range))?;
    }
    Ok(out)
}

#[test]
fn fixtures() {
    insta::glob!("../../../test_data/hir", "build/*.{js,mjs}", |path| {
        let text = std::fs::read_to_string(path).unwrap();
        let file = build_with(path.to_str().unwrap(), &text, &BuildOptions::default());
        insta::with_settings!({
            snapshot_path => path.parent().unwrap(),
            snapshot_suffix => "",
            prepend_module_to_snapshot => false,
            omit_expression => true,
        }, {
            insta::assert_snapshot!(path.file_stem().unwrap().to_str().unwrap(), dump(&file).unwrap());
        });
    });
}

#[test]
fn extensions_decide_how_a_file_is_read() {
    let options = BuildOptions::default();
    assert!(build_with("a.mjs", "1;", &options).is_es_module);
    assert!(build_with("a.cjs", "return;", &options).diagnostics.is_empty());
    assert_eq!(build("return;").diagnostics.len(), 1);
}

#[test]
fn externs_tag_sets_the_role() {
    let file = build("/** @externs */ var a;");
    assert_eq!(file.source.role, FileRole::Externs);
    assert!(file.overview.is_some() && file[file.body[0]].doc.is_none());
}

#[test]
fn options_choose_which_faults_in_comments_count() {
    let text = "/** @api @private @public @type {} */ var a;";
    let mut options = BuildOptions::default();
    assert_eq!(build_with("a.js", text, &options).diagnostics.len(), 3);
    options.extra_annotations.push("api".into());
    assert_eq!(build_with("a.js", text, &options).diagnostics.len(), 2);
    options.typescript = true;
    assert_eq!(build_with("a.js", text, &options).diagnostics.len(), 1);
    assert_eq!(build(&format!("// @ts-check\n{text}")).diagnostics.len(), 1);
}

#[test]
fn long_strings_stay_distinct_and_module_names_stay_whole() {
    let long = "a".repeat(500);
    let file = build(&format!("['{long}x', '{long}y', `{long}x`]; goog.require('{long}');"));
    let strings = file.exprs.values().filter_map(|expr| match expr.kind {
        ExprKind::String(text) => Some(text),
        _ => None,
    });
    let [x, y, x_again, module] = strings.collect::<Vec<_>>()[..] else { panic!("four strings") };
    assert!(x.len() < 128 && x != y && x == x_again && module == long);
}

#[test]
fn long_chains_are_built() {
    const LINKS: usize = 50_000;
    for (link, end) in [("a + ", "a"), ("if (a) {} else ", "a"), ("a().", "b(a)")] {
        let file = build(&format!("let a; {}{end};", link.repeat(LINKS)));
        assert_eq!(file.diagnostics, [], "{link}");
        assert!(nodes(&file).iter().any(|&(_, depth)| depth >= LINKS), "{link}");
        assert!(
            file.exprs.values().all(|it| !matches!(it.kind, ExprKind::Name { binding: None, .. }))
        );
    }
}

#[test]
fn deep_flow_types_are_cut_off() {
    let file = build(&format!("// @flow\nlet a: A{};", "[]".repeat(500)));
    assert_eq!(file.diagnostics.len(), 1);
    assert!(file.diagnostics[0].message.contains("nested"));
}

#[test]
fn any_text_gives_a_tree_with_every_comment_once() {
    let seeds = [
        include_str!("../../../test_data/hir/build/comments.js"),
        include_str!("../../../test_data/hir/build/scopes.js"),
        include_str!("../../../test_data/hir/build/expressions.mjs"),
        include_str!("../../../test_data/hir/build/flow.js"),
    ];
    let noise = [
        "{",
        "}",
        "(",
        ")",
        "[",
        "<",
        ":",
        "=",
        "...",
        ",",
        "@",
        "é",
        "/** @type {T} */",
        "/** T */",
    ];
    let mut random = fastrand::Rng::with_seed(1);
    for _ in 0..1_000 {
        let mut pieces: Vec<&str> =
            random.choice(seeds).unwrap().split_inclusive([' ', '(', '.']).collect();
        for _ in 0..random.usize(1..12) {
            let at = random.usize(2..pieces.len());
            match random.bool() {
                true => drop(pieces.remove(at)),
                false => pieces.insert(at, random.choice(noise).unwrap()),
            }
        }
        let text = pieces.concat();
        let file = build(&text);

        let mut seen = FxHashSet::default();
        assert!(nodes(&file).into_iter().all(|(node, _)| seen.insert(node)), "{text}");
        let written = file
            .syntax
            .comments()
            .iter()
            .filter(|it| it.kind == jsc_syntax::SyntaxKind::DocComment);
        let parsed = file.docs.values().filter(|it| it.doc.style != jsc_jsdoc::DocStyle::Flow);
        assert!(written.map(|it| it.range).eq(parsed.map(|it| it.doc.range)), "{text}");
        for expr in file.exprs.values() {
            if let ExprKind::Name { name, binding: Some(binding) } = expr.kind {
                assert_eq!(file[binding].name, name, "{text}");
            }
        }
    }
}

#[test]
fn the_tree_can_be_had_again_with_the_same_options() {
    let text = "/* kept */ let a: number = 1;";
    let mut options = BuildOptions::default();
    options.flow = true;
    let source = Source { path: "a.js".into(), text: text.into(), role: FileRole::Code };
    let parse = File::build(FileId::new(0), source, &options).parse();
    assert_eq!((parse.syntax().text().as_str(), parse.errors()), (text, &[][..]));
}

#[test]
fn a_flood_of_one_fault_is_cut_short_and_hides_no_other() {
    let file = build(&("/** @nonsense */;".repeat(10_500) + "let a; let a;"));
    let [flood @ .., other] = &file.diagnostics[..] else { panic!("no fault is reported") };
    assert_eq!((flood.len(), other.code), (10_000, jsc_syntax::REDECLARED_VARIABLE_ERROR));
    assert!(flood[9_999].help.as_ref().unwrap().ends_with("later ones are not shown"));
}

#[test]
fn a_comment_past_the_size_limit_is_one_fault() {
    let file = build(&format!("/**{} */ let a;", "\n@const".repeat(1 << 20)));
    let messages: Vec<_> = file.diagnostics.iter().map(|fault| &fault.message).collect();
    assert_eq!(messages, ["this comment is longer than 4 MiB, so it is not read"]);
}

#[test]
fn comments_past_the_limit_of_types_are_one_fault() {
    let comment = format!("/** @type {{{}*}} */ var a;", "*|".repeat(400_000));
    let file = build(&comment.repeat(4));
    let messages: Vec<_> = file.diagnostics.iter().map(|fault| &fault.message).collect();
    assert_eq!(
        messages,
        ["this file has more than 1000000 types in comments, so no more are read"]
    );
    let are_read: Vec<_> = file.docs.values().map(|it| it.doc.declared_type().is_some()).collect();
    assert_eq!(are_read, [true, true, false, false]);
}
