import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import { fn } from 'storybook/test';
import { DicomViewport, DropZone } from '../src/index.ts';
import { hand } from './phantoms.tsx';

const meta = {
  title: 'Parts/DropZone',
  component: DropZone,
  args: { onFiles: fn() },
} satisfies Meta<typeof DropZone>;

export default meta;
type Story = StoryObj<typeof meta>;

export const Default: Story = {};

/** Drop files, a folder or a zip on the image. */
export const AroundAViewport: Story = {
  render: function Around(args) {
    const [files, setFiles] = useState<(File | string)[]>([hand]);
    return (
      <DropZone {...args} onFiles={setFiles}>
        <DicomViewport file={files} style={{ height: 480 }} />
      </DropZone>
    );
  },
};
