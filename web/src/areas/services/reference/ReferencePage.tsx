import { Button, Title } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { Disclosure } from "@/ui/Disclosure";
import { Empty } from "@/ui/Empty";
import { Loaded } from "@/ui/Loaded";
import { Page } from "@/ui/Page";
import { SearchField, useSearchText } from "@/ui/SearchField";
import { API_DOCUMENT, apiDocumentQuery } from "../queries";
import { Fields, SchemasContext } from "./Fields";
import { groupRoutes, type ApiDocument, type ApiRoute } from "./openapi";
import { RouteEntry } from "./RouteEntry";

export default function ReferencePage() {
  const query = useQuery(apiDocumentQuery);
  return (
    <Page
      title="API reference"
      lead="A Service logs people in through OpenID Connect, and asks the server API whether they are still valid."
      actions={
        <Button component="a" href={API_DOCUMENT} variant="default">
          OpenAPI document
        </Button>
      }
    >
      <SearchField label="Search routes" placeholder="A path, or what it does" />
      <Loaded query={query}>
        {(document) => (
          <SchemasContext value={document.components.schemas}>
            <Disclosure summary="Any route can refuse or fail with application/problem+json">
              <Fields schema={{ $ref: "#/components/schemas/Problem" }} />
            </Disclosure>
            <Groups document={document} />
          </SchemasContext>
        )}
      </Loaded>
    </Page>
  );
}

function Groups({ document }: { document: ApiDocument }) {
  const words = useSearchText().toLowerCase().split(/\s+/);
  const matches = ({ method, path, summary }: ApiRoute) =>
    words.every((word) => `${method} ${path} ${summary}`.toLowerCase().includes(word));
  const groups = groupRoutes(document)
    .map(({ title, routes }) => ({ title, routes: routes.filter(matches) }))
    .filter(({ routes }) => routes.length > 0);

  if (groups.length === 0) {
    return <Empty title="No route matches" advice="Try fewer words, or other ones." />;
  }
  return groups.map(({ title, routes }) => (
    <section key={title} aria-label={title}>
      <Title order={2} mb="xs">
        {title}
      </Title>
      {routes.map((route) => (
        <RouteEntry key={route.method + route.path} route={route} />
      ))}
    </section>
  ));
}
