// The functions of dist/septet.js, as a script sees them.

import assert from "node:assert/strict";
import { test } from "node:test";
import init, {
  decode,
  diagnose,
  encode,
  explain,
  lookup,
  read,
  render,
  table,
  write,
} from "../../dist/septet.js";

const bytes = (text) => Uint8Array.from(Buffer.from(text, "latin1"));
assert.throws(() => render(bytes("a")), /await init\(\) first/);
await init();

test("each function returns its promised shape", () => {
  assert.deepEqual(read("0x2,0x41,0x3"), {
    bytes: bytes("\x02A\x03"),
    format: "hex",
    notation: "hex",
    notes: ["Assumed hex."],
    chunks: [{ offset: 0, length: 3, direction: null, time: null }],
    rival: null,
  });
  assert.equal(write(bytes("\x02A"), { format: "names" }), "<STX>A");
  assert.equal(decode(bytes("Gr|~e"), { code: "DIN_66003" }), "Größe");
  assert.deepEqual(encode("é€", { compose: true, lossy: true }), bytes("e\b'?"));
  assert.deepEqual(lookup("^]"), [
    {
      value: 29,
      position: "1/13",
      name: "GROUP SEPARATOR",
      acronym: "GS",
      code: "ascii-1986",
      reading: "Ctrl key",
    },
  ]);
  assert.deepEqual(explain(bytes("Hi\r")), [
    { offset: 0, length: 2, kind: "text", label: "Hi" },
    { offset: 2, length: 1, kind: "control", label: "CR" },
  ]);
  assert.equal(
    render(bytes("ab\ncd\te"), { newline: "lf", columns: 40, tabs: [3, 7], parity: undefined }),
    "ab\n  cd  e",
  );
  const [{ kind, offset, count }] = diagnose(bytes("a\x02b"));
  assert.deepEqual([kind, offset, count], ["stray-control", 1, 1]);
  assert.equal(JSON.parse(table("json", { code: "de" })).characters[126].symbol, "ß");
});

test("a failure names its cause, and its offset as JavaScript counts it", () => {
  assert.throws(() => read("41 4G 43", { format: "hex" }), {
    kind: "notation",
    offset: 3,
    length: 2,
    message: /4G/,
  });
  assert.throws(() => encode("öö[", { code: "de" }), { kind: "not-in-code", offset: 2 });
  assert.throws(() => decode(bytes("ab\xff")), { offset: 2 });
  assert.throws(() => render(bytes("a"), { columns: 0 }), {
    kind: "setting",
    message: /columns cannot be “0”/,
  });
  assert.throws(() => render(bytes("a"), { colums: 9 }), /no setting “colums”/);
  assert.throws(() => render("a"), TypeError);
  assert.throws(() => read(undefined), TypeError);
});

test("past a limit the answer is a refusal, and the module goes on working", () => {
  assert.throws(() => render(new Uint8Array(2 ** 26 + 1)), { kind: "limit" });
  assert.throws(() => render(new Uint8Array(2 ** 20).fill(11), { vtabs: 10000 }), { kind: "limit" });
  assert.throws(() => write(new Uint8Array(2 ** 26), { format: "binary" }), { kind: "limit" });
  assert.equal(render(bytes("still here")), "still here");
});
