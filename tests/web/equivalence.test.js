// A problem with ⊣⊢ has two directions, and neither may pass for the whole.
import assert from 'node:assert/strict';
import { click, downloadBy, expectText, pageTest } from './browser.js';

pageTest(
  'a finished tableau for ⊣⊢ speaks of its own direction',
  { mode: 'practise', rules: 'compact', problem: 'p & q -||- p' },
  async (page) => {
    await page.waitForSelector('[data-line="2"]');
    await click(page, 'Type as text');
    await page.getByLabel('The tableau as text').fill('D(p & q)\nF(p)\nD(p)\nx');
    await expectText(
      page,
      '.desk .feedback',
      /that p ∧ q ⊢ p is valid in C1\. It says nothing of the other/,
    );
    await click(page, 'Show the other direction');
    await expectText(page, '#practice', /one direction only: p ⊢ p ∧ q\./);
  },
);

pageTest('an equivalence is valid only if both its directions are', {}, async (page) => {
  for (const [problem, verdict, directions, shown] of [
    ['~~p -||- p', 'invalid', ['¬¬p ⊢ p: valid', 'p ⊢ ¬¬p: invalid'], 1],
    ['p -||- ~~p', 'invalid', ['p ⊢ ¬¬p: invalid', '¬¬p ⊢ p: valid'], 0],
    ['p & q -||- q & p', 'valid', ['p ∧ q ⊢ q ∧ p: valid', 'q ∧ p ⊢ p ∧ q: valid'], 0],
  ]) {
    await page.fill('#problem', problem);
    await page.press('#problem', 'Enter');
    await expectText(page, '#verdict', new RegExp(`^${verdict}$`));
    assert.equal(
      (await page.getAttribute('#verdict', 'data-tone')) === 'good',
      verdict === 'valid',
    );
    assert.deepEqual(await page.locator('#directions button').allTextContents(), directions);
    for (const direction of [shown, 1 - shown]) {
      if (direction !== shown) await click(page, directions[direction]);
      const saved = JSON.parse((await downloadBy(page, 'Save JSON')).text);
      assert.equal(saved.verdict, directions[direction].split(': ')[1]);
      assert.equal(await page.isVisible('#model > *'), saved.verdict === 'invalid');
      assert.equal(await page.textContent('#verdict'), verdict);
    }
  }
});
