//! Comments that hold a bare type: `/** number */ x`.

use jsc_diagnostics::TextRange;

use super::inside;
use crate::lexer::range;
use crate::types::TypeParser;
use crate::{Annotation, Doc, DocError, DocStyle, TypeExpr, TypeExprKind};

/// Parses the comment at `comment` in `file_text` as an inline type. `None` when it holds prose or
/// tags, which [`crate::parse_doc`] reads.
pub fn parse_inline_doc(file_text: &str, comment: TextRange) -> Option<(Doc, Vec<DocError>)> {
    let (text, start) = inside(file_text, comment);
    if text[start..].contains('@') {
        return None;
    }
    let mut parser = TypeParser::new(text, start);
    let first = parser.token.start;
    let is_surely_type = match text.as_bytes()[first..] {
        [b'!' | b'?', next, ..] => next.is_ascii_alphabetic() || matches!(next, b'(' | b'{'),
        ref other => other.starts_with(b"function("),
    };
    let (ty, errors) = match parser.parameter_type() {
        Ok(ty) if parser.token.start == text.len() || is_surely_type || is_unlike_prose(&ty) => {
            (ty, parser.remarks)
        }
        Err(error) if is_surely_type => {
            (TypeExpr { kind: TypeExprKind::Error, range: range(first, parser.end) }, vec![*error])
        }
        _ => return None,
    };
    let doc = Annotation::of_type(ty).finish(DocStyle::Inline)?;
    Some((Doc { range: comment, ..doc }, errors))
}

/// Whether `ty` is a type even with prose after it, as in `/** number= in pixels */`.
fn is_unlike_prose(ty: &TypeExpr) -> bool {
    match &ty.kind {
        TypeExprKind::Name(path, arguments) => {
            !arguments.is_empty()
                || matches!(path.segments[..], [name] if matches!(&*name, "string" | "number" | "boolean"))
        }
        TypeExprKind::Optional(inner) | TypeExprKind::Rest(inner) => is_unlike_prose(inner),
        TypeExprKind::Union(members) => members.iter().any(is_unlike_prose),
        _ => false,
    }
}
