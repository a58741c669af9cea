//! Skimming imports and exports.

use jsc_diagnostics::Name;

use super::outline::Skimmer;
use super::{ItemFlags, ItemKind, Target};
use crate::Ident;
use crate::lexer::TokenKind;
use crate::types::Parsed;

/// A name in the other module, if it is not the whole, and the name that it gets.
type Renaming = (Option<Name>, Ident);

fn target(module: Option<Name>, path: impl IntoIterator<Item = Name>) -> Box<Target> {
    Box::new(Target { module, path: path.into_iter().collect() })
}

impl Skimmer<'_> {
    pub(super) fn import(&mut self, flags: ItemFlags) -> Parsed<()> {
        self.parser.bump();
        let next = self.parser.peek();
        let is_name = next.is(b',')
            || next.is(b'=')
            || self.parser.spelling(next) == "from"
                && self.parser.after(next).kind == TokenKind::String;
        self.parser.eat_if(self.parser.at_word("type") && !is_name);
        let mut names = Vec::new();
        if self.parser.token.kind == TokenKind::Word {
            let name = self.parser.ident()?;
            if self.parser.eat(b'=') {
                return self.import_assignment(name, flags);
            }
            names.push((Some(Name::from("default")), name));
            self.parser.eat(b',');
        }
        self.outline.is_module |= self.block == 0;
        names.extend(self.renamings()?);
        self.parser.eat_word("from");
        let module = self.specifier(false)?.name;
        for (imported, name) in names {
            self.add(
                ItemKind::Import(target(Some(module), imported)),
                name,
                flags,
                self.parser.end,
            );
        }
        Ok(())
    }

    /// `require('a')` or `a.b`, after `import name =`.
    fn import_assignment(&mut self, name: Ident, flags: ItemFlags) -> Parsed<()> {
        let imported = if self.parser.at_word("require") && self.parser.peek().is(b'(') {
            self.outline.is_module |= self.block == 0;
            self.parser.bump();
            self.parser.bump();
            let module = self.specifier(true)?.name;
            self.parser.expect(b')')?;
            target(Some(module), [])
        } else {
            target(None, self.parser.path()?.segments)
        };
        self.add(ItemKind::Import(imported), name, flags, self.parser.end);
        Ok(())
    }

    /// The string, and any attributes after it.
    fn specifier(&mut self, is_required: bool) -> Parsed<Ident> {
        let specifier = self.parser.string()?;
        self.outline.specifiers.push((specifier, is_required));
        if (self.parser.at_word("with") || self.parser.at_word("assert"))
            && self.parser.peek().is(b'{')
        {
            self.parser.bump();
            self.parser.skip_group()?;
        }
        Ok(specifier)
    }

    /// `* as a`, `{a, b as c}` or nothing.
    fn renamings(&mut self) -> Parsed<Vec<Renaming>> {
        let name = |parser: &mut crate::types::TypeParser| match parser.token.kind {
            TokenKind::String => parser.string(),
            _ => parser.ident(),
        };
        if self.parser.eat(b'*') {
            self.parser.eat_word("as");
            return Ok(vec![(None, name(&mut self.parser)?)]);
        }
        if !self.parser.eat(b'{') {
            return Ok(Vec::new());
        }
        self.parser.list(b'}', |parser| {
            let mut words = Vec::new();
            while words.is_empty() || words.len() < 4 && !parser.at(b',') && !parser.at(b'}') {
                words.push(name(parser)?);
            }
            // Any of the words may be `type` or `as`, so only their number tells which is which.
            let from = words[1 - words.len() % 2];
            Ok((Some(from.name), words[words.len() - 1]))
        })
    }

    /// What follows `export`, unless that is a declaration.
    pub(super) fn export(&mut self) -> Parsed<bool> {
        let next = self.parser.peek();
        self.parser.eat_if(self.parser.at_word("type") && (next.is(b'{') || next.is(b'*')));
        let plain = ItemFlags::empty();
        if self.parser.eat_word("as") {
            self.parser.eat_word("namespace");
            let name = self.parser.ident()?;
            self.add(ItemKind::GlobalName, name, plain, self.parser.end);
            return Ok(true);
        }
        if self.parser.at(b'=') {
            let name = Ident { name: Name::from(""), range: self.parser.bump().range() };
            let start = self.parser.end;
            match self.named_value()? {
                Some(named) => _ = self.add(ItemKind::ExportAssignment(named), name, plain, start),
                None => self.export_value(name, start, self.parser.end),
            }
        } else if self.parser.at(b'*') && self.parser.spelling(self.parser.peek()) == "from" {
            self.parser.bump();
            self.parser.bump();
            let module = self.specifier(false)?;
            self.add(ItemKind::ExportAll, module, plain, self.parser.end);
        } else if self.parser.at(b'*') || self.parser.at(b'{') {
            let names = self.renamings()?;
            let module = self.parser.eat_word("from").then(|| self.specifier(false)).transpose()?;
            for (local, name) in names {
                let exported = target(module.map(|it| it.name), local);
                self.add(ItemKind::Export(exported), name, plain, self.parser.end);
            }
        } else {
            return Ok(false);
        }
        *self.block_flags() |= ItemFlags::LISTS_EXPORTS;
        Ok(true)
    }

    pub(super) fn default_expression(&mut self) -> Parsed<()> {
        let name = Ident { name: Name::from("default"), range: self.parser.token.range() };
        let start = self.parser.end;
        let kind = self.named_value()?.map_or(ItemKind::Expression, ItemKind::Export);
        self.add(kind, name, ItemFlags::EXPORTED, start);
        *self.block_flags() |= ItemFlags::LISTS_EXPORTS;
        Ok(())
    }

    /// Goes past an expression, and gives what it names if it is just a dotted name.
    fn named_value(&mut self) -> Parsed<Option<Box<Target>>> {
        let start = self.parser.end;
        let path = self.parser.path().ok();
        self.parser.resume_at(start);
        self.parser.skip_until(b"", false)?;
        let whole = path.filter(|it| usize::from(it.range.end()) == self.parser.end);
        Ok(whole.map(|it| target(None, it.segments)))
    }
}
