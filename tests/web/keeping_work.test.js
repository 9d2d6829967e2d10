// Each way in which work could be lost, or saved as someone else's.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import {
  answerDialog,
  applyRule,
  click,
  downloadBy,
  expectText,
  native,
  pageTest,
  scratch,
  slowDoubleClick,
} from './browser.js';
import {
  answer,
  answerTo,
  begin,
  clearWork,
  exercise,
  giveName,
  goTo,
  gradeDownload,
  MODE,
  openFile,
  SAMPLE,
  saved,
  savedAnswers,
} from './course.js';

const MODEL = 'p = t\n~p = T';
const sample = saved('sample.toml', SAMPLE);

/** Waits until the tree has just that many. */
async function lines(page, count) {
  await page.waitForSelector(`[data-line="${count}"]`);
  await page.waitForSelector(`[data-line="${count + 1}"]`, { state: 'detached' });
}

pageTest('saved answers open alone, where nothing is stored', MODE, async (page) => {
  await begin(page, sample, 'Sample One', '11');
  await applyRule(page, 1, ['F(p)', 'F(¬p)']);
  await lines(page, 3);
  await answer(page, '2', MODEL);
  const { name, text } = await downloadBy(page, 'Download answers');
  assert.match(text, /^# Answers to: Sample <b>week<\/b>\n# Student: Sample One\n# ID: 11\n/);
  await expectText(page, '#handed-in', /^Still blank: 3, 4\./);
  await clearWork(page);
  assert.doesNotMatch(
    await page.evaluate('JSON.stringify([localStorage, sessionStorage])'),
    /sample one|p = t/i,
  );
  await page.reload();
  await openFile(page, saved(name, text));
  await expectText(page, '#assignment-status', /^Opened 2 answers\.$/);
  await expectText(page, '#student', /^Sample One \(11\)$/);
  await lines(page, 3);
  assert.equal(await answerTo(page, '2'), MODEL);
});

pageTest(
  'an opened file replaces work only until Undo, and never another student’s',
  MODE,
  async (page) => {
    const typed = saved('typed.txt', `## 2\n${MODEL}\n## 3\nIt is invalid.\n`);
    await openFile(page, typed);
    await expectText(page, '#assignment-status', /^These are answers\./);
    await begin(page, sample, 'Sample One');
    await answer(page, '2', 'p = F');
    await openFile(page, saved('other.txt', '# Student: Sample Two\n## 2\np = T\n'));
    await expectText(page, '#assignment-status', /answers of Sample Two/);
    await openFile(page, typed);
    await expectText(page, '#assignment-status', /other work on 2\./);
    assert.equal(await answerTo(page, '3'), 'It is invalid.');
    await page.reload();
    assert.equal(await answerTo(page, '2'), MODEL);
    await click(page, 'Undo');
    assert.equal(await answerTo(page, '2'), 'p = F');
  },
);

pageTest('two students share a browser, a name and a problem', MODE, async (page) => {
  await begin(page, sample, 'Sample Twin', '11');
  await answer(page, '2', MODEL);
  await begin(page, sample, 'Sample Twin', '12');
  assert.equal(await answerTo(page, '2'), '');
  await answer(page, '2', 'p = F');
  assert.equal((await downloadBy(page, 'Download answers')).name, 'Sample Twin 12.txt');
  await clearWork(page);
  await openFile(page, sample);
  await click(page, 'Continue as Sample Twin (11)');
  assert.equal(await answerTo(page, '2'), MODEL);
  await click(page, 'Correct my name');
  await giveName(page, 'Sample Twine', '11');
  assert.equal(await answerTo(page, '2'), MODEL);
});

pageTest(
  'a student’s own file says whose it is, and namesakes are graded apart',
  MODE,
  async (page) => {
    const roster = saved('twins.csv', 'name,id\nSample Twin,11\nSample Twin,12\n');
    const week = join(scratch, 'twins');
    const assignment = join(week, 'assignment.toml');
    native([
      'exercises',
      saved('one.toml', exercise(1, 'countermodel', 'p |- q')),
      '--roster',
      roster,
      '--dir',
      week,
    ]);
    for (const id of ['11', '12']) {
      await openFile(page, join(week, `students/Sample_Twin_${id}.toml`));
      await expectText(page, '#student', new RegExp(`^Sample Twin \\(${id}\\)$`));
      assert.equal(await answerTo(page, '1'), '');
      await answer(page, '1', `Sample text ${id}`);
      const graded = (await gradeDownload(page, assignment)).filter(({ score }) => score !== null);
      assert.deepEqual(
        graded.map((grade) => grade.id),
        [id],
      );
    }
    const { text } = await downloadBy(page, 'Download answers');
    assert.match(
      native(['grade', assignment, saved('Sample Twin 11.txt', text)]),
      /work of Sample Twin.*12/,
    );
    await openFile(page, assignment);
    await page.selectOption('#roster', 'Sample Twin (11)');
    await expectText(page, '#student', /\(11\)/);
    assert.equal(await answerTo(page, '1'), 'Sample text 11');
  },
);

pageTest(
  'starting again can be undone after another exercise, and a reload',
  MODE,
  async (page) => {
    await begin(page, sample, 'Sample One');
    await applyRule(page, 1, ['F(p)', 'F(¬p)']);
    for (const leave of [() => goTo(page, '2'), () => page.reload()]) {
      await lines(page, 3);
      await click(page, 'Start again');
      await lines(page, 1);
      await leave();
      await goTo(page, '1');
      await lines(page, 1);
      await click(page, 'Undo');
    }
    await lines(page, 3);
  },
);

pageTest('Ctrl+Z undoes a step and leaves the problem', { mode: 'practise' }, async (page) => {
  await page.locator('#problem').pressSequentially('p | ~p');
  await page.press('#problem', 'Enter');
  await applyRule(page, 1, ['F(p)', 'F(¬p)']);
  await lines(page, 3);
  for (let i = 0; i < 3; i += 1) await page.keyboard.press('Control+z');
  await lines(page, 1);
  await page.keyboard.press('Control+y');
  await lines(page, 3);
  assert.equal(await page.inputValue('#problem'), 'p | ~p');
});

pageTest('either of two tabs saves the newest answer', MODE, async (page) => {
  await begin(page, sample, 'Sample One');
  await answer(page, '2', 'p = F');
  const other = await page.context().newPage();
  await other.goto(page.url());
  await click(other, 'Continue as Sample One');
  await answer(other, '2', MODEL);
  await page.locator('[aria-label="¬p = T"]:checked').waitFor();
  assert.equal((await gradeDownload(page, sample))[0].score, 2);
});

pageTest('answers outlast a corrected title, and then a corrected exercise', MODE, async (page) => {
  await begin(page, sample, 'Sample One');
  await answer(page, '2', MODEL);
  const retitled = SAMPLE.replace('week', 'month');
  for (const text of [retitled, retitled.replace('"~p"', '"~~p"')]) {
    await begin(page, saved('corrected.toml', text), 'sample  one');
    assert.equal(await answerTo(page, '2'), MODEL);
  }
});

pageTest('a line that looks like a heading stays in its answer', MODE, async (page) => {
  await begin(page, sample, 'Sample One');
  await answer(page, '2', MODEL);
  await answer(page, '4', 'Exercise 2\np = F');
  assert.equal((await gradeDownload(page, sample))[0].exercises[1].score, 2);
});

pageTest('work that the first release stored is found', MODE, async (page) => {
  const key = ['Sample <b>week</b>', null, '2', 'countermodel', 'C1', 'derived', 'p |- ~~p'];
  const stored = {
    assignment: SAMPLE,
    student: '-1',
    name: 'Sample One',
    [JSON.stringify(key)]: MODEL,
  };
  for (const [name, text] of Object.entries(stored)) {
    await page.evaluate(`localStorage.setItem(...${JSON.stringify([`paratab:${name}`, text])})`);
  }
  await page.reload();
  await giveName(page, 'Sample Two');
  assert.equal(await answerTo(page, '2'), '');
  await click(page, 'Someone else');
  await giveName(page, 'Sample One');
  assert.equal(await answerTo(page, '2'), MODEL);
});

pageTest('an essay keeps its #, can be undone, and belongs to its question', MODE, async (page) => {
  const asking = (question) =>
    saved('essay.toml', `[[exercise]]\nid = "1"\nkind = "manual"\ntext = "${question}"\n`);
  const essay = '#1 reason: by rule #2';
  await begin(page, asking('Why?'), 'Sample One');
  await answer(page, '1', essay);
  await answer(page, '1', '');
  await click(page, 'Undo');
  const { name, text } = await downloadBy(page, 'Download answers');
  assert.ok(native(['grade', asking('Why?'), saved(name, text), '--review', '-']).includes(essay));
  await begin(page, asking('How?'), 'Sample One');
  assert.equal(await answerTo(page, '1'), '');
});

async function newTab(page) {
  const tab = await page.context().newPage();
  await tab.goto(page.url());
  return tab;
}

pageTest('the next student does not land in the work of a file’s owner', MODE, async (page) => {
  await begin(page, sample, 'Sample One');
  await answer(page, '2', MODEL);
  const file = await savedAnswers(page);
  await clearWork(page);
  await openFile(page, file);
  await expectText(page, '#student', /^Sample One$/);
  const next = await newTab(page);
  await next.waitForSelector('#owned');
  assert.equal(await next.isVisible('#variant'), false);
  await click(next, 'Prove');
  await click(next, 'Assignment');
  await next.reload();
  await next.waitForSelector('#owned');
  assert.equal(await next.isVisible('#variant'), false);
  await click(next, 'Continue as Sample One');
  assert.equal(await answerTo(next, '2'), MODEL);
  await click(next, 'Someone else');
  await next.waitForSelector('#variant', { state: 'hidden' });
  await begin(next, sample, 'Sample Two');
  assert.equal(await answerTo(next, '2'), '');
});

pageTest('saved answers come back as typed, with comments and blank lines', MODE, async (page) => {
  const essay = '[[exercise]]\nid = "5"\nkind = "manual"\ntext = "Why?"\n';
  const assignment = saved('typed.toml', `${SAMPLE}\n${essay}`);
  const typed = {
    2: '# my first try\np = t  # both\n\n~p = T',
    4: '# to do',
    5: 'First.\n\n# A title\n> # A quoted title\n> A quotation\nExercise 2\n#\nLast.',
  };
  await begin(page, assignment, 'Sample One');
  for (const [id, text] of Object.entries(typed)) await answer(page, id, text);
  const file = await savedAnswers(page);
  assert.equal((await gradeDownload(page, assignment))[0].exercises[1].score, 2);
  await clearWork(page);
  await openFile(page, file);
  await expectText(page, '#assignment-status', /^Opened 3 answers\.$/);
  for (const [id, text] of Object.entries(typed)) assert.equal(await answerTo(page, id), text);
});

pageTest('a comment cannot damage the file’s copy of the exercises', MODE, async (page) => {
  await begin(page, sample, 'Sample One');
  await answer(page, '2', `#|- is the turnstile\n${MODEL}`);
  const file = await savedAnswers(page);
  await clearWork(page);
  await openFile(page, file);
  await expectText(page, '#assignment-status', /^Opened 1 answer\.$/);
  assert.equal((await answerTo(page, '2')).trim(), `#|- is the turnstile\n${MODEL}`);
});

pageTest('Undo goes back through several opened files, after a reload', MODE, async (page) => {
  await begin(page, sample, 'Sample One');
  await answer(page, '2', MODEL);
  for (const value of ['T', 'F']) {
    await openFile(page, saved('typed.txt', `## 2\np = ${value}\n`));
    await page.locator(`[aria-label="p = ${value}"]:checked`).waitFor();
  }
  await page.reload();
  await goTo(page, '2');
  await click(page, 'Undo');
  await click(page, 'Undo');
  assert.equal(await answerTo(page, '2'), MODEL);
});

pageTest('a double click or a held key moves on once, and removes one row', MODE, async (page) => {
  await begin(page, sample, 'Sample One');
  await slowDoubleClick(page, 'Next exercise', () => page.waitForSelector('.choices'));
  assert.match(await page.textContent('#exercise h3'), /^Exercise 2/);
  await goTo(page, '4');
  await page.getByRole('button', { name: 'Add a row' }).focus();
  for (let presses = 0; presses < 3; presses += 1) await page.keyboard.down('Enter');
  await page.keyboard.up('Enter');
  assert.deepEqual(await page.locator('.cells .formula').allTextContents(), ['?', '?', '?', '?']);
  await click(page, 'Add a row');
  await page.getByRole('button', { name: 'Remove row 1' }).dblclick();
  assert.equal(await page.locator('.cells tbody tr').count(), 2);
});

const FILL_STORAGE = `for (let size = 2 ** 22; size >= 1; size /= 2) {
  try { localStorage.filler = (localStorage.filler ?? '') + 'x'.repeat(size); } catch {}
}`;

pageTest('work that does not fit is guarded, and stored once there is room', MODE, async (page) => {
  await begin(page, sample, 'Sample One');
  await goTo(page, '2');
  await page.evaluate(FILL_STORAGE);
  await answer(page, '2', MODEL);
  await page.waitForSelector('#no-storage');
  await expectText(page, '#progress', /not keeping your work/);
  const asked = answerDialog(page, false);
  await page.evaluate('setTimeout(() => location.reload())');
  await asked;
  assert.equal((await gradeDownload(page, sample))[0].score, 2);
  await page.evaluate('delete localStorage.filler');
  await answer(page, '4', 'p; ~p');
  await page.waitForSelector('#no-storage', { state: 'hidden' });
  await page.reload();
  assert.equal(await answerTo(page, '2'), MODEL);
});

pageTest('a name is corrected in full storage without losing its work', MODE, async (page) => {
  await begin(page, sample, 'Sample One');
  await answer(page, '2', MODEL);
  await page.evaluate(FILL_STORAGE);
  await click(page, 'Correct my name');
  await giveName(page, 'Sample On');
  await page.reload();
  await expectText(page, '#student', /^Sample On$/);
  assert.equal(await answerTo(page, '2'), MODEL);
});

pageTest('with storage blocked, answers can still be handed in', MODE, async (page) => {
  await page.addInitScript(`for (const name of ['localStorage', 'sessionStorage'])
    Object.defineProperty(window, name, { get() { throw new Error('blocked'); } });`);
  await page.reload();
  await begin(page, sample, 'Sample One');
  await answer(page, '2', MODEL);
  await page.waitForSelector('#no-storage');
  await click(page, 'Prove');
  await click(page, 'Assignment');
  assert.equal((await gradeDownload(page, sample))[0].score, 2);
});
