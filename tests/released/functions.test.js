// A script written against release 7ec4fee. It must pass, unchanged, in every later release.
// Results may gain fields, and messages may be reworded.

import assert from "node:assert/strict";
import fs from "node:fs";
import { test } from "node:test";
import init, * as septet from "../../dist/septet.js";

await init();
const bytes = (text) => Uint8Array.from(Buffer.from(text, "latin1"));
const holds = (actual, expected) =>
  assert.deepEqual(Object.fromEntries(Object.keys(expected).map((key) => [key, actual[key]])), expected);

test("the package keeps its files and entry points", () => {
  const { name, exports } = JSON.parse(fs.readFileSync("dist/package.json", "utf8"));
  assert.equal(name, "septet");
  holds(exports, { "./septet.wasm": "./septet.wasm", "./standalone": "./septet-standalone.js" });
  holds(exports["."], { types: "./septet.d.ts", default: "./septet.js" });
  for (const file of ["septet.js", "septet.wasm", "septet.d.ts", "septet-standalone.js"])
    assert.ok(fs.existsSync(`dist/${file}`), file);
  assert.equal(septet.init, init);
});

test("read and write know every notation", () => {
  const texts = {
    text: "\x02Hi\r",
    names: "<STX>Hi<CR>",
    escapes: "\\x02Hi\\r",
    caret: "^BHi^M",
    hex: "02 48 69 0D",
    dump: "00000000: 0248 690D                                .Hi.\n",
    decimal: "2 72 105 13",
    octal: "002 110 151 015",
    binary: "00000010 01001000 01101001 00001101",
    positions: "0/2 4/8 6/9 0/13",
    base64: "AkhpDQ==",
  };
  for (const [format, text] of Object.entries(texts)) {
    holds(septet.read(text, { format }), { bytes: bytes("\x02Hi\r"), format });
    holds(septet.read(text), { bytes: bytes("\x02Hi\r"), format });
    assert.equal(septet.write(bytes("\x02Hi\r"), { format }), text);
  }
  assert.equal(septet.write(bytes("\x02A")), "02 41");
  assert.match(septet.read("02 41 03", { format: "auto" }).notes.join(), /hex/);
});

test("decode and encode take their options", () => {
  assert.equal(septet.decode(bytes("Gr|~e"), { code: "DIN_66003" }), "Größe");
  assert.equal(septet.decode(bytes("\x1b(K{\x1b(B{")), "ä{");
  assert.equal(septet.decode(bytes("\x1b(K{"), { escapes: false }), "\x1b(K{");
  assert.equal(septet.decode(bytes("a\xff"), { lossy: "on" }), "a\ufffd");
  assert.equal(septet.decode(bytes("\xaf\x3f"), { parity: "even" }), "/?");
  assert.deepEqual(septet.encode("Gro\u0308ße", { code: "de" }), bytes("Gr|~e"));
  assert.deepEqual(septet.encode("é€", { compose: true, lossy: true }), bytes("e\b'?"));
  assert.deepEqual(septet.encode("KC", { parity: "odd" }), bytes("\xcbC"));
  assert.equal(septet.decode(bytes("@["), { code: "own:23.24.A7.C4.x.5D.5E.60.E4.7C.7D.7E:lf.ff" }), "§Ä");
});

