//! Bytes to plain text: one encoding, one line ending, ASCII digits and no comments.

use super::error::{Cause, ReadError};

/// Decodes by byte-order mark, then as UTF-16 if the zeros say so, then as UTF-8, and last as Windows-1252.
/// Legacy code pages agree on digits and separators, so a wrong guess can garble only labels.
pub(crate) fn decode(bytes: &[u8]) -> Result<String, ReadError> {
    super::check_length(bytes.len())?;
    let zeros =
        |parity: usize| bytes.iter().take(1024).skip(parity).step_by(2).filter(|&&byte| byte == 0).count();
    let mostly = bytes.len().min(1024) / 4;
    let text = match bytes {
        [b'P', b'K', 3, 4, ..] | [0xd0, 0xcf, 0x11, 0xe0, ..] => return Err(Cause::Spreadsheet.into()),
        [b'%', b'P', b'D', b'F', ..] => return Err(Cause::Binary.into()),
        [0xff, 0xfe, 0, 0, rest @ ..] => utf32(rest, u32::from_le_bytes),
        [0, 0, 0xfe, 0xff, rest @ ..] => utf32(rest, u32::from_be_bytes),
        [0xff, 0xfe, rest @ ..] => utf16(rest, u16::from_le_bytes)?,
        [0xfe, 0xff, rest @ ..] => utf16(rest, u16::from_be_bytes)?,
        _ if zeros(1) > mostly => utf16(bytes, u16::from_le_bytes)?,
        _ if zeros(0) > mostly => utf16(bytes, u16::from_be_bytes)?,
        _ => str::from_utf8(bytes)
            .map_or_else(|_| bytes.iter().map(|&byte| legacy(byte)).collect(), str::to_owned),
    };
    if text.trim_end_matches('\0').contains('\0') { Err(Cause::Binary.into()) } else { Ok(text) }
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String, ReadError> {
    let (units, []) = bytes.as_chunks() else { return Err(Cause::Binary.into()) };
    char::decode_utf16(units.iter().map(|&pair| unit(pair)))
        .collect::<Result<_, _>>()
        .map_err(|_| Cause::Binary.into())
}

fn utf32(bytes: &[u8], unit: fn([u8; 4]) -> u32) -> String {
    bytes.as_chunks().0.iter().map(|&quad| char::from_u32(unit(quad)).unwrap_or('\0')).collect()
}

fn legacy(byte: u8) -> char {
    match byte {
        0x91 | 0x92 => '\'',
        0x93 | 0x94 => '"',
        0x96 => '-',
        0x80..=0x9f => '\u{fffd}',
        _ => byte.into(),
    }
}

/// What every fixed-width space becomes. It may separate numbers, or the thousands of one.
pub(super) const FIXED_SPACE: char = '~';

/// Rewrites look-alike characters as ASCII and every line ending as `\n`.
pub(super) fn normalise(text: &str) -> String {
    let mut plain = String::with_capacity(text.len());
    let mut last = ' ';
    for character in text.chars() {
        let shifted = |from: char, to: char| char::from_u32(character as u32 - from as u32 + to as u32);
        plain.extend(match character {
            '\n' if last == '\r' => None,
            '\r' | '\u{b}' | '\u{c}' | '\u{85}' | '\u{2028}' | '\u{2029}' => Some('\n'),
            '\0' | '\u{1a}' | '\u{feff}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}' => {
                None
            }
            // A typed tilde means "about", which must not pass for a space.
            '~' | '～' => Some('∼'),
            _ if character.is_ascii() => Some(character),
            '\u{a0}' | '\u{2007}' | '\u{2009}' | '\u{202f}' => Some(FIXED_SPACE),
            '！'..='｝' => shifted('！', '!'),
            '٠'..='٩' => shifted('٠', '0'),
            '۰'..='۹' => shifted('۰', '0'),
            '०'..='९' => shifted('०', '0'),
            '、' | '،' => Some(','),
            '。' => Some('.'),
            '−' | '–' | '—' => Some('-'),
            '“' | '”' | '„' => Some('"'),
            '‘' | '’' => Some('\''),
            '⟨' | '\u{2329}' | '\u{3008}' | '‹' | '«' | '【' => Some('<'),
            '⟩' | '\u{232a}' | '\u{3009}' | '›' | '»' | '】' => Some('>'),
            '×' | '✕' | '⨯' | '∗' => Some('*'),
            _ if character.is_whitespace() => Some(' '),
            _ => Some(character),
        });
        last = character;
    }
    if plain.contains('\\') {
        let latex = [
            ("\\langle", "<"),
            ("\\rangle", ">"),
            ("\\times", "*"),
            ("\\left", ""),
            ("\\right", ""),
            ("\\,", "~"),
        ];
        plain = latex.iter().fold(plain, |text, (command, meaning)| text.replace(command, meaning));
    }
    if plain.contains("-by-") { by_as_times(&plain) } else { plain }
}

/// Turns `10-by-30` into `10*30`, and leaves words such as `step-by-step` alone.
fn by_as_times(text: &str) -> String {
    let is_digit = |character: char| character.is_ascii_digit();
    let mut parts = text.split("-by-");
    let mut plain = parts.next().unwrap_or_default().to_owned();
    for part in parts {
        plain.push_str(if plain.ends_with(is_digit) || part.starts_with(is_digit) { "*" } else { "-by-" });
        plain.push_str(part);
    }
    plain
}

/// Drops `# …`, `// …`, `% …`, `-- …` and `/* … */`, keeping the lines. Also says whether there were any.
pub(super) fn without_comments(text: &str) -> (String, bool) {
    const SHEET_ERRORS: [&str; 9] =
        ["#N/A", "#NV", "#REF!", "#DIV/", "#VALUE!", "#NAME?", "#NUM!", "#NULL!", "####"];
    let (mut kept, mut rest) = (String::with_capacity(text.len()), text);
    let mut blocks_can_close = true;
    while let Some(at) = rest.find(['#', '/', '%', '-']) {
        kept.push_str(&rest[..at]);
        rest = &rest[at..];
        let after_gap = !kept.ends_with(|c: char| c.is_alphanumeric());
        let starts_line = kept.is_empty() || kept.ends_with('\n');
        let sheet_error =
            SHEET_ERRORS.iter().any(|error| rest.starts_with(error)) && !rest.starts_with("#### ");
        let length = match rest.as_bytes() {
            [b'/', b'*', ..] if blocks_can_close => {
                let end = rest[2..].find("*/").map(|end| end + 4);
                blocks_can_close = end.is_some();
                end
            }
            // A Lisp vector, a number sign heading a column, a mistyped number, or a Ruby list.
            [b'#', b'(' | b'[' | b',' | b';' | b'\t', ..]
            | [b'#' | b'%', b'0'..=b'9', ..]
            | [b'%', b'w' | b'i', b'[' | b'(', ..] => None,
            [b'#', ..] if sheet_error && !(starts_line && rest.starts_with("#####")) => None,
            [b'/', b'/', ..] => Some(rest.find('\n').unwrap_or(rest.len())),
            [b'#' | b'%', ..] | [b'-', b'-', b' ', b'A'..=b'z', ..] if after_gap => {
                Some(rest.find('\n').unwrap_or(rest.len()))
            }
            _ => None,
        };
        match length {
            Some(length) => kept.extend(rest[..length].matches('\n').chain([" "])),
            None => kept.push_str(&rest[..1]),
        }
        rest = &rest[length.unwrap_or(1)..];
    }
    kept.push_str(rest);
    let any = kept != text;
    (kept, any)
}
