//! One pending call at a time.

use std::time::Duration;

use leptos::prelude::*;

#[derive(Clone, Copy)]
pub(crate) struct Timer(StoredValue<Option<TimeoutHandle>>);

impl Timer {
    /// The pending call is dropped along with the view that made the timer.
    pub(crate) fn new() -> Self {
        let timer = Self(StoredValue::new(None));
        on_cleanup(move || timer.cancel());
        timer
    }

    /// Replaces the pending call.
    pub(crate) fn after(self, milliseconds: u64, call: impl FnOnce() + 'static) {
        self.cancel();
        let call: Box<dyn FnOnce()> = Box::new(call);
        self.0.try_set_value(set_timeout_with_handle(call, Duration::from_millis(milliseconds)).ok());
    }

    pub(crate) fn cancel(self) {
        if let Some(handle) = self.0.try_update_value(Option::take).flatten() {
            handle.clear();
        }
    }
}
