// Times the explorer: until the diagram is there, and the median frame while it is dragged.
import { Browser } from '../../tests/explorer/browser.js';

const browser = await Browser.start();
console.log('\n| Page | Opens in | A frame while panning |\n|---|---|---|');
for (const n of ['96', '192']) {
  const url = browser.write(['--n', n]);
  const page = await browser.visit(url);
  const [opened, frame] = await page.evaluate(async () => {
    const nextFrame = () => new Promise(requestAnimationFrame);
    await nextFrame();
    const start = performance.now();
    const times = [];
    for (let i = 0, last = start; i < 41; i++) {
      document.getElementById('canvas')?.dispatchEvent(new KeyboardEvent('keydown', { key: i % 2 ? 'ArrowLeft' : 'ArrowRight', shiftKey: true }));
      await nextFrame();
      times.push(performance.now() - last);
      last = performance.now();
    }
    return [start, times.sort((a, b) => a - b)[20]];
  });
  console.log(`| \`--n ${n}\` | ${Math.round(opened)} ms | ${Math.round(frame)} ms |`);
}
await browser.stop();
