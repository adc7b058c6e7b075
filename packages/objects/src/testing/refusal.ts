import { expect } from 'vitest';

export const refusal = (code: string, message = /./): object => ({
  name: 'DicomError',
  code,
  message: expect.stringMatching(message),
});
