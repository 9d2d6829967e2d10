import js from '@eslint/js';
import globals from 'globals';

const markup = ['innerHTML', 'outerHTML', 'insertAdjacentHTML'];

// Paths are from the project's root.
export default [
  js.configs.recommended,
  {
    rules: {
      eqeqeq: 'error',
      'max-lines': ['error', 400],
      'no-shadow': 'error',
      'no-var': 'error',
      'prefer-const': 'error',
      'no-restricted-properties': [
        'error',
        ...markup.map((property) => ({ property, message: "Users' text must stay text." })),
      ],
    },
  },
  { files: ['prover/web/page/**/*.js'], languageOptions: { globals: globals.browser } },
  {
    files: ['prover/web/page/common/worker*.js'],
    languageOptions: { sourceType: 'script', globals: { createCore: false, PizZip: false } },
  },
  {
    files: ['prover/web/bundler/*.mjs', 'tests/web/*.js'],
    languageOptions: { globals: globals.node },
  },
];
