// The ways in which data arrives: a file picker, a drop and a paste.

import { keep, kept } from './engine.js';

// As in Session.Data.cs.
const [replacing, adding, reusing] = ['(replace)', '(add)', '(reuse)'];

// A file may be dropped while the program is still loading.
let connect;
const listener = new Promise(resolve => connect = resolve);

export const listenForFiles = (largestFile, onFiles) => connect({ largestFile, onFiles });

export function paste(cells) {
  let name = 'pasted-cells.txt';
  for (let count = 2; kept().has(name); count++) {
    name = `pasted-cells-${count}.txt`;
  }
  receive(adding, [new File([cells], name)], true);
}

export const receiveResult = file => receive(reusing, [file], true);

export function keepOnly(names) {
  if ([...kept().keys()].some(name => !names.includes(name))) {
    keep(new Map([...kept()].filter(([name]) => names.includes(name))));
  }
}

async function receive(purpose, files, isMadeHere = false) {
  if (files.length === 0) {
    return;
  }
  const { largestFile, onFiles } = await listener;
  const contents = await Promise.all(files.map(file => file.size > largestFile ? null : file.arrayBuffer().catch(() => null)));
  if (!contents.includes(null)) {
    keep(new Map([...kept(), ...files.map((file, i) => [file.name, new Uint8Array(contents[i])])]));
  }
  onFiles(purpose, JSON.stringify(files.map((file, i) => ({ Name: file.name, Size: contents[i] || file.size > largestFile ? file.size : -1, IsMadeHere: isMadeHere }))));
}

function showDrag(target) {
  document.body.classList.toggle('dragging', target !== null);
  document.querySelectorAll('.drop-choice > div').forEach(half => half.classList.toggle('under', half.contains(target)));
}

addEventListener('change', ({ target }) => {
  if (target.type === 'file') {
    receive(target.dataset.purpose, [...target.files]);
    // So that choosing the same file again, once it is mended, counts as a change.
    target.value = '';
  }
});

addEventListener('dragover', event => {
  if (event.dataTransfer.types.includes('Files')) {
    event.preventDefault();
    showDrag(event.target);
  }
});

addEventListener('dragleave', event => event.relatedTarget || showDrag(null));

addEventListener('drop', event => {
  if (event.dataTransfer.files.length > 0) {
    event.preventDefault();
    receive(event.target.closest?.('.drop-choice > div')?.dataset.purpose ?? replacing, [...event.dataTransfer.files]);
  }
  showDrag(null);
});

addEventListener('paste', event => {
  const cells = event.clipboardData.getData('text/plain');
  const isWanted = event.target.id === 'pasted' ? event.target.value === '' : document.querySelector('.opening') !== null;
  if (isWanted && cells.trim().includes('\n')) {
    event.preventDefault();
    paste(cells);
  }
});
