//! The page's Web Worker. `assets/worker-start.js` loads it.

use wasm_bindgen::prelude::*;

/// Does a job and calls `post` with each reply.
///
/// # Errors
/// If the message is not a job.
#[wasm_bindgen]
pub fn work(message: JsValue, post: &js_sys::Function) -> Result<(), JsValue> {
    conifer::worker::work(message, post)
}

fn main() {}
