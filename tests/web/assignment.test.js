import assert from 'node:assert/strict';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { applyRule, click, expectText, native, pageTest, scratch } from './browser.js';
import {
  begin,
  exercise,
  FOUR,
  giveName,
  goTo,
  gradeDownload,
  MODE,
  openFile,
  SAMPLE,
  saved,
} from './course.js';

pageTest(
  'downloaded answers get full marks from the program, after a reload',
  MODE,
  async (page) => {
    const assignment = saved('sample.toml', SAMPLE);
    await begin(page, assignment, 'Sample Student');
    await expectText(page, '#assignment-title', /^Sample <b>week<\/b>$/);
    await applyRule(page, 1, ['F(p)', 'F(¬p)']);
    await page.waitForSelector('[data-line="3"]');
    await applyRule(page, 3, ['T(p)']);
    await page.waitForSelector('[data-line="4"]');
    await click(page, 'Close the branch');
    await expectText(page, '.workbench .feedback', /Finished/);
    await click(page, 'Next exercise');
    await page.getByLabel('p = t', { exact: true }).check();
    await click(page, 'Check my answer');
    await expectText(page, '#mark', /allow [tT]\(¬¬p\)|allow ¬¬p.*give more values/);
    await expectText(
      page,
      '#exercises',
      /^1 tableau ✓ right2 countermodel not right yet3 verdict blank/,
    );
    await page.getByLabel('¬p = T', { exact: true }).check();
    await click(page, 'Check my answer');
    await expectText(page, '#mark', /^2 of 2 points\.$/);
    await click(page, 'Next exercise');
    await page.getByLabel('invalid').check();
    await click(page, 'Next exercise');
    for (const [row, values] of ['TF', 'tT', 'tt', 'FT'].entries()) {
      if (row > 0) await click(page, 'Add a row');
      for (const [column, value] of [...values].entries()) {
        await page
          .locator('.cells .formula')
          .nth(2 * row + column)
          .click({ clickCount: 'TtF'.indexOf(value) + 1 });
      }
    }

    await page.reload();
    await expectText(page, '#progress', /^4 of 4/);
    const [{ student, score, max_score: most }] = await gradeDownload(page, assignment);
    assert.deepEqual([student, score, most], ['Sample Student', 8, 8]);
  },
);

pageTest('a student on a roster answers their own variant', MODE, async (page) => {
  const roster = saved('roster.csv', 'name\nSample One\nSample Two\n');
  const folder = join(scratch, 'variants');
  mkdirSync(folder);
  native(['exercises', '--count', '1', '--kinds', 'verdict', '--roster', roster, '--dir', folder]);
  const assignment = join(folder, 'assignment.toml');
  await page.setInputFiles('#assignment-file', assignment);
  await page.waitForSelector('#roster');
  assert.equal(await page.isVisible('.statement'), false);
  await page.selectOption('#roster', 'Sample One');
  await page.waitForSelector('.statement');
  const first = await page.textContent('.statement');
  await page.selectOption('#roster', 'Sample Two');
  await page.locator('.statement').filter({ hasNotText: first }).waitFor();
  const verdict = JSON.parse(
    native(['decide', '--format', 'json', await page.textContent('.statement')]),
  ).verdict;
  await page.getByLabel(verdict, { exact: true }).check();
  const grade = (await gradeDownload(page, assignment)).find(
    ({ student }) => student === 'Sample Two',
  );
  assert.ok(grade.score > 0);
  assert.equal(grade.score, grade.max_score);
});

pageTest('a faulty file is refused with its line, and UTF-16 is read', MODE, async (page) => {
  await page.setInputFiles('#assignment-file', saved('faulty.toml', exercise(1, 'tableau', 'p &')));
  await expectText(page, '#assignment-status', /^Line 4 of the file: /);
  await begin(page, saved('wide.toml', Buffer.from(`\ufeff${SAMPLE}`, 'utf16le')), 'Sample');
  await expectText(page, '.statement', /^p ∨ ¬p$/);
});

pageTest(
  'checks that reveal only correctness give no reason, score or hint',
  MODE,
  async (page) => {
    await begin(page, saved('terse.toml', `reveal = "correctness"\n${SAMPLE}`), 'Sample');
    await applyRule(page, 1, ['F(p)', 'T(¬p)']);
    await expectText(page, '.desk .feedback', /^Not accepted: this is not right\.$/);
    assert.equal(await page.getByRole('button', { name: 'Hint' }).count(), 0);
    await goTo(page, '2');
    await page.getByLabel('p = t', { exact: true }).check();
    await click(page, 'Check my answer');
    await expectText(page, '#mark', /^This is not right yet\.$/);
  },
);

pageTest('with nothing revealed, right and wrong steps look alike', MODE, async (page) => {
  const assignment = saved('silent.toml', `reveal = "nothing"\n${SAMPLE}`);
  const seen = [];
  for (const [name, last] of [
    ['Sample Right', 'T(p)'],
    ['Sample Wrong', 't(p)'],
  ]) {
    await begin(page, assignment, name);
    await applyRule(page, 1, ['F(p)', 'F(¬p)']);
    await applyRule(page, 3, [last]);
    await page.waitForSelector('[data-line="4"]');
    await click(page, 'Close the branch');
    await page.waitForSelector('.closed');
    const shown = `${await page.textContent('#variant')}${await page.inputValue('textarea')}`;
    seen.push([shown.replaceAll(last, '?'), (await gradeDownload(page, assignment))[0].score]);
  }
  assert.equal(seen[0][0], seen[1][0]);
  assert.doesNotMatch(seen[0][0], /Hint|Check my answer|Finished/);
  assert.ok(seen[0][1] === 2 && seen[1][1] < 2);
});

pageTest('an assignment waits for its logic file, and may be in Portuguese', MODE, async (page) => {
  const text = `language = "pt"\nlogic = "logics/four.logic"\n${exercise(1, 'verdict', 'p |- p')}`;
  await openFile(page, saved('own.toml', text));
  await expectText(page, '#assignment-status', /no logic 'logics\/four.logic'/);
  await openFile(page, FOUR);
  await expectText(page, '#name-given', /^Começar$/);
  await giveName(page, 'Sample');
  await page.getByLabel('válido', { exact: true }).check();
  await page.reload();
  await click(page, 'Verificar minha resposta');
  await expectText(page, '#mark', /^2 de 2 pontos\.$/);
});
