// Where answers are stored: by assignment, student and exercise.
import { Draft } from '../common/draft.js';
import { keep, keysFrom, recall } from '../common/storage.js';
import { words } from '../common/words.js';
import { partsOf } from './editions.js';

/** @typedef {import('./editions').Edition} Edition */
/** @typedef {import('../common/protocol').Exercise} Exercise */
/** @typedef {import('../common/protocol').Student} Student */

/** @param {Student} student */
export const nameOf = ({ name, id, email }) => name || id || email;

/** With what tells two of one name apart. @param {Student} student */
export function fullNameOf({ name, id, email }) {
  return name && (id || email) ? `${name} (${id || email})` : name || id || email;
}

/** Equal for one student, however the name was typed. @param {Student} student */
export function identityOf({ name, id, email }) {
  const plainName = name.normalize().toLowerCase().replace(/\s+/g, ' ');
  return JSON.stringify([plainName, id || email]);
}

/** @param {string[]} keys */
function forget(keys) {
  for (const key of keys) {
    keep(key, '');
    Draft.forget(key);
  }
}

/** One student's work on one assignment. */
export class Coursework {
  #start;
  edition;
  student;

  /** Those who have answered some of it in this browser. @param {Edition} edition @returns {Student[]} */
  static studentsOn(edition) {
    return keysFrom(`work:${edition.label}[`)
      .filter((key) => key.endsWith(']student'))
      .map((key) => JSON.parse(recall(key)))
      .filter((student) => new Coursework(edition, student).answers.some(Boolean));
  }

  /** @param {Edition} edition @param {Student} student */
  constructor(edition, student) {
    this.#start = `work:${edition.label}${identityOf(student)}`;
    this.edition = edition;
    this.student = student;
  }

  /** Notes that the student is at work on this edition. */
  begin() {
    const { handout, assignment } = this.edition;
    keep(`${this.#start}student`, JSON.stringify(this.student));
    keep(`${this.#start}source`, assignment.variant ?? handout.source);
    this.#adoptUnnamedWork();
  }

  /** The text of the edition on which the student last worked, if any. */
  get lastSource() {
    return recall(`${this.#start}source`);
  }

  /** An answer outlasts a correction to another exercise. @param {Exercise} exercise */
  draftOf(exercise) {
    return Draft.of(this.#keyOf(partsOf(exercise)));
  }

  get answers() {
    return this.edition.assignment.exercises.map((exercise) => this.draftOf(exercise).text);
  }

  /** What the student answered to the very same exercise in another assignment. @param {Exercise} exercise */
  answerElsewhere(exercise) {
    if (!exercise.problem && !exercise.instructions) return '';
    const end = identityOf(this.student) + JSON.stringify(partsOf(exercise));
    const key = keysFrom('work:').find((one) => one.endsWith(end) && !one.startsWith(this.#start));
    return key ? recall(key) : '';
  }

  /** The same work under another name. Throws if that name has work too. @param {Student} student */
  renamed(student) {
    const other = new Coursework(this.edition, student);
    if (other.#start === this.#start) return other;
    if (other.#answerKeys.length > 0) {
      throw new Error(words('work.name-taken', fullNameOf(student)));
    }
    for (const key of this.#answerKeys) {
      keep(other.#start + key.slice(this.#start.length), recall(key));
    }
    forget(keysFrom(this.#start));
    return other;
  }

  /** Whether there are answers to exercises that a correction has since changed. */
  get hasOutdatedAnswers() {
    return this.#ownKeys.some((key) => !this.#isOnShow(key));
  }

  /** @param {boolean} withOutdated Also the answers to exercises that have since changed. */
  clear(withOutdated) {
    forget(this.#ownKeys.filter((key) => withOutdated || this.#isOnShow(key)));
    keep(`${this.#start}source`, '');
    if (this.#answerKeys.length === 0) keep(`${this.#start}student`, '');
  }

  /** @param {string[]} parts */
  #keyOf(parts) {
    return this.#start + JSON.stringify(parts);
  }

  /** Those of the answers, and of what is stored beside each. */
  get #answerKeys() {
    return keysFrom(`${this.#start}[`);
  }

  /** The same, without those of another assignment that has this label. */
  get #ownKeys() {
    const foreign = this.edition.foreign.map((parts) => this.#keyOf(parts));
    return this.#answerKeys.filter((key) => !foreign.some((start) => key.startsWith(start)));
  }

  /** @param {string} key */
  #isOnShow(key) {
    return this.edition.assignment.exercises.some((one) =>
      key.startsWith(this.#keyOf(partsOf(one))),
    );
  }

  /** Version 1 of the page stored an answer under the title, and a name only from a roster. */
  #adoptUnnamedWork() {
    const { title, students, exercises } = this.edition.assignment;
    const name = nameOf(this.student);
    const isTheirs =
      students.length > 0
        ? students.filter((other) => nameOf(other) === name).length === 1
        : ['', name.toLowerCase()].includes(recall('name').trim().toLowerCase());
    for (const exercise of isTheirs ? exercises : []) {
      const key = JSON.stringify([title, students.length > 0 ? name : null, ...partsOf(exercise)]);
      const draft = this.draftOf(exercise);
      if (!recall(key) || draft.text) continue;
      draft.record(recall(key));
      keep(key, '');
    }
  }
}
