//! Between the client's URIs and the paths of a program.

use std::path::{Path, PathBuf};

use jsc_project::paths;
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};

const ESCAPED: &AsciiSet =
    &NON_ALPHANUMERIC.remove(b'/').remove(b'-').remove(b'.').remove(b'_').remove(b'~');

/// The working folder as the client spells it and as the system does. A symbolic link sets them
/// apart.
#[derive(Default)]
pub(crate) struct Root {
    spelled: PathBuf,
    real: PathBuf,
}

impl Root {
    /// `spelled` is the folder that was entered, if any was.
    pub(crate) fn new(spelled: Option<PathBuf>) -> Self {
        let real = paths::current_folder();
        Self { spelled: spelled.unwrap_or_else(|| real.clone()), real }
    }

    pub(crate) fn path(&self, uri: &str) -> Option<PathBuf> {
        let path = to_path(uri)?;
        Some(path.strip_prefix(&self.spelled).map(|rest| self.real.join(rest)).unwrap_or(path))
    }

    pub(crate) fn absolute(&self, path: impl AsRef<Path>) -> PathBuf {
        paths::normalise(self.real.join(path))
    }

    /// How the command line would name `path`.
    pub(crate) fn relative(&self, path: &Path) -> String {
        paths::portable(path, &self.real)
    }

    pub(crate) fn contains(&self, path: &Path) -> bool {
        path.starts_with(&self.real)
    }

    pub(crate) fn uri(&self, path: &Path) -> String {
        from_path(
            &path.strip_prefix(&self.real).map_or(path.into(), |rest| self.spelled.join(rest)),
        )
    }
}

pub(crate) fn to_path(uri: &str) -> Option<PathBuf> {
    let rest = uri.get(5..).filter(|_| uri[..5].eq_ignore_ascii_case("file:"))?;
    let rest = percent_decode_str(rest).decode_utf8().ok()?;
    let path = match rest.strip_prefix("//") {
        Some(local) if local.starts_with('/') => local,
        Some(named) => {
            named.strip_prefix("localhost").filter(|it| it.starts_with('/')).unwrap_or(&rest)
        }
        None => &rest,
    };
    let has_drive = cfg!(windows) && path.as_bytes().get(2) == Some(&b':');
    Some(paths::normalise(if has_drive { &path[1..] } else { path }))
}

fn from_path(path: &Path) -> String {
    let path = path.to_string_lossy().replace(std::path::MAIN_SEPARATOR, "/");
    let start = match path.as_bytes() {
        [b'/', b'/', ..] => "file:",
        [b'/', ..] => "file://",
        _ => "file:///",
    };
    format!("{start}{}", utf8_percent_encode(&path, ESCAPED))
}

#[cfg(all(test, unix))]
mod tests {
    use super::*;

    #[test]
    fn a_path_comes_back_from_its_uri() {
        let path = Path::new("/a b/é#%.js");
        assert_eq!(from_path(path), "file:///a%20b/%C3%A9%23%25.js");
        assert_eq!(to_path(&from_path(path)).unwrap(), path);
    }

    #[test]
    fn only_files_have_paths() {
        assert_eq!(to_path("FILE://localhost/a/../é.js").unwrap(), Path::new("/é.js"));
        assert_eq!(to_path("untitled:1"), None);
    }
}
