// What must be consistent for a problem to hold, and a grid of laws by logics.
import { button, element, reasonOf, scroller, VERBATIM } from '../common/dom.js';
import { keep, recall } from '../common/storage.js';
import { words } from '../common/words.js';
import { typeset } from '../tree/figures.js';

const SIGNS = { holds: '✓', fails: '✗', unknown: '?', unstated: '–' };

/** The laws that stand in the grid below the problem, one to a line. */
export const furtherLaws = () => recall('laws');

/** @param {import('../common/protocol').Recovery} recovery */
export function recoveryParts({ verdict, sets, remarks }) {
  return [
    element('p', { class: 'soft' }, words('survey.about-recovery')),
    element('p', {}, words('survey.verdict', verdict)),
    element(
      'ul',
      { class: 'sets' },
      ...sets.map((set) => element('li', { class: 'formula' }, set.join(', '))),
    ),
    ...remarks.map((remark) => element('p', { class: 'soft' }, remark)),
  ];
}

/** @param {import('../common/protocol').LawGrid} grid */
function gridParts({ logics, rows, notes, remarks }) {
  const body = rows.map(({ name, law, cells }) =>
    element(
      'tr',
      {},
      element(
        'th',
        { scope: 'row' },
        name ? element('span', { class: 'role' }, name) : '',
        ...typeset(law),
      ),
      ...cells.map(({ sign, note, isPartial }) =>
        element(
          'td',
          { 'data-tone': sign === 'holds' ? 'good' : '' },
          element('span', { role: 'img', 'aria-label': words(`sign.${sign}`) }, SIGNS[sign]),
          element('sup', {}, `${isPartial ? '*' : ''}${note || ''}`),
        ),
      ),
    ),
  );
  const headings = element(
    'tr',
    {},
    element('td'),
    ...logics.map((logic) => element('th', { scope: 'col' }, logic)),
  );
  const table = element(
    'table',
    { class: 'laws' },
    element('thead', {}, headings),
    element('tbody', {}, ...body),
  );
  return [
    scroller(words('view.grid'), table),
    ...remarks.map((remark) => element('p', { class: 'soft' }, remark)),
    ...(notes.length > 0
      ? [element('p', { class: 'heading' }, words('survey.countermodels'))]
      : []),
    element(
      'ol',
      { class: 'sets' },
      ...notes.map((note) => element('li', { class: 'formula' }, note)),
    ),
  ];
}

/** @param {(laws: string) => Promise<import('../common/protocol').LawGrid>} compare */
export async function lawGridParts(compare) {
  const place = element('div');
  const laws = element(
    'textarea',
    { rows: '3', wrap: 'off', placeholder: 'explosion: p, ~p |- q', ...VERBATIM },
    furtherLaws(),
  );
  const show = async () => {
    place.replaceChildren(
      ...(await compare(laws.value).then(gridParts, (fault) => [
        element('p', { 'data-tone': 'bad' }, reasonOf(fault)),
      ])),
    );
  };
  laws.addEventListener('input', () => keep('laws', laws.value));
  await show();
  return [
    place,
    element('label', {}, words('survey.more-laws'), laws),
    element('div', { class: 'row' }, button(words('survey.compare'), show)),
  ];
}
