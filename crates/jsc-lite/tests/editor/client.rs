//! A language client that drives the real binary.

use std::collections::BTreeMap;
use std::io::{BufRead, BufReader, Read, Write};
use std::process::{Child, Command, Stdio};
use std::sync::mpsc::{Receiver, channel};

use percent_encoding::{NON_ALPHANUMERIC, utf8_percent_encode};
use serde_json::{Value, json};

use crate::{Folder, PATIENCE};

pub(crate) struct Client<'a> {
    pub(crate) folder: &'a Folder,
    server: Child,
    messages: Receiver<Value>,
    requests: i64,
    /// The text and the version of each open file.
    open: BTreeMap<String, (String, i64)>,
    /// The last `publishDiagnostics` for each URI.
    pushed: BTreeMap<String, Value>,
    /// All else that the server has sent unasked.
    pub(crate) heard: Vec<Value>,
}

impl<'a> Client<'a> {
    pub(crate) fn new(folder: &'a Folder, flags: &str) -> Self {
        Self::offering(folder, flags, json!({}))
    }

    pub(crate) fn offering(folder: &'a Folder, flags: &str, capabilities: Value) -> Self {
        let mut client = Self::unstarted(folder, flags);
        client.ask("initialize", json!({"rootUri": client.uri(""), "capabilities": capabilities}));
        client.tell("initialized", json!({}));
        client
    }

    /// The server starts elsewhere, and must find its way to the root.
    pub(crate) fn unstarted(folder: &'a Folder, flags: &str) -> Self {
        let mut command = Command::new(env!("CARGO_BIN_EXE_jsc-lite"));
        command.arg("lsp").args(flags.split_whitespace()).current_dir(folder.path(".."));
        let mut server = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
        let (mut output, (sender, messages)) =
            (BufReader::new(server.stdout.take().unwrap()), channel());
        std::thread::spawn(move || {
            let mut header = String::new();
            while output.read_line(&mut header).unwrap() > 0 {
                let length = header
                    .trim()
                    .strip_prefix("Content-Length: ")
                    .unwrap()
                    .parse::<usize>()
                    .unwrap();
                let mut body = vec![0; length + 2];
                output.read_exact(&mut body).unwrap();
                _ = sender.send(serde_json::from_slice(&body).unwrap());
                header.clear();
            }
        });
        let (open, pushed, heard) = Default::default();
        Self { folder, server, messages, requests: 0, open, pushed, heard }
    }

    pub(crate) fn uri(&self, name: &str) -> String {
        const ESCAPED: &percent_encoding::AsciiSet =
            &NON_ALPHANUMERIC.remove(b'/').remove(b'.').remove(b'-').remove(b'_');
        let path = self.folder.path(name).to_string_lossy().replace('\\', "/");
        format!("file:///{}", utf8_percent_encode(path.trim_start_matches('/'), ESCAPED))
    }

    pub(crate) fn send_bytes(&mut self, bytes: &[u8]) {
        self.server.stdin.as_mut().unwrap().write_all(bytes).unwrap();
    }

    pub(crate) fn send(&mut self, body: impl ToString) {
        let body = body.to_string();
        self.send_bytes(format!("Content-Length: {}\r\n\r\n{body}", body.len()).as_bytes());
    }

    pub(crate) fn tell(&mut self, method: &str, params: Value) {
        self.send(json!({"jsonrpc": "2.0", "method": method, "params": params}));
    }

    fn receive(&mut self) -> Value {
        let message = self.messages.recv_timeout(PATIENCE);
        let message = message
            .unwrap_or_else(|_| panic!("silence after {:#?} and {:#?}", self.pushed, self.heard));
        if message["method"] == "textDocument/publishDiagnostics" {
            self.pushed.insert(
                message["params"]["uri"].as_str().unwrap().to_owned(),
                message["params"].clone(),
            );
        } else if message["method"].is_string() {
            self.heard.push(message.clone());
        }
        message
    }

    pub(crate) fn next_response(&mut self) -> Value {
        std::iter::repeat_with(|| self.receive()).find(|it| it["method"].is_null()).unwrap()
    }

    pub(crate) fn request(&mut self, method: &str, params: Value) -> Value {
        self.requests += 1;
        self.send(
            json!({"jsonrpc": "2.0", "id": self.requests, "method": method, "params": params}),
        );
        let response = self.next_response();
        assert_eq!(response["id"], self.requests);
        response
    }

