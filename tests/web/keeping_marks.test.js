// Each way in which an instructor's work could be lost, or a mark could land on another answer.
import assert from 'node:assert/strict';
import {
  answerDialog,
  bytesBy,
  click,
  downloadBy,
  expectText,
  pageTest,
  slowDoubleClick,
} from './browser.js';
import { exercise, saved } from './course.js';
import {
  addFiles,
  giveMark,
  gradeOnPage,
  openAnswer,
  rowsOf,
  settled,
  totals,
  unzipped,
  zipped,
} from './grading.js';

const MODE = { mode: 'grade' };
const weekOf = (name, ...problems) =>
  saved(
    `${name}.toml`,
    `title = "Exercises in C1"\n${problems.map((problem, i) => exercise(i + 1, 'verdict', problem)).join('')}`,
  );
const week = weekOf('week', 'p |- q');
const answerOf = (name, text) => saved(`Sample ${name}.txt`, `## 1\n${text}\n`);
const unsureClass = () =>
  ['A', 'B', 'C'].map((name, i) => answerOf(name, `maybe valid${'?'.repeat(i)}`));
const savedMarks = async (page) => saved('marks.csv', await bytesBy(page, 'Save my marks'));
const typedIn = (path) =>
  rowsOf(path)
    .filter(({ score }) => score)
    .map(({ student, score, comment }) => [student, score, comment].join(' ').trim())
    .sort();
const KEEP = "Keep paratab's score of 0";

pageTest('a double click marks one student', MODE, async (page) => {
  await gradeOnPage(page, week, unsureClass());
  await slowDoubleClick(page, KEEP, () => expectText(page, '#answer-card h3', /Sample B/));
  await settled(page);
  assert.deepEqual(await totals(page), ['0', '0?', '0?']);
  await page.getByRole('button', { name: KEEP }).dblclick();
  await settled(page);
  assert.deepEqual(await totals(page), ['0', '0', '0?']);
  await expectText(page, '#answer-card h3', /Sample C/);
});

pageTest('a held Enter key gives one mark', MODE, async (page) => {
  await gradeOnPage(page, week, unsureClass());
  await page.getByLabel('Score, out of 2').fill('1');
  await page.keyboard.down('Enter');
  await expectText(page, '#answer-card h3', /Sample B/);
  await settled(page);
  await page.getByLabel('Score, out of 2').fill('2');
  await page.keyboard.down('Enter');
  await page.keyboard.up('Enter');
  await settled(page);
  assert.deepEqual(await totals(page), ['1', '0?', '0?']);
});

pageTest('a score may have a decimal comma, and a bad one is refused', MODE, async (page) => {
  await gradeOnPage(
    page,
    saved('ten.toml', exercise(1, 'verdict', 'p').replace('points = 2', 'points = 10')),
    unsureClass(),
  );
  await page.getByLabel('Score, out of 10').pressSequentially('0,3\n');
  await expectText(page, '.scores .by-hand', /^0\.3$/);
  for (const score of ['11', '-1', '1,2,3', 'good', ' ']) {
    await giveMark(page, 'Sample B', 1, score);
    await expectText(page, '#grade-status', /is no number from 0 to 10/);
  }
  assert.deepEqual(typedIn(await savedMarks(page)), ['Sample A 0.3']);
});

pageTest(
  'late work adds to the class, and absent students keep their marks',
  MODE,
  async (page) => {
    const [a, b] = unsureClass();
    const late = zipped('late.zip', { 'Sample C.txt': answerOf('C', 'invalid') });
    const gradebook = saved('book.csv', 'Name,Grade\nSample A,\nSample B,\nSample C,\n');
    await gradeOnPage(
      page,
      week,
      zipped('class.zip', { 'Sample A.txt': a, 'Sample B.txt': b }),
      gradebook,
    );
    await giveMark(page, 'Sample A', 1, '1', 'Nearly');
    await giveMark(page, 'Sample B', 1, '0.5');
    await addFiles(page, '#submissions', late);
    const filled = 'Name,Grade\nSample A,1\nSample B,0.5\nSample C,2\n';
    assert.equal((await downloadBy(page, 'Save the gradebook')).text, filled);
    await click(page, 'Remove class.zip');
    await settled(page);
    assert.deepEqual(await totals(page), ['2']);
    await gradeOnPage(page, week, late, saved('filled.csv', filled));
    assert.equal((await downloadBy(page, 'Save the gradebook')).text, filled);
    assert.deepEqual(typedIn(await savedMarks(page)), ['Sample A 1 Nearly', 'Sample B 0.5']);
  },
);

