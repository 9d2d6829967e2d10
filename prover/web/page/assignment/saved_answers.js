// Opening a file of answers. One that the page saved ends with a copy of the exercises, which the
// instructor may have corrected since.
import { checker } from '../common/engine.js';
import { words } from '../common/words.js';
import { identityOf } from './stored_work.js';
import { NOBODY, partsOf, readEdition } from './editions.js';

/** @typedef {import('./coursework').Coursework} Coursework */
/** @typedef {import('./editions').Edition} Edition */

/** A file's answers, in the order of the exercises. @param {Edition} edition @param {string} text */
export async function answersIn({ handout }, text) {
  return (await checker.ask('split', { ...handout, text })).answers;
}

/**
 * Puts a file's answers into the work, if that is on their edition or on a relative of it.
 * @param {Coursework} work @param {Edition} edition @param {string[]} inFile
 * @returns {string[]} What happened.
 */
export function takeAnswers(work, edition, inFile) {
  const { key, relatives, assignment } = work.edition;
  const theirs = edition.assignment.exercises.map(({ id }) => id);
  const counterparts = relatives.find((one) => one.key === edition.key)?.counterparts ?? [];
  const answers =
    key === edition.key
      ? inFile
      : counterparts.map((parts) => parts && inFile[theirs.indexOf(parts[0])]);
  const replaced = assignment.exercises.filter((exercise, index) => {
    const draft = work.draftOf(exercise);
    const answer = answers[index];
    if (!answer || draft.text.trim() === answer.trim()) return false;
    const hadWork = draft.text !== '';
    draft.replace(answer);
    return hadWork;
  });
  const ids = replaced.map(({ id }) => id).join(', ');
  return [
    words('work.opened', inFile.filter(Boolean).length),
    ...(ids ? [words('work.replaced', ids)] : []),
  ];
}

/** Nothing if the assignment is only for others. @param {string} source @param {import('../common/protocol').Student} student */
async function editionFor(source, student) {
  const { owner, students } = await checker.ask('assignment', { source, student: NOBODY });
  const named = owner ? [owner] : students;
  const place = named.map(identityOf).indexOf(identityOf(student));
  if (named.length > 0 && place < 0) return undefined;
  return readEdition({ source, student: owner ? NOBODY : place });
}

/**
 * The editions under which a file's answers may be shown, with the best first. The file's own copy
 * comes last, so that it never replaces a correction unasked.
 * @param {Coursework} saved The work on the file's copy.
 * @param {string} openSource The text of the assignment that is open, if any.
 */
export async function editionsFor(saved, openSource) {
  const editions = [];
  for (const source of [openSource, saved.lastSource].filter(Boolean)) {
    // A stored assignment whose logic file has changed may no longer read.
    const edition = await editionFor(source, saved.student).catch(() => undefined);
    if (edition && edition.assignment.title === saved.edition.assignment.title)
      editions.push(edition);
  }
  return [...editions, saved.edition].filter(
    (edition, index, all) =>
      !all.slice(0, index).some((other) => haveSameExercises(edition, other)),
  );
}

/** @param {Edition} edition @param {Edition} other */
const haveSameExercises = (edition, other) =>
  changedExercises(edition, other).length + changedExercises(other, edition).length === 0;

/** What to say of an edition that is shown in the place of a file's copy. @param {Edition} shown @param {Edition} copy */
export function differenceOf(shown, copy) {
  if (haveSameExercises(shown, copy)) return '';
  const changed = changedExercises(copy, shown);
  return shown.label === copy.label && changed.length > 0
    ? words('work.corrected', changed.length, changed.join(', '))
    : words('work.other-exercises');
}

/** The ids of the exercises of one edition that the other lacks. @param {Edition} edition @param {Edition} other */
function changedExercises(edition, other) {
  const kept = other.assignment.exercises.map((exercise) => JSON.stringify(partsOf(exercise)));
  return edition.assignment.exercises
    .filter((exercise) => !kept.includes(JSON.stringify(partsOf(exercise))))
    .map(({ id }) => id);
}
