import { createContext, runInContext } from 'node:vm';
import { TestRunner } from 'vitest';

const context = createContext();

/** Fails a test that a mutant sends round for ever. Stryker would wait long, and then start anew. */
export default class ImpatientRunner extends TestRunner {
  runTask(test) {
    context.run = TestRunner.getTestFn(test);
    return runInContext('run()', context, { timeout: 4000 });
  }
}
