//! The parser of documentation comments.

mod conflicts;
mod declarations;
mod grouping;
mod inline;
mod operands;
mod vocabulary;

use jsc_diagnostics::TextRange;

pub use inline::parse_inline_doc;

use self::grouping::Groups;
use self::vocabulary::Syntax;
use crate::lexer::{self, range, skip_blank};
use crate::{Doc, DocError, DocErrorKind, DocFlags, Ident, Tag, TagKind};

/// Past this length no tag is looked for within a line's prose: a `//` in each tag would have the
/// rest of the line scanned again.
const LONGEST_LINE: usize = 1000;

/// The most bytes of one comment that are read. Its tags take up to a hundred times as many.
const LONGEST_COMMENT: usize = 4 << 20;

/// Parses the `/** … */` comment at `comment` in `file_text`. Faulty parts are reported and the
/// rest is kept.
pub fn parse_doc(file_text: &str, comment: TextRange) -> (Doc, Vec<DocError>) {
    let (text, start) = inside(file_text, comment);
    if text.len() - start > LONGEST_COMMENT {
        let message =
            format!("this comment is longer than {} MiB, so it is not read", LONGEST_COMMENT >> 20);
        let opening = range(comment.start().into(), start);
        let error = DocError::new(DocErrorKind::MalformedTag, opening, message);
        return (Doc::empty(comment), vec![error]);
    }
    let content = &text.as_bytes()[start..];
    let mut parser = TagParser {
        text,
        at: start,
        is_one_line: content.len() <= LONGEST_LINE
            && !content.iter().any(|byte| matches!(byte, b'\n' | b'\r')),
        groups: Groups::with_capacity(memchr::memchr_iter(b'@', content).count()),
        errors: Vec::new(),
    };
    let mut next = parser.next_tag();
    let introduction = &text.as_bytes()[start..next.unwrap_or(text.len())];
    let has_description = !introduction.iter().all(|&byte| is_decoration(byte));
    while let Some(at) = next {
        parser.tag(at);
        next = parser.next_tag();
    }
    let TagParser { groups, mut errors, .. } = parser;
    let mut doc = groups.finish(comment);
    doc.flags.set(DocFlags::DESCRIPTION, has_description);
    conflicts::check(&doc, &mut errors);
    errors.sort_by_key(|error| error.range.start());
    (doc, errors)
}

/// The file up to the comment's closing stars, and the offset after its opening ones.
fn inside(file_text: &str, comment: TextRange) -> (&str, usize) {
    let start = usize::from(comment.start());
    let Some(whole) = file_text.get(start..usize::from(comment.end())) else { return ("", 0) };
    let opened = whole.strip_prefix('/').unwrap_or(whole);
    let closed = opened.strip_suffix("*/").unwrap_or(opened).trim_start_matches('*');
    let inner_start = start + whole.len() - opened.trim_start_matches('*').len();
    let inner_start = file_text.floor_char_boundary(inner_start);
    (&file_text[..inner_start + closed.trim_end_matches('*').len()], inner_start)
}

fn is_decoration(byte: u8) -> bool {
    byte == b'*' || byte.is_ascii_whitespace()
}

struct TagParser<'a> {
    /// The file up to the end of the comment's content.
    text: &'a str,
    /// The end of the last thing read.
    at: usize,
    is_one_line: bool,
    groups: Groups,
    errors: Vec<DocError>,
}

