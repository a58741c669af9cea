//! `--watch`.

use std::fs;
use std::io::BufReader;
use std::process::{Child, Command, Stdio};
use std::sync::mpsc::{Receiver, channel};

use serde_json::Value;

use crate::{BAD_KEY, Folder, PATIENCE};

struct Watch {
    process: Child,
    reports: Receiver<Vec<Value>>,
}

impl Watch {
    fn new(folder: &Folder, flags: &str) -> Self {
        let mut command = Command::new(env!("CARGO_BIN_EXE_jsc-lite"));
        command
            .args(["--watch", "--error_format=JSON"])
            .args(flags.split(' '))
            .current_dir(folder.path(""));
        let mut process = command.stdin(Stdio::null()).stderr(Stdio::piped()).spawn().unwrap();
        let (output, (sender, reports)) =
            (BufReader::new(process.stderr.take().unwrap()), channel());
        std::thread::spawn(move || {
            let mut reports =
                serde_json::Deserializer::from_reader(output).into_iter().map_while(Result::ok);
            _ = reports.try_for_each(|report| sender.send(report));
        });
        Self { process, reports }
    }

    /// Waits for a report whose findings are in `files`. A failure of the run is in the file `!`.
    #[track_caller]
    fn expect(&self, files: &str) {
        let mut seen = Vec::new();
        while seen.last().is_none_or(|last| last != files) {
            let Ok(report) = self.reports.recv_timeout(PATIENCE) else { panic!("only {seen:?}") };
            let findings = report.iter().filter(|it| it["level"] != "info");
            let sources: Vec<_> = findings
                .map(|it| it["source"].as_str().unwrap_or("!").replace('\\', "/"))
                .collect();
            seen.push(sources.join(" "));
        }
    }
}

impl Drop for Watch {
    fn drop(&mut self) {
        _ = self.process.kill();
        _ = self.process.wait();
    }
}

#[test]
fn it_follows_saves_folders_and_a_switch_of_branches() {
    let bad = &format!("export {BAD_KEY}");
    let folder = Folder::new(&[("src/a.js", bad), ("other/b.js", bad), ("other/c.js", "")]);
    let watch = Watch::new(&folder, "--jscomp_warning=objectKeys src");
    watch.expect("src/a.js");
    folder.write("src/a.js", "");
    watch.expect("");
    for (text, expected) in [(&bad[..], "src/a.js"), ("", "")] {
        folder.save_by_rename("src/a.js", text);
        watch.expect(expected);
    }
    folder.write("src/new/deep/d.js", bad);
    watch.expect("src/new/deep/d.js");
    fs::remove_dir_all(folder.path("src/new")).unwrap();
    watch.expect("");

    fs::rename(folder.path("src"), folder.path("gone")).unwrap();
    watch.expect("!");
    fs::rename(folder.path("other"), folder.path("src")).unwrap();
    watch.expect("src/b.js");
    folder.write("src/c.js", bad);
    watch.expect("src/b.js src/c.js");
}

#[test]
fn it_follows_its_flag_file_and_what_is_imported() {
    let user = "// @ts-check\nimport {n} from '../lib/n.js';\nn.toFixed();";
    let folder = Folder::new(&[
        ("flags", "src"),
        ("src/a.js", user),
        ("lib/n.js", "// @ts-check\nexport const n = 1;"),
    ]);
    let watch = Watch::new(&folder, "--flagfile flags");
    watch.expect("");
    folder.write("lib/n.js", "// @ts-check\nexport const n = '';");
    watch.expect("src/a.js");
    folder.write("flags", "--no_such_flag");
    watch.expect("!");
    folder.write("flags", "lib");
    watch.expect("");
}
