// Which assignment a file is. An edition is a title with its exercises, and the editions that
// correct each other share a label, under which answers and marks are stored.
import { checker } from '../common/engine.js';
import { keep, keysFrom, recall } from '../common/storage.js';

/** @typedef {import('../common/protocol').Assignment} Assignment */
/** @typedef {import('../common/protocol').Exercise} Exercise */
/** @typedef {import('../common/protocol').Handout} Handout */
/** @typedef {import('../common/protocol').Recognition & {handout: Handout, assignment: Assignment}} Edition */

/** The place on a roster of no student. The exercises are then those that the variants come from. */
export const NOBODY = -1;

/** What an answer depends on. @param {Exercise} exercise */
export const partsOf = ({ id, kind, logic, rules, problem, instructions }) => [
  id,
  kind,
  logic,
  rules,
  problem || instructions,
];

/** @param {string} start @returns {[string, string][]} The rest of each key, and its text. */
const entriesFrom = (start) => keysFrom(start).map((key) => [key.slice(start.length), recall(key)]);

/** Version 2 of the page stored the titles and the exercises apart, each with its label. @param {string} label */
export const titlesInVersion2 = (label) =>
  entriesFrom('title:').flatMap(([title, other]) => (other === label ? [title] : []));

const editionsOfVersion2 = () =>
  entriesFrom('exercises:').flatMap(([exercises, label]) =>
    titlesInVersion2(label).map((title) => ({ title, exercises: JSON.parse(exercises), label })),
  );

/**
 * @param {Handout} handout
 * @param {'edition' | 'course-edition'} shelf Students' editions and the instructor's have their own labels.
 * @returns {Promise<Edition>}
 */
export async function readEdition(handout, shelf = 'edition', engine = checker) {
  const assignment = await engine.ask('assignment', handout);
  const edition = { title: assignment.title, exercises: assignment.exercises.map(partsOf) };
  const known = entriesFrom(`${shelf}:`).map(([stored, label]) => ({
    ...JSON.parse(stored),
    label,
  }));
  if (shelf === 'edition') known.push(...editionsOfVersion2());
  const recognition = await engine.ask('recognise', { edition, known });
  keep(`${shelf}:${JSON.stringify(edition)}`, recognition.label);
  return { ...recognition, handout, assignment };
}
