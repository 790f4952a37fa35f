import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import typescript from 'typescript-eslint';

const NODE_GLOBALS = ['process', 'console', 'performance', 'fetch', 'URLSearchParams', 'Buffer'];
const PAGE_READS =
  /^(count|title|lines|textContent|innerText|all(TextContents|InnerTexts)|inputValue|getAttribute|boundingBox|evaluate|is(Visible|Hidden|Checked|Enabled|Disabled))$/;

export default defineConfig(
  { ignores: ['dist', 'data'] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
    },
  },
  {
    files: ['{rules,events,formats,projections,server,client}/**/*.{ts,tsx}'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/switch-exhaustiveness-check': [
        'error',
        { considerDefaultExhaustiveForUnions: true },
      ],
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
    },
  },
  { files: ['client/**/*.{ts,tsx}'], extends: [reactHooks.configs.flat.recommended] },
  {
    files: ['test/{browser,corpus,support}/**/*.ts'],
    rules: {
      'no-restricted-syntax': [
        'error',
        ...['callee.property.name', 'callee.name'].map((name) => ({
          selector: `CallExpression[callee.name=expect] > AwaitExpression > [${name}=${PAGE_READS}]`,
          message: 'This races the page. Use expect.poll, or settled() for what must not appear.',
        })),
      ],
    },
  },
  {
    files: ['scripts/*.js', 'test/bench/*.js'],
    languageOptions: {
      globals: Object.fromEntries(NODE_GLOBALS.map((name) => [name, 'readonly'])),
    },
  },
);
