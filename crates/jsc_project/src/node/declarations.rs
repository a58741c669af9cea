//! The names that a TypeScript file declares for all others. Their types are not read.

use jsc_diagnostics::Name;
use jsc_hir::AmbientDeclaration;
use logos::Logos;

use crate::{Charset, Input};

/// All that is kept of a TypeScript file.
#[derive(Debug)]
pub(crate) struct DeclarationFile {
    pub(super) declared: Vec<Declared>,
    pub(super) references: Vec<Reference>,
}

impl DeclarationFile {
    /// One that cannot be read declares nothing.
    pub(super) fn read(input: &Input) -> Self {
        let text = input.load(Charset::default()).unwrap_or_default().text;
        Self { declared: scan(&text), references: references(&text) }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Logos)]
#[logos(skip r"\s+")]
#[logos(skip(r"//[^\n]*", allow_greedy = true))]
enum Token<'a> {
    #[regex(r"[A-Za-z0-9_$\u{80}-\u{10ffff}&&[^\s]]+")]
    Word(&'a str),
    #[regex(r#""([^"\\\n]|\\.)*"|'([^'\\\n]|\\.)*'|`([^`\\]|\\.)*`"#, |lexer| &lexer.slice()[1..lexer.slice().len() - 1])]
    Text(&'a str),
    #[token("/*", |lexer| {
        let rest = lexer.remainder();
        lexer.bump(memchr::memmem::find(rest.as_bytes(), b"*/").map_or(rest.len(), |end| end + 2));
        logos::Skip
    })]
    Comment,
    #[token("=>")]
    Arrow,
    #[regex(r"[{}()\[\]<>;:,?=.]", |lexer| lexer.slice().as_bytes()[0])]
    Mark(u8),
}

/// One thing that a file declares.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Declared {
    Global(AmbientDeclaration),
    /// `declare module 'pattern'`
    Module(Name),
}

/// What a pair of brackets holds.
#[derive(Clone, Copy, PartialEq)]
enum Block<'a> {
    /// The top level, whose names are global unless the file turns out to be a module.
    File,
    Global,
    Module,
    Namespace(&'a str),
    Interface(&'a str),
    Other,
}

fn scan(text: &str) -> Vec<Declared> {
    use Token::{Mark, Text, Word};
    let tokens: Vec<Token> = Token::lexer(text).flatten().collect();
    let (mut global, mut top_level) = (Vec::new(), Vec::new());
    let mut modules = Vec::new();
    let mut is_module = false;
    // Each open block, and whether it is inside `global { … }`.
    let mut blocks: Vec<(Block, bool)> = Vec::new();
    let mut next_block = Block::Other;
    let (mut angles, mut is_in_variables) = (0_usize, false);
    for position in 0..tokens.len() {
        let (block, is_global) = blocks.last().copied().unwrap_or((Block::File, false));
        let found = if is_global { &mut global } else { &mut top_level };
        let mut declare = |declared| match (block, declared) {
            (Block::File | Block::Global, _) => found.push(declared),
            (
                Block::Namespace(owner),
                AmbientDeclaration::Name(name) | AmbientDeclaration::Function(name),
            ) => {
                found.push(AmbientDeclaration::Member {
                    owner: owner.into(),
                    name,
                    is_static: true,
                });
            }
            _ => {}
        };
        let is_outermost = matches!(block, Block::File | Block::Global);
        match (block, &tokens[position..]) {
            (_, [Mark(b'{'), ..]) if angles == 0 => {
                let opened = std::mem::replace(&mut next_block, Block::Other);
                blocks.push((opened, is_global || opened == Block::Global));
            }
            (_, [Mark(b'{' | b'(' | b'['), ..]) => blocks.push((Block::Other, is_global)),
            (_, [Mark(b'}' | b')' | b']'), ..]) => _ = blocks.pop(),
            (Block::Other, _) => {}
            (_, [Mark(b'<'), ..]) => angles += 1,
            (_, [Mark(b'>'), ..]) => angles = angles.saturating_sub(1),
            (_, [Mark(b';'), ..]) => {
                (angles, is_in_variables, next_block) = (0, false, Block::Other)
            }
            (
                Block::Interface(owner),
                [Word(name) | Text(name), Mark(b':' | b'?' | b'(' | b'<'), ..],
            ) => {
                let is_type = matches!(tokens[position - 1], Mark(b':' | b'.') | Token::Arrow);
                if angles == 0 && !is_type && *name != "new" && is_identifier(name) {
                    found.push(AmbientDeclaration::Member {
                        owner: owner.into(),
                        name: Name::from(name),
                        is_static: false,
                    });
                }
            }
            (Block::Interface(_), _) => {}
            (_, [Word("global"), Mark(b'{'), ..]) => next_block = Block::Global,
            (Block::File, [Word("module"), Text(pattern), ..]) => {
                next_block = Block::Module;
                modules.push(Declared::Module(Name::from(pattern)));
            }
            (Block::File, [Word("as"), Word("namespace"), Word(name), ..]) => {
                global.push(AmbientDeclaration::Name(Name::from(name)))
            }
            (Block::File, [Word("import"), Mark(b'(' | b'.'), ..]) => {}
            (Block::File, [Word("import" | "export"), ..]) => is_module = true,
            (_, [Word("function"), Word(name), ..]) => {
                declare(AmbientDeclaration::Function(Name::from(name)))
            }
            (_, [Word("const"), Word("enum"), ..]) => {}
            (
                _,
                [
                    Word(
                        keyword @ ("var" | "let" | "const" | "class" | "enum" | "type"
                        | "interface" | "namespace" | "module"),
                    ),
                    Word(name),
                    ..,
                ],
            ) if angles == 0 => {
                declare(AmbientDeclaration::Name(Name::from(name)));
                is_in_variables = matches!(*keyword, "var" | "let" | "const");
                next_block = match *keyword {
                    "interface" if is_outermost => Block::Interface(name),
                    "namespace" | "module" if is_outermost => Block::Namespace(name),
                    _ => Block::Other,
                };
            }
            (_, [Mark(b','), Word(name), ..]) if is_in_variables && angles == 0 => {
                declare(AmbientDeclaration::Name(Name::from(name)))
            }
            _ => {}
        }
    }
    if !is_module {
        global.append(&mut top_level);
    }
    modules.into_iter().chain(global.into_iter().map(Declared::Global)).collect()
}

/// Whether `name` can follow a dot.
fn is_identifier(name: &str) -> bool {
    name.starts_with(|it: char| !it.is_numeric())
        && name.chars().all(|it| it.is_alphanumeric() || matches!(it, '_' | '$'))
}

/// What a `/// <reference … />` comment points to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Reference {
    Path(Name),
    Types(Name),
}

