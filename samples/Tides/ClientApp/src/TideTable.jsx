import { useEffect, useState } from 'react';
import { loadTides } from './api.js';

export function TideTable({ port }) {
  const [tides, setTides] = useState();

  useEffect(() => {
    loadTides(port).then(setTides, () => setTides(null));
  }, [port]);

  if (!tides) {
    return tides === null ? <p role="alert">The tides for {port} could not be loaded.</p> : <p>Loading</p>;
  }

  return (
    <ul>
      {tides.map(({ time, isHigh, metres }) => (
        <li key={time}>
          {isHigh ? 'High' : 'Low'} at {time.slice(0, 5)} <span>{metres.toFixed(1)} m</span>
        </li>
      ))}
    </ul>
  );
}
