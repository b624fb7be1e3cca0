// A deployment that serves the page apart from the API gives the API's address in settings.json.
const settings = fetch('/settings.json').then((response) => response.json());

const send = async (path, request) => fetch(`${(await settings).api}api/${path}`, request);

export async function loadTides(port) {
  const response = await send(`tides/${encodeURIComponent(port)}`);
  if (!response.ok) {
    throw new Error(`The API answered ${response.status}.`);
  }

  return response.json();
}

export const addAlert = (port, email) =>
  send('alerts', { method: 'POST', headers: { 'Content-Type': 'application/json' }, body: JSON.stringify({ port, email }) });
