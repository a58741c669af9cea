//! The tags that declare or list names.

use jsc_diagnostics::Name;
use smallvec::SmallVec;

use super::TagParser;
use crate::lexer::{self, TokenKind, range, skip_blank, skip_spaces, word_end};
use crate::types::{Parsed, TypeParser};
use crate::{Doc, Ident, Import, ImportedName, Param, Path, TagKind, TypeAlias, TypeParameter};

/// The parts of a parameter's name before the last: `a` and `b` in `a.b[].c`.
pub(super) type Owners = SmallVec<[Name; 2]>;

impl TagParser<'_> {
    /// `{T} name`, `name {T}` or `{T} [name=default]`.
    pub(super) fn param(&mut self, tag: Ident) -> (Owners, Param) {
        let open = skip_blank(self.text, self.at).0;
        let mut ty = self.opens_type(open).then(|| self.braced_type(open));
        let start = skip_blank(self.text, self.at).0;
        let bracketed = self.byte(start) == Some(b'[');
        let mut at = if bracketed { skip_spaces(self.text, start + 1) } else { start };
        let is_quoted = self.byte(at) == Some(b'`');
        at += usize::from(is_quoted);

        let (mut owners, mut name) = (Owners::new(), None::<Ident>);
        loop {
            let end = lexer::joined_words_end(self.text, at, b"-");
            if end == at {
                break;
            }
            owners.extend(name.replace(lexer::ident(self.text, at, end)).map(|owner| owner.name));
            self.at = end + if self.text[end..].starts_with("[].") { 2 } else { 0 };
            if self.byte(self.at) != Some(b'.') {
                break;
            }
            at = self.at + 1;
        }

        if name.is_none() {
            // Other punctuation starts prose about a destructured parameter, as Closure has it.
            if matches!(self.byte(start), None | Some(b'@' | b'.')) {
                self.lacks(tag, "a name");
            }
        } else {
            self.at += usize::from(is_quoted && self.byte(self.at) == Some(b'`'));
            if bracketed {
                self.skip_default(tag);
            }
            if ty.is_none() && self.opens_type(skip_spaces(self.text, self.at)) {
                ty = self.quietly(Self::braced_type_if_any);
            }
        }
        let range = range(tag.range.start().into(), self.at);
        (owners, Param { name, ty, bracketed, properties: Vec::new(), range })
    }

    /// Moves past the `=default]` of a bracketed name.
    fn skip_default(&mut self, tag: Ident) {
        let bytes = self.text.as_bytes();
        let (mut at, mut depth) = (self.at, 1);
        while depth > 0 {
            match bytes.get(at) {
                None | Some(b'@') => return self.lacks(tag, "a `]` after its name"),
                Some(b'\\') => at += 1,
                Some(b'[') => depth += 1,
                Some(b']') => depth -= 1,
                Some(b'\'' | b'"') => at = lexer::string_end(bytes, at).map_or(at, |end| end - 1),
                Some(_) => {}
            }
            at += 1;
        }
        self.at = at;
    }

    pub(super) fn typedef(&mut self, tag: Ident) -> TagKind {
        let start = skip_spaces(self.text, self.at);
        let end = lexer::joined_words_end(self.text, start, b".");
        let starts_with_name = end > start && !matches!(self.byte(end), Some(b'(' | b'<' | b'|'));
        let ty = (!starts_with_name).then(|| self.required_type(tag));
        let name = self.alias_name();
        let ty = ty.or_else(|| self.quietly(Self::braced_type_if_any));
        TagKind::Alias(Box::new(TypeAlias { name, ty, properties: Vec::new(), signature: None }))
    }

    pub(super) fn callback(&mut self, tag: Ident) -> TagKind {
        let name = self.alias_name();
        let signature = Some(Doc::empty(tag.range));
        TagKind::Alias(Box::new(TypeAlias { name, ty: None, properties: Vec::new(), signature }))
    }

    /// The name that follows, unless it looks like the start of a sentence.
    fn alias_name(&mut self) -> Option<Path> {
        let (start, is_on_later_line) = skip_blank(self.text, self.at);
        let end = lexer::joined_words_end(self.text, start, b".~#");
        let ends_line =
            matches!(self.byte(skip_spaces(self.text, end)), None | Some(b'\n' | b'\r'));
        if end == start || self.byte(end) == Some(b'.') || is_on_later_line && !ends_line {
            return None;
        }
        self.at = end;
        let segments = self.text[start..end].split('.').map(Name::from).collect();
        Some(Path { segments, range: range(start, end) })
    }

    /// `{Bound} T, [U=Default]` or `T := … =:`
    pub(super) fn template(&mut self, tag: Ident) -> Option<TagKind> {
        let bound = self.braced_type_if_any();
        let start = skip_blank(self.text, self.at).0;
        if word_end(self.text, start) == start && self.byte(start) != Some(b'[') {
            self.lacks(tag, "the name of a type parameter");
            return None;
        }
        // Names read before a fault stay declared, so that their uses are not reported as well.
        let mut parameters = Vec::new();
        self.read(|parser| template_parameters(parser, &mut parameters));
        parameters.first_mut()?.bound = bound;
        Some(TagKind::Template(parameters.into()))
    }
}

