//! Parsing one declaration.

use jsc_diagnostics::{Name, TextRange};

use super::{Body, DeclaredMember, Item, ItemFlags, ItemKind, MemberKind};
use crate::lexer::{TokenKind, range};
use crate::types::{Host, Parsed, TypeParser};
use crate::{
    Annotation, Doc, DocError, DocFlags, DocStyle, FunctionType, Ident, Member, MemberKey,
    ObjectType, TypeExpr, TypeExprKind, Variance,
};

/// The words that may come before the key of a member, but for `static`.
const MODIFIERS: [(&str, DocFlags); 9] = [
    ("readonly", DocFlags::READONLY),
    ("private", DocFlags::PRIVATE),
    ("protected", DocFlags::PROTECTED),
    ("public", DocFlags::PUBLIC),
    ("abstract", DocFlags::ABSTRACT),
    ("override", DocFlags::empty()),
    ("declare", DocFlags::empty()),
    ("accessor", DocFlags::empty()),
    ("async", DocFlags::empty()),
];

struct Reader<'a> {
    parser: TypeParser<'a>,
    stated: Annotation,
    members: Vec<DeclaredMember>,
    errors: Vec<DocError>,
}

pub(super) fn parse(item: &Item, text: &str, host: Host) -> Body {
    let parser =
        TypeParser::hosted(&text[..item.rest.end().into()], item.rest.start().into(), host);
    let (stated, members, errors) = Default::default();
    let mut reader = Reader { parser, stated, members, errors };
    if let Err(error) = reader.item(item) {
        reader.errors.push(*error);
        let unread = TypeExpr { kind: TypeExprKind::Unmodelled(Box::default()), range: item.rest };
        match item.kind {
            ItemKind::Class | ItemKind::Interface => {}
            ItemKind::Alias => reader.stated.names_type(item.name, unread, item.rest),
            _ => reader.stated.has_type(unread),
        }
    }
    let Reader { stated, members, errors, .. } = reader;
    let mut flags = DocFlags::empty();
    flags.set(DocFlags::ABSTRACT, item.flags.contains(ItemFlags::ABSTRACT));
    flags.set(DocFlags::INTERFACE | DocFlags::RECORD, item.kind == ItemKind::Interface);
    let mut by_key: Vec<u32> = (0..members.len() as u32).collect();
    let is_computed = |it: &u32| members[*it as usize].name.name.starts_with('[');
    let computed = by_key.iter().copied().filter(is_computed).collect();
    by_key.sort_by_key(|&it| members[it as usize].name.name.as_char_ptr());
    Body { doc: finish(stated, flags, item.rest), members, errors, by_key, computed }
}

fn finish(stated: Annotation, flags: DocFlags, range: TextRange) -> Doc {
    let doc = stated.finish(DocStyle::Inline).unwrap_or_else(|| Doc::empty(range));
    Doc { flags: doc.flags | flags, ..doc }
}

