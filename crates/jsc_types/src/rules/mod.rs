//! Sets of the named rules in which the dialects differ.

mod compat;
mod table;

use std::fmt;
use std::ops::{BitAnd, BitAndAssign, BitOr, BitOrAssign, Sub, SubAssign};

use self::table::{COUNT, TABLE};

/// A set has room for the whole table, however long that grows.
const WORDS: usize = COUNT.div_ceil(64);

/// The rules that hold in one file. Lowering, the relation and inference ask this value and never
/// which dialect they are in.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Rules([u64; WORDS]);

/// One row of the table.
struct Definition {
    name: &'static str,
    statement: &'static str,
    sets: &'static [Set],
}

/// The sets that the table puts a rule in.
#[derive(Clone, Copy)]
enum Set {
    Closure,
    TypeScript,
    Flow,
    Es4,
    /// The rules that decide how one type relates to another, and that `--relation` exchanges.
    Relation,
}

/// The set whose words are `$word` of those of `$left` and `$right`.
macro_rules! combined {
    (|$left:ident, $right:ident| $word:expr) => {{
        let (mut words, others, mut position) = ($left.0, $right.0, 0);
        while position < WORDS {
            let ($left, $right) = (words[position], others[position]);
            words[position] = $word;
            position += 1;
        }
        Rules(words)
    }};
}

impl Rules {
    /// Closure Compiler's.
    pub const CLOSURE: Self = Self::in_set(Set::Closure);
    /// TypeScript's for JavaScript files, without any strict flag.
    pub const TYPESCRIPT: Self = Self::in_set(Set::TypeScript);
    /// Flow's, as of version 0.80.
    pub const FLOW: Self = Self::in_set(Set::Flow);
    /// The ES4 draft's.
    pub const ES4: Self = Self::in_set(Set::Es4);
    const RELATION: Self = Self::in_set(Set::Relation);

    const fn only(position: usize) -> Self {
        let mut words = [0; WORDS];
        words[position / 64] = 1 << (position % 64);
        Self(words)
    }

    const fn in_set(set: Set) -> Self {
        let (mut rules, mut position) = (Self::empty(), 0);
        while position < COUNT {
            let mut sets = TABLE[position].sets;
            while let [first, rest @ ..] = sets {
                if *first as u8 == set as u8 {
                    rules = rules.union(Self::only(position));
                }
                sets = rest;
            }
            position += 1;
        }
        rules
    }

    /// No rule.
    pub const fn empty() -> Self {
        Self([0; WORDS])
    }

    /// Whether it has no rule.
    #[inline(always)]
    pub const fn is_empty(&self) -> bool {
        let (mut any, mut position) = (0, 0);
        while position < WORDS {
            any |= self.0[position];
            position += 1;
        }
        any == 0
    }

    /// Whether `rule` holds. Of several, whether all do.
    #[inline(always)]
    pub fn has(self, rule: Self) -> bool {
        rule.difference(self).is_empty()
    }

    /// The rules of either.
    #[must_use]
    #[inline(always)]
    pub const fn union(self, other: Self) -> Self {
        let own = self;
        combined!(|own, other| own | other)
    }

    /// The rules of both.
    #[must_use]
    #[inline(always)]
    pub const fn intersection(self, other: Self) -> Self {
        let own = self;
        combined!(|own, other| own & other)
    }

    /// These rules without those of `other`.
    #[must_use]
    #[inline(always)]
    pub const fn difference(self, other: Self) -> Self {
        let own = self;
        combined!(|own, other| own & !other)
    }

    /// Adds or removes `rules`.
    pub fn set(&mut self, rules: Self, holds: bool) {
        *self = if holds { *self | rules } else { *self - rules };
    }

    /// These rules, with the relation of `other` in place of their own.
    #[must_use]
    pub fn with_relation_of(self, other: Self) -> Self {
        (self - Self::RELATION) | (other & Self::RELATION)
    }

    /// Each rule that holds, with its name and the sentence that states it, in the order of the
    /// table.
    pub fn described(self) -> impl Iterator<Item = (Self, &'static str, &'static str)> {
        let all = TABLE.iter().enumerate();
        let all = all.map(|(position, it)| (Self::only(position), it.name, it.statement.trim()));
        all.filter(move |it| self.has(it.0))
    }

    /// Each rule that holds, with its name, in the order of the table.
    fn named(self) -> impl Iterator<Item = (&'static str, Self)> {
        self.described().map(|(rule, name, _)| (name, rule))
    }
}

impl Default for Rules {
    fn default() -> Self {
        Self::empty()
    }
}

impl fmt::Debug for Rules {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Rules({})", self.named().map(|it| it.0).collect::<Vec<_>>().join(" | "))
    }
}

macro_rules! operator {
    ($operator:ident::$apply:ident, $assigning:ident::$assign:ident, $method:ident) => {
        impl $operator for Rules {
            type Output = Self;

            #[inline]
            fn $apply(self, other: Self) -> Self {
                self.$method(other)
            }
        }

        impl $assigning for Rules {
            #[inline]
            fn $assign(&mut self, other: Self) {
                *self = self.$method(other);
            }
        }
    };
}
use operator;

operator!(BitOr::bitor, BitOrAssign::bitor_assign, union);
operator!(BitAnd::bitand, BitAndAssign::bitand_assign, intersection);
operator!(Sub::sub, SubAssign::sub_assign, difference);

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_rule_is_a_set_of_its_own() {
        let all: Vec<_> = Rules::all().named().collect();
        assert_eq!(all.len(), COUNT);
        for &(name, rule) in &all {
            assert_eq!(rule.named().collect::<Vec<_>>(), [(name, rule)]);
            assert!(!(Rules::all() - rule).has(rule));
        }
    }

    #[test]
    fn no_rule_is_named_for_a_dialect() {
        let names_dialect = |word| ["CLOSURE", "TYPESCRIPT", "FLOW", "ES4"].contains(&word);
        assert!(!TABLE.iter().any(|it| it.name.split('_').any(names_dialect)));
    }

    #[test]
    fn the_released_rules_keep_their_numbers_and_names() {
        assert_eq!(Rules::NULLABLE_BY_DEFAULT.bits(), 1);
        assert_eq!(Rules::PLAIN_UNIFICATION.bits(), 1 << 95);
        assert_eq!(Rules::from_name("TYPESCRIPT_BUILT_INS"), Some(Rules::PRECISE_BUILT_INS));
        assert_eq!(Rules::FLOW.iter().collect::<Rules>().bits(), Rules::FLOW.bits());
    }
}
