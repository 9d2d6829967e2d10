// The heading of a result must not suggest more than is known, or the opposite of what was typed.
import assert from 'node:assert/strict';
import { click, expectText, pageTest } from './browser.js';
import { inProject } from './course.js';

async function prove(page, problem) {
  await page.fill('#problem', problem);
  await page.press('#problem', 'Enter');
}

pageTest('a denied problem says whether its claim holds', {}, async (page) => {
  await prove(page, 'p, ~p ⊬ q');
  await expectText(page, '#claim', /^p, ¬p ⊬ q holds$/);
  await prove(page, 'p & q ⊬ p');
  await expectText(page, '#claim', /^p ∧ q ⊬ p does not hold$/);
  assert.notEqual(await page.getAttribute('#verdict', 'data-tone'), 'good');
  await page.selectOption('#rules', 'compact');
  await click(page, 'Practise');
  await page.waitForSelector('#practice [data-line="2"]');
  await click(page, 'Type as text');
  await page.getByLabel('The tableau as text').fill('D(p & q)\nF(p)\nD(p)\nx');
  await expectText(page, '.desk .feedback', /So p ∧ q ⊬ p does not hold\.$/);
  await click(page, 'Prove');
  await prove(page, 'p |- p');
  await page.waitForSelector('#verdict[data-tone=good]');
  assert.equal(await page.isVisible('#claim'), false);
});

pageTest('a row that may not extend is shown, but as no verdict', {}, async (page) => {
  await page.setInputFiles(
    '#logic-file',
    inProject('tests/cases/logics/bivaluations-unvalued.logic'),
  );
  await expectText(page, '#logic option:checked', /^bivaluations-unvalued/);
  await prove(page, 'p, ~p |- q');
  await expectText(page, '#verdict', /^unknown$/);
  assert.equal(await page.getAttribute('#verdict', 'data-tone'), '');
  assert.doesNotMatch(await page.textContent('#verdict-detail'), /tableau/);
  await expectText(page, '#model', /^Candidate row/);
});