impl TagParser<'_> {
    /// The next `@` that starts a tag: the first thing on its line, or right after another tag.
    fn next_tag(&self) -> Option<usize> {
        let rest = &self.text.as_bytes()[self.at..];
        let found = memchr::memchr_iter(b'@', rest).find(|&offset| {
            let mut before = rest[..offset].iter().rev();
            let previous = before.find(|byte| !matches!(byte, b' ' | b'\t' | b'*'));
            rest.get(offset + 1).is_some_and(u8::is_ascii_alphabetic)
                && (matches!(previous, None | Some(b'\n' | b'\r'))
                    || rest[offset - 1] == b' ' && self.is_typed_tag_in_prose(self.at + offset))
        });
        found.map(|offset| self.at + offset)
    }

    /// TypeScript takes any ` @word` for a tag, and Closure none that follows prose on its line.
    /// Only `/** The size. @type {number} */` and its like are plainly meant as tags.
    fn is_typed_tag_in_prose(&self, at: usize) -> bool {
        let end = lexer::word_end(self.text, at + 1);
        self.is_one_line
            && vocabulary::look_up(&self.text[at + 1..end]).is_some()
            && self.opens_type(lexer::skip_spaces(self.text, end))
    }

    fn tag(&mut self, start: usize) {
        self.at = lexer::joined_words_end(self.text, start + 1, b"-");
        let name =
            Ident { range: range(start, self.at), ..lexer::ident(self.text, start + 1, self.at) };
        let Some((syntax, flags)) = vocabulary::look_up(&self.text[start + 1..self.at]) else {
            let message = format!("`@{}` is not a known tag", name.name);
            self.errors.push(DocError::new(
                DocErrorKind::UnknownTag(name.name),
                name.range,
                message,
            ));
            let tag = Tag { name, range: name.range, kind: TagKind::Unknown };
            return self.groups.push(tag, DocFlags::empty());
        };
        let kind = match syntax {
            Syntax::Marker | Syntax::License => Some(TagKind::Marker),
            Syntax::MarkerOrType => self.braced_type_if_any().map(TagKind::Type),
            Syntax::Type => Some(TagKind::Type(self.required_type(name))),
            Syntax::This => Some(TagKind::This(self.required_type(name))),
            Syntax::Satisfies => Some(TagKind::Satisfies(self.required_type(name))),
            Syntax::TypeScriptType => Some(TagKind::TypeScriptType(self.required_type(name))),
            Syntax::Extends => Some(TagKind::Extends(self.supertype(name))),
            Syntax::Implements => Some(TagKind::Implements(self.supertype(name))),
            Syntax::Return => Some(TagKind::Return(self.braced_type_if_any())),
            Syntax::Throws => Some(TagKind::Throws(self.quietly(Self::braced_type_if_any))),
            Syntax::Enum => Some(TagKind::Enum(self.type_if_any())),
            // Outside a TypeScript-style typedef, `@property` is prose in both dialects.
            Syntax::Property if !self.groups.takes_properties() => None,
            Syntax::Param | Syntax::Property => {
                let (owners, param) = self.param(name);
                return match syntax {
                    Syntax::Param => self.groups.push_param(name, &owners, param),
                    _ => self.groups.push_property(&owners, param),
                };
            }
            Syntax::Typedef => Some(self.typedef(name)),
            Syntax::Callback => Some(self.callback(name)),
            Syntax::Overload => Some(TagKind::Overload(Box::new(Doc::empty(name.range)))),
            Syntax::Template => self.template(name),
            Syntax::Import => self.read(declarations::import),
            Syntax::Suppress => self.read(declarations::suppress),
            Syntax::Lends => self.read(declarations::lends),
            Syntax::ClosurePrimitive => self.read(declarations::closure_primitive),
            Syntax::Deprecated => Some(TagKind::Deprecated(self.explanation())),
        };
        let kind = kind.unwrap_or(TagKind::Marker);
        self.groups.push(Tag { name, range: range(start, self.at), kind }, flags);
        if syntax == Syntax::License {
            self.at = self.text.len();
        }
    }

    /// The prose from here to the next tag.
    fn explanation(&self) -> TextRange {
        let text = &self.text[..self.next_tag().unwrap_or(self.text.len())];
        let start = skip_blank(text, self.at).0;
        let length = text.as_bytes()[start..].iter().rposition(|&byte| !is_decoration(byte));
        length.map_or(range(self.at, self.at), |last| range(start, start + last + 1))
    }

    fn lacks(&mut self, tag: Ident, part: &str) {
        let message = format!("`@{}` needs {part}", tag.name);
        self.errors.push(DocError::new(DocErrorKind::MalformedTag, tag.range, message));
    }
}
