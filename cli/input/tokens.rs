//! Text to the tokens of JSON: one document, or one after another as in JSON Lines.
//!
//! The parser checks the syntax. A value is left as a place in the text, so that a number can be read
//! exactly, at any length.

use super::remark::{Remark, decode, remark};
use json_event_parser::{JsonEvent, LowLevelJsonParser, LowLevelJsonParserResult};
use std::borrow::Cow;
use std::ops::Range;

/// The most arrays and objects round a value.
const DEEPEST: usize = 127;

/// What Python writes for floats that JSON has no word for.
const PYTHON_WORDS: [&[u8]; 3] = [b"NaN", b"Infinity", b"-Infinity"];

pub enum Token<'a> {
    Array,
    Object,
    /// Of the innermost array or object.
    End,
    Key(Cow<'a, str>),
    /// A number, a string, `null`, `true` or `false`.
    Scalar,
}

#[derive(Default)]
pub struct Tokens {
    parser: LowLevelJsonParser,
    /// How much of the text has been used.
    pub at: usize,
    /// How many arrays and objects are open. It is 0 between documents.
    pub depth: usize,
}

impl Tokens {
    /// The next token and its place, or `None` if `text` has no more that are whole.
    pub fn next<'a>(
        &mut self,
        text: &'a [u8],
        ended: bool,
    ) -> Result<Option<(Token<'a>, Range<usize>)>, Remark> {
        let rest = &text[self.at..];
        if self.depth == 0 {
            self.parser = LowLevelJsonParser::new();
            // A new parser would skip a byte-order mark, which belongs only at a file's start.
            self.parser.parse_next(b" ", false);
            if rest.trim_ascii_start().is_empty() {
                self.at = text.len();
                return Ok(None);
            }
        }
        let LowLevelJsonParserResult { consumed_bytes, event } =
            self.parser.parse_next(rest, ended);
        let is_between = |byte: &&u8| byte.is_ascii_whitespace() || b",:".contains(byte);
        let start = self.at + rest.iter().take_while(is_between).count();
        let at = start..self.at + consumed_bytes;
        let token = match event {
            None => {
                self.at = at.end;
                return Ok(None);
            }
            Some(Ok(JsonEvent::StartArray)) => Token::Array,
            Some(Ok(JsonEvent::StartObject)) => Token::Object,
            Some(Ok(JsonEvent::EndArray | JsonEvent::EndObject)) => Token::End,
            Some(Ok(JsonEvent::ObjectKey(key))) => Token::Key(key),
            Some(Ok(_)) => Token::Scalar,
            Some(Err(error)) if error.message() == "Unexpected end of file" => {
                let last = text.len() - 1..text.len();
                return Err(remark(
                    last,
                    "ends the file inside JSON. Check that the file is whole",
                ));
            }
            Some(Err(_)) => match self.as_a_string(text, at.clone()) {
                Some(token) => token,
                None => return Err(fault(text, start.min(at.end.saturating_sub(1)))),
            },
        };
        match token {
            Token::Array | Token::Object if self.depth == DEEPEST => {
                return Err(remark(at, format!("is past the limit of {DEEPEST} levels of JSON")));
            }
            Token::Array | Token::Object => self.depth += 1,
            Token::End => self.depth -= 1,
            _ => {}
        }
        self.at = at.end;
        Ok(Some((token, at)))
    }

    /// The parser refuses a string in a legacy code page, or with half of an emoji. It does no harm,
    /// so the parser is given an empty one in its place. Such a key keeps its escapes as they stand.
    fn as_a_string<'a>(&mut self, text: &'a [u8], at: Range<usize>) -> Option<Token<'a>> {
        let Some(string @ [b'"', inside @ .., b'"']) = text.get(at) else { return None };
        let is_refused =
            matches!(LowLevelJsonParser::new().parse_next(string, true).event, Some(Err(_)));
        if !is_refused || inside.iter().any(|&byte| byte < b' ') {
            return None;
        }
        match self.parser.parse_next(b"\"\"", false).event? {
            Ok(JsonEvent::String(_)) => Some(Token::Scalar),
            Ok(JsonEvent::ObjectKey(_)) => Some(Token::Key(decode(inside))),
            _ => None,
        }
    }
}

/// The error for bad syntax in the token at `start`.
fn fault(text: &[u8], start: usize) -> Remark {
    match PYTHON_WORDS.iter().find(|word| text[start..].starts_with(word)) {
        Some(word) => {
            let message =
                "is not valid JSON, though Python writes it. Replace or remove that value";
            remark(start..start + word.len(), message)
        }
        None => remark(start..start + 1, "is not valid JSON in this place"),
    }
}
