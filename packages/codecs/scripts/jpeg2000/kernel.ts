// The inner loops of the JPEG 2000 decoder, as WebAssembly text. src/jpeg2000/own/kernel.ts describes what it exports.
import { PLANES } from '../../src/jpeg2000/own/memory-map.ts';
import { codeBlock } from './code-block.ts';
import { contextTables } from './contexts.ts';
import { lifting } from './lifting.ts';
import { mqDecoder } from './mq.ts';
import { codingPasses } from './passes.ts';
import { samples } from './samples.ts';
import { type Code, op } from './wat.ts';

export const jpeg2000Kernel: Code = op(
  'module',
  `(memory (export "memory") ${Math.ceil(PLANES / 2 ** 16)})`,
  mqDecoder,
  contextTables,
  codingPasses,
  codeBlock,
  lifting,
  samples,
);
