import { Group, NativeSelect, Stack, Title } from '@mantine/core';
import { useNavigate, useParams } from 'react-router';
import { ports } from '../api';
import { AlertForm } from '../components/AlertForm';
import { TideList } from '../components/TideList';
import { useFlags } from '../flags';
import { words } from '../language';

export function PortPage() {
  const { port = 'Dover' } = useParams();
  const { offersAlerts } = useFlags();
  const navigate = useNavigate();

  return (
    <Stack>
      <Group justify="space-between">
        <Title size="h2">{words.today}</Title>
        <NativeSelect aria-label="Port" data={ports} value={port} onChange={(event) => navigate(`/ports/${event.target.value}`)} />
      </Group>
      <Stack key={port}>
        <TideList port={port} />
        {offersAlerts && <AlertForm port={port} />}
      </Stack>
    </Stack>
  );
}
