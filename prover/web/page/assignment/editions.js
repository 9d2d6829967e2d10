// Which assignment a file is. An edition is a title with its exercises. The editions that correct
// each other are relatives and share a label, under which marks are stored.
import { checker } from '../common/engine.js';
import { keep, keysFrom, recall } from '../common/storage.js';
import { words } from '../common/words.js';
import { moveWorkOfVersion2 } from './earlier_work.js';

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

/** How an edition differs from this relative, in sentences. @param {import('../common/protocol').Relative} relative */
export const changesFrom = ({ changed, renumbered }) => [
  ...(changed.length > 0 ? [words('work.changed', changed.length, changed.join(', '))] : []),
  ...(renumbered.length > 0
    ? [words('work.renumbered', renumbered.length, renumbered.join(', '))]
    : []),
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
  const earlier = shelf === 'edition' ? editionsOfVersion2() : [];
  const recognition = await engine.ask('recognise', { edition, known: [...earlier, ...known] });
  if (earlier.length > 0) {
    const { knownKeys, key } = recognition;
    moveWorkOfVersion2(earlier.map((one, index) => ({ ...one, key: knownKeys[index] })));
    // Version 2 forgot a title's exercises once they came up under another title.
    moveWorkOfVersion2([{ ...edition, key, label: recall(`title:${edition.title}`) }]);
  }
  keep(`${shelf}:${JSON.stringify(edition)}`, recognition.label);
  return { ...recognition, handout, assignment };
}
