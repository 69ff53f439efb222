import { baseName } from '../../../base/paths.js';
import type { Project } from '../../../project/project.js';
import { checksOf } from '../blocks.js';
import type { DocumentCheckContext } from '../checks/context.js';
import { conventionsInForce } from '../precedence.js';
import { NAMING_MESSAGE, REGION } from './marks.js';

const MAY_HOLD_DERIVED = /^(eslint\.config\.|\.eslintrc|\.editorconfig$|(\.?ruff|pyproject)\.toml$|package\.json$)/;

async function holdsDerived({ ownFiles, snapshot }: Project): Promise<boolean> {
  const files = ownFiles.filter(({ path }) => MAY_HOLD_DERIVED.test(baseName(path)));
  const texts = await Promise.all(files.map(async ({ path }) => (await snapshot.text(path)) ?? ''));
  return texts.some((text) => text.includes(`Template: ${REGION}`) || NAMING_MESSAGE.test(text));
}

/** The readers of the tools' settings load only where a convention states some, or once did. */
export async function checkToolSettings(context: DocumentCheckContext): Promise<void> {
  const { library, project, unknown, notApplicable } = context;
  const [gap] = library.gaps;
  const blocks = await Promise.all(conventionsInForce(library).map(checksOf));
  if (gap !== undefined) unknown(gap);
  else if (blocks.some(({ styles }) => styles.length > 0) || (await holdsDerived(project)))
    await (await import('./review.js')).reportToolSettings(context);
  else notApplicable();
}
