//! All the cones over a bridge at once: C(u,v,z) as a function of the apex's weight.
//!
//! Drawing the bridge is a line in that weight. Splitting is the sum of the children's functions, which is
//! concave and steeper. They cross once, so each bridge has a threshold: draw it for apexes at least that heavy.

use std::hint::select_unpredictable as select;

use super::Solution;
pub(crate) use super::piecewise::Line;
use super::piecewise::{Function, Heaps};
use crate::bridges::Bridges;
use crate::int::Int;
use crate::ring::Ring;

/// Slots added at a time to the stack of finished bridges, which is mostly far shallower than it can be.
const GROWTH: usize = 64;

pub(crate) enum Event<'a, N> {
    /// The next bridge in post-order: C(u,v,0), and the costs of splitting and of drawing.
    Compare { alone: N, heaps: &'a Heaps<N>, split: Function<N>, drawn: Line<N> },
    /// Its threshold, or `None` if no apex is heavy enough.
    Threshold(Option<u32>),
    /// On the way back down, a bridge is drawn or not.
    Decide { bridge: usize, apex: Option<u32>, drawn: bool },
}

/// O(n log n) time and O(n) space. `f` must be linear in its last weight.
pub(crate) fn solve<N: Int>(
    ring: &Ring,
    bridges: Bridges,
    f: impl Fn(u32, u32, u32) -> N,
    mut observe: impl FnMut(Event<N>),
) -> Solution {
    let triangle = |x, y| Line { slope: f(x, y, 1) - f(x, y, 0), constant: f(x, y, 0) };
    let mut heaps = Heaps::with_capacity(bridges.root());
    // For each bridge, the heaviest apex for which it is not drawn.
    let mut split_up_to: Vec<u32> = Vec::with_capacity(bridges.root());
    // C(u,v,0) and C(u,v,·) of the bridges whose parents are still to come, above two slots for sides.
    // Choosing between slots costs less than branches, which random weights make unpredictable.
    let mut finished = Vec::with_capacity(bridges.root() / 2 + GROWTH + 3);
    finished.resize(3, (N::default(), Function::from(Line::default())));
    let mut top = 1;

    for (bridge, &[u, v]) in bridges.all().iter().enumerate() {
        let m = bridges.inner(bridge);
        let (wu, wm, wv) = (ring.weight(u), ring.weight(m), ring.weight(v));
        (finished[0].1.last, finished[1].1.last) = (triangle(wu, wm), triangle(wm, wv));
        let right = select(v - m > 1, top, 1);
        top -= usize::from(v - m > 1);
        let left = select(m - u > 1, top, 0);
        top += usize::from(m - u == 1);
        let u_lighter = ring.first_is_lighter(u, v);
        let (light_alone, light) = finished[select(u_lighter, left, right)];
        let mut heavy = finished[select(u_lighter, right, left)].1;

        // No apex outweighs the lighter end. The light child shares that end, so it is cut there already.
        let limit = wu.min(wv);
        let alone = light_alone + heaps.cut_at(&mut heavy, limit);
        let mut function = heaps.sum(light, heavy);
        let drawn = triangle(wu, wv) + Line { slope: N::default(), constant: alone };
        observe(Event::Compare { alone, heaps: &heaps, split: function, drawn });

        let threshold =
            (drawn.at(limit) <= function.last.at(limit)).then(|| heaps.lower_to(&mut function, drawn));
        observe(Event::Threshold(threshold));
        split_up_to.push(threshold.map_or(u32::MAX, |threshold| threshold.saturating_sub(1)));
        if top == finished.len() {
            finished.resize(top + GROWTH, finished[0]);
        }
        finished[top] = (alone, function);
    }

    let cost = finished[..=top].iter().fold(N::default(), |total, top| total + top.0);
    let diagonals = bridges.triangulate(ring, |_, bridge, apex| {
        let drawn = apex.is_none() | (ring.weight(apex.unwrap_or(0)) > split_up_to[bridge]);
        observe(Event::Decide { bridge, apex, drawn });
        drawn
    });
    Solution::new(cost, diagonals)
}
