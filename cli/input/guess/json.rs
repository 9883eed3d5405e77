//! Whether a file is JSON with keys. An array of numbers is read as a list.

/// Whether `text` begins as `{"key":` does, inside any number of arrays.
pub fn has_keys(text: &[u8]) -> bool {
    let start = text.iter().position(|&byte| byte != b'[' && !byte.is_ascii_whitespace());
    let Some([b'{', inside @ ..]) = start.map(|start| &text[start..]) else { return false };
    let mut strings = serde_json::Deserializer::from_slice(inside).into_iter::<String>();
    matches!(strings.next(), Some(Ok(_)))
        && inside[strings.byte_offset()..].trim_ascii_start().starts_with(b":")
}
