// An instructor's assignment: opening it, saying whose work it is, and saving the answers.
import { Coursework, fullNameOf, identityOf } from './coursework.js';
import { Activity } from '../common/activity.js';
import { byId, download, onFiles, say } from '../common/dom.js';
import { checker } from '../common/engine.js';
import { addLogics, isLogicFile, openFile } from '../common/logics.js';
import { readLink } from '../shell/link.js';
import { speak, words } from '../common/words.js';
import { ExerciseView } from './exercise_view.js';
import { IdentityPanel, NOBODY } from './identity_panel.js';
import { keep, recall, thisTab } from '../common/storage.js';

/** @typedef {import('../common/protocol').Assignment} Assignment */
/** @typedef {import('../common/protocol').Handout} Handout */
/** @typedef {import('../common/protocol').Student} Student */

/** The grader takes the student from this. @param {Student} student @param {Student[]} roster */
function fileNameOf({ name, id, email }, roster) {
  const hasNamesake = roster.filter((other) => other.name === name).length > 1;
  return `${(!id && (hasNamesake || !name) && email) || `${name} ${id}`.trim()}.txt`;
}

export class AssignmentView {
  #activity = new Activity('assignment-status');
  /** A file that could not be opened, perhaps for want of its logic. @type {File | undefined} */
  #waiting;
  /** @type {Handout} */
  #handout = { source: '', student: NOBODY };
  /** @type {Assignment} */
  #assignment = {
    title: '',
    language: 'en',
    reveal: 'everything',
    students: [],
    owner: null,
    exercises: [],
  };
  /** None until it is known whose it is. @type {Coursework | undefined} */
  #work;
  #exercises = new ExerciseView();
  #identity = new IdentityPanel({
    pick: (student) => this.#attempt(() => this.#open({ ...this.#handout, student })),
    become: (student) => this.#attempt(() => this.#open(this.#handout, student)),
    rename: (student) => this.#attempt(() => this.#show(this.#work?.renamed(student))),
  });

  constructor() {
    onFiles('assignment-file', (files) => this.#attempt(() => this.#openFiles(files)));
    byId('download-answers').addEventListener('click', () => this.#attempt(() => this.#download()));
    byId('clear-work').addEventListener('click', () => this.#clearWork());
  }

  /** Goes back to the assignment that was open last. Only the same tab goes on as the same student. */
  resume() {
    if (this.#handout.source) {
      this.#attempt(() => this.#open(this.#handout, this.#work?.student));
    } else if (thisTab.state) {
      const { handout, student } = JSON.parse(thisTab.state);
      this.#attempt(() => this.#open(handout, student));
    } else if (recall('assignment')) {
      this.#attempt(() => this.#open({ source: recall('assignment'), student: NOBODY }));
    }
  }

  /** @param {() => Promise<void> | void} job */
  #attempt(job) {
    return this.#activity.attempt(job);
  }

  /** @param {File[]} files */
  async #openFiles(files) {
    this.#waiting = files.find((file) => !isLogicFile(file)) ?? this.#waiting;
    await addLogics(files.filter(isLogicFile));
    if (!this.#waiting) {
      this.#activity.say('good', words('work.logic-added'));
      return;
    }
    const { text, source, saved } = await openFile(this.#waiting);
    if (source || !saved) await this.#open({ source, student: NOBODY });
    this.#waiting = undefined;
    if (saved) await this.#takeAnswers(text, saved);
    // The assignment's language is the page's, unless the student has chosen one.
    const isChosen = recall('language') || readLink().language;
    if (!isChosen && !saved && this.#assignment.language !== 'en') speak(this.#assignment.language);
  }

  /** @param {string} text @param {import('../common/protocol').SavedAnswers} saved */
  async #takeAnswers(text, { title, author }) {
    const work = this.#work;
    if (!work || (title && title !== this.#assignment.title)) {
      throw new Error(title ? words('work.answers-to', title) : words('work.answers-alone'));
    }
    if (author && identityOf(author) !== identityOf(work.student)) {
      throw new Error(words('work.others-answers', fullNameOf(author)));
    }
    const { answers } = await checker.ask('split', { ...this.#handout, text });
    const { exercises } = this.#assignment;
    const replaced = exercises.filter((exercise, index) => {
      const draft = work.draftOf(exercise);
      if (!answers[index] || draft.text.trim() === answers[index].trim()) return false;
      const hadWork = draft.text !== '';
      draft.replace(answers[index]);
      return hadWork;
    });
    this.#exercises.refresh();
    const ids = replaced.map(({ id }) => id).join(', ');
    say(
      byId('assignment-status'),
      'good',
      words('work.opened', answers.filter(Boolean).length),
      ...(ids ? [words('work.replaced', ids)] : []),
    );
  }

  /** @param {Handout} handout @param {Student} [typed] Whose it is, if the file does not say. */
  async #open(handout, typed) {
    const assignment = await checker.ask('assignment', {
      ...handout,
      student: Math.max(0, handout.student),
    });
    const student = assignment.owner ?? assignment.students[handout.student] ?? typed;
    this.#assignment = assignment;
    this.#handout = handout;
    keep('assignment', handout.source);
    this.#show(student && new Coursework(assignment, student));
  }

  /** @param {Coursework} [work] */
  #show(work) {
    this.#work = work;
    thisTab.state = JSON.stringify({ handout: this.#handout, student: work?.student });
    byId('assignment-title').textContent = this.#assignment.title || words('mode.assignment');
    byId('coursework').hidden = false;
    byId('assignment-intro').hidden = true;
    byId('variant').hidden = !work;
    say(byId('handed-in'), '');
    this.#identity.show(this.#assignment, this.#handout.student, work?.student);
    this.#exercises.show(this.#handout, this.#assignment, work);
  }

  #clearWork() {
    const work = this.#work;
    if (!work || !confirm(words('work.confirm-clear', fullNameOf(work.student)))) return;
    work.clear();
    keep('assignment', '');
    thisTab.state = '';
    this.#work = undefined;
    this.#handout = { source: '', student: NOBODY };
    this.#exercises.show(this.#handout, this.#assignment);
    byId('coursework').hidden = true;
    byId('assignment-intro').hidden = false;
    say(byId('assignment-status'), 'good', words('work.cleared'));
    byId('assignment-file').focus();
  }

  async #download() {
    if (!this.#work) return;
    const { student: author, answers } = this.#work;
    const { students, exercises } = this.#assignment;
    const { text } = await checker.ask('answers', { ...this.#handout, author, answers });
    const name = fileNameOf(author, students);
    download(name, text);
    const blank = exercises.filter((_, index) => !answers[index].trim()).map(({ id }) => id);
    say(
      byId('handed-in'),
      blank.length > 0 ? 'bad' : 'good',
      ...(blank.length > 0 ? [words('work.blank', blank.join(', '))] : []),
      words('work.saved', name),
    );
  }
}
