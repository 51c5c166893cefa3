//! Which part of the tree is in view.

use super::Layout;
use crate::figure::geometry::{Point, Rect, xy};
use crate::trace::search::{Kind, Search};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Camera {
    pub centre: Point,
    pub zoom: f64,
}

impl Camera {
    pub(crate) fn view(self, size: Point) -> Rect {
        Rect { centre: self.centre, size: size * (1.0 / self.zoom) }
    }

    /// Zooms by a factor, keeping still the point at `offset` from the middle of the screen.
    pub(crate) fn zoomed(self, factor: f64, offset: Point) -> Self {
        let zoom = (self.zoom * factor).clamp(0.0001, 3.0);
        Self { centre: self.centre + offset * (1.0 / self.zoom - 1.0 / zoom), zoom }
    }
}

impl Layout {
    pub(crate) fn fit(&self, size: Point) -> Camera {
        Camera {
            centre: self.bounds.centre,
            zoom: (size.x / self.bounds.size.x).min(size.y / self.bounds.size.y).min(1.3),
        }
    }

    /// The box of the node that a step is about.
    pub(crate) fn place_at(&self, search: &Search, step: usize) -> Rect {
        self.places[search.steps[step].0]
    }

    /// The view at a step. It depends on nothing that came before, so going back retraces it.
    /// Without a chosen `zoom` it is readable while the search runs, and shows the whole tree at the end.
    pub(crate) fn follow(&self, search: &Search, step: usize, zoom: Option<f64>, size: Point) -> Camera {
        let (fit, node) = (self.fit(size), search.steps[step].0);
        if zoom.is_none() && (fit.zoom >= 1.0 || step + 1 == search.steps.len()) {
            return fit;
        }
        let zoom = zoom.unwrap_or((size.x / 440.0).clamp(0.8, 1.0));
        let (view, place) = (size * (1.0 / zoom), self.place_at(search, step));
        // Lean towards where a hit was solved, or else the first child, as far as keeps the node in view.
        let lean = match search.nodes[node].kind {
            Kind::Hit(solver) => (self.places[solver].centre - place.centre) * 0.5,
            _ => search.nodes[node]
                .children
                .first()
                .map_or(xy(0.0, 0.0), |&child| (self.places[child].centre - place.centre) * 0.5),
        };
        let along = |at: f64, lean: f64, view: f64, own: f64, middle: f64, whole: f64| {
            let (room, slack) = ((view / 2.0 - own / 2.0 - 20.0).max(0.0), ((whole - view) / 2.0).max(0.0));
            (at + lean.clamp(-room, room)).clamp(middle - slack, middle + slack)
        };
        let Rect { centre, size: whole } = self.bounds;
        let x = along(place.centre.x, lean.x, view.x, place.size.x, centre.x, whole.x);
        Camera { centre: xy(x, along(place.centre.y, lean.y, view.y, place.size.y, centre.y, whole.y)), zoom }
    }
}
