import { Alert, List, Stack, Text, Title } from '@mantine/core';
import { useEffect, useState } from 'react';
import { loadTides, ports } from '../api';
import { retry } from '../time';

async function describe(port: string) {
  const tides = await retry(3, () => loadTides(port));
  const highest = Math.max(...tides.map((tide) => tide.metres));
  return `${port}: ${highest.toFixed(1)} m`;
}

export function OverviewPage() {
  const [lines, setLines] = useState<string[] | 'loading' | 'failed'>('loading');

  useEffect(() => {
    Promise.all(ports.map(describe)).then(setLines, () => setLines('failed'));
  }, []);

  return (
    <Stack>
      <Title size="h2">Highest water today</Title>
      {lines === 'loading' && <Text>Loading</Text>}
      {lines === 'failed' && <Alert color="red">The overview could not be loaded.</Alert>}
      {Array.isArray(lines) && (
        <List>
          {lines.map((line) => (
            <List.Item key={line}>{line}</List.Item>
          ))}
        </List>
      )}
    </Stack>
  );
}
