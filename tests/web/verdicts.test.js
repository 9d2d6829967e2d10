// The heading of a result must not suggest more than is known, or the opposite of what was typed.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { click, expectText, pageTest } from './browser.js';
import { inProject, saved } from './course.js';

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
  await click(page, 'Truth table');
  await expectText(page, '.marked .role', /^candidate$/);
  await expectText(page, '.caveat', /not known to extend/);
});

pageTest(
  'a long formula leaves the worlds’ values on a phone’s screen',
  { logic: 'IPL', problem: '(p -> q | r) | (q -> p | r) | (r -> p | q) | (~p | ~~p)' },
  async (page) => {
    const { x, width } = await page.locator('.by-world tbody td').first().boundingBox();
    assert.ok(x + width <= 375);
    const corner = "document.querySelector('.by-world thead td')";
    assert.equal(await page.evaluate(`getComputedStyle(${corner}).borderTopStyle`), 'none');
  },
  { viewport: { width: 375, height: 700 } },
);

pageTest('a truth table says when it rests on the word of the logic’s file', {}, async (page) => {
  const k = readFileSync(inProject('tests/cases/logics/k.logic'), 'utf8');
  const promise = 'restrictions\n  T([]A), T([]B) => T([](A & B))\nvaluations extend\n';
  await page.setInputFiles('#logic-file', saved('promised.logic', k + promise));
  await expectText(page, '#logic option:checked', /^promised/);
  await prove(page, '<>q & <>~q |- p');
  await click(page, 'Truth table');
  await expectText(page, '.marked .role', /^refutes$/);
  await expectText(page, '.caveat', /rests on the word of the logic's file/);
});
