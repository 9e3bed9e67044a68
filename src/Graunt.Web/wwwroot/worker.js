import { dotnet } from './_framework/dotnet.js';
import { engineOf, run } from './engine.js';

// The page leaves out the assemblies that only Parquet needs. They must be in before any code asks for them.
const ready = dotnet.create().then(async runtime => {
  await Promise.all(runtime.getConfig().resources.lazyAssembly.map(({ virtualPath }) => runtime.INTERNAL.loadLazyAssembly(virtualPath)));
  return engineOf(runtime);
});

// Not onmessage: the runtime takes a worker that has one for a thread of its own, and never starts.
addEventListener('message', async ({ data: job }) => {
  let reported = 0;
  const onProgress = (stage, share) => {
    if (performance.now() - reported > 200) {
      reported = performance.now();
      postMessage({ id: job.id, progress: [stage, share] });
    }
  };
  try {
    postMessage({ id: job.id, value: run(await ready, job, onProgress) });
  } catch (fault) {
    postMessage({ id: job.id, fault: fault?.message || 'the browser ran out of memory' });
  }
});
