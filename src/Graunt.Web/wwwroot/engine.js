// Calls the .NET engine: in the page for small files, and in a worker for large ones, so that the page stays alive and the work can be stopped.

const largestInPage = 150_000;

let files = new Map();
let worker = null;
let pending = new Map();
let calls = 0;

// The files that each engine holds now. A change makes a new map, so comparing them is enough.
const held = { page: null, worker: null };

export const kept = () => files;

export function keep(changed) {
  files = changed;
}

export async function engineOf(runtime) {
  return (await runtime.getAssemblyExports('Graunt.Web')).Graunt.Web.EngineExports;
}

export function run(engine, { method, args, fresh }, onProgress) {
  if (fresh) {
    engine.Forget();
    fresh.forEach((bytes, name) => engine.Keep(name, bytes));
  }
  return engine[method](...args, onProgress);
}

/** Resolves to what the engine's method returns, or to null if the work is stopped. */
export async function call(method, args, onProgress) {
  const size = [...files.values()].reduce((sum, bytes) => sum + bytes.length, 0);
  if (size <= largestInPage && ![...files].some(mayHoldParquet)) {
    // A pause lets the browser draw the page's busy state before the engine takes the thread.
    await new Promise(resolve => setTimeout(resolve, 20));
    try {
      return run(await engineOf(globalThis.getDotnetRuntime(0)), jobFor('page', method, args), () => {});
    } catch {
      // The work may have touched an assembly that only the worker loads. Any other fault is met there again, and reported.
    }
  }

  return new Promise((resolve, reject) => {
    pending.set(++calls, { resolve, reject, onProgress });
    (worker ??= startWorker()).postMessage({ id: calls, ...jobFor('worker', method, args) });
  });
}

export function stop(fault) {
  if (pending.size > 0) {
    worker.terminate();
    pending.forEach(({ resolve, reject }) => fault ? reject(fault) : resolve(null));
    [worker, held.worker, pending] = [null, null, new Map()];
  }
}

function jobFor(place, method, args) {
  const fresh = held[place] === files ? null : files;
  held[place] = files;
  return { method, args, fresh };
}

// Parquet itself, gzip, or a zip archive that is not a workbook.
function mayHoldParquet([name, bytes]) {
  const start = String.fromCharCode(...bytes.subarray(0, 4));
  return start === 'PAR1' || start.startsWith('\x1f\x8b') || (start.startsWith('PK') && !/\.xls[xmb]$/i.test(name));
}

function startWorker() {
  const source = `import ${JSON.stringify(new URL('worker.js', import.meta.url))};`;
  const started = new Worker(URL.createObjectURL(new Blob([source], { type: 'text/javascript' })), { type: 'module' });
  started.onerror = () => stop(new Error('the browser could not start or continue the work'));
  started.onmessage = ({ data: { id, progress, value, fault } }) => {
    if (progress) {
      pending.get(id)?.onProgress(...progress);
    } else if (fault) {
      // After a fault such as running out of memory, the worker cannot be trusted.
      stop(new Error(fault));
    } else {
      pending.get(id)?.resolve(value);
      pending.delete(id);
    }
  };
  return started;
}
