//! What may follow a backslash. Each `start` is the place of that backslash.

use super::{Checked, Pattern};
use crate::cook::{Escape, read_escape};
use crate::lexer::{is_identifier_part, is_identifier_start};

/// What an escape or a member of a class stands for.
#[derive(Clone, Copy)]
pub(super) enum Atom {
    Character(u32),
    Set { may_have_strings: bool },
}

const PROPERTIES_OF_STRINGS: [&str; 7] = [
    "Basic_Emoji",
    "Emoji_Keycap_Sequence",
    "RGI_Emoji",
    "RGI_Emoji_Flag_Sequence",
    "RGI_Emoji_Modifier_Sequence",
    "RGI_Emoji_Tag_Sequence",
    "RGI_Emoji_ZWJ_Sequence",
];

impl Pattern<'_> {
    /// Reads an escape outside of a class, and tells whether it can be repeated.
    pub(super) fn atom_escape(&mut self, start: usize) -> Checked<bool> {
        if self.eat("b") || self.eat("B") {
            return Ok(false);
        }
        if self.has_named_groups && self.eat("k<") {
            let name = self.group_name(start)?;
            self.named_references.push((start, name));
        } else if self.is_unicode && self.rest().starts_with(|it| matches!(it, '1'..='9')) {
            let number = self.decimal().unwrap_or_default();
            self.numbered_references.push((start, number));
        } else {
            self.escape(start, false)?;
        }
        Ok(true)
    }

    pub(super) fn escape(&mut self, start: usize, is_in_class: bool) -> Checked<Atom> {
        let malformed = Err((start, "a malformed escape"));
        if let Some(value) = self.unicode_escape(self.is_unicode) {
            return Ok(Atom::Character(value));
        }
        let (as_in_string, length) = read_escape(self.rest());
        let Some(first) = self.next() else { return malformed };
        let value = match (first, as_in_string) {
            ('d' | 'D' | 's' | 'S' | 'w' | 'W', _) => {
                return Ok(Atom::Set { may_have_strings: false });
            }
            ('p' | 'P', _) if self.is_unicode => return self.property(start, first == 'P'),
            ('c', _) => match self.rest().bytes().next() {
                Some(letter)
                    if letter.is_ascii_alphabetic()
                        || is_in_class
                            && !self.is_unicode
                            && matches!(letter, b'0'..=b'9' | b'_') =>
                {
                    self.position += 1;
                    u32::from(letter % 32)
                }
                _ if self.is_unicode => return malformed,
                _ => {
                    self.position -= 1;
                    '\\'.into()
                }
            },
            (_, Escape::Legacy(_)) if self.is_unicode => return malformed,
            ('b' | 'f' | 'n' | 'r' | 't' | 'v' | 'x' | '0', Escape::CodePoint(value))
            | (_, Escape::Legacy(value)) => {
                self.position += length - 1;
                value
            }
            ('k', _) if self.has_named_groups => return malformed,
            _ if !self.is_unicode || r"^$\.*+?()[]{}|/".contains(first) => first.into(),
            ('-', _) if is_in_class => first.into(),
            _ if is_in_class && self.has_sets && "&!#%,:;<=>@`~".contains(first) => first.into(),
            _ => return malformed,
        };
        Ok(Atom::Character(value))
    }

    /// Reads `uXXXX`. With `is_unicode`, also `u{X}`, and two escaped surrogates as one character.
    fn unicode_escape(&mut self, is_unicode: bool) -> Option<u32> {
        let read = |text: &str, allows_braces: bool| match text.as_bytes() {
            [b'u', b'{', ..] if !allows_braces => None,
            [b'u', ..] if let (Escape::CodePoint(value), length) = read_escape(text) => {
                Some((value, length))
            }
            _ => None,
        };
        let (value, length) = read(self.rest(), is_unicode)?;
        self.position += length;
        if is_unicode
            && (0xD800..0xDC00).contains(&value)
            && let Some(rest) = self.rest().strip_prefix('\\')
            && let Some((low @ 0xDC00..0xE000, length)) = read(rest, false)
        {
            self.position += 1 + length;
            return Some(0x1_0000 + ((value - 0xD800) << 10) + (low - 0xDC00));
        }
        Some(value)
    }

    fn property(&mut self, start: usize, is_negated: bool) -> Checked<Atom> {
        let is_name_part = |it: char| it.is_ascii_alphanumeric() || it == '_';
        let is_open = self.eat("{");
        let name = self.take_while(is_name_part);
        let has_valid_value = !self.eat("=")
            || matches!(
                name,
                "General_Category" | "gc" | "Script" | "sc" | "Script_Extensions" | "scx"
            ) && !self.take_while(is_name_part).is_empty();
        let may_have_strings = PROPERTIES_OF_STRINGS.contains(&name);
        if !is_open || name.is_empty() || !has_valid_value || !self.eat("}") {
            Err((start, "a malformed Unicode property"))
        } else if may_have_strings && (is_negated || !self.has_sets) {
            Err((start, "a property of strings that is negated or lacks the `v` flag"))
        } else {
            Ok(Atom::Set { may_have_strings })
        }
    }

    /// Reads a name and the `>` after it.
    pub(super) fn group_name(&mut self, start: usize) -> Checked<String> {
        let mut name = String::new();
        while name.is_empty() || !self.eat(">") {
            let character = match self.next() {
                Some('\\') => self.unicode_escape(true).and_then(char::from_u32),
                other => other,
            };
            let fits = if name.is_empty() { is_identifier_start } else { is_identifier_part };
            name.push(character.filter(|&it| fits(it)).ok_or((start, "a malformed group name"))?);
        }
        Ok(name)
    }
}
