// What an instructor does with a class.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { click, expectText, scratch } from './browser.js';

const python = (code, ...args) =>
  execFileSync('python3', ['-c', `import json, sys, zipfile\n${code}`, ...args], {
    encoding: 'utf8',
  });

/** The texts in a zip, by a reader that is not ours. */
export const unzipped = (path) =>
  JSON.parse(
    python(
      'z = zipfile.ZipFile(sys.argv[1]); print(json.dumps({n: z.read(n).decode() for n in z.namelist()}))',
      path,
    ),
  );

export function zipped(name, files) {
  const path = join(scratch, name);
  python(
    "with zipfile.ZipFile(sys.argv[1], 'w', zipfile.ZIP_DEFLATED) as z:\n for n, p in json.loads(sys.argv[2]): z.write(p, n)",
    path,
    JSON.stringify(Object.entries(files)),
  );
  return path;
}

export async function gradeOnPage(page, assignment, answers, gradebook) {
  await page.reload();
  await page.setInputFiles('#course-file', assignment);
  if (gradebook) await page.setInputFiles('#gradebook', gradebook);
  await page.setInputFiles('#submissions', answers);
  await page.waitForSelector('#class');
  await page.waitForSelector('#grading', { state: 'hidden' });
}

export const settled = (page) => page.waitForSelector('#grading', { state: 'hidden' });

export async function addFiles(page, selector, files) {
  await page.setInputFiles(selector, files);
  await settled(page);
}

export const totals = (page) => page.locator('.scores .total').allTextContents();

export async function openAnswer(page, student, id) {
  await page.getByRole('button', { name: new RegExp(`^${student}.*, exercise ${id}:`) }).click();
  await settled(page);
  await expectText(page, '#answer-card h3', new RegExp(`^Exercise ${id}, by ${student}`));
}

export async function giveMark(page, student, id, score, comment = '') {
  await openAnswer(page, student, id);
  await page.getByLabel(/^Score, out of/).fill(score);
  await page.getByLabel('Comment', { exact: true }).fill(comment);
  await click(page, 'Give this mark');
  await settled(page);
}

/** The rows of a CSV file, by a reader that is not ours. */
export const rowsOf = (path) =>
  JSON.parse(
    python(
      "import csv; print(json.dumps(list(csv.DictReader(open(sys.argv[1], encoding='utf-8-sig', newline='')))))",
      path,
    ),
  );
