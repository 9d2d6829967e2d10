// An assignment's exercises: the state of each, and one at a time with its answer and a check.
import { button, byId, element, press, reasonOf, say } from '../common/dom.js';
import { checker } from '../common/engine.js';
import { isAllStored, keep, onChangeInOtherTab, recall } from '../common/storage.js';
import { words } from '../common/words.js';
import { addAnswerField } from './answer_fields.js';

/** @typedef {import('../common/protocol').Exercise} Exercise */
/** @typedef {import('../common/draft').Draft} Draft */

/** What the last check said, if the answer is still the same. @param {Draft} draft @returns {import('../common/protocol').Check | undefined} */
function checkOf(draft) {
  const { answer, check } = JSON.parse(recall(`${draft.key}:checked`) || '{}');
  return answer === draft.text ? check : undefined;
}

export class ExerciseView {
  /** @type {Exercise[]} */
  #exercises = [];
  /** @type {import('../common/protocol').Reveal} */
  #reveal = 'everything';
  /** @type {import('./coursework').Coursework | undefined} */
  #work;
  #current = 0;

  constructor() {
    onChangeInOtherTab((key) => {
      if (!this.#work) return;
      if (key === this.#work.draftOf(this.#exercises[this.#current]).key) this.refresh();
      else this.#showOverview();
    });
  }

  /** @param {import('./coursework').Coursework} [work] */
  show(work) {
    const isSame =
      work?.edition.handout === this.#work?.edition.handout &&
      work?.student === this.#work?.student;
    const { exercises = [], reveal = 'everything' } = work?.edition.assignment ?? {};
    this.#exercises = exercises;
    this.#reveal = reveal;
    this.#work = work;
    byId('exercises').replaceChildren(
      ...exercises.map(({ id, kind }, index) => {
        const card = button('', () => this.#showExercise(index), { value: String(index) });
        card.append(
          element('strong', {}, id),
          ' ',
          element('span', {}, words(`kind.${kind}`)),
          ' ',
          element('span', { class: 'state' }),
        );
        return card;
      }),
    );
    this.#showExercise(isSame ? this.#current : 0);
  }

  refresh() {
    this.#showExercise(this.#current);
  }

  #showOverview() {
    const work = this.#work;
    if (!work) return;
    const states = /** @type {NodeListOf<HTMLElement>} */ (
      byId('exercises').querySelectorAll('.state')
    );
    this.#exercises.forEach((exercise, index) => {
      const draft = work.draftOf(exercise);
      const check = this.#reveal === 'nothing' ? undefined : checkOf(draft);
      const state = check?.outcome ?? (draft.text.trim() ? 'begun' : 'blank');
      states[index].dataset.state = state;
      states[index].textContent = words(`state.${state}`);
    });
    const begun = work.answers.filter((answer) => answer.trim()).length;
    byId('progress').textContent = words(
      isAllStored() ? 'work.progress' : 'work.progress-unkept',
      begun,
      this.#exercises.length,
    );
  }

  /** @param {number} index */
  #showExercise(index) {
    const place = byId('exercise');
    place.replaceChildren();
    this.#current = index;
    if (!this.#work) return;
    const exercise = this.#exercises[index];
    const { id, points, reading, logicName, task } = exercise;
    const draft = this.#work.draftOf(exercise);
    const mark = element('div', { id: 'mark', class: 'feedback', role: 'status' });
    press(byId('exercises'), String(index));
    place.append(
      element('h3', { tabindex: '-1' }, words('work.exercise', id, points)),
      element('p', { class: 'formula statement' }, reading),
      element('p', { class: 'task' }, reading ? words('task.in-logic', logicName, task) : task),
    );
    const check = () => this.#check(index, draft, mark);
    const offer = this.#offerOf(this.#work.answerElsewhere(exercise), draft);
    place.append(offer);
    const onChange = () => {
      offer.remove();
      say(mark, '');
      this.#showOverview();
    };
    addAnswerField(place, exercise, draft, {
      reveal: this.#reveal,
      logicName,
      onChange,
      onFinish: check,
    });
    const actions = element('div', { class: 'row' });
    if (exercise.kind !== 'manual' && this.#reveal !== 'nothing')
      actions.append(button(words('work.check'), check));
    const goOn = () => {
      this.#showExercise(index + 1);
      place.querySelector('h3')?.focus();
    };
    if (index + 1 < this.#exercises.length) actions.append(button(words('work.next'), goOn));
    place.append(actions, mark);
    this.#showOverview();
  }

  /** @param {string} answer To the same exercise in another file, if any. @param {Draft} draft */
  #offerOf(answer, draft) {
    const take = () => {
      draft.replace(answer);
      this.refresh();
      byId('exercise').querySelector('h3')?.focus();
    };
    return element(
      'p',
      answer ? { class: 'soft' } : { hidden: '' },
      words('work.answered-elsewhere'),
      ' ',
      button(words('work.take-answer'), take, { class: 'quiet' }),
    );
  }

  /** @param {number} index @param {Draft} draft @param {HTMLElement} place */
  async #check(index, draft, place) {
    if (!this.#work) return;
    const { handout } = this.#work.edition;
    const answer = draft.text;
    if (!answer.trim()) {
      say(place, '', words('work.no-answer'));
      return;
    }
    const { kind, points } = this.#exercises[index];
    if (kind === 'table' && /(^|; )\?/m.test(answer)) {
      say(place, '', words('work.blank-cells'));
      return;
    }
    try {
      const check = await checker.ask('mark', { ...handout, exercise: index, answer });
      const { outcome, score, feedback } = check;
      keep(`${draft.key}:checked`, JSON.stringify({ answer, check }));
      const summary =
        score === undefined ? words(`check.${outcome}`) : words('work.score', score, points);
      if (answer === draft.text)
        say(place, outcome === 'right' ? 'good' : 'bad', summary, ...feedback);
      this.#showOverview();
    } catch (fault) {
      say(place, 'bad', reasonOf(fault));
    }
  }
}
