import { dotnet } from './_framework/dotnet.js';
import { engineOf, run } from './engine.js';

const ready = dotnet.create().then(engineOf);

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