test("lookup, explain, diagnose and table keep their shapes", () => {
  holds(septet.lookup("^]")[0], {
    value: 29,
    position: "1/13",
    name: "GROUP SEPARATOR",
    acronym: "GS",
    code: "ascii-1986",
    reading: "Ctrl key",
  });
  holds(septet.lookup(65)[0], { value: 65, acronym: null });

  const tokens = septet.explain(bytes("Hi\r\x1b[1m\x02HI\x03\x02\x10\x02\n\x10\x03\xe9\x1b$BF|\x1b"));
  holds(tokens[0], { offset: 0, length: 2, kind: "text", label: "Hi" });
  holds(tokens[1], { offset: 2, length: 1, kind: "control", label: "CR" });
  assert.equal(
    tokens.map(({ kind }) => kind).join(" "),
    "text control escape control text control check link data link non-ascii escape other-set unfinished",
  );
  assert.equal(septet.explain(bytes("a"), { code: "ascii-1963" })[0].kind, "unused");
  assert.equal(septet.explain(bytes("C"), { parity: "even" })[0].kind, "parity-error");

  const [stray] = septet.diagnose(bytes("a\x02b"));
  holds(stray, { kind: "stray-control", severity: "problem", offset: 1, count: 1, places: [1] });
  assert.match(stray.message, /STX/);

  holds(JSON.parse(septet.table("json", { code: "de" })).characters[126], {
    value: 126,
    position: "7/14",
    symbol: "ß",
    acronym: null,
    names: ["SMALL LETTER SHARP s"],
    class: "letter",
  });
  assert.match(septet.table("csv"), /^\ufeff?column,row,decimal,hex,octal,binary,character,name,class\r\n/);
  assert.match(septet.table("svg", { glyphs: "caret" }), /^<svg .*\^\[/s);
  assert.match(septet.table("html"), /^<table .*<\/table>$/s);
});

test("findings keep their kinds", () => {
  const streams = {
    parity: "\xaf\x3f\x21\x8d\x0a",
    "non-ascii": "a\xe2\x80\x99",
    lost: "a\xef\xbf\xbd",
    notation: "02 41 42 03 0D 0A",
    "utf-16": "\xff\xfeH\0i\0",
    "byte-order-mark": "\xef\xbb\xbfHi",
    padding: "text\x1a\x1a",
    fill: "a\r\n\0\0b",
    fields: "35=d\x0155=ES\x01",
    "check-ok": "\x021H|\\^&\r\x03E5\r\n",
    "check-failed": "\x021H|\\^&\r\x03E6\r\n",
    frames: "\x02one\x03\x02two\x03",
    separators: "a\x1fb",
    national: "Gr|~e",
    "line-ends": "a\r\nb\n",
    overstrike: "a\ba",
    escapes: "\x1b[1m",
    "not-executed": "\x1b]0;title\x07",
    "code-extension": "\x1b(K",
    "other-set": "\x1b$BF|",
    unfinished: "a\x1b",
  };
  const kinds = (stream, options) => septet.diagnose(bytes(stream), options).map(({ kind }) => kind);
  for (const [kind, stream] of Object.entries(streams)) assert.ok(kinds(stream).includes(kind), kind);
  assert.ok(kinds("C", { parity: "even" }).includes("parity-error"));
  assert.ok(kinds("a", { code: "ascii-1963" }).includes("unused"));
});

test("render takes every setting of a device", () => {
  const pages = [
    ["H\bHi cafe\b'\r\n", {}, "Hi café"],
    ["ab\r c", { device: "display" }, " c"],
    ["hello", { device: "model33" }, "HELLO"],
    ["ab\ncd", { newline: "lf" }, "ab\n  cd"],
    ["ab\vcd\fe", { returns: "vt ff", vtabs: 2 }, "ab\n\ncd\fe"],
    ["abcdef", { columns: 4 }, "abcd\nef"],
    ["a\nb\nc", { lines: "2" }, "a\nb\fc"],
    ["a\tb\tc", { tabs: [3, 7] }, "a b   c"],
    ["\x02a", { symbols: true, parity: undefined }, "␂a"],
  ];
  for (const [stream, options, page] of pages) assert.equal(septet.render(bytes(stream), options), page);
});

test("errors keep their kinds and places", () => {
  assert.throws(() => septet.read("41 4G", { format: "hex" }), { kind: "notation", offset: 3, length: 2 });
  assert.throws(() => septet.encode("öö[", { code: "de" }), { kind: "not-in-code", offset: 2, length: 1 });
  assert.throws(() => septet.decode(bytes("AC"), { parity: "even" }), { kind: "parity", offset: 1 });
  assert.throws(() => septet.render(bytes("a"), { columns: 0 }), { kind: "setting" });
  assert.throws(() => septet.render(new Uint8Array(2 ** 26 + 1)), { kind: "limit" });
  assert.throws(() => septet.render("a"), TypeError);
});
