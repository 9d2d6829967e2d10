import assert from 'node:assert/strict';
import axe from 'axe-core';
import { click, expectText, linkTo, pageTest, pickLine, tabTo } from './browser.js';
import { begin, goTo, MODE, SAMPLE, saved } from './course.js';

const assignment = saved('sample.toml', SAMPLE);
const unsure = saved('Sample One.txt', '## 1\nF(p | ~p)\nF(p)\nF(p ?? q\n');

async function expectAccessible(page, ready) {
  await page.waitForSelector(ready);
  const { violations } = await page.evaluate(`${axe.source}; axe.run()`);
  const serious = violations.filter(({ impact }) => ['serious', 'critical'].includes(impact));
  assert.deepEqual(
    serious.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html).join(' ')}`),
    [],
    ready,
  );
  assert.equal(
    await page.evaluate('document.documentElement.scrollWidth'),
    page.viewportSize().width,
    ready,
  );
}

for (const [colorScheme, width] of [
  ['light', 1280],
  ['dark', 360],
]) {
  pageTest(
    `axe finds nothing serious, and nothing overflows: ${colorScheme}, ${width} px`,
    { problem: 'p, ~p |- q' },
    async (page) => {
      await page.hover('[data-line="2"]');
      await expectAccessible(page, '.why .rule');
      await click(page, 'Truth table');
      await expectAccessible(page, '.truth');
      await click(page, 'Other logics');
      await expectAccessible(page, '.laws');
      await click(page, 'Rules');
      await expectAccessible(page, '.sheet');
      await click(page, 'Practise');
      await pickLine(page, 1);
      await expectAccessible(page, '.sprout');
      await page.goto(linkTo({ problem: '~(p & q) |- ~p | ~q' }));
      await click(page, 'Derivation');
      await expectAccessible(page, '.derivation');
      await click(page, 'Assignment');
      await begin(page, assignment, 'Sample');
      for (const [id, ready] of [
        ['2', '.choices'],
        ['3', '#exercise .choice'],
        ['4', '.cells'],
      ]) {
        await goTo(page, id);
        await expectAccessible(page, ready);
      }
      await click(page, 'Grade');
      await page.getByText('Or make a new assignment').click();
      await page.setInputFiles('#course-file', assignment);
      await page.setInputFiles('#submissions', unsure);
      await expectAccessible(page, '#answer-card .pane > svg');
    },
    { colorScheme, viewport: { width, height: 800 } },
  );
}

async function press(page, selector, key = 'Enter') {
  await tabTo(page, selector);
  await page.keyboard.press(key);
}

async function chooseFile(page, selector, path) {
  // The browser must know of the listener before the key is pressed.
  const chooser = page.waitForEvent('filechooser');
  await press(page, selector, 'Space');
  await (await chooser).setFiles(path);
}

pageTest('a proof is found and read by keyboard', {}, async (page) => {
  await tabTo(page, '#problem');
  await page.keyboard.type('p -> p\n');
  await page.waitForSelector('.pane > svg');
  await press(page, '[data-line]', 'End');
  await expectText(page, '.why', /^The branch closes below line 5/);
  await press(page, '.switch');
  await expectText(page, '.why', /^Line 1: the start/);
});

pageTest('an assignment is answered by keyboard', MODE, async (page) => {
  await chooseFile(page, '#assignment-file', assignment);
  await page.waitForSelector('#student-name:focus');
  await page.keyboard.type('Sample\n');
  await page.waitForSelector('.pane > svg');
  await press(page, '#exercises [value="1"]');
  await press(page, '[name=value-0]', 'ArrowLeft');
  await press(page, '#exercises [value="2"]');
  await press(page, '[name=verdict-answer]', 'ArrowRight');
  await press(page, '#exercises [value="3"]');
  await press(page, '.cells .formula');
  await press(page, '#download-answers');
  await expectText(page, '#handed-in', /^Still blank: 1\./);
});

pageTest('a class is graded by keyboard', {}, async (page) => {
  await page.goto(linkTo({ mode: 'grade' }));
  await chooseFile(page, '#course-file', assignment);
  await page.waitForSelector('#course');
  await chooseFile(page, '#submissions', unsure);
  await page.waitForSelector('.marking');
  await tabTo(page, '.marking [name=score]');
  await page.keyboard.type('1\n');
  await expectText(page, '.scores .by-hand', /^1$/);
});
