/** Gathers the requests made before the event loop next turns, and hands them to `handle` together. */
export function batched<Request, Result>(
  handle: (requests: Request[]) => Promise<Result>,
): (request: Request) => Promise<Result> {
  let open: { requests: Request[]; result: Promise<Result> } | undefined;
  return (request) => {
    if (!open) {
      const requests: Request[] = [];
      const result = new Promise((resume) => setImmediate(resume)).then(() => {
        open = undefined;
        return handle(requests);
      });
      open = { requests, result };
    }
    open.requests.push(request);
    return open.result;
  };
}
