import { measure } from '@roentgen/render';
import type { Meta, StoryObj } from '@storybook/react-vite';
import type { ReactElement } from 'react';
import { fn } from 'storybook/test';
import { DefaultOverlays, DicomViewer, ToolbarButton, useViewport } from '../src/index.ts';
import { dose, hand, head, heart, notDicom, pet, segmentation, structures } from './phantoms.tsx';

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

/** The toggles under the CT lay each object, and the PET, over it. The Layers panel sets how they look. */
export const WithLayers: Story = {
  args: {
    files: [...head, ...pet, segmentation, structures, dose],
    startLayers: (_, offered) => offered.filter((offer) => 'kind' in offer && offer.kind !== 'segmentation'),
  },
};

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

function Findings(): ReactElement {
  const description = useViewport(({ shown }) => shown?.frame.dataset?.get('SeriesDescription'));
  return (
    <label>
      Findings in {description}
      <textarea rows={8} style={{ width: '100%' }} />
    </label>
  );
}

/** A shape, a button and a panel of the app's own. */
export const Extended: Story = {
  args: {
    shapes: {
      'acme:circle': {
        name: 'Circle',
        icon: 'M12 4a8 8 0 1 0 0 16a8 8 0 0 0 0-16M12 12h8',
        initialPoints: [
          { x: 0, y: 0 },
          { x: 30, y: 0 },
        ],
        outline([centre, rim]) {
          const r = Math.hypot(rim.x - centre.x, rim.y - centre.y);
          return `M${centre.x - r} ${centre.y}a${r} ${r} 0 0 0 ${2 * r} 0a${r} ${r} 0 0 0 ${-2 * r} 0`;
        },
        results: (frame, points) => measure(frame, { type: 'length', points: [...points] }),
        text: ({ length }, format) => [format.size(length, 'Radius')],
      },
    },
    toolbarItems: ['window', 'length', 'acme:circle', '|', { label: 'Half turn', action: ({ rotate }) => rotate(180) }],
    actions: <ToolbarButton label="Done" onClick={fn()} />,
    panels: [{ id: 'findings', label: 'Findings', content: <Findings /> }],
  },
};

export const NoImages: Story = { args: { files: [notDicom], style: { height: 320 } } };
