import type { Point } from '@roentgen/image';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { type ReactElement, useState } from 'react';
import { fn } from 'storybook/test';
import {
  ColorBar,
  Corner,
  DicomViewport,
  OrientationLetters,
  ScaleBar,
  useViewport,
  useViewTransform,
} from '../src/index.ts';
import { Grid, hand, head, heart, notDicom, slice } from './phantoms.tsx';

const meta = {
  title: 'DicomViewport',
  component: DicomViewport,
  args: { file: slice, style: { height: 480 }, onFrameChange: fn(), onWindowLevelChange: fn() },
  argTypes: {
    frame: { control: { type: 'range', min: 0, max: 80 } },
    windowLevel: { control: 'object' },
    invert: { control: 'boolean' },
    playing: { control: 'boolean' },
    colorMap: { control: 'select', options: ['gray', 'hot', 'bone', 'rainbow', 'coolwarm'] },
    sampling: { control: 'inline-radio', options: ['smooth', 'nearest'] },
    tool: {
      control: 'select',
      options: ['window', 'pan', 'zoom', 'scroll', 'length', 'angle', 'probe', 'ellipse', 'rectangle'],
    },
  },
} satisfies Meta<typeof DicomViewport>;

export default meta;
type Story = StoryObj<typeof meta>;

/** Drag to window, turn the wheel to scroll, and drag with the right button to zoom. */
export const Series: Story = { args: { file: head, defaultFrame: 40 } };

export const Radiograph: Story = { args: { file: hand } };

export const Cine: Story = { args: { file: heart, defaultPlaying: true } };

export const ColorMap: Story = { args: { colorMap: 'hot' } };

/** The rod beside the ear is 50 mm long. */
export const Measuring: Story = { args: { tool: 'length' } };

function Window(): ReactElement {
  const voi = useViewport(({ shown }) => shown?.voi);
  return <Corner at="top-left">{voi && 'width' in voi && `${Math.round(voi.width)} HU wide`}</Corner>;
}

/** Children replace the default overlays, and can select from the viewport's store. */
export const OwnOverlays: Story = {
  render: (args) => (
    <DicomViewport {...args}>
      <OrientationLetters />
      <ScaleBar />
      <ColorBar always />
      <Window />
    </DicomViewport>
  ),
};

function Pin({ at }: { at: Point }): ReactElement | null {
  const place = useViewTransform()?.toScreen(at);
  if (!place) return null;
  return <b style={{ position: 'absolute', left: place.x, top: place.y, padding: 2, background: '#a00' }}>↖ Here</b>;
}

/** Click to move the pin. It stays on its pixel through zooms and turns. */
export const OwnTool: Story = {
  render: function Pinned(args) {
    const [point, setPoint] = useState({ x: 128, y: 128 });
    return (
      <DicomViewport {...args} tool="pin" tools={{ pin: { cursor: 'cell', start: ({ image }) => setPoint(image) } }}>
        <Pin at={point} />
      </DicomViewport>
    );
  },
};

export const Fifty: Story = {
  render: (args) => (
    <Grid gridTemplate="repeat(5, minmax(0, 1fr)) / repeat(10, minmax(0, 1fr))">
      {head.slice(16, 66).map((file) => (
        <DicomViewport {...args} key={file} file={file} style={undefined}>
          {null}
        </DicomViewport>
      ))}
    </Grid>
  ),
};

export const Empty: Story = { args: { file: null, style: { height: 200 } } };

export const NotDicom: Story = { args: { file: notDicom, style: { height: 200 } } };
