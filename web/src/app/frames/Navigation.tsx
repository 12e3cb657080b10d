import { Divider, Group, NavLink, Stack, Text } from "@mantine/core";
import { Link, useLocation } from "wouter";
import { LogoutButton } from "@/session/LogoutButton";
import { isIn, useMe } from "@/session/me";
import { Initials } from "@/ui/Initials";
import { NAV_GROUPS } from "../portalRoute";
import { ROUTES } from "../routes";
import { DemoLinks } from "./DemoLinks";
import { NavGroup } from "./NavGroup";
import classes from "./Navigation.module.css";

export function Navigation({ onNavigate }: { onNavigate?: () => void }) {
  const me = useMe();
  const [here] = useLocation();
  // The home page only sends a suspended person on, so they get no link to it.
  const links = ROUTES.flatMap(({ path, audience, nav }) =>
    nav && isIn(path === "/" ? "member" : audience, me) ? [{ path, ...nav }] : [],
  );
  // One page can lie below another, and then the deeper one is meant.
  const [current] = links
    .map(({ path }) => path)
    .filter((path) => `${here}/`.startsWith(`${path}/`))
    .sort((a, b) => b.length - a.length);

  const linksOf = (name?: string) =>
    links
      .filter(({ group }) => group === name)
      .map(({ path, label, icon: Icon }) => (
        <NavLink
          key={path}
          component={Link}
          href={path}
          label={label}
          leftSection={<Icon size={18} />}
          aria-current={path === current ? "page" : undefined}
          onClick={onNavigate}
          className={classes.link}
        />
      ));
  const groups = NAV_GROUPS.filter((name) => links.some(({ group }) => group === name));

  return (
    <Stack component="nav" aria-label="Main" gap="sm" h="100%">
      <div className={classes.links}>
        {linksOf()}
        {groups.map((name) => (
          <NavGroup key={name} name={name}>
            {linksOf(name)}
          </NavGroup>
        ))}
      </div>
      <Divider color="var(--muster-rule)" />
      <Group gap="sm" wrap="nowrap">
        <Initials name={me.name} />
        <Text size="sm" fw={600}>
          {me.tag && `[${me.tag}] `}
          {me.name}
        </Text>
      </Group>
      <LogoutButton />
      <DemoLinks />
    </Stack>
  );
}
