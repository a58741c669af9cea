//! The scripts in a zip archive, which is unpacked in memory only.

use std::fs::File;
use std::io::{BufReader, Read};
use std::path::Path;

use zip::ZipArchive;

use crate::input::SIZE_LIMIT;
use crate::{Error, Input, cause};

/// What stands between the path of an archive and that of a file in it.
pub const ARCHIVE_SEPARATOR: &str = "!/";

/// A small archive can unpack to any size, and all of it would be held at once.
const UNPACKED_LIMIT: u64 = 256 * 1024 * 1024;

/// The `.js` files of `lib.zip!/`, or the one file `lib.zip!/a.js`. `None` for any other path.
pub fn read_archive(path: &Path) -> Result<Option<Vec<Input>>, Error> {
    let parts = path.to_str().and_then(|it| it.split_once(ARCHIVE_SEPARATOR));
    let is_archive = |&(archive, entry): &(&str, &str)| {
        !path.exists() && (entry.is_empty() || Path::new(archive).is_file())
    };
    let Some((archive, entry)) = parts.filter(is_archive) else { return Ok(None) };
    let inputs = unpack(archive, entry)
        .map_err(|cause| Error::new(format!("cannot read the archive {archive}: {cause}")))?;
    Ok(Some(inputs))
}

fn unpack(path: &str, wanted: &str) -> Result<Vec<Input>, String> {
    if !Path::new(path).metadata().map_err(|error| cause(&error))?.is_file() {
        return Err("it is not a file".to_owned());
    }
    let file = File::open(path).map_err(|error| cause(&error))?;
    let mut archive = ZipArchive::new(BufReader::new(file)).map_err(|error| error.to_string())?;

    // The directory states each size, so nothing is unpacked before all are known to fit.
    let (mut entries, mut total) = (Vec::new(), 0);
    for index in 0..archive.len() {
        let entry = archive.by_index_raw(index).map_err(|error| error.to_string())?;
        let name = String::from_utf8_lossy(entry.name_raw()).into_owned();
        let is_wanted = if wanted.is_empty() { name.ends_with(".js") } else { name == wanted };
        if !is_wanted {
            continue;
        }
        if entry.size() > SIZE_LIMIT as u64 {
            return Err(format!("{name} unpacks past the limit of {} MiB", SIZE_LIMIT >> 20));
        }
        total += entry.size();
        if total > UNPACKED_LIMIT {
            return Err(format!("it unpacks past the limit of {} MiB", UNPACKED_LIMIT >> 20));
        }
        entries.push((index, name, entry.size()));
    }
    if entries.is_empty() && !wanted.is_empty() {
        return Err(format!("it has no file {wanted}"));
    }

    let read = |(index, name, size): (usize, String, u64)| {
        let entry = archive.by_index(index).map_err(|error| format!("{name}: {error}"))?;
        let mut bytes = Vec::new();
        entry.take(size + 1).read_to_end(&mut bytes).map_err(|error| format!("{name}: {error}"))?;
        if bytes.len() as u64 != size {
            return Err(format!("{name} does not have the size that the archive states"));
        }
        Ok(Input::bytes(format!("{path}{ARCHIVE_SEPARATOR}{name}"), bytes))
    };
    entries.into_iter().map(read).collect()
}
