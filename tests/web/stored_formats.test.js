// What version 2 of the page left in a browser must open whole. The fixtures are its local storage.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { answerDialog, bytesBy, click, expectText, native, pageTest } from './browser.js';
import { answerTo, clearWork, giveName, goTo, inProject, MODE, openFile, saved } from './course.js';
import { addFiles, gradeOnPage, rowsOf, totals } from './grading.js';

const fixture = (name) => inProject(`tests/fixtures/page/${name}`);
const CLASS = ['One.txt', 'Scan.pdf', 'Two.txt'].map((name) => fixture(`class/Sample ${name}`));
const GRADE = { mode: 'grade' };
const MODEL = 'p = t\n~p = T';

async function restore(page, name) {
  await page.evaluate(`Object.assign(localStorage, ${readFileSync(fixture(name), 'utf8')}), 0`);
  await page.reload();
}

async function expectFirstWeek(page) {
  await goTo(page, '1');
  await page.waitForSelector('[data-line="3"]');
  assert.equal(await answerTo(page, '2'), MODEL);
  await goTo(page, '3');
  assert.ok(await page.getByLabel('invalid', { exact: true }).isChecked());
}

pageTest('stored work opens whole, and its weeks are cleared apart', MODE, async (page) => {
  await restore(page, 'work.json');
  await click(page, 'Continue as Sample One (11)');
  assert.equal(await answerTo(page, '2'), 'p = T\nq = F');
  await clearWork(page);
  await openFile(page, fixture('week1.toml'));
  await click(page, 'Continue as Sample One (11)');
  await expectFirstWeek(page);
  await goTo(page, '2');
  await click(page, 'Undo');
  assert.equal(await answerTo(page, '2'), 'p = F');
  await openFile(page, fixture('variants.toml'));
  await page.selectOption('#roster', 'Sample Two');
  await expectText(page, '#student', /Sample Two/);
  assert.ok(await page.getByLabel('invalid', { exact: true }).isChecked());
});

pageTest('stored work follows a correction that comes later', MODE, async (page) => {
  await restore(page, 'work.json');
  const text = readFileSync(fixture('week1.toml'), 'utf8').replace('p | ~p', 'q | ~q');
  await openFile(page, saved('corrected.toml', text));
  await click(page, 'Continue as Sample One (11)');
  await expectText(page, '.statement', /^q ∨ ¬q$/);
  assert.equal(await answerTo(page, '2'), MODEL);
});

pageTest('an answer file of that version opens alone', MODE, async (page) => {
  await openFile(page, fixture('saved-answers.txt'));
  await expectText(page, '#assignment-status', /^Opened 3 answers\.$/);
  await expectFirstWeek(page);
});

pageTest('stored marks open whole, even if some students come later', GRADE, async (page) => {
  await restore(page, 'marks.json');
  await expectText(page, '#course-title', /^Exercises in C1$/);
  await addFiles(page, '#submissions', CLASS[2]);
  const marks = saved('marks.csv', await bytesBy(page, 'Save my marks'));
  const typed = (path) =>
    rowsOf(path)
      .map(({ student, exercise, score, comment }) => [student, exercise, score, comment].join())
      .sort();
  assert.deepEqual(typed(marks), typed(fixture('marks.csv')));
  const graded = native([
    'grade',
    fixture('week1.toml'),
    fixture('class'),
    '--marks',
    marks,
    '--format',
    'json',
  ]);
  assert.deepEqual(
    graded
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line).score),
    [4, 2, 1],
  );
  await addFiles(page, '#submissions', CLASS.slice(0, 2));
  assert.deepEqual(await totals(page), ['4', '2', '1']);
  await gradeOnPage(page, fixture('variants.toml'), saved('Sample Two.txt', '## 1\nmaybe valid\n'));
  assert.deepEqual(await totals(page), ['0.25', '–']);
});

pageTest('a stored mark passes to no other exercise, and can be cleared', GRADE, async (page) => {
  await restore(page, 'marks.json');
  await expectText(page, '#course-title', /^Exercises in C1$/);
  const text = readFileSync(fixture('week1.toml'), 'utf8').replace('p, ~p |- q', 'p |- p');
  await gradeOnPage(page, saved('corrected.toml', text), CLASS[2]);
  assert.deepEqual(await totals(page), ['0?']);
  await gradeOnPage(page, fixture('week2.toml'), CLASS[2]);
  const clear = () =>
    Promise.all([answerDialog(page, true), click(page, 'Clear this assignment and my marks')]);
  await clear();
  await gradeOnPage(page, fixture('week1.toml'), CLASS);
  assert.deepEqual(await totals(page), ['4', '2', '1']);
  await clear();
  await gradeOnPage(page, fixture('week1.toml'), CLASS);
  assert.equal(await page.locator('.scores .by-hand').count(), 0);
});

pageTest('a marks file of that version opens whole', GRADE, async (page) => {
  await gradeOnPage(page, fixture('week1.toml'), CLASS);
  await addFiles(page, '#earlier-marks', fixture('marks.csv'));
  assert.deepEqual(await totals(page), ['4', '2', '1']);
});

pageTest('an answer that two stored weeks shared is cleared from one alone', MODE, async (page) => {
  await restore(page, 'work.json');
  await click(page, 'Continue as Sample One (11)');
  await clearWork(page);
  await openFile(page, fixture('week2.toml'));
  await page.waitForSelector('#name-form');
  assert.equal(await page.textContent('#returning'), '');
  await giveName(page, 'Sample One', '11');
  await expectText(page, '#progress', /\b0 of 3/);
  await openFile(page, fixture('week1.toml'));
  await click(page, 'Continue as Sample One (11)');
  await expectFirstWeek(page);
  await clearWork(page);
  assert.doesNotMatch(await page.evaluate('JSON.stringify(localStorage)'), /p = [tTF]|F\(p/);
});
