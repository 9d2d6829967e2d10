// Opens the page from disk in headless Chromium, and runs the native program beside it.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { after, test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';

const PATIENCE_MS = 20_000;
const FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

export function onPath(...names) {
  const folders = process.env.PATH.split(delimiter);
  const found = folders
    .flatMap((folder) => names.map((name) => join(folder, name)))
    .find(existsSync);
  assert.ok(found, `these tests need ${names[0]} on the PATH`);
  return found;
}

const executablePath = onPath('chromium', 'chromium-browser', 'google-chrome');
const browser = await chromium.launch({ executablePath, args: FLAGS });

export const scratch = mkdtempSync(join(tmpdir(), 'paratab-web-'));
after(async () => {
  await browser.close();
  rmSync(scratch, { recursive: true });
});

export function linkTo(fields) {
  const pairs = Object.entries(fields).map(([key, value]) => `${key}=${encodeURIComponent(value)}`);
  return `${pathToFileURL(process.env.PARATAB_PAGE)}#${pairs.join('&')}`;
}

/** A test in a fresh profile. It also fails if the page logs an error or asks for anything remote. */
export function pageTest(name, fields, body, options = {}) {
  test(name, async () => {
    const context = await browser.newContext({ offline: true, ...options });
    try {
      const page = await context.newPage();
      const faults = [];
      page.setDefaultTimeout(PATIENCE_MS);
      page.on('pageerror', (error) => faults.push(error.message));
      page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
      page.on(
        'request',
        (request) => /^(file|blob|data):/.test(request.url()) || faults.push(request.url()),
      );
      await page.goto(linkTo(fields));
      await body(page);
      assert.deepEqual(faults, []);
    } finally {
      await context.close();
    }
  });
}

export function native(args, input = '') {
  const run = spawnSync(process.env.PARATAB_PROGRAM, args, {
    input,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  assert.equal(run.status, 0, run.stderr + run.stdout);
  return run.stdout;
}

export const click = (page, name) => page.getByRole('button', { name, exact: true }).click();

/** Waits for an element's text to match, since the workers answer in their own time. */
export async function expectText(page, selector, pattern) {
  const read = () => page.locator(selector).first().textContent();
  const deadline = Date.now() + PATIENCE_MS;
  let text = await read();
  while (!pattern.test(text) && Date.now() < deadline) {
    await sleep(20);
    text = await read();
  }
  assert.match(text, pattern);
}

export async function downloadBy(page, name) {
  const [download] = await Promise.all([page.waitForEvent('download'), click(page, name)]);
  return { name: download.suggestedFilename(), text: readFileSync(await download.path(), 'utf8') };
}

export async function bytesBy(page, name) {
  const [download] = await Promise.all([page.waitForEvent('download'), click(page, name)]);
  return readFileSync(await download.path());
}

/** Presses Tab until the focus is there. */
export async function tabTo(page, selector) {
  for (let presses = 0; (await page.locator(`${selector}:focus`).count()) === 0; presses += 1) {
    assert.ok(presses < 120, `Tab never reaches ${selector}`);
    await page.keyboard.press('Tab');
  }
}

export const linesWith = (page, className) =>
  page
    .locator(`[data-line].${className}`)
    .evaluateAll((lines) => lines.map((line) => Number(line.dataset.line)));

export const pickLine = (page, number) => page.locator(`[data-line="${number}"]`).click();

/** Picks a line, and clicks together what its rule gives. */
export async function applyRule(page, line, ...branches) {
  await pickLine(page, line);
  await giveBranches(page, ...branches);
}

export async function giveBranches(page, ...branches) {
  for (const [index, claims] of branches.entries()) {
    if (index > 0) await click(page, 'Add a branch');
    for (const claim of claims) await click(page, claim);
  }
  await click(page, 'Apply');
}

/** Gives this answer to the page's next question, and resolves to the question. */
export function answerDialog(page, isYes) {
  return page.waitForEvent('dialog').then(async (dialog) => {
    await (isYes ? dialog.accept() : dialog.dismiss());
    return dialog.message();
  });
}

/** A double click whose second half comes once the first has had its effect. */
export async function slowDoubleClick(page, name, hadEffect) {
  await page.getByRole('button', { name, exact: true }).click();
  await hadEffect();
  await page.getByRole('button', { name, exact: true, disabled: false }).hover();
  await page.mouse.down({ clickCount: 2 });
  await page.mouse.up({ clickCount: 2 });
}
