// Maven and `dotnet test` exit with 0 when they find no tests, as they do without the framework's adapter.

const NONE = /^No test is available in|^\[INFO\] (No tests to run|Tests are skipped)\.|Tests run: 0,/;
const SOME = /^\s*(Passed!|Test summary: total: [1-9]|Total tests: [1-9])|[Tt]ests run: [1-9]/;

/** Tells from a command's output that it ran no test in any of its modules. */
export class TestCount {
  #saidNone = false;
  #saidSome = false;

  read(line: string): void {
    this.#saidNone ||= NONE.test(line);
    this.#saidSome ||= SOME.test(line);
  }

  get fault(): string | undefined {
    return this.#saidNone && !this.#saidSome
      ? "It ran no test. Check that the test framework's adapter or plug-in is installed, or turn the gate off."
      : undefined;
  }
}
