//! The loop that takes messages and changes on disk, and checks files in between.
//!
//! One thread does all in turn, so each answer is for the text as of its request. Work on the files
//! that nobody is waiting for starts after a pause, and stops at the next event.

mod notifications;
mod requests;

use std::collections::{BTreeSet, VecDeque};
use std::path::PathBuf;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{Receiver, Sender, channel};
use std::time::Duration;

use jsc_diagnostics::FileId;
use jsc_lint::{Registry, catch_panic};
use jsc_project::Change;
use lsp_server::{ErrorCode, Message, Request, RequestId, Response};
use serde_json::Value;

use crate::documents::Documents;
use crate::findings::{self, Shown};
use crate::project::{Configure, Project, Tone};
use crate::transport::{self, Malformed};

/// Long enough for the steps of one save to arrive together.
const PAUSE: Duration = Duration::from_millis(30);

enum Event {
    Message(Result<Message, Malformed>),
    Disk(Change),
    End,
}

/// Where other threads leave events.
#[derive(Clone)]
struct Inbox {
    sender: Sender<Event>,
    has_message: Arc<AtomicBool>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Phase {
    Starting,
    Running,
    ShutDown,
}

/// What the client has said that it can do.
#[derive(Default)]
struct Client {
    refreshes: bool,
    takes_markdown: bool,
    takes_tree: bool,
}

struct Server<'a> {
    phase: Phase,
    client: Client,
    inbox: Inbox,
    project: Project<'a>,
    documents: Documents,
    shown: Shown,
    /// The documents whose findings the client is waiting for.
    awaited: BTreeSet<PathBuf>,
    disk: BTreeSet<Change>,
    /// Whether the findings of other files may have changed.
    is_behind: bool,
    requests_sent: i32,
}

/// Serves the client on standard input and output, and says whether it asked to shut down before it
/// left. Files are checked on the current rayon thread pool.
pub fn serve(registry: &Registry, configure: Configure) -> bool {
    let (sender, events) = channel();
    let inbox = Inbox { sender, has_message: Arc::default() };
    let reader = inbox.clone();
    std::thread::spawn(move || {
        while let Some(message) = transport::read(&mut std::io::stdin().lock()) {
            _ = reader.sender.send(Event::Message(message));
            reader.has_message.store(true, Ordering::Release);
        }
        _ = reader.sender.send(Event::End);
        reader.has_message.store(true, Ordering::Release);
    });
    let mut server = Server {
        phase: Phase::Starting,
        client: Client::default(),
        inbox,
        project: Project::new(registry, configure),
        documents: Documents::default(),
        shown: Shown::default(),
        awaited: BTreeSet::new(),
        disk: BTreeSet::new(),
        is_behind: false,
        requests_sent: 0,
    };
    server.run(&events);
    let was_shut_down = server.phase == Phase::ShutDown;
    // The process is about to end, and the system frees a large program faster.
    std::mem::forget(server);
    was_shut_down
}

