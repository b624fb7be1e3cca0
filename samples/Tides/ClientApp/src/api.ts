export interface Tide {
  time: string;
  isHigh: boolean;
  metres: number;
}

export const ports = ['Dover', 'Leith', 'Whitby'];

// A deployment that serves the page apart from the API gives the API's address in settings.json.
const settings: Promise<{ api: string }> = fetch('/settings.json').then((response) => response.json());

const send = async (path: string, request?: RequestInit) => fetch(`${(await settings).api}api/${path}`, request);

/** @overridable */
export async function loadTides(port: string): Promise<Tide[]> {
  const response = await send(`tides/${encodeURIComponent(port)}`);
  if (!response.ok) {
    throw new Error(`The API answered ${response.status}.`);
  }

  return response.json();
}

export const addAlert = (port: string, email: string) =>
  send('alerts', { method: 'POST', headers: { 'Content-Type': 'application/json' }, body: JSON.stringify({ port, email }) });
