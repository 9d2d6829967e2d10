import assert from 'node:assert/strict';
import { click, downloadBy, expectText, native, pageTest } from './browser.js';
import { answer, begin, exercise, gradeDownload, MODE, saved } from './course.js';

const PROBLEM = '~(p & q) |- ~p | ~q';

pageTest(
  'a derivation and its files are those of the program',
  { problem: PROBLEM },
  async (page) => {
    await click(page, 'Derivation');
    for (const options of [[], ['--pure']]) {
      if (options.length > 0) await page.getByLabel('Only premises').check();
      const derive = (format) => native(['derive', ...options, '--format', format, PROBLEM]);
      const count = JSON.parse(derive('json')).derivation.length;
      await expectText(
        page,
        `.derivation tr:nth-child(${count}):last-child`,
        /^\d+¬p ∨ ¬q(cases|MP) /,
      );
      for (const [label, format, name] of [
        ['Save Lean', 'lean', 'derivation.lean'],
        ['Save Coq', 'coq', 'derivation.v'],
        ['Save JSON', 'json', 'derivation.json'],
      ]) {
        const file = await downloadBy(page, label);
        assert.deepEqual([file.name, file.text], [name, derive(format)]);
      }
    }
    await page.hover('.derivation tr:last-child');
    assert.equal(await page.locator('.derivation .cited').count(), 2);
    await click(page, 'Rules');
    await expectText(page, '.axioms', /^Ax1.*Ax10¬¬/);
  },
);

pageTest('the page says why there is no derivation', { problem: 'p, ~p |- q' }, async (page) => {
  await click(page, 'Derivation');
  await expectText(page, '#view', /An invalid problem has no derivation/);
  await page.selectOption('#logic', 'LP');
  await page.click('#submit');
  await expectText(page, '#view', /LP has no axioms/);
});

pageTest('a typed derivation is marked as the program marks it', MODE, async (page) => {
  const assignment = saved('axioms.toml', exercise(1, 'derivation', 'p & q |- q & p'));
  await begin(page, assignment, 'Sample Student');
  await answer(page, '1', '1. p & q  premise\n2. p  Ax5, MP 1\n3. q\n4. q & p');
  await click(page, 'Check my answer');
  await expectText(page, '#mark', /^1.8 of 2 points.*could be: Ax4, MP 1/);
  await expectText(page, '#exercise .axioms', /^Ax1/);
  assert.equal((await gradeDownload(page, assignment))[0].score, 1.8);
});
