//! A small cache for one thread, in which a new entry replaces whichever had its place.

use std::cell::{Cell, OnceCell};
use std::hash::{BuildHasher, Hash};

use rustc_hash::FxBuildHasher;

/// Few enough to stay near the processor, and enough for what one file keeps asking.
const ENTRIES: usize = 4096;

type Place<K, V> = Cell<Option<(K, V)>>;

/// It takes no room until it is used, since most runs need only some of their caches.
pub(crate) struct Cache<K, V>(OnceCell<Box<[Place<K, V>]>>);

impl<K, V> Default for Cache<K, V> {
    fn default() -> Self {
        Self(OnceCell::new())
    }
}

impl<K: Copy + Eq + Hash, V: Copy> Cache<K, V> {
    #[inline]
    fn place(&self, key: K) -> &Place<K, V> {
        let places = self.0.get_or_init(|| vec![Cell::new(None); ENTRIES].into());
        &places[FxBuildHasher.hash_one(key) as usize % ENTRIES]
    }

    #[inline]
    pub(crate) fn get(&self, key: K) -> Option<V> {
        self.place(key).get().filter(|(present, _)| *present == key).map(|(_, value)| value)
    }

    #[inline]
    pub(crate) fn set(&self, key: K, value: V) {
        self.place(key).set(Some((key, value)));
    }

    /// The value for `key`. A new one is kept if `may_keep` says so once it is computed.
    #[inline]
    pub(crate) fn get_or(
        &self,
        key: K,
        compute: impl FnOnce() -> V,
        may_keep: impl FnOnce() -> bool,
    ) -> V {
        if let Some(value) = self.get(key) {
            return value;
        }
        let value = compute();
        if may_keep() {
            self.set(key, value);
        }
        value
    }
}
