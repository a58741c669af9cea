//! Character classes. Each `start` is the place of the `[`.

use jsc_diagnostics::with_stack;

use super::escapes::Atom;
use super::{Checked, Pattern};
use crate::MAX_NESTING_DEPTH;

const UNCLOSED: &str = "a `[` that is never closed";

impl Pattern<'_> {
    pub(super) fn class(&mut self, start: usize) -> Checked {
        if self.has_sets {
            return self.set(start, 0).map(drop);
        }
        self.eat("^");
        while self.low_surrogate.is_some() || !self.eat("]") {
            let range_start = self.position;
            let low = self.class_atom(start)?;
            if self.low_surrogate.is_none() && !self.rest().starts_with("-]") && self.eat("-") {
                let high = self.class_atom(start)?;
                self.range(range_start, low, high)?;
            }
        }
        Ok(())
    }

    fn class_atom(&mut self, start: usize) -> Checked<Atom> {
        if let Some(low) = self.low_surrogate.take() {
            return Ok(Atom::Character(low));
        }
        match self.next().ok_or((start, UNCLOSED))? {
            '\\' => self.escape(self.position - 1, true),
            character if self.is_unicode => Ok(Atom::Character(character.into())),
            character => {
                let mut units = [0; 2];
                let units = character.encode_utf16(&mut units);
                self.low_surrogate = units.get(1).map(|&low| low.into());
                Ok(Atom::Character(units[0].into()))
            }
        }
    }

    fn range(&self, start: usize, low: Atom, high: Atom) -> Checked {
        match (low, high) {
            (Atom::Character(low), Atom::Character(high)) if low > high => {
                Err((start, "a range whose ends are out of order"))
            }
            (Atom::Set { .. }, _) | (_, Atom::Set { .. }) if self.is_unicode => {
                Err((start, "a range that ends in a class"))
            }
            _ => Ok(()),
        }
    }

    /// A class under the `v` flag: a union, an intersection or a difference, never a mixture.
    fn set(&mut self, start: usize, depth: u32) -> Checked<Atom> {
        if depth > MAX_NESTING_DEPTH {
            return Err((start, "classes that are nested too deeply"));
        }
        let is_negated = self.eat("^");
        let (mut may_have_strings, mut is_first, mut operator) = (false, true, None);
        while !self.eat("]") {
            if let Some(operator) = operator
                && (!self.eat(operator) || self.rest().starts_with('&'))
            {
                return Err((self.position, "set operations that are mixed without brackets"));
            }
            let operand_start = self.position;
            let operand = self.set_operand(start, depth)?;
            let has_strings = matches!(operand, Atom::Set { may_have_strings: true });
            match operator {
                Some("&&") => may_have_strings &= has_strings,
                Some(_) => {}
                None => may_have_strings |= has_strings,
            }
            if std::mem::take(&mut is_first) {
                operator = ["&&", "--"].into_iter().find(|it| self.rest().starts_with(it));
            }
            if operator.is_none() && self.eat("-") {
                let high = self.set_operand(start, depth)?;
                self.range(operand_start, operand, high)?;
            }
        }
        if is_negated && may_have_strings {
            return Err((start, "a negated class that may hold strings"));
        }
        Ok(Atom::Set { may_have_strings })
    }

    fn set_operand(&mut self, start: usize, depth: u32) -> Checked<Atom> {
        if self.eat("[") {
            return with_stack(|| self.set(self.position - 1, depth + 1));
        }
        if !self.eat(r"\q{") {
            return self.set_character(start);
        }
        let (mut may_have_strings, mut length) = (false, 0);
        loop {
            if self.eat("}") {
                return Ok(Atom::Set { may_have_strings: may_have_strings || length != 1 });
            } else if self.eat("|") {
                may_have_strings |= std::mem::take(&mut length) != 1;
            } else if let Atom::Set { .. } = self.set_character(start)? {
                return Err((start, "a class inside `\\q{…}`"));
            } else {
                length += 1;
            }
        }
    }

    fn set_character(&mut self, start: usize) -> Checked<Atom> {
        match *self.rest().as_bytes() {
            [b'(' | b')' | b'[' | b']' | b'{' | b'}' | b'/' | b'-' | b'|', ..] => {
                Err((self.position, "punctuation that needs a `\\` under the `v` flag"))
            }
            [first, second, ..] if first == second && b"&!#$%*+,.:;<=>?@^`~".contains(&first) => {
                Err((self.position, "doubled punctuation, which the `v` flag reserves"))
            }
            _ => self.class_atom(start),
        }
    }
}
