import type { FrameStack } from '@roentgen/image';
import { isStack } from '@roentgen/image/internal';
import { type LabelMap, type LayerInput, writeNifti, writeSegmentation } from '@roentgen/objects';
import type { ReactElement, ReactNode } from 'react';
import { useViewport } from '../../hooks/use-viewport.ts';
import { LABEL_MAP_ID } from '../../segmenting/brush.ts';
import { editLabelMap } from '../../segmenting/edit.ts';
import { restyle } from '../../store/restyle.ts';
import type { ViewportStore } from '../../store/types.ts';
import { ToolbarButton } from '../base/button.tsx';
import { usePartLabels } from '../base/use-part-labels.ts';
import { FileButton } from '../files/file-button.tsx';
import { saveFile } from '../saving/save-file.ts';
import { markSaved } from '../saving/saved.ts';
import { type Archive, storeFile } from '../saving/store-file.ts';
import { useTask } from '../saving/use-task.tsx';

interface FilesProps {
  store: ViewportStore;
  archive: Archive | undefined;
  labelMap: LabelMap | null | undefined;
  isEmpty: boolean;
  children: ReactNode;
}

const EDITABLE = ['segmentation', 'structureSet', 'probabilities'];

/** The ways into a label map, and out of it. */
export function SegmentFiles({ store, archive, labelMap, isEmpty, children }: FilesProps): ReactElement {
  const labels = usePartLabels();
  const task = useTask();
  const isShown = useViewport(({ shown }) => !!shown, store);
  const layers = useViewport(
    (state) =>
      (state.layers ?? []).filter(
        ({ id, layer, status, style }) =>
          id !== LABEL_MAP_ID && status === 'ready' && style.visible && EDITABLE.includes(layer?.kind ?? ''),
      ),
    store,
  );
  const stack = labelMap && isStack(labelMap.grid) ? labelMap.grid : undefined;
  const take = (input: LayerInput): Promise<void> =>
    editLabelMap(store, async (map) => {
      const wasEmpty = map.segments.length === 0;
      await map.addLayer(input);
      if (wasEmpty) markSaved([map.revision]);
    });

  function saver(
    label: string,
    enabled: boolean,
    save: (map: LabelMap) => Promise<unknown>,
    done?: string,
  ): ReactElement {
    async function run(map: LabelMap): Promise<string | undefined> {
      const { revision } = map;
      await save(map);
      markSaved([revision]);
      return done;
    }
    return (
      <ToolbarButton
        label={label}
        disabled={!enabled || isEmpty || task.busy}
        onClick={() => labelMap && task.run(() => run(labelMap))}
      />
    );
  }
  const segOf = (map: LabelMap): Promise<Uint8Array> => writeSegmentation(stack as FrameStack, map);

  return (
    <div className="roentgen-segment-files" aria-busy={task.busy}>
      <div>
        {children}
        <FileButton
          label={labels.openSegments}
          disabled={!isShown || task.busy}
          onFiles={(files) =>
            task.run(async () => {
              for (const file of files) await take(file);
            })
          }
        />
        {layers.map(({ id, name, layer, style }) => (
          <ToolbarButton
            key={id}
            label={labels.editLayer(name)}
            disabled={task.busy}
            onClick={() =>
              task.run(async () => {
                await take({ ...style, file: layer });
                // The two would lie on each other, and hide the corrections.
                restyle({ store, id }, { visible: false });
              })
            }
          />
        ))}
      </div>
      <div>
        {saver(labels.saveSegmentation, !!stack, async (map) =>
          saveFile(await segOf(map), 'segmentation.dcm', 'application/dicom'),
        )}
        {saver(labels.saveNifti, true, async (map) =>
          saveFile(await writeNifti(map.grid, map), 'segmentation.nii.gz', 'application/gzip'),
        )}
        {archive &&
          saver(
            labels.storeSegmentation,
            !!stack,
            async (map) => storeFile(archive, await segOf(map)),
            labels.segmentationStored,
          )}
      </div>
      {task.busy && <progress aria-label={labels.loading} />}
      {task.outcome}
    </div>
  );
}
