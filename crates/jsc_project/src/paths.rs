//! Comparing paths by their spelling, without asking the file system.

use std::path::{Component, Path, PathBuf};

/// `path` with `.` and `..` worked out.
pub fn normalise(path: impl AsRef<Path>) -> PathBuf {
    let mut normal = PathBuf::new();
    for component in path.as_ref().components() {
        match component {
            Component::CurDir => {}
            Component::ParentDir if normal.file_name().is_some() => _ = normal.pop(),
            _ => normal.push(component),
        }
    }
    normal
}

/// One spelling of `path` for all systems: with `/`, and relative if it is below `current_folder`.
pub fn portable(path: impl AsRef<Path>, current_folder: &Path) -> String {
    let path = normalise(path);
    let path = path.strip_prefix(current_folder).unwrap_or(&path);
    path.to_string_lossy().replace(std::path::MAIN_SEPARATOR, "/")
}

/// The working folder, or an empty path if it is gone.
pub fn current_folder() -> PathBuf {
    std::env::current_dir().unwrap_or_default()
}
