//! A flat run of numbers.

use super::reading::{Outcome, Reading};
use super::token::Token;

pub(super) fn read(tokens: &[Token]) -> Outcome {
    let mut list = Reading::list(tokens)?;
    if tokens.windows(2).any(|pair| pair[0].line == pair[1].line && pair[1].cell > pair[0].cell + 1) {
        list = list.noting("empty cells were skipped");
    }
    // In `10 30, 30 5, 5 60` the separators alternate. Four numbers could do that by accident.
    let gap = |index: usize| (tokens[index].gap, tokens[index].line != tokens[index - 1].line);
    let in_pairs = tokens.len().is_multiple_of(2)
        && gap(1) != gap(2)
        && (3..tokens.len()).all(|index| gap(index) == gap(index - 2));
    match Reading::pairs(tokens) {
        Ok(shapes) if in_pairs => Ok(shapes.or([list])),
        Err(error) if in_pairs && tokens.len() > 4 => Err(error.offering([list])),
        shapes => {
            // Equal weights chain as shapes too, but nobody means that.
            let shapes = shapes.ok().filter(|_| tokens.iter().any(|token| token.kind != tokens[0].kind));
            Ok(list.or(shapes.into_iter().chain(after_count(tokens))))
        }
    }
}

/// The reading in which the first number counts the rest, if it does.
pub(super) fn after_count(tokens: &[Token]) -> Option<Reading> {
    let (count, rest) = tokens.split_first()?;
    let count = count.value()? as usize;
    let reading = match rest.len() {
        length if length == count || length == count + 1 => Reading::list(rest),
        length if length == 2 * count => Reading::pairs(rest),
        _ => return None,
    };
    let first = if rest.first()?.line > tokens[0].line { "line" } else { "number" };
    Some(reading.ok()?.named("count", &format!("the first {first} was taken as a count")))
}
