//! Interned names.

use std::cell::RefCell;

/// An interned string: `Copy`, compared in one instruction, and ordered by its text.
pub type Name = ustr::Ustr;

/// The same name as `Name::from(text)`, found faster if this thread has met it lately.
///
/// The table of all names is behind locks and far larger than the processor's caches, while a file
/// repeats a few names many times.
#[inline]
pub fn intern(text: &str) -> Name {
    let outline = Outline::of(text.as_bytes());
    RECENT.with_borrow_mut(|recent| match &mut recent[outline.slot()] {
        Some((known, name)) if *known == outline && (outline.is_whole() || *name == text) => *name,
        slot => slot.insert((outline, Name::from(text))).1,
    })
}

const SLOT_BITS: u32 = 12;

thread_local! {
    /// A newcomer takes the slot that its outline names.
    static RECENT: RefCell<Vec<Option<(Outline, Name)>>> = RefCell::new(vec![None; 1 << SLOT_BITS]);
}

/// A text's length and its first and last bytes, which overlap in a short one.
#[derive(Clone, Copy, PartialEq)]
struct Outline {
    head: u64,
    tail: u64,
    length: usize,
}

impl Outline {
    #[inline]
    fn of(bytes: &[u8]) -> Self {
        let (head, tail) = if let Some((head, tail)) = bytes.first_chunk().zip(bytes.last_chunk()) {
            (u64::from_le_bytes(*head), u64::from_le_bytes(*tail))
        } else if let Some((head, tail)) = bytes.first_chunk().zip(bytes.last_chunk()) {
            (u32::from_le_bytes(*head).into(), u32::from_le_bytes(*tail).into())
        } else if let [first, ..] = *bytes {
            let rest = [bytes[bytes.len() / 2], bytes[bytes.len() - 1]];
            (first.into(), u16::from_le_bytes(rest).into())
        } else {
            (0, 0)
        };
        Self { head, tail, length: bytes.len() }
    }

    /// Whether no other text has this outline.
    #[inline]
    fn is_whole(self) -> bool {
        self.length <= 2 * size_of::<u64>()
    }

    #[inline]
    fn slot(self) -> usize {
        const GOLDEN_RATIO: u64 = 0x9E37_79B9_7F4A_7C15;
        let head = (self.head ^ self.length as u64).wrapping_mul(GOLDEN_RATIO).rotate_left(32);
        ((head ^ self.tail).wrapping_mul(GOLDEN_RATIO) >> (u64::BITS - SLOT_BITS)) as usize
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn texts_that_differ_in_one_byte_are_different_names() {
        for length in 0..24 {
            let plain = "a".repeat(length);
            assert_eq!(intern(&plain), Name::from(&plain));
            for at in 0..length {
                let changed = format!("{}b{}", &plain[..at], &plain[at + 1..]);
                assert_eq!(intern(&changed), Name::from(&changed));
                assert_eq!(intern(&plain), Name::from(&plain));
            }
        }
    }
}
