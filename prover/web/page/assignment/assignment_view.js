// An instructor's assignment: opening it, saying whose work it is, and saving the answers.
import { Coursework, fullNameOf } from './coursework.js';
import { Activity } from '../common/activity.js';
import { button, byId, download, onFiles, say } from '../common/dom.js';
import { checker } from '../common/engine.js';
import { addLogics, isLogicFile, openFile } from '../common/logics.js';
import { readLink } from '../shell/link.js';
import { speak, words } from '../common/words.js';
import { NOBODY, readEdition } from './editions.js';
import { ExerciseView } from './exercise_view.js';
import { IdentityPanel } from './identity_panel.js';
import { answersIn, differenceOf, editionsFor, takeAnswers } from './saved_answers.js';
import { identityOf } from './stored_work.js';
import { keep, recall, thisTab } from '../common/storage.js';

/** @typedef {import('./editions').Edition} Edition */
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
  /** @type {Edition | undefined} */
  #edition;
  /** None until it is known whose it is. @type {Coursework | undefined} */
  #work;
  #lastJob = Promise.resolve();
  #exercises = new ExerciseView();
  #identity = new IdentityPanel({
    pick: (student) => this.#attempt(() => this.#open({ source: this.#source, student })),
    become: (student) => this.#attempt(() => this.#edition && this.#show(this.#edition, student)),
    rename: (student) =>
      this.#attempt(() => this.#work && this.#show(this.#work.renamed(student).edition, student)),
  });

  constructor() {
    onFiles('assignment-file', (files) => this.#attempt(() => this.#openFiles(files)));
    byId('download-answers').addEventListener('click', () => this.#attempt(() => this.#download()));
    byId('clear-work').addEventListener('click', () => this.#clearWork());
  }

  /** Goes back to the assignment that was open last. Only the same tab goes on as the same student. */
  resume() {
    this.#attempt(async () => {
      const { handout, student } = this.#edition
        ? { handout: this.#edition.handout, student: this.#work?.student }
        : JSON.parse(thisTab.state || '{}');
      if (this.#source)
        await this.#open(handout ?? { source: this.#source, student: NOBODY }, student);
    });
  }

  /** The text of the assignment that is open, or was last. @returns {string} */
  get #source() {
    const handout = this.#edition?.handout ?? JSON.parse(thisTab.state || '{}').handout;
    return handout?.source ?? recall('assignment');
  }

  /** Jobs take turns, or an earlier assignment could be shown after a later one. @param {() => unknown} job */
  #attempt(job) {
    this.#lastJob = this.#lastJob.then(() => this.#activity.attempt(job));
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
    if (saved && !source) {
      this.#waiting = undefined;
      await this.#openBareAnswers(text, saved);
      return;
    }
    const edition = await readEdition({ source, student: NOBODY });
    const { owner, language } = edition.assignment;
    const author = owner ?? saved?.author ?? undefined;
    this.#waiting = undefined;
    if (saved && author) {
      await this.#openSavedAnswers(text, new Coursework(edition, author));
      return;
    }
    this.#show(edition, author);
    // The assignment's language is the page's, unless the student has chosen one.
    if (!recall('language') && !readLink().language && language !== 'en') speak(language);
  }

  /** A file without a copy of its exercises. @param {string} text @param {import('../common/protocol').SavedAnswers} saved */
  async #openBareAnswers(text, { title, author }) {
    const work = this.#work;
    if (!work || (title && title !== work.edition.assignment.title)) {
      throw new Error(title ? words('work.answers-to', title) : words('work.answers-alone'));
    }
    if (author && identityOf(author) !== identityOf(work.student)) {
      throw new Error(words('work.others-answers', fullNameOf(author)));
    }
    const report = takeAnswers(work, work.edition, await answersIn(work.edition, text));
    this.#exercises.refresh();
    this.#activity.say('good', ...report);
  }

  /** @param {string} text @param {Coursework} saved The work on the file's own copy of the exercises. */
  async #openSavedAnswers(text, saved) {
    const editions = await editionsFor(saved, this.#source);
    const answers = await answersIn(saved.edition, text);
    this.#showSaved(saved, editions, answers, takeAnswers(saved, saved.edition, answers));
  }

  /**
   * Shows the first edition with the file's answers, and offers the next.
   * @param {Coursework} saved @param {Edition[]} editions @param {string[]} answers @param {string[]} earlier What there is to report so far.
   */
  #showSaved(saved, [edition, ...others], answers, earlier = []) {
    this.#show(edition, saved.student);
    const report = new Set([
      ...earlier,
      ...takeAnswers(this.#work ?? saved, saved.edition, answers),
    ]);
    this.#exercises.refresh();
    const difference = differenceOf(edition, saved.edition);
    this.#activity.say(difference ? '' : 'good', ...report, ...(difference ? [difference] : []));
    if (!difference || others.length === 0) return;
    byId('assignment-status').append(
      button(words('work.show-copy'), () => this.#showSaved(saved, others, answers)),
    );
  }

  /** @param {Handout} handout @param {Student} [student] Whose it is, if not a roster's. */
  async #open(handout, student) {
    const edition = await readEdition(handout);
    this.#show(edition, edition.assignment.students[handout.student] ?? student);
  }

  /** @param {Edition} edition @param {Student} [student] */
  #show(edition, student) {
    const { handout, assignment } = edition;
    this.#edition = edition;
    this.#work = student && new Coursework(edition, student);
    this.#work?.begin();
    keep('assignment', handout.source);
    thisTab.state = JSON.stringify({ handout, student });
    byId('assignment-title').textContent = assignment.title || words('mode.assignment');
    byId('coursework').hidden = false;
    byId('assignment-intro').hidden = true;
    byId('variant').hidden = !student;
    say(byId('handed-in'), '');
    say(byId('versions'), '', ...(this.#work?.history ?? []));
    this.#identity.show(edition, student);
    this.#exercises.show(this.#work);
  }

  #clearWork() {
    const work = this.#work;
    if (!work || !confirm(words('work.confirm-clear', fullNameOf(work.student)))) return;
    const left = work.clear(work.hasOtherVersions && confirm(words('work.confirm-outdated')));
    keep('assignment', '');
    thisTab.state = '';
    this.#edition = this.#work = undefined;
    this.#exercises.show();
    byId('coursework').hidden = true;
    byId('assignment-intro').hidden = false;
    this.#activity.say(
      'good',
      words('work.cleared'),
      ...left.map((title) => words('work.left', title)),
    );
    byId('assignment-file').focus();
  }

  async #download() {
    if (!this.#work) return;
    const { student: author, answers, edition } = this.#work;
    const { students, exercises } = edition.assignment;
    const { text } = await checker.ask('answers', { ...edition.handout, author, answers });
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
