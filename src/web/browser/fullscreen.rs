//! Full screen. A browser grants it only after a click or a key, and Present works without it.

use leptos::prelude::*;

pub(crate) fn is_on() -> bool {
    document().fullscreen_element().is_some()
}

pub(crate) fn set(on: bool) {
    match document().document_element() {
        Some(root) if on && document().fullscreen_enabled() => drop(root.request_fullscreen()),
        _ if is_on() => document().exit_fullscreen(),
        _ => {}
    }
}
