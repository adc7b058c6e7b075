// What the browser tests do to a page, and read from it.
import { expect } from 'vitest';

export const settle = (page) => page.evaluate(() => settled());
export const stateOf = (page, name) => page.evaluate((name) => settled().then(() => store.getState()[name]), name);
export const onScreen = (page, x, y) => page.evaluate(([x, y]) => settled().then(() => onScreen(x, y)), [x, y]);
export const near = (x, y) => ({ x: expect.closeTo(x, 1), y: expect.closeTo(y, 1) });
export const names = (page) =>
  page.locator('[data-measurement]').evaluateAll((all) => all.map((shape) => shape.ariaLabel));
export const expectShapes = (page, ...expected) =>
  expect.poll(() => names(page), { timeout: 10_000 }).toEqual(expected);

export async function drag(page, from, to, button = 'left') {
  await page.mouse.move(from.x, from.y);
  await page.mouse.down({ button });
  await page.mouse.move(to.x, to.y, { steps: 3 });
  await page.mouse.up({ button });
  await settle(page);
}

export async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
  await settle(page);
}
