// What xterm.js makes of some streams. It reads [{bytes, columns, rows}] and writes [{lines, cursor, cells}].

import fs from "node:fs";
import unicode from "@xterm/addon-unicode11";
import xterm from "@xterm/headless";

const ASPECTS = ["Bold", "Dim", "Italic", "Underline", "Blink", "Inverse", "Invisible", "Strikethrough"];

const colour = (cell, side) =>
  cell[`is${side}Default`]() ? "" : `${cell[`is${side}RGB`]() ? "#" : ""}${cell[`get${side}Color`]()}`;

// A blank shows only its background.
function look(cell) {
  if (cell.getChars().trim() === "") return `//${colour(cell, "Bg")}`;
  const aspects = ASPECTS.filter((aspect) => cell[`is${aspect}`]()).join(" ");
  return `${aspects}/${colour(cell, "Fg")}/${colour(cell, "Bg")}`;
}

const times = (length, make) => Array.from({ length }, (_, index) => make(index));

async function play({ bytes, columns, rows }) {
  const options = { cols: columns, rows, scrollback: 100_000, allowProposedApi: true, logLevel: "off" };
  const terminal = new xterm.Terminal(options);
  terminal.loadAddon(new unicode.Unicode11Addon());
  terminal.unicode.activeVersion = "11";
  await new Promise((resolve) => terminal.write(Uint8Array.from(bytes), resolve));
  const { active, normal } = terminal.buffer;
  const screen = times(rows, (row) => active.getLine(active.baseY + row));
  const lines = [...times(normal.baseY, (row) => normal.getLine(row)), ...screen];
  return {
    lines: lines.map((line) => line.translateToString().replace(/ +$/, "")),
    cursor: [active.cursorY, active.cursorX],
    cells: screen.map((line) => times(columns, (column) => look(line.getCell(column)))),
  };
}

const cases = JSON.parse(fs.readFileSync(0, "utf8"));
console.log(JSON.stringify(await Promise.all(cases.map(play))));
