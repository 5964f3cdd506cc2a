//! Ctrl-C, and the other requests to stop.

#[cfg(unix)]
use signal_hook::{consts::SIGINT, consts::SIGTERM, iterator::Signals};
use std::sync::Once;

/// Has `handler` called in place of the default. Only the first call counts.
pub fn on_interrupt(handler: fn()) {
    static SET: Once = Once::new();
    SET.call_once(|| {
        // This refuses if a signal is being ignored, as `nohup` has the hang-up be.
        if ctrlc::try_set_handler(handler).is_err() {
            #[cfg(unix)]
            if let Ok(mut signals) = Signals::new([SIGINT, SIGTERM]) {
                std::thread::spawn(move || signals.forever().for_each(|_| handler()));
            }
        }
    });
}
