import { Text } from '@mantine/core';
import { useEffect, useEffectEvent, useState } from 'react';
import { sleep } from '../time';

export function Countdown({ seconds, onDone }: { seconds: number; onDone?: () => void }) {
  const [left, setLeft] = useState(seconds);
  const finish = useEffectEvent(() => onDone?.());

  useEffect(() => {
    if (left === 0) {
      finish();
    } else {
      void sleep(1000).then(() => setLeft(left - 1));
    }
  }, [left]);

  return <Text role="timer">You can set another alert in {left} s.</Text>;
}
