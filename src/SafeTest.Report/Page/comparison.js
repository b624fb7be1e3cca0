function comparison(test, compared) {
  const image = role => el('img', { src: fileUrl(test, compared[role]), alt: `${compared.name}: ${role}` });
  const captioned = role => {
    const [picture, caption] = [image(role), el('figcaption', { class: 'quiet' })];
    picture.addEventListener('load', () => caption.textContent = `${role}, ${picture.naturalWidth} × ${picture.naturalHeight}`);
    return el('figure', {}, caption, picture);
  };
  const modes = [
    compared.expected && ['Slider', () => slider(image('expected'), image('actual'))],
    compared.diff && ['Diff', () => captioned('diff')],
    ['Actual', () => captioned('actual')],
    compared.expected && ['Expected', () => captioned('expected')],
    compared.expected && ['Side by side', () => el('div', { class: 'pair' }, captioned('expected'), captioned('actual'))],
  ].filter(Boolean);

  const stage = el('div', { class: 'stage' });
  const buttons = modes.map(([label], index) => el('button', { type: 'button', click: () => choose(index) }, label));
  function choose(chosen) {
    buttons.forEach((button, index) => button.setAttribute('aria-pressed', index === chosen));
    stage.replaceChildren(modes[chosen][1]());
  }

  choose(0);
  return section(`Screenshot mismatch: ${compared.name}`,
    el('div', { class: 'tabs', role: 'group', 'aria-label': 'View' }, buttons),
    !compared.expected && el('p', { class: 'quiet' }, 'There is no readable baseline to compare it with.'),
    stage);
}

function slider(expected, actual) {
  const move = ({ target }) => frame.style.setProperty('--split', `${target.value}%`);
  const frame = el('div', { class: 'slider' },
    el('div', {}, expected),
    el('div', { class: 'over' }, actual),
    el('input', { type: 'range', value: 50, 'aria-label': 'Share of the expected image', input: move }));

  // Images of different sizes have to shrink by the same factor to stay comparable.
  for (const picture of [expected, actual]) {
    picture.addEventListener('load', () => {
      const width = Math.max(expected.naturalWidth, actual.naturalWidth);
      frame.parentElement.style.width = `${width}px`;
      [expected, actual].forEach(each => each.style.width = `${100 * each.naturalWidth / width}%`);
    });
  }

  return el('div', { class: 'sliding' }, el('div', { class: 'ends quiet' }, el('span', {}, 'expected'), el('span', {}, 'actual')), frame);
}
