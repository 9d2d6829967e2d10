import assert from 'node:assert/strict';
import {
  applyRule,
  click,
  expectText,
  giveBranches,
  linesWith,
  pageTest,
  pickLine,
  tabTo,
} from './browser.js';

const practising = (problem, more) => ({ mode: 'practise', problem, ...more });
const feedback = (page, pattern) => expectText(page, '.feedback', pattern);
const size = (page) => page.locator('[data-line]').count();

pageTest(
  'a tableau is built by clicks, with one mistake corrected',
  practising('p -> p'),
  async (page) => {
    await applyRule(page, 1, ['T(p)', 'F(p)']);
    await feedback(page, /^Not accepted: that is the classical rule[^(]*$/);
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
  await page.fill('.desk textarea', 'F(p | ~p)\nF(p)\nF(~p)\nt(p)\n');
  await feedback(page, /^line 4: /);
  await page.fill('.desk textarea', 'F(p | ~p)\nF(p)\nF(~p)\nT(p)\n');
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
  await page.waitForSelector('[data-line="1"]');
  await tabTo(page, '[data-line]');
  await page.keyboard.press('Enter');
  await tabTo(page, '.branches textarea');
  await page.keyboard.type('F(p), F(q)\n');
  await feedback(page, /right/);
  await page.keyboard.press('ArrowUp');
  await page.keyboard.press('Space');
  assert.deepEqual(await linesWith(page, 'picked'), [2]);
  await tabTo(page, '.ending button:last-child');
  await page.keyboard.press('Enter');
  await feedback(page, /Finished.* invalid/);
});

const numbered = (page) =>
  page
    .locator('[data-line] text:nth-of-type(2)')
    .evaluateAll((texts) =>
      texts.map((text) => `${text.parentNode.dataset.line} ${text.textContent}`),
    );

pageTest(
  'lines keep their numbers, and are ticked on their branch',
  practising('~~p -> p'),
  async (page) => {
    await applyRule(page, 1, ['D(¬¬p)', 'F(p)']);
    await feedback(page, /right/);
    await pickLine(page, 2);
    assert.equal(await page.locator('.pane .sprout').count(), 1);
    await giveBranches(page, ['t(¬p)'], ['F(¬p)']);
    await page.waitForSelector('[data-line="7"]');
    assert.deepEqual((await numbered(page)).slice(1), [
      '2 T(¬¬p)',
      '3 F(p)',
      '6 t(¬p)',
      '7 F(¬p)',
      '4 t(¬¬p)',
      '5 F(p)',
    ]);
    assert.deepEqual(await linesWith(page, 'used'), [1, 2]);
    await page.click('[data-last="5"] .tip');
    assert.deepEqual(await linesWith(page, 'used'), [1]);

    await click(page, 'Hint');
    await feedback(page, /^On the branch that ends at line 5, use line 4, t\(¬¬p\), next\.Press/);
    await click(page, 'Hint');
    await feedback(page, /The rule is t¬, and here it gives 1 branch\.Press/);
    await click(page, 'Hint');
    await expectText(page, '.desk .rule', /^t\(¬A\)t\(A\)$/);
    await click(page, 'Hint');
    await feedback(page, /branches: t\(¬p\)$/);
  },
);

pageTest(
  'sets of labels and cuts can be clicked',
  practising('T(~p), D(q)', { rules: 'compact' }),
  async (page) => {
    await applyRule(page, 1, ['{t,F}(p)']);
    await feedback(page, /right/);
    await page.selectOption('.palette select', 'q');
    await giveBranches(page, ['T(q)'], ['{t,F}(q)']);
    await expectText(page, '.fork', /^cut$/);
  },
);

pageTest(
  'any set of labels can be put together',
  practising('T(p^3)', { logic: 'C5', rules: 'compact' }),
  async (page) => {
    await pickLine(page, 1);
    await page.getByText('Another set of labels').click();
    for (const value of ['T', 't₀', 't₁', 'F'])
      await page.getByRole('checkbox', { name: value, exact: true }).check();
    await giveBranches(page, ['{T,t₀,t₁,F}(p)']);
    await feedback(page, /right/);
  },
);

for (const [logic, rules, problem] of [
  ['C2', 'derived', '~p^1 |- p'],
  ['C2', 'basic', '~~p |- p'],
  ['C1', 'compact', '~(p & q) |- ~p | ~q'],
  ['mbC', 'derived', '@p, p, ~p |- q'],
  ['mbCcl', 'basic', '~(p & ~p) |- @p'],
  ['LP', 'basic', 'p & q |- q'],
]) {
  pageTest(
    `following the last hint finishes ${problem} in ${logic}, ${rules}`,
    practising(problem, { logic, rules }),
    async (page) => {
      const said = () => page.textContent('.desk .feedback');
      await page.waitForSelector('[data-line="1"]');
      for (let moves = 0; !/Finished/.test(await said()); moves += 1) {
        assert.ok(moves < 30, await page.inputValue('.desk textarea'));
        await page.getByRole('button', { name: 'Hint' }).click({ clickCount: 5 });
        await feedback(page, /(Write this|Close the branch on|Declare it open)(?!.*Press Hint)/);
        const hints = await page.locator('.desk .feedback > p').allTextContents();
        const cited =
          hints.find((hint) => /together|^Close/.test(hint)) ?? hints[0].replace(/^.*?,/, '');
        for (const [, line] of hints.at(-1).includes('Declare')
          ? []
          : cited.matchAll(/line (\d+)/g))
          await pickLine(page, line);
        if (hints.at(-1).startsWith('Write')) {
          if (cited.includes('cut')) await page.selectOption('.palette select', { index: 1 });
          for (const [index, branch] of hints.at(-1).split(': ')[1].split(' | ').entries()) {
            if (index > 0) await click(page, 'Add a branch');
            await page.fill('.branches .current', branch);
          }
          await click(page, 'Apply');
        } else {
          await page.click(
            `.ending button:${hints.at(-1).includes('Declare') ? 'last' : 'first'}-child`,
          );
        }
        await feedback(page, /^(That|Finished)/);
      }
    },
  );
}

pageTest(
  'a step rests on the picked line alone',
  practising('p & q -> q', { logic: 'CPL' }),
  async (page) => {
    await applyRule(page, 1, ['T(p ∧ q)', 'F(q)']);
    await feedback(page, /right/);
    await applyRule(page, 2, ['F(p)']);
    await feedback(page, /^Not accepted/);
  },
);

pageTest(
  'a first fork keeps its branches',
  practising('p & q |- q', { logic: 'LP' }),
  async (page) => {
    await applyRule(page, 1, ['D(p)', 'D(q)']);
    await feedback(page, /right/);
    assert.equal(await page.locator('.tip').count(), 4);
  },
);

pageTest(
  'a hint asks for a lemma, which can be typed',
  practising('p -> p', { logic: 'IPL' }),
  async (page) => {
    await page.waitForSelector('[data-line="1"]');
    await click(page, 'Hint');
    await feedback(page, /lemma/i);
    await click(page, 'Type as text');
    await page.fill(
      '.desk textarea',
      'Lemma 1\n1. T(p)\n2. F(p)\nx\nMain tableau\n1. F(p -> p)\nx [nec., Lemma 1: 1]\n',
    );
    await feedback(page, /Finished.* valid/);
  },
);
