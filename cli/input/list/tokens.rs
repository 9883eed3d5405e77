//! Where a word, a comment or a line of a list ends.

use crate::input::number::plain;
use crate::input::options::{Delimiter, Options};
use crate::input::words::{self, pattern};

/// What will end the comment that `text` starts with, if it starts with one.
pub fn comment_end(text: &[u8], options: &Options) -> Option<&'static [u8]> {
    match text {
        [b'/', b'*', ..] => Some(b"*/"),
        [b'/', b'/', ..] => Some(b"\n"),
        _ => (!options.no_comments && words::starts_comment(text)).then_some(b"\n"),
    }
}

/// The rest of the line that `rest` starts in, without its comment.
pub fn line<'t>(rest: &'t [u8], options: &Options) -> &'t [u8] {
    let is_end = |&at: &usize| rest[at] == b'\n' || comment_end(&rest[at..], options).is_some();
    let end = memchr::memchr3_iter(b'\n', b'#', b'/', rest).find(is_end);
    rest[..end.unwrap_or(rest.len())].trim_ascii_end()
}

/// The length of the number, the other word or the opening bracket that `rest` starts with.
pub fn word_length(rest: &[u8], options: &Options) -> usize {
    let up_to = |end: u8| {
        let inside = memchr::memchr2(end, b'\n', &rest[1..]);
        inside.filter(|&at| rest[1 + at] == end).map_or(1, |at| at + 2)
    };
    let mut at = match rest[0] {
        quote @ (b'"' | b'\'') => up_to(quote),
        // An accountant writes (5) for −5, so that is no list.
        b'(' if plain(&rest[1..]).is_some_and(|it| rest.get(1 + it.1) == Some(&b')')) => {
            up_to(b')')
        }
        b'[' | b'{' | b'(' => return 1,
        b'n' | b't' if rest.starts_with(b"np.") || rest.starts_with(b"tensor(") => up_to(b')'),
        _ => 1,
    };
    let digits_at = |at: usize| rest[at..].iter().take_while(|it| it.is_ascii_digit()).count();
    loop {
        at += digits_at(at);
        let goes_on = match rest[at..] {
            [] | [b' ' | b'\t' | b'\n' | b';' | b']' | b'}' | b')' | 0x1A, ..] => false,
            [b',', ..] => options.commas_join() && digits_at(at + 1) > 0,
            [b'#', ..] => digits_at(at + 1) > 0,
            [b'/', b'/' | b'*', ..] => false,
            // A no-break space before three digits marks thousands.
            [0xC2, 0xA0, ..] => digits_at(at + 2) == 3,
            [byte, ..] => options.delimiter != Some(Delimiter::Byte(byte)),
        };
        if !goes_on {
            return at;
        }
        at += 1;
    }
}

/// The length of a part of the `, dtype=int16)` that may follow a literal's list.
pub fn literal_tail(rest: &[u8]) -> Option<usize> {
    pattern!(r#"^(?:\)|\w+=(?:\([^)\n]*\)|[\w.:'"]+))"#).find(rest).map(|tail| tail.len())
}
