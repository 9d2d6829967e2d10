// One answer beside its tree and paratab's reasons, with a form for the instructor's mark.
import { button, element, scroller } from '../common/dom.js';
import { calculusOf, problemOf, checker } from '../common/engine.js';
import { words } from '../common/words.js';
import { TreeView } from '../tree/tree_view.js';

/** @typedef {import('../common/protocol').ClassAnswer} ClassAnswer */
/** @typedef {import('../common/protocol').HandMark} HandMark */
/** @typedef {(mark: import('../common/protocol').GivenMark) => Promise<void>} OnMark */

/** A touch screen does not always report a second tap as part of a double click. */
const DOUBLE_TAP_MS = 500;

/** What was typed on each answer's card, and is not yet a mark. @type {Map<string, {score: string, comment: string}>} */
const unfinished = new Map();

/** The tableau as paratab read it, if it read one. @param {HTMLElement} place @param {ClassAnswer} answer */
async function drawTree(place, { exercise, typed: work }) {
  if (exercise.kind !== 'tableau' || !work) return;
  const review = await checker
    .ask('review', { ...problemOf(exercise), ...calculusOf(exercise), work, reveal: 'everything' })
    .catch(() => undefined);
  if (!place.isConnected) return;
  if (!review?.lesson) {
    place.append(element('p', { class: 'soft' }, words('card.no-tree')));
    return;
  }
  const tree = new TreeView({});
  place.append(element('div', { class: 'stage' }, tree.root));
  tree.show(review.lesson.svg);
}

/** @param {ClassAnswer} answer @param {OnMark} onMark @param {boolean} followsMark */
function markForm({ exercise, authors, typed, doubt, score: provisional }, onMark, followsMark) {
  const [earlier] = authors[0].marks;
  const card = JSON.stringify([exercise.id, exercise.problem, authors[0].name, typed]);
  const start = unfinished.get(card) ?? earlier;
  // A field of the type number would drop the comma of 0,3.
  const score = element('input', {
    type: 'text',
    name: 'score',
    inputmode: 'decimal',
    autocomplete: 'off',
    required: '',
    value: start?.score ?? '',
  });
  const comment = element('input', { type: 'text', value: start?.comment ?? '' });
  const together = element('input', { type: 'checkbox' });
  // Overruling is about one student, and marks that differ are not made equal by accident.
  together.checked =
    doubt !== '' && authors.every(({ marks }) => marks[0]?.score === earlier?.score);
  let isMarking = false;
  /** @param {string} [given] None takes the mark back. */
  const mark = async (given) => {
    if (isMarking) return;
    isMarking = true;
    unfinished.delete(card);
    const students = authors
      .slice(0, together.checked ? Infinity : 1)
      .map(({ student }) => student);
    await onMark({ students, score: given, comment: comment.value.trim() });
    isMarking = false;
  };
  const accept = button(words('card.accept', Number(provisional)), () => mark(provisional));
  accept.disabled = followsMark;
  setTimeout(() => (accept.disabled = false), DOUBLE_TAP_MS);
  const others = authors.slice(1).map(({ name }) => name);
  const form = element(
    'form',
    { class: 'marking' },
    others.length > 0
      ? element(
          'label',
          { class: 'together' },
          together,
          words('card.together', others.length, others.join('; ')),
        )
      : '',
    element(
      'div',
      { class: 'row' },
      element('label', {}, words('card.score', exercise.points), ' ', score),
      element('label', { class: 'comment' }, words('card.comment'), ' ', comment),
    ),
    element(
      'div',
      { class: 'row' },
      element('button', { class: 'primary' }, words('card.mark')),
      provisional ? accept : '',
      earlier ? button(words('card.unmark'), () => mark()) : '',
    ),
  );
  form.addEventListener('input', () =>
    unfinished.set(card, { score: score.value, comment: comment.value }),
  );
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    mark(score.value);
  });
  return form;
}

/** A mark that was given to another answer of this student. @param {HandMark} mark */
function outdatedMark({ answer, score, comment }) {
  return element(
    'details',
    { class: 'outdated' },
    element('summary', {}, words('card.outdated', [score, comment].filter(Boolean).join(', '))),
    answer.trim()
      ? scroller(words('card.earlier-answer'), element('pre', {}, answer))
      : element('p', { class: 'soft' }, words('card.no-earlier-answer')),
  );
}

/** @param {ClassAnswer} answer */
function standingOf({ doubt, score, outdated, authors }) {
  if (doubt) return words('card.doubt', doubt);
  if (!score) return words('card.not-graded');
  const waits = outdated.some((mark) => mark.score) && !authors[0].marks[0]?.score;
  return waits ? words('card.changed') : words('card.final');
}

/**
 * @param {HTMLElement} place
 * @param {ClassAnswer} answer
 * @param {OnMark} onMark
 * @param {boolean} followsMark Whether it takes the place of an answer that was just marked.
 */
export function showAnswerCard(place, answer, onMark, followsMark) {
  const { exercise, authors, reasons, outdated } = answer;
  const drawing = element('div');
  const typed = answer.typed
    ? scroller(words('card.answer'), element('pre', {}, answer.typed))
    : element('p', { class: 'soft' }, words('card.no-answer'));
  const findings = element(
    'div',
    { class: 'feedback' },
    element('p', {}, standingOf(answer)),
    ...reasons.map((reason) => element('p', { class: 'soft' }, reason)),
    ...outdated.map(outdatedMark),
  );
  place.replaceChildren(
    element('h3', {}, words('card.title', exercise.id, authors[0].name)),
    element(
      'p',
      {},
      element('span', { class: 'formula' }, exercise.reading),
      ' ',
      element(
        'span',
        { class: 'soft' },
        exercise.reading
          ? words('task.in-logic', exercise.logicName, exercise.task)
          : exercise.task,
      ),
    ),
    element(
      'div',
      { class: exercise.kind === 'tableau' ? 'halves' : '' },
      element('div', {}, typed, findings, markForm(answer, onMark, followsMark)),
      drawing,
    ),
  );
  drawTree(drawing, answer);
}
