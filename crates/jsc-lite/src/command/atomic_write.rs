//! Giving a file new content so that it loses nothing else, and is not left half written.

use std::fs::{self, File};
use std::hash::Hash;
use std::io::{self, ErrorKind, Read, Seek, SeekFrom, Write};
use std::path::Path;

use jsc_project::cause;
use tempfile::NamedTempFile;

/// Keeps the file's permissions, owner, extended attributes and links.
///
/// The file is replaced in one step where a new one can have all of those, and else overwritten.
pub(super) fn write(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let target = match path.canonicalize() {
        Err(error) if error.kind() == ErrorKind::NotFound => std::path::absolute(path)?,
        found => found?,
    };
    let existing = target.metadata().ok();
    if let Some(metadata) = &existing {
        if !metadata.is_file() {
            return Err(io::Error::other("it is not a regular file"));
        }
        if metadata.permissions().readonly() {
            return Err(io::Error::other("it is read-only"));
        }
    }

    let mut draft = draft_beside(&target)?;
    if let Some(metadata) = &existing {
        system::imitate(draft.as_file(), &target, metadata);
        draft.as_file().set_permissions(metadata.permissions())?;
    }
    draft.as_file_mut().write_all(bytes)?;
    draft.as_file().sync_all()?;
    if existing.is_none_or(|it| system::can_replace(draft.path(), &target, &it)) {
        return draft.persist(&target).map(drop).map_err(|failure| failure.error);
    }

    // The draft stays until this is over, so that even a crash leaves a whole copy.
    let mut file = File::options().read(true).write(true).open(&target)?;
    let mut original = Vec::new();
    file.read_to_end(&mut original)?;
    let Err(error) = overwrite(&mut file, original.len(), bytes) else { return Ok(()) };
    if overwrite(&mut file, original.len(), &original).is_ok() {
        return Err(error);
    }
    let (_, copy) = draft.keep().map_err(|failure| failure.error)?;
    let (cause, copy) = (cause(&error), copy.display());
    Err(io::Error::other(format!("{cause}; it may be half written, and {copy} is a whole copy")))
}

/// Equal for all names of one file.
pub(super) fn identity(path: &Path) -> impl Hash + Eq + Send + use<> {
    system::identity(path)
}

fn draft_beside(target: &Path) -> io::Result<NamedTempFile> {
    // Systems limit the length of a name.
    let name = target.file_name().unwrap_or_default().to_string_lossy();
    let prefix = format!(".{}.", &name[..name.floor_char_boundary(64)]);
    // Opened here because tempfile's own way ignores the umask and adds its path to errors.
    let create = |path: &Path| File::create_new(path);
    let folder = target.parent().unwrap_or(target);
    tempfile::Builder::new().prefix(&prefix).suffix(".new").make_in(folder, create)
}

/// What goes past `old_length` is written first, so that a full disk is met before a byte is lost.
fn overwrite(file: &mut File, old_length: usize, bytes: &[u8]) -> io::Result<()> {
    let (start, growth) = bytes.split_at(old_length.min(bytes.len()));
    file.seek(SeekFrom::Start(start.len() as u64))?;
    file.write_all(growth)?;
    file.rewind()?;
    file.write_all(start)?;
    file.set_len(bytes.len() as u64)?;
    file.sync_all()
}

#[cfg(unix)]
mod system {
    use std::collections::BTreeMap;
    use std::ffi::OsString;
    use std::os::unix::fs::{MetadataExt, fchown};

    use xattr::FileExt;

    use super::{ErrorKind, File, Path, fs, io};

    pub(super) fn identity(path: &Path) -> Option<(u64, u64)> {
        path.metadata().ok().map(|it| (it.dev(), it.ino()))
    }

    /// Not every user may set all of this. `can_replace` tells whether it worked.
    pub(super) fn imitate(draft: &File, target: &Path, metadata: &fs::Metadata) {
        _ = fchown(draft, Some(metadata.uid()), Some(metadata.gid()));
        for (name, value) in attributes(target).unwrap_or_default() {
            _ = draft.set_xattr(name, &value);
        }
    }

    pub(super) fn can_replace(draft: &Path, target: &Path, metadata: &fs::Metadata) -> bool {
        let access = |it: &fs::Metadata| (it.uid(), it.gid(), it.mode());
        metadata.nlink() <= 1
            && draft.metadata().is_ok_and(|it| access(&it) == access(metadata))
            && matches!((attributes(draft), attributes(target)), (Ok(a), Ok(b)) if a == b)
    }

    fn attributes(path: &Path) -> io::Result<BTreeMap<OsString, Vec<u8>>> {
        let with_value = |name| xattr::get(path, &name).map(|it| (name, it.unwrap_or_default()));
        match xattr::list(path) {
            Err(error) if error.kind() == ErrorKind::Unsupported => Ok(BTreeMap::new()),
            names => names?.map(with_value).collect(),
        }
    }
}

/// The standard library tells nothing of links and attributes here, so any file may have them.
#[cfg(not(unix))]
mod system {
    use super::{File, Path, fs};

    pub(super) fn identity(_: &Path) {}

    pub(super) fn imitate(_: &File, _: &Path, _: &fs::Metadata) {}

    pub(super) fn can_replace(_: &Path, _: &Path, _: &fs::Metadata) -> bool {
        false
    }
}
