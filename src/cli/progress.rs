//! What a long command is doing, on a terminal.

use std::io::{self, IsTerminal, Write};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::thread;
use std::time::{Duration, Instant};

/// Work that is over sooner than this shows nothing.
const PATIENCE: Duration = Duration::from_millis(500);

/// Does `work`. While that takes long, a terminal shows its `name` and the seconds that have passed.
pub fn during<T>(name: &str, work: impl FnOnce() -> T) -> T {
    if !io::stderr().is_terminal() {
        return work();
    }
    let ((finished, waiting), started) = (mpsc::channel::<()>(), Instant::now());
    thread::scope(|scope| {
        scope.spawn(move || {
            let mut line = String::new();
            while waiting.recv_timeout(PATIENCE) == Err(RecvTimeoutError::Timeout) {
                line = format!("minflow: {name}, {:.1} s", started.elapsed().as_secs_f64());
                _ = write!(io::stderr(), "\r{line}");
            }
            if !line.is_empty() {
                _ = write!(io::stderr(), "\r{}\r", " ".repeat(line.len()));
            }
        });
        let outcome = work();
        drop(finished);
        outcome
    })
}
