import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import typescript from 'typescript-eslint';

// A folder of src may import only from its own row and the rows below.
const layers = [
  ['cli', 'workbench'],
  ['index', 'node'],
  ['formalisms'],
  ['sentences'],
  ['corpus'],
  ['rules'],
  ['engine'],
  ['formats', 'drawing'],
  ['tree', 'text'],
];
const usesNode = ['cli', 'node'];
const nodeOnly = 'Only cli, node and build may use Node: the library also runs in a browser.';

/** The imports that a folder may not make, each as a pattern and a reason. */
function forbiddenIn(folder, above) {
  const from = (path) => `^([.][.]?[/])+${path}([/]|[.]js$)`;
  return [
    ...above.map((name) => [`^([.][.][/])+${name}([/]|[.]js$)`, `${folder} lies below ${name}.`]),
    ...(folder === 'index' ? [[from('(cli|workbench)'), 'The front ends lie above the library.']] : []),
    ...(usesNode.includes(folder) ? [] : [[`^node:|${from('(node|cli)')}`, nodeOnly]]),
    ...(folder === 'engine'
      ? []
      : [[`^(tau-prolog|swipl-wasm)|${from('engine[/](tau|swi)')}`, 'Reach Prolog through engine/session.ts.']]),
  ];
}

const layering = layers.flatMap((row, index) =>
  row.map((folder) => {
    const forbidden = forbiddenIn(folder, layers.slice(0, index).flat());
    const globals = usesNode.includes(folder) ? [] : ['process', 'Buffer', 'require'];
    return {
      files: [`src/${folder}/**`, `src/${folder}.ts`],
      rules: {
        'no-restricted-imports': ['error', { patterns: forbidden.map(([regex, message]) => ({ regex, message })) }],
        'no-restricted-syntax': [
          'error',
          ...forbidden.map(([regex, message]) => ({
            selector: `ImportExpression[source.value=/${regex.replaceAll('[/]', '\\u002F')}/]`,
            message,
          })),
        ],
        'no-restricted-globals': ['error', ...globals.map((name) => ({ name, message: nodeOnly }))],
      },
    };
  }),
);

export default defineConfig(
  { ignores: ['dist'] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    files: ['src/**/*.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/switch-exhaustiveness-check': ['error', { considerDefaultExhaustiveForUnions: true }],
    },
  },
  ...layering,
);
