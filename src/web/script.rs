//! The functions that static/functions.js wraps. Options arrive as names and values in turn.

use crate::{
    Character, Error, ErrorKind, Format, Named,
    explorer::{
        Settings,
        export::{self, TableFormat},
        settings,
    },
};
use js_sys::{Array, Object, Reflect, Uint8Array};
use wasm_bindgen::prelude::*;

type Outcome<T = JsValue> = Result<T, JsValue>;

pub fn set_field(object: &JsValue, name: &str, value: JsValue) {
    // Setting a field of a fresh object cannot fail.
    let _ = Reflect::set(object, &name.into(), &value);
}

fn object(fields: &[(&str, JsValue)]) -> JsValue {
    let object = Object::new().into();
    fields.iter().for_each(|(name, value)| set_field(&object, name, value.clone()));
    object
}

fn array(items: &mut dyn Iterator<Item = JsValue>) -> JsValue {
    items.collect::<Array>().into()
}

pub fn character_object(character: &Character) -> JsValue {
    object(&[
        ("value", character.position.value().into()),
        ("position", character.position.to_string().into()),
        ("name", character.name().into()),
        ("acronym", character.acronym.map_or(JsValue::NULL, JsValue::from)),
    ])
}

/// An `Error` for scripts. A place in `text` is given as JavaScript indexes it.
fn thrown(error: Error, text: Option<&str>) -> JsValue {
    let thrown = js_sys::Error::new(&error.to_string()).into();
    let kind = match error.kind() {
        ErrorKind::Notation => "notation",
        ErrorKind::NotInCode => "not-in-code",
        ErrorKind::Parity => "parity",
        ErrorKind::Setting => "setting",
        ErrorKind::Limit => "limit",
    };
    set_field(&thrown, "kind", kind.into());
    if let Some(span) = error.span() {
        let index = |offset: usize| text.and_then(|text| text.get(..offset)).map_or(offset, utf16_length);
        set_field(&thrown, "offset", index(span.start).into());
        set_field(&thrown, "length", (index(span.end) - index(span.start)).into());
    }
    thrown
}

pub fn utf16_length(text: &str) -> usize {
    text.chars().map(char::len_utf16).sum()
}

impl From<Error> for JsValue {
    fn from(error: Error) -> Self {
        thrown(error, None)
    }
}

fn parse(options: Vec<String>) -> Result<Settings, Error> {
    let mut settings = Settings::default();
    for [name, value] in options.as_chunks().0 {
        settings.set(name, Some(value))?;
    }
    Ok(settings)
}

/// The names of the settings, parted by spaces.
#[wasm_bindgen(js_name = settingNames)]
pub fn setting_names() -> String {
    settings::ALL.iter().map(|setting| setting.name.into()).collect::<Vec<String>>().join(" ")
}

#[wasm_bindgen]
pub fn read(text: &str, options: Vec<String>) -> Outcome {
    let reading = crate::read(text, parse(options)?.format).map_err(|error| thrown(error, Some(text)))?;
    Ok(object(&[
        ("bytes", Uint8Array::from(reading.bytes.as_slice()).into()),
        ("format", reading.format.name().into()),
        ("notes", array(&mut reading.notes.iter().map(JsValue::from))),
    ]))
}

#[wasm_bindgen]
pub fn write(bytes: &[u8], options: Vec<String>) -> Outcome<String> {
    Ok(crate::write(bytes, parse(options)?.format.unwrap_or(Format::Hex))?)
}

#[wasm_bindgen]
pub fn decode(bytes: &[u8], options: Vec<String>) -> Outcome<String> {
    let settings = parse(options)?;
    Ok(crate::decode(bytes, &settings.coding, settings.fallback)?)
}

#[wasm_bindgen]
pub fn encode(text: &str, options: Vec<String>) -> Outcome<Vec<u8>> {
    let settings = parse(options)?;
    crate::encode(text, &settings.coding, settings.fallback).map_err(|error| thrown(error, Some(text)))
}

#[wasm_bindgen]
pub fn lookup(query: &str, options: Vec<String>) -> Outcome {
    let matches = crate::lookup(query, parse(options)?.coding.code);
    Ok(array(&mut matches.iter().map(|found| {
        let object = character_object(&found.code.character(found.position));
        set_field(&object, "code", found.code.id().into());
        set_field(&object, "reading", found.reading.into());
        object
    })))
}

#[wasm_bindgen]
pub fn explain(bytes: &[u8], options: Vec<String>) -> Outcome {
    let tokens = crate::explain(bytes, &parse(options)?.coding)?;
    Ok(array(&mut tokens.into_iter().map(|token| {
        object(&[
            ("offset", token.offset.into()),
            ("length", token.length.into()),
            ("kind", token.kind.into()),
            ("label", token.label.into()),
        ])
    })))
}

#[wasm_bindgen]
pub fn render(bytes: &[u8], options: Vec<String>) -> Outcome<String> {
    let settings = parse(options)?;
    Ok(crate::render(bytes, &settings.coding, &settings.setup)?)
}

#[wasm_bindgen]
pub fn diagnose(bytes: &[u8], options: Vec<String>) -> Outcome {
    let report = crate::diagnose(bytes, &parse(options)?.coding);
    Ok(array(&mut report.findings.into_iter().map(|finding| {
        object(&[
            ("kind", finding.kind.into()),
            ("severity", finding.severity.name().into()),
            ("offset", finding.offset.into()),
            ("count", finding.count.into()),
            ("places", array(&mut finding.places.into_iter().map(JsValue::from))),
            ("message", finding.message.into()),
        ])
    })))
}

#[wasm_bindgen]
pub fn table(kind: &str, options: Vec<String>) -> Outcome<String> {
    let settings = parse(options)?;
    let format = TableFormat::named(kind);
    let format = format
        .ok_or_else(|| Error::new(ErrorKind::Setting, "A table can be svg, csv, json or html.".into()))?;
    Ok(export::table(settings.coding.code, settings.glyphs, format))
}