impl Server<'_> {
    fn run(&mut self, events: &Receiver<Event>) {
        let mut queue = VecDeque::new();
        loop {
            self.inbox.has_message.store(false, Ordering::Release);
            queue.extend(events.try_iter());
            let has_work =
                self.phase == Phase::Running && (self.is_behind || !self.disk.is_empty());
            match queue.pop_front() {
                Some(Event::End) => return,
                Some(Event::Message(Ok(Message::Notification(it)))) if it.method == "exit" => {
                    return;
                }
                Some(Event::Message(Ok(Message::Notification(it)))) => {
                    self.or_say(|this| this.heed(it))
                }
                Some(Event::Message(Ok(Message::Request(it)))) => self.respond(it, &queue),
                Some(Event::Message(Ok(Message::Response(_)))) => {}
                Some(Event::Message(Err(malformed))) => transport::refuse(malformed),
                Some(Event::Disk(change)) => _ = self.disk.insert(change),
                None if !self.awaited.is_empty() => self.or_say(Self::show_awaited),
                None if !has_work => queue.extend(events.recv()),
                None => match self.wait_for_pause(events) {
                    Some(event) => queue.push_back(event),
                    None => self.or_say(|this| this.catch_up(true)),
                },
            }
        }
    }

    /// The next event that is not from the disk, unless there is a pause first. A file that is
    /// written without end, such as a log, puts the work off only so long.
    fn wait_for_pause(&mut self, events: &Receiver<Event>) -> Option<Event> {
        let started = std::time::Instant::now();
        while started.elapsed() < 20 * PAUSE {
            match events.recv_timeout(PAUSE).ok()? {
                Event::Disk(change) => _ = self.disk.insert(change),
                event => return Some(event),
            }
        }
        None
    }

    /// Turns a panic in `work` into its message.
    fn guarded<R>(&mut self, what: &str, work: impl FnOnce(&mut Self) -> R) -> Result<R, String> {
        catch_panic(FileId::new(0), what, || work(self)).map_err(|panic| {
            self.project.recover();
            panic.message
        })
    }

    fn or_say(&mut self, work: impl FnOnce(&mut Self)) {
        if let Err(cause) = self.guarded("the program", work) {
            self.project.say(Tone::Error, cause);
        }
    }

    fn respond(&mut self, request: Request, queue: &VecDeque<Event>) {
        let id = request.id.clone();
        let is_cancelled = queue.iter().any(|event| match event {
            Event::Message(Ok(Message::Notification(it))) if it.method == "$/cancelRequest" => {
                serde_json::from_value::<RequestId>(it.params["id"].clone())
                    .is_ok_and(|it| it == id)
            }
            _ => false,
        });
        let answer = match is_cancelled {
            true => Err((ErrorCode::RequestCanceled, "the request was cancelled".to_owned())),
            false => (self.guarded(&request.method.clone(), |this| this.answer(request)))
                .unwrap_or_else(|cause| Err((ErrorCode::InternalError, cause))),
        };
        transport::send(match answer {
            Ok(result) => Response::new_ok(id, result),
            Err((code, message)) => Response::new_err(id, code as i32, message),
        });
    }

    fn heed_disk(&mut self) {
        if !self.disk.is_empty() {
            self.is_behind |=
                self.project.note_disk(std::mem::take(&mut self.disk), &self.documents);
        }
    }

    /// The diagnostics of each of `paths`. A file that is not part of the program has none.
    fn diagnostics(&mut self, paths: &[PathBuf]) -> Vec<Vec<Value>> {
        let Some((program, _)) = self.project.program() else {
            return vec![Vec::new(); paths.len()];
        };
        let files: Vec<_> = paths.iter().map(|it| self.project.file_at(it)).collect();
        let known: Vec<FileId> = files.iter().flatten().copied().collect();
        let mut found = self.project.findings(&program, &known).into_iter();
        let mut locator = self.documents.locator(&program);
        let mut translate = |file: Option<FileId>| {
            let found = file.and_then(|_| found.next()).unwrap_or_default();
            found.iter().map(|it| findings::diagnostic(it, &mut locator)).collect()
        };
        files.into_iter().map(&mut translate).collect()
    }

    fn show(&mut self, paths: BTreeSet<PathBuf>, is_waiting: bool) {
        let paths = Vec::from_iter(paths);
        for (path, diagnostics) in paths.iter().zip(self.diagnostics(&paths)) {
            self.shown.show(path, diagnostics, &self.documents, is_waiting);
        }
    }

    fn show_awaited(&mut self) {
        let awaited = std::mem::take(&mut self.awaited);
        self.heed_disk();
        self.show(awaited, true);
    }

    /// Brings the open files up to date, and then all others.
    fn catch_up(&mut self, may_stop: bool) {
        self.heed_disk();
        if !std::mem::take(&mut self.is_behind) {
            return;
        }
        self.show(self.documents.open.keys().cloned().collect(), false);
        self.ask_for_pull();
        let has_message = self.inbox.has_message.clone();
        if !self.project.catch_up(&|| may_stop && has_message.load(Ordering::Acquire)) {
            self.is_behind = true;
            return;
        }
        let (changed, program) = (self.project.take_changed(), self.project.program());
        let mut paths: BTreeSet<PathBuf> = self.shown.paths().into_iter().collect();
        if let Some((program, _)) = program {
            paths.retain(|it| self.project.file_at(it).is_none());
            paths.extend(changed.into_iter().map(|it| self.documents.path_of(program.file(it))));
        }
        self.show(paths, false);
        self.ask_for_pull();
    }

    fn ask_for_pull(&mut self) {
        if self.shown.take_outdated() && self.client.refreshes {
            self.requests_sent += 1;
            transport::send(Request::new(
                self.requests_sent.into(),
                "workspace/diagnostic/refresh".to_owned(),
                (),
            ));
        }
    }
}
