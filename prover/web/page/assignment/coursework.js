// Where answers are stored: by assignment, student and exercise.
import { Draft } from '../common/draft.js';
import { keep, keysFrom, recall } from '../common/storage.js';
import { words } from '../common/words.js';

/** @typedef {import('../common/protocol').Assignment} Assignment */
/** @typedef {import('../common/protocol').Exercise} Exercise */
/** @typedef {import('../common/protocol').Student} Student */

/** @param {Exercise} exercise */
export const partsOf = ({ id, kind, logic, rules, problem, instructions }) => [
  id,
  kind,
  logic,
  rules,
  problem || instructions,
];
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

/**
 * The title under which this browser first saw the assignment. It is known again by its title or by
 * its exercises, so a correction to either loses nothing.
 * @param {Assignment} assignment
 */
export function firstTitleOf({ title, exercises }) {
  const keys = [`title:${title}`, `exercises:${JSON.stringify(exercises.map(partsOf))}`];
  const first = keys.map(recall).find(Boolean) ?? JSON.stringify(title);
  for (const key of keys) keep(key, first);
  return first;
}

/** One student's work on one assignment. */
export class Coursework {
  #assignment;
  #start;
  student;

  /** Those who have begun it in this browser. @param {Assignment} assignment @returns {Student[]} */
  static studentsOn(assignment) {
    return keysFrom(`work:${firstTitleOf(assignment)}[`)
      .filter((key) => key.endsWith(']student'))
      .map(recall)
      .filter(Boolean)
      .map((stored) => JSON.parse(stored));
  }

  /** @param {Assignment} assignment @param {Student} student */
  constructor(assignment, student) {
    this.#assignment = assignment;
    this.#start = `work:${firstTitleOf(assignment)}${identityOf(student)}`;
    this.student = student;
    keep(`${this.#start}student`, JSON.stringify(student));
    this.#adoptUnnamedWork();
  }

  /** An answer outlasts a correction to another exercise. @param {Exercise} exercise */
  draftOf(exercise) {
    return Draft.of(this.#start + JSON.stringify(partsOf(exercise)));
  }

  get answers() {
    return this.#assignment.exercises.map((exercise) => this.draftOf(exercise).text);
  }

  /** The same work under another name. Throws if that name has work too. @param {Student} student */
  renamed(student) {
    const other = new Coursework(this.#assignment, student);
    if (other.#start === this.#start) return other;
    if (other.answers.some(Boolean)) {
      throw new Error(words('work.name-taken', fullNameOf(student)));
    }
    for (const key of keysFrom(`${this.#start}[`)) {
      keep(other.#start + key.slice(this.#start.length), recall(key));
    }
    this.clear();
    return other;
  }

  clear() {
    for (const key of keysFrom(this.#start)) keep(key, '');
    Draft.forget(this.#start);
  }

  /** Version 1 of the page stored an answer under the title, and a name only from a roster. */
  #adoptUnnamedWork() {
    const { title, students, exercises } = this.#assignment;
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
