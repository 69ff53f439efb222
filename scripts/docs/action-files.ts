import { stringify } from 'yaml';
import type { Action } from '../../src/actions/action.js';
import type { Input } from '../../src/actions/inputs.js';
import { defaultText } from '../../src/base/options.js';
import { listOf } from '../../src/base/words.js';

/** The files of actions/NAME/, by path. */
export function actionFiles(name: string, { description, inputs, outputs }: Action): [string, string][] {
  const manifest = {
    name,
    description,
    inputs: mapValues(inputs, inputEntry),
    outputs: mapValues(outputs, (output) => ({ description: `${output.description}.` })),
    runs: { using: 'node24', main: 'index.js' },
  };
  const notice = 'Generated from src/actions/ by `npm run docs`. Do not edit.';
  return [
    [`actions/${name}/action.yml`, `# ${notice}\n${stringify(manifest, { lineWidth: 0 })}`],
    [
      `actions/${name}/index.js`,
      `// ${notice}\nimport governance from '../../dist/index.js';\n\nawait governance.runAction('${name}');\n`,
    ],
  ];
}

function inputEntry(input: Input): object {
  const { description, required, expression } = input;
  const choices = (input.choices ?? []).map((choice) => `\`${choice}\``);
  const unnamed = choices.some((choice) => !description.includes(choice));
  return {
    description: `${description}${unnamed ? `: ${listOf(choices, { conjunction: 'or' })}` : ''}.`,
    required,
    default: expression ? `\${{ ${expression} }}` : defaultText(input),
  };
}

const mapValues = <Value>(record: Record<string, Value>, convert: (value: Value) => object): object =>
  Object.fromEntries(Object.entries(record).map(([key, value]) => [key, convert(value)]));
