// The functions of dist/septet.js, as a script sees them.

import assert from "node:assert/strict";
import { test } from "node:test";
import init, {
  applyCheck,
  decode,
  diagnose,
  encode,
  explain,
  findCheck,
  lookup,
  messages,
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

test("messages come with their fields, checks, times and directions", () => {
  const log = read("10:00:01 RX <STX>2R|1|^^^GLU|5.5|mmol/L<CR><ETX>7E<CR><LF>\n10:00:02 TX <NAK>");
  const {
    protocol,
    messages: [result, reply],
  } = messages(log.bytes, { chunks: log.chunks });
  assert.deepEqual([protocol, result.time, reply.direction], ["astm", "10:00:01", "tx"]);
  assert.deepEqual(result.check, { name: "ASTM sum", expected: "7F", found: "7E", ok: false });
  assert.deepEqual(
    result.fields.find(({ name }) => name === "Value"),
    { offset: 13, length: 3, name: "Value", value: "5.5" },
  );
  assert.equal(messages(log.bytes, { protocol: "none" }).messages[0].check, null);
  for (const chunks of [7, [null], [{ offset: -1, length: 1 }], [{ offset: 0, length: 1, direction: "up" }]])
    assert.throws(() => messages(bytes("a"), { chunks }), { kind: "setting", message: /such as read gives/ });
});

test("a check that is found checks a stream and signs a frame", () => {
  const signed = (text) => {
    const sum = [...bytes(text)].reduce((sum, byte) => sum + byte) % 256;
    return bytes(`${text}${sum.toString(16).toUpperCase().padStart(2, "0")}\r`);
  };
  const frames = ["T1=21.5", "T2=-3.0", "FAN=ON", "RH=48", "P=1013"].map((text) => signed(`\x02${text}\x03`));
  const [rule] = findCheck(frames);
  assert.match(rule.description, /^The 8-bit sum of the bytes from STX through ETX/);
  assert.ok(rule.fits === 5 && rule.frames === 5 && rule.chance < 0.001);
  assert.deepEqual(applyCheck(bytes("\x02NEW\x0300\r"), rule), signed("\x02NEW\x03"));
  assert.equal(diagnose(bytes("\x02NEW\x0300\r"), { check: rule })[0].kind, "check-failed");
  assert.deepEqual(findCheck(frames.slice(0, 1)), []);
  assert.throws(() => applyCheck(bytes("x"), rule.rule), { kind: "edit" });
  assert.throws(() => findCheck("frames"), TypeError);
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
