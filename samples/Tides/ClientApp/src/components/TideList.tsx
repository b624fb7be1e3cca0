import { Alert, Group, Paper, Text } from '@mantine/core';
import { useEffect, useState } from 'react';
import { loadTides, type Tide } from '../api';
import { words } from '../language';

export function TideList({ port }: { port: string }) {
  const [tides, setTides] = useState<Tide[] | 'loading' | 'failed'>('loading');

  useEffect(() => {
    loadTides(port).then(setTides, () => setTides('failed'));
  }, [port]);

  if (tides === 'loading') {
    return <Text>Loading</Text>;
  }

  if (tides === 'failed') {
    return <Alert color="red">The tides for {port} could not be loaded.</Alert>;
  }

  return (
    <Paper component="ul" withBorder px="md" py="xs" m={0}>
      {tides.map(({ time, isHigh, metres }) => (
        <Group component="li" key={time} justify="space-between" py="xs">
          {isHigh ? words.high : words.low} {time.slice(0, 5)} <span>{metres.toFixed(1)} m</span>
        </Group>
      ))}
    </Paper>
  );
}
