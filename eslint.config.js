import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';

const BASE = ['http', 'outbound', 'storage', 'support'];

/** The directories of src/ that each one may import. */
const MAY_IMPORT = {
  loader: [],
  support: [],
  storage: ['support'],
  outbound: ['http/errors', 'storage', 'support'],
  http: ['storage', 'support'],
  'data-router': BASE,
  'message-router': BASE,
  aaf: BASE,
  'session-keys': BASE,
  provisioning: [
    ...BASE,
    'data-router/store',
    'data-router/access',
    'data-router/channels',
    'data-router/team-access',
    'message-router',
    'push/store',
    'aaf',
  ],
  backup: [...BASE, 'message-router/store/log'],
  push: [...BASE, 'message-router'],
  teams: [...BASE, 'data-router', 'message-router', 'aaf', 'provisioning', 'push'],
  notices: [...BASE, 'message-router/store'],
  history: BASE,
  client: [],
  console: ['client', 'support'],
  sidecar: [...BASE, 'aaf/rules', 'aaf/errors'],
  server: [
    ...BASE,
    'notices',
    'history',
    'push',
    'data-router',
    'message-router',
    'aaf',
    'session-keys',
    'provisioning',
    'backup',
    'teams',
  ],
  workers: [...BASE, 'server', 'teams/quotas'],
  cli: [...BASE, 'data-router', 'server', 'workers', 'sidecar', 'provisioning', 'backup', 'client'],
};

function outsidePattern(directory) {
  const allowed = MAY_IMPORT[directory];
  const others = Object.keys(MAY_IMPORT).filter((other) => other !== directory && !allowed.includes(other));
  const message = `src/${directory} may only import: ${allowed.join(', ') || 'nothing else in src'}.`;
  return { regex: `^(\\.\\./)+(?!(${allowed.join('|')})[/.])(${others.join('|')})/`, message };
}

const importDirection = Object.keys(MAY_IMPORT).map((directory) => ({
  files: [`src/${directory}/**`],
  rules: { 'no-restricted-imports': ['error', { patterns: [outsidePattern(directory)] }] },
}));

/** A feature's subjects, each of which may import only those before it. The files at the feature's root are not ordered. */
const SUBJECTS = {
  'message-router': [
    'store',
    'encoding',
    'filters',
    'access',
    'publishing',
    'mirroring',
    'consuming',
    'reports',
    'groups',
    'topics',
    'admin',
  ],
  'data-router': [
    'store',
    'groups',
    'subscriptions',
    'feeds',
    'delivery',
    'publishing',
    'files',
    'logs',
    'internal',
    'importing',
  ],
  aaf: [
    'store',
    'rules',
    'formats',
    'provider',
    'identity',
    'roles',
    'permissions',
    'grants',
    'memberships',
    'credentials',
    'tokens',
    'namespaces',
    'history',
    'locator',
    'operator',
  ],
  push: ['store', 'formats', 'access', 'sending', 'pushes'],
  teams: ['store', 'quotas', 'members', 'sharing', 'adoption'],
  notices: ['store', 'watching'],
  'session-keys': ['store', 'login', 'tokens', 'keys'],
  provisioning: ['store', 'documents', 'binding', 'bus', 'deployments', 'blueprints', 'specs', 'drprov'],
};

const subjectOrder = Object.entries(SUBJECTS).flatMap(([feature, subjects]) =>
  subjects.map((subject, index) => {
    const later = [...subjects.slice(index + 1).map((name) => `${name}/`), '(api|index|housekeeping)\\.js'];
    const message = `${feature}/${subject} may only import the subjects: ${subjects.slice(0, index).join(', ') || 'none'}.`;
    const patterns = [outsidePattern(feature), { regex: `^(\\.\\./)+(${later.join('|')})`, message }];
    return { files: [`src/${feature}/${subject}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
  }),
);

/** The sidecars import these, so they must not bring the rest of AAF or the database with them. */
const pureAafRules = {
  files: ['src/aaf/rules/**'],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          {
            regex: '^\\.\\./(?!errors\\.js|\\.\\./(http|support|storage/team-scope)[/.])',
            message: "aaf/rules may only import AAF's errors, http and support.",
          },
        ],
      },
    ],
  },
};

export default typescript.config(
  { ignores: ['dist', 'coverage', 'generated', 'data', 'test/clients/project/*.ts'] },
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
  { files: ['src/{cli,client,console}/**/*.{ts,tsx}'], rules: { '@typescript-eslint/no-deprecated': 'error' } },
  importDirection,
  subjectOrder,
  pureAafRules,
);
