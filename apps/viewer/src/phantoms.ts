const found = import.meta.glob<string>(['../../../testdata/*.dcm', '../../../testdata/head-ct/*.dcm'], {
  query: '?url',
  import: 'default',
  eager: true,
});

/** The URLs of the built-in phantoms. */
export const phantoms: string[] = Object.values(found);
