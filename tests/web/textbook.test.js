import assert from 'node:assert/strict';
import { applyRule, click, expectText, pageTest } from './browser.js';
import { begin, goTo, MODE, saved } from './course.js';

const ASSIGNMENT = `rules = "textbook"
[[exercise]]
id = "1"
kind = "tableau"
logic = "FDE"
problem = "p & q |- q"
[[exercise]]
id = "2"
kind = "countermodel"
logic = "K"
problem = "[]p |- p"
`;

pageTest(
  'a modal proof has the textbook rules, and explains its steps',
  { logic: 'S4', problem: '[]p |- [][]p' },
  async (page) => {
    await expectText(page, '#verdict', /^valid$/);
    assert.equal(await page.inputValue('#rules'), 'textbook');
    await expectText(page, '.pane > svg', /0r1/);
    await expectText(page, '#view .lesson-panel', /world 0 sees world 1/);
    assert.equal(await page.textContent('#shorter'), '');
    await page.locator('[data-line="4"]').hover();
    await expectText(page, '.why', /line 2.*gets a new name/);
    await page.selectOption('#rules', 'derived');
    await expectText(page, '#shorter', /these are the compact ones/);
  },
);

pageTest(
  'under the textbook rules, clicks use labels and say so',
  { mode: 'practise', logic: 'LP', problem: 'p & q |- q' },
  async (page) => {
    await expectText(page, '.desk', /Clicks use the derived rules.*'p, \+' if p holds/s);
    await applyRule(page, 1, ['D(p)', 'D(q)']);
    await expectText(page, '.desk .feedback', /right/);
  },
);

pageTest('a textbook assignment has a place for each answer', MODE, async (page) => {
  await begin(page, saved('textbook.toml', ASSIGNMENT), 'Sample Student');
  await expectText(page, '#exercise .task', /with the textbook rules/);
  await expectText(page, '.desk', /Clicks use the derived rules/);
  await click(page, 'Hint');
  await expectText(page, '.desk .feedback', /line 1/i);
  await goTo(page, '2');
  await expectText(page, '#exercise', /Give a Kripke model.*W = \{w0, w1\}/s);
  await page.getByLabel('Your answer').fill('W = {w0}');
  await expectText(page, '#progress', /^1 of 2/);
});
