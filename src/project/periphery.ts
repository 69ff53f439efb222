import { folderOf } from '../base/paths.js';
import { isScaffold } from './dependencies/manifests.js';

/** Below these, `helpers` or `scripts` is a part of the product. */
const PRODUCT = /^(src|apps?|libs?|packages|services|internal|pkg|cmd|public|static|assets|wwwroot|www|web)$/i;
const ASIDE =
  /^[._]?((dev[-_]?)?(tools?|tooling|scripts?)|lint(ing)?|helpers?|utils?|utilities|hack|contrib|misc|deprecated|archived?|old|attic|experiments?|poc|spikes?|scratch|notebooks?|(mock|stub|fake)s?([-_](dependencies|services?|apis?))?)$/i;
/** `TestClients`, `Shop.SampleApp`, `load-testing`, and the `library-master` of a downloaded archive. */
const TRIES_THE_PRODUCT =
  /(^|[-_.])((test|sample|demo|example|mock|fake)[-_]?(client|app|harness|server|site|console|project)s?|(load|perf(ormance)?|smoke)[-_]?test(s|ing)?|samples|examples)($|[-_.])|-master$/i;

/** Whether a file lies in a folder of helpers, templates or trial clients, beside what the repository ships and runs. */
export function isPeripheral(path: string): boolean {
  const folder = folderOf(path);
  const names = folder.split('/');
  const telling = names.find((name) => PRODUCT.test(name) || ASIDE.test(name));
  return (
    ASIDE.test(telling ?? '') ||
    names.some((name) => TRIES_THE_PRODUCT.test(name)) ||
    (!telling && isScaffold({ folder }))
  );
}
