// From rows of coefficients to samples. ITU-T T.800 annex G. Lengths are in bytes.
import { PACKED_LINE } from '../../src/jpeg2000/own/memory-map.ts';
import {
  type Code,
  count,
  f32x4,
  func,
  i32,
  i32x4,
  increase,
  locals,
  op,
  real,
  sequence,
  set,
  shuffle,
  v128,
} from './wat.ts';

/** `apart` is the distance from one component's row to the next one's. */
const { row, length, apart, at, to, least, most, shift } = locals('i32');
const { y, cb, cr, green, floor, ceiling, offset, pair, third } = locals('v128');

const address = (component: number): Code => (component === 0 ? at : i32.add(at, i32.mul(apart, component)));
const along = (...body: Code[]): Code => count(at, row, i32.add(row, length), 16, ...body);

const transform = (name: string, middle: Code, red: Code, blue: Code): Code =>
  func(
    name,
    [row, length, apart],
    along(
      ...[y, cb, cr].map((variable, component) => set(variable, v128.load(address(component)))),
      set(green, middle),
      ...[red, green, blue].map((value, component) => v128.store(address(component), 0, value)),
    ),
  );

const times = (vector: Code, weight: number): Code => f32x4.mul(vector, f32x4.splat(real(weight)));

/** G.2.2 and G.3.2. */
const transforms = [
  transform('invertRct', i32x4.sub(y, i32x4.shr_s(i32x4.add(cb, cr), 2)), i32x4.add(cr, green), i32x4.add(cb, green)),
  transform(
    'invertIct',
    f32x4.sub(y, times(cb, 0.34413), times(cr, 0.71414)),
    f32x4.add(y, times(cr, 1.402)),
    f32x4.add(y, times(cb, 1.772)),
  ),
];

const round = func(
  'round',
  [row, length],
  along(v128.store(at, 0, op('i32x4.trunc_sat_f32x4_s', f32x4.nearest(v128.load(at))))),
);

/** Clips four pixels at a time, undoes their level shift (G.1.2), and interleaves them in cells of `size` bytes. */
function pack(name: string, components: number, size: number): Code {
  const sample = (component: number): Code =>
    i32x4.add(i32x4.min_s(i32x4.max_s(v128.load(address(component)), floor), ceiling), offset);
  // The first two components share `pair`, in 16 bits each.
  const bytes = [0, 4, 8, 12].flatMap((pixel) =>
    [pixel, pixel + 2, pixel + 16].slice(0, components).flatMap((low) => [low, low + 1].slice(0, size)),
  );
  const gather =
    components === 1
      ? [set(pair, sample(0))]
      : [set(pair, shuffle(2, [0, 8, 2, 10, 4, 12, 6, 14], sample(0), sample(1))), set(third, sample(2))];
  const store = (from: number): Code =>
    v128.store(to, PACKED_LINE + from, shuffle(1, bytes.slice(from), pair, components === 1 ? pair : third));
  return func(
    name,
    [row, length, apart, least, most, shift],
    set(floor, i32x4.splat(least)),
    set(ceiling, i32x4.splat(most)),
    set(offset, i32x4.splat(shift)),
    along(...gather, store(0), bytes.length > 16 ? store(16) : '', increase(to, bytes.length)),
  );
}

export const samples: Code = sequence(
  ...transforms,
  round,
  pack('packGrey8', 1, 1),
  pack('packGrey16', 1, 2),
  pack('packColour8', 3, 1),
  pack('packColour16', 3, 2),
);
