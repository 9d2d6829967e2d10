// Weeks that share a title stay apart, and a corrected assignment keeps its work and its correction.
import assert from 'node:assert/strict';
import { answerDialog, click, downloadBy, expectText, pageTest } from './browser.js';
import {
  answer,
  answerTo,
  begin,
  clearWork,
  exercise,
  giveName,
  goTo,
  MODE,
  openFile,
  saved,
  savedAnswers,
} from './course.js';

const weekOf = (name, ...problems) =>
  saved(
    `${name}.toml`,
    `title = "Exercises in C1"\n${problems.map((problem, i) => exercise(i + 1, 'countermodel', problem)).join('')}`,
  );
const first = weekOf('first', 'p |- q', 'q |- r', 'r |- s');
const corrected = weekOf('corrected', 'p |- q', 'q |- ~r', 'r |- s');
const second = weekOf('second', 'p |- q', 'a |- b', 'b |- c');

async function answerFirstWeek(page) {
  await begin(page, first, 'Sample One');
  await answer(page, '1', 'p = T');
  await answer(page, '2', 'q = T');
}

async function statementOf(page, id) {
  await goTo(page, id);
  return page.textContent('.statement');
}

pageTest('two weeks with one title do not mix, and are cleared apart', MODE, async (page) => {
  await answerFirstWeek(page);
  await openFile(page, second);
  await page.waitForSelector('#name-form');
  assert.equal(await page.textContent('#returning'), '');
  await giveName(page, 'Sample One');
  assert.equal(await answerTo(page, '1'), '');
  await answer(page, '1', 'p = t');
  await answer(page, '2', 'a = T');
  await clearWork(page);
  await openFile(page, first);
  await click(page, 'Continue as Sample One');
  assert.deepEqual([await answerTo(page, '1'), await answerTo(page, '2')], ['p = T', 'q = T']);
  await begin(page, second, 'Sample One');
  assert.equal(await answerTo(page, '2'), '');
});

pageTest(
  'an answer to the same exercise elsewhere is offered to its author',
  MODE,
  async (page) => {
    await answerFirstWeek(page);
    await begin(page, second, 'Sample Two');
    assert.equal(await page.getByRole('button', { name: 'Use that answer' }).count(), 0);
    await begin(page, second, 'Sample One');
    await click(page, 'Use that answer');
    assert.equal(await answerTo(page, '1'), 'p = T');
  },
);

pageTest('clearing asks about the answers under another version', MODE, async (page) => {
  for (const removes of [false, true]) {
    await answerFirstWeek(page);
    await begin(page, corrected, 'Sample One');
    const replies = [true, removes];
    const reply = (dialog) => (replies.shift() ? dialog.accept() : dialog.dismiss());
    page.on('dialog', reply);
    await click(page, 'Clear my work');
    await expectText(
      page,
      '#assignment-status',
      removes ? /removed[^“]*$/ : /“Exercises in C1”, are still here/,
    );
    page.off('dialog', reply);
    const stored = await page.evaluate('JSON.stringify(localStorage)');
    assert.deepEqual(
      [/p = T/, /q = T/, /sample one/i].map((trace) => trace.test(stored)),
      [!removes, !removes, !removes],
    );
  }
});

