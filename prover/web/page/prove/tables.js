// Countermodels and truth tables as HTML.
import { element, scroller } from '../common/dom.js';
import { words } from '../common/words.js';

/** @param {import('../common/protocol').ModelRow[]} rows @param {boolean} explained */
function valueList(rows, explained) {
  const items = rows.map(({ formula, value, meaning }) =>
    element(
      'li',
      {},
      element('span', { class: 'formula' }, `${formula} = ${value}`),
      explained ? element('span', { class: 'soft' }, ` ${meaning}`) : '',
    ),
  );
  return element('ul', { class: 'values' }, ...items);
}

/** @param {import('../common/protocol').Worlds} worlds */
function worldParts({ names, rows, svg, note }) {
  const heading = element(
    'tr',
    {},
    element('td'),
    ...names.map((name) => element('th', { scope: 'col' }, name)),
  );
  const body = rows.map(([formula, ...values]) =>
    element(
      'tr',
      {},
      element('th', { scope: 'row' }, formula),
      ...values.map((value) => element('td', {}, value)),
    ),
  );
  const table = element(
    'table',
    { class: 'truth by-world' },
    element('thead', {}, heading),
    element('tbody', {}, ...body),
  );
  const picture = new DOMParser().parseFromString(svg, 'image/svg+xml').querySelector('.paratab');
  for (const part of picture?.querySelectorAll('style, .ground') ?? []) part.remove();
  const diagram = picture ? [element('div', { class: 'worlds' }, document.adoptNode(picture))] : [];
  return [
    ...diagram,
    element('p', { class: 'soft' }, note),
    scroller(words('prove.worlds'), table),
  ];
}

/** @param {import('../common/protocol').Model} model */
export function modelParts({ title, decisive, others, notes, worlds }) {
  const rest = element(
    'details',
    {},
    element('summary', {}, words('latex.others')),
    valueList(others, false),
  );
  return [
    element('h3', {}, title),
    valueList(decisive, true),
    ...(others.length > 0 && !worlds ? [rest] : []),
    ...(worlds ? worldParts(worlds) : []),
    ...notes.map((note) => element('p', { class: 'soft' }, note)),
  ];
}

/** @param {import('../common/protocol').TruthTable} table */
export function truthTableParts({ columns, rows, mark, caveat }) {
  const headings = columns.map(({ formula, role }) =>
    element('th', { scope: 'col' }, element('span', { class: 'role' }, role), formula),
  );
  const body = element('tbody');
  for (const { values, firstNew, marked, struck } of rows) {
    const cells = values.map((value, column) =>
      element('td', column < firstNew ? { class: 'repeated' } : {}, value),
    );
    body.append(
      element(
        'tr',
        marked || struck ? { class: marked ? 'marked' : 'struck' } : {},
        element('td', { class: 'role' }, marked ? mark : struck),
        ...cells,
      ),
    );
  }
  const table = element(
    'table',
    { class: 'truth' },
    element('thead', {}, element('tr', {}, element('td'), ...headings)),
    body,
  );
  return [
    element(
      'p',
      { class: 'soft' },
      words('prove.rows', rows.filter(({ struck }) => !struck).length),
    ),
    ...(caveat ? [element('p', { class: 'caveat' }, caveat)] : []),
    scroller(words('view.table'), table),
  ];
}
