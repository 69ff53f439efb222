export const nextTurn = (): Promise<void> => new Promise((resume) => setImmediate(resume));

/** Gathers the requests made until `wait` ends, by default this turn of the event loop, and handles them together. */
export function batched<Request, Result>(
  handle: (requests: Request[]) => Promise<Result>,
  wait = nextTurn,
): (request: Request) => Promise<Result> {
  let open: { requests: Request[]; result: Promise<Result> } | undefined;
  return (request) => {
    if (!open) {
      const requests: Request[] = [];
      const result = wait().then(() => {
        open = undefined;
        return handle(requests);
      });
      open = { requests, result };
    }
    open.requests.push(request);
    return open.result;
  };
}
