import { Anchor, Badge, Button, Group, Text } from '@mantine/core';
import { Link } from 'react-router';

interface HeaderProps {
  user?: string;
  admin?: boolean;
  onLogout?: (user: string) => void;
}

export function Header({ user, admin, onLogout }: HeaderProps) {
  return (
    <Group component="header" justify="space-between" mb="xl">
      <Group>
        <Anchor component={Link} to="/" fw={700}>
          Tides
        </Anchor>
        <Anchor component={Link} to="/overview">
          Overview
        </Anchor>
      </Group>
      {user && (
        <Group gap="xs">
          {admin && <Badge>Admin</Badge>}
          <Text>{user}</Text>
          <Button variant="default" size="xs" onClick={() => onLogout?.(user)}>
            Logout
          </Button>
        </Group>
      )}
    </Group>
  );
}
