//! What [`Rules`] was released with when it was a set of flags in one number.
//!
//! The number holds the first 128 rules of the table, and so does whatever goes through it.

use std::fmt;
use std::ops::{BitXor, BitXorAssign, Not};

use bitflags::{Flag, Flags, iter};

use super::{COUNT, Rules, TABLE, operator};

const NUMBERED: usize = if COUNT < 128 { COUNT } else { 128 };
const FORMER_NAMES: [(&str, Rules); 3] = [
    ("TYPESCRIPT_BUILT_INS", Rules::PRECISE_BUILT_INS),
    ("SPELLS_AS_TYPESCRIPT", Rules::SPELLS_WITH_ARROWS),
    ("SPELLS_AS_FLOW", Rules::SPELLS_WITH_VARIANCE_SIGNS),
];

impl Rules {
    /// The former name of [`Rules::PRECISE_BUILT_INS`].
    #[deprecated = "renamed to `PRECISE_BUILT_INS`"]
    pub const TYPESCRIPT_BUILT_INS: Self = Self::PRECISE_BUILT_INS;
    /// The former name of [`Rules::SPELLS_WITH_ARROWS`].
    #[deprecated = "renamed to `SPELLS_WITH_ARROWS`"]
    pub const SPELLS_AS_TYPESCRIPT: Self = Self::SPELLS_WITH_ARROWS;
    /// The former name of [`Rules::SPELLS_WITH_VARIANCE_SIGNS`].
    #[deprecated = "renamed to `SPELLS_WITH_VARIANCE_SIGNS`"]
    pub const SPELLS_AS_FLOW: Self = Self::SPELLS_WITH_VARIANCE_SIGNS;

    /// Every rule.
    pub const fn all() -> Self {
        let (mut all, mut position) = (Self::empty(), 0);
        while position < COUNT {
            all = all.union(Self::only(position));
            position += 1;
        }
        all
    }

    /// Its first 128 rules as a number.
    pub const fn bits(&self) -> u128 {
        (self.0[1] as u128) << 64 | self.0[0] as u128
    }

    /// The inverse of [`Rules::bits`], if each bit stands for a rule.
    pub const fn from_bits(bits: u128) -> Option<Self> {
        let rules = Self::from_bits_truncate(bits);
        if rules.bits() == bits { Some(rules) } else { None }
    }

    /// The inverse of [`Rules::bits`], without the bits that stand for no rule.
    pub const fn from_bits_truncate(bits: u128) -> Self {
        Self::from_bits_retain(bits).intersection(Self::all())
    }

    /// The inverse of [`Rules::bits`].
    pub const fn from_bits_retain(bits: u128) -> Self {
        let mut rules = Self::empty();
        (rules.0[0], rules.0[1]) = (bits as u64, (bits >> 64) as u64);
        rules
    }

    /// The rule called `name`.
    pub fn from_name(name: &str) -> Option<Self> {
        Self::all().named().chain(FORMER_NAMES).find(|it| it.0 == name).map(|it| it.1)
    }

    /// Whether it has every rule.
    pub const fn is_all(&self) -> bool {
        self.contains(Self::all())
    }

    /// Whether it has any rule of `other`.
    pub const fn intersects(&self, other: Self) -> bool {
        !Self::intersection(*self, other).is_empty()
    }

    /// [`Rules::has`]
    pub const fn contains(&self, other: Self) -> bool {
        other.difference(*self).is_empty()
    }

    /// `self |= other`
    pub fn insert(&mut self, other: Self) {
        *self |= other;
    }

    /// `self -= other`
    pub fn remove(&mut self, other: Self) {
        *self -= other;
    }

    /// `self ^= other`
    pub fn toggle(&mut self, other: Self) {
        *self ^= other;
    }

    /// The rules that only one of the two has.
    #[must_use]
    pub const fn symmetric_difference(self, other: Self) -> Self {
        self.union(other).difference(self.intersection(other))
    }

    /// The rules that it lacks.
    #[must_use]
    pub const fn complement(self) -> Self {
        Self::all().difference(self)
    }

    // These two were released as `const`, which only the constructors that `bitflags!` calls are.

    /// Each of its first 128 rules.
    pub const fn iter(&self) -> iter::Iter<Self> {
        iter::Iter::__private_const_new(Self::FLAGS, *self, *self)
    }

    /// Each of its first 128 rules, with its name.
    pub const fn iter_names(&self) -> iter::IterNames<Self> {
        iter::IterNames::__private_const_new(Self::FLAGS, *self, *self)
    }
}

impl Flags for Rules {
    const FLAGS: &'static [Flag<Self>] = &{
        let (mut flags, mut position) = ([const { Flag::new("", Self::empty()) }; NUMBERED], 0);
        while position < NUMBERED {
            flags[position] = Flag::new(TABLE[position].name, Self::only(position));
            position += 1;
        }
        flags
    };

    type Bits = u128;

    fn bits(&self) -> u128 {
        Self::bits(self)
    }

    fn from_bits_retain(bits: u128) -> Self {
        Self::from_bits_retain(bits)
    }
}

operator!(BitXor::bitxor, BitXorAssign::bitxor_assign, symmetric_difference);

impl Not for Rules {
    type Output = Self;

    fn not(self) -> Self {
        self.complement()
    }
}

impl Extend<Self> for Rules {
    fn extend<T: IntoIterator<Item = Self>>(&mut self, rules: T) {
        rules.into_iter().for_each(|it| *self |= it);
    }
}

impl FromIterator<Self> for Rules {
    fn from_iter<T: IntoIterator<Item = Self>>(rules: T) -> Self {
        rules.into_iter().fold(Self::empty(), Self::union)
    }
}

impl IntoIterator for Rules {
    type Item = Self;
    type IntoIter = iter::Iter<Self>;

    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

macro_rules! format_as_number {
    ($($format:ident),*) => {$(
        impl fmt::$format for Rules {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                fmt::$format::fmt(&self.bits(), f)
            }
        }
    )*};
}

format_as_number!(Binary, Octal, LowerHex, UpperHex);
