import { Anchor, Stack } from "@mantine/core";
import { useEffect, type ReactNode } from "react";
import classes from "./Chapters.module.css";

interface Chapter {
  /** What follows the # in a link to it. */
  id: string;
  label: string;
  content: ReactNode;
}

/** The parts of a long page, under a bar that stays in view and leads to each. */
export function Chapters({ chapters }: { chapters: Chapter[] }) {
  useScrollToHash();
  return (
    <>
      <nav aria-label="On this page" className={classes.bar}>
        {chapters.map(({ id, label }) => (
          <Anchor key={id} href={`#${id}`} underline="hover">
            {label}
          </Anchor>
        ))}
      </nav>
      {chapters.map(({ id, content }) => (
        <Stack key={id} id={id} gap="lg">
          {content}
        </Stack>
      ))}
    </>
  );
}

/** The browser has looked for the chapter before the page was there. */
function useScrollToHash() {
  useEffect(() => {
    document.getElementById(location.hash.slice(1))?.scrollIntoView();
  }, []);
}