fn template_parameters(parser: &mut TypeParser, parameters: &mut Vec<TypeParameter>) -> Parsed<()> {
    loop {
        let bracketed = parser.eat(b'[');
        let parameter = parameters.push_mut(parser.type_parameter_name()?);
        if bracketed {
            parser.expect(b'=')?;
            parameter.default = Some(parser.ty()?);
            parser.expect(b']')?;
        }
        if let Some(transformation) = parser.delimited_transformation()? {
            parameter.transformation = Some(Box::new(transformation));
        }
        if !parser.eat(b',') || parser.token.kind != TokenKind::Word && !parser.at(b'[') {
            return Ok(());
        }
    }
}

/// `A, {B as C} from 'a'` or `* as a from 'a'`
pub(super) fn import(parser: &mut TypeParser) -> Parsed<TagKind> {
    let mut names = Vec::new();
    if parser.token.kind == TokenKind::Word {
        let local = parser.ident()?;
        let imported = Some(Ident { name: Name::from("default"), range: local.range });
        names.push(ImportedName { imported, local });
        parser.eat(b',');
    }
    if parser.eat(b'*') {
        if !parser.eat_word("as") {
            return parser.expected("`as`");
        }
        names.push(ImportedName { imported: None, local: parser.ident()? });
    } else if parser.eat(b'{') {
        names.extend(parser.list(b'}', imported_name)?);
    }
    if !parser.eat_word("from") {
        return parser.expected("`from`");
    }
    Ok(TagKind::Import(Box::new(Import { specifier: parser.string()?, names })))
}

fn imported_name(parser: &mut TypeParser) -> Parsed<ImportedName> {
    let is_quoted = parser.token.kind == TokenKind::String;
    let mut imported = if is_quoted { parser.string()? } else { parser.ident()? };
    let mut is_renamed = parser.eat_word("as");
    if !is_renamed && imported.name == "type" && parser.token.kind == TokenKind::Word {
        imported = parser.ident()?;
        is_renamed = parser.eat_word("as");
    }
    let local = if is_renamed { parser.ident()? } else { imported };
    Ok(ImportedName { imported: Some(imported), local })
}

/// `{a, b|c}`
pub(super) fn suppress(parser: &mut TypeParser) -> Parsed<TagKind> {
    parser.expect(b'{')?;
    let mut names = vec![dotted_name(parser)?];
    while parser.eat(b',') || parser.eat(b'|') {
        names.push(dotted_name(parser)?);
    }
    parser.close_brace()?;
    Ok(TagKind::Suppress(names.into()))
}

/// `{a.b}` or `a.b`
pub(super) fn lends(parser: &mut TypeParser) -> Parsed<TagKind> {
    let is_braced = parser.eat(b'{');
    let mut path = parser.path()?;
    // JSDoc's `A#` is `A.prototype`.
    if parser.eat(b'#') {
        path.segments.push(Name::from("prototype"));
    }
    if is_braced {
        parser.close_brace()?;
    }
    Ok(TagKind::Lends(path))
}

/// `{asserts.truthy}`
pub(super) fn closure_primitive(parser: &mut TypeParser) -> Parsed<TagKind> {
    parser.expect(b'{')?;
    let name = dotted_name(parser)?.name;
    parser.close_brace()?;
    Ok(TagKind::ClosurePrimitive(name))
}

fn dotted_name(parser: &mut TypeParser) -> Parsed<Ident> {
    let path = parser.path()?;
    Ok(Ident { name: Name::from(&path.to_string()), range: path.range })
}
