// Writes WebAssembly text from TypeScript, so that a function here can serve as a macro there.

/** Instructions in the folded text format. */
export type Code = string;
/** A number stands for a constant of the instruction's type. */
export type Operand = Code | number | bigint;
type Type = 'i32' | 'i64' | 'f32' | 'v128';

const operand = (type: string, value: Operand): Code =>
  typeof value === 'string' ? value : `(${type}.const ${value})`;

/** Any instruction, by its full name. Its constants are `i32`. */
export const op = (name: string, ...values: Operand[]): Code =>
  `(${name} ${values.map((value) => operand('i32', value)).join(' ')})`;

type Instructions<Name extends string> = Record<Name, (...values: Operand[]) => Code>;

/** More than two operands are combined from the left. */
function family<const Name extends string>(prefix: string, names: Name[], constants = prefix): Instructions<Name> {
  const instruction =
    (name: Name) =>
    (...values: Operand[]): Code => {
      const codes = values.map((value) => operand(constants, value));
      const apply = (...pair: Code[]): Code => op(`${prefix}.${name}`, ...pair);
      return codes.length === 1 ? apply(codes[0]) : codes.reduce((left, right) => apply(left, right));
    };
  return Object.fromEntries(names.map((name) => [name, instruction(name)])) as Instructions<Name>;
}

const access = (type: Type) => ({
  load: (address: Operand, offset = 0): Code => op(`${type}.load offset=${offset}`, address),
  store: (address: Operand, offset: number, value: Operand): Code =>
    op(`${type}.store offset=${offset}`, address, operand(type, value)),
});

const ARITHMETIC = ['add', 'sub', 'mul', 'and', 'or', 'xor', 'shl', 'shr_u', 'clz', 'ctz'] as const;
const COMPARISONS = ['eqz', 'eq', 'ne', 'lt_u', 'gt_u', 'ge_u', 'lt_s', 'gt_s', 'ge_s'] as const;

export const i32 = {
  ...family('i32', [...ARITHMETIC, ...COMPARISONS]),
  ...access('i32'),
  load8: (address: Operand, offset = 0): Code => op(`i32.load8_u offset=${offset}`, address),
  from: (value: Code): Code => op('i32.wrap_i64', value),
};
export const i64 = {
  ...family('i64', [...ARITHMETIC, ...COMPARISONS]),
  ...access('i64'),
  from: (value: Code): Code => op('i64.extend_i32_u', value),
  without: (value: Code, mask: Code): Code => op('i64.and', value, op('i64.xor', mask, '(i64.const -1)')),
};
export const v128 = { ...family('v128', ['and', 'or', 'xor']), ...access('v128') };
export const i32x4 = family('i32x4', ['splat', 'add', 'sub', 'shl', 'shr_s', 'shr_u', 'min_s', 'max_s'], 'i32');
export const f32x4 = family('f32x4', ['splat', 'add', 'sub', 'mul', 'nearest', 'convert_i32x4_s'], 'f32');

/** Picks lanes of `size` bytes from two vectors. Those left unnamed are the first. */
export function shuffle(size: number, lanes: number[], first: Code, second: Code): Code {
  const bytes = Array.from({ length: 16 }, (_, i) => (lanes[Math.floor(i / size)] ?? 0) * size + (i % size));
  return op(`i8x16.shuffle ${bytes.join(' ')}`, first, second);
}

const VARIABLE = /\$\w+:(\w+)/g;

/** Local variables, named by destructuring. Each is the code that reads it, and `func` declares those that it finds. */
export const locals = (type: Type): Record<string, Code> =>
  new Proxy({}, { get: (_, name: string) => `(local.get $${name}:${type})` });

export function set(variable: Code, value: Operand): Code {
  const [[name, type]] = variable.matchAll(VARIABLE);
  return `(local.set ${name} ${operand(type, value)})`;
}

export const increase = (variable: Code, step: Operand): Code => set(variable, i32.add(variable, step));
export const select = (condition: Code, yes: Operand, no: Operand): Code => op('select', yes, no, condition);
export const sequence = (...body: Code[]): Code => body.join('\n');
export const when = (condition: Code, ...body: Code[]): Code => op('if', condition, op('then', ...body));
export const either = (condition: Code, yes: Code[], no: Code[]): Code =>
  op('if', condition, op('then', ...yes), op('else', ...no));

/** A jump to a block's label leaves it, and one to a loop's label starts it again. */
export const block = (label: string, ...body: Code[]): Code => op(`block $${label}`, ...body);
export const loop = (label: string, ...body: Code[]): Code => op(`loop $${label}`, ...body);
export const jump = (label: string): Code => op(`br $${label}`);
export const jumpIf = (label: string, condition: Code): Code => op(`br_if $${label}`, condition);
export const call = (name: string, ...values: Operand[]): Code => op(`call $${name}`, ...values);

/** Counts from `start` to below `end`, and runs at least once. */
export const count = (counter: Code, start: Operand, end: Operand, step: Operand, ...body: Code[]): Code =>
  sequence(
    set(counter, start),
    loop('count', ...body, increase(counter, step), jumpIf('count', i32.lt_u(counter, end))),
  );

/** An exported function with no result. */
export function func(name: string, parameters: Code[], ...body: Code[]): Code {
  const declarations = (code: Code[]): Set<string> =>
    new Set(Array.from(code.join().matchAll(VARIABLE), ([variable, type]) => `${variable} ${type}`));
  const given = declarations(parameters);
  const own = [...declarations(body)].filter((declaration) => !given.has(declaration));
  return op(
    `func $${name} (export "${name}")`,
    ...Array.from(given, (declaration) => `(param ${declaration})`),
    ...own.map((declaration) => `(local ${declaration})`),
    sequence(...body),
  );
}

export const data = (address: number, bytes: Iterable<number>): Code =>
  op('data', address, `"${Array.from(bytes, (byte) => `\\${byte.toString(16).padStart(2, '0')}`).join('')}"`);

export const real = (value: number): Code => operand('f32', Math.fround(value));
