import type { Meta, StoryObj } from '@storybook/react-vite';
import { Thumbnail } from '../src/index.ts';
import { hand, heart, notDicom } from './phantoms.tsx';

const meta = {
  title: 'Parts/Thumbnail',
  component: Thumbnail,
  args: { file: hand, size: 160 },
  argTypes: { size: { control: { type: 'range', min: 32, max: 320 } } },
} satisfies Meta<typeof Thumbnail>;

export default meta;
type Story = StoryObj<typeof meta>;

export const Default: Story = {};

export const ChosenFrame: Story = { args: { file: heart, frame: 3 } };

/** The reason is its name and its tooltip. */
export const Unreadable: Story = { args: { file: notDicom } };