impl Reader<'_> {
    fn item(&mut self, item: &Item) -> Parsed<()> {
        let parser = &mut self.parser;
        let ty = match item.kind {
            ItemKind::Variable => parser.variable_type(item.flags.contains(ItemFlags::CONST))?,
            ItemKind::Expression => Some(parser.value_type(false)?),
            ItemKind::Function => Some(parser.function_type()?),
            ItemKind::Alias => {
                self.type_parameters()?;
                self.parser.expect(b'=')?;
                let ty = self.parser.enclosed_type()?;
                self.parser.expect_end()?;
                self.stated.names_type(item.name, ty, item.rest);
                return Ok(());
            }
            ItemKind::Class | ItemKind::Interface => return self.with_members(&item.kind),
            _ => return Ok(()),
        };
        parser.expect_end()?;
        ty.into_iter().for_each(|ty| self.stated.has_type(ty));
        Ok(())
    }

    fn type_parameters(&mut self) -> Parsed<()> {
        let start = self.parser.token.start;
        if self.parser.eat(b'<') {
            let parameters = self.parser.list(b'>', TypeParser::type_parameter)?;
            self.stated.has_type_parameters(parameters, range(start, self.parser.end));
        }
        Ok(())
    }

    fn with_members(&mut self, kind: &ItemKind) -> Parsed<()> {
        self.type_parameters()?;
        for (word, state) in [
            ("extends", Annotation::extends as fn(&mut _, _)),
            ("implements", Annotation::implements),
        ] {
            let mut goes_on = self.parser.eat_word(word);
            while goes_on {
                state(&mut self.stated, self.parser.supertype()?);
                goes_on = self.parser.eat(b',');
            }
        }
        self.parser.expect(b'{')?;
        while !self.parser.eat(b'}') {
            let start = self.parser.token.start;
            if self.parser.eat(b';') || self.parser.eat(b',') {
                continue;
            }
            if let Err(error) = self.member(*kind == ItemKind::Class) {
                self.parser.resume_at(start);
                if self.parser.skip_until(b"", false).is_err() || self.parser.token.start == start {
                    return Err(error);
                }
                self.errors.push(*error);
            }
        }
        Ok(())
    }

    /// Its modifiers, and whether `static` is among them.
    fn modifiers(&mut self) -> (DocFlags, bool) {
        let (mut flags, mut is_static) = (DocFlags::empty(), false);
        loop {
            match MODIFIERS.iter().find(|it| self.parser.at_modifier(it.0)) {
                Some(&(_, flag)) => flags |= flag,
                None if self.parser.at_modifier("static") => is_static = true,
                None => return (flags, is_static),
            }
            self.parser.bump();
        }
    }

    fn member(&mut self, is_in_class: bool) -> Parsed<()> {
        self.parser.skip_decorators()?;
        if self.parser.at_word("static") && self.parser.peek().is(b'{') {
            self.parser.bump();
            return self.parser.skip_code();
        }
        let (mut flags, is_static) = self.modifiers();
        let parser = &mut self.parser;
        let accessors = [("get", MemberKind::Getter), ("set", MemberKind::Setter)];
        let accessor = accessors.into_iter().find(|it| parser.at_modifier(it.0)).map(|it| it.1);
        parser.eat_if(accessor.is_some() || parser.at(b'*'));
        let first = parser.token;
        let key = match first.kind {
            TokenKind::Mark(b'#') => {
                flags |= DocFlags::PRIVATE;
                parser.bump();
                let name = Name::from(&format!("#{}", parser.ident()?.name));
                MemberKey::Name(Ident { name, range: range(first.start, parser.end) })
            }
            TokenKind::Word if is_in_class => MemberKey::Name(parser.ident()?),
            _ => parser.member_key()?,
        };
        let is_optional = parser.eat(b'?');
        let is_function = parser.at(b'(') || parser.at(b'<');
        let kind = match &key {
            MemberKey::Index(_) => MemberKind::Index,
            MemberKey::Name(_) if !is_function => MemberKind::Property,
            MemberKey::Name(it) if is_in_class && it.name == "constructor" => {
                MemberKind::Constructor
            }
            MemberKey::Name(_) => accessor.unwrap_or(MemberKind::Method),
            _ => MemberKind::Signature,
        };
        let name = match (&key, kind.key()) {
            (MemberKey::Name(name), None) => *name,
            (_, key) => Ident { name: Name::from(key.unwrap_or_default()), range: first.range() },
        };
        let ty = parser.member_type(kind, key, flags.contains(DocFlags::READONLY))?;
        let has_code = is_function && parser.at(b'{');
        if has_code {
            parser.skip_code()?;
        } else if !(parser.at(b';')
            || parser.at(b',')
            || parser.at(b'}')
            || parser.token.starts_line)
        {
            return parser.expected("`;`");
        }
        let is_overloaded = (self.members.last()).is_some_and(|it| {
            (it.kind, it.name.name, it.is_static) == (kind, name.name, is_static)
        });
        if !(has_code && is_overloaded) {
            self.add(kind, name, ty, flags, [is_static, is_optional]);
        }
        for (param, flags) in std::mem::take(&mut self.parser.parameter_properties) {
            let Some(name) = param.name else { continue };
            self.add(MemberKind::Property, name, param.ty, flags, [false, param.optional]);
        }
        Ok(())
    }

    fn add(
        &mut self,
        kind: MemberKind,
        name: Ident,
        ty: Option<TypeExpr>,
        flags: DocFlags,
        [is_static, is_optional]: [bool; 2],
    ) {
        let doc = finish(ty.map(Annotation::of_type).unwrap_or_default(), flags, name.range);
        self.members.push(DeclaredMember { kind, name, doc, is_static, is_optional });
    }
}

