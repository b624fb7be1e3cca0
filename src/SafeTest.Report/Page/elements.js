'use strict';

const byId = id => document.getElementById(id);

// Strings become text nodes, so nothing that a test says is ever parsed as markup.
function el(tag, attributes, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === 'function') {
      element.addEventListener(name, value);
    } else {
      element.setAttribute(name, value);
    }
  }
  element.append(...children.flat().filter(Boolean));
  return element;
}

const statusIcon = status => el('span', { class: `icon ${status}`, role: 'img', 'aria-label': status });

const number = value => value.toLocaleString('en');

const plural = (count, noun) => `${number(count)} ${noun}${count === 1 ? '' : 's'}`;

function duration(ms) {
  const seconds = Math.round(ms / 1000);
  return ms < 1000 ? `${ms} ms` : seconds < 60 ? `${(ms / 1000).toFixed(1)} s` : `${Math.floor(seconds / 60)} min ${seconds % 60} s`;
}

// A browser may deny storage, above all to a page from disk. A choice then lasts until the page closes.
const choices = new Map();

function recall(key) {
  try {
    return choices.get(key) ?? localStorage.getItem(`safetest.${key}`);
  } catch {
    return null;
  }
}

function remember(key, value) {
  try {
    localStorage.setItem(`safetest.${key}`, value);
  } catch {
    choices.set(key, value);
  }
}
