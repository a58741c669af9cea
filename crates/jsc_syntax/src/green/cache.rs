//! Shares short tokens, and nodes of one token, among the trees that a thread builds.
//!
//! rowan's `NodeCache` hashes and compares through pointers, and grows without bound. Here the text
//! is packed into the key, and a newcomer simply takes the slot that its key names.

use std::ops::Range;

use rowan::{GreenNode, GreenToken};

use crate::SyntaxKind;

const SLOT_BITS: u32 = 12;

/// Text of up to [`Key::CAPACITY`] bytes, with its length and the kinds around it.
#[derive(Clone, Copy, PartialEq)]
struct Key {
    text: [u64; 2],
    length_and_kinds: u64,
}

impl Key {
    const CAPACITY: usize = 16;

    /// Reads a fixed number of bytes and masks off the excess, so the last few bytes of a file,
    /// like long tokens, get no key.
    #[inline(always)]
    fn new(kinds: [SyntaxKind; 2], source: &str, range: &Range<usize>) -> Option<Self> {
        let length = range.end - range.start;
        let excess = Self::CAPACITY.checked_sub(length)?;
        let bytes = *source.as_bytes().get(range.start..)?.first_chunk()?;
        let text = u128::from_le_bytes(bytes).checked_shl(8 * excess as u32)?;
        let length_and_kinds = (length as u64) << 32 | (kinds[0] as u64) << 16 | kinds[1] as u64;
        Some(Self { text: [text as u64, (text >> 64) as u64], length_and_kinds })
    }

    #[inline(always)]
    fn slot(self) -> usize {
        const GOLDEN_RATIO: u64 = 0x9E37_79B9_7F4A_7C15;
        // Short text sits in the highest bytes, which a product alone would not spread.
        let mixed =
            self.text[0] ^ self.text[1].swap_bytes() ^ self.length_and_kinds.rotate_left(20);
        (mixed.wrapping_mul(GOLDEN_RATIO) >> (u64::BITS - SLOT_BITS)) as usize
    }
}

pub(super) struct Cache {
    fixed_tokens: Vec<Option<GreenToken>>,
    space: GreenToken,
    tokens: Vec<Option<(Key, GreenToken)>>,
    leaves: Vec<Option<(Key, GreenNode)>>,
}

impl Cache {
    pub(super) fn new() -> Self {
        let fixed = |kind: &SyntaxKind| Some(GreenToken::new(kind.to_raw(), kind.fixed_text()?));
        Self {
            fixed_tokens: SyntaxKind::ALL.iter().map(fixed).collect(),
            space: GreenToken::new(SyntaxKind::Whitespace.to_raw(), " "),
            tokens: vec![None; 1 << SLOT_BITS],
            leaves: vec![None; 1 << SLOT_BITS],
        }
    }

    #[inline(always)]
    pub(super) fn token(
        &mut self,
        kind: SyntaxKind,
        source: &str,
        range: Range<usize>,
    ) -> GreenToken {
        if let Some(token) = &self.fixed_tokens[kind as usize] {
            return token.clone();
        }
        self.spelled_token(kind, source, range)
    }

    #[inline(always)]
    pub(super) fn trivia(
        &mut self,
        kind: SyntaxKind,
        source: &str,
        range: Range<usize>,
    ) -> GreenToken {
        if source.as_bytes()[range.clone()] == *b" " {
            return self.space.clone();
        }
        self.spelled_token(kind, source, range)
    }

    #[inline(always)]
    fn spelled_token(&mut self, kind: SyntaxKind, source: &str, range: Range<usize>) -> GreenToken {
        let key = Key::new([kind, kind], source, &range);
        shared(&mut self.tokens, key, || GreenToken::new(kind.to_raw(), &source[range]))
    }

    /// A node of `kind` around one token.
    #[inline(always)]
    pub(super) fn leaf(
        &mut self,
        kind: SyntaxKind,
        token_kind: SyntaxKind,
        source: &str,
        range: Range<usize>,
    ) -> GreenNode {
        shared(&mut self.leaves, Key::new([kind, token_kind], source, &range), || {
            let token = GreenToken::new(token_kind.to_raw(), &source[range]);
            GreenNode::new(kind.to_raw(), [token.into()])
        })
    }
}

#[inline(always)]
fn shared<T: Clone>(
    slots: &mut [Option<(Key, T)>],
    key: Option<Key>,
    make: impl FnOnce() -> T,
) -> T {
    let Some(key) = key else { return make() };
    match &mut slots[key.slot()] {
        Some((occupant, value)) if *occupant == key => value.clone(),
        slot => slot.insert((key, make())).1.clone(),
    }
}
