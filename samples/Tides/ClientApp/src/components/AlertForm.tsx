import { Button, Group, Text, TextInput } from '@mantine/core';
import { useState } from 'react';
import { addAlert } from '../api';
import { Countdown } from './Countdown';

const outcomes: Record<number, string> = { 204: 'We will write before each high tide.', 409: 'You have this alert already.' };

export function AlertForm({ port }: { port: string }) {
  const [outcome, setOutcome] = useState<string>();
  const [isResting, setIsResting] = useState(false);

  async function submit(form: FormData) {
    const response = await addAlert(port, String(form.get('email'))).catch(() => undefined);
    setOutcome(outcomes[response?.status ?? 0] ?? 'The alert could not be set.');
    setIsResting(response?.ok === true);
  }

  return (
    <form action={submit}>
      <Group align="end">
        <TextInput label="Email" name="email" type="email" required flex={1} />
        <Button type="submit" disabled={isResting}>
          Alert me
        </Button>
      </Group>
      <Text role="status" mt="xs">
        {outcome}
      </Text>
      {isResting && <Countdown seconds={60} onDone={() => setIsResting(false)} />}
    </form>
  );
}
