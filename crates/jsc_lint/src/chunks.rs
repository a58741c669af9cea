//! The parts that a build's output is cut into, and which of them may use which.

use rustc_hash::{FxHashMap, FxHashSet};

/// The chunks of `--chunk`. Each is known by its position.
#[derive(Clone, Debug, Default)]
pub struct Chunks {
    /// Each name, and all chunks that are loaded before that one.
    chunks: Vec<(String, FxHashSet<usize>)>,
    by_path: FxHashMap<String, usize>,
}

impl Chunks {
    /// Adds the chunk `name`, which holds the inputs at `paths` and is loaded after the earlier
    /// chunks `dependencies`.
    pub fn add(
        &mut self,
        name: &str,
        dependencies: impl IntoIterator<Item = usize>,
        paths: impl IntoIterator<Item = String>,
    ) {
        let mut before = FxHashSet::default();
        for dependency in dependencies {
            before.insert(dependency);
            before.extend(self.chunks.get(dependency).into_iter().flat_map(|it| &it.1));
        }
        self.by_path.extend(paths.into_iter().map(|path| (path, self.chunks.len())));
        self.chunks.push((name.to_owned(), before));
    }

    /// The chunk called `name`.
    pub fn named(&self, name: &str) -> Option<usize> {
        self.chunks.iter().position(|it| it.0 == name)
    }

    /// The chunk that holds the input at `path`.
    pub fn of(&self, path: &str) -> Option<usize> {
        self.by_path.get(path).copied()
    }

    /// The name of `chunk`.
    pub fn name(&self, chunk: usize) -> &str {
        &self.chunks[chunk].0
    }

    /// Whether `owner` is sure to be loaded when `user` is.
    pub fn can_use(&self, user: usize, owner: usize) -> bool {
        user == owner || self.chunks[user].1.contains(&owner)
    }
}
