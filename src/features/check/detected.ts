import type { DetectedProject } from '../../findings/report.js';
import { detectionOf } from '../../project/detection.js';
import type { Project } from '../../project/project.js';

export async function detectedIn(project: Project): Promise<DetectedProject> {
  const { stacks, kind, layouts, packages } = await detectionOf(project);
  return {
    stacks,
    kind,
    layouts,
    packages: packages.map(({ folder, stack, manifest, name, kind, layout, published, workspaceRoot }) => ({
      folder: folder || '.',
      stack,
      manifest,
      name,
      kind,
      layout,
      published,
      workspaceRoot: workspaceRoot === '' ? '.' : workspaceRoot,
    })),
  };
}