pageTest('saved answers do not undo a corrected assignment', MODE, async (page) => {
  await answerFirstWeek(page);
  const file = await savedAnswers(page);
  await clearWork(page);
  const expectCorrection = async () => {
    await expectText(page, '#assignment-status', /Exercise 2 is different/);
    assert.equal(await statementOf(page, '2'), 'q ⊢ ¬r');
    assert.deepEqual([await answerTo(page, '1'), await answerTo(page, '2')], ['p = T', '']);
  };
  await openFile(page, corrected);
  await page.waitForSelector('#name-form');
  await openFile(page, file);
  await expectCorrection();
  assert.match((await downloadBy(page, 'Download answers')).text, /^#\|problem = "q \|- ~r"$/m);
  await begin(page, saved('other.toml', exercise(1, 'verdict', 'p')), 'Sample One');
  await openFile(page, file);
  await expectCorrection();
  await begin(page, second, 'Sample One');
  await openFile(page, file);
  await click(page, "Show the file's exercises instead");
  await expectCorrection();
  await click(page, "Show the file's exercises instead");
  assert.equal(await statementOf(page, '2'), 'q ⊢ r');
  assert.equal(await answerTo(page, '2'), 'q = T');
});

pageTest('nor do they undo a correction to every exercise', MODE, async (page) => {
  await begin(page, weekOf('single', 'p |- q'), 'Sample One');
  await answer(page, '1', 'p = T');
  const file = await savedAnswers(page);
  await begin(page, weekOf('single', 'p |- ~q'), 'Sample One');
  await openFile(page, file);
  await expectText(page, '#assignment-status', /The file has other exercises/);
  assert.equal(await statementOf(page, '1'), 'p ⊢ ¬q');
  assert.equal(await answerTo(page, '1'), '');
});

pageTest('another student’s own file is no correction of saved answers', MODE, async (page) => {
  const ownFile = (name, problem) =>
    saved(
      'own.toml',
      `title = "Week"\n[owner]\nname = "${name}"\n${exercise(1, 'countermodel', problem)}`,
    );
  await openFile(page, ownFile('Sample One', 'p |- q'));
  await answer(page, '1', 'p = T');
  const file = await savedAnswers(page);
  const asked = answerDialog(page, true);
  await click(page, 'Clear my work');
  assert.match(await asked, /answers of Sample One to this assignment/);
  await openFile(page, ownFile('Sample Two', 'r |- s'));
  await expectText(page, '#student', /Sample Two/);
  await openFile(page, file);
  await expectText(page, '#assignment-status', /^Opened 1 answer\.$/);
  assert.equal(await statementOf(page, '1'), 'p ⊢ q');
});

pageTest('essays whose questions are on paper do not join two weeks', MODE, async (page) => {
  const essay = '[[exercise]]\nid = "1"\nkind = "manual"\n';
  for (const text of [
    `title = "Week 1"\n${essay}`,
    `title = "Week 2"\n${essay}`,
    `title = "Week"\n${essay}${exercise(2, 'verdict', 'p')}`,
    `title = "Week"\n${essay}${exercise(2, 'verdict', 'q')}`,
  ]) {
    await begin(page, saved('essays.toml', text), 'Sample One');
    assert.equal(await answerTo(page, '1'), '', text);
    await answer(page, '1', 'Because.');
  }
});

const titled = (title) =>
  saved('titled.toml', `title = "${title}"\n${exercise(1, 'countermodel', 'p |- q')}`);

pageTest(
  'under a new title the answers are a copy, typed over and cleared apart',
  MODE,
  async (page) => {
    await begin(page, titled('Week 1'), 'Sample One');
    await answer(page, '1', 'p = T');
    await begin(page, titled('Week 2'), 'Sample One');
    await expectText(page, '#versions', /taken for a correction of “Week 1”/);
    assert.equal(await answerTo(page, '1'), 'p = T');
    await answer(page, '1', 'p = t');
    page.on('dialog', (dialog) => dialog.accept());
    await click(page, 'Clear my work');
    await expectText(page, '#assignment-status', /“Week 1”, are still here/);
    await openFile(page, titled('Week 2'));
    await page.waitForSelector('#name-form');
    assert.equal(await page.textContent('#returning'), '');
    await giveName(page, 'Sample One');
    assert.equal(await answerTo(page, '1'), '');
    await begin(page, titled('Week 1'), 'Sample One');
    assert.equal(await answerTo(page, '1'), 'p = T');
  },
);

pageTest(
  'saved answers go to their own title, though another has their exercises',
  MODE,
  async (page) => {
    await begin(page, titled('Week 1'), 'Sample One');
    await answer(page, '1', 'p = T');
    const file = await savedAnswers(page);
    await begin(page, titled('Week 2'), 'Sample One');
    await answer(page, '1', 'p = t');
    await openFile(page, file);
    await expectText(page, '#assignment-title', /^Week 1$/);
    await begin(page, titled('Week 2'), 'Sample One');
    assert.equal(await answerTo(page, '1'), 'p = t');
  },
);

pageTest(
  'a correction says what changed, and each version keeps its answers',
  MODE,
  async (page) => {
    await answerFirstWeek(page);
    await begin(page, corrected, 'Sample One');
    await page.reload();
    await expectText(page, '#versions', /taken for a correction.*Exercise 2 is new or changed\.$/);
    await answer(page, '1', 'p = t');
    await begin(page, first, 'Sample One');
    await expectText(page, '#versions', /also worked on another version/);
    assert.deepEqual([await answerTo(page, '2'), await answerTo(page, '1')], ['q = T', 'p = T']);
    await goTo(page, '1');
    await click(page, 'Use that answer');
    assert.equal(await answerTo(page, '1'), 'p = t');
    await click(page, 'Undo');
    assert.equal(await answerTo(page, '1'), 'p = T');
  },
);

pageTest('an answer follows its exercise to another number', MODE, async (page) => {
  await answerFirstWeek(page);
  await begin(page, weekOf('shorter', 'q |- r', 'r |- s'), 'Sample One');
  await expectText(page, '#versions', /Exercises 1, 2 had other numbers/);
  assert.deepEqual([await answerTo(page, '1'), await answerTo(page, '2')], ['q = T', '']);
  await begin(page, weekOf('later', 'a |- b', 'b |- c', 'p |- q'), 'Sample One');
  assert.equal(await answerTo(page, '3'), '');
  await goTo(page, '3');
  await click(page, 'Use that answer');
  assert.equal(await answerTo(page, '3'), 'p = T');
});

pageTest(
  'under the default title, half of the exercises make no correction',
  MODE,
  async (page) => {
    const untitled = (problem) =>
      saved(
        'untitled.toml',
        `title = "Exercises"\n${exercise(1, 'countermodel', 'p |- q')}${exercise(2, 'verdict', problem)}`,
      );
    await begin(page, untitled('p'), 'Sample One');
    await answer(page, '1', 'p = T');
    await begin(page, untitled('q'), 'Sample One');
    assert.equal(await answerTo(page, '1'), '');
  },
);
