import type { Meta, StoryObj } from '@storybook/react-vite';
import { fn } from 'storybook/test';
import { ThreePlaneView } from '../src/index.ts';
import { head, heart } from './phantoms.tsx';

const meta = {
  title: 'Parts/ThreePlaneView',
  component: ThreePlaneView,
  args: { file: head, style: { height: 560 }, onPositionChange: fn() },
} satisfies Meta<typeof ThreePlaneView>;

export default meta;
type Story = StoryObj<typeof meta>;

/** Click or drag to move the planes. They start on the phantom's marker. */
export const Default: Story = { args: { defaultPosition: [27, -36, 30] } };

export const Slab: Story = { args: { slab: { mode: 'minimum', thickness: 10 } } };

export const NotAVolume: Story = { args: { file: heart, style: { height: 200 } } };
