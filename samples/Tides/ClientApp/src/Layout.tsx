import { Container } from '@mantine/core';
import { useState } from 'react';
import { Outlet } from 'react-router';
import { Header } from './components/Header';
import { useFlags } from './flags';

export function Layout() {
  const { isAdmin } = useFlags();
  const [user, setUser] = useState<string | undefined>('Ada');

  return (
    <Container size="xs" py="lg">
      <Header user={user} admin={isAdmin} onLogout={() => setUser(undefined)} />
      <main>
        <Outlet />
      </main>
    </Container>
  );
}
