//! Finding the `<script>` elements in markup.

use std::ops::Range;

/// What the markup is.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Host {
    /// A script inside its template or its `<svelte:head>` belongs to the page that is rendered.
    Component,
    Page,
}

/// One `<script>` element with code in it.
#[derive(Debug)]
pub(super) struct Block {
    /// Where its opening tag starts.
    pub(super) start: usize,
    pub(super) code: Range<usize>,
    pub(super) language: Language,
}

#[derive(Debug, PartialEq, Eq)]
pub(super) enum Language {
    JavaScript,
    Other(String),
}

/// Elements whose content is text, in which `<script>` means nothing.
const RAW_TEXT: [&str; 4] = ["script", "style", "textarea", "title"];
/// The elements of a component that hold what it renders.
const RENDERED: [&str; 2] = ["template", "svelte:head"];

pub(super) fn find(text: &str, host: Host) -> Vec<Block> {
    let mut blocks = Vec::new();
    let (mut at, mut rendered_depth) = (0, 0_usize);
    while let Some(start) = text[at..].find('<').map(|found| at + found) {
        let rest = &text[start..];
        if rest.starts_with("<!--") {
            at = rest[2..].find("-->").map_or(text.len(), |end| start + end + "<!-->".len());
            continue;
        }
        let is_closing = rest.starts_with("</");
        at = start + if is_closing { 2 } else { 1 };
        let name =
            text[at..].split(|it: char| !it.is_alphanumeric() && !"-:_.".contains(it)).next();
        let name = name.unwrap_or_default();
        // A component tells `<Title>`, which is another component, from `<title>`.
        let is = |known: &&str| {
            name == *known || (host == Host::Page && name.eq_ignore_ascii_case(known))
        };
        if !name.starts_with(char::is_alphabetic) {
            continue;
        }
        let is_rendered = host == Host::Component && RENDERED.iter().any(is);
        let is_raw = RAW_TEXT.iter().any(is);
        if is_closing {
            rendered_depth = rendered_depth.saturating_sub(usize::from(is_rendered));
            continue;
        }
        // In a template, `a <b` may be a comparison, and the quotes after it no attribute's.
        if host == Host::Component && !is_rendered && !is_raw {
            continue;
        }
        let tag = Tag::read(text, at + name.len());
        at = tag.end;
        if tag.closes_itself && host == Host::Component {
            continue;
        }
        rendered_depth += usize::from(is_rendered);
        if is_raw && rendered_depth == 0 {
            let code = at..closing_tag(text, at, name);
            at = code.end;
            if is(&"script") && !text[code.clone()].trim().is_empty() {
                blocks.extend(tag.language().map(|language| Block { start, code, language }));
            }
        }
    }
    blocks
}

/// Where the element `name` that is open at `from` is closed, or the end of the text.
fn closing_tag(text: &str, from: usize, name: &str) -> usize {
    let closes = |&at: &usize| {
        let after = text.as_bytes()[at + 2..].split_at_checked(name.len());
        after.is_some_and(|(word, rest)| {
            word.eq_ignore_ascii_case(name.as_bytes())
                && rest
                    .first()
                    .is_none_or(|next| next.is_ascii_whitespace() || b"/>".contains(next))
        })
    };
    text[from..].match_indices("</").map(|(at, _)| from + at).find(closes).unwrap_or(text.len())
}

/// What matters of an opening tag.
#[derive(Default)]
struct Tag<'a> {
    lang: Option<&'a str>,
    kind: Option<&'a str>,
    closes_itself: bool,
    end: usize,
}

impl<'a> Tag<'a> {
    /// Reads the attributes that start at `from`.
    fn read(text: &'a str, from: usize) -> Self {
        let (mut tag, mut rest) = (Self::default(), &text[from..]);
        let split = |text: &'a str, ends: &dyn Fn(char) -> bool| {
            text.split_at(text.find(ends).unwrap_or(text.len()))
        };
        loop {
            let gap;
            (gap, rest) = split(rest, &|it| !it.is_whitespace() && it != '/');
            if rest.is_empty() || rest.starts_with('>') {
                tag.closes_itself = gap.ends_with('/');
                tag.end = text.len() - rest.len().saturating_sub(1);
                return tag;
            }
            let (name, value);
            (name, rest) = split(rest, &|it| it.is_whitespace() || "=/>".contains(it));
            let Some(after) = rest.trim_start().strip_prefix('=').map(str::trim_start) else {
                continue;
            };
            (value, rest) = match after.chars().next() {
                Some(quote @ ('"' | '\'')) => after[1..].split_once(quote).unwrap_or((after, "")),
                _ => split(after, &|it| it.is_whitespace() || it == '>'),
            };
            if name.eq_ignore_ascii_case("lang") {
                tag.lang = Some(value);
            } else if name.eq_ignore_ascii_case("type") {
                tag.kind = Some(value);
            }
        }
    }

    /// Nothing for a block of data, such as JSON or a template.
    fn language(&self) -> Option<Language> {
        let plain = |value: Option<&str>| {
            let value = value.unwrap_or_default().split(';').next().unwrap_or_default();
            let value = value.trim().rsplit('/').next().unwrap_or_default().to_ascii_lowercase();
            value.trim_start_matches("x-").to_owned()
        };
        let is_javascript = |name: &str| {
            matches!(name, "" | "js" | "jsx" | "javascript" | "ecmascript" | "module" | "babel")
        };
        let (lang, kind) = (plain(self.lang), plain(self.kind));
        if matches!(&*kind, "ts" | "typescript" | "coffeescript") {
            Some(Language::Other(kind))
        } else if !is_javascript(&kind) {
            None
        } else if is_javascript(&lang) {
            Some(Language::JavaScript)
        } else {
            Some(Language::Other(lang))
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[track_caller]
    fn check(host: Host, text: &str, expected: &[&str]) {
        let shown = find(text, host).into_iter().map(|block| match block.language {
            Language::JavaScript => text[block.code].to_owned(),
            Language::Other(name) => format!("({name})"),
        });
        assert_eq!(shown.collect::<Vec<_>>(), expected);
    }

    #[test]
    fn attributes_say_what_a_script_is_in() {
        let text = "<script setup generic='A<B>'>a</script ><script lang=ts>b</script>\
            <script type=\"text/javascript; charset=utf-8\">c</script>\
            <script type='application/ld+json'>d</script><script src=e.js></script>";
        check(Host::Component, text, &["a", "(ts)", "c"]);
    }

    #[test]
    fn a_script_in_a_comment_or_in_text_is_none() {
        let text = "<!-- <script>a</script> --><p title='<script>'><TEXTAREA><script>b</script>\
            </textarea><SCRIPT>c '</scripts>'</Script>";
        check(Host::Page, text, &["c '</scripts>'"]);
    }

    #[test]
    fn what_a_component_renders_is_not_its_code() {
        let text = "<template><template #a/><template><script>a</script></template></template>\
            <svelte:head><script>b</script></svelte:head>{c <d ? ' : 0}<Title><script>e</script>";
        check(Host::Component, text, &["e"]);
    }

    #[test]
    fn markup_may_end_anywhere() {
        let text = "é<!-- é --><script lang = 'é' é>é</script><script>é";
        for (end, _) in text.char_indices() {
            find(&text[..end], Host::Page);
        }
        check(Host::Page, text, &["(é)", "é"]);
    }
}
