//! Sizes and places in figure units: CSS pixels at the default text size.
//!
//! Figures therefore grow with the root font, which is how Present and a reader's own text size reach them.

use leptos::html::Div;
use leptos::prelude::*;
use web_sys::MouseEvent;

use crate::figure::geometry::{Point, xy};

fn units_per_pixel() -> f64 {
    let font = || {
        window()
            .get_computed_style(&document().document_element()?)
            .ok()??
            .get_property_value("font-size")
            .ok()
    };
    font().map(|font| 16.0 / js_sys::parse_float(&font)).filter(|scale| scale.is_finite()).unwrap_or(1.0)
}

/// The size of an element, once it has a useful one.
pub(crate) fn of(element: NodeRef<Div>) -> Memo<Option<Point>> {
    let size = RwSignal::new(None);
    leptos_use::use_resize_observer(element, move |entries, _| {
        if let Some(rect) = entries.first().map(web_sys::ResizeObserverEntry::content_rect) {
            size.try_set(Some(xy(rect.width(), rect.height()) * units_per_pixel()));
        }
    });
    Memo::new(move |_| size.get().filter(|size: &Point| size.x >= 40.0 && size.y >= 40.0))
}

/// Where a pointer is within an element.
pub(crate) fn pointer(event: &MouseEvent, element: NodeRef<Div>) -> Point {
    let corner = element
        .get_untracked()
        .map(|element| element.get_bounding_client_rect())
        .map_or(xy(0.0, 0.0), |rect| xy(rect.x(), rect.y()));
    (xy(event.client_x().into(), event.client_y().into()) - corner) * units_per_pixel()
}

/// A length in figure units, for CSS.
pub(crate) fn css(length: f64) -> String {
    format!("calc({}rem/16)", crate::figure::svg::Px(length))
}
