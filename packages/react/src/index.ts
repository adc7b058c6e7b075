'use client';

export type { ColorMap, Measurement, View } from '@roentgen/render';
export { DicomViewport, type DicomViewportProps } from './dicom-viewport.tsx';
export { type ExportPngOptions, exportPng } from './export-png.ts';
export { useImage } from './hooks/use-image.ts';
export { useStudies } from './hooks/use-studies.ts';
export { useViewport, useViewportStore, useViewTransform } from './hooks/use-viewport.ts';
export { type Bindings, defaultBindings, type KeyAction } from './input/bindings.ts';
export type { Tool, ToolDrag, ToolEvent } from './input/tools.ts';
export { type Labels, LabelsProvider, useLabels } from './labels.ts';
export { measurementText } from './measurements/text.ts';
export { Corner, type CornerProps } from './overlays/corner.tsx';
export { CornerText, type CornerTextProps } from './overlays/corner-text.tsx';
export { DefaultOverlays } from './overlays/default-overlays.tsx';
export { FrameScrollbar } from './overlays/frame-scrollbar.tsx';
export { ColorBar, type ColorBarProps, OrientationLetters, ScaleBar } from './overlays/guides.tsx';
export { ImageNotices } from './overlays/notices.tsx';
// The parts are built on all of the above.
export * from './parts/index.ts';
export { createViewportStore } from './store/create-store.ts';
export type { Shown, ToolName, ViewportSettings, ViewportState, ViewportStore, WindowPreset } from './store/types.ts';
export { windowPresets } from './store/windows.ts';
