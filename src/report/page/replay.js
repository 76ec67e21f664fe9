// Plays each .replay of the page. docs/database.md has the form of its changes.
'use strict';

const FREE = 0, EARLIER = 1, TAKEN = 2, LATEST = 3, FRAGMENT = 4, UNUSABLE = 5;
const CLASSES = ['', 'earlier', 'taken', 'latest', 'fragment', 'unusable'];
const REQUESTS_A_SECOND = 60;

// As in the legend that stands before the replay.
function coloursOf(replay) {
    return CLASSES.map(name => {
        const swatch = name && replay.previousElementSibling.querySelector('.' + name);
        const colour = swatch ? getComputedStyle(swatch).backgroundColor : '255,255,255';
        return [...colour.match(/[0-9]+/g).slice(0, 3).map(Number), 255];
    });
}

class Picture {
    constructor(figure, replay) {
        this.canvas = figure.querySelector('canvas');
        this.caption = figure.querySelector('figcaption span');
        this.changes = JSON.parse(figure.dataset.changes);
        this.outcomes = JSON.parse(figure.dataset.outcomes);
        this.offsets = JSON.parse(replay.dataset.offsets);
        this.cores = Number(replay.dataset.cores);
        this.narrowest = Number(replay.dataset.narrowest);
        this.colours = coloursOf(replay);
        this.width = this.canvas.width;
        this.empty = new Uint8Array(this.width * this.canvas.height);
        JSON.parse(figure.dataset.blocks).forEach((blocks, row) => {
            for (const [first, slots] of JSON.parse(blocks).filter(block => block[1] < 0)) {
                this.empty.fill(UNUSABLE, row * this.width + first, row * this.width + first - slots);
            }
        });
    }

    cellsAfter(served) {
        const cells = this.empty.slice();
        const fibres = this.canvas.height / this.cores;
        this.changes.slice(0, served + 1).forEach((changes, step) => {
            const taken = step === 0 ? EARLIER : step === served ? LATEST : TAKEN;
            for (const [fibre, layer, first, slots] of changes) {
                const row = layer % this.cores * fibres + fibre;
                const at = row * this.width + this.offsets[Math.floor(layer / this.cores)] + first;
                cells.fill(slots > 0 ? taken : FREE, at, at + Math.abs(slots));
            }
        });
        return cells;
    }

    markFragments(cells) {
        for (let start = 0, at = 0; at <= cells.length; at++) {
            if (at % this.width === 0 || cells[at] !== FREE) {
                if (at - start < this.narrowest) {
                    cells.fill(FRAGMENT, start, at);
                }
                start = cells[at] === FREE ? at : at + 1;
            }
        }
    }

    show(served) {
        const cells = this.cellsAfter(served);
        this.markFragments(cells);
        const image = new ImageData(this.width, this.canvas.height);
        const pixels = new Uint32Array(image.data.buffer);
        const palette = new Uint32Array(Uint8Array.from(this.colours.flat()).buffer);
        const counts = CLASSES.map(() => 0);
        cells.forEach((cell, at) => {
            pixels[at] = palette[cell];
            counts[cell]++;
        });
        this.canvas.getContext('2d').putImageData(image, 0, 0);

        const share = count => count / Math.max(cells.length - counts[UNUSABLE], 1);
        const blocked = this.outcomes.slice(0, served).filter(each => each !== 'accepted').length;
        const outcome = this.outcomes[served - 1];
        this.caption.textContent =
            `utilisation ${share(counts[EARLIER] + counts[TAKEN] + counts[LATEST]).toFixed(3)}, ` +
            `fragments ${share(counts[FRAGMENT]).toFixed(4)}, ${blocked} blocked so far` +
            (outcome && outcome !== 'accepted' ? `; this one for ${outcome}` : '');
    }
}

function prepare(replay) {
    const requests = JSON.parse(replay.dataset.requests);
    const pictures = [...replay.querySelectorAll('figure')].map(each => new Picture(each, replay));
    const slider = replay.querySelector('input');
    const button = replay.querySelector('button');
    const last = Math.min(requests.length, ...pictures.map(each => each.changes.length - 1));
    let timer = null;

    function show() {
        const served = Number(slider.value);
        const [source, target, gbps] = requests[served - 1] || [];
        replay.querySelector('output').textContent = served === 0
            ? `Before the first of ${last} requests`
            : `Request ${served} of ${last}: ${gbps} Gb/s from ${source} to ${target}`;
        pictures.forEach(each => each.show(served));
    }

    function pause() {
        clearInterval(timer);
        timer = null;
        button.textContent = 'Play';
    }

    function advance() {
        slider.value = Number(slider.value) + 1;
        show();
        if (Number(slider.value) === last) {
            pause();
        }
    }

    function play() {
        slider.value = Number(slider.value) === last ? 0 : slider.value;
        timer = setInterval(advance, 1000 / REQUESTS_A_SECOND);
        button.textContent = 'Pause';
    }

    slider.max = last;
    slider.addEventListener('input', () => {
        pause();
        show();
    });
    button.addEventListener('click', () => timer === null ? play() : pause());
    show();
}

document.querySelectorAll('.replay').forEach(prepare);
