//! Lists in source code, such as `x = [1, 2]`, `array([1, 2], dtype=int16)` and `c(1, 2)`.

/// What may stand just before a literal's `[`.
const LEADS: [&str; 8] = ["=", "(", ")", "!", "<-", "&", ":", "',"];

/// How far along a line a list may open.
const LONGEST_LEAD: usize = 500;

/// Where the list opens in `x = [`, `array([`, `c(`, `int v[3] = {` and their kin.
pub fn opening(line: &[u8]) -> Option<usize> {
    line.trim_ascii_start()
        .first()
        .filter(|byte| byte.is_ascii_alphabetic() || b"$_".contains(byte))?;
    (0..line.len().min(LONGEST_LEAD)).filter(|&at| b"[{(".contains(&line[at])).find(|&at| {
        let (before, after) = (line[..at].trim_ascii(), line[at + 1..].trim_ascii_start());
        let led = match line[at] {
            b'{' => true,
            b'(' if before.rsplit(|byte| b" =-".contains(byte)).next() == Some(b"c") => true,
            b'(' => before.ends_with(b"=") || before.ends_with(b"("),
            _ => LEADS.iter().any(|lead| before.ends_with(lead.as_bytes())),
        };
        led && (after.starts_with(b"np.")
            || after.first().is_none_or(|byte| b"0123456789+-[{(/".contains(byte)))
    })
}

/// Whether the rest of a line after a literal holds no more values, as `dtype=int16)` does not.
pub fn is_tail(rest: &[u8]) -> bool {
    rest[0].is_ascii_alphabetic() && !rest.iter().any(|byte| b"[{".contains(byte))
}

/// Whether such a tail has values after all, as `y <- c(4, 5)` has. NumPy's `shape=(3,)` has none.
pub fn is_another_list(tail: &[u8]) -> bool {
    opening(tail).is_some() && !tail.starts_with(b"shape=")
}
