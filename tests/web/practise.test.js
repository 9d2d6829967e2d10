import assert from 'node:assert/strict';
import {
  applyRule,
  click,
  expectText,
  giveBranches,
  linesWith,
  pageTest,
  pickLine,
} from './browser.js';

const practising = (problem, more) => ({ mode: 'practise', problem, ...more });
const feedback = (page, pattern) => expectText(page, '.feedback', pattern);
const size = (page) => page.locator('[data-line]').count();

pageTest(
  'a tableau is built by clicks, with one mistake corrected',
  practising('p -> p'),
  async (page) => {
    await applyRule(page, 1, ['T(p)', 'F(p)']);
    await feedback(page, /Not accepted: .*t\(p\)/);
    assert.equal(await size(page), 1);
    await click(page, 'Add a branch');
    await giveBranches(page, ['t(p)', 'F(p)']);
    await feedback(page, /That step is right/);
    for (const [first, second] of [
      [2, 3],
      [4, 5],
    ]) {
      await pickLine(page, first);
      await pickLine(page, second);
      await click(page, `Close the branch on ${first} and ${second}`);
      await feedback(page, /closed|Finished/);
    }
    await feedback(page, /Finished.* valid in C1/);
  },
);

pageTest(
  'a wrong closure is refused, and a complete branch is open',
  practising('T(p), t(~p)'),
  async (page) => {
    await click(page, 'Declare it open');
    await feedback(page, /Not accepted/);
    await click(page, 'Close the branch');
    await feedback(page, /Not accepted: .*clos/);
    await page.fill('#problem', 'p | q');
    await click(page, 'Start');
    await applyRule(page, 1, ['F(p)', 'F(q)']);
    await feedback(page, /right/);
    await click(page, 'Declare it open');
    await feedback(page, /Finished.* invalid in C1/);
  },
);

pageTest('hints, undo, redo and a reload', practising('p | ~p'), async (page) => {
  await applyRule(page, 1, ['F(p)', 'F(¬p)']);
  await feedback(page, /right/);
  await click(page, 'Hint');
  await feedback(page, /use line 3/);
  await click(page, 'Undo');
  await page.waitForSelector('[data-line="3"]', { state: 'detached' });
  assert.equal(await size(page), 1);
  await click(page, 'Redo');
  await page.waitForSelector('[data-line="3"]');
  await page.reload();
  await expectText(page, '[data-line="3"]', /F\(¬p\)/);
});

pageTest('work can be typed, and then go on by clicks', practising('p | ~p'), async (page) => {
  await page.waitForSelector('[data-line="1"]');
  await click(page, 'Type as text');
  await page.fill('textarea', 'F(p | ~p)\nF(p)\nF(~p)\nt(p)\n');
  await feedback(page, /^line 4: /);
  await page.fill('textarea', 'F(p | ~p)\nF(p)\nF(~p)\nT(p)\n');
  await feedback(page, /Right so far/);
  await click(page, 'Build by clicks');
  await click(page, 'Close the branch');
  await feedback(page, /Finished.* valid/);
});

pageTest(
  'a compact step may cite two lines',
  practising('p, p -> q |- q', { rules: 'compact' }),
  async (page) => {
    await pickLine(page, 1);
    await applyRule(page, 2, ['D(q)']);
    await feedback(page, /right/);
    await click(page, 'Close the branch');
    await feedback(page, /Finished.* valid/);
  },
);

pageTest('the keyboard alone is enough', practising('p | q'), async (page) => {
  const tabTo = async (selector) => {
    for (let i = 0; i < 60 && (await page.locator(`${selector}:focus`).count()) === 0; i += 1) {
      await page.keyboard.press('Tab');
    }
  };
  await page.waitForSelector('[data-line="1"]');
  await tabTo('[data-line]');
  await page.keyboard.press('Enter');
  await tabTo('.branches input');
  await page.keyboard.type('F(p), F(q)\n');
  await feedback(page, /right/);
  await page.keyboard.press('ArrowUp');
  await page.keyboard.press('Space');
  assert.deepEqual(await linesWith(page, 'picked'), [2]);
  await tabTo('.ending button:last-child');
  await page.keyboard.press('Enter');
  await feedback(page, /Finished.* invalid/);
});