pageTest('a comment that is not yet a mark waits on its own card', MODE, async (page) => {
  const comment = page.getByLabel('Comment', { exact: true });
  await gradeOnPage(page, week, unsureClass());
  await comment.fill('Compare with');
  await openAnswer(page, 'Sample B', 1);
  assert.equal(await comment.inputValue(), '');
  await openAnswer(page, 'Sample A', 1);
  assert.equal(await comment.inputValue(), 'Compare with');
});

pageTest('an emailed file replaces its student’s work from the platform', MODE, async (page) => {
  const download = zipped('moodle.zip', {
    'Sample A_11_assignsubmission_file/work.txt': answerOf('A', 'valid'),
    'Sample B_12_assignsubmission_file/work.txt': answerOf('B', 'valid'),
  });
  await gradeOnPage(page, week, download);
  await addFiles(page, '#submissions', answerOf('A', 'invalid'));
  await expectText(page, '#resubmitted', /twice: Sample A \(11\)\.$/);
  assert.deepEqual(await totals(page), ['2', '0']);
});

pageTest('the older of two copies is not graded, in any order', MODE, async (page) => {
  const [older, newer] = [answerOf('A', 'valid'), answerOf('A (1)', 'invalid')];
  for (const [batches, total] of [
    [[[newer, older]], '2?'],
    [[newer, older], '2?'],
    [[older, newer], '2'],
  ]) {
    await gradeOnPage(page, week, batches[0]);
    if (batches[1]) await addFiles(page, '#submissions', batches[1]);
    assert.deepEqual(await totals(page), [total]);
  }
});

pageTest('the 0 for an unreadable file does not pass to its replacement', MODE, async (page) => {
  const gradebook = saved('book.csv', 'Name,Grade\nSample A,\n');
  await gradeOnPage(page, week, saved('Sample A.pdf', '%PDF-1.4'), gradebook);
  await giveMark(page, 'Sample A', 1, '0', 'Unreadable');
  const marks = await savedMarks(page);
  await addFiles(page, '#submissions', answerOf('A', 'invalid'));
  await addFiles(page, '#earlier-marks', marks);
  assert.equal((await downloadBy(page, 'Save the gradebook')).text, 'Name,Grade\nSample A,\n');
  await expectText(page, '#answer-card', /has changed since.*no longer counts: 0, Unreadable/s);
  await click(page, "Keep paratab's score of 2");
  await settled(page);
  assert.equal((await downloadBy(page, 'Save the gradebook')).text, 'Name,Grade\nSample A,2\n');
  assert.deepEqual(typedIn(await savedMarks(page)), ['Sample A 0 Unreadable', 'Sample A 2']);
});

pageTest('a changed answer or exercise goes to review beside its old mark', MODE, async (page) => {
  const two = weekOf('two', 'p |- q', 'q |- r');
  const classOf = (text) => [answerOf('A', text), answerOf('B', 'invalid')];
  await gradeOnPage(page, two, classOf('maybe valid'));
  await giveMark(page, 'Sample A', 1, '1');
  await gradeOnPage(page, two, classOf('invalid'));
  assert.deepEqual(await totals(page), ['2?', '2']);
  await expectText(page, '.outdated', /no longer counts: 1maybe valid$/);
  await giveMark(page, 'Sample A', 1, '1.5');
  assert.deepEqual(await totals(page), ['1.5', '2']);
  await gradeOnPage(page, weekOf('corrected', 'p |- p', 'q |- r'), classOf('invalid'));
  assert.deepEqual(await totals(page), ['0?', '0']);
  await gradeOnPage(page, weekOf('corrected', 'p |- q', 'q |- q'), classOf('invalid'));
  assert.deepEqual(await totals(page), ['1.5', '2']);
});

pageTest('last week’s files and marks stay with last week', MODE, async (page) => {
  const file = answerOf('A', 'invalid');
  await gradeOnPage(page, week, file);
  await giveMark(page, 'Sample A', 1, '0.5');
  const marks = await savedMarks(page);
  await addFiles(page, '#course-file', weekOf('next', 'q |- r'));
  assert.equal(await page.textContent('#submissions-chosen'), '');
  await addFiles(page, '#submissions', file);
  await addFiles(page, '#earlier-marks', marks);
  await expectText(page, '#grade-status', /another assignment/);
  assert.deepEqual(await totals(page), ['2']);
  await Promise.all([answerDialog(page, true), click(page, 'Clear this assignment and my marks')]);
  await gradeOnPage(page, week, file);
  assert.deepEqual(await totals(page), ['0.5']);
});

