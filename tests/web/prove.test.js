import assert from 'node:assert/strict';
import { statSync } from 'node:fs';
import { test } from 'node:test';
import { click, downloadBy, expectText, linesWith, linkTo, native, pageTest } from './browser.js';
import { FOUR, saved } from './course.js';

const DOUBLE_NEGATION = { problem: '~~p -> p' };

async function prove(page, problem) {
  await page.fill('#problem', problem);
  await page.press('#problem', 'Enter');
}

/** More pigeons than holes: unsatisfiable, and far too hard for a tableau. */
function pigeonholes(holes) {
  const upTo = (count) => [...Array(count).keys()];
  const somewhere = upTo(holes + 1).map((bird) =>
    upTo(holes)
      .map((hole) => `p${bird}x${hole}`)
      .join(' | '),
  );
  const alone = upTo(holes).flatMap((hole) =>
    upTo(holes + 1).flatMap((bird) =>
      upTo(bird).map((other) => `~p${bird}x${hole} | ~p${other}x${hole}`),
    ),
  );
  return `${[...somewhere, ...alone].join(', ')} |- q`;
}

test('the page is at most 3 MB', () => {
  assert.ok(statSync(process.env.PARATAB_PAGE).size <= 3_000_000);
});

pageTest('a proof is found, and its lines say where they come from', {}, async (page) => {
  await prove(page, '~~p -> p');
  await expectText(page, '#verdict', /^valid$/);
  await expectText(page, '#reading', /¬¬p → p/);
  await page.hover('[data-line="2"]');
  assert.deepEqual(await linesWith(page, 'cited'), [1]);
  await expectText(page, '.why .rule', /^F\(A → B\)T\(A\)F\(B\)t\(A\)F\(B\)$/);
  await expectText(page, '.why', /Here A is ¬¬p, B is p/);
  assert.deepEqual(await page.locator('.why mark').allTextContents(), ['F', 'F']);
  await page.locator('.closed').first().hover();
  assert.equal((await linesWith(page, 'clashing')).length, 2);
  await expectText(page, '.why', /F\(p\) \(line 3\) and t\(p\) \(line 5\) cannot hold together/);
});

pageTest('an invalid problem has a countermodel, a truth table and rules', {}, async (page) => {
  await prove(page, 'p |- ~~p');
  await expectText(page, '#verdict', /^invalid$/);
  await expectText(page, '#model', /Countermodel.*p = t.*¬p = T/);
  await click(page, 'Truth table');
  await expectText(page, 'tr.marked', /^refutestTF$/);
  await expectText(page, 'thead', /^premisep¬pconclusion¬¬p$/);
  assert.equal(await page.locator('.truth tbody tr').count(), 5);
  await click(page, 'Rules');
  await expectText(page, '.sheet', /Derived rules/);
});

pageTest('a syntax error is marked as it is typed', DOUBLE_NEGATION, async (page) => {
  await expectText(page, '#verdict', /^valid$/);
  await page.fill('#problem', '¬p ∧ ) q');
  await expectText(page, '#reading', /^Column 6: /);
  assert.equal(await page.textContent('#reading mark'), ')');
  assert.equal(await page.textContent('#verdict'), '');
});

pageTest('symbols go in at the cursor, and examples run', {}, async (page) => {
  await page.fill('#problem', 'pq');
  await page.press('#problem', 'ArrowLeft');
  await click(page, 'implies');
  await expectText(page, '#reading', /Read as p → q/);
  await click(page, 'One level up');
  await expectText(page, '#result h2', /^invalid in C2/);
});

