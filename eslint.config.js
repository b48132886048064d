import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';

const BASE = ['http', 'outbound', 'storage', 'support'];

/** The directories of src/ that each one may import. */
const MAY_IMPORT = {
  support: [],
  storage: ['support'],
  outbound: ['support'],
  http: ['storage', 'support'],
  'data-router': BASE,
  'message-router': BASE,
  aaf: BASE,
  'session-keys': BASE,
  provisioning: [...BASE, 'data-router', 'message-router', 'aaf'],
  backup: [...BASE, 'message-router/log'],
  client: [],
  console: ['client', 'support'],
  sidecar: [...BASE, 'aaf/rules'],
  server: [...BASE, 'data-router', 'message-router', 'aaf', 'session-keys', 'provisioning', 'backup'],
  cli: [...BASE, 'data-router', 'server', 'sidecar', 'provisioning', 'backup', 'client'],
};

const importDirection = Object.entries(MAY_IMPORT).map(([directory, allowed]) => {
  const others = Object.keys(MAY_IMPORT).filter((other) => other !== directory && !allowed.includes(other));
  const message = `src/${directory} may only import: ${allowed.join(', ') || 'nothing else in src'}.`;
  return {
    files: [`src/${directory}/**`],
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: [{ regex: `^(\\.\\./)+(?!(${allowed.join('|')})/)(${others.join('|')})/`, message }] },
      ],
    },
  };
});

export default typescript.config(
  { ignores: ['dist', 'coverage', 'generated', 'data'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node }, rules: { eqeqeq: 'error', 'prefer-const': 'error' } },
  {
    files: ['**/*.ts', '**/*.tsx'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/no-non-null-assertion': 'error',
      // Passing on whatever was caught.
      '@typescript-eslint/prefer-promise-reject-errors': ['error', { allowThrowingUnknown: true }],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
      '@typescript-eslint/switch-exhaustiveness-check': ['error', { considerDefaultExhaustiveForUnions: true }],
    },
  },
  importDirection,
);
