import type { Meta, StoryObj } from '@storybook/react-vite';
import { DicomViewport, Toolbar, ToolbarButton, useViewport } from '../src/index.ts';
import { Grid, lightTheme, slice, useStore } from './phantoms.tsx';

const meta = {
  title: 'Parts/Toolbar',
  component: Toolbar,
  subcomponents: { ToolbarButton },
  render: function WithViewport(args) {
    const store = useStore();
    return (
      <Grid gridTemplateRows="auto minmax(0, 1fr)">
        <Toolbar {...args} store={store} />
        <DicomViewport file={slice} store={store} />
      </Grid>
    );
  },
} satisfies Meta<typeof Toolbar>;

export default meta;
type Story = StoryObj<typeof meta>;

export const Default: Story = {};

/** Choose the items, and add buttons of your own as children. */
export const OwnButtons: Story = {
  args: { items: ['pan', 'zoom', '|', 'rotateLeft', 'rotateRight', 'smooth', '|'] },
  render: function WithButton(args) {
    const store = useStore();
    const hot = useViewport(({ colorMap }) => colorMap === 'hot', store);
    const toggle = (): void => store.getState().update({ colorMap: hot ? 'gray' : 'hot' });
    return (
      <Grid gridTemplateRows="auto minmax(0, 1fr)">
        <Toolbar {...args} store={store}>
          <ToolbarButton label="Heat" pressed={hot} onClick={toggle} />
        </Toolbar>
        <DicomViewport file={slice} store={store} />
      </Grid>
    );
  },
};

/** The menu holds the shapes that have no button of their own. */
export const Annotating: Story = {
  args: {
    items: ['magnifier', '|', 'arrow', 'text', 'freehand', 'bidirectional', 'moreShapes', '|', 'undo', 'exportPng'],
  },
};

/** Colours are CSS variables. */
export const Light: Story = { args: { style: lightTheme } };