pageTest(
  'a shared link opens with its result',
  { logic: 'c_2', problem: 'p^1, p, ~p |- q' },
  async (page) => {
    await expectText(page, '#result h2', /^invalid in C2/);
    await page.selectOption('#logic', 'C1');
    await expectText(page, '#result h2', /^valid in C1/);
    assert.match(page.url(), /#logic=C1&problem=p%5E1%2C%20p/);
    await page.goto(linkTo({ logic: 'LP', rules: 'compact', problem: 'p, p -> q |- q' }));
    await expectText(page, '#result h2', /in LP/);
    assert.equal(await page.inputValue('#rules'), 'compact');
  },
);

pageTest('markup in a link stays text', { problem: '<img src=x>' }, async (page) => {
  await expectText(page, '#reading .excerpt', /<img src=x>/);
  await page.goto(linkTo({ logic: '<img src=x>', problem: 'p' }));
  await expectText(page, '#reading', /no logic '<img src=x>'/);
  assert.equal(await page.locator('img').count(), 0);
});

pageTest(
  'a long search can be cancelled',
  { logic: 'CPL', problem: pigeonholes(12) },
  async (page) => {
    await page.waitForSelector('#busy');
    await click(page, 'Cancel');
    await expectText(page, '#status', /cancelled/);
    assert.equal(await page.textContent('#verdict'), '');
    await prove(page, 'p | ~p');
    await expectText(page, '#verdict', /^valid$/);
    assert.equal(await page.isVisible('#busy'), false);
  },
);

pageTest('brackets past the limit are refused, and the page goes on', {}, async (page) => {
  await prove(page, `${'('.repeat(100_001)}p${')'.repeat(100_001)}`);
  await expectText(page, '#reading', /brackets/);
  await prove(page, 'p -> p');
  await expectText(page, '#verdict', /^valid$/);
});

pageTest(
  'a large tree starts folded, fits legibly, stays as it was left, and offers the compact proof',
  { logic: 'C3', problem: '~(p & q) |- ~p | ~q' },
  async (page) => {
    await page.waitForSelector('.folded');
    const all = await page.locator('[data-line]').count();
    assert.ok((await page.locator('[data-line]:visible').count()) < all / 4);
    await click(page, 'Unfold all');
    assert.equal(await page.locator('[data-line]:visible').count(), all);
    await click(page, 'Fit');
    const left = await page.locator('[data-line]:visible').count();
    assert.ok((await page.locator('[data-line="1"]').boundingBox()).height > 10 && left < all);
    await click(page, 'Rules');
    await click(page, 'Tableau');
    assert.equal(await page.locator('[data-line]:visible').count(), left);
    await page.click('#shorter button');
    await expectText(page, '#verdict-detail', /of \d\d? lines/);
    assert.equal(await page.inputValue('#rules'), 'compact');
  },
);

pageTest('a tree zooms, pans and folds', DOUBLE_NEGATION, async (page) => {
  const width = async () => (await page.locator('.pane > svg').boundingBox()).width;
  const whole = await width();
  await page.locator('.fork').nth(1).click();
  assert.equal(await page.locator('[data-line]:visible').count(), 7);
  assert.ok((await width()) < whole);
  await page.locator('.fork').nth(1).click();
  assert.equal(await page.locator('[data-line]:visible').count(), 11);
  for (let i = 0; i < 5; i += 1) await click(page, 'Zoom in');
  assert.ok((await width()) > 2.5 * whole);
  const scrolled = () => page.locator('.pane').evaluate((pane) => pane.scrollLeft);
  const before = await scrolled();
  await page.hover('.pane');
  await page.mouse.down();
  await page.mouse.move(0, 300, { steps: 3 });
  await page.mouse.up();
  assert.ok((await scrolled()) > before);
});

pageTest(
  'SVG and LaTeX are those of the program',
  DOUBLE_NEGATION,
  async (page) => {
    const written = (format) =>
      native(['prove', '--rules', 'derived', '--format', format, DOUBLE_NEGATION.problem]);
    assert.deepEqual(await downloadBy(page, 'Save SVG'), {
      name: 'tableau.svg',
      text: written('svg'),
    });
    for (const format of ['forest', 'prooftrees', 'bussproofs']) {
      await click(page, `Copy LaTeX (${format})`);
      await expectText(page, '#exported', new RegExp(`Copied.*${format}`));
      assert.equal(await page.evaluate('navigator.clipboard.readText()'), written(format));
    }
  },
  { permissions: ['clipboard-read', 'clipboard-write'] },
);

pageTest('exports are of the view on show', DOUBLE_NEGATION, async (page) => {
  await click(page, 'Truth table');
  assert.equal(
    (await downloadBy(page, 'Save CSV')).text,
    native(['table', '--format', 'csv', DOUBLE_NEGATION.problem]),
  );
  await click(page, 'Rules');
  assert.equal((await downloadBy(page, 'Save JSON')).text, native(['rules', '--format', 'json']));
});

pageTest(
  'Back and Forward go through results, and the link follows the text',
  DOUBLE_NEGATION,
  async (page) => {
    await expectText(page, '#verdict', /^valid$/);
    await page.fill('#problem', '');
    await page.locator('#problem').pressSequentially('p |- q');
    await click(page, 'Copy the link');
    await expectText(page, '#link-copied', /Copied/);
    assert.match(await page.evaluate('navigator.clipboard.readText()'), /problem=p%20%7C-%20q$/);
    await page.press('#problem', 'Enter');
    await expectText(page, '#verdict', /^invalid$/);
    await page.goBack();
    await expectText(page, '#verdict', /^valid$/);
    await page.goForward();
    await expectText(page, '#verdict', /^invalid$/);
  },
  { permissions: ['clipboard-read', 'clipboard-write'] },
);

pageTest(
  'controls stay where they are on a phone',
  DOUBLE_NEGATION,
  async (page) => {
    const topOf = (selector) => page.locator(selector).evaluate((part) => part.offsetTop);
    const [symbols, zoom] = [await topOf('#symbols'), await topOf('.zoom')];
    await click(page, 'Zoom in');
    await click(page, 'Fit');
    assert.equal(await topOf('.zoom'), zoom);
    await page.fill('#problem', 'p & )');
    await expectText(page, '#reading', /^Column/);
    assert.equal(await topOf('#symbols'), symbols);
  },
  { viewport: { width: 360, height: 740 } },
);

pageTest(
  'nothing overflows a phone',
  { logic: 'C2', problem: '~(p & q) |- ~p | ~q' },
  async (page) => {
    for (const mode of ['Prove', 'Practise']) {
      await page.locator('#modes').getByText(mode).click();
      await page.waitForSelector('.pane > svg:visible');
      assert.equal(await page.evaluate('document.documentElement.scrollWidth'), 360);
    }
  },
  { viewport: { width: 360, height: 740 } },
);

pageTest('a proof can be stepped through', { problem: 'p |- p' }, async (page) => {
  await expectText(page, '.why', /^The premises became implications.* p → p is valid/);
  await click(page, 'Step through');
  const counts = [];
  for (let step = 0; step < 4; step += 1) {
    counts.push(await page.locator(':is([data-line], .closed):visible').count());
    if (step < 3) await click(page, 'Next step');
  }
  assert.deepEqual(counts, [1, 5, 6, 7]);
  await click(page, 'Full screen');
  await page.waitForSelector('.stage:fullscreen .key');
});

pageTest(
  'indices and rule names are typeset',
  { logic: 'C2', problem: 't0(p^1), t0(p)' },
  async (page) => {
    await expectText(page, '.pane', /t₁\(p\)t₀\(A¹\) 1/);
    await page.hover('[data-line="3"]');
    await expectText(page, '.why .rule', /^t₀\(A¹\)t₁\(A\)$/);
    await click(page, 'Rules');
    await expectText(page, '.sheet', /where r ≥ 2/);
    assert.doesNotMatch(await page.textContent('.sheet'), /\^|t\[|t\d|\bn\b/);
  },
);

pageTest(
  'a tree opens on its open branch',
  { logic: 'C3', problem: '(p & q) & (r & s) |- ~~s' },
  async (page) => {
    const [end, pane] = [
      await page.locator('.pane .open').boundingBox(),
      await page.locator('.pane').boundingBox(),
    ];
    assert.ok(
      end.x > pane.x &&
        end.x < pane.x + pane.width &&
        end.y > pane.y &&
        end.y < pane.y + pane.height,
    );
  },
  { viewport: { width: 360, height: 600 } },
);

pageTest(
  'a logic file is opened, kept, and refused with its line',
  { problem: 'p |- p' },
  async (page) => {
    await page.setInputFiles(
      '#logic-file',
      saved('faulty.logic', 'logic X\nvalues T F\ndesignated U\n'),
    );
    await expectText(page, '#logic-status', /^Line 3 of faulty\.logic: /);
    await page.setInputFiles('#logic-file', FOUR);
    const expected = native([
      'prove',
      '--logic',
      FOUR,
      '--rules',
      'derived',
      '--format',
      'json',
      'p |- p',
    ]);
    await expectText(page, '#verdict-detail', new RegExp(`^in ${JSON.parse(expected).logic},`));
    await page.reload();
    assert.equal((await downloadBy(page, 'Save JSON')).text, expected);
  },
);

pageTest(
  'the page speaks Portuguese, by choice or by the browser’s',
  { problem: 'p |- q' },
  async (page) => {
    await expectText(page, '#result h2', /^inválido em C1/);
    await expectText(page, '.why', /^As premissas viraram implicações/);
    await page.selectOption('#language', 'en');
    await page.reload();
    await expectText(page, '#result h2', /^invalid in C1/);
  },
  { locale: 'pt-BR' },
);

pageTest(
  'a recovery and a grid are those of the program',
  { problem: 'p -> q |- ~q -> ~p' },
  async (page) => {
    await click(page, 'Recovery');
    await expectText(page, '.sets', /^∘q$/);
    assert.equal(
      (await downloadBy(page, 'Save JSON')).text,
      native(['recover', '--format', 'json', 'p -> q |- ~q -> ~p']),
    );
    await click(page, 'Other logics');
    await page.getByLabel('More laws').fill('Gentle: p^(n), p, ~p |- q');
    await click(page, 'Compare');
    await expectText(page, '.laws', /Gentlep\(n\), p, ¬p ⊢ q✓✓✓/);
    assert.equal(
      (await downloadBy(page, 'Save CSV')).text,
      native(
        ['compare', '--grid', '--countermodels', '--format', 'csv', '-f', '-'],
        'p -> q |- ~q -> ~p\nGentle: p^(n), p, ~p |- q\n',
      ),
    );
  },
);

const PARITY = `${[...'abcdefghijklmnabcdefghijklmn'].join(' <-> (')}${')'.repeat(27)}`;

pageTest(
  'a long tree offers lemmas, which are shown one at a time',
  { problem: PARITY, rules: 'compact' },
  async (page) => {
    await page.getByRole('button', { name: /With lemmas/ }).click();
    await page.waitForSelector('#tableau-shown');
    await page.selectOption('#tableau-shown', 'Lemma 100');
    await expectText(page, '.pane > svg', /by Lemma \d/);
    await page.selectOption('#tableau-shown', 'Lemma 1');
    await page.locator('.pane > svg', { hasText: 'by Lemma' }).waitFor({ state: 'detached' });
    await page.hover('[data-line="1"]');
    await expectText(page, '.why', /A lemma supposes/);
    const { text } = await downloadBy(page, 'Save JSON');
    assert.match(native(['check', '-'], text), /^Accepted/);
  },
);

pageTest(
  'a modal countermodel is a table and a diagram of worlds',
  { problem: '[]p -> [][]p', logic: 'KT', rules: 'compact' },
  async (page) => {
    await expectText(page, '#verdict', /^invalid$/);
    await expectText(page, '.worlds svg', /w₀.*w₁.*w₂/s);
    await expectText(page, '.worlds ~ * table', /□ptFF/);
    const { text } = await downloadBy(page, 'Save JSON');
    assert.match(native(['check', '-'], text), /^Accepted/);
  },
);

pageTest(
  'an intuitionistic proof explains its necessitation',
  { problem: '~~(p | ~p)', logic: 'IPL', rules: 'compact' },
  async (page) => {
    await expectText(page, '#verdict', /^valid$/);
    await expectText(page, '.pane > svg', /nec\., Lemma 2/);
    await page.locator('.closed').first().hover();
    await expectText(page, '.why', /Lemma 2/);
  },
);
