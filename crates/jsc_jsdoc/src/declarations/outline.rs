//! Skimming statements for the names that they declare.

use std::sync::OnceLock;

use jsc_diagnostics::{Name, TextRange};

use super::{Item, ItemFlags, ItemKind, Language, Outline, Target};
use crate::lexer::{TokenKind, range};
use crate::types::{Host, Parsed, TypeParser};
use crate::{DocError, DocErrorKind, Ident, MAX_TYPE_DEPTH};

/// A file with more faults than this is not what its name says, and is read no further.
const ERROR_LIMIT: usize = 20;

pub(super) struct Skimmer<'a> {
    pub(super) parser: TypeParser<'a>,
    pub(super) outline: Outline,
    /// The position of the item whose block is being read.
    pub(super) block: u32,
    depth: usize,
}

pub(super) fn skim(text: &str, language: Language) -> Outline {
    let start = if text.starts_with("#!") { text.find('\n').unwrap_or(text.len()) } else { 0 };
    let (items, specifiers, errors) = Default::default();
    let outline = Outline { language, items, is_module: false, specifiers, errors };
    let parser = TypeParser::hosted(text, start, language.host());
    let mut skimmer = Skimmer { parser, outline, block: 0, depth: 0 };
    let mut flags = ItemFlags::empty();
    flags.set(ItemFlags::AMBIENT, language == Language::Declarations);
    let nameless = Ident { name: Name::from(""), range: TextRange::default() };
    skimmer.add(ItemKind::File, nameless, flags, 0);
    if language == Language::Json {
        skimmer.export_value(nameless, 0, text.len());
    } else {
        skimmer.statements();
    }
    let Skimmer { parser, mut outline, .. } = skimmer;
    outline.specifiers.extend(parser.imported.into_iter().map(|it| (it, false)));
    outline.items.shrink_to_fit();
    outline
}

