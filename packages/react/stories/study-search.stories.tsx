import { Dataset } from '@roentgen/core';
import type { StudyQuery, StudySummary } from '@roentgen/dicomweb';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { fn } from 'storybook/test';
import { StudySearch } from '../src/index.ts';

const archive: StudySummary[] = Array.from({ length: 12 }, (_, i) => {
  const [part, modality, instanceCount] = (
    [
      ['Head', 'CT', 81],
      ['Hand', 'CR', 1],
      ['Heart', 'US', 1],
    ] as const
  )[i % 3];
  return {
    uid: `2.25.${i + 1}`,
    patientName: `Phantom^${part}`,
    patientId: `PHANTOM-${part.toUpperCase()}`,
    description: `${part} phantom`,
    date: `2024${String(12 - i).padStart(2, '0')}01`,
    modalities: [modality],
    instanceCount,
    dataset: new Dataset(),
  };
});

/** Stands in for `dicomWeb(url)`, and matches on modality alone. */
const client = {
  searchStudies: async ({ modality, offset = 0, limit }: StudyQuery = {}): Promise<StudySummary[]> =>
    archive
      .filter(({ modalities }) => !modality || modalities.includes(modality))
      .slice(offset)
      .slice(0, limit),
};

const meta = {
  title: 'Parts/StudySearch',
  component: StudySearch,
  args: { client, pageSize: 5, autoSearch: true, onSelect: fn() },
} satisfies Meta<typeof StudySearch>;

export default meta;
type Story = StoryObj<typeof meta>;

/** This story's archive is a list in memory, which can be searched by modality. */
export const Default: Story = {};

export const Failing: Story = {
  args: { client: { searchStudies: () => Promise.reject(new Error('The server answered 401: sign in again.')) } },
};
