//! Saving files.

use leptos::prelude::*;
use wasm_bindgen::prelude::*;
use web_sys::{
    Blob, BlobPropertyBag, CanvasRenderingContext2d, HtmlAnchorElement, HtmlCanvasElement, HtmlImageElement,
    Url,
};

use crate::figure::geometry::Point;

const SVG: &str = "image/svg+xml";

fn address(text: &str, kind: &str) -> Result<String, JsValue> {
    let options = BlobPropertyBag::new();
    options.set_type(kind);
    Url::create_object_url_with_blob(&Blob::new_with_str_sequence_and_options(
        &js_sys::Array::of1(&text.into()),
        &options,
    )?)
}

fn save(name: &str, address: String) -> Result<(), JsValue> {
    let link: HtmlAnchorElement = document().create_element("a")?.unchecked_into();
    link.set_href(&address);
    link.set_download(name);
    link.click();
    set_timeout(move || drop(Url::revoke_object_url(&address)), std::time::Duration::from_secs(30));
    Ok(())
}

/// Says whether the browser took the file.
pub(crate) fn text(name: &str, text: &str) -> bool {
    let kind = if text.starts_with("<svg") { SVG } else { "application/octet-stream" };
    address(text, kind).and_then(|address| save(name, address)).is_ok()
}

/// Saves an SVG document of this size as a PNG, at up to three times the size.
pub(crate) fn png(name: String, svg: &str, size: Point, then: impl FnOnce(bool) + 'static) {
    // The largest canvas that every browser allows.
    let scale = 3_f64.min(16_000.0 / size.x.max(size.y)).min((16e6 / (size.x * size.y)).sqrt());
    let (Ok(image), Ok(source)) = (HtmlImageElement::new(), address(svg, SVG)) else { return then(false) };
    image.set_src(&source);
    super::settled(image.decode(), move |decoded| {
        let painted = decoded.and_then(|_| {
            let canvas: HtmlCanvasElement = document().create_element("canvas")?.unchecked_into();
            let size = size * scale;
            canvas.set_width(size.x.ceil() as u32);
            canvas.set_height(size.y.ceil() as u32);
            let context: CanvasRenderingContext2d =
                canvas.get_context("2d")?.ok_or(JsValue::NULL)?.unchecked_into();
            context.draw_image_with_html_image_element_and_dw_and_dh(
                &image,
                0.0,
                0.0,
                size.x.ceil(),
                size.y.ceil(),
            )?;
            let finish = move |blob: Option<Blob>| {
                _ = blob.map(|blob| save(&name, Url::create_object_url_with_blob(&blob)?));
            };
            canvas.to_blob(Closure::once_into_js(finish).unchecked_ref())
        });
        let _ = Url::revoke_object_url(&source);
        then(painted.is_ok());
    });
}
