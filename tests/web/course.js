// A sample assignment, and what a student does with one.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { click, downloadBy, expectText, native, scratch } from './browser.js';

export const inProject = (path) => join(import.meta.dirname, '../..', path);
export const FOUR = inProject('proofs/logic/four.logic');
export const MODE = { mode: 'assignment' };
export const exercise = (id, kind, problem) =>
  `[[exercise]]\nid = "${id}"\nkind = "${kind}"\nproblem = "${problem}"\npoints = 2\n`;
export const SAMPLE = [
  'title = "Sample <b>week</b>"\nlogic = "C1"\n',
  exercise(1, 'tableau', 'p | ~p'),
  exercise(2, 'countermodel', 'p |- ~~p'),
  exercise(3, 'verdict', 'p, ~p |- q'),
  exercise(4, 'table', '~p'),
].join('\n');

export function saved(name, text) {
  const path = join(scratch, name);
  writeFileSync(path, text);
  return path;
}

export const openFile = (page, path) => page.setInputFiles('#assignment-file', path);

export async function giveName(page, name, id = '') {
  await page.fill('#student-name', name);
  await page.fill('#student-id', id);
  await page.press('#student-id', 'Enter');
  await page.waitForSelector('#name-form', { state: 'hidden' });
}

export async function begin(page, assignment, name, id = '') {
  await openFile(page, assignment);
  await giveName(page, name, id);
}

export const goTo = (page, id) => page.locator('#exercises').getByText(id, { exact: true }).click();

export async function answer(page, id, text) {
  await (await textFieldOf(page, id)).fill(text);
}

/** Leaves the grid, if the exercise shows one. */
export async function textFieldOf(page, id) {
  await goTo(page, id);
  if (await page.isVisible('.grid')) await click(page, 'Type as text');
  return page.getByLabel('Your answer');
}

export async function gradeDownload(page, assignment) {
  const { name, text } = await downloadBy(page, 'Download answers');
  const lines = native(['grade', assignment, saved(name, text), '--format', 'json'])
    .trim()
    .split('\n');
  return lines.map((line) => JSON.parse(line));
}

export async function answerTo(page, id) {
  return (await textFieldOf(page, id)).inputValue();
}

export async function clearWork(page) {
  page.once('dialog', (dialog) => dialog.accept());
  await click(page, 'Clear my work');
  await expectText(page, '#assignment-status', /removed/);
}

export async function savedAnswers(page) {
  const { name, text } = await downloadBy(page, 'Download answers');
  return saved(name, text);
}
