//! Shows on a terminal what a long command is doing.

use std::io::{self, IsTerminal, Write};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::thread;
use std::time::{Duration, Instant};

/// How often the line is written. Work that is over sooner than this shows nothing.
const UPDATE_INTERVAL: Duration = Duration::from_millis(500);

/// Does `work`. While that takes long, a terminal shows its `name` and the seconds that have passed.
pub fn during<T>(name: &str, work: impl FnOnce() -> T) -> T {
    if !io::stderr().is_terminal() {
        return work();
    }
    // Nothing is ever sent. Dropping the sender is the signal that the work is over.
    let (sender, receiver) = mpsc::channel();
    let started = Instant::now();
    thread::scope(|scope| {
        scope.spawn(move || show_until_disconnected(name, started, &receiver));
        let outcome = work();
        drop(sender);
        outcome
    })
}

/// Keeps one line of progress up to date, and erases it at the end.
fn show_until_disconnected(name: &str, started: Instant, receiver: &Receiver<()>) {
    let mut line = String::new();
    while receiver.recv_timeout(UPDATE_INTERVAL) == Err(RecvTimeoutError::Timeout) {
        line = format!("minflow: {name}, {:.1} s", started.elapsed().as_secs_f64());
        _ = write!(io::stderr(), "\r{line}");
    }
    if !line.is_empty() {
        _ = write!(io::stderr(), "\r{}\r", " ".repeat(line.len()));
    }
}
