// What the page needs from the browser. Page/Browser.cs is the other side.

import { call, kept, stop as stopEngine } from './engine.js';
import { listenForFiles, receiveResult } from './intake.js';

export { keepOnly, paste } from './intake.js';

let reportProgress;

export function listen(largestFile, onFiles, onProgress, onBack) {
  listenForFiles(largestFile, onFiles);
  reportProgress = onProgress;
  addEventListener('popstate', () => history.state?.isWorking || onBack());
}

export const ask = question => call('Ask', [question], reportProgress);

export const stop = () => stopEngine();

export async function download(question, extension, fileName, mediaType) {
  const bytes = await call('Write', [question, extension], reportProgress);
  if (bytes) {
    save(fileName, mediaType, bytes);
  }
}

export async function reuse(question, fileName) {
  const bytes = await call('Write', [question, '.csv'], reportProgress);
  if (bytes) {
    await receiveResult(new File([bytes], fileName));
    enter(true);
  }
}

export function save(fileName, mediaType, content) {
  const href = URL.createObjectURL(new Blob([content], { type: mediaType }));
  Object.assign(document.createElement('a'), { href, download: fileName }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export const saveKept = name => save(name, 'text/plain', kept().get(name));

// A page that is served over plain HTTP, as on an intranet, has no navigator.clipboard.
export async function copy(text) {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    addEventListener('copy', event => (event.clipboardData.setData('text/plain', text), event.preventDefault()), { once: true });
    return document.execCommand('copy');
  }
}

// The same width as in page.css.
export const isWide = () => matchMedia('(width > 62rem)').matches;

// It waits a turn, because the element may be about to be drawn.
export function reveal(id) {
  setTimeout(() => {
    const element = document.getElementById(id);
    document.querySelectorAll('details').forEach(fold => fold.open ||= fold.contains(element));
    element?.focus();
  });
}

export function enter(isWorking) {
  if (isWorking && !history.state?.isWorking) {
    history.pushState({ isWorking }, '');
  }
  scrollTo(0, 0);
  reveal(isWorking ? 'data-title' : 'opening-title');
}

// Results follow typing once it pauses, and not only when the field is left.
let typing;
addEventListener('input', ({ target }) => {
  clearTimeout(typing);
  if (target.type === 'text') {
    typing = setTimeout(() => target.dispatchEvent(new Event('change', { bubbles: true })), 700);
  }
});
