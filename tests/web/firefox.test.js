// One pass through the page in Debian's Firefox. Playwright drives only its own build of Firefox.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import puppeteer from 'puppeteer-core';
import { linkTo, onPath } from './browser.js';
import { inProject } from './course.js';

test('in Firefox, a problem is proved, a step is made and a class is graded', async () => {
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath: onPath('firefox-esr', 'firefox'),
  });
  try {
    const page = await browser.newPage();
    const faults = [];
    const find = (selector) => page.waitForSelector(selector);
    const click = async (selector) => (await find(selector)).click();
    const textOf = async (selector) => (await find(selector)).evaluate((part) => part.textContent);
    const choose = async (selector, name) =>
      (await find(selector)).uploadFile(inProject(`tests/cases/platforms/${name}`));
    page.on('pageerror', (error) => faults.push(error.message));
    await page.goto(linkTo({ problem: 'p | ~p' }));
    assert.equal(await textOf('#verdict:not(:empty)'), 'valid');
    await click('#modes [value=practise]');
    await click('#practice [data-line="1"]');
    await click('[aria-label="F(p)"]');
    await click('[aria-label="F(¬p)"]');
    await click('.moves .primary');
    assert.equal(await textOf('.desk .feedback p'), 'That step is right.');
    await click('#modes [value=grade]');
    await choose('#course-file', 'a.toml');
    await choose('#submissions', 'moodle-onlinetext.zip');
    assert.match(await textOf('.scores .total'), /^[1-9]/);
    assert.deepEqual(faults, []);
  } finally {
    await browser.close();
  }
});
