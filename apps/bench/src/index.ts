// Runs the benchmarks and prints a Markdown table: tsx apps/bench/src/index.ts [--tiny] [row…]
import { cpus, totalmem } from 'node:os';
import { parseArgs } from 'node:util';
import { compile, isRowName, ROW_NAMES, runRow } from './launch.ts';
import { TABLE_HEAD, tableLine } from './result.ts';

const { values, positionals } = parseArgs({ allowPositionals: true, options: { tiny: { type: 'boolean' } } });
const unknown = positionals.find((name) => !isRowName(name));
if (unknown) {
  console.error(`There is no row "${unknown}". The rows are: ${ROW_NAMES.join(', ')}.`);
  process.exit(2);
}

await compile();
console.log(
  `${cpus().length} × ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GB, Node ${process.version}\n`,
);
console.log(TABLE_HEAD);
for (const name of positionals.length > 0 ? positionals.filter(isRowName) : ROW_NAMES) {
  try {
    for (const result of await runRow(name, values.tiny)) console.log(tableLine(name, result));
  } catch (error) {
    console.error(`The row ${name} failed. ${(error as Error).message}`);
    process.exitCode = 1;
  }
}
