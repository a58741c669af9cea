//! Passing over text without parsing it.

use memchr::{memchr, memchr2};
use smallvec::{SmallVec, smallvec};

use crate::Ident;
use crate::lexer::{self, Token, TokenKind, block_comment_end, range, string_end};
use crate::types::{Host, Parsed, TypeParser};
use crate::{DocError, DocErrorKind};

/// The words after which a type or an expression must go on.
const PREFIX_WORDS: [&str; 15] = [
    "as",
    "await",
    "extends",
    "implements",
    "in",
    "infer",
    "instanceof",
    "is",
    "keyof",
    "new",
    "readonly",
    "return",
    "satisfies",
    "typeof",
    "unique",
];

/// The words that go on with the line before.
const INFIX_WORDS: [&str; 6] = ["as", "extends", "implements", "in", "instanceof", "satisfies"];

/// The bytes that matter inside brackets.
static IS_NOTABLE: [bool; 256] = {
    let (mut table, notable) = ([false; 256], b"(){}[]'\"`/");
    let mut position = 0;
    while position < notable.len() {
        table[notable[position] as usize] = true;
        position += 1;
    }
    table
};

impl TypeParser<'_> {
    /// Goes to the end of the statement, or to one of `stops` that is outside all brackets.
    /// `is_complete` says whether what came before could end there.
    pub(crate) fn skip_until(&mut self, stops: &[u8], mut is_complete: bool) -> Parsed<()> {
        let (mut angles, mut follows_dot) = (0_usize, false);
        loop {
            let token = self.token;
            let is_stop = |mark| stops.contains(&mark) && (mark != b'{' || is_complete);
            match token.kind {
                TokenKind::End | TokenKind::Mark(b';' | b'}' | b')' | b']') => return Ok(()),
                TokenKind::Mark(mark) if angles == 0 && is_stop(mark) => return Ok(()),
                _ if token.starts_line && self.starts_statement(angles == 0 && is_complete) => {
                    return Ok(());
                }
                TokenKind::Mark(b'(' | b'[' | b'{' | b'`') => {
                    self.skip_group()?;
                    (is_complete, follows_dot) = (true, false);
                    continue;
                }
                TokenKind::Mark(b'/') if !is_complete => {
                    self.resume_at(regex_end(self.text.as_bytes(), token.start));
                    is_complete = true;
                    continue;
                }
                TokenKind::Mark(b'<') => {
                    angles += usize::from(!self.is_comparison(token, is_complete));
                    is_complete = false;
                }
                TokenKind::Mark(b'>') => {
                    (is_complete, angles) = (angles > 0, angles.saturating_sub(1))
                }
                TokenKind::Word => {
                    is_complete = follows_dot || !PREFIX_WORDS.contains(&self.spelling(token));
                }
                TokenKind::Number | TokenKind::String => is_complete = true,
                // `a!` and `a++` are as complete as `a`.
                TokenKind::Mark(b'!' | b'+' | b'-') if token.start == self.end => {}
                _ => is_complete = false,
            }
            follows_dot = self.bump().is(b'.');
        }
    }

    /// Whether the first token of a line starts something new, given whether the last line may end.
    pub(crate) fn starts_statement(&self, may_end: bool) -> bool {
        match self.token.kind {
            TokenKind::Word if may_end => !INFIX_WORDS.contains(&self.spelling(self.token)),
            // Whatever is left open, the next declaration is not lost.
            TokenKind::Word => self.at_word("export") || self.at_word("declare"),
            TokenKind::String | TokenKind::Number | TokenKind::Mark(b'@' | b'#') => may_end,
            _ => false,
        }
    }

    /// In code, people write `a < b` with spaces and `a<B>` without.
    fn is_comparison(&self, angle: Token, follows_operand: bool) -> bool {
        let is_operator = match self.text.as_bytes().get(angle.end) {
            Some(b'<' | b'=') => true,
            Some(b' ') => follows_operand || self.text[..angle.start].ends_with('<'),
            _ => false,
        };
        self.host == Host::Source && is_operator
    }

    /// Goes past the brackets or the template that the token at hand opens, and notes each
    /// `import('…')` in them.
    pub(crate) fn skip_group(&mut self) -> Parsed<()> {
        let (bytes, open) = (self.text.as_bytes(), self.token);
        if !b"([{`".iter().any(|&it| open.is(it)) {
            return self.expected("`{`");
        }
        let mut at = open.end;
        let mut opened: SmallVec<[u8; 32]> = smallvec![bytes[open.start]];
        while let Some(&innermost) = opened.last() {
            let next = match innermost {
                b'`' => template_part_end(bytes, at),
                _ => {
                    bytes[at..].iter().position(|&it| IS_NOTABLE[usize::from(it)]).map(|it| at + it)
                }
            };
            let Some(found) = next else {
                self.resume_at(next_declaration(self.text, open.end));
                let message = format!("this `{}` is never closed", self.spelling(open));
                return Err(Box::new(DocError::new(
                    DocErrorKind::MalformedType,
                    open.range(),
                    message,
                )));
            };
            at = found + 1;
            match bytes[found] {
                b'`' if innermost == b'`' => _ = opened.pop(),
                byte @ (b'`' | b'{' | b'(' | b'[') => opened.push(byte),
                // Braces are trusted over the other brackets, so a fault stays inside its block.
                b'}' => {
                    let brace = opened.iter().rposition(|&it| it == b'{');
                    opened.truncate(brace.unwrap_or(0));
                    at -= usize::from(brace.is_none());
                }
                b')' | b']' if innermost != b'{' => _ = opened.pop(),
                b'\'' | b'"' => {
                    at = string_end(bytes, found).unwrap_or(at);
                    self.note_import(found, at);
                }
                b'/' => at = self.slash_end(found),
                _ => {}
            }
        }
        self.resume_at(at);
        Ok(())
    }

    /// The same for a block of code, whose imports say nothing of what the file declares.
    pub(crate) fn skip_code(&mut self) -> Parsed<()> {
        let known = self.imported.len();
        let skipped = self.skip_group();
        self.imported.truncate(known);
        skipped
    }

    /// Goes past any `@name(…)`.
    pub(crate) fn skip_decorators(&mut self) -> Parsed<()> {
        while self.eat(b'@') {
            if !self.at(b'(') {
                self.path()?;
            }
            if self.at(b'(') {
                self.skip_code()?;
            }
        }
        Ok(())
    }

    fn note_import(&mut self, start: usize, end: usize) {
        let before = self.text[..start].trim_ascii_end().strip_suffix('(');
        if end > start + 1 && before.is_some_and(|it| it.trim_ascii_end().ends_with("import")) {
            let name = lexer::cook(&self.text[start + 1..end - 1]);
            self.imported.push(Ident { name, range: range(start, end) });
        }
    }

    /// The end of the comment, regular expression or operator at `start`.
    fn slash_end(&self, start: usize) -> usize {
        let bytes = self.text.as_bytes();
        match bytes.get(start + 1) {
            Some(b'/') => memchr(b'\n', &bytes[start..]).map_or(bytes.len(), |it| start + it),
            Some(b'*') => block_comment_end(bytes, start),
            // JSX closes a tag with `/>`.
            Some(b'>') => start + 1,
            _ => {
                let before = self.text[..start].trim_ascii_end();
                let is_operand_due = before.ends_with(|it| "(,=:[!&|?{;".contains(it))
                    || before.ends_with("=>")
                    || before.ends_with("return");
                if is_operand_due { regex_end(bytes, start) } else { start + 1 }
            }
        }
    }
}

