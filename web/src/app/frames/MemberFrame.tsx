import { ActionIcon, Box, Button, Drawer } from "@mantine/core";
import { useDisclosure } from "@mantine/hooks";
import { Menu } from "lucide-react";
import type { ReactNode } from "react";
import { useRoute } from "wouter";
import { AlliancePrompt } from "@/areas/membership/settings/AlliancePrompt";
import { PingShortcut } from "@/areas/pings/PingShortcut";
import { LoginCountdown } from "@/session/LoginCountdown";
import { SITE } from "@/session/site";
import { Brand } from "./Brand";
import { ColorSchemeToggle } from "./ColorSchemeToggle";
import classes from "./frames.module.css";
import { Navigation } from "./Navigation";

export function MemberFrame({ children }: { children: ReactNode }) {
  const [menuOpened, menu] = useDisclosure();
  const [atHome] = useRoute("/");
  return (
    <>
      <header className={classes.header}>
        <Button component="a" href="#content" className={classes.skipLink}>
          Skip to content
        </Button>
        <Brand />
        {SITE.stage !== "production" && <LoginCountdown />}
        <PingShortcut />
        <ColorSchemeToggle />
        <ActionIcon
          hiddenFrom="sm"
          variant="default"
          size="lg"
          aria-label="Menu"
          onClick={menu.open}
        >
          <Menu size={18} />
        </ActionIcon>
      </header>
      <Drawer
        opened={menuOpened}
        onClose={menu.close}
        title="Menu"
        position="right"
        size="18rem"
        closeButtonProps={{ "aria-label": "Close the menu", size: "lg" }}
      >
        <Navigation onNavigate={menu.close} />
      </Drawer>
      <div className={classes.columns}>
        <Box visibleFrom="sm" className={classes.sidebar}>
          <Navigation />
        </Box>
        <main id="content" tabIndex={-1} className={classes.content}>
          {/* The home page has this in its set-up list. */}
          {!atHome && <AlliancePrompt />}
          {children}
        </main>
      </div>
    </>
  );
}
