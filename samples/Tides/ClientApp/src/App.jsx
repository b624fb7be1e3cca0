import { useState } from 'react';
import { AlertForm } from './AlertForm.jsx';
import { TideTable } from './TideTable.jsx';

export function App() {
  const [port, setPort] = useState('Dover');

  return (
    <>
      <header>
        <h1>Today's tides</h1>
        <select aria-label="Port" value={port} onChange={(event) => setPort(event.target.value)}>
          <option>Dover</option>
          <option>Leith</option>
        </select>
      </header>
      <section key={port}>
        <TideTable port={port} />
        <AlertForm port={port} />
      </section>
    </>
  );
}