/// The end of the line before the next one that looks like the start of a declaration.
fn next_declaration(text: &str, at: usize) -> usize {
    let starts = ["export ", "declare ", "interface ", "type "];
    let mut ends = memchr::memchr_iter(b'\n', &text.as_bytes()[at..]).map(|it| at + it);
    ends.find(|&end| starts.iter().any(|it| text[end + 1..].starts_with(it))).unwrap_or(text.len())
}

/// The place of the backquote, or of the brace of the `${`, that ends the text at `at`.
fn template_part_end(bytes: &[u8], mut at: usize) -> Option<usize> {
    loop {
        at += memchr2(b'`', b'{', bytes.get(at..)?)?;
        let start = at - usize::from(bytes[at] == b'{');
        let backslashes = bytes[..start].iter().rev().take_while(|&&it| it == b'\\').count();
        if backslashes % 2 == 0 && (start == at || bytes[start] == b'$') {
            return Some(at);
        }
        at += 1;
    }
}

/// The end of the regular expression at `start`, or of just its slash if the line does not close it.
fn regex_end(bytes: &[u8], start: usize) -> usize {
    /// Keeps a line of many slashes that close nothing from taking quadratic time.
    const LONGEST: usize = 4096;
    let (mut at, mut is_in_class) = (start + 1, false);
    while at < start + LONGEST {
        match bytes.get(at) {
            None | Some(b'\n') => break,
            Some(b'\\') => at += 1,
            Some(b'[') => is_in_class = true,
            Some(b']') => is_in_class = false,
            Some(b'/') if !is_in_class => return at + 1,
            _ => {}
        }
        at += 1;
    }
    start + 1
}
