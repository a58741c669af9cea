//! What an edit costs in the language server, beside a whole run on the same project.

use std::io::{BufRead, BufReader, Read, Write};
use std::path::Path;
use std::process::{Child, ChildStdout, Command, Stdio};
use std::time::{Duration, Instant};

use anyhow::{Context, Result, ensure};
use serde_json::{Value, json};

use super::cases::Contest;
use super::measure;

const FILE: &str = "closure/goog/array/array.js";

/// Each is a title, a text in [`FILE`], and what takes its place at every other edit.
const EDITS: [(&str, &str, &str); 2] = [
    (
        "inside a function",
        "return array[array.length - 1];",
        "const last = array.length();\n  return array[last];",
    ),
    (
        "to the signature of `contains`",
        "function contains(arr, obj) {",
        "function contains(arr, obj, from) {",
    ),
];
const EDITS_PER_RUN: usize = 6;
const LONG_SESSION: usize = 10_000;

pub(super) fn run(binary: &Path, contest: &Contest, runs: u16) -> Result<()> {
    let command = |first: Option<&str>| {
        let mut command = Command::new(binary);
        command.args(first).args(&contest.our_arguments).current_dir(&contest.folder);
        command
    };
    let whole = measure::alone(&mut command(None), runs)?.wall;
    let mut editor = Editor::start(command(Some("lsp")), &contest.folder)?;

    println!(
        "| Edit in {FILE} | Until all findings are sent | Files checked | A whole run | Share |"
    );
    println!("| --- | --- | --- | --- | --- |");
    for (title, old, new) in EDITS {
        let costs = (0..EDITS_PER_RUN * usize::from(runs))
            .map(|turn| editor.edit(old, if turn % 2 == 0 { new } else { old }));
        let mut costs: Vec<(Duration, u64)> = costs.collect::<Result<_>>()?;
        costs.sort();
        let (time, files) = costs[costs.len() / 2];
        let [time, whole] = [time, whole].map(|it| it.as_secs_f64() * 1e3);
        println!("| {title} | {time:.1} ms | {files} | {whole:.0} ms | 1/{:.1} |", whole / time);
    }

    // Each edit has a name and a string that no earlier one had.
    let mut sizes = Vec::new();
    for turn in 1..=LONG_SESSION {
        let old = EDITS[0].1;
        editor.edit(old, &format!("const name{turn} = 'text {turn}';\n  {old}"))?;
        if [LONG_SESSION / 100, LONG_SESSION / 2, LONG_SESSION].contains(&turn) {
            sizes.push(format!("{} MiB after {turn} edits", editor.resident_kib()? >> 10));
        }
    }
    println!("\nThe server's memory: {}.", sizes.join(", "));
    Ok(())
}

/// A client with [`FILE`] open.
struct Editor {
    server: Child,
    output: BufReader<ChildStdout>,
    uri: String,
    text: String,
    version: u64,
    files_checked: u64,
}

impl Editor {
    fn start(mut command: Command, folder: &Path) -> Result<Self> {
        let text = std::fs::read_to_string(folder.join(FILE))?;
        let path = folder.canonicalize()?.join(FILE).to_string_lossy().replace('%', "%25");
        let mut server = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn()?;
        let output = BufReader::new(server.stdout.take().context("the server has no output")?);
        let mut editor = Self {
            server,
            output,
            uri: format!("file://{path}"),
            text,
            version: 0,
            files_checked: 0,
        };
        editor.ask("initialize", json!({"capabilities": {}}))?;
        let item = json!({"uri": editor.uri, "languageId": "javascript", "version": 0, "text": editor.text});
        editor.send(json!({"method": "textDocument/didOpen", "params": {"textDocument": item}}))?;
        editor.flush()?;
        Ok(editor)
    }

    /// Puts `new` in the place of `old` in the file as it is on disk. Gives the time that it took, and
    /// the number of files that were checked.
    fn edit(&mut self, old: &str, new: &str) -> Result<(Duration, u64)> {
        ensure!(self.text.contains(old), "{FILE} lacks `{old}`");
        self.version += 1;
        let params = json!({
            "textDocument": {"uri": self.uri, "version": self.version},
            "contentChanges": [{"text": self.text.replacen(old, new, 1)}],
        });
        let started = self.send(json!({"method": "textDocument/didChange", "params": params}))?;
        let files = self.flush()?;
        Ok((started.elapsed(), files))
    }

    fn flush(&mut self) -> Result<u64> {
        let total = self.ask("jsc-lite/flush", Value::Null)?["filesChecked"]
            .as_u64()
            .context("the server gave no count")?;
        Ok(total - std::mem::replace(&mut self.files_checked, total))
    }

    /// Gives the time at which the message was ready to be written.
    fn send(&mut self, mut message: Value) -> Result<Instant> {
        message["jsonrpc"] = "2.0".into();
        let body = message.to_string();
        let (frame, ready) =
            (format!("Content-Length: {}\r\n\r\n{body}", body.len()), Instant::now());
        self.server
            .stdin
            .as_mut()
            .context("the server has no input")?
            .write_all(frame.as_bytes())?;
        Ok(ready)
    }

    fn ask(&mut self, method: &str, params: Value) -> Result<Value> {
        self.send(json!({"id": 0, "method": method, "params": params}))?;
        loop {
            let mut header = String::new();
            self.output.read_line(&mut header)?;
            let length =
                header.trim().strip_prefix("Content-Length: ").context("the server has ended")?;
            let mut body = vec![0; "\r\n".len() + length.parse::<usize>()?];
            self.output.read_exact(&mut body)?;
            // This program is not optimised, so parsing all diagnostics would outweigh making them.
            if body.trim_ascii_start().starts_with(br#"{"jsonrpc":"2.0","id":0,"#) {
                return Ok(serde_json::from_slice::<Value>(&body)?["result"].take());
            }
        }
    }

    fn resident_kib(&self) -> Result<u64> {
        let listing =
            Command::new("ps").args(["-o", "rss=", "-p", &self.server.id().to_string()]).output();
        Ok(String::from_utf8_lossy(&listing.context("cannot run ps")?.stdout).trim().parse()?)
    }
}

impl Drop for Editor {
    fn drop(&mut self) {
        _ = self.server.kill();
        _ = self.server.wait();
    }
}
