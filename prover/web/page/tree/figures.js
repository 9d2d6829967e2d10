// Rules, the connectives' tables and the key to the labels, typeset.
import { element, scroller } from '../common/dom.js';
import { words } from '../common/words.js';

const [LOWERED, RAISED, END] = ['\x01', '\x02', '\x03'];

/** @param {string} text With the core's marks around its indices. */
export function typeset(text) {
  return text.split(END).flatMap((piece) => {
    const mark = piece.includes(LOWERED) ? LOWERED : RAISED;
    const [before, index] = piece.split(mark);
    if (index === undefined) return [before];
    return [before, element(mark === LOWERED ? 'sub' : 'sup', {}, index.replaceAll('-', '−'))];
  });
}

/** The premises above a line, and the branches side by side below it. @param {import('../common/protocol').Rule} rule */
export function ruleFigure({ premises, branches, where }) {
  /** @param {string[]} lines */
  const stack = (lines) =>
    element('div', {}, ...lines.map((line) => element('div', {}, ...typeset(line))));
  const condition = where.replaceAll('<=', '≤').replaceAll('>=', '≥').replaceAll('-', '−');
  return element(
    'div',
    { class: 'rule formula' },
    stack(premises),
    element(
      'div',
      { class: 'conclusions' },
      ...(branches.length > 0 ? branches : [['×']]).map(stack),
    ),
    condition ? element('div', { class: 'soft' }, words('figure.where', condition)) : '',
  );
}

/** @param {import('../common/protocol').ConnectiveTable} table */
export function tableFigure({ head, letter, columns, rows, arguments: count, marked = [] }) {
  let entry = 0;
  /** @param {string} text @param {number} place */
  const cell = (text, place) => {
    if (place < count) return element('th', { scope: 'row' }, text);
    entry += 1;
    return element('td', {}, marked[entry - 1] ? element('mark', {}, text) : text);
  };
  /** @param {string} text */
  const heading = (text, colspan = 1) =>
    element('th', { scope: 'col', colspan: String(colspan) }, text);
  const headings =
    columns.length > 0
      ? [heading(head, count), ...columns.map((column) => heading(column))]
      : [...(count > 0 ? [heading(letter)] : []), heading(head)];
  return element(
    'table',
    { class: count > 0 ? 'connective' : 'connective constant' },
    element('thead', {}, element('tr', {}, ...headings)),
    element('tbody', {}, ...rows.map((row) => element('tr', {}, ...row.map(cell)))),
  );
}

/** @param {import('../common/protocol').Key} key */
export function keyFigure(key) {
  const entries = key.flatMap(({ label, meaning }) => [
    element('dt', { class: 'formula' }, label),
    element('dd', {}, meaning),
  ]);
  return element(
    'div',
    { class: 'key' },
    element('p', { class: 'heading' }, words('figure.key')),
    element('dl', {}, ...entries),
  );
}

/** A step's rule beside its table, and what its letters stand for. @param {import('../common/protocol').Explanation} step */
export function stepFigures({ rule, table, letters = [] }) {
  if (!rule) return [];
  const meanings = letters.map(([letter, formula]) => words('lesson.letter', letter, formula));
  return [
    element('div', { class: 'figures' }, ruleFigure(rule), table ? tableFigure(table) : ''),
    element('p', { class: 'soft' }, words('lesson.letters', meanings.join(', '))),
  ];
}

/** @param {import('../common/protocol').Axioms} axioms */
export function axiomsFigure(axioms) {
  const entries = axioms.flatMap(([name, schema]) => [
    element('dt', {}, name),
    element('dd', { class: 'formula' }, ...typeset(schema)),
  ]);
  return element('dl', { class: 'axioms' }, ...entries);
}

/** All of a logic's tables, rules and axioms. @param {import('../common/protocol').Sheet} sheet */
export function sheetFigure({ key, abbreviations, tables, sections, note, axioms }) {
  /** @param {string} title @param {Node[]} figures */
  const part = (title, figures) => [
    element('h3', {}, title),
    element('div', { class: 'figures' }, ...figures),
  ];
  const shorthand = element(
    'ul',
    { class: 'values soft' },
    ...abbreviations.map((line) => element('li', {}, line)),
  );
  return scroller(
    words('view.rules'),
    element(
      'div',
      { class: 'sheet' },
      element('div', { class: 'halves' }, keyFigure(key), shorthand),
      ...part(words('figure.tables'), tables.map(tableFigure)),
      element('p', { class: 'soft' }, words('figure.about-tables')),
      ...sections.flatMap(({ title, rules }) => part(title, rules.map(ruleFigure))),
      element('p', { class: 'soft' }, note),
      ...(axioms.length > 0 ? part(words('figure.axioms'), [axiomsFigure(axioms)]) : []),
    ),
  );
}
