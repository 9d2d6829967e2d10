// The instructor's mode must give what `paratab grade` and `paratab exercises` give.
import assert from 'node:assert/strict';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { bytesBy, click, downloadBy, expectText, native, pageTest, scratch } from './browser.js';
import { exercise, inProject, SAMPLE, saved } from './course.js';
import { gradeOnPage, unzipped, zipped } from './grading.js';

const MODE = { mode: 'grade' };
const platform = (name) => inProject(`tests/cases/platforms/${name}`);

async function expectSameFiles(page, assignment, answers, gradebook, ...more) {
  const [filled, feedback] = ['filled.csv', 'native.zip'].map((name) => join(scratch, name));
  // The program would add to what an earlier run wrote.
  for (const path of [filled, feedback]) rmSync(path, { force: true });
  const withGradebook = gradebook ? ['--gradebook', gradebook, '--gradebook-output', filled] : [];
  const scores = native([
    'grade',
    assignment,
    answers,
    '--format',
    'csv',
    '--feedback',
    feedback,
    ...withGradebook,
    ...more,
  ]);
  assert.equal((await downloadBy(page, 'Save the scores')).text, scores, answers);
  assert.deepEqual(
    unzipped(saved('page.zip', await bytesBy(page, 'Save the feedback'))),
    unzipped(feedback),
  );
  if (gradebook)
    assert.deepEqual(await bytesBy(page, 'Save the gradebook'), readFileSync(filled), gradebook);
  return scores;
}

pageTest(
  'the platforms’ downloads give the same scores, feedback and gradebooks',
  MODE,
  async (page) => {
    for (const [answers, gradebook] of [
      ['moodle.zip', 'moodle-pt.csv'],
      ['moodle-onlinetext.zip', 'moodle-en.csv'],
      ['moodle-groups.zip', 'moodle-groups.csv'],
      ['canvas-text.zip', 'canvas.csv'],
      ['zip-cp850.zip', 'zip-names.csv'],
      ['zip-mac.zip', 'zip-names.csv'],
      ['zip-unicode-extra.zip', 'zip-names.csv'],
      ['zip-fz.zip', 'zip-names.csv'],
      ['canvas-rubyzip3.zip', 'canvas.csv'],
    ]) {
      const files = ['a.toml', answers, gradebook].map(platform);
      await gradeOnPage(page, ...files);
      await expectSameFiles(page, ...files);
    }
  },
);

pageTest('a gradebook is written back in the encoding that Excel gave it', MODE, async (page) => {
  const book = 'Name;Grade;Feedback comments\r\nZoé Müster;;\r\nJoão Exemplo;;\r\n';
  for (const bytes of [Buffer.from(book, 'latin1'), Buffer.from(`\ufeff${book}`, 'utf16le')]) {
    const files = [platform('a.toml'), platform('zip-cp850.zip'), saved('excel.csv', bytes)];
    await gradeOnPage(page, ...files);
    await expectSameFiles(page, ...files);
  }
});

pageTest('a hundred answers as students type them get the same marks', MODE, async (page) => {
  for (const set of ['answers', 'fresh_answers']) {
    const inSet = (name) => inProject(`tests/cases/${set}/${name}`);
    const files = readdirSync(inSet('files')).map((file) => [file, inSet(`files/${file}`)]);
    const answers = zipped(`${set}.zip`, Object.fromEntries(files));
    await gradeOnPage(page, ['assignment.toml', 'fde.logic', 'k3.logic'].map(inSet), answers);
    const scores = await expectSameFiles(page, inSet('assignment.toml'), answers);
    assert.ok(scores.match(/,final$/gm).length >= 45);
  }
});

pageTest('each sample document gets the same marks', MODE, async (page) => {
  const inSet = (name) => inProject(`tests/cases/documents/${name}`);
  const files = readdirSync(inSet('files')).map((file) => [file, inSet(`files/${file}`)]);
  const answers = zipped('samples.zip', Object.fromEntries(files));
  await gradeOnPage(page, inSet('assignment.toml'), answers);
  const scores = await expectSameFiles(page, inSet('assignment.toml'), answers);
  assert.equal(scores.match(/,final$/gm).length, files.length);
});

