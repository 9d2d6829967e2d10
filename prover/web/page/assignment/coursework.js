// One student's work on one edition, and how it stands to their work on the edition's relatives.
import { Draft } from '../common/draft.js';
import { keep, recall } from '../common/storage.js';
import { words } from '../common/words.js';
import { changesFrom, partsOf } from './editions.js';
import { copyKeys, identityOf, StoredWork } from './stored_work.js';

/** @typedef {import('./editions').Edition} Edition */
/** @typedef {import('../common/protocol').Exercise} Exercise */
/** @typedef {import('../common/protocol').Student} Student */

/** @param {Student} student */
export const nameOf = ({ name, id, email }) => name || id || email;

/** With what tells two of one name apart. @param {Student} student */
export function fullNameOf({ name, id, email }) {
  return name && (id || email) ? `${name} (${id || email})` : name || id || email;
}

export class Coursework {
  #stored;
  #relatives;
  edition;
  student;

  /** Those who have answers for it in this browser. @param {Edition} edition */
  static studentsOn(edition) {
    const students = [edition, ...edition.relatives].flatMap(({ key }) =>
      StoredWork.studentsOn(key),
    );
    return [...new Map(students.map((one) => [identityOf(one), one])).values()].filter((one) => {
      const work = new Coursework(edition, one);
      return work.answers.some(Boolean) || work.#origin;
    });
  }

  /** @param {Edition} edition @param {Student} student */
  constructor(edition, student) {
    this.#stored = new StoredWork(edition.key, student);
    this.#relatives = edition.relatives.map((relative) => ({
      ...relative,
      stored: new StoredWork(relative.key, student),
    }));
    this.edition = edition;
    this.student = student;
  }

  /** Notes that the student is at work on this edition. A correction starts with a copy of their answers. */
  begin() {
    const { handout, assignment } = this.edition;
    const origin = this.#origin;
    const latest = this.#latest;
    if (origin) {
      assignment.exercises.forEach((exercise, index) => {
        const parts = origin.counterparts[index];
        if (parts) copyKeys(origin.stored.keyOf(parts), this.#stored.keyOf(partsOf(exercise)));
      });
      this.#stored.note({ previous: origin.key, isCopy: true, isSettled: true });
    } else if (latest && (latest.stored.visit.time ?? 0) > (this.#stored.visit.time ?? 0)) {
      this.#stored.note({ previous: latest.key, isCopy: false });
    }
    this.#stored.note({ time: Date.now(), source: assignment.variant ?? handout.source });
    this.#adoptUnnamedWork();
  }

  /** What to say of the relative on which the student worked before this edition. */
  get history() {
    const previous = this.#previous;
    if (!previous) return [];
    const title = previous.title || words('mode.assignment');
    const origin = words(this.#stored.visit.isCopy ? 'work.copied' : 'work.other-version', title);
    return [origin, ...changesFrom(previous)];
  }

  /** The text of the edition with this title on which the student last worked, if any. */
  get lastSource() {
    const visits = this.#versions.map((stored) => stored.visit);
    return visits.sort((one, other) => (other.time ?? 0) - (one.time ?? 0))[0].source ?? '';
  }

  /** @param {Exercise} exercise */
  draftOf(exercise) {
    return Draft.of(this.#stored.keyOf(partsOf(exercise)));
  }

  get answers() {
    return this.edition.assignment.exercises.map((exercise) => this.draftOf(exercise).text);
  }

  /** Another answer to offer: that of the relative that was open before, or any at all for a blank. @param {Exercise} exercise */
  answerElsewhere(exercise) {
    const { text } = this.draftOf(exercise);
    const previous = this.#stored.visit.isCopy ? undefined : this.#previous;
    const parts = previous?.counterparts[this.edition.assignment.exercises.indexOf(exercise)];
    const theirs = previous && parts ? recall(previous.stored.keyOf(parts)) : '';
    if (theirs && theirs !== text) return theirs;
    if (text || (!exercise.problem && !exercise.instructions)) return '';
    return this.#stored.answerElsewhere(partsOf(exercise));
  }

  /** The same work under another name. Throws if that name has work too. @param {Student} student */
  renamed(student) {
    const other = new Coursework(this.edition, student);
    if (identityOf(student) === identityOf(this.student)) return other;
    if (other.#versions.some((stored) => stored.hasAnswers)) {
      throw new Error(words('work.name-taken', fullNameOf(student)));
    }
    this.#versions.forEach((stored, index) => stored.moveTo(other.#versions[index]));
    return other;
  }

  /** Whether a relative with this title has answers. */
  get hasOtherVersions() {
    return this.#versions.slice(1).some((stored) => stored.hasAnswers);
  }

  /** @param {boolean} withOtherVersions @returns {string[]} The titles of the relatives that still have answers. */
  clear(withOtherVersions) {
    for (const stored of withOtherVersions ? this.#versions : [this.#stored]) stored.clear();
    const left = this.#relatives.filter(({ stored }) => stored.hasAnswers);
    if (left.length > 0) this.#stored.note({ isSettled: true });
    else for (const { stored } of this.#relatives) stored.clear();
    return [...new Set(left.map(({ title }) => title || words('mode.assignment')))];
  }

  /** This edition's work, and then that of the relatives with its title. */
  get #versions() {
    const namesakes = this.#relatives.filter(
      ({ title }) => title === this.edition.assignment.title,
    );
    return [this.#stored, ...namesakes.map(({ stored }) => stored)];
  }

  /** Of the relatives with answers, the one that was open last. */
  get #latest() {
    return this.#relatives
      .filter(({ stored }) => stored.hasAnswers)
      .sort((one, other) => (other.stored.visit.time ?? 0) - (one.stored.visit.time ?? 0))
      .at(0);
  }

  /** The relative whose answers are yet to be copied here. */
  get #origin() {
    return this.#stored.hasAnswers || this.#stored.visit.isSettled ? undefined : this.#latest;
  }

  get #previous() {
    const { previous } = this.#stored.visit;
    return this.#relatives.find(({ key, stored }) => key === previous && stored.hasAnswers);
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
