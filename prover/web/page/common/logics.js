// The logics to choose from: those that are built in, and the user's own files.
import { checker, logicFiles } from './engine.js';
import { keep } from './storage.js';
import { hasWords, words } from './words.js';

const MOST_BYTES = 4_000_000;
const LOWEST_LEVELS = ['C1', 'C2', 'C3', 'C4', 'C5'];
export const OTHER_LEVEL = 'Cn';

/** @param {File} file */
export const isLogicFile = ({ name }) => /\.logic(\.txt)?$/i.test(name);

/** A small file's text, in whichever encoding it was saved. @param {File} file */
export async function openFile(file) {
  if (file.size > MOST_BYTES) throw new Error(words('page.large-file', file.name));
  return checker.ask('open', { file: 'opened' }, { files: [['opened', await file.arrayBuffer()]] });
}

/**
 * Keeps the files, unless one of them has a fault, and sends the event `logics`.
 * @param {File[]} files
 * @returns {Promise<string[]>} What the core remarks on.
 */
export async function addLogics(files) {
  const texts = logicFiles();
  // A browser or an editor may have added `.txt`.
  const names = files.map(({ name }) => name.replace(/(\.logic)\.txt$/i, '$1'));
  for (const [index, file] of files.entries()) texts[names[index]] = (await openFile(file)).text;
  const remarks = [];
  for (const logic of names) {
    remarks.push(
      ...(await checker.ask('logic', { logic }, { files: Object.entries(texts) })).notes,
    );
  }
  if (names.length > 0) {
    keep('logic-files', JSON.stringify(texts));
    dispatchEvent(new CustomEvent('logics', { detail: names.at(-1) }));
  }
  return remarks;
}

/** An option for each logic, with a line on it. */
export async function logicOptions() {
  /** @param {string} name @param {string} about */
  const option = (name, about) => new Option(about ? `${name}: ${about}` : name, name);
  const { logics } = await checker.ask('logics', {});
  const own = await Promise.all(
    Object.keys(logicFiles()).map(async (logic) =>
      option(
        logic,
        await checker.ask('logic', { logic }).then(
          ({ about }) => about,
          () => '',
        ),
      ),
    ),
  );
  return [
    ...LOWEST_LEVELS.map((name, below) =>
      option(name, below ? words('level.higher', below) : words('level.first')),
    ),
    option(OTHER_LEVEL, words('level.other')),
    ...logics
      .filter(({ name }) => !LOWEST_LEVELS.includes(name))
      .map(({ name, about }) =>
        option(name, hasWords(`about.${name}`) ? words(`about.${name}`) : about),
      ),
    ...own,
  ];
}
