//! One number, however it is spelled.

/// What is wrong with something that starts like a number.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Flaw {
    NotANumber,
    NotWhole,
    Negative,
    AboveLimit,
    LooseThousands,
}

/// Reads `30`, `+30`, `1_000`, `1'000`, `30.0`, `1e3`, `0x1E` or `30u64` exactly. Zero is let through,
/// as it can be an index or end a judge's file.
pub(super) fn value(text: &str) -> Result<u32, Flaw> {
    if let Ok(plain) = text.parse() {
        return Ok(plain);
    }
    if let Some(rest) = text.strip_prefix('-').filter(|rest| !rest.starts_with('-')) {
        return Err(value(rest).err().filter(|&flaw| flaw == Flaw::NotANumber).unwrap_or(Flaw::Negative));
    }
    let text = text.strip_prefix('+').unwrap_or(text).to_ascii_lowercase();
    if let Some(hex) =
        text.strip_prefix("0x").filter(|hex| hex.bytes().any(|byte| byte.is_ascii_alphabetic()))
    {
        return u32::from_str_radix(hex, 16).map_err(|_| Flaw::NotANumber);
    }
    let (mantissa, exponent) = match text.split_once('e') {
        Some((mantissa, exponent)) => (mantissa, exponent.parse::<i16>().map_err(|_| Flaw::NotANumber)?),
        None => (text.as_str(), 0),
    };
    let (whole, fraction) = mantissa.split_once(['.', ',']).unwrap_or((mantissa, ""));
    let mut digits = whole.replace(['_', '\''], "");
    let point = digits.len() as i64 + i64::from(exponent);
    digits.push_str(fraction);
    if digits.is_empty() || whole.ends_with('_') || !digits.bytes().all(|byte| byte.is_ascii_digit()) {
        return Err(Flaw::NotANumber);
    }
    let (whole, fraction) = digits.split_at(point.clamp(0, digits.len() as i64) as usize);
    if fraction.bytes().any(|byte| byte != b'0') {
        return Err(Flaw::NotWhole);
    }
    let zeros = std::iter::repeat_n(b'0', (point - whole.len() as i64).clamp(0, 11) as usize);
    let append = |total: u32, digit: u8| total.checked_mul(10)?.checked_add((digit - b'0').into());
    whole.bytes().chain(zeros).try_fold(0, append).ok_or(Flaw::AboveLimit)
}

/// Drops a programming language's type suffix. A lone small `l` is left, as it may be a mistyped 1.
pub(super) fn without_suffix(text: &str) -> &str {
    const SUFFIXES: [&str; 17] = [
        "usize", "isize", "u16", "i16", "u32", "i32", "u64", "i64", "ULL", "ull", "LL", "ll", "UL", "ul",
        "L", "U", "u",
    ];
    let floating: &[&str] = if text.contains('.') { &["f", "F", "f32", "f64"] } else { &["n"] };
    let stripped = SUFFIXES.iter().chain(floating).find_map(|suffix| text.strip_suffix(suffix));
    stripped.map_or(text, |rest| rest.strip_suffix('_').unwrap_or(rest))
}

/// The length of the run of digits and `mark`s that starts `text`, and whether it is written in thousands.
pub(super) fn run(text: &[u8], mark: u8) -> (usize, bool) {
    let digits = |from: usize| text[from..].iter().take_while(|byte| byte.is_ascii_digit()).count();
    let first = digits(0);
    let (mut end, mut in_threes) = (first, first <= 3 && text[0] != b'0');
    while text.get(end) == Some(&mark) && digits(end + 1) > 0 {
        let group = digits(end + 1);
        in_threes &= group == 3;
        end += 1 + group;
    }
    // In 1.200E+03 the point is a decimal point, whatever follows it.
    (end, in_threes && end > first && !matches!(text.get(end), Some(b'e' | b'E')))
}
