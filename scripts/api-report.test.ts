import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { apiReport, reported, reportPath } from './api-report.ts';

it.each(reported)('the public types of %s are those in api/', (name) => {
  expect(apiReport(name), 'If the change is meant, run `npm run api`.').toBe(readFileSync(reportPath(name), 'utf8'));
});
