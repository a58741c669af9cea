//! The grammar of regular expressions, with the leniency that Annex B gives those without the
//! `u` or `v` flag. The names in `\p{…}` are checked for their form only.

mod classes;
mod escapes;

use rustc_hash::FxHashMap;

/// A byte offset in the literal, and what "this regular expression has" there.
type Problem = (usize, &'static str);
type Checked<T = ()> = Result<T, Problem>;

/// Checks a literal, given with its slashes and flags.
pub(super) fn check(literal: &str) -> Checked {
    let end = literal.rfind('/').unwrap_or_default();
    let flags = &literal[end + 1..];
    for (index, flag) in flags.char_indices() {
        let earlier = &flags[..index];
        let problem = match flag {
            _ if !"dgimsuvy".contains(flag) => "an unknown flag",
            _ if earlier.contains(flag) => "a repeated flag",
            'u' | 'v' if earlier.contains(['u', 'v']) => "both the `u` and the `v` flag",
            _ => continue,
        };
        return Err((end + 1 + index, problem));
    }
    let is_unicode = flags.contains(['u', 'v']);
    let read = |has_named_groups| {
        let mut pattern = Pattern {
            text: &literal[..end],
            position: 1,
            is_unicode,
            has_sets: flags.contains('v'),
            has_named_groups,
            ..Pattern::default()
        };
        pattern.disjunction().map(|()| !pattern.group_names.is_empty())
    };
    // `\k` is a plain letter until the pattern turns out to have a named group.
    if read(is_unicode)? && !is_unicode {
        read(true)?;
    }
    Ok(())
}

#[derive(Default)]
struct Pattern<'a> {
    text: &'a str,
    position: usize,
    is_unicode: bool,
    has_sets: bool,
    has_named_groups: bool,
    group_count: u64,
    /// Where each name was last given to a group.
    group_names: FxHashMap<String, usize>,
    named_references: Vec<(usize, String)>,
    numbered_references: Vec<(usize, u64)>,
    /// The second half of a character that counts as two without the `u` flag.
    low_surrogate: Option<u32>,
}

/// A group that is still open, or the whole pattern.
struct Group {
    start: usize,
    alternative_start: usize,
    can_repeat: bool,
}

impl<'a> Pattern<'a> {
    fn rest(&self) -> &'a str {
        &self.text[self.position..]
    }

    fn next(&mut self) -> Option<char> {
        let character = self.rest().chars().next()?;
        self.position += character.len_utf8();
        Some(character)
    }

    fn eat(&mut self, prefix: &str) -> bool {
        let is_there = self.rest().starts_with(prefix);
        self.position += if is_there { prefix.len() } else { 0 };
        is_there
    }

    fn take_while(&mut self, fits: impl Fn(char) -> bool) -> &'a str {
        let rest = self.rest();
        let length = rest.find(|it| !fits(it)).unwrap_or(rest.len());
        self.position += length;
        &rest[..length]
    }

    fn decimal(&mut self) -> Option<u64> {
        let digits = self.take_while(|it| it.is_ascii_digit());
        (!digits.is_empty()).then(|| digits.parse().unwrap_or(u64::MAX))
    }

    fn disjunction(&mut self) -> Checked {
        let mut open = vec![Group { start: 0, alternative_start: 0, can_repeat: false }];
        let mut can_repeat = false;
        loop {
            let start = self.position;
            if self.quantifier()? {
                if !std::mem::take(&mut can_repeat) {
                    return Err((start, "a quantifier with nothing to repeat"));
                }
                continue;
            }
            let Some(character) = self.next() else { break };
            can_repeat = match character {
                '(' => {
                    let can_repeat = self.group_head(start, &open)?;
                    open.push(Group { start, alternative_start: start, can_repeat });
                    false
                }
                ')' if open.len() == 1 => return Err((start, "a `)` that closes nothing")),
                ')' => open.pop().is_some_and(|group| group.can_repeat),
                '|' => {
                    open.last_mut().into_iter().for_each(|group| group.alternative_start = start);
                    false
                }
                '^' | '$' => false,
                '[' => self.class(start).map(|()| true)?,
                '\\' => self.atom_escape(start)?,
                '{' | '}' | ']' if self.is_unicode => {
                    return Err((start, "a bracket that needs a `\\`"));
                }
                _ => true,
            };
        }
        match &open[..] {
            [_, .., last] => Err((last.start, "a `(` that is never closed")),
            _ => self.references(),
        }
    }

    fn quantifier(&mut self) -> Checked<bool> {
        let start = self.position;
        match self.next() {
            Some('*' | '+' | '?') => {}
            Some('{') if let Some((least, most)) = self.bounds() => {
                if least > most {
                    return Err((start, "a quantifier whose bounds are out of order"));
                }
            }
            _ => {
                self.position = start;
                return Ok(false);
            }
        }
        self.eat("?");
        Ok(true)
    }

    fn bounds(&mut self) -> Option<(u64, u64)> {
        let least = self.decimal()?;
        let most = if self.eat(",") { self.decimal().unwrap_or(u64::MAX) } else { least };
        self.eat("}").then_some((least, most))
    }

    /// Reads what follows `(`, and tells whether the group can be repeated.
    fn group_head(&mut self, start: usize, open: &[Group]) -> Checked<bool> {
        if !self.eat("?") {
            self.group_count += 1;
        } else if self.eat("=") || self.eat("!") {
            return Ok(!self.is_unicode);
        } else if self.eat("<=") || self.eat("<!") {
            return Ok(false);
        } else if self.eat("<") {
            self.group_count += 1;
            let name = self.group_name(start)?;
            // Two groups may share a name if a `|` of the innermost group around both parts them.
            if let Some(earlier) = self.group_names.insert(name, start) {
                let common = &open[open.partition_point(|group| group.start < earlier) - 1];
                if common.alternative_start < earlier {
                    return Err((start, "two groups of one name that can both match"));
                }
            }
        } else {
            let is_flag = |it| matches!(it, 'i' | 'm' | 's');
            let added = self.take_while(is_flag);
            let removed = self.eat("-").then(|| self.take_while(is_flag));
            let flags = [added, removed.unwrap_or_default()].concat();
            let repeats = "ims".chars().any(|flag| flags.matches(flag).count() > 1);
            if !self.eat(":") || repeats || removed.is_some() && flags.is_empty() {
                return Err((start, "a malformed group"));
            }
        }
        Ok(true)
    }

    fn references(&self) -> Checked {
        let named = self.named_references.iter().filter(|it| !self.group_names.contains_key(&it.1));
        let numbered = self.numbered_references.iter().filter(|it| it.1 > self.group_count);
        match named.map(|it| it.0).chain(numbered.map(|it| it.0)).min() {
            Some(start) => Err((start, "a reference to a group that does not exist")),
            None => Ok(()),
        }
    }
}