pageTest('marks follow a new title, and clearing it spares the old one', MODE, async (page) => {
  const titled = (title) =>
    saved('titled.toml', `title = "${title}"\n${exercise(1, 'verdict', 'p')}`);
  const file = answerOf('A', 'invalid');
  await gradeOnPage(page, titled('Week 1'), file);
  await giveMark(page, 'Sample A', 1, '0.5');
  await gradeOnPage(page, titled('Week 1, again'), file);
  assert.deepEqual(await totals(page), ['0.5']);
  await Promise.all([answerDialog(page, true), click(page, 'Clear this assignment and my marks')]);
  for (const [title, total] of [
    ['Week 1', '0.5'],
    ['Week 1, again', '2'],
  ]) {
    await gradeOnPage(page, titled(title), file);
    assert.deepEqual(await totals(page), [total]);
  }
});

pageTest('a marks file adds marks, and replaces one only when told to', MODE, async (page) => {
  await gradeOnPage(page, week, unsureClass());
  await giveMark(page, 'Sample A', 1, '1');
  await giveMark(page, 'Sample B', 1, '1');
  const older = await savedMarks(page);
  await giveMark(page, 'Sample A', 1, '2', 'Regraded');
  await giveMark(page, 'Sample C', 1, '0.5');
  await openAnswer(page, 'Sample B', 1);
  await click(page, 'Take my mark back');
  await settled(page);
  for (const [takes, first] of [
    [false, '2'],
    [true, '1'],
  ]) {
    const [question] = await Promise.all([
      answerDialog(page, takes),
      addFiles(page, '#earlier-marks', older),
    ]);
    assert.match(question, /Sample A, exercise 1: 2 Regraded here, and 1 in the file$/);
    assert.deepEqual(await totals(page), [first, '1', '0.5']);
  }
});

pageTest(
  'a bad score in a marks file is refused, even for an absent student',
  MODE,
  async (page) => {
    await gradeOnPage(page, week, unsureClass());
    await addFiles(
      page,
      '#earlier-marks',
      saved('bad.csv', 'student,exercise,score\nSample A,1,1\nSample Late,1,7\n'),
    );
    await expectText(page, '#grade-status', /^row 3: the score '7'/);
    assert.deepEqual(await totals(page), ['0?', '0?', '0?']);
  },
);

pageTest('marks from two tabs are all kept', MODE, async (page) => {
  const other = await page.context().newPage();
  await other.goto(page.url());
  for (const tab of [page, other]) await gradeOnPage(tab, week, unsureClass());
  await giveMark(page, 'Sample A', 1, '1');
  await other.waitForSelector('.scores .by-hand');
  await giveMark(other, 'Sample B', 1, '2');
  await page.locator('.scores .by-hand').nth(1).waitFor();
  assert.deepEqual(typedIn(await savedMarks(page)), ['Sample A 1', 'Sample B 2']);
});

async function make(page, title, isYes) {
  if (!(await page.isVisible('[name=title]')))
    await page.getByText('Or make a new assignment').click();
  await page.fill('[name=title]', title);
  await page.fill('[name=count]', '1');
  await page.waitForSelector('#setting-logic option', { state: 'attached' });
  const asked = isYes === undefined ? undefined : answerDialog(page, isYes);
  await click(page, 'Make the assignment');
  const question = await asked;
  await settled(page);
  return question;
}

pageTest('an assignment is replaced only when the instructor agrees', MODE, async (page) => {
  await gradeOnPage(page, week, unsureClass());
  assert.match(await make(page, 'Week 2', false), /in the place of the one that is open/);
  assert.equal(await page.textContent('#course-title'), 'Exercises in C1');
  assert.equal((await totals(page)).length, 3);
  await make(page, 'Week 2', true);
  assert.equal(await page.isVisible('#class'), false);
  await page.reload();
  await expectText(page, '#course-title', /^Week 2$/);
  assert.match(await make(page, 'Week 3', false), /have not saved/);
  const [question] = await Promise.all([
    answerDialog(page, false),
    addFiles(page, '#course-file', week),
  ]);
  assert.match(question, /have not saved/);
  assert.match((await downloadBy(page, 'Save the assignment')).text, /^title = "Week 2"$/m);
  await addFiles(page, '#course-file', week);
  assert.equal(await page.textContent('#course-title'), 'Exercises in C1');
});

