import type { Meta, StoryObj } from '@storybook/react-vite';
import { fn } from 'storybook/test';
import { FileButton } from '../src/index.ts';

const meta = {
  title: 'Parts/FileButton',
  component: FileButton,
  args: { onFiles: fn(), folder: false },
} satisfies Meta<typeof FileButton>;

export default meta;
type Story = StoryObj<typeof meta>;

export const Files: Story = {};

export const Folder: Story = { args: { folder: true } };
