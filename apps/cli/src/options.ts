import { parseArgs } from 'node:util';

/** The command line is wrong, whatever the files hold. */
export class UsageError extends Error {}

type Kind = 'flag' | 'value' | 'list';

type Values<Spec extends Record<string, Kind>> = {
  [Name in keyof Spec]: { flag: boolean; value: string | undefined; list: string[] }[Spec[Name]];
};

/** The strict mode of `parseArgs` refuses `--window -600,1500` and writes several lines, so its tokens are checked here. */
export function parseOptions<const Spec extends Record<string, Kind>>(
  args: string[],
  spec: Spec,
): { options: Values<Spec>; paths: string[] } {
  const kinds = new Map<string, Kind>(Object.entries(spec));
  const config: Record<string, { type: 'boolean' | 'string'; short?: string }> = {};
  const values: Record<string, boolean | string | string[] | undefined> = {};
  for (const [name, kind] of kinds) {
    config[name] = { type: kind === 'flag' ? 'boolean' : 'string', ...(name === 'output' && { short: 'o' }) };
    values[name] = { flag: false, value: undefined, list: [] }[kind];
  }
  const { tokens, positionals } = parseArgs({ args, options: config, strict: false, tokens: true });
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const { name, rawName, value, inlineValue } = token;
    const kind = kinds.get(name);
    const held = values[name];
    if (!kind) throw new UsageError(`There is no option ${rawName}.`);
    if (kind === 'flag') {
      if (value !== undefined) throw new UsageError(`${rawName} takes no value.`);
      values[name] = true;
    } else if (!value || (!inlineValue && /^-[-a-z]/i.test(value))) throw new UsageError(`${rawName} needs a value.`);
    else if (Array.isArray(held)) held.push(value);
    else if (held !== undefined) throw new UsageError(`${rawName} is given twice.`);
    else values[name] = value;
  }
  if (positionals.length === 0) throw new UsageError('Name an input.');
  if (positionals.indexOf('-') !== positionals.lastIndexOf('-')) {
    throw new UsageError('Standard input can be read only once.');
  }
  return { options: values as Values<Spec>, paths: positionals };
}

export function onlyPath(paths: string[]): string {
  if (paths.length > 1) throw new UsageError(`Name one input, not ${paths.length}.`);
  return paths[0];
}

export function required(flag: string, value: string | undefined): string {
  if (value === undefined) throw new UsageError(`${flag} is needed.`);
  return value;
}

export function wholeNumber(flag: string, text: string | undefined, least = 0, most = 2 ** 31): number | undefined {
  if (text === undefined) return undefined;
  if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
  throw new UsageError(
    `${flag} takes a whole number from ${least}${most < 2 ** 31 ? ` to ${most}` : ''}, not "${text}".`,
  );
}
