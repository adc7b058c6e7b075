export { sourceAliases } from '../../scripts/workspace.ts';
export { launchChromium } from './chromium.ts';
export { findProgram, kitPath, needs, python, repoPath } from './needs.ts';