pageTest('documents are read by the browser as by the program', MODE, async (page) => {
  const paragraphs = (tag, lines) => lines.map((line) => `<${tag}>${line}</${tag}>`).join('');
  const word = (body) => `<w:document xmlns:w="urn:w"><w:body>${body}</w:body></w:document>`;
  const runs = (...texts) =>
    texts.map((text) => `<w:r><w:t xml:space="preserve">${text}</w:t></w:r>`).join('');
  const answers = zipped('documents.zip', {
    'Sample Word.docx': zipped('a.docx', {
      'word/document.xml': saved(
        'a.xml',
        word(paragraphs('w:p', [runs('## 2'), runs('p = ', 't'), runs('¬p = T')])),
      ),
    }),
    'Sample Broken.docx': zipped('b.docx', { 'word/document.xml': saved('b.xml', word('<w:p>')) }),
    'Sample Writer.odt': zipped('c.odt', {
      'content.xml': saved(
        'c.xml',
        `<office:document-content xmlns:office="urn:o" xmlns:text="urn:t">${paragraphs('text:p', ['## 3', 'invalid'])}</office:document-content>`,
      ),
    }),
    'Sample Page.html': saved(
      'd.html',
      '<p>## 3<p>in<b>valid</b><s> or not</s><p>## 4<table><tr><td>p<td>&not;p<tr><td>T<td>F</table><img src="x.png"><script>alert(1)</script>',
    ),
    'Sample Scan.pdf': saved('e.pdf', '%PDF-1.4'),
  });
  const assignment = saved('sample.toml', SAMPLE);
  await gradeOnPage(page, assignment, answers);
  const scores = await expectSameFiles(page, assignment, answers);
  assert.match(
    scores,
    /Broken,,,,,,,8,.*damaged.*Page,,0,0,2,0\.\d.*Word,,0,2,0,0,2.*Writer,,0,0,2,0,2/s,
  );
});

pageTest(
  'equal answers are marked together, and the marks are kept and saved',
  MODE,
  async (page) => {
    const folder = join(scratch, 'class');
    mkdirSync(folder);
    const classical = '## 1\nF(p | ~p)\nF(p)\nF(~p)\nT(p)\nx\nF(p ?? q\n';
    for (const [name, text] of [
      ['One', classical],
      ['Two', classical],
      ['Three', '## 3\nmaybe valid\n'],
    ]) {
      writeFileSync(join(folder, `Sample ${name}.txt`), text);
    }
    const files = readdirSync(folder).map((name) => join(folder, name));
    const assignment = saved('sample.toml', SAMPLE);
    const gradebook = saved('book.csv', 'Name,Grade\nSample One,\nSample Two,\nSample Three,\n');
    await gradeOnPage(page, assignment, files, gradebook);
    await expectText(page, '#review-count', /^2 different answers/);
    await expectText(
      page,
      '#answer-card',
      /Exercise 1, by Sample One.*This answer .*same answer: Sample Two/s,
    );
    await page.waitForSelector('#answer-card [data-line="4"]');
    await expectSameFiles(page, assignment, folder, gradebook);
    await page.getByLabel('Score, out of 2').fill('1.5');
    await page.getByLabel('Comment', { exact: true }).fill('=Nearly, "right"');
    await page.keyboard.press('Enter');
    await expectText(page, '#answer-card h3', /Exercise 3, by Sample Three/);
    await click(page, "Keep paratab's score of 0");
    await expectText(page, '#review-count', /^No answer is waiting/);

    await gradeOnPage(page, assignment, files, gradebook);
    const marks = saved('marks.csv', await bytesBy(page, 'Save my marks'));
    await expectSameFiles(page, assignment, folder, gradebook, '--marks', marks);
    assert.equal(
      (await downloadBy(page, 'Save the gradebook')).text,
      'Name,Grade\nSample One,1.5\nSample Two,1.5\nSample Three,0\n',
    );

    page.once('dialog', (dialog) => dialog.accept());
    await click(page, 'Clear this assignment and my marks');
    await gradeOnPage(page, assignment, files);
    await expectText(page, '#review-count', /^2 different answers/);
    await page.setInputFiles('#earlier-marks', marks);
    await expectText(page, '#review-count', /^No answer is waiting/);

    // A mark is for the answer that was seen.
    writeFileSync(files[0], `${classical}F(q\n`);
    await gradeOnPage(page, assignment, files);
    await expectText(page, '#review-count', /^1 answer is waiting/);
  },
);

