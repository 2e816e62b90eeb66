import js from '@eslint/js';
import tseslint from 'typescript-eslint';

const stages = ['ingest', 'evaluate', 'analyse', 'report'];
const layers = ['core', 'numerics', 'models', ...stages, 'study', 'cli'];
const mayImport = {
  core: [],
  numerics: ['core'],
  models: ['core', 'numerics'],
  ...Object.fromEntries(stages.map((stage) => [stage, ['core', 'numerics', 'models']])),
  study: ['core', 'numerics', 'models', ...stages],
};

function layering([layer, allowed]) {
  const forbidden = layers.filter((other) => other !== layer && !allowed.includes(other)).join('|');
  const message = `${layer} may import only: ${allowed.join(', ') || 'itself'}.`;
  const patterns = [{ regex: `^(\\.\\./)+(${forbidden})/`, message }];
  if (layer !== 'study') patterns.push({ regex: '^(node:)?fs', message: 'Only study/ touches files.' });
  return {
    files: [`pipeline/${layer}/**/*.ts`],
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      'no-restricted-syntax': ['error', { selector: `ImportExpression[source.value=/\\.\\..(${forbidden})\\b/]`, message }],
    },
  };
}

export default tseslint.config(
  { ignores: ['dist/', 'reports/'] },
  js.configs.recommended,
  tseslint.configs.strict,
  { languageOptions: { globals: { console: 'readonly', process: 'readonly' } } },
  {
    files: ['pipeline/**/*.ts'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }], eqeqeq: 'error' },
  },
  Object.entries(mayImport).map(layering),
);
