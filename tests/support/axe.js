// What axe finds in a page.

import axe from "axe-core";

export async function violations(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() =>
    window.axe.run({ rules: { "target-size": { enabled: true } } }),
  );
  return violations.map(
    ({ id, nodes }) => `${id}: ${nodes.length} ${nodes[0].html.slice(0, 200)} ${nodes[0].failureSummary}`,
  );
}
