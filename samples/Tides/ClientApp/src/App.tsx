import { createTheme, MantineProvider } from '@mantine/core';
import { BrowserRouter, Route, Routes } from 'react-router';
import { Layout } from './Layout';
import { OverviewPage } from './pages/OverviewPage';
import { PortPage } from './pages/PortPage';

const theme = createTheme({ primaryColor: 'teal', primaryShade: 9 });

export function App() {
  return (
    <MantineProvider theme={theme}>
      <BrowserRouter>
        <Routes>
          <Route element={<Layout />}>
            <Route index element={<PortPage />} />
            <Route path="ports/:port" element={<PortPage />} />
            <Route path="overview" element={<OverviewPage />} />
          </Route>
        </Routes>
      </BrowserRouter>
    </MantineProvider>
  );
}
