//! The built-ins as TypeScript's rules see them, in the notation of a declaration file.

use std::collections::BTreeMap;
use std::ops::Range;
use std::sync::{Mutex, PoisonError};

include!(concat!(env!("OUT_DIR"), "/declarations.rs"));

/// All that any library declares under one name.
struct Global {
    name: &'static str,
    text: &'static str,
    /// The parts of `text`, each with the libraries that it needs.
    pieces: &'static [(Libraries, Range<usize>)],
}

/// A choice among the parts of the standard library, as TypeScript's `lib` makes it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Libraries(u32);

impl Libraries {
    /// Adds the library that TypeScript calls `name`, and those that it builds on. `None` if there
    /// is no such library.
    ///
    /// A part of an edition, such as `es2015.promise`, brings all of that edition unless it is
    /// marked apart in the declarations.
    #[must_use]
    pub fn with(self, name: &str) -> Option<Self> {
        let name = name.to_lowercase();
        let (whole, part) = name.split_once('.').map_or((&*name, None), |(a, b)| (a, Some(b)));
        let chosen = match whole {
            "dom" | "webworker" => Self::those(|it| it == whole || it == "web"),
            "scripthost" | "decorators" => Self::default(),
            _ => {
                let year = year_of(whole)?;
                match Self::those(|it| it == name) {
                    _ if part.is_none_or(|it| it == "full") => {
                        Self::those(|it| year_of(it).is_some_and(|it| it <= year))
                    }
                    Self(0) => Self::those(|it| year_of(it) == Some(year) && !it.contains('.')),
                    marked => marked,
                }
            }
        };
        Some(Self(self.0 | chosen.0))
    }

    /// Each global name that they declare, in sorted order, with all its declarations.
    pub fn chunks(self) -> &'static [(&'static str, &'static str)] {
        // A process meets few choices, and programs borrow the texts for as long as they live.
        type Chunks = &'static [(&'static str, &'static str)];
        static KNOWN: Mutex<BTreeMap<u32, Chunks>> = Mutex::new(BTreeMap::new());
        let mut known = KNOWN.lock().unwrap_or_else(PoisonError::into_inner);
        known.entry(self.0).or_insert_with(|| {
            let chunks = GLOBALS.iter().map(|global| (global.name, self.text_of(global)));
            Vec::from_iter(chunks.filter(|it| !it.1.is_empty())).leak()
        })
    }

    fn text_of(self, global: &Global) -> &'static str {
        if global.pieces.iter().all(|it| self.includes(it.0)) {
            return global.text;
        }
        let pieces = global.pieces.iter().filter(|it| self.includes(it.0));
        String::from_iter(pieces.map(|it| &global.text[it.1.clone()])).leak()
    }

    fn includes(self, other: Self) -> bool {
        other.0 & !self.0 == 0
    }

    /// `is_chosen` is given each name in lower case.
    fn those(is_chosen: impl Fn(&str) -> bool) -> Self {
        let chosen = LIBRARIES.iter().enumerate().filter(|it| is_chosen(&it.1.to_lowercase()));
        Self(chosen.map(|(position, _)| 1 << position).sum())
    }
}

/// A number that orders the editions of ECMAScript.
fn year_of(library: &str) -> Option<u16> {
    match library.split('.').next()?.strip_prefix("es")? {
        "3" | "5" => Some(2009),
        "6" => Some(2015),
        "7" => Some(2016),
        "next" => Some(u16::MAX),
        year => year.parse().ok().filter(|it| *it >= 2015),
    }
}
