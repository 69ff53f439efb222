export { judgingLibraryOf, libraryOf } from '../library.js';
export { checkToolSettings } from '../tools/needed.js';
export { checkAdr } from './adr.js';
export { checkBlocks, checkEnforcement, checkExamples, checkSections, checkSkeleton, checkWording } from './body.js';
export { checkDependencies } from './dependencies.js';
export { checkFrontMatter, checkReferences, checkReviewed, checkTools } from './front-matter.js';
export { checkConflicts, checkOverrides } from './hub.js';
export { checkFileNames, checkRegistry, checkUnregistered } from './registry.js';
