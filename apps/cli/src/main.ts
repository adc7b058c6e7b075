import { type CommandName, helpFor, isCommand, overview } from './help.ts';
import { version } from './installation.ts';
import { fail, print, watchPipes } from './io/terminal.ts';
import { UsageError } from './options.ts';

/** Each is loaded when it is run, so that `dump` starts with no codecs or renderer. */
const commands: Record<CommandName, () => Promise<{ run(args: string[]): Promise<void> }>> = {
  dump: () => import('./commands/dump.ts'),
  render: () => import('./commands/render.ts'),
  series: () => import('./commands/series.ts'),
  slices: () => import('./commands/slices.ts'),
  edit: () => import('./commands/edit.ts'),
  view: () => import('./commands/view.ts'),
};

async function dispatch(args: string[]): Promise<void> {
  const [name, ...rest] = args;
  const options = args.includes('--') ? args.slice(0, args.indexOf('--')) : args;
  if (name === 'help' || options.includes('--help') || options.includes('-h')) {
    const topic = args.find(isCommand);
    return print(topic ? helpFor(topic) : overview());
  }
  if (name === '-v' || options.includes('--version')) return print(`${version()}\n`);
  if (name === undefined) throw new UsageError(`Name a command: ${Object.keys(commands).join(', ')}.`);
  if (!isCommand(name)) throw new UsageError(`There is no command "${name}".`);
  await (await commands[name]()).run(rest);
}

/** Runs a command line, and sets the exit code: 1 for a bad file, 2 for bad usage. */
export async function main(args: string[]): Promise<void> {
  watchPipes();
  try {
    await dispatch(args);
  } catch (error) {
    if (!(error instanceof UsageError)) return fail(error);
    fail(`${error.message} See "roentgen ${isCommand(args[0]) ? `${args[0]} ` : ''}--help".`);
    process.exitCode = 2;
  }
}
