//! Reads an answer for `verify`: a list, or the fields of egz's JSON.

use crate::args::Style;
use crate::failure::Failure;
use crate::file::{File, Source};
use crate::input::{Options, Shape};
use crate::task::Kind;
use serde_json::value::RawValue;

pub struct Answer {
    /// The values, or the indices if there is a `base`.
    pub chosen: File<'static>,
    pub base: Option<u32>,
    /// What JSON says beside its indices: each object's n, and its other lists.
    pub sizes: Vec<Option<usize>>,
    pub values: Option<File<'static>>,
    pub left_over: Option<File<'static>>,
}

#[derive(serde::Deserialize)]
struct Object<'a> {
    n: Option<usize>,
    #[serde(default)]
    base: u32,
    #[serde(borrow)]
    indices: &'a RawValue,
    values: Option<&'a RawValue>,
    left_over: Option<&'a RawValue>,
}

impl Answer {
    pub fn parse(kind: Kind, name: &str, text: Vec<u8>, style: Style) -> Result<Self, Failure> {
        let parse = |text: Vec<u8>, shape: Shape| {
            let mut file = File::new(
                Source::of_text(name, text),
                Options { shape, is_answer: true, ..Options::default() },
                true,
            );
            file.read(|_| Ok(false)).map(|()| file)
        };
        let shape = |base: Option<u32>| match kind {
            Kind::Partition(n) => Shape::Rows(n),
            Kind::Group(orders) if base.is_none() => Shape::Rows(orders.len()),
            _ => Shape::Any,
        };
        let object = text.trim_ascii_start().strip_prefix(b"{").map(<[u8]>::trim_ascii_start);
        if !matches!(object, Some([b'"', b'a'..=b'z', ..])) {
            let (chosen, base) = (parse(text, shape(style.base()))?, style.base());
            return Ok(Self { chosen, base, sizes: Vec::new(), values: None, left_over: None });
        }

        let objects = serde_json::Deserializer::from_slice(&text).into_iter();
        let objects: Vec<Object> =
            objects.collect::<Result<_, _>>().map_err(|error| format!("{name}: {error}"))?;
        let base = objects[0].base;
        if objects.iter().any(|object| object.base != base) {
            return Err(
                format!("{name}: its objects differ in \"base\". Give them the same").into()
            );
        }
        let list = |fields: Vec<&RawValue>, shape: Shape| {
            (!fields.is_empty())
                .then(|| parse(only(&text, &fields, shape != Shape::Any)?, shape))
                .transpose()
        };
        let indices: Vec<&RawValue> = objects.iter().map(|object| object.indices).collect();
        Ok(Self {
            chosen: parse(
                only(&text, &indices, matches!(kind, Kind::Partition(_)))?,
                shape(Some(base)),
            )?,
            base: Some(base),
            sizes: objects.iter().map(|object| object.n).collect(),
            values: list(objects.iter().filter_map(|object| object.values).collect(), Shape::Any)?,
            left_over: list(
                objects.iter().filter_map(|object| object.left_over).collect(),
                Shape::Any,
            )?,
        })
    }
}

/// `text` with all but the numbers in `fields` blanked, so that lines and columns stay as they were.
fn only(text: &[u8], fields: &[&RawValue], brackets: bool) -> Result<Vec<u8>, Failure> {
    let mut kept: Vec<u8> = Vec::new();
    kept.try_reserve_exact(text.len())?;
    for field in fields {
        let start = field.get().as_ptr().addr() - text.as_ptr().addr();
        kept.extend(
            text[kept.len()..start]
                .iter()
                .map(|&byte| if byte.is_ascii_whitespace() { byte } else { b' ' }),
        );
        let blank = |byte: u8| byte == b',' || !brackets && b"[]".contains(&byte);
        kept.extend(field.get().bytes().map(|byte| if blank(byte) { b' ' } else { byte }));
    }
    Ok(kept)
}