pub(super) fn references(text: &str) -> Vec<Reference> {
    memchr::memmem::find_iter(text.as_bytes(), b"<reference ")
        .filter_map(|at| {
            text[..at].trim_end_matches([' ', '\t']).strip_suffix("///")?;
            let tag = text[at + 1..].split(['<', '>', '\n']).next()?;
            let mut parts = tag.split(['"', '\'']);
            let (key, value) = (parts.next()?, parts.next()?);
            match key.trim_start_matches("reference").trim_matches([' ', '=']) {
                "path" => Some(Reference::Path(value.into())),
                "types" => Some(Reference::Types(value.into())),
                _ => None,
            }
        })
        .collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[track_caller]
    fn check(text: &str, expected: &str) {
        use AmbientDeclaration::{Function, Member, Name};
        let names = scan(text).into_iter().map(|declared| match declared {
            Declared::Global(Name(name)) => name.to_string(),
            Declared::Global(Function(name)) => format!("{name}()"),
            Declared::Global(Member { owner, name, is_static: true }) => format!("{owner}.{name}"),
            Declared::Global(Member { owner, name, .. }) => format!("{owner}#{name}"),
            Declared::Global(other) => format!("{other:?}"),
            Declared::Module(pattern) => format!("'{pattern}'"),
        });
        assert_eq!(names.collect::<Vec<_>>().join(" "), expected);
    }

    #[test]
    fn a_script_declares_its_top_level() {
        check(
            "declare var a: Map<K, V>, b: {c: 1}; /* var d */ declare function e(f: 1): void",
            "a b e()",
        );
        check("type A = import('a').B\ndeclare const enum C { d }\n// var e", "A C");
        check("declare namespace A { const b: 1; interface C { d: 1 } }", "A A.b A.C");
    }

    #[test]
    fn a_module_declares_only_what_it_calls_global() {
        check("declare var a: 1; declare global { var b: 1 } export as namespace C", "b C");
        check(
            "declare module '*.css' { export const a: 1; global { var b: 1 } } type C = 1",
            "'*.css' b C",
        );
    }

    #[test]
    fn an_interface_declares_its_members() {
        check(
            "interface A<T extends {x: 1}> { b?: Set<T>; readonly c: () => Map<K, V>\n d<U>(e: U): void }",
            "A A#b A#c A#d",
        );
    }
}
