// Each figure of the guide shows what its text says, when it is used as the text asks.

import assert from "node:assert/strict";
import fs from "node:fs";
import { test } from "node:test";
import { button, eventually, paper, says, selected, useSite } from "../support/site.js";

const site = useSite();

const named = (figure, name) => says(figure, "h2.name", name);
const prints = (figure, text) => eventually(() => paper(figure), text);
const at = (figure, position) => eventually(() => selected(figure), position);
const byte = (figure, offset) => figure.locator(`.strip [data-offset="${offset}"]`);
const press = (figure, words) =>
  figure.page().locator("main > p").getByRole("button", { name: words, exact: true }).click();
const fill = (figure, text) => figure.getByRole("textbox", { name: "Input" }).fill(text);

async function flip(figure, ...bits) {
  for (const bit of bits) await figure.getByRole("switch", { name: `b${bit},` }).click();
}

// Runs `check` on each pair's second part, after pressing the words that are its first.
async function afterEach(figure, check, pairs) {
  for (const [words, expected] of Object.entries(pairs)) {
    await press(figure, words);
    await check(figure, expected);
  }
}

const CLAIMS = {
  "seven-bits": {
    async switches(figure) {
      await says(figure, ".form .value", "75");
      await flip(figure, 1);
      await named(figure, /letter J/);
    },
    async table(figure) {
      await at(figure, "4/11");
      await flip(figure, 3);
      await at(figure, "4/15");
      await flip(figure, 5);
      await at(figure, "5/15");
    },
    async stream(figure) {
      await prints(figure, "Ring\nback");
      assert.equal(await figure.locator(".strip .byte").count(), 11);
      await press(figure, "go back to the start");
      await prints(figure, "");
    },
    async rubout(figure) {
      await says(figure, ".tape .chosen", "DEL");
      await afterEach(figure, prints, { "with the mistake": "TAXPE", "punched out": "TAPE" });
    },
  },
  layout: {
    async case(figure) {
      await flip(figure, 6);
      await named(figure, /Small letter g/);
    },
    async folding(figure) {
      const folds = async (figure, name) => (await flip(figure, 6), named(figure, name));
      const pairs = {
        "a left brace": /Left bracket/,
        "the vertical line": /Reverse slant/,
        "the tilde": /Circumflex/,
      };
      await afterEach(figure, folds, pairs);
    },
    async digits(figure) {
      await flip(figure, 1, 2);
      await named(figure, /Colon/);
    },
    async sorting(figure) {
      const first = (figure, text) => says(figure, ".note", new RegExp(`“${text}” sorts first`));
      await first(figure, "JOHNS, A");
      await afterEach(figure, first, { "Zoo and apple": "Zoo", "10 and 9": "10" });
    },
    async noise(figure) {
      for (const [index, name] of [/Tilde/, /Vertical line/, /letter x/].entries()) {
        await flip(figure, index + 1);
        await named(figure, name);
      }
    },
    async ctrl(figure) {
      const gives = async (figure, name) => (await flip(figure, 7), named(figure, name));
      await afterEach(figure, gives, { "Ctrl-I": /HT/, "Ctrl-M": /CR/, "the left bracket": /ESC/ });
    },
  },
  printer: {
    async staircase(figure) {
      await prints(figure, "one\n   two\n      three");
      await fill(figure, "one<CR><LF>two<CR><LF>three");
      await prints(figure, "one\ntwo\nthree");
    },
    "new-line": (figure) =>
      afterEach(figure, prints, {
        "on one that has not": "one\n   two\n      three",
        "on a printer that has agreed": "one\ntwo\nthree",
      }),
    async overstrike(figure) {
      await prints(figure, "bold up café");
      await says(figure, ".layer .bold", "bold");
      await figure.locator(".layer .accent").click({ force: true });
      await says(figure, ".sentence", /which makes é.*made by offsets \d+, \d+/);
    },
    screen: (figure) =>
      afterEach(figure, prints, { "to a display": "bold up caf'", "back to paper": "bold up café" }),
    async progress(figure) {
      await prints(figure, "[#...] 25%");
      await button(figure, "Play").click();
      await prints(figure, "[####] done");
      await press(figure, "On paper");
      await eventually(() => figure.locator(".layer").count(), 4);
    },
    tabs: (figure) =>
      afterEach(figure, prints, {
        "with one every 4": "Tape    0.25\nInk 1.10\nRibbon  2.40",
        "with a stop every 8 columns": "Tape    0.25\nInk     1.10\nRibbon  2.40",
      }),
    async escape(figure) {
      await prints(figure, "test: passed\nnext");
      await figure.locator(".line mark").click();
      await says(figure, ".sentence", /line 1, column \d+, green.*Placed by CHA 7/);
    },
  },
  editions: {
    async first(figure) {
      await named(figure, /Left arrow/);
      await says(figure, ".compared", /it is _/);
      assert.equal(await figure.locator(".cell.unassigned").count(), 28 + 1, "one is an unassigned control");
    },
    arrows: (figure) =>
      afterEach(figure, prints, { "as today": "AREA _ SIDE ^ 2", "as in 1963": "AREA ← SIDE ↑ 2" }),
    async moved(figure) {
      await afterEach(figure, named, { "7/12": /ACK/, "7/14": /ESC/, "1/11": /S3/ });
      await says(figure, ".compared", /it is ESC/);
    },
    unpublished: (figure) =>
      afterEach(figure, prints, { "by 1967": "ada@home C:\\tape", "by 1965": "ada`home C:~tape" }),
    deprecated: (figure) =>
      afterEach(figure, (figure, text) => says(figure, ".meaning", text), {
        BS: /deprecated/,
        LF: /deprecated/,
        "in 1968": /By agreement it also returns/,
      }),
  },
  countries: {
    async open(figure) {
      await flip(figure, 6);
      await says(figure, ".big", "Ö");
      assert.equal(await figure.locator(".cell.lit, .cell.partner").count(), 12);
      const holds = (figure, [position, symbol]) =>
        says(figure, `[data-position="${position}"] .graphic`, symbol);
      const versions = {
        Sweden: ["5/13", "Å"],
        France: ["7/11", "é"],
        Britain: ["2/3", "£"],
        Japan: ["5/12", "¥"],
      };
      await afterEach(figure, holds, { ...versions, Germany: ["7/14", "ß"] });
    },
    greeting: (figure) =>
      afterEach(figure, prints, {
        "in Germany": "Schöne Grüße aus Köln",
        "in Norway": "Schøne Grå‾e aus Køln",
        "in the United States": "Sch|ne Gr}~e aus K|ln",
      }),
    async program(figure) {
      await prints(figure, "if (aÄiÅ öö b) ä puts(s); å");
      await afterEach(figure, prints, { "as it was meant": "if (a[i] || b) { puts(s); }" });
    },
    async yen(figure) {
      await named(figure, /Yen sign/);
      await says(figure, ".compared", /it is \\/);
    },
    switching: (figure) => prints(figure, "{ ä é {"),
  },
  wire: {
    async signal(figure) {
      const levels = () => figure.locator(".signal + p").textContent();
      await eventually(levels, /^0110100101:/);
      await flip(figure, 1);
      await eventually(levels, /^0010100111:/);
    },
    async parity(figure) {
      await prints(figure, "METER");
      await afterEach(figure, prints, { "Turn over one bit": "ME\uFFFDER" });
      await says(figure, ".headline", /fails even parity/);
      await afterEach(figure, prints, { "Turn over two": "MEWER" });
    },
    async block(figure) {
      const faults = () => figure.locator("[data-kind=check-failed]").count();
      await named(figure, /Digit one/);
      for (const count of [1, 0]) {
        await flip(figure, 2);
        await eventually(faults, count);
      }
    },
    async answer(figure) {
      await flip(figure, 5, 2, 1);
      await named(figure, /^Acknowledge/);
    },
    async sync(figure) {
      for (let late = 0; late < 8; late++) {
        const read = ((0x1616 >> late) & 0xff).toString(16).toUpperCase().padStart(2, "0");
        const label = await byte(figure, late).getAttribute("aria-label");
        assert.match(label, new RegExp(` ${read},`));
        assert.equal(label.startsWith("SYN"), late === 0);
      }
    },
  },
};

test("every chapter is listed here", () => {
  const chapters = fs.readdirSync("dist/learn").filter((name) => name !== "index.html");
  assert.deepEqual(chapters.toSorted(), Object.keys(CLAIMS).toSorted());
});

for (const [chapter, claims] of Object.entries(CLAIMS)) {
  test(`the figures of ${chapter}`, async () => {
    const page = await site.newPage();
    await page.goto(`${site.url}/learn/${chapter}/`);
    const ids = await page.locator("main > figure").evaluateAll((figures) => figures.map(({ id }) => id));
    assert.deepEqual(ids, Object.keys(claims));
    for (const [id, check] of Object.entries(claims)) {
      const figure = page.locator(`figure#${id}`);
      await figure.scrollIntoViewIfNeeded();
      await figure.locator(".panel").first().waitFor();
      await check(figure).catch((cause) => assert.fail(new Error(`${id}: ${cause.message}`, { cause })));
      assert.equal(await figure.getByRole("alert").filter({ hasText: /./ }).count(), 0, id);
    }
  });
}
