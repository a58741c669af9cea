//! Hover, definitions, references, completion and the outline, in the protocol's terms.

use jsc_diagnostics::{FileId, Span, TextSize};
use jsc_lower::Cause;
use serde_json::{Value, json};

use crate::documents::Locator;
use crate::ide::{Analysis, Item, Kind};

/// A request about one place.
pub(crate) struct Question<'a> {
    pub(crate) analysis: Analysis<'a>,
    pub(crate) locator: Locator<'a>,
    pub(crate) file: FileId,
    pub(crate) offset: TextSize,
}

impl Question<'_> {
    pub(crate) fn hover(mut self, takes_markdown: bool) -> Value {
        let Some(hover) = self.analysis.hover(self.file, self.offset) else { return Value::Null };
        let reason = hover.unknown.map(|origin| {
            let cause = match origin.cause {
                Cause::Written => "an annotation says so",
                Cause::Unannotated => "it has no annotation",
                Cause::Unresolved => "a name, a property or a module was not found",
                Cause::Cycle => "it depends on itself",
                Cause::Limit => "it passes a limit of the checker",
                _ => "the checker does not model this form",
            };
            let file = self.locator.program.file(origin.span.file);
            let place = match self.locator.program.is_built_in(file.id) {
                true => "in a built-in declaration".to_owned(),
                false => format!(
                    "at {}:{}",
                    file.source.path,
                    self.locator.range(origin.span).start.line + 1
                ),
            };
            format!("The type is unknown ({}): {cause}, {place}.", origin.cause.name())
        });
        let prose = reason.into_iter().chain(hover.documentation);
        let (kind, parts): (_, Vec<String>) = match takes_markdown {
            true => (
                "markdown",
                [fenced(&hover.signature)]
                    .into_iter()
                    .chain(prose.map(|it| as_text(&it)))
                    .collect(),
            ),
            false => ("plaintext", [hover.signature].into_iter().chain(prose).collect()),
        };
        let range = self.locator.range(Span::new(self.file, hover.range));
        json!({"contents": {"kind": kind, "value": parts.join("\n\n")}, "range": range})
    }

    pub(crate) fn definition(mut self) -> Value {
        let places = self.analysis.definitions(self.file, self.offset);
        places.into_iter().filter_map(|it| self.locator.location(it)).collect()
    }

    pub(crate) fn references(mut self, with_declaration: bool) -> Value {
        let places = self.analysis.references(self.file, self.offset, with_declaration);
        places.into_iter().filter_map(|it| self.locator.location(it)).collect()
    }

    pub(crate) fn completion(self) -> Value {
        let items = self.analysis.completions(self.file, self.offset).into_iter().map(|it| {
            let mut item = json!({"label": it.name, "kind": kinds(it.kind).0});
            it.detail.into_iter().for_each(|detail| item["detail"] = detail.into());
            item
        });
        json!({"isIncomplete": false, "items": items.collect::<Vec<_>>()})
    }

    pub(crate) fn symbols(mut self, takes_tree: bool) -> Value {
        let items = crate::ide::outline(self.locator.program.file(self.file));
        let mut flat = Vec::new();
        if takes_tree {
            return self.tree(&items);
        }
        self.flatten(&items, None, &mut flat);
        flat.into()
    }

    fn tree(&mut self, items: &[Item]) -> Value {
        let symbol = |item: &Item| {
            let [range, name] = [item.range, item.name_range]
                .map(|it| self.locator.range(Span::new(self.file, it)));
            let (kind, children) = (kinds(item.kind).1, self.tree(&item.children));
            json!({"name": item.name, "kind": kind, "range": range, "selectionRange": name, "children": children})
        };
        items.iter().map(symbol).collect()
    }

    fn flatten(&mut self, items: &[Item], container: Option<&str>, flat: &mut Vec<Value>) {
        for item in items {
            let location = self.locator.location(Span::new(self.file, item.range));
            let mut symbol =
                json!({"name": item.name, "kind": kinds(item.kind).1, "location": location});
            container.into_iter().for_each(|name| symbol["containerName"] = name.into());
            flat.push(symbol);
            self.flatten(&item.children, Some(&item.name), flat);
        }
    }
}

/// The protocol's `CompletionItemKind` and `SymbolKind`.
fn kinds(kind: Kind) -> (u8, u8) {
    match kind {
        Kind::Class => (7, 5),
        Kind::Constant => (21, 14),
        Kind::Constructor => (4, 9),
        Kind::Enum => (13, 10),
        Kind::Function => (3, 12),
        Kind::Interface => (8, 11),
        Kind::Keyword => (14, 20),
        Kind::Method => (2, 6),
        Kind::Namespace => (9, 3),
        Kind::Property => (10, 7),
        Kind::Typedef => (22, 23),
        Kind::TypeParameter => (25, 26),
        Kind::Variable => (6, 13),
    }
}

/// A block that nothing in `code` can end.
fn fenced(code: &str) -> String {
    let longest = code.split(|it| it != '`').map(str::len).max().unwrap_or(0);
    let fence = "`".repeat(longest.max(2) + 1);
    format!("{fence}typescript\n{code}\n{fence}")
}

/// Markdown that shows `prose` as it is written, with no link, image or HTML. Only code between
/// single backticks on one line is set as such.
fn as_text(prose: &str) -> String {
    let escape = |text: &str| -> String {
        let needs_escape = |it: char| "\\`*_[]<>&~|#".contains(it);
        text.chars()
            .flat_map(|it| needs_escape(it).then_some('\\').into_iter().chain([it]))
            .collect()
    };
    let line = |line: &str| {
        let parts: Vec<&str> = line.split('`').collect();
        if parts.len().is_multiple_of(2) || line.contains("``") {
            return escape(line);
        }
        let part = |(position, part): (usize, &&str)| {
            if position % 2 == 0 { escape(part) } else { (*part).to_owned() }
        };
        parts.iter().enumerate().map(part).collect::<Vec<_>>().join("`")
    };
    prose.lines().map(line).collect::<Vec<_>>().join("\n").replace("\n@", "\n\n@")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn text_stays_text() {
        assert_eq!(as_text("[a](b) <img> `c<d>` *"), r"\[a\](b) \<img\> `c<d>` \*");
        assert_eq!(as_text("```\n` <a>"), "\\`\\`\\`\n\\` \\<a\\>");
        assert_eq!(fenced("'```'"), "````typescript\n'```'\n````");
    }
}
