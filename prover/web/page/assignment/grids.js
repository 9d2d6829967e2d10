// A countermodel and a truth table as grids to click. Each keeps its answer as the text that a
// student could have typed, and gives nothing for a text that it would not have written itself.
import { button, element, scroller } from '../common/dom.js';
import { words } from '../common/words.js';
import { keyFigure } from '../tree/figures.js';

/** @typedef {import('../common/protocol').Grid} Grid */
/** A value by its position, or -1 for none. @typedef {number[]} Row */

const BLANK = '?';

/** @param {Grid} grid @param {string} advice @param {HTMLElement} table @param {Node[]} below */
function withKey({ key }, advice, table, ...below) {
  const sheet = element(
    'div',
    {},
    element('p', { class: 'soft' }, advice),
    scroller(words('work.grid'), table),
    ...below,
  );
  return element('div', { class: 'grid' }, sheet, keyFigure(key));
}

/** @param {Grid} grid @param {string} answer @param {(answer: string) => void} onAnswer */
export function valuesGrid(grid, answer, onAnswer) {
  const { formulas, values } = grid;
  /** @param {number} formula @param {number} value */
  const lineOf = (formula, value) => `${formulas[formula].written} = ${values[value].written}`;
  const given = answer.split('\n').filter(Boolean);
  const chosen = formulas.map((_, formula) =>
    values.findIndex((__, value) => given.includes(lineOf(formula, value))),
  );
  const lines = () =>
    chosen.flatMap((value, formula) => (value < 0 ? [] : [lineOf(formula, value)]));
  if (lines().length !== given.length) return undefined;
  /** @param {number} formula @param {number} value */
  const cell = (formula, value) => {
    const shown = values[value]?.shown ?? '–';
    const name =
      value < 0
        ? words('work.no-value', formulas[formula].shown)
        : `${formulas[formula].shown} = ${shown}`;
    const choice = element('input', {
      type: 'radio',
      name: `value-${formula}`,
      'aria-label': name,
    });
    choice.checked = chosen[formula] === value;
    choice.addEventListener('change', () => {
      chosen[formula] = value;
      onAnswer(lines().join('\n'));
    });
    return element(
      'td',
      {},
      element('label', { class: value < 0 ? 'chip none' : 'chip' }, choice, shown),
    );
  };
  const rows = formulas.map(({ shown }, formula) =>
    element(
      'tr',
      {},
      element('th', { scope: 'row' }, shown),
      ...[...values.keys(), -1].map((value) => cell(formula, value)),
    ),
  );
  return withKey(
    grid,
    words('work.values-advice'),
    element('table', { class: 'choices' }, element('tbody', {}, ...rows)),
  );
}

/** @param {Grid} grid @param {Row[]} rows */
function textOfTable({ formulas, values }, rows) {
  const lines = rows
    .filter((row) => row.some((value) => value >= 0))
    .map((row) => row.map((value) => values[value]?.written ?? BLANK).join('; '));
  return lines.length > 0
    ? [formulas.map(({ written }) => written).join('; '), ...lines].join('\n')
    : '';
}

/** @param {Grid} grid @param {string} answer @param {(answer: string) => void} onAnswer */
export function tableGrid(grid, answer, onAnswer) {
  const { formulas, values } = grid;
  /** @param {string[]} cells @returns {Row} */
  const rowOf = (cells) =>
    formulas.map((_, column) => values.findIndex(({ written }) => written === cells[column]));
  const rows = answer
    .trim()
    .split('\n')
    .slice(1)
    .map((line) => rowOf(line.split('; ')));
  if (textOfTable(grid, rows) !== answer.trim()) return undefined;
  if (rows.length === 0) rows.push(rowOf([]));
  const body = element('tbody');
  /** @param {number} place @param {Row[]} added @param {number} removed */
  const splice = (place, removed, ...added) => {
    rows.splice(place, removed, ...added);
    onAnswer(textOfTable(grid, rows));
    body.replaceChildren(...rows.map(rowElement));
    (body.children[Math.min(place, rows.length - 1)]?.querySelector('button') ?? add).focus();
  };
  /** @param {Row} row @param {number} place */
  const rowElement = (row, place) => {
    const cells = row.map((_, column) => {
      const show = () => {
        cell.textContent = values[row[column]]?.shown ?? BLANK;
        cell.setAttribute(
          'aria-label',
          words('work.cell', place + 1, formulas[column].shown, cell.textContent),
        );
      };
      const cell = button(
        '',
        () => {
          row[column] = (row[column] + 1) % values.length;
          show();
          onAnswer(textOfTable(grid, rows));
        },
        { class: 'formula' },
      );
      show();
      return element('td', {}, cell);
    });
    const copy = button(words('work.copy'), () => splice(place + 1, 0, [...row]), {
      class: 'quiet',
      'aria-label': words('work.copy-row', place + 1),
    });
    const remove = button(words('work.remove'), () => splice(place, 1), {
      class: 'quiet',
      'aria-label': words('work.remove-row', place + 1),
    });
    return element('tr', {}, ...cells, element('td', {}, copy, remove));
  };
  const add = button(words('work.add-row'), () => splice(rows.length, 0, rowOf([])));
  body.append(...rows.map(rowElement));
  const headings = formulas.map(({ shown }) => element('th', { scope: 'col' }, shown));
  const table = element(
    'table',
    { class: 'cells' },
    element('thead', {}, element('tr', {}, ...headings, element('td'))),
    body,
  );
  return withKey(grid, words('work.table-advice'), table, element('div', { class: 'row' }, add));
}
