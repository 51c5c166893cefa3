//! The textbook table: the best cost of every sub-chain, shorter ones first.

use super::{Meter, Solution};
use crate::int::Int;

/// Rows filled together, so that they and the columns they read stay in cache. A chain of up to this
/// many matrices is filled in exactly the textbook's order.
const BAND: usize = 32;

/// One way to finish the sub-polygon on nodes `i` to `j`: with the triangle (i, k, j).
#[derive(Clone, Copy, Debug)]
#[allow(dead_code, reason = "only traces read events")]
pub(crate) struct Event<N> {
    pub corners: [u32; 3],
    pub left: N,
    pub right: N,
    pub total: N,
}

/// Θ(n³) time and Θ(n²) space, for any triangle cost.
pub(crate) fn solve<N: Int>(
    weights: &[u32],
    f: impl Fn(u32, u32, u32) -> N + Copy,
    meter: &mut Meter,
    mut observe: impl FnMut(Event<N>),
) -> Solution {
    let n = weights.len();
    // The cost of i…j is at (i,j) and again at (j,i), so that a row and a column both read in sequence.
    let mut table = vec![N::default(); n * n];
    for band in (0..n - 2).step_by(BAND).rev() {
        for span in 2..n - band {
            for i in band..(band + BAND).min(n - span) {
                let j = i + span;
                let best = cheapest(&table, weights, [i, j], f, &mut observe).capped();
                (table[i * n + j], table[j * n + i]) = (best, best);
                meter.advance(span - 1);
            }
        }
    }

    let mut diagonals = Vec::with_capacity(n - 3);
    let mut waiting = vec![[0, n - 1]];
    while let Some([i, j]) = waiting.pop() {
        let total = |k: usize| table[i * n + k] + table[j * n + k] + f(weights[i], weights[j], weights[k]);
        let k = (i + 1..j).min_by_key(|&k| total(k)).unwrap_or(i + 1);
        for [from, to] in [[i, k], [k, j]].into_iter().filter(|[from, to]| to - from > 1) {
            diagonals.push([from as u32, to as u32]);
            waiting.push([from, to]);
        }
    }
    Solution::new(table[n - 1], diagonals)
}

/// The inner loop. Four running minima let the processor overlap four splits. It is a function of its own
/// because a browser optimises WebAssembly between calls, never during one.
#[inline(never)]
fn cheapest<N: Int>(
    table: &[N],
    weights: &[u32],
    [i, j]: [usize; 2],
    f: impl Fn(u32, u32, u32) -> N,
    observe: &mut impl FnMut(Event<N>),
) -> N {
    let (n, first, last) = (weights.len(), weights[i], weights[j]);
    let (lefts, left_rest) = table[i * n..][i + 1..j].as_chunks::<4>();
    let (rights, right_rest) = table[j * n..][i + 1..j].as_chunks::<4>();
    let (middles, middle_rest) = weights[i + 1..j].as_chunks::<4>();
    let mut k = i as u32;
    let mut split = |left: N, right: N, middle: u32| {
        let total = left + right + f(first, last, middle);
        k += 1;
        observe(Event { corners: [i as u32, k, j as u32], left, right, total });
        total
    };
    let mut best = [N::MAX; 4];
    for ((left, right), middle) in lefts.iter().zip(rights).zip(middles) {
        for lane in 0..4 {
            best[lane] = best[lane].min(split(left[lane], right[lane], middle[lane]));
        }
    }
    for ((&left, &right), &middle) in left_rest.iter().zip(right_rest).zip(middle_rest) {
        best[0] = best[0].min(split(left, right, middle));
    }
    best[0].min(best[1]).min(best[2].min(best[3]))
}
