import "./app/mantine.css";
import "./app/global.css";

import { MantineProvider } from "@mantine/core";
import { QueryClientProvider } from "@tanstack/react-query";
import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { hasCode } from "./api/problem";
import { createQueryClient } from "./api/queryClient";
import { ErrorBoundary } from "./app/ErrorBoundary";
import { requireStylesheet } from "./app/files";
import { Router } from "./app/Router";
import { cssVariables, theme } from "./app/theme";
import { goToLoginIfRefused } from "./session/goToLogin";
import { meQuery } from "./session/me";

const queryClient = createQueryClient({
  mutation: goToLoginIfRefused,
  query(error) {
    // The Account Manager shows a suspension, and the home page leads there.
    const staysHere = hasCode(error, "suspended") && ["/", "/account"].includes(location.pathname);
    if (staysHere) queryClient.invalidateQueries(meQuery);
    else goToLoginIfRefused(error);
  },
});

requireStylesheet().then(() =>
  createRoot(document.getElementById("root") as HTMLElement).render(
    <StrictMode>
      <MantineProvider theme={theme} cssVariablesResolver={cssVariables} defaultColorScheme="auto">
        <QueryClientProvider client={queryClient}>
          <ErrorBoundary>
            <Router />
          </ErrorBoundary>
        </QueryClientProvider>
      </MantineProvider>
    </StrictMode>,
  ),
);
