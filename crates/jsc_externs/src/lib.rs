//! Built-in ECMAScript and browser declarations for jsc-lite.
//!
//! They come in two forms: JSDoc-annotated externs, and for TypeScript's rules the declaration files
//! that [`Libraries`] chooses among. Both are cut at build time into one chunk per global name, so
//! that a checker parses only what a program uses.

mod declarations;

pub use declarations::Libraries;

/// Everything that is declared on one global name: `Array`, `Array.from`, `Array.prototype.map`.
#[derive(Debug, PartialEq, Eq)]
pub struct Chunk {
    /// The global name.
    pub name: &'static str,
    /// The set of declarations that the name belongs to.
    pub library: Library,
    /// An externs script that starts with the declaration of the name itself.
    pub source: &'static str,
}

/// A set of declarations that is switched on or off as a whole.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Library {
    /// The language's own objects, and Closure Compiler's names for its protocols.
    EcmaScript,
    /// The web platform, in windows and workers.
    Browser,
    /// Global type names that only TypeScript has.
    TypeScript,
}

/// All chunks, sorted by name. A name has at most one.
pub static CHUNKS: &[Chunk] = include!(concat!(env!("OUT_DIR"), "/chunks.rs"));

/// Member names in sorted order, each with the positions in [`CHUNKS`] that declare it.
static MEMBERS: &[(&str, &[u16])] = include!(concat!(env!("OUT_DIR"), "/members.rs"));

/// The chunk that declares the global `name`.
pub fn chunk(name: &str) -> Option<&'static Chunk> {
    let position = CHUNKS.binary_search_by_key(&name, |chunk| chunk.name).ok()?;
    Some(&CHUNKS[position])
}

/// The chunks that declare a static or instance member called `member`, sorted by name.
///
/// This answers "does any type have this property?" without parsing every chunk.
pub fn chunks_with_member(member: &str) -> impl Iterator<Item = &'static Chunk> + use<> {
    let found = MEMBERS.binary_search_by_key(&member, |(name, _)| name);
    let positions = found.map_or(&[][..], |position| MEMBERS[position].1);
    positions.iter().map(|&position| &CHUNKS[usize::from(position)])
}