pageTest('a gradebook’s column can be chosen, and a damaged zip is refused', MODE, async (page) => {
  const gradebook = saved('odd.csv', 'Name,Week 9\nSample One,\n');
  await gradeOnPage(
    page,
    saved('sample.toml', SAMPLE),
    saved('Sample One.txt', '## 3\ninvalid\n'),
    gradebook,
  );
  await expectText(page, '#gradebook-fault', /“Column for the scores”/);
  await page.getByLabel('Column for the scores').selectOption('Week 9');
  assert.deepEqual(await downloadBy(page, 'Save the gradebook'), {
    name: 'odd-graded.csv',
    text: 'Name,Week 9\nSample One,2\n',
  });
  await page.setInputFiles(
    '#submissions',
    saved('cut.zip', readFileSync(platform('moodle.zip')).subarray(0, 300)),
  );
  await expectText(page, '#grade-status', /cut\.zip is not a whole zip/);
  await expectText(page, '.scores', /Sample One/);
});

pageTest('an assignment and its handouts are those of the program', MODE, async (page) => {
  const roster = saved('roster.csv', 'name\nSample One\nSample Two\n');
  const folder = join(scratch, 'week');
  native([
    'exercises',
    '--title',
    'Week 1',
    '--count',
    '3',
    '--seed',
    '7',
    '--reveal',
    'correctness',
    '--roster',
    roster,
    '--dir',
    folder,
  ]);
  await page.getByText('Or make a new assignment').click();
  for (const [name, value] of [
    ['title', 'Week 1'],
    ['count', '3'],
    ['seed', '7'],
  ])
    await page.fill(`[name=${name}]`, value);
  await page.selectOption('[name=reveal]', 'correctness');
  await page.setInputFiles('[name=roster]', roster);
  await page.waitForSelector('#setting-logic option', { state: 'attached' });
  await click(page, 'Make the assignment');
  const files = unzipped(saved('handouts.zip', await bytesBy(page, 'Save the sheet and the key')));
  assert.equal(Object.keys(files).length, 12);
  for (const [name, text] of Object.entries(files))
    assert.equal(text, readFileSync(join(folder, name), 'utf8'), name);
  assert.match(files['students/Sample_One.toml'], /^reveal = "correctness"$/m);
});

pageTest('no mark or file passes to another student, submission or week', MODE, async (page) => {
  const week = (number) =>
    saved(`week${number}.toml`, `title = "Week ${number}"\n${exercise(1, 'verdict', 'p')}`);
  const cover = '# Answers to: Week 0\n# Student: Sample Two\n# ID: 12\n';
  const files = [
    saved('Sample One.txt', '## 1\ninvalid\n'),
    saved('Sample Two 12.txt', `${cover}## 1\ninvalid\n`),
    saved('Sample Scan.pdf', '%PDF-1'),
  ];
  const totals = () => page.locator('.scores .total').allTextContents();
  const mark = async (score, count) => {
    await page.getByLabel('Score, out of 2').fill(score);
    await click(page, 'Give this mark');
    await page
      .locator('.scores .by-hand')
      .nth(count - 1)
      .waitFor();
  };
  await gradeOnPage(page, week(1), files);
  await expectText(page, '.scores', /Sample Two \(12\)22the file says that it answers "Week 0"/);
  await mark('1', 1);
  await page.getByRole('button', { name: /^Sample One, exercise 1/ }).click();
  await expectText(page, '#answer-card h3', /Sample One/);
  await mark('0', 2);
  assert.deepEqual(await totals(), ['0', '1', '2']);
  saved('Sample Scan.pdf', '%PDF-2');
  await gradeOnPage(page, week(1), files);
  assert.deepEqual(await totals(), ['0', '–', '2']);
  await page.setInputFiles('#course-file', week(2));
  await expectText(page, '#course-title', /Week 2/);
  await page.waitForSelector('#class', { state: 'hidden' });
  await expectText(page, '#submissions-chosen', /^$/);
});

pageTest('an assignment in a modal logic takes the textbook rules', MODE, async (page) => {
  await page.getByText('Or make a new assignment').click();
  await page.fill('[name=title]', 'Week 1');
  await page.selectOption('#setting-logic', 'S4');
  await click(page, 'Make the assignment');
  const files = unzipped(saved('modal.zip', await bytesBy(page, 'Save the sheet and the key')));
  assert.match(files['assignment.toml'], /^rules = "textbook"$/m);
  assert.match(files['key.tex'], /w_\{0\}/);
});