impl Skimmer<'_> {
    /// Adds an item whose text goes from `start` to the last token taken.
    pub(super) fn add(
        &mut self,
        kind: ItemKind,
        name: Ident,
        flags: ItemFlags,
        start: usize,
    ) -> u32 {
        let rest = range(start, self.parser.end);
        let item = Item { kind, name, parent: self.block, flags, rest, body: OnceLock::new() };
        let is_value = item.is_value() || flags.contains(ItemFlags::EXPORTED) && !item.is_type();
        if is_value && item.kind != ItemKind::Namespace || matches!(item.kind, ItemKind::Export(_))
        {
            self.mark_values();
        }
        self.outline.items.push(item);
        self.outline.items.len() as u32 - 1
    }

    fn mark_values(&mut self) {
        let mut block = self.block;
        while let Some(outer) = self.outline.items.get_mut(block as usize)
            && outer.kind == ItemKind::Namespace
        {
            outer.flags |= ItemFlags::HAS_VALUES;
            block = outer.parent;
        }
    }

    pub(super) fn block_flags(&mut self) -> &mut ItemFlags {
        &mut self.outline.items[self.block as usize].flags
    }

    /// Makes the expression from `start` to `end` all that the module exports.
    pub(super) fn export_value(&mut self, name: Ident, start: usize, end: usize) {
        let value = self.add(ItemKind::Expression, name, ItemFlags::empty(), start);
        self.outline.items[value as usize].rest = range(start, end);
        let target = Target { module: None, path: [name.name].into_iter().collect() };
        self.add(ItemKind::ExportAssignment(Box::new(target)), name, ItemFlags::empty(), end);
        *self.block_flags() |= ItemFlags::LISTS_EXPORTS;
        self.outline.is_module |= self.block == 0;
    }

    fn statements(&mut self) {
        while self.parser.token.kind != TokenKind::End && !(self.depth > 0 && self.parser.at(b'}'))
        {
            let start = self.parser.token.start;
            let Err(error) = self.statement() else { continue };
            if self.outline.errors.len() >= ERROR_LIMIT {
                let message =
                    format!("after {ERROR_LIMIT} faults, the rest of this file was not read");
                self.outline.errors.truncate(ERROR_LIMIT);
                self.outline.errors.push(DocError { message, ..*error });
                return self.parser.resume_at(self.parser.text.len());
            }
            self.outline.errors.push(*error);
            if self.parser.token.start == start && !self.parser.at(b'{') {
                self.parser.bump();
            }
            // A bracket that is left open has been reported, or follows from what has been.
            _ = self.parser.skip_until(b"", true);
        }
    }

    /// Whether `word` is at hand with another word after it on its line.
    fn at_keyword(&self, word: &str) -> bool {
        self.parser.at_word(word) && {
            let next = self.parser.peek();
            next.kind == TokenKind::Word && !next.starts_line
        }
    }

    fn eat_keyword(&mut self, word: &str) -> bool {
        self.parser.eat_if(self.at_keyword(word))
    }

    fn statement(&mut self) -> Parsed<()> {
        if self.parser.eat(b';') {
            return Ok(());
        }
        let mut flags = *self.block_flags() & ItemFlags::AMBIENT;
        self.parser.skip_decorators()?;
        if self.parser.eat_word("export") {
            self.outline.is_module |= self.block == 0;
            flags |= ItemFlags::EXPORTED;
            if self.export()? {
                return Ok(());
            }
            flags.set(ItemFlags::DEFAULT, self.parser.eat_word("default"));
            self.parser.skip_decorators()?;
        }
        if self.eat_keyword("declare") {
            flags |= ItemFlags::AMBIENT;
        }
        flags.set(ItemFlags::ABSTRACT, self.eat_keyword("abstract"));
        if self.parser.at_word("async") && self.parser.spelling(self.parser.peek()) == "function" {
            self.parser.bump();
        }
        self.declaration(flags)
    }

    fn declaration(&mut self, mut flags: ItemFlags) -> Parsed<()> {
        let (keyword, next) = (self.parser.spelling(self.parser.token), self.parser.peek());
        let has_name = next.kind == TokenKind::Word;
        match keyword {
            "function" => self.function(flags),
            "class" => self.with_members(ItemKind::Class, flags),
            "interface" if has_name => self.with_members(ItemKind::Interface, flags),
            _ if flags.contains(ItemFlags::DEFAULT) => self.default_expression(),
            "import" if !next.is(b'(') && !next.is(b'.') => self.import(flags),
            "type" if has_name => {
                self.parser.bump();
                let (name, start) = (self.parser.ident()?, self.parser.end);
                let skipped = self.parser.skip_until(b"", false);
                self.add(ItemKind::Alias, name, flags, start);
                skipped
            }
            "enum" => self.enumeration(flags),
            "const" if self.parser.spelling(next) == "enum" => {
                self.parser.bump();
                self.enumeration(flags | ItemFlags::CONST)
            }
            "var" | "let" | "const" => {
                flags.set(ItemFlags::CONST, keyword == "const");
                flags.set(ItemFlags::LEXICAL, keyword == "let");
                self.variables(flags)
            }
            "namespace" | "module" if has_name => {
                self.parser.bump();
                self.namespace(flags)
            }
            "module" if next.kind == TokenKind::String => {
                self.parser.bump();
                let name = self.parser.string()?;
                if self.outline.is_module && self.block == 0 {
                    self.outline.specifiers.push((name, false));
                }
                flags.set(ItemFlags::SHORTHAND, !self.parser.at(b'{'));
                let module = self.add(ItemKind::Module, name, flags, self.parser.end);
                if self.parser.at(b'{') { self.inside(module, Self::block) } else { Ok(()) }
            }
            "global" if next.is(b'{') => {
                let name = self.parser.ident()?;
                let global = self.add(ItemKind::Global, name, flags, self.parser.end);
                self.inside(global, Self::block)
            }
            _ if self.parser.host == Host::Source => self.code(),
            _ => self.parser.expected("a keyword"),
        }
    }

    /// A statement that declares nothing.
    fn code(&mut self) -> Parsed<()> {
        let start = self.parser.token.start;
        self.parser.skip_until(b"{", false)?;
        match self.parser.at(b'{') {
            true => self.parser.skip_code(),
            false if self.parser.token.start == start => self.parser.expected("a statement"),
            false => Ok(()),
        }
    }

    /// The name of a class or a function, which a default export may lack.
    fn own_name(&mut self, flags: ItemFlags) -> Parsed<Ident> {
        let is_named = self.parser.token.kind == TokenKind::Word
            && !self.parser.at_word("extends")
            && !self.parser.at_word("implements");
        if is_named || !flags.contains(ItemFlags::DEFAULT) {
            return self.parser.ident();
        }
        Ok(Ident { name: Name::from("default"), range: self.parser.token.range() })
    }

    fn function(&mut self, mut flags: ItemFlags) -> Parsed<()> {
        self.parser.bump();
        self.parser.eat(b'*');
        let (name, start) = (self.own_name(flags)?, self.parser.end);
        let skipped = self.parser.skip_until(b"{", false);
        flags.set(ItemFlags::IMPLEMENTATION, self.parser.at(b'{'));
        self.add(ItemKind::Function, name, flags, start);
        if self.parser.at(b'{') { self.parser.skip_code() } else { skipped }
    }

    fn with_members(&mut self, kind: ItemKind, flags: ItemFlags) -> Parsed<()> {
        self.parser.bump();
        let (name, start) = (self.own_name(flags)?, self.parser.end);
        let skipped =
            self.parser.skip_until(b"{", true).and_then(|()| match self.parser.at(b'{') {
                true => self.parser.skip_group(),
                false => self.parser.expected("`{`"),
            });
        self.add(kind, name, flags, start);
        skipped
    }

    fn variables(&mut self, flags: ItemFlags) -> Parsed<()> {
        self.parser.bump();
        loop {
            if self.parser.at(b'{') || self.parser.at(b'[') {
                self.pattern(flags)?;
                self.parser.skip_until(b",", true)?;
            } else {
                let (name, start) = (self.parser.ident()?, self.parser.end);
                let skipped = self.parser.skip_until(b",", true);
                self.add(ItemKind::Variable, name, flags, start);
                skipped?;
            }
            if !self.parser.eat(b',') {
                return Ok(());
            }
        }
    }

    /// Declares the names in a destructuring pattern, as values that no expression gives.
    fn pattern(&mut self, flags: ItemFlags) -> Parsed<()> {
        let mut depth = 0_usize;
        loop {
            match self.parser.token.kind {
                TokenKind::End => return self.parser.expected("the end of the pattern"),
                TokenKind::Mark(b'{' | b'[') => depth += 1,
                TokenKind::Mark(b'}' | b']') => depth -= 1,
                TokenKind::Mark(b'=') => {
                    self.parser.skip_until(b",", false)?;
                    continue;
                }
                TokenKind::Word if !self.parser.peek().is(b':') => {
                    let name = self.parser.ident()?;
                    self.add(ItemKind::Expression, name, flags, self.parser.end);
                    continue;
                }
                _ => {}
            }
            self.parser.bump();
            if depth == 0 {
                return Ok(());
            }
        }
    }

    /// `a.b { … }`
    fn namespace(&mut self, flags: ItemFlags) -> Parsed<()> {
        let name = self.parser.ident()?;
        let namespace = self.add(ItemKind::Namespace, name, flags, self.parser.end);
        self.inside(namespace, |this| match this.parser.eat(b'.') {
            true => this.namespace(flags | ItemFlags::EXPORTED),
            false => this.block(),
        })
    }

    pub(super) fn inside(
        &mut self,
        block: u32,
        read: impl FnOnce(&mut Self) -> Parsed<()>,
    ) -> Parsed<()> {
        if self.depth == MAX_TYPE_DEPTH {
            let message = format!("this block is nested more than {MAX_TYPE_DEPTH} levels deep");
            let place = self.parser.token.range();
            return Err(Box::new(DocError::new(DocErrorKind::TooDeep, place, message)));
        }
        let outer = std::mem::replace(&mut self.block, block);
        self.depth += 1;
        let result = jsc_diagnostics::with_stack(|| read(self));
        self.depth -= 1;
        self.block = outer;
        result
    }

    fn block(&mut self) -> Parsed<()> {
        self.parser.expect(b'{')?;
        self.statements();
        self.parser.expect(b'}')
    }
}
