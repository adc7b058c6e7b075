import type { Meta, StoryObj } from '@storybook/react-vite';
import { fn } from 'storybook/test';
import { DefaultOverlays, DicomViewer } from '../src/index.ts';
import { hand, head, heart, notDicom } from './phantoms.tsx';

const meta = {
  title: 'DicomViewer',
  component: DicomViewer,
  args: {
    files: [...head, hand, heart, notDicom],
    startFrame: ({ frameCount }) => frameCount >> 1,
    style: { height: 600 },
    onLayoutChange: fn(),
    onMeasurementsChange: fn(),
  },
  argTypes: { layout: { control: 'inline-radio', options: ['single', 'double', 'quad', 'planes'] } },
} satisfies Meta<typeof DicomViewer>;

export default meta;
type Story = StoryObj<typeof meta>;

/** Pick a series, or drag one on to a viewport. `?` lists the shortcuts. */
export const Default: Story = { args: { defaultLayout: 'double' } };

export const ThreePlanes: Story = { args: { files: head, defaultLayout: 'planes' } };

/** The layout follows the viewer's own width, not the window's. */
export const Narrow: Story = { args: { style: { width: 380, height: 660 } } };

/** Fewer tools, and no name over the image. */
export const Trimmed: Story = {
  args: {
    files: [hand],
    toolbarItems: ['window', 'zoom', 'length', '|', 'invert', 'reset'],
    overlays: <DefaultOverlays patient={false} />,
  },
};

export const NoImages: Story = { args: { files: [notDicom], style: { height: 320 } } };