    pub(crate) fn ask(&mut self, method: &str, params: Value) -> Value {
        let response = self.request(method, params);
        response.get("result").unwrap_or_else(|| panic!("{response}")).clone()
    }

    pub(crate) fn wait_until(&mut self, is_reached: impl Fn(&Self) -> bool) {
        while !is_reached(self) {
            self.receive();
        }
    }

    pub(crate) fn open(&mut self, name: &str, text: &str) {
        self.open.insert(name.to_owned(), (text.to_owned(), 1));
        let item =
            json!({"uri": self.uri(name), "languageId": "javascript", "version": 1, "text": text});
        self.tell("textDocument/didOpen", json!({"textDocument": item}));
    }

    pub(crate) fn close(&mut self, name: &str) {
        self.open.remove(name);
        self.tell("textDocument/didClose", json!({"textDocument": {"uri": self.uri(name)}}));
    }

    pub(crate) fn text(&self, name: &str) -> String {
        self.open.get(name).map_or_else(|| self.folder.read(name), |it| it.0.clone())
    }

    /// Replaces the first `old` in an open file.
    pub(crate) fn edit(&mut self, name: &str, old: &str, new: &str) {
        let range = json!({"start": self.position(name, &format!("|{old}")), "end": self.position(name, &format!("{old}|"))});
        let (text, version) = self.open.get_mut(name).unwrap();
        (*text, *version) = (text.replacen(old, new, 1), *version + 1);
        let document = json!({"version": *version, "uri": self.uri(name)});
        self.tell(
            "textDocument/didChange",
            json!({"textDocument": document, "contentChanges": [{"range": range, "text": new}]}),
        );
    }

    /// The place of the bar in the first occurrence of `marked`, in UTF-16.
    pub(crate) fn position(&self, name: &str, marked: &str) -> Value {
        let text = self.text(name);
        let before = &text
            [..text.find(&marked.replacen('|', "", 1)).expect(marked) + marked.find('|').unwrap()];
        json!({"line": before.matches('\n').count(), "character": before.rsplit('\n').next().unwrap().encode_utf16().count()})
    }

    pub(crate) fn ask_at(&mut self, method: &str, name: &str, marked: &str) -> Value {
        let position = self.position(name, marked);
        let params = json!({
            "textDocument": {"uri": self.uri(name)},
            "position": position,
            "range": {"start": position, "end": position},
            "context": {"includeDeclaration": true, "diagnostics": []},
        });
        self.ask(&format!("textDocument/{method}"), params)
    }

    pub(crate) fn pull(&mut self, name: &str) -> Vec<Value> {
        let report =
            self.ask("textDocument/diagnostic", json!({"textDocument": {"uri": self.uri(name)}}));
        report["items"].as_array().unwrap().clone()
    }

    /// What was last pushed for `name`.
    pub(crate) fn pushed(&self, name: &str) -> Vec<Value> {
        self.pushed
            .get(&self.uri(name))
            .map_or(Vec::new(), |it| it["diagnostics"].as_array().unwrap().clone())
    }

    /// The first push for the present version of an open file.
    pub(crate) fn pushed_for_version(&mut self, name: &str) -> Vec<Value> {
        let (uri, version) = (self.uri(name), self.open[name].1);
        self.wait_until(|it| it.pushed.get(&uri).is_some_and(|it| it["version"] == version));
        self.pushed(name)
    }

    /// Waits until the codes that are shown for `name` are `expected`.
    pub(crate) fn expect(&mut self, name: &str, expected: &[&str]) {
        self.wait_until(|it| codes(&it.pushed(name)) == expected);
    }

    /// Ends the input, and gives the exit status.
    pub(crate) fn finish(mut self) -> i32 {
        drop(self.server.stdin.take());
        self.server.wait().unwrap().code().unwrap()
    }
}

impl Drop for Client<'_> {
    fn drop(&mut self) {
        _ = self.server.kill();
        _ = self.server.wait();
    }
}

pub(crate) fn codes(diagnostics: &[Value]) -> Vec<&str> {
    diagnostics.iter().map(|it| it["code"].as_str().unwrap().trim_start_matches("JSC_")).collect()
}
