import "./app/mantine.css";
import "./app/global.css";

import { MantineProvider } from "@mantine/core";
import { QueryClientProvider } from "@tanstack/react-query";
import { StrictMode, Suspense } from "react";
import { createRoot } from "react-dom/client";
import { hasCode } from "./api/problem";
import { createQueryClient } from "./api/queryClient";
import { ErrorBoundary } from "./app/ErrorBoundary";
import { Router } from "./app/Router";
import { cssVariables, theme } from "./app/theme";
import { goToLoginIfRefused } from "./session/goToLogin";
import { meQuery } from "./session/me";
import { Loading } from "./ui/Loading";

const queryClient = createQueryClient({
  mutation: goToLoginIfRefused,
  query(error) {
    // A suspension is repaired in the Account Manager, so one that begins there is shown there.
    const staysHere = hasCode(error, "suspended") && location.pathname === "/account";
    if (staysHere) queryClient.invalidateQueries(meQuery);
    else goToLoginIfRefused(error);
  },
});

createRoot(document.getElementById("root") as HTMLElement).render(
  <StrictMode>
    <MantineProvider theme={theme} cssVariablesResolver={cssVariables} defaultColorScheme="auto">
      <QueryClientProvider client={queryClient}>
        <ErrorBoundary>
          <Suspense fallback={<Loading />}>
            <Router />
          </Suspense>
        </ErrorBoundary>
      </QueryClientProvider>
    </MantineProvider>
  </StrictMode>,
);
