//! A validator that shares no code with the library.

pub const COSTS: [&str; 5] = ["product", "sum", "pairs", "squares", "max"];

pub fn triangle(cost: &str, weights: [u32; 3]) -> i128 {
    let [a, b, c] = weights.map(i128::from);
    match cost {
        "product" => a * b * c,
        "sum" => a + b + c,
        "pairs" => a * b + b * c + c * a,
        "squares" => a * a + b * b + c * c,
        "max" => a.max(b).max(c),
        "c-a" => a.max(b).max(c) - a.min(b).min(c),
        _ => panic!("no such cost: {cost}"),
    }
}

/// Cuts off one ear for each diagonal, shortest first, which works only for a true triangulation.
/// Returns its cost.
pub fn validate(weights: &[u32], diagonals: &[[u32; 2]], cost: &str) -> i128 {
    let n = weights.len();
    assert_eq!(diagonals.len(), n - 3);
    let mut chords: Vec<[usize; 2]> =
        diagonals.iter().map(|diagonal| diagonal.map(|end| end as usize)).collect();
    chords.push([0, n - 1]);
    chords.sort_by_key(|[i, j]| j - i);
    let mut next: Vec<Option<usize>> = (1..=n).map(Some).collect();
    let mut total = 0;
    for [i, j] in chords {
        let ear = next[i].expect("a diagonal starts at a node that is already cut off");
        assert_eq!(next[ear].take(), Some(j), "({i},{j}) does not cut off an ear");
        next[i] = Some(j);
        total += triangle(cost, [weights[i], weights[ear], weights[j]]);
    }
    total
}
