import type { Command } from 'commander';
import type { TestKind } from '../evaluate/kind.ts';

function inputsHelp(kinds: readonly TestKind[]): string {
  const width = Math.max(...kinds.map(({ name }) => name.length));
  const lines = kinds.flatMap(({ name, needs, takes }) => {
    const inputs = [...needs, ...Object.keys(takes).map((optional) => `[${optional}]`)];
    return inputs.length > 0 ? [`  ${name.padEnd(width)}  ${inputs.join(', ')}`] : [];
  });
  return ['', "What each kind needs in --set, unless the file's preamble states it (bare numbers are N and mm):", ...lines].join(
    '\n',
  );
}

/** Tells the command that the arguments name about the kinds of test. They are loaded only if it has `--test`. */
export async function offerKinds(program: Command, [first, second]: string[]): Promise<void> {
  const command = program.commands.find((candidate) => candidate.name() === (first === 'help' ? second : first));
  const option = command?.options.find(({ long }) => long === '--test');
  if (!command || !option) return;
  const kinds = (await import('../evaluate/kinds.ts')).allKinds();
  option.choices(kinds.map(({ name }) => name));
  if (option.mandatory) command.addHelpText('after', inputsHelp(kinds));
}
