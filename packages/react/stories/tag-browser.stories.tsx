import { Dataset } from '@roentgen/core';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import { TagBrowser, useImage } from '../src/index.ts';
import { heart } from './phantoms.tsx';

const meta = {
  title: 'Parts/TagBrowser',
  component: TagBrowser,
  args: { style: { height: 480, maxWidth: 520 } },
  render: function OfFile(args) {
    return <TagBrowser {...args} dataset={useImage(heart).image?.dataset} />;
  },
} satisfies Meta<typeof TagBrowser>;

export default meta;
type Story = StoryObj<typeof meta>;

export const Default: Story = {};

/** A search looks inside sequences, and opens the way to each match. */
export const Searched: Story = { args: { defaultQuery: 'physical delta' } };

function manyFrames(): Dataset {
  const frames = Array.from({ length: 25_000 }, (_, i) => ({
    FrameContentSequence: [{ InStackPositionNumber: i + 1 }],
    PlanePositionSequence: [{ ImagePositionPatient: [0, 0, i / 2] }],
  }));
  return new Dataset({ NumberOfFrames: frames.length, PerFrameFunctionalGroupsSequence: frames });
}

/** 100,000 elements in 25,000 functional groups. */
export const Large: Story = {
  tags: ['!autodocs'],
  render: function OfMany(args) {
    return <TagBrowser {...args} dataset={useState(manyFrames)[0]} />;
  },
};
