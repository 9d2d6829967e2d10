// Asks whose work this is, and then says so above it.
import { Coursework, fullNameOf, nameOf } from './coursework.js';
import { button, byId } from '../common/dom.js';
import { words } from '../common/words.js';
import { NOBODY } from './editions.js';

/** @typedef {import('../common/protocol').Student} Student */

export class IdentityPanel {
  #roster = /** @type {HTMLSelectElement} */ (byId('roster'));
  #name = /** @type {HTMLInputElement} */ (byId('student-name'));
  #id = /** @type {HTMLInputElement} */ (byId('student-id'));
  /** @type {Student | undefined} */
  #student;
  #isCorrecting = false;
  #actions;

  /**
   * @param {object} actions
   * @param {(index: number) => void} actions.pick From the roster.
   * @param {(student?: Student) => void} actions.become
   * @param {(student: Student) => void} actions.rename
   */
  constructor(actions) {
    this.#actions = actions;
    this.#roster.addEventListener('change', () => actions.pick(Number(this.#roster.value)));
    byId('someone-else').addEventListener('click', () => actions.become());
    byId('correct-name').addEventListener('click', () => this.#askName(this.#student));
    byId('name-form').addEventListener('submit', (event) => {
      event.preventDefault();
      const student = { name: this.#name.value.trim(), id: this.#id.value.trim(), email: '' };
      if (student.name) (this.#isCorrecting ? actions.rename : actions.become)(student);
    });
  }

  /** @param {import('./editions').Edition} edition @param {Student} [student] */
  show(edition, student) {
    const { students, owner } = edition.assignment;
    const isTyped = students.length === 0 && !owner;
    /** @param {Student} one */
    const hasNamesake = (one) => students.some((other) => other !== one && other.name === one.name);
    this.#student = student;
    // No name is chosen at first, or a student might work through someone else's variant.
    this.#roster.replaceChildren(
      new Option(words('work.choose-name'), String(NOBODY)),
      ...students.map(
        (one, place) => new Option((hasNamesake(one) ? fullNameOf : nameOf)(one), String(place)),
      ),
    );
    this.#roster.value = String(edition.handout.student);
    byId('roster-field').hidden = students.length === 0;
    byId('working-as').hidden = !student;
    byId('student').textContent = student ? fullNameOf(student) : '';
    byId('correct-name').hidden = !isTyped;
    byId('someone-else').hidden = students.length > 0;
    byId('owned').hidden = !owner || Boolean(student);
    byId('name-form').hidden = true;
    byId('returning').replaceChildren();
    if (students.length > 0 || student) return;
    if (isTyped) this.#askName();
    byId('returning').append(
      ...(owner ? [owner] : Coursework.studentsOn(edition)).map((one) =>
        button(words('work.continue', fullNameOf(one)), () => this.#actions.become(one)),
      ),
    );
  }

  /** @param {Student} [wrong] The name to correct. */
  #askName(wrong) {
    this.#isCorrecting = Boolean(wrong);
    this.#name.value = wrong?.name ?? '';
    this.#id.value = wrong?.id ?? '';
    byId('name-given').textContent = wrong ? words('work.save-name') : words('work.begin');
    byId('name-form').hidden = false;
    this.#name.focus();
  }
}
