import type { Meta, StoryObj } from '@storybook/react-vite';
import { CineControls, DicomViewport, LabelsProvider } from '../src/index.ts';
import { Grid, heart, useStore } from './phantoms.tsx';

const meta = {
  title: 'Parts/CineControls',
  component: CineControls,
  args: { style: {} },
  argTypes: { style: { control: 'object' } },
  render: function WithViewport(args) {
    const store = useStore();
    return (
      <Grid gridTemplateRows="minmax(0, 1fr) auto">
        <DicomViewport file={heart} store={store} />
        <CineControls {...args} store={store} />
      </Grid>
    );
  },
} satisfies Meta<typeof CineControls>;

export default meta;
type Story = StoryObj<typeof meta>;

export const Default: Story = {};

/** One provider replaces the texts of viewports and parts alike. */
export const Translated: Story = {
  decorators: (Inner) => (
    <LabelsProvider
      labels={{
        play: 'Abspielen',
        frameRateUnit: 'Bilder/s',
        frameOf: (number, count) => `Bild ${number} von ${count}`,
      }}
    >
      <Inner />
    </LabelsProvider>
  ),
};