pageTest('with a roster, each student is to get only their own files', MODE, async (page) => {
  await addFiles(page, '#course-file', week);
  await expectText(page, '#course-caution', /^Give students assignment\.toml/);
  await page.getByText('Or make a new assignment').click();
  await page.setInputFiles(
    '[name=roster]',
    saved('roster.csv', 'name,id\nSample One,9011\nSample Two,9012\n'),
  );
  await make(page, 'Week 2', true);
  await expectText(
    page,
    '#course-caution',
    /students\/\. Give each student this page and only their own/,
  );
  assert.doesNotMatch(await page.textContent('#course'), /Give students assignment\.toml/);
  const files = unzipped(saved('handouts.zip', await bytesBy(page, 'Save the sheet and the key')));
  const own = Object.keys(files).filter((name) => name.startsWith('students/Sample_One'));
  assert.ok(own.length >= 2);
  for (const name of own) assert.doesNotMatch(files[name], /Sample Two|9012/, name);
});

pageTest('each assignment that is made has problems of its own', MODE, async (page) => {
  const problemsOf = async (title, isYes) => {
    await make(page, title, isYes);
    const { text } = await downloadBy(page, 'Save the assignment');
    return text.match(/^problem = .*/gm);
  };
  // Chance is replaced by a fixed series, so that the test cannot fail by bad luck.
  await page.evaluate('{ let draws = 0; Math.random = () => (draws += 1) / 1000; }');
  assert.notDeepEqual(await problemsOf('Week 1'), await problemsOf('Week 2', true));
});

pageTest(
  'files that come before the stored assignment has loaded are graded',
  MODE,
  async (page) => {
    await addFiles(page, '#course-file', week);
    await page.addInitScript(`addEventListener('load', () => {
    const drop = new DataTransfer();
    drop.items.add(new File(['## 1\\ninvalid\\n'], 'Sample A.txt'));
    const input = document.getElementById('submissions');
    input.files = drop.files;
    input.dispatchEvent(new Event('change'));
  })`);
    await page.reload();
    await expectText(page, '.scores .total', /^2$/);
  },
);

pageTest('a second copy voids only the marks on the answers that differ', MODE, async (page) => {
  const two = weekOf('two', 'p |- q', 'q |- r');
  const older = answerOf('A', 'maybe valid\n## 2\nvalid');
  await gradeOnPage(page, two, older);
  await giveMark(page, 'Sample A', 1, '1');
  await gradeOnPage(page, two, [older, answerOf('A (1)', 'maybe valid\n## 2\ninvalid')]);
  assert.deepEqual(await page.locator('.scores .by-hand').allTextContents(), ['1']);
  assert.deepEqual(await totals(page), ['3?']);
});

pageTest('last week’s marks are refused, though one exercise repeats', MODE, async (page) => {
  const file = answerOf('A', 'invalid');
  await gradeOnPage(page, weekOf('last', 'p |- q', 'q |- r', 'r |- s'), file);
  await giveMark(page, 'Sample A', 1, '0.5');
  const marks = await savedMarks(page);
  await gradeOnPage(page, weekOf('next', 'p |- q', 'a |- b', 'b |- c'), file);
  await addFiles(page, '#earlier-marks', marks);
  await expectText(page, '#grade-status', /another assignment/);
  assert.deepEqual(await totals(page), ['2']);
});

pageTest('a correction is named, and its renumbering loses no mark', MODE, async (page) => {
  await gradeOnPage(
    page,
    weekOf('long', 'p |- q', 'q |- r'),
    answerOf('A', 'invalid\n## 2\nmaybe valid'),
  );
  await giveMark(page, 'Sample A', 2, '0.5');
  await gradeOnPage(page, weekOf('short', 'q |- r'), answerOf('A', 'maybe valid'));
  await expectText(page, '#course-about', /taken for a version.*Exercise 1 had another number/);
  assert.deepEqual(await totals(page), ['0.5']);
});

pageTest(
  'a 0 typed for an absent student does not count for their late work',
  MODE,
  async (page) => {
    await gradeOnPage(page, week, answerOf('A', 'invalid'));
    await addFiles(
      page,
      '#earlier-marks',
      saved('absent.csv', 'student,exercise,score\nSample Late,1,0\n'),
    );
    await addFiles(page, '#submissions', answerOf('Late', 'invalid'));
    assert.deepEqual(await totals(page), ['2', '2?']);
  },
);

pageTest('a stored problem keeps its reading, and its doubt is shown', MODE, async (page) => {
  await gradeOnPage(page, weekOf('doubtful', 'pvq, ~p |- q'), answerOf('A', 'invalid'));
  await expectText(page, '#course-exercises .formula', /pvq/);
  await expectText(page, '#course-exercises [data-tone=bad]', /pvq/);
  // As one atom, pvq makes it invalid, but the student may have read a disjunction.
  assert.deepEqual(await totals(page), ['2?']);
});