impl TypeParser<'_> {
    /// What follows `extends` or `implements`. In code that may be any expression.
    fn supertype(&mut self) -> Parsed<TypeExpr> {
        let start = self.token.start;
        let mut kind = if self.at(b'(') { TypeExprKind::Error } else { self.reference()? };
        while self.at(b'(') {
            self.skip_code()?;
            kind = TypeExprKind::Unmodelled(Box::default());
        }
        Ok(self.node(start, kind))
    }

    /// `: T`, `= value`, both or neither.
    fn variable_type(&mut self, is_constant: bool) -> Parsed<Option<TypeExpr>> {
        self.eat(b'!');
        let written = self.eat(b':').then(|| self.enclosed_type()).transpose()?;
        self.or_initializer(written, is_constant)
    }

    /// The signature at hand, with a colon before its result.
    pub(super) fn function_with_result(&mut self) -> Parsed<FunctionType> {
        let mut function = self.signature()?;
        function.returns = match self.eat(b':') {
            true => Some(self.result_type()?),
            // It would have to be inferred from code that is not read.
            false if self.host == Host::Source => Some(self.unread(self.end - 1)),
            false => None,
        };
        Ok(function)
    }

    pub(super) fn function_type(&mut self) -> Parsed<TypeExpr> {
        let start = self.token.start;
        let function = self.function_with_result()?;
        Ok(self.node(start, TypeExprKind::Function(Box::new(function))))
    }

    fn member_type(
        &mut self,
        kind: MemberKind,
        key: MemberKey,
        is_readonly: bool,
    ) -> Parsed<Option<TypeExpr>> {
        let start = self.token.start;
        let form = match kind {
            MemberKind::Property => return self.variable_type(is_readonly),
            MemberKind::Getter => return Ok(self.function_with_result()?.returns),
            MemberKind::Setter => {
                return Ok(self.function_with_result()?.params.pop().and_then(|value| value.ty));
            }
            MemberKind::Index => {
                let ty = self.variable_type(false)?;
                let variance = if is_readonly { Variance::Covariant } else { Variance::Unmarked };
                let range = range(start, self.end);
                let members =
                    vec![Member { key, ty, optional: false, method: false, variance, range }];
                TypeExprKind::Object(Box::new(ObjectType { members, ..ObjectType::default() }))
            }
            MemberKind::Method | MemberKind::Signature | MemberKind::Constructor => {
                let mut function = self.function_with_result()?;
                if key == MemberKey::Construct {
                    let any = || self.node(start, TypeExprKind::Question);
                    function.constructs = Some(function.returns.take().unwrap_or_else(any));
                }
                TypeExprKind::Function(Box::new(function))
            }
        };
        Ok(Some(self.node(start, form)))
    }

    /// The modifiers that make a property of a constructor's parameter, if it has any.
    pub(crate) fn parameter_modifiers(&mut self) -> Parsed<Option<DocFlags>> {
        self.skip_decorators()?;
        let mut found = None;
        while let Some(&(_, flag)) = MODIFIERS.iter().find(|it| self.at_modifier(it.0)) {
            self.bump();
            *found.get_or_insert_default() |= flag;
        }
        Ok(found)
    }
}
